import type { ColumnDefinition } from '../core/column.js';
import { expectArray, expectCount, refuse } from '../core/expect.js';
import type { Point, Range, Rect } from '../core/geometry.js';
import { intersects, translated } from '../core/geometry.js';
import type { DragInput, KeyInput, MouseInput } from '../core/input.js';
import { Locale } from '../core/locale.js';
import type { Branch } from '../core/model/branch.js';
import type { Filter, SortKeyRequest, Source } from '../core/model/source.js';
import { beforePaint, hostChanged, syncLayout } from '../core/widget.js';
import { pointerCancelled, ScrollView } from '../scrollview/scroll-view.js';
import { selectionAsText } from './copy.js';
import { Engine } from './engine.js';
import type { Item } from './item.js';
import type { SelectionMode } from './selector.js';
import type { ItemViewSignals } from './signals.js';

export const engine = Symbol('engine');

export interface InsertOptions<T> {
  /** The record, or its id, to insert under. The top level if absent. */
  parent?: T | string | number | null;
  /** The sibling, or its id, to insert before. Last if absent. */
  before?: T | string | number | null;
}

/** What ListView, IconView and ListBox have in common: data, selection, filtering and input. */
export abstract class ItemView<
  T,
  I extends Item<T>,
  Signals extends ItemViewSignals<T, I> = ItemViewSignals<T, I>,
