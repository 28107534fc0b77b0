import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { citation, Collection } from 'coll-widgets/collection';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { hasShared, NO_SHARED } from '../../shared-files.js';
import { latexLibrary } from './arbitraries.js';
import { fixture, read, roundTrip, sharedFile, valuesOf, written } from './support.js';

const tides = () => read(fixture('tides.bib'));
const exported = (collection, options) => written(collection, 'bibtex', options);
const linesOf = (text) =>
  text
    .split('\n')
    .filter((line) => /^(@string| {2})/.test(line))
    .sort();

const JOURNEYS = {
  'at once': (collection) => collection,
  'after a snapshot': (collection) =>
    Collection.fromSnapshot(JSON.parse(JSON.stringify(collection.toSnapshot()))),
  'after a Tellico file': (collection) => roundTrip(collection, 'xml'),
  'after joining a bibliography': (collection) => {
    const joined = new Collection({ type: 'bibliography' });
    joined.append(collection);
    return joined;
  },
};

describe('an unedited field is exported as it came', () => {
  test.each(Object.keys(JOURNEYS))('%s', (name) =>
    fc.assert(
      fc.asyncProperty(latexLibrary, async ({ text, lines }) => {
        const collection = await JOURNEYS[name](await read(text));
        expect(linesOf(await exported(collection))).toEqual(lines.toSorted());
      }),
    ),
  );

  test('after Tellico itself has saved the file', async () => {
    const resaved = await read(fixture('by-tellico/resaved.tc'));
    expect(await exported(resaved)).toBe(await exported(await tides()));
  });

  test('in a copy, a citation and a selection', async () => {
    const collection = await tides();
    const [copy] = collection.addCopies(collection.entries.slice(0, 1));
    const title = '{Why {Skerry Point} floods';
    expect(await exported(collection, { entries: [copy] })).toContain(title);
    expect(citation(collection, [copy], 'bibtex')).toContain(title);
    expect(citation(collection, [collection.entry(2)], 'text')).toBe(
      'Ola Brekke; Weir Board. The "dry" years — a LaTeX atlas. https://example.org/~weir/atlas_2',
    );
  });

  test('a value that needs no source has none', async () => {
    const { entries } = await read(
      '@misc{k, title = {Eels \\& {DNA}}, author = {A and B}, year = {1990}}',
    );
    expect(entries[0]).not.toHaveProperty('sources');
  });
});

describe('an edit', () => {
  test('is exported from its new value, and undo brings the source back', async () => {
    const collection = await tides();
    const before = await exported(collection);
    collection.updateEntry(1, {
      title: 'Floods & 3$\\times$3 for US$/A$',
      url: 'https://example.org/a_b%20',
      abstract: null,
    });
    const after = await exported(collection);
    expect(linesOf(after).filter((line) => !before.includes(line))).toEqual([
      String.raw`  title = {Floods \& 3$\times$3 for US\$/A\$},`,
      '  url = {https://example.org/a_b%20},',
    ]);
    expect(JSON.stringify(collection.toSnapshot())).not.toMatch(/Skerry|Levels/);
    collection.undo();
    expect(await exported(collection)).toBe(before);
  });

  test('of a list leaves its other values as they came', async () => {
    const collection = await read('@misc{k, author = {{Weir Board} and {de la Rive}, E.}}');
    collection.updateEntry(1, { author: ['Ann & Bo', 'Weir Board'] });
    expect(await exported(await roundTrip(collection, 'tc'))).toContain(
      String.raw`author = {Ann \& Bo and {Weir Board}},`,
    );
  });

  test('of a macro, or its removal, outdates what named it', async () => {
    const collection = await read(
      '@string{a = "{A}"} @string{b = "{B}"} @misc{k, note = "{C}" # b}',
    );
    collection.set({ macros: { a: 'R&D' } });
    expect(linesOf(await exported(collection))).toEqual([
      '  note = {C\\#b},',
      '@string{a = {R\\&D}}',
    ]);
  });

  test('that another program made outdates the source', async () => {
    const xml = await written(await read('@misc{k, title = {{Old}}}'), 'xml');
    expect(await exported(await read(xml.replace('>Old<', '>New<')))).toContain('title = {New},');
  });

  test("of a field's type keeps the source", async () => {
    const collection = await read('@misc{k, school = {{Weir} School}}');
    collection.setFields(
      collection.fields.map((field) =>
        field.name === 'school' ? { ...field, multiple: true } : field,
      ),
    );
    expect(await exported(collection)).toContain('{{Weir} School}');
  });
});

