// The exports of other programs. A heading that is not listed is matched and inferred as usual.

import type { FieldDefinition } from '../../fields/headless.js';
import type { CollectionType } from '../templates/templates.js';
import { listText, splitAt } from './cell-text.js';

export interface AppColumn {
  /** The template's field that it belongs in. */
  to?: string;
  /** The type of the field that it gets otherwise. Without `to`, it is matched to no other. */
  type?: string;
  /** Cuts a cell into several values. */
  split?: (cell: string) => string[];
  /** What the program writes where there is no value. */
  none?: RegExp;
  clean?: (cell: string) => string;
}

/** A template's field that is worked out from columns, which are also kept as they are. */
export interface Fill {
  to: string;
  /** The first is needed. Any other that the file lacks is empty. */
  from: string[];
  /** Gives a cell as our own exports write it. */
  read: (...cells: string[]) => string;
  /** A list takes all of the first column, which then counts as imported. */
  isWhole?: boolean;
}

export interface AppExport {
  name: string;
  type: CollectionType;
  /** The file has all the headings of one of these. */
  signatures: string[][];
  columns: Record<string, AppColumn>;
  fills?: Fill[];
  /** What to call a last column of timestamps that the program writes with no heading. */
  missingHeading?: string;
  /** Its scale, where that is not five whole stars. */
  rating?: Pick<FieldDefinition, 'type' | 'minimum' | 'maximum'>;
  /** For every cell. */
  clean?: (cell: string) => string;
}

const ZERO = /^0([.,]0+)?$/;
const UNKNOWN = /^Unknown$/;
const PART_STARS = { type: 'number', minimum: 0, maximum: 5 };

