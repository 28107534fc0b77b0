// What happens to stored values when fields are changed or deleted.

import { dateText } from '../core/dates.js';
import { shownMoment } from '../model/types/date.js';
import { storedValue } from './definition.js';
import type { FieldDefinition, FieldEntry, FieldValue } from './definition.js';
import { FieldSet } from './field-set.js';
import { isBlank, isSameFieldValue, type Field } from './field.js';
import { numberOf } from './types/number.js';
import { rowsOf, tableColumns, trimRows } from './types/table.js';

export interface Converted {
  /** As much of the value as the new field can hold. */
  value: FieldValue;
  isLossy: boolean;
}

export interface FieldLoss {
  /** The field as it was. */
  field: FieldDefinition;
  isDeleted: boolean;
  /** How many entries lose their value or a part of it. */
  count: number;
}

export interface Conversion<Entry extends FieldEntry = FieldEntry> {
  /** For each entry that changes, the values that do. Null removes one. */
  updates: { entry: Entry; values: Record<string, FieldValue> }[];
  losses: FieldLoss[];
}

const isTable = (field: Field) => field.definition.type === 'table';

const hasSameShape = (a: Field, b: Field) =>
  a.definition.type === b.definition.type && a.isMultiple === b.isMultiple;

export function convertValue(value: FieldValue, from: Field, to: Field): Converted {
  if (isBlank(value)) return { value: null, isLossy: false };
  if (to.isDependent) return { value: null, isLossy: true };
  // A value that was already invalid is not this change's to remove.
  if (hasSameShape(from, to) && (from.validate(value) || !to.validate(value)))
    return { value, isLossy: false };
  const moved = hasSameShape(from, to) ? value : reshape(value, from, to);
  if (!to.validate(moved)) return { value: moved, isLossy: false };
  return { value: salvage(moved, to), isLossy: true };
}

function reshape(value: FieldValue, from: Field, to: Field): FieldValue {
  if (isTable(to) && from.isMultiple) return rowsOf(value);
  const rowBreak = to.definition.type === 'paragraph' ? '\n' : '; ';
  let text = from.toText(value);
  if (isTable(from)) text = text.replaceAll('\u2028', rowBreak);
  if (isTable(to)) text = text.replace(/\r?\n/g, '\u2028');
  const stored = to.fromText(text);
  const typed = to.read(text);
  if ('problem' in typed) return stored;
  // What a user typed is read in their language: to a German, "1.500" is 1500. "007" keeps its zeros.
  const wasTyped = [value].flat().every((part) => typeof part === 'string');
  const isNumeric = [stored].flat().every((part) => numberOf(part) !== null);
  const isReadOtherwise = wasTyped && isNumeric && to.compare(stored, typed.value) !== 0;
  return to.validate(stored) || isReadOtherwise ? typed.value : stored;
}

/** The columns of a table that remain, the day of a timestamp, or those of several values that are valid. */
function salvage(value: FieldValue, to: Field): FieldValue {
  let rest: FieldValue = null;
  if (isTable(to)) {
    const { length } = tableColumns(to.definition);
    rest = trimRows(rowsOf(value).map((cells) => cells.slice(0, length)));
  } else if (to.isMultiple && Array.isArray(value)) {
    rest = value.filter((part) => !to.validate(part));
  } else if (to.definition.type === 'date') {
    const moment = shownMoment(value, to, false);
    rest = moment && dateText(moment.day);
  }
  return isBlank(rest) ? null : rest;
}

/** Works out what going from one list of fields to another does to entries. It changes nothing. */
export function convertEntries<Entry extends FieldEntry>(
  before: readonly FieldDefinition[],
  after: readonly FieldDefinition[],
  entries: readonly Entry[],
  locale?: string,
): Conversion<Entry> {
  const [oldSet, newSet] = [new FieldSet(before, locale), new FieldSet(after, locale)];
  const updates = new Map<Entry, [string, FieldValue][]>();
  const losses: FieldLoss[] = [];
  for (const from of oldSet.fields) {
    const { name, definition } = from;
    const to = newSet.get(name);
    if (to && JSON.stringify(to.definition) === JSON.stringify(definition)) continue;
    // A dependent field stores nothing, but one that becomes ordinary keeps what it showed.
    if (from.isDependent && (!to || to.isDependent || oldSet.templateProblem(name))) continue;
    let count = 0;
    for (const entry of entries) {
      const old = oldSet.value(entry, name);
      const { value, isLossy } = to
        ? convertValue(old, from, to)
        : { value: null, isLossy: !isBlank(old) };
      if (isLossy) count++;
      if (isSameFieldValue(value, storedValue(entry, name))) continue;
      updates.set(entry, [...(updates.get(entry) ?? []), [name, value]]);
    }
    if (count > 0) losses.push({ field: definition, isDeleted: !to, count });
  }
  return {
    updates: Array.from(updates, ([entry, pairs]) => ({
      entry,
      values: Object.fromEntries(pairs),
    })),
    losses,
  };
}
