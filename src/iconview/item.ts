import type { Content, Pixmap } from '../core/content.js';
import { expectNumber, expectSize, refuse } from '../core/expect.js';
import {
  contains,
  intersects,
  translated,
  type Point,
  type Rect,
  type Size,
} from '../core/geometry.js';
import type { DragData } from '../core/input.js';
import { engine } from '../dataview/model-view.js';
import { engineOf, isWelcome, treeNode } from '../itemview/item.js';
import { contentSet, LabelItem } from '../labelview/item.js';
import { TreeNode } from '../model/tree/node.js';
import { inlineChildren } from '../model/tree/store.js';
import type { IconView } from './icon-view.js';
import type { IconLayout } from './layout.js';
import { textRectIn } from './tile.js';

/** A vector image: a URL, SVG markup or an `<svg>` element. */
export type Picture = string | SVGSVGElement;

/** Tells the view of an item that works out its own rectangles that they are due. */
export const enlist = Symbol('enlist');
/** The rectangles that were set on an item, relative to it. */
export const ownRects = Symbol('ownRects');

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

function expectRect({ x, y, width, height }: Rect): Rect {
  return {
    x: expectNumber('x', x),
    y: expectNumber('y', y),
    width: expectSize('width', width),
    height: expectSize('height', height),
  };
}

/** An icon with a text, in an IconView. */
export class IconViewItem<T = unknown> extends LabelItem<T> {
  [ownRects]: { text?: Rect; pixmap?: Rect } = {};
  #picture: Picture | null = null;
  #key: string | number | null = null;
  #dropEnabled = true;

  /** Appends the item to a view. With null it is in none until it is inserted. */
  constructor(view: IconView<T> | null, text = '', pixmap?: Pixmap | null) {
    const isHome = view === null || view instanceof TreeNode;
    super(
      isHome ? view : (view?.[engine]?.tree.root ?? refuse('view', 'an IconView', view)),
      text,
      pixmap,
    );
    this[enlist]();
  }

  // Content

  /** Null if the item has a picture. */
  override pixmap(): Pixmap | null {
    return this.#picture ? null : super.pixmap();
  }

  override setPixmap(pixmap: Pixmap | null): void {
    this.#picture = null;
    super.setPixmap(pixmap);
  }

  picture(): Picture | null {
    return this.#picture;
  }

  setPicture(picture: Picture | null): void {
    this.#picture = picture;
    this[contentSet]();
  }

  /** The text, unless a key has been set. */
  override key(): string | number {
    return this.#key ?? this.text();
  }

  setKey(key: string | number | null): void {
    this.#key = key;
    // A record is sorted without asking its item, unless that is told to be necessary.
    this[treeNode].branch.comparesItems ||= this[treeNode].kind === 'record';
    this.repaint();
  }

