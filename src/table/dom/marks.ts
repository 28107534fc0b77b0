import { create, placeAt } from '../../core/dom/dom.js';
import { mouseInput } from '../../core/dom/dom-input.js';
import { followPress } from '../../core/dom/pointer-drag.js';
import type { Rect } from '../../core/geometry.js';
import { areaOf, type Block } from '../block.js';
import type { TableEngine } from '../engine.js';

/** What is drawn over the cells: the outline of the selection, the fill handle, and a fill's reach. */
export class Marks<T> {
  readonly #viewport: HTMLElement;
  readonly #engine: () => TableEngine<T>;
  readonly #range = create('div', 'range', { part: 'range', hidden: '' });
  readonly #preview = create('div', 'range preview', { part: 'fill-preview', hidden: '' });
  readonly #handle = create('div', 'fill-handle', { part: 'fill-handle', hidden: '' });
  #cancelTouch: (() => void) | null = null;

  constructor(viewport: HTMLElement, engine: () => TableEngine<T>) {
    this.#viewport = viewport;
    this.#engine = engine;
    viewport.append(this.#range, this.#preview, this.#handle);
    this.#handle.addEventListener('pointerdown', (event) => {
      if (event.pointerType === 'touch' && event.isPrimary) this.#handleTouched(event);
    });
  }

  cancel(): void {
    this.#cancelTouch?.();
  }

  paint(): void {
    const { selector, layout, mouse } = this.#engine();
    const inSight = (block?: Block | null) =>
      block && areaOf(block) > 1 ? layout.visiblePartOf(block) : null;
    show(this.#range, inSight(selector.ranges.length === 1 ? selector.ranges[0].block : null));
    show(this.#preview, inSight(mouse.fillPreview));
    show(this.#handle, mouse.fillHandle);
  }

  /** The viewport hears only of taps, so a finger that drags the handle is followed from here. */
  #handleTouched(press: PointerEvent): void {
    const { mouse, view } = this.#engine();
    const inputOf = (event: MouseEvent) =>
      mouseInput(event, this.#viewport, view.viewportToContents(0, 0));
    // The viewport would take a slow drag for a long press.
    press.stopPropagation();
    mouse.takeHandle(inputOf(press));
    this.#cancelTouch = followPress(press, {
      move: (event) => mouse.move(inputOf(event)),
      release: (event) => mouse.release(inputOf(event)),
      cancel: () => mouse.cancel(),
    });
  }
}

function show(element: HTMLElement, rect: (Partial<Rect> & { x: number; y: number }) | null): void {
  if (element.hidden !== !rect) element.hidden = !rect;
  if (rect) placeAt(element, rect.x, rect.y, rect.width, rect.height);
}

/** Cuts off the part of an element over a cell that has slid under the frozen lines. */
export function clipTo(
  element: HTMLElement,
  whole: Rect,
  visible: Rect | null,
  viewWidth: number,
): void {
  const { x, y, width } = visible ?? whole;
  const [top, start] = [y - whole.y, x - whole.x];
  const end = x + width < viewWidth ? whole.x + whole.width - x - width : 0;
  const isCut = top > 0 || start > 0 || end > 0;
  const [left, right] = isCut && element.matches(':dir(rtl)') ? [end, start] : [start, end];
  element.style.clipPath = isCut ? `inset(${top}px ${right}px 0 ${left}px)` : '';
}
