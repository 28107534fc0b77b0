import { clamp, type Range } from '../core/geometry.js';
import { RangeSet } from '../core/range-set.js';
import { ACROSS, afterInsertion, afterRemoval, AXES, blockOf, cornerOf, holds } from './block.js';
import { isSameBlock, isSameCell, lengthOf, perAxis, subtract, within } from './block.js';
import type { Axis, Block, Cell } from './block.js';
import type { Mapping } from './lines.js';
import type { TableEngine } from './engine.js';

export const SELECTION_MODES = ['single', 'multi', 'single-row', 'multi-row', 'none'] as const;

export type TableSelectionMode = (typeof SELECTION_MODES)[number];

/** What a click or a key does to the selection. */
export type PickMode = 'replace' | 'extend' | 'toggle';

export interface Selected {
  readonly block: Block;
  readonly anchor: Cell;
}

/** A selection that a sort would scatter into more ranges than this is given up. */
const MOST_RANGES = 10_000;
/** A range longer than this stays in place when lines are rearranged. */
const MOST_FOLLOWED = 2_000_000;

/** The current cell and the selected ranges. */
export class RangeSelector<T> {
  readonly #sheet: TableEngine<T>;
  mode: TableSelectionMode = 'multi';
  /** The last is the one that is being worked on. Replaced, never changed. */
  ranges: readonly Selected[] = [];
  #current: Cell = { row: 0, col: 0 };

  constructor(sheet: TableEngine<T>) {
    this.#sheet = sheet;
  }

  /** Both are -1 in a table without cells. It gives way when its row or column is hidden. */
  get current(): Cell {
    const { lines } = this.#sheet;
    if (lines.row.count === 0 || lines.col.count === 0) return { row: -1, col: -1 };
    return perAxis((axis) => lines[axis].nearestShown(this.#current[axis]));
  }

  get allowsSeveral(): boolean {
    return this.mode.startsWith('multi');
  }

  get selectsRows(): boolean {
    return this.mode.endsWith('row');
  }

  get blocks(): Block[] {
    return this.ranges.map(({ block }) => block);
  }

  /** What copying, clearing and filling act on: the selection, or else the current cell. */
  get targets(): Block[] {
    const { current, ranges } = this;
    if (ranges.length > 0) return this.blocks;
    return current.row < 0 ? [] : [blockOf(current)];
  }

  has(row: number, col: number): boolean {
    return this.ranges.some(({ block }) => holds(block, row, col));
  }

  hasLine(axis: Axis, index: number, full: boolean): boolean {
    const crossing = this.ranges.filter(({ block }) => within(block[axis], index));
    if (!full || crossing.length === 0) return crossing.length > 0;
    const blocks = crossing.map(({ block }) => block);
    return linesOf(blocks, ACROSS[axis]).size === this.#sheet.lines[ACROSS[axis]].count;
  }

  /** Returns whether the cell is now current. A refused edit, or a listener, may have prevented it. */
  setCurrent(wanted: Cell): boolean {
    const sheet = this.#sheet;
    const cell = sheet.spans.anchorOf(wanted);
    const before = this.current;
    if (isSameCell(cell, before)) return sheet.has(cell);
    if (!sheet.editing.commit() || !sheet.has(cell)) return false;
    this.#current = cell;
    sheet.repaint();
    if (!isSameCell(before, this.current)) sheet.signals.emit('currentChanged', this.current);
    return isSameCell(cell, this.current);
  }

  /** Goes to a cell on behalf of the user. With `whole`, its row or column is selected. */
  pick(cell: Cell, wanted: PickMode, whole?: Axis): boolean {
    const last = this.ranges.at(-1);
    const from = last?.anchor ?? this.current;
    if (!this.setCurrent(cell)) return false;
    const { mode } = this;
    if (mode === 'none' || (whole === 'col' && this.selectsRows)) return true;
    const isPlain = mode === 'single-row' || (wanted === 'toggle' && !this.allowsSeveral);
    const how = isPlain ? 'replace' : wanted;
    const anchor = how === 'extend' && this.#sheet.has(from) ? from : cell;
    const block = this.#widened(blockOf(anchor, cell), whole);
    const isOn = whole ? this.hasLine(whole, cell[whole], true) : this.has(cell.row, cell.col);
    if (how === 'toggle' && isOn) this.#deselect(block);
    else if (how === 'toggle') this.set([...this.ranges, { block, anchor }]);
    else this.set([...(how === 'extend' ? this.ranges.slice(0, -1) : []), { block, anchor }]);
    return true;
  }

  /** Selects one block on behalf of the user, as far as the mode allows. */
  choose(block: Block, whole?: Axis): void {
    const { mode, current } = this;
    if (mode === 'none' || current.row < 0 || (whole === 'col' && this.selectsRows)) return;
    const chosen = this.#widened(mode === 'single-row' ? blockOf(current) : block, whole);
    this.set([{ block: chosen, anchor: cornerOf(chosen) }]);
  }

  chooseAll(): void {
    const { lines } = this.#sheet;
    this.choose({ row: lines.row.all, col: lines.col.all });
  }

  /** Cuts the block to the table. Returns its number, or -1 if nothing is left of it. */
  add(wanted: Block, anchor: Cell): number {
    const block = perAxis((axis) => ({
      start: Math.max(wanted[axis].start, 0),
      end: Math.min(wanted[axis].end, this.#sheet.lines[axis].count),
    }));
    if (AXES.some((axis) => lengthOf(block[axis]) <= 0)) return -1;
    const number = this.ranges.length;
    this.set([...this.ranges, { block, anchor: nearestIn(block, anchor) }]);
    return number;
  }

  set(ranges: readonly Selected[]): void {
    const before = this.ranges;
    this.ranges = ranges;
    if (areSameRanges(ranges, before)) return;
    this.#sheet.repaint();
    this.#sheet.signals.emit('selectionChanged', {});
  }

  // Following the lines. These change state quietly; `Structure` signals once all is consistent.

  inserted(axis: Axis, at: number, count: number): void {
    const had = this.#sheet.lines[axis].count - count;
    const moved = (index: number) => (index < at || had === 0 ? index : index + count);
    const keepsWhole = had > 1 || (axis === 'col' && this.selectsRows);
    this.#follow(axis, moved, (range) =>
      keepsWhole && lengthOf(range) === had
        ? [{ start: 0, end: had + count }]
        : [afterInsertion(range, at, count)],
    );
  }

  removed(axis: Axis, at: number, count: number): void {
    const moved = (index: number) => (index < at ? index : Math.max(at, index - count));
    this.#follow(axis, moved, (range) => [afterRemoval(range, at, count)]);
  }

  /** `had` is how many lines there were before. */
  rearranged(axis: Axis, mapping: Mapping, had: number): void {
    const { count, all } = this.#sheet.lines[axis];
    const moved = (index: number) => {
      const target = index < had ? mapping(index) : -1;
      return target < 0 ? index : target;
    };
    this.#follow(axis, moved, (range) => {
      const length = lengthOf(range);
      if (length === had && count === had && had > 1) return [all];
      if (length > MOST_FOLLOWED) return [{ ...range, end: Math.min(range.end, count) }];
      const targets = new Int32Array(length).map((_, nth) => mapping(range.start + nth));
      return RangeSet.of(targets.filter((index) => index >= 0)).ranges();
    });
  }

