import type { ColumnDefinition } from '../model/column.js';
import { expectArray, expectCount, refuse } from '../core/expect.js';
import { Locale } from '../core/locale.js';
import type { Branch } from '../model/tree/branch.js';
import type { Filter, SortKeyRequest, Source } from '../model/source.js';
import { ScrollView } from '../scrollview/scroll-view.js';
import { ItemEngine } from '../itemview/engine.js';
import type { Item } from '../itemview/item.js';
import type { ItemViewSignals } from '../itemview/signals.js';

export const engine = Symbol('engine');

export interface InsertOptions<T> {
  /** The record, or its id, to insert under. The top level if absent. */
  parent?: T | string | number | null;
  /** The sibling, or its id, to insert before. Last if absent. */
  before?: T | string | number | null;
}

/** The half of an item view that holds its data: records, their changes, their order and their rows. */
export abstract class RecordView<
  T,
  I extends Item<T>,
  Signals extends ItemViewSignals<T, I>,
> extends ScrollView<Signals> {
  readonly [engine]: ItemEngine<T> = new ItemEngine<T>(this);

  // Data

  abstract columnDefinitions(): readonly ColumnDefinition<T>[];
  abstract setColumns(definitions: readonly ColumnDefinition<T>[]): void;

  /** The array that was last given to `setItems`. */
  items(): readonly T[] {
    return this[engine].records.items;
  }

  /** Shows records. What the user has selected, opened or begun to edit stays with its record. */
  setItems(items: readonly T[]): void {
    this[engine].records.setItems(items);
  }

  /** Repaints if this is the array on show, with the same records as far as is known. Returns whether. */
  refreshItems(items: readonly T[]): boolean {
    const isSame = this[engine].records.isShowing(items);
    if (isSame) this.triggerUpdate();
    return isSame;
  }

  source(): Source<T> | null {
    return this[engine].records.source;
  }

  setSource(source: Source<T> | null): void {
    if (source !== null) this[engine].records.setSource(source);
    else if (this.source()) this.clear();
  }

  /** Fetches the source's rows afresh. */
  reload(): void {
    if (this.source()) this[engine].records.reload();
  }

  /** Asks again for the pages that failed. */
  retry(): void {
    this[engine].retry();
  }

  /** Whether a sort, a filter, a search or a request is under way. */
  isBusy(): boolean {
    const { arranger, loader } = this[engine].tree;
    return arranger.isBusy || this[engine].finder.isBusy || Boolean(loader?.isLoading);
  }

  idKey(): string {
    return this[engine].tree.idKey;
  }

  setIdKey(key: string): void {
    this[engine].tree.idKey = typeof key === 'string' ? key : refuse('idKey', 'a string', key);
    this[engine].records.index.reset();
  }

  locale(): string | undefined {
    return this[engine].locale.tag;
  }

  setLocale(tag: string | undefined): void {
    if ((tag || undefined) === this.locale()) return;
    this[engine].locale = new Locale(tag);
    if (this[engine].tree.criteria.ordering && !this.source()) this[engine].query.resort();
    this[engine].repaintAll();
  }

  clear(): void {
    this[engine].records.setItems([]);
  }

  /** The records at the top, or under a parent, as they now stand after live changes and drags. */
  records(parent: InsertOptions<T>['parent'] = null): T[] {
    return this[engine].records.list(this.#branchUnder(parent)).slice();
  }

  insertRecords(
    records: readonly T[],
    { parent = null, before = null }: InsertOptions<T> = {},
  ): void {
    expectArray('records', records);
    const branch = this.#branchUnder(parent);
    const [next] = before === null ? [] : this[engine].records.find([before]);
    const isSibling = next && (next.branch === branch || this[engine].records.grouper);
    if (before !== null && !isSibling) refuse('before', 'a record under that parent', before);
    this[engine].records.insert(records, branch, next?.branch === branch ? next.slot : -1);
  }

  /** Takes changed records, or new ones with the same ids. Returns how many it found. */
  updateRecords(records: readonly T[]): number {
    return this[engine].records.update(expectArray('records', records));
  }

  /** Takes records or their ids. Returns how many it found. */
  removeRecords(records: readonly (T | string | number)[]): number {
    return this[engine].records.remove(expectArray('records', records));
  }

  /** The item for a record or an id. */
  itemFor(record: T | string | number): I | null {
    return this[engine].itemOf(this[engine].records.find([record])[0] ?? null) as I | null;
  }

  // Rows: the items in the order shown

  rowCount(): number {
    this[engine].settle();
    return this[engine].rowCount;
  }

  itemAtRow(row: number): I | null {
    this[engine].settle();
    return this[engine].itemOf(this[engine].nodeAt(row)) as I | null;
  }

  /** -1 for an item that is hidden, filtered out, in a closed branch or in another view. */
  rowOf(item: I | null): number {
    this[engine].settle();
    return this[engine].rowOf(this[engine].nodeOf(item));
  }

  /** The records of rows `start` up to `end`. A source is asked for those that are not in memory. */
  loadRows(start: number, end: number, signal?: AbortSignal): Promise<T[]> {
    this[engine].settle();
    return this[engine].records.load(
      [{ start: expectCount('start', start), end: expectCount('end', end) }],
      signal,
    );
  }

  // Sorting and filtering

  sortKeys(): SortKeyRequest[] {
    return this[engine].query.sortKeys;
  }

  /** Sorts by several columns, the most significant first. None restores the order given. */
  setSortKeys(keys: readonly SortKeyRequest[]): void {
    this[engine].query.setSortKeys(keys, (key) => this[engine].layout.columnFor(key));
  }

  filter(): Filter<T> {
    return this[engine].query.filter;
  }

  /**
   * Shows only the matches and their ancestors. Text matches where each of its words occurs in a
   * column, whatever the case and accents. A function gets each record, or each constructed item.
   */
  setFilter(filter: Filter<T> | ((item: I) => boolean)): void {
    this[engine].query.setFilter(filter as Filter<T>);
  }

  /** Lays out and paints everything again in the next frame. */
  triggerUpdate(): void {
    this[engine].triggerUpdate();
  }

  #branchUnder(parent: unknown): Branch<T> {
    const { tree, records } = this[engine];
    if (parent === null) return tree.root;
    const [place] = records.find([parent]);
    if (!place) refuse('parent', 'a record in this view', parent);
    return tree.childrenOf(place.branch.node(place.slot));
  }
}
