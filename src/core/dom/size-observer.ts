import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { windowOf } from './realm.js';

export type ObservingHost = HTMLElement & ReactiveControllerHost;

/** A `ResizeObserver` that belongs to whichever window its host is in. */
export class SizeObserver implements ReactiveController {
  readonly #host: ObservingHost;
  readonly #resized: ResizeObserverCallback;
  readonly #targets = new Set<Element>();
  #native?: ResizeObserver;

  constructor(host: ObservingHost, resized: ResizeObserverCallback) {
    this.#host = host;
    this.#resized = resized;
    host.addController(this);
  }

  hostConnected(): void {
    // jsdom has none.
    const Native = windowOf(this.#host).ResizeObserver as typeof ResizeObserver | undefined;
    this.#native?.disconnect();
    this.#native = Native && new Native(this.#resized);
    for (const target of this.#targets) this.observe(target);
  }

  hostDisconnected(): void {
    this.#native?.disconnect();
  }

  observe(target: Element): void {
    this.#targets.add(target);
    this.#native?.observe(target);
  }

  unobserve(target: Element): void {
    this.#targets.delete(target);
    this.#native?.unobserve(target);
  }

  clear(): void {
    this.#targets.clear();
    this.#native?.disconnect();
  }
}
