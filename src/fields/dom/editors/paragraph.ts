import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { EditorHost, FieldEditor } from '../../editor.js';
import { strings } from '../../strings.js';
import { button } from '../controls.js';
import { modal } from '../modal.js';
import { paragraphStyles } from './styles.js';

/** Several lines of text, edited in place or in a dialog. */
export class ParagraphEditor implements FieldEditor {
  readonly needsRoom = true;
  readonly styles = paragraphStyles;
  readonly #host: EditorHost;
  #isDialogOpen = false;

  constructor(host: EditorHost) {
    this.#host = host;
  }

  render(): TemplateResult {
    const { draft, isInCell, isDisabled, placeholder } = this.#host;
    if (draft.field.definition.dialog && !isInCell) return this.#renderExcerpt();
    // As in a view's own editor, Enter ends the edit of a cell and Shift+Enter breaks the line.
    const keyPressed = (event: KeyboardEvent) =>
      isInCell && event.key === 'Enter' && event.shiftKey && event.stopPropagation();
    return html`<textarea
      id="control"
      class="box"
      part="box input"
      placeholder=${placeholder || nothing}
      ?disabled=${isDisabled}
      .value=${live(draft.text)}
      @input=${({ target }: Event) => this.#host.setText((target as HTMLTextAreaElement).value)}
      @keydown=${keyPressed}
    ></textarea>`;
  }

  reset(): void {
    this.#isDialogOpen = false;
  }

  #renderExcerpt(): TemplateResult {
    const { draft, isDisabled, placeholder } = this.#host;
    return html`<button
        id="control"
        type="button"
        class="box excerpt"
        part="box"
        aria-haspopup="dialog"
        ?disabled=${isDisabled}
        @click=${() => this.#show(true)}
      >
        <span class=${draft.text ? 'text' : 'text placeholder'}>${draft.text || placeholder}</span>
        <span class="action">${strings.edit}</span>
      </button>
      ${this.#isDialogOpen ? this.#renderDialog() : nothing}`;
  }

  #renderDialog(): TemplateResult {
    const { draft, label, root } = this.#host;
    const dismiss = () => this.#show(false);
    const accept = () => {
      const { value } = root.querySelector('textarea')!;
      dismiss();
      // A text box normalises line breaks, which must not count as an edit.
      if (value !== draft.text.replace(/\r\n?/g, '\n')) this.#host.setText(value);
      this.#host.finish();
    };
    return modal({
      name: 'writing',
      title: strings.editTitled(label),
      body: html`<textarea class="box" aria-label=${label} .value=${draft.text}></textarea>`,
      footer: [button(strings.cancel, dismiss), button(strings.ok, accept, { isPrimary: true })],
      dismiss,
    });
  }

  #show(isOpen: boolean): void {
    this.#isDialogOpen = isOpen;
    this.#host.update();
  }
}
