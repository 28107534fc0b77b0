import type { FieldDefinition, FieldValue, FieldValues } from '../../fields/headless.js';
import { Collection } from '../collection.js';
import { templates } from '../templates/templates.js';
import { bibtexName, mappedFields, mappedTo, TYPE } from './mapping.js';

/** Book fields that a bibliography lacks, and their BibTeX names. */
const BOOK_FIELDS = new Map([
  ['subtitle', 'subtitle'],
  ['translator', 'translator'],
  ['language', 'language'],
  ['lccn', 'lccn'],
  ['series_num', 'number'],
  ['comments', 'note'],
  ['bibtex-id', 'key'],
]);

/** A new bibliography with everything that a book collection holds, which stays as it is. */
export function toBibliography(books: Collection): Collection {
  if (books.type !== 'book') {
    throw new TypeError(
      `Only a book collection can become a bibliography, not one of type "${books.type}"`,
    );
  }
  const fields = bibliographyFields(books.fields);
  const entries = books.entries.map((entry) => ({
    ...entry,
    values: bibliographyValues(entry.values, fields),
  }));
  const { images } = books;
  return new Collection({
    ...books.snapshotHeader(),
    type: 'bibliography',
    fields,
    entries,
    images,
  });
}

/** A book's fields with their `bibtex` properties set, and then the standard fields they lack. */
export function bibliographyFields(fields: readonly FieldDefinition[]): FieldDefinition[] {
  const standard = templates.bibliography.fields;
  const own = fields.map((field) => {
    const twin = standard.find(({ name }) => name === field.name);
    const name = bibtexName(field) ?? BOOK_FIELDS.get(field.name) ?? (twin && bibtexName(twin));
    return name ? mappedTo(name, field) : field;
  });
  const mapped = mappedFields(own);
  const isMissing = (field: FieldDefinition) =>
    !mapped.has(bibtexName(field) ?? '') && !own.some(({ name }) => name === field.name);
  return [...own, ...standard.filter(isMissing)];
}

/** A book's values, with those added that a bibliography's own fields need. */
export function bibliographyValues(
  values: Readonly<FieldValues>,
  fields: readonly FieldDefinition[],
): FieldValues {
  const result: FieldValues = Object.assign({}, values);
  for (const { name, type } of fields) {
    const implied = type === 'dependent' ? null : impliedValue(values, name);
    if (implied !== null) result[name] ??= implied;
  }
  return result;
}

/** What a book has in a field that only bibliographies have. */
export function impliedValue(values: Readonly<FieldValues>, name: string): FieldValue {
  if (name === TYPE) return 'book';
  return name === 'year' ? ([values.pub_year ?? values.cr_year].flat()[0] ?? null) : null;
}
