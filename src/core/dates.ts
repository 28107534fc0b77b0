// Dates are three numbers, never an instant, so no time zone can shift them.

import type { Locale } from './locale.js';
import { fold } from './text-match.js';

export const DAY_MS = 86_400_000;

/** A part that is not known is 0. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
}

/** Reads `2020`, `2020-5`, `2020-05-03`, and forms with gaps such as `2020--` and `-05-03`. */
export function dateParts(text: string): DateParts | null {
  const match = /^(\d{3,4})?(?:-(\d{0,2})(?:-(\d{0,2}))?)?$/.exec(text.trim());
  if (!match || !/\d/.test(text)) return null;
  const [, year = 0, month = 0, day = 0] = match;
  return { year: Number(year), month: Number(month), day: Number(day) };
}

/** The reverse of `dateParts`. Unknown parts at the end are left off. */
export function dateText({ year, month, day }: DateParts): string {
  const pad = (part: number, width: number) => (part ? String(part).padStart(width, '0') : '');
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`.replace(/-+$/, '');
}

/** Midnight UTC, for arithmetic and for Intl. Months and days out of range carry over. */
export function toUtc({ year, month, day }: DateParts): Date {
  const date = new Date(0);
  // Date.UTC would take the years below 100 for the 1900s.
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

export function fromUtc(date: Date): DateParts {
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function fromLocal(date: Date): DateParts {
  return { year: date.getFullYear(), month: date.getMonth() + 1, day: date.getDate() };
}

export function daysInMonth(year: number, month: number): number {
  return toUtc({ year, month: month + 1, day: 0 }).getUTCDate();
}

export function isInCalendar({ year, month, day }: DateParts): boolean {
  return year > 0 && month <= 12 && (month ? day <= 28 || day <= daysInMonth(year, month) : !day);
}

export function dateFormat(locale: Locale, options: Intl.DateTimeFormatOptions) {
  return locale.dateFormat({ ...options, timeZone: 'UTC', calendar: 'gregory' });
}

/**
 * Reads a date that starts with its year, names its month, or has its numbers in the language's
 * order. The year must be written out: `1/2/03` is null, never a guess.
 */
export function readTypedDate(text: string, locale: Locale): DateParts | null {
  // A sign, a gap or a mark such as "?" means something that a date cannot hold.
  if (/^\s*-|--+\d|[^\p{L}\p{M}\p{Nd}\p{Cf}\s.,/-]/u.test(text)) return null;
  const numbers: string[] = text.match(/\p{Nd}+/gu) ?? [];
  // 年, 月, 日 and their Korean counterparts only separate the numbers.
  const words = text.replace(/[年月日년월일]/g, ' ').match(/[\p{L}\p{M}]+/gu) ?? [];
  const yearAt = numbers.findIndex((digits) => digits.length > 2);
  const values = numbers.map((digits) => locale.parseNumber(digits) ?? 0);
  const [year] = values.splice(yearAt, 1);
  if (yearAt < 0 || !year || year > 9999) return null;
  if (values.some((value) => value < 1 || value > 99)) return null;
  if (words.length > 0) {
    const month = words.length === 1 ? monthNamed(words[0], locale) : 0;
    return month && values.length < 2 ? { year, month, day: values[0] ?? 0 } : null;
  }
  if (values.length > 2 || (yearAt > 0 && yearAt < values.length)) return null;
  if (yearAt === 2 && writesDayFirst(locale)) values.reverse();
  return { year, month: values[0] ?? 0, day: values[1] ?? 0 };
}

function writesDayFirst(locale: Locale): boolean {
  const parts = dateFormat(locale, { month: 'numeric', day: 'numeric' }).formatToParts(0);
  return parts.find(({ type }) => type !== 'literal')?.type === 'day';
}

/** The only month whose name starts with a word, or 0. Some languages inflect it beside a day. */
function monthNamed(word: string, locale: Locale): number {
  const formats = [undefined, 'numeric' as const].map((day) =>
    dateFormat(locale, { month: 'long', day }),
  );
  const months = Array.from({ length: 12 }, (_, index) => index + 1).filter((month) =>
    formats
      .flatMap((format) => format.formatToParts(toUtc({ year: 2000, month, day: 1 })))
      .some(({ type, value }) => type === 'month' && fold(value).startsWith(fold(word))),
  );
  return months.length === 1 ? months[0] : 0;
}
