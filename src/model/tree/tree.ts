import { Emitter, type NoDetail } from '../../core/emitter.js';
import { runToEnd } from '../../core/job.js';
import { report } from '../../core/report.js';
import type { Loader } from '../loader.js';
import { arrange, type Criteria } from './arrangement.js';
import { Arranger } from './arranger.js';
import { Branch, type TreePlace } from './branch.js';
import type { TreeNode } from './node.js';
import { Pages } from './pages.js';
import {
  announcedChildren,
  ArrayStore,
  CHILDREN_KEY,
  inlineChildren,
  type Store,
} from './store.js';

/**
 * - `edit`: entries are added, removed, moved or changed. Most rows keep their neighbours.
 * - `fold`: a branch opens or closes, or the page turns.
 * - `reorder`: a sort or a filter, after which any row may be anywhere.
 */
export type ChangeKind = 'edit' | 'fold' | 'reorder';

export interface TreeEvents<T> {
  /** Before the first change since the last `resolve`, while the rows can still be read. */
  willChange: { kind: ChangeKind };
  /** Before a provisional order gives way to a better one. */
  willCorrect: NoDetail;
  /** A sort or filter has been applied in full. */
  arranged: NoDetail;
  /** Another page, or size of page, was chosen. */
  pageTurned: NoDetail;
  /** A record's children got their branch. */
  childrenCreated: { branch: Branch<T> };
  /** Entries are about to leave the tree, with all that is below them. */
  removing: {
    branch: Branch<T>;
    slots: readonly number[];
    isLeaving: (place: TreePlace<T>) => boolean;
  };
  /** An entry moved within the tree. */
  moved: { from: TreePlace<T>; to: TreePlace<T> };
  /** Slots were added to a branch. A constructed item is not in its slot yet. */
  added: { branch: Branch<T>; start: number; end: number; moved?: boolean };
  /** Entries have left a branch, or moved to it. For bookkeeping only. */
  membersChanged: { branch: Branch<T> };
  /** Follows `membersChanged` once all is consistent again, so application code may be called. */
  edited: { branch: Branch<T> };
}

type Ids = Pick<ReadonlySet<unknown>, 'has' | 'size'>;

/**
 * Yields the branches that are likely to hold records with some ids. `versions` are records that
 * have or had those ids. Returns whether no other branch held one when the contents were put in.
 */
export type Finder<T> = (ids: Ids, versions: Iterable<T>) => Generator<Branch<T>, boolean>;

/** Down to this depth, looking at the ancestors is quicker than keeping a set of records. */
const ALWAYS_CLIMBED = 32;
const NO_CRITERIA = { ordering: null, filter: null };

/**
 * The one model behind records, constructed items and sources: a root branch and those below it.
 * Changes only mark branches dirty; `resolve` catches up. Nothing recurses, so depth has no limit.
 */
export class Tree<T> {
  readonly events = new Emitter<TreeEvents<T>>();
  readonly pages: Pages<T> = new Pages(this);
  root: Branch<T>;
  criteria: Criteria<T> = NO_CRITERIA;
  loader: Loader<T> | null = null;
  /** Present while the records are grouped, and so slow to go through in the order of the branches. */
  finder: Finder<T> | null = null;
  idKey = 'id';
  /** The ids that several records are known to have, each with the first of those. */
  readonly sharedIds = new Map<unknown, T>();
  /** Counts the times that the rows have changed. */
  version = 0;
  /** Counts the changes other than opening and closing, for what is worked out from the records. */
  edits = 0;
  /** Whether any entry has been seen to have children. */
  isNested = false;
  childrenKey = CHILDREN_KEY;
  /** Present if the records are flat and name their parents: the children, by parent id. */
  childrenById: Map<unknown, readonly T[]> | null = null;
  /** Set by a view that shows no hierarchy: the records' children are then just a property. */
  isFlat = false;
  #arranger?: Arranger<T>;
  #originals?: WeakMap<object, object>;
  #expandedRecords?: WeakSet<object>;
  #resolving = false;
  #faults: Error[] | null = null;

  /** An orphan tree holds entries that were taken out of their `owner`. */
  constructor(
    readonly owner: unknown = null,
    readonly isOrphan = false,
  ) {
    this.root = new Branch<T>(this, null, new ArrayStore());
  }

