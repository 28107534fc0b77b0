// Members of elements that the library uses. Each is added only where the simulated DOM lacks it.

import { setAttribute } from '../../core/dom/dom.js';
import { shownParent } from './shown-tree.js';

const REFLECTED = ['ariaLabel', 'ariaLevel', 'ariaColIndex', 'ariaColCount'];

function addTo<Target extends object>(prototype: Target, members: object & ThisType<Target>): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    if (!(name in prototype)) Object.defineProperty(prototype, name, member);
}

export function addMissingMembers(): void {
  addTo(HTMLElement.prototype, {
    scrollTo() {},
    scrollIntoView() {},
    // jsdom's own style sheet hides a popover, and knows of none that is open.
    showPopover() {
      this.style.setProperty('display', 'block', 'important');
    },
    hidePopover() {
      this.style.removeProperty('display');
    },
    checkVisibility() {
      return isUnhidden(this);
    },
  });
  addTo(HTMLDialogElement.prototype, {
    showModal() {
      this.open = true;
    },
    close() {
      this.open = false;
    },
  });
  for (const name of REFLECTED) {
    if (name in Element.prototype) continue;
    const attribute = `aria-${name.slice('aria'.length).toLowerCase()}`;
    Object.defineProperty(Element.prototype, name, {
      configurable: true,
      get(this: Element) {
        return this.getAttribute(attribute);
      },
      set(this: Element, value: string | null) {
        setAttribute(this, attribute, value);
      },
    });
  }
}

function isUnhidden(element: Element | null): boolean {
  return !element || (!element.hasAttribute('hidden') && isUnhidden(shownParent(element)));
}
