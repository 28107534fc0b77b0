import { Collection, previewCsv, readCollection } from 'coll-widgets/collection';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { awkwardCollection } from './arbitraries.js';
import {
  fixture,
  read,
  readValues,
  roundTrip,
  utf16,
  valuesOf,
  windows1252,
  written,
} from './support.js';

const clean = String(fixture('shelf.csv'));
const resaved = (delimiter, change = (cell) => cell) =>
  Papa.unparse(
    Papa.parse(clean.trim()).data.map((row) => row.map(change)),
    { delimiter },
  );
const dates = (spelling) => clean.replace(/(\d{4})-(\d\d)-(\d\d)/g, spelling);
const books = () => new Collection({ type: 'book' });

describe('files as people save them', () => {
  test('the clean file finds its template and infers the rest', async () => {
    const { collection, warnings } = await readCollection(clean, { name: 'shelf.csv' });
    expect([collection.type, collection.title, warnings]).toEqual(['book', 'shelf', []]);
    expect(valuesOf(collection)[2]).toEqual({
      title: 'The Gilded Age',
      author: ['Mark Twain', 'Charles Dudley Warner'],
      pub_year: 1873,
      isbn: '014043920X',
      binding: 'Paperback',
      read: true,
      bought: '2024-12-01',
      price: 8,
      comments: 'Cost €8 – a bargain',
    });
  });

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${clean}`)],
    ['UTF-16 with tabs', utf16(resaved('\t'))],
    ['Windows-1252', windows1252(clean)],
    ['CR LF', clean.replaceAll('\n', '\r\n')],
    [
      'semicolons and decimal commas',
      resaved(';', (cell) => cell.replace('12.5', '12,5').replace('1234.75', '1.234,75')),
    ],
    ['a sep= line', `sep=|\n${resaved('|')}`],
    [
      'a title and blank rows',
      `My shelf, 2024\n\n${clean.replace('\nLes', '\n,,,,,,,,\n\nLes')}\n\n`,
    ],
    ['a repeated header', clean.replace('\nLes', `\n${clean.split('\n')[0]}\nLes`)],
    ['a Markdown fence', `\`\`\`csv\n${clean}\`\`\`\n`],
    ['full-width digits', clean.replace('12.5', '１２．５').replace('2019', '２０１９')],
    ['day-first dates', dates('$3/$2/$1')],
    ['month-first dates', dates('$2/$3/$1')],
    ['dotted dates', dates('$3.$2.$1')],
    [
      'worded dates',
      clean.replace('2019-04-25', '"April 25th, 2019"').replace('2021-03-02', '2. März 2021'),
    ],
    ['dates at midnight', dates('$& 00:00:00')],
    ['ISBNs wrapped as formulas', clean.replace(/0\d{8}[\dX]/g, '="$&"')],
    ['ISBNs without their zeros', clean.replace(/,0(\d{8}[\dX])/g, ',$1')],
    ['years that end in .0', clean.replace(/,(18\d\d),/g, ',$1.0,')],
    [
      'other capitals',
      clean.replace('Title,Author', 'TITLE , authors').replace('Hardback', 'hardback'),
    ],
  ])('%s', async (_, data) => expect(await readValues(data)).toEqual(await readValues(clean)));

  test.each([
    [
      'name,seen\na,01/02/2024\n',
      'dateOrder',
      /line 2: "01\/02\/2024".*2024-02-01 or 2024-01-02/,
      'month-first',
      '2024-01-02',
    ],
    ['name;seen\na;7\nb;1.234\n', 'decimal', /line 3: "1.234".*1.234 or 1234/, ',', 1234],
  ])(
    'an ambiguity is named, and an option settles it: %j',
    async (csv, option, message, answer, value) => {
      await expect(read(csv)).rejects.toMatchObject({
        option,
        message: expect.stringMatching(message),
      });
      expect((await previewCsv(csv)).questions).toMatchObject([{ option, heading: 'seen' }]);
      expect((await readValues(csv, { [option]: answer })).at(-1).seen).toBe(value);
    },
  );

  test('a new number column holds numbers, however many zeros they end in', async () => {
    const csv =
      'name,cost,version\na,8.0,1.10\nb,12.50,1.1\nc,.5,2.0\nd,0.12345678901234567890,3\n';
    const { columns } = await previewCsv(csv);
    for (const mapping of [[], columns.map(({ inferred }) => inferred)]) {
      const values = await readValues(csv, { mapping });
      expect(values.map(({ cost }) => cost)).toEqual([8, 12.5, 0.5, '0.12345678901234567890']);
      expect(values.map(({ version }) => version)).toEqual(['1.10', '1.1', '2.0', '3']);
    }
    const fields = [{ name: 'cost', title: 'Cost', type: 'number' }];
    expect((await readValues(csv, { fields }))[1]).toEqual({ cost: '12.50' });
  });

  test('one column settles another', async () => {
    expect(await readValues('name;a;b;c;d\nx;1.234;2,5;01/02/2024;13/02/2024\n')).toEqual([
      { name: 'x', a: 1234, b: 2.5, c: '2024-02-01', d: '2024-02-13' },
    ]);
  });

  test.each([
    [windows1252('title\nCafé\n'), /line 2: .*Windows-1252/],
    ['title,seen\na,1/2/03\n', /line 2: .*century is ambiguous/],
    ['title,cost\na,1\nb,2\nc,n/a\n', /line 4: "n\/a".*"cost" was read as text/],
    ['title,isbn\na,9.78E+12\n', /line 2: .*rounded/],
    ['title,cost\na,1\nTotal,1\n', /line 3: .*total/],
    ['a,2024-01-01\nb,2024-01-02\n', /no header/],
  ])('a guess is told: %#', async (csv, warning) => {
    expect((await readCollection(csv)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('a cell that holds BibTeX does not make the file BibTeX', async () => {
    expect(await readValues('title,note\na,"See\n@book{b}"\n')).toEqual([
      { title: 'a', note: 'See\n@book{b}' },
    ]);
  });

  test('the encoding and the header can be given', async () => {
    expect(
      await readValues(Buffer.from('title\nDvo\xf8\xe1k', 'latin1'), { encoding: 'windows-1250' }),
    ).toEqual([{ title: 'Dvořák' }]);
    expect(await readValues('a,b\nc,d\ne,f\n', { header: 2 })).toEqual([{ c: 'e', d: 'f' }]);
    expect(await readValues('a,b\nc,d\n', { header: false })).toHaveLength(2);
  });

  test('rows and line numbers hold across the pieces that a long file is parsed in', async () => {
    const csv = `title,note\n${`x,"${'y'.repeat(997)}\nz"\n`.repeat(400)}`;
    expect(await readValues(csv)).toEqual(
      Array(400).fill({ title: 'x', note: `${'y'.repeat(997)}\nz` }),
    );
    await expect(read(`${csv}a,"open`)).rejects.toThrow(/line 802: .*never closed/);
  });
});

describe('importing into a collection', () => {
  test('columns match by name or title, and the others are listed', async () => {
    const target = books();
    const { collection, unusedColumns, warnings } = await readCollection(clean, {
      fields: target.fields,
    });
    expect(unusedColumns).toEqual(['Bought', 'Price']);
    expect(warnings).toEqual(['these columns were not imported: "Bought", "Price"']);
    expect(target.append(collection)[0].values).toMatchObject({ title: 'Emma', pub_year: 1815 });
    expect(target.fields).toEqual(books().fields);
  });

  test('a preview offers the columns, and a mapping overrules them', async () => {
    const { fields } = books();
    const { columns, rows, rowCount, delimiter, header } = await previewCsv(clean, { fields });
    expect([rowCount, delimiter, header, rows[0].cells[7], rows[0].values.pub_year]).toEqual([
      3,
      ',',
      1,
      '12.5',
      1815,
    ]);
    expect(columns[6]).toEqual({
      heading: 'Bought',
      field: null,
      inferred: { name: 'bought', title: 'Bought', type: 'date' },
    });
    const mapping = [
      'subtitle',
      null,
      null,
      null,
      null,
      undefined,
      columns[6].inferred,
      'pur_price',
      null,
    ];
    expect((await readValues(clean, { fields, mapping }))[0]).toEqual({
      subtitle: 'Emma',
      read: true,
      bought: '2019-04-25',
      pur_price: '12.5',
    });
    expect((await read(clean, { fields, addFields: true })).fields).toHaveLength(fields.length + 2);
    await expect(read(clean, { fields, mapping: ['title', 'title'] })).rejects.toThrow(
      /two columns/,
    );
  });

  test('a value that does not suit its field is kept, and a new choice is added', async () => {
    const { collection, warnings } = await readCollection(
      'title,pages,binding\na,xii+30,Scroll\n',
      { type: 'book' },
    );
    expect(valuesOf(collection)).toEqual([{ title: 'a', pages: 'xii+30', binding: 'Scroll' }]);
    expect(collection.field('binding').choices).toContain('Scroll');
    expect(warnings).toEqual([expect.stringMatching(/line 2: "xii\+30" in the column "pages"/)]);
  });

  test("a template's computed field does not swallow a column of the user's own", async () => {
    expect(
      await readValues(
        'id,title,producer,varietal,vintage\nA-1,Wedding wine,Hillside,Riesling,2015\n',
      ),
    ).toEqual([
      {
        id: 'A-1',
        title: 'Wedding wine',
        producer: 'Hillside',
        varietal: 'Riesling',
        vintage: 2015,
      },
    ]);
  });
});

describe('export', () => {
  test('heads columns with names, and keeps formulas as text', async () => {
    const fields = [
      { name: 'a', title: 'Same', type: 'text' },
      { name: 'b', title: 'Same', type: 'number' },
    ];
    const collection = new Collection({ fields, entries: [{ values: { a: '=1+1', b: -2 } }] });
    expect(await written(collection, 'csv')).toBe("a,b\n'=1+1,-2\n");
    expect(await written(collection, 'csv', { delimiter: ';', entries: [] })).toBe('a;b\n');
  });

  test('any values come back', () =>
    fc.assert(
      fc.asyncProperty(awkwardCollection, async (collection) => {
        expect(valuesOf(await roundTrip(collection, 'csv', { fields: collection.fields }))).toEqual(
          valuesOf(collection),
        );
      }),
    ));

  test("a template's export needs no fields to come back, ids and all", async () => {
    const values = { vintage: 2015, producer: 'Hillside', rating: 4, gift: true, pur_price: '12' };
    const wines = new Collection({ type: 'wine', entries: [{ id: 7, values }] });
    const copy = await roundTrip(wines, 'csv');
    expect([copy.type, copy.fields, copy.entries]).toEqual(['wine', wines.fields, wines.entries]);
  });
});
