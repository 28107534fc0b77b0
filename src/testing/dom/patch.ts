/** The prototype on which a member is defined. The simulated DOMs differ in that, and in their classes. */
function ownerOf(sample: object, name: string): object {
  let owner = sample;
  while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  return owner;
}

/** Wraps a getter of all objects like `sample`. `read` is given a way to the original's value. */
export function wrapGetter<Target extends object, Name extends keyof Target & string>(
  sample: Target,
  name: Name,
  read: (target: Target, original: () => Target[Name]) => Target[Name],
): void {
  const owner = ownerOf(sample, name);
  const descriptor = Object.getOwnPropertyDescriptor(owner, name)!;
  Object.defineProperty(owner, name, {
    ...descriptor,
    get(this: Target) {
      return read(this, () => descriptor.get!.call(this));
    },
  });
}

/** Wraps a method of all objects like `sample`. */
export function wrapMethod<Target extends object, Args extends unknown[], Result>(
  sample: Target,
  name: keyof Target & string,
  call: (target: Target, original: () => Result, ...args: Args) => Result,
): void {
  const owner = ownerOf(sample, name) as Record<string, (...args: Args) => Result>;
  const original = owner[name];
  owner[name] = function (this: Target, ...args: Args) {
    return call(this, () => original.apply(this, args), ...args);
  };
}
