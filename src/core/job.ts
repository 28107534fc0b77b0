/** Long work as a generator. Each `yield` is a point where it may pause. */
export type Work<R = void> = Generator<void, R, void>;

const SLICE_MS = 24;

/** How many cheap steps to take between two points of pause. */
export const STRIDE = 8192;

/** The same for steps that each send signals. */
export const SHORT_STRIDE = 128;

export function runToEnd<R>(work: Work<R>): R {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Calls `visit` on consecutive spans of the numbers below `count`, pausing between them. */
export function* inStrides(
  count: number,
  visit: (start: number, end: number) => void,
  stride = STRIDE,
): Work {
  for (let start = 0; start < count; start += stride) {
    if (start > 0) yield;
    visit(start, Math.min(start + stride, count));
  }
}

/**
 * A chain of timers would idle for 4 ms at each link, and far longer in a background tab. The
 * message goes there and back, so that the page's timers that fell due during a slice run first.
 */
export function inNextTask(run: () => unknown): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => port1.postMessage(null);
  port2.onmessage = () => {
    port2.close();
    run();
  };
  port2.postMessage(null);
}

/** Runs work in slices from the next task on. */
export async function runInSlices<R>(work: Work<R>): Promise<R> {
  for (;;) {
    await new Promise<void>(inNextTask);
    for (const deadline = performance.now() + SLICE_MS; performance.now() < deadline;) {
      const step = work.next();
      if (step.done) return step.value;
    }
  }
}

/** Runs one piece of work at a time in slices, so the page stays live. Newer work replaces older. */
export class JobRunner {
  #work: Work | null = null;
  /** Tells the slice that is due from those that were called off. */
  #turn = 0;
  #stepping = false;
  readonly #onEnd: () => void;

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  get isBusy(): boolean {
    return this.#work !== null;
  }

  /** Unless it is to begin `later`, the first slice runs at once, so small work is over when this returns. */
  start(work: Work, later = false): void {
    this.#work = work;
    if (later) this.#goOnLater();
    else this.#run(SLICE_MS);
  }

  finish(): void {
    if (this.#work) this.#run(Infinity);
  }

  cancel(): void {
    this.#turn++;
    this.#work = null;
  }

  #run(budget: number): void {
    // The work calls application code, which may ask for the finished result.
    if (this.#stepping) return;
    this.#turn++;
    const deadline = performance.now() + budget;
    this.#stepping = true;
    try {
      do {
        const work = this.#work;
        if (work?.next().done && work === this.#work) this.#work = null;
      } while (this.#work && performance.now() < deadline);
    } catch (error) {
      this.#work = null;
      throw error;
    } finally {
      this.#stepping = false;
    }
    if (!this.#work) return this.#onEnd();
    this.#goOnLater();
  }

  #goOnLater(): void {
    const turn = this.#turn;
    inNextTask(() => turn === this.#turn && this.#run(SLICE_MS));
  }
}

/**
 * Sliced work that gives way to changes in what it reads: a pause calls it off, and the end of
 * the last pause starts it from the beginning.
 */
export class RestartableJob<R = void> {
  readonly #runner = new JobRunner(() => this.#conclude());
  readonly #onDone: (result: R) => void;
  /** Makes the work. Null while none is wanted. */
  #begin: (() => Work<R>) | null = null;
  #finished: { result: R } | null = null;
  #pauses = 0;

  constructor(onDone: (result: R) => void) {
    this.#onDone = onDone;
  }

  /** Also true for work that waits for a pause to end. */
  get isBusy(): boolean {
    return this.#begin !== null;
  }

  get isRunning(): boolean {
    return this.#runner.isBusy;
  }

  start(begin: () => Work<R>): void {
    this.cancel();
    this.#begin = begin;
    if (this.#pauses === 0) this.#run();
  }

  /** Completes the work now, even during a pause. */
  finish(): void {
    this.#run();
    this.#runner.finish();
  }

  cancel(): void {
    this.#runner.cancel();
    this.#begin = this.#finished = null;
  }

  pause(): void {
    this.#pauses++;
    this.#runner.cancel();
  }

  resume(): void {
    if (--this.#pauses === 0) this.#run();
  }

  #run(): void {
    if (this.#begin && !this.isRunning) this.#runner.start(this.#working(this.#begin));
  }

  *#working(begin: () => Work<R>): Work {
    try {
      const result = yield* begin();
      if (this.#begin === begin) this.#finished = { result };
    } catch (error) {
      this.cancel();
      throw error;
    }
  }

  #conclude(): void {
    const finished = this.#finished;
    if (!finished) return;
    this.cancel();
    this.#onDone(finished.result);
  }
}
