export type { FindOptions } from './finder.js';
export type { InsertOptions } from './record-view.js';
export type { Accessor } from './labels/layout.js';
export type { SelectionMode } from './selector.js';
export type { DropDetail, DropPosition, EditDetail, ItemMouseDetail } from './signals.js';
