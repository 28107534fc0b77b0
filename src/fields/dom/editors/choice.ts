import { html, type TemplateResult } from 'lit';
import { setAttribute } from '../../../core/dom/dom.js';
import { isCharacter } from '../../../core/input.js';
import type { EditorHost, FieldEditor } from '../../editor.js';
import { isBlank } from '../../field.js';
import { OptionList } from '../../option-list.js';
import { strings } from '../../strings.js';
import { consume } from '../controls.js';
import { icon } from '../icons.js';
import { comboboxAttributes, renderOptions, revealActiveOption } from './options.js';

/** A drop-down of the allowed values. A stored value that is not one of them still shows. */
export class ChoiceEditor implements FieldEditor {
  readonly #host: EditorHost;
  readonly #list = new OptionList();

  constructor(host: EditorHost) {
    this.#host = host;
  }

  render(): TemplateResult {
    const { draft, placeholder, isDisabled, label } = this.#host;
    if (isDisabled) this.#list.close();
    const shown = isBlank(draft.value) ? '' : draft.field.format(draft.value);
    return html`<div
        id="control"
        class="box select"
        part="box"
        @click=${() => (this.#list.isOpen ? this.#close() : this.#open())}
        @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
        @blur=${() => this.#list.isOpen && this.#close()}
      >
        <bdi class=${shown ? 'text' : 'text placeholder'}>${shown || placeholder}</bdi>
        ${icon('down')}
      </div>
      ${renderOptions(this.#list, label, (index) => this.#pick(index), this.#chosen())}`;
  }

  updated(): void {
    const { root, isDisabled } = this.#host;
    const state = { tabindex: isDisabled ? null : 0, 'aria-disabled': isDisabled || null };
    for (const [name, value] of Object.entries({ ...comboboxAttributes(this.#list), ...state }))
      setAttribute(root.querySelector('#control')!, name, value);
    revealActiveOption(root);
  }

  opened(): void {
    this.#open();
  }

  disconnected(): void {
    this.#list.close();
  }

  type(character: string): void {
    if (character !== ' ') this.#list.type(character);
    this.#host.update();
  }

  /** Null stands for no choice. */
  #values(): (string | null)[] {
    const { choices = [], required } = this.#host.draft.field.definition;
    return required ? [...choices] : [null, ...choices];
  }

  #chosen(): number {
    const { value, isMixed } = this.#host.draft;
    return isMixed ? -1 : this.#values().indexOf(isBlank(value) ? null : (value as string));
  }

  #open(): void {
    const labels = this.#values().map((value) => value ?? strings.noChoice);
    this.#list.open(labels, this.#chosen());
    this.#host.update();
  }

  #close(): void {
    this.#list.close();
    this.#host.update();
  }

  #pick(index: number): void {
    this.#close();
    if (index >= 0) this.#host.choose(this.#values()[index]);
  }

  #keyPressed(event: KeyboardEvent): void {
    const list = this.#list;
    const { key } = event;
    const isPress = key === ' ' ? !list.isTyping : key === 'Enter';
    if (isCharacter(event) && !isPress) {
      if (!list.isOpen) this.#open();
      list.type(key);
    } else if (!list.isOpen) {
      // In a cell, Enter ends the edit.
      const opens = isPress ? key === ' ' || !this.#host.isInCell : /^Arrow(Up|Down)$/.test(key);
      if (!opens) return;
      this.#open();
    } else if (key === 'Tab') {
      if (list.active >= 0) this.#host.setValue(this.#values()[list.active]);
      return this.#close();
    } else if (isPress) {
      this.#pick(list.active);
    } else if (key === 'Escape') {
      list.close();
    } else if (!list.move(key)) {
      return;
    }
    consume(event);
    this.#host.update();
  }
}
