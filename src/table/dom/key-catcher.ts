import { listenForClipboard, type ClipboardHandlers } from '../../core/dom/clipboard-events.js';
import { create, setAttribute } from '../../core/dom/dom.js';
import { isComposing } from '../../core/dom/dom-input.js';
import type { CellEditor } from '../../core/editor.js';
import { strings } from '../../core/strings.js';
import type { PlacedEditor } from './placed-editor.js';

export interface CatcherHandlers {
  key(event: KeyboardEvent): void;
  /** Text is arriving by other means than a plain key. */
  text(): void;
  clipboard: ClipboardHandlers;
}

/** What the catcher tells assistive technology on the grid's behalf. */
const BORROWED = ['aria-label', 'aria-activedescendant', 'aria-description'];

/**
 * An unseen text box that has the focus in place of the grid.
 *
 * An IME composes only in a text box, and moving the focus breaks a composition. So the first
 * letter is typed in here, and this very box then becomes the cell's editor.
 */
export class KeyCatcher<T> {
  readonly input = create('input', 'text-editor', { autocomplete: 'off', tabindex: '-1' });
  readonly #listening = new AbortController();

  constructor(
    readonly placed: PlacedEditor<T>,
    stage: HTMLElement,
    handlers: CatcherHandlers,
  ) {
    const { input } = this;
    const { element } = placed.box;
    const options = { signal: this.#listening.signal };
    input.setAttribute('aria-controls', stage.id);
    element.removeAttribute('part');
    element.className = 'catcher';
    element.hidden = false;
    element.append(input);
    input.addEventListener(
      'keydown',
      (event) => isComposing(event) || handlers.key(event),
      options,
    );
    for (const type of ['compositionstart', 'input', 'compositionend']) {
      input.addEventListener(type, (event) => this.#textArrived(event, handlers), options);
    }
    // The tab stop goes with the focus, or Shift+Tab would lead to the grid and so straight back.
    input.addEventListener('focus', () => ([stage.tabIndex, input.tabIndex] = [-1, 0]));
    input.addEventListener('blur', () => ([stage.tabIndex, input.tabIndex] = [0, -1]));
    const whileIdle = Object.entries(handlers.clipboard).map(([type, handle]) => [
      type,
      (event: ClipboardEvent) => options.signal.aborted || handle(event),
    ]);
    listenForClipboard(input, Object.fromEntries(whileIdle) as ClipboardHandlers);
  }

  get hasFocus(): boolean {
    return this.placed.box.hasFocus;
  }

  speakFor(stage: HTMLElement): void {
    for (const name of BORROWED) setAttribute(this.input, name, stage.getAttribute(name));
    // A grid may go without a name, but a text box may not.
    this.input.ariaLabel ??= strings.cells;
  }

  asEditor(label: string): CellEditor {
    const { input } = this;
    const { element } = this.placed.box;
    this.#listening.abort();
    for (const name of [...BORROWED, 'aria-controls']) input.removeAttribute(name);
    input.ariaLabel = label;
    element.className = 'editor';
    element.setAttribute('part', 'editor');
    return {
      element: input,
      read: () => ({ text: input.value }),
      focus: () => input.focus({ preventScroll: true }),
    };
  }

  #textArrived(event: Event, handlers: CatcherHandlers): void {
    if (this.input.value || event.type === 'compositionstart') handlers.text();
    const isUnfinished = event.type === 'compositionstart' || (event as InputEvent).isComposing;
    if (!isUnfinished && !this.#listening.signal.aborted) this.input.value = '';
  }
}
