// How the item views sort.

import type { SortLevel } from '../core/sort/order.js';
import type { Sorting } from '../dataview/column-layout.js';
import { subjectOf, type SortColumn } from '../model/query.js';
import type { SortKeyRequest } from '../model/source.js';
import type { Branch } from '../model/tree/branch.js';
import type { ItemEngine } from './engine.js';

/** All of it is the model's doing. */
export class ItemSorting<T> implements Sorting {
  readonly #engine: Pick<ItemEngine<T>, 'model' | 'layout'>;

  constructor(engine: Pick<ItemEngine<T>, 'model' | 'layout'>) {
    this.#engine = engine;
  }

  get keys(): SortKeyRequest[] {
    return this.#engine.model.query.sortKeys;
  }

  get isOffered(): boolean {
    return this.#engine.layout.sortsOnClick;
  }

  canSortBy(key: string): boolean {
    return this.#engine.layout.columnFor(key) !== undefined;
  }

  setKeys(keys: readonly SortKeyRequest[]): void {
    this.#engine.model.query.setSortKeys(keys);
  }

  choose(keys: readonly SortKeyRequest[]): void {
    this.setKeys(keys);
  }
}

/** Sorts a branch in which items have a say: constructed ones by `key`, and any by `compare`. */
export function levelOfItems<T>(
  engine: Pick<ItemEngine<T>, 'columns' | 'peekItem'>,
  branch: Branch<T>,
  { column, ascending }: SortColumn<T>,
  ofRecords: SortLevel,
): SortLevel {
  if (!branch.holdsItems && !branch.comparesItems) return ofRecords;
  const { store } = branch;
  const index = engine.columns.indexOf(column);
  const itemAt = (slot: number) => engine.peekItem({ branch, slot });
  if (branch.comparesItems) {
    const compare = (a: number, b: number) => itemAt(a).compare(itemAt(b), index, ascending);
    return { ascending, keyOf: () => 0, compare };
  }
  const valueAt = (slot: number) => {
    const record = store.at(slot);
    return record === undefined ? itemAt(slot).key(index, ascending) : column.value(record);
  };
  const keyOf = (slot: number) =>
    store.at(slot) === undefined
      ? column.type.sortKey(valueAt(slot), column)
      : ofRecords.keyOf(slot);
  const { definition } = column;
  if (!definition.compare) return { ascending, keyOf };
  const compare = (a: number, b: number) =>
    definition.compare!(valueAt(a), valueAt(b), subjectOf(branch, a), subjectOf(branch, b));
  return { ascending, keyOf, compare };
}
