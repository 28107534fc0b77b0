import { bisect } from '../bisect.js';
import { STRIDE, type Work } from '../job.js';
import type { Compare } from './order.js';

/** A stable sort that can pause. The input is used as scratch space. */
export function* mergeSort(indexes: Int32Array, compare: Compare): Work<Int32Array> {
  const count = indexes.length;
  let from = indexes;
  let to: Int32Array = new Int32Array(count);
  const cursor = { left: 0, right: 0, out: 0 };
  // The loop lives outside the generator, where engines optimise it better.
  const mergeUpTo = (stop: number, middle: number, end: number) => {
    let { left, right, out } = cursor;
    while (out < stop) {
      const takesLeft = right === end || (left < middle && compare(from[left], from[right]) <= 0);
      to[out++] = takesLeft ? from[left++] : from[right++];
    }
    cursor.left = left;
    cursor.right = right;
    cursor.out = out;
  };
  let sincePause = 0;
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      cursor.left = cursor.out = start;
      cursor.right = middle;
      while (cursor.out < end) {
        const stop = Math.min(end, cursor.out + STRIDE);
        sincePause += stop - cursor.out;
        mergeUpTo(stop, middle, end);
        if (sincePause >= STRIDE) {
          sincePause = 0;
          yield;
        }
      }
    }
    [from, to] = [to, from];
  }
  return from;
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
