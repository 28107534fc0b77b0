import { create } from '../../core/dom/dom.js';
import { createTextEditor } from '../../core/dom/editor-box.js';
import type { CellEditor, EditorContext } from '../../core/editor.js';
import { isCharacter } from '../../core/input.js';
import { TypeAhead, type TypeAheadSearch } from '../../core/type-ahead.js';

let listCount = 0;

/** A drop-down list or, if `editable`, a text box that suggests the entries. Both are the browser's own. */
export function createChoiceEditor(
  context: EditorContext,
  entries: readonly string[],
  editable: boolean,
): CellEditor {
  const options = entries.map((entry) => new Option(entry, entry));
  if (!editable) return dropDown(context, options);
  const editor = createTextEditor({ ...context, multiline: false });
  const list = editor.element.appendChild(create('datalist', '', { id: `choices-${++listCount}` }));
  for (const option of options) list.append(option);
  editor.element.setAttribute('list', list.id);
  return editor;
}

function dropDown(
  { text, label, commit }: EditorContext,
  options: HTMLOptionElement[],
): CellEditor {
  const element = create('select', 'text-editor choice', { 'aria-label': label });
  for (const option of options) element.append(option);
  element.value = text;
  const typeAhead = new TypeAhead();
  // Stepping through a closed list with the keys changes it too, and that is not yet a choice.
  let isStepping = false;
  element.addEventListener('keydown', (event) => {
    isStepping = event.key !== ' ' && !event.altKey;
    if (!isCharacter(event) || (event.key === ' ' && !typeAhead.isTyping)) return;
    // WebKitGTK has no search in a closed list.
    event.preventDefault();
    typeAhead.type(event.key).some((search) => chooseMatch(element, search));
  });
  element.addEventListener('keyup', () => (isStepping = false));
  element.addEventListener('change', () => isStepping || commit());
  return {
    element,
    read: () => ({ text: element.value }),
    focus: () => element.focus({ preventScroll: true }),
  };
}

function chooseMatch(
  list: HTMLSelectElement,
  { prefix, includesCurrent }: TypeAheadSearch,
): boolean {
  const options = [...list.options];
  const first = Math.max(0, list.selectedIndex + +!includesCurrent);
  const match = [...options.slice(first), ...options.slice(0, first)].find(({ text }) =>
    text.toLowerCase().startsWith(prefix.toLowerCase()),
  );
  if (match) match.selected = true;
  return match !== undefined;
}
