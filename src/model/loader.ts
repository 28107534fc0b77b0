import type { Range } from '../core/geometry.js';
import { readPath } from './record-paths.js';
import type { Branch, TreePlace } from './tree/branch.js';
import { PagedStore } from './tree/paged-store.js';
import { isGroupRow, pageOf } from './source.js';
import type { GroupRow, RowPage, RowQuery, RowResponse, Source } from './source.js';

/** While rows fly past, requests wait for the view to rest this long. */
const REST_MS = 80;

/** The sources that have answered with a cursor. */
const cursorSources = new WeakSet<object>();

interface Page<T> {
  readonly branch: Branch<T>;
  readonly store: PagedStore<T>;
  readonly number: number;
}

export interface LoadFailure<T> {
  error: unknown;
  start: number;
  end: number;
  parent: T | null;
}

export interface LoaderListener<T> {
  /** `groups` is present if that is what the rows are. */
  loaded(branch: Branch<T>, start: number, end: number, groups?: readonly GroupRow[]): void;
  failed(failure: LoadFailure<T>): void;
}

/** Fetches the pages that are on screen for one query, aborts the others, and bounds the cache. */
export class Loader<T> {
  readonly #pages = new WeakMap<PagedStore<T>, Map<number, Page<T>>>();
  readonly #inFlight = new Map<Page<T>, AbortController>();
  /** Least recently shown first. */
  readonly #cached = new Set<Page<T>>();
  readonly #failed = new Set<Page<T>>();
  readonly #listener: LoaderListener<T>;
  #wanted = new Set<Page<T>>();
  #wantedRows: readonly TreePlace<T>[] = [];
  #resting: ReturnType<typeof setTimeout> | undefined;
  #isAsync = false;

  constructor(
    readonly source: Source<T>,
    readonly query: RowQuery<T>,
    listener: LoaderListener<T>,
  ) {
    this.#listener = listener;
  }

  get isLoading(): boolean {
    return this.#inFlight.size > 0 || this.#resting !== undefined;
  }

  get goesByCursor(): boolean {
    return cursorSources.has(this.source);
  }

  createStore(total: number | undefined, seen = 0): PagedStore<T> {
    const store = new PagedStore<T>(this.source.pageSize ?? 100, total, seen);
    if (this.goesByCursor) store.followCursor();
    return store;
  }

