import { expectArray, expectCount, expectOneOf, refuse } from '../core/expect.js';
import type { KeyInput, MouseInput } from '../core/input.js';
import type { SortKeyRequest } from '../model/source.js';
import type { SavedState } from '../model/saved-state.js';
import { SORT_ORDERS } from '../core/sort/order.js';
import { pointerCancelled } from '../scrollview/scroll-view.js';
import { blockOf, isSameBlock, type Axis } from './block.js';
import { toText } from './clipboard-formats.js';
import { rowsToCopy } from './clipboard.js';
import type { EditorWidget } from './editors.js';
import { sheet } from './internals.js';
import { neighbourOf } from './navigation.js';
import { paste } from './paste.js';
import { selectedRecords, selectRecords } from './record-selection.js';
import { blockOfSelection, selectionOf, TableSelection } from './selection.js';
import { SELECTION_MODES, type TableSelectionMode } from './selector.js';
import { TableEngine } from './engine.js';
import type { WriteReport } from './signals.js';
import { restoreTableState, saveTableState } from './state.js';
import { TableCells } from './table-cells.js';

/**
 * An editable grid of cells. Its contents are items, or records, or whatever a subclass's `text`
 * returns. An empty cell takes no memory.
 */
export class Table<T = unknown> extends TableCells<T> {
  readonly [sheet]: TableEngine<T>;

  constructor(numRows = 10, numCols = 10) {
    super();
    const size = { row: expectCount('numRows', numRows), col: expectCount('numCols', numCols) };
    this[sheet] = new TableEngine<T>(this, Table.prototype, size);
  }

  // The current cell and the selection

  /** -1 in a table without cells. */
  currentRow(): number {
    return this[sheet].selector.current.row;
  }

  currentColumn(): number {
    return this[sheet].selector.current.col;
  }

  /** Commits an open edit, and scrolls to the cell. In the row modes it also selects the row. */
  setCurrentCell(row: number, col: number): void {
    const { selector, layout, editing, keyboard } = this[sheet];
    if (!this[sheet].has({ row, col })) return;
    if (selector.selectsRows) return keyboard.goTo({ row, col });
    if (!selector.setCurrent({ row, col })) return;
    layout.reveal({ row, col });
    editing.arrive();
  }

  selectionMode(): TableSelectionMode {
    return this[sheet].selector.mode;
  }

  /** Says what the user may select. A change of mode clears the selection. */
  setSelectionMode(mode: TableSelectionMode): void {
    if (expectOneOf('selectionMode', mode, SELECTION_MODES) === this.selectionMode()) return;
    this[sheet].selector.mode = mode;
    this.clearSelection();
    this.update();
  }

  isSelected(row: number, col: number): boolean {
    return this[sheet].selector.has(row, col);
  }

  /** Whether any of the row is selected; with `full`, all of it. */
  isRowSelected(row: number, full = false): boolean {
    return this[sheet].selector.hasLine('row', row, full);
  }

  isColumnSelected(col: number, full = false): boolean {
    return this[sheet].selector.hasLine('col', col, full);
  }

  numSelections(): number {
    return this[sheet].selector.ranges.length;
  }

  /** A copy of a range. An empty one for a number that there is none for. */
  selection(num: number): TableSelection {
    const range = this[sheet].selector.ranges[num];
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
      ? this[sheet].selector.add(blockOfSelection(selection), anchor)
      : -1;
  }

  /** Removes the range with this number, or the ranges with these edges. */
  removeSelection(which: TableSelection | number): void {
    const { selector } = this[sheet];
    const unwanted = which instanceof TableSelection ? blockOfSelection(which) : null;
    selector.set(
      selector.ranges.filter(({ block }, num) =>
        unwanted ? !isSameBlock(block, unwanted) : num !== which,
      ),
    );
  }

  clearSelection(): void {
    this[sheet].selector.set([]);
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
    return selectedRecords(this[sheet]);
  }

  /** Selects the rows of these records, which are matched by id. */
  setSelectedRecords(records: readonly T[]): void {
    selectRecords(this[sheet], records);
  }

