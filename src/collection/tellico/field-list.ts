import type { FieldDefinition } from '../../fields/headless.js';
import { checkLimit } from '../io/limits.js';
import { quoted } from '../io/read-error.js';
import type { Reading } from '../io/reading.js';
import { freeFieldName, isFieldName } from '../model/field-rules.js';
import type { XmlElement } from '../xml/xml-reader.js';
import { decodeField, isKnownTypeCode } from './field-codec.js';
import { upgradeMarkup } from './old-syntax.js';
import { childrenNamed } from './read-extras.js';
import type { SourceReader } from './sources.js';

/** The fields of a document, by the names that it gives them. */
export class FieldList {
  /** The new names of the fields whose own are not valid. */
  readonly renamed = new Map<string, string>();
  readonly #reading: Reading;
  readonly #sources: SourceReader;
  readonly #fields = new Map<string, FieldDefinition>();
  readonly #misnamed = new Map<string, { line: number }>();

  constructor(reading: Reading, sources: SourceReader) {
    this.#reading = reading;
    this.#sources = sources;
  }

  get isEmpty(): boolean {
    return this.#fields.size === 0;
  }

  get all(): FieldDefinition[] {
    return Array.from(this.#fields, ([given, field]) => {
      if (this.renamed.size === 0) return field;
      const template = field.template?.replace(/(?<=%\{)[^{}]+(?=\})/g, (reference) => {
        const key = this.renamed.has(reference) ? reference : reference.replace(/:[-\d/ul]*$/, '');
        return (this.renamed.get(key) ?? key) + reference.slice(key.length);
      });
      return {
        ...field,
        name: this.renamed.get(given) ?? field.name,
        ...(template && { template }),
      };
    });
  }

  addDefaults(fields: readonly FieldDefinition[]): void {
    for (const field of fields) this.#fields.set(field.name, field);
  }

  /** It replaces a field of the same name, unless entries may have values in that one. */
  add(element: XmlElement, version: number, hasEntries: boolean): void {
    const { attributes, line } = element;
    const { limits, warnings } = this.#reading;
    const props = new Map<string, string>();
    for (const prop of childrenNamed(element, 'prop')) {
      const { name = '' } = prop.attributes;
      if (!this.#sources.take(attributes.name ?? '', name, prop.text, prop.line))
        props.set(name, prop.text);
    }
    const markup = { attributes, props };
    upgradeMarkup(markup, version);
    const field = decodeField(markup);
    if (!isKnownTypeCode(Number(attributes.type ?? 1))) {
      const warning = `the field ${quoted(field.title)} has an unknown type, and was read as text`;
      warnings.add(warning, { line });
    }
    // A field with no name gets one from its title. The space keeps that apart from valid names.
    const given = field.name || `${field.title} `;
    if (hasEntries && this.#fields.has(given)) return;
    if (!isFieldName(given)) this.#misnamed.set(given, { line });
    this.#fields.set(given, field);
    checkLimit(limits, 'fields', this.#fields.size, { line });
  }

  /** Waits for the end of the list, so that a new name is not one that a later field has. */
  renameInvalid(): void {
    for (const [given, place] of this.#misnamed) {
      const name = freeFieldName(given, [...this.#fields.keys(), ...this.renamed.values()]);
      const warning = `the field name ${quoted(this.#fields.get(given)!.name)} is not valid, and became "${name}"`;
      this.#reading.warnings.add(warning, place);
      this.renamed.set(given, name);
    }
    this.#misnamed.clear();
  }
}
