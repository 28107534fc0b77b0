import { expectArray } from '../core/expect.js';
import type { Range } from '../core/geometry.js';
import type { RowSelection } from '../dataview/row-selection.js';
import { EntrySet } from '../model/entry-set.js';
import { FollowedSet } from '../model/followed-set.js';
import type { RecordOrId } from '../model/source.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { closedAncestorOf, survivorNear } from '../model/tree/rows.js';
import type { Cell } from './block.js';
import type { TableEngine } from './engine.js';
import { linesOf, type Selected } from './selector.js';

/** The selected ranges that cover the same columns. */
interface Band<T> {
  readonly col: Range;
  readonly anchor: Cell;
  readonly rows: FollowedSet<T>;
  /** Where those rows were when last looked at. */
  shownAt: readonly Range[];
}

type SelectedRowsContext<T> = Pick<TableEngine<T>, 'model' | 'lines' | 'records' | 'selector'>;

/**
 * Has the selection and the current cell follow their records. Ranges are of rows on show, so the
 * records behind them are remembered until another selection is made. A record that a filter or a
 * closed branch hides, or that a source has yet to send again, is selected when its row is back.
 */
export class SelectedRows<T> implements RowSelection<T> {
  readonly #context: SelectedRowsContext<T>;
  #bands: Band<T>[] = [];
  /** The selector's ranges and cell that the memory stands for. Any others mean that it is out of date. */
  #ranges: readonly Selected[] | null = null;
  #cursor: Cell | null = null;
  /** Whether the memory was made row by row, and so may hold rows that never were on show. */
  #isOfRows = false;
  #anchorNode: TreeNode<T> | null = null;
  #currentNode: TreeNode<T> | null = null;

  constructor(context: SelectedRowsContext<T>) {
    this.#context = context;
  }

  /** In the order shown. Of a source, those that are loaded, and those that it is sending again. */
  get records(): T[] {
    const { model, records, selector } = this.#context;
    if (!records.isPresent) return [];
    if (records.areFromSource || this.reachesPastRows)
      return model.recordsAt(this.entries.places()).concat(this.awaited);
    const rows = linesOf(selector.blocks, 'row');
    const { gaps } = records;
    const found = Array.from(gaps ? rows.without(gaps) : rows, (row) => records.at(row)!);
    return model.groups.inMemory?.hasRepeats ? [...new Set(found)] : found;
  }

  get capacity(): RowSelection<T>['capacity'] {
    const { selector, records } = this.#context;
    if (selector.mode === 'none' || !records.isPresent) return 'none';
    return selector.allowsSeveral ? 'many' : 'one';
  }

