import type { Branch, Place } from './tree/branch.js';
import type { Loader } from './loader.js';
import { StateById } from './state-by-id.js';
import type { TreeNode } from './tree/node.js';
import { EntrySet } from './entry-set.js';
import { matchSlots, provisionalOrder } from './provisional-order.js';
import type { Store } from './tree/store.js';
import { RangeSet } from '../core/range-set.js';
import type { ItemEngine } from '../itemview/engine.js';

/** State beyond the selection that follows records into new contents, such as check marks. */
export interface CarriedState<T> {
  save(): readonly Place<T>[];
  restore(place: Place<T>): void;
}

interface Occasion {
  keepsAllSelected?: boolean;
  /** The records are too many to sort or filter at once. */
  isLarge?: boolean;
  /** The records are the same, under other headings. */
  isRegrouped?: boolean;
}

/** From this many selected rows on, the selection is handed over by slots as far as it can be. */
const LARGE_SELECTION = 2000;

/** Replaces a view's contents and hands the user's state over to the records that remain. */
export class Handover<T> {
  readonly #engine: ItemEngine<T>;
  readonly carried: Record<string, CarriedState<T>> = {};
  /** What waits for its record to arrive from the source. */
  awaited: StateById<T> | null = null;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
  }

  /** Emits no signal; the selector's are left pending. */
  replace(store: Store<T>, loader: Loader<T> | null, occasion: Occasion): void {
    const { keepsAllSelected, isLarge, isRegrouped } = occasion;
    const { tree, selector, query, anchor, records } = this.#engine;
    tree.arranger.cancel();
    anchor.capture(true);
    const { keptSlots, selected } = keepsAllSelected
      ? { keptSlots: new RangeSet(0, Infinity), selected: [] }
      : this.#splitSelection(store);
    const countBefore = selector.set.size;
    const losesUnloaded = !keptSlots && countBefore > selected.length;
    const { current } = selector;
    const flagged: Record<string, readonly Place<T>[]> = {
      selected,
      current: current ? [current] : [],
    };
    for (const [flag, state] of Object.entries(this.carried)) flagged[flag] = state.save();
    const memento = new StateById(tree, flagged, isRegrouped);
    memento.absorb(this.awaited);
    this.awaited = null;

    tree.loader?.abort();
    tree.loader = loader;
    const { root: oldRoot } = tree;
    const { criteria } = query;
    const arrangesLater = isLarge && Boolean(criteria.ordering ?? criteria.filter);
    tree.replaceRoot(store);
    tree.criteria = arrangesLater && records.grouper ? query.headingsOnly : criteria;
    selector.set = new EntrySet(tree);
    selector.endStretch();
    if (keptSlots) selector.set.setSlots(tree.root, keptSlots.intersection(tree.root.live), true);
    records.grouper?.prepare(tree.root);
    memento.restore((place, flag) => this.#restore(place, flag));
    if (selector.current?.branch.tree !== tree) selector.moveCurrent(null);
    if (losesUnloaded || (!loader && selector.set.size < countBefore)) selector.markChanged();
    if (loader) this.awaited = memento;

    if (arrangesLater) {
      if (!records.grouper) tree.root.adopt(provisionalOrder(tree.root, oldRoot));
      tree.arranger.correct(criteria);
    } else if (criteria.filter) {
      tree.explore(tree.root);
      tree.resolve();
      tree.arranger.revealMatches();
    }
  }

  /** Gives rows that a source has just sent the state that was waiting for them. */
  arrived(branch: Branch<T>, slots: Iterable<number>): void {
    this.awaited?.restore((place, flag) => this.#restore(place, flag), { branch, slots });
  }

  #restore(place: Place<T>, flag: string): void {
    const { selector } = this.#engine;
    if (flag === 'selected') selector.set.set(place, true);
    else if (flag === 'current') selector.moveCurrent(place.branch.node(place.slot));
    else this.carried[flag]?.restore(place);
  }

  /** Where many selected records will be in a new store, and the places of those to look for by id. */
  #splitSelection(store: Store<T>): { keptSlots?: RangeSet; selected: Place<T>[] } {
    const { tree, selector } = this.#engine;
    const { root } = tree;
    // Nodes reveal an array that was shifted in place, where comparing it with itself would not.
    const isUnmoved = ({ slot, record }: TreeNode<T>) =>
      tree.idOf(record) === tree.idOf(root.store.at(slot));
    const isFlat = !tree.isNested && !tree.loader && !store.isPaged;
    if (
      !isFlat ||
      selector.set.size < LARGE_SELECTION ||
      ![...root.nodes.values()].every(isUnmoved)
    )
      return { selected: selector.set.places() };

    const newSlots = matchSlots(root, store);
    const kept = selector.set.slotsIn(root).toArray();
    const selected: Place<T>[] = [];
    let count = 0;
    for (let at = 0; at < kept.length; at++) {
      const slot = kept[at];
      if (newSlots[slot] >= 0) kept[count++] = newSlots[slot];
      else selected.push({ branch: root, slot });
    }
    return { keptSlots: RangeSet.of(kept.subarray(0, count)), selected };
  }
}
