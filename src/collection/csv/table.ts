// From bytes to a header and columns, past whatever a person or a spreadsheet has put around them.

import { expectCount, refuse } from '../../core/expect.js';
import { decodeText, markedEncoding } from '../io/decode.js';
import { quoted, ReadError } from '../io/read-error.js';
import type { Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';
import { unwrapped } from './cell-text.js';
import type { ColumnCells } from './column-cells.js';
import { findHeader, looksLikeTable } from './header.js';
import { recognizeApp } from './recognition.js';
import { checkRowCount } from './row-count.js';
import { type Dialect, guessDelimiter, openingRows, parseRows } from './rows.js';
import { QuoteError, UNQUOTED_TABS } from './rows.js';
import { type Section, Sections } from './sections.js';
import { isSureMoment } from './spellings.js';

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
  /** The header lines of the tables that were skipped. */
  otherHeaders: number[];
  /** One for each column. In a file with no header they are empty. */
  headings: string[];
  columns: ColumnCells[];
  /** For each row, the line on which it starts. */
  lines: number[];
}

const HEAD_BYTES = 256 * 1024;
const SAMPLE_ROWS = 100;
const SUM_LABEL = /^((grand )?totals?|sum):?$/i;

/** Unless `isSurelyCsv`, text that does not look like a table is refused. */
export function* readTable(
  bytes: Uint8Array,
  options: CsvLayoutOptions,
  reading: Reading,
  isSurelyCsv: boolean,
): Steps<CsvTable> {
  checkOptions(options);
  const { warnings, limits } = reading;
  // A row takes two bytes at least, and a small file is read as quickly as it is counted.
  if (bytes.length > Math.max(2 * limits.entries, HEAD_BYTES)) {
    const encoding = markedEncoding(bytes)?.match(/utf-16../)?.[0] ?? 'utf-8';
    const head = layoutOf(new TextDecoder(encoding).decode(bytes.subarray(0, HEAD_BYTES)), options);
    if (head.opening.length > 1 && (isSurelyCsv || looksLikeTable(head.opening)))
      yield* checkRowCount(bytes, { ...head, encoding }, limits);
  }

  const decoded = yield* decodeText(bytes, reading.encoding, warnings);
  const { text, delimiter, header, opening } = layoutOf(decoded.text, options);
  if (opening.length === 0) throw new ReadError('the file is empty', { line: 1 });
  if (!isSurelyCsv && !looksLikeTable(opening)) {
    const start = quoted(text.trimStart().slice(0, 61).split('\n')[0]);
    throw new ReadError(`this is not a Tellico, CSV or BibTeX file: it starts with ${start}`, {
      line: opening[0].line,
    });
  }
  if (!header && options.header === undefined) {
    warnings.add(
      'the first row holds data, so the file was read as having no header; the header option overrules that',
      opening[0],
    );
  }

  const { all, skipped } = yield* readSections(text, delimiter, header, reading);
  if (all.length === 0) {
    throw new ReadError('no row starts on the line that was given as the header', {
      line: header || 1,
      option: 'header',
    });
  }
  for (const note of skipped) warnings.add(note.text, note);
  const section = options.header ? all[0] : mainSection(all);
  const others = all.filter((other) => other !== section);
  for (const { header, lines } of others) {
    warnings.add(
      `another table, with ${lines.length} ${lines.length === 1 ? 'row' : 'rows'}, was skipped; set the header option to ${header!.line} to read that one`,
      header!,
    );
  }
  completeHeader(section);
  checkRows(section, delimiter, section === all.at(-1) && !text.endsWith('\n'));
  if (section.last && SUM_LABEL.test(section.last.cells[0]))
    warnings.add('the last row looks like a total, and was imported like the others', section.last);
  return {
    encoding: decoded.encoding,
    delimiter,
    header: section.header?.line ?? false,
    otherHeaders: others.map((other) => other.header!.line),
    headings: section.columns.map((_, column) => unwrapped(section.header?.cells[column] ?? '')),
    columns: section.columns,
    lines: section.lines,
  };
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

function layoutOf(decoded: string, options: CsvLayoutOptions) {
  // Excel's own way to name the delimiter. Its line is left empty, so that line numbers hold.
  const [named = '', stated] = /^"?sep=(.)"?(?=[\r\n])/i.exec(decoded) ?? [];
  const text = unfenced(withoutEndMark(withLineFeeds(decoded.slice(named.length))));
  const delimiter = options.delimiter ?? stated ?? guessDelimiter(text) ?? ',';
  const opening = openingRows(text, delimiter, SAMPLE_ROWS);
  const header = options.header ?? (opening.length > 0 && (findHeader(opening)?.line ?? false));
  return { text, delimiter, opening, header };
}

/** Text written twice in Windows' text mode ends its lines in CR CR LF. */
function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  return text.replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)));
}

/** DOS ended a file with Ctrl+Z. */
function withoutEndMark(text: string): string {
  const body = text.trimEnd();
  return body.endsWith('\x1a') ? body.slice(0, -1) : text;
}

/** A table that was copied from Markdown has a line of backticks above it and below. */
function unfenced(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text)?.[0];
  if (!opening) return text;
  const body = text.slice(opening.length).trimEnd();
  return body.endsWith('\n```') ? body.slice(0, -3) : text;
}

function* readSections(
  text: string,
  delimiter: string,
  header: number | false,
  { limits, warnings }: Reading,
): Steps<Sections> {
  function* readAs(dialect: Dialect): Steps<Sections> {
    const sections = new Sections(header, limits);
    yield* parseRows(text, dialect, limits, (row) => sections.add(row));
    sections.flush();
    return sections;
  }
  try {
    return yield* readAs({ delimiter });
  } catch (error) {
    // Many programs write tab-separated files with no quoting. Then every line is a whole row.
    if (!(error instanceof QuoteError) || delimiter !== '\t' || !text.endsWith('\n')) throw error;
    const sections = yield* readAs(UNQUOTED_TABS);
    if (sections.all.some((each) => each.firstShort ?? each.firstTooLong)) throw error;
    warnings.add('the quotes do not enclose cells, so they were kept as text', error.place);
    return sections;
  }
}

/** What a known program exported, else the longest. Of two alike, the first describes the second. */
function mainSection(all: Section[]): Section {
  const exported = all.filter(({ header }) => header && recognizeApp(header.cells));
  return (exported.length > 0 ? exported : all).reduce((best, next) =>
    next.lines.length >= best.lines.length ? next : best,
  );
}

/** The header of a Discogs wantlist is one cell short. */
function completeHeader(section: Section): void {
  const { header, columns } = section;
  if (!header || columns.length !== header.cells.length + 1) return;
  const heading = recognizeApp(header.cells)?.missingHeading;
  if (!heading || header.cells.includes(heading)) return;
  if (!columns.at(-1)!.texts.slice(1).every(isSureMoment)) return;
  header.cells.push(heading);
  section.firstTooLong = null;
}

function checkRows(section: Section, delimiter: string, endsMidLine: boolean): void {
  const { header, columns, lines, firstTooLong, firstShort, last } = section;
  const width = header?.cells.length ?? columns.length;
  if (firstTooLong) {
    throw new ReadError(
      `the row has ${firstTooLong.cells.findLastIndex(Boolean) + 1} cells and the header ${width}: a cell that contains ${quoted(delimiter)} needs quotes around it`,
      { line: firstTooLong.line },
    );
  }
  if (endsMidLine && firstShort && firstShort === last && lines.length > 1) {
    throw new ReadError(
      `the last row stops after ${last.cells.length} of ${width} cells, so the file seems to be cut short`,
      { line: last.line },
    );
  }
}