  // Sorting

  sorting(): boolean {
    return this[sheet].sorter.sortsOnClick;
  }

  /** Whether a click on a heading sorts. */
  setSorting(enable: boolean): void {
    this[sheet].sorter.sortsOnClick = enable;
  }

  /** Sorts the cells of one column, or with `wholeRows` the rows. Throws if that would tear a span. */
  sortColumn(col: number, ascending = true, wholeRows = false): void {
    this[sheet].sorter.sort(col, ascending, wholeRows);
  }

  /** The sort that the rows are in: one column, or none. */
  sortKeys(): SortKeyRequest[] {
    return this[sheet].sorter.keys;
  }

  /** Sorts whole rows by the first of the keys. With none, the rows stay as they stand. */
  setSortKeys(keys: readonly SortKeyRequest[]): void {
    const [by] = expectArray('sort', keys);
    if (keys.length === 0) return this[sheet].sorter.forget();
    const col = this[sheet].columns.indexOfKey(by?.key);
    if (col < 0) refuse('sort[0].key', 'the key of a column', by?.key);
    this.sortColumn(
      col,
      expectOneOf('sort[0].order', by.order ?? 'ascending', SORT_ORDERS) === 'ascending',
      true,
    );
  }

  /** Called for a click on a heading. Records are sorted whole, and items within their column. */
  columnClicked(col: number): void {
    if (this.sorting()) this[sheet].sorter.toggle(col);
  }

  // Editing

  isReadOnly(): boolean {
    return this[sheet].isReadOnly;
  }

  /** Read-only binds the user. The application can still change any cell. */
  setReadOnly(readOnly: boolean): void {
    this[sheet].isReadOnly = readOnly;
    this[sheet].editing.dropIfReadOnly();
  }

  isRowReadOnly(row: number): boolean {
    return this[sheet].lines.row.isReadOnly(row);
  }

  setRowReadOnly(row: number, readOnly: boolean): void {
    this[sheet].lines.row.setReadOnly(row, readOnly);
    this[sheet].editing.dropIfReadOnly();
  }

  isColumnReadOnly(col: number): boolean {
    const { lines, columns } = this[sheet];
    const column = columns.at(col);
    return lines.col.isReadOnly(col) || (column !== undefined && !columns.isEditable(column));
  }

  setColumnReadOnly(col: number, readOnly: boolean): void {
    this[sheet].lines.col.setReadOnly(col, readOnly);
    this[sheet].editing.dropIfReadOnly();
  }

  isEditing(): boolean {
    return this[sheet].editing.active !== null;
  }

  /** Makes a cell current and opens its editor; with `replace`, an empty one. */
  editCell(row: number, col: number, replace = false): void {
    this[sheet].editing.start({ row, col }, replace);
  }

  /** Opens the editor that `createEditor` gives, and returns it. Null if the cell is not editable. */
  beginEdit(row: number, col: number, replace: boolean): HTMLElement | null {
    return this[sheet].editing.open({ row, col }, replace);
  }

  /**
   * Closes the editor. With `accept`, its content first goes to the item, or with `replace` or
   * without an item to `setCellContentFromEditor`. An editor whose content is refused stays open.
   */
  endEdit(row: number, col: number, accept: boolean, replace: boolean): void {
    this[sheet].editing.close({ row, col }, accept, replace);
  }

  /** Null makes the cell uneditable. Without a DOM, the default is an object with a `value`. */
  createEditor(row: number, col: number, initFromCell: boolean): EditorWidget | null {
    const { cells, editors } = this[sheet];
    const field = cells.fieldAt({ row, col });
    if (field) return editors.forField({ row, col }, field, initFromCell);
    const item = cells.itemAt(row, col);
    if (item && (initFromCell || !item.isReplaceable())) return item.createEditor();
    return editors.plain({ row, col }, initFromCell ? this.text(row, col) : '');
  }

