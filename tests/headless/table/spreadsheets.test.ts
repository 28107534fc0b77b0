// The fixtures are what LibreOffice Calc 7.4 put on the clipboard, byte for byte.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { engine } from '../../../src/dataview/model-view.js';
import { selectionToCopy } from '../../../src/table/clipboard/copy.js';
import { paste } from '../../../src/table/clipboard/paste.js';
import { toHtmlTable } from '../../../src/table/clipboard/write-html.js';
import { press, range } from '../support.js';
import { column, current, dump, recordTable, tableOf } from './support.js';

const fixture = (name) =>
  readFileSync(new URL(`../../fixtures/calc/${name}`, import.meta.url), 'utf8');
const pasteInto = (table, text, html) => paste(table[engine], 'at-once', text, html);
const pasteFromCalc = (table, name) =>
  pasteInto(table, fixture(`${name}.txt`), fixture(`${name}.html`));

function htmlOf(table) {
  press(table, 'Ctrl+a');
  return toHtmlTable([...selectionToCopy(table[engine]).cells()]);
}

const TEXTS = [
  ['say "hi"', '"Tosca"', '5" nail'],
  ['007', '0141439580', '1/2'],
  ['=1+1', '+44 20 7946', '-dash'],
  ['@home', "'tis", '+5'],
  ['', 'gap', ''],
  ['  two  spaces ', 'é 日本 😀', '<b>&amp;'],
  ['-5', '1,234.50', 'TRUE'],
];

describe('a paste from Calc', () => {
  const rows = (text) => text.split('/').map((row) => row.split('|'));

  it.each([
    ['texts', TEXTS],
    ['lines', [['one\ntwo', 'a "b"\nc', 'x'], ...TEXTS]],
    ['tab', rows('a\tb|c/d|e')],
    ['open-quote', rows('"open|b/c|12"/e|f')],
    ['ditto', rows('Emma|Austen/Persuasion|"/Sanditon|"/Zadig|Voltaire')],
    ['one-cell', [['one\ntwo']]],
    ['merged', rows('wide||c/||f/g|h|i/||')],
  ])('brings every cell of %s', (name, expected) => {
    const table = tableOf(expected.map((row) => row.map(() => 'old')));
    pasteFromCalc(table, name);
    expect(dump(table)).toEqual(expected);
  });

  it('gives cells of text what Calc showed', () => {
    const table = tableOf([['']]);
    pasteFromCalc(table, 'formats');
    expect(column(table, 0).slice(5)).toEqual(['9.50 €', '(42)', '007', '1.23E+07', '3.14']);
  });

  it.each(['en', 'de'])('gives typed columns the values behind that, under %s', (locale) => {
    const records = range(10).map((id) => ({ id }));
    const types = ['number', 'date', 'checkbox'];
    const table = recordTable(
      records,
      types.map((type) => ({ key: type, type })),
    );
    table.setLocale(locale);
    expect(pasteFromCalc(table, 'formats').refused).toEqual([]);
    expect(types.map((type) => records.flatMap((record) => record[type] ?? []))).toEqual([
      [-5, 1234567.5, 0.256, 1234.5, -12, 9.5, -42, 7, 12345678, 3.14159],
      Array(6).fill('2024-03-05'),
      [true, false, true, true],
    ]);
  });

  it('decodes entities, and leaves out a cell’s note', () => {
    const table = tableOf([['']]);
    const cell =
      '<a class="comment-indicator"></a><comment>Check</comment>Caf&eacute; &euro;&hellip;&frac12;';
    pasteInto(table, 'x', fixture('one-cell.html').replace('one<br>two', cell));
    expect(dump(table)).toEqual([['Café €…½']]);
  });
});

