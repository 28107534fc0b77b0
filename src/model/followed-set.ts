import type { Unsubscribe } from '../core/emitter.js';
import { RangeSet } from '../core/range-set.js';
import { EntrySet } from './entry-set.js';
import type { Carrier, NewContents, Replacer } from './replacement.js';
import type { TreePlace } from './tree/branch.js';
import type { TreeNode } from './tree/node.js';
import type { Tree } from './tree/tree.js';

/** From this many members on, a set is handed over by slots as far as it can be, not id by id. */
const MANY_MEMBERS = 2000;

export interface FollowOptions {
  /** Called when members have left the tree. */
  onLoss?(): void;
  /** All of a flat list stays all of it in as many new records, as a selected column does. */
  staysWhole?: boolean;
}

/** A set of entries that stays with its records through moves, removals and new contents. */
export class FollowedSet<T> implements Carrier<T> {
  readonly #tree: Tree<T>;
  readonly #replacer: Replacer<T>;
  readonly #options: FollowOptions;
  readonly #subscriptions: Unsubscribe[];
  #entries: EntrySet<T>;
  /** While a source is asked again: whether the set is to be everything, but for `#exceptions`. */
  #staysInverted = false;
  /** Whether some were still awaited, so that the slots claim more than the set has. */
  #hadExceptions = false;
  readonly #exceptions: Carrier<T> = {
    save: (next) => this.#exceptionsFor(next),
    restore: (place) => this.#entries.set(place, false),
  };
  /** During a replacement: the slots that need no looking for, and what it takes to notice a loss. */
  #handover = { slots: new RangeSet(), size: 0, losesUnloaded: false };

  constructor(
    { tree, replacer }: { tree: Tree<T>; replacer: Replacer<T> },
    options: FollowOptions = {},
  ) {
    this.#tree = tree;
    this.#replacer = replacer;
    this.#options = options;
    this.#entries = new EntrySet(tree);
    const { events } = tree;
    this.#subscriptions = [
      replacer.carry(this.#exceptions),
      replacer.carry(this),
      events.on('childrenCreated', ({ branch }) => this.#entries.inherit(branch)),
      events.on('moved', ({ from, to }) => this.#entries.follow(from, to)),
      events.on('removing', ({ branch, slots }) => {
        if (this.#entries.forget(branch, slots)) options.onLoss?.();
      }),
      events.on('membersChanged', ({ branch }) => this.#entries.restrict(branch)),
    ];
  }

  get entries(): EntrySet<T> {
    return this.#entries;
  }

  /** The members that a source has yet to send. */
  get awaited(): T[] {
    return this.#replacer.awaitedBy(this);
  }

  /** The records that are no members, and that a source has yet to send into slots that are. */
  get excepted(): T[] {
    return this.#replacer.awaitedBy(this.#exceptions);
  }

  setEntries(entries: EntrySet<T>): void {
    this.#entries = entries;
  }

  /** Of some records, those that are not at one of `places` join when the source sends them. */
  awaitOthers(wanted: readonly unknown[], places: readonly TreePlace<T>[]): void {
    const tree = this.#tree;
    if (!tree.loader) return;
    const seen = new Set(places.map(({ branch, slot }) => tree.idOf(branch.record(slot))));
    this.#replacer.await(
      (wanted as T[]).filter((record) => !seen.has(tree.idOf(record))),
      this,
    );
  }

  /** Returns whether any members were awaited. */
  stopAwaiting(): boolean {
    this.#replacer.stopAwaiting(this.#exceptions);
    return this.#replacer.stopAwaiting(this);
  }

  /** Stops following. */
  release(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  // Carrier

  save(next: NewContents<T>, newSlots: () => Int32Array): readonly TreePlace<T>[] {
    const { size } = this.#entries;
    if (this.#staysInverted || (!this.#hadExceptions && this.#staysWholeIn(next))) {
      this.#handover = { slots: new RangeSet(0, Infinity), size: 0, losesUnloaded: false };
      return [];
    }
    if (!this.#goesBySlotsTo(next)) {
      const places = this.#entries.places();
      this.#handover = { slots: new RangeSet(), size, losesUnloaded: size > places.length };
      return places;
    }
    const { root } = this.#tree;
    const [members, targets] = [this.#entries.slotsIn(root).toArray(), newSlots()];
    const unmatched: TreePlace<T>[] = [];
    let count = 0;
    for (let at = 0; at < members.length; at++) {
      const slot = members[at];
      if (targets[slot] >= 0) members[count++] = targets[slot];
      else unmatched.push({ branch: root, slot });
    }
    this.#handover = { slots: RangeSet.of(members.subarray(0, count)), size, losesUnloaded: false };
    return unmatched;
  }

  begin(): void {
    const { root } = this.#tree;
    this.#entries = new EntrySet(this.#tree);
    if (this.#staysInverted) this.#entries.invert();
    else this.#entries.setSlots(root, this.#handover.slots.intersection(root.live), true);
  }

  restore(place: TreePlace<T>): void {
    this.#entries.set(place, true);
  }

  end(): void {
    const { size, losesUnloaded } = this.#handover;
    if (losesUnloaded || (!this.#tree.loader && this.#entries.size < size))
      this.#options.onLoss?.();
  }

  /** None, unless the set is all of a flat source but for some known rows, and it is only asked again. */
  #exceptionsFor({ isAskedAgain }: NewContents<T>): TreePlace<T>[] {
    const mayStay = isAskedAgain && !this.#tree.isNested && this.#entries.isInverted;
    const rest = mayStay ? this.#entries.complement() : null;
    const places = rest?.places() ?? [];
    this.#staysInverted = places.length === rest?.size;
    this.#hadExceptions = !this.#staysInverted && this.#replacer.stopAwaiting(this.#exceptions);
    return this.#staysInverted ? places : [];
  }

  #staysWholeIn({ store, isResorted }: NewContents<T>): boolean {
    const { root, isNested } = this.#tree;
    const { length } = root.natural;
    const isAlike = this.#options.staysWhole && !isNested && length > 1 && store.length === length;
    return Boolean(isResorted || isAlike) && this.#entries.slotsIn(root).equals(root.live);
  }

  #goesBySlotsTo({ store }: NewContents<T>): boolean {
    const tree = this.#tree;
    const { root } = tree;
    // An array that was shifted in place still equals itself. Only the nodes' records show the shift.
    const isUnmoved = ({ slot, record }: TreeNode<T>) =>
      tree.idOf(record) === tree.idOf(root.store.at(slot));
    const isFlat = !tree.isNested && !tree.loader && !store.isPaged;
    return (
      isFlat && this.#entries.size >= MANY_MEMBERS && [...root.nodes.values()].every(isUnmoved)
    );
  }
}
