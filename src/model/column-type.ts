import type { Content, Alignment } from '../core/content.js';
import type { EditorFactory, Parsed } from '../core/editor.js';
import type { Locale } from '../core/locale.js';
import { sortKeyOf, type SortKey } from '../core/sort/order.js';
import { strings } from '../core/strings.js';

export interface TypeContext {
  readonly locale: Locale;
  /** The column's definition, for settings such as choices or limits. */
  readonly definition: object;
}

/** How one kind of value is shown, read and sorted in any view. */
export interface ColumnType {
  align?: Alignment;
  format(value: unknown, context: TypeContext): string;
  /** The value as it is typed, where that differs from how it is shown. */
  editText?(value: unknown, context: TypeContext): string;
  /** `previous` is the value that is being replaced. */
  parse(text: string, context: TypeContext, previous: unknown): Parsed;
  sortKey(value: unknown, context: TypeContext): SortKey;
  /** The groups that a value belongs to. By default each element of an array, or else the value. */
  groups?(value: unknown, context: TypeContext): readonly unknown[];
  render?(value: unknown, context: TypeContext): Content;
  /** The width of what `render` paints, where the text does not tell it. */
  width?(context: TypeContext): number;
  createEditor?: EditorFactory;
  /** Lets a column's own settings choose its behaviour once, at no cost to those that have none. */
  forColumn?(definition: object): ColumnType | undefined;
}

function formatValue(value: unknown, context: TypeContext): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number')
    return Number.isNaN(value) ? '' : context.locale.formatNumber(value);
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map((part) => formatValue(part, context)).join('; ');
  if (value instanceof Date) {
    return Number.isNaN(+value) ? '' : value.toLocaleDateString(context.locale.tag);
  }
  const isPlain = typeof value === 'object' && (value.toString ?? {}.toString) === {}.toString;
  return isPlain ? Object.values(value).filter(isScalar).join(', ') : String(value);
}

/** Whether a type shows a number as its digits and nothing else. */
export function showsBareNumbers(type: ColumnType): boolean {
  return type.format === formatValue;
}

function isScalar(value: unknown): boolean {
  return value !== undefined && typeof value !== 'object' && typeof value !== 'function';
}

const numberType: ColumnType = {
  align: 'right',
  format: formatValue,
  parse(text, { locale }) {
    const value = locale.parseNumber(text);
    return value === null && text.trim() ? { problem: strings.notANumber(text) } : { value };
  },
  sortKey(value) {
    const key = sortKeyOf(value);
    return typeof key === 'string' && !Number.isNaN(+key) ? +key : key;
  },
};

const textType: ColumnType = {
  format: formatValue,
  // A value keeps its kind through an edit wherever the text allows.
  parse(text, context, previous) {
    if (Array.isArray(previous)) return { value: text.split(/\s*;\s*/).filter(Boolean) };
    if (typeof previous === 'boolean' && /^(true|false)$/.test(text))
      return { value: text === 'true' };
    const number = typeof previous === 'number' ? context.locale.parseNumber(text) : null;
    return { value: number ?? text };
  },
  sortKey: sortKeyOf,
};

const types = new Map([
  ['text', textType],
  ['number', numberType],
]);

/** Whether a type takes a number as its own sort key. */
export function sortsBareNumbers({ sortKey }: ColumnType): boolean {
  return sortKey === numberType.sortKey || sortKey === textType.sortKey;
}

/** Makes `type: name` available on the columns of every view. What is left out behaves as text. */
export function registerColumnType(name: string, type: Partial<ColumnType>): void {
  types.set(name, { ...textType, ...type });
}

/** A name that nobody has registered behaves as text. */
export function columnType(name = 'text'): ColumnType {
  return types.get(name) ?? textType;
}
