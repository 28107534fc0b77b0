import { readAmount } from '../../core/amounts.js';
import { fitsDouble } from '../../core/decimal.js';
import { clamp } from '../../core/geometry.js';
import { strings as viewStrings } from '../../core/strings.js';
import { isNumeric, numberEditText, numberType as numberColumn } from '../../model/types/number.js';
import { MAX_STARS, type FieldDefinition, type FieldValue } from '../definition.js';
import { baseType, textOf, type FieldContext, type FieldType } from '../field-type.js';
import { strings } from '../strings.js';

type Limits = Pick<FieldDefinition, 'minimum' | 'maximum' | 'integer'>;

/** A number, or text such as "1.50" that stands for one. Null for anything else. */
export function numberOf(value: FieldValue): number | null {
  const number = isNumeric(value) ? Number(value) : NaN;
  return Number.isFinite(number) ? number : null;
}

function checkLimits(
  value: FieldValue,
  { minimum, maximum, integer }: Limits,
  context: FieldContext,
) {
  const number = numberOf(value);
  if (number === null) return viewStrings.notANumber(textOf(value));
  const text = numberEditText(number, context);
  if (integer && !Number.isInteger(number)) return strings.notWhole(text);
  if (minimum !== undefined && number < minimum)
    return strings.belowMinimum(text, numberEditText(minimum, context));
  if (maximum !== undefined && number > maximum)
    return strings.aboveMaximum(text, numberEditText(maximum, context));
  return null;
}

export const numberType: FieldType = {
  ...baseType,
  label: () => strings.numberType,
  settings: ['minimum', 'maximum', 'integer', 'numberFormat', 'multiple', 'groupable'],
  align: 'right',
  parse(text, { locale, definition }) {
    const decimal = readAmount(text, locale, definition.numberFormat);
    if (decimal === null) return { problem: viewStrings.notANumber(text) };
    // JSON has no negative zero.
    return fitsDouble(decimal)
      ? { value: Number(decimal) + 0 }
      : { problem: strings.tooManyDigits(text) };
  },
  validate: (value, context) => checkLimits(value, context.definition, context),
  format: numberColumn.format,
  editText: numberEditText,
  // Groups are sorted by the numbers that their names are.
  groups: (value, { locale }) => [numberColumn.format(value, { locale, definition: {} })],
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
  validate: (value, context) =>
    checkLimits(value, { ...ratingRange(context.definition), integer: true }, context),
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
