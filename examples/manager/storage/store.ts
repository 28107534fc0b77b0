// The collections in IndexedDB. docs/sample-apps.md describes the schema.
import type { CollectionImage, CollectionType, Entry } from 'coll-widgets/collection';
import type { Snapshot, SnapshotHeader } from 'coll-widgets/collection';

const DATABASE = 'coll-widgets-manager';

/** Step n takes a database from version n to n + 1. A released step is never changed. */
const UPGRADES: ((database: IDBDatabase, transaction: IDBTransaction) => void)[] = [
  (database) => {
    database.createObjectStore('collections', { keyPath: 'id' });
    database.createObjectStore('pages', { keyPath: ['collection', 'number'] });
    database.createObjectStore('images', { keyPath: ['collection', 'image.id'] });
    database.createObjectStore('flags');
  },
];

const STORES = ['collections', 'pages', 'images', 'flags'];

/** Entries are stored in pages, because IndexedDB is slow by the record and quick by the byte. */
export const PAGE_SIZE = 256;

export interface Page {
  /** The page holds the ids from `number * PAGE_SIZE` on. */
  number: number;
  entries: Entry[];
}

/** One save: the header, and the pages and images that have changed. */
export interface Update {
  id: string;
  /** The revision that the changes were made to, or 0 for a new collection. */
  baseRevision: number;
  header: SnapshotHeader;
  pages: Page[];
  images: CollectionImage[];
}

export interface Summary {
  id: string;
  revision: number;
  title: string;
  type: CollectionType;
  count: number;
}

interface CollectionRecord {
  id: string;
  revision: number;
  header: SnapshotHeader;
}

/** The stored collection is not the one that an update was made to. Nothing has been written. */
export class ConflictError extends Error {}

export class Store {
  #database: Promise<IDBDatabase> | null = null;
  readonly #otherTabs = new BroadcastChannel(DATABASE);

  onChangeElsewhere(listener: () => void): void {
    this.#otherTabs.addEventListener('message', listener);
  }

  async list(): Promise<Summary[]> {
    const records = await this.#transact('readonly', (transaction) =>
      resultOf<CollectionRecord[]>(transaction.objectStore('collections').getAll()),
    );
    return records.map(({ id, revision, header: { title, type, order } }) => {
      const count = order.reduce((sum, [, length]) => sum + length, 0);
      return { id, revision, title, type, count };
    });
  }

  read(id: string): Promise<{ revision: number; snapshot: Snapshot }> {
    return this.#transact('readonly', async (transaction) => {
      const partsIn = (name: string) => transaction.objectStore(name).getAll(keysOf(id));
      const [record, pages, images] = await Promise.all([
        recordOf(transaction, id),
        resultOf<Page[]>(partsIn('pages')),
        resultOf<{ image: CollectionImage }[]>(partsIn('images')),
      ]);
      if (!record) throw new Error('It has been deleted.');
      const snapshot = {
        ...record.header,
        entries: pages.flatMap(({ entries }) => entries),
        images: images.map(({ image }) => image),
      };
      return { revision: record.revision, snapshot };
    });
  }

  /** Writes all of the update or none of it. The revision is then one above its base. */
  write(update: Update): Promise<void> {
    // Unless asked not to, a browser that is short of space may clear a site's storage.
    if (update.baseRevision === 0) void navigator.storage?.persist();
    return this.#transact('readwrite', async (transaction) => {
      const stored = await recordOf(transaction, update.id);
      if ((stored?.revision ?? 0) !== update.baseRevision) throw new ConflictError();
      put(transaction, update);
    });
  }

  /** Adds the opening collections once only, so that those the user deletes stay deleted. */
  seed(makeUpdates: () => Update[]): Promise<void> {
    return this.#transact('readwrite', async (transaction) => {
      const flags = transaction.objectStore('flags');
      if (await resultOf(flags.get('seeded'))) return;
      flags.put(true, 'seeded');
      for (const update of makeUpdates()) put(transaction, update);
    });
  }

  remove(id: string): Promise<void> {
    return this.#transact('readwrite', (transaction) => {
      transaction.objectStore('collections').delete(id);
      transaction.objectStore('pages').delete(keysOf(id));
      transaction.objectStore('images').delete(keysOf(id));
    });
  }

  /** Resolves once the transaction has been committed. If `work` throws, it is rolled back. */
  async #transact<R>(
    mode: IDBTransactionMode,
    work: (transaction: IDBTransaction) => R | Promise<R>,
  ): Promise<R> {
    const transaction = (await this.#connect()).transaction(STORES, mode);
    const committed = new Promise<boolean>((resolve) => {
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => resolve(false);
    });
    let result: R;
    try {
      result = await work(transaction);
    } catch (error) {
      if (!transaction.error) transaction.abort();
      throw error;
    }
    if (!(await committed)) throw transaction.error ?? new Error('The browser stopped the save.');
    if (mode === 'readwrite') this.#otherTabs.postMessage(null);
    return result;
  }

  async #connect(): Promise<IDBDatabase> {
    const forget = () => (this.#database = null);
    try {
      return await (this.#database ??= openDatabase(forget));
    } catch (error) {
      forget();
      if ((error as Error).name !== 'VersionError') throw error;
      throw new Error('A later release of this app has taken over the storage.', { cause: error });
    }
  }
}

async function openDatabase(closed: () => void): Promise<IDBDatabase> {
  const request = indexedDB.open(DATABASE, UPGRADES.length);
  request.onupgradeneeded = ({ oldVersion }) => {
    for (const upgrade of UPGRADES.slice(oldVersion)) upgrade(request.result, request.transaction!);
  };
  const database = await resultOf(request);
  database.onclose = closed;
  // An open connection would hold up a later release in another tab.
  database.onversionchange = () => {
    database.close();
    closed();
  };
  return database;
}

function put(transaction: IDBTransaction, update: Update): void {
  const { id, baseRevision, header, pages, images } = update;
  transaction.objectStore('collections').put({ id, revision: baseRevision + 1, header });
  for (const page of pages) transaction.objectStore('pages').put({ collection: id, ...page });
  for (const image of images) transaction.objectStore('images').put({ collection: id, image });
}

function recordOf(transaction: IDBTransaction, id: string) {
  return resultOf<CollectionRecord | undefined>(transaction.objectStore('collections').get(id));
}

/** Every key that starts with the id: an array sorts after all numbers and strings. */
function keysOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
