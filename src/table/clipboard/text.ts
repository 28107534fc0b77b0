// The tab-separated text that spreadsheets put on the clipboard.

import { SHORT_STRIDE, STRIDE, type Work } from '../../core/job.js';
import { restoreFormula, toTabSeparated } from '../../core/tabular-text.js';

export type TextGrid = readonly (readonly string[])[];

/** Called with the number of cells so far, so that it can throw before a huge text is all read. */
export type SizeCheck = (count: number) => void;

/** A closing line break ends the last row and starts no other. Without `unquotes`, a quote is text. */
export function* readingTabSeparated(
  text: string,
  checkSize: SizeCheck,
  unquotes = true,
): Work<TextGrid> {
  const delimiter = /[\t\r\n]|$/g;
  const rows: string[][] = [];
  const row: string[] = [];
  for (let at = 0, count = 1; at < text.length || row.length > 0; count++) {
    checkSize(count);
    if (count % SHORT_STRIDE === 0) yield;
    const quoteEnd = unquotes && text[at] === '"' ? endOfQuoted(text, at) : -1;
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
