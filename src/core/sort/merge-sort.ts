import { bisect } from '../bisect.js';
import { STRIDE, type Work } from '../job.js';
import type { Compare } from './order.js';

/** Shorter runs are merged whole, since looking for their overlap would cost as much. */
const TRIM_FROM = 8;

/** A stable sort in place that can pause. Input that is nearly sorted takes about one comparison each. */
export function* mergeSort(indexes: Int32Array, compare: Compare): Work<Int32Array> {
  const count = indexes.length;
  const spare = new Int32Array(count);
  const cursor = { left: 0, right: 0, out: 0 };

  // The loop lives outside the generator, where engines optimise it better.
  const mergeSome = (middle: number, end: number) => {
    let { left, right, out } = cursor;
    for (const stop = out + STRIDE; left < middle && out < stop;) {
      const takesLeft = right === end || compare(spare[left], indexes[right]) <= 0;
      indexes[out++] = takesLeft ? spare[left++] : indexes[right++];
    }
    cursor.left = left;
    cursor.right = right;
    cursor.out = out;
  };
  const beginMerge = (start: number, middle: number, width: number) => {
    const isAfter = (at: number) => compare(indexes[at], indexes[middle]) > 0;
    const first = width < TRIM_FROM ? start : bisect(start, middle, isAfter);
    for (let at = first; at < middle; at++) spare[at] = indexes[at];
    cursor.left = cursor.out = first;
    cursor.right = middle;
  };

  let sincePause = 0;
  for (let width = 1; width < count; width *= 2) {
    for (let middle = width; middle < count; middle += 2 * width) {
      cursor.left = middle;
      if (compare(indexes[middle - 1], indexes[middle]) > 0)
        beginMerge(middle - width, middle, width);
      do {
        const before = cursor.out;
        if (cursor.left < middle) mergeSome(middle, Math.min(middle + width, count));
        if ((sincePause += 1 + cursor.out - before) < STRIDE) continue;
        sincePause = 0;
        yield;
      } while (cursor.left < middle);
    }
  }
  return indexes;
}

/** Files an index into `best`, a sorted list of at most `limit`. Earlier arrivals win ties. */
export function keepBest(best: number[], limit: number, index: number, compare: Compare): void {
  if (best.length === limit && compare(index, best[limit - 1]) >= 0) return;
  best.splice(
    bisect(0, best.length, (at) => compare(index, best[at]) < 0),
    0,
    index,
  );
  if (best.length > limit) best.pop();
}
