import type { Unsubscribe } from '../core/emitter.js';
import type { Loader } from './loader.js';
import { matchSlots, provisionalOrder } from './provisional-order.js';
import type { ModelQuery } from './query.js';
import { StateById, type Flag } from './state-by-id.js';
import type { Branch, TreePlace } from './tree/branch.js';
import type { Store } from './tree/store.js';
import type { Tree } from './tree/tree.js';

/** What is about to take the place of a tree's contents. */
export interface NewContents<T> {
  readonly store: Store<T>;
  /** Present if the rows come from a source. */
  readonly loader?: Loader<T>;
  /** Present if the records are flat and name their parents. */
  readonly childrenById?: Tree<T>['childrenById'];
  /** The source is the same, and only its sort has changed. */
  readonly isResorted?: boolean;
  /** The source and its filter are the same, so "all of it" means what it did. */
  readonly isAskedAgain?: boolean;
  /** The records are the same, under other headings. */
  readonly isRegrouped?: boolean;
  /** The records are too many to sort or filter at once. */
  readonly isLarge?: boolean;
  /** Present if the records are grouped. Puts the headings into the new root. */
  addHeadings?(root: Branch<T>): void;
}

/** State that follows its records into new contents, such as the selection or check marks. */
export interface Carrier<T> extends Flag<T> {
  /**
   * Lists the entries to look for by id. `newSlots` gives each top-level slot's new one, or -1,
   * as far as one pass over both arrays can tell.
   */
  save(next: NewContents<T>, newSlots: () => Int32Array): readonly TreePlace<T>[];
  /** The new contents are in, and `restore` is about to be called for what is found. */
  begin?(): void;
  /** All that is at hand has been restored. A source may yet bring more. */
  end?(): void;
}

/** Gives a tree new contents, and hands the user's state over to the records that remain. */
export class Replacer<T> {
  readonly #tree: Tree<T>;
  readonly #query: Pick<ModelQuery<T>, 'criteria' | 'headingsOnly'>;
  readonly #carriers = new Set<Carrier<T>>();
  /** The state of records that the source has yet to send again. */
  #awaited: StateById<T> | null = null;

  constructor(tree: Tree<T>, query: Pick<ModelQuery<T>, 'criteria' | 'headingsOnly'>) {
    this.#tree = tree;
    this.#query = query;
  }

  carry(carrier: Carrier<T>): Unsubscribe {
    this.#carriers.add(carrier);
    return () => {
      this.#carriers.delete(carrier);
      this.stopAwaiting(carrier);
    };
  }

  replace(next: NewContents<T>): void {
    const tree = this.#tree;
    const oldRoot = tree.root;
    let matched: Int32Array | undefined;
    const newSlots = () => (matched ??= matchSlots(oldRoot, next.store));
    tree.arranger.cancel();

    const state = this.#save(next, newSlots);
    const arrangesLater = this.#install(next);
    this.#restore(state);
    this.#awaited = next.loader ? state : null;

    // Arranging comes last, since restored nodes bring open branches and hidden rows with them.
    if (arrangesLater) {
      if (!next.addHeadings) tree.root.adopt(provisionalOrder(tree.root, oldRoot, newSlots()));
      tree.arranger.correct(this.#query.criteria);
    } else if (tree.criteria.filter) {
      tree.explore(tree.root);
      tree.resolve();
      tree.arranger.revealMatches();
    }
  }

  /** Gives rows that a source has just sent the state that was waiting for them. */
  arrived(branch: Branch<T>, slots: Iterable<number>): void {
    this.#awaited?.restore({ branch, slots });
  }

  /** The records that a carrier is waiting for the source to send. */
  awaitedBy(carrier: Carrier<T>): T[] {
    return this.#awaited?.missing(carrier) ?? [];
  }

  /** Has a carrier restored for these records when the source sends them. */
  await(records: readonly T[], carrier: Carrier<T>): void {
    this.#awaited?.expect(records, carrier);
  }

  /** Returns whether the carrier was waiting for any record. */
  stopAwaiting(carrier: Carrier<T>): boolean {
    return this.#awaited?.unflag(carrier) ?? false;
  }

  /** Reads the old contents for the last time. What was still awaited goes on being so. */
  #save(next: NewContents<T>, newSlots: () => Int32Array): StateById<T> {
    const flagged = new Map(
      Array.from(this.#carriers, (carrier) => [carrier, carrier.save(next, newSlots)] as const),
    );
    const state = new StateById(this.#tree, flagged, next.isRegrouped);
    state.absorb(this.#awaited);
    this.#awaited = null;
    return state;
  }

  /** Returns whether sorting and filtering are left to be done in slices. */
  #install(next: NewContents<T>): boolean {
    const tree = this.#tree;
    tree.loader?.abort();
    tree.loader = next.loader ?? null;
    tree.replaceRoot(next.store);
    tree.childrenById = next.childrenById ?? null;
    const { criteria, headingsOnly } = this.#query;
    const arrangesLater = Boolean(next.isLarge && (criteria.ordering ?? criteria.filter));
    // A group is sorted the moment that it gets its branch, unless the criteria leave it alone.
    tree.criteria = arrangesLater && next.addHeadings ? headingsOnly : criteria;
    for (const carrier of this.#carriers) carrier.begin?.();
    next.addHeadings?.(tree.root);
    return arrangesLater;
  }

  #restore(state: StateById<T>): void {
    state.restore();
    for (const carrier of this.#carriers) carrier.end?.();
  }
}
