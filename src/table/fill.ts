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
import type { SheetText } from '../model/sheet-value.js';
import type { Entries } from './batch.js';
import { expectFewEnough } from './clipboard/copy.js';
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
): (position: number) => Draft | SheetText {
  const sources = cells.map((cell) => (axis === 'row' ? engine.cells.valueAt(cell) : null));
  const values = sources.map((source) => source?.column.value(source.record));
  const texts = cells.map((cell) => engine.writer.textAt(cell));
  const series = continuesSeries ? seriesOf(texts, engine.locale) : null;
  const first = sources[0]?.column.sheetValue(values[0]);
  const time = first?.kind === 'date' ? /T\d\d:\d\d(:\d\d(\.\d+)?)?/.exec(first.plain)?.[0] : '';
  // The days of a series take the time of the first, even where the column does not show it.
  if (series && time && !texts[0].includes(':'))
    return (at) => ({ text: series(at), exact: { kind: 'date', plain: series(at) + time } });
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
