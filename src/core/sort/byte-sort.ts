// A radix sort of byte strings, from the first byte on. Fetching from the strings is what costs,
// so four bytes are fetched at a time and travel along with each string's offset.
import { STRIDE, type Work } from '../job.js';

/** How many bytes are fetched at a time. A string is followed by this many zeros, and holds none. */
export const WORD = 4;

const INSERTION_BELOW = 24;

/** Stably orders the offsets at which strings start, in place. */
export function* sortByBytes(bytes: DataView, offsets: Int32Array): Work {
  const sorter = new ByteSorter(bytes, offsets);
  do yield;
  while (sorter.advance(4 * STRIDE));
}

class ByteSorter {
  readonly #bytes: DataView;
  readonly #offsets: Int32Array;
  readonly #words: Uint32Array;
  readonly #spareOffsets: Int32Array;
  readonly #spareWords: Uint32Array;
  readonly #ends = new Int32Array(256);
  /** Spans that are still to sort, each as start, end, and the depth that its words come from. */
  readonly #pending: number[] = [];

  constructor(bytes: DataView, offsets: Int32Array) {
    this.#bytes = bytes;
    this.#offsets = offsets;
    this.#words = new Uint32Array(offsets.length);
    this.#spareOffsets = new Int32Array(offsets.length);
    this.#spareWords = new Uint32Array(offsets.length);
    this.#fetch(0, offsets.length, 0);
  }

  /** Works on about `budget` strings. Returns whether there is more to do. */
  advance(budget: number): boolean {
    const pending = this.#pending;
    const words = this.#words;
    while (pending.length > 0 && budget > 0) {
      const depth = pending.pop()!;
      const end = pending.pop()!;
      const start = pending.pop()!;
      budget -= end - start;
      let differing = 0;
      for (let at = start + 1; at < end; at++) differing |= words[at] ^ words[start];
      if (differing === 0) {
        if (words[start] & 255) this.#fetch(start, end, depth + WORD);
      } else if (end - start < INSERTION_BELOW) this.#insert(start, end, depth);
      else this.#partition(start, end, depth, (31 - Math.clz32(differing)) & ~7);
    }
    return pending.length > 0;
  }

  #fetch(start: number, end: number, depth: number): void {
    const bytes = this.#bytes;
    const offsets = this.#offsets;
    const words = this.#words;
    for (let at = start; at < end; at++) words[at] = bytes.getUint32(offsets[at] + depth);
    this.#pending.push(start, end, depth);
  }

  /** Orders a span by one byte of its words. */
  #partition(start: number, end: number, depth: number, shift: number): void {
    const [offsets, words] = [this.#offsets, this.#words];
    const [spareOffsets, spareWords] = [this.#spareOffsets, this.#spareWords];
    const ends = this.#ends.fill(0);
    for (let at = start; at < end; at++) {
      spareOffsets[at] = offsets[at];
      ends[((spareWords[at] = words[at]) >>> shift) & 255]++;
    }
    for (let byte = 0, next = start; next < end; byte++) {
      const count = ends[byte];
      if (count > 1) this.#pending.push(next, next + count, depth);
      ends[byte] = next;
      next += count;
    }
    for (let at = start; at < end; at++) {
      const to = ends[(spareWords[at] >>> shift) & 255]++;
      offsets[to] = spareOffsets[at];
      words[to] = spareWords[at];
    }
  }

  /** Orders a short span by its whole words. */
  #insert(start: number, end: number, depth: number): void {
    const [offsets, words] = [this.#offsets, this.#words];
    for (let next = start + 1; next < end; next++) {
      const offset = offsets[next];
      const word = words[next];
      let at = next;
      for (; at > start && words[at - 1] > word; at--) {
        offsets[at] = offsets[at - 1];
        words[at] = words[at - 1];
      }
      offsets[at] = offset;
      words[at] = word;
    }
    for (let first = start, at = start + 1; at <= end; at++) {
      if (at < end && words[at] === words[first]) continue;
      if (at - first > 1) this.#pending.push(first, at, depth);
      first = at;
    }
  }
}