const by = (mark: string | RegExp) => (cell: string) => splitAt(cell, mark);
const [commas, bars, semicolons] = [by(','), by('|'), by(';')];
/** The comma in "King, Jr." or "Verve, Inc." parts nothing. */
const names = by(/,(?!\s*(?:[JS]r|I{2,3}|IV|Ph\.?D|M\.?D|Inc|Ltd|LLC)\.?\s*(?:,|\(|$))/);
const unbracketed = (cell: string) => cell.replace(/^\[(.*)\]$/, '$1');
const yearIn = (cell: string) => /\b[12]\d{3}\b/.exec(cell)?.[0] ?? '';
const isRead = (status: string) => (status === 'read' ? 'true' : '');
const isbnIn = (cell: string) => /\b(97[89]\d{10}|\d{9}[\dX])\b/i.exec(cell)?.[0] ?? '';
const fill = (to: string, from: string | string[], read: Fill['read']): Fill => ({
  to,
  from: [from].flat(),
  read,
});
const each = (headings: string, column: AppColumn) =>
  Object.fromEntries(headings.split('|').map((heading) => [heading, column]));

const rating: AppColumn = { to: 'rating', none: ZERO };
const tags: AppColumn = { to: 'keyword', split: commas };
const list: AppColumn = { split: commas };
const text: AppColumn = { type: 'text' };
const prose: AppColumn = { type: 'paragraph' };

/** LibraryThing lists further people in one column, and what each did in another. */
const contributors = (to: string, role: RegExp) =>
  fill(to, ['Secondary Author', 'Secondary Author Roles'], (people, roles) =>
    listText(bars(people).filter((_, at) => role.test(roles.split('|')[at]?.trim() ?? ''))),
  );
const publisherIn = (publication: string) => /^([^(]+?) \(\d{4}\)/.exec(publication)?.[1] ?? '';

const NUMBERED_SERIES = /^([^|]*?)(?: \((\d+(?:\.\d+)?)\))?(?:\||$)/;
const CONTROL_ESCAPES: Record<string, string> = { n: '\n', r: '', t: '\t', '\\': '\\' };
/** Book Catalogue puts a backslash before a mark that is part of an item. */
const escapedList = (mark: string) => (cell: string) =>
  splitAt(cell, new RegExp(`(?<!\\\\)[${mark}]`)).map((item) => item.replace(/\\(.)/g, '$1'));

const BIBTEX_TYPES = new Map([
  ['journalArticle', 'article'],
  ['magazineArticle', 'article'],
  ['newspaperArticle', 'article'],
  ['book', 'book'],
  ['bookSection', 'incollection'],
  ['conferencePaper', 'inproceedings'],
  ['thesis', 'phdthesis'],
  ['report', 'techreport'],
  ['manuscript', 'unpublished'],
]);
const publication = (to: string, itemTypes: RegExp) =>
  fill(to, ['Publication Title', 'Item Type'], (title, type) =>
    itemTypes.test(type) ? title : '',
  );

/** Every count from the least to the most. Party games say 99, which is no list. */
function playerCounts(least: string, most: string): string {
  const length = Number(most || least) - Number(least) + 1;
  if (!(Number(least) > 0 && length > 0 && length <= 20)) return '';
  return Array.from({ length }, (_, more) => Number(least) + more).join('; ');
}

export const APP_EXPORTS: readonly AppExport[] = [
  {
    name: 'Goodreads',
    type: 'book',
    signatures: [
      ['Title', 'Book Id', 'My Rating'],
      ['Title', 'Exclusive Shelf'],
      ['Title', 'Author l-f'],
    ],
    columns: {
      'Additional Authors': { split: names },
      ISBN13: text,
      'My Rating': rating,
      'Number of Pages': { to: 'pages' },
      'Year Published': { to: 'pub_year' },
      Bookshelves: tags,
      'Bookshelves with positions': list,
      'My Review': prose,
      'Private Notes': { to: 'comments' },
    },
    fills: [
      {
        ...fill('author', 'Additional Authors', (people) => listText(names(people))),
        isWhole: true,
      },
      fill('isbn', 'ISBN13', isbnIn),
      fill('read', 'Exclusive Shelf', isRead),
    ],
  },
  {
    name: 'StoryGraph',
    type: 'book',
    signatures: [['Title', 'Authors', 'Read Status', 'Star Rating']],
    rating: PART_STARS,
    columns: {
      Authors: { to: 'author', split: names },
      Contributors: { split: names },
      'ISBN/UID': text,
      Format: { to: 'binding' },
      'Star Rating': rating,
      ...each('Dates Read|Moods', list),
      ...each('Review|Content Warning Description', prose),
      'Content Warnings': text,
      Tags: tags,
    },
    fills: [fill('isbn', 'ISBN/UID', isbnIn), fill('read', 'Read Status', isRead)],
  },
  {
    name: 'LibraryThing',
    type: 'book',
    signatures: [
      ['Title', 'Primary Author', 'Book Id'],
      ['Title', 'Author (last, first)', 'Author (first, last)'],
    ],
    rating: PART_STARS,
    columns: {
      Title: { to: 'title' },
      ...each('Primary Author|Author (first, last)', { to: 'author' }),
      ...each('Secondary Author|Subjects', { split: bars }),
      Date: { to: 'pub_year' },
      ...each('Rating|Stars', rating),
      ...each('Comment|Comments', { to: 'comments' }),
      ...each('Review|Private Comment', prose),
      Media: { to: 'binding' },
      'Page Count': { to: 'pages' },
      ...each('Acquired|Date Started|Date Read|Entry Date', { clean: unbracketed }),
      Tags: tags,
      ...each('Collections|Original Languages', list),
      Languages: { to: 'language', split: commas },
      ISBN: { to: 'isbn', clean: unbracketed },
      ISBNs: { split: commas, clean: unbracketed },
      ...each('Secondary Author Roles|Physical Description|Dewey Decimal|DDC|OCLC', text),
    },
    fills: [
      contributors('author', /^(Author)?$/i),
      contributors('editor', /^Editor$/i),
      contributors('translator', /^Translator$/i),
      fill('publisher', 'Publication', publisherIn),
      fill('publisher', 'Publication Info', publisherIn),
      fill('pub_year', 'Date', yearIn),
      fill('isbn', 'ISBNs', isbnIn),
      fill('read', 'Date Read', (date) => date && 'true'),
    ],
  },
  {
    name: 'Calibre',
    type: 'book',
    signatures: ['author_sort', 'title_sort', 'library_name', 'series_index', 'pubdate'].map(
      (heading) => ['title', 'authors', heading],
    ),
    rating: PART_STARS,
    columns: {
      authors: { to: 'author', split: by(' & ') },
      rating,
      tags,
      languages: { to: 'language', split: commas },
      ...each('formats|identifiers', list),
      // A path on the machine that made the export.
      cover: text,
      // Calibre's "undefined" is the start of the year 101, in the user's time zone.
      pubdate: { none: /^010[01]-/ },
    },
    fills: [
      fill('pub_year', 'pubdate', (date) => /^\d{4}/.exec(date)?.[0] ?? yearIn(date)),
      // A book that is in no series has the number 1 too.
      fill('series_num', ['series_index', 'series'], (index, series) => series && index),
    ],
  },
  {
    name: 'Book Catalogue',
    type: 'book',
    signatures: [['title', 'author_details']],
    rating: PART_STARS,
    clean: (cell) => cell.replace(/\\([nrt\\])/g, (_, letter: string) => CONTROL_ESCAPES[letter]),
    columns: {
      author_details: { to: 'author', split: escapedList('|') },
      rating,
      bookshelf: { to: 'keyword', split: escapedList(',') },
      bookshelf_id: list,
      ...each('series_details|anthology_titles', { split: escapedList('|') }),
      format: { to: 'binding' },
      notes: { to: 'comments' },
      description: { to: 'plot' },
      goodreads_book_id: { none: ZERO },
      last_goodreads_sync_date: { none: /^0000-00-00$/ },
      book_uuid: text,
    },
    fills: [
      fill('pub_year', 'date_published', yearIn),
      fill('series', 'series_details', (cell) => NUMBERED_SERIES.exec(cell)?.[1] ?? ''),
      fill('series_num', 'series_details', (cell) => NUMBERED_SERIES.exec(cell)?.[2] ?? ''),
    ],
  },
  {
    name: 'Zotero',
    type: 'bibliography',
    signatures: [
      ['Key', 'Item Type', 'Publication Year', 'Title'],
      ['Title', 'Publication Title', 'Abstract Note'],
    ],
    columns: {
      ...each('Key|ISSN|Number|Extra', text),
      'Publication Year': { to: 'year' },
      'Abstract Note': { to: 'abstract' },
      Issue: { to: 'number' },
      Place: { to: 'address' },
      'Manual Tags': { to: 'keyword', split: semicolons },
      ...each(
        'Automatic Tags|File Attachments|Link Attachments|Series Editor|Translator|Contributor',
        { split: semicolons },
      ),
    },
    fills: [
      fill('entry-type', 'Item Type', (type) => BIBTEX_TYPES.get(type) ?? 'misc'),
      publication('journal', /Article$/),
      publication('booktitle', /^(bookSection|conferencePaper)$/),
    ],
  },
  {
    name: 'Discogs',
    type: 'music',
    signatures: [['Catalog#', 'Artist', 'Title', 'release_id']],
    missingHeading: 'Date Added',
    columns: {
      'Catalog#': text,
      Label: { to: 'label', split: names },
      Format: list,
      Rating: rating,
      Released: { to: 'year', none: ZERO },
      ...each('Collection Notes|Notes', { to: 'comments' }),
    },
    fills: [
      fill('year', 'Released', yearIn),
      fill('medium', 'Format', (format) => {
        const first = /^(?:\d+x)?([^,\s]*)/.exec(format)![1];
        if (/^(LP|Vinyl|\d+")$/.test(first)) return 'Vinyl';
        return /^CDr?$/.test(first) ? 'Compact Disc' : /^Cass/.test(first) ? 'Cassette' : '';
      }),
    ],
  },
  {
    name: 'Letterboxd',
    type: 'video',
    signatures: [
      ['Name', 'Year', 'Letterboxd URI'],
      ['Position', 'Name', 'Year', 'URL', 'Description'],
    ],
    rating: PART_STARS,
    columns: {
      Name: { to: 'title' },
      Rating: rating,
      Tags: tags,
      ...each('Review|Description', prose),
    },
  },
  {
    name: 'IMDb',
    type: 'video',
    signatures: ['Title Type', 'Your Rating', 'IMDb Rating'].map((heading) => [
      'Const',
      'Title',
      heading,
    ]),
    rating: { type: 'rating', minimum: 1, maximum: 10 },
    columns: {
      ...each('Your Rating|You rated', rating),
      'Original Title': text,
      'Runtime (mins)': { to: 'running-time' },
      Genres: { to: 'genre', split: commas },
      Directors: { to: 'director', split: names },
      Description: prose,
    },
  },
  {
    name: 'BoardGameGeek',
    type: 'boardgame',
    signatures: [['objectname', 'objectid']],
    rating: { type: 'number', minimum: 1, maximum: 10 },
    columns: {
      objectname: { to: 'title' },
      rating: { to: 'rating', none: /^(0|N\/A)$/ },
      yearpublished: { to: 'year', none: ZERO },
      playingtime: { to: 'playing-time', none: ZERO },
      comment: { to: 'comments' },
      ...each('own|fortrade|want|wanttobuy|wanttoplay|prevowned|preordered|wishlist', {
        type: 'checkbox',
      }),
      ...each('bggrecplayers|bggbestplayers', list),
      version_publishers: { to: 'publisher', split: semicolons },
      version_languages: { split: semicolons },
      pricepaid: { to: 'pur_price' },
      acquisitiondate: { to: 'pur_date' },
    },
    fills: [
      fill('num-player', ['minplayers', 'maxplayers'], playerCounts),
      fill('minimum-age', 'bggrecagerange', (ages) => /^\d+(?=\+$)/.exec(ages)?.[0] ?? ''),
    ],
  },
  {
    name: 'CellarTracker',
    type: 'wine',
    signatures: [
      ['iWine', 'Wine'],
      ['Wine', 'Vintage', 'Locale', 'MasterVarietal'],
    ],
    rating: { type: 'number', minimum: 50, maximum: 100 },
    columns: {
      Wine: { to: 'title' },
      // 1001 is a wine that has no vintage.
      Vintage: { to: 'vintage', none: /^1001$/ },
      Type: { to: 'type', clean: (type) => type.replace(/^(Red|White)$/, '$1 Wine') },
      ...each('Appellation|Varietal|Designation|Vineyard|SubRegion|StoreName', { none: UNKNOWN }),
      BeginConsume: { none: /^9999$/ },
      EndConsume: { to: 'drink-by', none: /^9999$/ },
      ...each('MY|PScore', rating),
      Price: { to: 'pur_price' },
      PurchaseDate: { type: 'date' },
      BottleNote: { to: 'comments' },
    },
    fills: [fill('pur_date', 'PurchaseDate', (date) => date)],
  },
];
