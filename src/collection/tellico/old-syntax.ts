// What has to change when a file has an older syntax version.

import type { FieldDefinition, FieldValues } from '../../fields/headless.js';
import { rowsOf, trimRows } from '../../fields/types/table.js';
import { bookkeeping } from '../templates/builders.js';
import { type CollectionType, templates } from '../templates/templates.js';
import { FIELD_CODES, FLAGS } from './codes.js';
import type { FieldMarkup } from './field-codec.js';

export function upgradeMarkup({ attributes, props }: FieldMarkup, version: number): void {
  if (version <= 1 && attributes.name === 'keywords') attributes.name = 'keyword';
  const { name, allowed = '' } = attributes;
  if (version <= 2 && name === 'bibtex-id') attributes.flags = '0';
  if (version <= 3 && name === 'title') {
    attributes.flags = String(Number(attributes.flags ?? 0) | FLAGS.permanent);
  }
  if (version <= 4 && attributes['bibtex-field']) props.set('bibtex', attributes['bibtex-field']);
  if (version <= 8) attributes.category = attributes.category?.replaceAll('&', '');

  const isChoice = Number(attributes.type) === FIELD_CODES.get('choice');
  const isRating = name === 'rating' || props.get('rating') === 'true';
  if (
    version <= 7 &&
    isChoice &&
    isRating &&
    allowed.split(';').every((each) => /^\s*\d/.test(each))
  ) {
    attributes.type = String(FIELD_CODES.get('rating'));
    props.set('minimum', '1').set('maximum', '5').delete('rating');
  }
}

export function upgradeFields(
  fields: FieldDefinition[],
  type: CollectionType,
  version: number,
): FieldDefinition[] {
  if (version > 10) return fields;
  const renewed = version <= 8 && { music: 'track', video: 'cast' }[type as string];
  const upgraded = fields.map((field) => {
    if (field.name !== renewed || field.type !== 'table') return field;
    return {
      ...field,
      columns: templates[type].fields.find(({ name }) => name === renewed)!.columns,
    };
  });
  const missing = bookkeeping().filter(({ name }) => !fields.some((field) => field.name === name));
  const isId = ({ name }: FieldDefinition) => name === 'id';
  return [...missing.filter(isId), ...upgraded, ...missing.filter((field) => !isId(field))];
}

/** Up to syntax 8 a track was a title and perhaps a length. The artist now stands between them. */
export function upgradeTracks(values: FieldValues): void {
  if (!Array.isArray(values.track) || !values.track.every(Array.isArray)) return;
  const artist = [values.artist ?? []].flat().join('; ');
  const rows = rowsOf(values.track).map(([title, ...rest]) =>
    title ? [title, artist, ...rest] : [],
  );
  values.track = trimRows(rows);
}

/** Before bibliographies had a type, they were books with this field. */
export function isOldBibliography(
  type: CollectionType,
  fields: FieldDefinition[],
  version: number,
) {
  return version <= 3 && type === 'book' && fields.some(({ name }) => name === 'bibtex-id');
}
