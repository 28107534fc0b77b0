import { Collection, readCollection, writeCollection } from 'coll-widgets/collection';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Task } from '../../../src/collection/io/task.js';
import { packZip } from '../../../src/collection/io/zip.js';
import { EntryCounter } from '../../../src/collection/tellico/count.js';
import {
  fixture,
  picture,
  read,
  readValues,
  roundTrip,
  tellico,
  utf16,
  valuesOf,
  written,
} from './support.js';

const file = (fields, entry, rules = '') =>
  tellico(`<fields>${fields}</fields>\n<entry>${entry}</entry>`, { type: 1 }).replace(
    '</tellico>',
    `<filters><filter name="F">${rules}</filter></filters></tellico>`,
  );

describe('what Tellico opens, we open alike', () => {
  test('field names that XML does not allow, wherever a chunk ends', async () => {
    const fields = `<field name="a:x"/><field name="b:x"/><field name="2nd" flags="1"/><field name="size (cm)"/>
      <field name="a-x"/><field name="both" flags="32"><prop name="template">%{a:x}/%{2nd:1}</prop></field>`;
    const entry =
      '<a:x>A</a:x><b:x>B</b:x><2nds><2nd>p</2nd></2nds><size (cm)>4</size (cm)><a-x>C</a-x>';
    const text = file(fields, entry, '<rule field="b:x" pattern="B"/>');
    for (let cut = text.indexOf('</fields>'); cut < text.indexOf('</entry>'); cut += 3) {
      const padded = text.replace('<fields>', `<fields>${' '.repeat(64 * 1024 - cut)}`);
      const { collection, warnings } = await readCollection(padded);
      const [first] = collection.entries;
      expect(collection.fields.map(({ name }) => collection.value(first, name))).toEqual([
        'A',
        'B',
        ['p'],
        '4',
        'C',
        'A/p',
      ]);
      expect(collection.search({ filter: collection.filters[0] })).toEqual([first]);
      expect(warnings).toHaveLength(4);
    }
  });

  test('a date or a table whose name is the plural of another field', async () => {
    const fields =
      '<field name="year" flags="1"/><field name="years" type="12"/><field name="column"/><field name="columns" type="8"/>';
    const entry = `<years><year>1</year><year>2</year></years><years calendar="gregorian"><year>1987</year></years>
      <columnss><columns><column>c</column></columns></columnss>`;
    expect(await readValues(file(fields, entry))).toEqual([
      { year: ['1', '2'], years: '1987', columns: [['c']] },
    ]);
  });

  test('line breaks in a paragraph', async () => {
    const collection = await read(
      file('<field name="p" type="2"/>', '<p>a&lt;br/>b&lt;BR />c</p>'),
    );
    expect(valuesOf(collection)).toEqual([{ p: 'a\nb\nc' }]);
    expect(await written(collection, 'xml')).toContain('a&lt;br/&gt;b');
    collection.updateEntry(1, { p: 'Type <br/>\nfor a break' });
    expect(valuesOf(await roundTrip(collection, 'xml'))).toEqual(valuesOf(collection));
  });

  test('several choices, and a derived list, group one by one', async () => {
    const fields = `<field name="c" type="3" flags="3" allowed="x;y"/>
      <field name="d" flags="35" format="2"><prop name="template">Ann %{c:1}; Bo %{c:2}</prop></field>`;
    const collection = await read(file(fields, '<cs><c>x</c><c>y</c></cs>'));
    const labels = (name) => collection.groupBy(name).map(({ label }) => label);
    expect([labels('c'), labels('d')]).toEqual([
      ['x', 'y'],
      ['X, Ann', 'Y, Bo'],
    ]);
  });

  test.each([
    ['^[[:alpha:]]+[^[:alnum:]]', 1, /became/],
    ['(?i)\\Aeel\\h\\Q(1)\\E\\z', 1, /became/],
    ['\\Gx', 0, /\\G in .* means something else/],
    ['l++', 0, /matches nothing/],
  ])('the regular expression %s', async (pattern, count, warning) => {
    const { collection, warnings } = await readCollection(
      file(
        '<field name="t"/>',
        '<t>Eel (1)</t>',
        `<rule field="t" function="regexp" pattern="${pattern}"/>`,
      ),
    );
    expect(collection.search({ filter: collection.filters[0] })).toHaveLength(count);
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  test("a rule on a picture's size is named", async () => {
    const { warnings } = await readCollection(
      file('<field name="i" type="10"/>', '', '<rule field="i" function="lessthan" pattern="9"/>'),
    );
    expect(warnings).toEqual([
      expect.stringMatching(/^line 7: in the filter "F".*size of the picture/),
    ]);
  });

  test('late fields, and a second collection', async () => {
    const { collection, warnings } = await readCollection(
      tellico(`<entry><title>A</title></entry></collection>
        <collection><fields><field name="x"/></fields><entry><title>B</title><x>1</x></entry>`),
    );
    expect(valuesOf(collection)).toEqual([{ title: 'A' }, { title: 'B', x: '1' }]);
    expect(warnings).toEqual([
      expect.stringMatching(/^line 5: a second/),
      expect.stringMatching(/^line 5: fields/),
    ]);
  });

  test('a byte that is not UTF-8, unless the caller insists on UTF-8', async () => {
    const bytes = Buffer.from(tellico('<entry><title>é?b</title></entry>'));
    bytes[bytes.indexOf('?b')] = 0xe9;
    const { collection, warnings } = await readCollection(bytes);
    expect(valuesOf(collection)).toEqual([{ title: 'é\ufffdb' }]);
    expect(warnings).toEqual([
      expect.stringMatching(/^line 4: .*not valid UTF-8.*encoding option/),
    ]);
    await expect(read(bytes, { encoding: 'utf-8' })).rejects.toThrow(/line 4/);
  });

  test('a damaged picture', async () => {
    const books = new Collection({ type: 'book' });
    books.addEntry({ title: 'A', cover: books.images.add(picture(...Buffer.from('pixels'))) });
    const bytes = Buffer.from(await writeCollection(books, 'tc'));
    bytes[bytes.indexOf('pixels')]++;
    const { collection, warnings } = await readCollection(bytes);
    expect(collection.entries).toEqual(books.entries);
    expect(warnings).toEqual([expect.stringMatching(/^images\/.*damaged.*left out/)]);
  });

  test('a damaged record of BibTeX sources', async () => {
    const xml = await written(await read('@misc{k, title = {{A}}}'), 'xml');
    const { collection, warnings } = await readCollection(xml.replace('"texts"', '"tex'));
    expect(valuesOf(collection)).toMatchObject([{ title: 'A' }]);
    expect(warnings).toEqual([expect.stringMatching(/^line \d+: .* is damaged/)]);
  });
});

test("every field is written with a category, which Tellico's editor needs", async () => {
  const fields = [
    { name: 'bin', title: 'Bin', type: 'text' },
    { name: 'story', title: 'Story', type: 'paragraph' },
  ];
  const xml = await written(new Collection({ fields }), 'xml');
  expect(xml.match(/(?<= category=")\w+/g)).toEqual(['General', 'Story']);
  expect((await read(xml)).fields).toEqual(fields);
  expect((await read(xml.replace('"General"', '"Cellar"'))).fields[0].category).toBe('Cellar');
});

describe('the limit on entries', () => {
  test('is met before any entry is read', async () => {
    // Reading the first entry would be refused for another reason.
    const text = tellico('<entry>R & D</entry><entry id="2"/><entry></entry>');
    const zip = await packZip(
      [{ path: 'tellico.xml', bytes: Buffer.from(text), compress: true }],
      new Task({}),
    );
    for (const data of [text, utf16(text), zip])
      await expect(read(data, { limits: { entries: 2 } })).rejects.toThrow('(limits.entries)');
  });

  test('counts nothing but entries, wherever a chunk ends', () => {
    const bytes = Buffer.from(
      tellico(`<!-- <entry/> <entry> --><entry id="1"><entry-type>é</entry-type><entry>x</entry></entry>
        <entry><a><![CDATA[</entry><entry/>${'y'.repeat(2500)}]]></a>${'an entry! '.repeat(250)}</entry><entry/>`),
    );
    fc.assert(
      fc.property(fc.integer({ min: 4, max: 300 }), (size) => {
        const counting = (entries) => () => {
          const counter = new EntryCounter({ entries });
          for (let at = 0; at < bytes.length; at += size)
            counter.add(bytes.subarray(at, at + size));
        };
        expect(counting(3)).not.toThrow();
        expect(counting(2)).toThrow('(limits.entries)');
      }),
    );
  });
});

describe('entities', () => {
  const withEntities = (declarations, title) =>
    tellico(`<entry><title>${title}</title></entry>`).replace(
      '<tellico',
      `<!DOCTYPE tellico SYSTEM "tellico.dtd" [${declarations}]><tellico`,
    );

  test("that have no text in the file are HTML's, or stay as they are", async () => {
    const title = 'a&nbsp;&Eacute;&nbsp;&odd;&far;&amp;&#65;<![CDATA[&nbsp;]]>';
    const { collection, warnings } = await readCollection(
      withEntities('<!ENTITY far SYSTEM "other.xml">', title),
    );
    expect(valuesOf(collection)).toEqual([{ title: 'a\u00a0É\u00a0&odd;&far;&A&nbsp;' }]);
    expect(warnings).toEqual([
      expect.stringMatching(/^line 4: .*&nbsp;.*as in HTML \(and 1 more/),
      expect.stringContaining('&Eacute;'),
      expect.stringMatching(/&odd;.*kept as it is/),
      expect.stringMatching(/&far;.*kept as it is/),
    ]);
  });

  test('that the doctype declares are expanded, and the first declaration counts', async () => {
    const declarations = `<!-- <!ENTITY me "no"> --><!ENTITY me "Zo&#235; &amp; &you;">
      <!ENTITY you 'B&#xF6; > "A"'><!ENTITY me "later"><!ENTITY none "">`;
    const { collection, warnings } = await readCollection(
      withEntities(declarations, '&me;&none;!'),
    );
    expect([valuesOf(collection), warnings]).toEqual([[{ title: 'Zoë & Bö > "A"!' }], []]);
  });

  test('cannot grow without bounds', async () => {
    const doubling = (seed) =>
      Array.from({ length: 50 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('') +
      `<!ENTITY e0 "${seed}">`;
    await expect(read(withEntities(doubling('ha'), '&e50;'))).rejects.toThrow(
      '(limits.valueLength)',
    );
    expect(await readValues(withEntities(doubling(''), 'a&e50;'))).toEqual([{ title: 'a' }]);
    await expect(read(withEntities('<!ENTITY a "&a;">', '&a;'))).rejects.toThrow(
      '(limits.nesting)',
    );
  });
});

describe('what the first release stored', () => {
  const snapshotOf = (name) =>
    JSON.parse(fixture(`released/${name}.json`), (key, value) =>
      key === 'bytes' ? Uint8Array.from(value) : value,
    );

  test.each(['papers', 'records'])('%s opens unchanged', async (name) => {
    const snapshot = snapshotOf(name);
    expect(Collection.fromSnapshot(snapshot).toSnapshot()).toStrictEqual(snapshot);
    const { collection, warnings } = await readCollection(fixture(`released/${name}.tc`));
    expect([collection.toSnapshot(), warnings]).toEqual([snapshot, []]);
  });

  test('is exported as it was then', async () => {
    for (const collection of [
      Collection.fromSnapshot(snapshotOf('papers')),
      await read(fixture('released/papers.tc')),
    ])
      expect(await written(collection, 'bibtex')).toBe(String(fixture('released/papers.bib')));
  });
});
