import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { Tip } from './tip.js';

const DELAY_MS = 500;
const LONGEST = 2000;

/** Shows the whole of a cut-off cell or label while the pointer rests on it. */
export class Tooltips implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #isEnabled: () => boolean;
  #tip?: Tip;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #target: Element | null = null;

  constructor(host: ReactiveElement, isEnabled: () => boolean) {
    this.#host = host;
    this.#isEnabled = isEnabled;
    host.addController(this);
    host.addEventListener('pointermove', (event) => this.#hover(event));
    for (const type of ['pointerleave', 'pointerdown', 'keydown']) {
      host.addEventListener(type, () => this.hide(), true);
    }
  }

  hostDisconnected(): void {
    this.hide();
  }

  hide(): void {
    clearTimeout(this.#timer);
    this.#target = null;
    this.#tip?.hide();
  }

  #hover(event: PointerEvent): void {
    const target = (event.composedPath()[0] as Element).closest('.cell, .section, .option');
    if (target === this.#target) return;
    this.hide();
    if (!target || event.buttons !== 0 || !this.#isEnabled()) return;
    this.#target = target;
    this.#timer = setTimeout(() => {
      const text = target.querySelector('.text') ?? target;
      if (text.scrollWidth <= text.clientWidth && text.scrollHeight <= text.clientHeight + 1)
        return;
      this.#tip ??= new Tip(this.#host.renderRoot, { part: 'tooltip', role: 'tooltip' });
      this.#tip.show(text.textContent.slice(0, LONGEST), target);
    }, DELAY_MS);
  }
}
