import type { ReactiveElement } from '@lit/reactive-element';
import { kebabCase } from './dom.js';

type Kind = 'string' | 'number' | 'boolean' | 'object';

/** By property: repeats what was set through an element, for a view that replaces its own. */
export const settings = Symbol('settings');

interface Forwarding<Method extends string> extends ReactiveElement {
  view: Record<Method, (...args: never[]) => unknown>;
  [settings]: Map<string, () => void>;
}

const CONVERTERS: Record<Kind, (text: string) => unknown> = {
  string: (text) => text,
  // Other text is passed on, so that the error can quote it.
  number: (text) => (text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text)),
  // Some switches are on by default, so there has to be a way to say no in markup.
  boolean: (text) => text !== 'false',
  object: (text) => JSON.parse(text) as unknown,
};

/** HTML spells `readonly` as one word. */
const attributeFor = (name: string) => (name === 'readOnly' ? 'readonly' : kebabCase(name));

/**
 * Declares a property, and its attribute, that is kept by the element's view.
 * A bad value throws from the setter. Null, or removing the attribute, restores the default.
 */
export function forwarded<Getter extends string, Setter extends string>(
  getter: Getter,
  setter: Setter,
  kind: Kind | 'function' = 'string',
) {
  return (prototype: Forwarding<Getter | Setter>, name: string): void => {
    const defaults = new WeakMap<object, unknown>();
    type View = Record<Getter | Setter, (value?: unknown) => unknown>;
    const assign = (view: View, value: unknown) => {
      if (!defaults.has(view)) defaults.set(view, view[getter]());
      view[setter](value ?? defaults.get(view));
    };
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: typeof prototype) {
        return this.view[getter]();
      },
      set(this: typeof prototype, value: unknown) {
        assign(this.view as View, value);
        this[settings].set(name, () => assign(this.view as View, value));
      },
    });
    (prototype.constructor as typeof ReactiveElement).createProperty(name, {
      noAccessor: true,
      attribute: kind !== 'function' && attributeFor(name),
      converter: (text: string | null) => (text === null ? null : CONVERTERS[kind as Kind](text)),
    });
  };
}
