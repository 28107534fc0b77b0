// Moving items to where they were dropped, and back again.

import type { DragData } from '../../core/input.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { engineOf, Item, treeNode } from '../../itemview/item.js';
import type { DropSpot } from '../../itemview/layout.js';
import type { Change } from '../../model/history.js';
import type { Branch } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { moveNodes, slotsByBranch } from '../../model/tree/structure.js';

/** A place to drop at, in some view. */
export interface Destination<T> {
  engine: ItemEngine<T>;
  spot: DropSpot<T>;
}

export function nodesIn<T>({ items }: DragData): TreeNode<T>[] {
  return items.flatMap((item) => (item instanceof Item ? [item[treeNode] as TreeNode<T>] : []));
}

/** A drag of items that no pointer carries. They must be in one view. */
export function dragDataOf<T>(nodes: readonly TreeNode<T>[]): DragData<Item<T>> {
  const source = engineOf(nodes[0])!;
  const items = nodes.map((node) => source.itemOf(node));
  return { types: [], files: [], getData: () => '', items, source: source.view };
}

/** Emits `dropped`, and returns whether no listener has cancelled it. */
export function isDropAllowed<T>(
  engine: ItemEngine<T>,
  spot: DropSpot<T>,
  given: DragData,
): boolean {
  const data = given as DragData<Item<T>>;
  const { items, source, files } = data;
  const [item, parent] = [engine.itemOf(spot.node), engine.itemOf(parentAt(spot))];
  const detail = { item, position: spot.position, parent, items, source, files, data };
  return engine.signals.emitCancelable('dropped', detail);
}

/** Whether a dragged item can be moved to a view without the application's help. */
export function canTake<T>(
  engine: ItemEngine<T>,
  node: TreeNode<T>,
  source: object | null,
): boolean {
  const from = engineOf(node);
  if (!from || from.view !== source || from.model.isGrouped || node.branch.store.isPaged)
    return false;
  // A record can get a new item in a view of another kind; a constructed item cannot.
  return node.kind === 'record' || isSameKind(from, engine);
}

/** Returns whether the view could hold the items there. */
export function moveItems<T>(
  engine: ItemEngine<T>,
  nodes: readonly TreeNode<T>[],
  spot: DropSpot<T>,
): boolean {
  const { tree, layout, anchor } = engine;
  const [parent, from] = [parentAt(spot), engineOf(nodes[0])!];
  if (parent && !layout.setOpen) return false;
  if (parent) layout.setOpen!(parent, true);
  const target = parent ? tree.childrenOf(parent) : tree.root;
  if (target.store.isPaged || engine.model.isGrouped) return false;
  anchor.capture();
  for (const node of nodes) {
    anchor.forget(node);
    if (!isSameKind(from, engine)) node.item = undefined;
  }
  moveNodes(nodes, target, slotBefore(spot, target));
  // A branch that was empty could not be opened before.
  if (parent) layout.setOpen!(parent, true);
  if (from !== engine) selectArrivals(engine, nodes);
  return true;
}

/**
 * Call before items move. An undo or a redo is a drop like any other, so that an application that
 * follows `dropped` stays in step, and can cancel it.
 */
export function moveChange<T>(nodes: readonly TreeNode<T>[], to: Destination<T>): Change {
  const origins = originsOf(nodes);
  return {
    undo: () => origins.forEach(({ run, from }) => dropAgain(run, from)),
    redo: () => dropAgain(nodes, to),
  };
}

/** Runs of neighbours, each with the sibling that it stood before. The last run comes first. */
function originsOf<T>(nodes: readonly TreeNode<T>[]) {
  const engine = engineOf(nodes[0])!;
  const positionOf = ({ branch, slot }: TreeNode<T>) => branch.natural.positionOf(slot);
  const origins: { run: TreeNode<T>[]; from: Destination<T> }[] = [];
  for (const [branch, slots] of slotsByBranch(nodes)) {
    const siblings = slots.map((slot) => branch.node(slot));
    for (const node of siblings.sort((a, b) => positionOf(b) - positionOf(a))) {
      const slot = branch.slotAfter(node.slot);
      const next = slot < 0 ? null : branch.node(slot);
      const spot: DropSpot<T> = next
        ? { node: next, position: 'before' }
        : { node: branch.parent, position: 'into' };
      if (next && origins.at(-1)?.run.at(-1) === next) origins.at(-1)!.run.push(node);
      else origins.push({ run: [node], from: { engine, spot } });
    }
  }
  for (const { run } of origins) run.reverse();
  return origins;
}

/** Items and places that have gone since are passed over. */
function dropAgain<T>(all: readonly TreeNode<T>[], { engine, spot }: Destination<T>): void {
  const source = all.map(engineOf).find(Boolean)?.view ?? null;
  const parent = () => parentAt(spot);
  const movable = () =>
    spot.node && spot.node.branch.tree !== engine.tree
      ? []
      : all.filter((node) => canTake(engine, node, source) && !parent()?.isWithin(node));
  if (movable().length === 0 || !isDropAllowed(engine, spot, dragDataOf(movable()))) return;
  const nodes = movable();
  if (nodes.length > 0 && moveItems(engine, nodes, spot)) engine.reveal(nodes[0]);
}

function parentAt<T>({ node, position }: DropSpot<T>): TreeNode<T> | null {
  return position === 'into' ? node : node!.parent;
}

function slotBefore<T>({ node, position }: DropSpot<T>, target: Branch<T>): number {
  if (!node || position === 'into') return -1;
  return position === 'before' ? node.slot : target.slotAfter(node.slot);
}

function isSameKind<T>(a: ItemEngine<T>, b: ItemEngine<T>): boolean {
  return a.layout.constructor === b.layout.constructor;
}

function selectArrivals<T>(
  { selector, model }: ItemEngine<T>,
  nodes: readonly TreeNode<T>[],
): void {
  model.noticed(nodes.flatMap(({ record }) => (record === undefined ? [] : [record])));
  const chosen = nodes
    .slice(0, selector.isMultiple ? undefined : 1)
    .filter((node) => selector.allows(node));
  selector.moveCurrent(nodes[0]);
  selector.replace((set) => chosen.forEach((node) => set.set(node, true)));
}
