// Something to show of new records until they are sorted and filtered: their places of before.

import { IndexList } from '../index-list.js';
import type { Arrangement } from './arrangement.js';
import type { Branch } from './branch.js';
import type { Store } from './store.js';

/** Records that were not found in `old` go last. Under a filter they wait, unless the user holds them. */
export function standInFor<T>(branch: Branch<T>, old: Branch<T>): Arrangement {
  const { length } = branch.store;
  const newSlots = matchSlots(old, branch.store);
  const isKnown = new Uint8Array(length);
  const carry = (list: IndexList, admits: (slot: number) => boolean) => {
    const slots = new Int32Array(length);
    let count = 0;
    for (let at = 0; at < list.length && newSlots.length > 0; at++) {
      const slot = newSlots[list.at(at)];
      if (slot >= 0) isKnown[(slots[count++] = slot)] = 1;
    }
    for (let slot = 0; slot < length; slot++) {
      if (!isKnown[slot] && admits(slot)) slots[count++] = slot;
    }
    return new IndexList(slots.subarray(0, count));
  };
  const sorted = carry(old.sorted, () => true);
  if (!branch.tree.criteria.filter) return { sorted, shown: sorted };
  return { sorted, shown: carry(old.shown, (slot) => branch.nodes.has(slot)) };
}

/** Each old slot's new one, or -1. One pass finds them all if records were only added or only removed. */
export function matchSlots<T>(old: Branch<T>, store: Store<T>): Int32Array {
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
