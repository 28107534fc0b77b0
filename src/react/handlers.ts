import { eventFor } from '../core/dom/dom.js';
import { isInLightSlot } from '../core/dom/light-slot.js';
import type { SignalNames } from '../core/emitter.js';
import { checkSpelling } from '../core/spelling.js';
import type { AnyProps } from './props.js';

/** React's handlers for which an element may have no `on…` property. */
const UNLISTED_EVENTS =
  /^on(DoubleClick$|Animation|Composition|Pointer|GotPointer|LostPointer|Touch|Transition)/;

/** The type of event for each handler prop. */
export type EventTypes = Readonly<Record<string, string>>;

export function eventTypesOf<Signals>(signals: SignalNames<Signals>): EventTypes {
  return Object.fromEntries(
    Object.keys(signals).map((name) => [
      /^on[A-Z]/.test(name) ? name : `on${name[0].toUpperCase()}${name.slice(1)}`,
      eventFor(name),
    ]),
  );
}

/** Calls the handlers of the latest render for an element's events. */
export class Handlers {
  readonly #element: Element;
  readonly #types: EventTypes;
  readonly #beforeHandler: (name: string) => void;
  readonly #heard = new Set<string>();
  #props: AnyProps = {};

  constructor(element: Element, types: EventTypes, beforeHandler: (name: string) => void) {
    this.#beforeHandler = beforeHandler;
    this.#element = element;
    this.#types = types;
  }

  follow(props: AnyProps): void {
    for (const name in props) if (!(name in this.#props)) this.#checkName(name);
    this.#props = props;
    for (const name in this.#types) {
      if (!props[name] || this.#heard.has(name)) continue;
      this.#heard.add(name);
      this.#element.addEventListener(this.#types[name], (event) => {
        // A view in a cell or in the details has signals of the same names.
        if (!this.#props[name] || isInLightSlot(event.target as Element, this.#element)) return;
        this.#beforeHandler(name);
        (this.#props[name] as EventListener)(event);
      });
    }
  }

  #checkName(name: string): void {
    const known = Object.keys(this.#types);
    if (known.length > 0 && /^on[A-Z]/.test(name) && !this.#isReactsOwn(name))
      checkSpelling(`<${this.#element.localName}> handler`, name, known);
  }

  #isReactsOwn(handler: string): boolean {
    const name = handler.replace(/Capture$/, '');
    // Elements have this one, but React does not, so it can only be a slip for ours.
    if (name === 'onSelectionChange') return false;
    return UNLISTED_EVENTS.test(name) || name.toLowerCase() in this.#element;
  }
}
