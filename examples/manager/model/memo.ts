/** Remembers the last result, for as long as the arguments are the very same. */
export function memo<Args extends unknown[], R>(compute: (...args: Args) => R) {
  let last: { args: Args; result: R } | undefined;
  return (...args: Args): R => {
    if (!last?.args.every((arg, index) => arg === args[index])) {
      last = { args, result: compute(...args) };
    }
    return last.result;
  };
}
