// The collection has one history for all its views, so the table's undo goes to that.
import { Table } from 'coll-widgets';
import type { Entry, FieldValues } from 'coll-widgets/collection';
import { redo, undo } from '../commands/entries.js';
import type { Session } from '../model/session.js';
import type { App } from './app.js';

export class EntryTable extends Table<Entry> {
  readonly #app: App;
  readonly #session: Session;

  constructor(app: App, session: Session) {
    super(0, 0);
    this.#app = app;
    this.#session = session;
    this.setSave((changes) =>
      session.collection.updateEntries(
        changes.map(({ record, values }) => ({ id: record.id, values: values as FieldValues })),
      ),
    );
  }

  override undo(): boolean {
    undo(this.#app, this.#session);
    return true;
  }

  override redo(): boolean {
    redo(this.#app, this.#session);
    return true;
  }
}
