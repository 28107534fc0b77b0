import type { Change, Direction } from '../model/history.js';
import type { Address } from './address.js';
import type { TableItem } from './item.js';

/** What a cell holds, where that is not a record's value. */
export interface CellContent<T> {
  text: string;
  /** Null for a subclass's own data, and for an empty cell. */
  item: TableItem<T> | null;
}

export interface ContentWriter<T> {
  /** `expected` is the cell's text, unless something else has changed it since. */
  restore(
    address: Address<T>,
    content: CellContent<T>,
    expected: string,
    direction: Direction,
  ): void;
}

/** A change to such a cell, as the history keeps it. */
export class ItemChange<T> implements Change {
  readonly #writer: ContentWriter<T>;
  readonly #before: CellContent<T>;
  readonly #after: CellContent<T>;

  constructor(
    writer: ContentWriter<T>,
    readonly address: Address<T>,
    before: CellContent<T>,
    after: CellContent<T>,
  ) {
    this.#writer = writer;
    this.#before = before;
    this.#after = after;
  }

  undo(): void {
    this.#writer.restore(this.address, this.#before, this.#after.text, 'undo');
  }

  redo(): void {
    this.#writer.restore(this.address, this.#after, this.#before.text, 'redo');
  }
}
