import Papa from 'papaparse';
import { checkLimit, type Limits } from '../io/limits.js';
import { ReadError } from '../io/read-error.js';
import type { Steps } from '../io/task.js';

/** A row that is not blank, with its cells trimmed. */
export interface Row {
  /** The line of the file on which the row starts. */
  line: number;
  cells: string[];
  followsBlank: boolean;
}

export interface Dialect {
  delimiter: string;
  /** A quote is an ordinary character. */
  isUnquoted?: boolean;
}

export const DELIMITERS = [',', ';', '\t', '|'];

export const UNQUOTED_TABS: Dialect = { delimiter: '\t', isUnquoted: true };

const WINDOW = 128 * 1024;

const QUOTE_FAULTS: Record<string, string> = {
  MissingQuotes: 'a quoted cell is never closed: a quote is missing or the file is cut short',
  InvalidQuotes:
    'text follows the quote that closes a cell; a quote inside a cell is written twice',
};

export class QuoteError extends ReadError {}

/** Hands over one row at a time, and keeps none. Lines in `text` end in a line feed. */
export function* parseRows(
  text: string,
  dialect: Dialect,
  limits: Limits,
  visit: (row: Row) => void,
): Steps {
  const counter = new LineCounter();
  const take = (record: ParsedRecord) => {
    if (record.fault) throw new QuoteError(record.fault, { line: counter.line });
    const row = counter.rowOf(record);
    if (!row) return;
    checkSize(row, record.length, limits);
    visit(row);
  };
  let [at, size] = [0, WINDOW];
  while (at < text.length) {
    // Files joined end to end keep their byte-order marks, which Papa would skip without counting.
    if (text[at] === '\ufeff') at++;
    const isLast = at + size >= text.length;
    const used = parseWindow(text.slice(at, at + size), dialect, isLast, take);
    if (isLast) break;
    if (used === 0) checkLimit(limits, 'valueLength', size / 2, { line: counter.line });
    size = used === 0 ? size * 2 : WINDOW;
    at += used;
    yield at / text.length;
  }
}

/** The first rows, whatever their faults. */
export function openingRows(text: string, delimiter: string, count: number): Row[] {
  for (let size = WINDOW; ; size *= 4) {
    const isLast = size >= text.length;
    const counter = new LineCounter();
    const rows: Row[] = [];
    parseWindow(text.slice(0, size), { delimiter }, isLast, (record) => {
      const row = rows.length < count && counter.rowOf(record);
      // Copies: once V8 has seen some of Papa's rows live long, it is slow to collect all others.
      if (row) rows.push({ ...row, cells: [...row.cells] });
    });
    if (isLast || rows.length === count) return rows;
  }
}

/** The delimiter that cuts the most opening rows into the same number of cells; else null. */
export function guessDelimiter(text: string): string | null {
  let best = { delimiter: null as string | null, rows: 0, width: 0 };
  for (const delimiter of DELIMITERS) {
    // Tab-separated files often have no quoting, so a stray quote does not count against them.
    const dialects = [{ delimiter }, ...(delimiter === '\t' ? [UNQUOTED_TABS] : [])];
    for (const dialect of dialects) {
      const widths = openingWidths(text, dialect);
      if (widths.filter((width) => width > 1).length * 2 < widths.length) continue;
      if (dialect.isUnquoted && widths[0] < 2) continue;
      // Only the widths near the top can be the header's. Lower down, it is punctuation in a cell.
      for (const width of new Set(widths.slice(0, 10))) {
        const rows = widths.filter((other) => other === width).length;
        if (width > 1 && (rows - best.rows || width - best.width) > 0)
          best = { delimiter, rows, width };
      }
    }
  }
  return best.delimiter;
}

function openingWidths(text: string, dialect: Dialect): number[] {
  const widths: number[] = [];
  const measure = ({ cells, fault }: ParsedRecord) => {
    if (cells.some((cell) => cell.trim())) widths.push(fault ? 1 : cells.length);
  };
  parseWindow(text.slice(0, WINDOW), dialect, true, measure, 100);
  return widths;
}

/** A row as Papa gives it, and how many characters and line breaks it takes up. */
interface ParsedRecord {
  cells: string[];
  length: number;
  lineBreaks: number;
  fault?: string;
}

/** Numbers the lines of consecutive records. */
class LineCounter {
  /** Where the next record starts. */
  line = 1;
  #followsBlank = false;

  /** Null for a blank one. */
  rowOf({ cells, lineBreaks }: ParsedRecord): Row | null {
    const row = { line: this.line, cells, followsBlank: this.#followsBlank };
    for (let column = 0; column < cells.length; column++) cells[column] = cells[column].trim();
    this.line += lineBreaks;
    this.#followsBlank = !cells.some(Boolean);
    return this.#followsBlank ? null : row;
  }
}

function checkSize({ cells, line }: Row, length: number, limits: Limits): void {
  if (cells.length > limits.fields)
    checkLimit(limits, 'fields', cells.findLastIndex(Boolean) + 1, { line });
  if (length <= limits.valueLength) return;
  for (const cell of cells) checkLimit(limits, 'valueLength', cell.length, { line });
}

/**
 * Unless the window `isLast`, it may have cut its last row short, and that row is left out.
 * Returns the length of those that were visited.
 */
function parseWindow(
  window: string,
  { delimiter, isUnquoted }: Dialect,
  isLast: boolean,
  visit: (record: ParsedRecord) => void,
  preview = 0,
): number {
  let [start, nextBreak] = [0, window.indexOf('\n')];
  Papa.parse<string[]>(isUnquoted ? window : withQuotesFirst(window, delimiter, isLast), {
    delimiter,
    newline: '\n',
    preview,
    // Papa's fast mode is the one that ignores quotes.
    fastMode: Boolean(isUnquoted),
    step({ data, errors, meta: { cursor } }) {
      if (!isLast && cursor >= window.length) return;
      let lineBreaks = 0;
      for (; nextBreak >= 0 && nextBreak < cursor; lineBreaks++)
        nextBreak = window.indexOf('\n', nextBreak + 1);
      const error = errors.at(0);
      const fault = error && (QUOTE_FAULTS[error.code] ?? error.message);
      visit({ cells: data, length: cursor - start, lineBreaks, fault });
      start = cursor;
    },
  });
  return start;
}

/**
 * Papa sees a quote only as a cell's first character, and people type `a, "b, c"`. The spaces move
 * inside the quote, where trimming removes them and no position changes.
 */
function withQuotesFirst(window: string, delimiter: string, isLast: boolean): string {
  const mark = delimiter.replace(/[^\w\s]/g, '\\$&');
  const hasPadding = new RegExp(` "(?<=(?:^|\n|${mark}) +")`).test(window);
  if (!hasPadding || delimiter.includes(' ')) return window;
  const closing = `" *(?=${mark}|\n|$)${isLast ? '' : '|$'}`;
  // Cells with no space in front are matched too, so that nothing inside them is.
  const cell = new RegExp(`(^|\n|${mark})( *)"([^"]*(?:""[^"]*)*(?:${closing}))`, 'g');
  return window.replace(cell, '$1"$2$3');
}
