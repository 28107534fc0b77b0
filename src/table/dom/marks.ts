import { create, placeAt } from '../../core/dom/dom.js';
import type { Rect } from '../../core/geometry.js';
import { areaOf, type Block } from '../block.js';
import type { Sheet } from '../sheet.js';

/** What is drawn over the cells: the outline of the selection, the fill handle, and a fill's reach. */
export class Marks {
  readonly #range = create('div', 'range', { part: 'range', hidden: '' });
  readonly #preview = create('div', 'range preview', { part: 'fill-preview', hidden: '' });
  readonly #handle = create('div', 'fill-handle', { part: 'fill-handle', hidden: '' });

  constructor(viewport: HTMLElement) {
    viewport.append(this.#range, this.#preview, this.#handle);
  }

  paint<T>({ selector, layout, mouse }: Sheet<T>): void {
    const inSight = (block?: Block | null) =>
      block && areaOf(block) > 1 ? layout.visiblePartOf(block) : null;
    show(this.#range, inSight(selector.ranges.length === 1 ? selector.ranges[0].block : null));
    show(this.#preview, inSight(mouse.fillPreview));
    show(this.#handle, mouse.fillHandle);
  }
}

function show(element: HTMLElement, rect: (Partial<Rect> & { x: number; y: number }) | null): void {
  if (element.hidden !== !rect) element.hidden = !rect;
  if (rect) placeAt(element, rect.x, rect.y, rect.width, rect.height);
}

/** Cuts off the part of an element over a cell that has slid under the frozen lines. */
export function clipTo(element: HTMLElement, whole: Rect, visible: Rect | null): void {
  const [top, start] = visible ? [visible.y - whole.y, visible.x - whole.x] : [0, 0];
  const [left, right] = start > 0 && element.matches(':dir(rtl)') ? [0, start] : [start, 0];
  element.style.clipPath = top > 0 || start > 0 ? `inset(${top}px ${right}px 0 ${left}px)` : '';
}
