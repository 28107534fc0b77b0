// Passes over all the records of a view, in open and closed branches alike, each record once.

import { runToEnd, type Work } from '../core/job.js';
import type { RowModel } from './row-model.js';
import type { Branch } from './tree/branch.js';
import { PagedStore } from './tree/paged-store.js';

/** `shown` is what passes the filter, in the order shown. `natural` is everything. */
export type Listing = 'shown' | 'natural';

type Records<T> = Pick<RowModel<T>, 'tree' | 'groups'>;

type Counted<T> = Records<T> & Pick<RowModel<T>, 'sample'>;

/** A visit may read several columns, and dates are slow to read. */
const VISITS_PER_STRIDE = 1024;

/** Visits the entries below a branch, other than headings. Of a source, those that are loaded. */
export function* visitEntries<T>(
  { tree, groups }: Records<T>,
  top: Branch<T>,
  listing: Listing,
  visit: (branch: Branch<T>, slot: number, record: T | undefined) => void,
): Work {
  tree.resolve();
  const grouper = groups.inMemory;
  const isFirstPlace = grouper?.hasRepeats ? grouper.firstPlaceTest() : null;
  // The lists are copied, since the rows may change during a pause.
  const enter = (branch: Branch<T>) => ({
    branch,
    slots:
      branch.store instanceof PagedStore ? branch.store.loadedSlots() : branch[listing].slice(),
    at: 0,
  });
  const stack = [enter(top)];
  const stride = () => {
    for (let steps = 0; steps < VISITS_PER_STRIDE && stack.length > 0; steps++) {
      const frame = stack[stack.length - 1];
      const { branch, slots } = frame;
      if (frame.at === slots.length) {
        stack.pop();
        continue;
      }
      const slot = slots[frame.at++];
      let below = branch.parents.size > 0 ? branch.nodes.get(slot)?.children : null;
      if (!branch.holdsHeadings) {
        if (isFirstPlace && branch.isGroup && !isFirstPlace(branch, slot)) continue;
        const record = branch.store.at(slot);
        visit(branch, slot, record);
        if (!below && !tree.isFlat && tree.childrenIn(record)?.length && branch.tree === tree)
          below = tree.childrenOf(branch.node(slot));
      }
      if (below) stack.push(enter(below));
    }
  };
  for (stride(); stack.length > 0; stride()) yield;
}

/** What passes the filter, in the order shown. A constructed item stands for itself unless it has data. */
export function shownRecords<T>(model: Records<T> & Pick<RowModel<T>, 'recordsAt'>): T[] {
  const records: T[] = [];
  const collect = (branch: Branch<T>, slot: number, record: T | undefined) =>
    records.push(record === undefined ? model.recordsAt([{ branch, slot }])[0] : record);
  runToEnd(visitEntries(model, model.tree.root, 'shown', collect));
  return records;
}

/** How many records are in a group, or at the top level of the view. Of a source, as far as is known. */
export function countMembers<T>(model: Records<T>, top: Branch<T>, listing: Listing): number {
  model.tree.resolve();
  const grouper = model.groups.inMemory;
  const isFirstPlace = grouper?.hasRepeats && top.holdsHeadings ? grouper.firstPlaceTest() : null;
  const countIn = (branch: Branch<T>): number => {
    const { store, nodes, parent } = branch;
    const list = branch[listing];
    if (store instanceof PagedStore) {
      const stated = store.recordCount ?? parent?.heading?.count;
      if (stated !== undefined || !branch.holdsHeadings)
        return stated ?? list.length - +!store.isComplete;
      return [...branch.parents].reduce((sum, { children }) => sum + countIn(children!), 0);
    }
    if (!branch.holdsHeadings && !isFirstPlace) return list.length;
    let count = 0;
    for (let at = 0; at < list.length; at++) {
      const slot = list.at(at);
      const group = branch.holdsHeadings && nodes.get(slot)!;
      count += !group ? +isFirstPlace!(branch, slot) : group.heading ? countIn(group.children!) : 1;
    }
    return count;
  };
  return countIn(top);
}

/** Whether records in memory have children, which counting has to go through. */
export function hasDescendants<T>(model: Counted<T>): boolean {
  const { tree, groups } = model;
  if (tree.loader) return false;
  return groups.shown
    ? model.sample().some((record) => tree.recordHasChildren(record))
    : tree.isNested;
}

/** Like `countMembers` for the whole view, with the descendants in a tree. */
export function countRecords<T>(model: Counted<T>, listing: Listing): number {
  const { root } = model.tree;
  if (!hasDescendants(model)) return countMembers(model, root, listing);
  let count = 0;
  runToEnd(visitEntries(model, root, listing, () => count++));
  return count;
}
