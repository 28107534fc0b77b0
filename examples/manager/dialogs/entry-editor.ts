import type { EntryFormElement, SaveDetail } from 'coll-widgets';
import type { Entry, FieldValues } from 'coll-widgets/collection';
import { html } from 'lit';
import {
  bookkeepingOf,
  countOf,
  fieldsHiding,
  resourcesOf,
  titleOf,
} from '../model/presentation.js';
import type { Session } from '../model/session.js';
import { confirmLoss, showDialog, type Dialog } from './dialog.js';

/** Resolves with the values to write, unless there are none. No entries means a new one. */
export function showEntryEditor(session: Session, entries: readonly Entry[]) {
  const { collection } = session;
  const subject =
    entries.length === 1 ? `“${titleOf(collection, entries[0])}”` : countOf(entries.length);
  let form: EntryFormElement;

  const cancel = async (dialog: Dialog<FieldValues>) => {
    const consequence = 'What you have entered here has not been saved.';
    if (!form.dirty || (await confirmLoss('Discard changes?', consequence, 'Discard')))
      dialog.close();
  };

  const renameColumns = ({
    detail: { name, columns },
  }: HTMLElementEventMap['coll-columns-renamed']) =>
    session.collection.setFields(
      session.collection.fields.map((field) =>
        field.name === name ? { ...field, columns } : field,
      ),
    );

  const content = (dialog: Dialog<FieldValues>) => {
    const saved = (event: CustomEvent<SaveDetail>) => {
      // The form must not write to the entries: the collection replaces them.
      event.preventDefault();
      dialog.close(event.detail.changes);
    };
    // With nothing changed there is no event, and nothing to stay for.
    const save = () => form.save() && dialog.close();
    return html`<coll-entry-form
        footer-hidden
        label="Entry"
        .resources=${resourcesOf(session)}
        .fields=${fieldsHiding(collection, bookkeepingOf(collection))}
        .entries=${entries}
        @coll-save=${saved}
        @coll-columns-renamed=${renameColumns}
      ></coll-entry-form>
      <div class="footer">
        <button @click=${() => cancel(dialog)}>Cancel</button>
        <button class="primary" @click=${save}>Save</button>
      </div>`;
  };

  return showDialog<FieldValues>({
    title: entries.length === 0 ? 'New entry' : `Edit ${subject}`,
    className: 'editor',
    content,
    opened(_, element) {
      form = element.querySelector('coll-entry-form')!;
      form.focus();
    },
    escaped: (dialog) => void cancel(dialog),
  });
}
