import Papa from 'papaparse';
import { checkLimit, type Limits } from '../io/limits.js';
import { countLineBreaks, ReadError } from '../io/read-error.js';
import type { Steps } from '../io/task.js';

export interface Row {
  /** The line of the file on which the row starts. */
  line: number;
  cells: string[];
}

export const DELIMITERS = [',', ';', '\t', '|'];

const WINDOW = 128 * 1024;

const QUOTE_FAULTS: Record<string, string> = {
  MissingQuotes: 'a quoted cell is never closed: a quote is missing or the file is cut short',
  InvalidQuotes:
    'text follows the quote that closes a cell; a quote inside a cell is written twice',
};

/** The rows that are not blank, with their cells trimmed. Lines in `text` end in a line feed. */
export function* parseRows(text: string, delimiter: string, limits: Limits): Steps<Row[]> {
  const rows: Row[] = [];
  let [at, line, size] = [0, 1, WINDOW];
  while (at < text.length) {
    // Files joined end to end keep their byte-order marks, which Papa would skip without counting.
    if (text[at] === '\ufeff') at++;
    const window = text.slice(at, at + size);
    const parsed = parseWindow(window, delimiter);
    // The window may have cut its last row short, so that row opens the next one.
    const isLast = at + size >= text.length;
    if (!isLast) parsed.pop();
    let start = 0;
    for (const { data, errors, meta } of parsed) {
      if (errors[0])
        throw new ReadError(QUOTE_FAULTS[errors[0].code] ?? errors[0].message, { line });
      const cells = data.map((cell) => cell.trim());
      if (cells.some(Boolean)) rows.push(checked({ line, cells }, limits));
      line += countLineBreaks(window, start, meta.cursor);
      start = meta.cursor;
    }
    if (isLast) break;
    if (start === 0) checkLimit(limits, 'valueLength', size / 2, { line });
    checkLimit(limits, 'entries', rows.length - 1, { line });
    size = start === 0 ? size * 2 : WINDOW;
    at += start;
    yield at / text.length;
  }
  return rows;
}

function checked(row: Row, limits: Limits): Row {
  checkLimit(limits, 'fields', row.cells.findLastIndex(Boolean) + 1, { line: row.line });
  const longest = row.cells.reduce((most, cell) => Math.max(most, cell.length), 0);
  checkLimit(limits, 'valueLength', longest, { line: row.line });
  return row;
}

function parseWindow(window: string, delimiter: string, preview = 0) {
  const rows: Papa.ParseStepResult<string[]>[] = [];
  Papa.parse<string[]>(window, {
    delimiter,
    newline: '\n',
    preview,
    step: (row) => rows.push(row),
  });
  return rows;
}

/** The delimiter that cuts the most opening rows into the same number of cells; else null. */
export function guessDelimiter(text: string): string | null {
  let best = { delimiter: null as string | null, rows: 0, width: 0 };
  for (const delimiter of DELIMITERS) {
    const sample = parseWindow(text.slice(0, WINDOW), delimiter, 100).filter(({ data }) =>
      data.some((cell) => cell.trim()),
    );
    const widths = sample.map(({ data, errors }) => (errors.length > 0 ? 1 : data.length));
    // Only the widths near the top can be the header's. Lower down, it is punctuation in a cell.
    for (const width of new Set(widths.slice(0, 10))) {
      const rows = widths.filter((other) => other === width).length;
      const isTable = width > 1 && widths.filter((other) => other > 1).length * 2 >= widths.length;
      if (isTable && (rows - best.rows || width - best.width) > 0)
        best = { delimiter, rows, width };
    }
  }
  return best.delimiter;
}
