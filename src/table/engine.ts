import type { Alignment } from '../core/content.js';
import type { Emitter } from '../core/emitter.js';
import type { Rect } from '../core/geometry.js';
import type { Locale } from '../core/locale.js';
import { messageOf, reasonFor } from '../core/report.js';
import { strings } from '../core/strings.js';
import { signals } from '../core/widget.js';
import type { ColumnLayout, Sorting } from '../dataview/column-layout.js';
import { ViewEngine } from '../dataview/view-engine.js';
import { tableFeatures } from '../features/lists.js';
import type { Column } from '../model/column.js';
import type { RecordRef } from '../model/record-index.js';
import type { Source } from '../model/source.js';
import type { Branch } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { ValueChanges } from '../model/value-changes.js';
import type { Address } from './address.js';
import { Batch } from './batch.js';
import type { Axis, Cell } from './block.js';
import { Branches } from './branches.js';
import type { CellId } from './cell-map.js';
import { levelOfCells } from './cell-order.js';
import { Cells } from './cells.js';
import { RecordColumns } from './columns.js';
import { Editing } from './editing.js';
import { Editors } from './editors.js';
import { Fitter } from './fitter.js';
import { connectHeaders } from './headers.js';
import { ItemChange } from './item-change.js';
import { TableKeyboard } from './keyboard.js';
import { TableLayout } from './layout.js';
import { Lines } from './lines.js';
import { TableMouse } from './mouse.js';
import { RecordRows } from './record-rows.js';
import { RowFollower } from './row-follower.js';
import { RowMarks } from './row-marks.js';
import { SelectedRows } from './selected-rows.js';
import { RangeSelector } from './selector.js';
import type { TableSignals } from './signals.js';
import { Sorter } from './sorter.js';
import { Spans } from './spans.js';
import { Structure } from './structure.js';
import { Swaps } from './swaps.js';
import type { Table } from './table.js';
import { Writer } from './writer.js';

/** The inside of a table: its model, its lines, and the parts that work on them. `Table` is its face. */
export class TableEngine<T> extends ViewEngine<T> {
  declare readonly view: Table<T>;
  readonly signals: Emitter<TableSignals<T>>;
  readonly lines: Record<Axis, Lines>;
  readonly cells: Cells<T> = new Cells(this);
  readonly spans: Spans<T> = new Spans(this);
  readonly columns: RecordColumns<T> = new RecordColumns(this);
  readonly records: RecordRows<T> = new RecordRows(this);
  readonly marks: RowMarks<T> = new RowMarks(this);
  readonly selectedRows: SelectedRows<T> = new SelectedRows(this);
  readonly follower: RowFollower<T> = new RowFollower(this, () => this.structure.expectRowChange());
  readonly structure: Structure<T> = new Structure(this);
  readonly swaps: Swaps<T> = new Swaps(this);
  readonly branches: Branches<T> = new Branches(this);
  readonly sorter: Sorter<T> = new Sorter(this);
  readonly selector: RangeSelector<T> = new RangeSelector(this);
  readonly writer: Writer<T> = new Writer(this);
  readonly batch: Batch<T> = new Batch(this);
  readonly editors: Editors<T> = new Editors(this);
  readonly editing: Editing<T> = new Editing(this);
  readonly layout: TableLayout<T> = new TableLayout(this);
  readonly fitter: Fitter<T> = new Fitter(this);
  readonly keyboard: TableKeyboard<T> = new TableKeyboard(this);
  readonly mouse: TableMouse<T> = new TableMouse(this);
  readonly sorting: Sorting = this.sorter;
  isReadOnly = false;
  showsGrid = true;
  growsOnPaste = true;

  readonly #defaults: Table<T>;
  /** How many calls of `asShown` are running. */
  #asShownDepth = 0;
  /** Whether the application asked for the sort or filter that the model is working on. */
  #isArrangingForApp = false;
  /** The source whose first rows have given the columns and their widths. */
  #sampledSource: Source<T> | null = null;

  /** `defaults` has the methods as they are when no subclass overrides them. */
  constructor(view: Table<T>, defaults: Table<T>, size: Cell) {
    super(view, {
      rowsStayPut: true,
      selectsHeadings: true,
      columnFor: (key) =>
        this.columns.has(key) ? this.columns.forSorting(this.columns.indexOfKey(key)) : undefined,
      searchedColumns: () => this.columns.shown,
      sortLevelFor: (branch, by, ofRecords) => levelOfCells(this, branch, by, ofRecords),
    });
    this.#defaults = defaults;
    this.signals = view[signals];
    this.lines = { row: new Lines('row', size.row), col: new Lines('col', size.col) };
    this.model.setChildrenKey('');
    this.features.install(tableFeatures<T>(), this);
    connectHeaders(this);
    this.#listenToModel();
  }

  get locale(): Locale {
    return this.model.columns.locale;
  }

