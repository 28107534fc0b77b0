import { define } from '../core/dom/dom.js';
import '../listview/index.js';
import '../table/index.js';
import { registerBuiltInEditors } from './dom/built-in-editors.js';
import type { ColumnsRenamedDetail } from './dom/editors/table.js';
import { EntryFormElement, type SaveDetail } from './dom/entry-form.js';
import { FieldElement } from './dom/field-element.js';
import { FieldsDialogElement, type FieldsChangedDetail } from './dom/fields-dialog.js';

export * from '../model/public.js';
export * from './headless.js';
export { EntryFormElement, FieldElement, FieldsDialogElement };
export type { ColumnsRenamedDetail, FieldsChangedDetail, SaveDetail };

registerBuiltInEditors();
define('coll-field', FieldElement);
define('coll-entry-form', EntryFormElement);
define('coll-fields-dialog', FieldsDialogElement);

declare global {
  interface HTMLElementTagNameMap {
    'coll-field': FieldElement;
    'coll-entry-form': EntryFormElement;
    'coll-fields-dialog': FieldsDialogElement;
  }

  interface HTMLElementEventMap {
    'coll-save': CustomEvent<SaveDetail>;
    'coll-dirty-changed': CustomEvent<{ dirty: boolean }>;
    'coll-columns-renamed': CustomEvent<ColumnsRenamedDetail>;
    'coll-fields-changed': CustomEvent<FieldsChangedDetail>;
    'coll-closed': CustomEvent<object>;
  }
}
