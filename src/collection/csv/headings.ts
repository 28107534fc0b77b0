// Which field a column's heading means.

import { fold } from '../../core/text-match.js';
import type { FieldDefinition } from '../../fields/headless.js';
import { COLLECTION_TYPES, type CollectionType, templates } from '../templates/templates.js';

/** Tellico's label for the title of a record, which heads that column in its exports. */
const OTHER_TITLES = new Map([['album', 'title']]);

const squeezed = (text: string) => fold(text).replace(/[^\p{L}\p{N}]/gu, '');
const singular = (text: string) => squeezed(text).replace(/s$/, '');

/** What of a heading and of a field is compared, from the surest kind of match to the loosest. */
const MATCHES: [(heading: string) => string, (field: FieldDefinition) => string][] = [
  [(heading) => heading, ({ name }) => name],
  [(heading) => heading, ({ title }) => title],
  [squeezed, ({ name }) => squeezed(name)],
  [squeezed, ({ title = '' }) => squeezed(title)],
  [singular, ({ name }) => singular(name)],
  [singular, ({ title = '' }) => singular(title)],
  [(heading) => OTHER_TITLES.get(squeezed(heading)) ?? '', ({ name }) => name],
];

/** The field for each heading, or undefined. No field is given to two columns. */
export function matchHeadings(
  headings: readonly string[],
  fields: readonly FieldDefinition[],
): (FieldDefinition | undefined)[] {
  const matched = headings.map((): FieldDefinition | undefined => undefined);
  for (const [keyOfHeading, keyOfField] of MATCHES) {
    const free = fields.filter((field) => !matched.includes(field));
    const byKey = new Map(free.toReversed().map((field) => [keyOfField(field), field]));
    for (const [column, heading] of headings.entries()) {
      const key = matched[column] ? '' : keyOfHeading(heading);
      if (!key) continue;
      matched[column] = byKey.get(key);
      byKey.delete(key);
    }
  }
  return matched;
}

let knownHeadings: Set<string> | undefined;
let listHeadings: Set<string> | undefined;

/** Whether some template has a field of that name or title. */
export function isKnownHeading(heading: string): boolean {
  knownHeadings ??= headingsOf(() => true);
  return knownHeadings.has(singular(heading));
}

/** Whether it names a template's field of several values, or ends as "Further Authors" does. */
export function isListHeading(heading: string): boolean {
  listHeadings ??= headingsOf(({ multiple }) => Boolean(multiple)).add('tag');
  const plural = /(?<!\p{L})\p{L}+s$/iu.exec(heading)?.[0] ?? heading;
  return listHeadings.has(singular(heading)) || listHeadings.has(singular(plural));
}

function headingsOf(isWanted: (field: FieldDefinition) => boolean): Set<string> {
  const fields = COLLECTION_TYPES.flatMap((type) => templates[type].fields).filter(isWanted);
  return new Set(fields.flatMap(({ name, title }) => [singular(name), singular(title)]));
}

/** The template that most of the headings belong to, or that they nearly cover; else `custom`. */
export function guessType(headings: readonly string[]): CollectionType {
  const shared = matchHeadings(headings, templates.custom.fields).filter(Boolean).length;
  let best = { type: 'custom' as CollectionType, count: shared + 1 };
  for (const type of COLLECTION_TYPES) {
    const { fields } = templates[type];
    const count = matchHeadings(headings, fields).filter(Boolean).length;
    const isClose = count >= 3 && (count > headings.length / 2 || count >= fields.length * 0.8);
    if (isClose && count > best.count) best = { type, count };
  }
  return best.type;
}
