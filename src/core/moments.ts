// Dates that may have a time of day, and their way between time zones.

import { DAY_MS, dateParts, dateText, fromLocal, fromUtc, isInCalendar } from './dates.js';
import { readTypedDate, toUtc, type DateParts } from './dates.js';
import type { Locale } from './locale.js';

/** What a calendar and a clock show. */
export interface Moment {
  readonly day: DateParts;
  /** Milliseconds since midnight, or null for a date alone. */
  readonly time: number | null;
  /** The digits of the second past its thousandths, which databases have and a `Date` has not. */
  readonly finerDigits: string;
  /** How many milliseconds the clock is ahead of UTC. Null if that is not said. */
  readonly offset: number | null;
}

/** An IANA name, or undefined for the user's own zone. */
export type Zone = string | undefined;

/** How a timestamp is spelt. */
export interface IsoStyle {
  readonly separator: string;
  /** The least that it has of ":00.000000": 0 without seconds, 3 with them, and so on. */
  readonly secondsLength: number;
  readonly suffix: string;
}

/** The shortest, with no offset. */
export const BARE_STYLE: IsoStyle = { separator: 'T', secondsLength: 0, suffix: '' };

const OFFSET = String.raw`Z|[+-]\d\d(?::?\d\d){0,2}`;
const TIMESTAMP = new RegExp(
  String.raw`^(\d{4})-(\d\d)-(\d\d)([T ])(\d\d):(\d\d)(:(\d\d)(?:\.(\d+))?)?( ?(?:${OFFSET}))?$`,
);
const TYPED_TIME = new RegExp(
  String.raw`(?:T|\s(?:at\s)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?(?:([ap])\.?m\.?)?\s?(${OFFSET})?$`,
  'i',
);

const YEAR_1973 = 94_694_400_000;

const zoneClocks = new Map<string, Intl.DateTimeFormat>();

export function dayAlone(day: DateParts): Moment {
  return { day, time: null, finerDigits: '', offset: null };
}

export function momentAt(instant: number, offset: number, finerDigits = ''): Moment {
  const wall = instant + offset;
  const time = wall - Math.floor(wall / DAY_MS) * DAY_MS;
  return { day: fromUtc(new Date(wall)), time, finerDigits, offset };
}

/** Milliseconds since 1970 by the moment's own clock. A part of the date that is not known is 1. */
export function wallOf({ day: { year, month, day }, time }: Moment): number {
  // `Date.UTC` is quicker, but takes the years below 100 for the 1900s.
  const midnight =
    year >= 100
      ? Date.UTC(year, (month || 1) - 1, day || 1)
      : +toUtc({ year, month: month || 1, day: day || 1 });
  return midnight + (time ?? 0);
}

/** Milliseconds since 1970. A moment that has no offset is taken to be in `zone`. */
export function instantOf(moment: Moment, zone: Zone): number {
  const wall = wallOf(moment);
  if (moment.offset !== null) return wall - moment.offset;
  // A time that comes twice is the first. One that the clocks skip moves on with them.
  const [before, after] = [offsetIn(zone, wall - DAY_MS), offsetIn(zone, wall + DAY_MS)];
  const holds = (offset: number) => offsetIn(zone, wall - offset) === offset;
  return wall - (before === after || holds(before) || !holds(after) ? before : after);
}

/** The same instant on the clocks of a zone. A moment that has no offset never moves. */
export function inZone(moment: Moment, zone: Zone): Moment {
  if (moment.offset === null) return moment;
  const instant = instantOf(moment, zone);
  return momentAt(instant, offsetIn(zone, instant), moment.finerDigits);
}

/** Whether the clocks jump over it, as they do in spring. */
export function isSkipped(moment: Moment, zone: Zone): boolean {
  const instant = instantOf(moment, zone);
  return moment.offset === null && instant + offsetIn(zone, instant) !== wallOf(moment);
}

function offsetIn(zone: Zone, instant: number): number {
  if (zone === undefined) {
    const date = new Date(instant);
    // This rounds off the seconds that some offsets had until 1972.
    if (instant > YEAR_1973) return 0 - date.getTimezoneOffset() * 60_000;
    const time = timeOf(date.getHours(), date.getMinutes(), date.getSeconds());
    return +toUtc(fromLocal(date)) + time + date.getMilliseconds() - instant;
  }
  const options = { timeZone: zone, timeZoneName: 'longOffset' } as const;
  if (!zoneClocks.has(zone)) zoneClocks.set(zone, new Intl.DateTimeFormat('en-US', options));
  return offsetOf(zoneClocks.get(zone)!.format(instant).split('GMT')[1]);
}

