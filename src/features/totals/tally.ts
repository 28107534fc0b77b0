import { ExactSum } from '../../core/exact-sum.js';
import { guarded } from '../../core/report.js';
import { compareKeys, type ExactKey } from '../../core/sort/order.js';
import type { Column } from '../../model/column.js';
import { isNumeric } from '../../model/types/number.js';
import { declaredKind } from '../../model/where/meaning.js';
import { identityOf, isVoid } from '../../model/where/test.js';

/** Works out one column's aggregate from its records, which it is given one by one. */
export interface Tally<T> {
  add(record: T): void;
  result(): unknown;
}

export function tallyFor<T>(column: Column<T>): Tally<T> {
  const aggregate = column.definition.aggregate!;
  if (typeof aggregate === 'function') {
    const [values, records]: [unknown[], T[]] = [[], []];
    const add = (record: T) => {
      const value = column.value(record);
      if (!hasValue(value)) return;
      values.push(value);
      records.push(record);
    };
    return { add, result: () => guarded(() => aggregate(values, records), null) };
  }
  if (aggregate === 'count') {
    let count = 0;
    return {
      add: (record) => (count += +hasValue(column.plainValue(record))),
      result: () => count,
    };
  }
  // The others take each element of a list.
  const over = (take: (value: unknown) => unknown, result: () => unknown): Tally<T> => {
    const offer = (value: unknown): unknown =>
      Array.isArray(value) ? value.forEach(offer) : isVoid(value) || take(value);
    return { add: (record) => offer(column.plainValue(record)), result };
  };
  if (aggregate === 'sum' || aggregate === 'average') {
    const sum = new ExactSum();
    return over(
      (value) => isNumeric(value) && sum.add(value),
      () => sum[aggregate],
    );
  }
  if (aggregate === 'distinct') {
    const [seen, kind] = [new Set(), declaredKind(column.definition) ?? 'text'];
    const identify = (value: unknown) =>
      value instanceof Date
        ? +value
        : kind === 'number' || kind === 'boolean'
          ? identityOf(kind, value)
          : value;
    return over(
      (value) => seen.add(identify(value) ?? value),
      () => seen.size,
    );
  }
  const sign = aggregate === 'min' ? -1 : 1;
  let best: { value: unknown; key: NonNullable<ExactKey> } | undefined;
  const take = (value: unknown) => {
    const key = column.sortKeyOf(value);
    // Text sorts after all numbers, so a stray "n/a" would be the most of any column.
    const isOdd = typeof key === 'string' && declaredKind(column.definition) === 'number';
    if (key === null || isOdd) return;
    if (!best || sign * compareKeys(key, best.key, column.locale.collate) > 0)
      best = { value, key };
  };
  return over(take, () => best?.value ?? null);
}

function hasValue(value: unknown): boolean {
  return Array.isArray(value) ? value.some(hasValue) : !isVoid(value);
}
