import type { Locale } from '../../core/locale.js';
import type { Column } from '../../model/column.js';
import { isNumeric } from '../../model/types/number.js';

/** A total as its column would show it. A count is a count in any column. */
export function totalText<T>(
  column: Column<T>,
  value: unknown,
  aggregate = column.definition.aggregate,
): string {
  const { locale, typeName = 'number', definition } = column;
  if (value === null || value === undefined) return '';
  if (
    !isNumeric(value) ||
    typeof aggregate === 'function' ||
    aggregate === 'min' ||
    aggregate === 'max'
  )
    return column.textOfValue(value);
  if (aggregate === 'count' || aggregate === 'distinct') return locale.formatCount(Number(value));
  // Five stars and four do not make a rating of nine.
  const isDressed = typeName === 'number' && (definition.format ?? definition.numberFormat);
  return isDressed
    ? column.textOfValue(value)
    : plainAmountText(value, aggregate === 'average', locale);
}

/** An average would run to fifteen digits, so it is cut to two decimals, or to three digits if small. */
export function plainAmountText(
  value: number | bigint | string,
  isAverage: boolean,
  locale: Locale,
): string {
  const number = Number(value);
  if (!isAverage) return locale.formatNumber(value);
  return locale.formatNumber(+(Math.abs(number) < 1 ? number.toPrecision(3) : number.toFixed(2)));
}
