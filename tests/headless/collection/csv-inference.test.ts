import { Collection, previewCsv, readCollection } from 'coll-widgets/collection';
import { Field } from '../../../src/fields/headless.js';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { read, readValues, roundTrip, written } from './support.js';

const tableOf = (heading, cells, delimiter = ',') =>
  Papa.unparse([['Title', heading], ...cells.map((cell, row) => [`Row ${row}`, cell])], {
    delimiter,
  });

/** The second column's kind and values. */
async function columnOf(csv, options) {
  const { collection, warnings } = await readCollection(csv, options);
  const { name, type, multiple } = collection.fields[1];
  const values = collection.entries.map((entry) => entry.values[name] ?? '');
  return { kind: multiple ? 'list' : type, values, warnings };
}

const readColumn = (heading, cells, options) => columnOf(tableOf(heading, cells), options);

describe('cells that differ stay different', () => {
  test.each([
    ['Chapter', ['1.1', '1.10', '2']],
    ['Players', ['3,4', '3.4']],
    ['Agent', ['007', '7']],
    ['Signed', ['yes', 'no', '']],
    ['Enjoyed?', ['No', '']],
    ['Seats', ['2,4', '5', '4,10']],
    ['Sum', ['1.2345678901234567891e+5', '2']],
    ['Remark', ['Foxed; spine sound', 'Ex library; spine sound', 'Stamped']],
    ['Remark', ['fish &amp; chips', 'tea &amp; chips']],
    ['Tags', ['\\\\nas\\a.pdf; \\\\nas\\b.pdf', 'C:\\a.pdf; C:\\b.pdf']],
    ['Where', ['attic; north wall', 'cellar; by the stairs']],
  ])('%s %j is text', async (heading, cells) => {
    expect(await readColumn(heading, cells)).toMatchObject({ kind: 'text', values: cells });
  });

  test.each([
    ['Lent', ['Yes', 'No'], 'checkbox', [true, '']],
    ['Lent', ['true', ''], 'checkbox', [true, '']],
    ['Lent', ['Yes', 'yes', 'TRUE', 'no'], 'checkbox', [true, true, true, '']],
    ['Cost', ['12,50', '8,00'], 'number', [12.5, 8]],
    ['Price', ['12.5', '12.50'], 'number', [12.5, 12.5]],
    ['Count', ['1000', '1 000', '1000.0', '.5', '0.5'], 'number', [1000, 1000, 1000, 0.5, 0.5]],
    ['Seen', ['2024/12/25', '2024-12-25', '25.12.2024'], 'date', Array(3).fill('2024-12-25')],
    ['Author', ['Lee; Roe', 'Ek', 'Ash'], 'list', [['Lee', 'Roe'], ['Ek'], ['Ash']]],
    [
      'Further Authors',
      ['Lee; Roe', 'Ek; Ash'],
      'list',
      [
        ['Lee', 'Roe'],
        ['Ek', 'Ash'],
      ],
    ],
    [
      'Tags',
      ['sea; owned', 'moor; lent'],
      'list',
      [
        ['sea', 'owned'],
        ['moor', 'lent'],
      ],
    ],
    [
      'Moods',
      ['dark; slow', 'slow; sad', 'sad'],
      'list',
      [['dark', 'slow'], ['slow', 'sad'], ['sad']],
    ],
  ])('%s %j is still a %s', async (heading, cells, kind, values) => {
    expect(await readColumn(heading, cells)).toMatchObject({ kind, values });
  });

  test("a template's field is passed over if it would merge cells", async () => {
    const csv = 'Title,Author,ISBN,Read,Binding\na,b,,No,hardback\nc,d,,,Hardback\n';
    expect(await readValues(csv)).toMatchObject([
      { read: 'No', binding: 'Hardback' },
      { binding: 'Hardback' },
    ]);
  });

  test("a path in a template's list keeps its backslashes", async () => {
    const [{ keyword }] = await readValues('title,keyword\na,\\\\nas\\a; b\n', { type: 'book' });
    expect(keyword).toEqual(['\\\\nas\\a', 'b']);
  });

  test('paths in an exported list come back unchanged, with or without its fields', async () => {
    const fields = [{ name: 'scans', title: 'Scans', type: 'text', multiple: true }];
    const scans = ['\\\\nas\\a.pdf', 'C:\\b.pdf'];
    const csv = await written(new Collection({ fields, entries: [{ values: { scans } }] }), 'csv');
    expect(await readValues(csv, { fields })).toEqual([{ scans }]);
    expect(await readValues(csv, { format: 'csv' })).toEqual([{ scans: scans.join('; ') }]);
  });

  test("a template's list is not cut at an entity, and any list comes back", async () => {
    const collection = await read('title,author\na,Lee &amp; Sons; Roe\n', { type: 'book' });
    expect(collection.entries[0].values.author).toEqual(['Lee &amp; Sons', 'Roe']);
    collection.addEntry({ author: ['Lee &amp', 'Sons'] });
    const copy = await roundTrip(collection, 'csv');
    expect(copy.entries).toEqual(collection.entries);
  });

  test('the warning names the cells that would merge', async () => {
    expect((await readColumn('Part', ['3.1', '3.2', '3.10'])).warnings).toEqual([
      'line 4: "3.10" and "3.1" would become one value, so the column "Part" was read as text',
    ]);
  });

  test('commas beside decimal points are no decimal marks, unless the option says so', async () => {
    const csv = 'Title,Seats,Score\na,"2,4",7.5\nb,"3,5",6.25\n';
    expect(await columnOf(csv)).toEqual({
      kind: 'text',
      values: ['2,4', '3,5'],
      warnings: [expect.stringMatching(/line 2: "2,4" may be two numbers/)],
    });
    expect((await columnOf(csv, { decimal: ',' })).values).toEqual([2.4, 3.5]);
  });

  test('commas that nothing speaks against are decimal marks, with a warning', async () => {
    expect((await readColumn('Seats', ['2,4', '3'])).warnings).toEqual([
      expect.stringMatching(/"2,4".*read as one number/),
    ]);
    expect((await readColumn('Seats', ['2,4', '3'], { decimal: '.' })).values).toEqual([
      '2,4',
      '3',
    ]);
    expect((await columnOf(tableOf('Cost', ['2,4', '3'], ';'))).warnings).toEqual([]);
  });

  // No two cells of a family surely mean the same.
  const FAMILIES = [
    ['1', '01', '1.1', '1.10', '１．１００００', '1,1', '1,10', '2,000', '3.000', '1 000'],
    ['0', '.5', '0.50', '0,5', '−1', '2', '2.5', '2.50'],
    ['Yes', 'NO'],
    ['x', 'false'],
    ['2021-01-02', '2021/1/3', '02/03/2021', '13/01/2021', '4 Jan 2021', '44201'],
    ['2021-01-02', '2021-01-02T09:05', '2.1.2021 9:06', '2021/1/2 9:05 PM'],
    ['a; b', 'a;b', 'b; a', 'a', 'a;', 'a; a', 'a\\; b', 'a\\\\; b', 'a ; b', 'a;  b', 'b'],
    ['hardback', 'Paperback', 'Scroll', 'scroll'],
  ];
  const cellsOfOneFamily = fc
    .constantFrom(...FAMILIES)
    .chain((family) => fc.array(fc.constantFrom('', ...family), { minLength: 2, maxLength: 4 }));

  test('no column gives two meanings one value, and text is never changed', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('Other', 'Tags', 'Date', 'Read', 'Pages', 'Binding'),
        cellsOfOneFamily,
        fc.constantFrom(',', ';'),
        fc.boolean(),
        async (heading, cells, delimiter, takesFirst) => {
          // The further headings make it a table of books, whose template has fields to offer.
          const rows = cells.map((cell) => ['Tide', cell, 'Lee', 'Heron']);
          const header = ['Title', heading, 'Author', 'Publisher'];
          const csv = Papa.unparse([header, ...rows], { delimiter });
          const { questions } = await previewCsv(csv);
          const answers = questions.map(({ option, choices }) => [
            option,
            choices[takesFirst ? 0 : 1].value,
          ]);
          const { kind, values } = await columnOf(csv, Object.fromEntries(answers));
          const distinct = new Set(values.map((value) => JSON.stringify(value)));
          expect(distinct.size).toBe(new Set(cells).size);
          if (kind === 'text') expect(values).toEqual(cells);
          if (kind === 'list')
            expect(values.map((each) => [each].flat().join('; '))).toEqual(cells);
        },
      ),
      { numRuns: Math.max(500, fc.readConfigureGlobal().numRuns ?? 0) },
    ));
});

