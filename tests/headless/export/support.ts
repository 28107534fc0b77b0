// Reads exported files back, with libraries that had no part in writing them.
import { exportView } from 'coll-widgets/export';
import Papa from 'papaparse';
import sax from 'sax';
import { expect } from 'vitest';
import * as zip from '@zip.js/zip.js/lib/zip-core-native.js';
import { viewNamed } from '../contract/views.js';

export const gridViews = ['ListView', 'Table'].map(viewNamed);

const BUILT_IN_FORMATS = {
  0: 'General',
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  49: '@',
};

export async function csvRows(blob) {
  const { data, errors } = Papa.parse(await blob.text(), { delimiter: ',', newline: '\r\n' });
  expect(errors).toEqual([]);
  return data.slice(0, -1);
}

export const csvOf = async (view, options = {}) =>
  csvRows(await exportView(view, { format: 'csv', ...options }));

/** The first column below its heading, with spaces between. */
export const firstColumn = (rows) =>
  rows
    .slice(1)
    .map(([text]) => text)
    .join(' ');

export const exported = async (view, rows) => firstColumn(await csvOf(view, { rows }));

/** Every element of an XML file, in order, with its parent's name and its own text. */
function elementsOf(xml) {
  const [parser, elements, open] = [sax.parser(true), [], []];
  parser.onopentag = ({ name, attributes }) => {
    const element = { ...attributes, tag: name, parent: open.at(-1)?.tag, text: '' };
    elements.push(element);
    open.push(element);
  };
  parser.ontext = (text) => open.length > 0 && (open.at(-1).text += text);
  parser.onclosetag = () => open.pop();
  parser.onerror = (error) => expect.fail(error.message);
  parser.write(xml).close();
  return elements;
}

/** `values` has strings, numbers, booleans and nulls, by the cells' own types. A date is its serial number. */
export async function xlsxOf(view, options = {}) {
  const blob = await exportView(view, { format: 'xlsx', ...options });
  const reader = new zip.ZipReader(new zip.BlobReader(blob), {
    useWebWorkers: false,
    checkCrc32: true,
  });
  const members = await reader.getEntries();
  const read = async (path) =>
    elementsOf(
      await members.find(({ filename }) => filename === path).getData(new zip.TextWriter()),
    );
  const styles = await read('xl/styles.xml');
  const codeOf = (id) =>
    styles.find(({ tag, numFmtId }) => tag === 'numFmt' && numFmtId === id)?.formatCode ??
    BUILT_IN_FORMATS[id];
  const codes = styles
    .filter(({ parent }) => parent === 'cellXfs')
    .map((xf) => codeOf(xf.numFmtId));

  const [values, formats] = [[], []];
  let cell;
  for (const element of await read('xl/worksheets/sheet1.xml')) {
    const { tag, text } = element;
    if (tag === 'f') expect.fail(`${cell.r} has a formula`);
    if (tag === 'c') cell = element;
    if (tag !== 'v' && tag !== 't') continue;
    const [, letters, number] = /([A-Z]+)(\d+)/.exec(cell.r);
    const col = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
    const unescaped = () =>
      text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    (values[number - 1] ??= [])[col] =
      tag === 't' ? unescaped() : cell.t === 'b' ? text === '1' : Number(text);
    (formats[number - 1] ??= [])[col] = codes[cell.s ?? 0];
  }
  const filled = (row) => Array.from(values[0], (_, col) => row?.[col] ?? null);
  return { blob, values: Array.from(values, filled), formats };
}
