import type { ReactiveElement } from '@lit/reactive-element';
import { guarded } from '../core/report.js';
import { haveSameMembers } from '../core/same-value.js';
import { fingerprintOf } from './fingerprint.js';
import type { AnyProps } from './props.js';

/**
 * These go to the element on every render. It knows best whether its records have changed, and
 * a field's value is held to its prop, as an input's is.
 */
const ALWAYS_WRITTEN = ['items', 'entries', 'value'];

/** Writes to an element's properties the props that have changed, and only those. */
export class PropWriter<Element extends ReactiveElement = ReactiveElement> {
  protected readonly element: Element;
  /** The fingerprints of the props that are given. */
  readonly #written = new Map<string, unknown[] | null>();
  readonly #defaults = new Map<string, unknown>();

  constructor(element: Element) {
    this.element = element;
  }

  write(props: AnyProps, _hasChildren: boolean): void {
    for (const name of this.namesIn(props)) this.writeIfChanged(name, props[name]);
  }

  /** Called before the application hears of a change. */
  beforeHandler(_name: string): void {}

  /** The props of this render, and those that have been taken away. */
  protected namesIn(props: AnyProps): string[] {
    return [...new Set([...Object.keys(props), ...this.#written.keys()])];
  }

  /** Returns whether it was written. Null and undefined bring back the default. */
  protected writeIfChanged(name: string, value: unknown): boolean {
    if (value === undefined || (value === null && name !== 'value')) return this.#remove(name);
    const before = this.#written.get(name);
    const now = ALWAYS_WRITTEN.includes(name) ? null : fingerprintOf(name, value);
    if (before && now && haveSameMembers(before, now)) return false;
    if (!this.#defaults.has(name)) this.#defaults.set(name, this.#defaultOf(name));
    this.#written.set(name, now);
    this.set(name, value);
    return true;
  }

  /** Has a prop count as changed the next time. */
  protected doubt(name: string): void {
    if (this.#written.has(name)) this.#written.set(name, null);
  }

  /** An exception in an effect would take the whole application off the page. */
  protected set(name: string, value: unknown): void {
    guarded(() => Object.assign(this.element, { [name]: value }), null);
  }

  #remove(name: string): boolean {
    if (!this.#written.delete(name)) return false;
    this.set(name, this.#defaults.get(name));
    if (name in HTMLElement.prototype) this.element.removeAttribute(name);
    return true;
  }

  /** A setter that was written by hand takes undefined for its default. */
  #defaultOf(name: string): unknown {
    const { elementProperties } = this.element.constructor as typeof ReactiveElement;
    return elementProperties.get(name)?.noAccessor ? undefined : Reflect.get(this.element, name);
  }
}