  override paintItem(): Content {
    const content = super.paintItem();
    return typeof content === 'string' ? (this.#layout?.shorten(content) ?? content) : content;
  }

  // Relatives

  iconView(): IconView<T> | null {
    return (this.#layout?.view as IconView<T> | undefined) ?? null;
  }

  prevItem(): IconViewItem<T> | null {
    return this.iconView()?.itemAtRow(this.index() - 1) ?? null;
  }

  nextItem(): IconViewItem<T> | null {
    const index = this.index();
    return index < 0 ? null : this.iconView()!.itemAtRow(index + 1);
  }

  // State

  /** In `extended` mode, selecting unselects the others unless `keepOthers`. It works on any item. */
  override setSelected(selected: boolean, keepOthers = false): void {
    const node = this[treeNode];
    const selector = engineOf(node)?.selector;
    if (selected && !keepOthers && selector?.mode === 'extended') selector.only(node);
    else selector?.setSelected(node, selected, true);
  }

  override dropEnabled(): boolean {
    return this.#dropEnabled;
  }

  override setDropEnabled(allow: boolean): void {
    this.#dropEnabled = allow;
  }

  /** False, except that a record with a `children` array is a folder and takes what its view takes. */
  override acceptDrop(data: DragData): boolean {
    const node = this[treeNode];
    return inlineChildren(node.record) !== null && isWelcome(data, node);
  }

  // Geometry, in contents coordinates

  /** Empty for an item that is filtered out or in no view. */
  rect(): Rect {
    const row = this.index();
    this.#layout?.engine.sync();
    return { ...(row < 0 ? NOWHERE : this.#layout!.rectOfRow(row)) };
  }

  x(): number {
    return this.rect().x;
  }

  y(): number {
    return this.rect().y;
  }

  width(): number {
    return this.rect().width;
  }

  height(): number {
    return this.rect().height;
  }

  pos(): Point {
    const { x, y } = this.rect();
    return { x, y };
  }

  size(): Size {
    const { width, height } = this.rect();
    return { width, height };
  }

  /** Relative to the item's corner, or else to the contents. */
  textRect(relative = true): Rect {
    return this.#part(relative, (layout) => {
      const measure = (text: string) => layout.measure(text);
      return (
        this[ownRects].text ??
        textRectIn(layout.tile, layout.shorten(this.text()), layout.lineHeight, measure)
      );
    });
  }

  /** The box that the icon is fitted into. Relative to the item's corner, or else to the contents. */
  pixmapRect(relative = true): Rect {
    return this.#part(relative, ({ tile }) => this[ownRects].pixmap ?? tile.picture);
  }

  contains(point: Point): boolean {
    return contains(this.rect(), point);
  }

  intersects(rect: Rect): boolean {
    return this.index() >= 0 && intersects(this.rect(), rect);
  }

  /** The item stays there until the view is arranged or sorted. Returns whether it has moved. */
  move(point: Point): boolean;
  move(x: number, y: number): boolean;
  move(first: Point | number, second = 0): boolean {
    const { x, y } = typeof first === 'object' ? first : { x: first, y: second };
    const to = { x: expectNumber('x', x), y: expectNumber('y', y) };
    const from = this.pos();
    this.#layout?.move(this[treeNode], to);
    return this.#layout !== undefined && (from.x !== x || from.y !== y);
  }

  moveBy(offset: Point): void;
  moveBy(dx: number, dy: number): void;
  moveBy(first: Point | number, second = 0): void {
    const { x, y } = typeof first === 'object' ? first : { x: first, y: second };
    const from = this.pos();
    this.move(from.x + x, from.y + y);
  }

  /** Works out the three rectangles. An override sets them with the methods below. */
  calcRect(): void {
    this[ownRects] = {};
    this.#layout?.placer.resize(this[treeNode], null);
    // In the middle of a layout the item has been sorted already.
    if (this.#layout?.engine.isLaidOut !== false) this.repaint();
  }

  /** Gives the item this size. The view, or `move`, decides where it is. */
  setItemRect(rect: Rect): void {
    const { width, height } = expectRect(rect);
    this.#layout?.engine.sync();
    this.#layout?.placer.resize(this[treeNode], { width, height });
    this.#layout?.engine.invalidateLayout();
  }

  /** Relative to the item's corner. */
  setTextRect(rect: Rect): void {
    this[ownRects].text = expectRect(rect);
    this.#layout?.engine.repaintAll();
  }

  /** Relative to the item's corner. */
  setPixmapRect(rect: Rect): void {
    this[ownRects].pixmap = expectRect(rect);
    this.#layout?.engine.repaintAll();
  }

  override [contentSet](): void {
    this[enlist]();
    this.repaint();
  }

  [enlist](): void {
    if (this.calcRect !== IconViewItem.prototype.calcRect)
      this.#layout?.unmeasured.add(this[treeNode]);
  }

  get #layout(): IconLayout<T> | undefined {
    return engineOf(this[treeNode])?.layout as IconLayout<T> | undefined;
  }

  #part(relative: boolean, read: (layout: IconLayout<T>) => Rect): Rect {
    const layout = this.#layout;
    layout?.engine.sync();
    const { x, y } = relative ? NOWHERE : this.rect();
    return translated(layout ? read(layout) : NOWHERE, x, y);
  }
}
