// The check box of a `checkbox` column in an item view, and its editor.

import { html } from 'lit';
import type { Content } from '../../core/content.js';
import { create } from '../../core/dom/dom.js';
import type { CellEditor, EditorContext } from '../../core/editor.js';
import type { Column } from '../../model/column.js';
import { isChecked } from '../../model/types/checkbox.js';

/** Whether a column's values are shown as these boxes. The field kit brings its own. */
export function hasValueChecks<T>({ definition, type }: Column<T>): boolean {
  return definition.type === 'checkbox' && !(definition.render ?? definition.format ?? type.render);
}

export function renderValueCheck<T>(column: Column<T>, record: T): Content {
  return html`<span
    class="check of-value"
    part="check"
    role="checkbox"
    aria-label=${column.label}
    aria-checked=${Boolean(column.checkOf(record))}
  ></span>`;
}

export function createCheckEditor({ value, label }: EditorContext): CellEditor {
  const element = create('input', 'check-editor', { type: 'checkbox', 'aria-label': label });
  const wasChecked = (element.checked = isChecked(value));
  return {
    element,
    read: () => ({ value: element.checked === wasChecked ? value : element.checked }),
    focus: () => element.focus({ preventScroll: true }),
  };
}
