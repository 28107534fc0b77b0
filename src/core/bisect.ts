/** The first index from `start` to `end` that passes a test which, once passed, stays passed. */
export function bisect(start: number, end: number, passes: (index: number) => boolean): number {
  while (start < end) {
    const middle = start + ((end - start) >>> 1);
    if (passes(middle)) end = middle;
    else start = middle + 1;
  }
  return start;
}
