// From bytes to a header and rows, past whatever a person or a spreadsheet has put around them.

import { expectCount, refuse } from '../../core/expect.js';
import { restoreFormula } from '../../core/tabular-text.js';
import { decodeText } from '../io/decode.js';
import { checkLimit } from '../io/limits.js';
import { quoted, ReadError } from '../io/read-error.js';
import type { Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';
import { isKnownHeading } from './headings.js';
import { guessDelimiter, parseRows, type Row } from './rows.js';
import { readDate, readNumber } from './spellings.js';

export interface CsvLayoutOptions {
  /** CSV: what parts the cells. Found from the content if absent. */
  delimiter?: string;
  /** CSV: the line that has the headings, or false if none does. Found from the content if absent. */
  header?: number | false;
}

export interface CsvTable {
  encoding: string;
  delimiter: string;
  header: number | false;
  /** One for each column. In a file with no header they are empty. */
  headings: string[];
  rows: Row[];
}

/** How far down a header is looked for. */
const OPENING_ROWS = 12;

const SUM_LABEL = /^((grand )?totals?|sum):?$/i;

/** Unless `isSurelyCsv`, text that does not look like a table is refused. */
export function* readTable(
  bytes: Uint8Array,
  options: CsvLayoutOptions,
  reading: Reading,
  isSurelyCsv: boolean,
): Steps<CsvTable> {
  checkOptions(options);
  const decoded = yield* decodeText(bytes, reading.encoding, reading.warnings);
  // Excel's own way to name the delimiter. Its line is left empty, so that line numbers hold.
  const [named = '', stated] = /^"?sep=(.)"?(?=[\r\n])/i.exec(decoded.text) ?? [];
  const lines = decoded.text.slice(named.length).replace(/\r+\n?/g, lineFeeds);
  const text = unfenced(lines.replace(/\cZ\s*$/, ''));
  const delimiter = options.delimiter ?? stated ?? guessDelimiter(text);
  const all = yield* parseRows(text, delimiter ?? ',', reading.limits);
  if (all.length === 0) throw new ReadError('the file is empty', { line: 1 });
  if (!isSurelyCsv && !looksLikeTable(all)) {
    const start = quoted(text.trimStart().slice(0, 61).split('\n')[0]);
    throw new ReadError(`this is not a Tellico, CSV or BibTeX file: it starts with ${start}`, {
      line: all[0].line,
    });
  }

  const header = headerOf(all, options.header, reading);
  const rows = dataRows(all, header, reading);
  const width = widthOf(header, rows, delimiter ?? ',');
  if (!text.endsWith('\n')) checkLastRow(rows, header?.cells.length ?? width);
  const headings = Array.from({ length: width }, (_, column) =>
    unwrapped(header?.cells[column] ?? ''),
  );
  return {
    encoding: decoded.encoding,
    delimiter: delimiter ?? ',',
    header: header?.line ?? false,
    headings,
    rows,
  };
}

/** A cell without what kept a spreadsheet from running it, or from taking it for a number. */
export function unwrapped(cell = ''): string {
  if (cell.startsWith("'")) return restoreFormula(cell);
  return cell.startsWith('="') ? (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}

/** Text written twice in Windows' text mode ends its lines in CR CR LF. */
function lineFeeds(ending: string): string {
  return ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length);
}

/** A table that was copied from Markdown has a line of backticks above it and below. */
function unfenced(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text)?.[0];
  if (!opening) return text;
  const body = text.slice(opening.length).trimEnd();
  return body.endsWith('\n```') ? body.slice(0, -3) : text;
}

