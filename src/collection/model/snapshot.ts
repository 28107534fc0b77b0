import { expectArray, refuse } from '../../core/expect.js';
import type { Entry } from './entry.js';
import type { CollectionImage } from './images.js';
import type { Parts } from './parts.js';

export const SNAPSHOT_VERSION = 1;

/** Consecutive ids: the first, and how many. */
type IdRun = [first: number, count: number];

/** A snapshot without its entries and images. It is small, so it can be saved on every change. */
export interface SnapshotHeader extends Parts {
  readonly version: typeof SNAPSHOT_VERSION;
  readonly nextId: number;
  /** The order of the entries, so that a store may give them back in any other. */
  readonly order: readonly IdRun[];
}

/** A whole collection as data that IndexedDB and `postMessage` accept. */
export interface Snapshot extends SnapshotHeader {
  readonly entries: readonly Entry[];
  readonly images: readonly CollectionImage[];
}

export function idRunsOf(entries: readonly Entry[]): IdRun[] {
  const runs: IdRun[] = [];
  for (const { id } of entries) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === id) last[1]++;
    else runs.push([id, 1]);
  }
  return runs;
}

/** Checks the snapshot's frame and puts its entries in order. Any that it does not list go last. */
export function orderedSnapshot(snapshot: Snapshot): Snapshot {
  if (typeof snapshot !== 'object' || !snapshot)
    refuse('snapshot', 'what toSnapshot() gave', snapshot);
  if (snapshot.version > SNAPSHOT_VERSION) {
    throw new RangeError(
      `The snapshot has version ${snapshot.version} and needs a later release; this one reads up to ${SNAPSHOT_VERSION}`,
    );
  }
  if (snapshot.version !== SNAPSHOT_VERSION) refuse('snapshot.version', '1', snapshot.version);
  expectArray('snapshot.fields', snapshot.fields);
  expectArray('snapshot.images', snapshot.images);
  const rest = new Map(
    expectArray('snapshot.entries', snapshot.entries).map((entry) => [entry?.id, entry]),
  );
  if (rest.size < snapshot.entries.length) throw new TypeError('snapshot.entries repeats an id');
  const entries: Entry[] = [];
  for (const [first, count] of expectArray('snapshot.order', snapshot.order)) {
    for (let id = first; id < first + count; id++) {
      const entry = rest.get(id);
      if (!entry) throw new RangeError(`snapshot.entries lacks the entry with the id ${id}`);
      entries.push(entry);
      rest.delete(id);
    }
  }
  return { ...snapshot, entries: entries.concat([...rest.values()]) };
}
