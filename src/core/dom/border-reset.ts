import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/**
 * Keeps an element's frame on a page that has `* { border: 0 solid }`, as Tailwind does.
 * Any rule of the page beats `:host`, and CSS cannot tell that one from a rule meant for this element.
 */
export class BorderReset implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #states: CustomStateSet | undefined;
  #observer?: MutationObserver;

  constructor(host: ReactiveElement, internals: ElementInternals) {
    this.#host = host;
    this.#states = internals.states;
    host.addController(this);
  }

  hostConnected(): void {
    // The frame that is kept would overrule one that the element is given later.
    this.#observer ??= new MutationObserver(() => this.check());
    this.#observer.observe(this.#host, { attributeFilter: ['class', 'style'] });
    queueMicrotask(() => this.check());
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Returns whether the frame has come or gone. */
  check(): boolean {
    const host = this.#host;
    const wasReset = this.#states?.delete('border-reset') ?? false;
    const isReset =
      isZeroed(host) && [host.ownerDocument.documentElement, host.parentElement].some(isZeroed);
    if (isReset) this.#states?.add('border-reset');
    return isReset !== wasReset;
  }
}

function isZeroed(element: Element | null): boolean {
  const style = element && getComputedStyle(element);
  return style?.borderStyle === 'solid' && style.borderWidth === '0px';
}
