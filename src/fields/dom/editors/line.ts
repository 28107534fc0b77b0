import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isComposing } from '../../../core/dom/dom-input.js';
import { setAttribute } from '../../../core/dom/dom.js';
import type { EditorHost, FieldEditor } from '../../editor.js';
import type { Field } from '../../field.js';

export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** A line of text, and the base of the editors that add buttons or a popup to one. */
export class LineEditor implements FieldEditor {
  constructor(protected readonly host: EditorHost) {}

  render(): TemplateResult {
    const { host } = this;
    const keyPressed = (event: KeyboardEvent) => isComposing(event) || this.keyPressed(event);
    return html`<div class="box" part="box">
        <input
          id="control"
          part="input"
          autocomplete="off"
          placeholder=${host.placeholder || this.hint() || nothing}
          ?disabled=${host.isDisabled}
          .value=${live(host.draft.text)}
          @input=${() => this.typed()}
          @keydown=${keyPressed}
          @blur=${() => this.blurred()}
        />
        ${this.renderTools()}
      </div>
      ${this.renderPopup()}`;
  }

  updated(): void {
    for (const [name, value] of Object.entries(this.attributes()))
      setAttribute(this.input, name, value);
  }

  protected get field(): Field {
    return this.host.draft.field;
  }

  protected get input(): HTMLInputElement {
    return this.host.root.querySelector('#control')!;
  }

  protected get caret(): number {
    return this.input.selectionEnd ?? 0;
  }

  /** Changes the text as if it had been typed. */
  protected retype({ text, caret }: { text: string; caret: number }): void {
    this.host.setText(text);
    this.host.update();
    this.input.setSelectionRange(caret, caret);
  }

  protected typed(): void {
    this.host.setText(this.input.value);
  }

  /** Not called for the keys of an IME. */
  protected keyPressed(_event: KeyboardEvent): void {}

  protected blurred(): void {}

  /** The placeholder, where the field has none. */
  protected hint(): string {
    return '';
  }

  /** Further attributes of the text box. */
  protected attributes(): Attributes {
    return {};
  }

  protected renderTools(): unknown {
    return nothing;
  }

  protected renderPopup(): unknown {
    return nothing;
  }
}
