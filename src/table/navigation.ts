// Where the keys lead. Hidden lines are passed over, and a span counts as one cell.

import { RangeSet } from '../core/range-set.js';
import { quietly } from '../core/report.js';
import { ACROSS, type Axis, type Cell } from './block.js';
import type { TableEngine } from './engine.js';

export type Sign = 1 | -1;

/** The search for the edge of the data gives up after this many cells, and goes to the table's. */
const MOST_SEARCHED = 200_000;

/** Null at the table's edge. */
export function neighbourOf<T>(
  engine: TableEngine<T>,
  cell: Cell,
  axis: Axis,
  step: Sign,
): Cell | null {
  const { start, end } = engine.spans.blockAt(cell)[axis];
  const index = engine.lines[axis].sizes.nextShown(step > 0 ? end : start - 1, step);
  return index < 0 ? null : { ...cell, [axis]: index };
}

export function outermost<T>(engine: TableEngine<T>, cell: Cell, axis: Axis, step: Sign): Cell {
  const { sizes, count } = engine.lines[axis];
  const index = step > 0 ? sizes.nextShown(count - 1, -1) : sizes.nextShown(0, 1);
  return index < 0 ? cell : { ...cell, [axis]: index };
}

/** The next cell in reading order. Null at either end of the table. */
export function followingCell<T>(engine: TableEngine<T>, from: Cell, step: Sign): Cell | null {
  for (let cell = from; ;) {
    const row = engine.lines.row.sizes.nextShown(cell.row + step, step);
    const next =
      neighbourOf(engine, cell, 'col', step) ??
      (row < 0 ? null : outermost(engine, { ...cell, row }, 'col', step > 0 ? -1 : 1));
    const block = next && engine.spans.blockAt(next);
    if (!next || engine.lines.row.sizes.nextShown(block!.row.start, 1) === next.row) return next;
    cell = next;
  }
}

export function pageFrom<T>(engine: TableEngine<T>, cell: Cell, axis: Axis, step: Sign): Cell {
  const { sizes } = engine.lines[axis];
  const page = engine.layout.room(axis) - engine.layout.frozenLength(axis) - sizes.defaultSize;
  const index = sizes.nearestIndexAt(sizes.offsetOf(cell[axis]) + step * Math.max(page, 0));
  if (index < 0 || index === cell[axis]) return neighbourOf(engine, cell, axis, step) ?? cell;
  return { ...cell, [axis]: index };
}

/** The end of the filled cells that `cell` is among, or else the next filled cell, or the edge. */
export function dataEdge<T>(engine: TableEngine<T>, cell: Cell, axis: Axis, step: Sign): Cell {
  const edge = outermost(engine, cell, axis, step);
  const isFilled = (at: Cell) => quietly(() => engine.writer.textAt(at), '') !== '';
  let next = neighbourOf(engine, cell, axis, step);
  if (!next || (axis === 'row' && engine.records.areFromSource)) return edge;
  const isInData = isFilled(cell) && isFilled(next);
  if (!isInData && engine.isSparse) {
    const beyond = (at: Cell) => (at[axis] - next![axis]) * step;
    const found = itemsInLine(engine, cell, axis).filter((at) => beyond(at) >= 0 && isFilled(at));
    return found.reduce((nearest, at) => (beyond(at) < beyond(nearest) ? at : nearest), edge);
  }
  for (let searched = 0; next && searched < MOST_SEARCHED; searched++) {
    if (isFilled(next) !== isInData) return isInData ? cell : next;
    [cell, next] = [next, neighbourOf(engine, next, axis, step)];
  }
  return edge;
}

/** The shown cells with an item, of those that are met by going along an axis from a cell. */
function itemsInLine<T>(engine: TableEngine<T>, cell: Cell, axis: Axis): Cell[] {
  const id = engine.idOf(cell)[ACROSS[axis]];
  return engine.cells.items
    .entriesIn(ACROSS[axis], new RangeSet(id, id + 1))
    .map((entry) => engine.cellOf(entry))
    .filter((at) => !engine.lines[axis].sizes.isHidden(at[axis]));
}
