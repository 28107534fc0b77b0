// The ways in which spreadsheets write numbers and dates. Each reader is told which of two
// conventions to assume, and gives the one spelling that fields store, or null.

import { fold } from '../../core/text-match.js';
import { DAY_MS, dateText, isInCalendar, toUtc } from '../../core/dates.js';
import { fitsDouble } from '../../core/decimal.js';
import { isoStyleOf, readIso } from '../../core/moments.js';

export type DecimalMark = '.' | ',';
export type DateOrder = 'day-first' | 'month-first';

function numberPattern(decimal: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group} \\u00a0\\u202f'’]\\d{3})+`;
  return new RegExp(`^([+\\u2212-]?)(${grouped}|\\d*)(?:[${decimal}](\\d+))?(e[+-]?\\d+)?$`, 'i');
}

const NUMBERS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

/** An East Asian keyboard types digits and their marks at full width. */
export const narrowed = (text: string) =>
  /[＋-９]/.test(text) ? text.replace(/[＋-９]/g, (wide) => wide.normalize('NFKC')) : text;

const AS_STORED = { '.': /^-?\d+(\.\d+)?$/, ',': /^-?\d+$/ };

/** The digits stay as they are, so "12,50" gives "12.50". */
export function readNumber(text: string, decimal: DecimalMark): string | null {
  if (AS_STORED[decimal].test(text)) return text;
  const match = NUMBERS[decimal].exec(narrowed(text));
  if (!match) return null;
  const [, sign, whole, fraction, exponent = ''] = match;
  if (!whole && !fraction) return null;
  const digits = whole.replace(/\D/g, '') + (fraction ? `.${fraction}` : '');
  const plain = sign.replace('\u2212', '-') + digits;
  if (!exponent) return plain;
  return fitsDouble(plain + exponent) ? String(Number(plain + exponent)) : null;
}

/** "8.0" gives "8", which a field stores as a number. "007" and digits that would be rounded stay. */
export function shortestSpelling(number: string | null): string | null {
  if (number === null || /^[+-]?0\d/.test(number) || !fitsDouble(number)) return number;
  return String(Number(number));
}

/** A spreadsheet adds this to a date that it holds as a moment. */
const MIDNIGHT = /[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/i;
/** As fields store it, and in the calendar of every year. Most dates need no closer look. */
const DAY = String.raw`[12]\d{3}-(?!02-(?:29|3)|(?:0[469]|11)-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const SURE_DAY = new RegExp(`^${DAY}$`);
const SURE_TIMESTAMP = new RegExp(String.raw`^${DAY}[T ](?:[01]\d|2[0-3])(?::[0-5]\d){1,2}Z?$`);
const YEAR_FIRST = /^(\d{4})(?:[-/.] ?(\d\d?)(?:[-/.] ?(\d\d?)\.?)?)?$/;
const YEAR_LAST = /^(?:(\d\d?)([-/.]) ?)?(\d\d?)[-/.] ?(\d{4})$/;
const SHORT_YEAR = /^\d\d?([-/.])(\d\d?|\p{L}{3})\1\d\d$/u;

export function readDate(cell: string, order: DateOrder): string | null {
  if (cell.length > 40 || !/[\d０-９]{4}/.test(cell)) return null;
  if (SURE_DAY.test(cell)) return cell;
  const text = narrowed(cell).replace(MIDNIGHT, '');
  const [year, month = 0, day = 0] = numericDate(text, order) ?? wordedDate(text) ?? [0];
  const parts = { year, month, day };
  return isInCalendar(parts) ? dateText(parts) : null;
}

const TIME =
  /(?:T|,? (?:at )?)(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?)(?:\s?([ap])\.?m\.?)? ?(Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;
/** As C's `asctime` writes it: "Sun Aug 26 15:14:50 2012". */
const YEAR_AFTER_TIME = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) (\w{3} +\d\d?) ([\d:]{8}) (\d{4})$/;

/** Whether a cell is plainly a day or a timestamp as fields store it. */
export function isSureMoment(cell: string): boolean {
  return cell[4] === '-' && (cell.length === 10 ? SURE_DAY : SURE_TIMESTAMP).test(cell);
}

/** A date that may have a time of day. A timestamp that fields can store stays as it is. */
export function readMoment(cell: string, order: DateOrder): string | null {
  if (isSureMoment(cell)) return cell;
  if (!cell.includes(':')) return readDate(cell, order);
  if (cell.length > 50) return null;
  if (isoStyleOf(cell)) return readIso(cell) && cell;
  const text = cell.replace(YEAR_AFTER_TIME, '$1 $3 $2');
  const time = TIME.exec(text);
  const day = time && readDate(text.slice(0, time.index), order);
  if (!day) return null;
  const [, hours, rest, half, zone = ''] = time;
  if (half && (+hours < 1 || +hours > 12)) return null;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const stamp = `${day}T${String(hour).padStart(2, '0')}${rest}${zone.replace(/^\p{L}+/u, 'Z')}`;
  return readIso(stamp) && stamp;
}

/** Whether a cell that `readMoment` reads has a time that `readDate` would not. */
export function hasTimeOfDay(cell: string): boolean {
  return cell.includes(':') && !MIDNIGHT.test(cell);
}

/** Excel's count of days from 1927 to 2099. Four digits would be a year. */
export function isSerial(cell: string): boolean {
  return /^[1-7]\d{4}([.,]\d+)?$/.test(cell) && parseInt(cell) <= 73_050;
}

/** The day that a serial stands for, and the time if it has a fraction. */
export function readSerial(cell: string): string {
  const seconds = Math.round(Number(cell.replace(',', '.')) * (DAY_MS / 1000));
  const stamp = new Date(Date.UTC(1899, 11, 30) + seconds * 1000).toISOString();
  return stamp.slice(0, 19).replace('T00:00:00', '');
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

/** One word of three letters or more, which spares most titles a closer look. */
const MAY_NAME_MONTH =
  /^(?:\P{L}|\p{L}{2}(?!\p{L}))*[\p{L}\p{M}]{3,}(?:\P{L}|\p{L}{2}(?!\p{L}))*$/u;

function wordedDate(text: string): number[] | null {
  const year = /\b\d{4}\b/.exec(text)?.[0];
  if (!year || !MAY_NAME_MONTH.test(text)) return null;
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
