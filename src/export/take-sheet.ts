// Waits for a view to come to rest, and then notes in one step what is to be exported.

import type { ViewEngine } from '../dataview/view-engine.js';
import type { ItemEngine } from '../itemview/engine.js';
import type { ColumnDefinition } from '../model/column.js';
import { inferColumns } from '../model/infer-columns.js';
import type { TableEngine } from '../table/engine.js';
import { cellTableSheet } from './cell-table.js';
import { expectRoomForColumns, type ExportFormat } from './limits.js';
import { recordSheet } from './record-sheet.js';
import type { ExportRows, Sheet } from './sheet.js';
import { firstRecordsOf } from './source-list.js';
import { contentOfItemView, contentOfTable, isExported } from './view-content.js';

/** A view that keeps getting new records may never rest. After this long, its work is finished at once. */
const PATIENCE_MS = 5000;
const POLL_MS = 10;

interface SheetRequest {
  readonly format: ExportFormat;
  readonly rows: ExportRows;
  readonly signal: AbortSignal;
}

/** For a view that is at rest, all is noted before this returns. */
export async function takeSheet<T>(engine: ViewEngine<T>, request: SheetRequest): Promise<Sheet> {
  const { model, tree } = engine;
  const { format, rows, signal } = request;
  let inferred: ColumnDefinition<T>[] | null = null;
  // The view would infer its columns from the first page, which it has yet to ask for or get.
  if (tree.loader && model.columns.list.length === 0)
    inferred = inferColumns(await firstRecordsOf(tree.loader, signal), tree.childrenKey);

  engine.followAlteredItems();
  for (
    const end = performance.now() + PATIENCE_MS;
    isRearranging(engine);
    signal.throwIfAborted()
  ) {
    if (performance.now() > end) break;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  engine.settleAll();
  tree.resolve();

  if (!isTable(engine)) {
    const content = contentOfItemView(engine as ItemEngine<T>);
    expectRoomForColumns(format, content.columns.length);
    return recordSheet(engine, content, rows, inferred);
  }
  const shown = engine.lines.col.shownIn(engine.lines.col.all);
  // Before they are listed, since a table may have millions.
  expectRoomForColumns(format, shown.size);
  const cols = [...shown].filter((col) => isExported(engine.columns.at(col)));
  return engine.records.isPresent
    ? recordSheet(engine, contentOfTable(engine, cols), rows, inferred)
    : cellTableSheet(engine, cols, rows);
}

/** By a member, since importing the class would bring the whole table into this entry. */
function isTable<T>(engine: ViewEngine<T>): engine is TableEngine<T> {
  return 'lines' in engine;
}

function isRearranging<T>(engine: ViewEngine<T>): boolean {
  if (engine.tree.arranger.isBusy) return true;
  return isTable(engine) && (engine.sorter.isBusy || engine.batch.isBusy);
}
