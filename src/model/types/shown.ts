import { DAY_MS } from '../../core/dates.js';
import { withoutNoise } from '../../core/decimal.js';
import type { Locale } from '../../core/locale.js';

/** Any value as text, for a column that has no better way to show it. */
export function showValue(value: unknown, locale: Locale): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return showNumber(value, locale);
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map((part) => showValue(part, locale)).join('; ');
  if (value instanceof Date) {
    if (Number.isNaN(+value)) return '';
    // One at midnight UTC was made from a date alone, and means that.
    return locale.dateFormat(+value % DAY_MS === 0 ? { timeZone: 'UTC' } : {}).format(value);
  }
  const isPlain = typeof value === 'object' && (value.toString ?? {}.toString) === {}.toString;
  return isPlain ? Object.values(value).filter(isScalar).join(', ') : String(value);
}

function showNumber(value: number, locale: Locale): string {
  return Number.isNaN(value) ? '' : locale.formatNumber(withoutNoise(value));
}

function isScalar(value: unknown): boolean {
  return value !== undefined && typeof value !== 'object' && typeof value !== 'function';
}
