import { Emitter, type SignalNames } from '../../core/emitter.js';
import type { FieldDefinition } from '../../fields/headless.js';
import type { Entry } from './entry.js';
import type { SavedFilter } from './filter.js';
import type { Cause, Difference } from './history.js';
import type { CollectionImage } from './images.js';
import type { Parts } from './parts.js';

/** All that one step changed: enough to bring a stored copy up to date. */
export interface CollectionChange extends Difference {
  cause: Cause;
  /** The images that the step brought into use. */
  images: CollectionImage[];
}

export interface CollectionSignals {
  fieldsChanged: { fields: readonly FieldDefinition[] };
  entriesRemoved: { entries: Entry[] };
  entriesAdded: { entries: Entry[] };
  entriesChanged: { entries: Entry[]; previous: Entry[] };
  filtersChanged: { filters: readonly SavedFilter[] };
  /** Once for each step, undo and redo, after the others. */
  changed: CollectionChange;
}

export const COLLECTION_SIGNALS: SignalNames<CollectionSignals> = {
  fieldsChanged: 0,
  entriesRemoved: 0,
  entriesAdded: 0,
  entriesChanged: 0,
  filtersChanged: 0,
  changed: 0,
};

/** Announces steps in the order in which they happened, even if a listener takes another. */
export class Announcer extends Emitter<CollectionSignals> {
  readonly #waiting: [CollectionChange, Parts][] = [];

  announce(change: CollectionChange, parts: Parts): void {
    if (this.#waiting.push([change, parts]) > 1) return;
    for (const step of this.#waiting) this.#emitAll(...step);
    this.#waiting.length = 0;
  }

  #emitAll(change: CollectionChange, { fields, filters }: Parts): void {
    const { added, updated, previous, removed, parts } = change;
    if (parts.includes('fields')) this.emit('fieldsChanged', { fields });
    if (removed.length > 0) this.emit('entriesRemoved', { entries: removed });
    if (added.length > 0) this.emit('entriesAdded', { entries: added });
    if (updated.length > 0) this.emit('entriesChanged', { entries: updated, previous });
    if (parts.includes('filters')) this.emit('filtersChanged', { filters });
    this.emit('changed', change);
  }
}
