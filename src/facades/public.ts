export type { FindOptions } from '../itemview/find-item.js';
export type { InsertOptions } from '../dataview/model-view.js';
export type { SelectionMode } from '../itemview/selector.js';
export type { DropDetail, DropPosition, EditDetail, ItemMouseDetail } from '../itemview/signals.js';

/** The name of a property, or a function that computes a value from a record. */
export type Accessor<T, V> = string | ((record: T) => V);
