import { readCollection } from 'coll-widgets/collection';
import { describe, expect, test } from 'vitest';
import { read, readValues, utf16, valuesOf, written } from './support.js';

const { raw } = String;
const valueOf = async (name, latex) =>
  (await readValues(`@misc{k, ${name} = {${latex}}}`))[0][name];
const fieldsOf = async (collection, name) =>
  Array.from(
    (await written(collection, 'bibtex', { expandMacros: true })).matchAll(
      new RegExp(`${name} = \\{(.*)\\}`, 'g'),
    ),
    ([, text]) => text,
  );

describe('LaTeX', () => {
  test.each([
    [raw`a {\textgreater} b \textbar{} c{\textquotesingle}s 5\textperthousand`, "a > b | c's 5‰"],
    [raw`Ph\d{\^a}n \'{\^{o}} \'{\o} \v{{c}}`, 'Phận ố ǿ č'],
    [raw`a/\~{}b \^{}`, 'a/~b ^'],
    [raw`\textit{Zostera} in CO\textsubscript{2}, 2\textsuperscript{nd}`, 'Zostera in CO₂, 2nd'],
    [
      raw`x\textsuperscript{n} {\(a_{1}\)} \XeTeX\ too`,
      raw`x\textsuperscript{n} \(a_{1}\) \XeTeX{} too`,
    ],
  ])('%s is shown as text', async (latex, text) =>
    expect(await valueOf('title', latex)).toBe(text),
  );

  test.each([
    [
      'url',
      raw`http://a.example/{~}b?c{\_}d=1{\&}e={\%}7E{\#}f`,
      'http://a.example/~b?c_d=1&e=%7E#f',
    ],
    ['url', raw`http://a.example/\~{}b--c/{\textasciitilde}d\_e`, 'http://a.example/~b--c/~d_e'],
    ['doi', raw`10.1/a{\_}b--c<3>`, '10.1/a_b--c<3>'],
    ['file', raw`D:\old\_b~c.pdf`, raw`D:\old\_b~c.pdf`],
    ['entryset', 'a_b,c--d', 'a_b,c--d'],
  ])('a %s is not text: %s', async (name, latex, text) =>
    expect(await valueOf(name, latex)).toBe(text),
  );

  test('an edited key, type or list of keys is written as it stands', async () => {
    const collection = await read('@misc{k, ids = {a}}');
    collection.updateEntry(1, {
      'entry-type': 'stringquartet',
      'bibtex-key': 'a(1)_%',
      ids: 'b_c',
    });
    expect(await written(collection, 'bibtex')).toBe(
      '@stringquartet{a(1)_%,\n  ids = {b_c},\n}\n\n',
    );
  });

  test("biblatex's lists of names are lists", async () =>
    expect(await valueOf('bookauthor', '{Salt and Co} and Bo')).toEqual(['Salt and Co', 'Bo']));
});

describe('repeats', () => {
  test('each use of a macro keeps the text that was in force', async () => {
    const { collection, warnings } = await readCollection(`@string{p = "Unused"} @string{p = "Quay"}
      @misc{a, note = p} @string{p = "Quay"} @misc{b, note = P}
      @string{P = p # "side"} @misc{c, note = p}`);
    expect(await fieldsOf(collection, 'note')).toEqual(['Quay', 'Quay', 'Quayside']);
    expect(warnings).toEqual([expect.stringMatching(/^line 3: the macro "P".*"P-2"/)]);
  });

  test('and so does each side of an append', async () => {
    const open = await read(`@string{p = "Quay"} @string{same = "Dock"} @string{own = "Pier"}
      @misc{a, note = p} @misc{b, note = {word}} @misc{c, note = jan}`);
    const before = open.toSnapshot();
    open.append(
      await read(`@string{P = "Mole"} @string{same = "Dock"} @string{word = "{W}harf"} @string{jan = "Januar"}
        @string{long = p # "s"} @misc{d, note = p} @misc{e, note = "{A} " # long} @misc{f, note = same}
        @misc{g, note = word} @misc{h, note = {own}} @misc{i, note = jan}`),
    );
    expect(await fieldsOf(open, 'note')).toEqual([
      'Quay',
      'word',
      'January',
      'Mole',
      '{A} Moles',
      'Dock',
      '{W}harf',
      'own',
      'Januar',
    ]);
    expect(open.macros).not.toHaveProperty('same-2');
    open.undo();
    expect({ ...open.toSnapshot(), nextId: 0 }).toEqual({ ...before, nextId: 0 });
  });

  test('keywords add up; of another field the first counts, and the other is quoted', async () => {
    const { collection, warnings } = await readCollection(
      '@misc{k, keywords = {a, b}, KEYWORDS = {c}, keyword = {d}, isbn = {1}, isbn = {2}}',
    );
    expect(valuesOf(collection)).toMatchObject([{ keyword: ['a', 'b', 'c', 'd'], isbn: '1' }]);
    expect(warnings).toEqual([expect.stringMatching(/"isbn" twice.*"2" was left out/)]);
  });

  test('a repeated key is told, whatever its case', async () => {
    const { collection, warnings } = await readCollection('@misc{eel}\n\n@book{Eel}');
    expect(collection.entries).toHaveLength(2);
    expect(warnings).toEqual([
      expect.stringMatching(/^line 3: the key "Eel" repeats that of line 1/),
    ]);
  });
});

