import {
  DAY_MS,
  dateParts,
  dateText,
  fromLocal,
  fromUtc,
  isInCalendar,
  readTypedDate,
} from '../../core/dates.js';
import { readIso } from '../../core/moments.js';
import { strings as viewStrings } from '../../core/strings.js';
import { dateTimeType as dateTimeColumn, dateType as dateColumn } from '../../model/types/date.js';
import type { FieldValue } from '../definition.js';
import { baseType, textOf, type FieldType, type ParsedValue } from '../field-type.js';
import { strings } from '../strings.js';

/** Records may hold Date objects. One at midnight UTC was made from a plain date, and means that. */
function dateOf(value: FieldValue | Date): string {
  if (!(value instanceof Date)) return textOf(value);
  return dateText(+value % DAY_MS === 0 ? fromUtc(value) : fromLocal(value));
}

function tidy(text: string): string {
  const parts = dateParts(text);
  return (parts && dateText(parts)) || text;
}

export const dateType: FieldType = {
  ...baseType,
  label: () => strings.dateType,
  parse(text, { locale }) {
    const parts = readTypedDate(text, locale);
    if (!parts) return { problem: strings.notADate(text) };
    return isInCalendar(parts) ? { value: dateText(parts) } : { problem: strings.noSuchDate(text) };
  },
  validate(value) {
    const text = dateOf(value);
    const parts = dateParts(text);
    if (!parts?.year || dateText(parts) !== text) return strings.notADate(text);
    return isInCalendar(parts) ? null : strings.noSuchDate(text);
  },
  format: (value, context) =>
    context.definition.dateFormat ? dateColumn.format(dateOf(value), context) : dateOf(value),
  // Groups are sorted as text.
  groups: (value) => [dateOf(value)],
  toText: dateOf,
  fromText: tidy,
  sortKey(value) {
    const parts = dateParts(dateOf(value));
    return parts ? parts.year * 10_000 + parts.month * 100 + parts.day : dateOf(value) || null;
  },
};

/** It is shown, typed and sorted as the views' own `datetime` is. */
export const dateTimeType: FieldType = {
  ...baseType,
  label: () => strings.dateTimeType,
  parse: (text, context, previous) => dateTimeColumn.parse(text, context, previous) as ParsedValue,
  validate: (value) =>
    readIso(timestampOf(value))?.day.day ? null : viewStrings.notADateTime(textOf(value)),
  format: dateTimeColumn.format,
  editText: dateTimeColumn.editText,
  toText: timestampOf,
  sortKey: dateTimeColumn.sortKey,
  groups: (value, context) => [dateTimeColumn.editText!(value, context).replace(/ \d\d:.*/, '')],
};

function timestampOf(value: FieldValue | Date): string {
  return value instanceof Date ? (value.toJSON() ?? '') : textOf(value);
}
