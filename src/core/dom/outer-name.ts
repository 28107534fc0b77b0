import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { isElement } from './realm.js';

/**
 * Follows the name that the page gives an element. Ids and labels do not reach into a shadow root,
 * so the control in there has to be given the text.
 */
export class OuterName implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #internals: ElementInternals;
  #observer?: MutationObserver;
  #referenced = '';
  #fallback = '';

  constructor(host: ReactiveElement, internals: ElementInternals) {
    this.#host = host;
    this.#internals = internals;
    host.addController(this);
    // Nothing tells of a label that is added later.
    host.addEventListener('focus', () => this.#follow(), true);
  }

  /** `aria-labelledby` comes first, then the element's own label, `aria-label` and a `<label>`. */
  or(ownLabel: string): string {
    return this.#referenced || ownLabel || this.#fallback;
  }

  hostConnected(): void {
    this.#follow();
  }

  hostUpdate(): void {
    this.#read();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  #follow(): void {
    if (this.#read()) this.#host.requestUpdate();
  }

  /** Returns whether the name has changed. */
  #read(): boolean {
    const host = this.#host;
    if (!host.isConnected) return false;
    const root = host.getRootNode() as Document | ShadowRoot;
    const ids = host.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
    const referenced = ids.flatMap((id) => root.getElementById(id) ?? []);
    const labels = this.#labelsIn(root);
    const observer = (this.#observer ??= new MutationObserver(() => this.#follow()));
    observer.disconnect();
    for (const source of [...referenced, ...labels])
      observer.observe(source, { childList: true, characterData: true, subtree: true });
    observer.observe(host, { attributeFilter: ['aria-label', 'aria-labelledby', 'id'] });

    const before = [this.#referenced, this.#fallback];
    this.#referenced = this.#textOf(referenced);
    this.#fallback = host.getAttribute('aria-label') || this.#textOf(labels);
    return this.#referenced !== before[0] || this.#fallback !== before[1];
  }

  #labelsIn(root: ParentNode): Node[] {
    const host = this.#host;
    if ('formAssociated' in host.constructor) return [...(this.#internals.labels ?? [])];
    // The browser links labels to form controls only.
    const around = host.closest<HTMLLabelElement>('label:not([for])');
    const beside = host.id ? [...root.querySelectorAll('label')] : [];
    return beside
      .filter(({ htmlFor }) => htmlFor === host.id)
      .concat(around && !around.control ? around : []);
  }

  #textOf(sources: readonly Node[]): string {
    const spoken = (node: Node): string => {
      if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
      const own = node.getAttribute('aria-label') ?? node.getAttribute('alt');
      if (node === this.#host) return sources.includes(node) ? (own ?? '') : '';
      const isSilent =
        !sources.includes(node) && node.matches('[aria-hidden=true], [hidden], style');
      return isSilent ? '' : (own ?? Array.from(node.childNodes, spoken).join(''));
    };
    return sources.map(spoken).join(' ').replace(/\s+/g, ' ').trim();
  }
}
