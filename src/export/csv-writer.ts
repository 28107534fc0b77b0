import { defuseFormula } from '../core/tabular-text.js';
import type { Cell, FileWriter, SheetColumn } from './sheet.js';
import { momentOf, wallClockText } from './wall-clock.js';

/** Excel reads a file as UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\ufeff';
/** Text is encoded in pieces of about this length, so that no step takes long. */
const PIECE_LENGTH = 1 << 20;
/** Readers drop these, and would then see what comes after them as the start of the cell. */
const LEADING_CONTROLS = /^[\p{Cc}\s]+/u;

/** What a reader might split, trim, or take for a value. */
const NEEDS_QUOTES = /[",;|\p{Cc}\p{N}]|^\s|\s$|^(true|false)$/iu;

/** Writes RFC 4180. Values are never quoted and text like them always is, so "007" can be told from 7. */
export class CsvWriter implements FileWriter {
  readonly readingShare = 1;
  readonly #columns: readonly SheetColumn[];
  readonly #pieces: Blob[] = [];
  #text = BYTE_ORDER_MARK;

  constructor(columns: readonly SheetColumn[]) {
    this.#columns = columns;
    this.add(columns.map(({ label }) => label));
  }

  add(cells: readonly Cell[]): void {
    if (cells.length === 0) return;
    // Readers skip an empty line, which would lose the row.
    const line = cells.map((cell, nth) => fieldOf(cell, this.#columns[nth])).join(',') || '""';
    this.#text += `${line}\r\n`;
    if (this.#text.length < PIECE_LENGTH) return;
    this.#pieces.push(new Blob([this.#text]));
    this.#text = '';
  }

  async finish(): Promise<Blob> {
    return new Blob([...this.#pieces, this.#text], { type: 'text/csv;charset=utf-8' });
  }
}

function fieldOf(cell: Cell, { showsTime }: SheetColumn): string {
  if (typeof cell === 'string') return quoted(defused(cell));
  return cell.kind === 'date' ? wallClockText(momentOf(cell.plain, showsTime)) : cell.plain;
}

function quoted(text: string): string {
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function defused(text: string): string {
  const visible = text.replace(LEADING_CONTROLS, '');
  return defuseFormula(visible) === visible ? text : `'${text}`;
}
