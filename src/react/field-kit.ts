// In React, a column may have any field type without an import of the kit. That is as large as a view,
// so it is fetched only when a column needs it.

import { report } from '../core/report.js';
import { engine, type ModelView } from '../dataview/model-view.js';
import type { ColumnDefinition } from '../model/column.js';
import { registeredTypes } from '../model/column-type.js';
import { BUILT_IN_TYPES, lateTypes } from '../model/types/lookup.js';
import { typeNameOf } from '../model/where/meaning.js';
import type { ScrollViewSignals } from '../scrollview/scroll-view.js';

export interface ViewHolder {
  readonly view: ModelView<unknown, ScrollViewSignals>;
}

const waiting = new Set<ViewHolder>();
let isLoaded = false;

/** Lets `write` give a view columns of any field type. The warning about an unknown one waits for the kit. */
export function withFieldTypes(element: ViewHolder, write: () => void): void {
  lateTypes.mayCome = !isLoaded;
  try {
    write();
  } finally {
    lateTypes.mayCome = false;
  }
  if (isLoaded || waiting.has(element) || !element.view.columnDefinitions().some(needsKit)) return;
  waiting.add(element);
  import('../fields/index.js')
    .then(() => {
      isLoaded = true;
      const { view } = element;
      const { columns, query, source } = view[engine].model;
      if (columns.areChosen) view.setColumns(view.columnDefinitions());
      if (query.sort.length > 0 && !source) query.resort();
    })
    .catch(report)
    .finally(() => waiting.delete(element));
}

function needsKit(column: ColumnDefinition): boolean {
  const type = typeNameOf(column) ?? 'text';
  if (column.field) return true;
  if (registeredTypes.has(type)) return false;
  // The kit has the calendar.
  const isEditedDate = type.startsWith('date') && column.editable;
  return (
    !BUILT_IN_TYPES.has(type) || Boolean(isEditedDate && !column.renderEditor && !column.editor)
  );
}
