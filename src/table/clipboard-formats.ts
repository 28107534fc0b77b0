// Reads and writes what spreadsheets put on the clipboard. No HTML parser is involved, so this
// runs in Node, and under Trusted Types.

import { inStrides, SHORT_STRIDE, STRIDE, type Work } from '../core/job.js';
import { defuseFormula, restoreFormula, toTabSeparated } from '../core/tabular-text.js';

export type TextGrid = readonly (readonly string[])[];

/** Called with the number of cells so far, so that it can throw before a huge text is all read. */
type SizeCheck = (count: number) => void;

/** A closing line break ends the last row and starts no other. */
export function* readingTabSeparated(text: string, checkSize: SizeCheck): Work<TextGrid> {
  const delimiter = /[\t\r\n]|$/g;
  const rows: string[][] = [];
  const row: string[] = [];
  for (let at = 0, count = 1; at < text.length || row.length > 0; count++) {
    checkSize(count);
    if (count % SHORT_STRIDE === 0) yield;
    const quoteEnd = text[at] === '"' ? endOfQuoted(text, at) : -1;
    delimiter.lastIndex = at;
    const end = quoteEnd < 0 ? delimiter.exec(text)!.index : quoteEnd;
    const cell = quoteEnd < 0 ? text.slice(at, end) : unquote(text.slice(at + 1, end - 1));
    row.push(restoreFormula(cell));
    at = end + (text.startsWith('\r\n', end) ? 2 : 1);
    // An array that has grown keeps spare room. Over a million short rows that adds up, so it is copied.
    if (text[end] !== '\t') rows.push(row.splice(0));
  }
  return rows;
}

/** -1 if the quote is part of the text, as in `"Tosca" and others`, which Google Sheets leaves bare. */
function endOfQuoted(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 2)) {
    if (text[at + 1] !== '"') return /^[\t\r\n]?$/.test(text[at + 1] ?? '') ? at + 1 : -1;
  }
  return -1;
}

function unquote(text: string): string {
  return text.replaceAll('""', '"').replace(/\r\n?/g, '\n');
}

export function toText(grid: TextGrid): string {
  const text = toTabSeparated(grid);
  return text + closingOf(text);
}

/** Like `toText`, but hands the text over in pieces, so that neither it nor the grid is ever whole. */
export function* writingText(rows: Iterable<string[]>, write: (piece: string) => void): Work {
  let pending: string[][] = [];
  let [cellCount, separator] = [0, ''];
  for (const row of rows) {
    if (cellCount >= STRIDE) {
      write(separator + toTabSeparated(pending));
      [pending, cellCount, separator] = [[], 0, '\n'];
      yield;
    }
    pending.push(row);
    cellCount += row.length;
  }
  const last = separator + toTabSeparated(pending);
  write(last + closingOf(last));
}

/** A last row that is blank would pass for the closing line break. */
function closingOf(text: string): string {
  return text.endsWith('\n') ? '\n' : '';
}

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  // Without this style Excel starts a new row.
  '\n': '<br style="mso-data-placement:same-cell">',
};

export function toHtmlTable(rows: TextGrid): string {
  const cellOf = (text: string) => {
    const markup = defuseFormula(text).replace(/[&<>\n]/g, (character) => ESCAPES[character]);
    return /^\s|\s$|\s\s|\t/.test(text)
      ? `<td style="white-space:pre-wrap">${markup}</td>`
      : `<td>${markup}</td>`;
  };
  const body = rows.map((row) => `<tr>${row.map(cellOf).join('')}</tr>`).join('');
  return `<meta charset="utf-8"><table><tbody>${body}</tbody></table>`;
}

const TOKEN = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s<>/]*)((?:"[^"]*"|'[^']*'|[^<>"'])*)>|[^<]+|</gi;
const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
};

/** The texts of the first table, or no rows if there is none. A span leaves its other cells empty. */
export function* readingHtmlTable(html: string, checkSize: SizeCheck): Work<TextGrid> {
  const rows: string[][] = [];
  let [row, depth, count, tokens] = [-1, 0, 0, 0];
  let cell: { col: number; keepsSpaces: boolean; text: string } | null = null;
  let isInCode = false;
  const closeCell = () => {
    const text = cell?.keepsSpaces ? cell.text : cell?.text.replace(/ ?\n ?/g, '\n').trim();
    if (cell) rows[row][cell.col] = restoreFormula(decode(text!));
    cell = null;
  };
  for (const [token, closing, tag, attributes] of html.matchAll(TOKEN)) {
    if (++tokens % SHORT_STRIDE === 0) yield;
    const name = tag?.toLowerCase();
    if (name === 'script' || name === 'style') isInCode = !closing;
    else if (isInCode || token.startsWith('<!--')) continue;
    else if (name === 'table') {
      depth += closing ? -1 : 1;
      if (depth === 0) break;
    } else if (depth === 1 && (name === 'tr' || name === 'td' || name === 'th')) {
      closeCell();
      if (closing) continue;
      if (name === 'tr' || row < 0) rows[++row] ??= [];
      if (name === 'tr') continue;
      const [height, width] = [spanOf(attributes, 'rowspan'), spanOf(attributes, 'colspan')];
      checkSize((count += height * width));
      const keepsSpaces = /white-space:\s*pre/.test(attributes);
      cell = { col: reserve(rows, row, height, width), keepsSpaces, text: '' };
    } else if (cell && name === 'br') cell.text += '\n';
    else if (cell && !name) cell.text += cell.keepsSpaces ? token : token.replace(/\s+/g, ' ');
  }
  closeCell();
  yield* inStrides(rows.length, (start, end) => {
    for (let nth = start; nth < end; nth++) rows[nth] = Array.from(rows[nth], (text) => text ?? '');
  });
  return rows;
}

function spanOf(attributes: string, name: string): number {
  return Number(new RegExp(`\\b${name}=["']?(\\d+)`, 'i').exec(attributes)?.[1]) || 1;
}

/** Takes the first free cells of a row, and as many below. Returns their first column. */
function reserve(rows: string[][], row: number, height: number, width: number): number {
  const gap = rows[row].findIndex((text) => text === undefined);
  const col = gap < 0 ? rows[row].length : gap;
  for (let down = 0; down < height; down++) {
    for (let along = 0; along < width; along++) (rows[row + down] ??= [])[col + along] = '';
  }
  return col;
}

function decode(text: string): string {
  return text.replace(
    /&(?:#(x[\da-f]+|\d+)|([a-z]+));/gi,
    (whole, code?: string, name?: string) => {
      if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
      const point = Number(`0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}
