import { expectCount } from '../core/expect.js';
import { blockOf, lengthOf, type Block, type Cell } from './block.js';

/** A range of cells, from an anchor to the opposite corner. Edges are -1 until it has an anchor. */
export class TableSelection {
  #anchor: Cell = { row: -1, col: -1 };
  #block: Block = blockOf(this.#anchor);
  #isActive = false;

  constructor(top?: number, left?: number, bottom?: number, right?: number) {
    if (top === undefined || left === undefined) return;
    this.init(top, left);
    this.expandTo(bottom ?? top, right ?? left);
  }

  /** Sets the anchor. The range is not active until it has been expanded. */
  init(row: number, col: number): void {
    this.#anchor = expectCell(row, col);
    this.#block = blockOf(this.#anchor);
    this.#isActive = false;
  }

  /** Puts the corner opposite the anchor here. Does nothing without an anchor. */
  expandTo(row: number, col: number): void {
    const corner = expectCell(row, col);
    if (this.#anchor.row < 0 || this.#anchor.col < 0) return;
    this.#block = blockOf(this.#anchor, corner);
    this.#isActive = true;
  }

  topRow(): number {
    return this.#block.row.start;
  }

  bottomRow(): number {
    return this.#block.row.end - 1;
  }

  leftCol(): number {
    return this.#block.col.start;
  }

  rightCol(): number {
    return this.#block.col.end - 1;
  }

  anchorRow(): number {
    return this.#anchor.row;
  }

  anchorCol(): number {
    return this.#anchor.col;
  }

  numRows(): number {
    return this.#anchor.row < 0 ? 0 : lengthOf(this.#block.row);
  }

  numCols(): number {
    return this.#anchor.col < 0 ? 0 : lengthOf(this.#block.col);
  }

  isActive(): boolean {
    return this.#isActive;
  }

  isEmpty(): boolean {
    return this.numRows() === 0 || this.numCols() === 0;
  }
}

/** -1 is let through, since that is what `rowAt` and `currentRow` give for none. */
function expectCell(row: number, col: number): Cell {
  return { row: expectCount('row', row, -1), col: expectCount('col', col, -1) };
}

export function blockOfSelection(selection: TableSelection): Block {
  return {
    row: { start: selection.topRow(), end: selection.bottomRow() + 1 },
    col: { start: selection.leftCol(), end: selection.rightCol() + 1 },
  };
}

/** The anchor goes to the corner that is nearest to it. */
export function selectionOf({ row, col }: Block, anchor: Cell): TableSelection {
  const rows = [row.start, row.end - 1];
  const cols = [col.start, col.end - 1];
  if (anchor.row - rows[0] > rows[1] - anchor.row) rows.reverse();
  if (anchor.col - cols[0] > cols[1] - anchor.col) cols.reverse();
  return new TableSelection(rows[0], cols[0], rows[1], cols[1]);
}
