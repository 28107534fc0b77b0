import type { Totals } from '../aggregate.js';
import type { RowPage } from '../source.js';
import type { Store } from './store.js';

/** The pages that have arrived of one list of siblings in a source. */
export class PagedStore<T> implements Store<T> {
  readonly isPaged = true;
  /** Why pages failed, by page number. They are not asked for again until a retry. */
  readonly failures = new Map<number, unknown>();
  /** What the source has said of all these rows. */
  totals: Totals | undefined;
  recordCount: number | undefined;
  /** Whether an answer has come, which had the count and the totals if the source gives those. */
  isAnswered = false;
  /** For rows that come by cursor: how many are here, and the cursor for the next. */
  frontier: { slot: number; cursor: unknown } | null = null;
  readonly #pages = new Map<number, (T | undefined)[]>();
  readonly #edited = new Map<number, T>();
  #total: number | undefined;
  #seen: number;

  /** `seen` is how many rows to reckon with while the total is unknown. */
  constructor(
    readonly pageSize: number,
    total: number | undefined,
    seen: number,
  ) {
    this.#seen = seen;
    this.#total = total;
  }

  /** With an unknown total, one placeholder follows the last row seen; showing it loads more. */
  get length(): number {
    return this.#total ?? this.#seen + 1;
  }

  get isComplete(): boolean {
    return this.#total !== undefined;
  }

  /** By slot: the records with edits that the source may not know of. */
  get edited(): ReadonlyMap<number, T> {
    return this.#edited;
  }

  pageOf(slot: number): number {
    return Math.floor(slot / this.pageSize);
  }

  at(slot: number): T | undefined {
    return this.#edited.get(slot) ?? this.#pages.get(this.pageOf(slot))?.[slot % this.pageSize];
  }

  hold(slot: number): T | undefined {
    return this.at(slot);
  }

  isLoaded(slot: number): boolean {
    return this.#isInPage(slot) || this.#edited.has(slot);
  }

  replace(slot: number, record: T | undefined): void {
    if (record !== undefined && this.#edited.has(slot)) this.#edited.set(slot, record);
    if (this.#isInPage(slot)) this.#pages.get(this.pageOf(slot))![slot % this.pageSize] = record;
  }

  wasAltered(): boolean {
    return false;
  }

  /** Holds on to an edited record, which a page that is fetched again might not have yet. */
  keepEdited(slot: number, record: T): void {
    this.#edited.set(slot, record);
  }

  /** Ascending. */
  loadedSlots(): Int32Array {
    const slots = [...this.#edited.keys()].filter((slot) => !this.#isInPage(slot));
    for (const [page, { length }] of this.#pages) {
      for (let at = 0; at < length; at++) slots.push(page * this.pageSize + at);
    }
    return Int32Array.from(slots).sort();
  }

  /** The rows that a page still lacks, or null. A server may well send fewer than it was asked for. */
  missing(page: number): { start: number; end: number } | null {
    if (this.frontier) {
      const start = this.frontier.slot;
      const isDue = page === this.pageOf(start) && start < this.length;
      return isDue ? { start, end: start + this.pageSize } : null;
    }
    const start = page * this.pageSize + (this.#pages.get(page)?.length ?? 0);
    const end = Math.min((page + 1) * this.pageSize, this.#total ?? Infinity);
    return start < end ? { start, end } : null;
  }

  /** Takes the answer to a request for `start` up to `end`, and returns where its rows end. */
  receive(start: number, end: number, { rows, count }: RowPage<T | undefined>): number {
    const page = this.pageOf(start);
    const taken = rows.slice(0, Math.max(0, Math.min(end, count ?? end) - start));
    const reached = start + taken.length;
    const earlier = this.#pages.get(page) ?? [];
    if (earlier.length === start % this.pageSize) this.#pages.set(page, earlier.concat(taken));
    this.#seen = Math.max(this.#seen, reached);
    this.#total = count ?? this.#total;
    if (taken.length === 0 || (reached < end && this.#total === undefined)) {
      this.#total = Math.min(reached, this.#total ?? reached);
    }
    return reached;
  }

  /** Starts again, for rows that have turned out to come by cursor. */
  followCursor(): void {
    this.#pages.clear();
    this.frontier = { slot: 0, cursor: null };
  }

  /** Takes all the rows of an answer by cursor, however many, and returns where they end. */
  append({ rows, count, next = null }: RowPage<T | undefined>): number {
    let { slot } = this.frontier!;
    for (const row of rows) {
      const page = this.pageOf(slot++);
      if (!this.#pages.get(page)?.push(row)) this.#pages.set(page, [row]);
    }
    this.frontier = { slot, cursor: next };
    this.#seen = Math.max(this.#seen, slot);
    // Only the cursor tells the end. A count may be an estimate.
    const expected = count ?? this.#total ?? 0;
    this.#total = next === null ? slot : expected > slot ? expected : undefined;
    return slot;
  }

  /** The page that has to come before a row can be shown. */
  pageDueFor(slot: number): number {
    return this.pageOf(Math.min(slot, this.frontier?.slot ?? slot));
  }

  evict(page: number): void {
    this.#pages.delete(page);
  }

  #isInPage(slot: number): boolean {
    return slot % this.pageSize < (this.#pages.get(this.pageOf(slot))?.length ?? 0);
  }
}
