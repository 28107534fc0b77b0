export type { FindOptions } from '../features/find/find.js';
export type { InsertOptions } from '../dataview/model-view.js';
export type { Accessor } from '../labelview/layout.js';
export type { SelectionMode } from '../itemview/selector.js';
export type { DropDetail, DropPosition, EditDetail, ItemMouseDetail } from '../itemview/signals.js';
