import { ALIGNMENTS, type Alignment, type Content, type Pixmap } from '../core/content.js';
import type { SignalNames } from '../core/emitter.js';
import { expectNumber, expectOneOf, expectSize } from '../core/expect.js';
import type { Rect } from '../core/geometry.js';
import type { SortOrder } from '../core/sort/order.js';
import { beforePaint, signalNames } from '../core/widget.js';
import type { PageSignals } from '../dataview/notices.js';
import { engine } from '../dataview/model-view.js';
import { ItemView } from '../facades/item-view.js';
import { Checks, type Checkable } from '../features/checks/checks.js';
import type { CheckState } from '../features/checks/propagation.js';
import { Filtering } from '../features/filtering/filtering.js';
import { Grouping } from '../features/grouping/grouping.js';
import { Details, type DetailSignals, type RenderDetail } from '../features/details/details.js';
import { DataParts, type RowParts } from '../features/data-parts/data-parts.js';
import {
  readSelection,
  type SelectionReading,
} from '../features/selection-boxes/read-selection.js';
import { SelectionBoxes } from '../features/selection-boxes/selection-boxes.js';
import { ColumnTotals } from '../features/totals/totals.js';
import type { Totals } from '../model/aggregate.js';
import { listViewFeatures } from '../features/lists.js';
import type { Header } from '../header/header.js';
import { findItem, type FindOptions } from '../itemview/find-item.js';
import { Item, treeNode, wrapperFor } from '../itemview/item.js';
import type { ItemViewSignals } from '../itemview/signals.js';
import type { ColumnDefinition } from '../model/column.js';
import type { RecordOrId } from '../model/source.js';
import { moveNodes } from '../model/tree/structure.js';
import { Walk } from '../model/tree/walk.js';
import { setAllOpen } from './branches.js';
import type { WidthMode } from './columns.js';
import {
  dropColumn,
  expectItem,
  itemAtPosition,
  itemFor,
  ListViewItem,
  navigable,
} from './item.js';
import { ListLayout } from './layout.js';
import { showSort, type ColumnResizeMode } from './list-header.js';

export interface ListViewSignals<T = unknown>
  extends ItemViewSignals<T, ListViewItem<T>>, PageSignals, DetailSignals<T> {
  /** A branch was opened. */
  expanded: { item: ListViewItem<T> };
  /** A branch was closed. */
  collapsed: { item: ListViewItem<T> };
  /** An item was checked or unchecked. It comes once, after its descendants and ancestors have followed. */
  checkChanged: { item: ListViewItem<T>; state: CheckState };
}

export const layout = Symbol('layout');

/** A list or tree with columns, of records, of constructed items or from a source. */
export class ListView<T = unknown> extends ItemView<T, ListViewItem<T>, ListViewSignals<T>> {
  readonly [layout]: ListLayout<T>;

  constructor() {
    super();
    this[layout] = new ListLayout<T>(this[engine], wrapperFor(ListViewItem<T>));
    this[engine].assemble(this[layout], listViewFeatures<T>());
  }

  // Columns. A column keeps its number when the user moves it. One that does not exist is ignored.

  header(): Header {
    this[engine].sync();
    return this[layout].header;
  }

  columns(): number {
    return this[layout].columns.length;
  }

  columnDefinitions(): ColumnDefinition<T>[] {
    return this[layout].columns.map((column) => column.definition);
  }

  /** With none, the columns are inferred from the records. */
  setColumns(definitions: readonly ColumnDefinition<T>[]): void {
    this[layout].listColumns.follow(() => this[engine].model.defineColumns(definitions));
  }

  /** Returns the column's number. A negative width makes it as wide as its widest item. */
  addColumn(label: string, width = -1, icon: Pixmap | null = null): number {
    return this[layout].listColumns.add(String(label), expectNumber('width', width), icon);
  }

  removeColumn(column: number): void {
    if (!this[layout].columns[column]) return;
    const { tree } = this[engine];
    tree.arranger.finish();
    for (const branch of tree.branches(tree.root)) {
      for (const { item } of branch.nodes.values())
        (item as ListViewItem<T> | undefined)?.[dropColumn](column);
    }
    this[layout].listColumns.remove(column);
  }

  columnText(column: number): string | null {
    return this[layout].header.label(column);
  }

