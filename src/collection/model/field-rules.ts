import { refuse } from '../../core/expect.js';
import { expectDefinitions, MAX_TABLE_COLUMNS, storedValue } from '../../fields/definition.js';
import { isBlank } from '../../fields/field.js';
import { deriveFieldName, FieldSet } from '../../fields/headless.js';
import type { FieldDefinition, FieldEntry } from '../../fields/headless.js';
import { textOf } from '../../fields/field-type.js';
import { rowsOf } from '../../fields/types/table.js';
import { isXmlName } from '../xml/names.js';

/** A name becomes a key of `values` and, in Tellico's files, an element. */
export function isFieldName(name: string): boolean {
  return isXmlName(name) && name !== '__proto__' && name !== '_default';
}

/** The wanted name if it is valid and free, else one made from it. */
export function freeFieldName(wanted: string, taken: readonly string[]): string {
  if (isFieldName(wanted) && !taken.includes(wanted)) return wanted;
  return deriveFieldName(wanted.replace(/[^\0-\uffff]/gu, ' '), taken);
}

/** A checked copy, which the caller cannot change afterwards. */
export function checkedFields(fields: readonly FieldDefinition[]): FieldDefinition[] {
  expectDefinitions(fields);
  for (const [index, { name }] of fields.entries()) {
    if (!isFieldName(name)) {
      refuse(`fields[${index}].name`, 'a name such as deriveFieldName(title) gives', name);
    }
  }
  return structuredClone([...fields]);
}

/** Refuses a change that removes a permanent field or makes a template circular. */
export function checkFieldChange(
  before: readonly FieldDefinition[],
  after: readonly FieldDefinition[],
): void {
  const [old, next] = [new FieldSet(before), new FieldSet(after)];
  const lost = before.find(({ name, permanent }) => permanent && !next.get(name));
  if (lost) throw new RangeError(`The field "${lost.title}" is permanent and cannot be removed`);
  for (const { name } of after) {
    // A file may have come with a faulty template, and that should not block every other change.
    const problem = old.get(name) && old.templateProblem(name) ? null : next.templateProblem(name);
    if (problem) throw new RangeError(problem);
  }
}

/** The fields, with the choices and table columns added that the entries use and they lack. */
export function widenedFor(
  fields: readonly FieldDefinition[],
  entries: Iterable<FieldEntry>,
): FieldDefinition[] {
  return fields.map((field) => {
    if (field.type === 'choice') return withChoicesFor(field, entries);
    return field.type === 'table' ? withColumnsFor(field, entries) : field;
  });
}

function withChoicesFor(field: FieldDefinition, entries: Iterable<FieldEntry>): FieldDefinition {
  const choices = new Set(field.choices);
  const known = choices.size;
  for (const entry of entries) {
    const value = storedValue(entry, field.name);
    for (const part of field.multiple ? [value].flat() : [value])
      if (!isBlank(part)) choices.add(textOf(part));
  }
  return choices.size > known ? { ...field, choices: [...choices] } : field;
}

function withColumnsFor(field: FieldDefinition, entries: Iterable<FieldEntry>): FieldDefinition {
  const { columns = [''] } = field;
  let width = 0;
  for (const entry of entries) {
    for (const row of rowsOf(storedValue(entry, field.name))) width = Math.max(width, row.length);
  }
  const length = Math.min(width, MAX_TABLE_COLUMNS);
  if (length <= columns.length) return field;
  return { ...field, columns: Array.from({ length }, (_, index) => columns[index] ?? '') };
}
