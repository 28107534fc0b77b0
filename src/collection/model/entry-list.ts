import { refuse } from '../../core/expect.js';
import { inStrides, runToEnd, type Work } from '../../core/job.js';
import { type FieldDefinition, FieldSet } from '../../fields/headless.js';
import { type Entry, type EntryInit, isEntryId, withChanges } from './entry.js';
import { checkedSources, sourcesFor } from './sources.js';

/** An entry and the index that it has, or had, in the list. */
export type Placed = readonly [index: number, entry: Entry];

/** Entries in order and by id. Appending and replacing are O(1) an entry; the rest is O(n). */
export class EntryList {
  /** Never goes down, so an id is not given twice. */
  nextId = 1;
  #entries: Entry[] = [];
  readonly #indexById = new Map<number, number>();
  #published: readonly Entry[] | null = null;

  /** Drafts keep their ids. A missing or repeated one gets the next that is free. */
  static *numbering(drafts: readonly EntryInit[]): Work<EntryList> {
    const list = new EntryList();
    list.nextId = drafts.reduce((most, { id = 0 }) => Math.max(most, id), 0) + 1;
    yield* inStrides(drafts.length, (start, end) => {
      for (const { id, values, sources } of drafts.slice(start, end)) {
        const free = id === undefined || list.get(id) ? list.nextId : id;
        list.#append(sources ? { id: free, values, sources } : { id: free, values });
      }
    });
    return list;
  }

  /** Like `numbering`, for drafts that come from outside the library. */
  static checked(drafts: Iterable<EntryInit>, fields: readonly FieldDefinition[]): EntryList {
    const set = new FieldSet(fields);
    const copies = Array.from(drafts, (draft, index) => {
      const { id, values, sources } = draft ?? {};
      if (id !== undefined && !isEntryId(id)) refuse(`entries[${index}].id`, 'a whole number', id);
      const checked = withChanges({}, values, set);
      const copy = sources && checkedSources(sources, `entries[${index}].sources`);
      return { id, values: checked, sources: sourcesFor(checked, copy) };
    });
    return runToEnd(EntryList.numbering(copies));
  }

  get length(): number {
    return this.#entries.length;
  }

  /** The same array until something changes, and then a new one. */
  get all(): readonly Entry[] {
    return (this.#published ??= this.#entries.slice());
  }

  [Symbol.iterator](): Iterator<Entry> {
    return this.#entries.values();
  }

  get(id: number): Entry | undefined {
    const index = this.#indexById.get(id);
    return index === undefined ? undefined : this.#entries[index];
  }

  /** Returns the entry that was there. */
  replace(entry: Entry): Entry {
    const index = this.#indexById.get(entry.id)!;
    const old = this.#entries[index];
    this.#entries[index] = entry;
    this.#published = null;
    return old;
  }

  /** The indexes ascend, and are those that the entries have afterwards. */
  insert(placed: readonly Placed[]): void {
    if (placed.length === 0) return;
    const tail = this.#entries.splice(placed[0][0]).values();
    for (const [index, entry] of placed) {
      while (this.length < index) this.#append(tail.next().value!);
      this.#append(entry);
    }
    for (const entry of tail) this.#append(entry);
  }

  /** Returns what `insert` needs to put them back. */
  remove(ids: readonly number[]): Placed[] {
    const placed = ids
      .map((id): Placed => [this.#indexById.get(id)!, this.get(id)!])
      .sort(([a], [b]) => a - b);
    if (placed.length === 0) return placed;
    for (const id of ids) this.#indexById.delete(id);
    for (const entry of this.#entries.splice(placed[0][0])) {
      if (this.#indexById.has(entry.id)) this.#append(entry);
    }
    this.#published = null;
    return placed;
  }

  #append(entry: Entry): void {
    this.#indexById.set(entry.id, this.#entries.length);
    this.#entries.push(entry);
    this.nextId = Math.max(this.nextId, entry.id + 1);
    this.#published = null;
  }
}
