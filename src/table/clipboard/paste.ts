// Pasting. Hidden rows and columns, and the headings of groups, take no part.

import { inStrides, type Work } from '../../core/job.js';
import type { RangeSet } from '../../core/range-set.js';
import type { HistoryStep } from '../../model/history.js';
import { emptyReport, type Entries, type Pace } from '../batch.js';
import {
  blockOf,
  cornerOf,
  overlaps,
  perAxis,
  type Axis,
  type Block,
  type Cell,
} from '../block.js';
import { expectFewEnough } from './copy.js';
import type { PastedGrid } from './read-html.js';
import { readingClipboard } from './read.js';
import type { TableEngine } from '../engine.js';
import type { WriteReport } from '../signals.js';

/** Each new row takes a new record, so a table of records grows by so many without a pause. */
const GROWTH_STRIDE = 100_000;

type PasteContext<T> = Pick<
  TableEngine<T>,
  | 'editing'
  | 'selector'
  | 'batch'
  | 'lines'
  | 'has'
  | 'records'
  | 'structure'
  | 'model'
  | 'growsOnPaste'
  | 'isReadOnly'
  | 'overrides'
>;

/** Pastes at the selection's corner. The report is complete once the work is over. */
export function paste<T>(
  context: PasteContext<T>,
  pace: Pace,
  text: string,
  html = '',
): WriteReport {
  const report = emptyReport();
  if (!context.editing.commit()) return report;
  const block = context.selector.targets.at(-1) ?? blockOf({ row: 0, col: 0 });
  context.batch.run(
    pasting(context, block, readingClipboard(text, html, expectFewEnough), report),
    pace,
  );
  return report;
}

/** A block that holds the grid several times gets it repeated. */
function* pasting<T>(
  context: PasteContext<T>,
  block: Block,
  reading: Work<PastedGrid>,
  report: WriteReport,
): Work {
  const { selector, lines, batch } = context;
  const grid = yield* reading;
  const size = {
    row: grid.length,
    col: grid.reduce((most, { length }) => Math.max(most, length), 0),
  };
  if (size.col === 0) return;
  const room = perAxis((axis) => lines[axis].shownIn(block[axis]).size);
  const repeats = room.row % size.row === 0 && room.col % size.col === 0 && room.row * room.col > 0;
  const wanted = repeats ? room : size;
  expectFewEnough(wanted.row * wanted.col);
  const reached = perAxis((axis) => shownFrom(context, axis, block[axis].start, wanted[axis]));
  const last = perAxis((axis) => reached[axis].ranges().at(-1)!.end - 1);
  const step: HistoryStep = [];
  yield* growing(context, last, step);
  const corner = perAxis((axis) => Math.min(last[axis], lines[axis].count - 1));
  const isStillThere = selector.targets.some((target) => overlaps(target, block));
  if (isStillThere && context.has(corner)) selector.choose(blockOf(cornerOf(block), corner));
  yield* batch.writing('paste', entriesOf(grid, size.col, reached), report, step);
}

function* entriesOf(grid: PastedGrid, width: number, reached: Record<Axis, RangeSet>): Entries {
  const cols = [...reached.col];
  let down = 0;
  for (const row of reached.row) {
    const cells = grid[down++ % grid.length];
    for (let along = 0; along < cols.length; along++) {
      const cell = cells[along % width];
      if (cell !== undefined)
        yield [{ row, col: cols[along] }, typeof cell === 'string' ? { text: cell } : cell];
    }
  }
}

/** So many shown lines, going on past the end of the table. */
function shownFrom<T>(
  context: PasteContext<T>,
  axis: Axis,
  first: number,
  count: number,
): RangeSet {
  const shown = context.lines[axis].shownIn({ start: first, end: Infinity });
  for (const { start, end } of shown.ranges()) {
    if (end - start >= count) {
      shown.set(start + count, Infinity, false);
      break;
    }
    count -= end - start;
  }
  return shown;
}

/** A paste cannot add columns to records, nor rows to a source, a full page or a subclass with its own data. */
function* growing<T>(context: PasteContext<T>, last: Cell, step: HistoryStep): Work {
  const { lines, records, structure, model } = context;
  const { size: pageSize } = model.tree.pages;
  if (
    (pageSize > 0 && last.row >= pageSize) ||
    !context.growsOnPaste ||
    context.isReadOnly ||
    records.areFromSource ||
    // The new rows would join a group that is closed.
    records.headingAt(lines.row.count - 1) ||
    (model.isGrouped && lines.row.count === 0) ||
    context.overrides('text')
  )
    return;
  for (const axis of records.isPresent ? (['row'] as const) : (['row', 'col'] as const)) {
    const append = (start: number, end: number) =>
      model.history.group(() => structure.insert(axis, lines[axis].count, end - start), step);
    yield* inStrides(last[axis] + 1 - lines[axis].count, append, GROWTH_STRIDE);
  }
}
