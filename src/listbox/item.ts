import type { Pixmap } from '../core/content.js';
import { expectSize, refuse } from '../core/expect.js';
import { TreeNode } from '../model/tree/node.js';
import { DEFAULT_HEIGHTS } from '../core/widget.js';
import { ICON_ROOM } from '../header/internals.js';
import { engineOf, treeNode } from '../itemview/item.js';
import { engine } from '../dataview/model-view.js';
import { LabelItem } from '../labelview/item.js';
import type { BoxLayout } from './layout.js';
import type { ListBox } from './list-box.js';

/** On either side of an item's content. */
export const PADDING = 10;

/** A line of a ListBox. */
export class ListBoxItem<T = unknown> extends LabelItem<T> {
  #height: number | null = null;

  /** Appends the item to a list box. With null it is in none until it is inserted. */
  constructor(listBox: ListBox<T> | null, text = '', pixmap?: Pixmap | null) {
    const isHome = listBox === null || listBox instanceof TreeNode;
    super(
      isHome ? listBox : (listBox?.[engine]?.tree.root ?? refuse('listBox', 'a ListBox', listBox)),
      text,
      pixmap,
    );
  }

  listBox(): ListBox<T> | null {
    return (this.#layout?.view as ListBox<T> | undefined) ?? null;
  }

  /** The width that the item needs. */
  width(): number {
    const widths = this.text()
      .split('\n', 100)
      .map((line) => this.#layout?.measure(line) ?? 0);
    return Math.ceil(Math.max(...widths)) + (this.pixmap() ? ICON_ROOM : 0) + 2 * PADDING;
  }

  /** The height that the item needs: a row's, and more for each line break in its text. */
  height(): number {
    const { rowHeight = DEFAULT_HEIGHTS.row, lineHeight = 0 } = this.#layout ?? {};
    return this.#height ?? rowHeight + (this.text().split('\n', 100).length - 1) * lineHeight;
  }

  /** Null goes back to the height of the text. */
  setHeight(height: number | null): void {
    this.#height = height === null ? null : expectSize('height', height, 1);
    this.repaint();
  }

  get #layout(): BoxLayout<T> | undefined {
    return engineOf(this[treeNode])?.layout as BoxLayout<T> | undefined;
  }
}
