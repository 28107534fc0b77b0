export { CheckListItem } from './check-item.js';
export { ListViewItem } from './item.js';
export { IteratorFlag, ListViewItemIterator } from './iterator.js';
export { ListView, type ListViewSignals } from './list-view.js';

export type { CheckState, CheckType } from '../features/checks/propagation.js';
export type { WidthMode } from './columns.js';
export type { ColumnResizeMode } from './list-header.js';
export type { Checkable } from '../features/checks/checks.js';
export type * from '../facades/public.js';
export type { RenderDetail } from '../features/details/details.js';
export type { RowParts } from '../features/data-parts/data-parts.js';
export type { SelectionReading } from '../features/selection-boxes/read-selection.js';
export type { MenuItem } from '../core/menu-item.js';
export type { MenuBuilder, MenuContext, MenuItems } from '../dataview/menu-items.js';
