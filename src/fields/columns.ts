// Makes field types work as the columns of any view.

import { registerColumnType, registeredTypes } from '../model/column-type.js';
import type { ColumnType, TypeContext } from '../model/column-type.js';
import type { ColumnDefinition } from '../model/column.js';
import { typeNameOf } from '../model/where/meaning.js';
import { BUILT_IN_TYPES } from '../model/types/lookup.js';
import type { CellEditor, EditorContext } from '../core/editor.js';
import type { FieldDefinition, FieldEntry, FieldValue, FieldValues } from './definition.js';
import { FieldSet } from './field-set.js';
import type { FieldResources, FieldType } from './field-type.js';
import { Field } from './field.js';
import { asFieldValue, inKindOf, keepingKinds } from './record-kinds.js';
import { defineFieldType, fieldType, fieldTypeNames } from './registry.js';

type CellEditorFactory = (field: Field, context: EditorContext) => CellEditor;

/** The views have these types themselves, and keep their own on a column without `field`. */
const VIEW_TYPES = ['text', 'number'];
/** A view sorts named groups as text, which would put -1 before -2. These group by their values. */
const GROUPED_BY_VALUE = ['number', 'date', 'datetime'];

const fields = new WeakMap<object, Field>();
let createCellEditor: CellEditorFactory | undefined;

function fieldOf({ definition, locale }: TypeContext): Field {
  let field = fields.get(definition);
  if (field?.locale !== locale) {
    const column = definition as ColumnDefinition;
    const { key, label = key, resources } = column;
    const type = typeNameOf(column) ?? 'text';
    const { numberFormat = column.field?.numberFormat, dateFormat = column.field?.dateFormat } =
      column;
    const settings = { ...column.field, type, numberFormat, dateFormat };
    field = new Field({ name: key, title: label, ...settings }, locale, resources);
    fields.set(definition, field);
  }
  return field;
}

function asColumnType({ align, render, width }: FieldType, hasGroups = true): ColumnType {
  const create = createCellEditor;
  const valueOf = (value: unknown, context: TypeContext) => asFieldValue(fieldOf(context), value);
  const groups: ColumnType['groups'] = (value, context) =>
    fieldOf(context).groups(valueOf(value, context));
  return {
    align,
    format: (value, context) => fieldOf(context).format(valueOf(value, context)),
    editText: (value, context) => fieldOf(context).editText(value as FieldValue),
    parse: (text, context, previous) => inKindOf(previous, fieldOf(context).parse(text)),
    sortKey: (value, context) => fieldOf(context).sortKey(value as FieldValue),
    groups: hasGroups ? groups : undefined,
    render: render && ((value, context) => render(valueOf(value, context), fieldOf(context))),
    width: width && ((context) => width(fieldOf(context))),
    createEditor: create && ((context) => create(fieldOf(context), context)),
  };
}

function registerColumn(name: string): void {
  const ofField = asColumnType(fieldType(name), !GROUPED_BY_VALUE.includes(name));
  const single = keepingKinds(name, ofField, fieldOf);
  const forColumn = (definition: object) => {
    const { field, dateFormat } = definition as ColumnDefinition;
    // The width of ISO text says nothing of a formatted date's.
    if (dateFormat ?? field?.dateFormat) return { ...single, width: undefined };
    return field && (field.multiple ? ofField : single);
  };
  // What is left out of a type is as for text, so that one needs no parts.
  const ofView = registeredTypes.get(name) ?? (name === 'text' ? {} : BUILT_IN_TYPES.get(name));
  registerColumnType(name, { ...(VIEW_TYPES.includes(name) ? ofView : single), forColumn });
}

/** Registers every field type with the views. The DOM layer passes in its editors. */
export function registerColumns(editors = createCellEditor): void {
  createCellEditor = editors;
  fieldTypeNames().forEach(registerColumn);
}

/**
 * Adds a field type to forms, the fields dialog and the columns of every view. What is left out
 * behaves as text. A name that is already taken has the given parts replaced.
 */
export function registerFieldType(name: string, type: Partial<FieldType>): void {
  defineFieldType(name, type);
  registerColumn(name);
}

function asEntry(record: unknown): FieldEntry {
  return { id: (record as FieldEntry).id, values: record as FieldValues };
}

/**
 * A column for each field. A record is taken to be the values themselves, unless `entryOf` says
 * where they are; in that case, the view needs a `save` that stores each change's `values`.
 */
export function columnsFor<T>(
  definitions: readonly FieldDefinition[],
  entryOf: (record: T) => FieldEntry = asEntry,
  resources?: FieldResources,
): ColumnDefinition<T>[] {
  registerColumns();
  const set = new FieldSet(definitions);
  return set.fields.map((field) => {
    const { name, title, definition, isEditable, isMultiple } = field;
    const problem = set.templateProblem(name);
    const column: ColumnDefinition<T> = {
      key: name,
      label: title,
      type: definition.type,
      field: definition,
      resources,
      editable: isEditable,
      hidden: Boolean(definition.hidden),
      value: (record) => problem ?? set.shownValue(entryOf(record), name),
    };
    if (isMultiple && definition.type === 'number')
      column.compare = (a, b) => field.compare(a as FieldValue, b as FieldValue);
    return column;
  });
}
