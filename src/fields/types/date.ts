import { dateParts, dateText, fromLocal, fromUtc, isInCalendar, readTypedDate } from '../dates.js';
import type { FieldValue } from '../definition.js';
import { baseType, textOf, type FieldType } from '../field-type.js';
import { strings } from '../strings.js';

const DAY_MS = 86_400_000;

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
  format: dateOf,
  toText: dateOf,
  fromText: tidy,
  sortKey(value) {
    const parts = dateParts(dateOf(value));
    return parts ? parts.year * 10_000 + parts.month * 100 + parts.day : dateOf(value) || null;
  },
};
