import { refuse } from '../../core/expect.js';
import type { Locale } from '../../core/locale.js';
import { compareKeys } from '../../core/sort/order.js';
import { TextQuery } from '../../core/text-match.js';
import { textOf } from '../../fields/field-type.js';
import { FieldSet } from '../../fields/headless.js';
import type { Field, FieldDefinition, FieldValue } from '../../fields/headless.js';
import type { Entry } from './entry.js';
import { checkedFilter, type Filter, filterTest } from './filter.js';

export interface Query {
  /** Words, each of which has to occur in the entry. Case and accents do not count. */
  text?: string;
  filter?: Filter | null;
}

export interface Group {
  /** The formatted value, or null for the entries that have none. */
  label: string | null;
  entries: Entry[];
}

/** A search for "true" or for this year should not find every entry. */
const UNSEARCHED_TYPES = ['image', 'checkbox'];
const UNSEARCHED_NAMES = ['id', 'cdate', 'mdate'];

/** Reads entries through one list of fields. Entries never change, so what it learns stays true. */
export class Lookup {
  readonly fields: FieldSet;
  readonly #locale: Locale;
  readonly #searched: Field[];
  readonly #searchTexts = new WeakMap<Entry, string>();

  constructor(definitions: readonly FieldDefinition[], locale: Locale) {
    this.fields = new FieldSet(definitions, locale);
    this.#locale = locale;
    this.#searched = this.fields.fields.filter(
      ({ name, definition }) =>
        !UNSEARCHED_NAMES.includes(name) && !UNSEARCHED_TYPES.includes(definition.type),
    );
  }

  /** A file may hold a circular template. Its field is blank, rather than an error on every row. */
  value(entry: Entry, name: string): FieldValue {
    return this.fields.templateProblem(name) ? null : this.fields.value(entry, name);
  }

  format(entry: Entry, name: string): string {
    return this.fields.templateProblem(name) ? '' : this.fields.format(entry, name);
  }

  matcher({ text = '', filter }: Query): (entry: Entry) => boolean {
    // Names are shown as "Austen, Jane", and stored without the comma.
    const query = TextQuery.parse(text.replace(/[,;](?=\s|$)/g, ''));
    const passes = filter && filterTest(checkedFilter(filter, 'filter'), this.fields);
    return (entry) =>
      (!query || query.matches([entry], (each) => this.#searchText(each))) &&
      (!passes || passes(entry));
  }

  groups(names: readonly string[], entries: readonly Entry[]): Group[] {
    const fields = names.map((name) => this.#field(name));
    const labellers = fields.map((field) => this.#labeller(field));
    const groups = new Map<string, Entry[]>();
    const blank: Entry[] = [];
    for (const entry of entries) {
      const labels = labellers.flatMap((labelsOf) => labelsOf(entry));
      if (labels.length === 0) blank.push(entry);
      for (const label of labels) {
        const members = groups.get(label);
        if (!members) groups.set(label, [entry]);
        else if (members.at(-1) !== entry) members.push(entry);
      }
    }
    const sorted = this.#sorted([...groups.keys()], fields.every(isNumeric));
    const listed = sorted.map((label): Group => ({ label, entries: groups.get(label)! }));
    return blank.length > 0 ? [...listed, { label: null, entries: blank }] : listed;
  }

  distinctValues(name: string, entries: readonly Entry[]): string[] {
    const field = this.#field(name);
    const texts = new Set<string>();
    for (const entry of entries) {
      for (const part of [this.value(entry, name)].flat()) texts.add(field.toText(part));
    }
    texts.delete('');
    return this.#sorted([...texts], false);
  }

  #field(name: string): Field {
    return this.fields.get(name) ?? refuse('name', "a field's name", name, RangeError);
  }

  /** Formatting is the cost of grouping, and values repeat, so each is formatted once. */
  #labeller(field: Field): (entry: Entry) => string[] {
    if (this.fields.templateProblem(field.name)) return () => [];
    const known = new Map<string, string[]>();
    return (entry) => {
      const value = this.fields.shownValue(entry, field.name);
      const key = JSON.stringify(value);
      if (!known.has(key)) known.set(key, field.groups(value));
      return known.get(key)!;
    };
  }

  #sorted(labels: string[], asNumbers: boolean): string[] {
    const locale = this.#locale;
    const keyOf = (label: string) => (asNumbers ? locale.parseNumber(label) : null) ?? label;
    return labels
      .map((label) => ({ label, key: keyOf(label) }))
      .sort((a, b) => compareKeys(a.key, b.key, locale.collate))
      .map(({ label }) => label);
  }

  #searchText(entry: Entry): string {
    let text = this.#searchTexts.get(entry);
    if (text === undefined) {
      text = this.#searched.map((field) => this.#wordsOf(entry, field)).join('\n');
      this.#searchTexts.set(entry, text);
    }
    return text;
  }

  #wordsOf(entry: Entry, field: Field): string {
    const value = this.value(entry, field.name);
    const text = textOf(value);
    // An ISBN is found with or without its hyphens.
    if (field.name === 'isbn' && text) return `${text.replaceAll('-', '')} ${text}`;
    return typeof value === 'number' && !Number.isInteger(value)
      ? `${text} ${field.format(value)}`
      : text;
  }
}

function isNumeric({ definition: { type, resultType } }: Field): boolean {
  return ['number', 'rating'].includes(resultType ?? type);
}
