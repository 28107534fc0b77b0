import { compareDecimals } from '../decimal.js';
import { firstErrorReporter } from '../report.js';

export type SortOrder = 'ascending' | 'descending';

export const SORT_ORDERS: readonly SortOrder[] = ['ascending', 'descending'];

/** What a value is sorted by. Null is a blank. */
export type SortKey = number | string | null;

/** A number with more digits than a double holds. They decide only where the doubles are equal. */
export interface LongNumber {
  readonly nearest: number;
  readonly decimal: string;
}

export type ExactKey = SortKey | LongNumber;

export type Compare<V = number> = (a: V, b: V) => number;

/** One column of a sort, over things that are known by an index. */
export interface SortLevel {
  ascending: boolean;
  keyOf(index: number): ExactKey;
  /** Takes the place of comparing keys, except that blanks still go last. */
  compare?: Compare;
}

export interface Ordering {
  levels: readonly SortLevel[];
  collate: Compare<string>;
}

export function sortKeyOf(value: unknown): SortKey {
  if (typeof value === 'string') return value.trim() === '' ? null : value;
  if (typeof value === 'number') return Number.isNaN(value) ? null : value;
  if (value === null || value === undefined) return null;
  if (typeof value === 'boolean' || typeof value === 'bigint' || value instanceof Date) {
    return sortKeyOf(Number(value));
  }
  return sortKeyOf(Array.isArray(value) ? value.join('; ') : String(value));
}

/** Numbers come before text. */
export function compareKeys(
  a: NonNullable<ExactKey>,
  b: NonNullable<ExactKey>,
  collate: Compare<string>,
): number {
  if (typeof a === 'string') return typeof b === 'string' ? collate(a, b) : 1;
  if (typeof b === 'string') return -1;
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : +(a > b);
  const [first, second] = [longOf(a), longOf(b)];
  if (first.nearest !== second.nearest) return first.nearest < second.nearest ? -1 : 1;
  return compareDecimals(first.decimal, second.decimal);
}

function longOf(key: number | LongNumber): LongNumber {
  return typeof key === 'number' ? { nearest: key, decimal: String(key) } : key;
}

/** A level's keys, where one that throws is reported and counts as a blank. */
export function safeKeys(level: SortLevel): (index: number) => ExactKey {
  const fail = firstErrorReporter();
  return (index) => {
    try {
      return level.keyOf(index);
    } catch (error) {
      fail(error);
      return null;
    }
  };
}

/** The definition of the order. Every faster way to sort has to agree with it. */
export function comparerOf({ levels, collate }: Ordering): Compare {
  const comparers = levels.map((level) => levelComparer(level, collate));
  if (comparers.length === 1) return comparers[0];
  return (a, b) => {
    for (const compare of comparers) {
      const order = compare(a, b);
      if (order) return order;
    }
    return 0;
  };
}

function levelComparer(level: SortLevel, collate: Compare<string>): Compare {
  const keyOf = safeKeys(level);
  const sign = level.ascending ? 1 : -1;
  const custom = level.compare && forgiving(level.compare, sign);
  return (a, b) => {
    const keyA = keyOf(a);
    const keyB = keyOf(b);
    if (keyA === null || keyB === null) return +(keyA === null) - +(keyB === null);
    return custom ? custom(a, b) : sign * compareKeys(keyA, keyB, collate);
  };
}

/** Sends the rows that make a comparer throw to the end, which keeps the rest in order. */
function forgiving(compare: Compare, sign: number): Compare {
  const fail = firstErrorReporter();
  const throwsAlone = (index: number) => {
    try {
      compare(index, index);
      return 0;
    } catch {
      return 1;
    }
  };
  return (a, b) => {
    try {
      return sign * compare(a, b) || 0;
    } catch (error) {
      fail(error);
      return throwsAlone(a) - throwsAlone(b);
    }
  };
}
