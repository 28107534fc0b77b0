import type { SignalNames } from '../core/emitter.js';
import { expectNumber, expectOneOf, expectSize, refuse } from '../core/expect.js';
import { clamp, intersects, type Point, type Rect } from '../core/geometry.js';
import { chordOf } from '../core/input.js';
import type { DragInput, KeyInput, MouseInput, WheelInput } from '../core/input.js';
import { requestPaint, signals, syncLayout, Widget, signalNames } from '../core/widget.js';
import { AutoScroller } from './auto-scroller.js';
import { barsNeeded, SCROLL_BAR_MODES, ScrollBar, type ScrollBarMode } from './scroll-bar.js';

export type ResizePolicy = 'default' | 'manual' | 'auto-one';

export interface ScrollViewSignals {
  /** The contents are about to move to this position. */
  contentsMoving: Point;
}

/** The area in which the contents show. */
export interface Viewport {
  width(): number;
  height(): number;
  update(): void;
  setUpdatesEnabled(enable: boolean): void;
}

export interface PlacedChild extends Rect {
  visible: boolean;
}

export const placedChildren = Symbol('placedChildren');
export const autoScroller = Symbol('autoScroller');
/** Called when a press ends without a release: on Escape, or when a native drag takes over. */
export const pointerCancelled = Symbol('pointerCancelled');

/** Whole pixels stay exact in a double up to nine times this. */
const MAX_CONTENTS = 1e15;

/** A window onto contents of any size, with children that scroll along. */
export class ScrollView<
  Signals extends ScrollViewSignals = ScrollViewSignals,