describe('braces in a Tellico file', () => {
  test('are LaTeX, as they are to Tellico, even after an edit', async () => {
    const collection = await read(fixture('by-tellico/imported.tc'));
    expect(linesOf(await exported(collection))).toEqual([
      '  author = {{Weir Board} and Ola Brekke},',
      '  journal = notes,',
      String.raw`  title = {Eels of the {North Sound} \& beyond},`,
      '  year = 2011,',
      '@string{notes = {{ACM} Weir Notes}}',
    ]);
    collection.updateEntry(1, { title: '5% of {Eels}' });
    expect(await exported(collection)).toContain(String.raw`title = {5\% of {Eels}},`);
  });

  test('stay text if they were typed here', async () => {
    const collection = new Collection({ type: 'bibliography' });
    collection.addEntry({ title: 'The set {a}' });
    const copy = await roundTrip(collection, 'tc');
    expect(valuesOf(await roundTrip(copy, 'bibtex'))).toMatchObject([{ title: 'The set {a}' }]);
  });
});

test('a damaged source is refused by name, or not used', async () => {
  const holding = (title) =>
    new Collection({
      type: 'bibliography',
      entries: [{ values: { title: 'a' }, sources: { title } }],
    });
  expect(() => holding({ latex: 7 })).toThrow(/^entries\[0\]\.sources\.title must be/);
  expect(await exported(holding({ texts: ['a'], latex: ['}{'] }))).toContain('title = {a},');
});

describe('BibTeX itself', () => {
  const isInstalled = spawnSync('bibtex', ['--version']).status === 0;
  beforeEach(({ skip }) =>
    skip(!isInstalled, 'the comparison with BibTeX, since no `bibtex` is installed'),
  );

  /** All that BibTeX hands to a style. */
  function seenByBibtex(bib) {
    const cwd = mkdtempSync(join(tmpdir(), 'bibtex-'));
    try {
      writeFileSync(join(cwd, 'library.bib'), bib);
      writeFileSync(join(cwd, 'fields.bst'), fixture('fields.bst'));
      writeFileSync(
        join(cwd, 'paper.aux'),
        '\\citation{*}\n\\bibstyle{fields}\n\\bibdata{library}\n',
      );
      spawnSync('bibtex', ['paper'], { cwd });
      return readFileSync(join(cwd, 'paper.bbl'), 'utf8');
    } finally {
      rmSync(cwd, { recursive: true });
    }
  }

  async function expectSeenAlike(bib) {
    const original = seenByBibtex(bib);
    const stored = await roundTrip(await read(bib), 'tc');
    expect(original).toMatch(/^@.*\n\w+: /m);
    for (const expandMacros of [false, true])
      expect(seenByBibtex(await exported(stored, { expandMacros }))).toBe(original);
  }

  test.each(['papers.bib', 'tides.bib'])('sees no change in %s', (name) =>
    expectSeenAlike(fixture(name)),
  );

  test('sees no change in a real library', ({ skip }) => {
    skip(!hasShared, NO_SHARED);
    return expectSeenAlike(sharedFile('samples/bibtex/biblatex-examples.bib'));
  });

  test('sees no change in random libraries', () =>
    fc.assert(
      fc.asyncProperty(latexLibrary, ({ text }) => expectSeenAlike(text)),
      { numRuns: 10 },
    ));

  test('reads what we read from flawed entries and changing macros', () =>
    expectSeenAlike(`@preamble{unknown}
      @misc{early, note = "A" # place}
      @string{place = "Quay"} @misc{a, note = place, title = {Kept} year = 1}
      @string{place = "Mole"} @misc{b, note = place, title = "Open}
      @misc{c, title = {Unclosed}
      @misc(d(1), title = {Last})
      BibTeX does not finish a file's last line.`));
});

test('a value keeps its LaTeX when it is appended to a field of another type', async () => {
  const [address, words] = ['link = {http://example.org/~a_b%20}', 'link = {5\\% off}'];
  for (const [first, second] of [
    [address, words],
    [words, address],
  ]) {
    const open = await read(`@misc{a, ${first}}`);
    open.append(await read(`@misc{b, ${second}}`));
    expect(await written(await roundTrip(open, 'tc'), 'bibtex')).toContain(second);
  }
});
