// Reads numbers as spreadsheets show them: "$1,234.50", "9,50 €", "(42)" or "25.6%".

import { shiftPoint } from './decimal.js';
import { withPlainSigns, type Locale } from './locale.js';

/** The digits, and what stands before and after them. The dot of "kr." is no decimal point. */
const DRESSED = /^(\P{Nd}{0,40}?)((?:(?<!\p{L})[.,])?\p{Nd}(?:.*\p{Nd})?)(\P{Nd}{0,40})$/u;
const CURRENCY_SYMBOL = /^(\p{Lu}{0,3}(?!¢)\p{Sc}\p{Lu}{0,2}|kr\.?|zł|Kč|Ft|lei)$/u;
const NEGATIVE_SIGNS = ['-', '()'];

/**
 * Gives plain text with all the digits, or null. `options` is how the target shows numbers: its own
 * currency or unit may stand beside the digits, and for a percentage "25" is 0.25.
 */
export function readAmount(
  text: string,
  locale: Locale,
  options?: Intl.NumberFormatOptions,
): string | null {
  const isPercentage = options?.style === 'percent';
  const bare = locale.parseDecimal(text);
  if (bare !== null) return isPercentage ? shiftPoint(bare, -2) : bare;

  const [, before, digits, after] = DRESSED.exec(withPlainSigns(text)) ?? [];
  if (!digits) return null;
  const signs = (before + after).replace(/[^-+()]/g, '');
  const mark = markIn(before + after);
  const size = locale.parseDecimal(digits) ?? (mark ? readMoney(digits, locale, options) : null);
  const isNegative = NEGATIVE_SIGNS.includes(signs);
  const isPositive = signs === '' || (signs === '+' && before.includes('+'));
  if (size === null || !(isNegative || isPositive)) return null;

  const decimal = isNegative ? `-${size}` : size;
  if (!isPercentage && ownMarks(locale, options).includes(mark)) return decimal;
  if (/^[%٪]$/.test(mark) || (isPercentage && !mark)) return shiftPoint(decimal, -2);
  return !mark || (!isPercentage && isCurrency(mark)) ? decimal : null;
}

function markIn(dressing: string): string {
  return dressing.replace(/[-+()\s]/g, '');
}

/** Austria groups the digits of money with points, and those of other numbers with spaces. */
function readMoney(digits: string, locale: Locale, options?: Intl.NumberFormatOptions) {
  if (options?.style !== 'currency') return null;
  const { style, currency } = options;
  return locale.parseDecimal(
    digits,
    locale.numberFormat({ style, currency, minimumFractionDigits: 1 }),
  );
}

/** A name such as "euros" differs with the amount. */
function ownMarks(locale: Locale, options?: Intl.NumberFormatOptions): string[] {
  if (!options) return [];
  return [1, 2, 5].map((amount) => {
    const parts = locale.numberFormat(options).formatToParts(amount);
    const marks = parts.filter(({ type }) => type === 'currency' || type === 'unit');
    return markIn(withPlainSigns(marks.map(({ value }) => value).join('')));
  });
}

function isCurrency(mark: string): boolean {
  if (CURRENCY_SYMBOL.test(mark)) return true;
  return /^[A-Z]{3}$/.test(mark) && Intl.supportedValuesOf('currency').includes(mark);
}