  #follow(axis: Axis, moved: Mapping, rangesOf: (range: Range) => Range[]): void {
    const last = this.#sheet.lines[axis].count - 1;
    const follow = (cell: Cell) => ({ ...cell, [axis]: clamp(moved(cell[axis]), 0, last) });
    this.#current = follow(this.#current);
    // Blocks are only made for the parts that stay, since a sort can leave half a million parts.
    const groups = this.ranges.flatMap(({ block, anchor: oldAnchor }) => {
      const anchor = follow(oldAnchor);
      const parts = rangesOf(block[axis]).filter((range) => lengthOf(range) > 0);
      const anchored = parts.findIndex((range) => within(range, anchor[axis]));
      if (anchored >= 0) parts.push(...parts.splice(anchored, 1));
      return parts.length > 0 ? [{ block, anchor, parts }] : [];
    });
    const count = groups.reduce((sum, { parts }) => sum + parts.length, 0);
    const most = Math.max(this.allowsSeveral ? MOST_RANGES : 0, this.ranges.length);
    const firstKept = count > most ? -1 : 0;
    this.ranges = groups.slice(firstKept).flatMap(({ block: old, anchor, parts }) =>
      parts.slice(firstKept).map((range) => {
        const block = { ...old, [axis]: range };
        return { block, anchor: nearestIn(block, anchor) };
      }),
    );
  }

  #deselect(hole: Block): void {
    this.set(
      this.ranges.flatMap(({ block, anchor }) =>
        subtract(block, hole).map((part) => ({ block: part, anchor: nearestIn(part, anchor) })),
      ),
    );
  }

  #widened(block: Block, whole = this.selectsRows ? ('row' as Axis) : undefined): Block {
    const { lines, spans } = this.#sheet;
    return whole ? { ...block, [ACROSS[whole]]: lines[ACROSS[whole]].all } : spans.around(block);
  }
}

export function areSameRanges(a: readonly Selected[], b: readonly Selected[]): boolean {
  return a.length === b.length && a.every(({ block }, nth) => isSameBlock(block, b[nth].block));
}

function nearestIn(block: Block, cell: Cell): Cell {
  return perAxis((axis) => clamp(cell[axis], block[axis].start, block[axis].end - 1));
}

/** The rows or columns that some blocks touch. */
export function linesOf(blocks: readonly Block[], axis: Axis): RangeSet {
  const lines = new RangeSet();
  for (const block of blocks) lines.set(block[axis].start, block[axis].end, true);
  return lines;
}
