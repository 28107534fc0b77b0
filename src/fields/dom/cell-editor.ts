import type { CellEditor, EditorContext } from '../../core/editor.js';
import { isCharacter } from '../../core/input.js';
import { asFieldValue } from '../record-kinds.js';
import type { FieldValue } from '../definition.js';
import { FieldDraft } from '../field-draft.js';
import type { Field } from '../field.js';
import { consume } from './controls.js';

/** Only the column knows what kind of value its records hold, so where that matters it reads the text. */
function isReadByColumn(field: Field, old: unknown, value: FieldValue): boolean {
  const { type } = field.definition;
  if (['number', 'date', 'datetime'].includes(type)) return true;
  // The text of these does not say all that their value does.
  if (type === 'checkbox' || type === 'table' || field.isMultiple) return false;
  return typeof (old ?? value) !== typeof value;
}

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
      return problem || isReadByColumn(field, context.value, value) ? { text } : { value };
    },
  };
}
