import { checkSpelling } from '../spelling.js';

/**
 * Has a class of elements warn of a listener for nearly one of its events. Any other name may be
 * that of an event which bubbles up from within.
 */
export function checkEventSpelling<Target extends HTMLElement>(
  prototype: Target,
  eventsOf: (element: Target) => readonly string[],
): void {
  const inherited = Object.getPrototypeOf(prototype) as EventTarget;
  (prototype as EventTarget).addEventListener = function (this: Target, ...args) {
    inherited.addEventListener.apply(this, args);
    const [type] = args;
    // Later, since the element may still be under construction.
    if (/^coll-/.test(type))
      queueMicrotask(() => checkSpelling(`<${this.localName}> event`, type, eventsOf(this), true));
  };
}
