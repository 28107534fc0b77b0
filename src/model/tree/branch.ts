import { bisect } from '../../core/bisect.js';
import { IndexList } from '../../core/index-list.js';
import { runToEnd } from '../../core/job.js';
import { RangeSet } from '../../core/range-set.js';
import { SizeAxis } from '../../core/size-axis.js';
import type { Ordering } from '../../core/sort/order.js';
import { arrange, rearrange, refilter, type ArrangedSlots } from './arrangement.js';
import { TreeNode } from './node.js';
import { PagedStore } from './paged-store.js';
import { ArrayStore, type Store } from './store.js';
import type { Tree } from './tree.js';

/** Where an entry is, whether or not it has a node. */
export interface TreePlace<T> {
  readonly branch: Branch<T>;
  readonly slot: number;
}

export function isSamePlace<T>(a: TreePlace<T>, b: TreePlace<T>): boolean {
  return a.slot === b.slot && a.branch === b.branch;
}

/** Yes-or-no facts about entries, kept as ranges of slots so that they need no node. */
export type Mark =
  'hidden' | 'unselectable' | 'disabled' | 'checkable' | 'radio' | 'checked' | 'mixed';

/** Some entries of a list in its order, and their ascending positions. */
interface Gaps {
  slots: Int32Array;
  positions: Int32Array;
}

/** Where some entries stood in the lists of their branch. */
export interface SlotPlacement<T> {
  readonly slots: readonly number[];
  readonly records: readonly (T | undefined)[];
  readonly given: Gaps;
  /** Positions hold only for the very list that they were read from. */
  readonly byList: WeakMap<IndexList, Gaps>;
}

// Most branches are of leaves only, and share these until they need their own.
const NONE = new RangeSet();
const NO_NODES: ReadonlyMap<never, never> = new Map<never, never>();
const NOBODY: ReadonlySet<never> = new Set<never>();

function owned<Member>(set: ReadonlySet<Member>): Set<Member> {
  return set === NOBODY ? new Set() : (set as Set<Member>);
}

/** With more changed entries or children than this, starting afresh is quicker than patching. */
const PATCH_LIMIT = 2000;

/**
 * The children of one parent.
 *
 * An entry's *slot* is its fixed index in the store; its *position* is its index in a list of slots.
 * `sorted`, `shown` and the row arithmetic are only current after `Tree.resolve`.
 */
export class Branch<T> {
  nodes: ReadonlyMap<number, TreeNode<T>> = NO_NODES;
  /** In the order given. */
  natural!: IndexList;
  /** The same object as `natural` unless there is a sort. */
  sorted!: IndexList;
  /** The same object as `sorted` unless something is hidden or filtered out. */
  shown!: IndexList;
  /** Rows taken by each shown position, open descendants included. Null if each takes one. */
  spans: SizeAxis | null = null;
  depth = 0;
  /** False below a disabled entry. */
  enabled = true;
  /** Whether a constructed item has been here. */
  holdsItems = false;
  /** Whether its entries are the headings of groups. */
  holdsHeadings = false;
  /** Whether some item here overrides `compare`. */
  comparesItems = false;
  /** A sort for this branch alone, until the view is next sorted. */
  ownOrdering: ((branch: Branch<T>) => Ordering) | null = null;
  /** Whether every entry that has children has its branch. */
  explored = false;
  dirty = false;
  /** The nodes here that have a branch of their own. */
  parents: ReadonlySet<TreeNode<T>> = NOBODY;
  /** The nodes whose branch is dirty, or which were opened or closed. */
  changed: ReadonlySet<TreeNode<T>> = NOBODY;
  #live: RangeSet | undefined;
  #marks: Partial<Record<Mark, RangeSet>> | undefined;
  #misplaced: Set<number> | 'all' | null = null;
  /** Entries to test against the filter again, without sorting them. */
  #retested: Set<number> | null = null;
  /** By slot: 1 for an entry that stands in `sorted` where its values would not put it. */
  #astray: Uint8Array | null = null;
  #spansStale = false;

  constructor(
    public tree: Tree<T>,
    public parent: TreeNode<T> | null,
    readonly store: Store<T>,
  ) {
    this.#cover();
  }

