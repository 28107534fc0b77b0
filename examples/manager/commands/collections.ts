import { toBibliography } from 'coll-widgets/collection';
import { askForText, confirmLoss } from '../dialogs/dialog.js';
import { askForNewCollection } from '../dialogs/new-collection.js';
import { countOf } from '../model/presentation.js';
import type { Session } from '../model/session.js';
import type { App } from '../ui/app.js';

export async function newCollection(app: App): Promise<void> {
  const collection = await askForNewCollection();
  if (!collection) return;
  app.shelf.add(collection);
  app.returnToEntries();
}

export async function renameCollection(_app: App, session: Session): Promise<void> {
  const title = await askForText('Rename collection', 'Name', session.collection.title, 'Rename');
  if (title) session.collection.set({ title });
}

export function copyAsBibliography(app: App, { collection }: Session): void {
  const bibliography = toBibliography(collection);
  bibliography.set({ title: `${collection.title} (bibliography)` });
  bibliography.clearHistory();
  app.shelf.add(bibliography);
}

export async function deleteCollection(app: App, session: Session): Promise<void> {
  const { title, entries } = session.collection;
  const consequence = `Its ${countOf(entries.length)} will be removed from this browser. This cannot be undone.`;
  if (!(await confirmLoss(`Delete “${title}”?`, consequence, 'Delete'))) return;
  await app.shelf.remove(session);
  app.say(`Deleted “${title}”.`);
}
