import { isSamePlace, type Branch, type Mark, type TreePlace } from './tree/branch.js';
import type { TreeNode } from './tree/node.js';
import { inherit } from './tree/structure.js';
import type { Tree } from './tree/tree.js';

/** The marks that travel with a node. Check marks have rules of their own, so they are flags. */
const CARRIED_MARKS: readonly Mark[] = ['hidden', 'unselectable', 'disabled'];

const FEW = 200;
const LONG_BRANCH = 5000;

/** Stands for one kind of state, such as being selected or checked. */
export interface Flag<T> {
  /** Gives that state to an entry of the new contents. */
  restore(place: TreePlace<T>): void;
}

interface Remembered<T> {
  record: T;
  parentId: unknown;
  node: TreeNode<T> | undefined;
  marks: Mark[];
  flags: Flag<T>[];
  /** Where it was, if at the top level. */
  topSlot?: number;
  /** The best match so far. It is exact if its parent is the same record as before. */
  match?: TreePlace<T>;
  exact?: boolean;
}

/**
 * What the entries of a tree were like, by record id, to be given to the same records after the
 * tree has got new contents. Nodes themselves move over, so items and open branches stay valid.
 */
export class StateById<T> {
  readonly #tree: Tree<T>;
  readonly #byId = new Map<unknown, Remembered<T>[]>();
  readonly #isRegrouped: boolean;
  #unmatched = 0;
  /** Held only until the new contents have been looked through. */
  #oldRoot: Branch<T> | null;

  /**
   * `flagged` lists the entries that have each flag.
   * With `isRegrouped`, no record is expected to keep its parent.
   */
  constructor(
    tree: Tree<T>,
    flagged: ReadonlyMap<Flag<T>, readonly TreePlace<T>[]>,
    isRegrouped = false,
  ) {
    this.#tree = tree;
    this.#isRegrouped = isRegrouped;
    this.#oldRoot = tree.sharedIds.size > 0 ? tree.root : null;
    const seen = new Map<Branch<T>, Map<number, Remembered<T>>>();
    const remember = ({ branch, slot }: TreePlace<T>) => {
      const inBranch = seen.get(branch) ?? new Map<number, Remembered<T>>();
      seen.set(branch, inBranch);
      const entry = inBranch.get(slot) ?? this.#remember(branch, slot);
      if (entry) inBranch.set(slot, entry);
      return entry;
    };
    for (const branch of tree.branches(tree.root))
      for (const node of branch.nodes.values()) remember(node);
    for (const [flag, places] of flagged) {
      for (const place of places) remember(place)?.flags.push(flag);
    }
  }

