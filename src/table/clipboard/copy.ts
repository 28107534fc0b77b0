// The cells that are copied and cleared. Hidden rows and columns, and the headings of groups, take no part.

import { SAFE_DIGITS } from '../../core/decimal.js';
import type { Draft } from '../../core/editor.js';
import { RangeSet } from '../../core/range-set.js';
import { refusal } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { MAX_CLIPBOARD_CELLS } from '../../core/tabular-text.js';
import type { SheetText } from '../../model/sheet-value.js';
import type { Entries } from '../batch.js';
import { areaOf, AXES, holds, perAxis, type Axis, type Block, type Cell } from '../block.js';
import type { TableEngine } from '../engine.js';
import { linesOf } from '../selector.js';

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
  | 'locale'
  | 'isSparse'
  | 'cellOf'
>;

/** A cell as a spreadsheet is to get it. */
export interface CopiedCell extends SheetText {
  readonly numberFormat?: Intl.NumberFormat | undefined;
  /** How many of the copied rows and columns it takes. */
  readonly span?: Cell | undefined;
}

export interface SelectionToCopy {
  readonly cellCount: number;
  texts(): Iterable<string[]>;
  /** Null where another cell spans it. */
  cells(): Iterable<(CopiedCell | null)[]>;
}

/** Several ranges close up, with blanks where they do not line up. */
export function selectionToCopy<T>(context: ClipboardContext<T>): SelectionToCopy {
  const { targets } = context.selector;
  const shown = perAxis((axis) => context.lines[axis].shownAmong(linesOf(targets, axis)));
  expectFewEnough(shown.row.size * shown.col.size);
  const cols = [...shown.col];
  function* rows<Copied>(read: (cell: Cell, isTaken: boolean) => Copied) {
    const { records } = context;
    for (const row of shown.row) {
      if (records.areFromSource && records.at(row) === undefined)
        throw refusal(new RangeError(strings.notLoaded));
      const crossing = targets.filter((block) => holds(block, row, block.col.start));
      yield cols.map((col) =>
        read(
          { row, col },
          crossing.some((block) => holds(block, row, col)),
        ),
      );
    }
  }
  const cellAt = (cell: Cell, isTaken: boolean): CopiedCell | null => {
    const block = context.spans.at(cell.row, cell.col) && context.spans.blockAt(cell);
    const isJoined = block && AXES.every((axis) => shown[axis].has(block[axis].start));
    if (isJoined && context.spans.isCovered(cell)) return null;
    const copied = isTaken ? copiedCell(context, cell) : { text: '' };
    if (!isJoined) return copied;
    const copiedAlong = (axis: Axis) =>
      new RangeSet(block[axis].start, block[axis].end).intersection(shown[axis]).size;
    return { ...copied, span: perAxis(copiedAlong) };
  };
  return {
    cellCount: shown.row.size * cols.length,
    texts: () => rows((cell, isTaken) => (isTaken ? copiedText(context, cell) : '')),
    cells: () => rows(cellAt),
  };
}

function copiedCell<T>(context: ClipboardContext<T>, cell: Cell): CopiedCell {
  const { cells, writer, locale } = context;
  const text = copiedText(context, cell);
  const value = text ? cells.valueAt(cell) : null;
  if (value) {
    const { column, record } = value;
    const { numberFormat, format } = column.definition;
    // What `format` shows may be something else altogether, such as a name for a code.
    if (format && !context.columns.isEditable(column) && !/\d/.test(text)) return { text };
    const exact = column.sheetValue(column.value(record));
    return { text, exact, numberFormat: numberFormat && locale.numberFormat(numberFormat) };
  }
  const isChecked = text ? writer.checkAt(cell) : null;
  if (isChecked !== null) return { text, exact: { kind: 'boolean', plain: String(isChecked) } };
  // An item has only text. It is a number if a spreadsheet would write that number the same way.
  const number = text.length <= SAFE_DIGITS && !/e/i.test(text) ? locale.parseNumber(text) : null;
  const isNumber = number !== null && locale.formatNumber(number) === text;
  return isNumber ? { text, exact: { kind: 'number', plain: String(number) } } : { text };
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
