import { quietly } from '../../core/report.js';
import { wrapGetter } from './patch.js';
import { isOurs, shownParent } from './shown-tree.js';

/** `user.clear` and `toHaveFocus` expect the focused control itself to be the document's active element. */
export function revealFocus(): void {
  const root = document.createElement('div').attachShadow({ mode: 'open' });
  // happy-dom throws when the focus is in another shadow root.
  wrapGetter(root, 'activeElement', (_, original) => quietly(original, null));
  wrapGetter(document, 'activeElement', (_, original) => {
    let active = original();
    while (isOurs(active) && active.shadowRoot?.activeElement)
      active = active.shadowRoot.activeElement;
    return active;
  });
}

/** On a press, user-event looks for something to focus no further than a slot, and else blurs. */
export function focusAroundSlot(release: Event): void {
  if (document.activeElement !== document.body) return;
  let at = release.composedPath()[0] as Element | null;
  while (at && !at.hasAttribute('tabindex')) at = shownParent(at);
  (at as HTMLElement | null)?.focus();
}
