import { type FieldDefinition, FieldSet } from '../../fields/headless.js';
import { bibliographyFields, bibliographyValues } from '../bibtex/convert.js';
import { checkLimit } from '../io/limits.js';
import { quoted, ReadError } from '../io/read-error.js';
import type { Contents, Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';
import { type EntryInit, entryIdFrom } from '../model/entry.js';
import { EntryList } from '../model/entry-list.js';
import { widenedFor } from '../model/field-rules.js';
import type { CollectionImage } from '../model/images.js';
import { type Borrower, isMacroName, withLoans } from '../model/parts.js';
import { COLLECTION_TYPES, type CollectionType, templates } from '../templates/templates.js';
import { TagAliases } from '../xml/tag-aliases.js';
import type { XmlElement, XmlHandler } from '../xml/xml-reader.js';
import { COLLECTION_CODES, LATEST_SYNTAX } from './codes.js';
import { FieldList } from './field-list.js';
import { isOldBibliography, upgradeFields, upgradeTracks } from './old-syntax.js';
import { EntryReader } from './read-entry.js';
import { readBorrower, readFilter, readImage } from './read-extras.js';
import { SourceReader } from './sources.js';

const CONTAINERS = ['collection', 'images', 'macros', 'borrowers', 'filters'];

/** Builds a collection's contents from a Tellico document, one finished element at a time. */
export class DocumentReader implements XmlHandler {
  readonly images = new Map<string, CollectionImage>();
  readonly aliases = new TagAliases();
  readonly #reading: Reading;
  /** The names of the open elements, from the root down. */
  readonly #path: string[] = [];
  #version = 0;
  #collection: { type: CollectionType; title?: string; entryName: string } | null = null;
  readonly #fields: FieldList;
  readonly #sources: SourceReader;
  #entryReader: EntryReader | null = null;
  readonly #drafts: EntryInit[] = [];
  readonly #macros = new Map<string, string>();
  readonly #borrowers: Borrower[] = [];
  readonly #filters: XmlElement[] = [];
  #preamble = '';

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#sources = new SourceReader(reading.warnings);
    this.#fields = new FieldList(reading, this.#sources);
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
      case 'collection/fields':
      case 'collection/attributes':
        this.#closeFields();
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
        this.#filters.push(element);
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
      drafts = drafts.map((draft) => ({
        ...draft,
        values: bibliographyValues(draft.values, fields),
      }));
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
      filters: this.#filters.map((filter) =>
        readFilter(filter, set, this.#fields.renamed, warnings),
      ),
      ...this.#sources.forMacros(this.#macros),
      preamble: this.#preamble,
    };
  }

  #openCollection({ attributes: { type: code, unit, title }, line }: XmlElement): void {
    if (this.#collection) {
      this.#reading.warnings.add('a second <collection> was joined to the first', { line });
      return;
    }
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
    const hasEntries = this.#drafts.length > 0;
    if (hasEntries) {
      const warning = 'fields are defined after entries, and count only for the later ones';
      this.#reading.warnings.add(warning, element);
    }
    const isDefault = element.attributes.name === '_default';
    if (hasEntries ? this.#fields.isEmpty : isDefault) this.#fields.addDefaults(this.#defaults);
    if (!isDefault) this.#fields.add(element, this.#version, hasEntries);
  }

  #closeFields(): void {
    this.#fields.renameInvalid();
    for (const [old, name] of this.#fields.renamed) this.aliases.add(`${old}s`, `${name}s`);
    for (const [old, name] of this.#fields.renamed) this.aliases.add(old, name);
    this.#entryReader = null;
  }

  get #defaults(): readonly FieldDefinition[] {
    return templates[this.#collection!.type].fields;
  }

  #completeFields(): FieldDefinition[] {
    const fields = this.#fields.isEmpty ? [...this.#defaults] : this.#fields.all;
    return upgradeFields(fields, this.#collection!.type, this.#version);
  }

  #addEntry(element: XmlElement): void {
    checkLimit(this.#reading.limits, 'entries', this.#drafts.length + 1, { line: element.line });
    this.#entryReader ??= new EntryReader(
      new FieldSet(this.#completeFields()),
      this.#sources,
      this.#version,
      this.#reading,
    );
    const { values, sources } = this.#entryReader.read(element);
    if (this.#version <= 8 && this.#collection!.type === 'music') upgradeTracks(values);
    this.#drafts.push({ id: entryIdFrom(element.attributes.id), values, sources });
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
