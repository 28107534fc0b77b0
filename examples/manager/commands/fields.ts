// What can be done to the fields from a column's heading. `heading` is the name of its field.
import type { FieldsDialogElement } from 'coll-widgets';
import { confirmLoss } from '../dialogs/dialog.js';
import { editFields } from '../dialogs/fields.js';
import { describeDeletion } from '../model/field-deletion.js';
import type { Session } from '../model/session.js';
import type { App } from '../ui/app.js';

export function addField(app: App, session: Session, heading?: string): Promise<void> {
  return editFieldsAt(app, session, heading, (dialog) => dialog.showNew(heading));
}

export function changeField(app: App, session: Session, heading: string): Promise<void> {
  return editFieldsAt(app, session, heading, (dialog) => dialog.show(heading));
}

/** Asks although it can be undone, because most of what goes may be out of sight. */
export async function deleteField(app: App, session: Session, heading: string): Promise<void> {
  const field = session.collection.field(heading);
  if (!field) return;
  const consequence = describeDeletion(session.collection, field);
  if (!(await confirmLoss(`Delete the field “${field.title}”?`, consequence, 'Delete'))) return;
  // Another tab may have deleted it while the question was open.
  if (session.collection.field(heading)) session.collection.removeField(heading);
  app.say(`Deleted the field “${field.title}”.`);
}

/** However the dialog starts, the user may add any number of fields in it, or none. */
async function editFieldsAt(
  app: App,
  session: Session,
  heading: string | undefined,
  show: (dialog: FieldsDialogElement) => void,
): Promise<void> {
  const before = new Set(session.collection.fields.map(({ name }) => name));
  if (!(await editFields(session, show))) return;
  const added = session.collection.fields.filter(({ name }) => !before.has(name));
  // The heading's own column is among them, since the list would hide it once it is a paragraph.
  const names = [heading ?? [], added.map(({ name }) => name)].flat();
  app.views.showColumns(session, names);
  app.say(added.length === 1 ? `Added the field “${added[0].title}”.` : 'Changed the fields.');
}
