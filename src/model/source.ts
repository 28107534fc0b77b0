import { expectCount, refuse } from '../core/expect.js';
import type { SortOrder } from '../core/sort/order.js';

export interface SortKeyRequest {
  key: string;
  order: SortOrder;
}

/** Text as a user would type it, or a test for records. */
export type Filter<T> = string | ((record: T) => boolean) | null;

export interface RowQuery<T> {
  /** The most significant column first. Empty for the source's own order. */
  sort: SortKeyRequest[];
  filter: Filter<T>;
}

export interface RowRequest<T> extends RowQuery<T> {
  start: number;
  /** Exclusive. */
  end: number;
  /** The record whose children are wanted, or null for the top level. */
  parent: T | null;
  /** Aborted when the rows are no longer wanted. */
  signal: AbortSignal;
}

export interface RowPage<T> {
  rows: readonly T[];
  /** How many rows there are in all for this parent and filter. */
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
  return { rows: page.rows as readonly T[], count };
}
