// The page as it is shown: through slots and open shadow roots.

import { hasTag } from './realm.js';

export function hostOf(node: Node): Element | undefined {
  return (node.getRootNode() as Partial<ShadowRoot>).host;
}

/** Like `contains`, but what a slot shows counts as inside it. */
export function shows(ancestor: Element, node: EventTarget | null): boolean {
  const above = (at: Element) => at.assignedSlot ?? at.parentElement ?? hostOf(at);
  for (let at = node as Element | null | undefined; at; at = above(at))
    if (at === ancestor) return true;
  return false;
}

/** What has the focus in the shadow root of `node`, or else in the tree of that root's host. */
export function focusedNear(node: Node): Element | null {
  const activeIn = (scope: Node | undefined) =>
    (scope?.getRootNode() as Partial<ShadowRoot> | undefined)?.activeElement;
  return activeIn(node) ?? activeIn(hostOf(node)) ?? null;
}

/** The words that a screen reader would find in a node, near enough to make a name of them. */
export function spokenText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent!;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as Element & Partial<HTMLSlotElement & HTMLInputElement>;
  if (element.matches('[hidden], [aria-hidden=true], [popover], dialog, style')) return '';
  const value = element.matches('input[type=checkbox], input[type=radio]') ? null : element.value;
  const own = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  if (element.matches('input, select, textarea')) return ` ${value || own || ''} `;
  if (own !== null) return ` ${own} `;
  const children =
    element.assignedNodes?.({ flatten: true }) ?? (element.shadowRoot ?? element).childNodes;
  const text = Array.from(children, spokenText).join('');
  // A mark or an emphasis may be a part of a word.
  return element.matches('mark, b, i, em, strong') ? text : ` ${text} `;
}

export function firstControlIn(parent: Element): HTMLElement | null {
  const children = hasTag(parent, 'slot')
    ? parent.assignedElements({ flatten: true })
    : (parent.shadowRoot ?? parent).children;
  for (const child of children as Iterable<HTMLElement>) {
    const takesFocus =
      (child.tabIndex >= 0 || child.isContentEditable) &&
      !child.matches(':disabled, a:not([href])') &&
      child.checkVisibility();
    const control = takesFocus ? child : firstControlIn(child);
    if (control) return control;
  }
  return null;
}
