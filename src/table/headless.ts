export { CheckTableItem } from './check-item.js';
export { ComboTableItem } from './combo-item.js';
export { TableItem, type EditType } from './item.js';
export { TableSelection } from './selection.js';
export { Table } from './table.js';

export type { EditorWidget } from './editors.js';
export type { TableSelectionMode } from './selector.js';
export type { CellEdit, Refusal, StructureChange, TableSignals, WriteReport } from './signals.js';
export type { RowParts } from '../features/data-parts/data-parts.js';
export type { SelectionReading } from '../features/selection-boxes/read-selection.js';
export type { MenuItem } from '../core/menu-item.js';
export type { MenuBuilder, MenuContext, MenuItems } from '../dataview/menu-items.js';
