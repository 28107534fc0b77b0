import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/**
 * Follows the page's colour scheme, or the system's on a page that declares none.
 * CSS alone cannot do this, since it cannot tell an inherited `light` from no scheme at all.
 */
export class ColorScheme implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #states: CustomStateSet | undefined;
  #observer?: MutationObserver;

  constructor(host: ReactiveElement, internals: ElementInternals) {
    this.#host = host;
    this.#states = internals.states;
    host.addController(this);
  }

  hostConnected(): void {
    // Theme switches almost always change an attribute of one of these two.
    this.#observer ??= new MutationObserver(() => this.#check());
    const { documentElement, body } = this.#host.ownerDocument;
    for (const element of [documentElement, body]) {
      if (element) this.#observer.observe(element, { attributes: true });
    }
    queueMicrotask(() => this.#check());
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  #check(): void {
    const parent = this.#host.parentElement ?? (this.#host.parentNode as ShadowRoot | null)?.host;
    const isUndeclared =
      parent &&
      getComputedStyle(parent).colorScheme === 'normal' &&
      !parent.ownerDocument.querySelector('meta[name=color-scheme]');
    this.#states?.[isUndeclared ? 'add' : 'delete']('follows-system');
  }
}