> extends Widget<Signals> {
  readonly [placedChildren] = new Map<HTMLElement, PlacedChild>();
  readonly [autoScroller]: AutoScroller = new AutoScroller(this);
  readonly #contents: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #margins = { left: 0, top: 0, right: 0, bottom: 0 };
  #hMode: ScrollBarMode = 'auto';
  #vMode: ScrollBarMode = 'auto';
  #bars = { horizontal: false, vertical: false };
  #barThickness = 0;
  #policy: ResizePolicy = 'default';
  #corner: HTMLElement | null = null;
  #dragAutoScroll = true;
  #moving = false;

  readonly #hBar = new ScrollBar({
    position: () => this.contentsX(),
    moveTo: (x) => this.setContentsPos(x, this.contentsY()),
    contentsLength: () => this.contentsWidth(),
    visibleLength: () => this.visibleWidth(),
    isShown: () => this.#synced().#bars.horizontal,
  });

  readonly #vBar = new ScrollBar({
    position: () => this.contentsY(),
    moveTo: (y) => this.setContentsPos(this.contentsX(), y),
    contentsLength: () => this.contentsHeight(),
    visibleLength: () => this.visibleHeight(),
    isShown: () => this.#synced().#bars.vertical,
  });

  readonly #viewport: Viewport = {
    width: () => this.visibleWidth(),
    height: () => this.visibleHeight(),
    update: () => this.update(),
    setUpdatesEnabled: (enable) => this.setUpdatesEnabled(enable),
  };

  // Size and position

  /** Sets the outer size, which includes the margins and the scroll bars. */
  override resize(width: number, height: number): void {
    super.resize(width, height);
    this.updateScrollBars();
  }

  resizeContents(width: number, height: number): void {
    for (const [name, size] of [
      ['width', width],
      ['height', height],
    ] as const) {
      if (expectSize(name, size) > MAX_CONTENTS) refuse(name, 'at most 10^15', size, RangeError);
    }
    if (this.#policy === 'default') this.#policy = 'manual';
    if (width === this.#contents.width && height === this.#contents.height) return;
    Object.assign(this.#contents, { width, height });
    this.updateScrollBars();
  }

  setContentsWidth(width: number): void {
    this.resizeContents(width, this.contentsHeight());
  }

  setContentsHeight(height: number): void {
    this.resizeContents(this.contentsWidth(), height);
  }

  contentsX(): number {
    return this.#synced().#contents.x;
  }

  contentsY(): number {
    return this.#synced().#contents.y;
  }

  contentsWidth(): number {
    return this.#synced().#contents.width;
  }

  contentsHeight(): number {
    return this.#synced().#contents.height;
  }

  visibleWidth(): number {
    const bar = this.#synced().#bars.vertical ? this.#barThickness : 0;
    return Math.max(0, this.width() - this.#margins.left - this.#margins.right - bar);
  }

  visibleHeight(): number {
    const bar = this.#synced().#bars.horizontal ? this.#barThickness : 0;
    return Math.max(0, this.height() - this.#margins.top - this.#margins.bottom - bar);
  }

  viewport(): Viewport {
    return this.#viewport;
  }

  contentsToViewport(point: Point): Point;
  contentsToViewport(x: number, y: number): Point;
  contentsToViewport(first: Point | number, y = 0): Point {
    const point = typeof first === 'number' ? { x: first, y } : first;
    return { x: point.x - this.contentsX(), y: point.y - this.contentsY() };
  }

  viewportToContents(point: Point): Point;
  viewportToContents(x: number, y: number): Point;
  viewportToContents(first: Point | number, y = 0): Point {
    const point = typeof first === 'number' ? { x: first, y } : first;
    return { x: point.x + this.contentsX(), y: point.y + this.contentsY() };
  }

  // Scrolling

  /** Brings a point to the top left corner, or as near to it as the contents allow. */
  setContentsPos(x: number, y: number): void {
    const target = {
      x: clamp(expectNumber('x', x), 0, this.#hBar.maxValue()),
      y: clamp(expectNumber('y', y), 0, this.#vBar.maxValue()),
    };
    if (target.x === this.#contents.x && target.y === this.#contents.y) return;
    // Two views that follow each other must not call back and forth for ever.
    if (this.#moving) return;
    this.#moving = true;
    this[signals].emit('contentsMoving', { ...target });
    this.#moving = false;
    this.#contents.x = Math.min(target.x, this.#hBar.maxValue());
    this.#contents.y = Math.min(target.y, this.#vBar.maxValue());
    this[requestPaint]();
  }

  scrollBy(dx: number, dy: number): void {
    this.setContentsPos(
      this.contentsX() + expectNumber('dx', dx),
      this.contentsY() + expectNumber('dy', dy),
    );
  }

  /** Scrolls just enough to show a point with these margins; where they do not fit, centres it. */
  ensureVisible(x: number, y: number, xmargin = 50, ymargin = 50): void {
    const reveal = (offset: number, length: number, point: number, wanted: number) => {
      const margin = Math.min(wanted, length / 2);
      return Math.round(clamp(offset, point + margin - length, point - margin));
    };
    this.setContentsPos(
      reveal(this.contentsX(), this.visibleWidth(), x, expectSize('xmargin', xmargin)),
      reveal(this.contentsY(), this.visibleHeight(), y, expectSize('ymargin', ymargin)),
    );
  }

  /** Centres a point. The margins are fractions: 1 is dead centre, 0 anywhere in view. */
  center(x: number, y: number, xmargin = 1, ymargin = 1): void {
    const [width, height] = [this.visibleWidth(), this.visibleHeight()];
    this.ensureVisible(x, y, (xmargin * width) / 2, (ymargin * height) / 2);
  }

  setDragAutoScroll(enable: boolean): void {
    this.#dragAutoScroll = enable;
  }

  dragAutoScroll(): boolean {
    return this.#dragAutoScroll;
  }

  // Scroll bars and margins

  hScrollBarMode(): ScrollBarMode {
    return this.#hMode;
  }

  setHScrollBarMode(mode: ScrollBarMode): void {
    this.#hMode = expectOneOf('hScrollBarMode', mode, SCROLL_BAR_MODES);
    this.updateScrollBars();
  }

  vScrollBarMode(): ScrollBarMode {
    return this.#vMode;
  }

  setVScrollBarMode(mode: ScrollBarMode): void {
    this.#vMode = expectOneOf('vScrollBarMode', mode, SCROLL_BAR_MODES);
    this.updateScrollBars();
  }

  horizontalScrollBar(): ScrollBar {
    return this.#hBar;
  }

  verticalScrollBar(): ScrollBar {
    return this.#vBar;
  }

  /** The room that a scroll bar takes. Zero until the element has measured the browser's. */
  scrollBarThickness(): number {
    return this.#barThickness;
  }

  setScrollBarThickness(thickness: number): void {
    this.#barThickness = expectSize('thickness', thickness);
    this.updateScrollBars();
  }

  /** Decides which bars show and keeps the position in range. Every setter already calls it. */
  updateScrollBars(): void {
    const { left, top, right, bottom } = this.#margins;
    const { width, height } = this.#contents;
    this.#bars = barsNeeded(
      { mode: this.#hMode, overflow: width + left + right - this.width() },
      { mode: this.#vMode, overflow: height + top + bottom - this.height() },
      this.#barThickness,
    );
    this.scrollBy(0, 0);
    this.update();
  }

  cornerWidget(): HTMLElement | null {
    return this.#corner;
  }

  setCornerWidget(corner: HTMLElement | null): void {
    this.#corner = corner;
    this.update();
  }

  setMargins(left: number, top: number, right: number, bottom: number): void {
    const margins = { left, top, right, bottom };
    for (const [side, size] of Object.entries(margins)) expectSize(`${side}Margin`, size);
    this.#margins = margins;
    this.updateScrollBars();
  }

  leftMargin(): number {
    return this.#margins.left;
  }

  topMargin(): number {
    return this.#margins.top;
  }

  rightMargin(): number {
    return this.#margins.right;
  }

  bottomMargin(): number {
    return this.#margins.bottom;
  }

  // Children

  resizePolicy(): ResizePolicy {
    return this.#policy;
  }

  setResizePolicy(policy: ResizePolicy): void {
    this.#policy = expectOneOf('resizePolicy', policy, ['default', 'manual', 'auto-one']);
    this.#childrenChanged();
  }

  /** Places a child at contents coordinates. One that is already there is moved. */
  addChild(child: HTMLElement, x = 0, y = 0): void {
    if (typeof child !== 'object' || !child) refuse('child', 'an element', child);
    const position = { x: expectNumber('x', x), y: expectNumber('y', y) };
    const placed = this[placedChildren].get(child) ?? { width: 0, height: 0, visible: true };
    this[placedChildren].set(child, { ...placed, ...position });
    if (this.#policy === 'default') this.#policy = 'auto-one';
    this.#childrenChanged();
  }

  moveChild(child: HTMLElement, x: number, y: number): void {
    this.addChild(child, x, y);
  }

  removeChild(child: HTMLElement): void {
    if (this[placedChildren].delete(child)) this.#childrenChanged();
  }

  showChild(child: HTMLElement, visible = true): void {
    this.#amendChild(child, { visible });
  }

  /** Reports a child's size, which the `auto-one` policy follows. The element calls this. */
  setChildSize(child: HTMLElement, width: number, height: number): void {
    this.#amendChild(child, {
      width: expectSize('width', width),
      height: expectSize('height', height),
    });
  }

  childIsVisible(child: HTMLElement): boolean {
    return this[placedChildren].get(child)?.visible ?? false;
  }

  childX(child: HTMLElement): number {
    return this[placedChildren].get(child)?.x ?? 0;
  }

  childY(child: HTMLElement): number {
    return this[placedChildren].get(child)?.y ?? 0;
  }

  // Painting and input, for subclasses

  /** Asks for a repaint if the given part of the contents is in view; with none, in any case. */
  updateContents(rect?: Rect): void;
  updateContents(x: number, y: number, width: number, height: number): void;
  updateContents(first?: Rect | number, y = 0, width = 0, height = 0): void {
    const rect = typeof first === 'number' ? { x: first, y, width, height } : first;
    const visible = () => ({
      ...this.viewportToContents(0, 0),
      width: this.visibleWidth(),
      height: this.visibleHeight(),
    });
    if (!rect || intersects(rect, visible())) this.update();
  }

  /**
   * Draws the visible rectangle of the contents. The painter's origin is that rectangle's corner,
   * so subtract `clipX` and `clipY`: a canvas cannot hold large coordinates exactly.
   */
  drawContents(
    _painter: CanvasRenderingContext2D,
    _clipX: number,
    _clipY: number,
    _clipWidth: number,
    _clipHeight: number,
  ): void {}

  contentsMousePressEvent(_event: MouseInput): void {}

  contentsMouseReleaseEvent(_event: MouseInput): void {}

  /** Takes the place of the second press. */
  contentsMouseDoubleClickEvent(_event: MouseInput): void {}

  contentsMouseMoveEvent(_event: MouseInput): void {}

  /** A right click, a long press, or the menu key, for which the event has no position. */
  contentsContextMenuEvent(_event: Partial<MouseInput>): void {}

  contentsDragEnterEvent(_event: DragInput): void {}

  contentsDragMoveEvent(_event: DragInput): void {}

  contentsDragLeaveEvent(_event: DragInput): void {}

  contentsDropEvent(_event: DragInput): void {}

  /** The browser scrolls afterwards, unless this calls `event.preventDefault()`. */
  contentsWheelEvent(_event: WheelInput): void {}

  keyPressEvent(event: KeyInput): void {
    const [h, v] = [this.#hBar, this.#vBar];
    const steps: Record<string, [number, number] | undefined> = {
      ArrowLeft: [-h.lineStep(), 0],
      ArrowRight: [h.lineStep(), 0],
      ArrowUp: [0, -v.lineStep()],
      ArrowDown: [0, v.lineStep()],
      PageUp: [0, -v.pageStep()],
      PageDown: [0, v.pageStep()],
      'Shift+ ': [0, -v.pageStep()],
      ' ': [0, v.pageStep()],
      Home: [0, -v.maxValue()],
      End: [0, v.maxValue()],
      'Ctrl+Home': [-h.maxValue(), -v.maxValue()],
      'Ctrl+End': [h.maxValue(), v.maxValue()],
    };
    const step = steps[chordOf(event)];
    if (!step) return;
    this.scrollBy(...step);
    event.preventDefault?.();
  }

  [pointerCancelled](): void {}

  #synced(): this {
    this[syncLayout]();
    return this;
  }

  #amendChild(child: HTMLElement, change: Partial<PlacedChild>): void {
    const placed = this[placedChildren].get(child);
    if (!placed) return;
    Object.assign(placed, change);
    this.#childrenChanged();
  }

  #childrenChanged(): void {
    if (this.#policy === 'auto-one' && this[placedChildren].size === 1) {
      const [{ x, y, width, height, visible }] = this[placedChildren].values();
      const extent = (start: number, size: number) => (visible ? Math.max(0, start + size) : 0);
      this.resizeContents(extent(x, width), extent(y, height));
    }
    this.update();
  }

  override [signalNames](): SignalNames<ScrollViewSignals> {
    return { contentsMoving: 0 };
  }
}
