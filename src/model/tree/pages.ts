import { expectCount } from '../../core/expect.js';
import type { TreePlace } from './branch.js';
import { rowOf } from './rows.js';
import type { Tree } from './tree.js';

/**
 * Which of a tree's rows are on show. Row numbers count from the top of the page, and an entry on
 * another page has no row, just as one in a closed branch has none.
 */
export class Pages<T> {
  readonly #tree: Tree<T>;
  #size = 0;
  #wanted = 1;
  /** The page was chosen before there were rows, so that their lack does not speak against it. */
  #awaitsRows = false;

  constructor(tree: Tree<T>) {
    this.#tree = tree;
  }

  /** Rows on a page. Zero if there are no pages. */
  get size(): number {
    return this.#size;
  }

  /** From 1. Until the rows are known, it is the one that was asked for. */
  get current(): number {
    if (this.#wanted === 1 || this.#size === 0) return this.#wanted;
    const tree = this.#tree;
    const { count } = this;
    const { store, natural, rowCount } = tree.root;
    // A source's count reaches its store a moment before it reaches the rows.
    const isCounted = store.isComplete && (!store.isPaged || store.length === natural.length);
    const isInFlux = tree.isResolving || tree.arranger.isBusy || tree.loader?.isLoading;
    if (isInFlux || !isCounted || (this.#awaitsRows && rowCount === 0)) return this.#wanted;
    this.#awaitsRows = false;
    return (this.#wanted = Math.min(this.#wanted, count));
  }

  /** While a source has not given its count: the pages so far. */
  get count(): number {
    if (this.#size === 0) return 1;
    this.#tree.resolve();
    return Math.max(Math.ceil(this.#tree.root.rowCount / this.#size), 1);
  }

  /** How many rows lie on the pages before. */
  get offset(): number {
    return this.#size && (Math.min(this.current, this.count) - 1) * this.#size;
  }

  /** The row that was first on the page stays on show. */
  setSize(size: number): void {
    if (expectCount('pageSize', size) === this.#size) return;
    const wasPaged = this.#size > 0;
    const first = (this.current - 1) * this.#size;
    this.#turn(size, !wasPaged ? this.#wanted : size > 0 ? Math.floor(first / size) + 1 : 1);
  }

  /** A page past the last means the last. */
  turnTo(page: number): void {
    if (expectCount('page', page, 1) === this.#wanted) return;
    this.#awaitsRows = this.#tree.root.natural.length === 0;
    this.#turn(this.#size, page);
  }

  /** Turns to an entry's page, if it has a row on any. */
  turnToEntry(place: TreePlace<T>): void {
    const row = this.#size > 0 ? this.across(() => rowOf(this.#tree, place)) : -1;
    if (row >= 0) this.turnTo(Math.floor(row / this.#size) + 1);
  }

  /** Within `read`, row numbers go through all pages. It must neither change the tree nor ask a view. */
  across<R>(read: () => R): R {
    const size = this.#size;
    this.#size = 0;
    try {
      return read();
    } finally {
      this.#size = size;
    }
  }

  #turn(size: number, page: number): void {
    const tree = this.#tree;
    tree.change(tree.root, () => ([this.#size, this.#wanted] = [size, page]), 'fold');
    tree.events.emit('pageTurned', {});
  }
}
