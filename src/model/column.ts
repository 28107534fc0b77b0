import { ALIGNMENTS, type Alignment, type Content, type Pixmap } from '../core/content.js';
import { isDecimal, SAFE_DIGITS } from '../core/decimal.js';
import type { Draft, EditorFactory, EditorState, Parsed } from '../core/editor.js';
import { expectArray, expectFormats, expectOneOf, refuse } from '../core/expect.js';
import type { Locale } from '../core/locale.js';
import { messageOf, quietly } from '../core/report.js';
import { isSameValue } from '../core/same-value.js';
import { strings } from '../core/strings.js';
import { sortKeyOf, type ExactKey } from '../core/sort/order.js';
import { AGGREGATES, type Aggregate } from './aggregate.js';
import { isBlankValue, type ColumnType, type Formats, type TypeContext } from './column-type.js';
import { expectWidths } from './column-widths.js';
import { ColumnValues, type ValueContext } from './column-values.js';
import type { FieldDefinition, FieldResources } from './field-settings.js';
import { sheetValueOf, typedTextOf, type SheetText, type SheetValue } from './sheet-value.js';
import { isChecked } from './types/checkbox.js';
import { columnType, sortsBareNumbers } from './types/lookup.js';
import { typeNameOf } from './where/meaning.js';

/** Names for `::part()`. */
export type PartNames =
  string | readonly (string | false | null | undefined)[] | false | null | undefined;

/** How a property of the records is shown as a column. */
export interface ColumnDefinition<T = unknown> extends Formats {
  /** The property that is shown, or a path such as `customer.name`. Unique among the columns. */
  key: string;
  /** The heading. Made from the key if absent. */
  label?: string;
  /** Headings above the heading, the outermost first. Neighbours that name the same share it. */
  group?: string | readonly string[];
  /** In pixels, or as shares of the room that is left, such as `2fr`. If absent, it fits its contents. */
  width?: number | `${number}fr`;
  /** Limits in pixels, however the column gets its width. */
  minWidth?: number;
  maxWidth?: number;
  /** False keeps the user from resizing the column. */
  resizable?: boolean;
  /** False keeps the user from sorting by the column. */
  sortable?: boolean;
  /** `text`, `number`, `date`, `datetime`, `checkbox` or a registered type. */
  type?: string;
  /** Settings for the column's field type, such as `choices` or `maximum`. */
  field?: Partial<FieldDefinition>;
  /** Images, completions and the base for links. */
  resources?: FieldResources;
  align?: Alignment;
  editable?: boolean;
  /** Stays in place while the other columns scroll sideways: at the start, or at the `end`. */
  frozen?: boolean | 'end';
  hidden?: boolean;
  /** Lets the text take several lines, and the row grow to hold them. */
  wrap?: boolean;
  /** What the totals row and the headings of groups show for the column. */
  aggregate?: Aggregate<T>;
  /** False leaves out the filter button in a view that is `filterable`. */
  filterable?: boolean;
  /** False leaves the column out of exports. */
  exportable?: boolean;
  /** Computes the value instead of reading `key`. */
  value?(record: T): unknown;
  /** Writes an edited value into a record, for a column that has `value`. */
  setValue?(record: T, value: unknown): void;
  icon?(record: T): Pixmap | null | undefined;
  /** The text to show, search and copy. */
  format?(value: unknown, record: T): string;
  /** What to paint in place of the text. */
  render?(value: unknown, record: T): Content;
  /** What to paint in place of the label. */
  renderHeader?(): Content;
  /** Puts what `render` and `renderHeader` return in the light DOM, where the page's CSS reaches it. */
  slotted?: boolean;
  /** Further part names for a cell. */
  parts?(value: unknown, record: T): PartNames;
  /** Orders two values that are not blank. */
  compare?(a: unknown, b: unknown, recordA: T, recordB: T): number;
  /** Returns the reason to refuse an edit, if there is one. */
  validate?(value: unknown, record: T): string | null | undefined;
  editor?: EditorFactory;
  /** An editor as content, such as a component, in place of `editor`. It is in the light DOM. */
  renderEditor?(state: EditorState): Content;
}

/** What a column needs of the model that it is in. */
export interface ColumnContext<T> extends ValueContext<T> {
  locale(): Locale;
  readonly unsaved: UnsavedView<T>;
  /** The model's own reason to refuse an edit, if it has one. */
  problemWith?(key: string, value: unknown, record: T): string | null;
}

/** The edits that the application's records do not have yet, which a view shows all the same. */
export interface UnsavedView<T> {
  readonly isEmpty: boolean;
  /** A copy with those edits, or the record itself if it has none. */
  shown(record: T): T;
  valueIn(record: T, column: Column<T>): unknown;
}

/** Shows, sorts and parses one value of the records. */
export class Column<T> implements TypeContext {
  readonly #context: ColumnContext<T>;
  #definition!: ColumnDefinition<T>;
  /** The values as the records hold them. */
  readonly held: ColumnValues<T>;
  type!: ColumnType;