function checkOptions({ delimiter, header }: CsvLayoutOptions): void {
  if (
    delimiter !== undefined &&
    (typeof delimiter !== 'string' || !/^[^"\r\n]+$/.test(delimiter))
  ) {
    refuse('delimiter', 'text with no quote or line break', delimiter);
  }
  if (header !== undefined && header !== false) expectCount('header', header, 1);
}

const filledIn = ({ cells }: Row) => cells.filter(Boolean).length;

function looksLikeTable(rows: Row[]): boolean {
  const sample = rows.slice(0, 100);
  if (sample.slice(0, OPENING_ROWS).some(({ cells }) => cells.some(isKnownHeading))) return true;
  const { length } = sample[sample.length >> 1].cells;
  const regular = sample.filter(({ cells }) => cells.length === length).length;
  return length > 1 && regular > 1 && regular > sample.length * 0.6;
}

function isData(cell: string): boolean {
  return Boolean(
    readNumber(cell, '.') ??
    readNumber(cell, ',') ??
    readDate(cell, 'day-first') ??
    readDate(cell, 'month-first'),
  );
}

function looksLikeHeader({ cells }: Row): boolean {
  const data = cells.filter(isData).length;
  // A header may hold years, as in "Title, 2023, 2024".
  return data === 0 || isKnownHeading(cells[0]) || cells.filter(isKnownHeading).length > data;
}

function headerOf(
  rows: Row[],
  given: CsvLayoutOptions['header'],
  { warnings }: Reading,
): Row | null {
  if (given === false) return null;
  if (given) {
    const row = rows.find(({ line }) => line === given);
    if (row) return row;
    throw new ReadError('no row starts on the line that was given as the header', {
      line: given,
      option: 'header',
    });
  }
  // A title or a note above the table fills only a few of its columns.
  const opening = rows.slice(0, OPENING_ROWS);
  const most = Math.max(...opening.map(filledIn));
  const full = opening.find((row) => filledIn(row) > most / 2)!;
  const named = opening
    .slice(0, opening.indexOf(full))
    .find(({ cells }) => cells.filter(isKnownHeading).length > 1);
  const header = named ?? full;
  if (looksLikeHeader(header)) return header;
  warnings.add(
    'the first row holds data, so the file was read as having no header; the header option overrules that',
    rows[0],
  );
  return null;
}

function dataRows(all: Row[], header: Row | null, { warnings, limits }: Reading): Row[] {
  const start = header ? all.indexOf(header) + 1 : 0;
  for (const { cells, line } of all.slice(0, Math.max(0, start - 1))) {
    warnings.add(`${quoted(cells.find(Boolean)!)} is above the header, and was skipped`, {
      line,
      kind: 'title',
    });
  }
  // Files that were joined, or paged for printing, repeat their header.
  const repeatsHeader = ({ cells }: Row) =>
    header?.cells.every((heading, column) => heading === cells[column]) && filledIn(header) > 1;
  const rows = all.slice(start).filter((row) => {
    if (!repeatsHeader(row)) return true;
    warnings.add('a row that repeats the header was skipped', row);
    return false;
  });
  const last = rows.at(-1);
  if (last && SUM_LABEL.test(last.cells[0])) {
    warnings.add('the last row looks like a total, and was imported like the others', last);
  }
  checkLimit(limits, 'entries', rows.length, { line: last?.line });
  return rows;
}

/** Counts the columns, leaving out any at the end that have neither a heading nor a value. */
function widthOf(header: Row | null, rows: Row[], delimiter: string): number {
  let width = header ? header.cells.findLastIndex(Boolean) + 1 : 0;
  for (const { cells, line } of rows) {
    const used = cells.findLastIndex(Boolean) + 1;
    if (header && used > header.cells.length) {
      throw new ReadError(
        `the row has ${used} cells and the header ${header.cells.length}: a cell that contains ${quoted(delimiter)} needs quotes around it`,
        { line },
      );
    }
    width = Math.max(width, used);
  }
  return width;
}

function checkLastRow(rows: Row[], width: number): void {
  const short = rows.find(({ cells }) => cells.length < width);
  if (!short || short !== rows.at(-1) || rows.length < 2) return;
  throw new ReadError(
    `the last row stops after ${short.cells.length} of ${width} cells, so the file seems to be cut short`,
    { line: short.line },
  );
}
