import type { Draft } from '../core/editor.js';
import {
  ACROSS,
  areaOf,
  blockOf,
  cornerOf,
  hullOf,
  isSameBlock,
  lengthOf,
  within,
} from './block.js';
import type { Axis, Block, Cell } from './block.js';
import type { Entries } from './batch.js';
import { expectFewEnough } from './clipboard.js';
import { neighbourOf } from './navigation.js';
import { seriesOf } from './series.js';
import type { TableEngine } from './engine.js';

/** A block stretched towards a cell, in the one direction in which that is further away. */
export function fillTarget(source: Block, cell: Cell): Block {
  const hull = hullOf(source, blockOf(cell));
  const growth = (axis: Axis) => lengthOf(hull[axis]) - lengthOf(source[axis]);
  const axis = growth('col') > growth('row') ? 'col' : 'row';
  return { ...source, [axis]: hull[axis] };
}

/** Copies the first row or column of a block through the rest; if it has no more, the one before. */
export function fillFromEdge<T>(engine: TableEngine<T>, block: Block, axis: Axis): void {
  const corner = cornerOf(block);
  const start =
    lengthOf(block[axis]) > 1 ? corner[axis] : neighbourOf(engine, corner, axis, -1)?.[axis];
  if (start === undefined || !engine.editing.commit()) return;
  const source = { ...block, [axis]: { start, end: start + 1 } };
  write(engine, source, hullOf(source, block), false);
}

/** Fills `target`, which is `source` stretched in one direction, and selects it. */
export function fill<T>(
  engine: TableEngine<T>,
  source: Block,
  target: Block,
  continuesSeries: boolean,
): void {
  if (isSameBlock(source, target)) return;
  write(engine, source, target, continuesSeries);
  engine.selector.choose(target);
}

function write<T>(
  engine: TableEngine<T>,
  source: Block,
  target: Block,
  continuesSeries: boolean,
): void {
  expectFewEnough(areaOf(target));
  const axis = lengthOf(target.row) > lengthOf(source.row) ? 'row' : 'col';
  const across = ACROSS[axis];
  const lines = engine.lines[axis];
  const along = lines.shownIn(target[axis]);
  const given = [...lines.shownIn(source[axis])];
  if (given.length === 0) return;
  const before = lines.shownIn({ start: target[axis].start, end: given[0] }).size;
  function* entries(): Entries {
    for (const lane of engine.lines[across].shownIn(target[across])) {
      const cellAt = (index: number): Cell =>
        axis === 'row' ? { row: index, col: lane } : { row: lane, col: index };
      const draftAt = draftsFrom(engine, given.map(cellAt), axis, continuesSeries);
      let position = -before;
      for (const index of along) {
        if (!within(source[axis], index)) yield [cellAt(index), draftAt(position)];
        position++;
      }
    }
  }
  engine.batch.write('fill', entries());
}

/** Down a column of records the values keep their kind. Anywhere else they travel as text. */
function draftsFrom<T>(
  engine: TableEngine<T>,
  cells: readonly Cell[],
  axis: Axis,
  continuesSeries: boolean,
): (position: number) => Draft {
  const sources = cells.map((cell) => (axis === 'row' ? engine.cells.valueAt(cell) : null));
  const values = sources.map((source) => source?.column.value(source.record));
  const areDates = values.every((value) => value instanceof Date);
  const texts = areDates ? values.map(localDay) : cells.map((cell) => engine.writer.textAt(cell));
  const series = continuesSeries ? seriesOf(texts, engine.locale) : null;
  if (series && areDates) return (at) => ({ value: onDay(values[0], series(at)) });
  if (series && values.every((value) => typeof value === 'number')) {
    return (at) => ({ value: engine.locale.parseNumber(series(at)) });
  }
  if (series) return (at) => ({ text: series(at) });
  const drafts = sources.map((source, nth) =>
    source ? { value: values[nth] } : { text: texts[nth] },
  );
  return (at) => {
    const draft = drafts.at(at % drafts.length)!;
    return typeof draft.value === 'object' ? { value: copyOf(draft.value) } : draft;
  };
}

/** Two records must not share a list or a date. */
function copyOf(value: unknown): unknown {
  return Array.isArray(value) ? value.map(copyOf) : value instanceof Date ? new Date(value) : value;
}

function localDay(date: Date): string {
  const pad = (number: number, width: number) => String(number).padStart(width, '0');
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1, 2)}-${pad(date.getDate(), 2)}`;
}

/** The same local time on another day. */
function onDay(time: Date, day: string): Date {
  const [year, month, date] = day.split('-').map(Number);
  const result = new Date(time);
  result.setFullYear(year, month - 1, date);
  return result;
}
