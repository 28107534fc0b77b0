import { px, snap } from '../../core/dom/dom.js';
import { isRightToLeft } from '../../core/dom/dom-input.js';
import { ScrollScaler } from '../../core/scroll-scaler.js';
import { paintAtOnce } from '../../core/widget.js';
import type { ScrollBar, ScrollBarMode } from '../scroll-bar.js';
import type { ScrollView } from '../scroll-view.js';

/** Scrolling counts as over after this long without a scroll event. */
const REST_MS = 150;
const LINE_HEIGHT = 40;

interface ScrollAxis {
  readonly scaler: ScrollScaler;
  readonly length: 'width' | 'height';
  readonly overflow: 'overflowX' | 'overflowY';
  /** The style that was last written, so that an unchanged axis costs nothing. */
  written: string;
  bar(): ScrollBar;
  mode(): ScrollBarMode;
  read(): number;
  write(position: number): void;
}

/**
 * Keeps a native scroller and a view at the same position.
 *
 * The scroller holds only a sizer, which gives it its range. The contents are drawn in a frame that
 * sticks to the scroller's corner, so no element needs a large coordinate and no frame is blank.
 */
export class NativeScroller {
  /** While this is set, what the browser scrolls by itself is put back. */
  isHeld = false;
  readonly #scroller: HTMLElement;
  readonly #sizer: HTMLElement;
  readonly #view: () => ScrollView;
  readonly #axes: [ScrollAxis, ScrollAxis];
  #direction = 1;
  /** Browsers forget the position of a scroller that was hidden or moved. */
  #lost = true;
  #resting: ReturnType<typeof setTimeout> | undefined;

  constructor(scroller: HTMLElement, view: () => ScrollView, onScroll: () => void) {
    this.#scroller = scroller;
    this.#sizer = scroller.firstElementChild as HTMLElement;
    this.#view = view;
    const fresh = () => ({ scaler: new ScrollScaler(), written: '' });
    this.#axes = [
      {
        ...fresh(),
        length: 'width',
        overflow: 'overflowX',
        bar: () => view().horizontalScrollBar(),
        mode: () => view().hScrollBarMode(),
        // Firefox reports long positions with the error of a 32-bit float.
        read: () => snap(scroller.scrollLeft) * this.#direction,
        write: (x) => (scroller.scrollLeft = x * this.#direction),
      },
      {
        ...fresh(),
        length: 'height',
        overflow: 'overflowY',
        bar: () => view().verticalScrollBar(),
        mode: () => view().vScrollBarMode(),
        read: () => snap(scroller.scrollTop),
        write: (y) => (scroller.scrollTop = y),
      },
    ];
    scroller.addEventListener('scroll', () => this.#scrolled() && onScroll());
  }

  forget(): void {
    this.#lost = true;
  }

  /** Gives the view the scroller's size. A hidden scroller has none, and the view keeps its last. */
  measure(): void {
    const { offsetWidth, offsetHeight } = this.#scroller;
    const view = this.#view();
    if (offsetWidth === 0 && offsetHeight === 0) return this.forget();
    const direction = isRightToLeft(this.#scroller) ? -1 : 1;
    if (direction !== this.#direction) this.forget();
    this.#direction = direction;
    if (offsetWidth !== view.width() || offsetHeight !== view.height())
      view.resize(offsetWidth, offsetHeight);
    else if (this.#lost) view.update();
    this.#measureBars();
  }

  /** Brings the scroller's bars, range and position into line with the view. */
  sync(): void {
    if (this.#lost && this.#scroller.offsetHeight === 0) return;
    const resized = this.#axes.filter((axis) => this.#writeRange(axis));
    if (resized.length > 0 && this.#measureBars()) return this.sync();
    for (const axis of this.#axes) {
      const { scaler } = axis;
      const position = axis.bar().value();
      const leapt = this.#lost || Math.abs(position - scaler.contents) > axis.bar().pageStep();
      if (this.#lost || resized.includes(axis) || position !== scaler.contents) {
        scaler.settle(position, axis.read());
      }
      // Writing a position would cut short a smooth scroll, so small corrections wait for a rest.
      const mayWait = this.#resting !== undefined && !leapt && !scaler.isRunningOut;
      // It would also swallow a step whose scroll event is still on its way.
      if (scaler.isAdrift && !mayWait && axis.read() === scaler.dom) {
        axis.write(scaler.toDOM(position));
        scaler.settle(position, axis.read());
      }
    }
    this.#lost = false;
  }

  /** Notes a wheel turn, and scrolls by hand along an axis whose bar is switched off. */
  wheel(event: WheelEvent): void {
    if (event.ctrlKey) return;
    const isSideways = event.shiftKey && event.deltaX === 0;
    const deltas = isSideways ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    this.#axes.forEach((axis, nth) => {
      const bar = axis.bar();
      const unit = [1, LINE_HEIGHT, bar.pageStep()][event.deltaMode];
      const distance = deltas[nth] * unit * (nth === 0 ? this.#direction : 1);
      axis.scaler.expect(distance);
      if (axis.mode() !== 'always-off' || distance === 0) return;
      const before = bar.value();
      bar.setValue(before + distance);
      if (bar.value() !== before && deltas[1 - nth] === 0) event.preventDefault();
    });
  }

  #scrolled(): boolean {
    if (this.isHeld) {
      this.forget();
      this.#view().update();
    }
    if (this.#lost) return false;
    const [x, y] = this.#axes.map((axis) => {
      const before = axis.scaler.contents;
      const position = axis.scaler.scrolled(axis.read());
      return position === before ? null : position;
    });
    // An axis that did not move may have a newer position waiting in the view.
    if (x === null && y === null) return false;
    clearTimeout(this.#resting);
    this.#resting = setTimeout(() => {
      this.#resting = undefined;
      if (this.#axes.some(({ scaler }) => scaler.isAdrift)) this.#view().update();
    }, REST_MS);
    const view = this.#view();
    // Scroll events come just before a frame is drawn, so painting now is in time for it.
    view[paintAtOnce](() => view.setContentsPos(x ?? view.contentsX(), y ?? view.contentsY()));
    return true;
  }

  #writeRange(axis: ScrollAxis): boolean {
    const bar = axis.bar();
    axis.scaler.configure(bar.maxValue(), bar.pageStep());
    const overflow = bar.isVisible() ? 'scroll' : 'hidden';
    const written = `${overflow} ${bar.maxValue()}`;
    if (written === axis.written) return false;
    axis.written = written;
    this.#scroller.style[axis.overflow] = overflow;
    this.#sizer.style[axis.length] = `calc(100% + ${px(axis.scaler.domRange)})`;
    return true;
  }

  /** Returns whether the bars are not as thick as the view thought. */
  #measureBars(): boolean {
    const { offsetWidth, clientWidth, offsetHeight, clientHeight, style } = this.#scroller;
    const view = this.#view();
    const thickness =
      style.overflowY === 'scroll' ? offsetWidth - clientWidth : offsetHeight - clientHeight;
    const hasBar = style.overflowY === 'scroll' || style.overflowX === 'scroll';
    // Under zoom the two bars can round differently; chasing that pixel would never end.
    if (!hasBar || offsetHeight === 0 || Math.abs(thickness - view.scrollBarThickness()) <= 1)
      return false;
    view.setScrollBarThickness(thickness);
    return true;
  }
}
