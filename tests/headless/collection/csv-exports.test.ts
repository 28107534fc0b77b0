import { Collection, previewCsv, readCollection } from 'coll-widgets/collection';
import { Field } from '../../../src/fields/headless.js';
import { describe, expect, test } from 'vitest';
import { fixture, read, readValues, roundTrip, utf16, valuesOf } from './support.js';

const exported = (name) => fixture(`exports/${name}`);
const ISBN = '9780306406157';

/** For each made-up file: the program, the type, and some values of each entry. Null is no value. */
const EXPORTS = {
  'goodreads.csv': [
    'Goodreads',
    'book',
    {
      title: 'Salt Road',
      author: ['Ida Fenwick', 'Kit Roe, Jr.', 'Anouk Brel'],
      'additional-authors': ['Kit Roe, Jr.', 'Anouk Brel'],
      isbn: '0306406152',
      isbn13: ISBN,
      rating: 4,
      pages: 288,
      pub_year: 2011,
      'date-read': '2022-03-04',
      keyword: ['coast', 'lent'],
      read: true,
      'my-review': 'Slow; then quick.',
    },
    { author: ['Omar Vell'], isbn: '9780000000002', rating: null, read: null, 'read-count': 0 },
  ],
  'storygraph.csv': [
    'StoryGraph',
    'book',
    {
      author: ['Ida Fenwick', 'Kit Roe'],
      isbn: ISBN,
      rating: 4.25,
      moods: ['dark', 'tense'],
      binding: 'Paperback',
      'last-date-read': '2022-03-04',
      read: true,
      owned: true,
    },
    { isbn: null, 'isbn-uid': 'B00EXAMPLE', rating: null, 'strong-character-development': null },
    { rating: 5, 'strong-character-development': 'No' },
  ],
  'librarything.tsv': [
    'LibraryThing',
    'book',
    {
      title: '"Salt" Road',
      author: ['Fenwick, Ida', 'Roe, Kit'],
      translator: ['Brel, Anouk'],
      publisher: 'Marsh House',
      pub_year: 2011,
      rating: 3.5,
      isbn: '0306406152',
      'date-read': '2022-03-04',
      language: ['English', 'French'],
      subjects: ['Coasts > Fiction', 'Roe, Kit'],
      'dewey-decimal': '823.90',
      'physical-description': '288 p.; 8 inches',
    },
    { pub_year: 1950, date: 'c. 1950', isbn: null, 'entry-date': '2022-05-06' },
  ],
  'calibre.csv': [
    'Calibre',
    'book',
    {
      title: 'The Salt Road',
      author: ['Ida Fenwick', 'Kit Roe'],
      keyword: ['Fiction', 'Sea & Shore'],
      rating: 4.5,
      pub_year: 2011,
      series: 'Coast',
      series_num: 2,
      timestamp: '2022-01-02T10:15:00+01:00',
      cover: null,
      shelf: 'A1',
    },
    { pub_year: null, pubdate: null, series_num: null },
  ],
  'book-catalogue.csv': [
    'Book Catalogue',
    'book',
    {
      author: ['Fenwick, Ida', 'Roe, Kit'],
      keyword: ['Attic', 'Lent, long ago'],
      rating: 3.5,
      read: true,
      series: 'Coast',
      series_num: 2,
      pub_year: 2011,
      comments: 'From Ann\nin May',
    },
    { rating: null, read: null, last_goodreads_sync_date: null },
  ],
  'zotero.csv': [
    'Zotero',
    'bibliography',
    {
      'entry-type': 'article',
      author: ['Fenwick, Ida', 'Roe, Kit'],
      year: 2019,
      journal: 'Marsh Studies',
      number: 2,
      volume: 14,
      pages: '11-19',
      keyword: ['salt', 'fens'],
      abstract: 'Salt; and why.',
      'file-attachments': ['\\\\nas\\papers\\a.pdf', 'C:\\b.pdf'],
    },
    { 'entry-type': 'incollection', booktitle: 'A Marsh Reader', journal: null, address: 'Ely' },
  ],
  'discogs.csv': [
    'Discogs',
    'music',
    {
      title: 'Salt Songs',
      artist: ['Fenwick, Roe & Vell'],
      label: ['Marsh Records, Inc.', 'Reed (2)'],
      catalog: '1.10',
      format: ['2xLP', 'Album'],
      medium: 'Vinyl',
      year: 1974,
      rating: 4,
    },
    { year: null, medium: 'Compact Disc', 'date-added': '2022-05-06 08:00:00' },
  ],
  'letterboxd-diary.csv': [
    'Letterboxd',
    'video',
    {
      title: 'Salt Road',
      year: 1988,
      rating: 0.5,
      rewatch: true,
      keyword: ['cinema', 'with ann'],
      'watched-date': '2022-01-01',
    },
    { title: '1917 Reeds', rating: null },
  ],
  'letterboxd-list.csv': ['Letterboxd', 'video', { title: 'Salt Road', year: 1988, position: 1 }],
  'imdb.csv': [
    'IMDb',
    'video',
    {
      title: 'Salt Road',
      rating: 9,
      'imdb-rating': 7,
      'running-time': 104,
      genre: ['Drama', 'Sci-Fi'],
      director: ['Ida Fenwick', 'Kit Roe'],
      'release-date': '1988-09-03',
    },
    { rating: 4 },
  ],
  'imdb-old.csv': [
    'IMDb',
    'video',
    {
      title: 'Salt Road',
      rating: 10,
      created: '2012-03-03T09:14:50',
      director: ['Ida Fenwick', 'Kit Roe'],
    },
  ],
  'boardgamegeek.csv': [
    'BoardGameGeek',
    'boardgame',
    {
      title: 'Salt Traders',
      rating: 7.5,
      year: 2016,
      'year-2': 2018,
      'num-player': [2, 3, 4],
      bggbestplayers: ['3', '4'],
      own: true,
      publisher: ['Marsh Games', 'Reed'],
      'minimum-age': 10,
    },
    { rating: null, year: null, 'num-player': null, maxplayers: 99, bggbestplayers: ['2', '10'] },
  ],
  'cellartracker.csv': [
    'CellarTracker',
    'wine',
    {
      title: 'Fenwick Syrah Salt Block',
      vintage: 2016,
      type: 'Red Wine',
      producer: 'Fenwick',
      rating: 92,
      'drink-by': 2030,
      barcode: '0012345678',
      purchasedate: '2022-12-04',
    },
    { title: 'Vell Brut', vintage: null, appellation: null, 'drink-by': null },
  ],
};

