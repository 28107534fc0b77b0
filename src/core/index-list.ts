import { bisect } from './bisect.js';

/** Up to this many look-ups are done by scanning before an inverse table pays for itself. */
const SCANS_BEFORE_INDEXING = 32;
const SIEVE_SIZE = 4096;

/**
 * An ordered list of distinct indexes, searchable both ways.
 * It takes no memory for as long as it is 0, 1, 2, and so on.
 */
export class IndexList {
  #length: number;
  #values: Int32Array | null = null;
  #ascending = true;
  /** Value to position plus one; built on demand and dropped by any change. */
  #positions: Int32Array | null = null;
  #scans = 0;

  /** A number gives that many indexes counting from 0. An array is taken over, not copied. */
  constructor(values: number | Int32Array = 0) {
    if (typeof values === 'number') {
      this.#length = values;
    } else {
      this.#values = values;
      this.#length = values.length;
      for (let at = 1; at < values.length && this.#ascending; at++)
        this.#ascending = values[at] > values[at - 1];
    }
  }

  get length(): number {
    return this.#length;
  }

  get isIdentity(): boolean {
    return !this.#values;
  }

  get isAscending(): boolean {
    return this.#ascending;
  }

  at(position: number): number {
    return this.#values ? this.#values[position] : position;
  }

  /** The position of a value, or -1. */
  positionOf(value: number): number {
    const values = this.#values;
    if (!values) return value >= 0 && value < this.#length ? value : -1;
    if (this.#ascending) {
      const position = bisect(0, this.#length, (at) => values[at] >= value);
      return position < this.#length && values[position] === value ? position : -1;
    }
    if (!this.#positions && ++this.#scans <= SCANS_BEFORE_INDEXING) {
      return values.subarray(0, this.#length).indexOf(value);
    }
    this.#positions ??= invert(values.subarray(0, this.#length));
    return (this.#positions[value] ?? 0) - 1;
  }

  slice(start = 0, end = this.#length): Int32Array {
    if (this.#values) return this.#values.slice(start, end);
    const values = new Int32Array(end - start);
    for (let at = 0; at < values.length; at++) values[at] = start + at;
    return values;
  }

  /**
   * Inserts each value before the entry now at `positionFor(nth)`; those positions must not descend.
   * Appending is amortised constant, and anything else moves the tail once.
   */
  insert(added: ArrayLike<number>, positionFor: (nth: number) => number): void {
    const length = this.#length;
    let continues = !this.#values;
    for (let nth = 0; continues && nth < added.length; nth++) {
      continues = added[nth] === length + nth && positionFor(nth) === length;
    }
    if (!continues) {
      const values = this.#writable(length + added.length);
      for (let nth = added.length - 1, end = length; nth >= 0; nth--) {
        const position = positionFor(nth);
        const value = added[nth];
        const at = position + nth;
        if (position < end) values.copyWithin(at + 1, position, end);
        const inOrder =
          (position === 0 || values[position - 1] < value) &&
          (at + 1 === length + added.length || value < values[at + 1]);
        this.#ascending &&= inOrder;
        values[at] = value;
        end = position;
      }
    }
    this.#length += added.length;
  }

  /** Removes those of the values that are in the list. */
  remove(removed: Iterable<number>): void {
    const gaps = this.#positionsOf(new Set(removed));
    if (gaps.length === 0) return;
    const values = this.#writable(this.#length);
    gaps.forEach((gap, nth) => {
      values.copyWithin(gap - nth, gap + 1, gaps[nth + 1] ?? this.#length);
    });
    this.#length -= gaps.length;
  }

  /** Exchanges two values, which must be in the list. */
  swap(a: number, b: number): void {
    const [positionA, positionB] = [this.positionOf(a), this.positionOf(b)];
    const values = (this.#values ??= this.slice());
    [values[positionA], values[positionB]] = [b, a];
    if (this.#positions) [this.#positions[a], this.#positions[b]] = [positionB + 1, positionA + 1];
    this.#ascending = false;
  }

  /** Ascending. Several values are looked for in one pass, which costs far less than an inverse table. */
  #positionsOf(wanted: Set<number>): Int32Array {
    if (this.#ascending || this.#positions || wanted.size < 4) {
      return Int32Array.from(wanted, (value) => this.positionOf(value))
        .filter((position) => position >= 0)
        .sort();
    }
    const sieve = new Uint8Array(SIEVE_SIZE);
    for (const value of wanted) sieve[value % SIEVE_SIZE] = 1;
    const [values, length] = [this.#values!, this.#length];
    const found: number[] = [];
    for (let at = 0; at < length; at++) {
      if (sieve[values[at] & (SIEVE_SIZE - 1)] === 1 && wanted.has(values[at])) found.push(at);
    }
    return Int32Array.from(found);
  }

  #writable(capacity: number): Int32Array {
    this.#positions = null;
    this.#scans = 0;
    this.#values ??= this.slice();
    if (capacity > this.#values.length) {
      const grown = new Int32Array(Math.ceil(capacity * 1.25) + 8);
      grown.set(this.#values);
      this.#values = grown;
    }
    return this.#values;
  }
}

function invert(values: Int32Array): Int32Array {
  let most = 0;
  for (let at = 0; at < values.length; at++) most = Math.max(most, values[at]);
  const positions = new Int32Array(most + 1);
  for (let at = 0; at < values.length; at++) positions[values[at]] = at + 1;
  return positions;
}
