import { bisect } from '../core/bisect.js';
import type { Range } from '../core/geometry.js';
import { ascending, RangeSet } from '../core/range-set.js';
import type { Branch, TreePlace } from './tree/branch.js';
import { rowCount, runsOfRows } from './tree/rows.js';
import type { Tree } from './tree/tree.js';

/** Up to this many rows of a range get nodes, which keep their records if the caller's array shifts. */
const REMEMBERED_ROWS = 1000;
const LONG_RUN = 50_000;
/** Up to this many members of a branch are looked up one by one. For more, the branch is read through. */
const FEW_MEMBERS = 16;

/**
 * A set of entries, as ranges of slots per branch.
 * Slots do not change with the order, so the set follows its records through any sort or filter.
 */
export class EntrySet<T> {
  readonly #tree: Tree<T>;
  readonly #slots = new Map<Branch<T>, RangeSet>();
  /** The entries whose descendants count as members if they have no branch yet. Never changed in place. */
  readonly #deep = new Map<Branch<T>, RangeSet>();

  constructor(tree: Tree<T>) {
    this.#tree = tree;
  }

  get isEmpty(): boolean {
    return this.#slots.size === 0;
  }

  /** Leaves out descendants that nothing has looked at yet. Infinite for all of an endless source. */
  get size(): number {
    let size = 0;
    for (const slots of this.#slots.values()) size += slots.size;
    return size;
  }

  /** Like `size`, but looks at everything that is in memory. */
  count(): number {
    if (this.#deep.size > 0 && this.#tree.isNested) this.#tree.explore(this.#tree.root);
    return this.size;
  }

  /** Whether it began as everything, so that it is best told by what it lacks. */
  get isInverted(): boolean {
    return !this.isEmpty && this.#deep.get(this.#tree.root)?.isEmpty === false;
  }

  /** How much it has of what a user could select at and below a branch. */
  coverage(top: Branch<T> = this.#tree.root): 'none' | 'some' | 'all' {
    if (this.isEmpty) return 'none';
    const first = this.#coverageOfKnown(top);
    // Children that nothing has looked at yet are members only if their parent's are by rule.
    if (first !== 'all' || !this.#tree.isNested || this.#deep.has(top)) return first;
    this.#tree.explore(top);
    return this.#coverageOfKnown(top);
  }

  has({ branch, slot }: TreePlace<T>): boolean {
    return this.#slots.get(branch)?.has(slot) ?? false;
  }

  slotsIn(branch: Branch<T>): RangeSet {
    return this.#slots.get(branch) ?? new RangeSet();
  }

  /** The entries whose descendants are members too, as far as those have no branch yet. */
  deepSlotsIn(branch: Branch<T>): RangeSet {
    return this.#deep.get(branch) ?? new RangeSet();
  }

  /** Returns whether that was a change. */
  set({ branch, slot }: TreePlace<T>, member: boolean): boolean {
    const slots = this.slotsIn(branch);
    const changed = slots.toggle(slot, member);
    this.#put(branch, slots);
    return changed;
  }

  /** Adds or removes those of some slots that a user could select. */
  setSlots(branch: Branch<T>, slots: RangeSet, member: boolean): void {
    const present = this.slotsIn(branch);
    if (!member) this.#put(branch, present.without(slots));
    else if (branch.enabled)
      this.#put(branch, present.union(slots.without(unselectableIn(branch))));
  }

  /** Adds or removes the selectable rows in some ranges. */
  setRows(rows: readonly Range[], member: boolean): void {
    const gathered = new Map<Branch<T>, { ranges: RangeSet; scattered: number[] }>();
    const rowTotal = rows.reduce((sum, { start, end }) => sum + end - start, 0);
    for (const run of rows.flatMap(({ start, end }) => [...runsOfRows(this.#tree, start, end)])) {
      const { branch } = run;
      const found = gathered.get(branch) ?? { ranges: new RangeSet(), scattered: [] };
      gathered.set(branch, found);
      if (branch.shown.isIdentity) found.ranges.set(run.start, run.end, true);
      else if (run.end - run.start > LONG_RUN)
        found.ranges = found.ranges.union(RangeSet.of(branch.shown.slice(run.start, run.end)));
      else for (let at = run.start; at < run.end; at++) found.scattered.push(branch.shown.at(at));
    }
    for (const [branch, { ranges, scattered }] of gathered) {
      const slots = ranges.union(RangeSet.of(scattered));
      this.setSlots(branch, slots, member);
      if (rowTotal > REMEMBERED_ROWS || branch.store.isPaged) continue;
      for (const slot of slots) branch.node(slot);
    }
  }

  /** Flips everything that a user could select, in open and closed branches alike. */
  invert(): void {
    for (const [branch, shown] of this.#shownBelow(this.#tree.root)) {
      this.#put(branch, this.slotsIn(branch).flipped(shown.without(unselectableIn(branch))));
      this.#deep.set(branch, shown.flipped(this.deepSlotsIn(branch)));
    }
  }

  /** Adds or removes all that a user could select at and below a branch. */
  setAll(top: Branch<T>, member: boolean): void {
    for (const [branch, shown] of this.#shownBelow(top)) {
      const deep = this.deepSlotsIn(branch);
      this.setSlots(branch, shown, member);
      this.#deep.set(branch, member ? deep.union(shown) : deep.without(shown));
    }
  }

  /** Adds the members of another set. */
  include(other: EntrySet<T>): void {
    for (const [branch, slots] of other.#slots)
      this.#put(branch, this.slotsIn(branch).union(slots));
    for (const [branch, slots] of other.#deep)
      this.#deep.set(branch, slots.union(this.deepSlotsIn(branch)));
  }

  /** What a user could select, and it lacks. */
  complement(): EntrySet<T> {
    const rest = this.clone();
    rest.invert();
    // Members that a filter hides were not flipped.
    for (const [branch, slots] of this.#slots) rest.setSlots(branch, slots, false);
    return rest;
  }

  /** Whether some places are just the members that are at hand, while a source holds further ones. */
  isStoodForBy(places: readonly TreePlace<T>[]): boolean {
    if (!this.#tree.loader || places.length === 0 || this.size <= places.length) return false;
    return places.every((place) => this.has(place)) && places.length === this.places().length;
  }

  /** The branches that have members. */
  branches(): Branch<T>[] {
    return [...this.#slots.keys()];
  }

  /** Lets a new branch join if its entries were selected unseen. */
  inherit(branch: Branch<T>): void {
    if (!this.#isDeep(branch.parent!) || !branch.enabled) return;
    this.#put(branch, branch.live.clone());
    this.#deep.set(branch, branch.live.clone());
  }

  /** Follows an entry that has moved. */
  follow(from: TreePlace<T>, to: TreePlace<T>): void {
    this.set(to, this.has(from));
    if (!this.#isDeep(from)) return;
    const deep = this.deepSlotsIn(to.branch);
    this.#deep.set(to.branch, deep.union(new RangeSet(to.slot, to.slot + 1)));
  }

  /** Forgets what is no longer in a branch. */
  restrict(branch: Branch<T>): void {
    const slots = this.#slots.get(branch);
    if (slots) this.#put(branch, slots.intersection(branch.live));
  }

  /** Forgets entries and all below them, and returns whether any were members. */
  forget(branch: Branch<T>, slots: readonly number[]): boolean {
    let changed = false;
    for (const slot of this.isEmpty ? [] : slots) {
      changed ||= this.has({ branch, slot });
      const children = branch.nodes.get(slot)?.children;
      for (const below of children ? this.#tree.branches(children) : []) {
        changed = this.#slots.delete(below) || changed;
        this.#deep.delete(below);
      }
    }
    if (changed) this.setSlots(branch, RangeSet.of(slots), false);
    return changed;
  }

  clone(): EntrySet<T> {
    const copy = new EntrySet(this.#tree);
    for (const [branch, slots] of this.#slots) copy.#slots.set(branch, slots.clone());
    for (const [branch, slots] of this.#deep) copy.#deep.set(branch, slots);
    return copy;
  }

  equals(other: EntrySet<T>): boolean {
    if (this.#slots.size !== other.#slots.size) return false;
    return [...this.#slots].every(([branch, slots]) => slots.equals(other.slotsIn(branch)));
  }

  /** The members whose records are at hand, in the order of the view. */
  places(): TreePlace<T>[] {
    if (this.#deep.size > 0) this.#tree.explore(this.#tree.root);
    return placesInOrder(this.#tree, this.#slots);
  }

  /** The members that have rows, as ranges of rows. */
  rowRanges(): Range[] {
    const rows: Range[] = [];
    const runs = this.isEmpty ? [] : runsOfRows(this.#tree, 0, rowCount(this.#tree));
    const positionsOf = new Map<Branch<T>, Range[]>();
    for (const { branch, start, end, row } of runs) {
      const slots = this.#slots.get(branch);
      if (!slots) continue;
      const ranges = positionsOf.get(branch) ?? shownPositions(branch, slots);
      positionsOf.set(branch, ranges);
      const first = bisect(0, ranges.length, (at) => ranges[at].end > start);
      for (let at = first; ranges[at]?.start < end; at++) {
        const [from, to] = [Math.max(ranges[at].start, start), Math.min(ranges[at].end, end)];
        append(rows, row + from - start, row + to - start);
      }
    }
    return rows;
  }

  *#shownBelow(top: Branch<T>): Generator<[Branch<T>, RangeSet]> {
    this.#tree.resolve();
    const branches = [top];
    for (const branch of branches) {
      const shown = shownIn(branch);
      yield [branch, shown];
      for (const { slot, children } of branch.parents) {
        if (children!.enabled && shown.has(slot)) branches.push(children!);
      }
    }
  }

  /** It is asked after every change, so it goes by counts where those settle the matter. */
  #coverageOfKnown(top: Branch<T>): 'none' | 'some' | 'all' {
    this.#tree.resolve();
    let [hasSome, lacksSome] = [false, false];
    const branches = [top];
    for (const branch of branches) {
      const { shown, parents, holdsHeadings } = branch;
      if (!holdsHeadings) {
        const [own, barred] = [this.slotsIn(branch), unselectableIn(branch)];
        hasSome ||= !own.isEmpty;
        lacksSome ||=
          own.size + barred.size < shown.length ||
          (!own.equals(branch.live) && !shownIn(branch).without(barred).without(own).isEmpty);
      }
      if (hasSome && lacksSome) return 'some';
      for (const { slot, children } of parents)
        if (children!.enabled && shown.positionOf(slot) >= 0) branches.push(children!);
    }
    return hasSome ? 'all' : 'none';
  }

  #isDeep({ branch, slot }: TreePlace<T>): boolean {
    return this.#deep.get(branch)?.has(slot) ?? false;
  }

  #put(branch: Branch<T>, slots: RangeSet): void {
    if (slots.isEmpty) this.#slots.delete(branch);
    else this.#slots.set(branch, slots);
  }
}

function append(ranges: Range[], start: number, end: number): void {
  const last = ranges.at(-1);
  if (last?.end === start) last.end = end;
  else ranges.push({ start, end });
}

/** Where some entries are in the shown list of their branch. */
function shownPositions<T>({ shown, live, store }: Branch<T>, slots: RangeSet): Range[] {
  if (shown.isIdentity) return slots.ranges();
  if (slots.equals(live)) return [{ start: 0, end: shown.length }];
  const members = slots.toArray();
  if (members.length <= FEW_MEMBERS) {
    const positions = members.map((slot) => shown.positionOf(slot));
    return RangeSet.of(positions.filter((position) => position >= 0)).ranges();
  }
  const isMember = new Uint8Array(store.length);
  for (let at = 0; at < members.length; at++) isMember[members[at]] = 1;
  const ranges: Range[] = [];
  for (let at = 0; at < shown.length; at++) if (isMember[shown.at(at)]) append(ranges, at, at + 1);
  return ranges;
}

function shownIn<T>(branch: Branch<T>): RangeSet {
  const isFiltered = branch.tree.criteria.filter && !branch.store.isPaged;
  return isFiltered
    ? RangeSet.of(branch.shown.slice())
    : branch.live.without(branch.marks('hidden'));
}

function unselectableIn<T>(branch: Branch<T>): RangeSet {
  return branch.marks('unselectable').union(branch.marks('disabled'));
}

/** Lists the loaded ones of some entries in pre-order, visiting only the branches that lead to them. */
export function placesInOrder<T>(tree: Tree<T>, members: Map<Branch<T>, RangeSet>): TreePlace<T>[] {
  tree.resolve();
  const routes = new Map<Branch<T>, Set<number>>();
  for (let branch of members.keys()) {
    for (let parent; (parent = branch.parent); branch = parent.branch) {
      const route = routes.get(parent.branch) ?? new Set();
      if (route.has(parent.slot)) break;
      routes.set(parent.branch, route.add(parent.slot));
    }
  }
  const enter = (branch: Branch<T>) => {
    const own = members.get(branch) ?? new RangeSet();
    const onward = routes.get(branch);
    const slots = onward ? own.union(RangeSet.of([...onward])) : own;
    return { branch, own, onward, rest: inSortedOrder(branch, slots).values() };
  };
  const places: TreePlace<T>[] = [];
  for (const stack = [enter(tree.root)]; stack.length > 0;) {
    const { branch, own, onward, rest } = stack.at(-1)!;
    const { value: slot, done } = rest.next();
    if (done) {
      stack.pop();
      continue;
    }
    const leadsOn = onward?.has(slot);
    if (!leadsOn || own.has(slot)) places.push({ branch, slot });
    if (leadsOn) stack.push(enter(branch.nodes.get(slot)!.children!));
  }
  return places;
}

function inSortedOrder<T>(branch: Branch<T>, slots: RangeSet): Int32Array {
  const { sorted } = branch;
  if (branch.store.isPaged) {
    const atHand = new Set([...branch.loadedSlots(), ...branch.nodes.keys()]);
    return Int32Array.from(atHand)
      .filter((slot) => slots.has(slot) && branch.isLoaded(slot))
      .sort();
  }
  const list = slots.toArray();
  for (let at = 0; at < list.length; at++) list[at] = sorted.positionOf(list[at]);
  const positions = ascending(list);
  for (let at = 0; at < list.length; at++) list[at] = sorted.at(positions[at]);
  return list;
}
