import type { Branch, Place } from '../core/model/branch.js';
import type { Loader } from '../core/model/loader.js';
import { Memento } from '../core/model/memento.js';
import type { TreeNode } from '../core/model/node.js';
import { SelectionSet } from '../core/model/selection-set.js';
import { standInFor } from '../core/model/stand-in.js';
import type { Store } from '../core/model/store.js';
import { RangeSet } from '../core/range-set.js';
import type { Engine } from './engine.js';

/** State beyond the selection that follows records into new contents, such as check marks. */
export interface CarriedState<T> {
  save(): readonly Place<T>[];
  restore(place: Place<T>): void;
}

interface Occasion {
  keepsAllSelected?: boolean;
  /** The records are too many to sort or filter at once. */
  isLarge?: boolean;
}

/** From this many selected rows on, new items are first checked for being in the same slots. */
const LARGE_SELECTION = 2000;

/** Replaces a view's contents and hands the user's state over to the records that remain. */
export class Handover<T> {
  readonly #engine: Engine<T>;
  readonly carried: Record<string, CarriedState<T>> = {};
  /** What waits for its record to arrive from the source. */
  awaited: Memento<T> | null = null;

  constructor(engine: Engine<T>) {
    this.#engine = engine;
  }

  /** Emits no signal; the selector's are left pending. */
  replace(
    store: Store<T>,
    loader: Loader<T> | null,
    { keepsAllSelected, isLarge }: Occasion,
  ): void {
    const { tree, selector, query, anchor, records } = this.#engine;
    tree.arranger.cancel();
    anchor.capture(true);
    const keptSlots = keepsAllSelected
      ? new RangeSet(0, Infinity)
      : this.#selectionInSameSlots(store);
    const selected = keptSlots ? [] : selector.set.places();
    const losesUnloaded = !keptSlots && selector.set.size > selected.length;
    const { current } = selector;
    const flagged: Record<string, readonly Place<T>[]> = {
      selected,
      current: current ? [current] : [],
    };
    for (const [flag, state] of Object.entries(this.carried)) flagged[flag] = state.save();
    const memento = new Memento(tree, flagged);
    memento.absorb(this.awaited);
    this.awaited = null;

    tree.loader?.abort();
    tree.loader = loader;
    const { root: oldRoot } = tree;
    const { criteria } = query;
    const arrangesLater = isLarge && Boolean(criteria.ordering ?? criteria.filter);
    tree.replaceRoot(store);
    tree.criteria = arrangesLater && records.grouper ? query.headingsOnly : criteria;
    selector.set = new SelectionSet(tree);
    selector.endStretch();
    if (keptSlots) selector.set.setSlots(tree.root, keptSlots.intersection(tree.root.live), true);
    records.grouper?.prepare(tree.root);
    memento.restore((place, flag) => this.#restore(place, flag));
    if (selector.current?.branch.tree !== tree) selector.moveCurrent(null);
    if (losesUnloaded || (!loader && selector.set.size < selected.length)) selector.markChanged();
    if (loader) this.awaited = memento;

    if (arrangesLater) {
      if (!records.grouper) tree.root.adopt(standInFor(tree.root, oldRoot));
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

  /** The selected slots, if they are many and the new store has the same records in them. */
  #selectionInSameSlots(store: Store<T>): RangeSet | null {
    const { tree, selector } = this.#engine;
    if (tree.isNested || tree.loader || store.isPaged || selector.set.size < LARGE_SELECTION)
      return null;
    const slots = selector.set.slotsIn(tree.root);
    const idAt = (from: Store<T>, slot: number) => tree.idOf(from.at(slot));
    // Nodes reveal an array that was shifted in place, where comparing it with itself would not.
    const isUnmoved = ({ slot, record }: TreeNode<T>) => tree.idOf(record) === idAt(store, slot);
    if (![...tree.root.nodes.values()].every(isUnmoved)) return null;
    for (const slot of slots) {
      if (slot >= store.length || idAt(store, slot) !== idAt(tree.root.store, slot)) return null;
    }
    return slots;
  }
}