  get arranger(): Arranger<T> {
    return (this.#arranger ??= new Arranger(this));
  }

  get isResolving(): boolean {
    return this.#resolving;
  }

  /** What tells one record from another: its id, or failing an id of its own, the record itself. */
  idOf(record: T | undefined): unknown {
    const id = this.statedIdOf(record);
    if (id !== null && !(this.sharedIds.size > 0 && this.sharedIds.has(id))) return id;
    return this.#originals?.get(record as object) ?? record;
  }

  /** What a record has at the id key, which others may have too. Null if that is nothing. */
  statedIdOf(record: T | undefined): unknown {
    return (record as Record<string, unknown> | null | undefined)?.[this.idKey] ?? null;
  }

  /** Has a copy count as the same record, even if there is no id to tell that by. */
  linkCopy(record: T, copy: T): void {
    const id = this.idOf(record);
    if (typeof id === 'object' && typeof copy === 'object' && id && copy)
      (this.#originals ??= new WeakMap()).set(copy, id);
  }

  /** What tells the parent of a branch from other parents, also in new contents. */
  parentIdOf({ parent }: Branch<T>): unknown {
    return parent?.heading ? parent : this.idOf(parent?.record);
  }

  /** The children that a record has in memory, or null if it has no array for them. */
  childrenIn(record: T | undefined): readonly T[] | null {
    if (this.childrenById) return this.childrenById.get(this.statedIdOf(record)) ?? null;
    return inlineChildren(record, this.childrenKey);
  }

  /** An empty tree for entries that leave this one, which reads records as this one does. */
  createOrphanage(): Tree<T> {
    const { idKey, childrenKey, childrenById } = this;
    return Object.assign(new Tree<T>(this.owner, true), { idKey, childrenKey, childrenById });
  }

  /** Every change to a branch goes through here. */
  change(branch: Branch<T>, mutate: () => void, kind: ChangeKind = 'edit'): void {
    if (kind === 'edit') this.#arranger?.makeWay();
    if (!this.root.dirty) this.events.emit('willChange', { kind });
    if (kind !== 'fold') this.edits++;
    mutate();
    for (let at: Branch<T> | undefined = branch; at && !at.dirty; at = at.parent?.branch) {
      at.dirty = true;
      at.parent?.branch.noteChanged(at.parent);
    }
  }

  /** Brings the rows up to date, as they are shown: a sort that is still under way is left running. */
  resolve(): void {
    // Sorting calls application code, which may ask about the tree.
    if (!this.root.dirty || this.#resolving) return;
    this.#resolving = true;
    try {
      const dirty = [this.root];
      for (const branch of dirty) {
        for (const { children } of branch.changed) if (children?.dirty) dirty.push(children);
      }
      for (const branch of dirty.reverse()) branch.resolve();
    } finally {
      this.#resolving = false;
      this.version++;
    }
  }

  /** Like `resolve`, but first completes a sort or filter that is under way. */
  settle(): void {
    this.#arranger?.finish();
    this.resolve();
  }

  /** Starts again with another store. The old entries move to a tree of no view, so their items stay usable. */
  replaceRoot(store: Store<T>): void {
    this.#arranger?.cancel();
    const orphanage = this.createOrphanage();
    orphanage.root = this.root;

    for (const branch of this.branches(this.root)) branch.tree = orphanage;
    this.#expandedRecords = undefined;
    this.edits++;
    this.finder = null;
    this.isNested = false;
    const root = (this.root = new Branch<T>(this, null, store));
    root.dirty = true;
    root.misplace();
  }

  hasChildren({ branch, slot }: TreePlace<T>): boolean {
    const children = branch.nodes.get(slot)?.children;
    return children ? children.natural.length > 0 : this.recordHasChildren(branch.glance(slot));
  }

  recordHasChildren(record: T | undefined): boolean {
    if (this.isFlat) return false;
    const inline = this.childrenIn(record);
    return inline
      ? inline.length > 0
      : this.loader !== null && announcedChildren(record, this.childrenKey) !== 0;
  }

  /** The branch below an entry, which is made on first use: of `store`, or else from its record. */
  childrenOf(node: TreeNode<T>, store?: Store<T>, holdsHeadings = false): Branch<T> {
    if (node.children) return node.children;
    const branch = (node.children = new Branch(this, node, store ?? this.#storeBelow(node)));
    node.branch.noteParent(node);
    branch.depth = node.branch.depth + 1;
    branch.enabled = node.isEnabled;
    branch.holdsHeadings = holdsHeadings;
    // Headings have yet to be put in, so they cannot be sorted now.
    if (this.criteria.filter || holdsHeadings)
      this.change(branch, () => branch.misplace(), 'reorder');
    else if (this.criteria.ordering) branch.adopt(runToEnd(arrange(branch, this.criteria)));
    if (branch.natural.length > 0) {
      this.isNested = true;
      this.events.emit('childrenCreated', { branch });
    }
    return branch;
  }

  /**
   * A branch and those below it, parents first. With `explore`, branches that records have in
   * memory are made on the way; those of a source are not.
   */
  *branches(from: Branch<T>, explore = false): Generator<Branch<T>> {
    const queue = [from];
    for (const branch of queue) {
      yield branch;
      if (explore && !branch.explored && !this.isFlat) this.#explore(branch);
      if (branch.parents.size > 0) for (const { children } of branch.parents) queue.push(children!);
    }
  }

  /** Every branch, the likely ones first and perhaps twice. `isFresh` if nothing has changed in the contents. */
  *branchesFor(ids: Ids, versions: Iterable<T>, isFresh = false): Generator<Branch<T>> {
    const wereAll = this.finder && (yield* this.finder(ids, versions));
    if (!wereAll || !isFresh) yield* this.branches(this.root, true);
  }

  /** Makes every branch that the records below `from` have in memory. */
  explore(from: Branch<T>): Branch<T>[] {
    return [...this.branches(from, true)];
  }

  /** Whether an entry has children, or was told that it will have some. */
  isExpandable(place: TreePlace<T>): boolean {
    return place.branch.nodes.get(place.slot)?.expandable === true || this.hasChildren(place);
  }

  setOpen(node: TreeNode<T>, open: boolean): void {
    this.#arranger?.openedByFilter.delete(node);
    if (node.open === open) return;
    const fold = () => {
      if (open && this.hasChildren(node)) this.childrenOf(node);
      node.open = open;
      node.branch.noteChanged(node);
    };
    this.change(node.branch, fold, 'fold');
  }

  /**
   * Opens or closes everything at and below `top`, or in the whole tree. Of a source, it opens what
   * is loaded. Throws if a record is its own descendant.
   */
  setAllOpen(
    top: TreeNode<T> | null,
    open: boolean,
    setOne = (node: TreeNode<T>) => this.setOpen(node, open),
  ): void {
    const apply = (node: TreeNode<T>) => {
      if (!open || this.isExpandable(node)) setOne(node);
    };
    // The groups that are meant may still be in the making.
    if (!top) this.#arranger?.prelude.finish();
    this.strictly(() => {
      if (top) apply(top);
      const start = top ? top.children : this.root;
      for (const branch of start ? this.branches(start) : []) {
        if (open && !branch.explored) this.nodesForParents(branch);
        if (branch.nodes.size > 0) [...branch.nodes.values()].forEach(apply);
      }
    });
  }

  /** Notes that an entry's values have changed, so that it may sort or filter differently. */
  touch(place: TreePlace<T>): void {
    const { branch, slot } = place;
    if (!this.#arranger?.postpones(place)) this.change(branch, () => branch.misplace(slot));
  }

  /** Runs an action and then throws the first cycle that it met, which otherwise is only reported. */
  strictly(action: () => void): void {
    const outer = this.#faults;
    const faults: Error[] = (this.#faults = []);
    try {
      action();
    } finally {
      this.#faults = outer;
    }
    if (faults.length > 0) throw faults[0];
  }

  /** Gives a node to each entry of a branch whose record is at hand and has children. */
  nodesForParents(branch: Branch<T>): void {
    const { store, natural } = branch;
    const loaded = store.isPaged ? [...branch.loadedSlots()] : null;
    for (let at = 0, { length } = loaded ?? natural; at < length; at++) {
      const slot = loaded ? loaded[at] : natural.at(at);
      if (this.recordHasChildren(store.at(slot))) branch.node(slot);
    }
  }

  #explore(branch: Branch<T>): void {
    this.nodesForParents(branch);
    for (const node of branch.nodes.values())
      if (this.childrenIn(node.record)?.length) this.childrenOf(node);
    branch.explored = !branch.store.isPaged;
  }

  #storeBelow(node: TreeNode<T>): Store<T> {
    const inline = this.childrenIn(node.record);
    if (inline) return new ArrayStore(this.#closesCycle(node) ? [] : inline);
    const count = announcedChildren(node.record, this.childrenKey);
    return this.loader && count !== 0 ? this.loader.createStore(count) : new ArrayStore();
  }

  #closesCycle(node: TreeNode<T>): boolean {
    const record = node.record as object;
    const seen = (this.#expandedRecords ??= new WeakSet());
    // Only a record met before can be its own ancestor, so a deep tree is not climbed at every step.
    if (node.branch.depth > ALWAYS_CLIMBED && !seen.has(record)) {
      seen.add(record);
      return false;
    }
    let above = node.parent;
    while (above && above.record !== record) above = above.parent;
    if (!above) return false;
    const id = this.idOf(node.record);
    const which = id === record ? `a record at depth ${node.branch.depth}` : `record ${String(id)}`;
    const fault = new Error(`items has a cycle: ${which} is its own descendant`);
    if (this.#faults) this.#faults.push(fault);
    else report(fault);
    return true;
  }
}
