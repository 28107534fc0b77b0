// Recognises what the fill handle can continue: numbers, dates, and texts that end in a number.

import { DAY_MS } from '../core/dates.js';
import type { Locale } from '../core/locale.js';
import { isoStyleOf, isoText, momentAt, readIso, wallOf } from '../core/moments.js';

/** The member at a position. The given texts are at 0, 1, 2 and so on; negative ones lie before. */
export type Series = (position: number) => string;

/** Null for texts that follow no pattern, and so are to be repeated. */
export function seriesOf(texts: readonly string[], locale: Locale): Series | null {
  const end = /%$| \d\d:\d\d[\d:.]*$/.exec(texts[0])?.[0];
  if (!end) return numberSeries(texts, locale) ?? dateSeries(texts) ?? numberedSeries(texts);
  if (!texts.every((text) => text.endsWith(end))) return timeSeries(texts);
  // Percentages, and dates at one time of day, go on as they would without their common end.
  const series = seriesOf(
    texts.map((text) => text.slice(0, -end.length)),
    locale,
  );
  return series && ((at) => series(at) + end);
}

/** Timestamps an equal time apart on the clock. */
function timeSeries(texts: readonly string[]): Series | null {
  const moments = texts.map(readIso);
  const step = stepOf(moments.map((moment) => (moment?.offset === null ? wallOf(moment) : NaN)));
  const style = isoStyleOf(texts[0]);
  if (step === null || !style) return null;
  return (at) => isoText(momentAt(wallOf(moments[0]!) + at * step, 0), style);
}

/** The one difference between neighbours, or null. */
function stepOf(numbers: readonly number[]): number | null {
  if (numbers.length < 2 || !numbers.every(Number.isFinite)) return null;
  const step = numbers[1] - numbers[0];
  return numbers.every((number, nth) => number === numbers[0] + nth * step) ? step : null;
}

function numberSeries(texts: readonly string[], locale: Locale): Series | null {
  if (texts.some((text) => /^0\d/.test(text))) return null;
  const numbers = texts.map((text) => locale.parseNumber(text) ?? NaN);
  // Counting in units of the last decimal place keeps 0.1, 0.2 from going on with 0.30000000000000004.
  let scale = 1;
  const isWhole = (number: number) => Math.round(number * scale) / scale === number;
  while (scale < 1e12 && !numbers.every(isWhole)) scale *= 10;
  const units = numbers.map((number) => Math.round(number * scale));
  const step = units.every(Number.isSafeInteger) ? stepOf(units) : null;
  return step === null ? null : (at) => locale.formatNumber((units[0] + at * step) / scale);
}

/** `YYYY-MM-DD` or `YYYY-MM`, reckoned in UTC so that no time zone can shift a day. */
function dateSeries(texts: readonly string[]): Series | null {
  const { length } = texts[0];
  const isDate = (text: string) =>
    /^\d{4}-\d\d(-\d\d)?$/.test(text) &&
    text.length === length &&
    iso(new Date(text)).startsWith(text);
  if (!texts.every(isDate)) return null;
  const dates = texts.map((text) => new Date(text));
  const months = dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth());
  const monthStep = dates.length === 1 && length === 7 ? 1 : stepOf(months);
  const day = dates.every((date, nth) => date.getUTCDate() === lastDayOf(months[nth]))
    ? 31
    : dates[0].getUTCDate();
  const inMonth = (month: number) => iso(dateOf(month, Math.min(day, lastDayOf(month))));
  if (monthStep && months.every((month, nth) => inMonth(month).startsWith(texts[nth]))) {
    return (at) => inMonth(months[0] + at * monthStep).slice(0, length);
  }
  const step = dates.length === 1 ? DAY_MS : stepOf(dates.map(Number));
  return step === null ? null : (at) => iso(new Date(+dates[0] + at * step)).slice(0, length);
}

/** "Week 1, Week 2" or "007, 008". Leading zeros are kept. */
function numberedSeries(texts: readonly string[]): Series | null {
  const digits = texts.map((text) => /\d{1,15}$/.exec(text)?.[0] ?? '');
  const prefixOf = (text: string, nth: number) => text.slice(0, text.length - digits[nth].length);
  const prefix = prefixOf(texts[0], 0);
  const isAlike = texts.every((text, nth) => digits[nth] && prefixOf(text, nth) === prefix);
  const step = isAlike ? stepOf(digits.map(Number)) : null;
  const width = digits.find((number) => number.startsWith('0'))?.length ?? 0;
  if (step === null) return null;
  return (at) => prefix + String(Math.abs(+digits[0] + at * step)).padStart(width, '0');
}

/** Months count from January of the year 0. */
function dateOf(month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(0, month, day);
  return date;
}

function lastDayOf(month: number): number {
  return dateOf(month + 1, 0).getUTCDate();
}

/** Empty for a date that cannot be written with a year of four digits. */
function iso(date: Date): string {
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date.toISOString().slice(0, 10) : '';
}
