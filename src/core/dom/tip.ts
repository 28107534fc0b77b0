import { report } from '../report.js';
import { create } from './dom.js';

/** A floating line of text: a tooltip, or the reason why an edit was refused. */
export class Tip {
  readonly element: HTMLElement;
  readonly #root: ParentNode;
  #hide: (() => void) | null = null;
  #turn = 0;

  constructor(root: ParentNode, attributes: Record<string, string>) {
    this.#root = root;
    this.element = create('div', 'tip', { popover: 'manual', ...attributes });
  }

  show(text: string, anchor: Element): void {
    this.hide();
    const turn = this.#turn;
    this.element.textContent = text;
    this.#root.append(this.element);
    import('./floating.js').then(({ float }) => {
      if (turn === this.#turn && anchor.isConnected) this.#hide = float(this.element, anchor);
    }, report);
  }

  hide(): void {
    this.#turn++;
    this.#hide?.();
    this.#hide = null;
    this.element.remove();
  }
}
