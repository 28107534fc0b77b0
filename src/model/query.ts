import type { Emitter, NoDetail } from '../core/emitter.js';
import type { AggregateName } from './aggregate.js';
import { expectArray, expectOneOf, refuse } from '../core/expect.js';
import { quietly } from '../core/report.js';
import { haveSameMembers } from '../core/same-value.js';
import { SORT_ORDERS, sortKeyOf, type Ordering, type SortLevel } from '../core/sort/order.js';
import { TextQuery } from '../core/text-match.js';
import type { ColumnSet } from './column-set.js';
import type { Column } from './column.js';
import type { RowPolicy } from './policy.js';
import type { Filter, RowQuery, SortKeyRequest } from './source.js';
import type { Criteria, EntryTest } from './tree/arrangement.js';
import type { Branch } from './tree/branch.js';

import type { Tree } from './tree/tree.js';
import { BUILT_IN_TYPES, showsBareNumbers } from './types/lookup.js';
import { untyped } from './types/text.js';
import { keysIn, readCondition, type Condition } from './where/condition.js';
import { usablePartOf, WhereFilter } from './where/where-filter.js';

export interface SortColumn<T> {
  column: Column<T>;
  ascending: boolean;
}

export interface QueryEvents {
  /** The rows are being sorted or filtered again. */
  queryApplied: NoDetail;
  sortChanged: { sort: SortKeyRequest[] };
  /** The filter or `where` is another. */
  filterChanged: NoDetail;
}

interface QueryContext<T> {
  readonly tree: Tree<T>;
  readonly columns: ColumnSet<T>;
  readonly policy: RowPolicy<T>;
  readonly events: Pick<Emitter<QueryEvents>, 'emit'>;
  /** The columns that the rows are grouped by. */
  groups(): readonly Column<T>[];
  /** Whether a key that no column has is worth filtering by. */
  recordsMayHave(column: Column<T>): boolean;
  /** Asks the source again. With `keepsRows`, only their order has changed. */
  requery(keepsRows: boolean): void;
}

/** Checks sort keys in full, and finds the column for each. */
export function readSortKeys<C>(
  keys: readonly SortKeyRequest[],
  columnFor: (key: string) => C | undefined,
): { column: C; ascending: boolean }[] {
  return expectArray('sort', keys).map((by, index) => ({
    column: columnFor(by?.key) ?? refuse(`sort[${index}].key`, 'the key of a column', by?.key),
    ascending:
      expectOneOf(`sort[${index}].order`, by.order ?? 'ascending', SORT_ORDERS) === 'ascending',
  }));
}

/** How the records are sorted and filtered, and the passing of that to the tree or to a source. */
export class ModelQuery<T> {
  readonly #context: QueryContext<T>;
  #sort: readonly SortColumn<T>[] = [];
  /** Earlier sorts that still decide between records that the present one leaves tied. */
  #tieBreakers: readonly SortColumn<T>[] = [];
  /** The keys and types that the sorted columns had. If those change, so does the order. */
  #sortedBy = signatureOf([]);

  #filter: Filter<T> = null;
  #words: TextQuery | null = null;
  #searchedAs: unknown[] = [];
  #where: WhereFilter<T> | null = null;

  /** The ids of the records that show whatever the filter says, until it is next changed. */
  #exempt = new Set<unknown>();
  #criteria: Criteria<T> = { ordering: null, filter: null };

  constructor(context: QueryContext<T>) {
    this.#context = context;
  }

  get sort(): readonly SortColumn<T>[] {
    return this.#sort;
  }

