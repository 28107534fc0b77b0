import type { Alignment, Content } from '../core/content.js';
import type { Locale } from '../core/locale.js';
import type { SortKey } from '../core/sort/order.js';
import type { FieldResources } from '../model/field-settings.js';
import type { FieldDefinition, FieldValue } from './definition.js';
import type { EditorHost, FieldEditor } from './editor.js';

export type { FieldResources };

/** A value, or the reason why there is none. */
export type ParsedValue = { value: FieldValue } | { problem: string };

export interface FieldContext {
  readonly definition: FieldDefinition;
  readonly locale: Locale;
  readonly resources: FieldResources;
}

/** The parts of a definition that only some types use. */
export const TYPE_SETTINGS = [
  'choices',
  'columns',
  'template',
  'resultType',
  'formatting',
  'minimum',
  'maximum',
  'maxLength',
  'integer',
  'numberFormat',
  'multiple',
  'completion',
  'relative',
  'dialog',
  'groupable',
] as const;

export type TypeSetting = (typeof TYPE_SETTINGS)[number];

/**
 * How one kind of value behaves. Each method gets a single value that is not blank: `Field` deals
 * with blanks and with several values. That value may be invalid, since files hold anything.
 */
export interface FieldType {
  /** Its name in the fields dialog. */
  label(): string;
  /** What the fields dialog offers for it. */
  settings: readonly TypeSetting[];
  align?: Alignment;
  /** It takes a tab of the entry form to itself. */
  ownTab?: boolean;
  /** Reads what a user typed over `previous`. Limits are left to `validate`. */
  parse(text: string, context: FieldContext, previous?: FieldValue): ParsedValue;
  /** Returns what is wrong with a value, if anything is. */
  validate(value: FieldValue, context: FieldContext): string | null;
  /** Returns what is doubtful about a valid value. It is shown, and does not stop a save. */
  warning?(value: FieldValue, context: FieldContext): string | null;
  format(value: FieldValue, context: FieldContext): string;
  /** The value as it is typed. `toText` if absent. */
  editText?(value: FieldValue, context: FieldContext): string;
  /** The value as text that is the same in every language. */
  toText(value: FieldValue, context: FieldContext): string;
  /** The reverse of `toText`. Text that does not fit is returned as it is. */
  fromText(text: string, context: FieldContext): FieldValue;
  /** The formatted text if absent. */
  sortKey?(value: FieldValue, context: FieldContext): SortKey;
  /** The headings that it is listed under. The formatted text if absent. */
  groups?(value: FieldValue, context: FieldContext): string[];
  /** What a cell shows in place of the text. Unlike the others, it gets the whole value, even a blank. */
  render?(value: FieldValue, context: FieldContext): Content;
  /** The width of what `render` paints, in pixels, where the text does not tell it. */
  width?(context: FieldContext): number;
  /** Makes its editor, for forms and cells alike. A line of text if absent. */
  createEditor?(host: EditorHost): FieldEditor;
}

export function textOf(value: FieldValue): string {
  if (Array.isArray(value)) return value.map(textOf).join('; ');
  return typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '');
}

/** What every type starts from: any text, kept as it is. */
export const baseType: Omit<FieldType, 'label'> = {
  settings: ['groupable'],
  parse: (text) => ({ value: text }),
  validate: () => null,
  format: textOf,
  toText: textOf,
  fromText: (text) => text,
};
