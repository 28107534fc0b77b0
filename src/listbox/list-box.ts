import type { Pixmap } from '../core/content.js';
import { expectArray, expectCount, expectNumber, expectOneOf, expectSize } from '../core/expect.js';
import { beforePaint } from '../core/widget.js';
import { engine } from '../dataview/model-view.js';
import { labelViewFeatures } from '../features/lists.js';
import { treeNode, wrapperFor } from '../itemview/item.js';
import type { ItemViewSignals } from '../itemview/signals.js';
import { LabelView } from '../labelview/view.js';
import { moveNodes } from '../model/tree/structure.js';
import { ListBoxItem } from './item.js';
import { BoxLayout, type LayoutMode, type Shape } from './layout.js';

export type ListBoxSignals<T = unknown> = ItemViewSignals<T, ListBoxItem<T>>;

export const layout = Symbol('layout');

const MODES: readonly LayoutMode[] = ['fixed-number', 'fit-to-width', 'fit-to-height', 'variable'];

/** A list of strings or records, in one column or several. An index that does not exist is ignored. */
export class ListBox<T = unknown> extends LabelView<T, ListBoxItem<T>, ListBoxSignals<T>> {
  readonly [layout]: BoxLayout<T>;

  constructor() {
    super();
    this[layout] = new BoxLayout<T>(this[engine], wrapperFor(ListBoxItem<T>));
    this[engine].assemble(this[layout], labelViewFeatures<T>());
  }

  // Items

  /** Inserts a text, a record or an item at an index; with a negative one, last. */
  insertItem(item: string | T | ListBoxItem<T>, index = -1, icon?: Pixmap | null): void {
    const { tree, model } = this[engine];
    const before = this.#slotAt(index);
    if (item instanceof ListBoxItem) moveNodes([item[treeNode]], tree.root, before);
    else model.insert([item as T], tree.root, before);
    const place = { branch: tree.root, slot: tree.root.store.length - 1 };
    if (icon) (this[engine].itemOf(place) as ListBoxItem<T>).setPixmap(icon);
  }

  insertStringList(texts: readonly string[], index = -1): void {
    const { tree, model } = this[engine];
    model.insert(expectArray('texts', texts) as readonly T[], tree.root, this.#slotAt(index));
  }

  removeItem(index: number): void {
    this.item(index)?.destroy();
  }

  /** Gives the item at an index another text, and another icon if one is given. */
  changeItem(text: string, index: number, icon?: Pixmap | null): void {
    const item = this.item(index);
    item?.setText(text);
    if (icon !== undefined) item?.setPixmap(icon);
  }

  item(index: number): ListBoxItem<T> | null {
    return this.itemAtRow(index);
  }

  text(index: number): string | null {
    return this.item(index)?.text() ?? null;
  }

  pixmap(index: number): Pixmap | null {
    return this.item(index)?.pixmap() ?? null;
  }

  // Selection. These take an item or its index.

  /** The index of the current item, or -1. */
  currentItem(): number {
    this[engine].settle();
    return this[engine].rowOf(this[engine].selector.current);
  }

  currentText(): string | null {
    return this.text(this.currentItem());
  }

  /** Also scrolls to the item, and in `single` mode selects it. */
  override setCurrentItem(item: ListBoxItem<T> | number | null): void {
    if (item !== null && !this.#itemOf(item)) return;
    super.setCurrentItem(this.#itemOf(item));
    this.ensureCurrentVisible();
  }

  ensureCurrentVisible(): void {
    this.ensureItemVisible(this.item(this.currentItem()));
  }

  override isSelected(item: ListBoxItem<T> | number | null): boolean {
    return super.isSelected(this.#itemOf(item));
  }

  override setSelected(item: ListBoxItem<T> | number | null, selected: boolean): void {
    super.setSelected(this.#itemOf(item), selected);
  }

  // Columns and rows. Setting one of the two makes the other `variable`.

  columnMode(): LayoutMode {
    return this.#modeOf('columns', 'fit-to-width');
  }

  /** A number of columns, or `fit-to-width` for as many as there is room for. */
  setColumnMode(mode: LayoutMode | number): void {
    this.#setShape('columns', 'columnMode', mode, this.numColumns());
  }

  rowMode(): LayoutMode {
    return this.#modeOf('lines', 'fit-to-height');
  }

  /** A number of rows, or `fit-to-height` for as many as there is room for. */
  setRowMode(mode: LayoutMode | number): void {
    this.#setShape('lines', 'rowMode', mode, this.numRows());
  }

  numColumns(): number {
    this[engine].settle();
    return this[layout].columnSizes.count;
  }

  numRows(): number {
    this[engine].settle();
    return this[layout].lines.count;
  }

  variableWidth(): boolean {
    return this[layout].hasVariableWidth;
  }

  /** Whether each column is as wide as its own widest item, or all are alike. */
  setVariableWidth(enable: boolean): void {
    this.#restyle({ hasVariableWidth: enable });
  }

  variableHeight(): boolean {
    return this[layout].hasVariableHeight;
  }

  /** Whether each row is as high as its own tallest item, or all are alike. */
  setVariableHeight(enable: boolean): void {
    this.#restyle({ hasVariableHeight: enable });
  }

  rowHeight(): number {
    return this[layout].rowHeight;
  }

  /** The element sets this from `--coll-row-height`. */
  setRowHeight(height: number): void {
    this.#restyle({ rowHeight: expectSize('rowHeight', height, 1) });
  }

  override [beforePaint](): void {
    super[beforePaint]();
    this[layout].inspectVisible();
  }

  #itemOf(item: ListBoxItem<T> | number | null): ListBoxItem<T> | null {
    return typeof item === 'number' ? this.item(item) : item;
  }

  #slotAt(index: number): number {
    return expectNumber('index', index) < 0 ? -1 : (this.item(index)?.[treeNode].slot ?? -1);
  }

  #modeOf(direction: Shape['of'], fitting: LayoutMode): LayoutMode {
    const { of, count } = this[layout].shape;
    return of !== direction ? 'variable' : count === 'fit' ? fitting : 'fixed-number';
  }

  #setShape(of: Shape['of'], name: string, mode: LayoutMode | number, present: number): void {
    if (typeof mode === 'number')
      return this.#restyle({ shape: { of, count: expectCount(name, mode, 1) } });
    if (expectOneOf(name, mode, MODES) === 'variable') return;
    this.#restyle({ shape: { of, count: mode === 'fixed-number' ? Math.max(1, present) : 'fit' } });
  }

  #restyle(settings: Partial<BoxLayout<T>>): void {
    this[engine].anchor.capture();
    Object.assign(this[layout], settings);
    this.triggerUpdate();
  }
}