  /** Stores the content of the editor, which `cellWidget` returns, as a new item or in the record. */
  setCellContentFromEditor(row: number, col: number): void {
    this[sheet].editing.takeContent({ row, col });
  }

  /** Returns the reason to refuse what the user has typed, pasted or filled in, if there is one. */
  validate(_row: number, _col: number, _value: unknown): string | null | undefined {
    return null;
  }

  /** Called after Enter. Goes down a row. */
  activateNextCell(): void {
    const { selector, keyboard } = this[sheet];
    const next =
      selector.current.row < 0 ? null : neighbourOf(this[sheet], selector.current, 'row', 1);
    if (next) keyboard.goTo(next);
  }

  tabKeyNavigation(): boolean {
    return this[sheet].keyboard.tabMovesCell;
  }

  /** Whether Tab goes to the next cell. If not, it always leaves the table. */
  setTabKeyNavigation(enable: boolean): void {
    this[sheet].keyboard.tabMovesCell = enable;
    this.update();
  }

  showFillHandle(): boolean {
    return this[sheet].mouse.showsFillHandle;
  }

  setShowFillHandle(show: boolean): void {
    this[sheet].mouse.showsFillHandle = show;
    this.update();
  }

  // Clipboard, history and saved state

  /** The selection, or else the current cell, as tab-separated text. Throws beyond 2,000,000 cells. */
  copyText(): string {
    this[sheet].batch.finish();
    return toText([...rowsToCopy(this[sheet]).rows]);
  }

  /** Pastes tab-separated text as the user would. Throws beyond 2,000,000 cells. */
  pasteText(text: string): WriteReport {
    if (typeof text !== 'string') refuse('text', 'a string', text);
    return paste(this[sheet], text);
  }

  growsOnPaste(): boolean {
    return this[sheet].growsOnPaste;
  }

  /** Whether a paste that reaches past the end adds rows and columns. */
  setGrowsOnPaste(grow: boolean): void {
    this[sheet].growsOnPaste = grow;
  }

  isUndoAvailable(): boolean {
    return this[sheet].history.has('undo');
  }

  isRedoAvailable(): boolean {
    return this[sheet].history.has('redo');
  }

  /** Returns whether there was something to undo. An open editor is closed first, and loses its draft. */
  undo(): boolean {
    return this[sheet].batch.replay('undo');
  }

  redo(): boolean {
    return this[sheet].batch.replay('redo');
  }

  /** Makes one step to undo of all that `action` does. */
  asOneStep(action: () => void): void {
    this[sheet].batch.finish();
    this[sheet].history.group(action);
  }

  clearHistory(): void {
    this[sheet].history.clear();
  }

  /** The columns' order, widths and visibility, and the sort, as JSON data. */
  saveState(): SavedState {
    return saveTableState(this[sheet]);
  }

  /** A state that is not valid throws, and changes nothing. */
  restoreState(state: SavedState | string): void {
    restoreTableState(this[sheet], state);
  }

  // Input

  override keyPressEvent(event: KeyInput): void {
    this[sheet].keyboard.press(event);
  }

  override contentsMousePressEvent(event: MouseInput): void {
    this[sheet].mouse.press(event);
  }

  override contentsMouseMoveEvent(event: MouseInput): void {
    this[sheet].mouse.move(event);
  }

  override contentsMouseReleaseEvent(event: MouseInput): void {
    this[sheet].mouse.release(event);
  }

  override contentsMouseDoubleClickEvent(event: MouseInput): void {
    this[sheet].mouse.doubleClick(event);
  }

  override contentsContextMenuEvent(event: Partial<MouseInput>): void {
    this[sheet].mouse.contextMenu(event);
  }

  override [pointerCancelled](): void {
    this[sheet].mouse.cancel();
  }

  #selectLine(axis: Axis, index: number): void {
    const { lines, selector } = this[sheet];
    const anchor = { row: 0, col: 0, [axis]: index };
    const block = { row: lines.row.all, col: lines.col.all, [axis]: blockOf(anchor)[axis] };
    if (lines[axis].has(index)) selector.add(block, anchor);
  }
}
