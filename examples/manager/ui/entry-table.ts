// Entries are never changed in place, so the table's edits and undo go to the collection.
import { Table } from 'coll-widgets';
import type { ColumnDefinition } from 'coll-widgets';
import type { Entry, FieldValue, FieldValues } from 'coll-widgets/collection';
import { redo, undo } from '../commands/entries.js';
import { tableColumns } from '../model/presentation.js';
import type { Session } from '../model/session.js';
import type { App } from './app.js';

export class EntryTable extends Table<Entry> {
  readonly #app: App;
  readonly #session: Session;
  /** The cells of a paste or a fill wait here, to be one step. */
  readonly #pending = new Map<number, FieldValues>();

  constructor(app: App, session: Session) {
    super(0, 0);
    this.#app = app;
    this.#session = session;
    this.on('edit', (edit) => {
      edit.preventDefault();
      const { id } = edit.record!;
      this.#pending.set(id, { ...this.#pending.get(id), [edit.key!]: edit.value as FieldValue });
      if (edit.cause === 'edit') this.#write();
    });
    this.on('cellsWritten', () => this.#write());
  }

  /** The table tells that an edit was taken by reading the cell again, before it has new items. */
  columnsOfFields(): ColumnDefinition<Entry>[] {
    return tableColumns(this.#session.collection, (entry) => {
      const { id, values } = this.#session.collection.entry(entry.id) ?? entry;
      const pending = this.#pending.get(id);
      return { id, values: pending ? { ...values, ...pending } : values };
    });
  }

  override undo(): boolean {
    undo(this.#app, this.#session);
    return true;
  }

  override redo(): boolean {
    redo(this.#app, this.#session);
    return true;
  }

  #write(): void {
    const updates = Array.from(this.#pending, ([id, values]) => ({ id, values }));
    this.#pending.clear();
    this.#session.collection.updateEntries(updates);
  }
}
