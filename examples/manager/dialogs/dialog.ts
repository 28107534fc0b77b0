// Modal dialogs as promises.
import { html, render, type TemplateResult } from 'lit';
import { typedText } from '../ui/controls.js';

export interface Dialog<Result> {
  /** With no result, the dialog counts as canceled. */
  close(result?: Result): void;
  /** Makes a change, and draws the dialog again. */
  update(change?: () => unknown): void;
}

export interface DialogOptions<Result> {
  title: string;
  className?: string;
  content(dialog: Dialog<Result>): TemplateResult;
  opened?(dialog: Dialog<Result>, element: HTMLElement): void;
  /** Takes the place of closing when Escape is pressed. */
  escaped?(dialog: Dialog<Result>): void;
}

export function showDialog<Result>(options: DialogOptions<Result>): Promise<Result | undefined> {
  const element = document.body.appendChild(document.createElement('dialog'));
  element.className = options.className ?? '';
  element.ariaLabel = options.title;
  return new Promise((resolve) => {
    const dialog: Dialog<Result> = {
      close(result) {
        element.close();
        element.remove();
        resolve(result);
      },
      update(change) {
        change?.();
        render(
          html`<h2>${options.title}</h2>
            ${options.content(dialog)}`,
          element,
        );
      },
    };
    const escaped = (event: Event) => {
      event.preventDefault();
      if (options.escaped) options.escaped(dialog);
      else dialog.close();
    };
    element.addEventListener('keydown', (event) => {
      // A key that has closed the dialog must not go on to press the button that opened it.
      if (!element.open) event.preventDefault();
      // Escape is taken here because Chromium lets a page refuse only every other `cancel`.
      if (event.key === 'Escape' && !event.defaultPrevented && !event.isComposing) escaped(event);
    });
    element.addEventListener('cancel', (event) => event.target === element && escaped(event));
    element.addEventListener('close', () => dialog.close());
    dialog.update();
    element.showModal();
    options.opened?.(dialog, element);
  });
}

export interface FormOptions<Result> {
  /** The label of the button that submits. */
  action: string;
  /** Called once the controls are valid. Returning nothing keeps the dialog open. */
  result(): Result | undefined;
  isDisabled?: boolean;
  /** Goes at the start of the footer. */
  aside?: unknown;
}

/** The usual content of a dialog: some controls, and Cancel and an action below them. */
export function form<Result>(
  dialog: Dialog<Result>,
  body: TemplateResult,
  { action, result, isDisabled = false, aside }: FormOptions<Result>,
): TemplateResult {
  const submitted = (event: Event) => {
    event.preventDefault();
    const value = result();
    if (value !== undefined) dialog.close(value);
  };
  return html`<form @submit=${submitted}>
    <div class="body">${body}</div>
    <div class="footer">
      <span class="aside">${aside}</span>
      <button type="button" @click=${() => dialog.close()}>Cancel</button>
      <button class="primary" ?disabled=${isDisabled}>${action}</button>
    </div>
  </form>`;
}

/** A line of text that has to hold more than spaces. */
export function requiredText(label: string, value: string, typed: (text: string) => void) {
  return html`<label class="stacked">
    <span>${label}</span>
    <input
      type="text"
      required
      pattern=".*\\S.*"
      .value=${value}
      @input=${(event: Event) => typed(typedText(event))}
    />
  </label>`;
}

export function askForText(title: string, label: string, text: string, action: string) {
  return showDialog<string>({
    title,
    content: (dialog) =>
      form(
        dialog,
        requiredText(label, text, (typed) => (text = typed)),
        { action, result: () => text.trim() },
      ),
    opened: (_, element) => element.querySelector('input')!.select(),
  });
}

/** The focus starts on the button that loses nothing. */
export async function confirmLoss(title: string, consequence: string, action: string) {
  const answer = await showDialog<true>({
    title,
    content: ({ close }) =>
      html`<div class="body"><p>${consequence}</p></div>
        <div class="footer">
          <button @click=${() => close()}>Cancel</button>
          <button class="primary danger" @click=${() => close(true)}>${action}</button>
        </div>`,
  });
  return answer === true;
}