  get entries(): EntrySet<T> {
    const { model, records, selector } = this.#context;
    const entries = new EntrySet(model.tree);
    if (this.reachesPastRows) for (const { rows } of this.#bands) entries.include(rows.entries);
    else if (records.isPresent) entries.setRows(linesOf(selector.blocks, 'row').ranges(), true);
    return entries;
  }

  /** A record that was selected by its id alone is not known until it comes. */
  get awaited(): T[] {
    const awaited = this.#memory.flatMap(({ rows }) => rows.awaited);
    return [...new Set(awaited.filter((record) => typeof record === 'object'))];
  }

  get excepted(): T[] {
    return this.#memory.flatMap(({ rows }) => rows.excepted);
  }

  has(place: TreePlace<T>): boolean {
    const { records, selector } = this.#context;
    return selector.hasLine('row', records.rowOf(place), false);
  }

  /** What was selected of a row becomes all of it. */
  amend(...[build, { afresh, current }]: Parameters<RowSelection<T>['amend']>): void {
    const { model, lines, records, selector } = this.#context;
    const row = records.rowOf(current ?? null);
    if (row >= 0 && !selector.setCurrent({ ...selector.current, row })) return;
    const before = this.entries;
    const entries = afresh ? new EntrySet(model.tree) : before.clone();
    build(entries);
    // The set that is there knows which records a source has yet to send.
    const kept = !afresh && this.#memory.length === 1 ? this.#bands.pop() : undefined;
    const rows = kept?.rows ?? this.#newSet();
    const isNews = !entries.equals(before) || (afresh && this.awaited.length > 0);
    rows.setEntries(entries);
    const shownAt = entries.rowRanges();
    const ranges = this.#wholeRows(shownAt);
    const anchor = ranges.at(-1)?.anchor ?? { row: -1, col: 0 };
    this.#keep([{ col: lines.col.all, anchor, rows, shownAt }], ranges, true);
    this.#anchorNode = records.nodeAt(anchor.row);
    selector.set(ranges, isNews);
  }

  /** Selects the whole rows of some records, or of those with these ids. */
  select(wanted: readonly RecordOrId<T>[]): void {
    const { model, lines, records, selector } = this.#context;
    const places = model.find(expectArray('selectedItems', wanted));
    if (lines.col.count === 0) return;
    // An application that hands the selection back cannot list the rows that are not loaded.
    if (places.length === wanted.length && model.source && this.entries.isStoodForBy(places))
      return;
    const rows = this.#newSet();
    for (const place of places) rows.entries.set(place, true);
    rows.awaitOthers(wanted, places);
    const shownAt = rows.entries.rowRanges();
    // An application that hands the selection back must not turn some cells into whole rows.
    const isHandedBack = areSameLines(shownAt, linesOf(selector.blocks, 'row').ranges());
    const ranges = isHandedBack ? selector.ranges : this.#wholeRows(shownAt);
    const anchor = ranges.at(-1)?.anchor ?? { row: -1, col: 0 };
    const band = { col: lines.col.all, anchor, rows, shownAt };
    const isPaged = model.tree.pages.size > 0;
    const isNews = isPaged && !rows.entries.equals(this.entries);
    this.#keep([band], isHandedBack && shownAt.length > 0 && !isPaged ? null : ranges);
    this.#anchorNode = records.nodeAt(anchor.row);
    selector.set(ranges, isNews);
  }

  /** Call before the rows change. */
  remember(): void {
    const { records, selector } = this.#context;
    if (selector.cursor !== this.#cursor || !this.#currentNode) {
      this.#cursor = selector.cursor;
      this.#currentNode = records.nodeAt(selector.current.row);
    }
    const { ranges } = selector;
    if (ranges === this.#ranges) return;
    this.#anchorNode = records.nodeAt(ranges.at(-1)?.anchor.row ?? -1);
    this.#keep(this.#bandsOf(ranges), ranges);
  }

  /** Call after `remember`, when some records are about to be removed. */
  leaving(isLeaving: (place: TreePlace<T>) => boolean): void {
    const node = this.#currentNode;
    if (node && isLeaving(node)) this.#currentNode = survivorNear(node, isLeaving);
  }

  /** Call after the rows have changed. `fallbackRow` becomes current if the current record has no row. */
  restore(fallbackRow: number | null): void {
    const { selector, lines } = this.#context;
    if (selector.cursor === this.#cursor) this.#restoreCurrent(fallbackRow);
    if (selector.ranges === this.#ranges) this.#restoreRanges();
    else if (selector.blocks.some(({ row }) => row.end > lines.row.count))
      selector.removed('row', lines.row.count, Infinity);
  }

  /** The bands, unless another selection has been made since. */
  get #memory(): Band<T>[] {
    return this.#context.selector.ranges === this.#ranges ? this.#bands : [];
  }

  /** Whether the selection was made row by row, with `amend`. */
  get areWhole(): boolean {
    return this.#isOfRows && this.#memory.length > 0;
  }

  /** Whether rows that are not on show may be selected. */
  get reachesPastRows(): boolean {
    const mayReach = this.#isOfRows || this.#context.model.tree.pages.size > 0;
    return mayReach && this.#memory.some(({ rows }) => !rows.entries.isEmpty);
  }

  #wholeRows(rows: readonly Range[]): Selected[] {
    const col = this.#context.lines.col.all;
    return rows.map((row) => ({ block: { row, col }, anchor: { row: row.start, col: 0 } }));
  }

  #restoreCurrent(fallbackRow: number | null): void {
    const { model, records, selector } = this.#context;
    const node = this.#currentNode;
    const isHere = node?.branch.tree === model.tree;
    const row = isHere ? records.rowOf(closedAncestorOf(node) ?? node) : -1;
    selector.moveCursorRow(row >= 0 ? row : (fallbackRow ?? selector.current.row));
    this.#cursor = selector.cursor;
    if (!isHere && !(records.areFromSource && node?.record !== undefined)) this.#currentNode = null;
  }

  #restoreRanges(): void {
    const { records, selector } = this.#context;
    const before = this.#bands.map(({ shownAt }) => shownAt);
    for (const band of this.#bands) band.shownAt = band.rows.entries.rowRanges();
    const anchorRow = records.rowOf(this.#anchorNode);
    const isAnchorStill = anchorRow < 0 || anchorRow === selector.ranges.at(-1)?.anchor.row;
    const isStill = ({ shownAt }: Band<T>, nth: number) => areSameLines(shownAt, before[nth]);
    if (isAnchorStill && this.#bands.every(isStill)) return;
    selector.scatter(
      'row',
      this.#bands.map(({ col, anchor, shownAt }) => ({
        block: { row: { start: 0, end: 0 }, col },
        anchor: { row: anchorRow < 0 ? anchor.row : anchorRow, col: anchor.col },
        parts: shownAt,
      })),
    );
    this.#ranges = selector.ranges;
  }

  /** The band of the last range comes last, as that is the one that Shift extends. */
  #bandsOf(ranges: readonly Selected[]): Band<T>[] {
    const byColumns = new Map<string, Selected[]>();
    for (const range of ranges) {
      const key = `${range.block.col.start} ${range.block.col.end}`;
      const alike = byColumns.get(key) ?? [];
      alike.push(range);
      byColumns.delete(key);
      byColumns.set(key, alike);
    }
    return Array.from(byColumns.values(), (alike) => {
      const blocks = alike.map(({ block }) => block);
      const [rows, shownAt] = [this.#newSet(), linesOf(blocks, 'row').ranges()];
      rows.entries.setRows(shownAt, true);
      return { col: blocks[0].col, anchor: alike.at(-1)!.anchor, rows, shownAt };
    });
  }

  #newSet(): FollowedSet<T> {
    return new FollowedSet(this.#context.model, { staysWhole: true });
  }

  #keep(bands: Band<T>[], ranges: readonly Selected[] | null, isOfRows = false): void {
    this.#isOfRows = isOfRows;
    for (const { rows } of this.#bands) rows.release();
    this.#bands = bands;
    this.#ranges = ranges;
  }
}

function areSameLines(a: readonly Range[], b: readonly Range[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ start, end }, nth) => start === b[nth].start && end === b[nth].end)
  );
}
