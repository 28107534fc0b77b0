import { html, type TemplateResult } from 'lit';
import { setAttribute } from '../../../core/dom/dom.js';
import { isCharacter } from '../../../core/input.js';
import type { EditorHost, FieldEditor } from '../../editor.js';
import { textOf } from '../../field-type.js';
import { isBlank } from '../../field.js';
import { OptionList } from '../../option-list.js';
import { strings } from '../../strings.js';
import { renderTags } from '../cells.js';
import { consume, keepFocus } from '../controls.js';
import { icon } from '../icons.js';
import { comboboxAttributes, renderOptions, revealActiveOption } from './options.js';

/**
 * A drop-down of the allowed values. A stored value that is not one of them still shows.
 * With `multiple`, a click or Space flips an option and leaves the list open.
 */
export class ChoiceEditor implements FieldEditor {
  readonly #host: EditorHost;
  readonly #list = new OptionList();
  /** While the list of several is open: the choices, and the stored values that are not among them. */
  #offered: string[] = [];
  /** Whether the keys have gone to an option that has not been flipped since. */
  #hasMoved = false;

  constructor(host: EditorHost) {
    this.#host = host;
  }

  render(): TemplateResult {
    const { draft, placeholder, isDisabled, label } = this.#host;
    if (isDisabled) this.#list.close();
    const { field, value } = draft;
    const shown = renderTags(value, field) ?? field.format(value);
    // The text itself is the control: in Firefox, one that holds other elements has no value.
    return html`<div
        class="box select"
        part="box"
        @mousedown=${keepFocus}
        @click=${() => this.#clicked()}
      >
        <bdi
          id="control"
          class=${shown ? 'text' : 'text placeholder'}
          @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
          @blur=${() => this.#list.isOpen && this.#close()}
          >${shown || placeholder}</bdi
        >
        ${icon('down')}
      </div>
      ${renderOptions(this.#list, label, (index) => this.#pick(index), this.#chosen(), field.isMultiple)}`;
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
    this.#hasMoved = character !== ' ';
    if (this.#hasMoved) this.#list.type(character);
    this.#host.update();
  }

  /** Null stands for no choice. */
  #values(): (string | null)[] {
    const { definition, isMultiple } = this.#host.draft.field;
    const { choices = [], required } = definition;
    if (isMultiple) return this.#offered;
    return required ? [...choices] : [null, ...choices];
  }

  /** The value of a field that has several. */
  #held(): string[] {
    const { value } = this.#host.draft;
    return isBlank(value) ? [] : [value].flat().map(textOf);
  }

  #chosen(): number[] {
    const { field, value, isMixed } = this.#host.draft;
    const held = field.isMultiple ? this.#held() : [isBlank(value) ? null : (value as string)];
    return isMixed ? [] : held.map((part) => this.#values().indexOf(part));
  }

  #clicked(): void {
    this.#host.root.querySelector<HTMLElement>('#control')!.focus({ preventScroll: true });
    if (this.#list.isOpen) this.#close();
    else this.#open();
  }

  #open(): void {
    const { choices = [] } = this.#host.draft.field.definition;
    this.#offered = [...new Set([...choices, ...this.#held()])];
    this.#hasMoved = false;
    const labels = this.#values().map((value) => value ?? strings.noChoice);
    this.#list.open(labels, this.#chosen()[0] ?? (this.#isMultiple ? 0 : -1));
    this.#host.update();
  }

  get #isMultiple(): boolean {
    return this.#host.draft.field.isMultiple;
  }

  /** Adds an option to several values, or takes it out. */
  #flip(index: number): void {
    const [held, option] = [this.#held(), this.#offered[index]];
    const next = held.includes(option) ? held.filter((part) => part !== option) : [...held, option];
    this.#list.active = index;
    this.#hasMoved = false;
    this.#host.setValue(next.length > 0 ? next : null);
    this.#host.finish();
  }

  /** Returns whether the key was one that differs with several values. */
  #keyPressedForSeveral(event: KeyboardEvent): boolean {
    const list = this.#list;
    if (event.key === ' ' && !list.isTyping) {
      this.#flip(list.active);
    } else if (event.key === 'Enter') {
      // It picks the option that the keys have just gone to, as in a list of one value.
      if (this.#hasMoved && !this.#chosen().includes(list.active)) this.#flip(list.active);
      const { value, isMixed } = this.#host.draft;
      this.#close();
      if (!isMixed) this.#host.choose(value);
    } else {
      this.#hasMoved = true;
      if (event.key === 'Tab') this.#close();
      return event.key === 'Tab';
    }
    consume(event);
    this.#host.update();
    return true;
  }

  #close(): void {
    this.#list.close();
    this.#host.update();
  }

  #pick(index: number): void {
    if (this.#isMultiple) return this.#flip(index);
    this.#close();
    if (index >= 0) this.#host.choose(this.#values()[index]);
  }

  #keyPressed(event: KeyboardEvent): void {
    const list = this.#list;
    const { key } = event;
    if (this.#isMultiple && list.isOpen && this.#keyPressedForSeveral(event)) return;
    const isPress = key === ' ' ? !list.isTyping : key === 'Enter';
    if (isCharacter(event) && !isPress) {
      if (!list.isOpen) this.#open();
      this.#hasMoved = true;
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
