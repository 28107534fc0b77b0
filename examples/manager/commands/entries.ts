import { citation, type CitationStyle, type Entry } from 'coll-widgets/collection';
import { showEntryEditor } from '../dialogs/entry-editor.js';
import { askForLoan } from '../dialogs/loan.js';
import { lend } from '../model/loans.js';
import { countOf } from '../model/presentation.js';
import type { Session } from '../model/session.js';
import type { App } from '../ui/app.js';

/** What the collection calls its steps, and what the user would. */
const STEP_NAMES: Record<string, string> = {
  'add-entries': 'adding entries',
  'update-entries': 'the edit',
  'remove-entries': 'the deletion',
  'set-fields': 'the change of fields',
  'save-filter': 'saving a filter',
  'remove-filter': 'deleting a filter',
  append: 'the import',
  loan: 'the change of loans',
};

const stepName = (label: string | null) => STEP_NAMES[label ?? ''] ?? 'the last change';

export function undo(app: App, { collection }: Session): void {
  const name = stepName(collection.undoLabel);
  app.say(collection.undo() ? `Undid ${name}.` : 'There is nothing to undo.');
}

export function redo(app: App, { collection }: Session): void {
  const name = stepName(collection.redoLabel);
  app.say(collection.redo() ? `Redid ${name}.` : 'There is nothing to redo.');
}

/** With no entries, it makes a new one. */
export async function editEntries(app: App, session: Session, entries: readonly Entry[]) {
  const changes = await showEntryEditor(session, entries);
  if (!changes) return;
  const { collection } = session;
  // Another tab may have deleted an entry, or a field, while the editor was open.
  const known = (values: Entry['values']) =>
    Object.fromEntries(Object.entries(values).filter(([name]) => collection.field(name)));
  const kept = entries.filter(({ id }) => collection.entry(id));
  const toAdd =
    entries.length > 0 ? entries.filter(({ id }) => !collection.entry(id)) : [{ values: {} }];
  const added = collection.transact(entries.length > 0 ? 'update-entries' : 'add-entries', () => {
    collection.updateEntries(kept.map(({ id }) => ({ id, values: known(changes) })));
    return collection.addCopies(
      toAdd.map((entry) => ({ ...entry, values: known({ ...entry.values, ...changes }) })),
    );
  });
  if (added.length > 0) session.reveal(added);
  app.say(
    added.length > 0 ? `Added ${countOf(added.length)}.` : `Changed ${countOf(kept.length)}.`,
  );
}

export function duplicateEntries(app: App, session: Session): void {
  // A copy is made today, and is at home even if the original is lent.
  const isCopied = ([name]: [string, unknown]) => !['cdate', 'mdate', 'loaned'].includes(name);
  const copies = session.selected.map(({ values, sources }) => ({
    values: Object.fromEntries(Object.entries(values).filter(isCopied)),
    sources,
  }));
  session.reveal(session.collection.addCopies(copies));
  app.say(`Duplicated ${countOf(copies.length)}.`);
}

/** Does not ask first, because it can be undone. */
export function removeEntries(app: App, { collection, selected }: Session): void {
  if (selected.length === 0) return;
  collection.removeEntries(selected.map(({ id }) => id));
  app.say(
    `Deleted ${countOf(selected.length)}. Undo brings ${selected.length > 1 ? 'them' : 'it'} back.`,
  );
  app.returnToEntries();
}

export async function lendEntries(app: App, session: Session): Promise<void> {
  const { selected } = session;
  const loan = await askForLoan(session.collection, selected.length);
  if (!loan) return;
  lend(session.collection, selected, loan.name, loan.dueDate);
  app.say(`Lent ${countOf(selected.length)} to ${loan.name}.`);
}

export async function copyCitation(app: App, session: Session, style: CitationStyle) {
  await navigator.clipboard.writeText(citation(session.collection, session.selected, style));
  app.say('Copied to the clipboard.');
}
