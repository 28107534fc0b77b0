import { Collection, readCollection } from 'coll-widgets/collection';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardCollection } from './arbitraries.js';
import {
  fixture,
  picture,
  read,
  readValues,
  roundTrip,
  tellico,
  valuesOf,
  written,
} from './support.js';

describe('reading', () => {
  test('a document gives its entries, images, loans, filters and unknown properties', async () => {
    const { collection, warnings } = await readCollection(fixture('records.xml'));
    expect([collection.type, collection.title, warnings]).toEqual(['music', 'Records', []]);
    expect(collection.entries).toEqual([
      {
        id: 0,
        values: {
          title: 'Z nového světa',
          artist: ['Antonín Dvořák'],
          medium: 'Vinyl',
          year: 1893,
          track: [['Adagio', '', '9:30'], [], ['Scherzo', 'Dvořák', '7:45']],
          heard: '2019-04',
          loaned: true,
          cover: 'dot.png',
        },
      },
      {
        id: 7,
        values: {
          title: 'Pictures & Promenades',
          artist: ['Modest Mussorgsky', 'Maurice Ravel'],
          year: 1922,
          rating: 4,
          comments: 'Side <b>two</b> skips.',
        },
      },
    ]);
    expect(collection.images.get('dot.png').bytes.subarray(0, 4)).toEqual(picture());
    expect(collection.field('heard').properties).toEqual({ lcc: 'false' });
    expect(collection.borrowers[0].loans).toEqual([
      {
        uid: 'l1',
        entryId: 0,
        loanDate: '2024-01-05',
        dueDate: '2024-02-05',
        note: 'Sleeve torn',
        inCalendar: true,
      },
    ]);
    expect(collection.search({ filter: collection.filters[0] })).toEqual([collection.entry(0)]);
  });

  test('missing and repeated ids get free numbers', async () => {
    const { entries } = await read(
      tellico('<entry/><entry id="4"/><entry id="4"/><entry id="x"/>'),
    );
    expect(entries.map(({ id }) => id)).toEqual([5, 4, 6, 7]);
  });

  test('what is repaired or left out is told', async () => {
    const entry = '<entry><title>a\x01b</title><binding>Scroll</binding><shelf>3</shelf></entry>';
    const { collection, warnings } = await readCollection(tellico(entry + entry));
    expect(collection.entries[0].values).toEqual({ title: 'ab', binding: 'Scroll' });
    expect(collection.field('binding').choices).toContain('Scroll');
    expect(warnings).toEqual([
      expect.stringContaining('control characters'),
      expect.stringMatching(/^line 4: <shelf> is not a field.*1 more/),
      expect.stringContaining('"Binding" was extended'),
    ]);
  });

  test('a field with an invalid name is renamed, and a circular one is blank', async () => {
    const fields =
      '<field name="a:b" title="AB"/><field name="c" title="C" flags="32"><prop name="template">%{c}</prop></field>';
    const { collection, warnings } = await readCollection(
      tellico(`<fields>${fields}</fields><entry><a:b>x</a:b></entry>`),
    );
    expect([valuesOf(collection), collection.value(collection.entry(1), 'c')]).toEqual([
      [{ 'a-b': 'x' }],
      null,
    ]);
    expect(warnings).toHaveLength(2);
  });
});

describe('older syntax', () => {
  test('1: units, joined values, empty checkboxes and worded ratings', async () => {
    const book = '<author>A; B</author><keywords>x;y</keywords><read/><rating>3 - Neutral</rating>';
    expect(
      await readValues(
        `<bookcase version="1"><collection unit="book"><book>${book}</book></collection></bookcase>`,
      ),
    ).toEqual([{ author: ['A', 'B'], keyword: ['x', 'y'], read: true, rating: 3 }]);
  });

  test('3: attributes, and books with a BibTeX id', async () => {
    const fields =
      '<attribute name="title" category="&amp;General"/><attribute name="bibtex-id"/><attribute name="where" bibtex-field="address"/>';
    const collection = await read(
      `<bookcase syntaxVersion="3"><collection unit="book"><attributes>${fields}</attributes><book><bibtex-id>k</bibtex-id><where>Bath</where></book></collection></bookcase>`,
    );
    expect(collection.type).toBe('bibliography');
    expect(collection.field('title')).toMatchObject({ permanent: true, category: 'General' });
    expect(await written(collection, 'bibtex')).toBe('@book{k,\n  address = {Bath},\n}\n\n');
  });

  test('7: retired types, ratings as choices and two-column tracks', async () => {
    const fields = `<field name="title" type="11" description="%{artist}!"/><field name="artist" type="5"/>
      <field name="track" type="9"/><field name="rating" type="3" allowed="5 - Best; 1 - Worst"/>`;
    const entry =
      '<artist>Satie</artist><tracks><track>Gnossienne::3:40</track></tracks><rating>5 - Best</rating>';
    const collection = await read(
      tellico(`<fields>${fields}</fields><entry>${entry}</entry>`, { version: 7, type: 4 }),
    );
    expect(collection.fields.map(({ name, type }) => `${name} ${type}`)).toEqual([
      'id dependent',
      'title dependent',
      'artist text',
      'track table',
      'rating rating',
      'cdate date',
      'mdate date',
    ]);
    expect(valuesOf(collection)).toEqual([
      { artist: 'Satie', track: [['Gnossienne', 'Satie', '3:40']], rating: 5 },
    ]);
    expect([collection.titleOf(collection.entry(1)), collection.field('artist').readOnly]).toEqual([
      'Satie!',
      true,
    ]);
  });
});

describe('writing', () => {
  test.each(['tc', 'xml'])('%s keeps everything', async (format) => {
    const collection = await read(fixture('records.xml'));
    collection.set({ macros: { and: ' and ' }, preamble: '\\relax' });
    collection.updateEntry(7, {
      cover: collection.images.put({ id: '../odd%.png', format: 'png', bytes: picture(1) }),
    });
    expect((await roundTrip(collection, format)).toSnapshot()).toEqual(collection.toSnapshot());
  });

  test('any fields and values come back', () =>
    fc.assert(
      fc.asyncProperty(awkwardCollection, async (collection) => {
        expect((await roundTrip(collection, 'xml')).toSnapshot()).toEqual(collection.toSnapshot());
      }),
    ));

  test('the document is one that Tellico reads without loss', async () => {
    const books = new Collection({ type: 'book' });
    books.addField({ name: 'authors', title: 'Also', type: 'text' });
    books.addEntry({
      title: 'a\x02',
      author: ['A', 'B'],
      authors: 'C',
      binding: 'Scroll',
      isbn: '1',
      read: false,
      cover: 'https://example.org/a.png',
    });
    const xml = await written(books, 'xml');
    expect(xml).toMatch(/^<\?xml [^]*syntaxVersion="11"/);
    for (const piece of [
      'Journal;Scroll"',
      '<title>a</title>',
      '<isbn validate="no">',
      'link="true"',
    ])
      expect(xml).toContain(piece);
    expect(xml).not.toContain('<read');
    expect(await readValues(xml)).toMatchObject([{ author: ['A', 'B'], authors: 'C' }]);
    expect(await written(await read(fixture('records.xml')), 'xml')).toContain(
      'syntaxVersion="12"',
    );
  });
});
