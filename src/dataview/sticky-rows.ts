import type { SizeAxis } from '../core/size-axis.js';
import type { TreeNode } from '../model/tree/node.js';
import { rowOf, walkFromRow } from '../model/tree/rows.js';
import type { Tree } from '../model/tree/tree.js';

const MOST_STICKY = 5;

/** An ancestor that has scrolled out and is shown at the top. `y` is from there. */
export interface StickyRow<T> {
  node: TreeNode<T>;
  row: number;
  y: number;
}

/** How many of the wanted levels may stick: never more than a third of the room. */
export function stickyLimit(levels: number, heights: SizeAxis, room: number): number {
  return Math.min(levels, MOST_STICKY, Math.floor(room / heights.defaultSize / 3));
}

/** `top` is where the rows that scroll begin to show, in the contents. */
export function stickyRows<T>(
  tree: Tree<T>,
  heights: SizeAxis,
  top: number,
  limit: number,
): StickyRow<T>[] {
  const height = heights.defaultSize;
  const rows: StickyRow<T>[] = [];
  for (let level = 0; level < limit; level++) {
    const y = level * height;
    const walk = walkFromRow(tree, heights.indexAt(top + y));
    const node = walk && [...walk.branch.peek(walk.slot).lineage()].at(-1 - level);
    if (!node?.open || !node.children?.rowCount || node.parent !== (rows.at(-1)?.node ?? null))
      break;
    const row = rowOf(tree, node);
    if (heights.offsetOf(row) >= top + y) break;
    // The end of its branch pushes it out.
    const end = heights.offsetOf(row + 1 + node.children.rowCount) - top;
    rows.push({ node, row, y: Math.min(y, end - height) });
  }
  return rows;
}
