import type { FieldDefinition } from 'coll-widgets/collection';
import type { Session } from '../model/session.js';

export async function editFields(session: Session): Promise<void> {
  const { fields, entries } = session.collection;
  const dialog = document.body.appendChild(document.createElement('coll-fields-dialog'));
  Object.assign(dialog, { fields, entries });
  let changed: FieldDefinition[] | undefined;
  dialog.addEventListener('coll-fields-changed', ({ detail }) => (changed = detail.fields));
  dialog.show();
  await new Promise((resolve) => dialog.addEventListener('coll-closed', resolve));
  dialog.remove();
  if (!changed) return;
  // Applying these would delete a field that the dialog never saw, and its values with it.
  if (JSON.stringify(session.collection.fields) !== JSON.stringify(fields)) {
    throw new Error('The fields were changed in another tab meanwhile. Make the change again.');
  }
  session.collection.setFields(changed);
}
