import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { px } from '../../core/dom/dom.js';
import { float } from '../../core/dom/floating.js';
import { hasTag } from '../../core/dom/realm.js';

/**
 * Lets a template open a popup by rendering it: each `.popup` floats in the top layer beside the
 * element before it, and each `<dialog>` is modal, for as long as it is rendered.
 */
export class Popups implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #shown = new Map<HTMLElement, () => void>();

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    for (const popup of this.#shown.keys()) if (!popup.isConnected) this.#hide(popup);
    for (const popup of this.#host.renderRoot.querySelectorAll<HTMLElement>('.popup, dialog')) {
      if (!this.#shown.has(popup)) this.#shown.set(popup, show(popup));
    }
  }

  hostDisconnected(): void {
    for (const popup of this.#shown.keys()) this.#hide(popup);
  }

  #hide(popup: HTMLElement): void {
    this.#shown.get(popup)?.();
    this.#shown.delete(popup);
  }
}

function show(popup: HTMLElement): () => void {
  if (hasTag(popup, 'dialog')) {
    const opener = focusedElement(popup.ownerDocument);
    // jsdom has dialogs, but not their methods.
    popup.showModal?.();
    return () => {
      popup.close?.();
      // A dialog that is removed rather than closed does not give the focus back by itself.
      opener?.focus();
    };
  }
  const anchor = popup.previousElementSibling as HTMLElement;
  popup.style.setProperty('--_anchor-width', px(anchor.offsetWidth));
  return float(popup, anchor);
}

function focusedElement(page: Document): HTMLElement | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}
