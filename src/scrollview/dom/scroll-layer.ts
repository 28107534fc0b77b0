import { snap } from '../../core/dom/dom.js';
import type { Point } from '../../core/geometry.js';

const REACH = 200_000;

/**
 * An element that scrolls by a transform. Its children are placed relative to an origin that
 * follows the view, so their coordinates stay small and seldom change.
 */
export class ScrollLayer {
  /** A `top` at which a child is never in view. */
  static readonly PARKED = -2 * REACH;

  readonly #origin = { x: 0, y: 0 };

  constructor(readonly element: HTMLElement) {}

  /** Moves to a contents position, and returns the origin. */
  follow(x: number, y: number): Readonly<Point> {
    const origin = this.#origin;
    if (Math.abs(x - origin.x) > REACH) origin.x = Math.round(x);
    if (Math.abs(y - origin.y) > REACH) origin.y = Math.round(y);
    const sideways = x === origin.x ? 0 : `calc(var(--_forward) * ${snap(origin.x - x)}px)`;
    this.element.style.transform = `translate(${sideways}, ${snap(origin.y - y)}px)`;
    return origin;
  }
}
