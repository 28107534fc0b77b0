import type { Content } from '../content.js';
import type { CellEditor, Draft, EditorContext, EditorState } from '../editor.js';
import { guarded } from '../report.js';
import { ContentHolder } from './content-holder.js';
import { create } from './dom.js';
import { firstControlIn, focusedNear, hostOf, shows } from './flat-tree.js';
import { createLightSlot } from './light-slot.js';

/** The editor for a column's `renderEditor`. It keeps the draft, and shows what that gives for it. */
export function createRenderedEditor(
  render: (state: EditorState) => Content,
  context: EditorContext,
): CellEditor {
  const element = create('div', 'rendered-editor', { tabindex: '-1' });
  let draft: Draft = { value: context.value };
  let holder: ContentHolder | undefined;
  let state: EditorState = {
    ...context,
    setValue: (value) => change({ value }),
    setText: (text) => change({ text }),
  };
  const show = () => {
    if (!holder || !element.isConnected) return;
    holder.show(
      guarded(() => render(state), null),
      false,
    );
  };
  const change = (next: Draft) => {
    draft = next;
    state = { ...state, ...next };
    show();
  };
  const enter = () => {
    const focused = focusedNear(element);
    const control = focused === element ? firstControlIn(element) : focused;
    if (!shows(element, control)) return;
    (control as HTMLElement).focus({ preventScroll: true });
    // As in the plain editor, typing replaces the text.
    if (control instanceof HTMLInputElement) control.select();
  };
  return {
    element,
    read: () => draft,
    // Only now is it in a widget, whose child the content has to be.
    focus() {
      if (!element.firstChild) {
        const host = hostOf(element)!;
        const { slot, container } = createLightSlot(host);
        element.append(slot);
        holder = new ContentHolder(container, host);
        show();
      }
      if (!shows(element, focusedNear(element))) element.focus({ preventScroll: true });
      enter();
      // A framework renders a moment later, which is still before the next key.
      queueMicrotask(enter);
    },
  };
}
