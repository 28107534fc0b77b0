// Sorts texts nearly as a collator would, at a fraction of the cost. Nothing depends on the result
// being right: the real comparison corrects it, and is quick where there is little to correct.
import { IndexList } from '../index-list.js';
import { inStrides, STRIDE, type Work } from '../job.js';
import type { Compare } from './order.js';

const LONGEST_KEY = 96;
const INSERTION_BELOW = 24;
const [ZERO, NINE] = [48, 57];

/** Byte strings, each ended by a zero. */
interface Keys {
  bytes: Uint8Array;
  starts: Int32Array;
}

export function* roughOrder(texts: readonly string[], collate: Compare<string>): Work<Int32Array> {
  const isUsed = new Uint8Array(0x10000);
  isUsed[ZERO] = 1;
  yield* inStrides(texts.length, (start, end) => {
    for (let nth = start; nth < end; nth++) {
      const text = texts[nth];
      for (let at = 0; at < text.length && at < LONGEST_KEY; at++) isUsed[text.charCodeAt(at)] = 1;
    }
  });
  return yield* sortByBytes(yield* keysOf(texts, weightsOf(isUsed, collate)));
}

/** Ranks the characters in use. Case and accent make no difference, and an ignored one gets 0. */
function weightsOf(isUsed: Uint8Array, collate: Compare<string>): Uint16Array {
  const letters: string[] = [];
  isUsed.forEach((used, code) => used && letters.push(String.fromCharCode(code)));
  const isIgnored = (letter: string) =>
    collate(`${letter}z`, 'y') > 0 && collate(`${letter}b`, 'c') < 0;
  const weights = new Uint16Array(isUsed.length);
  let weight = 0;
  letters
    .filter((letter) => !isIgnored(letter))
    .sort(collate)
    .forEach((letter, nth, sorted) => {
      // Between two forms of one letter, it is the next letter that decides.
      if (nth === 0 || collate(`${sorted[nth - 1]}z`, `${letter}b`) < 0) weight++;
      weights[letter.charCodeAt(0)] = weight;
    });
  return weights;
}

function* keysOf(texts: readonly string[], weights: Uint16Array): Work<Keys> {
  const isWide = weights.some((weight) => weight > 255);
  const keys = { bytes: new Uint8Array(0), starts: new Int32Array(texts.length) };
  let used = 0;
  yield* inStrides(texts.length, (start, end) => {
    const needed = used + (end - start) * 2 * LONGEST_KEY;
    if (needed > keys.bytes.length) {
      const grown = new Uint8Array(2 * needed);
      grown.set(keys.bytes.subarray(0, used));
      keys.bytes = grown;
    }
    for (let nth = start; nth < end; nth++) {
      keys.starts[nth] = used;
      used = encode(texts[nth], weights, isWide, keys.bytes, used) + 1;
    }
  });
  return keys;
}

/** Writes a text's key at `out`, and returns where it ends. A number is its length, then its digits. */
function encode(
  text: string,
  weights: Uint16Array,
  isWide: boolean,
  bytes: Uint8Array,
  out: number,
) {
  const limit = out + LONGEST_KEY;
  for (let at = 0; at < text.length && out < limit; at++) {
    let code = text.charCodeAt(at);
    const isNumber = code >= ZERO && code <= NINE;
    const weight = weights[isNumber ? ZERO : code];
    if (weight === 0) continue;
    if (isWide) bytes[out++] = 1 + weight / 255;
    bytes[out++] = isWide ? 1 + (weight % 255) : weight;
    if (!isNumber) continue;
    const lengthAt = out++;
    for (; code >= ZERO && code <= NINE; code = ++at < text.length ? text.charCodeAt(at) : 0) {
      if (out < limit && (code > ZERO || out > lengthAt + 1)) bytes[out++] = code;
    }
    bytes[lengthAt] = out - lengthAt;
    at--;
  }
  return out;
}

/** A radix sort from the first byte on. */
function* sortByBytes(keys: Keys): Work<Int32Array> {
  const order = new IndexList(keys.starts.length).slice();
  const scratch = {
    order: order.slice(),
    bytes: new Uint8Array(order.length),
    ends: new Int32Array(256),
  };
  const pending = [0, order.length, 0];
  for (let sincePause = 0; pending.length > 0;) {
    const [depth, end, start] = [pending.pop()!, pending.pop()!, pending.pop()!];
    if (end - start < INSERTION_BELOW) insertionSort(order, start, end, depth, keys);
    else partition(order, start, end, depth, keys, scratch, pending);
    if ((sincePause += end - start) < 4 * STRIDE) continue;
    sincePause = 0;
    yield;
  }
  return order;
}

/** Orders a span by the byte at `depth`, and notes the parts that need a further look. */
function partition(
  order: Int32Array,
  start: number,
  end: number,
  depth: number,
  { bytes, starts }: Keys,
  scratch: { order: Int32Array; bytes: Uint8Array; ends: Int32Array },
  pending: number[],
): void {
  const ends = scratch.ends.fill(0);
  for (let at = start; at < end; at++)
    ends[(scratch.bytes[at] = bytes[starts[order[at]] + depth])]++;
  const isUniform = ends[scratch.bytes[start]] === end - start;
  for (let byte = 0, next = start; next < end; byte++) {
    const count = ends[byte];
    if (byte > 0 && count > 1) pending.push(next, next + count, depth + 1);
    ends[byte] = next;
    next += count;
  }
  if (isUniform) return;
  for (let at = start; at < end; at++) scratch.order[ends[scratch.bytes[at]]++] = order[at];
  for (let at = start; at < end; at++) order[at] = scratch.order[at];
}

function insertionSort(
  order: Int32Array,
  start: number,
  end: number,
  depth: number,
  { bytes, starts }: Keys,
) {
  for (let next = start + 1; next < end; next++) {
    const index = order[next];
    let at = next;
    for (; at > start; at--) {
      let a = starts[order[at - 1]] + depth;
      let b = starts[index] + depth;
      for (; bytes[a] === bytes[b] && bytes[a] !== 0; a++) b++;
      if (bytes[a] <= bytes[b]) break;
      order[at] = order[at - 1];
    }
    order[at] = index;
  }
}
