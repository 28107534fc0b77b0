import type { Content, Pixmap } from '../core/content.js';
import type { SignalNames } from '../core/emitter.js';
import { expectArray, expectCount, expectOneOf, expectSize, refuse } from '../core/expect.js';
import type { Rect } from '../core/geometry.js';
import type { KeyInput, MouseInput } from '../core/input.js';
import { RangeSet } from '../core/range-set.js';
import { beforePaint, hostChanged, syncLayout, signalNames } from '../core/widget.js';
import { engine, ModelView, type InsertOptions } from '../dataview/model-view.js';
import { Filtering } from '../features/filtering/filtering.js';
import { Grouping } from '../features/grouping/grouping.js';
import { DataParts, type RowParts } from '../features/data-parts/data-parts.js';
import {
  readSelection,
  type SelectionReading,
} from '../features/selection-boxes/read-selection.js';
import { SelectionBoxes } from '../features/selection-boxes/selection-boxes.js';
import { ColumnTotals } from '../features/totals/totals.js';
import type { Totals } from '../model/aggregate.js';
import { Find } from '../features/find/find.js';
import type { Header } from '../header/header.js';
import { expectColumns, type ColumnDefinition } from '../model/column.js';
import type { GroupingSource, RecordOrId, Source } from '../model/source.js';
import { hasExpander } from '../model/tree/rows.js';
import { pointerCancelled } from '../scrollview/scroll-view.js';
import { blockOf, isSameBlock, isSameCell, type Axis, type Cell } from './block.js';
import { toText } from './clipboard/text.js';
import { selectionToCopy } from './clipboard/copy.js';
import type { EditorWidget } from './editors.js';
import { TableEngine } from './engine.js';
import { cellId } from './internals.js';
import { TableItem } from './item.js';
import type { Lines } from './lines.js';
import { paste } from './clipboard/paste.js';
import { blockOfSelection, selectionOf, TableSelection } from './selection.js';
import { SELECTION_MODES, type TableSelectionMode } from './selector.js';
import type { TableSignals, WriteReport } from './signals.js';

/**
 * An editable grid of cells. Its contents are items, or records, or whatever a subclass's `text`
 * returns. An empty cell takes no memory.
 *
 * A row or column that does not exist reads as empty, and changing it does nothing.
 */
export class Table<T = unknown> extends ModelView<T, TableSignals<T>> {
  readonly [engine]: TableEngine<T>;

  constructor(numRows = 10, numCols = 10) {
    super();
    const size = { row: expectCount('numRows', numRows), col: expectCount('numCols', numCols) };
    this[engine] = new TableEngine<T>(this, Table.prototype, size);
  }

  // Records

  columnDefinitions(): readonly ColumnDefinition<T>[] {
    return this[engine].model.columns.given;
  }

  /** Makes this a table of records. With an empty list, the columns are inferred from them. */
  setColumns(columns: readonly ColumnDefinition<T>[]): void {
    const { model, records } = this[engine];
    expectColumns(columns);
    if (!records.isPresent) this.setItems([]);
    this[engine].change(() => this[engine].columns.follow(model.defineColumns(columns)));
  }

  override setSource(source: Source<T> | GroupingSource<T> | null): void {
    super.setSource(source);
    if (source) this[engine].editing.cancel();
  }

  override setLocale(tag: string | undefined): void {
    const before = this.locale();
    super.setLocale(tag);
    if (this.locale() !== before) this[engine].sorter.localeChanged();
  }

  /** Makes this a table of records, if it is not one yet. */
  override insertRecords(records: readonly T[], options: InsertOptions<T> = {}): void {
    const { parent = null } = options;
    expectArray('records', records);
    if (parent !== null && this[engine].tree.isFlat)
      refuse('parent', 'null without childrenKey', parent);
    if (!this[engine].records.isPresent) this.setItems([]);
    super.insertRecords(records, options);
  }

  /** Undefined for a row that has none, or is not loaded. */
  record(row: number): T | undefined {
    return this.#settled.records.at(row);
  }

