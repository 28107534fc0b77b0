// Works out the sorted and shown lists of a branch: from scratch, or by patching.

import { bisect } from '../../core/bisect.js';
import { IndexList } from '../../core/index-list.js';
import { inStrides, runToEnd, type Work } from '../../core/job.js';
import { firstErrorReporter } from '../../core/report.js';
import { keepBest } from '../../core/sort/merge-sort.js';
import { comparerOf, type Compare, type Ordering } from '../../core/sort/order.js';
import { sortIndexes } from '../../core/sort/sort-indexes.js';
import type { Branch } from './branch.js';

export type BranchOrdering<T> = (branch: Branch<T>) => Ordering;

export type EntryTest<T> = (branch: Branch<T>, slot: number) => boolean;

export interface Criteria<T> {
  readonly ordering: BranchOrdering<T> | null;
  readonly filter: EntryTest<T> | null;
  /** Whether a new filter opens the groups that have matches, as a search does. */
  readonly opensGroups?: boolean;
  /** A short cut to `ordering` for a tree that is in the order `from`: a stable sort `by` less. */
  readonly refinement?: { from: BranchOrdering<T>; by: BranchOrdering<T> };
}

export interface ArrangedSlots {
  sorted: IndexList;
  shown: IndexList;
}

export interface ArrangeOptions<T> {
  /** The branch's `sorted` list is still right. */
  keepsOrder?: boolean;
  /** Sort the branch's `sorted` list by this, in place of sorting from the order given. */
  refineBy?: BranchOrdering<T>;
  /** Results for the branches below that have not been adopted yet. */
  staged?: Map<Branch<T>, ArrangedSlots>;
}

export function* arrange<T>(
  branch: Branch<T>,
  criteria: Criteria<T>,
  { keepsOrder, refineBy, staged }: ArrangeOptions<T> = {},
): Work<ArrangedSlots> {
  const { natural } = branch;
  if (branch.store.isPaged) return { sorted: natural, shown: natural };
  const ordering = refineBy?.(branch) ?? orderingOf(branch, criteria);
  let sorted = keepsOrder || refineBy ? branch.sorted : natural;
  if (ordering?.levels.length && !keepsOrder)
    sorted = new IndexList(yield* sortIndexes(sorted.slice(), ordering));

  const passes = testOf(branch, criteria, staged);
  if (!passes) return { sorted, shown: sorted };
  // Reading records in the order given is much faster, since that is how they lie in memory.
  const passed = new Uint8Array(branch.store.length);
  yield* inStrides(natural.length, (start, end) => {
    for (let at = start; at < end; at++) passed[natural.at(at)] = +passes(natural.at(at));
  });
  return { sorted, shown: yield* passedAmong(sorted, passed) };
}

/** Puts a few new or changed entries in their places. The branch's own lists are reused. */
export function rearrange<T>(
  branch: Branch<T>,
  criteria: Criteria<T>,
  slots: number[],
): ArrangedSlots {
  const { natural, sorted } = branch;
  const ordering = orderingOf(branch, criteria);
  const byKeys = ordering && comparerOf(ordering);
  const rank = (slot: number) => (natural.isAscending ? slot : natural.positionOf(slot));
  const compare: Compare = (a, b) => byKeys?.(a, b) || rank(a) - rank(b);
  const refile = (list: IndexList, kept: number[]) => {
    list.remove(slots);
    // An entry that was left out of order would mislead the search, so the next one speaks for it.
    const belongsBefore = (slot: number, at: number) => {
      while (at < list.length && branch.isAstray(list.at(at))) at++;
      return at === list.length || compare(slot, list.at(at)) < 0;
    };
    let position = 0;
    const positions = kept.map(
      (slot) => (position = bisect(position, list.length, (at) => belongsBefore(slot, at))),
    );
    list.insert(kept, (nth) => positions[nth]);
  };

  slots.sort(compare);
  if (sorted !== natural) refile(sorted, slots);
  const passes = testOf(branch, criteria);
  if (!passes) return { sorted, shown: sorted };
  if (branch.hasStrays) return refilter(branch, criteria, slots);
  const shown = branch.shown === sorted ? new IndexList(sorted.slice()) : branch.shown;
  refile(shown, slots.filter(passes));
  return { sorted, shown };
}

/** Tests a few entries against the filter, and lists all that show in the sorted order again. */
export function refilter<T>(
  branch: Branch<T>,
  criteria: Criteria<T>,
  slots: Iterable<number>,
): ArrangedSlots {
  const { sorted, shown } = branch;
  const passes = testOf(branch, criteria);
  if (!passes) return { sorted, shown: sorted };
  const passed = new Uint8Array(branch.store.length);
  for (let at = 0; at < shown.length; at++) passed[shown.at(at)] = 1;
  for (const slot of slots) passed[slot] = +passes(slot);
  return { sorted, shown: runToEnd(passedAmong(sorted, passed)) };
}

function* passedAmong(sorted: IndexList, passed: Uint8Array): Work<IndexList> {
  const shown = sorted.slice();
  let count = 0;
  yield* inStrides(shown.length, (start, end) => {
    for (let at = start; at < end; at++) if (passed[shown[at]]) shown[count++] = shown[at];
  });
  return new IndexList(shown.slice(0, count));
}

/** The shown entries with the first `count` of the new order in front, found in one pass. */
export function* preview<T>(branch: Branch<T>, ordering: Ordering, count: number): Work<IndexList> {
  const { natural, shown } = branch;
  const compare = comparerOf(ordering);
  const waiting = new Uint8Array(branch.store.length);
  for (let at = 0; at < shown.length; at++) waiting[shown.at(at)] = 1;
  const best: number[] = [];
  yield* inStrides(natural.length, (start, end) => {
    for (let at = start; at < end; at++) {
      if (waiting[natural.at(at)]) keepBest(best, count, natural.at(at), compare);
    }
  });
  const slots = new Int32Array(shown.length);
  slots.set(best);
  for (const slot of best) waiting[slot] = 0;
  for (let at = 0, next = best.length; at < shown.length; at++) {
    if (waiting[shown.at(at)]) slots[next++] = shown.at(at);
  }
  return new IndexList(slots);
}

function orderingOf<T>(branch: Branch<T>, criteria: Criteria<T>): Ordering | undefined {
  return (branch.ownOrdering ?? criteria.ordering)?.(branch);
}

/** Whether a slot is shown, or null if all are. A row on which the filter throws does not match. */
function testOf<T>(
  branch: Branch<T>,
  { filter }: Criteria<T>,
  staged?: Map<Branch<T>, ArrangedSlots>,
): ((slot: number) => boolean) | null {
  const hidden = branch.marks('hidden');
  if (!filter) return hidden.isEmpty ? null : (slot) => !hidden.has(slot);
  const fail = firstErrorReporter();
  return (slot) => {
    if (hidden.has(slot)) return false;
    const children = branch.parents.size > 0 && branch.nodes.get(slot)?.children;
    if (children && (staged?.get(children) ?? children).shown.length > 0) return true;
    try {
      return filter(branch, slot);
    } catch (error) {
      fail(error);
      return false;
    }
  };
}
