import { guarded } from '../../../core/report.js';
import { Completion } from '../../completion.js';
import { OptionList } from '../../option-list.js';
import { strings } from '../../strings.js';
import { partAt, replacePart } from '../../typed-parts.js';
import { consume } from '../controls.js';
import { LineEditor, type Attributes } from './line.js';
import { comboboxAttributes, renderOptions, revealActiveOption } from './options.js';

/** A line of text that offers the values of other entries. */
export class TextEditor extends LineEditor {
  readonly #list = new OptionList();
  /** Gathered at the first key, and dropped with the focus, since entries change. */
  #completion: Completion | null = null;

  override updated(): void {
    super.updated();
    revealActiveOption(this.host.root);
  }

  reset(): void {
    this.#list.close();
    this.#completion = null;
  }

  disconnected(): void {
    this.reset();
  }

  protected override typed(): void {
    super.typed();
    const { start, end } = partAt(this.field, this.input.value, this.caret);
    if (end > start) this.#suggest();
    else this.#list.close();
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const list = this.#list;
    const { key } = event;
    if (!list.isOpen) {
      if (key === 'ArrowDown') this.#suggest();
      if (!list.isOpen) return;
      if (!event.altKey) list.move(key);
    } else if ((key === 'Enter' || key === 'Tab') && list.active >= 0) {
      this.#pick(list.active);
      if (key === 'Tab') return;
    } else if (key === 'Escape') {
      list.close();
    } else if (key === 'Home' || key === 'End' || !list.move(key)) {
      // The suggestions were for the value that the caret is leaving.
      if (/^(Enter|Home|End|Arrow)/.test(key)) this.#close();
      return;
    }
    consume(event);
    this.host.update();
  }

  protected override blurred(): void {
    this.#completion = null;
    if (this.#list.isOpen) this.#close();
  }

  protected override attributes(): Attributes {
    const attributes = { ...comboboxAttributes(this.#list), 'aria-autocomplete': 'list' };
    const none = Object.fromEntries(Object.keys(attributes).map((name) => [name, null]));
    return this.#completes ? attributes : none;
  }

  protected override renderPopup(): unknown {
    return renderOptions(this.#list, strings.suggestions, (index) => this.#pick(index));
  }

  get #completes(): boolean {
    return Boolean(this.field.definition.completion && this.field.resources.completions);
  }

  #suggest(): void {
    if (this.#completes) this.#completion ??= guarded(() => new Completion(this.field), null);
    this.#list.open(this.#completion?.suggest(this.input.value, this.caret) ?? []);
  }

  #pick(index: number): void {
    const option = this.#list.options[index];
    this.#list.close();
    this.retype(replacePart(this.field, this.input.value, this.caret, option));
  }

  #close(): void {
    this.#list.close();
    this.host.update();
  }
}
