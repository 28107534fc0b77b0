// Loaded on first use.

import { openMenu } from '../../core/dom/menu.js';
import type { MenuItem } from '../../core/menu-item.js';
import type { Point } from '../../core/geometry.js';
import { SORT_ORDERS, type SortOrder } from '../../core/sort/order.js';
import { strings } from '../../core/strings.js';
import type { SortKeyRequest } from '../../model/source.js';
import { menuGroups } from '../menu-items.js';
import type { ViewEngine } from '../view-engine.js';
import type { ElementParts } from './element-feature.js';

/** Lets the user sort, fit, show and hide columns. `key` is the column that it was opened on, if any. */
export function openColumnMenu<T>(
  parts: ElementParts<ViewEngine<T>>,
  anchor: Element | Point,
  key: string | undefined,
  ofFeatures: readonly MenuItem[][],
): void {
  const columns = parts.engine().columnLayout!;
  const shownKeys = () => columns.describe().flatMap((each) => (each.hidden ? [] : each.key));
  const switches = columns.describe().map(({ key }): MenuItem => {
    const isShown = () => shownKeys().includes(key);
    return {
      id: `show-${key}`,
      label: columns.labelOf(key),
      get checked() {
        return isShown();
      },
      // With the last column would go the header, and with it the way back.
      get disabled() {
        return isShown() && shownKeys().length === 1;
      },
      staysOpen: true,
      action: () => columns.setHidden(key, isShown()),
    };
  });
  const fitting: MenuItem[] = [
    {
      id: 'fit-all',
      label: strings.fitAllColumns,
      action: () => shownKeys().forEach((key) => columns.fit(key)),
    },
  ];
  const column = parts.engine().model.columns.withKey(key!);
  if (key !== undefined && column?.definition.resizable !== false) {
    fitting.unshift({
      id: 'fit',
      label: strings.fitColumn(columns.labelOf(key)),
      action: () => columns.fit(key),
    });
  }
  const sorting = column?.definition.sortable === false ? [] : sortEntries(parts.engine(), key);
  const subject = { kind: 'column', key, record: undefined } as const;
  const groups = menuGroups(
    [sorting, ...ofFeatures, fitting, switches],
    parts.host.menuItems,
    subject,
  );
  if (groups.length > 0) openMenu(parts.root, anchor, strings.columnsMenu, groups);
}

function sortEntries<T>(owner: ViewEngine<T>, key: string | undefined): MenuItem[] {
  const { sorting, columnLayout } = owner;
  const { keys } = sorting;
  if (key === undefined || !sorting.isOffered || !sorting.canSortBy(key)) return [];
  const entry = (label: string, order: SortOrder, others: SortKeyRequest[]): MenuItem => ({
    id: `${others.length > 0 ? 'then-' : ''}sort-${order}`,
    label,
    action() {
      // A column that is sorted by already keeps its rank.
      const rank = others.findIndex((by) => by.key === key);
      sorting.choose(others.toSpliced(rank < 0 ? others.length : rank, 1, { key, order }));
      owner.announce(strings.sorted(columnLayout!.labelOf(key), order));
    },
  });
  const entries = SORT_ORDERS.map((order) => entry(strings.sortBy(order), order, []));
  if (keys.length > 0 && keys[0].key !== key)
    entries.push(...SORT_ORDERS.map((order) => entry(strings.thenSortBy(order), order, keys)));
  if (keys.length > 0)
    entries.push({ id: 'clear-sort', label: strings.clearSort, action: () => sorting.choose([]) });
  return entries;
}
