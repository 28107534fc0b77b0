// The numbers and words by which Tellico's files name things.

import type { Formatting } from '../../fields/headless.js';
import type { FilterOperator } from '../model/filter.js';
import type { CollectionType } from '../templates/templates.js';

export const LATEST_SYNTAX = 12;

/** Each type's number, and the name that it had up to syntax 3. */
export const COLLECTION_CODES: Record<CollectionType, [code: number, unit: string]> = {
  custom: [1, 'entry'],
  book: [2, 'book'],
  video: [3, 'video'],
  music: [4, 'album'],
  bibliography: [5, 'bibtex'],
  comic: [6, 'comic'],
  wine: [7, 'wine'],
  coin: [8, 'coin'],
  stamp: [9, 'stamp'],
  card: [10, 'card'],
  game: [11, 'game'],
  file: [12, 'file'],
  boardgame: [13, 'boardgame'],
};

export const FIELD_CODES = new Map([
  ['text', 1],
  ['paragraph', 2],
  ['choice', 3],
  ['checkbox', 4],
  ['number', 6],
  ['url', 7],
  ['table', 8],
  ['image', 10],
  ['date', 12],
  ['rating', 14],
]);

export const RETIRED_CODES = { readOnly: 5, twoColumnTable: 9, dependent: 11 };

export const FLAGS = { multiple: 1, groupable: 2, completion: 4, permanent: 8, readOnly: 16 };
export const DERIVED_FLAG = 32;

/** In the order of their numbers. */
export const FORMATS: readonly Formatting[] = ['capitalized', 'title', 'name', 'date', 'none'];

export function functionName(operator: FilterOperator): string {
  return operator.replace('-', '');
}

/** The prop that holds, as JSON, the settings that Tellico has no place for. 1 is its version. */
export const SETTINGS_PROP = 'coll-widgets-1';
