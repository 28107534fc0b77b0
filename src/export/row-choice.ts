import { RangeSet } from '../core/range-set.js';
import type { ViewEngine } from '../dataview/view-engine.js';
import type { Branch } from '../model/tree/branch.js';
import type { ExportRows } from './sheet.js';
import type { ViewContent } from './view-content.js';

export const EVERY_SLOT = new RangeSet(0, Infinity);

/** Which entries of a view's tree are exported. To be asked only while the view stays as it is. */
export interface RowChoice<T> {
  readonly wanted: ExportRows;
  slotsIn(branch: Branch<T>): RangeSet;
  /** The entries whose descendants are all exported, unless they have a branch that says otherwise. */
  deepSlotsIn(branch: Branch<T>): RangeSet;
  /** Selected records that have no slot, since their source has yet to send them again. */
  readonly awaited: readonly T[];
  /** Records that are left out although their slot is chosen. */
  readonly excepted: readonly T[];
}

export function chooseRows<T>(
  engine: ViewEngine<T>,
  content: ViewContent<T>,
  wanted: ExportRows,
): RowChoice<T> {
  const hidden = new Map<Branch<T>, RangeSet>();
  for (const { branch, slot } of wanted === 'all' ? [] : content.hidden)
    (hidden.get(branch) ?? hidden.set(branch, new RangeSet()).get(branch)!).toggle(slot, true);
  const selection = wanted === 'selected' ? engine.selection : null;
  return {
    wanted,
    slotsIn(branch) {
      const slots = selection?.entries.slotsIn(branch) ?? EVERY_SLOT;
      return hidden.has(branch) ? slots.without(hidden.get(branch)!) : slots;
    },
    deepSlotsIn: (branch) => selection?.entries.deepSlotsIn(branch) ?? EVERY_SLOT,
    awaited: selection?.awaited ?? [],
    excepted: selection?.excepted ?? [],
  };
}
