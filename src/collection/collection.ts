import { isSameValue } from '../core/same-value.js';
import type { Unsubscribe } from '../core/emitter.js';
import { expectArray, expectCount, expectOneOf, refuse } from '../core/expect.js';
import { Locale } from '../core/locale.js';
import { convertEntries } from '../fields/conversion.js';
import { dateText, fromLocal } from '../core/dates.js';
import { checkSpelling } from '../core/spelling.js';
import { storedValue } from '../fields/definition.js';
import type { FieldDefinition, FieldLoss, FieldValue, FieldValues } from '../fields/headless.js';
import { type Entry, type EntryInit, entryOf, withChanges } from './model/entry.js';
import { EntryList } from './model/entry-list.js';
import { checkFieldChange, widenedFor } from './model/field-rules.js';
import { ruleProblem, type SavedFilter } from './model/filter.js';
import { type Cause, type Difference, History } from './model/history.js';
import { type CollectionImage, imageIdsOf, ImageStore } from './model/images.js';
import { type Group, Lookup, type Query } from './model/lookup.js';
import { mergedEntries, mergedExtras } from './model/merge.js';
import { type Borrower, checkedParts, type Parts, withLoans } from './model/parts.js';
import { Announcer, COLLECTION_SIGNALS, type CollectionSignals } from './model/signals.js';
import { idRunsOf, orderedSnapshot, SNAPSHOT_VERSION } from './model/snapshot.js';
import type { Snapshot, SnapshotHeader } from './model/snapshot.js';
import { checkedSources, type Sources } from './model/sources.js';
import { COLLECTION_TYPES, type CollectionType, templates } from './templates/templates.js';

/** What is left out comes from the template of `type`, which is `custom` unless given. */
export interface CollectionInit extends Partial<Parts> {
  entries?: Iterable<EntryInit>;
  images?: Iterable<CollectionImage>;
  /** The language that groups are sorted in and numbers shown in. */
  locale?: string;
}

export interface EntryUpdate {
  id: number;
  /** Only the values that change. Null removes one. */
  values: Readonly<FieldValues>;
}

/**
 * Fields and entries, with undo. What it hands out is never changed afterwards: an edit makes new
 * arrays and entries, so they can go straight to a view's `items` or to storage.
 */
export class Collection implements Parts {
  readonly images = new ImageStore();
  readonly #history: History;
  readonly #signals = new Announcer();
  readonly #locale: Locale;
  readonly #lookups = new WeakMap<readonly FieldDefinition[], Lookup>();