  /** Makes the record for a row that is inserted, or added by a paste. */
  createRecord(): T {
    return (Array.isArray(this.items()[0]) ? [] : {}) as T;
  }

  // Groups, totals and filters

  groupBy(): string | null {
    return this[engine].model.groupKeys;
  }

  /** Shows the records under a heading for each value of a column. Takes keys with commas between, or null. */
  setGroupBy(keys: string | null): void {
    this[engine].features.get(Grouping<T>).setKeys(keys);
  }

  /** The group that a row is the heading of, or null. Its value is null for the records that have none. */
  rowGroup(row: number): { value: unknown; label: string } | null {
    const heading = this.#settled.records.headingAt(row)?.heading;
    return heading ? { value: heading.value, label: heading.label } : null;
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

  // Trees

  childrenKey(): string {
    return this[engine].model.childrenKey;
  }

  /** The property in which a record has its children. While it is empty, the table is flat. */
  setChildrenKey(key: string): void {
    this[engine].change(() => this[engine].model.setChildrenKey(key));
  }

  parentKey(): string {
    return this[engine].model.parentage.key;
  }

  /** The property in which a flat record has its parent's id. An orphan or a circle throws. */
  setParentKey(key: string): void {
    this[engine].change(() => this[engine].model.setParentKey(key));
  }

  /** Zero for a row at the top level. */
  rowDepth(row: number): number {
    return this.#settled.records.placeAt(row)?.branch.depth ?? 0;
  }

  isRowOpen(row: number): boolean {
    const place = this.#settled.records.placeAt(row);
    return place !== null && hasExpander(place) && place.branch.peek(place.slot).open;
  }

  /** Does nothing to a row that has no children. */
  setRowOpen(row: number, open: boolean): void {
    const { records, branches } = this.#settled;
    branches.setOpen(records.nodeAt(row), Boolean(open));
  }

  /** Of a source, this opens what is loaded. */
  expandAll(): void {
    this.#settled.branches.setAllOpen(true);
  }

  collapseAll(): void {
    this.#settled.branches.setAllOpen(false);
  }

  // Finding

  /** Marks the words of `text` wherever they occur, without filtering. */
  setHighlight(text: string | null): void {
    this[engine].features.get(Find<T>).setHighlight(text);
  }

  /** Goes to the next record with the words of `text`, or else with those that are marked. */
  findNext(text?: string): { row: number; col: number } | null {
    return this.#goToMatch(1, text);
  }

  findPrevious(text?: string): { row: number; col: number } | null {
    return this.#goToMatch(-1, text);
  }

  // Number and order

  numRows(): number {
    return this.#rows.count;
  }

  numCols(): number {
    return this.#columns.count;
  }

  /** Adds or drops rows at the end. Unlike inserting and removing, this cannot be undone. */
  setNumRows(count: number): void {
    this.#settled.structure.setCount('row', expectCount('numRows', count));
  }

  setNumCols(count: number): void {
    this[engine].structure.setCount('col', expectCount('numCols', count));
  }

  /** Inserts empty rows before `row`, which may be `numRows()`. */
  insertRows(row: number, count = 1): void {
    const at = expectCount('row', row, 0, this.numRows());
    this.#settled.structure.insert('row', at, expectCount('count', count));
  }

  insertColumns(col: number, count = 1): void {
    const at = expectCount('col', col, 0, this.numCols());
    this.#settled.structure.insert('col', at, expectCount('count', count));
  }

  removeRow(row: number): void {
    this.removeRows([row]);
  }

  removeColumn(col: number): void {
    this.removeColumns([col]);
  }

  /** Removes several rows as one step to undo. */
  removeRows(rows: readonly number[]): void {
    this.#remove('row', expectArray('rows', rows));
  }

  removeColumns(cols: readonly number[]): void {
    this.#remove('col', expectArray('cols', cols));
  }

  /** Afterwards the row is at `to`, with its label and height. */
  moveRow(from: number, to: number): void {
    this.#settled.structure.move('row', from, to);
  }

  moveColumn(from: number, to: number): void {
    this.#settled.structure.move('col', from, to);
  }

  /** Exchanges the contents of two rows; with `swapHeader`, their labels and heights too. */
  swapRows(row1: number, row2: number, swapHeader = false): void {
    this.#settled.structure.swap('row', row1, row2, swapHeader);
  }

  swapColumns(col1: number, col2: number, swapHeader = false): void {
    this.#settled.structure.swap('col', col1, col2, swapHeader);
  }

  swapCells(row1: number, col1: number, row2: number, col2: number): void {
    this.#settled.swaps.swapCells({ row: row1, col: col1 }, { row: row2, col: col2 });
  }

  rowMovingEnabled(): boolean {
    return this[engine].lines.row.header.isMovingEnabled();
  }

  setRowMovingEnabled(enable: boolean): void {
    this[engine].lines.row.header.setMovingEnabled(enable);
  }

  columnMovingEnabled(): boolean {
    return this.#columns.header.isMovingEnabled();
  }

  setColumnMovingEnabled(enable: boolean): void {
    this.#columns.header.setMovingEnabled(enable);
  }

  /** Called when the user has dragged a row to another place. This moves it. */
  rowIndexChanged(_section: number, fromIndex: number, toIndex: number): void {
    this.moveRow(fromIndex, toIndex);
  }

  columnIndexChanged(_section: number, fromIndex: number, toIndex: number): void {
    this.moveColumn(fromIndex, toIndex);
  }

  // Geometry

  rowHeight(row: number): number {
    return this.#laidOut('row').sectionSize(row);
  }

  columnWidth(col: number): number {
    return this.#laidOut('col').sectionSize(col);
  }

  rowPos(row: number): number {
    return this.#laidOut('row').sectionPos(row);
  }

  columnPos(col: number): number {
    return this.#laidOut('col').sectionPos(col);
  }

  /** The row at a position in the contents, or -1. */
  rowAt(pos: number): number {
    return this.#laidOut('row').sectionAt(pos);
  }

  columnAt(pos: number): number {
    return this.#laidOut('col').sectionAt(pos);
  }

  /** In the contents. For a cell in a span, that of the whole span. */
  cellGeometry(row: number, col: number): Rect | null {
    const { layout, spans } = this.#settled;
    return this[engine].has({ row, col }) ? layout.rectOf(spans.blockAt({ row, col })) : null;
  }

  /** The cell's number, counting along the rows. */
  indexOf(row: number, col: number): number {
    return row * this.numCols() + col;
  }

  ensureCellVisible(row: number, col: number): void {
    if (this.#settled.has({ row, col })) this[engine].layout.reveal({ row, col });
  }

  setRowHeight(row: number, height: number): void {
    this.#rows.header.resizeSection(row, expectSize('height', height));
  }

  setColumnWidth(col: number, width: number): void {
    this.#columns.header.resizeSection(col, expectSize('width', width));
  }

  /** Called when a row has been given a height, by the user or the application. */
  rowHeightChanged(_row: number): void {
    this[engine].layout.invalidate();
  }

  columnWidthChanged(_col: number): void {
    this[engine].layout.invalidate();
  }

  defaultRowHeight(): number {
    return this[engine].lines.row.sizes.defaultSize;
  }

  setDefaultRowHeight(height: number): void {
    this[engine].lines.row.sizes.defaultSize = expectSize('height', height, 1);
    this[engine].lines.row.header.adjustHeaderSize();
  }

  defaultColumnWidth(): number {
    return this.#columns.sizes.defaultSize;
  }

  setDefaultColumnWidth(width: number): void {
    this.#columns.sizes.defaultSize = expectSize('width', width, 1);
    this.#columns.header.adjustHeaderSize();
  }

  /** Makes a row as high as its texts need. */
  adjustRow(row: number): void {
    if (this.#rows.has(row)) this.setRowHeight(row, this.#settled.fitter.idealHeight(row));
  }

  adjustColumn(col: number): void {
    if (this.#columns.has(col)) this.setColumnWidth(col, this.#settled.fitter.idealWidth(col));
  }

  isRowStretchable(row: number): boolean {
    return this.#rows.has(row) && this.#rows.header.isStretchEnabled(row);
  }

  /** Stretchable rows share the room that the others leave. */
  setRowStretchable(row: number, stretch: boolean): void {
    if (this.#rows.has(row)) this.#rows.header.setStretchEnabled(stretch, row);
  }

  isColumnStretchable(col: number): boolean {
    return this.#columns.has(col) && this.#columns.header.isStretchEnabled(col);
  }

  setColumnStretchable(col: number, stretch: boolean): void {
    if (this.#columns.has(col)) this.#columns.header.setStretchEnabled(stretch, col);
  }

  hideRow(row: number): void {
    this.#settled.structure.setHidden('row', row, true);
  }

  showRow(row: number): void {
    this.#settled.structure.setHidden('row', row, false);
  }

  isRowHidden(row: number): boolean {
    return this.#rows.header.isSectionHidden(row);
  }

  hideColumn(col: number): void {
    this[engine].structure.setHidden('col', col, true);
  }

  showColumn(col: number): void {
    this[engine].structure.setHidden('col', col, false);
  }

  isColumnHidden(col: number): boolean {
    return this.#columns.header.isSectionHidden(col);
  }

  frozenRows(): number {
    return this[engine].lines.row.header.frozenCount();
  }

  /** Keeps the first rows in place while the others scroll. */
  setFrozenRows(count: number): void {
    this[engine].lines.row.header.setFrozenCount(expectCount('frozenRows', count));
  }

  frozenColumns(): number {
    return this.#columns.header.frozenCount();
  }

  setFrozenColumns(count: number): void {
    this.#columns.header.setFrozenCount(expectCount('frozenColumns', count));
  }

  // Headers and grid

  horizontalHeader(): Header {
    return this.#laidOut('col');
  }

  verticalHeader(): Header {
    return this.#laidOut('row');
  }

  /** Labels the first rows. Labels beyond the last row are ignored. */
  setRowLabels(labels: readonly string[]): void {
    setLabels(this.#rows, labels);
  }

  setColumnLabels(labels: readonly string[]): void {
    setLabels(this.#columns, labels);
  }

  override leftMargin(): number {
    this[syncLayout]();
    return super.leftMargin();
  }

  /** The width of the row header, which otherwise follows its labels. */
  setLeftMargin(margin: number): void {
    this[engine].layout.rowHeaderWidth = expectSize('margin', margin);
    this[engine].layout.invalidate();
  }

  override topMargin(): number {
    this[syncLayout]();
    return super.topMargin();
  }

  /** The height of the column header. */
  setTopMargin(margin: number): void {
    this[engine].layout.headerHeight = expectSize('margin', margin);
    this[engine].layout.invalidate();
  }

  showGrid(): boolean {
    return this[engine].showsGrid;
  }

  setShowGrid(show: boolean): void {
    this[engine].showsGrid = show;
    this.update();
  }

  // Items

  /** Null for an empty cell. Every cell of a span has the same item. */
  item(row: number, col: number): TableItem<T> | null {
    return this.#settled.has({ row, col }) ? this[engine].cells.demandItem({ row, col }) : null;
  }

  setItem(row: number, col: number, item: TableItem<T>): void {
    const { cells, spans, editing, selector } = this.#settled;
    if (!(item instanceof TableItem)) refuse('item', 'a TableItem', item);
    if (!this[engine].has({ row, col })) return;
    cells.putItem(this[engine].claimId(spans.anchorOf({ row, col })), item);
    const opensItself = item.editType() === 'when-current';
    if (opensItself && isSameCell({ row, col }, selector.current)) editing.arrive();
  }

  /** Takes an item out of its cell. It can be put into another, also in another table. */
  takeItem(item: TableItem<T>): void {
    const id = item?.[cellId];
    if (id && item.table() === this) this.#settled.cells.putItem(id, undefined);
  }

  /** Removes the cell's item, or empties the record's value. */
  clearCell(row: number, col: number): void {
    const { cells, writer, model } = this.#settled;
    const ref = writer.refAt({ row, col });
    const item = cells.itemAt(row, col);
    if (ref) model.edits.set(ref, { text: '' });
    else if (item) this.takeItem(item);
  }

  text(row: number, col: number): string {
    const { cells, columns, records } = this.#settled;
    const item = cells.itemAt(row, col);
    if (item) return item.text();
    const column = columns.at(col);
    const record = column && records.at(row);
    return record === undefined ? '' : column!.text(record);
  }

  /** Makes an item if need be. For a record the text is parsed, and throws if the column refuses it. */
  setText(row: number, col: number, text: string): void {
    const { cells, writer, model } = this.#settled;
    const ref = writer.refAt({ row, col });
    if (ref) return model.edits.set(ref, { text: String(text ?? '') });
    const item = cells.itemAt(row, col);
    if (item) item.setText(text);
    else this.setItem(row, col, new TableItem(this, 'on-typing', text));
  }

  pixmap(row: number, col: number): Pixmap | null {
    const { cells } = this.#settled;
    const item = cells.itemAt(row, col);
    if (item) return item.pixmap();
    const value = cells.valueAt({ row, col });
    return value?.column.icon(value.record) ?? null;
  }

  setPixmap(row: number, col: number, pixmap: Pixmap | null): void {
    const item = this.item(row, col);
    if (item) item.setPixmap(pixmap);
    else this.setItem(row, col, new TableItem(this, 'on-typing', '', pixmap));
  }

  /** What a cell shows. A string is shown as text. */
  paintCell(row: number, col: number, selected = false): Content {
    const { cells } = this.#settled;
    const item = cells.itemAt(row, col);
    if (item && item.paint !== TableItem.prototype.paint) return item.paint(selected);
    const value = cells.valueAt({ row, col });
    return value?.column.paint(value.record) ?? this.text(row, col);
  }

  /** Repaints a cell whose data has changed behind the table's back. */
  updateCell(row: number, col: number): void {
    if (!this[engine].has({ row, col })) return;
    this[engine].model.doubtValues();
    this.update();
  }

  // Widgets

  /** The cell's editor while it has one, and otherwise the element that was set for it. */
  cellWidget(row: number, col: number): HTMLElement | null {
    const { editing, cells } = this.#settled;
    return editing.widgetAt({ row, col }) ?? cells.widgetAt({ row, col }) ?? null;
  }

  /** Shows an element over a cell. It is never rebuilt, so it keeps its state. */
  setCellWidget(row: number, col: number, widget: HTMLElement): void {
    if (typeof widget !== 'object' || !widget) refuse('widget', 'an element', widget);
    if (this.#settled.has({ row, col }))
      this[engine].cells.putWidget(this[engine].claimId({ row, col }), widget);
  }

  clearCellWidget(row: number, col: number): void {
    this.#settled.cells.putWidget(this[engine].idOf({ row, col }), undefined);
  }

  // The current cell and the selection

  /** -1 in a table without cells. */
  currentRow(): number {
    return this.#settled.selector.current.row;
  }

  currentColumn(): number {
    return this[engine].selector.current.col;
  }

  /** Commits an open edit, and scrolls to the cell. In the row modes it also selects the row. */
  setCurrentCell(row: number, col: number): void {
    const { selector, layout, editing, keyboard } = this.#settled;
    if (!this[engine].has({ row, col })) return;
    if (selector.selectsRows) return keyboard.goTo({ row, col });
    if (!selector.setCurrent({ row, col })) return;
    layout.reveal({ row, col });
    editing.arrive();
  }

  selectionMode(): TableSelectionMode {
    return this[engine].selector.mode;
  }

  /** Says what the user may select. A change of mode clears the selection. */
  setSelectionMode(mode: TableSelectionMode): void {
    if (expectOneOf('selectionMode', mode, SELECTION_MODES) === this.selectionMode()) return;
    this.#settled.selector.mode = mode;
    this.clearSelection();
    this.update();
  }

  isSelected(row: number, col: number): boolean {
    return this.#settled.selector.has(row, col);
  }

  /** Whether any of the row is selected; with `full`, all of it. */
  isRowSelected(row: number, full = false): boolean {
    return this.#settled.selector.hasLine('row', row, full);
  }

  isColumnSelected(col: number, full = false): boolean {
    return this.#settled.selector.hasLine('col', col, full);
  }

  numSelections(): number {
    return this.#settled.selector.ranges.length;
  }

  /** A copy of a range. An empty one for a number that there is none for. */
  selection(num: number): TableSelection {
    const range = this.#settled.selector.ranges[num];
    return range ? selectionOf(range.block, range.anchor) : new TableSelection();
  }

  /** The number of the range that Shift extends, or -1. */
  currentSelection(): number {
    return this.numSelections() - 1;
  }

  /** Returns the range's number, or -1 if it is not active or lies outside the table. */
  addSelection(selection: TableSelection): number {
    if (!(selection instanceof TableSelection)) refuse('selection', 'a TableSelection', selection);
    const anchor = { row: selection.anchorRow(), col: selection.anchorCol() };
    return selection.isActive()
      ? this.#settled.selector.add(blockOfSelection(selection), anchor)
      : -1;
  }

  /** Removes the range with this number, or the ranges with these edges. */
  removeSelection(which: TableSelection | number): void {
    const { selector } = this.#settled;
    const unwanted = which instanceof TableSelection ? blockOfSelection(which) : null;
    selector.set(
      selector.ranges.filter(({ block }, num) =>
        unwanted ? !isSameBlock(block, unwanted) : num !== which,
      ),
    );
  }

  clearSelection(): void {
    this.#settled.selector.set([], this[engine].selectedRows.reachesPastRows);
  }

  /** Adds a range to the selection. */
  selectCells(startRow: number, startCol: number, endRow: number, endCol: number): void {
    this.addSelection(new TableSelection(startRow, startCol, endRow, endCol));
  }

  selectRow(row: number): void {
    this.#selectLine('row', row);
  }

  selectColumn(col: number): void {
    this.#selectLine('col', col);
  }

  /** The records of the rows that have a selected cell. */
  selectedRecords(): T[] {
    return this.#settled.selectedRows.records;
  }

  /** Selects the rows of these records, or of those with these ids. */
  setSelectedRecords(records: readonly RecordOrId<T>[]): void {
    this.#settled.selectedRows.select(records);
  }

  // Sorting

  sorting(): boolean {
    return this[engine].sorter.isOffered;
  }

  /** Whether a click on a heading sorts. */
  setSorting(enable: boolean): void {
    this[engine].sorter.isOffered = enable;
  }

  /**
   * Sorts the cells of one column, or with `wholeRows` the rows. Ties stay as they stand.
   * Throws if that would tear a span.
   */
  sortColumn(col: number, ascending = true, wholeRows = false): void {
    const options = { wholeRows, keepsTies: true, pace: 'at-once' } as const;
    this[engine].sorter.sort([{ column: col, ascending }], options);
  }

  /** Called for a click on a heading. Records are sorted whole, and items within their column. */
  columnClicked(col: number): void {
    if (this.sorting()) this[engine].sorter.toggle(col);
  }

  // Editing

  isReadOnly(): boolean {
    return this[engine].isReadOnly;
  }

  /** Read-only binds the user. The application can still change any cell. */
  setReadOnly(readOnly: boolean): void {
    this[engine].isReadOnly = readOnly;
    this[engine].editing.dropIfReadOnly();
  }

  isRowReadOnly(row: number): boolean {
    return this.#settled.lines.row.isReadOnly(row);
  }

  setRowReadOnly(row: number, readOnly: boolean): void {
    this.#settled.lines.row.setReadOnly(row, readOnly);
    this[engine].editing.dropIfReadOnly();
  }

  isColumnReadOnly(col: number): boolean {
    const { lines, columns } = this[engine];
    const column = columns.at(col);
    return lines.col.isReadOnly(col) || (column !== undefined && !columns.isEditable(column));
  }

  setColumnReadOnly(col: number, readOnly: boolean): void {
    this[engine].lines.col.setReadOnly(col, readOnly);
    this[engine].editing.dropIfReadOnly();
  }

  isEditing(): boolean {
    return this[engine].editing.active !== null;
  }

  /** Makes a cell current and opens its editor; with `replace`, an empty one. */
  editCell(row: number, col: number, replace = false): void {
    this.#settled.editing.start({ row, col }, replace);
  }

  /** Opens the editor that `createEditor` gives, and returns it. Null if the cell is not editable. */
  beginEdit(row: number, col: number, replace: boolean): HTMLElement | null {
    return this.#settled.editing.open({ row, col }, replace);
  }

  /**
   * Closes the editor. With `accept`, its content first goes to the item, or with `replace` or
   * without an item to `setCellContentFromEditor`. An editor whose content is refused stays open.
   */
  endEdit(row: number, col: number, accept: boolean, replace: boolean): void {
    this.#settled.editing.close({ row, col }, accept, replace);
  }

  /** Null makes the cell uneditable. Without a DOM, the default is an object with a `value`. */
  createEditor(row: number, col: number, initFromCell: boolean): EditorWidget | null {
    const { cells, editors } = this.#settled;
    const value = cells.valueAt({ row, col });
    if (value) return editors.forValue({ row, col }, value, initFromCell);
    const item = cells.itemAt(row, col);
    if (item && (initFromCell || !item.isReplaceable())) return item.createEditor();
    return editors.plain({ row, col }, initFromCell ? this.text(row, col) : '');
  }

  /** Stores the content of the editor, which `cellWidget` returns, as a new item or in the record. */
  setCellContentFromEditor(row: number, col: number): void {
    this.#settled.editing.takeContent({ row, col });
  }

  /** Returns the reason to refuse what the user has typed, pasted or filled in, if there is one. */
  validate(_row: number, _col: number, _value: unknown): string | null | undefined {
    return null;
  }

  /** Called after Enter. Goes down a row, and back to the column in which a run of Tabs began. */
  activateNextCell(): void {
    this.#settled.keyboard.goToNextRow();
  }

  tabKeyNavigation(): boolean {
    return this[engine].keyboard.tabMovesCell;
  }

  /** Whether Tab goes to the next cell. If not, it always leaves the table. */
  setTabKeyNavigation(enable: boolean): void {
    this[engine].keyboard.tabMovesCell = enable;
    this.update();
  }

  showFillHandle(): boolean {
    return this[engine].mouse.showsFillHandle;
  }

  setShowFillHandle(show: boolean): void {
    this[engine].mouse.showsFillHandle = show;
    this.update();
  }

  // Clipboard and history

  /** The selection, or else the current cell, as tab-separated text. Throws beyond 2,000,000 cells. */
  copyText(): string {
    this.#settled.batch.finish();
    return toText([...selectionToCopy(this[engine]).texts()]);
  }

  /** Pastes tab-separated text as the user would. Throws beyond 2,000,000 cells. */
  pasteText(text: string): WriteReport {
    if (typeof text !== 'string') refuse('text', 'a string', text);
    return paste(this.#settled, 'at-once', text);
  }

  growsOnPaste(): boolean {
    return this[engine].growsOnPaste;
  }

  /** Whether a paste that reaches past the end adds rows and columns. */
  setGrowsOnPaste(grow: boolean): void {
    this[engine].growsOnPaste = grow;
  }

  /** Returns whether there was something to undo. An open editor is closed first, and loses its draft. */
  undo(): boolean {
    return this.#settled.batch.replay('undo', 'at-once');
  }

  redo(): boolean {
    return this.#settled.batch.replay('redo', 'at-once');
  }

  /** Makes one step to undo of all that `action` does. */
  asOneStep(action: () => void): void {
    this.#settled.batch.finish();
    const { saves, history } = this[engine].model;
    saves.asOneGesture('edit', () => history.group(action));
  }

  // Input

  override keyPressEvent(event: KeyInput): void {
    this.#handle(() => this[engine].keyboard.press(event));
  }

  override contentsMousePressEvent(event: MouseInput): void {
    this.#handle(() => this[engine].mouse.press(event));
  }

  override contentsMouseMoveEvent(event: MouseInput): void {
    this.#handle(() => this[engine].mouse.move(event));
  }

  override contentsMouseReleaseEvent(event: MouseInput): void {
    this.#handle(() => this[engine].mouse.release(event));
  }

  override contentsMouseDoubleClickEvent(event: MouseInput): void {
    this.#handle(() => this[engine].mouse.doubleClick(event));
  }

  override contentsContextMenuEvent(event: Partial<MouseInput>): void {
    this.#handle(() => this[engine].mouse.contextMenu(event));
  }

  override [pointerCancelled](): void {
    this[engine].mouse.cancel();
  }

  // Keeping the screen up to date

  override resize(width: number, height: number): void {
    super.resize(width, height);
    this[engine].layout.resized();
  }

  override update(): void {
    this[engine].layout.markStale();
    super.update();
  }

  override flush(): void {
    this.#handle(() => super.flush());
  }

  override updateScrollBars(): void {
    this[engine].layout.invalidate();
    super.updateScrollBars();
  }

  override [syncLayout](): void {
    this[engine].sync();
  }

  override [beforePaint](): void {
    this[engine].layout.prepare();
  }

  override [hostChanged](attached: boolean): void {
    const { fitter } = this[engine];
    this[engine].setAttached(attached);
    fitter.widths.forget();
    if (attached) fitter.refit();
  }

  /** For a method that takes or gives row numbers: new records and a filter are applied in full. */
  get #settled(): TableEngine<T> {
    this[engine].settle();
    return this[engine];
  }

  /** For input and painting, which go by the rows on screen. */
  #handle(action: () => void): void {
    this[engine].structure.catchUp();
    this[engine].asShown(action);
  }

  #goToMatch(direction: 1 | -1, text: string | undefined): Cell | null {
    const { features, selector } = this[engine];
    return features.get(Find<T>).goToMatch(direction, text) && selector.current;
  }

  #selectLine(axis: Axis, index: number): void {
    const { lines, selector } = this.#settled;
    const anchor = { row: 0, col: 0, [axis]: index };
    const block = { row: lines.row.all, col: lines.col.all, [axis]: blockOf(anchor)[axis] };
    if (lines[axis].has(index)) selector.add(block, anchor);
  }

  get #rows(): Lines {
    return this.#settled.lines.row;
  }

  get #columns(): Lines {
    return this[engine].lines.col;
  }

  #laidOut(axis: Axis): Header {
    const { lines } = axis === 'row' ? this.#settled : this[engine];
    this[syncLayout]();
    return lines[axis].header;
  }

  #remove(axis: Axis, indexes: readonly number[]): void {
    const present = indexes.filter((index) => this.#settled.lines[axis].has(index));
    this[engine].structure.remove(axis, RangeSet.of(present));
  }

  override [signalNames](): SignalNames<TableSignals> {
    // prettier-ignore
    return {
      contentsMoving: 0, currentChanged: 0, selectionChanged: 0, pressed: 0, clicked: 0,
      doubleClicked: 0, contextMenuRequested: 0, edit: 0, valueChanged: 0, cellsWritten: 0,
      structureChanged: 0, expanded: 0, collapsed: 0, sortChanged: 0, rowsLoaded: 0, loadFailed: 0,
      saveFailed: 0, queryChanged: 0, rowsChanged: 0, stateChanged: 0, pageChanged: 0,
    };
  }
}

function setLabels({ sections, header }: Lines, labels: readonly string[]): void {
  expectArray('labels', labels).forEach((text, index) =>
    sections.amend(index, { label: String(text ?? '') }),
  );
  header.update();
}
