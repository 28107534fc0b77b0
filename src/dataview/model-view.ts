import { expectArray, expectCount, refuse } from '../core/expect.js';
import type { ColumnDefinition } from '../model/column.js';
import type { RowModel } from '../model/row-model.js';
import type { SavedState, SaveOptions } from '../model/saved-state.js';
import type { Save } from '../model/saves.js';
import { shownRecords } from '../model/shown-records.js';
import type {
  Filter,
  GroupingSource,
  RecordOrId,
  SortKeyRequest,
  Source,
} from '../model/source.js';
import type { Condition } from '../model/where/condition.js';
import type { Branch } from '../model/tree/branch.js';
import { isShown } from '../model/tree/rows.js';
import { ScrollView, type ScrollViewSignals } from '../scrollview/scroll-view.js';
import type { ViewEngine } from './view-engine.js';

/** Members that only the library uses are keyed by symbols, so a subclass cannot collide with them. */
export const engine = Symbol('engine');

export interface InsertOptions<T> {
  /** The record, or its id, to insert under. The top level if absent. */
  parent?: T | string | number | null;
  /** The sibling, or its id, to insert before. Last if absent. */
  before?: T | string | number | null;
}

/** The public face of the model, which is the same on the list view, icon view, list box and table. */
export abstract class ModelView<T, Signals extends ScrollViewSignals> extends ScrollView<Signals> {
  abstract readonly [engine]: ViewEngine<T>;
  #showToolTips = true;

  // Data

  abstract columnDefinitions(): readonly ColumnDefinition<T>[];
  abstract setColumns(definitions: readonly ColumnDefinition<T>[]): void;
  abstract selectedRecords(): T[];
  abstract setSelectedRecords(records: readonly RecordOrId<T>[]): void;

  /** The array that was last given to `setItems`. Edits go to its records, but never to itself. */
  items(): readonly T[] {
    return this.#model.items;
  }

