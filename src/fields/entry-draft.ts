import { expectArray, refuse } from '../core/expect.js';
import type { FieldEntry, FieldValue } from './definition.js';
import { FieldDraft } from './field-draft.js';
import { FieldSet } from './field-set.js';
import { isBlank, isSameFieldValue, type Field } from './field.js';
import { layOut, type FormSection } from './form-layout.js';

export function expectEntries<Entries extends readonly FieldEntry[]>(entries: Entries): Entries {
  const isEntry = (entry: FieldEntry) => typeof entry?.values === 'object' && entry.values !== null;
  const bad = expectArray('entries', entries).findIndex((entry) => !isEntry(entry));
  return bad < 0 ? entries : refuse(`entries[${bad}].values`, 'an object', entries[bad]?.values);
}

const isSameEntry = (a: FieldEntry, b: FieldEntry) =>
  a === b || (a.id !== undefined && a.id === b.id);

/** The unsaved edits to one entry, to several at once, or with none to a new one. */
export class EntryDraft {
  #set = new FieldSet([]);
  #entries: readonly FieldEntry[] = [];
  #drafts = new Map<string, FieldDraft>();

  get entries(): readonly FieldEntry[] {
    return this.#entries;
  }

  /** Edits to fields that remain are kept. */
  setFields(set: FieldSet): void {
    this.#set = set;
    this.refresh();
  }

  /** Edits are kept if these are the same entries, by id or identity, and dropped if not. */
  setEntries(entries: readonly FieldEntry[]): void {
    const before = this.#entries;
    this.#entries = [...expectEntries(entries)];
    const areSame =
      before.length === entries.length &&
      before.every((entry, index) => isSameEntry(entry, entries[index]));
    if (areSame) this.refresh();
    else this.revert();
  }

  /** Reads the entries again. An edit that they now agree with is no longer one. */
  refresh(): void {
    const subjects = this.#subjects();
    const drafts = this.#set.fields.map((field) => {
      const old = this.#drafts.get(field.name);
      if (field.isDependent) return new FieldDraft(field);
      const [value, isMixed] = this.#shared(subjects, field);
      return old?.rebased(field, value, isMixed) ?? new FieldDraft(field, value, isMixed);
    });
    this.#drafts = new Map(drafts.map((draft) => [draft.field.name, draft]));
    this.derive();
  }

  /** Drops the edits to one field, or to all. */
  revert(name?: string): void {
    if (name === undefined) this.#drafts.clear();
    else this.#drafts.delete(name);
    this.refresh();
  }

  /** Computes the dependent fields from the edits so far. Call it after editing a draft. */
  derive(): void {
    const changes = this.changes();
    for (const field of this.#set.fields.filter(({ isDependent }) => isDependent)) {
      const problem = this.#set.templateProblem(field.name);
      const [value, isMixed] = problem ? [] : this.#shared(this.#subjects(), field, changes);
      const draft = new FieldDraft(field, value, isMixed);
      draft.customProblem = problem;
      this.#drafts.set(field.name, draft);
    }
  }

  draft(name: string): FieldDraft {
    return this.#drafts.get(name) ?? refuse('name', 'the name of a field', name, RangeError);
  }

  get isDirty(): boolean {
    return [...this.#drafts.values()].some((draft) => draft.isChanged);
  }

  /** The values to write to each entry, where null removes one. A new entry's include its defaults. */
  changes(): Record<string, FieldValue> {
    const isNew = this.#entries.length === 0;
    return Object.fromEntries(
      [...this.#drafts.values()]
        .filter(({ field }) => !field.isDependent)
        .filter(({ isChanged, value }) => (isNew ? !isBlank(value) : isChanged))
        .map(({ field, value }) => [field.name, isBlank(value) ? null : value]),
    );
  }

  /** The tabs for editing, or for reading the sections that have something to show. */
  sections(isReadOnly = false): FormSection[] {
    return layOut(this.#set, (field) => {
      const { value, isMixed, customProblem } = this.draft(field.name);
      return !isReadOnly || isMixed || !isBlank(value) || customProblem !== null;
    });
  }

  /**
   * Shows every problem, and returns the fields that stand in the way of saving, in form order. A
   * bad value that the user has not touched does not: saving leaves it as it is.
   */
  check(): Field[] {
    const fields = this.sections().flatMap(({ lines }) => lines.flat());
    for (const field of fields) this.draft(field.name).finish();
    return fields.filter((field) => this.blocksSaving(field));
  }

  blocksSaving({ name, isEditable }: Field): boolean {
    const { shownProblem, isChanged, value } = this.draft(name);
    return isEditable && shownProblem !== null && (isChanged || isBlank(value));
  }

  /** Writes the changes into the entries, and starts afresh. */
  write(entries = this.#entries, changes = this.changes()): void {
    for (const [name, value] of Object.entries(changes)) {
      for (const { values } of entries) {
        // Defining rather than assigning lets a field be named "__proto__".
        const property = { enumerable: true, writable: true, configurable: true };
        if (value === null) Reflect.deleteProperty(values, name);
        else Object.defineProperty(values, name, { ...property, value: structuredClone(value) });
      }
    }
    this.revert();
  }

  #subjects(): readonly FieldEntry[] {
    return this.#entries.length > 0 ? this.#entries : [{ values: this.#set.defaults() }];
  }

  /** The value that all the entries have, or else that they are mixed. */
  #shared(entries: readonly FieldEntry[], { name }: Field, changes?: FieldEntry['values']) {
    const valueOf = (entry: FieldEntry) =>
      this.#set.shownValue(
        changes ? { id: entry.id, values: { ...entry.values, ...changes } } : entry,
        name,
      );
    const first = valueOf(entries[0]);
    const isMixed = entries.some((entry) => !isSameFieldValue(valueOf(entry), first));
    return [isMixed ? null : first, isMixed] as const;
  }
}
