import type { Branch, TreePlace } from './tree/branch.js';
import { TreeNode } from './tree/node.js';
import type { Tree } from './tree/tree.js';
import { Twins } from './twins.js';

/** A branch is scanned this often before it gets an index. */
const SCANS_BEFORE_INDEXING = 4;

/** A hint is a slot, plus its branch's number times this. The root is number 0. */
const BRANCH_STEP = 2 ** 31;

/** A lasting reference to a record, which also finds the one that has taken its place. */
export interface RecordRef<T> {
  readonly record: T;
  /** Where it was last seen, as a number, since holding the branch would hold its old records. */
  readonly hint: number;
}

interface BranchIndex {
  scans: number;
  slots: Map<unknown, number>;
  /** Slots below this are in the map. Later ones are added when they are needed. */
  indexed: number;
}

/** Finds records by id. An index is only built for branches that are searched again and again. */
export class RecordIndex<T> {
  readonly #tree: Tree<T>;
  #indexes = new WeakMap<Branch<T>, BranchIndex>();
  #hinted: (Branch<T> | null)[] = [];
  /** By the id of their parent. A branch keeps its number in new contents. */
  readonly #numbers = new Map<unknown, number>();
  readonly #parentIds: unknown[] = [];
  /** For records below the top level: the branch in which each id was, when this was built. */
  #homes: Map<unknown, Branch<T>> | null = null;
  #staleHints = 0;
  #sharedCount = 0;
  /** By id: the record that an edit has made of it, where that has another id. */
  readonly #successors = new Map<unknown, T>();
  readonly twins: Twins<T>;

  constructor(tree: Tree<T>) {
    this.#tree = tree;
    this.twins = new Twins(tree);
  }

