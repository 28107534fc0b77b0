import { bisect } from '../core/bisect.js';
import { IndexList } from '../core/index-list.js';
import { JobRunner, runToEnd, STRIDE, type Work } from '../core/job.js';
import type { SortKeyRequest } from '../model/source.js';
import { quietly } from '../core/report.js';
import { sortKeyOf, type SortKey, type SortLevel, type SortOrder } from '../core/sort/order.js';
import { sortIndexes } from '../core/sort/sort-indexes.js';
import { strings } from '../core/strings.js';
import { sortMarks } from '../header/internals.js';
import { TableItem } from './item.js';
import { LineOrder, type Piece } from './line-order.js';
import { RecordItem } from './record-item.js';
import type { TableEngine } from './engine.js';

/** Where any cell may hold something, every row has to be looked at. */
const MOST_SORTED = 10_000_000;

interface Sort {
  colId: number;
  ascending: boolean;
  wholeRows: boolean;
}

/** Sorts a column or the rows. Blanks go last in both directions, and ties keep their order. */
export class Sorter<T> {
  readonly #sheet: TableEngine<T>;
  readonly #jobs = new JobRunner(() => this.#sheet.view.update());
  sortsOnClick = false;
  #sort: Sort | null = null;
  #isInterrupted = false;

  constructor(sheet: TableEngine<T>) {
    this.#sheet = sheet;
  }

  get isBusy(): boolean {
    return this.#jobs.isBusy || this.#isInterrupted;
  }

