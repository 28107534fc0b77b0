import { expectCount, MAX_COUNT } from '../core/expect.js';
import type { Range } from '../core/geometry.js';
import type { RangeSet } from '../core/range-set.js';
import type { Address } from './address.js';
import { isSameCell, lengthOf, type Axis, type Cell } from './block.js';
import type { CellId } from './cell-map.js';
import type { Contents } from './cells.js';
import { extent } from './internals.js';
import type { TableItem } from './item.js';
import { idsOf, totalOf } from './line-order.js';
import type { Mapping, LineBlock } from './lines.js';
import { areSameRanges, type Selected } from './selector.js';
import type { TableEngine } from './engine.js';
import type { StructureChange } from './signals.js';

/** Lines outside the table, with all that it takes to put them back. */
interface Cut<T> extends LineBlock {
  contents?: Contents<T>;
  spanSizes?: [TableItem<T>, Cell][];
}

/** Every new row of a table of records is a new object. */
const MOST_NEW_RECORDS = 2_000_000;

/** Inserts, removes and moves rows and columns, and has everything else follow them. */
export class Structure<T> {
  readonly #sheet: TableEngine<T>;
  #depth = 0;
  #news: StructureChange[] = [];
  /** Set while many swaps add up to one rearrangement, which is then followed as a whole. */
  #isSwapping = false;

  constructor(sheet: TableEngine<T>) {
    this.#sheet = sheet;
  }

