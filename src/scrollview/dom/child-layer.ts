import { create, placeAt } from '../../core/dom/dom.js';
import { SizeObserver, type ObservingHost } from '../../core/dom/size-observer.js';
import { clamp, type Rect } from '../../core/geometry.js';

/** Layout is exact within this distance. Children further out are parked here, still focusable. */
const REACH = 8_000_000;

export interface ChildPlacement extends Partial<Rect> {
  x: number;
  y: number;
  visible: boolean;
}

export interface ChildListener {
  resized?(child: HTMLElement, width: number, height: number): void;
  /** The application took the child out of the page. */
  removed(child: HTMLElement): void;
  focused?(child: HTMLElement, target: Element): void;
}

let slotCount = 0;

/**
 * Shows the application's elements at positions inside a widget.
 * They stay in the light DOM, where the page's styles reach them, and are never moved or rebuilt.
 */
export class ChildLayer {
  readonly #host: HTMLElement;
  readonly #parent: HTMLElement;
  readonly #listener: ChildListener;
  readonly #boxes = new Map<HTMLElement, HTMLElement>();
  readonly #childIn = new WeakMap<Element, HTMLElement>();
  readonly #sizes: SizeObserver;

  constructor(host: ObservingHost, parent: HTMLElement, listener: ChildListener) {
    this.#host = host;
    this.#parent = parent;
    this.#listener = listener;
    this.#sizes = new SizeObserver(host, (entries) => {
      for (const { target: box } of entries) {
        if ((box as HTMLElement).offsetParent)
          listener.resized?.(this.#childIn.get(box)!, box.scrollWidth, box.scrollHeight);
      }
    });
  }

  /** Shows exactly these children. One with a width and height is given that size. */
  paint(children: ReadonlyMap<HTMLElement, ChildPlacement>): void {
    for (const child of this.#boxes.keys()) if (!children.has(child)) this.#release(child);
    for (const [child, { x, y, width, height, visible }] of children) {
      const box = this.#boxes.get(child) ?? this.#adopt(child);
      box.hidden = !visible;
      box.classList.toggle('sized', width !== undefined);
      placeAt(box, clamp(x, -REACH, REACH), clamp(y, -REACH, REACH), width, height);
    }
  }

  #adopt(child: HTMLElement): HTMLElement {
    const listener = this.#listener;
    const box = create('div', 'child', { 'data-control': '' });
    const slot = box.appendChild(create('slot', '', { name: `coll-child-${++slotCount}` }));
    child.slot = slot.name;
    if (child.parentNode !== this.#host) this.#host.append(child);
    slot.addEventListener('slotchange', () => {
      if (this.#boxes.get(child) === box && child.parentNode !== this.#host)
        listener.removed(child);
    });
    box.addEventListener('focusin', (event) => listener.focused?.(child, event.target as Element));
    if (listener.resized) this.#sizes.observe(box);
    this.#childIn.set(box, child);
    this.#boxes.set(child, box);
    return this.#parent.appendChild(box);
  }

  #release(child: HTMLElement): void {
    const box = this.#boxes.get(child)!;
    // The child may have gone on to another layer or another widget.
    if (child.slot === box.querySelector('slot')!.name) {
      child.removeAttribute('slot');
      if (child.parentNode === this.#host) child.remove();
    }
    box.remove();
    this.#sizes.unobserve(box);
    this.#boxes.delete(child);
  }
}
