// The page as the user sees it: an element holds its shadow root, and a slot what is assigned to it.

import { hostOf } from '../../core/dom/flat-tree.js';
import { WidgetElement } from '../../core/dom/widget-element.js';
import type { Widget } from '../../core/widget.js';
import { KitElement } from '../../fields/dom/kit-element.js';

export type ViewElement = WidgetElement<Widget<object>, object>;

export function isView(node: unknown): node is ViewElement {
  return node instanceof WidgetElement;
}

export function isOurs(node: unknown): node is HTMLElement {
  return isView(node) || node instanceof KitElement;
}

export function slotOf(node: Node): HTMLSlotElement | undefined {
  if (!isOurs(node.parentNode)) return undefined;
  const name = (node as Partial<Element>).getAttribute?.('slot') ?? '';
  const slots = node.parentNode.shadowRoot?.querySelectorAll('slot') ?? [];
  return [...slots].find((slot) => slot.name === name);
}

export function shownParent(node: Node): Element | null {
  const parent = slotOf(node) ?? node.parentNode;
  return parent instanceof ShadowRoot ? parent.host : parent instanceof Element ? parent : null;
}

/** Leaves out what our elements keep hidden until they need it, such as the notice of no rows. */
export function shownChildren(node: Node): Node[] {
  const root = isOurs(node) ? node.shadowRoot : null;
  if (!root && !isOurs(hostOf(node))) return [...node.childNodes];
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  if (assigned.length > 0) return [...assigned];
  return [...(root ?? node).childNodes].filter(
    (child) =>
      !(child instanceof Element && (child.hasAttribute('hidden') || child.localName === 'style')),
  );
}
