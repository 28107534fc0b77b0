import { SHORT_STRIDE } from '../core/job.js';
import type { Column } from './column.js';
import type { Change, Direction } from './history.js';
import type { RecordRef } from './record-index.js';

/** One value of one record, wherever that record goes. */
export interface ValueRef<T> extends RecordRef<T> {
  readonly column: Column<T>;
}

/** Writes a value for an undo or a redo, and returns what refers to it from then on. */
export type Restore<T> = (ref: ValueRef<T>, value: unknown, direction: Direction) => ValueRef<T>;

/**
 * Consecutive changes to values, as many as are replayed without a pause.
 * They lie in parallel arrays, since the collector stalls on millions of objects.
 */
export class ValueChanges<T> implements Change {
  readonly #restore: Restore<T>;
  readonly #records: T[] = [];
  readonly #hints: number[] = [];
  readonly #columns: Column<T>[] = [];
  readonly #values: Record<Direction, unknown[]> = { undo: [], redo: [] };

  constructor(restore: Restore<T>) {
    this.#restore = restore;
  }

  get size(): number {
    return this.#records.length;
  }

  get isFull(): boolean {
    return this.size === SHORT_STRIDE;
  }

  get columns(): readonly Column<T>[] {
    return this.#columns;
  }

  get refs(): ValueRef<T>[] {
    return this.#records.map((_, nth) => this.refAt(nth));
  }

  refAt(nth: number): ValueRef<T> {
    return { record: this.#records[nth], hint: this.#hints[nth], column: this.#columns[nth] };
  }

  setRef(nth: number, { record, hint, column }: ValueRef<T>): void {
    this.#records[nth] = record;
    this.#hints[nth] = hint;
    this.#columns[nth] = column;
  }

  add(ref: ValueRef<T>, before: unknown, after: unknown): void {
    this.setRef(this.size, ref);
    this.#values.undo.push(before);
    this.#values.redo.push(after);
  }

  undo(): void {
    for (let nth = this.size - 1; nth >= 0; nth--) this.#replay(nth, 'undo');
  }

  redo(): void {
    for (let nth = 0; nth < this.size; nth++) this.#replay(nth, 'redo');
  }

  #replay(nth: number, direction: Direction): void {
    this.setRef(nth, this.#restore(this.refAt(nth), this.#values[direction][nth], direction));
  }
}
