import type { Point } from '../core/geometry.js';
import type { TreeNode } from '../model/tree/node.js';
import type { DropSpot } from '../itemview/layout.js';
import type { ListLayout } from './layout.js';

/** The outer quarters of a row mean beside it; the middle means into it, if it will have that. */
export function dropSpotsAt<T>(layout: ListLayout<T>, point: Point): DropSpot<T>[] {
  const { engine } = layout;
  const row = layout.heights.axis.indexAt(Math.max(point.y, 0));
  const node = engine.nodeAt(row);
  if (!node) {
    const last = [...(engine.nodeAt(engine.rowCount - 1)?.lineage() ?? [])].at(-1) ?? null;
    const intoView: DropSpot<T> = { node: null, position: 'into' };
    return last ? [{ node: last, position: 'after' }, intoView] : [intoView];
  }
  const { y, height } = layout.rectOfRow(row);
  const fraction = (point.y - y) / height;
  const into: DropSpot<T> = { node, position: 'into' };
  const beside: DropSpot<T> =
    fraction < 0.5 ? { node, position: 'before' } : spotBelow(layout, node, row, point);
  return fraction > 0.25 && fraction < 0.75 ? [into, beside] : [beside, into];
}

/** The line below a row is before its first child if it has any showing, or else after it or an ancestor. */
function spotBelow<T>(
  layout: ListLayout<T>,
  node: TreeNode<T>,
  row: number,
  { x }: Point,
): DropSpot<T> {
  const next = layout.engine.nodeAt(row + 1);
  if (next?.parent === node) return { node: next, position: 'before' };
  // Where branches end, moving the pointer outwards chooses an outer level.
  const shallowest = next?.branch.depth ?? 0;
  const start = layout.columnStart(layout.treeColumn);
  let after = node;
  while (after.branch.depth > shallowest && x - start < layout.indentOf(after))
    after = after.parent!;
  return { node: after, position: 'after' };
}
