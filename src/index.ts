export * from './fields/index.js';
export * from './header/index.js';
export * from './iconview/index.js';
export * from './listbox/index.js';
export * from './listview/index.js';
export * from './scrollview/index.js';
export * from './table/index.js';

// Once an application has added to it through one entry, the stars above would seem to conflict.
export type { ColumnTypes } from './model/column-helper.js';