function timeOf(hours = 0, minutes = 0, seconds = 0): number {
  return ((hours * 60 + minutes) * 60 + seconds) * 1000;
}

function offsetOf(text: string): number {
  const size = timeOf(...(text.match(/\d\d/g) ?? []).map(Number));
  return /[-\u2212]/.test(text) ? 0 - size : size;
}

/** Null for a time that no clock shows. The parts are hours, minutes, seconds and their fraction. */
function withTime(day: DateParts, parts: readonly (string | undefined)[], offset?: string) {
  const [hours, minutes, seconds] = parts.map((part) => Number(part ?? 0));
  if (!day.day || hours > 23 || minutes > 59 || seconds > 59) return null;
  const fraction = (parts[3] ?? '').padEnd(3, '0');
  const time = timeOf(hours, minutes, seconds) + Number(fraction.slice(0, 3));
  const finerDigits = fraction.slice(3).replace(/0+$/, '');
  return { day, time, finerDigits, offset: offset ? offsetOf(offset) : null };
}

/** Reads a timestamp, or a date that may stop at its year or month. */
export function readIso(text: string): Moment | null {
  const match = TIMESTAMP.exec(text);
  const day = match ? { year: +match[1], month: +match[2], day: +match[3] } : dateParts(text);
  if (!day || !isInCalendar(day)) return null;
  return match ? withTime(day, [match[5], match[6], match[8], match[9]], match[10]) : dayAlone(day);
}

/** Whether text has the form of a day with no time, such as `2024-03-01`. */
export function isIsoDay(value: unknown): value is string {
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);
}

/** For guessing at a type. A year or a month alone might be anything, so text must have a day. */
export function looksLikeDate(value: unknown): boolean {
  if (typeof value !== 'string') return value instanceof Date;
  return /^\d{4}-\d\d-\d\d/.test(value) && readIso(value) !== null;
}

/** Null for text that is no timestamp. */
export function isoStyleOf(text: string): IsoStyle | null {
  const match = TIMESTAMP.exec(text);
  const [separator, seconds = '', suffix = ''] = [match?.[4], match?.[7], match?.[10]];
  return separator ? { separator, secondsLength: seconds.length, suffix } : null;
}

/** Seconds and their fraction are written as far as the style has them, or the moment needs them. */
export function isoText(moment: Moment, { separator, secondsLength, suffix }: IsoStyle): string {
  if (moment.time === null) return dateText(moment.day);
  const clock = clockText(moment.time) + moment.finerDigits;
  const needed = clock.slice(5).replace(/(:00)?\.000$/, '');
  const seconds = clock
    .slice(5)
    .padEnd(secondsLength, '0')
    .slice(0, Math.max(secondsLength, needed.length));
  return dateText(moment.day) + separator + clock.slice(0, 5) + seconds + suffix;
}

/** Such as "08:05:00.250". */
function clockText(time: number): string {
  const two = (unit: number, most: number) =>
    String(Math.floor(time / unit) % most).padStart(2, '0');
  return `${two(3_600_000, 24)}:${two(60_000, 60)}:${two(1000, 60)}.${String(time % 1000).padStart(3, '0')}`;
}

/** Such as "+05:30". Empty for an offset that is not said. */
export function offsetText(offset: number | null): string {
  if (offset === null) return '';
  const clock = clockText(Math.abs(offset)).slice(0, 8);
  return (offset < 0 ? '-' : '+') + clock.replace(/:00$/, '');
}

/** Reads a date as `readTypedDate` does, with or without a time after it. It may not exist. */
export function readTypedMoment(text: string, locale: Locale): Moment | null {
  const line = text.trim().replace(/\s+/g, ' ');
  const match = TYPED_TIME.exec(line);
  const day = readTypedDate(line.slice(0, match?.index), locale);
  if (!day || !match) return day && dayAlone(day);
  const [, hours, minutes, seconds, fraction, half, offset] = match;
  if (half && !(+hours >= 1 && +hours <= 12)) return null;
  const hourOfDay = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  return withTime(day, [`${hourOfDay}`, minutes, seconds, fraction], offset);
}
