import type { FieldsDialogElement } from 'coll-widgets';
import type { FieldDefinition } from 'coll-widgets/collection';
import type { Session } from '../model/session.js';

/** Returns whether the fields were changed. `show` can start the dialog on a certain field. */
export async function editFields(
  session: Session,
  show = (dialog: FieldsDialogElement) => dialog.show(),
): Promise<boolean> {
  const { fields, entries } = session.collection;
  const dialog = document.body.appendChild(document.createElement('coll-fields-dialog'));
  Object.assign(dialog, { fields, entries });
  let changed: FieldDefinition[] | undefined;
  dialog.addEventListener('coll-fields-changed', ({ detail }) => (changed = detail.fields));
  show(dialog);
  await new Promise((resolve) => dialog.addEventListener('coll-closed', resolve));
  dialog.remove();
  if (!changed) return false;
  // Applying these would delete a field that the dialog never saw, and its values with it.
  if (JSON.stringify(session.collection.fields) !== JSON.stringify(fields)) {
    throw new Error('The fields were changed in another tab meanwhile. Make the change again.');
  }
  session.collection.setFields(changed);
  return true;
}