describe.each(Object.entries(EXPORTS))('%s', (name, [program, type, ...expected]) => {
  test('is recognised, and has its values', async () => {
    expect(await previewCsv(exported(name))).toMatchObject({ recognized: program, type });
    const { collection, unusedColumns } = await readCollection(exported(name));
    const picked = valuesOf(collection).map((values, row) =>
      Object.fromEntries(Object.keys(expected[row]).map((key) => [key, values[key] ?? null])),
    );
    expect([collection.type, picked, unusedColumns]).toEqual([type, expected, []]);
  });

  test('has only values that suit their fields', async () => {
    const { fields, entries } = await read(exported(name));
    const problems = fields.flatMap((definition) =>
      entries.flatMap(
        ({ values }) => new Field(definition).validate(values[definition.name]) ?? [],
      ),
    );
    expect(problems).toEqual([]);
  });

  test('survives being saved', async () => {
    const collection = await read(exported(name));
    for (const [format, options] of [['xml'], ['csv', { fields: collection.fields }]])
      expect(valuesOf(await roundTrip(collection, format, options))).toEqual(valuesOf(collection));
  });
});

test('an export may be UTF-16', async () => {
  const file = exported('librarything.tsv');
  expect(await readValues(utf16(String(file)))).toEqual(await readValues(file));
});

