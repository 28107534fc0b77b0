import { expectCount, MAX_COUNT } from '../core/expect.js';
import type { Range } from '../core/geometry.js';
import type { RangeSet } from '../core/range-set.js';
import type { Change } from '../model/history.js';
import { lengthOf, type Axis } from './block.js';
import type { TakenCells } from './cells.js';
import type { TableEngine } from './engine.js';
import { idsOf, totalOf } from './line-order.js';
import { exchanging, type LineBlock, type Lines } from './lines.js';
import type { StructureChange } from './signals.js';
import type { SpanSizes } from './spans.js';

/** Lines outside the table, with all that it takes to put them back. */
interface Cut<T> extends LineBlock {
  contents?: TakenCells<T>;
  spanSizes?: SpanSizes<T>;
}

/** The changes to one axis. Each is made at once, and returns how to undo and redo it. */
export interface AxisEdits {
  insert(at: number, count: number): Change;
  remove(indexes: RangeSet): Change;
  move(from: number, to: number): Change;
  swap(a: number, b: number, withHeader: boolean): Change;
  /** Exchanges two lines, and has nothing follow them. */
  exchange(a: number, b: number): void;
}

type LineEditsContext<T> = Pick<
  TableEngine<T>,
  'view' | 'lines' | 'spans' | 'cells' | 'selector' | 'columns' | 'sorter' | 'swaps' | 'holds'
>;

/** Edits the lines that a table orders by itself: all columns, and rows other than of records. */
export class LineEdits<T> implements AxisEdits {
  readonly #context: LineEditsContext<T>;
  readonly #axis: Axis;
  readonly #tell: (news: StructureChange) => void;

  constructor(context: LineEditsContext<T>, axis: Axis, tell: (news: StructureChange) => void) {
    this.#context = context;
    this.#axis = axis;
    this.#tell = tell;
  }

  insert(at: number, count: number): Change {
    const lines = this.#lines;
    const ids = lines.newIds(expectCount('count', count, 0, MAX_COUNT - lines.count));
    const { remove, restore } = this.#reversible(idsOf([ids]), [{ at, pieces: [ids] }]);
    restore();
    return { undo: remove, redo: restore };
  }

  remove(indexes: RangeSet): Change {
    const { order } = this.#lines;
    const ids = idsOf(indexes.ranges().flatMap(({ start, end }) => order.slice(start, end)));
    const { remove, restore } = this.#reversible(ids, []);
    remove(indexes.ranges());
    return { undo: restore, redo: remove };
  }

  move(from: number, to: number): Change {
    const lines = this.#lines;
    this.#move(from, to);
    // When a subclass swaps its own data the ids do not move, so lines are found again by index.
    const id = this.#context.swaps.areOwn(this.#axis) ? null : lines.idAt(to);
    const moveBetween = (start: number, end: number) => () => {
      const index = id === null ? start : lines.indexOf(id);
      if (lines.has(index)) this.#move(index, Math.min(end, lines.count - 1));
    };
    return { undo: moveBetween(to, from), redo: moveBetween(from, to) };
  }

  swap(a: number, b: number, withHeader: boolean): Change {
    const { selector, columns } = this.#context;
    const [axis, lines] = [this.#axis, this.#lines];
    const ids = [lines.idAt(a), lines.idAt(b)];
    const swap = () => {
      const [index, to] = ids.map((id) => lines.indexOf(id));
      if (index < 0 || to < 0) return;
      const mapping = exchanging(index, to);
      this.exchange(index, to);
      // A record's values make no sense under another column's heading.
      if (withHeader || (axis === 'col' && columns.byId.size > 0)) lines.carry(mapping);
      selector.rearranged(axis, mapping, lines.count);
      this.#tell({ axis, kind: 'swapped', index, count: 1, to });
    };
    swap();
    return { undo: swap, redo: swap };
  }

  exchange(a: number, b: number): void {
    this.#lines.order.swap(a, b);
  }

  get #lines(): Lines {
    return this.#context.lines[this.#axis];
  }

  #move(from: number, to: number): void {
    const { view, selector, sorter, swaps } = this.#context;
    const [axis, lines] = [this.#axis, this.#lines];
    const step = Math.sign(to - from);
    const isPassed = (index: number) => (index - from) * step > 0 && (to - index) * step >= 0;
    const mapping = (index: number) => (index === from ? to : index - step * +isPassed(index));
    if (axis === 'row') sorter.forget();
    if (swaps.areOwn(axis)) {
      swaps.sweep(() => {
        for (let index = from; index !== to; index += step) {
          view[axis === 'row' ? 'swapRows' : 'swapColumns'](index, index + step);
        }
        return (cell) => ({ ...cell, [axis]: mapping(cell[axis]) });
      });
    } else {
      lines.order.splice(to, 0, lines.order.splice(from, 1));
    }
    lines.sizes.move(from, to);
    lines.carryLabels(mapping);
    selector.rearranged(axis, mapping, lines.count);
    this.#tell({ axis, kind: 'moved', index: from, count: 1, to });
  }

  /** Takes some lines out, wherever a sort has put them, and puts them back where they were. */
  #reversible(ids: RangeSet, cuts: Cut<T>[]) {
    return {
      remove: (ranges = this.#lines.order.rangesOf(ids)) => {
        cuts = ranges.reverse().map((range) => this.#take(range));
      },
      restore: () => {
        for (const cut of cuts.splice(0).reverse()) this.#put(cut);
      },
    };
  }

  #put(cut: Cut<T>): void {
    const context = this.#context;
    const { spans, cells, selector } = context;
    const axis = this.#axis;
    const at = Math.min(cut.at, this.#lines.count);
    const count = totalOf(cut.pieces);
    spans.adapt(axis, at, count);
    this.#lines.insert({ ...cut, at });
    // A cell's other line may have been dropped since by `setNumRows` or `setNumCols`. It is lost then.
    if (cut.contents) cells.put(cut.contents, (id) => (context.holds(id) ? id : null));
    spans.restoreSizes(cut.spanSizes ?? []);
    selector.inserted(axis, at, count);
    this.#tell({ axis, kind: 'inserted', index: at, count });
  }

  #take(range: Range): Cut<T> {
    const { spans, cells, selector } = this.#context;
    const [axis, count] = [this.#axis, lengthOf(range)];
    const spanSizes = spans.adapt(axis, range.start, -count);
    const block = this.#lines.remove(range);
    const contents = cells.takeLines(axis, idsOf(block.pieces));
    spans.invalidate();
    selector.removed(axis, range.start, count);
    this.#tell({ axis, kind: 'removed', index: range.start, count });
    return { ...block, contents, spanSizes };
  }
}
