// Copies of a view's columns, which read the same however the view changes.

import { Column, type ColumnContext, type ColumnDefinition } from '../model/column.js';
import type { RowModel } from '../model/row-model.js';
import { UnsavedValues } from '../model/unsaved.js';
import type { SheetColumn } from './sheet.js';

/** Returns what makes a column with the model's present language and unsaved values. */
export function columnMakerFor<T>(model: RowModel<T>) {
  const { childrenKey } = model;
  const { locale } = model.columns;
  const context: ColumnContext<T> = {
    unsaved: copyOfUnsaved(model),
    locale: () => locale,
    // Other records serve only as patterns for edits.
    records: () => [],
    generation: () => 0,
    childrenKey: () => childrenKey,
  };
  return (definition: ColumnDefinition<T>) => new Column(definition, context);
}

export function sheetColumnOf<T>(label: string, column: Column<T> | undefined): SheetColumn {
  if (!column) return { label };
  const { locale, definition, typeName } = column;
  const dateOptions = definition.dateFormat ?? {};
  const hasDateFormat = Object.keys(dateOptions).some((name) => name !== 'timeZone');
  return {
    label,
    numberFormat: definition.numberFormat && locale.numberFormat(definition.numberFormat),
    dateFormat: hasDateFormat ? locale.dateFormat({ ...dateOptions, timeZone: 'UTC' }) : undefined,
    showsTime: typeName === 'datetime',
  };
}

/** A save that ends makes the model forget its values, while the export still has the old records. */
function copyOfUnsaved<T>({ tree, unsaved }: RowModel<T>): UnsavedValues<T> {
  const copy = new UnsavedValues<T>({
    idOf: (record) => tree.idOf(record),
    linkCopy: (record, changed) => tree.linkCopy(record, changed),
    isNested: tree.isNested,
  });
  for (const { ref, writes } of unsaved.all)
    copy.follow({ ref, id: undefined, writes: writes.map((write) => ({ ...write })) }, { ...ref });
  return copy;
}
