import { keyInput } from '../../core/dom/dom-input.js';
import { EditorBox } from '../../core/dom/editor-box.js';
import { chordOf } from '../../core/input.js';
import type { Edit } from '../editing.js';
import { isTextBox } from '../editors.js';
import { ARROWS } from '../keyboard.js';
import { neighbourOf } from '../navigation.js';
import type { Sheet } from '../sheet.js';
import { clipTo } from './marks.js';

/** The box of one editor, which ends the edit on the editor's behalf. */
export class EditorSlot<T> {
  readonly box: EditorBox;
  readonly #sheet: () => Sheet<T>;
  #edit: Edit<T> | null = null;

  constructor(overlay: HTMLElement, sheet: () => Sheet<T>) {
    this.#sheet = sheet;
    this.box = new EditorBox(overlay, {
      accept: (event) => this.#act(({ keyboard }) => keyboard.enter(event.shiftKey)),
      advance: (step) => this.#act(({ keyboard }) => keyboard.advance(step)) ?? false,
      cancel: () => this.#act(({ editing }) => editing.cancel()),
      leave: () => this.#isActive && sheet().editing.commit(),
      reveal: () => this.#isActive && sheet().layout.reveal(sheet().editing.cell!),
      otherKey: (event) => this.#arrowPressed(event),
    });
    const { element } = this.box;
    // An editor that always shows begins its edit when it is entered, and writes as it changes.
    const begin = () => this.#edit && !this.#isActive && sheet().keyboard.editInPlace(this.#edit);
    // Safari does not focus a slider or a button that is clicked.
    for (const type of ['focusin', 'pointerdown']) element.addEventListener(type, begin);
    element.addEventListener('change', () => {
      if (this.#isActive && element.classList.contains('standing')) sheet().editing.apply();
    });
  }

  show(edit: Edit<T>, isStanding: boolean): void {
    this.#edit = edit;
    this.box.element.classList.toggle('standing', isStanding);
    // The table is one tab stop.
    if (isStanding) edit.editor.element.tabIndex = -1;
    this.box.show(edit.editor);
  }

  paint(): void {
    const sheet = this.#sheet();
    const { layout, spans, view } = sheet;
    const { address, problem } = this.#edit!;
    const cell = sheet.cellOf(address);
    const visible = sheet.has(cell) ? layout.visiblePartOf(spans.blockAt(cell)) : null;
    const place = visible && layout.placeOf(spans.blockAt(cell));
    this.box.place(place, { width: view.visibleWidth(), height: view.visibleHeight() });
    this.box.showProblem(problem);
    this.box.element.classList.toggle('resting', !this.#isActive);
    if (place) clipTo(this.box.element, place, visible);
  }

  remove(): void {
    this.#edit = null;
    this.box.show(null);
    this.box.element.remove();
  }

  get #isActive(): boolean {
    return this.#edit !== null && this.#edit === this.#sheet().editing.active;
  }

  /** Painting at once moves the focus at once, so that the next key is not lost. */
  #act<R>(action: (sheet: Sheet<T>) => R): R | undefined {
    const sheet = this.#sheet();
    const result = this.#isActive ? action(sheet) : undefined;
    sheet.view.flush();
    return result;
  }

  /** After typing into a cell all arrows go on to the next one; in an editor that opened itself, up and down. */
  #arrowPressed(event: KeyboardEvent): void {
    const edit = this.#edit;
    const arrow = ARROWS[chordOf(keyInput(event, this.box.element))];
    const widget = edit?.editor.element;
    if (!edit || !arrow || !isTextBox(widget!) || widget.localName !== 'input') return;
    if (!edit.isTyped && (edit.takesFocus || arrow[0] === 'col')) return;
    event.preventDefault();
    this.#act((sheet) => {
      const { editing, selector, keyboard } = sheet;
      if (editing.commit())
        keyboard.goTo(neighbourOf(sheet, selector.current, ...arrow) ?? selector.current);
    });
  }
}
