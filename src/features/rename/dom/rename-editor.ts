import { createTextEditor, EditorBox } from '../../../core/dom/editor-box.js';
import type { Rect } from '../../../core/geometry.js';
import { guarded } from '../../../core/report.js';
import { strings } from '../../../core/strings.js';
import type { ItemEngine } from '../../../itemview/engine.js';
import type { Rename, Renamer } from '../rename.js';

export interface EditorPlacement {
  /** In the contents. */
  rect: Rect;
  multiline: boolean;
}

/** Shows the editor for an item view's rename, and ends the rename on the editor's behalf. */
export class RenameEditor<T> {
  readonly #box: EditorBox;
  readonly #stage: HTMLElement;
  readonly #engine: () => ItemEngine<T>;
  #shown: Rename<T> | null = null;

  constructor(overlay: HTMLElement, stage: HTMLElement, engine: () => ItemEngine<T>) {
    this.#stage = stage;
    this.#engine = engine;
    // Painting at once moves the focus at once, so that the next key is not lost.
    const act = (action: (renamer: Renamer<T>) => unknown) => {
      action(engine().renamer);
      engine().view.flush();
      return true;
    };
    this.#box = new EditorBox(overlay, {
      accept: () => act((renamer) => renamer.commit()),
      advance: (direction) => act((renamer) => renamer.advance(direction)),
      cancel: () => act((renamer) => renamer.cancel()),
      leave: () => engine().renamer.commit(),
      reveal: () => {
        const { renamer, layout } = engine();
        if (renamer.active)
          engine().reveal(renamer.active.node, layout.columns.indexOf(renamer.active.column));
      },
    });
    stage.addEventListener('focus', () => {
      if (this.#shown && this.#shown === engine().renamer.active) this.#box.focus();
    });
  }

  paint(placementOf: (rename: Rename<T>, row: number) => EditorPlacement): void {
    const engine = this.#engine();
    const { view } = engine;
    const rename = engine.renamer.active;
    const row = engine.rowOf(rename?.node ?? null);
    const placement = rename && row >= 0 ? placementOf(rename, row) : null;
    const isNew = rename !== this.#shown;
    this.#shown = rename;
    if (isNew && !rename && this.#box.hasFocus) this.#stage.focus({ preventScroll: true });
    if (isNew) this.#box.show(rename && this.#editorFor(rename, placement?.multiline ?? false));
    if (!rename) return;
    const rect = placement && { ...placement.rect, ...view.contentsToViewport(placement.rect) };
    this.#box.place(rect, { width: view.visibleWidth(), height: view.visibleHeight() });
    this.#box.showProblem(rename.problem);
    if (isNew) this.#box.focus();
  }

  #editorFor(rename: Rename<T>, multiline: boolean) {
    const engine = this.#engine();
    const { column, value, text } = rename;
    const { definition, locale } = column;
    const label = strings.edit(definition.label ?? column.label);
    const commit = () => engine.renamer.active === rename && engine.renamer.commit();
    const context = { value, text, label, locale, multiline, definition, commit };
    const factory = definition.editor ?? column.type.createEditor;
    const editor = guarded(() => factory?.(context), undefined) ?? createTextEditor(context);
    rename.read = () => editor.read();
    return editor;
  }
}
