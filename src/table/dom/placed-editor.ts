import { keyInput } from '../../core/dom/dom-input.js';
import { EditorBox } from '../../core/dom/editor-box.js';
import { hasTag } from '../../core/dom/realm.js';
import type { OpenEdit } from '../editing.js';
import type { TableEngine } from '../engine.js';
import { clipTo } from './marks.js';

/** The box of one editor, which ends the edit on the editor's behalf. */
export class PlacedEditor<T> {
  readonly box: EditorBox;
  readonly #engine: () => TableEngine<T>;
  #edit: OpenEdit<T> | null = null;

  constructor(overlay: HTMLElement, engine: () => TableEngine<T>) {
    this.#engine = engine;
    this.box = new EditorBox(overlay, {
      accept: (event) =>
        this.#act(
          ({ editing, keyboard }) =>
            (event.altKey && editing.breakLine()) || keyboard.enter(event.shiftKey),
        ),
      advance: (step) => this.#act(({ keyboard }) => keyboard.advance(step)) ?? false,
      cancel: () => this.#act(({ editing }) => editing.cancel()),
      leave: () => this.#isActive && engine().editing.commit(),
      reveal: () => this.#isActive && engine().layout.reveal(engine().editing.cell!),
      otherKey: (event) => this.#otherKeyPressed(event),
    });
    const { element } = this.box;
    // An editor that always shows begins its edit when it is entered, and writes as it changes.
    const begin = () => this.#edit && !this.#isActive && engine().keyboard.editInPlace(this.#edit);
    // Safari does not focus a slider or a button that is clicked.
    for (const type of ['focusin', 'pointerdown']) element.addEventListener(type, begin);
    element.addEventListener('change', () => {
      if (this.#isActive && element.classList.contains('standing')) engine().editing.apply();
    });
  }

  show(edit: OpenEdit<T>, isStanding: boolean): void {
    this.#edit = edit;
    this.box.element.classList.toggle('standing', isStanding);
    // The table is one tab stop.
    if (isStanding) edit.editor.element.tabIndex = -1;
    this.box.show(edit.editor);
  }

  paint(): void {
    const engine = this.#engine();
    const { layout, spans, view } = engine;
    const { address, problem } = this.#edit!;
    const cell = engine.cellOf(address);
    const visible = engine.has(cell) ? layout.visiblePartOf(spans.blockAt(cell)) : null;
    const place = visible && layout.placeOf(spans.blockAt(cell));
    this.box.place(place, { width: view.visibleWidth(), height: view.visibleHeight() });
    this.box.showProblem(problem);
    this.box.element.classList.toggle('resting', !this.#isActive);
    if (place) clipTo(this.box.element, place, visible, view.visibleWidth());
  }

  remove(): void {
    this.#edit = null;
    this.box.show(null);
    this.box.element.remove();
  }

  get #isActive(): boolean {
    return this.#edit !== null && this.#edit === this.#engine().editing.active;
  }

  /** Painting at once moves the focus at once, so that the next key is not lost. */
  #act<R>(action: (engine: TableEngine<T>) => R): R | undefined {
    const engine = this.#engine();
    const result = this.#isActive ? engine.asShown(() => action(engine)) : undefined;
    engine.view.flush();
    return result;
  }

  /** In a text area the arrows are needed to move the caret. */
  #otherKeyPressed(event: KeyboardEvent): void {
    const { keyboard, view } = this.#engine();
    const isOneLine = this.#isActive && hasTag(event.target, 'input');
    const key = keyInput(event, this.box.element);
    if (!isOneLine || !this.#engine().asShown(() => keyboard.leaveByArrow(key))) return;
    event.preventDefault();
    view.flush();
  }
}
