// Loaded on first use.

import { openMenu, type MenuEntry } from '../../core/dom/menu.js';
import type { Point } from '../../core/geometry.js';
import { SORT_ORDERS, type SortOrder } from '../../core/sort/order.js';
import { strings } from '../../core/strings.js';
import type { SortKeyRequest } from '../../model/source.js';
import type { ColumnLayout, Sorting } from '../column-layout.js';

interface MenuOwner {
  readonly columnLayout: ColumnLayout | null;
  readonly sorting: Sorting;
  announce(message: string): void;
}

/** Lets the user sort, fit, show and hide columns. `key` is the column that it was opened on, if any. */
export function openColumnMenu(
  root: ShadowRoot,
  anchor: Element | Point,
  owner: MenuOwner,
  key: string | undefined,
  ofFeatures: readonly MenuEntry[][],
): void {
  const columns = owner.columnLayout!;
  const shownKeys = () => columns.describe().flatMap((each) => (each.hidden ? [] : each.key));
  const switches = columns.describe().map(({ key }): MenuEntry => {
    const isShown = () => shownKeys().includes(key);
    return {
      label: columns.labelOf(key),
      isChecked: isShown,
      // With the last column would go the header, and with it the way back.
      isDisabled: () => isShown() && shownKeys().length === 1,
      choose: () => columns.setHidden(key, isShown()),
    };
  });
  const fitting: MenuEntry[] = [
    { label: strings.fitAllColumns, choose: () => shownKeys().forEach((key) => columns.fit(key)) },
  ];
  if (key !== undefined) {
    fitting.unshift({
      label: strings.fitColumn(columns.labelOf(key)),
      choose: () => columns.fit(key),
    });
  }
  openMenu(root, anchor, strings.columnsMenu, [
    sortEntries(owner, key),
    ...ofFeatures,
    fitting,
    switches,
  ]);
}

function sortEntries(owner: MenuOwner, key: string | undefined): MenuEntry[] {
  const { sorting, columnLayout } = owner;
  const { keys } = sorting;
  if (key === undefined || !sorting.isOffered || !sorting.canSortBy(key)) return [];
  const entry = (label: string, order: SortOrder, others: SortKeyRequest[]): MenuEntry => ({
    label,
    choose() {
      // A column that is sorted by already keeps its rank.
      const rank = others.findIndex((by) => by.key === key);
      sorting.choose(others.toSpliced(rank < 0 ? others.length : rank, 1, { key, order }));
      owner.announce(strings.sorted(columnLayout!.labelOf(key), order));
    },
  });
  const entries = SORT_ORDERS.map((order) => entry(strings.sortBy(order), order, []));
  if (keys.length > 0 && keys[0].key !== key)
    entries.push(...SORT_ORDERS.map((order) => entry(strings.thenSortBy(order), order, keys)));
  if (keys.length > 0) entries.push({ label: strings.clearSort, choose: () => sorting.choose([]) });
  return entries;
}