  /** Every change to the lines runs in here, so that listeners only ever see a consistent table. */
  change(mutate: () => void): void {
    const { selector, sorter, spans, layout, batch } = this.#sheet;
    batch.finish();
    sorter.interrupt();
    const { current, ranges } = selector;
    this.#depth++;
    try {
      mutate();
    } finally {
      spans.invalidate();
      layout.invalidate();
      if (--this.#depth === 0) this.#settle(current, ranges);
    }
  }

  /** Adds or drops lines at the end. This sets the table up, and is not a step to undo. */
  setCount(axis: Axis, count: number): void {
    const had = this.#sheet.lines[axis].count;
    if (count === had) return;
    this.#expectOwnRows(axis);
    this.change(() => {
      if (count > had) this.#put(axis, this.#newLines(axis, had, count - had));
      else this.#take(axis, { start: count, end: had });
    });
  }

  setHidden(axis: Axis, index: number, hidden: boolean): void {
    const { lines, editing } = this.#sheet;
    if (hidden && editing.cell?.[axis] === index) editing.commit();
    this.change(() => lines[axis].header.setSectionHidden(index, hidden));
  }

  /** A source has turned out to have this many rows. */
  followSource(count: number): void {
    const { lines, selector } = this.#sheet;
    const had = lines.row.count;
    if (count === had) return this.#sheet.repaint();
    this.change(() => {
      lines.row.restart(count);
      if (count < had) selector.removed('row', count, had - count);
    });
  }

  insert(axis: Axis, at: number, count: number): void {
    this.#expectOwnRows(axis);
    if (count === 0) return;
    this.change(() => {
      const cut = this.#newLines(axis, at, count);
      const { remove, restore } = this.#reversible(axis, idsOf(cut.pieces), [cut]);
      restore();
      this.#sheet.history.add({ undo: remove, redo: restore });
    });
  }

  remove(axis: Axis, indexes: RangeSet): void {
    this.#expectOwnRows(axis);
    if (indexes.isEmpty) return;
    this.change(() => {
      const { order } = this.#sheet.lines[axis];
      const ids = idsOf(indexes.ranges().flatMap(({ start, end }) => order.slice(start, end)));
      const { remove, restore } = this.#reversible(axis, ids, []);
      remove(indexes.ranges());
      this.#sheet.history.add({ undo: restore, redo: remove });
    });
  }

  /** Afterwards the line is at `to`. */
  move(axis: Axis, from: number, to: number): void {
    const { lines, history } = this.#sheet;
    if (from === to || !lines[axis].has(from) || !lines[axis].has(to)) return;
    this.#expectOwnRows(axis);
    this.change(() => {
      this.#move(axis, from, to);
      // A subclass that swaps its own data leaves the ids in place, so there the index has to do.
      const id = this.#swapsItself(axis) ? -1 : lines[axis].idAt(to);
      const moveBetween = (start: number, end: number) => () => {
        const index = id < 0 ? start : lines[axis].order.indexOf(id);
        const target = Math.min(end, lines[axis].count - 1);
        if (lines[axis].has(index)) this.change(() => this.#move(axis, index, target));
      };
      history.add({ undo: moveBetween(to, from), redo: moveBetween(from, to) });
    });
  }

  swap(axis: Axis, a: number, b: number, withHeader: boolean): void {
    const { lines, history, selector, spans, columns } = this.#sheet;
    if (a === b || !lines[axis].has(a) || !lines[axis].has(b)) return;
    this.#expectOwnRows(axis);
    if (this.#isSwapping) {
      lines[axis].order.swap(a, b);
      return spans.invalidate();
    }
    const ids = [lines[axis].idAt(a), lines[axis].idAt(b)];
    const swap = () =>
      this.change(() => {
        const [index, to] = ids.map((id) => lines[axis].order.indexOf(id));
        if (index < 0 || to < 0) return;
        const mapping = (line: number) => (line === index ? to : line === to ? index : line);
        lines[axis].order.swap(index, to);
        // A record's values make no sense under another column's heading.
        if (withHeader || (axis === 'col' && columns.byId.size > 0)) this.#carry(axis, mapping);
        selector.rearranged(axis, mapping, lines[axis].count);
        this.#news.push({ axis, kind: 'swapped', index, count: 1, to });
      });
    history.add({ undo: swap, redo: swap });
    swap();
  }

  swapCells(a: Cell, b: Cell): void {
    const sheet = this.#sheet;
    if (!sheet.has(a) || !sheet.has(b) || isSameCell(a, b)) return;
    const [fieldA, fieldB] = [sheet.cells.fieldAt(a), sheet.cells.fieldAt(b)];
    const [idA, idB] = [sheet.idOf(a), sheet.idOf(b)];
    const other = (id: CellId) => (isSameCell(id, idA) ? idB : isSameCell(id, idB) ? idA : id);
    if (fieldA && fieldB) {
      const value = fieldA.column.value(fieldA.record);
      sheet.records.write(fieldA, fieldB.column.value(fieldB.record), a.row);
      sheet.records.write(fieldB, value, b.row);
    }
    sheet.cells.put(sheet.cells.takeCells([idA, idB]), other);
    if (!this.#isSwapping) this.redirect(other);
  }

  /** Runs swaps that a subclass may carry out in its own way. The caller says what came of them. */
  inOneSweep(swaps: () => void): void {
    this.#isSwapping = true;
    try {
      swaps();
    } finally {
      this.#isSwapping = false;
    }
  }

  /** Contents have changed cells without their lines. The history and the editor go after them. */
  redirect(target: (id: CellId) => CellId): void {
    const { history, editing, records } = this.#sheet;
    const follow = (address: Address<T>): Address<T> => {
      const { record, col } = address;
      const row = record === undefined ? address.row : records.find(record, address.row);
      if (row < 0) return address;
      const id = target({ row, col });
      return { ...id, record: records.withId(id.row) };
    };
    history.redirect(follow);
    if (editing.active) Object.assign(editing.active.address, follow(editing.active.address));
  }

  /** Tells the listeners what a change came to, given the selection from before it. */
  #settle(current: Cell, ranges: readonly Selected[]): void {
    const { selector, sorter, editing, signals } = this.#sheet;
    editing.dropIfStale();
    sorter.showMark();
    const isSameCurrent = isSameCell(current, selector.current);
    const hasSameRanges = areSameRanges(ranges, selector.ranges);
    for (const news of this.#news.splice(0)) signals.emit('structureChanged', news);
    if (!isSameCurrent) signals.emit('currentChanged', selector.current);
    if (!hasSameRanges) signals.emit('selectionChanged', {});
    sorter.resume();
  }

  #swapsItself(axis: Axis): boolean {
    return this.#sheet.overrides(axis === 'row' ? 'swapRows' : 'swapColumns');
  }

  #move(axis: Axis, from: number, to: number): void {
    const { view, selector, sorter } = this.#sheet;
    const lines = this.#sheet.lines[axis];
    const step = Math.sign(to - from);
    const isPassed = (index: number) => (index - from) * step > 0 && (to - index) * step >= 0;
    const mapping = (index: number) => (index === from ? to : index - step * +isPassed(index));
    if (this.#swapsItself(axis)) {
      const old = lines.order.clone();
      this.inOneSweep(() => {
        for (let index = from; index !== to; index += step) {
          view[axis === 'row' ? 'swapRows' : 'swapColumns'](index, index + step);
        }
      });
      this.redirect((id) => {
        const index = old.indexOf(id[axis]);
        return index < 0 ? id : { ...id, [axis]: lines.idAt(mapping(index)) };
      });
    } else {
      lines.order.splice(to, 0, lines.order.splice(from, 1));
    }
    lines.sizes.move(from, to);
    lines.carryLabels(mapping);
    selector.rearranged(axis, mapping, lines.count);
    if (axis === 'row') sorter.forget();
    this.#news.push({ axis, kind: 'moved', index: from, count: 1, to });
  }

  #carry(axis: Axis, mapping: Mapping): void {
    this.#sheet.lines[axis].carrySizes(mapping);
    this.#sheet.lines[axis].carryLabels(mapping);
  }