  /** The sort that the rows are in. Sorting a column alone puts them in none. */
  get keys(): SortKeyRequest[] {
    const col = this.#sort?.wholeRows ? this.#sortedCol : -1;
    return col < 0 ? [] : [{ key: this.#sheet.columns.keyAt(col), order: this.#order }];
  }

  /** Sorts for a click on a heading: the other way if it is sorted already, and in slices. */
  toggle(col: number): void {
    const sheet = this.#sheet;
    const ascending = col !== this.#sortedCol || !this.#sort?.ascending;

    sheet.attempt(() => {
      sheet.view.sortColumn(col, ascending, sheet.records.isPresent);
      const label = sheet.lines.col.header.label(col) ?? '';
      sheet.announce(strings.sorted(label, ascending ? 'ascending' : 'descending'));
    });
  }

  sort(col: number, ascending: boolean, wholeRows: boolean): void {
    const { lines, spans, records, isSparse } = this.#sheet;
    if (!lines.col.has(col)) return;
    if (spans.preventsSorting(wholeRows ? undefined : col)) throw new Error(strings.spansInSort);
    if (!isSparse && !records.pager && lines.row.count > MOST_SORTED) {
      throw new RangeError(strings.tooMany(MOST_SORTED));
    }
    this.#sort = { colId: lines.col.idAt(col), ascending, wholeRows: wholeRows || !!records.pager };
    this.showMark();
    this.#run(this.#sort, this.#sheet.isForUser);
  }

  /** Puts new records in the order that the old ones were in. */
  reapply(): void {
    const rows = this.#sheet.lines.row;
    if (!this.#sort?.wholeRows || this.#sortedCol < 0) return this.forget();
    const moved = runToEnd(this.#sortedRows(this.#sortedCol, this.#sort.ascending));
    rows.replace(permuted(rows.order, moved));
  }

  /** Stops a sort that is under way, so that a change applies to the rows as the user sees them. */
  interrupt(): void {
    this.#isInterrupted ||= this.isBusy;
    this.#jobs.cancel();
  }

  resume(): void {
    if (this.#sheet.batch.isBusy) return;
    const sort = this.#isInterrupted ? this.#sort : null;
    this.#isInterrupted = false;
    if (sort && this.#sortedCol >= 0) this.#run(sort, true);
  }

  forget(): void {
    this.#jobs.cancel();
    this.#sort = null;
    this.showMark();
  }

  showMark(): void {
    const section = this.#sortedCol;
    this.#sheet.lines.col.header[sortMarks] = section < 0 ? [] : [{ section, order: this.#order }];
    this.#sheet.view.update();
  }

  get #sortedCol(): number {
    return this.#sort ? this.#sheet.lines.col.order.indexOf(this.#sort.colId) : -1;
  }

  get #order(): SortOrder {
    return this.#sort?.ascending ? 'ascending' : 'descending';
  }

  #run({ ascending, wholeRows }: Sort, inSlices: boolean): void {
    const { records, structure, signals, batch } = this.#sheet;
    // The user's sort waits for the cells that are being written, and `Batch` then resumes it.
    if (inSlices && batch.isBusy) return void (this.#isInterrupted = true);
    batch.finish();
    const col = this.#sortedCol;
    const conclude = (rearrange: () => void) => {
      this.#jobs.cancel();
      this.#isInterrupted = false;
      structure.change(rearrange);
      signals.emit('sortChanged', { sort: this.keys });
    };
    if (records.pager) return conclude(() => records.requery(this.keys));
    const work = this.#sortedRows(col, ascending);
    const apply = (moved: LineOrder) =>
      conclude(() => (wholeRows ? this.#arrangeRows(moved) : this.#arrangeCells(moved, col)));
    if (inSlices) this.#jobs.start(followedBy(work, apply));
    else apply(runToEnd(work));
  }

  /** The present row indexes, in their new order. In a sparse table only the items cost anything. */
  *#sortedRows(col: number, ascending: boolean): Work<LineOrder> {
    const { lines, cells, locale, isSparse } = this.#sheet;
    const { order, count } = lines.row;
    const level = this.#levelFor(col, ascending);
    const ordering = { levels: [level], collate: locale.collate };
    if (!isSparse) {
      const all = yield* sortIndexes(new IndexList(count).slice(), ordering);
      // The last pass of a long sort and the rearranging each fill a slice.
      if (count > STRIDE) yield;
      return new LineOrder([all]);
    }

    const ids = cells.items.column(lines.col.idAt(col)).keys();
    const stored = Int32Array.from(ids, (id) => order.indexOf(id)).sort();
    const sorted = yield* sortIndexes(stored.slice(), ordering);
    // Items with blank keys came last; they belong among the empty cells, where they were.
    const isBlank = (nth: number) => quietly(() => level.keyOf(sorted[nth]), null) === null;
    const filled = sorted.slice(0, bisect(0, sorted.length, isBlank));
    const pieces: Piece[] = [filled];
    let first = 0;
    for (const row of [...filled.slice().sort(), count]) {
      if (row > first) pieces.push({ first, length: row - first });
      first = row + 1;
    }
    return new LineOrder(pieces);
  }

  #levelFor(col: number, ascending: boolean): SortLevel {
    const sheet = this.#sheet;
    const { cells, records, view, locale } = sheet;
    const column = sheet.overrides('text') ? undefined : sheet.columns.at(col);
    const hasItems = cells.items.column(sheet.lines.col.idAt(col)).size > 0;
    const keyOfText = (text: string) =>
      sheet.alignmentOf(text) === 'right' ? locale.parseNumber(text) : sortKeyOf(text);
    const sortKey = column?.sortKeyReader();
    const keyOf = (row: number): SortKey => {
      const item = hasItems ? cells.itemAt(row, col) : undefined;
      if (item && item.key !== TableItem.prototype.key) return sortKeyOf(item.key());
      if (sortKey && (!item || item instanceof RecordItem)) return sortKey(records.at(row)!);
      return keyOfText(view.text(row, col));
    };
    if (!column?.definition.compare) return { ascending, keyOf };
    const compare = (rowA: number, rowB: number) => {
      const [a, b] = [records.at(rowA)!, records.at(rowB)!];
      return column.definition.compare!(column.value(a), column.value(b), a, b);
    };
    return { ascending, keyOf, compare };
  }

  #arrangeRows(moved: LineOrder): void {
    const sheet = this.#sheet;
    const rows = sheet.lines.row;
    const mapping = (row: number) => moved.indexOf(row);
    if (sheet.overrides('swapRows')) this.#swapInto(moved, (a, b) => sheet.view.swapRows(a, b));
    else if (sheet.overrides('swapCells'))
      this.#swapInto(moved, (a, b) => this.#swapEachCell(a, b));
    else rows.replace(permuted(rows.order, moved));
    rows.carrySizes(mapping);
    sheet.selector.rearranged('row', mapping, rows.count);
  }

  #swapEachCell(a: number, b: number): void {
    const { view, lines, records } = this.#sheet;
    if (records.isPresent) return view.swapRows(a, b);
    for (let col = 0; col < lines.col.count; col++) view.swapCells(a, col, b, col);
  }

  #arrangeCells(moved: LineOrder, col: number): void {
    const { view, lines } = this.#sheet;
    this.#swapInto(moved, (a, b) => view.swapCells(a, col, b, col), lines.col.idAt(col));
  }

  /** Reaches an order by swaps, at most one for each row that is out of place. */
  #swapInto(moved: LineOrder, swap: (a: number, b: number) => void, onlyColId?: number): void {
    const { structure, lines, isSparse, cells } = this.#sheet;
    const old = lines.row.order.clone();
    // Of a single sparse column, the empty cells are all alike and need not be put in order.
    const count =
      isSparse && onlyColId !== undefined ? cells.items.column(onlyColId).size : old.length;
    if (count > MOST_SORTED) throw new RangeError(strings.tooMany(MOST_SORTED));
    const nowAt = new Map<number, number>();
    const cameFrom = new Map<number, number>();
    structure.inOneSweep(() => {
      for (let row = 0; row < count; row++) {
        const wanted = moved.idAt(row);
        const from = nowAt.get(wanted) ?? wanted;
        if (from === row) continue;
        swap(row, from);
        const displaced = cameFrom.get(row) ?? row;
        nowAt.set(displaced, from).set(wanted, row);
        cameFrom.set(from, displaced);
      }
    });
    structure.redirect((id) => {
      const row = (onlyColId ?? id.col) === id.col ? old.indexOf(id.row) : -1;
      return row < 0 ? id : { row: lines.row.idAt(nowAt.get(row) ?? row), col: id.col };
    });
  }
}

function* followedBy<R>(work: Work<R>, use: (result: R) => void): Work {
  use(yield* work);
}

/** The ids of `order`, taken in the sequence of indexes that `moved` lists. */
function permuted(order: LineOrder, moved: LineOrder): Piece[] {
  return moved
    .slice()
    .flatMap((piece) =>
      piece instanceof Int32Array
        ? [order.idsAt(piece)]
        : order.slice(piece.first, piece.first + piece.length),
    );
}
