// A date is held as a `Date`, as ISO text, or as milliseconds since 1970. An edit keeps to that.

import { DAY_MS, dateText, isInCalendar } from '../../core/dates.js';
import type { Parsed } from '../../core/editor.js';
import {
  BARE_STYLE,
  dayAlone,
  instantOf,
  inZone,
  isIsoDay,
  isoStyleOf,
  isoText,
  isSkipped,
  momentAt,
  offsetText,
  readIso,
  readTypedMoment,
  wallOf,
  type Moment,
  type Zone,
} from '../../core/moments.js';
import { sortKeyOf } from '../../core/sort/order.js';
import { strings } from '../../core/strings.js';
import { formatsOf, patternFor, type ColumnType, type TypeContext } from '../column-type.js';
import { showValue } from './shown.js';

/** What a `datetime` column writes if it has no value to go by. */
const DEFAULT_TIMESTAMP = '1970-01-01T00:00:00.000Z';
const TYPED_STYLE = { ...BARE_STYLE, separator: ' ' };
/** From the year 1 to the year 9999. */
const [EARLIEST, LATEST] = [-62_135_596_800_000, 253_402_300_799_999];

function isYear(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 1 && (value as number) <= 9999;
}

/** A value as it is stored. Null if it is no date. */
export function storedMoment(value: unknown): Moment | null {
  if (typeof value === 'string') return readIso(value);
  if (isYear(value)) return dayAlone({ year: value, month: 0, day: 0 });
  const instant = value instanceof Date || typeof value === 'number' ? Math.floor(+value) : NaN;
  return instant >= EARLIEST && instant <= LATEST ? momentAt(instant, 0) : null;
}

/** `new Date('2024-03-01')` and its JSON are at midnight UTC, and mean that day in every zone. */
function isMidnightUtc({ time, offset, finerDigits }: Moment): boolean {
  return time === 0 && offset === 0 && !finerDigits;
}

function zoneOf(context: TypeContext): Zone {
  return formatsOf(context).dateFormat?.timeZone;
}

/** A value on the clocks of the column's zone. `showsTime` is true for a `datetime` column. */
export function shownMoment(
  value: unknown,
  context: TypeContext,
  showsTime: boolean,
): Moment | null {
  const stored = storedMoment(value);
  if (stored && !showsTime && isMidnightUtc(stored)) return dayAlone(stored.day);
  return stored && inZone(stored, zoneOf(context));
}

/** The hour that comes twice in autumn gets its offset, so that it parses back to the same instant. */
function typedText(moment: Moment, context: TypeContext): string {
  const zone = zoneOf(context);
  const isSecondTime = instantOf({ ...moment, offset: null }, zone) !== instantOf(moment, zone);
  return isoText(moment, { ...TYPED_STYLE, suffix: isSecondTime ? offsetText(moment.offset) : '' });
}

function format(value: unknown, context: TypeContext, showsTime: boolean): string {
  if (isIsoDay(value) && !formatsOf(context).dateFormat) return value;
  const moment = shownMoment(value, context, showsTime);
  if (!moment) return showValue(value, context.locale);
  const { timeZone, ...options } = formatsOf(context).dateFormat ?? {};
  const { day, time, offset } = moment;
  if (day.day && Object.keys(options).length > 0) {
    const zoned = { ...options, timeZone: offset === null ? 'UTC' : timeZone };
    return context.locale.dateFormat(zoned).format(wallOf(moment) - (offset ?? 0));
  }
  if (!showsTime || time === null) return dateText(day);
  return isoText({ ...moment, time: time - (time % 60_000), finerDigits: '' }, TYPED_STYLE);
}

