import { ALIGNMENTS, type Alignment, type Content, type Pixmap } from '../core/content.js';
import type { Draft, EditorFactory, Parsed } from '../core/editor.js';
import { expectArray, expectOneOf, expectSize, refuse } from '../core/expect.js';
import type { Locale } from '../core/locale.js';
import { messageOf, refusal } from '../core/report.js';
import { sortKeyOf, type SortKey } from '../core/sort/order.js';
import { columnType, sortsBareNumbers, type ColumnType, type TypeContext } from './column-type.js';

/** How a property of the records is shown as a column. */
export interface ColumnDefinition<T = unknown> {
  /** The property that is shown. Unique among the columns. */
  key: string;
  /** The heading. Made from the key if absent. */
  label?: string;
  /** In pixels. If absent, the column is fitted to a sample of the records. */
  width?: number;
  /** `text`, `number` or a registered type. */
  type?: string;
  align?: Alignment;
  editable?: boolean;
  /** Stays in place while the other columns scroll sideways. */
  frozen?: boolean;
  hidden?: boolean;
  /** Lets the text take several lines, and the row grow to hold them. */
  wrap?: boolean;
  /** Computes the value instead of reading `key`. */
  value?(record: T): unknown;
  icon?(record: T): Pixmap | null | undefined;
  /** The text to show, search and copy. */
  format?(value: unknown, record: T): string;
  /** What to paint in place of the text. */
  render?(value: unknown, record: T): Content;
  /** Orders two values that are not blank. */
  compare?(a: unknown, b: unknown, recordA: T, recordB: T): number;
  /** Returns the reason to refuse an edit, if there is one. */
  validate?(value: unknown, record: T): string | null | undefined;
  editor?: EditorFactory;
}

/** Reads, formats, sorts and writes one property of the records. */
export class Column<T> implements TypeContext {
  readonly #localeOf: () => Locale;
  #definition!: ColumnDefinition<T>;
  type!: ColumnType;

  constructor(definition: ColumnDefinition<T>, localeOf: () => Locale) {
    this.#localeOf = localeOf;
    this.definition = definition;
  }

  get definition(): ColumnDefinition<T> {
    return this.#definition;
  }

  set definition(definition: ColumnDefinition<T>) {
    this.#definition = definition;
    const type = columnType(definition.type);
    this.type = type.forColumn?.(definition) ?? type;
  }

  get key(): string {
    return this.#definition.key;
  }

  get label(): string {
    return this.#definition.label ?? labelFor(this.key);
  }

  get align(): Alignment {
    return this.#definition.align ?? this.type.align ?? 'left';
  }

  get locale(): Locale {
    return this.#localeOf();
  }

