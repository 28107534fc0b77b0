import type { KeyInput } from '../core/input.js';
import type { Locale } from '../core/locale.js';
import { dateFormat, dateParts, daysInMonth, fromLocal, fromUtc } from '../core/dates.js';
import { isInCalendar, toUtc, type DateParts } from '../core/dates.js';

const WEEKS_SHOWN = 6;

interface WeekInfo {
  weekInfo?: { firstDay: number };
  getWeekInfo?(): { firstDay: number };
}

/** 0 is Sunday. Monday, as in ISO 8601, where the browser does not say. */
function firstWeekday({ tag }: Locale): number {
  const locale = new Intl.Locale(tag ?? new Intl.DateTimeFormat().resolvedOptions().locale);
  const info = (locale as WeekInfo).getWeekInfo?.() ?? (locale as WeekInfo).weekInfo;
  return (info?.firstDay ?? 1) % 7;
}

const plusDays = (date: DateParts, days: number) =>
  fromUtc(toUtc({ ...date, day: date.day + days }));

/** A month of the Gregorian calendar, with a cursor on one of its days. */
export class Calendar {
  readonly today = fromLocal(new Date());
  cursor: DateParts;
  readonly #firstWeekday: number;
  readonly #formats: Record<'month' | 'day' | 'initial', Intl.DateTimeFormat>;

  /** Starts on a date, on the first day of a partial one, or else on today. */
  constructor(locale: Locale, date: string) {
    const parts = dateParts(date);
    this.cursor =
      parts && isInCalendar(parts)
        ? { year: parts.year, month: parts.month || 1, day: parts.day || 1 }
        : this.today;
    this.#firstWeekday = firstWeekday(locale);
    this.#formats = {
      month: dateFormat(locale, { year: 'numeric', month: 'long' }),
      day: dateFormat(locale, { dateStyle: 'full' }),
      initial: dateFormat(locale, { weekday: 'narrow' }),
    };
  }

  /** Always six, so that the calendar keeps its height from month to month. */
  weeks(): DateParts[][] {
    const first = this.#weekStart({ ...this.cursor, day: 1 });
    return Array.from({ length: WEEKS_SHOWN }, (_, week) =>
      Array.from({ length: 7 }, (_, day) => plusDays(first, week * 7 + day)),
    );
  }

  /** A date's month and year, its full name, or its weekday's initial. */
  name(part: 'month' | 'day' | 'initial', date: DateParts): string {
    return this.#formats[part].format(toUtc(date));
  }

  /** From 31 January, one month on is the last day of February. */
  moveMonths(months: number): void {
    const { cursor } = this;
    const { year, month } = fromUtc(toUtc({ ...cursor, month: cursor.month + months, day: 1 }));
    this.#moveTo({ year, month, day: Math.min(cursor.day, daysInMonth(year, month)) });
  }

  /** Returns whether the key is one that moves the cursor. */
  keyPressed({ key, shiftKey }: KeyInput): boolean {
    const days = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 }[key];
    const months = { PageUp: -1, PageDown: 1 }[key];
    const weekday = { Home: 0, End: 6 }[key];
    if (days) this.#moveTo(plusDays(this.cursor, days));
    else if (months) this.moveMonths(shiftKey ? months * 12 : months);
    else if (weekday !== undefined) this.#moveTo(plusDays(this.#weekStart(this.cursor), weekday));
    else return false;
    return true;
  }

  #weekStart(date: DateParts): DateParts {
    return plusDays(date, -((toUtc(date).getUTCDay() - this.#firstWeekday + 7) % 7));
  }

  #moveTo(date: DateParts): void {
    if (date.year >= 1 && date.year <= 9999) this.cursor = date;
  }
}