  /** Names all the rows that are wanted now. */
  demand(places: readonly TreePlace<T>[]): void {
    const before = this.#wanted;
    this.#wantedRows = places;
    this.#wanted = new Set();
    for (const place of places) {
      const page = this.#pageAt(place);
      if (page) this.#wanted.add(page);
    }
    let overtaken = this.#resting !== undefined && [...this.#wanted].some((p) => !before.has(p));
    for (const [page, request] of this.#inFlight) {
      if (this.#wanted.has(page)) continue;
      this.#inFlight.delete(page);
      request.abort();
      overtaken = true;
    }
    // A rest counts as loading, and with nothing to fetch no answer would come to end that.
    const isLacking = (page: Page<T>) => page.store.missing(page.number) && !this.#failed.has(page);
    if (![...this.#wanted].some(isLacking)) this.#stopResting();
    else if (overtaken) this.#rest();
    if (this.#resting === undefined) this.#loadWanted();
  }

  /** Loads one row's page ahead of any frame, unless the source is known to answer later. */
  loadIfPrompt(place: TreePlace<T>): void {
    const page = this.#isAsync ? null : this.#pageAt(place);
    if (page) this.#load(page);
  }

  retry(): void {
    for (const page of this.#failed) page.store.failures.delete(page.number);
    this.#failed.clear();
    this.#loadWanted();
  }

  abort(): void {
    this.demand([]);
  }

  /** Reads a range of a branch for the caller, past the cache where that lacks it. */
  async read(branch: Branch<T>, start: number, end: number, signal: AbortSignal): Promise<T[]> {
    const store = branch.store as PagedStore<T>;
    const records: T[] = [];
    for (let slot = start; slot < end && !branch.holdsHeadings; slot = start + records.length) {
      if (store.isLoaded(slot)) {
        records.push(store.at(slot)!);
        continue;
      }
      signal.throwIfAborted();
      const range = store.frontier
        ? store.missing(store.pageDueFor(slot))
        : { start: slot, end: Math.min(end, slot + store.pageSize) };
      if (!range) break;
      const answer = pageOf(await this.#request(branch, range, signal));
      // There is no way past rows that come by cursor, so they are kept.
      if (store.frontier || answer.next !== undefined) this.#take(branch, range, answer)();
      else if (answer.rows.length === 0 || isGroupRow(answer.rows[0])) break;
      else for (const row of answer.rows.slice(0, range.end - slot)) records.push(row);
    }
    return records;
  }

  /** Asks for the totals of a branch again, as after an edit. Its rows stay as they are. */
  async refreshTotals(branch: Branch<T>, signal: AbortSignal): Promise<void> {
    const request = { ...this.#question(branch), start: 0, end: 1, cursor: null, hasTotals: false };
    const { totals } = pageOf(await this.source.getRows({ ...request, signal }));
    if (!signal.aborted) (branch.store as PagedStore<T>).totals = totals;
  }

  #pageAt({ branch, slot }: TreePlace<T>): Page<T> | null {
    const { store } = branch;
    if (!(store instanceof PagedStore)) return null;
    const pages = this.#pages.get(store) ?? new Map<number, Page<T>>();
    const number = store.pageDueFor(slot);
    const page = pages.get(number) ?? { branch, store, number };
    this.#pages.set(store, pages.set(number, page));
    return page;
  }

  #rest(): void {
    clearTimeout(this.#resting);
    this.#resting = setTimeout(() => {
      this.#resting = undefined;
      this.#loadWanted();
    }, REST_MS);
  }

  #stopResting(): void {
    clearTimeout(this.#resting);
    this.#resting = undefined;
  }

  #loadWanted(): void {
    for (const page of this.#wanted) if (this.#cached.delete(page)) this.#cached.add(page);
    for (const page of this.#wanted) this.#load(page);
  }

  #load(page: Page<T>): void {
    const range = page.store.missing(page.number);
    if (!range || this.#inFlight.has(page) || this.#failed.has(page)) return;
    const request = new AbortController();
    this.#inFlight.set(page, request);
    const conclude = (read: () => RowResponse<T>) => {
      if (request.signal.aborted) return;
      this.#inFlight.delete(page);
      let tell: () => void;
      try {
        tell = this.#take(page.branch, range, pageOf(read()));
      } catch (error) {
        page.store.failures.set(page.number, error);
        this.#failed.add(page);
        this.#listener.failed({ error, ...range, parent: page.branch.parent?.record ?? null });
        return;
      }
      if (!page.store.frontier) this.#cache(page);
      tell();
      // The rows that are wanted may lie many cursors further on.
      if (page.store.frontier && this.#isAsync) this.demand(this.#wantedRows);
    };
    const fail = (error: unknown) =>
      conclude(() => {
        throw error;
      });
    let response;
    try {
      response = this.#request(page.branch, range, request.signal);
    } catch (error) {
      return fail(error);
    }
    if (!isPromised(response)) return conclude(() => response);
    this.#isAsync = true;
    response.then((answer) => conclude(() => answer), fail);
  }

  /** Puts an answer into its store, and returns what tells the listener. Throws on a bad one. */
  #take(branch: Branch<T>, { start, end }: Range, answer: RowPage<T>): () => void {
    const store = branch.store as PagedStore<T>;
    if (answer.next !== undefined && !store.frontier) {
      cursorSources.add(this.source);
      store.followCursor();
    }
    const { frontier } = store;
    // It was asked for without the cursor that it needs, or has come by another request since.
    if (frontier && frontier.slot !== start) return () => this.#listener.loaded(branch, 0, 0);
    if (frontier && answer.rows.length === 0 && (answer.next ?? NaN) === frontier.cursor)
      throw new Error('source.getRows gave no rows, and the same cursor again');
    const wantsGroups = branch.depth < (this.query.groupBy?.length ?? 0);
    const groups =
      wantsGroups && isGroupRow(answer.rows[0]) ? (answer.rows as readonly GroupRow[]) : undefined;
    const page = groups ? { ...answer, rows: groups.map(() => undefined) } : answer;
    const reached = frontier ? store.append(page) : store.receive(start, end, page);
    store.totals = answer.totals ?? store.totals;
    store.recordCount = answer.recordCount ?? store.recordCount;
    store.isAnswered = true;
    return () => this.#listener.loaded(branch, start, reached, groups?.slice(0, reached - start));
  }

  #request(branch: Branch<T>, range: Range, signal: AbortSignal) {
    const { frontier, isAnswered: hasTotals } = branch.store as PagedStore<T>;
    const cursor = frontier?.cursor ?? null;
    return this.source.getRows({ ...range, ...this.#question(branch), cursor, hasTotals, signal });
  }

  #question({ parent }: Branch<T>) {
    const { groupBy = [] } = this.query;
    const above = groupBy.length > 0 && parent ? [...parent.lineage()].reverse() : [];
    // A source may also group by sending parent rows, which have their group's value at its key.
    const groupPath = above
      .slice(0, groupBy.length)
      .map(({ heading, record }, depth) =>
        heading ? heading.value : (readPath(record, groupBy[depth].split('.')) ?? null),
      );
    return { parent: parent?.record ?? null, ...this.query, groupPath };
  }

  #cache(page: Page<T>): void {
    this.#cached.add(page);
    const limit = Math.ceil((this.source.cacheSize ?? 10_000) / page.store.pageSize);
    for (const oldest of this.#cached) {
      if (this.#cached.size <= limit) break;
      if (oldest === page || this.#wanted.has(oldest) || this.#inFlight.has(oldest)) continue;
      this.#cached.delete(oldest);
      this.#pages.get(oldest.store)?.delete(oldest.number);
      oldest.store.evict(oldest.number);
    }
  }
}

function isPromised<R>(result: R | PromiseLike<R>): result is PromiseLike<R> {
  return typeof (result as Partial<PromiseLike<R>> | null)?.then === 'function';
}
