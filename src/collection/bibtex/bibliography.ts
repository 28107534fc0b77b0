import type { Work } from '../../core/job.js';
import { fold } from '../../core/text-match.js';
import { textOf } from '../../fields/field-type.js';
import { formatName } from '../../fields/formatting.js';
import { Field, type FieldDefinition, type FieldValue } from '../../fields/headless.js';
import type { Collection } from '../collection.js';
import type { Entry } from '../model/entry.js';
import { bibliographyFields, impliedValue } from './convert.js';
import { expander, type Macros, type Segment, segmentsOf } from './macros.js';
import { KEY, mappedFields, TYPE } from './mapping.js';

const HTML_BREAK = /<\/?(br|p|div|li|[uo]l)\b[^<>]*>/gi;
const HTML_MARKUP = /<\/?(a|b|i|u|em|strong|span|su[bp])(\s[^<>]*)?>/gi;

/** A collection as BibTeX sees it: entries with a type, a key, and values by BibTeX name. */
export class Bibliography {
  readonly fields: Map<string, FieldDefinition>;
  readonly expand: (segments: Segment[]) => Segment[];
  readonly #collection: Collection;
  readonly #macros: Macros;

  readonly #kit = new Map<string, Field>();

  /** Books are seen as `toBibliography` would make them. */
  constructor(collection: Collection) {
    const { type, fields, macros } = collection;
    this.#collection = collection;
    this.#macros = macros;
    this.fields = mappedFields(type === 'book' ? bibliographyFields(fields) : fields);
    if (this.fields.size === 0) {
      throw new TypeError(
        'BibTeX needs a bibliography, a book collection, or fields that have a "bibtex" property',
      );
    }
    for (const [name, field] of this.fields) this.#kit.set(name, new Field(field));
    let expand: Bibliography['expand'] | undefined;
    this.expand = (segments) => (expand ??= expander(macros))(segments);
  }

  /** Each of a field's values, cut into text and macros. */
  valuesOf(entry: Entry, bibtexName: string): Segment[][] {
    return this.#textsOf(entry, bibtexName).map((text) =>
      segmentsOf(text, this.#macros, bibtexName === 'month'),
    );
  }

  /** Each of a field's values as a reader would see it. */
  plainValuesOf(entry: Entry, bibtexName: string): string[] {
    return this.valuesOf(entry, bibtexName).map((segments) =>
      this.expand(segments)
        .map(({ text }) => text)
        .join(''),
    );
  }

  typeOf(entry: Entry): string {
    const type = this.#textsOf(entry, TYPE)
      .join('')
      .toLowerCase()
      .replace(/[^a-z\d-]/g, '');
    return /^(?!comment|string|preamble)[a-z]/.test(type) ? type : 'misc';
  }

  crossReferenceOf(entry: Entry): string | undefined {
    return this.#textsOf(entry, 'crossref')[0];
  }

  /** A key for each entry, by id. They differ even if case is ignored, as BibTeX ignores it. */
  *keys(): Work<Map<number, string>> {
    const { entries } = this.#collection;
    const keys = new Map<number, string>();
    const taken = new Set<string>();
    const claim = (entry: Entry, key: string) => {
      if (!key || taken.has(key.toLowerCase())) return;
      taken.add(key.toLowerCase());
      keys.set(entry.id, key);
    };
    // Documents cite the keys that the user gave, so none of those may go to another entry.
    for (const entry of entries) yield claim(entry, this.#givenKey(entry));
    const repeats = new Map<string, number>();
    for (const entry of entries) {
      if (keys.has(entry.id)) continue;
      const stem = this.#givenKey(entry) || this.#madeKey(entry);
      let count = repeats.get(stem) ?? 0;
      while (!keys.has(entry.id)) claim(entry, stem + letters(count++));
      repeats.set(stem, count);
      yield;
    }
    return keys;
  }

  #givenKey(entry: Entry): string {
    return this.#textsOf(entry, KEY)
      .join('')
      .replace(/[\s"#%(),={}@\\]/g, '');
  }

  /** Surname, a hyphen, the title's initials and the year: `austen-pap1813`. */
  #madeKey(entry: Entry): string {
    const first = (name: string) => this.plainValuesOf(entry, name)[0] ?? '';
    const bare = (text: string) => fold(text).replace(/[^a-z\d]/g, '');
    const surname = bare(formatName(first('author') || first('editor')).split(',')[0]);
    const initials = first('title')
      .split(/\s+/)
      .map((word) => bare(word).charAt(0));
    return (
      [surname, initials.join('') + bare(first('year'))].filter(Boolean).join('-') ||
      `entry${entry.id}`
    );
  }

  #textsOf(entry: Entry, bibtexName: string): string[] {
    const field = this.#kit.get(bibtexName);
    if (!field) return [];
    const value = this.#collection.field(field.name)
      ? this.#collection.value(entry, field.name)
      : impliedValue(entry.values, field.name);
    if (value === null) return [];
    const parts = field.isMultiple && Array.isArray(value) ? value : [value];
    return parts.map((part) => plainText(field, part)).filter(Boolean);
  }
}

function plainText(field: Field, value: FieldValue): string {
  const { type } = field.definition;
  const text = type === 'table' ? textOf(value) : field.toText(value);
  return (
    type === 'paragraph' ? text.replace(HTML_BREAK, ' ').replace(HTML_MARKUP, '') : text
  ).trim();
}

/** Nothing for 0, then a to z, aa, ab… */
function letters(count: number): string {
  if (count === 0) return '';
  return letters(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26));
}
