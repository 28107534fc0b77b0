import { refuse } from '../../core/expect.js';
import { isBlank } from '../../fields/field.js';
import type { FieldSet, FieldValue, FieldValues } from '../../fields/headless.js';
import { type Sources, sourcesFor } from './sources.js';

/** One thing in a collection. An edit replaces it with a new object that has the same id. */
export interface Entry {
  readonly id: number;
  /** By field name, as typed. Blank values and dependent fields are absent. */
  readonly values: Readonly<FieldValues>;
  /** How a BibTeX file spelled the values, where their plain text does not tell. */
  readonly sources?: Sources;
}

/** An entry that may have no id yet. */
export interface EntryInit {
  readonly id?: number;
  readonly values: Readonly<FieldValues>;
  readonly sources?: Sources;
}

/** An entry with those of the sources that bear on its values. */
export function entryOf(id: number, values: Readonly<FieldValues>, given?: Sources): Entry {
  const sources = sourcesFor(values, given);
  return sources ? { id, values, sources } : { id, values };
}

export function isEntryId(id: unknown): id is number {
  // Tellico keeps an id in a signed 32-bit integer.
  return Number.isInteger(id) && (id as number) >= 0 && (id as number) < 2 ** 31;
}

/** The id that a file spells out, or undefined for any other text. */
export function entryIdFrom(text = ''): number | undefined {
  return /^(0|[1-9]\d*)$/.test(text) && isEntryId(Number(text)) ? Number(text) : undefined;
}

/** `values` with checked copies of `changes` laid over them. A blank change removes its value. */
export function withChanges(
  values: Readonly<FieldValues>,
  changes: Readonly<FieldValues>,
  fields: FieldSet,
): FieldValues {
  if (typeof changes !== 'object' || !changes) refuse('values', 'an object', changes);
  // V8 is slow to add properties to an object that a spread has made.
  const result: FieldValues = Object.assign({}, values);
  for (const [name, value] of Object.entries(changes)) {
    const field = fields.get(name) ?? refuse('A key of values', "a field's name", name, RangeError);
    if (isBlank(value)) delete result[name];
    else if (field.isDependent)
      throw new TypeError(`values.${name} is computed, and cannot be set`);
    else result[name] = copyOf(value, name);
  }
  return result;
}

function copyOf(value: FieldValue | undefined, name: string, depth = 0): FieldValue {
  // The rows of a table are the deepest value there is.
  if (Array.isArray(value) && depth < 2) return value.map((part) => copyOf(part, name, depth + 1));
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) {
    return value as FieldValue;
  }
  return refuse(`values.${name}`, 'text, a number, a boolean or an array of them', value);
}
