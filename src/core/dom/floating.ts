// Loaded on first use, so that a page pays for floating-ui only once something floats.

import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import type { Placement, ReferenceElement } from '@floating-ui/dom';
import type { Point } from '../geometry.js';
import { isElement } from './realm.js';

/** Shows an element in the top layer beside an anchor. Returns the function that hides it. */
export function float(
  element: HTMLElement,
  anchor: Element | Point,
  placement: Placement = 'bottom-start',
): () => void {
  element.popover = 'manual';
  element.showPopover();
  const stop = keepBeside(element, anchor, placement);
  return () => {
    stop();
    if (element.matches(':popover-open')) element.hidePopover();
  };
}

/** Places an element that is in the top layer already. Returns the function that lets go of it. */
export function keepBeside(
  element: HTMLElement,
  anchor: Element | Point,
  placement: Placement,
  onPlaced?: () => void,
): () => void {
  const reference: ReferenceElement = isElement(anchor)
    ? anchor
    : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y, 0, 0) };
  const fitting = size({
    padding: 8,
    apply: ({ availableHeight }) => element.style.setProperty('--_room', `${availableHeight}px`),
  });
  const middleware = [offset(4), flip({ padding: 8 }), shift({ padding: 8 }), fitting];
  const position = async () => {
    const { x, y } = await computePosition(reference, element, {
      placement,
      strategy: 'fixed',
      middleware,
    });
    Object.assign(element.style, { left: `${x}px`, top: `${y}px`, right: 'auto', bottom: 'auto' });
    onPlaced?.();
  };
  // Its size is not watched, since that says nothing of contents that outgrow the room.
  const contents = new MutationObserver(() => {
    const { scrollTop } = element;
    // Squeezed into its old room, it would seem to fit there.
    const isSqueezed = element.scrollHeight > element.clientHeight;
    if (isSqueezed) element.style.removeProperty('--_room');
    void position().then(() => isSqueezed && (element.scrollTop = scrollTop));
  });
  contents.observe(element, { childList: true, characterData: true, subtree: true });
  const stop = autoUpdate(reference, element, () => void position(), { elementResize: false });
  return () => {
    contents.disconnect();
    stop();
  };
}