  /** The slots that are in use. Endless while a source's total is unknown. */
  get live(): RangeSet {
    return (this.#live ??= new RangeSet(0, this.natural.length));
  }

  /** Whether it holds the records of a group, rather than further groups. */
  get isGroup(): boolean {
    return this.parent?.kind === 'heading' && !this.holdsHeadings;
  }

  get isSorted(): boolean {
    return this.sorted !== this.natural;
  }

  get hasStrays(): boolean {
    return this.#astray !== null;
  }

  get rowCount(): number {
    return this.spans?.total ?? this.shown.length;
  }

  /** A node outlives its page in a source's cache, so it may know a record that the store does not. */
  record(slot: number): T | undefined {
    return this.store.hold(slot) ?? this.nodes.get(slot)?.record;
  }

  /** Like `record`, for a pass over many, which is to leave nothing behind. */
  glance(slot: number): T | undefined {
    return this.store.at(slot) ?? this.nodes.get(slot)?.record;
  }

  isLoaded(slot: number): boolean {
    return this.store.isLoaded(slot) || this.nodes.get(slot)?.record !== undefined;
  }

  /** The slots in use whose record is at hand, ascending. */
  loadedSlots(): Iterable<number> {
    return this.store instanceof PagedStore ? this.store.loadedSlots() : this.live.toArray();
  }

  /** The records at hand, in the order given. While nothing has changed, that is the caller's own array. */
  records(): readonly T[] {
    const { store, natural } = this;
    const given = store instanceof ArrayStore && natural.isIdentity && store.asGiven();
    if (given) return given;
    const records: T[] = [];
    for (const slot of store.isPaged ? this.loadedSlots() : natural.slice()) {
      const record = store.at(slot);
      if (record !== undefined) records.push(record);
    }
    return records;
  }

  /** The slot that follows one in the order given, or -1. After -1 comes the first. */
  slotAfter(slot: number): number {
    const next = this.natural.positionOf(slot) + 1;
    return next < this.natural.length ? this.natural.at(next) : -1;
  }

  node(slot: number): TreeNode<T> {
    return this.nodes.get(slot) ?? this.attach(new TreeNode('record', this.store.hold(slot)), slot);
  }

  /** The entry's node, or one that is not kept. Painting uses this, so scrolling leaves nothing behind. */
  peek(slot: number): TreeNode<T> {
    let node = this.nodes.get(slot);
    if (!node) {
      node = new TreeNode('record', this.store.at(slot));
      node.branch = this;
      node.slot = slot;
    }
    return node;
  }

  attach(node: TreeNode<T>, slot: number): TreeNode<T> {
    node.branch = this;
    node.slot = slot;
    this.nodes = this.#ownNodes().set(slot, node);
    if (node.children) this.noteParent(node);
    this.holdsItems ||= node.kind === 'item';
    this.comparesItems ||= node.comparesItself;
    return node;
  }

  noteParent(node: TreeNode<T>): void {
    this.parents = owned(this.parents).add(node);
  }

  noteChanged(node: TreeNode<T>): void {
    this.changed = owned(this.changed).add(node);
  }

  detach(node: TreeNode<T>): void {
    this.#ownNodes().delete(node.slot);
    owned(this.parents).delete(node);
    owned(this.changed).delete(node);
    this.#spansStale = true;
  }

  /** Do not change the result; use `mark` or `setMarks`. */
  marks(mark: Mark): RangeSet {
    return this.#marks?.[mark] ?? NONE;
  }

  setMarks(mark: Mark, slots: RangeSet): void {
    (this.#marks ??= {})[mark] = slots;
  }

  mark(mark: Mark, slot: number, present: boolean): boolean {
    if (!present && !this.#marks?.[mark]) return false;
    return ((this.#marks ??= {})[mark] ??= new RangeSet()).toggle(slot, present);
  }

  marksAt(slot: number): Mark[] {
    return this.#usedMarks().filter((mark) => this.marks(mark).has(slot));
  }

  /**
   * Adds entries before a slot, or last, and returns the first of their consecutive slots.
   * With `staysPut` they stand there under a sort too.
   */
  add(records: readonly (T | undefined)[], before = -1, staysPut = false): number {
    const first = this.store.length;
    const slots =
      records.length === 1 ? [first] : new IndexList(first + records.length).slice(first);
    const insertInto = (list: IndexList) => {
      const position = before < 0 ? list.length : list.positionOf(before);
      list.insert(slots, () => position);
    };
    for (let nth = 0; nth < records.length; nth++) this.store.replace(first + nth, records[nth]);
    this.live.set(first, first + records.length, true);
    insertInto(this.natural);
    if (staysPut && this.isSorted) insertInto(this.sorted);
    this.#joined(slots, staysPut);
    return first;
  }

  /** Moves the last `count` entries of the order given to where `rankOf`, by which the others ascend, has them. */
  fileLast(count: number, rankOf: (slot: number) => number): void {
    const { natural } = this;
    const slots = natural.slice(natural.length - count).sort((a, b) => rankOf(a) - rankOf(b));
    natural.remove(slots);
    const positionOf = (slot: number) =>
      bisect(0, natural.length, (at) => rankOf(natural.at(at)) > rankOf(slot));
    let least = 0;
    const positions = slots.map((slot) => (least = Math.max(least, positionOf(slot))));
    natural.insert(slots, (nth) => positions[nth]);
    for (const slot of slots) this.misplace(slot);
    this.#spansStale = true;
  }

  /** Notes where some entries stand, so that `revive` can put them back after a `drop`. */
  placementOf(slots: readonly number[]): SlotPlacement<T> {
    const gapsIn = (list: IndexList) => {
      const positions = Int32Array.from(slots, (slot) => list.positionOf(slot)).sort();
      return { slots: positions.map((position) => list.at(position)), positions };
    };
    const given = gapsIn(this.natural);
    const byList = new WeakMap([[this.natural, given]]);
    if (this.isSorted) byList.set(this.sorted, gapsIn(this.sorted));
    return { slots, records: slots.map((slot) => this.store.at(slot)), given, byList };
  }

  /** Gives dropped entries their slots back. If the branch was sorted anew, they are sorted in. */
  revive({ slots, records, given, byList }: SlotPlacement<T>): void {
    const fill = (list: IndexList, { slots: inOrder, positions }: Gaps) => {
      const { length } = list;
      list.insert(inOrder, (nth) => Math.min(positions[nth] - nth, length));
    };
    slots.forEach((slot, nth) => this.store.replace(slot, records[nth]));
    this.#live = this.live.union(RangeSet.of(slots));
    fill(this.natural, byList.get(this.natural) ?? given);
    const inSorted = byList.get(this.sorted);
    if (inSorted && this.isSorted) fill(this.sorted, inSorted);
    this.#joined(slots, inSorted !== undefined || !this.isSorted);
  }

  /** Moves an entry to a position in the sorted order, whatever its values. */
  shift(slot: number, position: number): void {
    const { sorted } = this;
    sorted.remove([slot]);
    const target = Math.min(position, sorted.length);
    sorted.insert([slot], () => target);
    this.leaveInPlace(slot);
    this.retest(slot);
    this.#spansStale = true;
  }

  /** Exchanges two entries in the sorted order, whatever their values. */
  swap(a: number, b: number): void {
    const { sorted, shown } = this;
    sorted.swap(a, b);
    const areShown = shown.positionOf(a) >= 0 && shown.positionOf(b) >= 0;
    if (shown !== sorted && areShown) shown.swap(a, b);
    for (const slot of [a, b]) {
      this.leaveInPlace(slot);
      if (!areShown) this.retest(slot);
    }
    this.#spansStale = true;
  }

  /** Makes the sorted order the order given. */
  freezeOrder(): void {
    this.natural = this.sorted;
    this.#astray = null;
  }

  drop(slots: readonly number[]): void {
    this.#live = this.live.without(RangeSet.of(slots));
    for (const list of new Set([this.natural, this.sorted, this.shown])) list.remove(slots);
    this.#restrictMarks();
    for (const slot of slots) {
      const node = this.nodes.get(slot);
      if (node) this.detach(node);
      this.store.replace(slot, undefined);
      if (this.#misplaced !== 'all') this.#misplaced?.delete(slot);
      this.#retested?.delete(slot);
    }
    this.#spansStale = true;
  }

  /** Follows a paged store whose length has changed. */
  resized(): void {
    this.#cover();
    this.#restrictMarks();
    this.#spansStale = true;
  }

  /** Notes that an entry may now sort or filter differently. Without a slot: that any may. */
  misplace(slot?: number): void {
    if (this.store.isPaged || this.#misplaced === 'all') return;
    if (slot === undefined) {
      this.#misplaced = 'all';
    } else if (this.shown !== this.natural || !this.marks('hidden').isEmpty) {
      const { size } = (this.#misplaced = (this.#misplaced ?? new Set<number>()).add(slot));
      if (size > PATCH_LIMIT && size * 16 > this.natural.length) this.#misplaced = 'all';
    }
  }

  /** Notes that an entry may now filter differently, and is to keep its place in the order. */
  retest(slot: number): void {
    if (this.shown !== this.sorted) (this.#retested ??= new Set()).add(slot);
  }

  /** Notes that an entry's values may no longer fit its place, so that others are not sorted by it. */
  leaveInPlace(slot: number): void {
    if (!this.isSorted) return;
    if (slot >= (this.#astray?.length ?? 0)) {
      const grown = new Uint8Array(2 * this.store.length);
      grown.set(this.#astray ?? []);
      this.#astray = grown;
    }
    this.#astray![slot] = 1;
  }

  isAstray(slot: number): boolean {
    return this.#astray?.[slot] === 1;
  }

  adopt({ sorted, shown }: ArrangedSlots): void {
    if (sorted !== this.sorted) this.#astray = null;
    this.sorted = sorted;
    this.shown = shown;
    this.#misplaced = null;
    this.#spansStale = true;
  }

  /** Catches up with all changes. The branches below must be resolved already. */
  resolve(): void {
    const { criteria } = this.tree;
    // Under a filter, an entry is shown for the sake of its descendants.
    for (const { slot } of criteria.filter ? this.changed : []) {
      if (this.holdsHeadings || this.isAstray(slot)) this.retest(slot);
      else this.misplace(slot);
    }
    const [misplaced, retested] = [this.#misplaced, this.#retested];
    this.#retested = null;
    if (misplaced === 'all') {
      this.adopt(runToEnd(arrange(this, criteria)));
    } else {
      if (retested) this.adopt(refilter(this, criteria, retested));
      if (misplaced) this.#sortIn([...misplaced]);
    }

    const { spans } = this;
    if (this.#spansStale || !spans || this.changed.size * 8 > this.parents.size) this.#countRows();
    else
      for (const node of this.changed) spans.resize(this.shown.positionOf(node.slot), spanOf(node));
    this.changed = NOBODY;
    this.dirty = false;
  }

  #sortIn(slots: number[]): void {
    for (const slot of slots) if (this.isAstray(slot)) this.#astray![slot] = 0;
    this.adopt(rearrange(this, this.tree.criteria, slots));
  }

  #joined(slots: Iterable<number>, staysPut: boolean): void {
    this.explored = false;
    this.#spansStale = true;
    for (const slot of slots) {
      if (staysPut) {
        this.leaveInPlace(slot);
        this.retest(slot);
      } else {
        this.misplace(slot);
      }
    }
  }

  #ownNodes(): Map<number, TreeNode<T>> {
    return this.nodes === NO_NODES ? new Map() : (this.nodes as Map<number, TreeNode<T>>);
  }

  #countRows(): void {
    const exceptions: [number, number][] = [];
    for (const node of this.parents) {
      const span = spanOf(node);
      const position = span === null ? -1 : this.shown.positionOf(node.slot);
      if (position >= 0) exceptions.push([position, span!]);
    }
    this.spans = exceptions.length > 0 ? new SizeAxis(1) : null;
    this.spans?.reset(
      this.shown.length,
      exceptions.sort((a, b) => a[0] - b[0]),
    );
    this.#spansStale = false;
  }

  #cover(): void {
    const { length, isComplete } = this.store;
    this.#live = isComplete ? undefined : new RangeSet(0, Infinity);
    this.natural = this.sorted = this.shown = new IndexList(length);
  }

  #usedMarks(): Mark[] {
    return Object.keys(this.#marks ?? {}) as Mark[];
  }

  #restrictMarks(): void {
    for (const mark of this.#usedMarks())
      this.setMarks(mark, this.marks(mark).intersection(this.live));
  }
}

function spanOf<T>({ open, children }: TreeNode<T>): number | null {
  return open && children?.rowCount ? 1 + children.rowCount : null;
}
