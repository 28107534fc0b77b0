// What every entry exports from core.

export { registerColumnType } from './column-type.js';
export { setStrings } from './strings.js';

export type { ColumnDefinition } from './column.js';
export type { ColumnType, TypeContext } from './column-type.js';
export type { Alignment, Content, Pixmap } from './content.js';
export type { CellEditor, Draft, EditorContext, EditorFactory, Parsed } from './editor.js';
export type { Cancelable, Unsubscribe } from './emitter.js';
export type { Orientation, Point, Range, Rect, Size } from './geometry.js';
export type {
  DragData,
  DragInput,
  KeyInput,
  MouseButton,
  MouseInput,
  WheelInput,
} from './input.js';
export type { Filter, RowRequest, RowResponse, SortKeyRequest, Source } from './model/source.js';
export type { SavedState } from './saved-state.js';
export type { SortOrder } from './sort/order.js';
export type { Strings } from './strings.js';
export type { MatchMode } from './text-match.js';
export type { Host } from './widget.js';
