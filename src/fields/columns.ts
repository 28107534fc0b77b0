// Makes field types work as the columns of any view.

import { columnType, registerColumnType, type ColumnType } from '../model/column-type.js';
import type { TypeContext } from '../model/column-type.js';
import type { ColumnDefinition } from '../model/column.js';
import type { CellEditor, EditorContext } from '../core/editor.js';
import type { FieldDefinition, FieldEntry, FieldValue, FieldValues } from './definition.js';
import { FieldSet } from './field-set.js';
import type { FieldResources, FieldType } from './field-type.js';
import { Field } from './field.js';
import { defineFieldType, fieldType, fieldTypeNames } from './registry.js';

declare module '../model/column.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- It must repeat the parameter.
  interface ColumnDefinition<T> {
    /** Settings for the column's field type, such as `choices` or `maximum`. */
    field?: Partial<FieldDefinition>;
    /** Images, completions and the base for links. */
    resources?: FieldResources;
  }
}

type CellEditorFactory = (field: Field, context: EditorContext) => CellEditor;

/** The views have these types themselves, and keep their own on a column without `field`. */
const VIEW_TYPES = ['text', 'number'];

const fields = new WeakMap<object, Field>();
let createCellEditor: CellEditorFactory | undefined;

function fieldOf({ definition, locale }: TypeContext): Field {
  let field = fields.get(definition);
  if (field?.locale !== locale) {
    const column = definition as ColumnDefinition;
    const { key, label = key, type = 'text', resources } = column;
    field = new Field({ name: key, title: label, ...column.field, type }, locale, resources);
    fields.set(definition, field);
  }
  return field;
}

function asColumnType({ align, render, width }: FieldType, hasGroups = true): ColumnType {
  const create = createCellEditor;
  const groups: ColumnType['groups'] = (value, context) =>
    fieldOf(context).groups(value as FieldValue);
  return {
    align,
    format: (value, context) => fieldOf(context).format(value as FieldValue),
    editText: (value, context) => fieldOf(context).editText(value as FieldValue),
    parse: (text, context) => fieldOf(context).parse(text),
    sortKey: (value, context) => fieldOf(context).sortKey(value as FieldValue),
    groups: hasGroups ? groups : undefined,
    render: render && ((value, context) => render((value ?? null) as FieldValue, fieldOf(context))),
    width: width && ((context) => width(fieldOf(context))),
    createEditor: create && ((context) => create(fieldOf(context), context)),
  };
}

function registerColumn(name: string): void {
  // A view sorts named groups as text, which would put -1 before -2. Numbers group by their values.
  const type = asColumnType(fieldType(name), name !== 'number');
  const forColumn = (definition: object) =>
    (definition as ColumnDefinition).field ? type : undefined;
  registerColumnType(name, VIEW_TYPES.includes(name) ? { ...columnType(name), forColumn } : type);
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
 * where they are; in that case, write edits from a `coll-edit` listener and prevent the default.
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