  /** Whether a cell without an item is known to be empty. */
  get isSparse(): boolean {
    return !this.records.isPresent && !this.overrides('text');
  }

  overrides(method: keyof Table<T>): boolean {
    return this.view[method] !== this.#defaults[method];
  }

  // Cells

  has({ row, col }: Cell): boolean {
    return this.lines.row.has(row) && this.lines.col.has(col);
  }

  /** Whether the lines with these ids are in the table, on show or not. */
  holds({ row, col }: CellId): boolean {
    const { lines, records } = this;
    const hasRow = records.isPresent ? records.hasId(row) : lines.row.indexOf(row) >= 0;
    return hasRow && lines.col.indexOf(col) >= 0;
  }

  /** To look up what is kept for a cell. */
  idOf({ row, col }: Cell): CellId {
    return { row: this.lines.row.idAt(row), col: this.lines.col.idAt(col) };
  }

  /** To keep something for a cell. */
  claimId({ row, col }: Cell): CellId {
    return { row: this.lines.row.claimId(row), col: this.lines.col.idAt(col) };
  }

  addressOf(cell: Cell): Address<T> {
    const record = this.records.at(cell.row);
    if (record === undefined) return { ...this.claimId(cell), record, hint: -1 };
    const hint = this.model.index.hintFor(this.records.placeAt(cell.row)!);
    return { row: -1, col: this.lines.col.idAt(cell.col), record, hint };
  }

  /** Where a cell is now. An index is -1 if its line has gone, or is not on show. */
  cellOf(address: CellId | Address<T>): Cell {
    const { lines, records, model } = this;
    const row =
      'record' in address && address.record !== undefined
        ? records.rowOf(model.index.locate(address as RecordRef<T>))
        : lines.row.indexOf(address.row);
    return { row, col: lines.col.indexOf(address.col) };
  }

  /** How a cell is called when it is spoken of. */
  nameOf({ row, col }: Cell): string {
    const labelOf = (axis: Axis, index: number) =>
      this.lines[axis].header.label(index) ?? `${index + 1}`;
    return strings.cellName(labelOf('row', row), labelOf('col', col));
  }

  /** A column that has only a number is called "column 2". */
  columnName(col: number): string {
    const label = this.lines.col.header.label(col) ?? '';
    return /^\d+$/.test(label) && !this.columns.at(col) ? strings.columnName(label) : label;
  }

  alignmentOf(text: string): Alignment {
    const mayBeNumber = text.length < 40 && /\p{Nd}$/u.test(text);
    return mayBeNumber && this.locale.parseNumber(text) !== null ? 'right' : 'left';
  }

  // Work

  /**
   * Painting and input go by the rows on screen, and call public methods that a subclass may
   * override. Within `action`, those do not complete a sort or filter, which would move the rows.
   */
  asShown<R>(action: () => R): R {
    this.#asShownDepth++;
    try {
      return action();
    } finally {
      this.#asShownDepth--;
    }
  }

  /** The sort that has just begun is the user's, so the application's row numbers stay those on screen. */
  leaveArranging(): void {
    this.#isArrangingForApp = false;
  }

  /** Does something for the user, who is told why if it cannot be done. */
  attempt(action: () => unknown): void {
    try {
      this.asShown(action);
    } catch (error) {
      this.announce(reasonFor(error), true);
    }
  }

  // ViewEngine

  get columnLayout(): ColumnLayout {
    return this.columns;
  }

  get selection(): SelectedRows<T> {
    return this.selectedRows;
  }

  get current(): TreeNode<T> | null {
    return this.records.nodeAt(this.selector.current.row);
  }

  get isLaidOut(): boolean {
    return this.records.isPresent && !this.follower.isBehind && !this.layout.isSyncing;
  }

  get rowHeight(): number {
    return this.lines.row.sizes.defaultSize;
  }

  override get isBusy(): boolean {
    return super.isBusy || this.sorter.isBusy || this.batch.isBusy;
  }

  visibleRows(): number[] {
    return this.layout.shown('row').flatMap(({ index, frozen }) => (frozen ? [] : index));
  }

  override rowsToFetch(): number[] {
    return this.layout.shown('row').map(({ index }) => index);
  }

  rectOfRow(row: number): Rect {
    return this.layout.rectOf({ row: { start: row, end: row + 1 }, col: this.lines.col.all });
  }

