import type { CellEditor, EditorContext } from '../../core/editor.js';
import { isCharacter } from '../../core/input.js';
import { asFieldValue } from '../record-kinds.js';
import { FieldDraft } from '../field-draft.js';
import type { Field } from '../field.js';
import { consume } from './controls.js';

const KEPT_AS_TYPED = ['number', 'date', 'datetime'];
/** Their text does not say all that their value does. */
const KEPT_AS_VALUE = ['checkbox', 'table'];

/** A `<coll-field>` as the editor of a view's cell. */
export function createCellEditor(field: Field, context: EditorContext): CellEditor {
  const draft = new FieldDraft(field, asFieldValue(field, context.value));
  const element = document.createElement('coll-field');
  const cell = { text: field.format(draft.value), commit: () => context.commit() };
  Object.assign(element, { label: context.label, cell, draft });
  // A table repeats the key that began the edit on the element itself.
  element.addEventListener('keydown', (event) => {
    if (event.composedPath()[0] !== element) return;
    if (isCharacter(event) && element.typeOver(event.key)) consume(event);
  });
  let isOpen = false;
  return {
    element,
    focus() {
      if (isOpen) element.focus({ preventScroll: true });
      else element.open();
      isOpen = true;
    },
    read() {
      const { isChanged, problem, text, value } = element.settle();
      if (!isChanged) return { value: context.value };
      // The column reads the text, meets the same problem and shows it.
      if (problem) return { text };
      const { type } = field.definition;
      const isOtherKind =
        context.value !== null &&
        context.value !== undefined &&
        typeof context.value !== typeof value;
      // Only the column knows what kind of value its records hold, so it reads the text.
      return KEPT_AS_TYPED.includes(type) ||
        (isOtherKind && !KEPT_AS_VALUE.includes(type) && !field.isMultiple)
        ? { text }
        : { value };
    },
  };
}
