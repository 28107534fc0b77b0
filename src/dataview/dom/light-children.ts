import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { guarded } from '../../core/report.js';
import { COLUMN_CHANGED } from './column-element.js';

/** Calls back when an element is connected, and whenever the markup inside it changes. */
export class LightChildren implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #read: () => void;
  #observer?: MutationObserver;
  #isDue = false;

  constructor(host: ReactiveElement, read: () => void) {
    this.#host = host;
    this.#read = () => guarded(read, undefined);
    host.addController(this);
    host.addEventListener(COLUMN_CHANGED, () => this.#readSoon());
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver((changes) => {
      // What sits in a slot is the application's own business, and the host's attributes are not markup.
      const isIgnored = ({ target, addedNodes, removedNodes }: MutationRecord) => {
        const moved = [...addedNodes, ...removedNodes];
        if (target === this.#host) return moved.every((node) => (node as Element).slot);
        let child = target;
        while (child.parentNode && child.parentNode !== this.#host) child = child.parentNode;
        return (child as Element).slot;
      };
      if (!changes.every(isIgnored)) this.#read();
    });
    this.#observer.observe(this.#host, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['hidden', 'value', 'label', 'selected', 'disabled'],
    });
    this.#read();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  #readSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      this.#read();
    });
  }
}
