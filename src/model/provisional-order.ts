// Many new records take a while to sort and filter. Meanwhile each shows where it stood before.

import { IndexList } from '../core/index-list.js';
import { RangeSet } from '../core/range-set.js';
import type { ArrangedSlots } from './tree/arrangement.js';
import type { Branch } from './tree/branch.js';
import type { Store } from './tree/store.js';

/**
 * `newSlots` is what `matchSlots` gives. Records that are new go last. Under a filter they do not
 * show yet, unless they have a node, as the current or a selected one does.
 */
export function provisionalOrder<T>(
  branch: Branch<T>,
  old: Branch<T>,
  newSlots: Int32Array,
): ArrangedSlots {
  const carry = (list: IndexList) => {
    const slots = new Int32Array(branch.store.length);
    return { slots, count: old.store.isPaged ? 0 : translate(list.slice(), newSlots, slots) };
  };
  const all = carry(old.sorted);
  const newcomers = missingFrom(all.slots.subarray(0, all.count), all.slots.length);
  all.slots.set(newcomers, all.count);
  const sorted = new IndexList(all.slots);
  if (!branch.tree.criteria.filter) return { sorted, shown: sorted };

  const { slots, count } = carry(old.shown);
  const held = newcomers.filter((slot) => branch.nodes.has(slot));
  slots.set(held, count);
  return { sorted, shown: new IndexList(slots.subarray(0, count + held.length)) };
}

/** Writes the new slots of those in `list` that have one, and returns their number. */
function translate(list: Int32Array, newSlots: Int32Array, into: Int32Array): number {
  let count = 0;
  for (let at = 0; at < list.length; at++) {
    const slot = newSlots[list[at]];
    if (slot >= 0) into[count++] = slot;
  }
  return count;
}

function missingFrom(slots: Int32Array, length: number): Int32Array {
  if (slots.length === length) return new Int32Array(0);
  return new RangeSet(0, length).without(RangeSet.of(slots)).toArray();
}

/** Each old slot's new one, or -1. One pass finds them all if records were only added or only removed. */
export function matchSlots<T>(old: Branch<T>, store: Store<T>): Int32Array {
  if (old.holdsHeadings) return new Int32Array(old.store.isPaged ? 0 : old.store.length).fill(-1);
  const { tree } = old;
  const [oldLength, newLength] = [old.store.isPaged ? 0 : old.store.length, store.length];
  const newSlots = new Int32Array(oldLength).fill(-1);
  for (let from = 0, to = 0; from < oldLength && to < newLength;) {
    const [before, now] = [old.store.at(from), store.at(to)];
    if (before === now || tree.idOf(before) === tree.idOf(now)) {
      newSlots[from++] = to++;
    } else {
      const surplus = oldLength - from - (newLength - to);
      if (surplus >= 0) from++;
      if (surplus <= 0) to++;
    }
  }
  return newSlots;
}
