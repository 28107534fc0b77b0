import type { FieldDefinition } from '../../fields/headless.js';
import { boardgame, game, music, video } from './media.js';
import { card, coin, custom, file, stamp, wine } from './objects.js';
import { bibliography, book, comic } from './print.js';

/** What a new collection of one type starts with. */
export interface Template {
  readonly title: string;
  readonly fields: readonly FieldDefinition[];
  /** The field that such a collection is usually grouped by. */
  readonly groupBy: string;
}

const all = {
  book: { title: 'Books', fields: book, groupBy: 'author' },
  bibliography: { title: 'Bibliography', fields: bibliography, groupBy: 'author' },
  comic: { title: 'Comic Books', fields: comic, groupBy: 'series' },
  video: { title: 'Videos', fields: video, groupBy: 'genre' },
  music: { title: 'Music', fields: music, groupBy: 'artist' },
  game: { title: 'Video Games', fields: game, groupBy: 'platform' },
  card: { title: 'Trading Cards', fields: card, groupBy: 'series' },
  coin: { title: 'Coins', fields: coin, groupBy: 'denomination' },
  stamp: { title: 'Stamps', fields: stamp, groupBy: 'denomination' },
  wine: { title: 'Wines', fields: wine, groupBy: 'type' },
  boardgame: { title: 'Board Games', fields: boardgame, groupBy: 'genre' },
  file: { title: 'File Catalog', fields: file, groupBy: 'volume' },
  custom: { title: 'Collection', fields: custom, groupBy: 'title' },
};

export type CollectionType = keyof typeof all;

export const templates: Readonly<Record<CollectionType, Template>> = all;

export const COLLECTION_TYPES = Object.keys(all) as CollectionType[];