describe('one flaw does not cost the file', () => {
  test.each([
    ['@misc{b, title = {B} note = {x}}', { title: 'B' }, /^line 2: .*"note = \{x\}\}".*comma/],
    ['@misc{b, title = {B}, note {x}}', { title: 'B' }, /^line 2: .*equals sign/],
    ['@misc{b, title = {B}, note = }', { title: 'B' }, /^line 2: .*a value is missing/],
    ['@misc{b, title = {B}, note = "x}', { title: 'B' }, /^line 2: .*quote/],
    ['@misc{b, title = {B},', { title: 'B' }, /^line 3: .*closing brace is missing in "@misc\{b/],
    ['@misc{b, title = {B}, note = {{{x},', { title: 'B' }, /^line 2: .*never closed/],
    ['@misc{b, pages = 3-4}', { pages: '3-4' }, /^line 2: .*no braces/],
    ['@misc{b 1, title = {B}}', { 'bibtex-key': 'b 1' }, /^line 2: .*an export has "b1"/],
    ['@misc b, title = {B}}', null, /^line 2: .*opening brace/],
    ['@string{x "y"}', null, /^line 2: .*equals sign/],
    ['@Preamble{preamble}', null, /^line 2: the macro "preamble"/],
  ])('%s', async (flawed, values, warning) => {
    const { collection, warnings } = await readCollection(
      `@misc{a, title = {A}}\n${flawed}\n@misc{c, title = {C}}`,
    );
    expect(valuesOf(collection)).toMatchObject(
      [{ title: 'A' }, values ?? [], { title: 'C' }].flat(),
    );
    expect(warnings[0]).toMatch(warning);
    expect(await readValues(await written(collection, 'bibtex'))).toHaveLength(
      collection.entries.length,
    );
  });

  test('a file that is cut short gives what it has', async () => {
    const { collection, warnings } = await readCollection(
      '@misc{a, title = {A}}\n@misc{b, title = {B',
    );
    expect(collection.entries[0].values.title).toBe('A');
    expect(warnings).toEqual([expect.stringMatching(/^line 2: .*cut short/)]);
  });

  test('what other programs allow needs no warning', async () => {
    const { collection, warnings } = await readCollection(raw`@comment{never closed
      @ misc (a(1), % why
        title = "K\"orper",, ) @misc{title = {No key}} @misc(c)`);
    expect(valuesOf(collection)).toMatchObject([
      { 'bibtex-key': 'a(1)', title: 'Körper' },
      { title: 'No key' },
      { 'bibtex-key': 'c' },
    ]);
    expect(warnings).toEqual([]);
  });

  test('a long key and a long run of comments are read', async () => {
    const text = `@misc{${'k'.repeat(5e6)},${'%\n'.repeat(2e6)} title = {A}}`;
    expect((await readValues(text))[0].title).toBe('A');
  });

  test('the preamble has the text of its macros', async () =>
    expect((await read(raw`@string{m = "\relax"} @preamble{m # "\par"}`)).preamble).toBe(
      raw`\relax\par`,
    ));
});

describe('the limit on entries', () => {
  const limits = { entries: 2 };

  test('is met before any entry is read', async () => {
    // Reading the first entry would be refused for another reason.
    const text = `@misc{a, title = {${'x'.repeat(99)}}}\n@misc(b)\n@misc{c}`;
    for (const file of [text, utf16(text)])
      await expect(read(file, { limits: { ...limits, valueLength: 50 } })).rejects.toThrow(
        '(limits.entries)',
      );
  });

  test('counts nothing but entries', async () => {
    const text = `@string{s = "@a{b}"} @comment{@misc{x}}\n% @misc{y}\nme@example.org (me) @preamble{"p"}
      @misc{a, note = {@misc{z}}} @misc(b, note = "@misc{z}")`;
    expect((await read(text, { limits })).entries).toHaveLength(2);
  });
});
