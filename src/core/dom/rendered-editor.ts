import type { CellEditor, Draft, EditedColumn, EditorContext, EditorState } from '../editor.js';
import { guarded, quietly } from '../report.js';
import { ContentHolder } from './content-holder.js';
import { create } from './dom.js';
import { firstControlIn, focusedNear, hostOf, shows } from './flat-tree.js';
import { createLightSlot } from './light-slot.js';
import { hasTag, nextFrame } from './realm.js';

const IN_EDITOR = 'data-coll-editor';

export function isInRenderedEditor(element: Element): boolean {
  return element.closest(`[${IN_EDITOR}]`) !== null;
}

/** The editor for a column's `renderEditor`. It keeps the draft, and shows what that gives for it. */
export class RenderedEditor implements CellEditor {
  readonly element = create('div', 'rendered-editor', { tabindex: '-1' });
  readonly #column: EditedColumn;
  #state: EditorState;
  #draft: Draft;
  #holder: ContentHolder | undefined;
  #renderedBy: unknown;

  constructor(column: EditedColumn, context: EditorContext) {
    this.#column = column;
    this.#draft = { value: context.value };
    this.#state = {
      ...context,
      setValue: (value) => {
        const text = quietly(() => column.editText(value), '');
        this.#change({ value }, { value, text });
      },
      setText: (text) => {
        // While the text is no value, the last one that it was stands.
        const parsed = quietly(() => column.parse({ text }, context.value), null);
        this.#change({ text }, parsed && 'value' in parsed ? { ...parsed, text } : { text });
      },
    };
  }

  read(): Draft {
    return this.#draft;
  }

  /** Only now is it in a widget, whose child the content has to be. A newer function may know of newer state. */
  placed(): void {
    if (!this.#holder) {
      const host = hostOf(this.element)!;
      const { slot, container } = createLightSlot(host);
      container.toggleAttribute(IN_EDITOR, true);
      this.element.append(slot);
      this.#holder = new ContentHolder(container, host);
    }
    if (this.#column.definition.renderEditor !== this.#renderedBy) this.#show();
  }

  focus(): void {
    const { element } = this;
    if (!shows(element, focusedNear(element))) element.focus({ preventScroll: true });
    this.#enterControl();
    // A framework renders a moment later, which is still before the next key.
    queueMicrotask(() => this.#enterWhenThere());
  }

  #change(draft: Draft, shown: Partial<EditorState>): void {
    this.#draft = draft;
    this.#state = { ...this.#state, ...shown };
    this.#show();
  }

  #show(): void {
    if (!this.element.isConnected) return;
    const { definition } = this.#column;
    this.#renderedBy = definition.renderEditor;
    const content = guarded(() => definition.renderEditor?.(this.#state), null);
    this.#holder?.show(content, false);
  }

  /** A custom element or a lazy component has its control later still. */
  #enterWhenThere(): void {
    this.#enterControl();
    if (focusedNear(this.element) === this.element)
      nextFrame(this.element, () => this.#enterWhenThere());
  }

  #enterControl(): void {
    const focused = focusedNear(this.element);
    const control = focused === this.element ? firstControlIn(this.element) : focused;
    if (!shows(this.element, control)) return;
    if (control !== focused) (control as HTMLElement).focus({ preventScroll: true });
    // As in the plain editor, typing replaces the text.
    if (hasTag(control, 'input')) control.select();
  }
}
