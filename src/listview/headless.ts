export { CheckListItem } from './check-item.js';
export { ListViewItem } from './item.js';
export { IteratorFlag, ListViewItemIterator } from './iterator.js';
export { ListView, type ListViewSignals } from './list-view.js';

export type { CheckState, CheckType } from '../features/checks/propagation.js';
export type { WidthMode } from './columns.js';
export type { ColumnResizeMode } from './list-header.js';
export type { Checkable } from '../features/checks/checks.js';
export type * from '../facades/public.js';
