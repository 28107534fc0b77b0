import { type FieldDefinition, FieldSet } from '../../fields/headless.js';
import { bibliographyFields, bibliographyValues } from '../bibtex/convert.js';
import { checkLimit } from '../io/limits.js';
import { quoted, ReadError } from '../io/read-error.js';
import type { Contents, Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';
import { type EntryInit, entryIdFrom } from '../model/entry.js';
import { EntryList } from '../model/entry-list.js';
import { freeFieldName, isFieldName, widenedFor } from '../model/field-rules.js';
import type { SavedFilter } from '../model/filter.js';
import type { CollectionImage } from '../model/images.js';
import { type Borrower, isMacroName, withLoans } from '../model/parts.js';
import { COLLECTION_TYPES, type CollectionType, templates } from '../templates/templates.js';
import type { XmlElement, XmlHandler } from '../xml/xml-reader.js';
import { COLLECTION_CODES, LATEST_SYNTAX } from './codes.js';
import { decodeField, isKnownTypeCode } from './field-codec.js';
import { isOldBibliography, upgradeFields, upgradeMarkup, upgradeTracks } from './old-syntax.js';
import { EntryReader } from './read-entry.js';
import { childrenNamed, readBorrower, readFilter, readImage } from './read-extras.js';

const CONTAINERS = [
  'collection',
  'fields',
  'attributes',
  'images',
  'macros',
  'borrowers',
  'filters',
];

/** Builds a collection's contents from a Tellico document, one finished element at a time. */
export class DocumentReader implements XmlHandler {
  readonly images = new Map<string, CollectionImage>();
  readonly #reading: Reading;
  /** The names of the open elements, from the root down. */
  readonly #path: string[] = [];
  #version = 0;
  #collection: { type: CollectionType; title?: string; entryName: string } | null = null;
  readonly #fields = new Map<string, FieldDefinition>();
  readonly #renamed = new Map<string, string>();
  #entryReader: EntryReader | null = null;
  readonly #drafts: EntryInit[] = [];
  readonly #macros = new Map<string, string>();
  readonly #borrowers: Borrower[] = [];
  readonly #filters: SavedFilter[] = [];
  #preamble = '';

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  open(element: XmlElement, depth: number): void {
    this.#path[depth] = element.name;
    if (depth === 0) this.#version = versionOf(element);
    else if (depth === 1 && element.name === 'collection') this.#openCollection(element);
  }

  close(element: XmlElement, depth: number): boolean {
    const { warnings } = this.#reading;
    const isInCollection = this.#path[1] === 'collection';
    if (depth > (isInCollection ? 3 : 2)) return false;
    if (isInCollection && depth >= 2 && this.#path[2] === this.#collection!.entryName) {
      if (depth === 2) this.#addEntry(element);
      return depth === 2;
    }
    switch (this.#path.slice(1, depth + 1).join('/')) {
      case 'collection/fields/field':
      case 'collection/attributes/attribute':
        this.#addField(element);
        break;
      case 'collection/images/image': {
        const image = readImage(element, warnings);
        this.images.set(image.id, image);
        break;
      }
      case 'collection/macros/macro':
        this.#addMacro(element);
        break;
      case 'collection/bibtex-preamble':
        this.#preamble = element.text;
        break;
      case 'borrowers/borrower':
        this.#borrowers.push(readBorrower(element));
        break;
      case 'filters/filter':
        this.#filters.push(readFilter(element, warnings));
        break;
      default:
        if (depth > 0 && !CONTAINERS.includes(element.name)) {
          warnings.add(`the unknown element <${element.name}> was left out`, element);
        }
    }
    return true;
  }

  *contents(): Steps<Contents> {
    if (!this.#collection) throw new ReadError('the document has no <collection> element');
    const { warnings } = this.#reading;
    let { type } = this.#collection;
    let [fields, drafts] = [this.#completeFields(), this.#drafts];
    if (isOldBibliography(type, fields, this.#version)) {
      [type, fields] = ['bibliography', bibliographyFields(fields)];
      drafts = drafts.map(({ id, values }) => ({ id, values: bibliographyValues(values, fields) }));
    }
    const entries = yield* EntryList.numbering(drafts);
    const widened: FieldDefinition[] = [];
    for (const field of fields) {
      widened.push(...widenedFor([field], entries));
      if (widened.at(-1) !== field) {
        warnings.add(
          `the field ${quoted(field.title)} was extended to hold values that it did not allow`,
        );
      }
      yield;
    }
    const set = new FieldSet(widened);
    for (const { name } of widened) {
      const problem = set.templateProblem(name);
      if (problem) warnings.add(problem);
    }
    const borrowers = withLoans(this.#borrowers, ({ entryId }) => {
      if (!entries.get(entryId))
        warnings.add('a loan of an entry that is not in the file was left out');
      return Boolean(entries.get(entryId));
    });
    return {
      type,
      title: this.#collection.title,
      fields: widened,
      entries,
      images: this.images.values(),
      borrowers,
      filters: this.#filters,
      macros: Object.fromEntries(this.#macros),
      preamble: this.#preamble,
    };
  }

  #openCollection({ attributes: { type: code, unit, title }, line }: XmlElement): void {
    if (this.#collection) throw new ReadError('a second <collection>; a file holds one', { line });
    const isOld = this.#version <= 3;
    const type = COLLECTION_TYPES.find((name) => {
      const [knownCode, knownUnit] = COLLECTION_CODES[name];
      return isOld || code === undefined ? knownUnit === unit : knownCode === Number(code);
    });
    if (!type) {
      const warning = `the collection type ${quoted(code ?? unit ?? '')} is unknown, and was read as custom`;
      this.#reading.warnings.add(warning, { line });
    }
    this.#collection = { type: type ?? 'custom', title, entryName: (isOld && unit) || 'entry' };
  }

  #addField(element: XmlElement): void {
    const { attributes, line } = element;
    const { limits, warnings } = this.#reading;
    if (this.#entryReader) throw new ReadError('fields have to come before the entries', { line });
    if (attributes.name === '_default') {
      for (const field of this.#defaults) this.#fields.set(field.name, field);
      return;
    }
    const props = childrenNamed(element, 'prop').map(
      (prop) => [prop.attributes.name ?? '', prop.text] as const,
    );
    const markup = { attributes, props: new Map(props) };
    upgradeMarkup(markup, this.#version);
    const field = decodeField(markup);
    if (!isKnownTypeCode(Number(attributes.type ?? 1))) {
      warnings.add(`the field ${quoted(field.title)} has an unknown type, and was read as text`, {
        line,
      });
    }
    if (!isFieldName(field.name)) {
      const name = freeFieldName(field.name || field.title, [...this.#fields.keys()]);
      warnings.add(`the field name ${quoted(field.name)} is not valid, and became "${name}"`, {
        line,
      });
      // The XML reader gives element names without what looks like a prefix.
      this.#renamed.set(field.name.slice(field.name.indexOf(':') + 1), name);
      field.name = name;
    }
    this.#fields.set(field.name, field);
    checkLimit(limits, 'fields', this.#fields.size, { line });
  }

  get #defaults(): readonly FieldDefinition[] {
    return templates[this.#collection!.type].fields;
  }

  #completeFields(): FieldDefinition[] {
    const fields = this.#fields.size > 0 ? [...this.#fields.values()] : [...this.#defaults];
    return upgradeFields(fields, this.#collection!.type, this.#version);
  }

  #addEntry(element: XmlElement): void {
    checkLimit(this.#reading.limits, 'entries', this.#drafts.length + 1, { line: element.line });
    this.#entryReader ??= new EntryReader(
      new FieldSet(this.#completeFields()),
      this.#renamed,
      this.#version,
      this.#reading,
    );
    const values = this.#entryReader.read(element);
    if (this.#version <= 8 && this.#collection!.type === 'music') upgradeTracks(values);
    this.#drafts.push({ id: entryIdFrom(element.attributes.id), values });
  }

  #addMacro({ attributes: { name = '' }, text, line }: XmlElement): void {
    if (isMacroName(name)) this.#macros.set(name, text);
    else
      this.#reading.warnings.add(`the macro name ${quoted(name)} is not valid, and was left out`, {
        line,
      });
  }
}

function versionOf({ name, attributes, line }: XmlElement): number {
  if (name !== 'tellico' && name !== 'bookcase') {
    throw new ReadError(`this is not a Tellico file: its root element is <${name}>`, { line });
  }
  const stated = attributes.syntaxVersion ?? attributes.version ?? '';
  if (!/^[1-9]\d*$/.test(stated)) {
    throw new ReadError(`<${name}> has no valid syntaxVersion`, { line });
  }
  if (Number(stated) > LATEST_SYNTAX) {
    throw new ReadError(
      `syntax version ${stated} is newer than ${LATEST_SYNTAX}, the latest known`,
      { line },
    );
  }
  return Number(stated);
}
