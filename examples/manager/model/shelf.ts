import { Collection } from 'coll-widgets/collection';
import { sampleCollections } from '../samples/index.js';
import { Autosave } from '../storage/autosave.js';
import { readPreferences, writeLastOpened, writePreferences } from '../storage/preferences.js';
import type { Store, Summary } from '../storage/store.js';
import { firstUpdate } from '../storage/updates.js';
import { Session } from './session.js';

export interface ShelfListener {
  changed(): void;
  /** Something has happened that the user did not ask for. */
  warn(text: string): void;
}

/** All the user's collections, one of which is on show. */
export class Shelf {
  current: Session | null = null;
  readonly #store: Store;
  readonly #listener: ShelfListener;
  #stored: Summary[] = [];
  /** Collections stay open once opened, so that each keeps its undo history. */
  readonly #opened = new Map<Session, Autosave>();
  #wantedId = '';

  constructor(store: Store, listener: ShelfListener) {
    this.#store = store;
    this.#listener = listener;
  }

  get summaries(): Summary[] {
    const byId = new Map(this.#stored.map((summary) => [summary.id, summary]));
    for (const [{ collection }, { id, revision }] of this.#opened) {
      const { title, type, entries } = collection;
      byId.set(id, { id, revision, title, type, count: entries.length });
    }
    return [...byId.values()];
  }

  get currentId(): string | null {
    return (this.current && this.#opened.get(this.current)?.id) ?? null;
  }

  /** The collections whose latest changes are not stored, with the reason in each autosave. */
  get unsaved(): [Session, Autosave][] {
    return [...this.#opened].filter(([, { state }]) => state !== 'saved');
  }

  /** Stores the samples on a first visit, and finds out what there is. */
  async start(): Promise<void> {
    try {
      await this.#store.seed(() =>
        sampleCollections().map((sample, nth) => firstUpdate(sample, `0-sample-${nth + 1}`)),
      );
    } finally {
      // A full disk refuses the samples, but what is there can still be read.
      this.#stored = await this.#store.list();
    }
  }

  has(id: string | null): boolean {
    return this.summaries.some((summary) => summary.id === id);
  }

  async open(id: string): Promise<void> {
    this.#wantedId = id;
    const find = () => [...this.#opened].find(([, autosave]) => autosave.id === id)?.[0];
    const stored = find() ? null : await this.#read(id);
    if (this.#wantedId !== id) return;
    this.#show(find() ?? this.#begin(stored!.collection, stored!));
  }

  add(collection: Collection): Session {
    const session = this.#begin(collection);
    void this.#opened.get(session)!.save();
    this.#show(session);
    return session;
  }

  async remove(session: Session): Promise<void> {
    const autosave = this.#opened.get(session);
    if (!autosave) return;
    // A save that came after the removal would bring the collection back.
    if (autosave.state === 'saving') await autosave.save();
    if (autosave.revision > 0) await this.#store.remove(autosave.id);
    this.#stored = this.#stored.filter(({ id }) => id !== autosave.id);
    writePreferences(autosave.id, null);
    await this.#close(session);
  }

  /** Takes over what other tabs have stored. Unsaved changes are left for the autosave to fork. */
  async refresh(): Promise<void> {
    // A save that ends while the list is being read is newer than the list, and has to be told apart.
    const known = [...this.#opened].map(
      ([session, save]) => [session, save, save.revision] as const,
    );
    this.#stored = await this.#store.list();
    for (const [session, save, revision] of known) {
      const { id } = save;
      const isUntouched = () =>
        this.#opened.get(session) === save && save.state === 'saved' && save.revision === revision;
      const summary = this.#stored.find((each) => each.id === id);
      if (!isUntouched() || summary?.revision === revision) continue;
      if (summary) {
        const stored = await this.#read(id);
        if (!isUntouched()) continue;
        session.replace(stored.collection);
        this.#watch(session, stored);
      } else {
        this.#listener.warn(`“${session.collection.title}” was deleted in another tab.`);
        await this.#close(session);
      }
    }
    this.#listener.changed();
  }

  savePreferences(): void {
    for (const [{ preferences }, { id }] of this.#opened) writePreferences(id, preferences);
  }

  async #read(id: string) {
    const { revision, snapshot } = await this.#store.read(id);
    return { id, revision, collection: Collection.fromSnapshot(snapshot) };
  }

  #begin(collection: Collection, stored?: { id: string; revision: number }): Session {
    const preferences = stored && readPreferences(stored.id);
    const session = new Session(collection, preferences, () => this.#listener.changed());
    // Under a sort the first entry could be anywhere, and selecting it would scroll there.
    if (session.preferences.sort.length === 0) session.select(collection.entries.slice(0, 1));
    this.#watch(session, stored);
    return session;
  }

  #watch(session: Session, stored?: { id: string; revision: number }): void {
    const listener = {
      stateChanged: () => this.#listener.changed(),
      forked: (title: string) => {
        // It may have been closed under an open editor, when the other tab deleted it.
        this.#opened.set(session, autosave);
        this.#listener.warn(
          `“${title}” was changed in another tab at the same time, so this tab goes on in “${session.collection.title}”.`,
        );
      },
    };
    const autosave = new Autosave(this.#store, session.collection, listener, stored);
    this.#opened.set(session, autosave);
  }

  #show(session: Session): void {
    this.current = session;
    this.#wantedId = this.currentId!;
    writeLastOpened(this.#wantedId);
    this.#listener.changed();
  }

  async #close(session: Session): Promise<void> {
    this.#opened.delete(session);
    session.collection.images.releaseUrls();
    if (this.current === session) this.current = null;
    this.#listener.changed();
    const [first] = this.summaries;
    if (first && !this.current) await this.open(first.id);
  }
}