describe('times of day', () => {
  test.each([
    ['23/04/2023 04:38', '2023-04-23T04:38'],
    ['4/23/2023 12:05:09 AM', '2023-04-23T00:05:09'],
    ['Apr 23, 2023, 4:38 pm', '2023-04-23T16:38'],
    ['Sun Apr 23 15:14:50 2023', '2023-04-23T15:14:50'],
    ['2023/04/23 04:38:00 UTC', '2023-04-23T04:38:00Z'],
    ['2023-04-23 04:38:00.125+02:00', '2023-04-23 04:38:00.125+02:00'],
  ])('%s', async (cell, value) => {
    expect(await readColumn('Opened', [cell])).toEqual({
      kind: 'datetime',
      values: [value],
      warnings: [],
    });
  });

  test('they sort by time, among plain days too', async () => {
    const collection = await read(
      tableOf('Opened', ['02/05/2023 18:10', '23/04/2023', '02/05/2023 9:00']),
    );
    const field = new Field(collection.field('opened'));
    const values = collection.entries.map((entry) => entry.values.opened);
    expect(values.sort((a, b) => field.compare(a, b))).toEqual([
      '2023-04-23',
      '2023-05-02T09:00',
      '2023-05-02T18:10',
    ]);
  });

  test('an ambiguous day is asked about', async () => {
    await expect(read(tableOf('Opened', ['01/02/2023 10:00']))).rejects.toMatchObject({
      option: 'dateOrder',
    });
  });

  test.each(['2023-04-23 25:00', '2023-02-29 10:00', '2023-04-31', '2023-02-30'])(
    '%s is in no calendar',
    async (cell) => expect((await readColumn('Opened', [cell])).kind).toBe('text'),
  );
});

