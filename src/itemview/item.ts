import type { Pixmap } from '../core/content.js';
import type { DragData, DragInput } from '../core/input.js';
import { Locale } from '../core/locale.js';
import { compareKeys, sortKeyOf } from '../core/sort/order.js';
import type { Branch } from '../model/tree/branch.js';
import { TreeNode } from '../model/tree/node.js';
import { appendNode, removeSlots } from '../model/tree/structure.js';
import { Tree } from '../model/tree/tree.js';
import type { ItemEngine } from './engine.js';

export const treeNode = Symbol('treeNode');
export const mayRename = Symbol('mayRename');
/** Calls `setText`, whose arguments differ between the views. */
export const writeText = Symbol('writeText');

const runtimeLocale = new Locale();

/** The engine of the view that a node is in, if any. */
export function engineOf<T>({ branch }: { branch: Branch<T> }): ItemEngine<T> | null {
  return branch.tree.isOrphan ? null : (branch.tree.owner as ItemEngine<T>);
}

/** Like `engineOf`, but an item that was taken out still reads its record through its last view. */
export function lastEngineOf<T>({ branch }: TreeNode<T>): ItemEngine<T> | null {
  return branch.tree.owner as ItemEngine<T> | null;
}

/** Whether the view that a node is in takes this as a whole. */
export function isWelcome<T>(data: DragData, node: { branch: Branch<T> }): boolean {
  const view = engineOf(node)?.view;
  return view !== undefined && (view.acceptDrops() || data.source === view);
}

/** Whether an item takes drops unless it is told otherwise: a branch, even an empty one. */
function isContainer<T>(node: TreeNode<T>): boolean {
  const { tree } = node.branch;
  const view = engineOf(node)?.view;
  if (tree.isFlat || !(view?.itemsMovable() || view?.acceptDrops())) return false;
  return node.children !== null || tree.childrenIn(node.record) !== null || tree.isExpandable(node);
}

/** What the items of all three views share. An item is either constructed or stands for a record. */
export abstract class Item<T = unknown> {
  readonly [treeNode]: TreeNode<T>;
  #data: T | undefined;
  #dragEnabled?: boolean;
  #dropEnabled?: boolean;

  /** Joins a branch, stands alone (null), or wraps the node of a record. */
  protected constructor(home: Branch<T> | TreeNode<T> | null) {
    if (home instanceof TreeNode) {
      this[treeNode] = home;
    } else {
      const node = (this[treeNode] = new TreeNode<T>('item'));
      node.item = this;
      node.comparesItself = this.compare !== Item.prototype.compare;
      appendNode(home ?? new Tree<T>(null, true).root, node);
    }
  }

  /** The record. A constructed item has none, and may keep whatever it likes here. */
  get data(): T | undefined {
    const { kind, record } = this[treeNode];
    return kind === 'item' ? this.#data : record;
  }

  set data(data: T | undefined) {
    const node = this[treeNode];
    if (node.kind === 'item') this.#data = data;
    else if (node.kind === 'record' && data !== undefined)
      engineOf(node)?.model.replace(node, data);
  }

  abstract text(column?: number): string;

  abstract pixmap(column?: number): Pixmap | null;

  /** What the item is sorted by. Numbers sort numerically. */
  key(column = 0, _ascending = true): string | number {
    return this.text(column);
  }

  /** Negative if this comes before `other` in ascending order. The view reverses it as needed. */
  compare(other: Item<T>, column = 0, ascending = true): number {
    const [a, b] = [this, other].map((item) => sortKeyOf(item.key(column, ascending)));
    if (a === null || b === null)
      return (+(a === null) - +(b === null)) * (ascending ? 1 : -1) || 0;
    const { collate } = lastEngineOf(this[treeNode])?.model.columns.locale ?? runtimeLocale;
    return Math.sign(compareKeys(a, b, collate));
  }

  /** Identifies the class at run time. Subclasses should return more than 1000. */
  rtti(): number {
    return 0;
  }

  /** Takes the item, and all below it, out of its view. */
  destroy(): void {
    const node = this[treeNode];
    const engine = engineOf(node);
    if (engine && node.kind !== 'item') engine.model.removeAt([node]);
    else if (!node.branch.store.isPaged) removeSlots(node.branch, [node.slot]);
  }

  /** Call this when an overridden `text` or `pixmap` would now give something else. */
  repaint(): void {
    engineOf(this[treeNode])?.model.touch(this[treeNode]);
  }

  isSelected(): boolean {
    return engineOf(this[treeNode])?.selector.has(this[treeNode]) ?? false;
  }

  setSelected(selected: boolean): void {
    engineOf(this[treeNode])?.selector.setSelected(this[treeNode], selected);
  }

  isSelectable(): boolean {
    return !this[treeNode].has('unselectable');
  }

  setSelectable(enable: boolean): void {
    const { branch, slot } = this[treeNode];
    branch.mark('unselectable', slot, !enable);
    engineOf(this[treeNode])?.view.update();
  }

  /** Unless it has been set, this follows the view's `itemsMovable`. */
  dragEnabled(): boolean {
    return this.#dragEnabled ?? engineOf(this[treeNode])?.view.itemsMovable() ?? false;
  }

  setDragEnabled(allow: boolean): void {
    this.#dragEnabled = allow;
  }

  /** Unless it has been set, this is true for the branches of a view that takes drops. */
  dropEnabled(): boolean {
    return this.#dropEnabled ?? isContainer(this[treeNode]);
  }

  setDropEnabled(allow: boolean): void {
    this.#dropEnabled = allow;
  }

  /** Whether this can be dropped on the item. Only asked if `dropEnabled()`. */
  acceptDrop(_data: DragData): boolean {
    return false;
  }

  dropped(_event: DragInput, _items: readonly unknown[]): void {}

  dragEntered(): void {}

  dragLeft(): void {}

  abstract [mayRename](column: number): boolean;

  abstract [writeText](column: number, text: string): void;
}

/**
 * Makes the items of entries that are already in a tree. An item's constructor wraps a node that
 * it is given in place of its view, which the public signatures leave out.
 */
export function wrapperFor<T, Made>(Class: new (view: never) => Made): (node: TreeNode<T>) => Made {
  return (node) => new Class(node as never);
}
