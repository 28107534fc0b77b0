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
  const bucketed = bucketSort(positions, keys);
  if (bucketed) return bucketed;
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

/**
 * Years, prices and ratings take few values, evenly spaced, so one pass can give each a bucket of
 * its own. Returns null as soon as two values turn out to share one.
 */
function bucketSort(positions: Int32Array, keys: Float64Array): Int32Array | null {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < keys.length; at++) {
    if (keys[at] < least) least = keys[at];
    if (keys[at] > most) most = keys[at];
  }
  const scale = most > least ? (DIGITS - 2) / (most - least) : 0;
  if (!Number.isFinite(most - least + scale)) return null;

  const buckets = new Uint16Array(keys.length);
  const values = new Float64Array(DIGITS);
  const starts = new Int32Array(DIGITS + 1);
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    const isBlank = Number.isNaN(key);
    const bucket = (buckets[at] = isBlank ? DIGITS - 1 : ((key - least) * scale) | 0);
    if (starts[bucket + 1]++ === 0) values[bucket] = key;
    else if (values[bucket] !== key && !isBlank) return null;
  }
  for (let bucket = 1; bucket < DIGITS; bucket++) starts[bucket] += starts[bucket - 1];
  const sorted = new Int32Array(positions.length);
  for (let at = 0; at < sorted.length; at++)
    sorted[starts[buckets[positions[at]]]++] = positions[at];
  return sorted;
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
