// Sorting by what the cells show, for all that is not a record's own value.

import { bisect } from '../core/bisect.js';
import { IndexList } from '../core/index-list.js';
import { STRIDE, type Work } from '../core/job.js';
import { quietly, refusal } from '../core/report.js';
import { sortKeyOf, type ExactKey, type SortKey, type SortLevel } from '../core/sort/order.js';
import { sortIndexes } from '../core/sort/sort-indexes.js';
import { strings } from '../core/strings.js';
import type { SortColumn } from '../model/query.js';
import type { Branch } from '../model/tree/branch.js';
import type { TableEngine } from './engine.js';
import { TableItem } from './item.js';
import { LineOrder, type Piece } from './line-order.js';

/** Where any cell may hold something, every row has to be looked at. */
const MOST_SORTED = 10_000_000;

/** A column to sort by, given by its index. */
export interface SortedColumn {
  column: number;
  ascending: boolean;
}

type OrderContext<T> = Pick<
  TableEngine<T>,
  | 'view'
  | 'lines'
  | 'records'
  | 'columns'
  | 'cells'
  | 'swaps'
  | 'locale'
  | 'isSparse'
  | 'overrides'
  | 'alignmentOf'
>;

export function expectSortable(rowCount: number): void {
  if (rowCount > MOST_SORTED) throw refusal(new RangeError(strings.tooMany(MOST_SORTED)));
}

/** The present row indexes, in their new order. In a sparse table only the items cost anything. */
export function* sortedRows<T>(
  context: OrderContext<T>,
  sort: readonly SortedColumn[],
): Work<LineOrder> {
  const { lines, cells, locale, isSparse } = context;
  const { count } = lines.row;
  const levels = sort.map((by) => levelOfRows(context, by));
  const ordering = { levels, collate: locale.collate };
  if (!isSparse) {
    const all = yield* sortIndexes(new IndexList(count).slice(), ordering);
    // The last pass of a long sort and the rearranging each fill a slice.
    if (count > STRIDE) yield;
    return new LineOrder([all]);
  }

  const ids = sort.flatMap(({ column }) => [...cells.items.column(lines.col.idAt(column)).keys()]);
  const stored = Int32Array.from(new Set(ids), (id) => lines.row.indexOf(id)).sort();
  const sorted = yield* sortIndexes(stored, ordering);
  // Items with blank keys were sorted last. They count as empty cells, which keep their order.
  const isBlank = (nth: number) =>
    levels.every((level) => quietly(() => level.keyOf(sorted[nth]), null) === null);
  const filled = sorted.slice(0, bisect(0, sorted.length, isBlank));
  const pieces: Piece[] = [filled];
  let first = 0;
  for (const row of [...filled.slice().sort(), count]) {
    if (row > first) pieces.push({ first, length: row - first });
    first = row + 1;
  }
  return new LineOrder(pieces);
}

/** Has the model sort records by the items that stand in for their values, or by a subclass's texts. */
export function levelOfCells<T>(
  context: OrderContext<T>,
  branch: Branch<T>,
  { column, ascending }: SortColumn<T>,
  ofRecords: SortLevel,
): SortLevel {
  const { view, lines, records, columns, cells } = context;
  const col = columns.indexOfKey(column.key);
  const items = cells.items.column(lines.col.idAt(col));
  const hasOwnText = context.overrides('text');
  const isDefined = columns.at(col) !== undefined;
  if (isDefined && items.size === 0 && !hasOwnText) return ofRecords;
  const keyOf = (slot: number): ExactKey => {
    const item = items.get(records.idOf({ branch, slot }));
    if (item && hasOwnKey(item)) return sortKeyOf(item.key());
    const row = hasOwnText ? records.rowOf({ branch, slot }) : -1;
    if (row >= 0 || item) return keyOfText(context, row >= 0 ? view.text(row, col) : item!.text());
    return isDefined ? ofRecords.keyOf(slot) : null;
  };
  return { ascending, keyOf, compare: hasOwnText ? undefined : ofRecords.compare };
}

/** Reaches an order by swaps, at most one for each row that is out of place. */
export function swapInto<T>(
  { lines, cells, swaps, isSparse }: OrderContext<T>,
  moved: LineOrder,
  swap: (a: number, b: number) => void,
  onlyCol?: number,
): void {
  // Of a single sparse column, the empty cells are all alike and need not be put in order.
  const count =
    isSparse && onlyCol !== undefined
      ? cells.items.column(lines.col.idAt(onlyCol)).size
      : lines.row.count;
  expectSortable(count);
  const nowAt = new Map<number, number>();
  const cameFrom = new Map<number, number>();
  swaps.sweep(() => {
    for (let row = 0; row < count; row++) {
      const wanted = moved.idAt(row);
      const from = nowAt.get(wanted) ?? wanted;
      if (from === row) continue;
      swap(row, from);
      const displaced = cameFrom.get(row) ?? row;
      nowAt.set(displaced, from).set(wanted, row);
      cameFrom.set(from, displaced);
    }
    return ({ row, col }) => ({
      row: (onlyCol ?? col) === col ? (nowAt.get(row) ?? row) : row,
      col,
    });
  });
}

/** The ids of `order`, taken in the sequence of indexes that `moved` lists. */
export function permuted(order: LineOrder, moved: LineOrder): Piece[] {
  return moved
    .slice()
    .flatMap((piece) =>
      piece instanceof Int32Array
        ? [order.idsAt(piece)]
        : order.slice(piece.first, piece.first + piece.length),
    );
}

function levelOfRows<T>(
  context: OrderContext<T>,
  { column: col, ascending }: SortedColumn,
): SortLevel {
  const { view, records, columns, cells } = context;
  const column = context.overrides('text') ? undefined : columns.at(col);
  const keyOf = (row: number): ExactKey => {
    const item = cells.itemAt(row, col);
    if (item && hasOwnKey(item)) return sortKeyOf(item.key());
    return column && !item
      ? column.sortKey(records.at(row)!)
      : keyOfText(context, view.text(row, col));
  };
  if (!column?.definition.compare) return { ascending, keyOf };
  return { ascending, keyOf, compare: (a, b) => column.compare(records.at(a)!, records.at(b)!) };
}

function hasOwnKey<T>(item: TableItem<T>): boolean {
  return item.key !== TableItem.prototype.key;
}

function keyOfText<T>(context: OrderContext<T>, text: string): SortKey {
  return context.alignmentOf(text) === 'right' ? context.locale.parseNumber(text) : sortKeyOf(text);
}
