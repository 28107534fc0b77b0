import type { Branch, TreePlace } from './tree/branch.js';
import type { Tree } from './tree/tree.js';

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
  #hinted: Branch<T>[] = [];
  #numbers = new WeakMap<Branch<T>, number>();
  /** For records below the top level: the branch in which each id was, when this was built. */
  #homes: Map<unknown, Branch<T>> | null = null;
  #staleHints = 0;

  constructor(tree: Tree<T>) {
    this.#tree = tree;
  }

  /** Call when ids may have changed, or slots were given back. */
  reset(): void {
    this.#indexes = new WeakMap();
  }

  /** Call when the tree has new contents. */
  forgetBranches(): void {
    this.#hinted = [];
    this.#numbers = new WeakMap();
    this.#homes = null;
    this.#staleHints = 0;
  }

  hintFor({ branch, slot }: TreePlace<T>): number {
    if (!branch.parent) return slot;
    if (!this.#numbers.has(branch)) this.#numbers.set(branch, this.#hinted.push(branch));
    return this.#numbers.get(branch)! * BRANCH_STEP + slot;
  }

  /** Constant time while the hint holds. Null for a record that has gone, or is not loaded. */
  locate({ record, hint }: RecordRef<T>): TreePlace<T> | null {
    const tree = this.#tree;
    const id = tree.idOf(record);
    const branch =
      hint < BRANCH_STEP ? tree.root : this.#hinted[Math.floor(hint / BRANCH_STEP) - 1];
    const slot = hint < BRANCH_STEP ? hint : hint % BRANCH_STEP;
    if (branch?.tree === tree && tree.idOf(branch.record(slot)) === id) return { branch, slot };
    return this.#findAtHome(id) ?? this.find([id])[0] ?? null;
  }

  /** The first place of each of the ids that is in the tree; with `everywhere`, every place. */
  find(ids: Iterable<unknown>, everywhere = false): TreePlace<T>[] {
    const wanted = new Set(ids);
    const places: TreePlace<T>[] = [];
    for (const branch of wanted.size > 0 ? this.#tree.branches(this.#tree.root, true) : []) {
      for (const [id, slot] of this.#search(branch, wanted)) {
        places.push({ branch, slot });
        if (!everywhere) wanted.delete(id);
      }
      if (wanted.size === 0) break;
    }
    return places;
  }

  /** Spares an undo of many cells a search through every branch for each of them. */
  #findAtHome(id: unknown): TreePlace<T> | null {
    const tree = this.#tree;
    if (!tree.isNested || ++this.#staleHints <= SCANS_BEFORE_INDEXING) return null;
    if (!this.#homes) {
      this.#homes = new Map();
      for (const branch of tree.explore(tree.root).slice(1).reverse()) {
        for (const slot of branch.loadedSlots())
          this.#homes.set(tree.idOf(branch.record(slot)), branch);
      }
    }
    const branch = this.#homes.get(id);
    const slot = branch?.tree === tree ? this.#search(branch, new Set([id])).get(id) : undefined;
    return slot === undefined ? null : { branch: branch!, slot };
  }

  #search(branch: Branch<T>, wanted: Set<unknown>): Map<unknown, number> {
    const idAt = (slot: number) => this.#tree.idOf(branch.record(slot));
    const found = new Map<unknown, number>();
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
      index.slots.set(idAt(index.indexed), index.indexed);
    }
    for (const id of wanted) {
      const slot = index.slots.get(id);
      if (slot !== undefined && branch.live.has(slot) && idAt(slot) === id) found.set(id, slot);
      else index.slots.delete(id);
    }
    return found;
  }
}
