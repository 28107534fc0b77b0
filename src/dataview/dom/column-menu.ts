// Loaded on first use.

import { openMenu } from '../../core/dom/menu.js';
import type { Point } from '../../core/geometry.js';
import { strings } from '../../core/strings.js';
import { owner } from '../../header/internals.js';
import { layout, type ListView } from '../../listview/list-view.js';

/** Lets the user show, hide and fit columns. `column` is the one that it was opened on, or -1. */
export function openHeaderMenu<T>(
  root: ShadowRoot,
  anchor: Element | Point,
  view: ListView<T>,
  column: number,
) {
  const { header, listColumns } = view[layout];
  const labelOf = (index: number) => header.label(index) || listColumns.list[index].key;
  const fit = (index: number) => header.isResizeEnabled(index) && header[owner]!.fit(index);
  const switches = listColumns.inOrder().map((index) => ({
    label: labelOf(index),
    isChecked: () => !view.isColumnHidden(index),
    // With the last column would go the header, and with it the way back.
    isDisabled: () => !view.isColumnHidden(index) && listColumns.shown().length === 1,
    choose: () => (view.isColumnHidden(index) ? view.showColumn(index) : view.hideColumn(index)),
  }));
  const fitting = [
    ...(column >= 0
      ? [{ label: strings.fitColumn(labelOf(column)), choose: () => fit(column) }]
      : []),
    { label: strings.fitAllColumns, choose: () => listColumns.shown().forEach(fit) },
  ];
  openMenu(root, anchor, strings.columnsMenu, [fitting, switches]);
}
