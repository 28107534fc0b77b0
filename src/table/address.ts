import type { CellId } from './cell-map.js';

/** A lasting reference to a cell. With a record, it also outlasts a new array or a source's sort. */
export interface Address<T> extends CellId {
  record: T | undefined;
}

/** Addresses without an object for each, since the collector stalls on millions of objects. */
export class AddressList<T> {
  readonly #rows: number[] = [];
  readonly #cols: number[] = [];
  readonly #records: (T | undefined)[] = [];

  get length(): number {
    return this.#rows.length;
  }

  /** A copy. The position must exist. */
  at(nth: number): Address<T> {
    return { row: this.#rows[nth], col: this.#cols[nth], record: this.#records[nth] };
  }

  set(nth: number, { row, col, record }: Address<T>): void {
    this.#rows[nth] = row;
    this.#cols[nth] = col;
    this.#records[nth] = record;
  }

  push(address: Address<T>): void {
    this.set(this.length, address);
  }
}
