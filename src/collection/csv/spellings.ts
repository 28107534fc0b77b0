// The ways in which spreadsheets write numbers and dates. Each reader is told which of two
// conventions to assume, and gives the one spelling that fields store, or null.

import { fold } from '../../core/text-match.js';
import { dateText, isInCalendar, toUtc } from '../../core/dates.js';
import { fitsDouble } from '../../core/decimal.js';

export type DecimalMark = '.' | ',';
export type DateOrder = 'day-first' | 'month-first';

function numberPattern(decimal: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group} \\u00a0\\u202f'’]\\d{3})+`;
  return new RegExp(`^([+\\u2212-]?)(${grouped}|\\d*)(?:[${decimal}](\\d+))?(e[+-]?\\d+)?$`, 'i');
}

const NUMBERS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

/** An East Asian keyboard types digits and their marks at full width. */
const narrowed = (text: string) => text.replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'));

/** The digits stay as they are, so "12,50" gives "12.50". */
export function readNumber(text: string, decimal: DecimalMark): string | null {
  const [, sign, whole, fraction, exponent = ''] = NUMBERS[decimal].exec(narrowed(text)) ?? [];
  if (!whole && !fraction) return null;
  const digits = whole.replace(/\D/g, '') + (fraction ? `.${fraction}` : '');
  const plain = sign.replace('\u2212', '-') + digits;
  if (!exponent) return plain;
  return Number.isFinite(Number(plain + exponent)) ? String(Number(plain + exponent)) : null;
}

/** "8.0" gives "8", which a field stores as a number. "007" and digits that would be rounded stay. */
export function shortestSpelling(number: string | null): string | null {
  if (number === null || /^[+-]?0\d/.test(number) || !fitsDouble(number)) return number;
  return String(Number(number));
}

/** A spreadsheet adds this to a date that it holds as a moment. */
const MIDNIGHT = /[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.] ?(\d\d?)(?:[-/.] ?(\d\d?)\.?)?)?$/;
const YEAR_LAST = /^(?:(\d\d?)([-/.]) ?)?(\d\d?)[-/.] ?(\d{4})$/;
const SHORT_YEAR = /^\d\d?([-/.])(\d\d?|\p{L}{3})\1\d\d$/u;

export function readDate(cell: string, order: DateOrder): string | null {
  if (cell.length > 40 || !/[\d０-９]{4}/.test(cell)) return null;
  const text = narrowed(cell).replace(MIDNIGHT, '');
  const [year, month = 0, day = 0] = numericDate(text, order) ?? wordedDate(text) ?? [0];
  const parts = { year, month, day };
  return isInCalendar(parts) ? dateText(parts) : null;
}

/** Such a date could be in any century. */
export function hasShortYear(text: string): boolean {
  return SHORT_YEAR.test(text);
}

function numericDate(text: string, order: DateOrder): number[] | null {
  let parts = YEAR_FIRST.exec(text)?.slice(1);
  if (!parts) {
    const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
    // No country that writes dates with full stops puts the month first.
    const isMonthFirst = first && order === 'month-first' && mark !== '.';
    parts = isMonthFirst ? [year, first, second] : [year, second, first];
  }
  const numbers = parts.filter(Boolean).map(Number);
  return numbers.length === 0 || numbers.includes(0) ? null : numbers;
}

function wordedDate(text: string): number[] | null {
  const year = /\b\d{4}\b/.exec(text)?.[0];
  if (!year) return null;
  const rest = text.replace(year, ' ').replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b/gi, '');
  const [words, days] = [rest.match(/\p{L}+/gu) ?? [], rest.match(/\d+/g) ?? []];
  if (words.length !== 1 || days.length > 1 || /[^\p{L}\d\s,./-]/u.test(rest)) return null;
  const month = monthsByName().get(fold(words[0]));
  return month ? [Number(year), month, Number(days[0] ?? 0)] : null;
}

let months: Map<string, number> | undefined;

function monthsByName(): Map<string, number> {
  if (months) return months;
  months = new Map([['sept', 9]]);
  for (const language of ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt']) {
    for (const length of ['long', 'short'] as const) {
      const { format } = new Intl.DateTimeFormat(language, { month: length, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        months.set(fold(format(toUtc({ year: 2000, month, day: 1 }))).replace('.', ''), month);
      }
    }
  }
  return months;
}
