// Opening and closing branches.

import { guarded } from '../core/report.js';
import type { ItemEngine } from '../itemview/engine.js';
import type { TreeNode } from '../model/tree/node.js';
import { closedAncestorOf } from '../model/tree/rows.js';
import type { ListViewItem } from './item.js';

/** Opens or closes as the user does: through the item, whose `setOpen` may fill the branch. */
export function setOpenThroughItem<T>(
  engine: ItemEngine<T>,
  node: TreeNode<T>,
  open: boolean,
): void {
  if (node.open === open || (open && !node.branch.tree.isExpandable(node))) return;
  guarded(() => (engine.itemOf(node) as ListViewItem<T>).setOpen(open), undefined);
}

/** Opens or closes everything at and below `top`. Records get no items for this, and so no signals. */
export function setAllOpen<T>(engine: ItemEngine<T>, top: TreeNode<T> | null, open: boolean): void {
  const { tree } = engine;
  tree.setAllOpen(top, open, (node) =>
    node.kind === 'item' ? setOpenThroughItem(engine, node, open) : tree.setOpen(node, open),
  );
  if (!open) keepCurrentInView(engine);
}

/** Hands the role of current item to the ancestor whose closing has hidden it. */
export function keepCurrentInView<T>(engine: ItemEngine<T>): void {
  const { selector } = engine;
  const { current } = selector;
  const closed = current && closedAncestorOf(current);
  if (!closed) return;
  selector.moveCurrent(closed);
  if (selector.mode === 'single' && selector.has(current) && selector.allows(closed))
    selector.only(closed);
  selector.notify();
}
