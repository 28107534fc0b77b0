// Testing Library finds everything through `querySelectorAll`, which stops at a shadow root.

import { hostOf } from '../../core/dom/flat-tree.js';
import { wrapGetter, wrapMethod } from './patch.js';
import { isOurs, shownChildren, shownParent } from './shown-tree.js';

/** The selectors behind the queries by text, role and label. */
const BY_APPEARANCE = /^\*$|^\*\[role~=|^\[aria-label\]$/;

type Scope = Document | Element;
type Found = Iterable<Element>;

export function letQueriesIn(): void {
  const element = document.createElement('div');
  let isSearching = false;
  const query = (scope: Scope, original: () => Found, selector: string): Found => {
    if (isSearching || selector.includes(':scope')) return original();
    isSearching = true;
    try {
      return involvesOurs(scope) ? asNodeList(search(scope, selector, original())) : original();
    } finally {
      isSearching = false;
    }
  };
  for (const sample of [document, element]) wrapMethod(sample, 'querySelectorAll', query);
  wrapGetter(element, 'textContent', (node, original) =>
    node instanceof Element && holdsSlot(node) ? shownText(node) : original(),
  );
}

function involvesOurs(scope: Scope): boolean {
  return isOurs(scope) || isOurs(hostOf(scope)) || [...scope.querySelectorAll('*')].some(isOurs);
}

/** In the order in which they show. */
function search(scope: Scope, selector: string, inLightDom: Found): Element[] {
  const isByAppearance = BY_APPEARANCE.test(selector);
  const found = new Set<Element>();
  const visit = (parent: Node) => {
    // Testing Library looks for what hides an element no further than its shadow root.
    if (isOurs(parent) && !isDisplayed(parent)) return;
    for (const child of shownChildren(parent)) {
      if (!(child instanceof Element)) continue;
      // The label of one of our elements names the control inside it too, and that is the one to use.
      const isStandIn = isByAppearance && isOurs(child);
      if (!isStandIn && child.matches(selector)) found.add(child);
      visit(child);
    }
  };
  visit(scope);
  // Children that only describe data, such as an <li>, would be found beside the rows made of them.
  if (!isByAppearance) for (const element of inLightDom) found.add(element);
  return [...found];
}

function isDisplayed(element: Element): boolean {
  for (let at: Element | null = element; at; at = shownParent(at))
    if (at.hasAttribute('hidden') || getComputedStyle(at).display === 'none') return false;
  return true;
}

function asNodeList(elements: Element[]): Found {
  return Object.defineProperty(elements, 'item', { value: (nth: number) => elements[nth] ?? null });
}

/** By no selector, since jsdom reads text while it matches one, and cannot match two at once. */
function holdsSlot(element: Element): boolean {
  return isOurs(hostOf(element)) && element.getElementsByTagName('slot').length > 0;
}

function shownText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
  return shownChildren(node).map(shownText).join('');
}
