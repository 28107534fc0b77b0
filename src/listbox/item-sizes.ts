import type { TreeNode } from '../model/tree/node.js';
import { quietly } from '../core/report.js';
import type { ItemEngine } from '../itemview/engine.js';
import { treeNode } from '../itemview/item.js';
import type { ListBoxItem } from './item.js';

/** Up to this many items are all looked at. Of more, a sample and those that come into view are. */
export const MOST_INSPECTED = 2000;
/** Of a column's records only the longest texts are measured. */
const LONGEST_MEASURED = 8;

type ItemSizesContext<T> = Pick<ItemEngine<T>, 'tree' | 'rowOf' | 'peekItem'>;

/** The sizes that a list box's items need, found at a cost that does not grow with their number. */
export class ItemSizes<T> {
  readonly #context: ItemSizesContext<T>;
  readonly #suspects = new Set<TreeNode<T>>();
  /** The heights that are not a row's. */
  readonly heights = new Map<TreeNode<T>, number>();

  constructor(context: ItemSizesContext<T>) {
    this.#context = context;
  }

  /** Notes the heights of the items in some rows. Returns whether any was news. */
  inspect(rows: Iterable<number>, rowHeight: number): boolean {
    const { root } = this.#context.tree;
    let isNews = false;
    for (const row of rows) {
      const slot = root.shown.at(row);
      const height = quietly(() => this.#itemAt(row).height(), rowHeight);
      if (height === (this.heights.get(root.nodes.get(slot)!) ?? rowHeight)) continue;
      if (height === rowHeight) this.heights.delete(root.node(slot));
      else this.heights.set(root.node(slot), height);
      isNews = true;
    }
    return isNews;
  }

  /** Notes an item whose height may have changed. */
  suspect(node: TreeNode<T>): void {
    this.#suspects.add(node);
  }

  /** The rows of those items, and of the ones with heights of their own. */
  takeSuspects(): number[] {
    const context = this.#context;
    for (const node of this.heights.keys())
      if (node.branch.tree !== context.tree) this.heights.delete(node);
    const rows = [...this.heights.keys(), ...this.#suspects].map((node) => context.rowOf(node));
    this.#suspects.clear();
    return rows.filter((row) => row >= 0);
  }

  /** The widest of the rows from `start` up to `end`, or of `most` of them that are evenly spread. */
  widest(start: number, end: number, most: number): number {
    const count = Math.min(end - start, most);
    const items = Array.from({ length: count }, (_, nth) =>
      this.#itemAt(start + Math.round((nth * (end - start - 1)) / (count - 1 || 1))),
    );
    const ranked = items.map((item) => ({
      item,
      length: item[treeNode].kind === 'record' ? quietly(() => item.text().length, 0) : Infinity,
    }));
    return ranked
      .sort((a, b) => b.length - a.length || 0)
      .filter(({ length }, nth) => nth < LONGEST_MEASURED || length === Infinity)
      .reduce(
        (widest, { item }) =>
          Math.max(
            widest,
            quietly(() => item.width(), 0),
          ),
        0,
      );
  }

  #itemAt(row: number): ListBoxItem<T> {
    const { root } = this.#context.tree;
    return this.#context.peekItem({ branch: root, slot: root.shown.at(row) }) as ListBoxItem<T>;
  }
}
