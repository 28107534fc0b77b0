'use client';

// Each component has a module of its own, so that a bundler can leave out the others with their tags.
export { CollColumn } from './react/column.js';
export { CollEntryForm, CollField, CollFieldsDialog } from './react/fields.js';
export { CollHeader } from './react/header.js';
export { CollIconView } from './react/iconview.js';
export { CollListBox } from './react/listbox.js';
export { CollListView } from './react/listview.js';
export { CollScrollView } from './react/scrollview.js';
export { CollTable } from './react/table.js';
export type { AcceptedProps, Props } from './react/props.js';

export { createColumnHelper } from './model/column-helper.js';
export type { ColumnHelper, ColumnTypes } from './model/column-helper.js';
