import type { Point } from '../core/geometry.js';
import { guarded } from '../core/report.js';
import type { TreeNode } from '../model/tree/node.js';
import { hasExpander } from '../model/tree/rows.js';
import { blockOf, type Cell } from './block.js';
import type { TableEngine } from './engine.js';
import { CELL_PADDING, EXPANDER_OVERHANG, TREE_STEP } from './metrics.js';

type BranchesContext<T> = Pick<
  TableEngine<T>,
  'tree' | 'signals' | 'lines' | 'records' | 'layout' | 'fitter' | 'editing' | 'keyboard' | 'change'
>;

/** The tree of a table whose records have children or groups: where it shows, and opening and closing. */
export class Branches<T> {
  readonly #context: BranchesContext<T>;

  constructor(context: BranchesContext<T>) {
    this.#context = context;
  }

  get isTree(): boolean {
    return !this.#context.tree.isFlat && this.#context.records.isPresent;
  }

  /** Whether the rows have levels, as they do in a tree and under headings. */
  get hasLevels(): boolean {
    return this.isTree || this.#context.tree.root.holdsHeadings;
  }

  /** The column that has the expanders: the first that shows. -1 in a flat table. */
  get column(): number {
    return this.isTree ? this.#context.lines.col.sizes.nextShown(0, 1) : -1;
  }

  /** How much further in than in other cells the content of a cell starts. */
  indentOf({ row, col }: Cell): number {
    const place = col === this.column ? this.#context.records.placeAt(row) : null;
    return place ? (place.branch.depth + 1) * TREE_STEP - EXPANDER_OVERHANG : 0;
  }

  /** `point` is in the viewport. */
  isOnExpander(cell: Cell, point: Point): boolean {
    const { records, layout } = this.#context;
    const heading = records.headingAt(cell.row);
    // A heading starts at the viewport's edge, whichever column is there.
    if (heading) return point.x < CELL_PADDING + (heading.branch.depth + 1) * TREE_STEP;
    const indent = this.indentOf(cell);
    if (indent === 0 || !hasExpander(records.placeAt(cell.row)!)) return false;
    const beforeText = layout.placeOf(blockOf(cell)).x + CELL_PADDING + indent - point.x;
    return beforeText > 0 && beforeText <= TREE_STEP + EXPANDER_OVERHANG;
  }

  /** Does nothing to a row that has no children. Throws if a record is its own descendant. */
  setOpen(node: TreeNode<T> | null, open: boolean): void {
    const { tree, records, signals } = this.#context;
    if (!node || node.open === open || (open && !tree.isExpandable(node))) return;
    if (!this.#fold(open, () => tree.strictly(() => tree.setOpen(node, open)))) return;
    if (node.heading) return;
    signals.emit(open ? 'expanded' : 'collapsed', {
      row: records.rowOf(node),
      record: node.record!,
    });
  }

  setAllOpen(open: boolean): void {
    this.#fold(open, () => this.#context.tree.setAllOpen(null, open));
  }

  toggle(row: number): void {
    const node = this.#context.records.nodeAt(row);
    guarded(() => this.setOpen(node, !node?.open), undefined);
  }

  /** In the tree column and on a heading, the arrows open and close. Returns whether the key was used. */
  pressArrow(chord: string, { row, col }: Cell): boolean {
    const { records, keyboard } = this.#context;
    const isArrow = chord === 'ArrowLeft' || chord === 'ArrowRight';
    const heading = records.headingAt(row);
    const node = isArrow && col === this.column ? records.nodeAt(row) : isArrow ? heading : null;
    if (!node) return false;
    if (hasExpander(node) && node.open === (chord === 'ArrowLeft')) this.toggle(row);
    else if (chord === 'ArrowLeft' && node.parent)
      keyboard.goTo({ row: records.rowOf(node.parent), col });
    else return heading !== null;
    return true;
  }

  /** Returns false if an editor whose draft is refused keeps its branch from closing. */
  #fold(open: boolean, mutate: () => void): boolean {
    const context = this.#context;
    if (!open && !context.editing.commit()) return false;
    context.change(mutate);
    if (open) context.fitter.widen();
    return true;
  }
}
