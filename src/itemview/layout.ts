import type { Column } from '../model/column.js';
import type { Point, Rect } from '../core/geometry.js';
import type { KeyInput } from '../core/input.js';
import type { Place } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import type { Item } from './item.js';
import type { DropPosition } from './signals.js';

export interface Hit {
  row: number;
  /** -1 beyond the last column. */
  column: number;
  zone: 'text' | 'icon' | 'expander' | 'check';
}

/** A place where something can be dropped. A null node stands for the view itself. */
export interface DropSpot<T> {
  node: TreeNode<T> | null;
  position: DropPosition;
}

/**
 * What differs between the item views: where items are, and what they are made of.
 * A *row* is an item's index in the order shown, whatever the shape. Points are in the contents.
 */
export interface ItemLayout<T> {
  /** By logical index. */
  readonly columns: readonly Column<T>[];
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

  /** Offers the layout a key before the shared handling. Returns whether it was used. */
  keyPressed?(event: KeyInput, current: TreeNode<T> | null): boolean;
  /** A press on an item, or Space (no hit). Returns true if that must leave the selection alone. */
  activate?(node: TreeNode<T>, hit: Hit | null): boolean;
  /** Present in a view that shows trees. */
  setOpen?(node: TreeNode<T>, open: boolean): void;
  /** The rows that a rubber band touches, as ranges. Without this there is no band. */
  rowsInBand?(band: Rect): Iterable<readonly [start: number, end: number]>;
  /** Takes over a drop of the view's own items on empty space. */
  dropFreely?(nodes: readonly TreeNode<T>[], from: Point, to: Point): void;
  /** Takes over moving items with Alt and an arrow. Returns whether it did. */
  nudge?(nodes: readonly TreeNode<T>[], key: string): boolean;
  /** The records were replaced, or the first page of a source has come. */
  recordsArrived?(sample: readonly T[]): void;
  /** An item's text or icon has changed. */
  itemChanged?(place: Place<T>): void;
  /** The view is about to get another size. */
  willResize?(): void;
  /** The font has changed. */
  remeasure?(): void;
}
