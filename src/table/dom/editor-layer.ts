import { placeAt } from '../../core/dom/dom.js';
import { createTextEditor } from '../../core/dom/editor-box.js';
import { focusedNear, shows } from '../../core/dom/flat-tree.js';
import { hasCoarsePointer } from '../../core/dom/platform.js';
import { hasTag } from '../../core/dom/realm.js';
import { RenderedEditor } from '../../core/dom/rendered-editor.js';
import { quietly } from '../../core/report.js';
import type { ShownSection } from '../../header/sections.js';
import { blockOf, type Axis } from '../block.js';
import type { OpenEdit } from '../editing.js';
import { isTextBox, type EditorKit } from '../editors.js';
import type { TableEngine } from '../engine.js';
import { createChoiceEditor } from './choice-editor.js';
import { KeyCatcher, type CatcherHandlers } from './key-catcher.js';
import { PlacedEditor } from './placed-editor.js';
import { cellsAmong } from './widget-layer.js';

/** The editors that need a DOM. */
export const domKit: EditorKit = {
  text: createTextEditor,
  choice: createChoiceEditor,
  custom: (factory, context) => factory(context),
  rendered: (column, context) => new RenderedEditor(column, context),
};

/** Shows a table's editors, and decides whether one of them, the key catcher or the grid has the focus. */
export class EditorLayer<T> {
  readonly #overlay: HTMLElement;
  readonly #stage: HTMLElement;
  readonly #engine: () => TableEngine<T>;
  readonly #handlers: CatcherHandlers;
  readonly #placed = new Map<OpenEdit<T>, PlacedEditor<T>>();
  #catcher: KeyCatcher<T>;
  #active: OpenEdit<T> | null = null;
  /** A focused text box would bring up the keyboard of a phone. */
  #isTouch = hasCoarsePointer();

  constructor(
    overlay: HTMLElement,
    stage: HTMLElement,
    engine: () => TableEngine<T>,
    handlers: Omit<CatcherHandlers, 'text'>,
  ) {
    this.#overlay = overlay;
    this.#stage = stage;
    this.#engine = engine;
    this.#handlers = { ...handlers, text: () => this.#editWithCatcher() };
    this.#catcher = this.#newCatcher();
    stage.addEventListener('focus', () => this.#passFocusOn());
    stage.addEventListener(
      'pointerdown',
      (event) => (this.#isTouch = event.pointerType === 'touch'),
      true,
    );
  }

  /** Hands a key that began an edit to an editor that is no text box, such as a row of stars. */
  repeatKey(event: KeyboardEvent): void {
    const target = focusedNear(this.#stage);
    const isInEditor = this.#active && this.#placed.get(this.#active)?.box.hasFocus;
    if (!isInEditor || event.defaultPrevented || !target || target.matches('input,textarea'))
      return;
    const { key, code, shiftKey } = event;
    const copy = new KeyboardEvent('keydown', {
      key,
      code,
      shiftKey,
      bubbles: true,
      cancelable: true,
    });
    if (!target.dispatchEvent(copy)) event.preventDefault();
  }

  paint(shown: Record<Axis, ShownSection[]>, isStale: boolean): void {
    const engine = this.#engine();
    const { editing, cells } = engine;
    const standing = new Set<OpenEdit<T> | null>();
    if (!cells.items.isEmpty)
      for (const cell of cellsAmong(shown)) standing.add(editing.standingAt(cell));
    const { active } = editing;
    const [ended, isNew] = [this.#active, active !== this.#active];
    const hadFocus =
      isNew &&
      ((this.#stage.getRootNode() as ShadowRoot).activeElement !== null ||
        shows(this.#overlay, focusedNear(this.#stage)));
    const endedHasFocus = isNew && ended && this.#placed.get(ended)?.box.hasFocus;
    this.#active = active;

    for (const edit of [...standing, active]) {
      if (!edit || this.#placed.has(edit)) continue;
      const placed = new PlacedEditor(this.#overlay, this.#engine);
      placed.show(edit, standing.has(edit));
      this.#placed.set(edit, placed);
    }
    if (isStale) this.#paintCatcher();
    for (const [edit, placed] of this.#placed)
      if (edit === active || standing.has(edit)) placed.paint();
    if (isNew && active && (active.takesFocus || hadFocus)) this.#focusEditor(active);
    else if (endedHasFocus) this.#stage.focus({ preventScroll: true });
    for (const [edit, placed] of this.#placed) {
      if (edit === active || standing.has(edit)) continue;
      this.#placed.delete(edit);
      placed.remove();
    }
  }

  #focusEditor(edit: OpenEdit<T>): void {
    const { box } = this.#placed.get(edit)!;
    const widget = edit.editor.element;
    if (box.hasFocus) return;
    box.focus();
    if (isTextBox(widget) && edit.isTyped) widget.selectionStart = widget.value.length;
    // Browsers allow this only in answer to the user.
    if (hasTag(widget, 'select') && edit.takesFocus && !edit.isTyped) {
      quietly(() => widget.showPicker(), undefined);
    }
  }

  #passFocusOn(): void {
    const { editing, isReadOnly } = this.#engine();
    const placed = editing.active && this.#placed.get(editing.active);
    if (placed) placed.box.focus();
    else if (!this.#isTouch && !isReadOnly) this.#catcher.input.focus({ preventScroll: true });
  }

  /** The IME shows its candidates beside the key catcher, so the catcher is kept at the current cell. */
  #paintCatcher(): void {
    const { layout, selector, isReadOnly } = this.#engine();
    const { placed } = this.#catcher;
    const { x = 0, y = 0 } = layout.visiblePartOf(blockOf(selector.current)) ?? {};
    if (isReadOnly && this.#catcher.hasFocus) this.#stage.focus({ preventScroll: true });
    placed.box.element.hidden = isReadOnly;
    placeAt(placed.box.element, x, y);
    this.#catcher.speakFor(this.#stage);
  }

  #editWithCatcher(): void {
    const { editing, editors, selector, keyboard, view } = this.#engine();
    const catcher = this.#catcher;
    if (keyboard.header) return;
    // The text is arriving in the catcher, so that has to become the editor, whatever the column's own.
    const catcherKit: EditorKit = {
      ...domKit,
      custom: () => null,
      rendered: () => null,
      text: (context) => {
        if (context.text || catcher !== this.#catcher) return createTextEditor(context);
        this.#catcher = this.#newCatcher();
        return catcher.asEditor(context.label);
      },
    };
    const edit = editors.withKit(catcherKit, () => editing.start(selector.current, true));
    if (edit?.editor.element === catcher.input) {
      Object.assign(edit, { isTyped: true, baseline: null });
      catcher.placed.show(edit, false);
      this.#placed.set(edit, catcher.placed);
    } else if (edit) {
      editing.type(catcher.input.value);
    }
    view.flush();
    if (catcher !== this.#catcher && edit?.editor.element !== catcher.input)
      catcher.placed.remove();
  }

  #newCatcher(): KeyCatcher<T> {
    return new KeyCatcher(
      new PlacedEditor(this.#overlay, this.#engine),
      this.#stage,
      this.#handlers,
    );
  }
}
