// Opening and closing branches.

import type { Place } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { guarded } from '../core/report.js';
import type { ItemEngine } from '../itemview/engine.js';
import type { ListViewItem } from './item.js';

export function isExpandable<T>(place: Place<T>): boolean {
  return (
    place.branch.nodes.get(place.slot)?.expandable === true || place.branch.tree.hasChildren(place)
  );
}

/** Whether to paint an expander: not for a branch that a filter has emptied. */
export function hasExpander<T>(place: Place<T>): boolean {
  const children = place.branch.nodes.get(place.slot)?.children;
  const isEmptied = children && children.natural.length > 0 && children.shown.length === 0;
  return !isEmptied && isExpandable(place);
}

/** Opens or closes as the user does: through the item, whose `setOpen` may fill the branch. */
export function setOpenThroughItem<T>(
  engine: ItemEngine<T>,
  node: TreeNode<T>,
  open: boolean,
): void {
  if (node.open === open || (open && !isExpandable(node))) return;
  guarded(() => (engine.itemOf(node) as ListViewItem<T>).setOpen(open), undefined);
}

/** Opens or closes everything at and below `top`. Records get no items for this, and so no signals. */
export function setAllOpen<T>(engine: ItemEngine<T>, top: TreeNode<T> | null, open: boolean): void {
  const { tree } = engine;
  const apply = (node: TreeNode<T>) => {
    if (!node.isRecord) setOpenThroughItem(engine, node, open);
    else if (!open || isExpandable(node)) tree.setOpen(node, open);
  };
  tree.strictly(() => {
    if (top) apply(top);
    const start = top ? top.children : tree.root;
    for (const branch of start ? tree.branches(start) : []) {
      // What a source has yet to send cannot be opened.
      if (open && !branch.explored) tree.nodesForParents(branch);
      if (branch.nodes.size > 0) [...branch.nodes.values()].forEach(apply);
    }
  });
  if (!open) keepCurrentInView(engine);
}

/** Hands the role of current item to the ancestor whose closing has hidden it. */
export function keepCurrentInView<T>(engine: ItemEngine<T>): void {
  const { selector } = engine;
  const { current } = selector;
  const closed =
    current && [...current.lineage()].findLast((node) => node !== current && !node.open);
  if (!closed) return;
  selector.moveCurrent(closed);
  if (selector.mode === 'single' && selector.has(current) && selector.allows(closed))
    selector.only(closed);
  selector.notify();
}
