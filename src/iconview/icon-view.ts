import type { Pixmap } from '../core/content.js';
import type { NoDetail, SignalNames } from '../core/emitter.js';
import { expectCount, expectNumber, expectOneOf, expectSize, refuse } from '../core/expect.js';
import type { Point, Rect } from '../core/geometry.js';
import { signalNames } from '../core/widget.js';
import { engine } from '../dataview/model-view.js';
import { labelViewFeatures } from '../features/lists.js';
import type { FindOptions } from '../itemview/find-item.js';
import { treeNode, wrapperFor } from '../itemview/item.js';
import type { ItemViewSignals } from '../itemview/signals.js';
import { LabelView } from '../labelview/view.js';
import { moveNodes } from '../model/tree/structure.js';
import type { Arrangement } from './grid.js';
import { enlist, IconViewItem } from './item.js';
import { IconLayout, type IconResizeMode } from './layout.js';
import type { TextPos } from './tile.js';

export interface IconViewSignals<T = unknown> extends ItemViewSignals<T, IconViewItem<T>> {
  /** The user has moved items within the view. */
  moved: NoDetail;
}

export const layout = Symbol('layout');

/** Icons with texts, in a grid or at free places. */
export class IconView<T = unknown> extends LabelView<T, IconViewItem<T>, IconViewSignals<T>> {
  readonly [layout]: IconLayout<T>;
  #sortsAscending = true;

  constructor() {
    super();
    this[layout] = new IconLayout<T>(this[engine], wrapperFor(IconViewItem<T>));
    this[engine].assemble(this[layout], labelViewFeatures<T>());
    this.setItemsMovable(true);
  }

  // Items

  /** Inserts an item after another, or last, taking it from wherever it is. */
  insertItem(item: IconViewItem<T>, after: IconViewItem<T> | null = null): void {
    if (!(item instanceof IconViewItem)) refuse('item', 'an IconViewItem', item);
    if (item === after) return;
    const { root } = this[engine].tree;
    const previous = this[engine].nodeOf(after);
    moveNodes([item[treeNode]], root, previous ? root.slotAfter(previous.slot) : -1);
    item[enlist]();
  }

  currentItem(): IconViewItem<T> | null {
    return this[engine].itemOf(this[engine].selector.current) as IconViewItem<T> | null;
  }

  /** See `IconViewItem.setSelected`. */
  override setSelected(item: IconViewItem<T> | null, selected: boolean, keepOthers = false): void {
    if (this[engine].nodeOf(item)) item!.setSelected(selected, keepOthers);
  }

  /** Finds an item by its text, or the one at a point of the contents. */
  override findItem(wanted: string | Point, options?: FindOptions): IconViewItem<T> | null {
    return typeof wanted === 'object'
      ? this.itemAt(this.contentsToViewport(wanted))
      : super.findItem(wanted, options);
  }

