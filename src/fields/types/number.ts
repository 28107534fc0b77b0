import { clamp } from '../../core/geometry.js';
import type { Locale } from '../../core/locale.js';
import { strings as viewStrings } from '../../core/strings.js';
import { MAX_STARS, type FieldDefinition, type FieldValue } from '../definition.js';
import { baseType, textOf, type FieldContext, type FieldType } from '../field-type.js';
import { strings } from '../strings.js';

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

type Limits = Pick<FieldDefinition, 'minimum' | 'maximum' | 'integer'>;

/** A number, or text such as "1.50" that stands for one. Null for anything else. */
export function numberOf(value: FieldValue): number | null {
  const number = typeof value === 'string' && PLAIN_NUMBER.test(value) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : null;
}

function checkLimits(value: FieldValue, { minimum, maximum, integer }: Limits, locale: Locale) {
  const number = numberOf(value);
  if (number === null) return viewStrings.notANumber(textOf(value));
  const text = locale.formatNumber(number);
  if (integer && !Number.isInteger(number)) return strings.notWhole(text);
  if (minimum !== undefined && number < minimum)
    return strings.belowMinimum(text, locale.formatNumber(minimum));
  if (maximum !== undefined && number > maximum)
    return strings.aboveMaximum(text, locale.formatNumber(maximum));
  return null;
}

function formatNumber(value: FieldValue, { locale }: FieldContext): string {
  if (typeof value === 'number') return locale.formatNumber(value);
  // "1.50" keeps its digits but takes the language's decimal mark, or German would read 1.500 as 1500.
  const isNumeric = numberOf(value) !== null;
  return isNumeric ? textOf(value).replace('.', locale.formatNumber(0.5)[1]) : textOf(value);
}

const significantDigits = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether the text has digits that the number which was read from it does not. */
export function isRounded(text: string, value: number): boolean {
  const digits = significantDigits(text);
  return digits.length > 15 && digits !== significantDigits(String(value));
}

export const numberType: FieldType = {
  ...baseType,
  label: () => strings.numberType,
  settings: ['minimum', 'maximum', 'integer', 'multiple', 'groupable'],
  align: 'right',
  parse(text, { locale }) {
    const value = locale.parseNumber(text);
    if (value === null) return { problem: viewStrings.notANumber(text) };
    // JSON has no negative zero.
    return isRounded(text, value) ? { problem: strings.tooManyDigits(text) } : { value: value + 0 };
  },
  validate: (value, { definition, locale }) => checkLimits(value, definition, locale),
  format: formatNumber,
  editText: formatNumber,
  // "007" and "1.50" stay text, so that they are written back as they were read.
  fromText: (text) => (String(numberOf(text) ?? '') === text ? Number(text) : text),
  sortKey: numberOf,
};

/** The next value up or down from a number, or from a blank, within the limits. */
export function stepNumber(value: number | null, by: number, limits: Limits): number {
  const { minimum = -Infinity, maximum = Infinity, integer } = limits;
  if (value === null) value = 0;
  else if (integer) value = by > 0 ? Math.floor(value) : Math.ceil(value);
  // Rounding to the value's own decimals keeps 1.1 - 1 from becoming 0.10000000000000009.
  const decimals = /\.(\d+)$/.exec(String(value))?.[1].length;
  const next = decimals ? Number((value + by).toFixed(decimals)) : value + by;
  return integer
    ? clamp(next, Math.ceil(minimum), Math.floor(maximum))
    : clamp(next, minimum, maximum);
}

export function ratingRange({ minimum = 1, maximum = 5 }: FieldDefinition) {
  const most = clamp(Math.floor(maximum), 1, MAX_STARS);
  return { minimum: clamp(Math.ceil(minimum), 0, most), maximum: most };
}

export const ratingType: FieldType = {
  ...numberType,
  label: () => strings.ratingType,
  settings: ['minimum', 'maximum', 'groupable'],
  align: 'left',
  parse: (text, context) =>
    /^★+☆*$/.test(text.trim())
      ? { value: text.split('★').length - 1 }
      : numberType.parse(text, context),
  validate: (value, { definition, locale }) =>
    checkLimits(value, { ...ratingRange(definition), integer: true }, locale),
};

/** The rating that a key asks for: null for none, undefined if the key means nothing here. */
export function ratingForKey(key: string, value: FieldValue, definition: FieldDefinition) {
  const { minimum, maximum } = ratingRange(definition);
  const step = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[key];
  const typed = /^\d$/.test(key) ? Number(key) : undefined;
  const jump = { Home: minimum, End: maximum, Delete: -1, Backspace: -1 }[key];
  const wanted = step ? Math.round(numberOf(value) ?? minimum - 1) + step : (typed ?? jump);
  if (wanted === undefined) return undefined;
  return wanted < minimum ? null : Math.min(wanted, maximum);
}
