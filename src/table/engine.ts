import type { Alignment } from '../core/content.js';
import type { Emitter } from '../core/emitter.js';
import { Locale } from '../core/locale.js';
import { messageOf } from '../core/report.js';
import { strings } from '../core/strings.js';
import { host, signals } from '../core/widget.js';
import type { Address } from './address.js';
import { Batch } from './batch.js';
import type { Axis, Cell } from './block.js';
import type { CellId } from './cell-map.js';
import { Cells } from './cells.js';
import { RecordColumns } from './columns.js';
import { Editing } from './editing.js';
import { Editors } from './editors.js';
import { Fitter } from './fitter.js';
import { connectHeaders } from './headers.js';
import { History } from '../model/history.js';
import { TableKeyboard } from './keyboard.js';
import { TableLayout } from './layout.js';
import { Lines } from './lines.js';
import { TableMouse } from './mouse.js';
import { Records } from './records.js';
import { RangeSelector } from './selector.js';
import type { TableSignals } from './signals.js';
import { Sorter } from './sorter.js';
import { Spans } from './spans.js';
import { Structure } from './structure.js';
import type { Table } from './table.js';
import { Writer } from './writer.js';

/** The state of a table, and the parts that work on it. `Table` is its public face. */
export class TableEngine<T> {
  readonly signals: Emitter<TableSignals<T>>;
  readonly lines: Record<Axis, Lines>;
  readonly history: History<T> = new History((address, held, direction) =>
    this.writer.restore(address, held, direction),
  );
  readonly cells: Cells<T> = new Cells(this);
  readonly spans: Spans<T> = new Spans(this);
  readonly columns: RecordColumns<T> = new RecordColumns(this);
  readonly records: Records<T> = new Records(this);
  readonly structure: Structure<T> = new Structure(this);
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
  locale = new Locale();
  isReadOnly = false;
  showsGrid = true;
  showsToolTips = true;
  growsOnPaste = true;
  /** Whether the painted cells may be out of date. Scrolling alone leaves them as they are. */
  isStale = true;
  /** Set during an action of the user's, whose long work is done in slices. */
  isForUser = false;
  readonly #defaults: Table<T>;

  /** `defaults` has the methods as they are when no subclass overrides them. */
  constructor(
    readonly view: Table<T>,
    defaults: Table<T>,
    size: Cell,
  ) {
    this.#defaults = defaults;
    this.signals = view[signals];
    this.lines = { row: new Lines('row', size.row), col: new Lines('col', size.col) };
    connectHeaders(this);
  }

  /** Whether a cell without an item is known to be empty. */
  get isSparse(): boolean {
    return !this.records.isPresent && !this.overrides('text');
  }

  overrides(method: keyof Table<T>): boolean {
    return this.view[method] !== this.#defaults[method];
  }

  has({ row, col }: Cell): boolean {
    return this.lines.row.has(row) && this.lines.col.has(col);
  }

  idOf({ row, col }: Cell): CellId {
    return { row: this.lines.row.idAt(row), col: this.lines.col.idAt(col) };
  }

  addressOf(cell: Cell): Address<T> {
    const row = this.lines.row.idAt(cell.row);
    return { row, col: this.lines.col.idAt(cell.col), record: this.records.withId(row) };
  }

  /** Where a cell is now. An index is -1 if its line has gone, or is not loaded. */
  cellOf({ row, col, record }: CellId & { record?: T }): Cell {
    const id = record === undefined ? row : this.records.find(record, row);
    return { row: this.lines.row.order.indexOf(id), col: this.lines.col.order.indexOf(col) };
  }

  /** How a cell is called when it is spoken of. */
  nameOf({ row, col }: Cell): string {
    const labelOf = (axis: Axis, index: number) =>
      this.lines[axis].header.label(index) ?? `${index + 1}`;
    return strings.cellName(labelOf('row', row), labelOf('col', col));
  }

  alignmentOf(text: string): Alignment {
    const mayBeNumber = text.length < 40 && /\p{Nd}$/u.test(text);
    return mayBeNumber && this.locale.parseNumber(text) !== null ? 'right' : 'left';
  }

  repaint(): void {
    this.isStale = true;
    this.view.update();
  }

  announce(message: string, visibly = false): void {
    this.view[host].announce(message, visibly);
  }

  /** Does something for the user, who is told why if it cannot be done. */
  attempt(action: () => unknown): void {
    this.isForUser = true;
    try {
      action();
    } catch (error) {
      this.announce(messageOf(error), true);
    } finally {
      this.isForUser = false;
    }
  }
}
