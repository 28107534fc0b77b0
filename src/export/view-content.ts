// Where the item views and a table of records differ: in their columns, and in what stands beside records.

import type { ItemEngine } from '../itemview/engine.js';
import type { ColumnDefinition } from '../model/column.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TableEngine } from '../table/engine.js';
import { RecordItem } from '../table/record-item.js';
import { contentOfItem, type ItemContent } from './cell-table.js';

export interface ShownColumn<T> {
  readonly label: string;
  /** Absent for a table's column that holds only items. */
  readonly definition?: ColumnDefinition<T> | undefined;
}

export interface ViewContent<T> {
  /** In the order shown. */
  readonly columns: readonly ShownColumn<T>[];
  /** Rows that pass the filter, but that the view hides all the same. */
  readonly hidden: Iterable<TreePlace<T>>;
  /** The items that stand in for a record's values, by their place in `columns`. */
  readonly cellItems: ReadonlyMap<T, readonly (ItemContent | undefined)[]>;
  /** The texts of an item that the application has constructed. */
  textsOf(place: TreePlace<T>): string[];
}

export function isExported<T>(column: { definition: ColumnDefinition<T> } | undefined): boolean {
  return column?.definition.exportable !== false;
}

export function contentOfItemView<T>(engine: ItemEngine<T>): ViewContent<T> {
  const shown = engine.layout.shownColumns().filter((index) => isExported(engine.columns[index]));
  return {
    columns: shown.map((index) => {
      const { label, definition } = engine.columns[index];
      return { label: engine.columnLayout?.header.label(index) ?? label, definition };
    }),
    hidden: [],
    cellItems: new Map(),
    textsOf: ({ branch, slot }) => shown.map((index) => engine.textOf(branch, slot, index)),
  };
}

export function contentOfTable<T>(engine: TableEngine<T>, cols: readonly number[]): ViewContent<T> {
  const { lines, cells, records, columns, marks } = engine;
  const cellItems = new Map<T, ItemContent[]>();
  cols.forEach((col, nth) => {
    for (const [rowId, item] of cells.items.column(lines.col.idAt(col))) {
      const record = records.withId(rowId);
      if (item instanceof RecordItem || record === undefined) continue;
      if (!cellItems.has(record)) cellItems.set(record, []);
      cellItems.get(record)![nth] = contentOfItem(item);
    }
  });
  return {
    columns: cols.map((col) => ({
      label: lines.col.header.label(col) ?? '',
      definition: columns.at(col)?.definition,
    })),
    hidden: marks.hiddenPlaces(),
    cellItems,
    textsOf: () => [],
  };
}
