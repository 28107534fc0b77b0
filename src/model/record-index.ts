import type { Branch, Place } from './tree/branch.js';
import type { Tree } from './tree/tree.js';

/** A branch is scanned this often before it gets an index. */
const SCANS_BEFORE_INDEXING = 4;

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

  constructor(tree: Tree<T>) {
    this.#tree = tree;
  }

  reset(): void {
    this.#indexes = new WeakMap();
  }

  /** The first place of each of the ids that is in the tree; with `everywhere`, every place. */
  find(ids: Iterable<unknown>, everywhere = false): Place<T>[] {
    const wanted = new Set(ids);
    const places: Place<T>[] = [];
    for (const branch of wanted.size > 0 ? this.#tree.branches(this.#tree.root, true) : []) {
      for (const [id, slot] of this.#search(branch, wanted)) {
        places.push({ branch, slot });
        if (!everywhere) wanted.delete(id);
      }
      if (wanted.size === 0) break;
    }
    return places;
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
