import type { Branch, TreePlace } from './tree/branch.js';
import { PagedStore } from './tree/paged-store.js';
import { pageOf, type RowPage, type RowQuery, type RowResponse, type Source } from './source.js';

/** While rows fly past, requests wait for the view to rest this long. */
const REST_MS = 80;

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
  loaded(branch: Branch<T>, start: number, end: number): void;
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

  createStore(total: number | undefined, seen = 0): PagedStore<T> {
    return new PagedStore(this.source.pageSize ?? 100, total, seen);
  }

  /** Names all the rows that are wanted now. */
  demand(places: Iterable<TreePlace<T>>): void {
    const before = this.#wanted;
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
    if (overtaken && this.#wanted.size > 0) this.#rest();
    else if (this.#resting === undefined) this.#loadWanted();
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
    clearTimeout(this.#resting);
    this.#resting = undefined;
    this.demand([]);
  }

  /** Reads a range of a branch for the caller, past the cache where that lacks it. */
  async read(branch: Branch<T>, start: number, end: number, signal: AbortSignal): Promise<T[]> {
    const store = branch.store as PagedStore<T>;
    const records: T[] = [];
    for (let slot = start; slot < end; slot = start + records.length) {
      if (store.isLoaded(slot)) {
        records.push(store.at(slot)!);
        continue;
      }
      signal.throwIfAborted();
      const stop = Math.min(end, slot + store.pageSize);
      const { rows } = pageOf(await this.#request(branch, slot, stop, signal));
      if (rows.length === 0) break;
      for (const row of rows.slice(0, stop - slot)) records.push(row);
    }
    return records;
  }

  #pageAt({ branch, slot }: TreePlace<T>): Page<T> | null {
    const { store } = branch;
    if (!(store instanceof PagedStore)) return null;
    const pages = this.#pages.get(store) ?? new Map<number, Page<T>>();
    const number = store.pageOf(slot);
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
      let rows: RowPage<T>;
      try {
        rows = pageOf(read());
      } catch (error) {
        page.store.failures.set(page.number, error);
        this.#failed.add(page);
        this.#listener.failed({ error, ...range, parent: page.branch.parent?.record ?? null });
        return;
      }
      const end = page.store.receive(range.start, range.end, rows);
      this.#cache(page);
      this.#listener.loaded(page.branch, range.start, end);
    };
    const fail = (error: unknown) =>
      conclude(() => {
        throw error;
      });
    let response;
    try {
      response = this.#request(page.branch, range.start, range.end, request.signal);
    } catch (error) {
      return fail(error);
    }
    if (!isPromised(response)) return conclude(() => response);
    this.#isAsync = true;
    response.then((answer) => conclude(() => answer), fail);
  }

  #request(branch: Branch<T>, start: number, end: number, signal: AbortSignal) {
    const parent = branch.parent?.record ?? null;
    return this.source.getRows({ start, end, parent, ...this.query, signal });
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
