// Pieces that the editors, the form and the dialog share.

import { html, nothing, type TemplateResult } from 'lit';
import { setAttribute, tokenList } from '../../core/dom/dom.js';
import type { FieldDraft } from '../field-draft.js';
import { icon, type IconName } from './icons.js';

/** Keeps a key from the view or dialog around the editor: one Escape closes one level. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** For `mousedown` on what acts on a text box, which keeps the focus and its caret. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/**
 * For `ref` on a view that is only a part of one of the kit's elements. Its events would otherwise
 * bubble out, and pass for those of the application's own views.
 */
export function keepEventsInside(view: Element | undefined): void {
  if (!view) return;
  view.dispatchEvent = (event) => {
    view.addEventListener(event.type, () => event.stopPropagation(), { once: true });
    return EventTarget.prototype.dispatchEvent.call(view, event);
  };
}

/** Alt+Down, which opens whatever an editor has to open. */
export function isOpenKey({ key, altKey }: KeyboardEvent): boolean {
  return altKey && key === 'ArrowDown';
}

/** Keeps Tab within a popup, going round at the ends. */
export function trapTab(event: KeyboardEvent): void {
  // WebKitGTK gives Shift+Tab no `key`.
  if ((event.key !== 'Tab' && event.code !== 'Tab') || event.defaultPrevented) return;
  const popup = event.currentTarget as HTMLElement;
  const stops = [...popup.querySelectorAll<HTMLElement>('*')].filter(
    (element) =>
      (element.tabIndex >= 0 || element.shadowRoot) && !element.matches(':disabled, [hidden]'),
  );
  const [first, last] = event.shiftKey ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)];
  event.stopPropagation();
  if (event.target !== last) return;
  event.preventDefault();
  first?.focus();
}

/** Whether the focus has left an element. It has not if only the window lost it. */
export function hasLeft(event: FocusEvent): boolean {
  const element = event.currentTarget as HTMLElement;
  const { activeElement } = element.getRootNode() as ShadowRoot;
  return !element.contains((event.relatedTarget as Node | null) ?? activeElement);
}

/** Tells assistive technology what a field's control is called, and what state it is in. */
export function describeControl(control: HTMLElement, label: string, draft: FieldDraft): void {
  const takesInput = control.matches('input, textarea, select, [role=combobox]');
  // A view takes its name as `label`.
  setAttribute(control, control.localName.includes('-') ? 'label' : 'aria-label', label);
  const described = (['problem', 'warning'] as const).filter((id) => describes(id, control));
  setAttribute(control, 'aria-describedby', [...described, 'help'].join(' '));
  const isErrorApart = draft.shownProblem && !described.includes('problem');
  setAttribute(control, 'aria-errormessage', isErrorApart ? 'problem' : null);
  setAttribute(control, 'aria-invalid', draft.shownProblem ? true : null);
  setAttribute(control, 'aria-required', (takesInput && draft.field.definition.required) || null);
}

/** A message that comes while the control has the focus is announced. As a description too, it would be heard twice. */
function describes(id: string, control: HTMLElement): boolean {
  const hasText = (control.getRootNode() as ShadowRoot).getElementById(id)?.textContent?.trim();
  const wasDescribed = control.getAttribute('aria-describedby')?.includes(id);
  return Boolean(hasText && (wasDescribed || !control.matches(':focus-within')));
}

/** A line below a field. It is there even with no text, or what appears would not be announced. */
export function message(kind: 'problem' | 'warning', text: string | null): TemplateResult {
  return html`<div id=${kind} class="message ${kind}" part=${kind} aria-live="polite">
    ${text ? html`${icon('alert')}<span>${text}</span>` : nothing}
  </div>`;
}

interface ButtonOptions {
  isDisabled?: boolean;
  isPrimary?: boolean;
  /** Looks like a link, for what is seldom needed. */
  isQuiet?: boolean;
  /** Shows this in place of the label. */
  icon?: IconName;
  /** False where a key does the same, so that the button need not take the focus. */
  isTabStop?: boolean;
}

export function button(
  label: string,
  press: (event: Event) => void,
  { isDisabled, isPrimary, isQuiet, icon: name, isTabStop = true }: ButtonOptions = {},
): TemplateResult {
  return html`<button
    type="button"
    part=${tokenList('button', { primary: isPrimary })}
    class=${name ? 'tool' : tokenList('button', { primary: isPrimary, quiet: isQuiet })}
    title=${name ? label : nothing}
    aria-label=${name ? label : nothing}
    tabindex=${isTabStop ? nothing : -1}
    ?disabled=${isDisabled}
    @mousedown=${isTabStop ? nothing : keepFocus}
    @click=${press}
  >
    ${name ? icon(name) : label}
  </button>`;
}

/** A file input that is opened from code: `root.querySelector('.picker').click()`. */
export function filePicker(accept: string, pick: (file: File) => void): TemplateResult {
  const changed = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    // Otherwise picking the same file again would be no change.
    input.value = '';
    if (file) pick(file);
  };
  return html`<input class="picker" type="file" accept=${accept} hidden @change=${changed} />`;
}