  setColumnText(column: number, label: string, icon?: Pixmap | null): void {
    this[layout].header.setLabel(column, label, -1, icon);
    this[layout].fitter.resample();
  }

  /** Zero for a hidden column. */
  columnWidth(column: number): number {
    return this.header().sectionSize(column);
  }

  /** A column in `maximum` mode may still grow afterwards. */
  setColumnWidth(column: number, width: number): void {
    this.header().resizeSection(column, expectSize('width', width));
    this[layout].listColumns.amend(column, { isAutomatic: false });
  }

  columnWidthMode(column: number): WidthMode {
    return this[layout].listColumns.settingsAt(column)?.widthMode ?? 'manual';
  }

  setColumnWidthMode(column: number, mode: WidthMode): void {
    this[engine].sync();
    this[layout].listColumns.setWidthMode(column, mode);
    this[layout].fitter.resample();
    this.triggerUpdate();
  }

  columnAlignment(column: number): Alignment {
    return this[layout].listColumns.alignmentAt(column);
  }

  setColumnAlignment(column: number, alignment: Alignment): void {
    expectOneOf('alignment', alignment, ALIGNMENTS);
    this[layout].listColumns.amend(column, { ownAlignment: alignment });
    this.triggerUpdate();
  }

  isColumnHidden(column: number): boolean {
    return this[layout].header.isSectionHidden(column);
  }

  hideColumn(column: number): void {
    this.#setColumnHidden(column, true);
  }

  showColumn(column: number): void {
    this.#setColumnHidden(column, false);
  }

  /** Fits a column to its label and items, or to a sample of them if they are many. */
  adjustColumn(column: number): void {
    if (!this[layout].columns[column]) return;
    this[engine].sync();
    this.setColumnWidth(column, this[layout].fitter.idealWidth(column));
  }

  resizeMode(): ColumnResizeMode {
    return this[layout].resizeMode;
  }

  /** Which columns stretch to fill the view's width. */
  setResizeMode(mode: ColumnResizeMode): void {
    this[layout].resizeMode = expectOneOf('resizeMode', mode, [
      'no-column',
      'all-columns',
      'last-column',
    ]);
    this[layout].header.setStretchEnabled(mode === 'all-columns');
  }

  isHeaderHidden(): boolean {
    return this[layout].header.isHidden();
  }

  setHeaderHidden(hidden: boolean): void {
    this[layout].header.setHidden(hidden);
  }

  // Items

  /** The number of top-level items. */
  childCount(): number {
    const { root, criteria, arranger } = this[engine].tree;
    return (criteria.filter || arranger.isBusy ? navigable(root) : root.natural).length;
  }

  firstChild(): ListViewItem<T> | null {
    return itemAtPosition(this[engine].tree.root, 0);
  }

  /** The last item in pre-order, even if its branch is closed. */
  lastItem(): ListViewItem<T> | null {
    const { tree } = this[engine];
    tree.settle();
    const walk = Walk.last(tree.criteria.filter ? 'shown' : 'all', tree);
    return walk && itemFor(walk.node());
  }

  currentItem(): ListViewItem<T> | null {
    const { current } = this[engine].selector;
    return current && itemFor(current);
  }

  /** Appends an item to the top level, taking it from wherever it is. */
  insertItem(item: ListViewItem<T>): void {
    moveNodes([expectItem(item)[treeNode]], this[engine].tree.root);
  }

  /** Removes an item. It keeps its children and can be inserted again. */
  takeItem(item: ListViewItem<T>): void {
    if (this[engine].nodeOf(item)) Item.prototype.destroy.call(item);
  }

  /** An item's y in the contents, or -1 if it has no row. */
  itemPos(item: ListViewItem<T> | null): number {
    const row = this.rowOf(item);
    return row < 0 ? -1 : this[layout].heights.axis.offsetOf(row);
  }

  /** Searches from the current item on, closed branches included. By default the text must be equal. */
  findItem(
    text: string,
    column = 0,
    options: FindOptions = { mode: 'exact', caseSensitive: true },
  ) {
    const node = findItem(this[engine], text, column, options);
    return node && itemFor(node);
  }

  isMultiSelection(): boolean {
    return this[engine].selector.isMultiple;
  }

  setMultiSelection(enable: boolean): void {
    if (!enable || !this.isMultiSelection()) this.setSelectionMode(enable ? 'multi' : 'single');
  }

