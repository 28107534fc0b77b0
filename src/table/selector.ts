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

/** A range whose rows, or columns, have gone to several places. */
export interface Scattered extends Selected {
  readonly parts: readonly Range[];
}

/** A selection that a sort would scatter into more ranges than this is given up. */
const MOST_RANGES = 10_000;
/** A range longer than this stays in place when lines are rearranged. */
const MOST_FOLLOWED = 2_000_000;

type RangeSelectorContext<T> = Pick<
  TableEngine<T>,
  'lines' | 'spans' | 'has' | 'editing' | 'repaintAll' | 'signals'
>;

/** The current cell and the selected ranges. */
export class RangeSelector<T> {
  readonly #context: RangeSelectorContext<T>;
  mode: TableSelectionMode = 'multi';
  #ranges: readonly Selected[] = [];
  #current: Cell = { row: 0, col: 0 };

  constructor(context: RangeSelectorContext<T>) {
    this.#context = context;
  }

  /** The last is the one that is being worked on. Replaced, never changed. */
  get ranges(): readonly Selected[] {
    return this.#ranges;
  }

  /** The cell that was last made current, as it was then. It is another object after each move. */
  get cursor(): Cell {
    return this.#current;
  }

  /** Both are -1 in a table without cells. If its row or column is hidden, the nearest shown one is taken. */
  get current(): Cell {
    const { lines } = this.#context;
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
    return linesOf(blocks, ACROSS[axis]).size === this.#context.lines[ACROSS[axis]].count;
  }

  /** Returns whether the cell is now current. A refused edit, or a listener, may have prevented it. */
  setCurrent(wanted: Cell): boolean {
    const context = this.#context;
    const cell = context.spans.anchorOf(wanted);
    const before = this.current;
    if (isSameCell(cell, before)) {
      this.#current = { ...this.#current };
      return context.has(cell);
    }
    if (!context.editing.commit() || !context.has(cell)) return false;
    this.#current = cell;
    context.repaintAll();
    if (!isSameCell(before, this.current)) context.signals.emit('currentChanged', this.current);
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
    const anchor = how === 'extend' && this.#context.has(from) ? from : cell;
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
    const { lines } = this.#context;
    this.choose({ row: lines.row.all, col: lines.col.all });
  }

  /** Cuts the block to the table. Returns its number, or -1 if nothing is left of it. */
  add(wanted: Block, anchor: Cell): number {
    const block = perAxis((axis) => ({
      start: Math.max(wanted[axis].start, 0),
      end: Math.min(wanted[axis].end, this.#context.lines[axis].count),
    }));
    if (AXES.some((axis) => lengthOf(block[axis]) <= 0)) return -1;
    const number = this.ranges.length;
    this.set([...this.ranges, { block, anchor: nearestIn(block, anchor) }]);
    return number;
  }

  /** With `isNews`, the listeners are told even of the same ranges, since rows out of sight have changed. */
  set(ranges: readonly Selected[], isNews = false): void {
    const before = this.ranges;
    this.#ranges = ranges;
    if (!isNews && areSameRanges(ranges, before)) return;
    this.#context.repaintAll();
    this.#context.signals.emit('selectionChanged', {});
  }

  // Following the lines. These change state quietly; `Structure` signals once all is consistent.

  /** `had` is how many lines there were before. */
  inserted(
    axis: Axis,
    at: number,
    count: number,
    had = this.#context.lines[axis].count - count,
  ): void {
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
    const { count, all } = this.#context.lines[axis];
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

  moveCursorRow(row: number): void {
    this.#current = { row: Math.max(row, 0), col: this.#current.col };
  }

  /** Makes a range of each part. If that would be too many, only the one that Shift extends stays. */
  scatter(axis: Axis, scattered: readonly Scattered[]): void {
    const remaining = scattered.filter(({ parts }) => parts.length > 0);
    const partCount = remaining.reduce((sum, { parts }) => sum + parts.length, 0);
    const isTooMany =
      partCount > Math.max(this.allowsSeveral ? MOST_RANGES : 1, this.ranges.length);
    const rangesOf = ({ block: old, anchor, parts }: Scattered): Selected[] => {
      const anchored = parts.find((part) => within(part, anchor[axis])) ?? parts.at(-1)!;
      const others = isTooMany ? [] : parts.filter((part) => part !== anchored);
      return [...others, anchored].map((part) => {
        const block = { ...old, [axis]: part };
        return { block, anchor: nearestIn(block, anchor) };
      });
    };
    this.#ranges = isTooMany ? rangesOf(remaining.at(-1)!) : remaining.flatMap(rangesOf);
  }

  #follow(axis: Axis, moved: Mapping, partsOf: (range: Range) => Range[]): void {
    const last = this.#context.lines[axis].count - 1;
    const follow = (cell: Cell) => ({ ...cell, [axis]: clamp(moved(cell[axis]), 0, last) });
    this.#current = follow(this.#current);
    this.scatter(
      axis,
      this.ranges.map(({ block, anchor }) => ({
        block,
        anchor: follow(anchor),
        parts: partsOf(block[axis]).filter((part) => lengthOf(part) > 0),
      })),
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
    const { lines, spans } = this.#context;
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
