// The attributes by which spreadsheets tell each other what a cell of an HTML table holds.
// Calc has `sdval` and `sdnum`, Excel `mso-number-format`, and Google Sheets `data-sheets-value`.

import { DAY_MS } from '../../core/dates.js';
import { isDecimal } from '../../core/decimal.js';
import { BARE_STYLE, isoText, momentAt, readIso, wallOf } from '../../core/moments.js';
import { quietly } from '../../core/report.js';
import { defuseFormula, restoreFormula } from '../../core/tabular-text.js';
import type { SheetValue } from '../../model/sheet-value.js';

/** Spreadsheets count days from 1899-12-30, and this is their number for 1970-01-01. */
const EPOCH_DAY = 25_569;
/** Calc goes by the Julian calendar before this. */
const FIRST_YEAR = 1583;
/** The doubled letters for years, days and months in the format codes of various languages. */
const DATE_CODE = /yy|jj|vv|\baa|dd|tt|gg|mmm/i;
const TIME_CODE = /[hm]:[ms]/i;

type Attributes = Record<string, string>;

/** Only a call, or a link to another program, lets a formula reach outside its sheet. */
function mayDoHarm(text: string): boolean {
  return /[\p{L}\d_.]\(|\p{L}\s+\(|\|/u.test(text);
}

/** Marking a cell as text is enough for Calc, but what may do harm does not rely on that. */
export function defuseCall(text: string): string {
  return mayDoHarm(text) ? defuseFormula(text) : text;
}

export function restoreCall(text: string): string {
  return mayDoHarm(text) ? restoreFormula(text) : text;
}

/** What keeps a text from being read as a number, a date or a formula. Plain words need nothing. */
export function attributesOfText(text: string): Attributes {
  if (!/\p{N}|^\s*([-+=@'#]|(true|false)\s*$)/iu.test(text)) return {};
  const attributes = inFormat('@', '0');
  const isFormula = defuseFormula(text) !== text;
  const value = JSON.stringify({ 1: 2, 2: defuseCall(text) });
  return isFormula ? { ...attributes, 'data-sheets-value': value } : attributes;
}

/** Null for a value that has to go as text. */
export function attributesOfValue(
  { kind, plain }: SheetValue,
  numberFormat?: Intl.NumberFormat,
): Attributes | null {
  if (kind === 'boolean')
    return { sdval: plain === 'true' ? '1' : '0', sdnum: '1033;1033;BOOLEAN' };
  if (kind === 'number') return { sdval: plain, ...inFormat(codeOf(numberFormat)) };
  const moment = readIso(plain)!;
  if (moment.day.year < FIRST_YEAR) return null;
  const time = moment.time ? (moment.time % 60_000 ? ' HH:MM:SS' : ' HH:MM') : '';
  const sdval = String(wallOf(moment) / DAY_MS + EPOCH_DAY);
  // A count of days has no zone, so another of our tables gets the timestamp itself.
  return { sdval, 'data-iso': plain, ...inFormat(`YYYY-MM-DD${time}`) };
}

/** 1033 is US English, in which the code and the value are written. */
function inFormat(code: string, language = '1033'): Attributes {
  const style = `mso-number-format:'${code.replace('@', '\\@')}'`;
  return { sdnum: `1033;${language};${code}`, style };
}

function codeOf(format: Intl.NumberFormat | undefined): string {
  if (!format) return 'General';
  const {
    style,
    useGrouping,
    minimumFractionDigits = 0,
    maximumFractionDigits = 0,
  } = format.resolvedOptions();
  const fraction = '0'.repeat(minimumFractionDigits).padEnd(maximumFractionDigits, '#');
  const digits = (useGrouping ? '#,##0' : '0') + (fraction && `.${fraction}`);
  if (style === 'percent') return `${digits}%`;
  const parts = format.formatToParts(1);
  const symbol = parts.find(({ type }) => type === 'currency')?.value.replace(/[-'\]]/g, '');
  if (!symbol) return digits;
  return parts.at(-1)!.type === 'currency' ? `${digits} [$${symbol}]` : `[$${symbol}]${digits}`;
}

/** The value behind a cell's text. Undefined if the cell is text, or holds only a time of day. */
export function valueInAttributes(
  read: (name: string) => string | undefined,
): SheetValue | undefined {
  const iso = read('data-iso');
  if (iso) return { kind: 'date', plain: iso };
  const json = (name: string) =>
    quietly<Attributes | null>(() => JSON.parse(read(name) ?? 'null'), null);
  // Calc writes the number in the user's language, without grouping.
  const number = read('sdval')?.replace(',', '.') ?? String(json('data-sheets-value')?.[3]);
  if (!isDecimal(number)) return undefined;
  const code = read('sdnum')?.split(';')[2] ?? String(json('data-sheets-numberformat')?.[2] ?? '');
  const letters = code.replace(/"[^"]*"|\[[^\]]*]|\\./g, '');
  if (letters === 'BOOLEAN') return { kind: 'boolean', plain: String(Number(number) !== 0) };
  if (DATE_CODE.test(letters)) return dateOf(Number(number));
  return TIME_CODE.test(letters) || letters === '@' ? undefined : { kind: 'number', plain: number };
}

function dateOf(days: number): SheetValue | undefined {
  // Calc gives fifteen digits, which are good to a millisecond.
  const moment = momentAt(Math.round((days - EPOCH_DAY) * DAY_MS), 0);
  if (!(moment.day.year >= FIRST_YEAR && moment.day.year <= 9999)) return undefined;
  return { kind: 'date', plain: isoText({ ...moment, time: moment.time || null }, BARE_STYLE) };
}
