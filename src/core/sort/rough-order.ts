// Sorts texts nearly as a collator would, at a fraction of the cost. Nothing depends on the result
// being right: the real comparison corrects it, and is quick where there is little to correct.
import { inStrides, type Work } from '../job.js';
import { sortByBytes, WORD } from './byte-sort.js';
import type { Compare } from './order.js';

const LONGEST_KEY = 96;
const [ZERO, NINE] = [48, 57];

/** Byte strings, each with the index of its text in the word before it. */
interface Keys {
  bytes: DataView;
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
  const { bytes, starts: order } = yield* keysOf(texts, weightsOf(isUsed, collate));
  yield* sortByBytes(bytes, order);
  yield* inStrides(order.length, (start, end) => {
    for (let at = start; at < end; at++) order[at] = bytes.getInt32(order[at] - WORD);
  });
  return order;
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
  const starts = new Int32Array(texts.length);
  let bytes = new Uint8Array(0);
  let used = 0;
  yield* inStrides(texts.length, (start, end) => {
    const needed = used + (end - start) * 2 * LONGEST_KEY;
    if (needed > bytes.length) {
      // The keys so far tell about how much room the rest will take.
      const grown = new Uint8Array(needed + 1.2 * (used / (start || 1)) * (texts.length - start));
      grown.set(bytes.subarray(0, used));
      bytes = grown;
    }
    const view = new DataView(bytes.buffer);
    for (let nth = start; nth < end; nth++) {
      view.setInt32(used, nth);
      starts[nth] = used + WORD;
      used = encode(texts[nth], weights, isWide, bytes, starts[nth]) + WORD;
    }
  });
  return { bytes: new DataView(bytes.buffer), starts };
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