  get sortKeys(): SortKeyRequest[] {
    return this.#sort.map(({ column, ascending }) => ({
      key: column.key,
      order: ascending ? 'ascending' : 'descending',
    }));
  }

  get filter(): Filter<T> {
    return this.#filter;
  }

  get where(): Condition | null {
    return this.#where?.condition ?? null;
  }

  get isFiltering(): boolean {
    return this.#filter !== null || this.#where !== null;
  }

  /** The words of a text filter. */
  get words(): TextQuery | null {
    return this.#words;
  }

  get forSource(): RowQuery<T> {
    const { columns, groups } = this.#context;
    const aggregates = columns.list.flatMap(({ key, definition: { aggregate } }) =>
      typeof aggregate === 'string' ? [[key, aggregate] as [string, AggregateName]] : [],
    );
    return {
      sort: this.sortKeys,
      filter: this.#filter,
      where: this.where,
      groupBy: groups().map(({ key }) => key),
      aggregates: Object.fromEntries(aggregates),
    };
  }

  /** What the tree is to apply. A source filters for itself. */
  get criteria(): Criteria<T> {
    return this.#context.tree.loader ? { ...this.#criteria, filter: null } : this.#criteria;
  }

  /** Criteria that put the headings of groups in order, and leave the records under them alone. */
  get headingsOnly(): Criteria<T> {
    const ordering = (branch: Branch<T>) =>
      branch.holdsHeadings ? this.#criteria.ordering!(branch) : this.orderingBy(branch, []);
    return { ordering, filter: null };
  }

  get searchedColumns(): readonly Column<T>[] {
    return this.#context.policy.searchedColumns?.() ?? this.#context.columns.list;
  }

  columnFor(key: string): Column<T> | undefined {
    const { policy, columns } = this.#context;
    return policy.columnFor ? policy.columnFor(key) : columns.withKey(key);
  }

  /** What a condition compares: a record's value, or the text of a constructed item. */
  plainValueAt(branch: Branch<T>, slot: number, column: Column<T>): unknown {
    const record = branch.glance(slot);
    if (record !== undefined) return column.plainValue(record);
    const node = branch.nodes.get(slot);
    return node?.kind === 'item' ? this.#context.policy.textOfItem?.(node, column) : undefined;
  }

  // Sorting

  /** Ties stand in the order given, or with `keepsTies` as the sorts before had them. */
  setSort(sort: readonly SortColumn<T>[], keepsTies = false): void {
    const earlier = keepsTies ? [...this.#sort, ...this.#tieBreakers] : [];
    const tieBreakers = earlier.filter((old) => !sort.some((by) => by.column === old.column));
    this.#changeSort(sort, tieBreakers, () => {
      const from = keepsTies ? this.#criteria.ordering : null;
      this.#renewOrdering();
      const by = (branch: Branch<T>) => this.orderingBy(branch, sort);
      if (from && this.#context.groups().length === 0)
        this.#criteria = { ...this.#criteria, refinement: { from, by } };
      this.#apply(true);
    });
  }

  setSortKeys(keys: readonly SortKeyRequest[]): void {
    this.setSort(readSortKeys(keys, (key) => this.columnFor(key)));
  }

  /** Ends the sort, and makes the order that it gave the order given. A source is asked again. */
  freezeOrder(): void {
    const { tree } = this.#context;
    if (this.#sort.length === 0) return;
    if (tree.loader) return this.setSort([]);
    this.#changeSort([], [], () => {
      tree.arranger.makeWay();
      const branches = tree.explore(tree.root);
      tree.resolve();
      for (const branch of branches) branch.freezeOrder();
      tree.criteria = { ...tree.criteria, ordering: null, refinement: undefined };
      this.#renewOrdering();
      // Headings have an order of their own.
      if (tree.arranger.isBusy || this.#criteria.ordering) this.#apply(true);
    });
  }

  /** Sorts again by the same columns, as after their values or the locale have changed. */
  resort(): void {
    this.#renewOrdering();
    this.#apply(true);
  }

  /** Takes effect with the next contents, which are the ones that have or lack the headings. */
  groupsChanged(): void {
    this.#renewOrdering();
  }

  orderingBy(branch: Branch<T>, sort: readonly SortColumn<T>[]): Ordering {
    const { policy, columns } = this.#context;
    const levels = sort.map((by) => {
      const ofRecords = levelOfRecords(branch, by);
      return policy.sortLevelFor?.(branch, by, ofRecords) ?? ofRecords;
    });
    return { levels, collate: columns.locale.collate };
  }

  // Filtering

  setFilter(filter: Filter<T> | undefined): void {
    filter ??= null;
    if (filter !== null && typeof filter !== 'string' && typeof filter !== 'function') {
      refuse('filter', 'text, a function or null', filter);
    }
    const words = typeof filter === 'string' ? TextQuery.parse(filter) : null;
    if (typeof filter === 'string' && !words) filter = null;
    // The same function is applied again, since what it depends on may have changed.
    if (filter === this.#filter && typeof filter !== 'function') return;
    const before = this.#filter;
    this.#filter = filter;
    this.#words = words;
    if (!isSameCode(filter, before)) return this.#refilter();
    if (this.#exempt.size > 0 && this.#disagreesWith(before)) this.#exempt = new Set();
    this.#renewFilter();
    this.#apply(false);
  }

  /** Throws on a bad condition, and then changes nothing. */
  setWhere(given: Condition | null | undefined): void {
    const where = readCondition(given);
    if (JSON.stringify(where) === JSON.stringify(this.where)) return;
    const bound = where && new WhereFilter(where, this);
    for (const key of keysIn(where)) {
      if (!this.#context.recordsMayHave(this.columnFor(key)!))
        refuse('A key in where', 'one that the records have', key);
    }
    this.#where = bound;
    this.#refilter();
  }

  /** Like `setWhere`, but passes over the terms that the columns cannot answer. */
  restoreWhere(given: Condition | null): void {
    const where = usablePartOf(readCondition(given), this);
    const isSame = JSON.stringify(where) === JSON.stringify(this.where);
    if (isSame && !this.#where?.isOutdated) return;
    this.#where = where && new WhereFilter(where, this);
    if (isSame) this.#testAgain();
    else this.#refilter();
  }

  /** The test for the present filter together with a condition. Null if everything passes. */
  testWith(where: Condition | null): EntryTest<T> | null {
    const bound = where === this.where ? this.#where : where && new WhereFilter(where, this);
    const [meets, matches] = [bound?.passes, this.#searchTest()];
    if (!meets || !matches) return meets ?? matches;
    return (branch, slot) => meets(branch, slot) && matches(branch, slot);
  }

  /** Lets a record pass until the filter is next changed. The caller has its row tested again. */
  exempt(record: T | undefined): void {
    const { tree } = this.#context;
    if (this.isFiltering || tree.criteria.filter) this.#exempt.add(tree.idOf(record));
  }

  /** The test for whether each of some words occurs in a searched column of an entry. */
  testFor(words: TextQuery): EntryTest<T> {
    const { policy } = this.#context;
    const columns = this.searchedColumns;
    const readers = columns.map((column) => {
      // Writing numbers out would take most of the time, and no word of letters is found in one.
      const { format, numberFormat } = column.definition;
      const skipsNumbers =
        words.hasLettersOnly && !format && !numberFormat && showsBareNumbers(column.type);
      return (record: T) =>
        skipsNumbers && typeof column.value(record) === 'number' ? '' : column.text(record);
    });
    return (branch, slot) => {
      const record = branch.glance(slot);
      if (record !== undefined) return words.matches(readers, (read) => read(record));
      const node = branch.nodes.get(slot);
      const textOf = (column: Column<T>) => policy.textOfItem?.(node!, column) ?? '';
      return node?.kind === 'item' && words.matches(columns, textOf);
    };
  }

  /** Call when columns were added, removed, redefined, hidden or shown. */
  columnsChanged(): void {
    const { tree, policy } = this.#context;
    const present = (sort: readonly SortColumn<T>[]) =>
      sort.flatMap(({ column: { key }, ascending }) => {
        const column = this.columnFor(key);
        return column ? [{ column, ascending }] : [];
      });
    const sort = present(this.#sort);
    this.#tieBreakers = present(this.#tieBreakers);
    if (sort.length === 0 && policy.rowsStayPut) this.freezeOrder();
    else if (sort.length < this.#sort.length) this.setSort(sort);
    else this.#sort = sort;
    if (signatureOf(this.#sort) !== this.#sortedBy && !tree.loader) this.resort();
    this.restoreWhere(this.where);
    if (this.#words && !haveSameMembers(this.#searchedAs, this.#searchTraits())) this.#testAgain();
  }

  #changeSort(
    sort: readonly SortColumn<T>[],
    tieBreakers: readonly SortColumn<T>[],
    apply: () => void,
  ): void {
    const before = JSON.stringify(this.sortKeys);
    this.#sort = sort;
    this.#tieBreakers = tieBreakers;
    apply();
    const keys = this.sortKeys;
    if (JSON.stringify(keys) !== before) this.#context.events.emit('sortChanged', { sort: keys });
  }

  #renewOrdering(): void {
    const [sort, groups] = [[...this.#sort, ...this.#tieBreakers], this.#context.groups()];
    const ordering = (branch: Branch<T>): Ordering => {
      if (!branch.holdsHeadings) return this.orderingBy(branch, sort);
      const column = groups[branch.depth];
      const ascending = sort.find((by) => by.column === column)?.ascending ?? true;
      const levels = [levelOfHeadings(branch, { column, ascending })];
      return { levels, collate: this.#context.columns.locale.collate };
    };
    const isOrdered = sort.length > 0 || groups.length > 0;
    this.#criteria = {
      ...this.#criteria,
      ordering: isOrdered ? ordering : null,
      refinement: undefined,
    };
    this.#sortedBy = signatureOf(this.#sort);
  }

  /** The same code may have closed over other values. */
  #disagreesWith(other: Filter<T>): boolean {
    const { tree } = this.#context;
    const [a, b] = [this.#filter, other] as ((record: T) => boolean)[];
    for (const branch of tree.branches(tree.root))
      for (const slot of branch.natural.slice()) {
        const record = branch.glance(slot);
        if (record !== undefined && quietly(() => !a(record) !== !b(record), true)) return true;
      }
    return false;
  }

  #refilter(): void {
    this.#exempt = new Set();
    this.#renewFilter();
    this.#apply(false);
    this.#context.events.emit('filterChanged', {});
  }

  /** For the same filter on columns that read differently. A source is not asked again. */
  #testAgain(): void {
    this.#renewFilter();
    if (!this.#context.tree.loader) this.#apply(false);
  }

  #apply(keepsRows: boolean): void {
    const { tree, events } = this.#context;
    if (tree.loader) this.#context.requery(keepsRows);
    else tree.arranger.start(this.criteria);
    events.emit('queryApplied', {});
  }

  #renewFilter(): void {
    const { tree } = this.#context;
    const passes = this.testWith(this.where);
    this.#searchedAs = this.#words ? this.#searchTraits() : [];
    const filter: EntryTest<T> | null =
      passes &&
      ((branch, slot) =>
        !branch.holdsHeadings &&
        ((this.#exempt.size > 0 && this.#exempt.has(tree.idOf(branch.store.at(slot)))) ||
          passes(branch, slot)));
    this.#criteria = { ...this.#criteria, filter, opensGroups: this.#filter !== null };
  }

  /** All that decides the text of the searched columns. */
  #searchTraits(): unknown[] {
    return this.searchedColumns.flatMap((column) => {
      const { value, format, numberFormat, dateFormat } = column.definition;
      // A registered type may read any part of the definition.
      const isBuiltIn =
        column.type === BUILT_IN_TYPES.get(column.typeName ?? '') || column.type === untyped;
      return [
        column,
        column.locale,
        isBuiltIn ? column.type : {},
        value,
        format,
        JSON.stringify([numberFormat, dateFormat]),
      ];
    });
  }

  #searchTest(): EntryTest<T> | null {
    const filter = this.#filter;
    if (typeof filter === 'string') return this.testFor(this.#words!);
    return filter && ((branch, slot) => Boolean(filter(subjectOf(branch, slot))));
  }
}

/** A function that is written inline is a new one on every render, yet asks the same question. */
export function isSameCode(a: unknown, b: unknown): boolean {
  return typeof a === 'function' && typeof b === 'function' && String(a) === String(b);
}

/** What the application's callbacks get for an entry: its record, or else its item. */
export function subjectOf<T>(branch: Branch<T>, slot: number): T {
  const record = branch.glance(slot);
  return (record === undefined ? branch.nodes.get(slot)?.item : record) as T;
}

function signatureOf<T>(sort: readonly SortColumn<T>[]): string {
  return JSON.stringify(sort.map(({ column }) => [column.key, column.typeName]));
}

function levelOfHeadings<T>({ nodes }: Branch<T>, { column, ascending }: SortColumn<T>): SortLevel {
  const keyOf = (slot: number) => {
    const value = nodes.get(slot)?.heading?.value ?? null;
    return value === null || column.type.groups ? sortKeyOf(value) : column.sortKeyOf(value);
  };
  return { ascending, keyOf };
}

function levelOfRecords<T>({ store }: Branch<T>, { column, ascending }: SortColumn<T>): SortLevel {
  const sortKey = column.sortKeyReader();
  const keyOf = (slot: number) => {
    const record = store.at(slot);
    return record === undefined ? null : sortKey(record);
  };
  if (!column.definition.compare) return { ascending, keyOf };
  return { ascending, keyOf, compare: (a, b) => column.compare(store.at(a)!, store.at(b)!) };
}