  constructor(definition: ColumnDefinition<T>, context: ColumnContext<T>) {
    this.#context = context;
    this.held = new ColumnValues(context);
    this.definition = definition;
  }

  get definition(): ColumnDefinition<T> {
    return this.#definition;
  }

  set definition(definition: ColumnDefinition<T>) {
    this.#definition = definition;
    this.held.define(definition);
    const type = columnType(this.typeName);
    this.type = type.forColumn?.(definition) ?? type;
  }

  get key(): string {
    return this.#definition.key;
  }

  get typeName(): string | undefined {
    return typeNameOf(this.#definition);
  }

  get label(): string {
    return this.#definition.label ?? labelFor(this.key);
  }

  get align(): Alignment {
    return this.#definition.align ?? this.type.align ?? 'left';
  }

  /** The headings above its own, the outermost first. */
  get groupPath(): readonly string[] {
    return [this.#definition.group ?? []].flat().filter(Boolean);
  }

  get locale(): Locale {
    return this.#context.locale();
  }

  get examples(): readonly unknown[] {
    return this.held.examples;
  }

  /** The value on show, which may be one that is still being saved. */
  value(record: T): unknown {
    const { unsaved } = this.#context;
    return unsaved.isEmpty ? this.held.read(record) : unsaved.valueIn(record, this);
  }

  /** Like `value`, in the form that an undo has to write. */
  capture(record: T): unknown {
    if (this.#context.unsaved.isEmpty) return this.held.capture(record);
    const shown = this.#shown(record);
    // A computed column's pending value may be one that no copy can hold.
    const isInCopy = isSameValue(this.value(record), this.held.read(shown));
    return isInCopy ? this.held.capture(shown) : this.value(record);
  }

  text(record: T): string {
    const value = this.value(record);
    const definition = this.#definition;
    if (!definition.format || record === null) return this.type.format(value, this);
    return String(definition.format(value, this.#shown(record)) ?? '');
  }

  /** The value to filter by. Where that is an object, or only `format` has one, it is the text. */
  plainValue(record: T): unknown {
    const value = this.value(record);
    if (typeof value === 'string' || typeof value === 'number' || value === null) return value;
    if (Array.isArray(value))
      return value.map((part) => (isCompound(part) ? this.type.format(part, this) : part));
    const isOnlyShown =
      value === undefined
        ? this.#definition.format && this.held.isAbsentFrom(record)
        : isCompound(value);
    return isOnlyShown ? this.text(record) : value;
  }

  /** The text for a value that is in no record, such as a total. A `format` that reads one is passed over. */
  textOfValue(value: unknown): string {
    const { key, format } = this.#definition;
    const onlyKey = (_: object, name: string | symbol) => {
      if (name !== key) throw new TypeError('There is no record');
      return value;
    };
    const shown =
      format && quietly(() => format(value, new Proxy({}, { get: onlyKey }) as T), null);
    return String(shown ?? quietly(() => this.type.format(value, this), value));
  }

  /** A value as it is typed, without the dressing of `format`. */
  editText(value: unknown): string {
    return this.type.editText?.(value, this) ?? this.type.format(value, this);
  }

  icon(record: T): Pixmap | null {
    return this.#definition.icon?.(this.#shown(record)) ?? null;
  }

  /** What `render` or the type paints, or undefined where the text will do. */
  paint(record: T): Content {
    const definition = this.#definition;
    if (definition.render) return definition.render(this.value(record), this.#shown(record));
    return definition.format ? undefined : this.type.render?.(this.value(record), this);
  }

  /** Whether a value's check box is checked. Null if it is not shown as one. */
  checkOf(record: T): boolean | null {
    const { type, render, format } = this.#definition;
    if (render || format) return null;
    const value = this.value(record);
    return typeof value === 'boolean' || type === 'checkbox' ? isChecked(value) : null;
  }

  /** The value for a spreadsheet. Undefined if it is to go as text. */
  sheetValue(value: unknown): SheetValue | undefined {
    const kind = this.type.sheetKind?.(value, this);
    return kind && sheetValueOf(kind, value, this, this.typeName === 'datetime');
  }

  sortKey(record: T): ExactKey {
    const value = this.value(record);
    if (value === undefined && this.#definition.format && this.held.isAbsentFrom(record))
      return sortKeyOf(this.text(record));
    return this.sortKeyOf(value);
  }

  sortKeyOf(value: unknown): ExactKey {
    const key = this.type.sortKey(value, this);
    if (typeof key !== 'number' || typeof value === 'number') return key;
    const decimal = typeof value === 'bigint' ? String(value) : value;
    const isLong = (decimal as string)?.length > SAFE_DIGITS && isDecimal(decimal);
    return isLong && key === Number(decimal) ? { nearest: key, decimal } : key;
  }

  /** `sortKey` for a run over many records. A property that holds a number takes a short cut. */
  sortKeyReader(): (record: T) => ExactKey {
    const { key, value: computed } = this.#definition;
    const { unsaved } = this.#context;
    if (computed || !sortsBareNumbers(this.type)) return (record) => this.sortKey(record);
    return (record) => {
      const value = typeof record === 'object' && (record as Record<string, unknown> | null)?.[key];
      const isBare = typeof value === 'number' && !Number.isNaN(value) && unsaved.isEmpty;
      return isBare ? value : this.sortKey(record);
    };
  }

  /** Orders two records by the definition's `compare`, which it must have. */
  compare(a: T, b: T): number {
    return this.#definition.compare!(this.value(a), this.value(b), this.#shown(a), this.#shown(b));
  }

  /** Turns a draft into a value of the column's kind, or says why there is none. */
  parse(draft: Draft | SheetText, previous: unknown): Parsed {
    const parsed = this.#read(draft, previous);
    const holdsObject =
      Object(previous) === previous && !Array.isArray(previous) && !(previous instanceof Date);
    // An application's own editor may give whatever it likes.
    if (!holdsObject || 'problem' in parsed || ('value' in draft && this.#hasOwnEditor))
      return parsed;
    const isKept = typeof parsed.value === 'object' || isBlankValue(parsed.value);
    return isKept ? parsed : { problem: strings.notTypable };
  }

  /** Like `parse`, with the definition's `validate` too. */
  accept(draft: Draft, record: T, previous: unknown): Parsed {
    try {
      const parsed = this.parse(draft, previous);
      if ('problem' in parsed) return parsed;
      const problem =
        this.#definition.validate?.(parsed.value, this.#shown(record)) ||
        this.#context.problemWith?.(this.key, parsed.value, record);
      if (!problem) return parsed;
      if (typeof problem === 'string') return { problem };
      return refuse('The result of validate', 'the reason to refuse, or null', problem);
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }

  #read(draft: Draft | SheetText, previous: unknown): Parsed {
    const isTick = 'value' in draft && typeof draft.value === 'boolean';
    // A tick is stored as the column stores its others, which may be as 0 and 1.
    if (isTick && this.typeName === 'checkbox' && !this.#hasOwnEditor)
      return this.type.parse(String(draft.value), this, previous);
    if ('value' in draft) return draft;
    const { text, exact } = draft as SheetText;
    if (exact && exact.kind === this.type.sheetKind?.(previous, this)) {
      if (exact.plain === this.sheetValue(previous)?.plain) return { value: previous };
      const parsed = this.type.parse(typedTextOf(exact, this), this, previous);
      // A cell that holds only a date still takes a timestamp that was shown as its day.
      if ('value' in parsed || exact.kind !== 'date') return parsed;
    }
    // Not all that a value holds is in its text, so its own text has to stand for all of it.
    const isUntouched = text === this.editText(previous).replace(/\r\n?/g, '\n');
    return isUntouched && text ? { value: previous } : this.type.parse(text, this, previous);
  }

  get #hasOwnEditor(): boolean {
    return Boolean(this.#definition.editor ?? this.#definition.renderEditor);
  }

  #shown(record: T): T {
    return this.#context.unsaved.shown(record);
  }
}

function isCompound(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

/** `firstEdition`, `first_edition` and `first.edition` all give "First edition". */
function labelFor(key: string): string {
  return key
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`)
    .replace(/(?<=[^_])_(?=[^_])|(?<=\p{L}{2})\.(?=\p{Ll})/gu, ' ')
    .replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

const CALLBACKS = [
  'value',
  'setValue',
  'icon',
  'format',
  'render',
  'renderHeader',
  'parts',
  'compare',
  'validate',
  'editor',
  'renderEditor',
] as const;

export function expectColumns<T>(definitions: readonly ColumnDefinition<T>[]): void {
  const keys = new Set<string>();
  expectArray('columns', definitions).forEach((definition, index) => {
    const name = `columns[${index}]`;
    if (typeof definition?.key !== 'string') refuse(`${name}.key`, 'a string', definition?.key);
    const { key, group, align, aggregate } = definition;
    if (keys.has(key)) throw new TypeError(`${name}.key is a duplicate: "${key}"`);
    keys.add(key);
    expectWidths(name, definition);
    if ([group ?? []].flat().some((label) => typeof label !== 'string'))
      refuse(`${name}.group`, 'a string or an array of strings', group);
    if (align !== undefined) expectOneOf(`${name}.align`, align, ALIGNMENTS);
    if (aggregate && typeof aggregate !== 'function')
      expectOneOf(`${name}.aggregate`, aggregate, AGGREGATES);
    expectFormats(name, definition);
    for (const callback of CALLBACKS) {
      const value: unknown = definition[callback];
      if (value && typeof value !== 'function') refuse(`${name}.${callback}`, 'a function', value);
    }
  });
}
