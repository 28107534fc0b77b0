// Pages through one list of siblings in a source, past the view's loader and its cache.

import type { RangeSet } from '../core/range-set.js';
import type { Loader } from '../model/loader.js';
import { pageOf } from '../model/source.js';
import type { GroupRow, RowPage, RowRequest, Source } from '../model/source.js';

/** Enough to hide most of the latency, and few enough to leave connections for the view. */
const REQUESTS_AT_ONCE = 4;
const DEFAULT_PAGE_SIZE = 100;

export type SourceRow<T> = T | GroupRow;

/** All that the requests for one list have in common. */
export type Question<T> = Omit<RowRequest<T>, 'start' | 'end' | 'cursor' | 'hasTotals'>;

export interface ListOptions {
  /** How many rows it has, if that is known beforehand. */
  readonly count: number | undefined;
  readonly goesByCursor: boolean;
  /** The slots that will be asked for. Pages without any are passed over. */
  readonly needed: RangeSet;
}

export class SourceList<T> {
  /** If the rows are groups: how many records they have between them. */
  recordCount: number | undefined;
  readonly #source: Source<T>;
  readonly #question: Question<T>;
  readonly #pageSize: number;
  readonly #needed: RangeSet;
  /** The rows of the last fetch, by slot. */
  #rows = new Map<number, SourceRow<T>>();
  #statedCount: number | undefined;
  /** Where the rows have run out, whatever the count says. */
  #end = Infinity;
  #isAnswered = false;
  /** For rows that come by cursor: how many have come, and the cursor for the next. */
  #frontier: { slot: number; cursor: unknown; isEnd: boolean } | null = null;

  constructor(source: Source<T>, question: Question<T>, options: ListOptions) {
    this.#source = source;
    this.#question = question;
    this.#pageSize = source.pageSize ?? DEFAULT_PAGE_SIZE;
    this.#needed = options.needed;
    this.#statedCount = options.count;
    if (options.goesByCursor) this.#followCursor();
  }

  get count(): number | undefined {
    const count = Math.min(this.#statedCount ?? Infinity, this.#end);
    return count < Infinity ? count : undefined;
  }

  /** The rows of the last fetch. */
  get rows(): ReadonlyMap<number, SourceRow<T>> {
    return this.#rows;
  }

  /** Whether the list is known to end before a slot. */
  endsBefore(slot: number): boolean {
    if (this.#rows.has(slot)) return false;
    // With a cursor, a count may be an estimate.
    return this.#frontier ? this.#frontier.isEnd : slot >= (this.count ?? Infinity);
  }

  /** Fetches the rows at a slot, or by cursor the next ones on the way there. Slots must ascend. */
  async fetchTowards(slot: number): Promise<void> {
    this.#rows = new Map();
    if (this.#frontier) {
      const { slot: start, cursor } = this.#frontier;
      return this.#takeByCursor(await this.#ask(start, start + this.#pageSize, cursor));
    }
    const size = this.#pageSize;
    const first = slot - (slot % size);
    // Until it has answered, a source may turn out to go by cursor. Without a count, any page may be the last.
    const reach = this.#isAnswered && this.count !== undefined ? REQUESTS_AT_ONCE : 1;
    const starts = Array.from({ length: reach }, (_, nth) => first + nth * size);
    const isWanted = (start: number) => start === first || this.#needed.has(start);
    await Promise.all(starts.filter(isWanted).map((start) => this.#fetchPage(start)));
  }

  /** A server may send fewer rows than it was asked for, and is then asked for the rest. */
  async #fetchPage(first: number): Promise<void> {
    const pageEnd = () => Math.min(first + this.#pageSize, this.count ?? Infinity);
    for (let start = first; start < pageEnd();) {
      const end = pageEnd();
      const page = await this.#ask(start, end, null);
      if (page.next !== undefined) {
        this.#followCursor();
        return start === 0 ? this.#takeByCursor(page) : undefined;
      }
      const rows = page.rows.slice(0, Math.max(0, Math.min(end, page.count ?? end) - start));
      for (const row of rows) this.#rows.set(start++, row);
      if (rows.length === 0 || (start < end && this.count === undefined))
        this.#end = Math.min(start, this.#end);
    }
  }

  #followCursor(): void {
    this.#frontier = { slot: 0, cursor: null, isEnd: false };
  }

  #takeByCursor({ rows, next = null }: RowPage<T>): void {
    const frontier = this.#frontier!;
    if (rows.length === 0 && next !== null && next === frontier.cursor)
      throw new Error('source.getRows gave no rows, and the same cursor again');
    for (const row of rows) this.#rows.set(frontier.slot++, row);
    frontier.cursor = next;
    frontier.isEnd = next === null;
    if (frontier.isEnd) this.#statedCount = frontier.slot;
  }

  async #ask(start: number, end: number, cursor: unknown): Promise<RowPage<T>> {
    const { signal } = this.#question;
    signal.throwIfAborted();
    const request = { ...this.#question, start, end, cursor, hasTotals: this.#isAnswered };
    const page = pageOf(await this.#source.getRows(request));
    signal.throwIfAborted();
    this.#isAnswered = true;
    this.#statedCount = page.count ?? this.#statedCount;
    this.recordCount = page.recordCount ?? this.recordCount;
    return page;
  }
}

export async function firstRecordsOf<T>(
  { source, query }: Loader<T>,
  signal: AbortSignal,
): Promise<readonly T[]> {
  const end = Math.min(source.pageSize ?? DEFAULT_PAGE_SIZE, source.count ?? Infinity);
  const request = { ...query, parent: null, groupPath: [], cursor: null, hasTotals: false, signal };
  return end > 0 ? pageOf(await source.getRows({ ...request, start: 0, end })).rows : [];
}
