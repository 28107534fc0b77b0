import type { Cancelable, NoDetail } from '../core/emitter.js';
import type { Point } from '../core/geometry.js';
import type { MouseButton } from '../core/input.js';
import type { PageSignals, QuerySignals } from '../dataview/notices.js';
import type { EditCause } from '../model/edit-pipeline.js';
import type { LoadFailure } from '../model/loader.js';
import type { SaveFailure } from '../model/saves.js';
import type { SortKeyRequest } from '../model/source.js';
import type { ScrollViewSignals } from '../scrollview/scroll-view.js';
import type { Axis, Cell } from './block.js';

export interface CellEdit<T> extends Cell, Cancelable {
  /** The record and its property, if the cell shows one. */
  record: T | undefined;
  key: string | undefined;
  value: unknown;
  oldValue: unknown;
  cause: EditCause;
  /** Turns the edit down and tells the user why. */
  refuse(reason: string): void;
}

export interface CellClick extends Cell {
  button: MouseButton;
  /** In the contents. */
  mousePos: Point;
}

export interface Refusal extends Cell {
  text: string;
  reason: string;
}

/** What came of changing many cells at once. */
export interface WriteReport {
  changed: number;
  refusedCount: number;
  /** The first thousand of the refused cells. */
  refused: Refusal[];
}

export interface StructureChange {
  axis: Axis;
  kind: 'inserted' | 'removed' | 'moved' | 'swapped';
  index: number;
  count: number;
  /** Where a line was moved to, or which one it was swapped with. */
  to?: number;
}

export interface TableSignals<T = unknown> extends ScrollViewSignals, QuerySignals<T>, PageSignals {
  /** Another cell has become current. */
  currentChanged: Cell;
  /** The selection has changed. */
  selectionChanged: NoDetail;
  /** A mouse button went down on a cell. */
  pressed: CellClick;
  /** A cell was clicked. */
  clicked: CellClick;
  /** A cell was double-clicked. */
  doubleClicked: CellClick;
  /** The user asks for a menu. `pos` is in the window. On a header, the other index is -1. Cancel it to hold back the browser's menu. */
  contextMenuRequested: Cell & Cancelable & { pos: Point };
  /** A change by the user is about to be written. Cancelable. */
  edit: CellEdit<T>;
  /** A change by the user has been written. */
  valueChanged: Cell;
  /** A paste, a fill or a clearing is over. */
  cellsWritten: WriteReport & { cause: EditCause };
  /** Rows or columns were inserted, removed or moved, also by undo and redo. */
  structureChanged: StructureChange;
  /** A branch was opened. */
  expanded: { row: number; record: T };
  /** A branch was closed. */
  collapsed: { row: number; record: T };
  /** The table is sorted by other columns, or the other way. */
  sortChanged: { sort: SortKeyRequest[] };
  /** A page of a source has arrived. It has a `parent` if its rows are that record's children. */
  rowsLoaded: { start: number; end: number; parent?: T };
  /** The source could not give a page. */
  loadFailed: LoadFailure<T>;
  /** `save` has thrown or rejected, and its cells have gone back. */
  saveFailed: SaveFailure<T>;
}