  sync(): void {
    if (this.#asShownDepth === 0) this.structure.catchUp();
    this.layout.sync();
  }

  /** Only what the application asked for is completed. It must find that done, as it always was. */
  settle(): void {
    if (this.#asShownDepth > 0) return;
    const { arranger } = this.tree;
    if (this.#isArrangingForApp && arranger.isBusy) {
      this.batch.finish();
      this.asShown(() => arranger.finish());
    }
    this.refileStrays();
    this.structure.catchUp();
  }

  override settleAll(): void {
    this.#isArrangingForApp ||= this.tree.arranger.isBusy;
    this.settle();
  }

  /** Moves edited records to their new groups. That waits for the gesture's end, since it moves rows. */
  refileStrays(): void {
    const { groups } = this.model;
    if (groups.hasStrays && !this.batch.isBusy)
      this.structure.announcing(() => groups.refileStrays());
  }

  override change<R>(action: () => R, how?: { isFrequent: boolean }): R {
    this.batch.finish();
    return how?.isFrequent && this.#asShownDepth === 0
      ? this.asShown(action)
      : this.structure.announcing(action);
  }

  override columnsChanged(): void {
    this.columns.countFrozenAtEnd();
    super.columnsChanged();
  }

  /** An editor whose draft is refused keeps its page. */
  override turnTo(page: number): void {
    if (page === this.tree.pages.current || this.editing.commit()) super.turnTo(page);
  }

  /** A table lists its records in the order in which they are sorted. */
  override recordsIn(branch: Branch<T>): T[] {
    this.settle();
    this.tree.resolve();
    if (branch.store.isPaged || branch.holdsHeadings) return super.recordsIn(branch);
    return Array.from(branch.sorted.slice(), (slot) => branch.store.at(slot)!);
  }

  repaintAll(): void {
    this.view.update();
  }

  triggerUpdate(): void {
    this.layout.invalidate();
  }

  setCurrent(node: TreeNode<T>): void {
    const cell = this.#reach(node);
    if (cell && this.selector.setCurrent(cell)) this.layout.reveal(cell);
  }

  followFocus(row: number, col: number, scrolls: boolean): void {
    const cell = { row, col };
    if (this.has(cell) && this.asShown(() => this.selector.setCurrent(cell)) && scrolls)
      this.layout.reveal(cell);
  }

  goTo(node: TreeNode<T>, column?: Column<T>): void {
    const cell = this.#reach(node, column);
    if (cell) this.asShown(() => this.keyboard.goTo(cell));
  }

  setOpen(node: TreeNode<T>, open: boolean): void {
    this.branches.setOpen(node, open);
  }

  setAllOpen(open: boolean): void {
    this.branches.setAllOpen(open);
  }

  /** Opens a row's ancestors, turns to its page, and gives its cell in a column, or in the current one. */
  #reach(node: TreeNode<T>, column?: Column<T>): Cell | null {
    for (const ancestor of [...node.lineage()].slice(1).reverse()) this.setOpen(ancestor, true);
    if (this.tree.pages.size > 0) this.change(() => this.tree.pages.turnToEntry(node));
    const col = column ? this.columns.indexOf(column) : this.selector.current.col;
    const cell = { row: this.records.rowOf(node), col };
    return this.has(cell) ? cell : null;
  }

  #listenToModel(): void {
    const { events } = this.model;
    events.on('queryApplied', () => (this.#isArrangingForApp = true));
    events.on('replaced', () => this.#replaced());
    events.on('recordsArrived', ({ sample, isFresh }) => this.#recordsArrived(sample, isFresh));
    events.on('strayed', () => this.batch.isBusy || queueMicrotask(() => this.refileStrays()));
    events.on('entryChanged', () => this.repaintAll());
    events.on('loaded', ({ start, end, parent }) => {
      this.structure.catchUp();
      this.signals.emit('rowsLoaded', { start, end, ...(parent !== null && { parent }) });
    });
    events.on('saveFailed', (failure) => this.signals.emit('saveFailed', failure));
    events.on('failed', (failure) => {
      this.announce(strings.loadFailed(messageOf(failure.error)));
      this.signals.emit('loadFailed', failure);
    });
  }

  #replaced(): void {
    const { model, records } = this;
    this.#isArrangingForApp = true;
    this.sorter.forgetCellSort();
    if (!records.isPresent) this.#beginRecords();
    // Rows that were inserted, removed or moved were those of the old array.
    if (!records.areFromSource) {
      model.history.keep((change) =>
        change instanceof ItemChange
          ? change.address.record !== undefined
          : change instanceof ValueChanges,
      );
    }
  }

  /** Until now the table had rows of its own, of which nothing stays. */
  #beginRecords(): void {
    const { model, lines, records, cells, selector, columns } = this;
    const had = lines.row.count;
    cells.takeAll();
    records.begin();
    lines.row.useIndex(records);
    selector.rearranged('row', () => -1, had);
    if (!model.columns.areChosen) columns.follow(model.defineColumns([]));
  }

  #recordsArrived(sample: readonly T[], isFresh: boolean): void {
    const { model } = this;
    const { source } = model;
    const isFirst = source ? source !== this.#sampledSource && sample.length > 0 : isFresh;
    if (!isFirst && model.columns.list.length > 0) return;
    if (isFirst) this.#sampledSource = source;
    this.columns.follow(model.inferColumns(sample));
    this.fitter.refit();
  }
}