  /** Shows records. What the user has selected, opened or begun to edit stays with its record. */
  setItems(items: readonly T[]): void {
    this[engine].change(() => this.#model.setItems(items));
  }

  /** If this is the array on show and its records seem to be the same, repaints and returns true. */
  refreshItems(items: readonly T[]): boolean {
    const isSame = this.#model.isShowing(items);
    if (!isSame) return false;
    this.#model.doubtValues();
    this[engine].redraw();
    return true;
  }

  source(): Source<T> | null {
    return this.#model.source;
  }

  setSource(source: Source<T> | GroupingSource<T> | null): void {
    if (source !== null) this[engine].change(() => this.#model.setSource(source as Source<T>));
    else if (this.source()) this[engine].change(() => this.#model.setItems([]));
  }

  /** Fetches the source's rows afresh. */
  reload(): void {
    this[engine].change(() => this.#model.reload());
  }

  /** Asks again for the pages that failed. */
  retry(): void {
    this[engine].retry();
  }

  /** Whether rows are being fetched, sorted, filtered, searched or written to. */
  isBusy(): boolean {
    return this[engine].isBusy;
  }

  idKey(): string {
    return this.#model.tree.idKey;
  }

  setIdKey(key: string): void {
    this.#model.setIdKey(key);
  }

  locale(): string | undefined {
    return this.#model.columns.locale.tag;
  }

  /** The language in which numbers are written and read, and text is sorted. */
  setLocale(tag: string | undefined): void {
    if ((tag || undefined) === this.locale()) return;
    this[engine].change(() => this.#model.setLocale(tag));
    this[engine].repaintAll();
  }

  /** The records at the top, or under a parent, as they stand after live changes and moves. */
  records(parent: InsertOptions<T>['parent'] = null): T[] {
    return this[engine].recordsIn(this.#branchUnder(parent));
  }

  insertRecords(
    records: readonly T[],
    { parent = null, before = null }: InsertOptions<T> = {},
  ): void {
    expectArray('records', records);
    this[engine].change(() => {
      this.#model.groups.finish();
      const branch = this.#branchUnder(parent);
      const [next] = before === null ? [] : this[engine].placesFor([before]);
      const isSibling = next && (next.branch === branch || this.#model.isGrouped);
      if (before !== null && !isSibling) refuse('before', 'a record under that parent', before);
      this.#model.insert(records, branch, next?.branch === branch ? next.slot : -1);
    });
  }

  /** Takes changed records, or new ones with the same ids. Returns how many it found. */
  updateRecords(records: readonly T[]): number {
    expectArray('records', records);
    return this[engine].change(() => this.#model.update(records), { isFrequent: true });
  }

  /** Takes records or their ids. Returns how many it found. */
  removeRecords(records: readonly (T | string | number)[]): number {
    expectArray('records', records);
    return this[engine].change(() => {
      this.#model.groups.finish();
      return this.#model.remove(records);
    });
  }

  /** The records of rows `start` up to `end`. A source is asked for those that are not in memory. */
  loadRows(start: number, end: number, signal?: AbortSignal): Promise<T[]> {
    this[engine].settle();
    const rows = { start: expectCount('start', start), end: expectCount('end', end) };
    return this.#model.load([rows], signal);
  }

  /** The record that has the keyboard, if one has. */
  currentRecord(): T | undefined {
    this[engine].settle();
    return this[engine].current?.record;
  }

  /** Gives the keyboard to a record, or to the one with this id, and scrolls to it. */
  setCurrentRecord(record: T | string | number): void {
    this[engine].settle();
    const [place] = this[engine].placesFor([record]);
    if (place && isShown(place)) this[engine].setCurrent(place.branch.node(place.slot));
  }

  // Sorting and filtering

  sortKeys(): SortKeyRequest[] {
    return this[engine].sorting.keys;
  }

  /**
   * Sorts by several columns, the most significant first. With none, an item view goes back to the
   * order given, and a table leaves its rows as they stand.
   */
  setSortKeys(keys: readonly SortKeyRequest[]): void {
    this[engine].sorting.setKeys(keys);
  }

  filter(): Filter<T> {
    return this.#model.query.filter;
  }

  /**
   * Shows only the matches and their ancestors. Text matches where each of its words occurs in a
   * column, whatever the case and accents. A function gets each record.
   */
  setFilter(filter: Filter<T>): void {
    this[engine].ask(() => this.#model.query.setFilter(filter));
  }

  where(): Condition | null {
    return this.#model.query.where;
  }

  /** Shows only what meets a condition, and the filter too. A bad one throws, and changes nothing. */
  setWhere(where: Condition | null): void {
    this[engine].ask(() => this.#model.query.setWhere(where));
  }

  /** What passes the filter and `where`, in the order shown, each once. Of a source, what is loaded. */
  shownRecords(): T[] {
    this[engine].settleAll();
    return shownRecords(this.#model);
  }

  // Saving edits

  save(): Save<T> | null {
    return this.#model.saves.save;
  }

  /** With a function, the view writes into no record, and calls that once for each gesture instead. */
  setSave(save: Save<T> | null): void {
    this.#model.setSave(save ?? null);
  }

  /** Saves the values that have failed again, in one call. */
  retryFailedEdits(): void {
    this[engine].retryFailedEdits();
  }

  /** Forgets the values that could not be saved. */
  discardFailedEdits(): void {
    this.#model.saves.discardAll();
  }

  // History and saved state

  abstract undo(): boolean;
  abstract redo(): boolean;

  isUndoAvailable(): boolean {
    return this.#model.history.has('undo');
  }

  isRedoAvailable(): boolean {
    return this.#model.history.has('redo');
  }

  clearHistory(): void {
    this.#model.history.clear();
  }

  /** The columns' order, widths and visibility, the sort and the grouping, as JSON data. */
  saveState(options: SaveOptions = {}): SavedState {
    return this[engine].state.save(options);
  }

  /**
   * Takes what any view has saved, or its JSON. If there are no columns yet, it is applied when
   * they come. A state that is not valid throws, and changes nothing.
   */
  restoreState(state: SavedState | string): void {
    this[engine].ask(() => this[engine].state.restore(state));
  }

  showToolTips(): boolean {
    return this.#showToolTips;
  }

  /** Whether text that is cut off gets a tooltip. */
  setShowToolTips(show: boolean): void {
    this.#showToolTips = show;
  }

  get #model(): RowModel<T> {
    return this[engine].model;
  }

  #branchUnder(parent: unknown): Branch<T> {
    const { tree } = this.#model;
    if (parent === null) return tree.root;
    const [place] = this[engine].placesFor([parent]);
    if (!place) refuse('parent', 'a record in this view', parent);
    return tree.childrenOf(place.branch.node(place.slot));
  }
}
