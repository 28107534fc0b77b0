import { isDecimal } from '../core/decimal.js';
import { looksLikeDate, readIso } from '../core/moments.js';
import { sortKeyOf } from '../core/sort/order.js';
import type { ColumnDefinition } from './column.js';

/** How many records are looked at to guess at the shape of them all. */
export const SAMPLE_SIZE = 100;

const TREE_KEYS = ['hasChildren', 'childCount'];

/** A column for each property of the first records, with the type that all its values have. */
export function inferColumns<T>(records: readonly T[], childrenKey: string): ColumnDefinition<T>[] {
  const valuesByKey = new Map<string, unknown[]>();
  for (const record of records.slice(0, SAMPLE_SIZE)) {
    if (record === null || record === undefined) continue;
    for (const [key, value] of Object.entries(
      typeof record === 'object' ? record : { value: record },
    )) {
      const isBranch = key === childrenKey && (typeof value === 'object' || value === undefined);
      if (isBranch || TREE_KEYS.includes(key) || typeof value === 'function') continue;
      if (!valuesByKey.has(key)) valuesByKey.set(key, []);
      if (sortKeyOf(value) !== null) valuesByKey.get(key)!.push(value);
    }
  }
  return Array.from(valuesByKey, ([key, values]) => {
    const type = values.length > 0 && typeOf(values);
    return type ? { key, type } : { key };
  });
}

function typeOf(values: readonly unknown[]): string | null {
  if (values.every((value) => typeof value === 'boolean')) return 'checkbox';
  if (values.every(looksLikeDate)) return values.some(hasTime) ? 'datetime' : 'date';
  // Strings of digits alone are more often codes than amounts, and sort by value anyway.
  const isCode = (value: unknown) => typeof value === 'string' && /^\d+$/.test(value);
  return values.every(isNumber) && !values.every(isCode) ? 'number' : null;
}

function isNumber(value: unknown): boolean {
  if (typeof value === 'number' || typeof value === 'bigint') return true;
  return isDecimal(value) && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value);
}

/** Midnight, here or in UTC, is how a date alone is put into a timestamp. */
function hasTime(value: unknown): boolean {
  if (!(value instanceof Date)) return Boolean(readIso(value as string)!.time);
  const midnights = [new Date(value).setHours(0, 0, 0, 0), new Date(value).setUTCHours(0, 0, 0, 0)];
  return !midnights.includes(+value);
}
