// Turns a collection, or what has changed in it, into what the store writes.
import type { Collection, Entry } from 'coll-widgets/collection';
import { PAGE_SIZE, type Page, type Update } from './store.js';

/** Starts with the time, so that the store lists collections in the order they were made. */
export function newCollectionId(): string {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  return `${Date.now().toString(36)}-${random.toString(36)}`;
}

export function pageNumberOf({ id }: Entry): number {
  return Math.floor(id / PAGE_SIZE);
}

export function pagesOf(collection: Collection, numbers: Iterable<number>): Page[] {
  return Array.from(numbers, (number) => {
    const ids = Array.from({ length: PAGE_SIZE }, (_, offset) => number * PAGE_SIZE + offset);
    return { number, entries: ids.flatMap((id) => collection.entry(id) ?? []) };
  });
}

/** The update that stores a whole collection for the first time. */
export function firstUpdate(collection: Collection, id = newCollectionId()): Update {
  return {
    id,
    baseRevision: 0,
    header: collection.snapshotHeader(),
    pages: pagesOf(collection, new Set(collection.entries.map(pageNumberOf))),
    images: collection.usedImages(),
  };
}
