import type { RangeSet } from '../core/range-set.js';
import type { Axis, Cell } from './block.js';

/** The ids of a row and a column. Unlike a `Cell`, it holds through inserting, moving and sorting. */
export type CellId = Cell;

export interface CellEntry<V> extends CellId {
  value: V;
}

const NONE: ReadonlyMap<number, never> = new Map<number, never>();

/** Something for some of the cells, by their ids. The other cells take no memory. */
export class CellMap<V> {
  readonly #columns = new Map<number, Map<number, V>>();

  get isEmpty(): boolean {
    return this.#columns.size === 0;
  }

  get(row: number, col: number): V | undefined {
    return this.#columns.get(col)?.get(row);
  }

  set(row: number, col: number, value: V | undefined): void {
    const column = this.#columns.get(col) ?? new Map<number, V>();
    if (value === undefined) column.delete(row);
    else column.set(row, value);
    if (column.size > 0) this.#columns.set(col, column);
    else this.#columns.delete(col);
  }

  /** By row id. */
  column(col: number): ReadonlyMap<number, V> {
    return this.#columns.get(col) ?? NONE;
  }

  *[Symbol.iterator](): Generator<CellEntry<V>> {
    for (const [col, column] of this.#columns) {
      for (const [row, value] of column) yield { row, col, value };
    }
  }

  /** The entries in some rows or columns. Goes through the ids or the entries, whichever are fewer. */
  entriesIn(axis: Axis, ids: RangeSet): CellEntry<V>[] {
    const entries: CellEntry<V>[] = [];
    const idCount = ids.size;
    for (const [col, column] of this.#columns) {
      if (axis === 'col' && !ids.has(col)) continue;
      for (const row of axis === 'row' && idCount < column.size ? ids : column.keys()) {
        const value = column.get(row);
        if (value !== undefined && (axis === 'col' || ids.has(row))) {
          entries.push({ row, col, value });
        }
      }
    }
    return entries;
  }
}
