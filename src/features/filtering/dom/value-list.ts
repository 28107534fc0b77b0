import { html, nothing, render } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { create, px, setAttribute } from '../../../core/dom/dom.js';
import { hasCoarsePointer } from '../../../core/dom/platform.js';
import { clamp, offsetRevealing } from '../../../core/geometry.js';
import { strings } from '../../../core/strings.js';

const ROWS_SHOWN = 8;

export interface ListedValue {
  text: string;
  count: string;
  isTicked: boolean;
  isBlank: boolean;
}

export interface ValueListOwner {
  length(): number;
  at(index: number): ListedValue;
  toggle(index: number): void;
}

/** A list box of values to tick. Only those in view, and the current one, are in the DOM. */
export class ValueList {
  readonly element = create('div', 'values', {
    role: 'listbox',
    tabindex: '0',
    'aria-multiselectable': 'true',
    'aria-label': strings.values,
  });
  readonly #sizer = this.element.appendChild(create('div', 'values-sizer'));
  readonly #owner: ValueListOwner;
  readonly #rowHeight = hasCoarsePointer() ? 36 : 28;
  #current = 0;
  /** The list never shrinks, so that what is below it stays under the pointer. */
  #mostRows = 2;

  constructor(owner: ValueListOwner) {
    this.#owner = owner;
    this.element.style.setProperty('--_height', px(this.#rowHeight));
    this.element.addEventListener('scroll', () => this.paint());
    this.element.addEventListener('keydown', (event) => this.#keyPressed(event));
  }

  /** Call when it lists other values. */
  goToStart(): void {
    this.#current = this.element.scrollTop = 0;
  }

  paint(): void {
    const { element } = this;
    const [length, height] = [this.#owner.length(), this.#rowHeight];
    this.#mostRows = clamp(length, this.#mostRows, ROWS_SHOWN);
    this.#current = Math.max(Math.min(this.#current, length - 1), 0);
    element.hidden = length === 0;
    element.parentElement?.style.setProperty('--_rows-height', px(this.#mostRows * height));
    this.#sizer.style.height = px(length * height);
    const first = Math.floor(element.scrollTop / height) - 2;
    const near = Array.from({ length: ROWS_SHOWN + 5 }, (_, nth) => first + nth);
    const indexes = [...new Set([...near, this.#current])]
      .filter((at) => at >= 0 && at < length)
      .sort((a, b) => a - b);
    render(
      repeat(
        indexes,
        (at) => at,
        (at) => this.#option(at, length),
      ),
      this.#sizer,
    );
    setAttribute(element, 'aria-activedescendant', length > 0 ? `value-${this.#current}` : null);
  }

  #option(index: number, length: number) {
    const { text, count, isTicked, isBlank } = this.#owner.at(index);
    const choose = () => {
      this.#current = index;
      this.#owner.toggle(index);
    };
    return html`<div
      class="value ${index === this.#current ? 'current' : ''}"
      id="value-${index}"
      role="option"
      aria-selected=${isTicked}
      aria-posinset=${index + 1}
      aria-setsize=${length}
      title=${text.length > 24 ? text : nothing}
      ${ref((option) => option && ((option as HTMLElement).style.top = px(index * this.#rowHeight)))}
      @click=${choose}
    >
      <span class="check" role="checkbox" aria-checked=${isTicked} aria-hidden="true"></span>
      <span class="text ${isBlank ? 'muted' : ''}">${text}</span>
      <span class="count">${count}</span>
    </div>`;
  }

  #keyPressed(event: KeyboardEvent): void {
    const { element } = this;
    const steps: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: ROWS_SHOWN - 1,
      PageUp: 1 - ROWS_SHOWN,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    if (step === undefined && event.key !== ' ') return;
    event.preventDefault();
    if (step === undefined) return this.#owner.toggle(this.#current);
    this.#current = clamp(this.#current + step, 0, this.#owner.length() - 1);
    const top = this.#current * this.#rowHeight;
    element.scrollTop = offsetRevealing(
      element.scrollTop,
      element.clientHeight,
      top,
      this.#rowHeight,
    );
    this.paint();
  }
}
