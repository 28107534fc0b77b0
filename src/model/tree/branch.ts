import { IndexList } from '../../core/index-list.js';
import { runToEnd } from '../../core/job.js';
import { RangeSet } from '../../core/range-set.js';
import { SizeAxis } from '../../core/size-axis.js';
import type { Ordering } from '../../core/sort/order.js';
import { arrange, rearrange, type Arrangement } from './arrangement.js';
import { TreeNode } from './node.js';
import { PagedStore } from './paged-store.js';
import { ArrayStore, type Store } from './store.js';
import type { Tree } from './tree.js';

/** Where an entry is, whether or not it has a node. */
export interface Place<T> {
  readonly branch: Branch<T>;
  readonly slot: number;
}

/** Yes-or-no facts about entries, kept as ranges of slots so that they need no node. */
export type Mark =
  'hidden' | 'unselectable' | 'disabled' | 'checkable' | 'radio' | 'checked' | 'mixed';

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

  get rowCount(): number {
    return this.spans?.total ?? this.shown.length;
  }

  /** A node outlives its page in a source's cache, so it may know a record that the store does not. */
  record(slot: number): T | undefined {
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
    return this.nodes.get(slot) ?? this.attach(new TreeNode(true, this.store.at(slot)), slot);
  }

  /** The entry's node, or a passing stand-in. Painting uses this, so scrolling leaves nothing behind. */
  peek(slot: number): TreeNode<T> {
    let node = this.nodes.get(slot);
    if (!node) {
      node = new TreeNode(true, this.store.at(slot));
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

  /** Adds entries before a slot, or last, and returns the first of their consecutive slots. */
  add(records: readonly (T | undefined)[], before = -1): number {
    const first = this.store.length;
    const slots =
      records.length === 1 ? [first] : new IndexList(first + records.length).slice(first);
    const position = before < 0 ? this.natural.length : this.natural.positionOf(before);
    for (let nth = 0; nth < records.length; nth++) this.store.replace(first + nth, records[nth]);
    this.live.set(first, first + records.length, true);
    this.natural.insert(slots, () => position);
    this.explored = false;
    this.#spansStale = true;
    for (const slot of slots) this.misplace(slot);
    return first;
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

  adopt({ sorted, shown }: Arrangement): void {
    this.sorted = sorted;
    this.shown = shown;
    this.#misplaced = null;
    this.#spansStale = true;
  }

  /** Catches up with all changes. The branches below must be resolved already. */
  resolve(): void {
    const { criteria } = this.tree;
    // Under a filter, an entry is shown for the sake of its descendants.
    if (criteria.filter) for (const node of this.changed) this.misplace(node.slot);
    const misplaced = this.#misplaced;
    if (misplaced === 'all') this.adopt(runToEnd(arrange(this, criteria)));
    else if (misplaced) this.adopt(rearrange(this, criteria, [...misplaced]));

    const { spans } = this;
    if (this.#spansStale || !spans || this.changed.size * 8 > this.parents.size) this.#countRows();
    else
      for (const node of this.changed) spans.resize(this.shown.positionOf(node.slot), spanOf(node));
    this.changed = NOBODY;
    this.dirty = false;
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
