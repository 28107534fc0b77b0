import { expectArray } from '../core/expect.js';
import { RangeSet } from '../core/range-set.js';
import { linesOf } from './selector.js';
import type { TableEngine } from './engine.js';

/** In the order shown. Of a source, only the rows that are loaded. */
export function selectedRecords<T>({ selector, records }: TableEngine<T>): T[] {
  if (!records.isPresent) return [];
  const selected = linesOf(selector.blocks, 'row');
  const rows = records.pager?.loadedRows().filter((row) => selected.has(row)) ?? selected;
  return Array.from(rows, (row) => records.at(row)!);
}

export function selectRecords<T>(sheet: TableEngine<T>, wanted: readonly T[]): void {
  const { selector, records, lines } = sheet;
  const rowOf = (record: T) => lines.row.order.indexOf(records.find(record));
  const rows = RangeSet.of(
    expectArray('selectedItems', wanted)
      .map(rowOf)
      .filter((row) => row >= 0),
  );
  // An application that hands the selection back must not turn some cells into whole rows.
  if (rows.equals(linesOf(selector.blocks, 'row')) || lines.col.count === 0) return;
  selector.set(
    rows.ranges().map((row) => ({
      block: { row, col: lines.col.all },
      anchor: { row: row.start, col: 0 },
    })),
  );
}
