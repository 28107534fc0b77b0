import type { Content, Alignment } from '../core/content.js';
import type { EditorFactory, Parsed } from '../core/editor.js';
import type { Locale } from '../core/locale.js';
import type { SortKey } from '../core/sort/order.js';

export interface TypeContext {
  readonly locale: Locale;
  /** The column's definition, for settings such as choices or limits. */
  readonly definition: object;
  /** A few of the column's values, none of them blank. They tell what kind a blank cell is to get. */
  readonly examples?: readonly unknown[];
}

/** The kinds of value that spreadsheets tell from text. */
export type SheetKind = 'number' | 'date' | 'boolean';

/** How one kind of value is shown, read and sorted in any view. */
export interface ColumnType {
  align?: Alignment;
  format(value: unknown, context: TypeContext): string;
  /** The value as it is typed, where that differs from how it is shown. */
  editText?(value: unknown, context: TypeContext): string;
  /** `previous` is the value that is being replaced. */
  parse(text: string, context: TypeContext, previous: unknown): Parsed;
  sortKey(value: unknown, context: TypeContext): SortKey;
  /** What the cell that holds a value is to a spreadsheet, for copying and pasting. Text if absent. */
  sheetKind?(value: unknown, context: TypeContext): SheetKind | undefined;
  /** The groups that a value belongs to. By default each element of an array, or else the value. */
  groups?(value: unknown, context: TypeContext): readonly unknown[];
  render?(value: unknown, context: TypeContext): Content;
  /** The width of what `render` paints, where the text does not tell it. */
  width?(context: TypeContext): number;
  createEditor?: EditorFactory;
  /** Lets a column's own settings choose its behaviour once, at no cost to those that have none. */
  forColumn?(definition: object): ColumnType | undefined;
}

/** Apart from the built-in types, so that an entry without columns does not load those. */
export const registeredTypes = new Map<string, Partial<ColumnType>>();

/** Makes `type: name` available on the columns of every view. What is left out behaves as text. */
export function registerColumnType(name: string, type: Partial<ColumnType>): void {
  registeredTypes.set(name, { ...type });
}

/** The settings that the built-in types read from a definition. */
export interface Formats {
  /** Shows numbers as currency, as percent, or with fixed decimals. */
  numberFormat?: Intl.NumberFormatOptions;
  /** Shows dates in the language's own way. With `timeZone`, times are also edited in that zone. */
  dateFormat?: Intl.DateTimeFormatOptions;
}

export function formatsOf({ definition }: TypeContext): Formats {
  return definition;
}

export function isBlankValue(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value === null || value === undefined;
}

/**
 * The value that an edit's result is modelled on: the one that it replaces, or else another of the
 * column's. If those are of several kinds, one of the `usual` kind is taken.
 */
export function patternFor(
  previous: unknown,
  context: TypeContext,
  isOfType: (value: unknown) => boolean,
  usual: 'string' | 'number' | 'boolean',
): unknown {
  if (isOfType(previous)) return previous;
  const fitting = context.examples?.filter(isOfType) ?? [];
  return fitting.find((value) => typeof value === usual) ?? fitting[0];
}
