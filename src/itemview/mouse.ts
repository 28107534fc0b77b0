import { distance, type Point, type Rect } from '../core/geometry.js';
import { DRAG_THRESHOLD, hasCommand, type MouseButton, type MouseInput } from '../core/input.js';
import { RangeSet } from '../core/range-set.js';
import type { Hit } from '../dataview/feature.js';
import type { EntrySet } from '../model/entry-set.js';
import type { TreeNode } from '../model/tree/node.js';
import { autoScroller } from '../scrollview/scroll-view.js';
import type { ItemEngine } from './engine.js';
import type { Item } from './item.js';
import type { ItemMouseDetail } from './signals.js';

interface Press<T> {
  node: TreeNode<T> | null;
  hit: Hit | null;
  origin: Point;
  button: MouseButton;
  /** What moving the pointer does from here. */
  drag: 'nothing' | 'selects' | 'band' | 'carries';
  hasMoved: boolean;
  /** Happens if the press turns out to be a click. */
  onClick?: () => void;
  /** The selection that a rubber band adds to, or flips. */
  base?: EntrySet<T>;
  flips?: boolean;
}

type MouseContext<T> = Pick<
  ItemEngine<T>,
  | 'features'
  | 'keyboard'
  | 'signals'
  | 'selector'
  | 'layout'
  | 'view'
  | 'itemOf'
  | 'sync'
  | 'nodeAt'
  | 'tree'
  | 'columns'
>;

/** What the mouse, a pen or a finger does in an item view. */
export class ItemMouse<T> {
  readonly #context: MouseContext<T>;
  #press: Press<T> | null = null;
  #hovered: TreeNode<T> | null = null;
  /** After a long press, taps toggle items as Ctrl-clicks do. */
  #tapsToggle = false;
  band: Rect | null = null;
  /** The column that was last pressed. */
  column = 0;

  constructor(context: MouseContext<T>) {
    this.#context = context;
  }

  /** The item and the point from which a drag would start now, if one may. */
  get carried(): { node: TreeNode<T>; origin: Point } | null {
    const press = this.#press;
    return press?.drag === 'carries' ? { node: press.node!, origin: press.origin } : null;
  }

