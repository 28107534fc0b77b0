import { create } from './dom.js';
import { lease } from './leases.js';

/** A place in a shadow root whose contents are children of the host, where the page's CSS reaches them. */
export interface LightSlot {
  readonly slot: HTMLSlotElement;
  /** The host's child. */
  readonly container: HTMLElement;
}

const PREFIX = 'coll-content-';

let slotCount = 0;

/** An element that holds content, and plays no part in its layout. */
export function createContainer(): HTMLElement {
  const container = create('div', '');
  container.style.display = 'contents';
  return container;
}

/** Put the slot into the page at once: it ends, with its container, when it is found outside. */
export function createLightSlot(host: Element, onEnd?: () => void): LightSlot {
  const name = PREFIX + ++slotCount;
  const [slot, container] = [create('slot', '', { name }), createContainer()];
  container.slot = name;
  host.append(container);
  lease(slot, () => {
    container.remove();
    // The widget may come back into the page, and the slot with it.
    slot.remove();
    onEnd?.();
  });
  return { slot, container };
}

export function isInLightSlot(element: Element, host: Element): boolean {
  return (
    element !== host && host.contains(element.closest(`[slot^="${PREFIX}"]`)?.parentNode ?? null)
  );
}
