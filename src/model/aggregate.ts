export const AGGREGATES = ['sum', 'average', 'min', 'max', 'count', 'distinct'] as const;

export type AggregateName = (typeof AGGREGATES)[number];

/** A reducer gets the values that are not blank, in the order shown, and the record of each. */
export type Aggregate<T = unknown> =
  | AggregateName
  // As a method, it leaves a column of books assignable to one of any records.
  | { reduce(values: unknown[], records: T[]): unknown }['reduce'];

/** By column key. */
export type Totals = Record<string, unknown>;
