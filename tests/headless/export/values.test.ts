import { exportView } from 'coll-widgets/export';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { viewNamed } from '../contract/views.js';
import { range } from '../support.js';
import { csvOf, xlsxOf } from './support.js';

const { viewOf } = viewNamed('ListView');

function columnOf(values, definition = {}, locale = 'en') {
  const items = values.map((v, id) => ({ id, v }));
  const view = viewOf(items, [{ key: 'v', width: 80, ...definition }, { key: 'id' }]);
  view.setLocale(locale);
  return view;
}

const below = (rows) => rows.slice(1).map(([first]) => first);
const inXlsx = async (...given) => below((await xlsxOf(columnOf(...given))).values);
const inCsv = async (...given) => below(await csvOf(columnOf(...given)));
const codeOf = async (...given) => (await xlsxOf(columnOf(...given))).formats[1][0];

const FORMULAS = ['=1+1', '+A1', '-A1', '@SUM(A1)', '\t=1+1', '\r=1+1', ' =1+1', '\0=1+1'];

describe('xlsx', () => {
  test('each value has its own kind', async () => {
    const values = [1.5, -3, 12n, true, false, 'word', null, '', NaN, Infinity, ['a', 'b']];
    expect(await inXlsx(values)).toEqual([
      ...[1.5, -3, 12, true, false, 'word'],
      ...[null, null, null, 'Infinity', 'a; b'],
    ]);
    expect(await inXlsx([1, 'no', null], { type: 'checkbox' })).toEqual([true, false, null]);
  });

  test('text that looks like something else stays that text, and is marked as text', async () => {
    const texts = ['007', '1.10', '3E5', '2024-01-01', 'true', '- milk', ' a ', ...FORMULAS];
    expect(await inXlsx(texts)).toEqual(texts);
    expect(await codeOf(texts)).toBe('@');
  });

  test('any text comes back as it was', async () => {
    const pieces = [...'_x01F<&"\r\n\t \0\x1b\ufffe😀', '\ud800', '_x0041_', '_x0041', ']]>'];
    const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
    const texts = fc.sample(text, 2000);
    expect(await inXlsx(texts)).toEqual(texts);
  });

  test('a number that a spreadsheet would alter goes as text, with all its digits', async () => {
    const values = ['007', '12345678901234567890', 2n ** 64n + 1n, 1234567890123456, 5e-324];
    const numberFormat = { style: 'currency', currency: 'USD' };
    for (const definition of [{ type: 'number' }, { numberFormat }])
      expect(await inXlsx(values, definition)).toEqual(values.map(String));
    const kept = [123456789012345, 0.1 + 0.2, 1e21];
    expect(await inXlsx([...kept, '19.90'], { type: 'number' })).toEqual([...kept, 19.9]);
  });

  test('dates are serial numbers on the clock of their column', async () => {
    const days = ['2024-02-29', new Date('1970-01-01'), '1900-03-01'];
    expect(await inXlsx(days, { type: 'date' })).toEqual([45351, 25569, 61]);
    const dateFormat = { timeZone: 'Asia/Tokyo' };
    expect(await inXlsx(['2024-02-28T21:00Z'], { type: 'datetime', dateFormat })).toEqual([
      45351.25,
    ]);
  });

  test('a date that a sheet cannot hold goes as text', async () => {
    const days = ['1900-02-28', '1815-12-10', '0079-08-24', '1984', '1984-06', 'soon'];
    expect(await inXlsx(days, { type: 'date' })).toEqual(days);
  });

  test.each([
    [{ style: 'currency', currency: 'USD' }, 'en', '"$"#,##0.00'],
    [{ style: 'currency', currency: 'EUR' }, 'de', '#,##0.00 "€"'],
    [{ style: 'currency', currency: 'JPY' }, 'en', '"¥"#,##0'],
    [
      { style: 'currency', currency: 'USD', currencySign: 'accounting' },
      'en',
      '"$"#,##0.00;"(""$"#,##0.00")"',
    ],
    [{ style: 'percent', minimumFractionDigits: 1 }, 'en', '#,##0.0%'],
    [{ style: 'unit', unit: 'percent', maximumFractionDigits: 0 }, 'en', '#,##0"%"'],
    [{ minimumFractionDigits: 3, useGrouping: false }, 'en', '0.000'],
    [{ maximumFractionDigits: 2 }, 'en', '#,##0.0#'],
    [{ notation: 'compact' }, 'en', '0.00'],
  ])('numberFormat %j in %s is %s', async (numberFormat, locale, code) => {
    expect(await codeOf([0.25], { numberFormat }, locale)).toBe(code);
  });

  test.each([
    [{ type: 'date' }, 'en', 'yyyy-mm-dd'],
    [{ type: 'datetime' }, 'en', 'yyyy-mm-dd hh:mm:ss'],
    [{ dateFormat: { dateStyle: 'medium' } }, 'en', 'mmm d", "yyyy'],
    [{ dateFormat: { dateStyle: 'medium' } }, 'de', 'dd"."mm"."yyyy'],
    [{ dateFormat: { dateStyle: 'full' } }, 'en', 'dddd", "mmmm d", "yyyy'],
    [{ dateFormat: { timeStyle: 'short' } }, 'en', 'h:mm AM/PM'],
    [{ dateFormat: { dateStyle: 'long', calendar: 'hebrew' } }, 'en', 'yyyy-mm-dd'],
  ])('the dates of %j in %s are %s', async (definition, locale, code) => {
    expect(await codeOf(['2024-02-29T10:30:15'], definition, locale)).toBe(code);
  });

  test('plain numbers show the digits that they were given with', async () => {
    expect(await codeOf(['19.90', '5.00'], { type: 'number' })).toBe('0.00');
    expect(await codeOf([9780141439587, 1])).toBe('0');
    expect(await codeOf([1.5, 2])).toBe('General');
  });

  test('a value with `format` is typed only if the text shows that value', async () => {
    const shown = (format, value, type = 'number') => inXlsx([value], { type, format });
    expect(await shown((kg) => `${kg.toFixed(1)} kg`, 2.345)).toEqual([2.345]);
    expect(await shown((share) => `${share * 100}%`, 0.25)).toEqual([0.25]);
    expect(await shown((cents) => `$${(cents / 100).toFixed(2)}`, 1250)).toEqual(['$12.50']);
    expect(await shown((id) => `00${id}`, 7)).toEqual(['007']);
    expect(await shown((code) => ['open', 'paid'][code], 1)).toEqual(['paid']);
    expect(await shown(() => '3 days ago', '2024-02-29', 'date')).toEqual([45351]);
  });

  test('a text that is too long for a cell is refused by its place, and CSV takes it', async () => {
    const [longest, tooLong] = ['x'.repeat(32_767), 'x'.repeat(32_768)];
    expect(await inXlsx([longest])).toEqual([longest]);
    await expect(inXlsx(['a', tooLong])).rejects.toThrow(/row 3 of "V" has 32,768/);
    expect(await inCsv([tooLong])).toEqual([tooLong]);
  });

  test('a sheet takes 16,384 columns and no more', async () => {
    const table = new (viewNamed('Table').Kind)(1, 16_385);
    table.setText(0, 16_383, 'last');
    await expect(xlsxOf(table)).rejects.toThrow('16,384 columns, and the view shows 16,385');
    table.hideColumn(16_384);
    expect((await xlsxOf(table)).values[1].indexOf('last')).toBe(16_383);
  });
});

