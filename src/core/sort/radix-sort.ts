import { IndexList } from '../index-list.js';
import { inStrides, type Work } from '../job.js';

const DIGIT_BITS = 16;
const DIGITS = 1 << DIGIT_BITS;
/** Which half of a double comes second in memory. */
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0];

/** `items` stably ordered by the keys at the same places, in linear time. NaN goes last. The keys are spoiled. */
export function* radixSort(items: Int32Array, keys: Float64Array): Work<Int32Array> {
  const bucketed = yield* bucketSort(items, keys);
  if (bucketed) return bucketed;
  const words = sortableWords(keys);
  let from = new IndexList(items.length).slice();
  let to: Int32Array = new Int32Array(items.length);
  for (const half of [1 - HIGH, HIGH]) {
    for (const shift of [0, DIGIT_BITS]) {
      if (distribute(from, to, words, half, shift)) [from, to] = [to, from];
      yield;
    }
  }
  return pick(items, from, to);
}

/** Fills `into` with what `values` has at each of the positions. */
export function pick<Into extends Int32Array | Float64Array>(
  values: ArrayLike<number>,
  positions: Int32Array,
  into: Into,
): Into {
  for (let at = 0; at < positions.length; at++) into[at] = values[positions[at]];
  return into;
}

/**
 * Years, prices and ratings take few values, evenly spaced, and ranks and ids are whole numbers
 * close together. One pass can give each a bucket of its own. Returns null if two values share one.
 */
function* bucketSort(items: Int32Array, keys: Float64Array): Work<Int32Array | null> {
  const { least, span, isWhole } = spreadOf(keys);
  const isDense = isWhole && span <= 2 * keys.length;
  const blank = isDense ? span + 1 : DIGITS - 1;
  const scale = isDense ? 1 : span && (blank - 1) / span;
  if (!Number.isFinite(span + scale)) return null;

  const buckets = new Int32Array(keys.length);
  const values = new Float64Array(isDense ? 0 : DIGITS);
  const starts = new Int32Array(blank + 2);
  let isShared = false as boolean;
  yield* inStrides(keys.length, (start, end) => {
    for (let at = start; at < end && !isShared; at++) {
      const key = keys[at];
      const bucket = (buckets[at] = Number.isNaN(key) ? blank : ((key - least) * scale) | 0);
      const isFirst = starts[bucket + 1]++ === 0;
      if (isDense || bucket === blank) continue;
      if (isFirst) values[bucket] = key;
      else isShared = values[bucket] !== key;
    }
  });
  if (isShared) return null;
  accumulate(starts);
  const sorted = new Int32Array(items.length);
  yield* inStrides(sorted.length, (start, end) => {
    for (let at = start; at < end; at++) sorted[starts[buckets[at]]++] = items[at];
  });
  return sorted;
}

/** The span is not finite if all keys are NaN. */
function spreadOf(keys: Float64Array) {
  let [least, most, isWhole] = [Infinity, -Infinity, true];
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (key < least) least = key;
    if (key > most) most = key;
    if (key > Math.floor(key)) isWhole = false;
  }
  return { least, span: most - least, isWhole };
}

function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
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
  accumulate(starts);
  for (let at = 0; at < from.length; at++) {
    const position = from[at];
    to[starts[(words[2 * position + half] >>> shift) & (DIGITS - 1)]++] = position;
  }
  return true;
}
