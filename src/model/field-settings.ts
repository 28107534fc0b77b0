// What a column can tell the field kit. It is here so that `field` compiles with every entry.

import type { Formats } from './column-type.js';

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

/** What only the application knows. Each part is optional. */
export interface FieldResources {
  /** What relative addresses are resolved against. The page's own if absent. */
  baseUrl?: string;
  /** The values that other entries have in a field, for completion. Repeats do no harm. */
  completions?(name: string): Iterable<FieldValue | undefined>;
  /** The address of an image, or null to load nothing. If absent, a value is its own address. */
  imageUrl?(value: string): string | null | undefined | Promise<string | null | undefined>;
  /** Keeps a picked image, and returns the value to store. A `data:` URL if absent. */
  storeImage?(file: File): string | Promise<string>;
  /** The address to store for a file picked in a URL field. Its name if absent. */
  fileUrl?(file: File): string | Promise<string>;
}
