import { expectArray, expectCount, expectFormats, expectNumber } from '../core/expect.js';
import { expectOneOf, refuse } from '../core/expect.js';
import type { Formats } from '../model/column-type.js';

export type FieldTypeName =
  | 'text'
  | 'number'
  | 'url'
  | 'paragraph'
  | 'choice'
  | 'checkbox'
  | 'date'
  | 'datetime'
  | 'table'
  | 'image'
  | 'rating'
  | 'dependent';

/**
 * A value is plain JSON, as typed. Null, like an absent value, is blank.
 *
 * | type                         | value                                            |
 * | ---------------------------- | ------------------------------------------------ |
 * | text, paragraph, url, choice | a string; an array with `multiple`               |
 * | number, rating               | a number; an array for a number with `multiple`  |
 * | checkbox                     | a boolean                                        |
 * | date                         | `YYYY`, `YYYY-MM` or `YYYY-MM-DD`                |
 * | datetime                     | an ISO timestamp                                 |
 * | table                        | rows of strings                                  |
 * | image                        | an id or a URL                                   |
 * | dependent                    | none: it is computed                             |
 *
 * Text from a file that does not fit its type stays a string, so that nothing is lost.
 */
export type FieldValue = string | number | boolean | null | readonly FieldValue[];

/** Values by field name. */
export type FieldValues = Record<string, FieldValue | undefined>;

/** One thing that fields describe. */
export interface FieldEntry {
  readonly id?: string | number;
  readonly values: Readonly<FieldValues>;
}

export const FORMATTINGS = ['none', 'capitalized', 'title', 'name', 'date'] as const;

export type Formatting = (typeof FORMATTINGS)[number];

/** Everything about a field, as plain JSON. Properties that the kit does not know are kept. */
export interface FieldDefinition extends Formats {
  /** The key of its values. Unique, and never changed. */
  name: string;
  /** The label. */
  title: string;
  /** One of the twelve, or a registered type. */
  type: FieldTypeName | (string & {});
  /** Help text. */
  description?: string;
  /** The tab of the entry form. */
  category?: string;
  /** Lower positions come first. Fields with none follow, in the order given. */
  position?: number;
  /** Fields of one category with the same group share a line. */
  group?: string;
  /** Left out of the entry form. Its values are kept. */
  hidden?: boolean;
  required?: boolean;
  readOnly?: boolean;
  /** Cannot be deleted. */
  permanent?: boolean;
  /** Is offered for grouping entries by. */
  groupable?: boolean;
  /** What a new entry starts with. */
  default?: FieldValue;
  /** text, number, choice: holds several values. */
  multiple?: boolean;
  /** text: offers the values that other entries have. */
  completion?: boolean;
  /** text, table, dependent: how values are shown, sorted and grouped. */
  formatting?: Formatting;
  /** text, paragraph: in characters. */
  maxLength?: number;
  /** number, rating. */
  minimum?: number;
  maximum?: number;
  /** number: whole numbers only. */
  integer?: boolean;
  /** choice: the allowed values. */
  choices?: readonly string[];
  /** table: a heading for each column, which may be empty. */
  columns?: readonly string[];
  /** table: the editor does not offer to rename the columns. */
  fixedColumns?: boolean;
  /** url: an address under the base is stored relative to it. */
  relative?: boolean;
  /** paragraph: is edited in a dialog. */
  dialog?: boolean;
  /** dependent: text with references such as `%{year}`. */
  template?: string;
  /** dependent: the type that the result is sorted and shown as. Text if absent. */
  resultType?: string;
  /** Extended properties, such as `bibtex`. */
  properties?: Readonly<Record<string, string>>;
}

export const MAX_TABLE_COLUMNS = 10;
export const MAX_STARS = 10;

const TEXTS = ['title', 'type', 'description', 'category', 'group', 'template'] as const;

/** Refuses a definition that no editor could show. `where` names it in the message. */
export function expectDefinition(definition: FieldDefinition, where = 'field'): FieldDefinition {
  if (typeof definition !== 'object' || !definition) refuse(where, 'an object', definition);
  if (typeof definition.name !== 'string') refuse(`${where}.name`, 'a string', definition.name);
  for (const key of TEXTS) {
    if (typeof (definition[key] ?? '') !== 'string')
      refuse(`${where}.${key}`, 'a string', definition[key]);
  }
  for (const key of ['position', 'minimum', 'maximum', 'maxLength'] as const)
    expectNumber(`${where}.${key}`, definition[key] ?? 0);
  expectOneOf(`${where}.formatting`, definition.formatting ?? 'none', FORMATTINGS);
  expectFormats(where, definition);
  expectArray(`${where}.choices`, definition.choices ?? []);
  const { length } = expectArray(`${where}.columns`, definition.columns ?? []);
  expectCount(`${where}.columns.length`, length, 0, MAX_TABLE_COLUMNS);
  return definition;
}

export function expectDefinitions(definitions: readonly FieldDefinition[]): void {
  const names = new Set<string>();
  expectArray('fields', definitions).forEach((definition, index) => {
    const { name } = expectDefinition(definition, `fields[${index}]`);
    if (names.has(name)) throw new TypeError(`fields[${index}].name is a duplicate: "${name}"`);
    names.add(name);
  });
}

/** The definitions in the order in which they are shown. */
export function byPosition(definitions: readonly FieldDefinition[]): FieldDefinition[] {
  const last = Number.MAX_VALUE;
  return [...definitions].sort((a, b) => (a.position ?? last) - (b.position ?? last));
}

/** A field may be named "constructor", which every object has. */
export function storedValue({ values }: FieldEntry, name: string): FieldValue {
  return (Object.hasOwn(values, name) ? values[name] : null) ?? null;
}
