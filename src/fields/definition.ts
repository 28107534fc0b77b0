import { expectArray, expectCount, expectFormats, expectNumber } from '../core/expect.js';
import { expectOneOf, refuse } from '../core/expect.js';
import { FORMATTINGS, type FieldDefinition, type FieldValue } from '../model/field-settings.js';

export { FORMATTINGS, type FieldDefinition, type FieldValue };
export type { FieldTypeName, Formatting } from '../model/field-settings.js';

/** Values by field name. */
export type FieldValues = Record<string, FieldValue | undefined>;

/** One thing that fields describe. */
export interface FieldEntry {
  readonly id?: string | number;
  readonly values: Readonly<FieldValues>;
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
