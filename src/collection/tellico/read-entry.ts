import { isBlank } from '../../fields/field.js';
import type { Field, FieldSet } from '../../fields/headless.js';
import type { FieldValue, FieldValues } from '../../fields/headless.js';
import { trimRows } from '../../fields/types/table.js';
import { checkLimit } from '../io/limits.js';
import type { Reading } from '../io/reading.js';
import type { Sources } from '../model/sources.js';
import type { XmlElement } from '../xml/xml-reader.js';
import { decodeParagraph } from './paragraph.js';
import type { SourceReader } from './sources.js';

/** Tellico writes these even where the collection has no such field. */
const BOOKKEEPING = ['id', 'cdate', 'mdate'];

/** The elements that hold a field's values. */
interface Found {
  elements: XmlElement[];
  isWrapped: boolean;
}

/** Reads the values of <entry> elements. */
export class EntryReader {
  readonly #byElement: Map<string, Field>;
  readonly #sourcesOf: ReturnType<SourceReader['forEntries']>;
  readonly #version: number;
  readonly #reading: Reading;

  constructor(fields: FieldSet, sources: SourceReader, version: number, reading: Reading) {
    this.#byElement = new Map(fields.fields.map((field) => [field.name, field]));
    if (version <= 1 && fields.get('keyword'))
      this.#byElement.set('keywords', fields.get('keyword')!);
    this.#sourcesOf = sources.forEntries(fields.fields.map(({ definition }) => definition));
    this.#version = version;
    this.#reading = reading;
  }

  read(entry: XmlElement): { values: FieldValues; sources?: Sources } {
    const found = new Map<Field, Found>();
    for (const child of entry.children) this.#gather(child, child, found);
    const values: FieldValues = {};
    for (const [field, { elements, isWrapped }] of found) {
      if (field.isDependent) continue;
      const value = this.#valueOf(field, elements, isWrapped);
      if (!isBlank(value)) values[field.name] = value;
    }
    return { values, sources: this.#sourcesOf(entry.attributes.id, values) };
  }

  /** `outer` is the entry's own child that the element is in. */
  #gather(element: XmlElement, outer: XmlElement, found: Map<Field, Found>): void {
    const field = this.#byElement.get(element.name);
    if (field && !this.#wrapsAnother(field, element)) {
      const known = found.get(field) ?? { elements: [], isWrapped: false };
      known.elements.push(element);
      known.isWrapped ||= element !== outer;
      found.set(field, known);
      return;
    }
    if (element.text) this.#warnOfUnknown(outer);
    for (const child of element.children) this.#gather(child, outer, found);
  }

  /** Where there are fields named both x and xs, Tellico still wraps several x in an <xs>. */
  #wrapsAnother(
    { definition: { type } }: Field,
    { name, attributes, children }: XmlElement,
  ): boolean {
    const inner = children.length > 0 && this.#byElement.get(children[0].name);
    if (!inner || `${inner.name}s` !== name) return false;
    // A date named "years" starts with a <year> of its own, and a table named "columns" likewise.
    const hasParts = type === 'date' || type === 'table';
    const isList = inner.definition.multiple || inner.definition.type === 'table';
    return (
      !hasParts ||
      Boolean(
        isList && !attributes.calendar && children.every((child) => child.name === inner.name),
      )
    );
  }

  #valueOf(field: Field, elements: XmlElement[], isWrapped: boolean): FieldValue {
    if (field.definition.type === 'table')
      return trimRows(elements.map((row) => this.#cellsOf(row)));
    const texts = elements.map((element) => this.#textOf(field, element)).filter(Boolean);
    // Inside a wrapper each element is one value, whatever it contains.
    if (isWrapped && field.isMultiple) {
      return texts.map((text) => field.type.fromText(text, field));
    }
    if (texts.length > 1 && !field.isMultiple) {
      const warning = `"${field.name}" takes one value, so its several were joined by semicolons`;
      this.#reading.warnings.add(warning, elements[0]);
    }
    return field.fromText(texts.join('; '));
  }

  #cellsOf(row: XmlElement): string[] {
    const cells = row.children.filter(({ name }) => name === 'column');
    if (cells.length > 0) return cells.map((cell) => this.#ownText(cell));
    return this.#ownText(row)
      .split('::')
      .map((cell) => cell.trim());
  }

  #textOf({ definition: { type, name } }: Field, element: XmlElement): string {
    const text = this.#ownText(element);
    if (type === 'date' && element.children.length > 0) {
      const part = (key: string) =>
        element.children.find((child) => child.name === key)?.text ?? '';
      const date = `${part('year')}-${part('month')}-${part('day')}`;
      return date.replace(/^\d{1,3}(?=-)/, (year) => year.padStart(4, '0')).replace(/-+$/, '');
    }
    if (element.children.length > 0) {
      const warning = `elements inside a value of "${name}" were left out`;
      this.#reading.warnings.add(warning, element);
    }
    if (type === 'paragraph') return decodeParagraph(text, element.attributes);
    if (type === 'checkbox' && this.#version <= 3) return text || 'true';
    // Old ratings were choices such as "3 - Neutral".
    return type === 'rating' && this.#version <= 7 ? (/^\d+/.exec(text)?.[0] ?? text) : text;
  }

  #ownText({ text, line }: XmlElement): string {
    checkLimit(this.#reading.limits, 'valueLength', text.length, { line });
    return text;
  }

  #warnOfUnknown({ name, line }: XmlElement): void {
    if (BOOKKEEPING.includes(name)) return;
    this.#reading.warnings.add(`<${name}> is not a field of the collection, and was left out`, {
      line,
    });
  }
}
