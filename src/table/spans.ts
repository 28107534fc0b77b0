import { afterInsertion, afterRemoval, areaOf, AXES, blockOf, cornerOf, holds } from './block.js';
import { hullOf, isSameBlock, lengthOf, overlaps, perAxis } from './block.js';
import type { Axis, Block, Cell } from './block.js';
import { cellId, extent } from './internals.js';
import type { TableItem } from './item.js';
import type { TableEngine } from './engine.js';

export interface Span<T> {
  readonly item: TableItem<T>;
  readonly block: Block;
}

/** Some items, each with the size that it had. */
export type SpanSizes<T> = [TableItem<T>, Cell][];

type SpansContext<T> = Pick<TableEngine<T>, 'repaintAll' | 'lines'>;

/** The items that take more than one cell. Look-ups are linear in their number. */
export class Spans<T> {
  readonly #context: SpansContext<T>;
  readonly #items = new Set<TableItem<T>>();
  #placed: Span<T>[] | null = null;

  constructor(context: SpansContext<T>) {
    this.#context = context;
  }

  /** Those on show, cut to the table. Where two have come to overlap, the older one has the cells. */
  get all(): readonly Span<T>[] {
    return (this.#placed ??= Array.from(this.#items, (item) => ({
      item,
      block: this.#blockFor(item, item[extent]),
    })).filter(({ block }) => block.row.start >= 0));
  }

  /** Call when lines have changed. */
  invalidate(): void {
    this.#placed = null;
  }

  /** Call when an item has entered or left a cell. */
  track(item: TableItem<T>): void {
    const isSpan = item[cellId] !== null && item.rowSpan() * item.colSpan() > 1;
    if (isSpan) this.#items.add(item);
    if (isSpan || this.#items.delete(item)) this.invalidate();
  }

  resize(item: TableItem<T>, size: Cell): void {
    const block = item[cellId] && this.#blockFor(item, size);
    const other = block && this.all.find((s) => s.item !== item && overlaps(s.block, block));
    if (other && areaOf(block) > 1) {
      const { row, col } = cornerOf(other.block);
      throw new RangeError(`The span would overlap the one at row ${row}, column ${col}`);
    }
    item[extent] = size;
    this.track(item);
    this.#context.repaintAll();
  }

  at(row: number, col: number): Span<T> | undefined {
    return this.#items.size > 0 ? this.all.find(({ block }) => holds(block, row, col)) : undefined;
  }

  /** The cell itself, or the span that it is in. */
  blockAt(cell: Cell): Block {
    return this.at(cell.row, cell.col)?.block ?? blockOf(cell);
  }

  /** The cell that stands for a cell: itself, or the first of its span. */
  anchorOf(cell: Cell): Cell {
    const span = this.at(cell.row, cell.col);
    return span ? cornerOf(span.block) : cell;
  }

  isCovered({ row, col }: Cell): boolean {
    const block = this.at(row, col)?.block;
    return block !== undefined && (block.row.start !== row || block.col.start !== col);
  }

  /** Widens a block until it cuts through no span. */
  around(block: Block): Block {
    for (;;) {
      const touched = this.all.filter((span) => overlaps(span.block, block));
      const wider = touched.reduce((hull, span) => hullOf(hull, span.block), block);
      if (isSameBlock(wider, block)) return block;
      block = wider;
    }
  }

  /**
   * Call before lines are inserted or, with a negative count, removed.
   * Returns the items that changed, with the size that they had.
   */
  adapt(axis: Axis, at: number, count: number): SpanSizes<T> {
    const changed: SpanSizes<T> = [];
    for (const { item, block } of this.all) {
      const range = block[axis];
      const length = lengthOf(
        count > 0 ? afterInsertion(range, at, count) : afterRemoval(range, at, -count),
      );
      if (at <= range.start || length === lengthOf(range)) continue;
      changed.push([item, item[extent]]);
      item[extent] = { ...item[extent], [axis]: length };
    }
    for (const [item] of changed) this.track(item);
    return changed;
  }

  /** Undoes an `adapt`, once the lines are back. */
  restoreSizes(sizes: SpanSizes<T>): void {
    for (const [item, size] of sizes) {
      item[extent] = size;
      this.track(item);
    }
    this.invalidate();
  }

  /** Whether sorting the rows, or with `col` one column, would tear a span apart. */
  preventsSorting(col?: number): boolean {
    return this.all.some(({ block }) =>
      col === undefined
        ? lengthOf(block.row) > 1
        : holds(block, block.row.start, col) && AXES.some((axis) => lengthOf(block[axis]) > 1),
    );
  }

  #blockFor(item: TableItem<T>, size: Cell): Block {
    const corner = { row: item.row(), col: item.col() };
    return perAxis((axis) => ({
      start: corner[axis],
      end: Math.min(corner[axis] + size[axis], this.#context.lines[axis].count),
    }));
  }
}
