import { kebabCase } from '../core/dom/dom.js';
import { isInLightSlot } from '../core/dom/light-slot.js';
import type { AnyProps } from './props.js';

/** Naming the signals as keys makes the compiler notice a missing one. */
export type SignalNames<Signals> = Record<keyof Signals, 0>;

/** The type of event for each handler prop. */
export type EventTypes = Readonly<Record<string, string>>;

export function eventTypesOf<Signals>(signals: SignalNames<Signals>): EventTypes {
  return Object.fromEntries(
    Object.keys(signals).map((name) => [
      /^on[A-Z]/.test(name) ? name : `on${name[0].toUpperCase()}${name.slice(1)}`,
      `coll-${kebabCase(name)}`,
    ]),
  );
}

/** Calls the handlers of the latest render for an element's events. */
export class Handlers {
  readonly #element: Element;
  readonly #types: EventTypes;
  readonly #heard = new Set<string>();
  #props: AnyProps = {};

  constructor(element: Element, types: EventTypes) {
    this.#element = element;
    this.#types = types;
  }

  follow(props: AnyProps): void {
    this.#props = props;
    for (const name in this.#types) {
      if (!props[name] || this.#heard.has(name)) continue;
      this.#heard.add(name);
      this.#element.addEventListener(this.#types[name], (event) => {
        // A view in a cell or in the details has signals of the same names.
        if (isInLightSlot(event.target as Element, this.#element)) return;
        (this.#props[name] as EventListener | undefined)?.(event);
      });
    }
  }
}
