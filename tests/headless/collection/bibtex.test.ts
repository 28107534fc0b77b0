import { citation, Collection, readCollection, toBibliography } from 'coll-widgets/collection';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardText } from './arbitraries.js';
import { fixture, read, readValues, roundTrip, valuesOf, written } from './support.js';

const papers = () => read(fixture('papers.bib'));
const holding = (type, ...list) =>
  new Collection({ type, entries: list.map((values) => ({ values })) });

describe('import', () => {
  test('maps fields, keeps macros, and adds the fields it does not know', async () => {
    const collection = await papers();
    expect(valuesOf(collection)).toEqual([
      {
        'entry-type': 'article',
        'bibtex-key': 'einstein1905',
        author: ['Albert Einstein'],
        title: 'Zur Elektrodynamik bewegter Körper',
        journal: 'adp',
        year: 1905,
        month: '30\u00a0#jun',
        volume: 322,
        number: 10,
        pages: '891-921',
        doi: '10.1002/andp.19053221004',
        keyword: ['relativity', 'light'],
      },
      {
        'entry-type': 'book',
        'bibtex-key': 'principia',
        author: ['Alfred North Whitehead', 'Bertrand Russell'],
        title: 'Principia Mathematica',
        publisher: 'Cambridge University Press',
        year: 1910,
        shelfmark: 'Café 7',
        url: 'https://example.org/~pm/vol_1',
      },
    ]);
    expect(collection.macros).toEqual({ adp: 'Annalen der Physik' });
    expect(collection.field('shelfmark')).toMatchObject({
      type: 'text',
      properties: { bibtex: 'shelfmark' },
    });
    expect((await roundTrip(collection, 'bibtex')).toSnapshot()).toEqual({
      ...collection.toSnapshot(),
      title: 'Bibliography',
    });
  });

  test.each([
    [String.raw`{\'E}t\'{e} na\"\i ve \c{c}a \v Skoda \ss{} {\O}`, 'Été naïve ça Škoda ß Ø'],
    [String.raw`R\&D --- 5\%  of {DNA}`, 'R&D — 5% of DNA'],
    [String.raw`$x^{2}$ \emph{in} {\em situ}`, String.raw`$x^{2}$ \emph{in} {\em situ}`],
  ])('%s', async (latex, title) => {
    const collection = await read(`@misc{k, title = {${latex}}}`);
    expect(valuesOf(collection)).toMatchObject([{ title }]);
    expect(valuesOf(await roundTrip(collection, 'bibtex'))).toMatchObject([{ title }]);
  });

  test('copes with parentheses, comments, bare keys and macros from elsewhere', async () => {
    const { collection, warnings } = await readCollection(
      '% @misc{off,\n@comment{a {b}}\n@online(a, journal = ieee, note = ")")\nme@example.org\n@misc{b}',
    );
    expect(valuesOf(collection)).toEqual([
      { 'entry-type': 'online', 'bibtex-key': 'a', journal: 'ieee', note: ')' },
      { 'entry-type': 'misc', 'bibtex-key': 'b' },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/line 3: the macro "ieee"/)]);
    expect(await written(collection, 'bibtex', { expandMacros: true })).toContain(
      'journal = ieee,',
    );
  });

  test('follows the bibtex property of the fields it is given', async () => {
    const own = {
      name: 'place',
      title: 'Place',
      type: 'text',
      multiple: true,
      properties: { bibtex: 'location', 'bibtex-separator': ' / ' },
    };
    const fields = [...holding('bibliography').fields, own];
    expect(await readValues('@misc{k, location = {Bath / York}}', { fields })).toMatchObject([
      { place: ['Bath', 'York'] },
    ]);
  });
});

