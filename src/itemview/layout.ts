import type { Point, Rect } from '../core/geometry.js';
import type { KeyInput } from '../core/input.js';
import type { ColumnLayout } from '../dataview/column-layout.js';
import type { Hit } from '../dataview/feature.js';
import type { Column } from '../model/column.js';
import type { Change } from '../model/history.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import type { Item } from './item.js';
import type { DropPosition } from './signals.js';

/** A place where something can be dropped. A null node stands for the view itself. */
export interface DropSpot<T> {
  node: TreeNode<T> | null;
  position: DropPosition;
}

export interface EditorPlacement {
  /** In the contents. */
  rect: Rect;
  multiline: boolean;
}

/** Lets a feature take room below rows. */
export interface RowRoom<T> {
  readonly extended: Iterable<TreeNode<T>>;
  /** A row's own height. */
  of(node: TreeNode<T>): number;
  extensionAt(place: TreePlace<T>): number;
  /** Null gives the room back. */
  extend(node: TreeNode<T>, height: number | null): void;
}

/**
 * What differs between the item views: where items are, and what they are made of.
 * A *row* is an item's index in the order shown, whatever the shape. Points are in the contents.
 */
export interface ItemLayout<T> {
  /** Null in a view that has no header. */
  readonly columnLayout: ColumnLayout | null;
  /** Present in a view that has one. */
  readonly rowHeight?: number;
  /** Present in a view whose rows lie one below the other. */
  readonly heights?: RowRoom<T>;
  /** Present in a view that can be read cell by cell. Its column is -1 on the whole row. */
  readonly cellCursor?: { readonly column: number };
  /** Whether the user may sort by the headings. */
  readonly sortsOnClick: boolean;
  /** The column to sort by for a key. */
  columnFor(key: string): Column<T> | undefined;
  /** The logical indexes of the columns that show, in the order in which they do. */
  shownColumns(): number[];
  /** The columns that a text filter looks in, where those are not just the ones that show. */
  searchedColumns?(): number[];
  createItem(node: TreeNode<T>): Item<T>;
  /** Brings the geometry and the size of the contents up to date. The tree is resolved. */
  sync(): void;
  /** Ascending. */
  visibleRows(): number[];
  rectOfRow(row: number): Rect;
  hitTest(point: Point): Hit | null;
  /** The row that a selecting drag has reached, even if the pointer is outside. */
  nearestRow(point: Point): number;
  /** Where an arrow or page key leads, or null if it does not move the current item. */
  rowAfterKey(row: number, key: string): number | null;
  reveal(row: number, column?: number): void;
  /** Where a drop at a point could go, the best first. */
  dropSpots(point: Point): DropSpot<T>[];
  /** Where the editor for an item's text goes. */
  editorPlacement(node: TreeNode<T>, column: Column<T>, row: number): EditorPlacement;

  /** Offers the layout a key before the shared handling. Returns whether it was used. */
  keyPressed?(event: KeyInput, current: TreeNode<T> | null): boolean;
  /** Offers the layout a key that nothing else has used. */
  keyUnused?(event: KeyInput, current: TreeNode<T>): boolean;
  /** Offers the layout a left press on an item. Returns true if that must leave the selection alone. */
  pressed?(node: TreeNode<T>, hit: Hit): boolean;
  /** Present in a view that shows trees. */
  setOpen?(node: TreeNode<T>, open: boolean): void;
  setAllOpen?(open: boolean): void;
  /** The rows that a rubber band touches, as ranges. Without this there is no band. */
  rowsInBand?(band: Rect): Iterable<readonly [start: number, end: number]>;
  /** In the viewport: the line that marks a drop before or after the item in a row. */
  dropMarker?(node: TreeNode<T>, row: number, position: 'before' | 'after'): Rect;
  /** Takes over a drop of the view's own items on empty space. Returns how to undo it. */
  dropFreely?(nodes: readonly TreeNode<T>[], from: Point, to: Point): Change;
  /** With `dropFreely`: how far Alt and an arrow move the items. */
  nudgeFor?(key: string): Point;
  /** The records were replaced, or the first page of a source has come. */
  recordsArrived?(sample: readonly T[]): void;
  /** An item's text or icon has changed. */
  itemChanged?(place: TreePlace<T>): void;
  /** The view is about to get another size. */
  willResize?(): void;
  /** The font has changed. */
  remeasure?(): void;
}
