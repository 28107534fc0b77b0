/** Reports an error as uncaught without unwinding the caller. */
export function report(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}

const warnings = new Set<string>();

/** Tells the developer of a likely mistake. The same message is given once. */
export function warnOnce(message: string): void {
  if (!warnings.has(message)) warn(message);
  warnings.add(message);
}

export function warn(message: string): void {
  console.warn(`coll-widgets: ${message}`);
}

/** Runs application code. If it throws, the error is reported and `fallback` stands in. */
export function guarded<R>(run: () => R, fallback: R): R {
  try {
    return run();
  } catch (error) {
    report(error);
    return fallback;
  }
}

/** For loops over many records: reports the first error and drops its repeats. */
export function firstErrorReporter(): (error: unknown) => void {
  let reported = false;
  return (error) => {
    if (!reported) report(error);
    reported = true;
  };
}

export function messageOf(error: unknown): string {
  // Redux Toolkit and many clients reject with plain objects.
  const { message } = Object(error) as { message?: unknown };
  return typeof message === 'string' ? message : String(error);
}

const refusals = new WeakSet<object>();

/** Marks an error as a limit or a rule that the user can run into, and so as no fault. */
export function refusal<Refused extends Error>(error: Refused): Refused {
  refusals.add(error);
  return error;
}

/** What to tell the user of an error. One that is not a refusal is a fault, and is reported too. */
export function reasonFor(error: unknown, onFault: (error: unknown) => void = report): string {
  if (!refusals.has(error as object)) onFault(error);
  return messageOf(error);
}

/** Like `guarded`, for measuring: the same error is reported when its row is painted. */
export function quietly<R>(run: () => R, fallback: R): R {
  try {
    return run();
  } catch {
    return fallback;
  }
}
