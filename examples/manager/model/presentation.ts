// What to show of an entry where there is no room for all of it.
import { templates } from 'coll-widgets/collection';
import type { Collection, CollectionType, Entry, FieldDefinition } from 'coll-widgets/collection';
import { columnsFor, type ColumnDefinition, type FieldResources } from 'coll-widgets/headless';
import { coverUrl } from '../../shared/icons.js';

/** The fields that follow the title in the list. The first is an entry's byline. */
const KEY_FIELDS: Record<CollectionType, string[]> = {
  book: ['author', 'pub_year', 'rating'],
  bibliography: ['author', 'year', 'entry-type', 'journal'],
  comic: ['series', 'issue', 'writer', 'rating'],
  video: ['director', 'year', 'rating', 'genre'],
  music: ['artist', 'year', 'rating', 'genre'],
  game: ['platform', 'year', 'rating', 'genre'],
  card: ['team', 'series', 'number', 'quantity'],
  coin: ['country', 'denomination', 'year', 'grade'],
  stamp: ['country', 'denomination', 'year', 'grade'],
  wine: ['appellation', 'quantity', 'drink-by', 'rating'],
  boardgame: ['designer', 'year', 'num-player', 'rating'],
  file: ['folder', 'mimetype', 'size', 'modified'],
  custom: [],
};

const BULKY_TYPES = ['paragraph', 'table', 'image'];

/** As it was typed, "The Time Machine", where a sorted column has "Time Machine, The". */
function typedText(collection: Collection, entry: Entry, name: string | undefined): string {
  return name && collection.field(name) ? [collection.value(entry, name)].flat().join(', ') : '';
}

export function titleOf(collection: Collection, entry: Entry): string {
  return typedText(collection, entry, 'title') || collection.titleOf(entry) || 'Untitled';
}

export function bylineOf(collection: Collection, entry: Entry): string {
  return typedText(collection, entry, KEY_FIELDS[collection.type][0]);
}

export function coverFieldOf({ fields }: Collection): FieldDefinition | undefined {
  return fields.find(({ type }) => type === 'image');
}

/** The names of the fields that the collection fills in by itself. A CSV's own "id" is not one. */
export function bookkeepingOf(collection: Collection): string[] {
  return ['id', 'cdate', 'mdate'].filter((name) => {
    const field = collection.field(name);
    return field?.readOnly || field?.type === 'dependent';
  });
}

/** The fields for a form that leaves some out. Dependent fields can still refer to those. */
export function fieldsHiding({ fields }: Collection, names: string[]): FieldDefinition[] {
  return fields.map((field) => (names.includes(field.name) ? { ...field, hidden: true } : field));
}

/** The covers' width over their height. */
export function coverRatioOf({ type }: Collection): number {
  return ['music', 'coin', 'stamp', 'boardgame', 'file'].includes(type) ? 1 : 2 / 3;
}

/** The entry's own picture, or else one made from its title. */
export function coverOf(collection: Collection, entry: Entry): string {
  const id = typedText(collection, entry, coverFieldOf(collection)?.name);
  const height = 200 / coverRatioOf(collection);
  return (
    collection.images.url(id) ??
    coverUrl(titleOf(collection, entry), bylineOf(collection, entry), height)
  );
}

/** Asks `holder` each time, since a session's collection is replaced when another tab saves. */
export function resourcesOf(holder: { readonly collection: Collection }): FieldResources {
  return {
    imageUrl: (id) => holder.collection.images.url(id),
    storeImage: (file) => holder.collection.images.store(file),
    completions: (name) => holder.collection.distinctValues(name),
  };
}

/** A column for each field: the title and the key fields first, the rest in their own order. */
export function allColumns(collection: Collection): ColumnDefinition<Entry>[] {
  const leading = ['title', ...KEY_FIELDS[collection.type]];
  const rank = ({ key }: ColumnDefinition<Entry>) =>
    leading.includes(key) ? leading.indexOf(key) : leading.length;
  const columns = columnsFor<Entry>(
    collection.fields,
    (entry) => entry,
    resourcesOf({ collection }),
  );
  return columns.sort((a, b) => rank(a) - rank(b));
}

/** Shows the key fields and the user's own. The header's menu has the others. */
export function listColumns(collection: Collection): ColumnDefinition<Entry>[] {
  const standard = templates[collection.type].fields.map(({ name }) => name);
  const isShown = ({ key, type = '', hidden }: ColumnDefinition<Entry>) =>
    !hidden &&
    (KEY_FIELDS[collection.type].includes(key) ||
      (!standard.includes(key) && !BULKY_TYPES.includes(type)));
  return allColumns(collection).map((column, index) => ({
    ...column,
    editable: false,
    hidden: index > 0 && !isShown(column),
    ...(column.key === 'title' && { width: 230 }),
  }));
}

export function tableColumns(collection: Collection): ColumnDefinition<Entry>[] {
  return allColumns(collection).map((column) => ({
    ...column,
    frozen: column.key === 'title',
    ...((column.key === 'title' || BULKY_TYPES.includes(column.type!)) && { width: 200 }),
  }));
}

/** "1 entry", "1,204 entries". */
export function countOf(count: number, one = 'entry', many = 'entries'): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}
