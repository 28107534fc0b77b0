// Opening and closing branches.

import { guarded } from '../core/report.js';
import type { ItemEngine } from '../itemview/engine.js';
import type { TreeNode } from '../model/tree/node.js';
import { closedAncestorOf } from '../model/tree/rows.js';
import type { ListViewItem } from './item.js';

type ListBranchesContext<T> = Pick<ItemEngine<T>, 'itemOf' | 'tree' | 'selector'>;

/** Opens or closes as the user does: through the item, whose `setOpen` may fill the branch. */
export function setOpenThroughItem<T>(
  context: ListBranchesContext<T>,
  node: TreeNode<T>,
  open: boolean,
): void {
  if (node.open === open || (open && !node.branch.tree.isExpandable(node))) return;
  guarded(() => (context.itemOf(node) as ListViewItem<T>).setOpen(open), undefined);
}

/** Opens or closes everything at and below `top`. Records get no items for this, and so no signals. */
export function setAllOpen<T>(
  context: ListBranchesContext<T>,
  top: TreeNode<T> | null,
  open: boolean,
): void {
  const { tree } = context;
  tree.setAllOpen(top, open, (node) =>
    node.kind === 'item' ? setOpenThroughItem(context, node, open) : tree.setOpen(node, open),
  );
  if (!open) keepCurrentInView(context);
}

/** If closing a branch has hidden the current item, makes that branch's item current. */
export function keepCurrentInView<T>(context: ListBranchesContext<T>): void {
  const { selector } = context;
  const { current } = selector;
  const closed = current && closedAncestorOf(current);
  if (!closed) return;
  selector.moveCurrent(closed);
  if (selector.mode === 'single' && selector.has(current) && selector.allows(closed))
    selector.only(closed);
  selector.notify();
}