  /** Takes over what an earlier one is still waiting for. */
  absorb(earlier: StateById<T> | null): void {
    for (const [id, entries] of earlier ? earlier.#byId : []) {
      if (this.#byId.has(id)) continue;
      this.#byId.set(id, entries);
      this.#unmatched += entries.length;
    }
  }

  /** Also waits for records that the tree has never held. */
  expect(records: readonly T[], flag: Flag<T>): void {
    for (const record of records) {
      this.#add({ record, parentId: undefined, node: undefined, marks: [], flags: [flag] });
    }
  }

  /** The flagged records that have not turned up again. */
  missing(flag: Flag<T>): T[] {
    const entries = [...this.#byId.values()].flat();
    return entries.filter(({ flags }) => flags.includes(flag)).map(({ record }) => record);
  }

  /** Withdraws a flag from the records that have not turned up. Returns whether any had it. */
  unflag(flag: Flag<T>): boolean {
    const had = this.missing(flag).length > 0;
    for (const entry of [...this.#byId.values()].flat()) {
      entry.flags = entry.flags.filter((other) => other !== flag);
    }
    return had;
  }

  /** Looks for the remembered records in the whole tree, or in some slots of one branch. */
  restore(within?: { branch: Branch<T>; slots: Iterable<number> }): void {
    const tree = this.#tree;
    if (this.#unmatched === 0) return;
    const matched = new Set<Remembered<T>>();
    if (within) this.#scan(within.branch, within.slots, matched);
    else this.#scanTree(matched);
    for (const entry of matched)
      if (entry.node) this.#rehome(entry.node, entry.marks, entry.match!);
    for (const entry of matched) {
      const id = tree.idOf(entry.record);
      const rest = this.#byId.get(id)?.filter((other) => other !== entry) ?? [];
      if (rest.length > 0) this.#byId.set(id, rest);
      else this.#byId.delete(id);
      if (!entry.exact) this.#unmatched--;
      for (const flag of entry.flags) flag.restore(entry.match!);
    }
  }

  #remember(branch: Branch<T>, slot: number): Remembered<T> | undefined {
    const node = branch.nodes.get(slot);
    // A node knows its record even if the caller has since shifted the array in place.
    const record = node ? node.record : branch.record(slot);
    if (record === undefined) return undefined;
    const marks = node ? CARRIED_MARKS.filter((mark) => node.has(mark)) : [];
    return this.#add({
      record,
      parentId: this.#tree.parentIdOf(branch),
      topSlot: branch.parent ? undefined : slot,
      node,
      marks,
      flags: [],
    });
  }

  #add(entry: Remembered<T>): Remembered<T> {
    const id = this.#tree.idOf(entry.record);
    if (!this.#byId.get(id)?.push(entry)) this.#byId.set(id, [entry]);
    this.#unmatched++;
    return entry;
  }

  #scanTree(matched: Set<Remembered<T>>): void {
    const tree = this.#tree;
    this.#matchUnmoved(matched);
    // A few records are found far sooner as the same objects than by reading every id.
    const few =
      this.#unmatched === 0 || this.#byId.size > FEW
        ? []
        : [...this.#byId.values()].map(([{ record }]) => record);
    for (const branch of few.length > 0 && !tree.finder ? tree.branches(tree.root) : []) {
      if (branch.natural.length < LONG_BRANCH || branch.store.isPaged) continue;
      const records = branch.records();
      const positions = few.map((record) => records.indexOf(record)).filter((at) => at >= 0);
      this.#scan(
        branch,
        positions.map((at) => branch.natural.at(at)),
        matched,
      );
    }
    for (const branch of this.#unmatched > 0 ? tree.branchesFor(this.#byId, few, true) : []) {
      this.#scan(branch, branch.loadedSlots(), matched);
      if (this.#unmatched === 0) break;
    }
    this.#matchTwins(matched);
  }

  /** Where all that tells twins apart is their place, a new object takes over from the one it replaces. */
  #matchTwins(matched: Set<Remembered<T>>): void {
    const tree = this.#tree;
    const { root, sharedIds } = tree;
    const old = this.#oldRoot;
    this.#oldRoot = null;
    if (sharedIds.size === 0 || old?.store.length !== root.store.length) return;
    const known = new Set(old.records());
    for (const entry of [...this.#byId.values()].flat()) {
      const slot = entry.topSlot ?? -1;
      const [id, record] = [tree.statedIdOf(entry.record), root.store.at(slot)];
      if (entry.match || !sharedIds.has(id) || tree.statedIdOf(record) !== id || known.has(record!))
        continue;
      matched.add(Object.assign(entry, { match: { branch: root, slot } }));
    }
  }

  /** Top-level records that are at their old index need no search. */
  #matchUnmoved(matched: Set<Remembered<T>>): void {
    const { root } = this.#tree;
    for (const [id, entries] of this.#byId) {
      for (const entry of entries) {
        const slot = entry.topSlot;
        if (slot === undefined || this.#tree.idOf(root.store.at(slot)) !== id) continue;
        matched.add(Object.assign(entry, { match: { branch: root, slot }, exact: true }));
        this.#unmatched--;
      }
    }
  }

  #scan(branch: Branch<T>, slots: Iterable<number>, matched: Set<Remembered<T>>): void {
    const parentId = this.#tree.parentIdOf(branch);
    for (const slot of slots) {
      if (this.#unmatched === 0) return;
      const entries = this.#byId.get(this.#tree.idOf(branch.store.at(slot)));
      if (!entries || entries.some(({ match }) => match && isSamePlace(match, { branch, slot })))
        continue;
      const exact = entries.find(
        (entry) => !entry.exact && (this.#isRegrouped || entry.parentId === parentId),
      );
      const entry = exact ?? entries.find(({ match }) => !match);
      if (!entry) continue;
      entry.match = { branch, slot };
      matched.add(entry);
      if (exact) {
        entry.exact = true;
        this.#unmatched--;
      }
    }
  }

  #rehome(node: TreeNode<T>, marks: readonly Mark[], { branch, slot }: TreePlace<T>): void {
    const tree = this.#tree;
    const occupant = branch.nodes.get(slot);
    // A placeholder row that is already current or selected keeps its own node.
    if (occupant?.item) return;
    tree.change(branch, () => {
      node.branch.detach(node);
      if (occupant) branch.detach(occupant);
      node.record = branch.store.at(slot);
      node.children = occupant?.children ?? null;
      branch.attach(node, slot);
      branch.noteChanged(node);
      for (const mark of marks) branch.mark(mark, slot, true);
      if (marks.length > 0) branch.misplace(slot);
      if (node.children) node.children.parent = node;
      else if (node.open && tree.hasChildren(node)) tree.childrenOf(node);
    });
    if (marks.includes('disabled')) inherit(node);
  }
}
