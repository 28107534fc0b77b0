import { clamp } from '../core/geometry.js';
import { chordOf, hasCommand, type KeyInput, type MouseInput } from '../core/input.js';
import { pointerCancelled } from '../scrollview/scroll-view.js';
import { Table } from '../table/table.js';
import { trimRows } from './types/table.js';

const LEAST_ROWS = 3;

const ROW_MOVES: Record<string, number | undefined> = { 'Alt+ArrowUp': -1, 'Alt+ArrowDown': 1 };

/** The spreadsheet of a table field: it grows as it is filled, and its rows can be rearranged. */
export class RowsTable extends Table {
  /** Where the row being dragged came from, and where it is now. */
  #drag: { from: number; at: number } | null = null;

  constructor() {
    super(0, 0);
    this.setRowMovingEnabled(true);
    this.setGrowsOnPaste(true);
    this.on('currentChanged', ({ row }) => this.#keepRowAfter(row));
    this.on('valueChanged', ({ row }) => this.#keepRowAfter(row));
  }

  /** Cells beyond the headings get columns too, so that the user can see and clear them. */
  load(rows: readonly (readonly string[])[], headings: readonly string[]): void {
    this.endEdit(this.currentRow(), this.currentColumn(), false, false);
    this.setNumRows(0);
    this.setNumCols(rows.reduce((most, cells) => Math.max(most, cells.length), headings.length));
    this.setNumRows(Math.max(rows.length + 1, LEAST_ROWS));
    rows.forEach((cells, row) => cells.forEach((text, col) => this.setText(row, col, text)));
    for (let col = 0; col < this.numCols(); col++) this.setColumnStretchable(col, true);
    this.clearHistory();
  }

  rows(): string[][] {
    const cellsOf = (row: number) =>
      Array.from({ length: this.numCols() }, (_, col) => this.text(row, col));
    return trimRows(Array.from({ length: this.numRows() }, (_, row) => cellsOf(row)));
  }

  finishEdit(): void {
    if (this.isEditing()) this.endEdit(this.currentRow(), this.currentColumn(), true, false);
  }

  /** Moves the current row up or down, as far as it can go. */
  shiftRow(by: number): void {
    const from = this.currentRow();
    this.moveRow(from, clamp(from + by, 0, this.numRows() - 1));
    this.ensureCellVisible(this.currentRow(), this.currentColumn());
  }

  override keyPressEvent(event: KeyInput): void {
    const by = ROW_MOVES[chordOf(event)];
    // Rows keep being added, so Tab would never get out. It goes on to the next cell only from an edit.
    if (event.key === 'Tab' && !this.isEditing()) return;
    if (!by) return super.keyPressEvent(event);
    event.preventDefault?.();
    this.shiftRow(by);
  }

  override contentsMousePressEvent(event: MouseInput): void {
    const row = this.rowAt(event.y);
    const lifts = hasCommand(event) && (event.button ?? 'left') === 'left' && row >= 0;
    super.contentsMousePressEvent(lifts ? { ...event, ctrlKey: false, metaKey: false } : event);
    this.#drag = lifts ? { from: row, at: row } : null;
  }

  override contentsMouseDoubleClickEvent(event: MouseInput): void {
    if (hasCommand(event)) this.contentsMousePressEvent(event);
    else super.contentsMouseDoubleClickEvent(event);
  }

  override contentsMouseMoveEvent(event: MouseInput): void {
    if (!this.#drag) return super.contentsMouseMoveEvent(event);
    const row = this.rowAt(event.y);
    if (row >= 0) this.#dragTo(row);
  }

  override contentsMouseReleaseEvent(event: MouseInput): void {
    this.#drag = null;
    super.contentsMouseReleaseEvent(event);
  }

  override [pointerCancelled](): void {
    if (this.#drag) this.#dragTo(this.#drag.from);
    this.#drag = null;
    super[pointerCancelled]();
  }

  #dragTo(row: number): void {
    const drag = this.#drag!;
    this.moveRow(drag.at, row);
    drag.at = row;
    this.ensureCellVisible(row, this.currentColumn());
  }

  #keepRowAfter(row: number): void {
    if (row >= 0 && row === this.numRows() - 1 && !this.#drag) this.setNumRows(row + 2);
  }
}
