// Whether a field can be deleted, and what that would cost.
import type { Collection, FieldDefinition } from 'coll-widgets/collection';
import { countOf } from './presentation.js';

/** The same rule as in the fields dialog. */
export function canDelete({ fields }: Collection, { name, permanent }: FieldDefinition): boolean {
  return name !== 'title' && !permanent && fields.length > 1;
}

/** A template names a field as `%{name}` or `%{Title}`, with or without a suffix such as `:1`. */
function refersTo({ type, template }: FieldDefinition, { name, title }: FieldDefinition): boolean {
  const starts = [name, title].flatMap((key) => [`%{${key}}`, `%{${key}:`]);
  return type === 'dependent' && starts.some((start) => template?.includes(start));
}

function lostValues({ entries }: Collection, { name, type }: FieldDefinition): string {
  if (type === 'dependent') return 'Its values are computed, so only its template will be lost.';
  const { length } = entries.filter(({ values }) => Object.hasOwn(values, name));
  if (length === 0) return 'No entry has a value in it.';
  return `${countOf(length)} will lose ${length === 1 ? 'its' : 'their'} value in it.`;
}

export function describeDeletion(collection: Collection, field: FieldDefinition): string {
  const dependents = collection.fields.filter((other) => refersTo(other, field));
  const filters = collection.filters.filter(({ rules }) =>
    rules.some((rule) => rule.field === field.name),
  );
  return [
    lostValues(collection, field),
    ...dependents.map(({ title }) => `The field “${title}” is computed from it.`),
    ...filters.map(({ name }) => `The filter “${name}” depends on it.`),
    'You can undo this.',
  ].join(' ');
}
