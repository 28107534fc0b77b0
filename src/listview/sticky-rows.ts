import type { TreeNode } from '../model/tree/node.js';
import { walkFromRow } from '../model/tree/rows.js';
import type { ListLayout } from './layout.js';

const MOST_STICKY = 5;

/** An ancestor that has scrolled out and is shown at the top. `y` is in the viewport. */
export interface StickyRow<T> {
  node: TreeNode<T>;
  row: number;
  y: number;
}

/** How many levels may stick: never more than a third of the screen. */
export function stickyLimit<T>({ view, heights, sticksAncestors }: ListLayout<T>): number {
  const fitting = Math.floor(view.visibleHeight() / heights.axis.defaultSize / 3);
  return sticksAncestors ? Math.min(MOST_STICKY, fitting) : 0;
}

export function stickyRows<T>(layout: ListLayout<T>): StickyRow<T>[] {
  const { engine, view } = layout;
  const { axis } = layout.heights;
  const height = axis.defaultSize;
  const top = view.contentsY();
  const rows: StickyRow<T>[] = [];
  for (let level = 0, limit = stickyLimit(layout); level < limit; level++) {
    const y = level * height;
    const walk = walkFromRow(engine.tree, axis.indexAt(top + y));
    const node = walk && [...walk.branch.peek(walk.slot).lineage()].at(-1 - level);
    if (!node?.open || !node.children?.rowCount || node.parent !== (rows.at(-1)?.node ?? null))
      break;
    const row = engine.rowOf(node);
    if (axis.offsetOf(row) >= top + y) break;
    // The end of its branch pushes it out.
    const end = axis.offsetOf(row + 1 + node.children.rowCount) - top;
    rows.push({ node, row, y: Math.min(y, end - height) });
  }
  return rows;
}
