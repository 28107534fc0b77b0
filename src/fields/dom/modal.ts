import { html, nothing, type TemplateResult } from 'lit';
import { isComposing } from '../../core/dom/dom-input.js';

interface Modal {
  /** Its class, and the stem of its ids. */
  name: string;
  title: string;
  body: unknown;
  footer: unknown;
  /** It asks a question that must be answered. */
  isAlert?: boolean;
  /** Called for Escape. The dialog stays for as long as it is rendered. */
  dismiss(): void;
}

/** A modal dialog, which `Popups` shows. */
export function modal({ name, title, body, footer, isAlert, dismiss }: Modal): TemplateResult {
  const keyPressed = (event: KeyboardEvent) => {
    // The keys of a modal dialog are not those of the cell or form that it was opened from.
    event.stopPropagation();
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    event.preventDefault();
    dismiss();
  };
  // A phone's back gesture arrives as `cancel`. So does a file picker's, which bubbles.
  const cancelled = (event: Event) => {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    dismiss();
  };
  // Chromium closes a dialog at the second `cancel` in a row, whatever the page says.
  const closed = ({ target }: Event) => {
    const dialog = target as HTMLDialogElement;
    if (dialog.isConnected && !dialog.open) dialog.showModal();
  };
  return html`<dialog
    class=${name}
    part="dialog"
    role=${isAlert ? 'alertdialog' : 'dialog'}
    aria-labelledby="${name}-title"
    aria-describedby=${isAlert ? `${name}-body` : nothing}
    @keydown=${keyPressed}
    @cancel=${cancelled}
    @close=${closed}
  >
    <h2 id="${name}-title" part="heading">${title}</h2>
    <div id="${name}-body" class="body">${body}</div>
    <div class="footer" part="footer">${footer}</div>
  </dialog>`;
}
