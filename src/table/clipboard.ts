// The cells that are copied and cleared. Hidden rows and columns take no part.

import type { Draft } from '../core/editor.js';
import { refusal } from '../core/report.js';
import { strings } from '../core/strings.js';
import { MAX_CLIPBOARD_CELLS } from '../core/tabular-text.js';
import type { Entries } from './batch.js';
import { areaOf, holds, perAxis, type Block, type Cell } from './block.js';
import type { TableEngine } from './engine.js';
import { linesOf } from './selector.js';

/** Beyond this many cells, going through a sparse table's items beats going through the cells. */
const MOST_VISITED = 10_000;

const BLANK: Draft = { text: '' };
const UNCHECKED: Draft = { value: false };

export function expectFewEnough(cellCount: number): void {
  if (cellCount > MAX_CLIPBOARD_CELLS)
    throw refusal(new RangeError(strings.tooManyCells(MAX_CLIPBOARD_CELLS)));
}

type ClipboardContext<T> = Pick<
  TableEngine<T>,
  | 'selector'
  | 'lines'
  | 'records'
  | 'spans'
  | 'cells'
  | 'columns'
  | 'view'
  | 'writer'
  | 'isSparse'
  | 'cellOf'
>;

/** The selected cells. Several ranges close up, with blanks where they do not line up. */
export function rowsToCopy<T>(context: ClipboardContext<T>): {
  cellCount: number;
  rows: Iterable<string[]>;
} {
  const { targets } = context.selector;
  const shown = perAxis((axis) => context.lines[axis].shownAmong(linesOf(targets, axis)));
  expectFewEnough(shown.row.size * shown.col.size);
  const cols = [...shown.col];
  function* rows() {
    const { records } = context;
    for (const row of shown.row) {
      if (records.areFromSource && records.at(row) === undefined)
        throw refusal(new RangeError(strings.notLoaded));
      const crossing = targets.filter((block) => holds(block, row, block.col.start));
      const isTaken = (col: number) => crossing.some((block) => holds(block, row, col));
      yield cols.map((col) => (isTaken(col) ? copiedText(context, { row, col }) : ''));
    }
  }
  return { cellCount: shown.row.size * cols.length, rows: rows() };
}

/** What can be edited is copied as it is typed, so that it can be pasted back. */
function copiedText<T>(context: ClipboardContext<T>, cell: Cell): string {
  if (context.spans.isCovered(cell)) return '';
  const column = context.cells.valueAt(cell)?.column;
  const isOnlyShown = column && !context.columns.isEditable(column);
  return isOnlyShown ? context.view.text(cell.row, cell.col) : context.writer.textAt(cell);
}

/** What empties the selected cells. Where only items hold anything, the selection may be of any size. */
export function blanksForTargets<T>(context: ClipboardContext<T>): Entries {
  const { targets } = context.selector;
  const area = targets.reduce((sum, block) => sum + areaOf(block), 0);
  const isWide = area > MOST_VISITED && context.isSparse;
  if (!isWide) expectFewEnough(area);
  function* entries(): Entries {
    for (const cell of isWide ? itemCellsIn(context, targets) : shownCellsIn(context, targets)) {
      yield [cell, context.writer.checkAt(cell) === null ? BLANK : UNCHECKED];
    }
  }
  return entries();
}

function* itemCellsIn<T>(context: ClipboardContext<T>, blocks: readonly Block[]): Generator<Cell> {
  const { lines, cells } = context;
  for (const id of cells.items) {
    const { row, col } = context.cellOf(id);
    const isShown = !lines.row.sizes.isHidden(row) && !lines.col.sizes.isHidden(col);
    if (isShown && blocks.some((block) => holds(block, row, col))) yield { row, col };
  }
}

function* shownCellsIn<T>(
  { lines }: ClipboardContext<T>,
  blocks: readonly Block[],
): Generator<Cell> {
  for (const block of blocks) {
    const cols = [...lines.col.shownIn(block.col)];
    for (const row of lines.row.shownIn(block.row)) for (const col of cols) yield { row, col };
  }
}
