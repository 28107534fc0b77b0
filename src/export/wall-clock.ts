// Spreadsheets know no zones, so a date goes as the view's clock shows it.

import { isoText, readIso, type IsoStyle, type Moment } from '../core/moments.js';

/** ISO with a space, which spreadsheets read as a date in every language. */
const SHEET_STYLE: IsoStyle = { separator: ' ', secondsLength: 3, suffix: '' };

/** In a column of days, midnight stands for the day alone. */
export function momentOf(plain: string, showsTime: boolean | undefined): Moment {
  const moment = readIso(plain)!;
  const isDayAlone = !showsTime && moment.time === 0 && !moment.finerDigits;
  return isDayAlone ? { ...moment, time: null } : moment;
}

export function wallClockText(moment: Moment): string {
  return isoText(moment, SHEET_STYLE);
}