  press(event: MouseInput): void {
    const context = this.#context;
    this.cancel();
    if (!context.features.allowsPress()) return;
    context.keyboard.typeAhead.reset();
    const press = (this.#press = this.#pressAt(event));
    const { node, hit, button } = press;
    if (hit) this.column = hit.column;
    if (node?.isEnabled === false) return this.cancel();
    if (button === 'left' && !(node && this.#isUsedUp(node, hit!))) this.#leftPress(press, event);
    else if (button !== 'left' && node) this.#targetForMenu(node);

    const detail = this.#detail(press, event);
    context.signals.emit('pressed', detail);
    context.signals.emit('mouseButtonPressed', detail);
    if (button === 'right') context.signals.emit('rightButtonPressed', detail);
  }

  doubleClick(event: MouseInput): void {
    const context = this.#context;
    const press = this.#pressAt(event);
    const { node, hit, button } = press;
    // Two quick clicks on an expander or a check box, or with a modifier, are not a double click.
    const isOnControl = hit?.zone === 'expander' || hit?.zone === 'control';
    if (button !== 'left' || isOnControl || event.shiftKey || hasCommand(event))
      return this.press(event);
    this.cancel();
    if (!context.features.allowsPress() || node?.isEnabled === false) return;
    if (node && node !== context.selector.current) this.#leftPress(press, event);
    if (node) context.layout.setOpen?.(node, !node.open);
    context.signals.emit('doubleClicked', this.#detail(press, event));
  }

  move(event: MouseInput): void {
    const press = this.#press;
    if (!press) return this.#hover(event);
    press.hasMoved ||= distance(event, press.origin) > DRAG_THRESHOLD;
    if (!press.hasMoved || press.drag === 'nothing' || press.drag === 'carries') return;
    this.#dragTo(event);
    this.#context.view[autoScroller].follow(event, 0, (point) => this.#dragTo(point));
  }

  release(event: MouseInput): void {
    const context = this.#context;
    const press = this.#press;
    const hadBand = this.band !== null;
    this.cancel();
    if (!press || hadBand || this.#pressAt(event).node !== press.node) return;
    if (!press.hasMoved) press.onClick?.();
    const detail = this.#detail(press, event);
    context.signals.emit('clicked', detail);
    context.signals.emit('mouseButtonClicked', detail);
    if (press.button === 'right') context.signals.emit('rightButtonClicked', detail);
  }

  /** Ends a press without a click. */
  cancel(): void {
    if (this.band) this.#context.view.update();
    if (this.#press) this.#context.view[autoScroller].stop();
    this.#press = this.band = null;
  }

  contextMenu(event: Partial<MouseInput>): void {
    const context = this.#context;
    const { selector } = context;
    const isAtPointer = event.x !== undefined;
    const { node, hit } = isAtPointer
      ? this.#pressAt(event as MouseInput)
      : { node: selector.current, hit: null };
    if (event.touch && node?.isEnabled) {
      this.#tapsToggle = true;
      selector.moveCurrent(node);
      selector.setSelected(node, true);
      selector.notify();
    }
    const pos = event.globalPos ?? { x: event.x ?? 0, y: event.y ?? 0 };
    const detail = { item: context.itemOf(node), pos, col: hit?.column ?? -1 };
    const isTaken =
      !context.signals.emitCancelable('contextMenuRequested', detail) ||
      context.features.menuRequested({ node, column: context.columns[detail.col], pos });
    if (isTaken) event.preventDefault?.();
  }

  #pressAt(event: MouseInput): Press<T> {
    const context = this.#context;
    context.sync();
    const hit = context.layout.hitTest(event);
    const node = hit && context.nodeAt(hit.row);
    const origin = { x: event.x, y: event.y };
    return { node, hit, origin, button: event.button ?? 'left', drag: 'nothing', hasMoved: false };
  }

  #isUsedUp(node: TreeNode<T>, hit: Hit): boolean {
    const { layout, features } = this.#context;
    return Boolean(layout.pressed?.(node, hit)) || features.pressed(node, hit);
  }

  #leftPress(press: Press<T>, event: MouseInput): void {
    const context = this.#context;
    const { selector } = context;
    const { node, hit } = press;
    this.#tapsToggle &&= Boolean(event.touch) && !selector.entries.isEmpty;
    const toggles = selector.mode === 'multi' || hasCommand(event) || this.#tapsToggle;
    if (!node) return this.#pressOnNothing(press, toggles, Boolean(event.shiftKey));
    if (node.branch.tree !== context.tree) return;

    const wasSelected = selector.has(node);
    const wasSole =
      node === selector.current &&
      (selector.mode === 'none' || (wasSelected && selector.entries.size === 1));
    const isPlain = !event.shiftKey && !hasCommand(event) && !this.#tapsToggle;
    const clickedAgain = () => {
      if (wasSole && isPlain) context.features.clickedAgain(node, hit!);
    };
    const select = () => {
      selector.moveCurrent(node);
      if (selector.isMultiple && toggles) selector.setSelected(node, !wasSelected);
      else if (selector.allows(node)) selector.only(node);
      selector.notify();
      if (selector.isMultiple && selector.current === node)
        selector.beginStretch(node, !(toggles && wasSelected));
    };
    const isRange = Boolean(event.shiftKey) && selector.isMultiple;
    press.drag = !isRange && context.features.takesDrag(node) ? 'carries' : 'selects';
    press.onClick = selector.mode === 'multi' ? undefined : clickedAgain;
    if (isRange) {
      selector.shiftTo(node);
    } else if (press.drag === 'carries' && wasSelected) {
      // The selection has to stay whole in case this becomes a drag.
      selector.setCurrent(node);
      press.onClick = () => {
        select();
        clickedAgain();
      };
    } else {
      select();
    }
  }

  #pressOnNothing(press: Press<T>, toggles: boolean, adds: boolean): void {
    const { selector, layout } = this.#context;
    if (!selector.isMultiple) return;
    if (!toggles && !adds) selector.clear();
    if (layout.rowsInBand)
      Object.assign(press, { drag: 'band', base: selector.entries.clone(), flips: toggles });
  }

  /** A menu acts on the selection, so one opened outside it first selects what is under the pointer. */
  #targetForMenu(node: TreeNode<T>): void {
    const { selector } = this.#context;
    selector.moveCurrent(node);
    if (selector.mode !== 'multi' && !selector.has(node) && selector.allows(node))
      selector.only(node);
    selector.notify();
  }

  #dragTo(point: Point): void {
    const context = this.#context;
    const { selector } = context;
    const press = this.#press;
    if (!press) return;
    context.sync();
    if (press.drag === 'band') return this.#stretchBand(press, point);
    const node = context.nodeAt(context.layout.nearestRow(point));
    if (!node?.isEnabled || node === selector.current) return;
    if (selector.isMultiple) return selector.stretchTo(node);
    selector.moveCurrent(node);
    selector.setSelected(node, true);
    selector.notify();
  }

  #stretchBand({ origin, base, flips }: Press<T>, { x, y }: Point): void {
    const context = this.#context;
    const [width, height] = [Math.abs(x - origin.x), Math.abs(y - origin.y)];
    this.band = { x: Math.min(x, origin.x), y: Math.min(y, origin.y), width, height };
    const { root } = context.tree;
    const slots: number[] = [];
    for (const [start, end] of context.layout.rowsInBand!(this.band)) {
      for (let row = start; row < end; row++) slots.push(root.shown.at(row));
    }
    const touched = RangeSet.of(slots);
    context.view.update();
    context.selector.replace((set) => {
      set.setSlots(root, touched, true);
      if (flips) set.setSlots(root, touched.intersection(base!.slotsIn(root)), false);
    }, base);
  }

  #hover(event: MouseInput): void {
    const context = this.#context;
    const { x, y } = context.view.contentsToViewport(event);
    const isInside =
      x >= 0 && y >= 0 && x < context.view.visibleWidth() && y < context.view.visibleHeight();
    const node = isInside ? this.#pressAt(event).node : null;
    if (node === this.#hovered) return;
    this.#hovered = node;
    if (node) context.signals.emit('onItem', { item: context.itemOf(node) });
    else if (isInside) context.signals.emit('onViewport', {});
  }

  #detail({ node, hit, button }: Press<T>, event: MouseInput): ItemMouseDetail<Item<T>> {
    const pos = event.globalPos ?? { x: event.x, y: event.y };
    const col = hit?.column ?? -1;
    return { item: this.#context.itemOf(node), button, pos, col, pnt: pos, c: col };
  }
}
