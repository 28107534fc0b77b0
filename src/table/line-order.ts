import { bisect } from '../core/bisect.js';
import type { Range } from '../core/geometry.js';
import { RangeSet } from '../core/range-set.js';
import { pick } from '../core/sort/radix-sort.js';

/** Some ids in order: consecutive ones, which take no room, or any ones, written out. */
export type Piece = { first: number; length: number } | Int32Array;

/** More pieces than this are merged into one, unless that would take too much memory. */
const MOST_PIECES = 256;
const MOST_MERGED = 4_000_000;
const SCANS_BEFORE_INDEXING = 16;

/**
 * Which row or column stands where. A line's *id* never changes; its *index* is its place.
 * Unlike an IndexList it stays small when a line is inserted among a hundred million.
 */
export class LineOrder {
  #pieces: Piece[] = [];
  /** Where each piece starts, and then the length. */
  #starts = [0];
  /** For the ids that are written out: the index plus one. */
  #indexes: Record<number, number | undefined> | null = null;
  #scans = 0;

  constructor(pieces: readonly Piece[] = []) {
    this.#adopt(pieces);
  }

  get length(): number {
    return this.#starts[this.#pieces.length];
  }

  /** The index must exist. Logarithmic in the pieces. */
  idAt(index: number): number {
    const nth = this.#pieceAt(index);
    const piece = this.#pieces[nth];
    const offset = index - this.#starts[nth];
    return piece instanceof Int32Array ? piece[offset] : piece.first + offset;
  }

  /** `idAt` for many indexes. */
  idsAt(indexes: Int32Array): Int32Array {
    if (indexes.length * 4 < this.length) return indexes.map((index) => this.idAt(index));
    return pick(flatten(this.#pieces), indexes, new Int32Array(indexes.length));
  }

  /** -1 for an id that is not there. Linear in the pieces. */
  indexOf(id: number): number {
    if (!this.#indexes && ++this.#scans > SCANS_BEFORE_INDEXING) this.#indexes = this.#invert();
    const known = this.#indexes?.[id];
    if (known) return known - 1;
    for (let nth = 0; nth < this.#pieces.length; nth++) {
      const piece = this.#pieces[nth];
      if (piece instanceof Int32Array && this.#indexes) continue;
      const offset = piece instanceof Int32Array ? piece.indexOf(id) : id - piece.first;
      if (offset >= 0 && offset < piece.length) return this.#starts[nth] + offset;
    }
    return -1;
  }

  /** Where some ids are, as ascending ranges of indexes. */
  rangesOf(ids: RangeSet): Range[] {
    const found = new RangeSet();
    this.#pieces.forEach((piece, nth) => {
      const at = this.#starts[nth];
      if (piece instanceof Int32Array) {
        piece.forEach((id, offset) => ids.has(id) && found.toggle(at + offset, true));
        return;
      }
      for (const { start, end } of idsOf([piece]).intersection(ids).ranges()) {
        found.set(at + start - piece.first, at + end - piece.first, true);
      }
    });
    return found.ranges();
  }

  /** The pieces for a range of indexes. They share memory with the order. */
  slice(start = 0, end = this.length): Piece[] {
    const pieces: Piece[] = [];
    for (let nth = this.#pieceAt(start); start < end && this.#starts[nth] < end; nth++) {
      const piece = this.#pieces[nth];
      const from = Math.max(start - this.#starts[nth], 0);
      const to = Math.min(end - this.#starts[nth], piece.length);
      pieces.push(
        piece instanceof Int32Array
          ? piece.subarray(from, to)
          : { first: piece.first + from, length: to - from },
      );
    }
    return pieces;
  }

  /** Replaces `count` lines, and returns a copy of what was there. */
  splice(index: number, count: number, added: readonly Piece[] = []): Piece[] {
    const removed = this.slice(index, index + count).map(copyOf);
    this.#adopt([...this.slice(0, index), ...added, ...this.slice(index + count)]);
    return removed;
  }

  swap(a: number, b: number): void {
    const [idA, idB] = [this.idAt(a), this.idAt(b)];
    this.#put(a, idB);
    this.#put(b, idA);
  }

  #put(index: number, id: number): void {
    const nth = this.#pieceAt(index);
    const piece = this.#pieces[nth];
    if (!(piece instanceof Int32Array)) return void this.splice(index, 1, [Int32Array.of(id)]);
    piece[index - this.#starts[nth]] = id;
    this.#forgetIndexes();
  }

  #pieceAt(index: number): number {
    const starts = this.#starts;
    return starts.length <= 2 ? 0 : bisect(1, starts.length - 1, (nth) => starts[nth] > index) - 1;
  }

  #adopt(given: readonly Piece[]): void {
    let pieces: Piece[] = [];
    for (const piece of given) {
      const last = pieces.at(-1);
      if (last && 'first' in last && 'first' in piece && last.first + last.length === piece.first) {
        pieces[pieces.length - 1] = { first: last.first, length: last.length + piece.length };
      } else if (piece.length > 0) pieces.push(piece);
    }
    if (pieces.length > MOST_PIECES && totalOf(pieces) <= MOST_MERGED) pieces = [flatten(pieces)];
    let end = 0;
    this.#starts = [0, ...pieces.map(({ length }) => (end += length))];
    this.#pieces = pieces;
    this.#forgetIndexes();
  }

  #forgetIndexes(): void {
    this.#indexes = null;
    this.#scans = 0;
  }

  #invert(): Record<number, number | undefined> {
    const written = this.#pieces.filter((piece) => piece instanceof Int32Array);
    let highest = 0;
    for (const piece of written) highest = piece.reduce((a, b) => Math.max(a, b), highest);
    const indexes: Record<number, number> =
      highest < 8 * totalOf(written) ? new Int32Array(highest + 1) : {};
    this.#pieces.forEach((piece, nth) => {
      const start = this.#starts[nth] + 1;
      if (piece instanceof Int32Array) piece.forEach((id, at) => (indexes[id] = start + at));
    });
    return indexes;
  }
}

function copyOf(piece: Piece): Piece {
  return piece instanceof Int32Array ? piece.slice() : piece;
}

export function totalOf(pieces: readonly Piece[]): number {
  return pieces.reduce((total, { length }) => total + length, 0);
}

export function flatten(pieces: readonly Piece[]): Int32Array {
  const ids = new Int32Array(totalOf(pieces));
  let at = 0;
  for (const piece of pieces) {
    if (piece instanceof Int32Array) ids.set(piece, at);
    else for (let nth = 0; nth < piece.length; nth++) ids[at + nth] = piece.first + nth;
    at += piece.length;
  }
  return ids;
}

export function idsOf(pieces: readonly Piece[]): RangeSet {
  const ids = RangeSet.of(flatten(pieces.filter((piece) => piece instanceof Int32Array)));
  for (const piece of pieces) {
    if ('first' in piece) ids.set(piece.first, piece.first + piece.length, true);
  }
  return ids;
}
