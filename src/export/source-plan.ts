// What a view knows of its source's rows when an export begins.

import { RangeSet } from '../core/range-set.js';
import type { Branch } from '../model/tree/branch.js';
import { PagedStore } from '../model/tree/paged-store.js';
import type { Tree } from '../model/tree/tree.js';
import { RowList, type MemoryRows } from './memory-rows.js';
import { EVERY_SLOT, type RowChoice } from './row-choice.js';
import type { SourceRow } from './source-list.js';

/** What to export of one list of siblings, by slot. */
export interface ListPlan<T> {
  readonly chosen: RangeSet;
  /** The rows whose descendants are all exported, unless `below` says otherwise. */
  readonly deep: RangeSet;
  readonly below: ReadonlyMap<number, ListPlan<T> | RowList<T>>;
  /** The rows to take as the view has them, rather than from the source. */
  readonly held: ReadonlyMap<number, SourceRow<T>>;
  readonly count?: number | undefined;
}

export function wholeList<T>(): ListPlan<T> {
  return { chosen: EVERY_SLOT, deep: EVERY_SLOT, below: new Map(), held: new Map() };
}

/** The slots that are exported, or that lead to others that are. */
export function visitedSlots<T>({ chosen, deep, below }: ListPlan<T>): RangeSet {
  return chosen.union(deep).union(RangeSet.of([...below.keys()]));
}

export function planOf<T>(tree: Tree<T>, choice: RowChoice<T>, memory: MemoryRows<T>): ListPlan<T> {
  const plans = new Map<Branch<T>, ListPlan<T>>();
  const paged = [...tree.branches(tree.root)].filter(({ store }) => store.isPaged);
  for (const branch of paged.reverse()) {
    const below = new Map<number, ListPlan<T> | RowList<T>>();
    const barren: number[] = [];
    for (const { slot, children } of branch.parents) {
      const plan = plans.get(children!) ?? memory.note(children!);
      const isEmpty = plan instanceof RowList ? plan.count === 0 : visitedSlots(plan).isEmpty;
      if (isEmpty) barren.push(slot);
      else below.set(slot, plan);
    }
    const store = branch.store as PagedStore<T>;
    plans.set(branch, {
      chosen: choice.slotsIn(branch).clone(),
      deep: choice.deepSlotsIn(branch).without(RangeSet.of(barren)),
      below,
      held: choice.wanted === 'selected' ? rowsAtHand(branch) : editsWithoutId(store, tree),
      count: store.isComplete ? store.length : undefined,
    });
  }
  return plans.get(tree.root)!;
}

/** By the id of their parent, and their own: the records with edits that the source may not know of. */
export function editedRecords<T>(tree: Tree<T>): Map<unknown, Map<unknown, T>> {
  const byParent = new Map<unknown, Map<unknown, T>>();
  for (const { store, parent } of tree.branches(tree.root)) {
    if (!(store instanceof PagedStore)) continue;
    const parentId = tree.statedIdOf(parent?.record);
    const byId = byParent.get(parentId) ?? new Map<unknown, T>();
    for (const record of (store as PagedStore<T>).edited.values())
      byId.set(tree.idOf(record), record);
    if (byId.size > 0) byParent.set(parentId, byId);
  }
  return byParent;
}

/** The user has selected these very records, whatever the source has in their slots by now. */
function rowsAtHand<T>(branch: Branch<T>): Map<number, SourceRow<T>> {
  const rows = new Map<number, SourceRow<T>>();
  for (const slot of [...branch.loadedSlots(), ...branch.nodes.keys()]) {
    const heading = branch.nodes.get(slot)?.heading;
    const row = heading
      ? { isGroup: true as const, value: heading.value, count: heading.count }
      : branch.glance(slot);
    if (row !== undefined) rows.set(slot, row);
  }
  return rows;
}

function editsWithoutId<T>({ edited }: PagedStore<T>, tree: Tree<T>): Map<number, T> {
  return new Map([...edited].filter(([, record]) => tree.idOf(record) === record));
}
