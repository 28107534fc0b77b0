// A view tells what was clicked by the pointer's position, and a simulated click has only a target.
// The position of an event cannot be changed, so the view is moved until the target lies under it.

import { isRightToLeft } from '../../core/dom/dom-input.js';
import { focusAroundSlot } from './focus.js';
import type { ViewElement } from './shown-tree.js';
import { pointOn } from './target-points.js';

const ARRIVALS = ['pointerover', 'pointerdown', 'mouseover', 'mousedown', 'contextmenu'];

export function aimPointerAtTargets(element: ViewElement): void {
  element.addController({
    hostUpdated() {
      if (element.hasUpdated) return;
      const root = element.shadowRoot!;
      for (const type of ARRIVALS)
        root.addEventListener(type, (event) => aim(element, event), true);
      root.addEventListener('mouseup', focusAroundSlot, true);
    },
  });
}

function aim(element: ViewElement, event: Event): void {
  const root = element.shadowRoot!;
  const target = event
    .composedPath()
    .find((step): step is Element => step instanceof Element && step.getRootNode() === root);
  const { x, y } = pointOn(element.view, target!);
  for (const origin of root.querySelectorAll<HTMLElement>('.viewport, .header')) {
    const width = origin.offsetWidth;
    const box = new DOMRect(isRightToLeft(origin) ? x - width : -x, -y, width, 0);
    origin.getBoundingClientRect = () => box;
  }
}