  /** The first item that touches a rectangle of the contents; by default, the visible one. */
  findFirstVisibleItem(rect?: Rect): IconViewItem<T> | null {
    return this.itemAtRow(this.#rowsIn(rect)[0]);
  }

  findLastVisibleItem(rect?: Rect): IconViewItem<T> | null {
    return this.itemAtRow(this.#rowsIn(rect).at(-1)!);
  }

  // Sorting

  sorting(): boolean {
    return this.sortKeys().length > 0;
  }

  /** True for ascending. */
  sortDirection(): boolean {
    return this[engine].model.query.sort[0]?.ascending ?? this.#sortsAscending;
  }

  /** Keeps the items sorted from now on, or with false puts them in the order given. */
  setSorting(sort: boolean, ascending = true): void {
    this.#sortsAscending = ascending = Boolean(ascending);
    this[engine].model.query.setSort(sort ? [{ column: this[layout].columns[0], ascending }] : []);
  }

  /** Also puts every item back in the grid. */
  override sort(ascending = true): void {
    super.sort((this.#sortsAscending = Boolean(ascending)));
    this.arrangeItemsInGrid();
  }

  // Arrangement

  /** Puts every item back in the grid, for the view's present size. */
  arrangeItemsInGrid(): void {
    this[layout].arrange();
  }

  autoArrange(): boolean {
    return !this[layout].placer.isFrozen;
  }

  /** While this is off, items keep their places when others come or go. That costs memory for each. */
  setAutoArrange(enable: boolean): void {
    if (Boolean(enable) === this.autoArrange()) return;
    this[layout].placer.isFrozen = !enable;
    this.updateScrollBars();
  }

  arrangement(): Arrangement {
    return this[layout].settings.arrangement;
  }

  setArrangement(arrangement: Arrangement): void {
    this[layout].change({
      arrangement: expectOneOf('arrangement', arrangement, ['left-to-right', 'top-to-bottom']),
    });
  }

  resizeMode(): IconResizeMode {
    return this[layout].settings.resizeMode;
  }

  /** Whether the lines follow the size of the view, or stay as they were first made. */
  setResizeMode(mode: IconResizeMode): void {
    this[layout].change({ resizeMode: expectOneOf('resizeMode', mode, ['fixed', 'adjust']) });
  }

  gridX(): number {
    return this[layout].settings.gridX;
  }

  /** The width of every item. With -1 it follows from the icon size and `maxItemWidth`. */
  setGridX(width: number): void {
    this[layout].change({
      gridX: expectNumber('gridX', width) > 0 ? expectSize('gridX', width, 8) : -1,
    });
  }

  gridY(): number {
    return this[layout].settings.gridY;
  }

  /** The height of every item. With -1 there is room for the icon and two lines. */
  setGridY(height: number): void {
    this[layout].change({
      gridY: expectNumber('gridY', height) > 0 ? expectSize('gridY', height, 8) : -1,
    });
  }

  spacing(): number {
    return this[layout].settings.spacing;
  }

  setSpacing(spacing: number): void {
    this[layout].change({ spacing: expectSize('spacing', spacing) });
  }

  // The look of an item

  iconSize(): number {
    return this[layout].settings.iconSize;
  }

  /** The width of the box that icons of any size are fitted into. */
  setIconSize(size: number): void {
    this[layout].change({ iconSize: expectSize('iconSize', size) });
  }

  iconAspectRatio(): number {
    return this[layout].settings.iconAspectRatio;
  }

  /** The width of that box over its height: 2/3 suits book covers. */
  setIconAspectRatio(ratio: number): void {
    this[layout].change({ iconAspectRatio: expectSize('iconAspectRatio', ratio, 0.01) });
  }

  defaultIcon(): Pixmap | null {
    return this[layout].settings.defaultIcon;
  }

  /** For the items that have no icon. With null they show a blank sheet. */
  setDefaultIcon(defaultIcon: Pixmap | null): void {
    this[layout].change({ defaultIcon });
  }

  itemTextPos(): TextPos {
    return this[layout].settings.textPos;
  }

  setItemTextPos(position: TextPos): void {
    this[layout].change({ textPos: expectOneOf('itemTextPos', position, ['bottom', 'right']) });
  }

  maxItemWidth(): number {
    return this[layout].settings.maxItemWidth;
  }

  /** The width of an item without a `gridX`; with the text at the right, that of the text. */
  setMaxItemWidth(width: number): void {
    this[layout].change({ maxItemWidth: expectSize('maxItemWidth', width) });
  }

  maxItemTextLength(): number {
    return this[layout].settings.maxItemTextLength;
  }

  /** The most characters of a text that are shown. */
  setMaxItemTextLength(length: number): void {
    this[layout].change({ maxItemTextLength: expectCount('maxItemTextLength', length) });
  }

  wordWrapIconText(): boolean {
    return this[layout].settings.wordWrap;
  }

  /** Whether a long text takes further lines before it is cut off. */
  setWordWrapIconText(wordWrap: boolean): void {
    this[layout].change({ wordWrap });
  }

  #rowsIn(rect: Rect | undefined): number[] {
    this[engine].settle();
    return rect ? this[layout].placer.rowsIn(rect) : this[layout].visibleRows();
  }

  override [signalNames](): SignalNames<IconViewSignals> {
    return { ...super[signalNames](), moved: 0 };
  }
}
