import { clamp, type Point } from '../core/geometry.js';
import type { ScrollView } from './scroll-view.js';

const TICK_MS = 16;
const FASTEST = 120;

/** Scrolls a view for as long as a drag rests near or beyond its edges, faster the further out. */
export class AutoScroller {
  readonly #view: ScrollView;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #tick: (() => void) | null = null;

  constructor(view: ScrollView) {
    this.#view = view;
  }

  /**
   * Reports the pointer, in contents coordinates. Scrolling begins `inset` pixels inside the edges.
   * After each step, `onStep` gets the contents point that is now under the pointer.
   */
  follow(pointer: Point, inset: number, onStep: (pointer: Point) => void): void {
    const view = this.#view;
    const { x, y } = view.contentsToViewport(pointer);
    this.#tick = () => {
      this.#timer = undefined;
      const [fromX, fromY] = [view.contentsX(), view.contentsY()];
      view.scrollBy(speed(x, view.visibleWidth(), inset), speed(y, view.visibleHeight(), inset));
      if (view.contentsX() === fromX && view.contentsY() === fromY) return;
      this.#schedule();
      onStep(view.viewportToContents({ x, y }));
    };
    this.#schedule();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#tick = null;
  }

  #schedule(): void {
    this.#timer ??= setTimeout(() => this.#tick?.(), TICK_MS);
  }
}

function speed(position: number, length: number, inset: number): number {
  const margin = Math.min(inset, length / 4);
  const beyond = position - clamp(position, margin, length - margin);
  return Math.sign(beyond) * Math.min(FASTEST, Math.ceil(Math.abs(beyond) / 2));
}