  constructor(init: CollectionInit = {}) {
    if (typeof init !== 'object')
      refuse('The argument', 'an object such as { type: "book" }', init);
    const type = expectOneOf('type', init.type ?? 'custom', COLLECTION_TYPES);
    const { title = templates[type].title, fields = templates[type].fields, entries = [] } = init;
    const empty = { filters: [], borrowers: [], macros: {}, preamble: '' };
    const parts = { ...empty, ...checkedParts({ ...init, type, title, fields }) } as Parts;
    // The readers number their entries as they go, and what they make needs no second check.
    const list = entries instanceof EntryList ? entries : EntryList.checked(entries, parts.fields);
    const borrowers = withLoans(parts.borrowers, ({ entryId }) => Boolean(list.get(entryId)));
    this.#locale = new Locale(init.locale);
    this.#history = new History({ ...parts, borrowers }, list, (...step) =>
      this.#announce(...step),
    );
    for (const image of init.images ?? []) this.images.put(image);
  }

  /** Opens what `toSnapshot` gave, in this release or any earlier one. */
  static fromSnapshot(snapshot: Snapshot, { locale }: { locale?: string } = {}): Collection {
    const collection = new Collection({ ...orderedSnapshot(snapshot), locale });
    const { entries } = collection.#history;
    entries.nextId = Math.max(
      entries.nextId,
      expectCount('snapshot.nextId', snapshot.nextId, 0, 2 ** 32),
    );
    return collection;
  }

  get type(): CollectionType {
    return this.#history.parts.type;
  }

  get title(): string {
    return this.#history.parts.title;
  }

  get fields(): readonly FieldDefinition[] {
    return this.#history.parts.fields;
  }

  get entries(): readonly Entry[] {
    return this.#history.entries.all;
  }

  get filters(): readonly SavedFilter[] {
    return this.#history.parts.filters;
  }

  get borrowers(): readonly Borrower[] {
    return this.#history.parts.borrowers;
  }

  get macros(): Parts['macros'] {
    return this.#history.parts.macros;
  }

  get macroSources(): Sources | undefined {
    return this.#history.parts.macroSources;
  }

  get preamble(): string {
    return this.#history.parts.preamble;
  }

  on<Name extends keyof CollectionSignals>(
    name: Name,
    listener: (detail: CollectionSignals[Name]) => void,
  ): Unsubscribe {
    checkSpelling('signal', name, Object.keys(COLLECTION_SIGNALS));
    return this.#signals.on(name, listener);
  }

  // Reading

  field(name: string): FieldDefinition | null {
    return this.#lookup.fields.get(name)?.definition ?? null;
  }

  entry(id: number): Entry | null {
    return this.#history.entries.get(id) ?? null;
  }

  /** The stored value, or the computed one of a dependent field. Null if it is blank. */
  value(entry: Entry, name: string): FieldValue {
    return this.#lookup.value(entry, name);
  }

  /** The value as it is shown, such as "Austen, Jane". */
  format(entry: Entry, name: string): string {
    return this.#lookup.format(entry, name);
  }

  /** The formatted title; in a collection that has no such field, the first one stands in. */
  titleOf(entry: Entry): string {
    const field = this.field('title') ?? this.fields.find(({ name }) => name !== 'id');
    return field ? this.format(entry, field.name) : '';
  }

  search(query: string | Query): Entry[] {
    return this.entries.filter(this.matcher(query));
  }

  /** A test for entries, which suits a view's filter. Make a new one when the fields change. */
  matcher(query: string | Query): (entry: Entry) => boolean {
    return this.#lookup.matcher(typeof query === 'string' ? { text: query } : query);
  }

  /** Sorted groups. An entry with several values, or in several fields, is under each of them. */
  groupBy(names: string | readonly string[], entries = this.entries): Group[] {
    return this.#lookup.groups([names].flat(), entries);
  }

  /** Every value that a field has, once and sorted: what completion offers. */
  distinctValues(name: string): string[] {
    return this.#lookup.distinctValues(name, this.entries);
  }

  /** The images that some entry refers to. */
  usedImages(): CollectionImage[] {
    return this.#imagesOf(this.entries);
  }

  // Entries

  addEntry(values: Readonly<FieldValues> = {}): Entry {
    return this.addEntries([values])[0];
  }

  /** Appends entries, which start from the fields' defaults and get new ids. */
  addEntries(list: readonly Readonly<FieldValues>[]): Entry[] {
    return this.addCopies(expectArray('entries', list).map((values) => ({ values })));
  }

  /** Like `addEntries`, for whole entries: the values keep their sources. */
  addCopies(entries: readonly EntryInit[]): Entry[] {
    const start = { ...this.#lookup.fields.defaults(), ...this.#today('cdate', 'mdate') };
    const drafts = expectArray('entries', entries).map((entry, index) => ({
      values: entry?.values,
      sources: entry?.sources && checkedSources(entry.sources, `entries[${index}].sources`),
    }));
    return this.#append(drafts, start);
  }

  updateEntry(id: number, values: Readonly<FieldValues>): Entry {
    this.updateEntries([{ id, values }]);
    return this.entry(id)!;
  }

  updateEntries(updates: readonly EntryUpdate[]): void {
    const stamp = this.#today('mdate');
    const changed = new Map<number, Entry>();
    for (const { id, values } of expectArray('updates', updates)) {
      const old = changed.get(id) ?? this.#expectEntry(id);
      const edited = withChanges({ ...old.values, ...stamp }, values, this.#lookup.fields);
      const entry = entryOf(id, edited, old.sources);
      const differs = (name: string) =>
        !isSameValue(storedValue(old, name), storedValue(entry, name));
      if (Object.keys(values).some(differs)) changed.set(id, entry);
    }
    this.#history.apply('update-entries', { replace: [...changed.values()] });
  }

  /** Removes entries, and their loans with them. */
  removeEntries(ids: readonly number[]): void {
    const removed = new Set(expectArray('ids', ids).map((id) => this.#expectEntry(id).id));
    this.transact('remove-entries', () => {
      this.#history.apply('remove-entries', { remove: [...removed] });
      this.set({ borrowers: this.borrowers });
    });
  }

  /**
   * Adds another collection's entries under new ids, with the fields, choices, images, macros,
   * filters and loans that they need. This is how an import joins the open collection.
   */
  append(other: Collection): Entry[] {
    const { fields, drafts, macros } = mergedEntries(this, other);
    const oldIds = other.entries.map(({ id }) => id);
    return this.transact('append', () => {
      this.#setParts('append', { fields, ...macros });
      const added = this.#append(drafts, this.#today('cdate', 'mdate'));
      const newIds = new Map(oldIds.map((id, index) => [id, added[index].id]));
      this.#setParts('append', {
        ...mergedExtras(this, other, newIds),
        fields: widenedFor(fields, added),
      });
      return added;
    });
  }

  // Fields

  /** Replaces the fields and converts the values. Returns what was lost, which undo brings back. */
  setFields(fields: readonly FieldDefinition[]): FieldLoss[] {
    const after = checkedParts({ fields }).fields!;
    checkFieldChange(this.fields, after);
    const { updates, losses } = convertEntries(this.fields, after, this.entries, this.#locale.tag);
    const replace = updates.map(({ entry, values }) => {
      const kept = Object.entries({ ...entry.values, ...values }).filter(
        ([, value]) => value !== null,
      );
      return entryOf(entry.id, Object.fromEntries(kept), entry.sources);
    });
    this.transact('set-fields', () => {
      this.#setParts('set-fields', { fields: after });
      this.#history.apply('set-fields', { replace });
    });
    return losses;
  }

  addField(field: FieldDefinition): void {
    this.setFields([...this.fields, field]);
  }

  removeField(name: string): FieldLoss[] {
    if (!this.field(name)) refuse('name', "a field's name", name, RangeError);
    return this.setFields(this.fields.filter((field) => field.name !== name));
  }

  // Everything else

  /** Adds a filter, or replaces the one of the same name. */
  saveFilter(filter: SavedFilter): void {
    const [saved] = checkedParts({ filters: [filter] }).filters!;
    for (const rule of saved.rules) {
      const problem = rule.pattern && ruleProblem(rule);
      if (problem) throw new RangeError(`In the filter "${saved.name}", ${problem}`);
    }
    const at = this.filters.findIndex(({ name }) => name === saved.name);
    const filters = at < 0 ? [...this.filters, saved] : this.filters.with(at, saved);
    this.#setParts('save-filter', { filters });
  }

  removeFilter(name: string): void {
    this.#setParts('remove-filter', { filters: this.filters.filter((each) => each.name !== name) });
  }

  /** Replaces the parts that are given. A loan of an entry that is not there is dropped. */
  set(parts: Partial<Omit<Parts, 'fields'>>): void {
    if ('fields' in parts) throw new TypeError('Fields are changed with setFields()');
    const { borrowers = this.borrowers } = checkedParts(parts);
    const kept = withLoans(borrowers, ({ entryId }) => Boolean(this.entry(entryId)));
    this.#setParts('set', { ...parts, borrowers: kept });
  }

  // Undo

  /** Makes one step, with one round of signals, of all that `change` does before it returns. */
  transact<R>(label: string, change: () => R): R {
    return this.#history.transact(label, change);
  }

  /** The label of the step that `undo` would take back, or null if there is none. */
  get undoLabel(): string | null {
    return this.#history.undoLabel;
  }

  get redoLabel(): string | null {
    return this.#history.redoLabel;
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    return this.#history.undo();
  }

  redo(): boolean {
    return this.#history.redo();
  }

  clearHistory(): void {
    this.#history.clear();
  }

  // Storage

  toSnapshot(): Snapshot {
    return { ...this.snapshotHeader(), entries: this.entries, images: this.usedImages() };
  }

  snapshotHeader(): SnapshotHeader {
    const { parts, entries } = this.#history;
    return {
      version: SNAPSHOT_VERSION,
      ...parts,
      nextId: entries.nextId,
      order: idRunsOf(entries.all),
    };
  }

  get #lookup(): Lookup {
    const { fields } = this;
    if (!this.#lookups.has(fields)) this.#lookups.set(fields, new Lookup(fields, this.#locale));
    return this.#lookups.get(fields)!;
  }

  #expectEntry(id: number): Entry {
    return this.entry(id) ?? refuse('id', "an entry's id", id, RangeError);
  }

  /** Today's date for each of the named fields that this collection has. */
  #today(...names: string[]): FieldValues {
    const dates = names.filter((name) => this.field(name)?.type === 'date');
    return Object.fromEntries(dates.map((name) => [name, dateText(fromLocal(new Date()))]));
  }

  #append(drafts: readonly EntryInit[], start: FieldValues): Entry[] {
    const { length, nextId } = this.#history.entries;
    const { fields } = this.#lookup;
    const added = drafts.map(({ values, sources }, index) =>
      entryOf(nextId + index, withChanges(start, values, fields), sources),
    );
    this.#history.apply('add-entries', {
      insert: added.map((entry, index) => [length + index, entry]),
    });
    return added;
  }

  #setParts(label: string, given: Partial<Parts>): void {
    const changed = Object.entries(checkedParts(given)).filter(
      ([name, value]) => !isSameValue(value, this[name as keyof Parts]),
    );
    this.#history.apply(label, { parts: Object.fromEntries(changed) });
  }

  #imagesOf(entries: readonly Entry[], previous: readonly Entry[] = []): CollectionImage[] {
    const fields = this.fields.filter(({ type }) => type === 'image');
    const ids = new Set(entries.flatMap((entry) => imageIdsOf(entry, fields)));
    for (const entry of previous) for (const id of imageIdsOf(entry, fields)) ids.delete(id);
    return [...ids].flatMap((id) => this.images.get(id) ?? []);
  }

  #announce(difference: Difference, cause: Cause): void {
    const { added, updated, previous, parts } = difference;
    const images = parts.includes('fields')
      ? this.usedImages()
      : this.#imagesOf([...added, ...updated], previous);
    this.#signals.announce({ ...difference, cause, images }, this.#history.parts);
  }
}
