import { expectArray, expectCount, expectSize } from '../core/expect.js';
import type { Rect } from '../core/geometry.js';
import { RangeSet } from '../core/range-set.js';
import { beforePaint, hostChanged, syncLayout } from '../core/widget.js';
import type { Header } from '../header/header.js';
import { ScrollView } from '../scrollview/scroll-view.js';
import type { Axis } from './block.js';
import { sheet } from './internals.js';
import type { Lines } from './lines.js';
import type { TableEngine } from './engine.js';
import type { TableSignals } from './signals.js';

/**
 * The part of `Table` that is about rows and columns: their number, order, sizes and headers.
 * A row or column that does not exist reads as empty, and changing it does nothing.
 */
export abstract class TableLines<T> extends ScrollView<TableSignals<T>> {
  abstract readonly [sheet]: TableEngine<T>;

  // Number and order

  numRows(): number {
    return this.#rows.count;
  }

  numCols(): number {
    return this.#columns.count;
  }

  /** Adds or drops rows at the end. Unlike inserting and removing, this cannot be undone. */
  setNumRows(count: number): void {
    this[sheet].structure.setCount('row', expectCount('numRows', count));
  }

  setNumCols(count: number): void {
    this[sheet].structure.setCount('col', expectCount('numCols', count));
  }

  /** Inserts empty rows before `row`, which may be `numRows()`. */
  insertRows(row: number, count = 1): void {
    const at = expectCount('row', row, 0, this.numRows());
    this[sheet].structure.insert('row', at, expectCount('count', count));
  }

  insertColumns(col: number, count = 1): void {
    const at = expectCount('col', col, 0, this.numCols());
    this[sheet].structure.insert('col', at, expectCount('count', count));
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
    this[sheet].structure.move('row', from, to);
  }

  moveColumn(from: number, to: number): void {
    this[sheet].structure.move('col', from, to);
  }

  /** Exchanges the contents of two rows; with `swapHeader`, their labels and heights too. */
  swapRows(row1: number, row2: number, swapHeader = false): void {
    this[sheet].structure.swap('row', row1, row2, swapHeader);
  }

  swapColumns(col1: number, col2: number, swapHeader = false): void {
    this[sheet].structure.swap('col', col1, col2, swapHeader);
  }

  swapCells(row1: number, col1: number, row2: number, col2: number): void {
    this[sheet].structure.swapCells({ row: row1, col: col1 }, { row: row2, col: col2 });
  }

  rowMovingEnabled(): boolean {
    return this.#rows.header.isMovingEnabled();
  }

  setRowMovingEnabled(enable: boolean): void {
    this.#rows.header.setMovingEnabled(enable);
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
    const { layout, spans } = this[sheet];
    return this[sheet].has({ row, col }) ? layout.rectOf(spans.blockAt({ row, col })) : null;
  }

  /** The cell's number, counting along the rows. */
  indexOf(row: number, col: number): number {
    return row * this.numCols() + col;
  }

  ensureCellVisible(row: number, col: number): void {
    if (this[sheet].has({ row, col })) this[sheet].layout.reveal({ row, col });
  }

  setRowHeight(row: number, height: number): void {
    this.#rows.header.resizeSection(row, expectSize('height', height));
  }

  setColumnWidth(col: number, width: number): void {
    this.#columns.header.resizeSection(col, expectSize('width', width));
  }

  /** Called when a row has been given a height, by the user or the application. */
  rowHeightChanged(_row: number): void {
    this[sheet].layout.invalidate();
  }

  columnWidthChanged(_col: number): void {
    this[sheet].layout.invalidate();
  }

  defaultRowHeight(): number {
    return this.#rows.sizes.defaultSize;
  }

  setDefaultRowHeight(height: number): void {
    this.#rows.sizes.defaultSize = expectSize('height', height, 1);
    this.#rows.header.adjustHeaderSize();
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
    if (this.#rows.has(row)) this.setRowHeight(row, this[sheet].fitter.idealHeight(row));
  }

  adjustColumn(col: number): void {
    if (this.#columns.has(col)) this.setColumnWidth(col, this[sheet].fitter.idealWidth(col));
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
    this[sheet].structure.setHidden('row', row, true);
  }

  showRow(row: number): void {
    this[sheet].structure.setHidden('row', row, false);
  }

  isRowHidden(row: number): boolean {
    return this.#rows.header.isSectionHidden(row);
  }

  hideColumn(col: number): void {
    this[sheet].structure.setHidden('col', col, true);
  }

  showColumn(col: number): void {
    this[sheet].structure.setHidden('col', col, false);
  }

  isColumnHidden(col: number): boolean {
    return this.#columns.header.isSectionHidden(col);
  }

  frozenRows(): number {
    return this.#rows.header.frozenCount();
  }

  /** Keeps the first rows in place while the others scroll. */
  setFrozenRows(count: number): void {
    this.#rows.header.setFrozenCount(expectCount('frozenRows', count));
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
    this[sheet].layout.rowHeaderWidth = expectSize('margin', margin);
    this[sheet].layout.invalidate();
  }

  override topMargin(): number {
    this[syncLayout]();
    return super.topMargin();
  }

  /** The height of the column header. */
  setTopMargin(margin: number): void {
    this[sheet].layout.headerHeight = expectSize('margin', margin);
    this[sheet].layout.invalidate();
  }

  showGrid(): boolean {
    return this[sheet].showsGrid;
  }

  setShowGrid(show: boolean): void {
    this[sheet].showsGrid = show;
    this.update();
  }

  // Keeping the screen up to date

  override resize(width: number, height: number): void {
    super.resize(width, height);
    this[sheet].layout.resized();
  }

  override update(): void {
    this[sheet].isStale = true;
    super.update();
  }

  override updateScrollBars(): void {
    this[sheet].layout.invalidate();
    super.updateScrollBars();
  }

  override [syncLayout](): void {
    this[sheet].layout.sync();
  }

  override [beforePaint](): void {
    this[sheet].layout.prepare();
  }

  override [hostChanged](attached: boolean): void {
    const { layout, records, fitter } = this[sheet];
    layout.isDetached = !attached;
    fitter.widths.forget();
    if (attached) fitter.refit();
    else records.pager?.loader.abort();
  }

  get #rows(): Lines {
    return this[sheet].lines.row;
  }

  get #columns(): Lines {
    return this[sheet].lines.col;
  }

  #laidOut(axis: Axis): Header {
    this[syncLayout]();
    return this[sheet].lines[axis].header;
  }

  #remove(axis: Axis, indexes: readonly number[]): void {
    const present = indexes.filter((index) => this[sheet].lines[axis].has(index));
    this[sheet].structure.remove(axis, RangeSet.of(present));
  }
}

function setLabels({ sections, header }: Lines, labels: readonly string[]): void {
  expectArray('labels', labels).forEach((text, index) =>
    sections.amend(index, { label: String(text ?? '') }),
  );
  header.update();
}
