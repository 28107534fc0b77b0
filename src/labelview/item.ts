import type { Content, Pixmap } from '../core/content.js';
import { Rename } from '../features/rename/rename.js';
import { engineOf, Item, lastEngineOf, mayRename, treeNode, writeText } from '../itemview/item.js';
import type { Branch } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { rowOf } from '../model/tree/rows.js';
import type { LabelLayout } from './layout.js';

/** Called when an item's text or icon was set. */
export const contentSet = Symbol('contentSet');

function layoutOf<T>(node: TreeNode<T>): LabelLayout<T> | undefined {
  return lastEngineOf(node)?.layout as LabelLayout<T> | undefined;
}

/** An item with one text and one icon. */
export abstract class LabelItem<T = unknown> extends Item<T> {
  #text: string;
  #pixmap: Pixmap | null | undefined;
  #renameEnabled?: boolean;

  protected constructor(
    home: Branch<T> | TreeNode<T> | null,
    text: string,
    pixmap?: Pixmap | null,
  ) {
    super(home);
    this.#text = text;
    this.#pixmap = pixmap;
  }

  text(): string {
    const node = this[treeNode];
    return node.kind === 'record'
      ? lastEngineOf(node)!.textOf(node.branch, node.slot, 0)
      : String(this.#text ?? '');
  }

  /** For a record, this writes the property that its text comes from. */
  setText(text: string): void {
    const node = this[treeNode];
    if (node.kind === 'record') engineOf(node)?.writeText(node, 0, text);
    else this.#text = text;
    this[contentSet]();
  }

  pixmap(): Pixmap | null {
    const node = this[treeNode];
    if (this.#pixmap !== undefined || node.record === undefined) return this.#pixmap ?? null;
    return layoutOf(node)!.iconOf(node.record);
  }

  setPixmap(pixmap: Pixmap | null): void {
    this.#pixmap = pixmap;
    this[contentSet]();
  }

  /** What to show beside the icon. */
  paintItem(): Content {
    const node = this[treeNode];
    const painted = node.record ? layoutOf(node)!.columns[0].paint(node.record) : undefined;
    return painted === undefined ? this.text() : painted;
  }

  /** The item's place in the order shown, or -1. */
  index(): number {
    const engine = engineOf(this[treeNode]);
    engine?.tree.settle();
    return engine ? rowOf(engine.tree, this[treeNode]) : -1;
  }

  /** Unless it has been set, this follows the view's `isEditable`. */
  renameEnabled(): boolean {
    const layout = layoutOf(this[treeNode]);
    return (
      this.#renameEnabled ?? Boolean(layout?.isEditable || layout?.columns[0].definition.editable)
    );
  }

  setRenameEnabled(allow: boolean): void {
    this.#renameEnabled = allow;
  }

  /** Opens the editor, if renaming is enabled. */
  rename(): void {
    const engine = engineOf(this[treeNode]);
    engine?.settle();
    engine?.features.get(Rename<T>).start(this[treeNode], 0);
  }

  [contentSet](): void {
    this.repaint();
  }

  [mayRename](): boolean {
    return this.renameEnabled();
  }

  [writeText](_column: number, text: string): void {
    this.setText(text);
  }
}