> extends ScrollView<Signals> {
  readonly [engine]: Engine<T> = new Engine<T>(this);
  #showToolTips = true;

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
    return this[engine].records.list(this.#branchUnder(parent));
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

  // Geometry

  /** The item at a point of the viewport. */
  itemAt(point: Point): I | null {
    this[engine].settle();
    const hit = this[engine].layout.hitTest(this.viewportToContents(point));
    return hit && this.itemAtRow(hit.row);
  }

  /** Where an item is in the viewport, or null if none of it shows. */
  itemRect(item: I | null): Rect | null {
    const row = this.rowOf(item);
    if (row < 0) return null;
    const rect = translated(
      this[engine].layout.rectOfRow(row),
      -this.contentsX(),
      -this.contentsY(),
    );
    const viewport = { x: 0, y: 0, width: this.visibleWidth(), height: this.visibleHeight() };
    return intersects(rect, viewport) ? rect : null;
  }

  /** Scrolls to an item, opening its ancestors if need be. */
  ensureItemVisible(item: I | null): void {
    const node = this[engine].nodeOf(item);
    this[engine].settle();
    if (node) this[engine].reveal(node);
  }

  repaintItem(item: I | null): void {
    if (this[engine].nodeOf(item)) item!.repaint();
  }

  /** Lays out and paints everything again in the next frame. */
  triggerUpdate(): void {
    this[engine].triggerUpdate();
  }

  showToolTips(): boolean {
    return this.#showToolTips;
  }

  /** Whether text that is cut off gets a tooltip. */
  setShowToolTips(show: boolean): void {
    this.#showToolTips = show;
  }

  // Selection

  selectionMode(): SelectionMode {
    return this[engine].selector.mode;
  }

  setSelectionMode(mode: SelectionMode): void {
    this[engine].selector.mode = mode;
  }

  isSelected(item: I | null): boolean {
    const node = this[engine].nodeOf(item);
    return node !== null && this[engine].selector.has(node);
  }

  /** In `single` mode, selecting an item also unselects the other and makes this one current. */
  setSelected(item: I | null, selected: boolean): void {
    const node = this[engine].nodeOf(item);
    if (node) this[engine].selector.setSelected(node, selected);
  }

  /** Null unless the mode is `single`. */
  selectedItem(): I | null {
    return this[engine].itemOf(this[engine].selector.single()) as I | null;
  }

  /** In the order of the view. Rows that a source has not sent are left out. */
  selectedItems(): I[] {
    this[engine].settle();
    return this[engine].selector.set.places().map((place) => this[engine].itemOf(place) as I);
  }

  selectedRecords(): T[] {
    this[engine].settle();
    return this[engine].records.selected();
  }

  /** Takes records, ids or items. */
  setSelectedRecords(records: readonly T[]): void {
    this[engine].records.select(records);
  }

  /** The selection as ranges of rows, those that are not loaded included. */
  selectedRanges(): Range[] {
    this[engine].settle();
    return this[engine].selector.set.rowRanges();
  }

  /** Infinite after selecting all of a source that has not said how many rows it has. */
  selectedCount(): number {
    return this[engine].selector.set.count();
  }

  clearSelection(): void {
    this[engine].selector.clear();
  }

  /** Takes what the filter lets through. In `single` mode it acts on the current item alone. */
  selectAll(select = true): void {
    const { selector } = this[engine];
    this[engine].settle();
    if (!selector.isMultiple)
      return selector.current ? selector.setSelected(selector.current, select) : undefined;
    if (select) selector.selectAll();
    else selector.clear();
  }

  /** Does nothing unless the mode is `multi` or `extended`. */
  invertSelection(): void {
    this[engine].settle();
    if (this[engine].selector.isMultiple) this[engine].selector.invert();
  }

  setCurrentItem(item: I | null): void {
    const node = this[engine].nodeOf(item);
    if (item && !node?.isEnabled) return;
    if (node !== this[engine].selector.current) this[engine].selector.endStretch();
    this[engine].selector.setCurrent(node);
  }

  /** The selected rows as tab-separated text; a promise if they are many, or a source has to send some. */
  copyText(): string | Promise<string> {
    return selectionAsText(this[engine]);
  }

  // Sorting, filtering and finding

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

  /** Marks the words of `text` wherever they occur, without filtering. */
  setHighlight(text: string | null): void {
    this[engine].finder.setHighlight(text);
  }

  /** Goes to the next item with the words of `text`, or else with those that are marked. */
  findNext(text?: string): I | null {
    return this.#goToMatch(1, text);
  }

  findPrevious(text?: string): I | null {
    return this.#goToMatch(-1, text);
  }

  // Renaming

  isRenaming(): boolean {
    return this[engine].renamer.active !== null;
  }

  /** Ends the edit with `text`, or with what the editor holds. Returns false if that was refused. */
  commitRename(text?: string): boolean {
    const { renamer } = this[engine];
    const { active } = renamer;
    if (!active || text === undefined) return renamer.commit();
    const { read } = active;
    active.read = () => ({ text });
    const committed = renamer.commit();
    active.read = read;
    return committed;
  }

  cancelRename(): void {
    this[engine].renamer.cancel();
  }

  /** Why the open editor's draft was refused. */
  renameProblem(): string | null {
    return this[engine].renamer.active?.problem ?? null;
  }

  // Dragging

  itemsMovable(): boolean {
    return this[engine].dragger.itemsMovable;
  }

  /** Lets the user drag every item that does not say otherwise. */
  setItemsMovable(movable: boolean): void {
    this[engine].dragger.itemsMovable = movable;
  }

  acceptDrops(): boolean {
    return this[engine].dragger.acceptsDrops;
  }

  /** Lets the user drop things from elsewhere: items of other views, files or text. */
  setAcceptDrops(accept: boolean): void {
    this[engine].dragger.acceptsDrops = accept;
  }

  // Input

  override contentsMousePressEvent(event: MouseInput): void {
    this[engine].mouse.press(event);
  }

  override contentsMouseMoveEvent(event: MouseInput): void {
    this[engine].mouse.move(event);
  }

  override contentsMouseReleaseEvent(event: MouseInput): void {
    this[engine].mouse.release(event);
  }

  override contentsMouseDoubleClickEvent(event: MouseInput): void {
    this[engine].mouse.doubleClick(event);
  }

  override contentsContextMenuEvent(event: Partial<MouseInput>): void {
    this[engine].mouse.contextMenu(event);
  }

  override contentsDragEnterEvent(event: DragInput): void {
    this[engine].dragger.over(event);
  }

  override contentsDragMoveEvent(event: DragInput): void {
    this[engine].dragger.over(event);
  }

  override contentsDragLeaveEvent(_event: DragInput): void {
    this[engine].dragger.leave();
  }

  override contentsDropEvent(event: DragInput): void {
    this[engine].dragger.drop(event);
  }

  override keyPressEvent(event: KeyInput): void {
    if (this[engine].keyboard.press(event)) event.preventDefault?.();
    else super.keyPressEvent(event);
  }

  override updateScrollBars(): void {
    this[engine].invalidateLayout();
    super.updateScrollBars();
  }

  override resize(width: number, height: number): void {
    if (width !== this.width() || height !== this.height()) this[engine].layout.willResize?.();
    super.resize(width, height);
    this[engine].revealAwaited();
  }

  override [pointerCancelled](): void {
    this[engine].mouse.cancel();
  }

  override [syncLayout](): void {
    this[engine].sync();
  }

  override [beforePaint](): void {
    this[engine].sync();
    this[engine].demandRows();
  }

  override [hostChanged](attached: boolean): void {
    this[engine].suspended = !attached;
    if (attached) this[engine].layout.remeasure?.();
    else this[engine].tree.loader?.abort();
    this[engine].renamer.callOffPending();
    this.triggerUpdate();
  }

  #goToMatch(direction: 1 | -1, text: string | undefined): I | null {
    if (text !== undefined) this.setHighlight(text);
    const { finder, keyboard } = this[engine];
    this[engine].settle();
    const search = finder.forMatch(direction);
    const node = search && finder.search(search);
    if (node) keyboard.goTo(node);
    return this[engine].itemOf(node) as I | null;
  }

  #branchUnder(parent: unknown): Branch<T> {
    const { tree, records } = this[engine];
    if (parent === null) return tree.root;
    const [place] = records.find([parent]);
    if (!place) refuse('parent', 'a record in this view', parent);
    return tree.childrenOf(place.branch.node(place.slot));
  }
}
