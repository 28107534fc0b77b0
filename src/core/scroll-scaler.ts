import { clamp } from './geometry.js';

/**
 * The longest scroll range given to the browser. Elements end near 33,000,000 device pixels, and
 * compositors lose whole pixels from half that, so this leaves room for zoom on a dense screen.
 */
export const MAX_DOM_RANGE = 4_000_000;

/** So much at either end is not scaled, which lets a wheel arrive exactly at the first and last pixel. */
const EDGE = 20_000;

/**
 * Maps one axis of a native scroller (DOM pixels) to contents of any length.
 *
 * Up to `MAX_DOM_RANGE` the two are the same. Past it, a small step (wheel, touch, key) moves the
 * contents by its own length, and a leap (the thumb) goes to the proportional place. Steps let the
 * thumb drift from that place, so the owner sends it to `toDOM(contents)` once scrolling rests.
 */
export class ScrollScaler {
  #range = 0;
  #stepLimit = 0;
  #announced = 0;
  #dom = 0;
  #contents = 0;

  /** `range` is the contents' length less the viewport's. */
  configure(range: number, viewport: number): void {
    this.#range = range;
    // A page step stays below this, and one pixel of the thumb's travel is well above it.
    this.#stepLimit = Math.max(2 * viewport, 1500);
  }

  get domRange(): number {
    return Math.min(this.#range, MAX_DOM_RANGE);
  }

  get isScaled(): boolean {
    return this.#range > MAX_DOM_RANGE;
  }

  /** The contents position that the scroller stands for at present. */
  get contents(): number {
    return this.#contents;
  }

  /** Whether the thumb is away from where the contents' position would put it. */
  get isAdrift(): boolean {
    return Math.abs(this.toDOM(this.#contents) - this.#dom) >= 1;
  }

  /** Whether the scroller could hit its end while the contents have further to go. */
  get isRunningOut(): boolean {
    return this.isAdrift && Math.min(this.#dom, this.domRange - this.#dom) < 2 * this.#stepLimit;
  }

  /** The scroller's position when it was last heard of. */
  get dom(): number {
    return this.#dom;
  }

  toDOM(contents: number): number {
    return rescale(contents, this.#range, this.domRange);
  }

  fromDOM(dom: number): number {
    return rescale(dom, this.domRange, this.#range);
  }

  /** Announces wheel movement, so that even a very long one counts as a step. */
  expect(distance: number): void {
    this.#announced += Math.abs(distance);
  }

  /** Takes the scroller's new position and returns that of the contents. */
  scrolled(dom: number): number {
    const moved = dom - this.#dom;
    if (moved === 0) return this.#contents;
    const isStep =
      (this.isScaled || this.isAdrift) && Math.abs(moved) <= this.#stepLimit + this.#announced;
    this.#announced = Math.max(0, this.#announced - Math.abs(moved));
    this.#dom = dom;
    // Under zoom a scroller stops a fraction short of its end.
    const reached = moved > 0 && this.domRange - dom < 1 ? this.domRange : dom;
    const target = isStep ? this.#contents + moved + reached - dom : this.fromDOM(reached);
    return (this.#contents = clamp(target, 0, this.#range));
  }

  /** Declares that the scroller, at `dom`, now stands for `contents`. */
  settle(contents: number, dom: number): void {
    this.#contents = contents;
    this.#dom = dom;
    this.#announced = 0;
  }
}

function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= EDGE) return position;
  if (position >= from - EDGE) return to - (from - position);
  return Math.round(EDGE + ((position - EDGE) / (from - 2 * EDGE)) * (to - 2 * EDGE));
}
