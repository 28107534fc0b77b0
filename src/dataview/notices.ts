import type { Emitter, NoDetail } from '../core/emitter.js';
import { host, signals } from '../core/widget.js';
import { isSameCode } from '../model/query.js';
import { countRecords, hasDescendants } from '../model/shown-records.js';
import type { Filter, SortKeyRequest } from '../model/source.js';
import { PagedStore } from '../model/tree/paged-store.js';
import type { Condition } from '../model/where/condition.js';
import type { ViewEngine } from './view-engine.js';

/** The state of a table with more columns than this is not compared, since that takes a pass over them. */
const MOST_COMPARED = 2000;

export interface ViewQuery<T = unknown> {
  sort: SortKeyRequest[];
  filter: Filter<T>;
  where: Condition | null;
  groupBy: string | null;
}

/** The signals that all four views of data have. */
export interface QuerySignals<T = unknown> {
  /** The sort, the filter, `where` or the grouping is another. */
  queryChanged: ViewQuery<T>;
  /** The rows have settled after a new question or other records. `count` is of the records that pass. */
  rowsChanged: { readonly count: number };
  /** `saveState({query: true})` would give something else, so it is time to save. */
  stateChanged: NoDetail;
}

export interface PageSignals {
  /** Another page shows, by the user's choice, after a new question, or because rows have gone. */
  pageChanged: { page: number };
}

type NoticesHost<T> = Pick<ViewEngine<T>, 'model' | 'view' | 'sorting' | 'state' | 'columnLayout'>;

/** Tells the application of changes, each once and only when it is complete. */
export class Notices<T> {
  readonly #host: NoticesHost<T>;
  readonly #signals: Emitter<QuerySignals<T> & PageSignals & { sortChanged: object }>;
  readonly #due = new Set<() => void>();
  #query: ViewQuery<T> = { sort: [], filter: null, where: null, groupBy: null };
  /** Null while the listeners are to be told whatever it is. */
  #count: number | null = null;
  #state: { json: string; keys: string } | null = null;
  #hasNewQuery = false;
  #isQueryHeld = false;
  #page = 1;

  constructor(context: NoticesHost<T>) {
    this.#host = context;
    this.#signals = context.view[signals];
    const { events, tree, query } = context.model;
    this.#signals.on('sortChanged', () => this.#soon(this.tellQuery));
    for (const name of ['filterChanged', 'groupsChanged'] as const)
      events.on(name, () => this.#soon(this.tellQuery));
    for (const name of ['sortChanged', 'filterChanged', 'replaced'] as const) {
      events.on(name, () => {
        this.#count = null;
        this.#soon(this.#tellRows);
      });
    }
    events.on('loaded', () => this.#soon(this.#tellRows));
    tree.events.on('arranged', () => this.#soon(this.#tellRows));
    tree.events.on('pageTurned', () => this.#soon(this.tellPage));
    // Any loss of rows may take away the page on show, unless that is the first.
    const mayShrink = () => this.#page > 1 && this.#soon(this.tellPage);
    for (const name of ['willChange', 'arranged', 'edited'] as const)
      tree.events.on(name, mayShrink);
    // Live changes may come many times a frame, and counting has the rows catch up with them.
    const byFrame = () =>
      this.#soon(this.#tellRowsInFrame, (tell) => context.view[host].requestFrame(tell));
    events.on('entryChanged', () => query.isFiltering && byFrame());
    for (const name of ['added', 'membersChanged'] as const) tree.events.on(name, byFrame);
  }

  /** Call when the columns' order, widths or visibility may have changed. */
  columnsChanged(): void {
    this.#soon(this.#tellState);
  }

  /** For several changes that belong together. A query that is half made is not told. */
  asOneQuery(change: () => void): void {
    this.#isQueryHeld = true;
    try {
      change();
    } finally {
      this.#isQueryHeld = false;
    }
  }

  readonly tellQuery = (): void => {
    if (this.#isQueryHeld) return this.#soon(this.tellQuery);
    const { model, sorting } = this.#host;
    const { filter, where } = model.query;
    const [told, query] = [
      this.#query,
      { sort: sorting.keys, filter, where, groupBy: model.groupKeys },
    ];
    const isSameFilter = filter === told.filter || isSameCode(filter, told.filter);
    if (isSameFilter && JSON.stringify(query) === JSON.stringify(told)) return;
    this.#query = query;
    this.#hasNewQuery = true;
    this.#soon(this.#tellState);
    this.#signals.emit('queryChanged', { ...query, sort: sorting.keys });
  };

  readonly tellPage = (): void => {
    const page = this.#host.model.tree.pages.current;
    if (page === this.#page) return;
    this.#page = page;
    this.#hasNewQuery = true;
    this.#soon(this.#tellState);
    this.#signals.emit('pageChanged', { page });
  };

  readonly #tellRows = (): void => {
    const { model } = this.#host;
    const { tree } = model;
    const { store } = tree.root;
    const isAwaited = store instanceof PagedStore && !store.isAnswered && store.length > 0;
    if (tree.arranger.isBusy || isAwaited) return;
    const count = () => countRecords(model, 'shown');
    // A tree has to be gone through to be counted, so that waits for a listener who asks.
    const isTree = hasDescendants(model);
    const now = isTree ? NaN : count();
    if (now === this.#count) return;
    this.#count = now;
    const lazy = {
      get count() {
        return count();
      },
    };
    this.#signals.emit('rowsChanged', isTree ? lazy : { count: now });
  };

  readonly #tellRowsInFrame = (): void => this.#tellRows();

  readonly #tellState = (): void => {
    const { state, columnLayout } = this.#host;
    const [told, hasNewQuery] = [this.#state, this.#hasNewQuery];
    const saved =
      (columnLayout?.header.count() ?? 0) > MOST_COMPARED ? null : state.save({ query: true });
    const keys = JSON.stringify(saved?.columns.map(({ key }) => key).sort());
    this.#state = { json: JSON.stringify(saved), keys };
    this.#hasNewQuery = false;
    // Other columns are the application's doing. Saving then could overwrite what it has yet to restore.
    const isRearranged = told !== null && told.keys === keys && told.json !== this.#state.json;
    if (hasNewQuery || isRearranged) this.#signals.emit('stateChanged', {});
  };

  #soon(tell: () => void, schedule: (run: () => void) => void = queueMicrotask): void {
    if (this.#due.has(tell)) return;
    this.#due.add(tell);
    schedule(() => this.#due.delete(tell) && tell());
  }
}
