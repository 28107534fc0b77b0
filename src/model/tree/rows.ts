// Between rows and entries. Each look-up is logarithmic in the siblings at every level it passes.

import { STRIDE, type Work } from '../../core/job.js';
import type { Branch, TreePlace } from './branch.js';
import type { NodeKind, TreeNode } from './node.js';
import { PagedStore } from './paged-store.js';
import type { Tree } from './tree.js';
import { Walk } from './walk.js';

/** What a row shows. A `placeholder` waits for its record, and a `failure` could not get it. */
export type RowKind = NodeKind | 'placeholder' | 'failure';

export function kindOf<T>(place: TreePlace<T>): RowKind {
  const { branch, slot } = place;
  if (branch.isLoaded(slot)) return branch.nodes.get(slot)?.kind ?? 'record';
  return failureAt(place) ? 'failure' : 'placeholder';
}

/** Whether a row is one that the user can work on: a record or a constructed item. */
export function holdsData<T>(place: TreePlace<T>): boolean {
  const kind = kindOf(place);
  return kind === 'record' || kind === 'item';
}

/** Whether to paint an expander: not for a branch that a filter has emptied. */
export function hasExpander<T>(place: TreePlace<T>): boolean {
  const children = place.branch.nodes.get(place.slot)?.children;
  const isEmptied = children && children.natural.length > 0 && children.shown.length === 0;
  return !isEmptied && place.branch.tree.isExpandable(place);
}

/** The outermost ancestor that is closed, and so takes an entry's place on screen. */
export function closedAncestorOf<T>(node: TreeNode<T>): TreeNode<T> | undefined {
  return [...node.lineage()].findLast((above) => above !== node && !above.open);
}

/** The nearest row that stays when some go: one below if there is any, or else one above. */
export function survivorNear<T>(
  place: TreePlace<T>,
  isLeaving: (place: TreePlace<T>) => boolean,
): TreeNode<T> | null {
  if (rowOf(place.branch.tree, place) < 0) return null;
  const towards = (direction: 1 | -1) => {
    const walk = Walk.at('rows', place)!;
    while (isLeaving(walk))
      if (!(direction > 0 ? walk.nextOutside() : walk.previous())) return null;
    return walk.node();
  };
  return towards(1) ?? towards(-1);
}

/** Of the page, if there are pages. */
export function rowCount<T>(tree: Tree<T>): number {
  const { pages } = tree;
  tree.resolve();
  return pages.size ? Math.min(pages.size, tree.root.rowCount - pages.offset) : tree.root.rowCount;
}

export function walkFromRow<T>(tree: Tree<T>, row: number): Walk<T> | null {
  if (!(Number.isInteger(row) && row >= 0 && row < rowCount(tree))) return null;
  row += tree.pages.offset;
  for (let branch = tree.root; ;) {
    const { spans } = branch;
    const position = spans ? spans.indexAt(row) : row;
    row -= spans ? spans.offsetOf(position) : row;
    if (row === 0) return new Walk('rows', branch, position);
    branch = branch.nodes.get(branch.shown.at(position))!.children!;
    row--;
  }
}

/** -1 for an entry that has no row in this tree. */
export function rowOf<T>(tree: Tree<T>, place: TreePlace<T> | null): number {
  if (place?.branch.tree !== tree) return -1;
  tree.resolve();
  let row = -1;
  for (let at: TreePlace<T> | null = place; at; at = at.branch.parent) {
    const { shown, spans, parent } = at.branch;
    const position = shown.positionOf(at.slot);
    if (position < 0 || parent?.open === false) return -1;
    row += 1 + (spans ? spans.offsetOf(position) : position);
  }
  const { size, offset } = tree.pages;
  return size && (row < offset || row >= offset + size) ? -1 : row - offset;
}

/** Whether an entry would have a row if its ancestors were open. */
export function isShown<T>(place: TreePlace<T>): boolean {
  place.branch.tree.resolve();
  for (let at: TreePlace<T> | null = place; at; at = at.branch.parent) {
    if (at.branch.shown.positionOf(at.slot) < 0) return false;
  }
  return true;
}

/** The places of ascending rows, which must exist. Neighbours cost one step each. */
export function placesOf<T>(tree: Tree<T>, rows: readonly number[]): TreePlace<T>[] {
  let walk: Walk<T> | null = null;
  return rows.map((row, nth) => {
    if (walk && row === rows[nth - 1] + 1) walk.next();
    else walk = walkFromRow(tree, row)!;
    return { branch: walk.branch, slot: walk.slot };
  });
}

/** Positions `start` up to `end` of a branch's shown list, which take the rows from `row` on. */
export interface RowRun<T> {
  branch: Branch<T>;
  start: number;
  end: number;
  row: number;
}

/** Covers a range of rows with as few runs of siblings as there are open branches in it. */
export function* runsOfRows<T>(tree: Tree<T>, row: number, endRow: number): Generator<RowRun<T>> {
  const walk = walkFromRow(tree, row);
  endRow = Math.min(endRow, rowCount(tree));
  while (walk && row < endRow) {
    const { branch, position: start } = walk;
    const run = branch.spans?.runAt(start);
    const leavesEnd = run ? run.start + run.length : branch.shown.length;
    const end = run?.size ? start + 1 : Math.min(leavesEnd, start + endRow - row);
    yield { branch, start, end, row };
    row += end - start;
    walk.position = end - 1;
    if (!walk.next()) return;
  }
}

/** Tests entries from the walk's own onwards and stops on the first that passes. Skips unloaded rows. */
export function* seek<T>(
  walk: Walk<T>,
  direction: 1 | -1,
  passes: (place: TreePlace<T>) => boolean,
): Work<boolean> {
  let tested = 0;
  do {
    if (++tested % STRIDE === 0) yield;
    const { branch, position } = walk;
    const { store } = branch;
    if (branch.isLoaded(walk.slot)) {
      if (passes(walk)) return true;
    } else if (store instanceof PagedStore) {
      const pageStart = store.pageOf(position) * store.pageSize;
      if (!store.isLoaded(pageStart)) {
        const pageEnd = Math.min(pageStart + store.pageSize, store.length);
        walk.position = direction > 0 ? pageEnd - 1 : pageStart;
      }
    }
  } while (walk.step(direction));
  return false;
}

/** Why a row could not be loaded, wrapped since anything can be thrown; null if nothing is wrong. */
export function failureAt<T>({ branch, slot }: TreePlace<T>): { error: unknown } | null {
  const { store } = branch;
  if (!(store instanceof PagedStore) || branch.isLoaded(slot)) return null;
  const page = store.pageDueFor(slot);
  return store.failures.has(page) ? { error: store.failures.get(page) } : null;
}
