// Loaded on first use.

import { ExactSum } from '../core/exact-sum.js';
import { inStrides, type Work } from '../core/job.js';
import type { RangeSet } from '../core/range-set.js';
import { quietly } from '../core/report.js';
import { strings } from '../core/strings.js';
import { plainAmountText, totalText } from '../features/totals/total-text.js';
import type { Column } from '../model/column.js';
import { runsOfRows } from '../model/tree/rows.js';
import { isNumeric } from '../model/types/number.js';
import { declaredKind } from '../model/where/meaning.js';
import { isVoid } from '../model/where/test.js';
import { areaOf, holds, within, type Cell } from './block.js';
import type { TableEngine } from './engine.js';
import { linesOf } from './selector.js';

/** A larger selection gets no summary. Cells that a subclass works out may be slow to read. */
const MOST_CELLS = { ofRecords: 50_000_000, computed: 100_000 };
const CELLS_PER_STRIDE = 1024;

type SummaryContext<T> = Pick<
  TableEngine<T>,
  | 'model'
  | 'selector'
  | 'lines'
  | 'columns'
  | 'cells'
  | 'records'
  | 'writer'
  | 'locale'
  | 'isSparse'
  | 'overrides'
  | 'asShown'
  | 'cellOf'
>;

/** Counts the cells that are not blank, and adds up those that hold numbers. */
class RangeTally<T> {
  count = 0;
  readonly sum = new ExactSum();
  /** The columns that the numbers are from. Undefined stands for cells without one. */
  readonly origins = new Set<Column<T> | undefined>();

  add(value: unknown, column?: Column<T>): void {
    if (isVoid(value) || (Array.isArray(value) && value.length === 0)) return;
    this.count++;
    const kind = column ? declaredKind(column.definition) : 'number';
    // Digits in a column of text are a code, and a date may be held as a number.
    if (!isNumeric(value) || (kind ? kind !== 'number' : typeof value === 'string')) return;
    this.sum.add(value);
    this.origins.add(column);
  }
}

/** Labels and their figures. None if fewer than two cells hold anything, or some are not loaded. */
export function* summarizingSelection<T>(context: SummaryContext<T>): Work<[string, string][]> {
  const { selector, lines, locale } = context;
  const { blocks } = selector;
  const tally = new RangeTally<T>();
  const addCell = (cell: Cell) => {
    const value = context.cells.valueAt(cell);
    if (value) return tally.add(value.column.value(value.record), value.column);
    const text = context.asShown(() => context.writer.textAt(cell));
    tally.add(locale.parseDecimal(text) ?? (text.trim() && [text]));
  };
  if (context.isSparse) {
    let seen = 0;
    for (const id of context.cells.items) {
      const cell = context.cellOf(id);
      const isShown = !lines.row.sizes.isHidden(cell.row) && !lines.col.sizes.isHidden(cell.col);
      if (isShown && blocks.some((block) => holds(block, cell.row, cell.col))) addCell(cell);
      if (++seen % CELLS_PER_STRIDE === 0) yield;
    }
  } else {
    const most = context.overrides('text') ? MOST_CELLS.computed : MOST_CELLS.ofRecords;
    if (blocks.reduce((area, block) => area + areaOf(block), 0) > most) return [];
    for (const col of lines.col.shownAmong(linesOf(blocks, 'col'))) {
      const crossing = blocks.filter((block) => within(block.col, col));
      const rows = lines.row.shownAmong(linesOf(crossing, 'row'));
      if (!(yield* addingColumn(context, col, rows, tally, addCell))) return [];
      yield;
    }
  }
  return tally.count > 1 ? figuresOf(tally, context) : [];
}

/** Returns false if a row is not loaded. */
function* addingColumn<T>(
  context: SummaryContext<T>,
  col: number,
  rows: RangeSet,
  tally: RangeTally<T>,
  addCell: (cell: Cell) => void,
): Work<boolean> {
  const { model, records, cells } = context;
  const column = context.columns.at(col);
  const grouper = model.groups.inMemory;
  const isFirstPlace = grouper?.hasRepeats ? grouper.firstPlaceTest() : null;
  for (const { start, end } of rows.ranges()) {
    if (!records.isPresent) {
      for (let row = start; row < end; row++) {
        quietly(() => addCell({ row, col }), undefined);
        if (row % CELLS_PER_STRIDE === 0) yield;
      }
    }
    for (const run of records.isPresent ? [...runsOfRows(model.tree, start, end)] : []) {
      const { branch } = run;
      const addSome = (from: number, to: number) => {
        for (let nth = from; nth < to; nth++) {
          const slot = branch.shown.at(run.start + nth);
          const record = branch.glance(slot);
          if (record === undefined || (branch.isGroup && isFirstPlace?.(branch, slot) === false))
            continue;
          // Going by the cell is slower, and has the model hold on to each record.
          if (column && cells.items.isEmpty)
            tally.add(
              quietly(() => column.value(record), null),
              column,
            );
          else quietly(() => addCell({ row: run.row + nth, col }), undefined);
        }
      };
      for (let slot = run.start; branch.store.isPaged && slot < run.end; slot++)
        if (!branch.isLoaded(slot)) return false;
      yield* inStrides(run.end - run.start, addSome, CELLS_PER_STRIDE);
      yield;
    }
  }
  return true;
}

function figuresOf<T>(
  { count, sum, origins }: RangeTally<T>,
  { locale }: SummaryContext<T>,
): [string, string][] {
  const [column] = origins.size === 1 ? origins : [];
  const figure = (name: 'sum' | 'average'): [string, string] => [
    strings.aggregate(name),
    column
      ? totalText(column, sum[name], name)
      : plainAmountText(sum[name]!, name === 'average', locale),
  ];
  const amounts = sum.count > 0 ? [figure('sum'), figure('average')] : [];
  return [[strings.aggregate('count'), locale.formatCount(count)], ...amounts];
}