  /** Takes some lines out, wherever a sort has put them, and puts them back where they were. */
  #reversible(axis: Axis, ids: RangeSet, cuts: Cut<T>[]) {
    return {
      remove: (ranges = this.#sheet.lines[axis].order.rangesOf(ids)) =>
        this.change(() => {
          cuts = ranges.reverse().map((range) => this.#take(axis, range));
        }),
      restore: () =>
        this.change(() => {
          for (const cut of cuts.splice(0).reverse()) this.#put(axis, cut);
        }),
    };
  }

  #newLines(axis: Axis, at: number, count: number): Cut<T> {
    const { lines, records, view } = this.#sheet;
    const needsRecords = axis === 'row' && records.isPresent;
    expectCount('count', count, 0, needsRecords ? MOST_NEW_RECORDS : MAX_COUNT - lines[axis].count);
    const added = needsRecords ? Array.from({ length: count }, () => view.createRecord()) : [];
    const ids = lines[axis].newIds(count);
    if (needsRecords) records.add(ids.first, added);
    return { at, pieces: [ids] };
  }

  #put(axis: Axis, cut: Cut<T>): void {
    const { lines, spans, cells, selector } = this.#sheet;
    const at = Math.min(cut.at, lines[axis].count);
    const count = totalOf(cut.pieces);
    spans.adapt(axis, at, count);
    lines[axis].insert({ ...cut, at });
    // The line that crosses a cell may have been dropped since, which cannot be undone.
    const hasPlace = (id: CellId) => this.#sheet.has(this.#sheet.cellOf(id));
    if (cut.contents) cells.put(cut.contents, (id) => (hasPlace(id) ? id : null));
    for (const [item, size] of cut.spanSizes ?? []) {
      item[extent] = size;
      spans.track(item);
    }
    spans.invalidate();
    selector.inserted(axis, at, count);
    this.#news.push({ axis, kind: 'inserted', index: at, count });
  }

  #take(axis: Axis, range: Range): Cut<T> {
    const { lines, spans, cells, selector } = this.#sheet;
    const count = lengthOf(range);
    const spanSizes = spans.adapt(axis, range.start, -count);
    const stretch = lines[axis].remove(range);
    const contents = cells.takeLines(axis, idsOf(stretch.pieces));
    spans.invalidate();
    selector.removed(axis, range.start, count);
    this.#news.push({ axis, kind: 'removed', index: range.start, count });
    return { ...stretch, contents, spanSizes };
  }

  #expectOwnRows(axis: Axis): void {
    if (axis === 'row' && this.#sheet.records.pager) {
      throw new TypeError(
        'The rows come from a source, so only the source can add, remove or move them',
      );
    }
  }
}
