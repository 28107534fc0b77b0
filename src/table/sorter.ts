import { RestartableJob, runToEnd } from '../core/job.js';
import { refusal } from '../core/report.js';
import { strings } from '../core/strings.js';
import { host } from '../core/widget.js';
import type { Sorting } from '../dataview/column-layout.js';
import { sortMarks } from '../header/internals.js';
import { readSortKeys } from '../model/query.js';
import type { SortKeyRequest } from '../model/source.js';
import type { Pace } from './batch.js';
import { expectSortable, permuted, sortedRows, swapInto, type SortedColumn } from './cell-order.js';
import type { TableEngine } from './engine.js';
import type { LineOrder } from './line-order.js';

/** A sort that the table carries out by itself: of a table without records, or of one column alone. */
interface CellSort {
  levels: { colId: number; ascending: boolean }[];
  wholeRows: boolean;
}

export interface SortOptions {
  wholeRows: boolean;
  /** Whether ties stay as they stand, rather than in the order in which the records were given. */
  keepsTies: boolean;
  pace: Pace;
}

type SorterContext<T> = Pick<
  TableEngine<T>,
  | 'view'
  | 'model'
  | 'signals'
  | 'lines'
  | 'records'
  | 'columns'
  | 'cells'
  | 'spans'
  | 'swaps'
  | 'selector'
  | 'structure'
  | 'batch'
  | 'locale'
  | 'isSparse'
  | 'overrides'
  | 'alignmentOf'
  | 'attempt'
  | 'announce'
  | 'keyboard'
  | 'leaveArranging'
>;

/** Passes a sort of whole records to the model, and carries out any other. Blanks go last. */
export class Sorter<T> implements Sorting {
  readonly #context: SorterContext<T>;
  readonly #job = new RestartableJob<LineOrder>((moved) => this.#applyCellSort(moved));
  #cellSort: CellSort | null = null;
  /** The keys that the listeners last heard of. Null if they are to be told in any case. */
  #toldKeys: string | null = '[]';
  /** Whether a click on a heading sorts. */
  isOffered = false;

  constructor(context: SorterContext<T>) {
    this.#context = context;
  }

  get isBusy(): boolean {
    return this.#job.isBusy || this.#context.model.tree.arranger.isBusy;
  }

