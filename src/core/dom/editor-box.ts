import type { CellEditor, EditorContext } from '../editor.js';
import { clamp, intersects, type Rect, type Size } from '../geometry.js';
import { create, placeAt, setAttribute } from './dom.js';
import { isComposing, keyOf } from './dom-input.js';
import { focusedNear, hostOf, shows } from './flat-tree.js';
import { hasTag } from './realm.js';
import { Tip } from './tip.js';

const POPUPS = '[role=listbox], [role=menu], [role=dialog]';

export interface EditorHandlers {
  /** Enter. */
  accept(event: KeyboardEvent): void;
  /** Tab. Returns whether the key was used; if not, the focus moves on as usual. */
  advance(direction: 1 | -1): boolean;
  cancel(): void;
  /** The focus has gone elsewhere. */
  leave(): void;
  /** The user is typing in an editor that has been scrolled out of view. */
  reveal(): void;
  otherKey?(event: KeyboardEvent): void;
}

/** The plain editor: a text box that opens with its text selected. */
export function createTextEditor({
  text,
  label,
  multiline,
}: Pick<EditorContext, 'text' | 'label' | 'multiline'>): CellEditor {
  const isMultiline = multiline || /[\r\n]/.test(text);
  const element = create(isMultiline ? 'textarea' : 'input', 'text-editor', {
    autocomplete: 'off',
    'aria-label': label,
  });
  element.value = text;
  // A text box normalises line breaks, which must not count as an edit.
  const opened = element.value;
  element.select();
  return {
    element,
    read: () => ({ text: element.value === opened ? text : element.value }),
    focus: () => element.focus({ preventScroll: true }),
  };
}

/**
 * Holds a view's open editor. It lies over the rows rather than in one, so the draft, the caret
 * and an IME's composition are untouched by whatever happens to the rows.
 */
export class EditorBox {
  readonly element = create('div', 'editor', { part: 'editor', tabindex: '-1', hidden: '' });
  readonly #problem: Tip;
  #editor: CellEditor | null = null;
  #shownProblem: string | null = null;
  #popup: Element | null = null;
  #popupWatch: AbortController | undefined;

  constructor(parent: HTMLElement, handlers: EditorHandlers) {
    const { element } = this;
    parent.append(element);
    this.#problem = new Tip(parent, { id: 'problem', part: 'problem', role: 'alert' });
    element.addEventListener('keydown', (event) => this.#keyPressed(event, handlers));
    element.addEventListener('input', () => handlers.reveal());
    element.addEventListener('focusout', (event) => {
      this.#followPopup(ownPopupOf(event), handlers);
      // When the window loses the focus, the editor stays the active element and the edit goes on.
      const stays = this.#popup || shows(element, event.relatedTarget) || this.hasFocus;
      if (this.#editor && !stays) handlers.leave();
    });
  }

  get hasFocus(): boolean {
    const focused = focusedNear(this.element);
    // A popup that closes with the focus in it leaves that with the body.
    const isInPopup =
      this.#popup && (this.#popup.contains(focused) || focused === this.element.ownerDocument.body);
    return isInPopup || shows(this.element, focused);
  }

  get isOpen(): boolean {
    return this.#editor !== null;
  }

  /** Shows an editor, or with null none, without that counting as the focus leaving. */
  show(editor: CellEditor | null): void {
    this.#editor = this.#popup = null;
    this.#popupWatch?.abort();
    this.showProblem(null);
    if (editor?.element.parentNode !== this.element)
      this.element.replaceChildren(...(editor ? [editor.element] : []));
    this.element.hidden = !editor;
    this.#editor = editor;
  }

  focus(): void {
    this.#editor?.focus();
  }

  /** Out of view it is parked inside, unseen: a browser would scroll to a caret that lay outside. */
  place(rect: Rect | null, viewport: Size): void {
    const isInView = rect !== null && intersects(rect, { x: 0, y: 0, ...viewport });
    this.element.classList.toggle('parked', !isInView);
    if (!isInView) placeAt(this.element, 0, 0, clamp(rect?.width ?? 100, 20, viewport.width), 20);
    else
      placeAt(
        this.element,
        rect.x,
        rect.y,
        Math.min(rect.width, viewport.width - rect.x),
        rect.height,
      );
    this.#problem.element.classList.toggle('parked', !isInView);
    this.#editor?.placed?.();
  }

  showProblem(problem: string | null): void {
    if (problem === this.#shownProblem) return;
    this.#shownProblem = problem;
    this.element.classList.toggle('invalid', problem !== null);
    if (this.#editor) {
      setAttribute(this.#editor.element, 'aria-invalid', problem === null ? null : true);
      // Not a description, since a change of that is spoken as well as the alert.
      setAttribute(this.#editor.element, 'aria-errormessage', problem === null ? null : 'problem');
    }
    if (problem === null) this.#problem.hide();
    else this.#problem.show(problem, this.element);
  }

  /** The box hears nothing of the focus leaving a popup that is elsewhere. */
  #followPopup(popup: Element | null, handlers: EditorHandlers): void {
    this.#popup = popup;
    this.#popupWatch?.abort();
    if (!popup) return;
    const focused = (event: FocusEvent) => {
      const target = event.composedPath()[0] as Element;
      if (popupAround(event.target as Element, hostOf(this.element)!)) return;
      this.#followPopup(null, handlers);
      if (this.element.isConnected && !shows(this.element, target)) handlers.leave();
    };
    this.#popupWatch = new AbortController();
    popup.ownerDocument.addEventListener('focusin', focused, { signal: this.#popupWatch.signal });
  }

  #keyPressed(event: KeyboardEvent, handlers: EditorHandlers): void {
    if (!this.#editor || event.defaultPrevented || isComposing(event)) return;
    const area = hasTag(event.target, 'textarea') ? event.target : null;
    const isNewLine = (event.shiftKey || event.altKey) && area !== null;
    if (event.key === 'Escape') {
      handlers.cancel();
    } else if (event.key === 'Enter' && !isNewLine) {
      handlers.accept(event);
    } else if (event.key === 'Enter' && event.altKey) {
      // Browsers break the line for Shift+Enter only.
      area!.setRangeText('\n', area!.selectionStart, area!.selectionEnd, 'end');
      area!.dispatchEvent(new Event('input', { bubbles: true }));
    } else if (keyOf(event) !== 'Tab' || !handlers.advance(event.shiftKey ? -1 : 1)) {
      return handlers.otherKey?.(event);
    }
    // One Escape closes one level, so a dialog around the view must not see this one.
    event.preventDefault();
    event.stopPropagation();
  }
}

/** Component libraries put the list of a select, or a calendar, at the end of the page and focus it there. */
function ownPopupOf({ target, relatedTarget }: FocusEvent): Element | null {
  const isExpanded = (target as Element).closest('[aria-expanded="true"]') !== null;
  return isExpanded ? popupAround(relatedTarget as Element | null, target as Node) : null;
}

/** A dialog that `owner` is in itself does not count. */
function popupAround(element: Element | null, owner: Node): Element | null {
  const popup = element?.closest(POPUPS);
  return popup && !popup.contains(owner) ? popup : null;
}
