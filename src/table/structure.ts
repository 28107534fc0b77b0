import { RangeSet } from '../core/range-set.js';
import { refusal } from '../core/report.js';
import type { Change } from '../model/history.js';
import { isSameCell, perAxis, type Axis, type Cell } from './block.js';
import type { TableEngine } from './engine.js';
import { LineEdits, type AxisEdits } from './line-edits.js';
import { RecordRowEdits } from './record-row-edits.js';
import { areSameRanges, type Selected } from './selector.js';
import type { StructureChange } from './signals.js';

type StructureContext<T> = Pick<
  TableEngine<T>,
  | 'view'
  | 'model'
  | 'signals'
  | 'lines'
  | 'records'
  | 'marks'
  | 'follower'
  | 'spans'
  | 'cells'
  | 'columns'
  | 'selector'
  | 'sorter'
  | 'swaps'
  | 'batch'
  | 'editing'
  | 'layout'
  | 'holds'
  | 'asShown'
  | 'columnsChanged'
>;

/** Every change to the rows and columns runs through here, so listeners only see a consistent table. */
export class Structure<T> {
  readonly #context: StructureContext<T>;
  readonly #lineEdits: Record<Axis, AxisEdits>;
  readonly #recordEdits: AxisEdits;
  #depth = 0;
  #news: StructureChange[] = [];
  /** The selection as the listeners know it, while there are changes that they have not heard of. */
  #told: { current: Cell; ranges: readonly Selected[] } | null = null;
  #areColumnsStale = false;

  constructor(context: StructureContext<T>) {
    const tell = (news: StructureChange) => {
      this.#news.push(news);
      this.#areColumnsStale ||= news.axis === 'col';
    };
    this.#context = context;
    this.#lineEdits = perAxis((axis) => new LineEdits(context, axis, tell));
    this.#recordEdits = new RecordRowEdits(context, tell);
  }

  /** Runs a change, has everything follow it, and then tells the listeners. */
  announcing<R>(mutate: () => R): R {
    const context = this.#context;
    const { follower, spans, layout } = context;
    return context.asShown(() => {
      this.#noteSelection();
      this.#depth++;
      try {
        follower.sync();
        return mutate();
      } finally {
        spans.invalidate();
        layout.invalidate();
        try {
          this.#follow();
        } finally {
          if (--this.#depth === 0) this.#tell();
        }
      }
    });
  }

  /** Like `announcing`, for a change by row or column numbers, which mean the lines as they are shown. */
  change(mutate: () => void): void {
    const { batch, sorter } = this.#context;
    batch.finish();
    sorter.pause();
    try {
      this.announcing(mutate);
    } finally {
      sorter.resume();
      this.catchUp();
    }
  }

  /** Like `change`, for one that defines, hides or shows columns. */
  changeColumns(mutate: () => void): void {
    this.change(() => {
      mutate();
      this.#areColumnsStale = true;
    });
  }

  /** The model is about to change its rows, perhaps in a later slice of its work or for a source. */
  expectRowChange(): void {
    this.#noteSelection();
    if (this.#depth === 0) queueMicrotask(() => this.catchUp());
  }

  /** Follows what the model has done since the table last looked. */
  catchUp(): void {
    if (this.#context.follower.isBehind) this.announcing(() => {});
  }

  /** Adds or drops lines at the end. This sets the table up, and is not a step to undo. */
  setCount(axis: Axis, count: number): void {
    const had = this.#context.lines[axis].count;
    if (count === had) return;
    const edits = this.#editsFor(axis);
    this.change(() =>
      count > had ? edits.insert(had, count - had) : edits.remove(new RangeSet(count, had)),
    );
  }

  setHidden(axis: Axis, index: number, hidden: boolean): void {
    const { lines, editing } = this.#context;
    const hide = () => lines[axis].header.setSectionHidden(index, hidden);
    if (hidden && editing.cell?.[axis] === index) editing.commit();
    if (axis === 'col') this.changeColumns(hide);
    else this.change(hide);
  }

  insert(axis: Axis, at: number, count: number): void {
    const edits = this.#editsFor(axis);
    if (count > 0) this.#undoably(() => edits.insert(at, count));
  }

  remove(axis: Axis, indexes: RangeSet): void {
    const edits = this.#editsFor(axis);
    if (!indexes.isEmpty) this.#undoably(() => edits.remove(indexes));
  }

  /** Afterwards the line is at `to`. */
  move(axis: Axis, from: number, to: number): void {
    if (!this.#areTwoLines(axis, from, to)) return;
    const usual = this.#editsFor(axis);
    const edits = this.#context.swaps.areOwn(axis) ? this.#lineEdits[axis] : usual;
    this.#undoably(() => edits.move(from, to));
  }

  swap(axis: Axis, a: number, b: number, withHeader: boolean): void {
    const { swaps, spans } = this.#context;
    if (!this.#areTwoLines(axis, a, b)) return;
    const edits = this.#editsFor(axis);
    if (!swaps.isSweeping) return this.#undoably(() => edits.swap(a, b, withHeader));
    edits.exchange(a, b);
    spans.invalidate();
  }

  #areTwoLines(axis: Axis, a: number, b: number): boolean {
    const lines = this.#context.lines[axis];
    return a !== b && lines.has(a) && lines.has(b);
  }

  #editsFor(axis: Axis): AxisEdits {
    const { records } = this.#context;
    if (axis === 'col' || !records.isPresent) return this.#lineEdits[axis];
    if (!records.areFromSource) return this.#recordEdits;
    throw refusal(
      new TypeError('The rows come from a source, so only the source can add, remove or move them'),
    );
  }

  #undoably(edit: () => Change): void {
    this.change(() => {
      const change = edit();
      this.#context.model.history.add({
        undo: () => this.change(() => change.undo()),
        redo: () => this.change(() => change.redo()),
      });
    });
  }

  #noteSelection(): void {
    const { selector } = this.#context;
    this.#told ??= { current: selector.current, ranges: selector.ranges };
  }

  #follow(): void {
    const context = this.#context;
    context.follower.sync();
    if (this.#depth > 1) return;
    if (this.#areColumnsStale) {
      this.#areColumnsStale = false;
      context.columnsChanged();
    }
    context.editing.keepRow();
    context.follower.sync();
  }

  #tell(): void {
    const { selector, sorter, signals } = this.#context;
    const { current, ranges } = this.#told!;
    this.#told = null;
    sorter.showMarks();
    const isSameCurrent = isSameCell(current, selector.current);
    const hasSameRanges = areSameRanges(ranges, selector.ranges);
    for (const news of this.#news.splice(0)) signals.emit('structureChanged', news);
    if (!isSameCurrent) signals.emit('currentChanged', selector.current);
    if (!hasSameRanges) signals.emit('selectionChanged', {});
    sorter.tell();
  }
}
