import { bigIntOf, fitsDouble, isDecimal, shiftPoint } from '../../core/decimal.js';
import type { Parsed } from '../../core/editor.js';
import { readAmount } from '../../core/amounts.js';
import { sortKeyOf } from '../../core/sort/order.js';
import { strings } from '../../core/strings.js';
import { formatsOf, patternFor, type ColumnType, type TypeContext } from '../column-type.js';
import { showValue } from './shown.js';

/** Services send numbers that a double cannot hold as BigInts, or as strings such as "19.90". */
export function isNumeric(value: unknown): value is number | bigint | string {
  return Number.isFinite(value) || typeof value === 'bigint' || isDecimal(value);
}

/** Every digit, so that it parses back to the same value. */
export function numberEditText(value: unknown, context: TypeContext): string {
  const { locale } = context;
  if (!isNumeric(value)) return showValue(value, locale);
  const isPercent = formatsOf(context).numberFormat?.style === 'percent';
  return isPercent
    ? `${locale.formatNumber(shiftPoint(String(value), 2))}%`
    : locale.formatNumber(value);
}

export function parseNumber(text: string, context: TypeContext, previous: unknown): Parsed {
  if (!text.trim()) return { value: null };
  const decimal = readAmount(text, context.locale, formatsOf(context).numberFormat);
  if (decimal === null) return { problem: strings.notANumber(text) };
  const pattern = patternFor(previous, context, isNumeric, 'number');
  if (typeof pattern === 'string') return { value: decimal };
  if (typeof pattern === 'bigint') {
    const value = bigIntOf(decimal);
    return value === null ? { problem: strings.notWhole(text) } : { value };
  }
  // JSON has no negative zero.
  return fitsDouble(decimal)
    ? { value: Number(decimal) + 0 }
    : { problem: strings.tooManyDigits(text) };
}

export const numberType: ColumnType = {
  align: 'right',
  format(value, context) {
    const { locale } = context;
    const { numberFormat } = formatsOf(context);
    // Intl reads a string digit by digit, with no double in between.
    if (numberFormat && isNumeric(value))
      return locale.numberFormat(numberFormat).format(value as number);
    return isDecimal(value) ? locale.formatNumber(value) : showValue(value, locale);
  },
  editText: numberEditText,
  parse: parseNumber,
  sortKey(value) {
    const key = sortKeyOf(value);
    return typeof key === 'string' && !Number.isNaN(+key) ? +key : key;
  },
  sheetKind: () => 'number',
};