test.each([
  ['Date,Name,Year,Letterboxd URI\n2022-01-02,Fen,1988,https://example.org/a\n', { year: 1988 }],
  [
    `"'TITLE'","'AUTHOR (first, last)'","'AUTHOR (last, first)'","'DATE'","'ISBN'","'RATING'"\nFen,Kit Roe,"Roe, Kit",1988,[0306406152],4.5\n`,
    { author: ['Kit Roe'], pub_year: 1988, isbn: '0306406152', rating: 4.5 },
  ],
  [
    'Key,Title,Publication Title,Abstract Note,Issue\nAB12,Fen,Moor Review,Wet.,2\n',
    { abstract: 'Wet.', number: 2 },
  ],
])('a shorter or older export is recognised: %#', async (csv, values) => {
  expect(await readValues(csv)).toMatchObject([{ title: 'Fen', ...values }]);
});

test('the last column of a Discogs wantlist has no heading', async () => {
  const header = 'Catalog#,Artist,Title,Label,Format,Rating,Released,release_id,Notes\n';
  const row = 'MR 1,Kit Roe,Fen,Marsh,LP,,1988,7,';
  expect(await readValues(`${header}${row},2020-02-03 10:00:00\n`)).toMatchObject([
    { title: 'Fen', 'date-added': '2020-02-03 10:00:00' },
  ]);
  await expect(read(`${header}${row}worn, torn\n`)).rejects.toThrow('the row has 10 cells');
});

test('recognition can be turned off', async () => {
  const options = { recognize: false };
  expect((await previewCsv(exported('goodreads.csv'), options)).recognized).toBeNull();
  expect(await readValues(exported('goodreads.csv'), options)).toMatchObject([
    { bookshelves: 'coast, lent' },
    { 'my-rating': 0 },
  ]);
  await expect(read('title\na\n', { recognize: 'no' })).rejects.toThrow(/recognize must be/);
});

test('a mapping overrules it', async () => {
  const mapping = [null, 'subtitle', undefined, undefined, null];
  const [values] = await readValues(exported('goodreads.csv'), { mapping });
  expect(values).toMatchObject({ subtitle: 'Salt Road', author: ['Ida Fenwick'] });
});

test("an export goes into an open collection's fields", async () => {
  const { fields } = new Collection({ type: 'book' });
  const [values] = await readValues(exported('goodreads.csv'), { fields });
  expect(values).toMatchObject({ pages: 288, rating: 4, keyword: ['coast', 'lent'], read: true });
});

test('a column that joins a list is not reported as unused', async () => {
  const { fields } = new Collection({ type: 'book' });
  const unusedWith = async (given) =>
    (await readCollection(exported('goodreads.csv'), { fields: given })).unusedColumns;
  expect(await unusedWith(fields)).not.toContain('Additional Authors');
  expect(await unusedWith(fields)).toContain('Exclusive Shelf');
  expect(await unusedWith(fields.map((field) => ({ ...field, multiple: false })))).toContain(
    'Additional Authors',
  );
});

test('ten points do not go into five stars', async () => {
  const { fields } = new Collection({ type: 'video' });
  const { collection, unusedColumns } = await readCollection(exported('imdb.csv'), { fields });
  expect(valuesOf(collection).map(({ rating }) => rating)).toEqual([undefined, undefined]);
  expect(unusedColumns).toContain('Your Rating');
  expect((await read(exported('imdb.csv'), { type: 'video' })).field('rating').maximum).toBe(10);
});

test('ten points are appended beside five stars, in the same field each time', async () => {
  const open = new Collection({ type: 'video' });
  const films = await read(exported('imdb.csv'));
  open.append(films);
  const { fields } = open;
  open.append(films);
  expect(open.fields).toEqual(fields);
  const { name } = fields.find(({ maximum }) => maximum === 10);
  expect(valuesOf(open).map((values) => [values.rating, values[name]])).toEqual(
    [9, 4, 9, 4].map((points) => [undefined, points]),
  );
});

test('our own export of a file that was not recognised comes back as it was', async () => {
  const collection = await read('objectname,objectid,rating\nFen,302,0\n', { recognize: false });
  const copy = await roundTrip(collection, 'csv', { fields: collection.fields });
  expect(valuesOf(copy)).toEqual([{ objectname: 'Fen', objectid: 302, rating: 0 }]);
});
