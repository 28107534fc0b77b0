import type { Collection, CollectionChange, CollectionImage } from 'coll-widgets/collection';
import { ConflictError, type Store, type Update } from './store.js';
import { firstUpdate, newCollectionId, pageNumberOf, pagesOf } from './updates.js';

export interface AutosaveListener {
  stateChanged(): void;
  /** Another tab had changed or deleted the stored collection, so this one goes on as a copy. */
  forked(originalTitle: string): void;
}

/** Writes each change of one collection to the store, one save at a time. */
export class Autosave {
  state: 'saved' | 'saving' | 'failed' = 'saved';
  /** Why the last save failed. */
  error: unknown = null;
  id: string;
  /** The stored revision that the collection descends from, or 0 before its first save. */
  revision: number;
  readonly #store: Pick<Store, 'write'>;
  readonly #collection: Collection;
  readonly #listener: AutosaveListener;
  /** A change stays here until it is stored, so a failed save is made up for by the next. */
  readonly #unsaved: CollectionChange[] = [];
  #saving = Promise.resolve();

  constructor(
    store: Pick<Store, 'write'>,
    collection: Collection,
    listener: AutosaveListener,
    { id, revision } = { id: newCollectionId(), revision: 0 },
  ) {
    this.#store = store;
    this.#collection = collection;
    this.#listener = listener;
    this.id = id;
    this.revision = revision;
    collection.on('changed', (change) => {
      this.#unsaved.push(change);
      void this.save();
    });
  }

  /** Resolves when everything is stored or the attempt has failed; `state` says which. */
  save(): Promise<void> {
    if (this.state !== 'saving') {
      this.state = 'saving';
      this.#saving = this.#saveAll();
      this.#listener.stateChanged();
    }
    return this.#saving;
  }

  async #saveAll(): Promise<void> {
    try {
      while (this.revision === 0 || this.#unsaved.length > 0) await this.#saveOnce();
      this.state = 'saved';
      this.error = null;
    } catch (error) {
      this.state = 'failed';
      this.error = error;
    }
    this.#listener.stateChanged();
  }

  async #saveOnce(): Promise<void> {
    const { length } = this.#unsaved;
    try {
      await this.#store.write(this.#nextUpdate());
    } catch (error) {
      if (error instanceof ConflictError) return this.#fork();
      // A change that came meanwhile may have undone what failed.
      if (this.#unsaved.length > length) return;
      throw error;
    }
    this.revision++;
    this.#unsaved.splice(0, length);
  }

  #nextUpdate(): Update {
    if (this.revision === 0) return firstUpdate(this.#collection, this.id);
    const touched = this.#unsaved.flatMap(({ added, updated, removed }) =>
      added.concat(updated, removed),
    );
    return {
      id: this.id,
      baseRevision: this.revision,
      header: this.#collection.snapshotHeader(),
      pages: pagesOf(this.#collection, new Set(touched.map(pageNumberOf))),
      images: this.#unsavedImages(),
    };
  }

  /** One that was undone is left out, since it may be what the storage has no room for. */
  #unsavedImages(): CollectionImage[] {
    const images = new Set(this.#unsaved.flatMap((change) => change.images));
    // Going through all entries is only worth it if several changes have piled up.
    if (images.size === 0 || this.#unsaved.length === 1) return [...images];
    return this.#collection.usedImages().filter((image) => images.has(image));
  }

  #fork(): void {
    const { title } = this.#collection;
    this.id = newCollectionId();
    this.revision = 0;
    this.#collection.set({ title: `${title} (copy)` });
    this.#listener.forked(title);
  }
}
