// What every entry exports from core and the model.

export { createColumnHelper } from './column-helper.js';
export { registerColumnType } from './column-type.js';
export { setStrings } from '../core/strings.js';

export type { ColumnDefinition, PartNames } from './column.js';
export type { ColumnHelper, ColumnTypes } from './column-helper.js';
export type { ColumnType, Formats, SheetKind, TypeContext } from './column-type.js';
export type { Alignment, Content, Mountable, Pixmap } from '../core/content.js';
export type {
  CellEditor,
  Draft,
  EditorContext,
  EditorFactory,
  EditorState,
  Parsed,
} from '../core/editor.js';
export type { Cancelable, Unsubscribe } from '../core/emitter.js';
export type { Orientation, Point, Range, Rect, Size } from '../core/geometry.js';
export type {
  DragData,
  DragInput,
  KeyInput,
  MouseButton,
  MouseInput,
  WheelInput,
} from '../core/input.js';
export type { EditCause } from './edit-pipeline.js';
export type { Aggregate, AggregateName, Totals } from './aggregate.js';
export type { Comparison, Condition, Operand, Operator } from './where/condition.js';
export type {
  Filter,
  GroupingSource,
  GroupRow,
  RecordOrId,
  RowPage,
  RowRequest,
  RowResponse,
  SortKeyRequest,
  Source,
  ValueCount,
  ValuesRequest,
} from './source.js';
export type { RecordChange } from './record-change.js';
export type { Save, SaveFailure } from './saves.js';
export type { SavedState, SaveOptions } from './saved-state.js';
export type { SortOrder } from '../core/sort/order.js';
export type { Strings } from '../core/strings.js';
export type { MatchMode } from '../core/text-match.js';
export type { Host } from '../core/widget.js';
