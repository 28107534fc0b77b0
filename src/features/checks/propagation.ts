// Check marks and their propagation. The states are ranges of slots, so checking a branch of a
// million records costs the same as checking one.

import type { Branch, TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { guarded } from '../../core/report.js';
import { RangeSet } from '../../core/range-set.js';
import { lastEngineOf } from '../../itemview/item.js';

export type CheckType = 'checkbox' | 'radio' | 'controller';

/** `no-change` is the third state: some of what is below is on. */
export type CheckState = 'off' | 'no-change' | 'on';

/** The part of a CheckListItem that propagation uses. */
export interface CheckItem {
  type(): CheckType;
  isTristate(): boolean;
  stateChange(on: boolean): void;
}

/** Branches in which an entry was set by itself since the parent was last set. */
const setIndividually = new WeakSet<object>();

interface Marks {
  checked: RangeSet;
  mixed: RangeSet;
}

/** The boxes below a parent as they were when it was last set from mixed to on or off. */
const mixtures = new WeakMap<object, Map<object, Marks>>();

export function stateAt<T>({ branch, slot }: TreePlace<T>): CheckState {
  if (branch.marks('checked').has(slot)) return 'on';
  return branch.marks('mixed').has(slot) ? 'no-change' : 'off';
}

/** What to paint for an entry. A controller of radio buttons has no box of its own. */
export function indicatorAt<T>({ branch, slot }: TreePlace<T>): 'checkbox' | 'radio' | null {
  const node = branch.nodes.get(slot);
  if (node?.kind !== 'item') return branch.isLoaded(slot) ? recordIndicator(branch) : null;
  if (node.has('radio')) return 'radio';
  return node.has('checkable') ? 'checkbox' : null;
}

/** Sets an entry, all that follows it below, and its ancestors. Returns whether the entry changed. */
export function setCheck<T>(place: TreePlace<T>, state: CheckState): boolean {
  const { branch, slot } = place;
  const changed: TreeNode<T>[] = [];
  const before = stateAt(place);
  const isRadio = indicatorAt(place) === 'radio';
  if (isRadio && state === 'on') {
    const others = branch.marks('checked').without(new RangeSet(slot, slot + 1));
    const rivals = recordIndicator(branch) ? others : others.intersection(branch.marks('radio'));
    for (const rival of rivals) write({ branch, slot: rival }, 'off', changed);
  }
  const node = branch.nodes.get(slot);
  const below = node ? branchesFollowing(node) : [];
  if (state === 'no-change' && below[0] && !boxesIn(below[0]).isEmpty) {
    if (before !== state) restoreMixture(below, changed);
  } else {
    if (before === 'no-change' && below[0]) keepMixture(below);
    write(place, state, changed);
    for (const follower of state === 'no-change' ? [] : below) handDown(follower, state, changed);
    if (!isRadio) {
      setIndividually.add(branch);
      gatherUp(branch, changed);
    }
  }
  announce(changed);
  return before !== stateAt(place);
}

/** Brings new entries into line: under a parent that was checked as a whole, they arrive checked. */
export function inheritChecks<T>(branch: Branch<T>, slots: RangeSet): void {
  const { parent } = branch;
  if (parent && propagates(parent) && stateAt(parent) === 'on' && !setIndividually.has(branch)) {
    branch.setMarks('checked', branch.marks('checked').union(slots.intersection(boxesIn(branch))));
  } else {
    recompute(branch);
  }
}

/** Updates the ancestors of a branch whose members have changed. */
export function recompute<T>(branch: Branch<T>): void {
  const changed: TreeNode<T>[] = [];
  gatherUp(branch, changed);
  announce(changed);
}

/** How the records are checked, by the owner of their tree. Items that were taken out keep theirs. */
export const recordChecks = new WeakMap<object, 'checkbox' | 'radio'>();

function recordIndicator<T>(branch: Branch<T>): 'checkbox' | 'radio' | null {
  return recordChecks.get(branch.tree.owner as object) ?? null;
}

function boxesIn<T>(branch: Branch<T>): RangeSet {
  return recordIndicator(branch) === 'checkbox' ? branch.live : branch.marks('checkable');
}

function propagates<T>(node: TreeNode<T>): boolean {
  if (indicatorAt(node) !== 'checkbox') return false;
  const item = node.item as CheckItem;
  return node.kind !== 'item' || item.type() === 'controller' || item.isTristate();
}

function write<T>(place: TreePlace<T>, state: CheckState, changed: TreeNode<T>[]): boolean {
  const { branch, slot } = place;
  if (stateAt(place) === state) return false;
  branch.mark('checked', slot, state === 'on');
  branch.mark('mixed', slot, state === 'no-change');
  const node = branch.nodes.get(slot);
  if (node) changed.push(node);
  return true;
}

/** The branches whose boxes a node sets, each before those below it. */
function branchesFollowing<T>(top: TreeNode<T>): Branch<T>[] {
  const parents = [top];
  const branches: Branch<T>[] = [];
  for (const parent of parents) {
    if (!parent.children || !propagates(parent)) continue;
    branches.push(parent.children);
    for (const below of parent.children.parents) parents.push(below);
  }
  return branches;
}

function writeBoxes<T>(branch: Branch<T>, { checked, mixed }: Marks, changed: TreeNode<T>[]): void {
  const boxes = boxesIn(branch);
  const nodes = [...branch.nodes.values()];
  const before = nodes.map(stateAt);
  const others = branch.marks('checked').without(boxes);
  branch.setMarks('checked', others.union(checked.intersection(boxes)));
  branch.setMarks('mixed', mixed.intersection(boxes));
  nodes.forEach((node, nth) => stateAt(node) !== before[nth] && changed.push(node));
}

function handDown<T>(branch: Branch<T>, state: CheckState, changed: TreeNode<T>[]): void {
  const none = new RangeSet();
  writeBoxes(branch, { checked: state === 'on' ? boxesIn(branch) : none, mixed: none }, changed);
  setIndividually.delete(branch);
}

function keepMixture<T>(branches: readonly Branch<T>[]): void {
  const marksOf = (branch: Branch<T>): Marks => ({
    checked: branch.marks('checked').clone(),
    mixed: branch.marks('mixed').clone(),
  });
  mixtures.set(branches[0], new Map(branches.map((branch) => [branch, marksOf(branch)])));
}

function restoreMixture<T>(branches: readonly Branch<T>[], changed: TreeNode<T>[]): void {
  const mixture = mixtures.get(branches[0]);
  if (!mixture) return;
  for (const branch of branches) {
    const marks = mixture.get(branch);
    if (marks) writeBoxes(branch, marks, changed);
    else handDown(branch, stateAt(branch.parent!), changed);
    if (marks) setIndividually.add(branch);
  }
  // Boxes may have come or gone since, so the parents are worked out afresh.
  for (const branch of branches.toReversed()) gatherUp(branch, changed);
}

function gatherUp<T>(from: Branch<T>, changed: TreeNode<T>[]): void {
  for (
    let branch = from;
    branch.parent && propagates(branch.parent);
    branch = branch.parent.branch
  ) {
    const boxes = boxesIn(branch);
    const checked = branch.marks('checked').intersection(boxes);
    const isMixed = !checked.isEmpty || !branch.marks('mixed').isEmpty;
    const state = checked.equals(boxes) ? 'on' : isMixed ? 'no-change' : 'off';
    // With nothing left below, a parent keeps its state unless that was "some".
    const kept = stateAt(branch.parent) === 'on' ? 'on' : 'off';
    if (!write(branch.parent, boxes.isEmpty ? kept : state, changed)) return;
    mixtures.delete(branch);
    setIndividually.add(branch.parent.branch);
  }
}

function announce<T>(changed: readonly TreeNode<T>[]): void {
  for (const node of new Set(changed)) {
    lastEngineOf(node)?.view.update();
    if (node.kind === 'item')
      guarded(() => (node.item as CheckItem).stateChange(stateAt(node) === 'on'), undefined);
  }
}