  /** The sort that the rows are in. Sorting a column alone puts them in none. */
  get keys(): SortKeyRequest[] {
    const { columns } = this.#context;
    return (this.#cellSort?.wholeRows === false ? [] : this.#sorted).map((by) => ({
      key: columns.keyAt(by.column),
      order: by.ascending ? 'ascending' : 'descending',
    }));
  }

  canSortBy(key: string): boolean {
    const { columns, spans } = this.#context;
    return columns.has(key) && !spans.preventsSorting();
  }

  setKeys(keys: readonly SortKeyRequest[]): void {
    const sort = this.#columnsFor(keys);
    if (sort.length === 0) this.forget();
    else this.sort(sort, { wholeRows: true, keepsTies: false, pace: 'at-once' });
  }

  choose(keys: readonly SortKeyRequest[]): void {
    const context = this.#context;
    const { records, model, structure, batch } = context;
    const sort = this.#columnsFor(keys);
    if (sort.length > 0) {
      context.attempt(() => this.sort(sort, { wholeRows: true, keepsTies: false, pace: 'sliced' }));
    } else if (records.isPresent && !this.#cellSort) {
      batch.finish();
      structure.announcing(() => model.query.setSort([]));
    } else {
      this.forget();
    }
  }

  /** Sorts for a click on a heading: the other way if it is sorted already. */
  toggle(col: number): void {
    const context = this.#context;
    const [first] = this.#sorted;
    const ascending = first?.column !== col || !first.ascending;
    const wholeRows = context.records.isPresent;
    context.attempt(() => {
      if (context.overrides('sortColumn')) context.view.sortColumn(col, ascending, wholeRows);
      else this.sort([{ column: col, ascending }], { wholeRows, keepsTies: true, pace: 'sliced' });
      if (context.keyboard.header === 'col' && context.view[host].speaksSortOrder) return;
      const label = context.lines.col.header.label(col) ?? '';
      context.announce(strings.sorted(label, ascending ? 'ascending' : 'descending'));
    });
  }

  /** A sliced sort waits for the cells that are being written. */
  sort(sort: readonly SortedColumn[], options: SortOptions): void {
    const { lines, spans, records, batch, isSparse } = this.#context;
    const wholeRows = options.wholeRows || records.areFromSource || this.#context.model.isGrouped;
    if (!sort.every(({ column }) => lines.col.has(column))) return;
    if (spans.preventsSorting(wholeRows ? undefined : sort[0].column))
      throw refusal(new Error(strings.spansInSort));
    if (!isSparse && !records.areFromSource) expectSortable(lines.row.count);
    if (options.pace === 'at-once' || records.areFromSource) batch.finish();
    if (wholeRows && records.isPresent) this.#sortRecords(sort, options);
    else this.#sortCells(sort, wholeRows, options.pace);
  }

  /** Sorts the rows of a table without records again, as the model does for records. */
  localeChanged(): void {
    if (!this.#cellSort?.wholeRows || this.#context.spans.preventsSorting()) return;
    if (this.#sorted.length > 0) this.#sortCells(this.#sorted, true, 'at-once');
  }

  /** Ends the sort, and leaves the rows as they stand. */
  forget(): void {
    const { model, structure } = this.#context;
    structure.announcing(() => {
      this.forgetCellSort();
      model.query.freezeOrder();
    });
  }

  forgetCellSort(): void {
    this.#job.cancel();
    this.#cellSort = null;
  }

  /** Keeps the rows as they are shown. A sort or filter that is under way starts again at `resume`. */
  pause(): void {
    this.#job.pause();
    this.#context.model.tree.arranger.pause();
  }

  resume(): void {
    this.#context.model.tree.arranger.resume();
    this.#job.resume();
  }

  showMarks(): void {
    const { lines, view } = this.#context;
    lines.col.header[sortMarks] = this.#sorted.map(({ column, ascending }) => ({
      section: column,
      order: ascending ? 'ascending' : 'descending',
    }));
    view.update();
  }

  /** Emits `sortChanged` if it is due, which is once the rows are in their new order. */
  tell(): void {
    const sort = this.keys;
    if (this.isBusy || JSON.stringify(sort) === this.#toldKeys) return;
    this.#toldKeys = JSON.stringify(sort);
    this.#context.signals.emit('sortChanged', { sort });
  }

  /** The columns that are sorted by and still there. */
  get #sorted(): SortedColumn[] {
    const { model, lines, columns } = this.#context;
    const sorted = this.#cellSort
      ? this.#cellSort.levels.map(({ colId, ascending }) => ({
          column: lines.col.indexOf(colId),
          ascending,
        }))
      : model.query.sort.map(({ column, ascending }) => ({
          column: columns.indexOfKey(column.key),
          ascending,
        }));
    return sorted.filter(({ column }) => column >= 0);
  }

  #columnsFor(keys: readonly SortKeyRequest[]): SortedColumn[] {
    const { columns } = this.#context;
    return readSortKeys(keys, (key) => (columns.has(key) ? columns.indexOfKey(key) : undefined));
  }

  #sortRecords(sort: readonly SortedColumn[], { keepsTies, pace }: SortOptions): void {
    const context = this.#context;
    const { model, records, columns, structure } = context;
    const isSwapping = context.overrides('swapRows') || context.overrides('swapCells');
    // A subclass that swaps data of its own hears of each swap. The model then finds nothing to move.
    const swapsFirst = isSwapping && !records.areFromSource && !model.tree.isNested;
    if (swapsFirst) structure.change(() => this.#arrangeRows(runToEnd(sortedRows(context, sort))));
    structure.announcing(() => {
      this.forgetCellSort();
      model.query.setSort(
        sort.map(({ column, ascending }) => ({ column: columns.forSorting(column), ascending })),
        keepsTies || swapsFirst,
      );
      if (pace === 'at-once') model.tree.arranger.finish();
      else context.leaveArranging();
    });
  }

  #sortCells(sort: readonly SortedColumn[], wholeRows: boolean, pace: Pace): void {
    const context = this.#context;
    context.model.query.freezeOrder();
    const levels = sort.map(({ column, ascending }) => ({
      colId: context.lines.col.idAt(column),
      ascending,
    }));
    this.#cellSort = { levels, wholeRows };
    this.showMarks();
    this.#job.start(() => sortedRows(context, this.#sorted));
    if (pace === 'at-once') this.#job.finish();
  }

  #applyCellSort(moved: LineOrder): void {
    const context = this.#context;
    const [first] = this.#sorted;
    if (!first) return;
    context.structure.change(() => {
      const col = first.column;
      if (this.#cellSort!.wholeRows) this.#arrangeRows(moved);
      else swapInto(context, moved, (a, b) => context.view.swapCells(a, col, b, col), col);
      this.#toldKeys = null;
    });
  }

  #arrangeRows(moved: LineOrder): void {
    const context = this.#context;
    const { view, lines, records, selector } = context;
    const rows = lines.row;
    const mapping = (row: number) => moved.indexOf(row);
    const swapEachCell = (a: number, b: number) => {
      for (let col = 0; col < lines.col.count; col++) view.swapCells(a, col, b, col);
    };
    if (context.overrides('swapRows') || records.isPresent)
      swapInto(context, moved, (a, b) => view.swapRows(a, b));
    else if (context.overrides('swapCells')) swapInto(context, moved, swapEachCell);
    else rows.replace(permuted(rows.order, moved));
    rows.carrySizes(mapping);
    selector.rearranged('row', mapping, rows.count);
  }
}
