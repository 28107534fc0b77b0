import { createTextEditor, EditorBox } from '../../../core/dom/editor-box.js';
import { RenderedEditor } from '../../../core/dom/rendered-editor.js';
import { guarded } from '../../../core/report.js';
import { strings } from '../../../core/strings.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import { createCheckEditor, hasValueChecks } from '../../../dataview/dom/value-check.js';
import type { ItemEngine } from '../../../itemview/engine.js';
import { Rename, type OpenRename } from '../rename.js';

export function attachRenameEditor<T>(parts: ElementParts<ItemEngine<T>>): () => void {
  const editor = new RenameEditor(parts);
  return () => editor.paint();
}

/** Shows the editor for an item view's rename, and ends the rename on the editor's behalf. */
class RenameEditor<T> {
  readonly #box: EditorBox;
  readonly #stage: HTMLElement;
  readonly #engine: () => ItemEngine<T>;
  #shown: OpenRename<T> | null = null;
  /** Noted at the press, since the view then captures the pointer and becomes the click's target. */
  #isOnCheck = false;

  constructor({ overlay, stage, engine }: ElementParts<ItemEngine<T>>) {
    this.#stage = stage;
    this.#engine = engine;
    // Painting at once moves the focus at once, so that the next key is not lost.
    const act = (action: (feature: Rename<T>) => unknown) => {
      action(this.#feature);
      engine().view.flush();
      return true;
    };
    this.#box = new EditorBox(overlay, {
      accept: () => act((feature) => feature.commit()),
      advance: (direction) => act((feature) => feature.advance(direction)),
      cancel: () => act((feature) => feature.cancel()),
      leave: () => this.#feature.commit(),
      reveal: () => {
        const { active } = this.#feature;
        if (active) engine().reveal(active.node, engine().columns.indexOf(active.column));
      },
    });
    stage.addEventListener('pointerdown', ({ target }) => {
      this.#isOnCheck = (target as Element).matches('.check.of-value');
    });
    stage.addEventListener('click', () => {
      const { current, mouse } = engine();
      if (this.#isOnCheck && current) this.#feature.toggle(current, mouse.column);
    });
    stage.addEventListener('focus', () => {
      if (this.#shown && this.#shown === this.#feature.active) this.#box.focus();
    });
  }

  paint(): void {
    const engine = this.#engine();
    const { view } = engine;
    const rename = this.#feature.active;
    const row = engine.rowOf(rename?.node ?? null);
    const placement =
      rename && row >= 0 ? engine.layout.editorPlacement(rename.node, rename.column, row) : null;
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

  get #feature(): Rename<T> {
    return this.#engine().features.get(Rename<T>);
  }

  #editorFor(rename: OpenRename<T>, multiline: boolean) {
    const { column, value, text } = rename;
    const { definition, locale } = column;
    const label = strings.edit(definition.label ?? column.label);
    const commit = () => this.#feature.active === rename && this.#feature.commit();
    const context = { value, text, label, locale, multiline, definition, commit };
    const builtIn =
      hasValueChecks(column) && rename.node.kind === 'record' ? createCheckEditor : null;
    const factory = definition.editor ?? column.type.createEditor ?? builtIn;
    const editor = definition.renderEditor
      ? new RenderedEditor(column, context)
      : (guarded(() => factory?.(context), undefined) ?? createTextEditor(context));
    rename.read = () => editor.read();
    return editor;
  }
}
