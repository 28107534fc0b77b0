import type { Work } from '../job.js';

const DIGIT_BITS = 16;
const DIGITS = 1 << DIGIT_BITS;
/** Which half of a double comes second in memory. */
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0];

/**
 * Stably orders `positions` by `keys[position]`, in linear time. NaN goes last.
 * Both arrays are used as scratch space.
 */
export function* radixSort(positions: Int32Array, keys: Float64Array): Work<Int32Array> {
  const words = sortableWords(keys);
  let from = positions;
  let to: Int32Array = new Int32Array(positions.length);
  for (const half of [1 - HIGH, HIGH]) {
    for (const shift of [0, DIGIT_BITS]) {
      if (distribute(from, to, words, half, shift)) [from, to] = [to, from];
      yield;
    }
  }
  return from;
}

/** Rewrites doubles so that their bits, read as unsigned numbers, are in numeric order. */
function sortableWords(keys: Float64Array): Uint32Array {
  const words = new Uint32Array(keys.buffer);
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    const high = 2 * at + HIGH;
    const low = high ^ 1;
    if (Number.isNaN(key)) {
      words[high] = 0xffffffff;
      words[low] = 0;
    } else if (key < 0) {
      // Negating rather than inverting leaves low digits of zero as they are, which saves passes.
      words[high] = ~words[high] + +(words[low] === 0);
      words[low] = -words[low];
    } else {
      words[high] |= 0x80000000;
    }
  }
  return words;
}

/** One counting pass. Returns false, having moved nothing, if all share the digit. */
function distribute(
  from: Int32Array,
  to: Int32Array,
  words: Uint32Array,
  half: number,
  shift: number,
): boolean {
  const starts = new Int32Array(DIGITS + 1);
  for (let at = half; at < words.length; at += 2) {
    starts[((words[at] >>> shift) & (DIGITS - 1)) + 1]++;
  }
  if (starts.includes(from.length)) return false;
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (let at = 0; at < from.length; at++) {
    const position = from[at];
    to[starts[(words[2 * position + half] >>> shift) & (DIGITS - 1)]++] = position;
  }
  return true;
}
