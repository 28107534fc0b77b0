// Where the keys lead. Hidden lines are passed over, and a span counts as one cell.

import { RangeSet } from '../core/range-set.js';
import { quietly } from '../core/report.js';
import { ACROSS, type Axis, type Cell } from './block.js';
import type { TableEngine } from './engine.js';

export type Sign = 1 | -1;

/** The search for the edge of the data gives up after this many cells, and goes to the table's. */
const MOST_SEARCHED = 200_000;

type NavigationContext<T> = Pick<
  TableEngine<T>,
  | 'longestPage'
  | 'spans'
  | 'lines'
  | 'layout'
  | 'writer'
  | 'records'
  | 'isSparse'
  | 'idOf'
  | 'cells'
  | 'cellOf'
>;

/** Null at the table's edge. */
export function neighbourOf<T>(
  context: NavigationContext<T>,
  cell: Cell,
  axis: Axis,
  step: Sign,
): Cell | null {
  const { start, end } = context.spans.blockAt(cell)[axis];
  const index = context.lines[axis].sizes.nextShown(step > 0 ? end : start - 1, step);
  return index < 0 ? null : { ...cell, [axis]: index };
}

/** Like `neighbourOf` up or down, but it passes over the headings of groups, where nothing can be typed. */
export function cellBeyond<T>(context: NavigationContext<T>, from: Cell, step: Sign): Cell | null {
  let cell = neighbourOf(context, from, 'row', step);
  while (cell && context.records.headingAt(cell.row))
    cell = neighbourOf(context, cell, 'row', step);
  return cell;
}

export function outermost<T>(
  context: NavigationContext<T>,
  cell: Cell,
  axis: Axis,
  step: Sign,
): Cell {
  const { sizes, count } = context.lines[axis];
  const index = step > 0 ? sizes.nextShown(count - 1, -1) : sizes.nextShown(0, 1);
  return index < 0 ? cell : { ...cell, [axis]: index };
}

/** The next cell in reading order. Null at either end of the table. */
export function followingCell<T>(
  context: NavigationContext<T>,
  from: Cell,
  step: Sign,
): Cell | null {
  for (let cell = from; ;) {
    const row = context.lines.row.sizes.nextShown(cell.row + step, step);
    const next =
      neighbourOf(context, cell, 'col', step) ??
      (row < 0 ? null : outermost(context, { ...cell, row }, 'col', step > 0 ? -1 : 1));
    if (next && context.records.headingAt(next.row)) {
      cell = outermost(context, next, 'col', step);
      continue;
    }
    const block = next && context.spans.blockAt(next);
    if (!next || context.lines.row.sizes.nextShown(block!.row.start, 1) === next.row) return next;
    cell = next;
  }
}

export function pageFrom<T>(
  context: NavigationContext<T>,
  cell: Cell,
  axis: Axis,
  step: Sign,
): Cell {
  const { sizes } = context.lines[axis];
  const room = context.layout.room(axis);
  const frozen = context.layout.frozenLength(axis) + context.lines[axis].sections.endLength(room);
  const page =
    Math.min(room - frozen, axis === 'row' ? context.longestPage : room) - sizes.defaultSize;
  const index = sizes.nearestIndexAt(sizes.offsetOf(cell[axis]) + step * Math.max(page, 0));
  if (index < 0 || index === cell[axis]) return neighbourOf(context, cell, axis, step) ?? cell;
  return { ...cell, [axis]: index };
}

/** The end of the filled cells that `cell` is among, or else the next filled cell, or the edge. */
export function dataEdge<T>(
  context: NavigationContext<T>,
  cell: Cell,
  axis: Axis,
  step: Sign,
): Cell {
  const edge = outermost(context, cell, axis, step);
  const isFilled = (at: Cell) => quietly(() => context.writer.textAt(at), '') !== '';
  let next = neighbourOf(context, cell, axis, step);
  if (!next || (axis === 'row' && context.records.areFromSource)) return edge;
  const isInData = isFilled(cell) && isFilled(next);
  if (!isInData && context.isSparse) {
    const beyond = (at: Cell) => (at[axis] - next![axis]) * step;
    const found = itemsInLine(context, cell, axis).filter((at) => beyond(at) >= 0 && isFilled(at));
    return found.reduce((nearest, at) => (beyond(at) < beyond(nearest) ? at : nearest), edge);
  }
  for (let searched = 0; next && searched < MOST_SEARCHED; searched++) {
    if (isFilled(next) !== isInData) return isInData ? cell : next;
    [cell, next] = [next, neighbourOf(context, next, axis, step)];
  }
  return edge;
}

/** The shown cells with an item, of those that are met by going along an axis from a cell. */
function itemsInLine<T>(context: NavigationContext<T>, cell: Cell, axis: Axis): Cell[] {
  const id = context.idOf(cell)[ACROSS[axis]];
  return context.cells.items
    .entriesIn(ACROSS[axis], new RangeSet(id, id + 1))
    .map((entry) => context.cellOf(entry))
    .filter((at) => !context.lines[axis].sizes.isHidden(at[axis]));
}
