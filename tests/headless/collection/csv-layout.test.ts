import { previewCsv, readCollection } from 'coll-widgets/collection';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRowCount } from '../../../src/collection/csv/row-count.js';
import { limitsWith } from '../../../src/collection/io/limits.js';
import { read, readValues, utf16, valuesOf } from './support.js';

describe('quotes', () => {
  test('may follow a space', async () => {
    expect(
      await readValues('Title, Maker, Note\n "Moor",  "Roe, Kit" , "says ""a, ""b"""\n'),
    ).toEqual([{ title: 'Moor', maker: 'Roe, Kit', note: 'says "a, "b"' }]);
  });

  test('that do not enclose a cell are text', async () => {
    expect(
      await readValues('Title,Note\nMoor, "Fen" is its sequel\n"a, ""b"", c",12" single\n'),
    ).toEqual([
      { title: 'Moor', note: '"Fen" is its sequel' },
      { title: 'a, "b", c', note: '12" single' },
    ]);
  });

  test('after a space hold across the pieces that a long file is parsed in', async () => {
    const note = `${'y'.repeat(500)},\n${'z'.repeat(497)}`;
    expect(await readValues(`title, note\n${`x, "${note}"\n`.repeat(400)}`)).toEqual(
      Array(400).fill({ title: 'x', note }),
    );
  });

  test('are text in a tab-separated file that has no quoting', async () => {
    const { collection, warnings } = await readCollection(
      'Title\tNote\n"Fen" again\t"So\nMoor\tb\n',
    );
    expect(valuesOf(collection)).toEqual([
      { title: '"Fen" again', note: '"So' },
      { title: 'Moor', note: 'b' },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/line 2: the quotes do not enclose cells/)]);
    await expect(read('Title\tNote\na\t"one\ntwo\n')).rejects.toThrow(/never closed/);
  });
});

describe('several tables', () => {
  const csv =
    'Owner,Location\nKit,Attic\n\nRecords\nTitle,Artist,Year\nFen,Roe,1971\nMoor,Lee,1980\n';

  test('the longest is read, and the others are named', async () => {
    const { collection, warnings } = await readCollection(csv);
    expect(valuesOf(collection).map(({ title, year }) => [title, year])).toEqual([
      ['Fen', 1971],
      ['Moor', 1980],
    ]);
    expect(warnings.at(-1)).toMatch(/^line 1: another table, with 1 row, .*header option to 1/);
    expect(await previewCsv(csv)).toMatchObject({ header: 5, otherHeaders: [1] });
  });

  test('the header option chooses one', async () => {
    expect(await readValues(csv, { header: 1 })).toEqual([{ owner: 'Kit', location: 'Attic' }]);
  });

  test('rows after a blank line are otherwise entries', async () => {
    const values = await readValues('Title,How,State\n\nFen\n\nMoor,Gift,Signed\n\nLast\n');
    expect(values.map(({ title }) => title)).toEqual(['Fen', 'Moor', 'Last']);
  });
});

test('a column keeps its values when it has too many to look for repeats', async () => {
  const codes = Array.from({ length: 12_000 }, (_, row) => `c${row % 11_000}`);
  const values = await readValues(
    `id,title\n${codes.map((code, row) => `${row + 5},${code}\n`).join('')}`,
  );
  expect(values.map(({ title }) => title)).toEqual(codes);
});

describe('the limit on entries', () => {
  const rows = 'Fen,"a\nb"\n'.repeat(30_000);

  test('refuses a large file before decoding it', async () => {
    // Decoding would end in another error, at the damaged byte.
    const bytes = Buffer.concat([Buffer.from(`\ufefftitle,note\n${rows}`), Buffer.of(0xff)]);
    await expect(read(bytes, { limits: { entries: 29_999 } })).rejects.toThrow(
      /line 60000: .*limits\.entries/,
    );
  });

  test('lets a file through that just reaches it', async () => {
    const csv = `Shelf\n\ntitle,note\n${rows},\n"title","note"\n\u00a0\n`;
    for (const data of [csv, utf16(csv)])
      expect((await read(data, { limits: { entries: 30_000 } })).entries).toHaveLength(30_000);
  });

  test('counts from the bytes as the reader does', () => {
    const lines = [
      'a,b',
      '"a\n\nb",c',
      'x, "y\n1"',
      '5" disc,z',
      '"q""\nr",',
      ',',
      '',
      'title,note',
      'é,',
    ];
    return fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...lines)),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.constantFrom('utf-8', 'utf-16le'),
        async (body, ending, encoding) => {
          const csv = ['title,note', 'first,row', ...body, ''].join('\n').replaceAll('\n', ending);
          const bytes = encoding === 'utf-8' ? Buffer.from(csv) : utf16(csv);
          const { length } = (await read(bytes)).entries;
          const layout = { encoding, delimiter: ',', header: 1 };
          const count = (entries) => () => [
            ...checkRowCount(bytes, layout, limitsWith({ entries })),
          ];
          expect(count(length)).not.toThrow();
          expect(count(length - 1)).toThrow(/limits\.entries/);
        },
      ),
    );
  });
});
