import type { CellEditor, EditorContext } from '../../core/editor.js';
import type { FieldValue } from '../definition.js';
import { FieldDraft } from '../field-draft.js';
import type { Field } from '../field.js';

/** A `<coll-field>` as the editor of a view's cell. */
export function createCellEditor(
  field: Field,
  context: EditorContext,
): CellEditor & { type(text: string): void } {
  const draft = new FieldDraft(field, context.value as FieldValue);
  const element = document.createElement('coll-field');
  const cell = { commit: () => context.commit() };
  Object.assign(element, { label: context.label, cell, draft });
  let isOpen = false;
  let typed = '';
  const focus = () => {
    if (isOpen) element.focus({ preventScroll: true });
    else element.open();
    isOpen = true;
    if (typed) element.typeOver(typed);
    typed = '';
  };
  return {
    element,
    focus,
    type(text) {
      typed += text;
      if (isOpen) focus();
    },
    read() {
      const { isChanged, problem, text, value } = element.settle();
      if (!isChanged) return { value: context.value };
      // The column reads the text, meets the same problem and shows it.
      return problem ? { text } : { value };
    },
  };
}
