// The sheet of a view that has records or constructed items.

import { messageOf } from '../core/report.js';
import type { ViewEngine } from '../dataview/view-engine.js';
import type { ColumnDefinition } from '../model/column.js';
import { cellOfContent, cellOfRecord, cellOfText } from './cells.js';
import { columnMakerFor, sheetColumnOf } from './fixed-columns.js';
import { ItemRow, MemoryRows, type Row } from './memory-rows.js';
import { chooseRows } from './row-choice.js';
import { sinkOfRows, type Cell, type ExportRows, type Sheet } from './sheet.js';
import { SourceRows } from './source-rows.js';
import type { ViewContent } from './view-content.js';

/** `inferred` stands in for the columns of a view that has none yet. */
export function recordSheet<T>(
  engine: ViewEngine<T>,
  content: ViewContent<T>,
  wanted: ExportRows,
  inferred: readonly ColumnDefinition<T>[] | null,
): Sheet {
  const { model, tree } = engine;
  const { locale } = model.columns;
  const makeColumn = columnMakerFor(model);
  const columns =
    inferred && content.columns.length === 0
      ? inferred.map(makeColumn).map((column) => ({ label: column.label, column }))
      : content.columns.map(({ label, definition }) => ({
          label,
          column: definition && makeColumn(definition),
        }));

  // A source sends its records afresh, so those are known by their ids.
  const keyOf = tree.loader ? (record: T) => tree.idOf(record) : (record: T) => record;
  const cellItems = new Map(Array.from(content.cellItems, ([of, items]) => [keyOf(of), items]));

  const cellAt = (row: Row<T>, nth: number): Cell => {
    const { column } = columns[nth];
    if (row instanceof ItemRow) return cellOfText(column!, row.texts[nth]);
    const item = cellItems.size > 0 ? cellItems.get(keyOf(row))?.[nth] : undefined;
    if (item === undefined) return column ? cellOfRecord(column, row) : '';
    return column?.typeName === 'text' && typeof item === 'string'
      ? item
      : cellOfContent(item, locale);
  };
  const cellsOf = (row: Row<T>) =>
    columns.map(({ label }, nth) => {
      try {
        return cellAt(row, nth);
      } catch (cause) {
        throw new Error(`The column "${label}" could not be read: ${messageOf(cause)}`, { cause });
      }
    });

  const choice = chooseRows(engine, content, wanted);
  const memory = new MemoryRows(model, choice, content.textsOf);
  const rows = tree.loader ? new SourceRows(model, choice, memory) : memory.noteAll();
  return {
    columns: columns.map(({ label, column }) => sheetColumnOf(label, column)),
    leastRows: rows.leastRows,
    read: (sink) => rows.read(sinkOfRows(sink, cellsOf)),
  };
}