function parse(text: string, context: TypeContext, previous: unknown, showsTime: boolean): Parsed {
  if (!text.trim()) return { value: null };
  const notADate = { problem: (showsTime ? strings.notADateTime : strings.notADate)(text) };
  const typed = readTypedMoment(text, context.locale);
  if (!typed) return notADate;
  if (!isInCalendar(typed.day)) return { problem: strings.noSuchDate(text) };

  const zone = zoneOf(context);
  const isDate = (value: unknown) => storedMoment(value) !== null;
  const pattern = patternFor(previous, context, isDate, 'string');
  const holdsTime = pattern === undefined ? showsTime : storedMoment(pattern)!.time !== null;
  if (isYear(pattern))
    return typed.day.month ? { problem: strings.onlyYears(text) } : { value: typed.day.year };
  if (!holdsTime && !(showsTime && typed.time !== null)) {
    const day = isMidnightUtc(typed) ? typed : inZone(typed, zone);
    return day.time ? { problem: strings.onlyDays(text) } : { value: dateText(day.day) };
  }

  if (!typed.day.day) return notADate;
  const like = holdsTime ? (pattern ?? DEFAULT_TIMESTAMP) : DEFAULT_TIMESTAMP;
  const hasClockOnly = storedMoment(like)!.offset === null;
  if (typed.time !== null && !hasClockOnly && isSkipped(typed, zone))
    return { problem: strings.noSuchTime(text) };
  const isDayAlone = !showsTime && typed.time === null;
  const moment = isDayAlone ? onDay(typed, like, like === previous, zone) : typed;
  return { value: heldLike(like, { ...moment, time: moment.time ?? 0 }, zone) };
}

/** A day that is typed over a timestamp keeps its time. A blank cell gets midnight. */
function onDay({ day }: Moment, like: unknown, keepsTime: boolean, zone: Zone): Moment {
  const old = storedMoment(like)!;
  if (isMidnightUtc(old)) return { ...old, day };
  if (!keepsTime) return dayAlone(day);
  const local = inZone(old, zone);
  const moved = { ...local, day, offset: null };
  // At midnight UTC it would pass for a date alone, so there it keeps its time in UTC instead.
  return instantOf(moved, zone) % DAY_MS === 0 ? { ...local, day } : moved;
}

/** The moment as the kind of value that `like` is. Text keeps its spelling and its offset. */
function heldLike(like: unknown, moment: Moment, zone: Zone): unknown {
  const instant = instantOf(moment, zone);
  if (typeof like !== 'string') return like instanceof Date ? new Date(instant) : instant;
  const { offset } = storedMoment(like)!;
  const stored =
    offset === null ? inZone(moment, zone) : momentAt(instant, offset, moment.finerDigits);
  return isoText(stored, isoStyleOf(like)!);
}

/** A short cut for sorting the commonest kinds of value in the user's zone. NaN for the others. */
function usualInstant(value: unknown): number {
  if (value instanceof Date) return +value;
  if (isIsoDay(value)) return Date.parse(`${value}T00:00`);
  return typeof value === 'string' && /^\d{4}-\d\d-\d\dT/.test(value) ? Date.parse(value) : NaN;
}

function typeOfDates(showsTime: boolean): ColumnType {
  return {
    format: (value, context) => format(value, context, showsTime),
    editText(value, context) {
      const moment = shownMoment(value, context, showsTime);
      if (!moment) return showValue(value, context.locale);
      return showsTime ? typedText(moment, context) : dateText(moment.day);
    },
    parse: (text, context, previous) => parse(text, context, previous, showsTime),
    sortKey(value, context) {
      const usual = zoneOf(context) ? NaN : usualInstant(value);
      const mayBeDayAlone = usual % DAY_MS === 0 && !isIsoDay(value);
      if (!Number.isNaN(usual) && !mayBeDayAlone) return usual;
      const stored = storedMoment(value);
      if (!stored) return sortKeyOf(showValue(value, context.locale));
      const { day } = stored;
      const moment = !showsTime && isMidnightUtc(stored) ? dayAlone(day) : stored;
      // A year goes before its January, and a month before its first day.
      return instantOf(moment, zoneOf(context)) - (day.day ? 0 : day.month ? 0.25 : 0.5);
    },
    sheetKind: () => 'date',
  };
}

export const dateType = typeOfDates(false);
export const dateTimeType = typeOfDates(true);
