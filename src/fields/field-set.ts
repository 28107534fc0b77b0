import { refuse } from '../core/expect.js';
import type { Locale } from '../core/locale.js';
import { expectDefinitions, storedValue } from './definition.js';
import type { FieldDefinition, FieldEntry, FieldValue, FieldValues } from './definition.js';
import type { FieldResources } from './field-type.js';
import { Field, isBlank, toLocale } from './field.js';
import { strings } from './strings.js';
import { parseTemplate, pick, withCase, type Reference, type TemplatePart } from './template.js';
import { rowsOf } from './types/table.js';

/** Templates that repeat each other double at every level, so both depth and length are bounded. */
const MAX_TEMPLATE_DEPTH = 50;
const MAX_DEPENDENT_LENGTH = 10_000;

/** One entry's dependent values being worked out, each at most once. */
interface Derivation {
  entry: FieldEntry;
  isFormatted: boolean;
  results: Map<Field, string>;
}

/** Fields that belong together, and so can refer to each other. Make a new one when they change. */
export class FieldSet {
  readonly fields: readonly Field[];
  readonly #byName = new Map<string, Field>();
  readonly #byTitle = new Map<string, Field>();
  readonly #templates = new Map<Field, TemplatePart[]>();
  /** How deep each template that has been looked at goes, or what is wrong with it. */
  readonly #depths = new Map<Field, number | string>();

  constructor(
    definitions: readonly FieldDefinition[],
    locale?: Locale | string,
    resources?: FieldResources,
  ) {
    expectDefinitions(definitions);
    const shared = toLocale(locale);
    this.fields = definitions.map((definition) => new Field(definition, shared, resources));
    for (const field of this.fields) {
      this.#byName.set(field.name, field);
      if (!this.#byTitle.has(field.title)) this.#byTitle.set(field.title, field);
      if (field.isDependent)
        this.#templates.set(field, parseTemplate(field.definition.template ?? ''));
    }
  }

  get(name: string): Field | undefined {
    return this.#byName.get(name);
  }

  /** An entry's stored or computed value. Throws where `templateProblem` has something to say. */
  value(entry: FieldEntry, name: string): FieldValue {
    return this.#valueOf(entry, this.#expect(name), false);
  }

  /** Like `value`, but the parts of a dependent value are formatted: this is what to sort and group. */
  shownValue(entry: FieldEntry, name: string): FieldValue {
    return this.#valueOf(entry, this.#expect(name), true);
  }

  /** An entry's value as it is shown. */
  format(entry: FieldEntry, name: string): string {
    return this.#expect(name).format(this.shownValue(entry, name));
  }

  /** Why a dependent field cannot be computed, or null. */
  templateProblem(name: string): string | null {
    const depth = this.#depthOf(this.#expect(name), []);
    return typeof depth === 'string' ? depth : null;
  }

  /** The values that a new entry starts with. */
  defaults(): FieldValues {
    return Object.fromEntries(
      this.fields
        .filter((field) => !field.isDependent && !isBlank(field.definition.default))
        .map(({ name, definition }) => [name, structuredClone(definition.default)]),
    );
  }

  #expect(name: string): Field {
    return this.get(name) ?? refuse('name', 'the name of a field', name, RangeError);
  }

  #valueOf(entry: FieldEntry, field: Field, isFormatted: boolean): FieldValue {
    if (!field.isDependent) return storedValue(entry, field.name);
    const problem = this.templateProblem(field.name);
    if (problem) throw new Error(problem);
    return field.fromText(this.#derive(field, { entry, isFormatted, results: new Map() }));
  }

  #target({ key }: Reference): Field | undefined {
    return this.#byName.get(key) ?? this.#byTitle.get(key);
  }

  #depthOf(field: Field, path: Field[]): number | string {
    const known = field.isDependent ? this.#depths.get(field) : 0;
    if (known !== undefined) return known;
    const trail = [...path, field];
    if (path.includes(field))
      return strings.circularTemplate(trail.slice(path.indexOf(field)).map(({ title }) => title));
    const tooDeep = strings.templateTooDeep(MAX_TEMPLATE_DEPTH);
    if (path.length >= MAX_TEMPLATE_DEPTH) return tooDeep;
    let depth: number | string = 1;
    for (const part of this.#templates.get(field)!) {
      const target = typeof part === 'string' ? undefined : this.#target(part);
      const below = target ? this.#depthOf(target, trail) : 0;
      depth = typeof below === 'string' ? below : Math.max(depth, below + 1);
      if (typeof depth === 'string') break;
    }
    if (typeof depth === 'number' && depth > MAX_TEMPLATE_DEPTH) depth = tooDeep;
    // A problem found on the way from another field may be that field's alone.
    if (typeof depth === 'number' || path.length === 0) this.#depths.set(field, depth);
    return depth;
  }

  #derive(field: Field, derivation: Derivation): string {
    let text = derivation.results.get(field);
    if (text !== undefined) return text;
    text = '';
    for (const part of this.#templates.get(field)!) {
      if (text.length > MAX_DEPENDENT_LENGTH) break;
      text += typeof part === 'string' ? part : this.#fill(part, derivation);
    }
    text = text.slice(0, MAX_DEPENDENT_LENGTH).replace(/\s+/g, ' ').trim();
    derivation.results.set(field, text);
    return text;
  }

  #fill(reference: Reference, derivation: Derivation): string {
    const { entry, isFormatted } = derivation;
    const field = this.#target(reference);
    if (!field) return /^@?id$/.test(reference.key) ? String(entry.id ?? '') : reference.source;
    let value = field.isDependent
      ? this.#derive(field, derivation)
      : storedValue(entry, field.name);
    if (reference.position !== 0) value = pick(rowsOf(value), reference.position)?.[0] ?? null;
    return withCase(isFormatted ? field.format(value) : field.toText(value), reference);
  }
}
