// Copying, pasting and clearing ranges. Hidden rows and columns take no part.

import { STRIDE, type Work } from '../core/job.js';
import { strings } from '../core/strings.js';
import { MAX_CLIPBOARD_CELLS, toTabSeparated } from '../core/tabular-text.js';
import { areaOf, blockOf, cornerOf, holds, perAxis } from './block.js';
import type { Axis, Block, Cell } from './block.js';
import { emptyReport, type Entries } from './batch.js';
import type { Grid } from './clipboard-formats.js';
import { linesOf } from './selector.js';
import type { Sheet } from './sheet.js';
import type { WriteReport } from './signals.js';

export function expectFewEnough(cellCount: number): void {
  if (cellCount > MAX_CLIPBOARD_CELLS)
    throw new RangeError(strings.tooManyCells(MAX_CLIPBOARD_CELLS));
}

/** The selected cells. Several ranges close up, with blanks where they do not line up. */
export function rowsToCopy<T>(sheet: Sheet<T>): { cellCount: number; rows: Iterable<string[]> } {
  sheet.batch.finish();
  const { targets } = sheet.selector;
  const shown = perAxis((axis) => sheet.lines[axis].shownAmong(linesOf(targets, axis)));
  expectFewEnough(shown.row.size * shown.col.size);
  const cols = [...shown.col];
  function* rows() {
    const { pager } = sheet.records;
    for (const row of shown.row) {
      if (pager && pager.at(row) === undefined) throw new RangeError(strings.notLoaded);
      const crossing = targets.filter((block) => holds(block, row, block.col.start));
      const isTaken = (col: number) => crossing.some((block) => holds(block, row, col));
      yield cols.map((col) => (isTaken(col) ? copiedText(sheet, { row, col }) : ''));
    }
  }
  return { cellCount: shown.row.size * cols.length, rows: rows() };
}

/** Like `gridToText`, with pauses. */
export function* rowsToText(rows: Iterable<string[]>): Work<string> {
  const lines: string[] = [];
  let sincePause = 0;
  for (const row of rows) {
    lines.push(toTabSeparated([row]));
    if ((sincePause += row.length) < STRIDE) continue;
    sincePause = 0;
    yield;
  }
  return closed(lines.join('\n'));
}

/** What can be edited is copied as it is typed, so that it can be pasted back. */
function copiedText<T>(sheet: Sheet<T>, cell: Cell): string {
  if (sheet.spans.isCovered(cell)) return '';
  const column = sheet.cells.fieldAt(cell)?.column;
  const isOnlyShown = column && !sheet.columns.isEditable(column);
  return isOnlyShown ? sheet.view.text(cell.row, cell.col) : sheet.writer.textAt(cell);
}

export function gridToText(grid: Grid): string {
  return closed(toTabSeparated(grid));
}

/** A last row that is blank would pass for the closing line break. */
function closed(text: string): string {
  return text.endsWith('\n') ? `${text}\n` : text;
}

/** Pastes at the selection's corner. A selection that holds the grid several times gets it repeated. */
export function pasteGrid<T>(sheet: Sheet<T>, grid: Grid): WriteReport {
  const { selector, lines, batch, history } = sheet;
  const size = {
    row: grid.length,
    col: grid.reduce((most, { length }) => Math.max(most, length), 0),
  };
  if (size.col === 0 || !sheet.editing.commit()) return emptyReport();
  const block = selector.targets.at(-1) ?? blockOf({ row: 0, col: 0 });
  const room = perAxis((axis) => lines[axis].shownIn(block[axis]).size);
  const repeats = room.row % size.row === 0 && room.col % size.col === 0 && room.row * room.col > 0;
  const wanted = repeats ? room : size;
  expectFewEnough(wanted.row * wanted.col);
  const { row: rows, col: cols } = perAxis((axis) =>
    shownFrom(sheet, axis, block[axis].start, wanted[axis]),
  );
  const last = { row: rows.at(-1)!, col: cols.at(-1)! };
  function* entries(): Entries {
    for (const [down, row] of rows.entries()) {
      for (const [along, col] of cols.entries()) {
        const text = grid[down % size.row][along % size.col];
        if (text !== undefined) yield [{ row, col }, { text }];
      }
    }
  }
  batch.finish();
  return history.group(() => {
    grow(sheet, last);
    const report = batch.write('paste', entries());
    const corner = perAxis((axis) => Math.min(last[axis], lines[axis].count - 1));
    if (sheet.has(corner) && sheet.has(cornerOf(block)))
      selector.choose(blockOf(cornerOf(block), corner));
    return report;
  });
}

/** So many shown lines, going on past the end of the table. */
function shownFrom<T>(sheet: Sheet<T>, axis: Axis, start: number, count: number): number[] {
  const indexes: number[] = [];
  for (const index of sheet.lines[axis].shownIn({ start, end: Infinity })) {
    if (indexes.push(index) === count) break;
  }
  return indexes;
}

/** Records have the properties that they have, and a source or a subclass the rows that it has. */
function grow<T>(sheet: Sheet<T>, last: Cell): void {
  const { lines, records, structure } = sheet;
  if (!sheet.growsOnPaste || sheet.isReadOnly || records.pager || sheet.overrides('text')) return;
  for (const axis of records.isPresent ? (['row'] as const) : (['row', 'col'] as const)) {
    const { count } = lines[axis];
    if (last[axis] >= count) structure.insert(axis, count, last[axis] + 1 - count);
  }
}

/** What empties the selected cells. Where only items hold anything, the selection may be of any size. */
export function blanksForTargets<T>(sheet: Sheet<T>): Entries {
  sheet.batch.finish();
  const { targets } = sheet.selector;
  const area = targets.reduce((sum, block) => sum + areaOf(block), 0);
  const isWide = area > 10_000 && sheet.isSparse;
  if (!isWide) expectFewEnough(area);
  const cells = isWide ? itemCellsIn(sheet, targets) : shownCellsIn(sheet, targets);
  function* entries(): Entries {
    for (const cell of cells)
      yield [cell, sheet.writer.checkAt(cell) === null ? { text: '' } : { value: false }];
  }
  return entries();
}

function itemCellsIn<T>(sheet: Sheet<T>, blocks: readonly Block[]): Cell[] {
  const { lines, cells } = sheet;
  return Array.from(cells.items, (id) => sheet.cellOf(id)).filter(
    ({ row, col }) =>
      blocks.some((block) => holds(block, row, col)) &&
      !lines.row.sizes.isHidden(row) &&
      !lines.col.sizes.isHidden(col),
  );
}

function* shownCellsIn<T>({ lines }: Sheet<T>, blocks: readonly Block[]): Generator<Cell> {
  for (const block of blocks) {
    const cols = [...lines.col.shownIn(block.col)];
    for (const row of lines.row.shownIn(block.row)) for (const col of cols) yield { row, col };
  }
}