  /** A record that is a plain string or number is its own value. */
  value(record: T): unknown {
    if (record === null || record === undefined) return undefined;
    if (this.#definition.value) return this.#definition.value(record);
    if (typeof record !== 'object') return record;
    const value = (record as Record<string, unknown>)[this.#definition.key];
    // A missing "constructor" or "toString" must not show Object's own.
    return typeof value === 'function' ? undefined : value;
  }

  text(record: T): string {
    const value = this.value(record);
    const definition = this.#definition;
    if (!definition.format || record === null) return this.type.format(value, this);
    return String(definition.format(value, record) ?? '');
  }

  /** A value as it is typed, without the dressing of `format`. */
  editText(value: unknown): string {
    return this.type.editText?.(value, this) ?? this.type.format(value, this);
  }

  /** What `render` or the type paints, or undefined where the text will do. */
  paint(record: T): Content {
    const definition = this.#definition;
    if (definition.render) return definition.render(this.value(record), record);
    return definition.format ? undefined : this.type.render?.(this.value(record), this);
  }

  sortKey(record: T): SortKey {
    const value = this.value(record);
    const isComputed = value === undefined && this.#definition.format && this.#isAbsentFrom(record);
    return isComputed ? sortKeyOf(this.text(record)) : this.type.sortKey(value, this);
  }

  /** `sortKey` for a run over many records. A property that holds a number takes a short cut. */
  sortKeyReader(): (record: T) => SortKey {
    const { key, value: computed } = this.#definition;
    if (computed || !sortsBareNumbers(this.type)) return (record) => this.sortKey(record);
    return (record) => {
      const value = typeof record === 'object' && (record as Record<string, unknown> | null)?.[key];
      return typeof value === 'number' && !Number.isNaN(value) ? value : this.sortKey(record);
    };
  }

  /** Orders two records by the definition's `compare`, which it must have. */
  compare(a: T, b: T): number {
    return this.#definition.compare!(this.value(a), this.value(b), a, b);
  }

  /** Turns a draft into the value to store, or says what is wrong with it. */
  accept(draft: Draft, record: T, previous: unknown): Parsed {
    try {
      const parsed = 'text' in draft ? this.type.parse(draft.text, this, previous) : draft;
      if ('problem' in parsed) return parsed;
      const problem = this.#definition.validate?.(parsed.value, record);
      if (!problem) return parsed;
      if (typeof problem === 'string') return { problem };
      return refuse('The result of validate', 'the reason to refuse, or null', problem);
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }

  write(record: T, value: unknown): void {
    const { key } = this;
    try {
      if (key !== '__proto__') (record as Record<string, unknown>)[key] = value;
      else Object.defineProperty(record, key, { value, writable: true, enumerable: true });
    } catch (error) {
      const isLocked = error instanceof TypeError && !Object.isExtensible(record);
      throw isLocked ? refusal(error) : error;
    }
  }

  #isAbsentFrom(record: T): boolean {
    return !this.#definition.value && !(this.key in Object(record));
  }
}

/** `firstEdition` and `first_edition` both give "First edition". */
function labelFor(key: string): string {
  return key
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`)
    .replace(/(?<=[^_])_(?=[^_])/g, ' ')
    .replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

const CALLBACKS = ['value', 'icon', 'format', 'render', 'compare', 'validate', 'editor'] as const;

export function expectColumns<T>(definitions: readonly ColumnDefinition<T>[]): void {
  const keys = new Set<string>();
  expectArray('columns', definitions).forEach((definition, index) => {
    const name = `columns[${index}]`;
    if (typeof definition?.key !== 'string') refuse(`${name}.key`, 'a string', definition?.key);
    const { key, width, align } = definition;
    if (keys.has(key)) throw new TypeError(`${name}.key is a duplicate: "${key}"`);
    keys.add(key);
    if (width !== undefined) expectSize(`${name}.width`, width);
    if (align !== undefined) expectOneOf(`${name}.align`, align, ALIGNMENTS);
    for (const callback of CALLBACKS) {
      const value: unknown = definition[callback];
      if (value && typeof value !== 'function') refuse(`${name}.${callback}`, 'a function', value);
    }
  });
}

/** How many records are looked at to guess at the shape of them all. */
export const SAMPLE_SIZE = 100;

const TREE_KEYS = ['hasChildren', 'childCount'];

/** A column for each property of the first records, numeric where all its values are. */
export function inferColumns<T>(records: readonly T[], childrenKey: string): ColumnDefinition<T>[] {
  const kinds = new Map<string, Set<string>>();
  for (const record of records.slice(0, SAMPLE_SIZE)) {
    if (record === null || record === undefined) continue;
    for (const [key, value] of Object.entries(
      typeof record === 'object' ? record : { value: record },
    )) {
      const isBranch = key === childrenKey && (typeof value === 'object' || value === undefined);
      if (isBranch || TREE_KEYS.includes(key) || typeof value === 'function') continue;
      const seen = kinds.get(key) ?? new Set();
      kinds.set(key, sortKeyOf(value) === null ? seen : seen.add(typeof value));
    }
  }
  return Array.from(kinds, ([key, seen]) =>
    seen.size === 1 && seen.has('number') ? { key, type: 'number' } : { key },
  );
}
