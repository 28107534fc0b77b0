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
  write(place, state, changed);
  if (!isRadio) {
    const node = branch.nodes.get(slot);
    if (node && state !== 'no-change') handDown(node, state === 'on', changed);
    setIndividually.add(branch);
    gatherUp(branch, changed);
  }
  announce(changed);
  return before !== state;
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

function handDown<T>(top: TreeNode<T>, on: boolean, changed: TreeNode<T>[]): void {
  const parents = [top];
  for (const parent of parents) {
    const branch = parent.children;
    if (!branch || !propagates(parent)) continue;
    const boxes = boxesIn(branch);
    for (const node of branch.nodes.values()) {
      if (boxes.has(node.slot) && stateAt(node) !== (on ? 'on' : 'off')) changed.push(node);
    }
    branch.setMarks('checked', branch.marks('checked')[on ? 'union' : 'without'](boxes));
    branch.setMarks('mixed', new RangeSet());
    setIndividually.delete(branch);
    for (const below of branch.parents) parents.push(below);
  }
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
    setIndividually.add(branch.parent.branch);
  }
}

function announce<T>(changed: readonly TreeNode<T>[]): void {
  for (const node of changed) {
    lastEngineOf(node)?.view.update();
    if (node.kind === 'item')
      guarded(() => (node.item as CheckItem).stateChange(stateAt(node) === 'on'), undefined);
  }
}
