// Structural changes: inserting, moving and removing entries.

import type { Branch, TreePlace } from './branch.js';
import type { TreeNode } from './node.js';

function expectEditable<T>(branch: Branch<T>): void {
  if (branch.store.isPaged) {
    throw new Error('Rows of a source are changed in the source; call reload() afterwards');
  }
}

export function slotsByBranch<T>(places: Iterable<TreePlace<T>>): Map<Branch<T>, number[]> {
  const slots = new Map<Branch<T>, number[]>();
  for (const { branch, slot } of places)
    if (!slots.get(branch)?.push(slot)) slots.set(branch, [slot]);
  return slots;
}

/** As `Branch.add`. Returns the first of the new, consecutive slots. */
export function insertRecords<T>(
  branch: Branch<T>,
  records: readonly (T | undefined)[],
  before = -1,
  staysPut = false,
): number {
  expectEditable(branch);
  const { tree } = branch;
  let first = 0;
  tree.change(branch, () => (first = branch.add(records, before, staysPut)));
  tree.isNested ||= branch.parent !== null;
  tree.events.emit('added', { branch, start: first, end: first + records.length });
  // A filter has to see the descendants to know whether to show these.
  if (tree.criteria.filter && records.some(Boolean)) {
    for (let slot = first; slot < first + records.length; slot++) {
      if (tree.hasChildren({ branch, slot })) tree.explore(tree.childrenOf(branch.node(slot)));
    }
  }
  return first;
}

/** Gives a newly constructed node its first place. */
export function appendNode<T>(branch: Branch<T>, node: TreeNode<T>): void {
  branch.attach(node, insertRecords(branch, [undefined]));
}

/** Moves nodes, from any branches and trees, before a slot of `target` or to its end. */
export function moveNodes<T>(nodes: readonly TreeNode<T>[], target: Branch<T>, before = -1): void {
  expectEditable(target);
  for (const node of nodes) {
    expectEditable(node.branch);
    if (target.parent?.isWithin(node)) throw new Error('An item cannot be moved into itself');
  }
  const origins = slotsByBranch(nodes);
  for (const [branch, slots] of origins) {
    branch.tree.arranger.makeWay();
    if (branch.tree !== target.tree) announceRemoval(branch, slots);
  }

  const { tree } = target;
  let slot = 0;
  tree.change(target, () => (slot = target.add(nodes.map(recordOf), before)));
  tree.isNested ||= target.parent !== null;
  for (const node of nodes) {
    const from = { branch: node.branch, slot: node.slot };
    from.branch.tree.change(from.branch, () => from.branch.detach(node));
    transplant(node, from, { branch: target, slot: slot++ });
    if (from.branch.tree === tree) tree.events.emit('moved', { from, to: node });
  }
  tree.events.emit('added', { branch: target, start: slot - nodes.length, end: slot, moved: true });
  for (const [branch, slots] of origins) branch.tree.change(branch, () => branch.drop(slots));
  if (tree.criteria.filter) tree.explore(target);
  conclude([...origins.keys(), target]);
}

/** Removes entries of one branch. Those with nodes move to a tree of no view, so their items stay usable. */
export function removeSlots<T>(branch: Branch<T>, slots: readonly number[]): void {
  expectEditable(branch);
  branch.tree.arranger.makeWay();
  announceRemoval(branch, slots);
  orphan(branch, slots);
  branch.tree.change(branch, () => branch.drop(slots));
  conclude([branch]);
}

/** Like `removeSlots`, but returns the function that puts the entries back as they were. */
export function cutSlots<T>(branch: Branch<T>, slots: readonly number[]): () => void {
  const { tree } = branch;
  tree.arranger.makeWay();
  tree.resolve();
  const placement = branch.placementOf(slots);
  const nodes = slots.flatMap((slot) => {
    const node = branch.nodes.get(slot);
    return node ? [{ node, slot }] : [];
  });
  removeSlots(branch, slots);
  return () => {
    // Their parent may have been removed since.
    if (branch.tree !== tree) return;
    tree.change(branch, () => {
      branch.revive(placement);
      for (const { node, slot } of nodes) {
        const from = { branch: node.branch, slot: node.slot };
        from.branch.detach(node);
        transplant(node, from, { branch, slot });
      }
    });
    if (tree.criteria.filter) tree.explore(branch);
    conclude([branch]);
  };
}

/** Follows a source that now has more or fewer rows in a branch. */
export function followStore<T>(branch: Branch<T>): void {
  const { store, tree } = branch;
  if (
    store.length === branch.natural.length &&
    store.isComplete !== branch.live.has(store.length)
  ) {
    return;
  }
  const beyond = [...branch.nodes.keys()].filter((slot) => slot >= store.length);
  if (beyond.length > 0) announceRemoval(branch, beyond);
  orphan(branch, beyond);
  tree.change(branch, () => branch.resized());
  conclude([branch]);
}

/** Refreshes what branches inherit from above: their tree, depth and whether they are enabled. */
export function inherit<T>(node: TreeNode<T>): void {
  if (!node.children) return;
  const { tree } = node.branch;
  for (const branch of tree.branches(node.children)) {
    const parent = branch.parent!;
    branch.depth = parent.branch.depth + 1;
    branch.enabled = parent.isEnabled;
    if (branch.tree === tree && !branch.dirty) continue;
    if (branch.tree !== tree) branch.misplace();
    branch.tree = tree;
    branch.dirty = false;
    tree.isNested = true;
    tree.change(branch, () => {});
  }
}

function recordOf<T>(node: TreeNode<T>): T | undefined {
  return node.record;
}

function transplant<T>(
  node: TreeNode<T>,
  from: TreePlace<T>,
  { branch, slot }: TreePlace<T>,
): void {
  branch.attach(node, slot);
  for (const mark of from.branch.marksAt(from.slot)) branch.mark(mark, slot, true);
  if (node.has('hidden')) branch.misplace(slot);
  inherit(node);
}

function orphan<T>(branch: Branch<T>, slots: readonly number[]): void {
  const nodes = slots.flatMap((slot) => branch.nodes.get(slot) ?? []);
  if (nodes.length === 0) return;
  const { root } = branch.tree.createOrphanage();
  let slot = insertRecords(root, nodes.map(recordOf));
  for (const node of nodes) {
    branch.tree.change(branch, () => branch.detach(node));
    transplant(node, { branch, slot: node.slot }, { branch: root, slot: slot++ });
  }
}

function conclude<T>(branches: readonly Branch<T>[]): void {
  for (const branch of branches) branch.tree.events.emit('membersChanged', { branch });
  for (const branch of branches) branch.tree.events.emit('edited', { branch });
}

function announceRemoval<T>(branch: Branch<T>, slots: readonly number[]): void {
  const leaving = new Set(slots);
  const isLeaving = (place: TreePlace<T>) => {
    let at: TreePlace<T> | null = place;
    while (at && at.branch.depth > branch.depth) at = at.branch.parent;
    return at?.branch === branch && leaving.has(at.slot);
  };
  branch.tree.events.emit('removing', { branch, slots, isLeaving });
}