describe('a paste from another program', () => {
  it.each([
    ['"Tosca"\t"', '<td>&quot;Tosca&quot;<td>"', [['"Tosca"', '"']]],
    ['"a ""b""\nc"\t  d', '<td>a "b"<br>c<td>d', [['a "b"\nc', '  d']]],
  ])('asks the HTML whether the quotes in %j are text', (text, cells, expected) => {
    const table = tableOf([['']]);
    pasteInto(table, text, `<table><tr>${cells}</table>`);
    expect(dump(table)).toEqual(expected);
  });

  it('takes a value that Google Sheets gives beside its text', () => {
    const records = [{ n: 0 }];
    const cell = '<td data-sheets-value="{&quot;1&quot;:3,&quot;3&quot;:3.14159}">3.14';
    pasteInto(recordTable(records), '3.14', `<table><tr>${cell}</table>`);
    expect(records).toEqual([{ n: 3.14159 }]);
  });
});

describe('a copy for a spreadsheet', () => {
  const cellsOf = (table) =>
    Array.from(htmlOf(table).matchAll(/<td(.*?)>(.*?)<\/td>/g), ([, attributes, text]) => [
      text,
      ...Array.from(attributes.matchAll(/sd(?:val|num)="(.*?)"/g), ([, value]) => value),
    ]);

  it.each(['0141439580', '1.10', '3E5', '- milk', '=1+1', 'TRUE', '12345678901234567890'])(
    'marks %s as text',
    (text) => {
      const table = tableOf([[text]]);
      expect(cellsOf(table)).toEqual([[text, '1033;0;@']]);
      expect(htmlOf(table)).toContain("mso-number-format:'\\@'");
    },
  );

  it('marks a formula for Google Sheets, and keeps the apostrophe on one that calls out', () => {
    expect(htmlOf(tableOf([['=1+1']]))).toMatch(/<google-sheets-html-origin>.*data-sheets-value=/);
    const table = tableOf([['=IMPORTXML(A1)', '=cmd|x!A1']]);
    expect(cellsOf(table).map(([text]) => text)).toEqual(["'=IMPORTXML(A1)", "'=cmd|x!A1"]);
  });

  it('types numbers, dates and booleans, except where that would alter them', () => {
    const money = { numberFormat: { style: 'currency', currency: 'USD' } };
    const cells = [
      [money, '19.90', ['19.90', '19.90', '1033;1033;[$$]#,##0.00']],
      [{ numberFormat: { style: 'percent' } }, 0.25, ['25%', '0.25', '1033;1033;#,##0%']],
      [{ type: 'number' }, 2n ** 53n, ['9007199254740992', '1033;0;@']],
      [{ type: 'date' }, '2024-03-05', ['2024-03-05', '45356', '1033;1033;YYYY-MM-DD']],
      [{ type: 'date' }, '1851', ['1851', '1033;0;@']],
      [
        { type: 'datetime' },
        '2024-03-05T18:00',
        ['2024-03-05 18:00', '45356.75', '1033;1033;YYYY-MM-DD HH:MM'],
      ],
      [{ type: 'checkbox' }, false, ['false', '0', '1033;1033;BOOLEAN']],
      [{}, '5', ['5', '1033;0;@']],
    ];
    const columns = cells.map(([definition], nth) => ({ key: `${nth}`, ...definition }));
    const table = recordTable([cells.map(([, value]) => value)], columns);
    expect(cellsOf(table)).toEqual(cells.map(([, , expected]) => expected));
  });

  it('keeps a span', () => {
    const table = tableOf([
      ['wide', '', 'c'],
      ['', '', 'f'],
    ]);
    table.item(0, 0).setSpan(2, 2);
    expect(htmlOf(table)).toContain(
      '<tr><td rowspan="2" colspan="2">wide</td><td>c</td></tr><tr><td>f</td></tr>',
    );
  });
});

describe('Enter after Tabs', () => {
  it.each([
    [
      ['ArrowRight', 'Tab', 'Tab', 'Enter'],
      [1, 1],
    ],
    [
      ['Tab', 'Tab', 'Shift+Tab', 'Enter'],
      [1, 0],
    ],
    [
      ['Tab', 'ArrowRight', 'Enter'],
      [1, 2],
    ],
    [
      ['Tab', 'Enter', 'Enter'],
      [2, 0],
    ],
  ])('goes on from %j to %j', (keys, expected) => {
    const table = tableOf(range(3).map(() => ['', '', '', '']));
    press(table, ...keys);
    expect(current(table)).toEqual(expected);
  });
});