  // Branches

  childrenKey(): string {
    return this[engine].model.childrenKey;
  }

  /** The property in which a record has its children. With an empty one there is no tree. */
  setChildrenKey(key: string): void {
    this[engine].model.setChildrenKey(key);
  }

  parentKey(): string {
    return this[engine].model.parentage.key;
  }

  /** The property in which a flat record has its parent's id. An orphan or a circle throws. */
  setParentKey(key: string): void {
    this[engine].change(() => this[engine].model.setParentKey(key));
  }

  isOpen(item: ListViewItem<T> | null): boolean {
    return item?.isOpen() ?? false;
  }

  /** Does nothing to an item that is not expandable. */
  setOpen(item: ListViewItem<T> | null, open: boolean): void {
    const node = this[engine].nodeOf(item);
    if (node && node.open !== open && this[engine].tree.isExpandable(node)) item!.setOpen(open);
  }

  /** Opens everything, or everything at and below an item. Of a source, it opens what is loaded. */
  expandAll(item: ListViewItem<T> | null = null): void {
    setAllOpen(this[engine], this[engine].nodeOf(item), true);
    this[layout].fitter.resample();
  }

  collapseAll(item: ListViewItem<T> | null = null): void {
    setAllOpen(this[engine], this[engine].nodeOf(item), false);
  }

  // Sorting and grouping

  /**
   * A column of -1 restores the order given, and stops header clicks from sorting.
   * One that does not exist yet sorts once it does.
   */
  setSorting(column: number, ascending = true): void {
    this[layout].sortBy(expectNumber('column', column), Boolean(ascending));
  }

  /** -1 while the items are in the order given. */
  sortColumn(): number {
    const [first] = this[engine].model.query.sort;
    return this[layout].columns.findIndex((column) => column === first?.column);
  }

  sortOrder(): SortOrder {
    return this.sortKeys()[0]?.order ?? 'ascending';
  }

  /** Sorts again, as after records were changed in place. An unsorted view sorts by its first column. */
  sort(): void {
    if (this.sortColumn() >= 0) this[engine].model.query.resort();
    else if (this[layout].sortsOnClick) this.setSorting(0);
  }

  showSortIndicator(): boolean {
    return this[layout].showsSortIndicator;
  }

  setShowSortIndicator(show: boolean): void {
    this[layout].showsSortIndicator = show;
    showSort(this[layout]);
  }

  groupBy(): string | null {
    return this[engine].model.groupKeys;
  }

  /** Shows the records under a heading for each value of a column. Takes keys with commas between, or null. */
  setGroupBy(keys: string | null): void {
    this[engine].features.get(Grouping<T>).setKeys(keys);
  }

  /** The `aggregate` of each column that has one, by key, over `shownRecords()`. A source gives its own. */
  totals(): Totals {
    return this[engine].features.get(ColumnTotals<T>).overall();
  }

  isFilterable(): boolean {
    return this[engine].features.get(Filtering<T>).isOffered;
  }

  /** Gives each heading a button with which the user filters its column. */
  setFilterable(filterable: boolean): void {
    this[engine].features.get(Filtering<T>).isOffered = Boolean(filterable);
  }

  // Pages

  pageSize(): number {
    return this[engine].tree.pages.size;
  }

  /** Shows so many rows at a time, and a pager. Zero shows all. */
  setPageSize(size: number): void {
    this[engine].change(() => this[engine].tree.pages.setSize(size));
  }

  /** From 1. */
  page(): number {
    this[engine].settle();
    return this[engine].tree.pages.current;
  }

  /** A page past the last means the last. */
  setPage(page: number): void {
    this[engine].turnTo(page);
  }

  /** While a source has not given its count: the pages so far. */
  pageCount(): number {
    this[engine].settle();
    return this[engine].tree.pages.count;
  }

  // Selection boxes and styles

  hasSelectionBoxes(): boolean {
    return this[engine].features.get(SelectionBoxes<T>).areShown;
  }

  /** Gives each row and the header a box that mirrors the selection. */
  setSelectionBoxes(show: boolean): void {
    this[engine].features.get(SelectionBoxes<T>).areShown = Boolean(show);
  }

  /** The selected records, or after "Select all" those that are not. It need not load a whole source. */
  readSelection(signal?: AbortSignal): Promise<SelectionReading<T>> {
    return readSelection(this[engine], signal);
  }