describe('CSV', () => {
  test('is UTF-8 with a mark, and quotes text that looks like a value', async () => {
    const blob = await exportView(columnOf(['007', 7, 'Zoë', 'true', true]), { format: 'csv' });
    expect(blob.type).toBe('text/csv;charset=utf-8');
    expect(Buffer.from(await blob.arrayBuffer()).toString()).toBe(
      '\ufeffV,Id\r\n"007",0\r\n7,1\r\nZoë,2\r\n"true",3\r\ntrue,4\r\n',
    );
  });

  test('keeps commas, quotes and line breaks, over many pieces', async () => {
    const texts = range(3000).map((nth) => `a,"b"\r\nc\n;${'😀'.repeat(200)}${nth}`);
    expect(await inCsv(texts)).toEqual(texts);
  });

  test('no cell or heading starts a formula, and negative numbers stay', async () => {
    expect(await inCsv([...FORMULAS, -5])).toEqual([...FORMULAS.map((text) => `'${text}`), '-5']);
    expect((await csvOf(columnOf([], { label: '=A1' })))[0][0]).toBe("'=A1");
  });

  test('numbers and dates are the same in every language', async () => {
    const numberFormat = { style: 'currency', currency: 'EUR' };
    expect(await inCsv([1234.567, '19.90', 2n ** 64n], { numberFormat }, 'de')).toEqual([
      '1234.567',
      '19.90',
      '18446744073709551616',
    ]);
    const dateFormat = { dateStyle: 'long', timeStyle: 'short', timeZone: 'Asia/Tokyo' };
    expect(await inCsv(['2024-02-28T21:00:00.123456Z'], { dateFormat }, 'de')).toEqual([
      '2024-02-29 06:00:00.123456',
    ]);
    expect(await inCsv([new Date(2024, 1, 29), '1815-12-10'], { type: 'date' })).toEqual([
      '2024-02-29',
      '1815-12-10',
    ]);
  });

  test('a row with one empty cell is no empty line', async () => {
    const view = viewOf([{ v: '' }], [{ key: 'v' }]);
    expect(await (await exportView(view, { format: 'csv' })).text()).toBe('V\r\n""\r\n');
  });
});