describe("Excel's numbers for dates", () => {
  test('are read under a heading that says "date", with a warning', async () => {
    expect(await readColumn('Date Read', ['44197', '2020-03-04', '36585'])).toEqual({
      kind: 'date',
      values: ['2021-01-01', '2020-03-04', '2000-02-29'],
      warnings: [expect.stringMatching(/line 2: "44197".*Excel.*2021-01-01 \(and 1 more/)],
    });
    expect((await readColumn('EntryDate', ['44197.75'])).values).toEqual(['2021-01-01T18:00:00']);
  });

  test('are read into a date field', async () => {
    const fields = [
      { name: 'title', title: 'Title', type: 'text' },
      { name: 'due', title: 'Due', type: 'date' },
    ];
    expect((await readColumn('Due', ['45000'], { fields })).values).toEqual(['2023-03-15']);
  });

  test('are only warned of where the heading leaves doubt', async () => {
    expect(await readColumn('Bought', ['44197'])).toEqual({
      kind: 'number',
      values: [44197],
      warnings: [expect.stringMatching(/may be Excel's number for the date 2021-01-01/)],
    });
    expect((await readColumn('Words', ['44197'])).warnings).toEqual([]);
  });
});

test('text with a sign is exported as text, and a number as a number', async () => {
  const fields = [
    { name: 'code', title: 'Code', type: 'text' },
    { name: 'change', title: 'Change', type: 'number' },
  ];
  const list = [{ code: '+0044', change: -3 }, { code: '-12' }, { code: "'+1" }];
  const collection = new Collection({ fields, entries: list.map((values) => ({ values })) });
  expect(await written(collection, 'csv')).toBe("code,change\n'+0044,-3\n'-12,\n''+1,\n");
  expect((await roundTrip(collection, 'csv')).entries).toEqual(collection.entries);
  expect(await readValues("title,code\na,'-12\n")).toEqual([{ title: 'a', code: '-12' }]);
  // Earlier releases wrote the sign bare.
  expect(await readValues('code,change\n+0044,-3\n', { fields })).toEqual([list[0]]);
});

test('digits that a spreadsheet would change stay text', async () => {
  const fields = [{ name: 'code', title: 'Code', type: 'text' }];
  const codes = ['007', '1234567890123456', '70', '0', "'07", '="07"'];
  const collection = new Collection({
    fields,
    entries: codes.map((code) => ({ values: { code } })),
  });
  const cells = Papa.parse((await written(collection, 'csv')).trim(), {
    delimiter: ',',
  }).data.flat();
  expect(cells).toEqual(['code', '="007"', '="1234567890123456"', '70', '0', "'07", `'="07"`]);
  for (const options of [{ format: 'csv' }, { fields }])
    expect((await roundTrip(collection, 'csv', options)).entries).toEqual(collection.entries);
});

test('a name is the title where the first column is a date or a number', async () => {
  const collection = await read('Seen,Name,Year\n2020-02-03,Salt Road,1999\n');
  expect(collection.titleOf(collection.entries[0])).toBe('Salt Road');
  expect(await readValues('Shelf,Name\nTop,Lee\n')).toEqual([{ shelf: 'Top', name: 'Lee' }]);
});