describe('export', () => {
  test('keeps or expands macros', async () => {
    expect(await written(await papers(), 'bibtex')).toMatch(
      /^@preamble[^]*@string\{adp[^]*journal = adp,[^]*month = \{30~\} # jun,/,
    );
    const expanded = await written(await papers(), 'bibtex', { expandMacros: true });
    expect(expanded).toMatch(/journal = \{Annalen der Physik\},[^]*month = \{30~June\},/);
    expect(expanded).not.toContain('@string');
  });

  test('escapes text, guards names and capitals, and strips HTML', async () => {
    const values = {
      title: 'C# & DNA for $5',
      author: ['Barnes and Noble', 'B'],
      pages: '1-2',
      note: 'a<br/><b>b</b> < c',
      'bibtex-key': 'k',
    };
    expect(await written(holding('bibliography', values), 'bibtex')).toBe(String.raw`@misc{k,
  title = {C\# \& {DNA} for \$5},
  author = {{Barnes and Noble} and B},
  pages = {1--2},
  note = {a b < c},
}

`);
  });

  test('makes keys unique, and puts what is referred to last', async () => {
    const emma = { title: 'Emma', author: ['Jane Austen'], year: 1815 };
    const collection = holding('bibliography', { 'bibtex-key': 'Whole' }, emma, emma, {
      'bibtex-key': 'austen-e1815',
      crossref: 'whole',
    });
    expect((await written(collection, 'bibtex')).match(/(?<=@misc\{).*(?=,)/g)).toEqual([
      'austen-e1815a',
      'austen-e1815b',
      'austen-e1815',
      'Whole',
    ]);
  });

  test.each([
    ['part>whole whole other', 'part whole other'],
    ['volume>set part>volume set other', 'volume part set other'],
    ['set volume>set part>volume', 'volume part set'],
  ])('keeps the order that decides what is inherited: %s', async (given, expected) => {
    const entries = given.split(' ').map((each) => {
      const [key, crossref = null] = each.split('>');
      return { 'bibtex-key': key, crossref };
    });
    const text = await written(holding('bibliography', ...entries), 'bibtex');
    expect(text.match(/(?<=@misc\{).*(?=,)/g).join(' ')).toBe(expected);
  });

  test('any plain text comes back', () => {
    // A backslash starts LaTeX, and BibTeX has only one kind of white space.
    const text = awkwardText.map((each) => `x${each.replace(/[\\\s]+/g, ' ')}x`);
    return fc.assert(
      fc.asyncProperty(text, text, async (title, name) => {
        const values = {
          'entry-type': 'book',
          'bibtex-key': 'k',
          title,
          author: [name, 'B'],
          keyword: [name],
        };
        expect(valuesOf(await roundTrip(holding('bibliography', values), 'bibtex'))).toEqual([
          values,
        ]);
      }),
    );
  });

  test('refuses a collection that has nothing to do with BibTeX', async () => {
    await expect(written(holding('wine'), 'bibtex')).rejects.toThrow(/"bibtex" property/);
    expect(() => toBibliography(holding('wine'))).toThrow(/book collection/);
  });
});

test('books become a bibliography and lose nothing', async () => {
  const values = {
    title: 'Pride and Prejudice',
    author: ['Jane Austen'],
    cr_year: [1813],
    read: true,
  };
  const books = holding('book', values);
  const bibliography = toBibliography(books);
  expect([bibliography.type, valuesOf(bibliography)]).toEqual([
    'bibliography',
    [{ ...values, 'entry-type': 'book', year: 1813 }],
  ]);
  expect(await written(bibliography, 'bibtex')).toMatch(/^@book\{austen-pap1813,[^]*year = 1813/);
  expect(await written(books, 'bibtex')).toBe(await written(bibliography, 'bibtex'));
});

test('a citation is a command, entries or plain text', async () => {
  const collection = await papers();
  const [first] = collection.entries;
  expect(citation(collection, collection.entries)).toBe('\\cite{einstein1905,principia}');
  expect(citation(collection, [first], 'bibtex')).toMatch(/^@article\{einstein1905,[^]*Annalen/);
  expect(citation(collection, [first], 'text')).toBe(
    'Albert Einstein (1905). Zur Elektrodynamik bewegter Körper. Annalen der Physik, 322(10), 891–921. https://doi.org/10.1002/andp.19053221004',
  );
});