  rowParts(): RowParts<T> | null {
    return this[engine].features.get(DataParts<T>).ofRows;
  }

  /** The function gives further part names for the row of a record. */
  setRowParts(parts: RowParts<T> | null): void {
    this[engine].features.get(DataParts<T>).ofRows = parts;
  }

  // Detail panels

  renderDetail(): RenderDetail<T> | null {
    return this[engine].features.get(Details<T>).render;
  }

  /** Gives each record a button that opens a panel under its row, with what the function returns. */
  setRenderDetail(render: RenderDetail<T> | null): void {
    this[engine].features.get(Details<T>).render = render;
  }

  /** Takes a record or its id. */
  isDetailOpen(record: T | string | number): boolean {
    return this[engine].features.get(Details<T>).isOpen(record);
  }

  setDetailOpen(record: T | string | number, open: boolean): void {
    this[engine].features.get(Details<T>).setOpen(record, open);
  }

  // Check boxes on records

  checkable(): Checkable {
    return this.#checks.mode;
  }

  setCheckable(mode: Checkable): void {
    this.#checks.mode = mode;
  }

  /** Those that are fully checked, in the order of the view. */
  checkedRecords(): T[] {
    return this.#checks.records();
  }

  setCheckedRecords(records: readonly RecordOrId<T>[]): void {
    this.#checks.setRecords(records);
  }

  // Appearance

  rowHeight(): number {
    return this[layout].heights.axis.defaultSize;
  }

  /** The element sets this from `--coll-row-height`. */
  setRowHeight(height: number): void {
    if (expectSize('rowHeight', height, 1) === this.rowHeight()) return;
    this[engine].anchor.capture();
    this[layout].heights.setDefault(height);
    this.triggerUpdate();
  }

  headerHeight(): number {
    return this[layout].headerHeight;
  }

  /** The element sets this from `--coll-header-height`. */
  setHeaderHeight(height: number): void {
    if (height !== this.headerHeight())
      this.#restyle({ headerHeight: expectSize('headerHeight', height) });
  }

  treeStepSize(): number {
    return this[layout].treeStep;
  }

  setTreeStepSize(size: number): void {
    this.#restyle({ treeStep: expectSize('treeStepSize', size) });
  }

  itemMargin(): number {
    return this[layout].itemMargin;
  }

  setItemMargin(margin: number): void {
    this.#restyle({ itemMargin: expectSize('itemMargin', margin) });
  }

  rootIsDecorated(): boolean {
    return this[layout].rootIsDecorated;
  }

  /** Whether top-level items have expanders too. */
  setRootIsDecorated(rootIsDecorated: boolean): void {
    this.#restyle({ rootIsDecorated });
  }

  allColumnsShowFocus(): boolean {
    return this[layout].allColumnsShowFocus;
  }

  /** Whether selection and focus cover the whole row, or the first column alone. */
  setAllColumnsShowFocus(allColumnsShowFocus: boolean): void {
    this.#restyle({ allColumnsShowFocus });
  }

  stickyAncestors(): boolean {
    return this[layout].sticksAncestors;
  }

  /** Whether the ancestors of the top row stay in view above it. */
  setStickyAncestors(sticksAncestors: boolean): void {
    this.#restyle({ sticksAncestors });
  }

  /** What to show in the part of the viewport below the last row. */
  paintEmptyArea(_rect: Rect): Content {
    return null;
  }

  get #checks(): Checks<T> {
    return this[engine].features.get(Checks<T>);
  }

  #setColumnHidden(column: number, hidden: boolean): void {
    const key = this[layout].columns[column]?.key;
    this[engine].sync();
    if (key !== undefined) this[layout].listColumns.setHidden(key, hidden);
  }

  #restyle(settings: Partial<ListLayout<T>>): void {
    Object.assign(this[layout], settings).fitter.resample();
    this.triggerUpdate();
  }

  override [beforePaint](): void {
    super[beforePaint]();
    this[layout].fitter.fitVisible();
  }

  override [signalNames](): SignalNames<ListViewSignals> {
    return {
      ...super[signalNames](),
      expanded: 0,
      collapsed: 0,
      checkChanged: 0,
      pageChanged: 0,
      detailToggled: 0,
    };
  }
}
