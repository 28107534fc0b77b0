import type { Cancelable, NoDetail } from '../core/emitter.js';
import type { Point } from '../core/geometry.js';
import type { DragData, MouseButton } from '../core/input.js';
import type { QuerySignals } from '../dataview/notices.js';
import type { EditCause } from '../model/edit-pipeline.js';
import type { LoadFailure } from '../model/loader.js';
import type { SaveFailure } from '../model/saves.js';
import type { SortKeyRequest } from '../model/source.js';
import type { ScrollViewSignals } from '../scrollview/scroll-view.js';

export interface ItemMouseDetail<I> {
  /** Null where there is no item. */
  item: I | null;
  button: MouseButton;
  /** In window coordinates. */
  pos: Point;
  /** -1 where there is no item. */
  col: number;
  /** `pos` and `col` again, under the names that Qt gives them in some signals. */
  pnt: Point;
  c: number;
}

export type DropPosition = 'before' | 'into' | 'after';

export interface DropDetail<I> extends Cancelable {
  /** The item that the marker was on. Null, with `into`, for the view itself. */
  item: I | null;
  position: DropPosition;
  /** The item whose children the dropped ones become; null for the top level. */
  parent: I | null;
  /** What was dragged, if it came from a view on this page, and that view. */
  items: readonly I[];
  source: object | null;
  files: readonly File[];
  data: DragData<I>;
}

export interface EditDetail<T, I> extends Cancelable {
  item: I;
  /** Undefined for a constructed item. */
  record: T | undefined;
  col: number;
  key: string;
  value: unknown;
  oldValue: unknown;
  /** `edit`, `undo` or `redo`. */
  cause: EditCause;
  /** Keeps the editor open and shows the reason. */
  refuse(reason: string): void;
}

/** The signals that the list view, the icon view and the list box have in common. */
export interface ItemViewSignals<T, I> extends ScrollViewSignals, QuerySignals<T> {
  /** The selection has changed. `item` is the selected item in `single` mode, and otherwise null. */
  selectionChanged: { item: I | null };
  /** Another item has become current. */
  currentChanged: { item: I | null };
  /** A mouse button went down. */
  pressed: ItemMouseDetail<I>;
  /** A mouse button went down and up on the same item, or on none. */
  clicked: ItemMouseDetail<I>;
  /** The left button was double-clicked. */
  doubleClicked: ItemMouseDetail<I>;
  /** The same as `pressed`. */
  mouseButtonPressed: ItemMouseDetail<I>;
  /** The same as `clicked`. */
  mouseButtonClicked: ItemMouseDetail<I>;
  /** `pressed`, for the right button alone. */
  rightButtonPressed: ItemMouseDetail<I>;
  /** `clicked`, for the right button alone. */
  rightButtonClicked: ItemMouseDetail<I>;
  /** The user asks for a menu. Preventing the default keeps the browser's own away. */
  contextMenuRequested: Cancelable & { item: I | null; pos: Point; col: number };
  /** Enter was pressed on an item. */
  returnPressed: { item: I };
  /** The space bar was pressed on an item. */
  spacePressed: { item: I };
  /** The pointer has moved onto an item. */
  onItem: { item: I };
  /** The pointer has moved from an item to the empty part of the view. */
  onViewport: NoDetail;
  /** A user's edit is about to be written. Cancelable. */
  edit: EditDetail<T, I>;
  /** A user's edit has been written. */
  itemRenamed: { item: I; col: number; text: string };
  /** Something was dropped. Unless the default is prevented, the dragged items then move. */
  dropped: DropDetail<I>;
  /** The view is sorted by other columns, or the other way. */
  sortChanged: { sort: SortKeyRequest[] };
  /** A page of a source has arrived. */
  rowsLoaded: { start: number; end: number; parent: T | null };
  /** The source could not give a page. */
  loadFailed: LoadFailure<T>;
  /** `save` has thrown or rejected, and its cells have gone back. */
  saveFailed: SaveFailure<T>;
}
