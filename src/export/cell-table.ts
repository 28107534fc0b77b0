// A table without records: its cells are items, or what a subclass's `text` says.

import { RangeSet } from '../core/range-set.js';
import { CheckTableItem } from '../table/check-item.js';
import type { TableEngine } from '../table/engine.js';
import type { TableItem } from '../table/item.js';
import { LineOrder } from '../table/line-order.js';
import { cellOfContent } from './cells.js';
import type { Cell, ExportRows, RowSink, Sheet } from './sheet.js';

/** An item's text, or whether its box is checked. */
export type ItemContent = string | boolean;

/** Up to this many cells of a subclass are read at once, which no change can then come between. */
const CELLS_AT_ONCE = 50_000;

type RowReader = (row: number) => ItemContent[];

export function contentOfItem<T>(item: TableItem<T>): ItemContent {
  return item instanceof CheckTableItem ? item.isChecked() : String(item.text() ?? '');
}

export function cellTableSheet<T>(
  engine: TableEngine<T>,
  cols: readonly number[],
  wanted: ExportRows,
): Sheet {
  const { lines, locale } = engine;
  const rows = rowsOf(engine, wanted);
  const prepare = engine.isSparse ? noteItems(engine, cols) : noteOwnTexts(engine, cols, rows);
  return {
    columns: cols.map((col) => ({ label: lines.col.header.label(col) ?? '' })),
    leastRows: rows.size,
    async read(sink) {
      sink.setTotal(rows.size);
      const contentsAt = await prepare(sink);
      for (const row of rows) {
        sink.add(contentsAt(row).map((content) => cellOfContent(content, locale)));
        if (sink.isDue) await sink.pause();
      }
    },
  };
}

function rowsOf<T>({ lines, selector }: TableEngine<T>, wanted: ExportRows): RangeSet {
  if (wanted === 'all') return new RangeSet(0, lines.row.count);
  if (wanted === 'shown') return lines.row.shownIn(lines.row.all);
  const selected = new RangeSet();
  for (const { row } of selector.blocks) selected.set(row.start, row.end, true);
  return lines.row.shownAmong(selected);
}

/** Copying lists is quick enough for one step. Filing them by row is left for the slices. */
function noteItems<T>({ lines, cells }: TableEngine<T>, cols: readonly number[]) {
  const order = copyOf(lines.row.order);
  const lists = cols.map((col) => {
    const items = cells.items.column(lines.col.idAt(col));
    return { ids: [...items.keys()], contents: [...items.values()].map(contentOfItem) };
  });
  return async (sink: RowSink<Cell[]>): Promise<RowReader> => {
    const byId = new Map<number, ItemContent[]>();
    const blanks = () => new Array<ItemContent>(cols.length).fill('');
    for (const [nth, { ids, contents }] of lists.entries()) {
      for (let at = 0; at < ids.length; at++) {
        if (!byId.has(ids[at])) byId.set(ids[at], blanks());
        byId.get(ids[at])![nth] = contents[at];
        if (at % 256 === 0 && sink.isDue) await sink.pause();
      }
    }
    return (row) => byId.get(order.idAt(row)) ?? blanks();
  };
}

/** A subclass answers by row number, so a long export has to stop if the rows move under it. */
function noteOwnTexts<T>(engine: TableEngine<T>, cols: readonly number[], rows: RangeSet) {
  const { view, lines, cells } = engine;
  const contentsAt: RowReader = (row) =>
    cols.map((col) => {
      const item = cells.itemAt(row, col);
      return item instanceof CheckTableItem ? item.isChecked() : String(view.text(row, col) ?? '');
    });
  if (rows.size * cols.length <= CELLS_AT_ONCE) {
    const byRow = new Map(Array.from(rows, (row) => [row, contentsAt(row)]));
    return async (): Promise<RowReader> => (row) => byRow.get(row)!;
  }
  const [order, { count }] = [copyOf(lines.row.order), lines.row];
  const colIds = cols.map((col) => lines.col.idAt(col));
  const sortOf = () => JSON.stringify(engine.sorting.keys);
  const sort = sortOf();
  const isStill = (row: number) =>
    lines.row.count === count &&
    lines.row.idAt(row) === order.idAt(row) &&
    cols.every((col, nth) => lines.col.idAt(col) === colIds[nth]) &&
    sortOf() === sort;
  return async (): Promise<RowReader> => (row) => {
    if (isStill(row)) return contentsAt(row);
    throw new Error("The table's rows or columns were rearranged during the export. Export again");
  };
}

function copyOf(order: LineOrder): LineOrder {
  return new LineOrder(
    order.slice().map((piece) => (piece instanceof Int32Array ? piece.slice() : { ...piece })),
  );
}