  /** Call when records have gone, or the id key is another. Twins may be alone now. */
  reviewTwins(): void {
    if (this.#tree.sharedIds.size === 0) return;
    this.twins.forget();
    this.reset();
    for (const branch of this.#tree.branches(this.#tree.root)) this.twins.lookIn(branch);
  }

  /** The application may put `next` in the place of a record, and references are then to follow. */
  expectSuccessor(record: T, next: T): void {
    const id = this.#tree.idOf(record);
    if (id !== this.#tree.idOf(next)) this.#successors.set(id, next);
  }

  /** Call when ids may have changed, or slots were given back. */
  reset(): void {
    this.#indexes = new WeakMap();
    this.#sharedCount = this.#tree.sharedIds.size;
  }

  /** Call when the tree has new contents. */
  forgetBranches(): void {
    this.#hinted = [];

    this.#homes = null;
    this.#staleHints = 0;
  }

  hintFor({ branch, slot }: TreePlace<T>): number {
    this.twins.lookIn(branch);
    if (!branch.parent) return slot;
    const parentId = this.#tree.parentIdOf(branch);
    if (!this.#numbers.has(parentId)) this.#numbers.set(parentId, this.#parentIds.push(parentId));
    const number = this.#numbers.get(parentId)!;
    this.#hinted[number] = branch;
    return number * BRANCH_STEP + slot;
  }

  /** Constant time while the hint holds. Null for a record that has gone, or is not loaded. */
  locate({ record, hint }: RecordRef<T>): TreePlace<T> | null {
    const tree = this.#tree;
    const id = tree.idOf(record);
    const branch =
      hint < BRANCH_STEP ? tree.root : this.#branchNumbered(Math.floor(hint / BRANCH_STEP));
    const slot = hint < BRANCH_STEP ? hint : hint % BRANCH_STEP;
    const idThere = branch ? tree.idOf(branch.record(slot)) : undefined;
    if (branch && idThere === id && id !== undefined) return { branch, slot };
    const nextId = this.#successors.has(id) ? tree.idOf(this.#successors.get(id)) : undefined;
    if (branch && idThere === nextId && nextId !== undefined) return { branch, slot };
    // Its own parent comes first, since a record under another may have the same id.
    const placeOf = (wanted: unknown) =>
      (tree.isNested && this.#findIn(branch, wanted)) || this.#findAnywhere(wanted, [record]);
    return placeOf(id) ?? (nextId === undefined ? null : placeOf(nextId));
  }

  /** The places of records, or of their ids. */
  placesOf(records: readonly unknown[]): TreePlace<T>[] {
    const { sharedIds } = this.#tree;
    const known = sharedIds.size;
    const places = this.find(
      records.map((record) => this.#tree.idOf(sharedIds.get(record) ?? (record as T))),
      false,
      records.filter((record) => typeof record === 'object') as T[],
    );
    this.twins.lookFor(records, places);
    // The search has come upon twins, which makes the ids that it went by useless.
    return sharedIds.size > known ? this.placesOf(records) : places;
  }

  /** The first place of each of the ids that is in the tree; with `everywhere`, every place. */
  find(ids: Iterable<unknown>, everywhere = false, versions: Iterable<T> = []): TreePlace<T>[] {
    const tree = this.#tree;
    const wanted = new Set(ids);
    const places: TreePlace<T>[] = [];
    const branches = everywhere
      ? tree.branches(tree.root, true)
      : tree.branchesFor(wanted, versions);
    for (const branch of wanted.size > 0 ? branches : []) {
      if (branch.holdsHeadings) continue;
      for (const [id, slot] of this.#search(branch, wanted)) {
        places.push({ branch, slot });
        branch.store.hold(slot);
        if (!everywhere) wanted.delete(id);
      }
      if (wanted.size === 0) break;
    }
    return places;
  }

  #branchNumbered(number: number): Branch<T> | null {
    const tree = this.#tree;
    if (this.#hinted[number] === undefined) {
      const parentId = this.#parentIds[number - 1];
      const parent =
        parentId instanceof TreeNode
          ? (parentId as TreeNode<T>)
          : (this.#findIn(tree.root, parentId) ?? this.#findAnywhere(parentId));
      const hasBranch = parent?.branch.tree === tree && tree.hasChildren(parent);
      this.#hinted[number] = hasBranch ? tree.childrenOf(parent.branch.node(parent.slot)) : null;
    }
    const branch = this.#hinted[number];
    return branch?.tree === tree ? branch : null;
  }

  #findIn(branch: Branch<T> | null | undefined, id: unknown): TreePlace<T> | null {
    const slot =
      branch?.tree === this.#tree ? this.#search(branch, new Set([id])).get(id) : undefined;
    return slot === undefined ? null : { branch: branch!, slot };
  }

  #findAnywhere(id: unknown, versions: T[] = []): TreePlace<T> | null {
    for (const branch of this.#tree.finder?.(new Set(), versions) ?? []) {
      const place = this.#findIn(branch, id);
      if (place) return place;
    }
    return this.#findAtHome(id) ?? this.find([id])[0] ?? null;
  }

  /** Spares an undo of many cells a search through every branch for each of them. */
  #findAtHome(id: unknown): TreePlace<T> | null {
    const tree = this.#tree;
    if (!tree.isNested || ++this.#staleHints <= SCANS_BEFORE_INDEXING) return null;
    if (!this.#homes) {
      this.#homes = new Map();
      for (const branch of tree.explore(tree.root).slice(1).reverse()) {
        for (const slot of branch.loadedSlots())
          this.#homes.set(tree.idOf(branch.glance(slot)), branch);
      }
    }
    return this.#findIn(this.#homes.get(id), id);
  }

  #search(branch: Branch<T>, wanted: Set<unknown>): Map<unknown, number> {
    const idAt = (slot: number) => this.#tree.idOf(branch.glance(slot));
    const found = new Map<unknown, number>();
    this.twins.lookIn(branch);
    // What was indexed under an id that has since proved shared would not be found.
    if (this.#sharedCount !== this.#tree.sharedIds.size) this.reset();
    const index = this.#indexes.get(branch) ?? { scans: 0, slots: new Map(), indexed: 0 };
    this.#indexes.set(branch, index);
    const isSmall = branch.natural.length <= wanted.size;
    if (branch.store.isPaged || isSmall || ++index.scans <= SCANS_BEFORE_INDEXING) {
      for (const slot of branch.loadedSlots()) {
        const id = idAt(slot);
        if (wanted.has(id) && !found.has(id) && found.set(id, slot).size === wanted.size) break;
      }
      return found;
    }
    for (; index.indexed < branch.store.length; index.indexed++) {
      const slot = index.indexed;
      const earlier = index.slots.get(idAt(slot));
      if (earlier !== undefined && this.twins.compare(branch.record(earlier), branch.record(slot)))
        index.slots.set(idAt(earlier), earlier);
      index.slots.set(idAt(slot), slot);
    }
    this.#sharedCount = this.#tree.sharedIds.size;
    for (const id of wanted) {
      const slot = index.slots.get(id);
      if (slot !== undefined && branch.live.has(slot) && idAt(slot) === id) found.set(id, slot);
      else index.slots.delete(id);
    }
    return found;
  }
}
