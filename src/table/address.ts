import type { RecordRef } from '../model/record-index.js';
import type { CellId } from './cell-map.js';

/**
 * A lasting reference to a cell. With a record, that says which row it is, so it also outlasts a
 * new array or a source's sort.
 */
export type Address<T> = CellId & RecordRef<T | undefined>;

/** Addresses without an object for each, since the collector stalls on millions of objects. */
export class AddressList<T> {
  readonly #rows: number[] = [];
  readonly #cols: number[] = [];
  readonly #records: (T | undefined)[] = [];
  readonly #hints: number[] = [];

  /** A copy. The position must exist. */
  at(nth: number): Address<T> {
    const [row, col] = [this.#rows[nth], this.#cols[nth]];
    return { row, col, record: this.#records[nth], hint: this.#hints[nth] };
  }

  push({ row, col, record, hint }: Address<T>): void {
    this.#rows.push(row);
    this.#cols.push(col);
    this.#records.push(record);
    this.#hints.push(hint);
  }
}
