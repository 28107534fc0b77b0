import { isSameValue } from '../core/same-value.js';
import { Locale } from '../core/locale.js';
import { compareKeys, sortKeyOf, type SortKey } from '../core/sort/order.js';
import { expectDefinition, type FieldDefinition, type FieldValue } from './definition.js';
import type { FieldContext, FieldResources, FieldType, ParsedValue } from './field-type.js';
import { fieldType } from './registry.js';
import { strings } from './strings.js';

const SEPARATOR = '; ';

/** A value as records hold it, where a blank may be absent. */
type Stored = FieldValue | undefined;

/** Whether there is nothing to show. An unticked checkbox is blank, and 0 is not. */
export function isBlank(value: Stored): boolean {
  if (!Array.isArray(value)) return isBlankPart(value);
  // A table's rows are the deepest value, so an array that contains itself is not followed.
  return value.every((part) => (Array.isArray(part) ? part.every(isBlankPart) : isBlankPart(part)));
}

function isBlankPart(value: Stored): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value === null || value === undefined || value === false || Number.isNaN(value);
}

export function isSameFieldValue(a: Stored, b: Stored): boolean {
  return isSameValue(a, b) || (isBlank(a) && isBlank(b));
}

export function toLocale(locale: Locale | string | undefined): Locale {
  return typeof locale === 'object' ? locale : new Locale(locale);
}

/** A definition at work in one language: it reads, checks, shows, orders and groups values. */
export class Field implements FieldContext {
  readonly definition: FieldDefinition;
  readonly locale: Locale;
  readonly resources: FieldResources;
  readonly type: FieldType;
  /** Its values are arrays, and are typed with semicolons between them. */
  readonly isMultiple: boolean;
  /** The type that shows and sorts its values, which differs for some dependent fields. */
  readonly #shownAs: FieldType;

  constructor(definition: FieldDefinition, locale?: Locale | string, resources?: FieldResources) {
    this.definition = expectDefinition(definition);
    this.locale = toLocale(locale);
    this.resources = resources ?? {};
    this.type = fieldType(definition.type);
    this.isMultiple = Boolean(definition.multiple) && this.type.settings.includes('multiple');
    const resultType = this.isDependent && definition.resultType;
    this.#shownAs = resultType ? fieldType(resultType) : this.type;
  }

  get name(): string {
    return this.definition.name;
  }

  get title(): string {
    return this.definition.title || this.name;
  }

  get isDependent(): boolean {
    return this.definition.type === 'dependent';
  }

  get isEditable(): boolean {
    return !this.definition.readOnly && !this.isDependent;
  }

  /** Reads and validates what a user typed. Blank text gives null. */
  parse(text: string): ParsedValue {
    const parsed = this.read(text);
    const problem = 'value' in parsed && this.validate(parsed.value);
    return problem ? { problem } : parsed;
  }

  /** Like `parse`, but a value outside the field's limits is still a value. */
  read(text: string, previous: FieldValue = null): ParsedValue {
    const values: FieldValue[] = [];
    for (const part of this.#split(text)) {
      const parsed = this.type.parse(part, this, previous);
      if ('problem' in parsed) return parsed;
      values.push(parsed.value);
    }
    return { value: this.#join(values) };
  }

  /** What is wrong with a value, or null. */
  validate(value: Stored): string | null {
    if (isBlank(value))
      return this.definition.required && !this.isDependent ? strings.required : null;
    for (const part of this.#parts(value)) {
      const problem = this.type.validate(part, this);
      if (problem) return problem;
    }
    return null;
  }

  /** What is doubtful about a value that `validate` accepts, or null. */
  warning(value: Stored): string | null {
    const warnings = this.#parts(value).map((part) => this.type.warning?.(part, this));
    return warnings.find(Boolean) ?? null;
  }

  /** The text to show and to search. */
  format(value: Stored): string {
    return this.#each(value, (part) => this.#shownAs.format(part, this));
  }

  /** The value as a user would type it. */
  editText(value: Stored): string {
    const { type } = this;
    return this.#each(value, (part) => type.editText?.(part, this) ?? type.toText(part, this));
  }

  /**
   * The value as one string that is the same in every language, for files and forms. `; ` joins
   * several values, `::` a table's cells and U+2028 its rows. Nothing is escaped.
   */
  toText(value: Stored): string {
    return this.#each(value, (part) => this.type.toText(part, this));
  }

  /** The reverse of `toText`. It never fails: what does not fit is kept, and `validate` names it. */
  fromText(text: string): FieldValue {
    return this.#join(this.#split(text).map((part) => this.#shownAs.fromText(part, this)));
  }

  /** Null for a blank. Several numbers sort by the first here, and by all in `compare`. */
  sortKey(value: Stored): SortKey {
    if (!this.isMultiple) return this.#isAbsent(value) ? null : this.#keyOf(value ?? false);
    const keys = this.#keysOf(value);
    return typeof keys[0] === 'string' ? keys.join(SEPARATOR) : (keys[0] ?? null);
  }

  /** Orders two values, part by part. Blanks come last. */
  compare(a: Stored, b: Stored): number {
    const [keysA, keysB] = [this.#keysOf(a), this.#keysOf(b)];
    if (!keysA.length || !keysB.length) return +!keysA.length - +!keysB.length;
    for (let index = 0; index < Math.min(keysA.length, keysB.length); index++) {
      const order = compareKeys(keysA[index], keysB[index], this.locale.collate);
      if (order) return order;
    }
    return keysA.length - keysB.length;
  }

  /** The headings that a value is listed under, each once. None for a blank. */
  groups(value: Stored): string[] {
    const type = this.#shownAs;
    const parts = this.#isAbsent(value) ? [] : this.#groupedParts(value);
    return [
      ...new Set(parts.flatMap((part) => type.groups?.(part, this) ?? type.format(part, this))),
    ];
  }

  /** A computed value is one text, even where it lists several. */
  #groupedParts(value: Stored): FieldValue[] {
    if (!this.isDependent || !this.definition.multiple || typeof value !== 'string')
      return this.#parts(value, [false]);
    return value.split(';').flatMap((part) => part.trim() || []);
  }

  /** An unticked checkbox shows nothing, but it does sort and group, as "no". */
  #isAbsent(value: Stored): boolean {
    return isBlank(value) && this.definition.type !== 'checkbox';
  }

  #keyOf(part: FieldValue): SortKey {
    const type = this.#shownAs;
    return type.sortKey ? type.sortKey(part, this) : sortKeyOf(type.format(part, this));
  }

  #keysOf(value: Stored): (string | number)[] {
    const parts = this.#isAbsent(value) ? [] : this.#parts(value, [false]);
    return parts.flatMap((part) => this.#keyOf(part) ?? []);
  }

  #parts(value: Stored, ifBlank: FieldValue[] = []): FieldValue[] {
    if (isBlank(value)) return ifBlank;
    return this.isMultiple && Array.isArray(value)
      ? value.filter((part) => !isBlank(part))
      : [value!];
  }

  #each(value: Stored, textOf: (part: FieldValue) => string): string {
    if (this.isMultiple) return this.#parts(value).map(textOf).join(SEPARATOR);
    return isBlank(value) ? '' : textOf(value!);
  }

  #split(text: string): string[] {
    const parts = this.isMultiple ? text.split(';').map((part) => part.trim()) : [text];
    return parts.filter((part) => !isBlank(part));
  }

  #join(values: FieldValue[]): FieldValue {
    return this.isMultiple && values.length > 0 ? values : (values[0] ?? null);
  }
}
