// The collections that a first visit opens with.
import { Collection, type CollectionInit, type FieldValues } from 'coll-widgets/collection';
import { coverMarkup, wineLabelMarkup } from '../../shared/icons.js';
import { books } from './books.js';
import { music } from './music.js';
import { wines } from './wines.js';

function illustrated(
  init: CollectionInit,
  list: FieldValues[],
  imageField: string,
  draw: (values: FieldValues) => string,
): Collection {
  const collection = new Collection(init);
  const imageOf = (values: FieldValues) =>
    collection.images.add(new TextEncoder().encode(draw(values)));
  collection.addEntries(list.map((values) => ({ ...values, [imageField]: imageOf(values) })));
  return collection;
}

export function sampleCollections(): Collection[] {
  const unread = { field: 'read', operator: 'not-equals', pattern: 'true' } as const;
  const favorite = { field: 'rating', operator: 'greater-than', pattern: '4' } as const;
  const favorites = { name: 'Favorites', match: 'all', rules: [favorite] } as const;
  const toRead = { name: 'Still to read', match: 'all', rules: [unread] } as const;
  return [
    illustrated({ type: 'book', filters: [favorites, toRead] }, books, 'cover', (book) =>
      coverMarkup(`${book.title}`, `${book.author}`),
    ),
    illustrated({ type: 'music', filters: [favorites] }, music, 'cover', (album) =>
      coverMarkup(`${album.title}`, `${album.artist}`, 200),
    ),
    illustrated({ type: 'wine' }, wines, 'label', (wine) =>
      wineLabelMarkup(`${wine.producer}`, `${wine.varietal}`, `${wine.vintage}`, `${wine.type}`),
    ),
  ];
}
