import { isBlank } from '../../fields/field.js';
import type { Field, FieldSet } from '../../fields/headless.js';
import type { FieldValue, FieldValues } from '../../fields/headless.js';
import { trimRows } from '../../fields/types/table.js';
import { checkLimit } from '../io/limits.js';
import type { Reading } from '../io/reading.js';
import type { XmlElement } from '../xml/xml-reader.js';

/** Tellico writes these even where the collection has no such field. */
const BOOKKEEPING = ['id', 'cdate', 'mdate'];

/** Reads the values of <entry> elements. */
export class EntryReader {
  readonly #byElement: Map<string, Field>;
  readonly #version: number;
  readonly #reading: Reading;

  /** `renamed` gives the new names of fields that had to change theirs. */
  constructor(fields: FieldSet, renamed: Map<string, string>, version: number, reading: Reading) {
    this.#byElement = new Map(fields.fields.map((field) => [field.name, field]));
    for (const [old, name] of renamed) this.#byElement.set(old, fields.get(name)!);
    if (version <= 1 && fields.get('keyword'))
      this.#byElement.set('keywords', fields.get('keyword')!);
    this.#version = version;
    this.#reading = reading;
  }

  read(entry: XmlElement): FieldValues {
    const found = new Map<Field, XmlElement[]>();
    const wrapped = new Set<Field>();
    for (const child of entry.children) {
      // Where there are fields named both x and xs, Tellico still wraps several x in an <xs>.
      const isWrapper =
        !this.#byElement.has(child.name) ||
        (child.children.length > 0 && `${child.children[0].name}s` === child.name);
      if (isWrapper && child.text) this.#warnOfUnknown(child);
      for (const element of isWrapper ? child.children : [child]) {
        const field = this.#byElement.get(element.name);
        if (!field) this.#warnOfUnknown(child);
        else if (found.has(field)) found.get(field)!.push(element);
        else found.set(field, [element]);
        if (field && isWrapper) wrapped.add(field);
      }
    }
    const values: FieldValues = {};
    for (const [field, elements] of found) {
      if (field.isDependent) continue;
      const value = this.#valueOf(field, elements, wrapped.has(field));
      if (!isBlank(value)) values[field.name] = value;
    }
    return values;
  }

  #valueOf(field: Field, elements: XmlElement[], isWrapped: boolean): FieldValue {
    if (field.definition.type === 'table')
      return trimRows(elements.map((row) => this.#cellsOf(row)));
    const texts = elements.map((element) => this.#textOf(field, element)).filter(Boolean);
    // Inside a wrapper each element is one value, whatever it contains.
    if (isWrapped && field.isMultiple) {
      return texts.map((text) => field.type.fromText(text, field));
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
