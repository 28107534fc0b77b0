import { showsBareNumbers } from './column-type.js';
import type { Column } from './column.js';
import { expectArray, expectOneOf, refuse } from '../core/expect.js';
import type { Criteria } from './tree/arrangement.js';
import type { Branch } from './tree/branch.js';
import type { Filter, RowQuery, SortKeyRequest } from './source.js';
import { SORT_ORDERS, sortKeyOf, type Ordering, type SortLevel } from '../core/sort/order.js';
import { TextQuery } from '../core/text-match.js';
import type { ItemEngine } from '../itemview/engine.js';
import { Group } from '../itemview/group.js';
import type { Item } from '../itemview/item.js';

export interface SortColumn<T> {
  column: Column<T>;
  ascending: boolean;
}

/** How a view is sorted and filtered, and the passing of that to the tree or to a source. */
export class Query<T> {
  readonly #engine: ItemEngine<T>;
  #sort: readonly SortColumn<T>[] = [];
  #filter: Filter<T> = null;
  #criteria: Criteria<T> = { ordering: null, filter: null };
  /** The words of a text filter. */
  words: TextQuery | null = null;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
  }

  get sort(): readonly SortColumn<T>[] {
    return this.#sort;
  }

  get filter(): Filter<T> {
    return this.#filter;
  }

  get sortKeys(): SortKeyRequest[] {
    return this.#sort.map(({ column, ascending }) => ({
      key: column.key,
      order: ascending ? 'ascending' : 'descending',
    }));
  }

  get forSource(): RowQuery<T> {
    return { sort: this.sortKeys, filter: this.#filter };
  }

  /** What the tree is to apply. A source filters for itself. */
  get criteria(): Criteria<T> {
    return this.#engine.tree.loader ? { ...this.#criteria, filter: null } : this.#criteria;
  }

  /** Criteria that put the headings of groups in order, and leave the records under them alone. */
  get headingsOnly(): Criteria<T> {
    const ordering = (branch: Branch<T>) =>
      branch.parent ? this.orderingBy(branch, []) : this.#criteria.ordering!(branch);
    return { ordering, filter: null };
  }

  setSort(sort: readonly SortColumn<T>[]): void {
    const before = JSON.stringify(this.sortKeys);
    this.#sort = sort;
    this.resort();
    const keys = this.sortKeys;
    if (JSON.stringify(keys) !== before) this.#engine.signals.emit('sortChanged', { sort: keys });
  }

  /** Sorts by the columns with these keys. `columnFor` gives nothing for a key that is not allowed. */
  setSortKeys(
    keys: readonly SortKeyRequest[],
    columnFor: (key: string) => Column<T> | undefined,
  ): void {
    const sort = expectArray('sort', keys).map((by, index) => ({
      column: columnFor(by?.key) ?? refuse(`sort[${index}].key`, 'the key of a column', by?.key),
      ascending:
        expectOneOf(`sort[${index}].order`, by.order ?? 'ascending', SORT_ORDERS) === 'ascending',
    }));
    this.setSort(sort);
  }

  /** Sorts again by the same columns, as after their values or the locale have changed. */
  resort(): void {
    this.renewOrdering();
    this.#apply(true);
  }

  /** Makes the ordering current without applying it, for a tree that is about to be replaced. */
  renewOrdering(): void {
    const sort = this.#sort;
    const grouped = this.#engine.records.groupColumn;
    const ordering = (branch: Branch<T>) =>
      grouped && !branch.parent
        ? this.#groupOrdering(branch, grouped, sort)
        : this.orderingBy(branch, sort);
    this.#criteria = { ...this.#criteria, ordering: sort.length > 0 || grouped ? ordering : null };
  }

  setFilter(filter: Filter<T> | undefined): void {
    filter ??= null;
    if (filter !== null && typeof filter !== 'string' && typeof filter !== 'function') {
      refuse('filter', 'text, a function or null', filter);
    }
    const words = typeof filter === 'string' ? TextQuery.parse(filter) : null;
    if (typeof filter === 'string' && !words) filter = null;
    // The same function is applied again, since what it depends on may have changed.
    if (filter === this.#filter && typeof filter !== 'function') return;
    this.#filter = filter;
    this.words = words;
    this.refilter();
    const { view } = this.#engine;
    view.setContentsPos(this.#engine.anchor.axis === 'x' ? 0 : view.contentsX(), 0);
  }

  /** Applies the same filter again, as after the searched columns have changed. */
  refilter(): void {
    this.#criteria = { ...this.#criteria, filter: this.#filterTest() };
    this.#apply(false);
  }

  orderingBy(branch: Branch<T>, sort: readonly SortColumn<T>[]): Ordering {
    const levels = sort.map((by) => this.#levelFor(branch, by));
    return { levels, collate: this.#engine.locale.collate };
  }

  #apply(keepsCount: boolean): void {
    const engine = this.#engine;
    if (engine.tree.loader) engine.records.requery(keepsCount);
    else engine.tree.arranger.start(this.criteria);
    engine.repaintAll();
  }

  #filterTest(): Criteria<T>['filter'] {
    const engine = this.#engine;
    const [filter, words] = [this.#filter, this.words];
    const columns = engine.layout.searchedColumns?.() ?? engine.layout.shownColumns();
    if (!filter) return null;
    if (typeof filter === 'function') {
      return (branch, slot) =>
        !(branch.store.at(slot) instanceof Group) &&
        Boolean(filter(engine.subjectOf(branch, slot)));
    }
    const hasLettersOnly = /^[\p{L}\s]*$/u.test(filter);
    const readers = columns.map((index) => {
      const column = engine.layout.columns[index];
      // Writing numbers out would take most of the time, and no word of letters is found in one.
      const skipsNumbers =
        hasLettersOnly && !column.definition.format && showsBareNumbers(column.type);
      return (record: T) =>
        skipsNumbers && typeof column.value(record) === 'number' ? '' : column.text(record);
    });
    return (branch, slot) => {
      const record = branch.store.at(slot);
      if (record === undefined)
        return words!.matches(columns, (column) => engine.textOf(branch, slot, column));
      return !(record instanceof Group) && words!.matches(readers, (read) => read(record));
    };
  }

  #levelFor(branch: Branch<T>, { column, ascending }: SortColumn<T>): SortLevel {
    const engine = this.#engine;
    const { store } = branch;
    const index = engine.layout.columns.indexOf(column);
    const itemAt = (slot: number): Item<T> => engine.peekItem({ branch, slot });
    if (branch.comparesItems) {
      return {
        ascending,
        keyOf: () => 0,
        compare: (a, b) => itemAt(a).compare(itemAt(b), index, ascending),
      };
    }
    const sortKey = column.sortKeyReader();
    const keyOf = (slot: number) => {
      const record = store.at(slot);
      if (record !== undefined) return sortKey(record);
      const key = itemAt(slot).key(index, ascending);
      return column.type.sortKey(key, column);
    };
    const { definition } = column;
    if (!definition.compare) return { ascending, keyOf };
    const valueAt = (slot: number) => {
      const record = store.at(slot);
      return record === undefined ? itemAt(slot).key(index, ascending) : column.value(record);
    };
    const compare = (a: number, b: number) =>
      definition.compare!(
        valueAt(a),
        valueAt(b),
        engine.subjectOf(branch, a),
        engine.subjectOf(branch, b),
      );
    return { ascending, keyOf, compare };
  }

  #groupOrdering(root: Branch<T>, column: Column<T>, sort: readonly SortColumn<T>[]): Ordering {
    const ascending = sort.find((by) => by.column === column)?.ascending ?? true;
    const keyOf = (slot: number) => {
      const group = root.store.at(slot);
      if (!(group instanceof Group)) return null;
      return column.type.groups
        ? sortKeyOf(group.groupValue)
        : column.type.sortKey(group.groupValue, column);
    };
    return { levels: [{ ascending, keyOf }], collate: this.#engine.locale.collate };
  }
}
