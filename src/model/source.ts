import { expectCount, refuse } from '../core/expect.js';
import type { SortOrder } from '../core/sort/order.js';
import type { AggregateName, Totals } from './aggregate.js';
import type { Condition } from './where/condition.js';

export interface SortKeyRequest {
  key: string;
  order: SortOrder;
}

/** Stands for a record where only its identity matters. */
export type RecordOrId<T> = T | string | number;

/** Text as a user would type it, or a test for records. */
export type Filter<T> = string | ((record: T) => boolean) | null;

/** A view always sends all of these. Those that are optional may be left out by other callers. */
export interface RowQuery<T> {
  /** The most significant column first. Empty for the source's own order. */
  sort: SortKeyRequest[];
  filter: Filter<T>;
  where?: Condition | null;
  /** The keys to group by, the outermost first. */
  groupBy?: string[];
  /** The totals that the columns show, by key. */
  aggregates?: Record<string, AggregateName>;
}

export interface RowRequest<T> extends RowQuery<T> {
  start: number;
  /** Exclusive. */
  end: number;
  /** The record whose children are wanted, or null for the top level. */
  parent: T | null;
  /** The values of the groups to look in. While it is shorter than `groupBy`, groups are wanted. */
  groupPath?: unknown[];
  /** The `next` of the answer before, or null for the first rows. */
  cursor?: unknown;
  /** The view has the count and the totals for these rows already, so the answer may go without. */
  hasTotals?: boolean;
  /** Aborted when the rows are no longer wanted. */
  signal: AbortSignal;
}

/** What a source sends in place of a record when groups are wanted. */
export interface GroupRow {
  isGroup: true;
  /** Null for the records that have none. */
  value: unknown;
  /** How many records it has. */
  count?: number;
  totals?: Totals;
}

export interface RowPage<T> {
  rows: readonly T[];
  /** How many rows there are in all for this parent and filter. */
  count?: number;
  /** If the rows are groups: how many records they have between them. */
  recordCount?: number;
  /** Over all the records for this parent and filter. */
  totals?: Totals;
  /** The cursor for the rows after these, or null at the end. With it, rows are asked for in order. */
  next?: unknown;
}

/** A source that may answer with groups. It will do wherever a `Source` does. */
export interface GroupingSource<T = unknown> extends Omit<Source<T>, 'getRows'> {
  getRows(
    request: RowRequest<T>,
  ): RowResponse<T | GroupRow> | PromiseLike<RowResponse<T | GroupRow>>;
}

export interface ValuesRequest<T = unknown> {
  key: string;
  /** What the values have to contain. Empty for all. */
  text: string;
  /** The conditions on the other columns. */
  where: Condition | null;
  filter?: Filter<T>;
  signal: AbortSignal;
}

/** A list of values shows no more than this many of a source's, and says so if it gets more. */
export const MOST_SOURCE_VALUES = 10_000;

/** A value of a column, null for a blank, and how many records have it. */
export interface ValueCount {
  value: unknown;
  count?: number;
}

export type RowResponse<T> = readonly T[] | RowPage<T>;

/** Rows that are computed, or live on a server. */
export interface Source<T = unknown> {
  /** The number of top-level rows. If unknown, a page that comes back short marks the end. */
  count?: number;
  /** Rows in one request. Default 100. */
  pageSize?: number;
  /** Rows kept in memory. Default 10,000. */
  cacheSize?: number;
  getRows(request: RowRequest<T>): RowResponse<T> | PromiseLike<RowResponse<T>>;
  /** Feeds the list of values in a column's filter. */
  getValues?(request: ValuesRequest<T>): readonly ValueCount[] | PromiseLike<readonly ValueCount[]>;
}

export function expectSource<T>(source: Source<T>): void {
  const getRows: unknown = (source as Partial<Source<T>> | null)?.getRows;
  if (typeof getRows !== 'function') refuse('source.getRows', 'a function', getRows);
  if (source.count !== undefined) expectCount('source.count', source.count);
  if (source.pageSize !== undefined) expectCount('source.pageSize', source.pageSize, 1);
  if (source.cacheSize !== undefined) expectCount('source.cacheSize', source.cacheSize, 1);
}

export function pageOf<T>(response: RowResponse<T>): RowPage<T> {
  const page = (Array.isArray(response) ? { rows: response } : response) as RowPage<T> | null;
  if (!page || !Array.isArray(page.rows)) {
    refuse('The result of source.getRows', 'an array or { rows, count }', response);
  }
  const count = page.count ?? undefined;
  if (count !== undefined) expectCount('The count from source.getRows', count);
  const { rows, next } = page;
  const totals = page.totals ?? undefined;
  if (totals !== undefined && typeof totals !== 'object')
    refuse('The totals from source.getRows', 'an object by column key', totals);
  return { rows, count, recordCount: page.recordCount ?? undefined, totals, next };
}

export function isGroupRow(row: unknown): row is GroupRow {
  return (row as Partial<GroupRow> | null | undefined)?.isGroup === true;
}
