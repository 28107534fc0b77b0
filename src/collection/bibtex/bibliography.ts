import type { Work } from '../../core/job.js';
import { fold } from '../../core/text-match.js';
import { textOf } from '../../fields/field-type.js';
import { formatName } from '../../fields/formatting.js';
import { Field, type FieldDefinition, type FieldValue } from '../../fields/headless.js';
import type { Collection } from '../collection.js';
import type { Entry } from '../model/entry.js';
import { isUnedited, sourceIn } from '../model/sources.js';
import { Codec, MACRO_FIELD } from './codec.js';
import { bibliographyFields, impliedValue } from './convert.js';
import { expander, type Pieces, textOrName } from './macros.js';
import { KEY, mappedFields, TYPE, writableKey } from './mapping.js';

type Expand = ReturnType<typeof expander>;

/** A collection as BibTeX sees it: entries with a type, a key, and values by BibTeX name. */
export class Bibliography {
  readonly fields: Map<string, FieldDefinition>;
  readonly #collection: Collection;
  readonly #kit = new Map<string, { field: Field; codec: Codec }>();
  readonly #macroCodec: Codec;
  #expandLatex: Expand | undefined;
  #expandPlain: Expand | undefined;

  /** Books are seen as `toBibliography` would make them. */
  constructor(collection: Collection) {
    const { type, fields, macros } = collection;
    this.#collection = collection;
    this.#macroCodec = new Codec(MACRO_FIELD, macros);
    this.fields = mappedFields(type === 'book' ? bibliographyFields(fields) : fields);
    if (this.fields.size === 0) {
      throw new TypeError(
        'BibTeX needs a bibliography, a book collection, or fields that have a "bibtex" property',
      );
    }
    for (const [name, field] of this.fields)
      this.#kit.set(name, { field: new Field(field), codec: new Codec(field, macros) });
  }

  /** The LaTeX of each macro that has a text here, rather than in another file. */
  *definitions(): Generator<[name: string, latex: Pieces]> {
    const { macros, macroSources } = this.#collection;
    for (const [name, text] of Object.entries(macros)) {
      const latex = this.#macroCodec.write([text], sourceIn(macroSources, name));
      if (latex) yield [name, latex];
    }
  }

  expand(latex: Pieces): Pieces {
    return (this.#expandLatex ??= expander(this.definitions()))(latex);
  }

  /** Null if the entry does not have the field. */
  latexOf(entry: Entry, bibtexName: string): Pieces | null {
    const { field, codec } = this.#kit.get(bibtexName)!;
    const source = sourceIn(entry.sources, field.name);
    const texts = this.#textsOf(entry, bibtexName);
    if (texts.length === 0 && !source) return null;
    const isAsRead = typeof source === 'object' && isUnedited(source, this.#valueOf(entry, field));
    return codec.write(isAsRead ? source.texts : texts, source);
  }

  /** Each of a field's values as a reader would see it. */
  plainValuesOf(entry: Entry, bibtexName: string): string[] {
    const kit = this.#kit.get(bibtexName);
    if (!kit) return [];
    const { field, codec } = kit;
    if (sourceIn(entry.sources, field.name))
      return codec.read(this.expand(this.latexOf(entry, bibtexName) ?? []));
    const expand = (this.#expandPlain ??= expander(
      Object.entries(this.#collection.macros)
        .filter(([, text]) => text)
        .map(([name, text]) => [name, this.#macroCodec.plainPieces(text)]),
    ));
    return this.#textsOf(entry, bibtexName).map((text) =>
      expand(codec.plainPieces(text)).map(textOrName).join(''),
    );
  }

  typeOf(entry: Entry): string {
    const type = this.#textsOf(entry, TYPE)
      .join('')
      .toLowerCase()
      .replace(/[^\w:-]/g, '');
    return /^(?!(comment|string|preamble)$)[a-z]/.test(type) ? type : 'misc';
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
    return writableKey(this.#textsOf(entry, KEY).join(''));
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

  #valueOf(entry: Entry, { name }: Field): FieldValue {
    return this.#collection.field(name)
      ? this.#collection.value(entry, name)
      : impliedValue(entry.values, name);
  }

  #textsOf(entry: Entry, bibtexName: string): string[] {
    const field = this.#kit.get(bibtexName)?.field;
    const value = field ? this.#valueOf(entry, field) : null;
    if (!field || value === null) return [];
    const parts = field.isMultiple && Array.isArray(value) ? value : [value];
    const isTable = field.definition.type === 'table';
    return parts.flatMap((part) => (isTable ? textOf(part) : field.toText(part)).trim() || []);
  }
}

/** Nothing for 0, then a to z, aa, ab… */
function letters(count: number): string {
  if (count === 0) return '';
  return letters(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26));
}
