import { Branch } from '../model/tree/branch.js';
import { Loader, type LoadFailure } from '../model/loader.js';
import type { PagedStore } from '../model/tree/paged-store.js';
import type { SortKeyRequest, Source } from '../model/source.js';
import { Tree } from '../model/tree/tree.js';

export interface PagerListener<T> {
  loaded(start: number, end: number): void;
  failed(failure: LoadFailure<T>): void;
}

/** The rows of a source in one order, as far as they have been fetched. */
export class Pager<T> {
  readonly loader: Loader<T>;
  readonly store: PagedStore<T>;
  readonly #branch: Branch<T>;
  /** Edited records stay, whatever becomes of their pages. */
  readonly #pinned = new Map<number, T>();

  constructor(
    source: Source<T>,
    sort: SortKeyRequest[],
    listener: PagerListener<T>,
    from?: Pager<T>,
  ) {
    this.loader = new Loader(
      source,
      { sort, filter: null },
      { loaded: (_, start, end) => listener.loaded(start, end), failed: listener.failed },
    );
    this.store = this.loader.createStore(from?.store.isComplete ? from.store.length : source.count);
    this.#branch = new Branch(new Tree<T>(), null, this.store);
  }

  /** A source that answers at once is asked there and then. */
  at(row: number): T | undefined {
    const record = this.peek(row);
    if (record !== undefined || row < 0) return record;
    this.loader.loadIfPrompt({ branch: this.#branch, slot: row });
    return this.store.at(row);
  }

  peek(row: number): T | undefined {
    return this.#pinned.get(row) ?? this.store.at(row);
  }

  pin(row: number, record: T): void {
    this.#pinned.set(row, record);
  }

  loadedRows(): number[] {
    return [...new Set([...this.store.loadedSlots(), ...this.#pinned.keys()])].sort(
      (a, b) => a - b,
    );
  }

  /** Fetches what these rows need, and aborts the other requests. */
  demand(rows: readonly number[]): void {
    this.loader.demand(rows.map((slot) => ({ branch: this.#branch, slot })));
  }

  /** Why a row could not be loaded, wrapped since anything can be thrown. */
  failureAt(row: number): { error: unknown } | null {
    const { failures } = this.store;
    const page = this.store.pageOf(row);
    return failures.has(page) && this.peek(row) === undefined
      ? { error: failures.get(page) }
      : null;
  }
}
