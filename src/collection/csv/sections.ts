// Sorts the rows of a file into its tables. Most files have one.

import { checkLimit, type Limits } from '../io/limits.js';
import { quoted } from '../io/read-error.js';
import { ColumnCells } from './column-cells.js';
import { filledIn, headsAnotherTable } from './header.js';
import type { Row } from './rows.js';

/** A header, and the rows from there to the next table. */
export class Section {
  readonly header: Row | null;
  readonly columns: ColumnCells[] = [];
  /** By row. */
  readonly lines: number[] = [];
  firstTooLong: Row | null = null;
  firstShort: Row | null = null;
  last: Row | null = null;

  constructor(header: Row | null) {
    this.header = header;
    this.#widen(header?.cells ?? []);
  }

  add(row: Row): void {
    const { cells } = row;
    const { columns, header } = this;
    if (cells.length > columns.length) this.#widen(cells);
    if (header && columns.length > header.cells.length) this.firstTooLong ??= row;
    if (cells.length < (header?.cells.length ?? columns.length)) this.firstShort ??= row;
    const index = this.lines.push(row.line) - 1;
    const width = Math.min(cells.length, columns.length);
    for (let column = 0; column < width; column++) columns[column].set(index, cells[column]);
    this.last = row;
  }

  /** Columns at the end that have neither a heading nor a value do not count. */
  #widen(cells: string[]): void {
    const width = cells.findLastIndex(Boolean) + 1;
    while (this.columns.length < width) this.columns.push(new ColumnCells());
  }
}

export class Sections {
  /** Empty until the header's line has come. */
  readonly all: Section[] = [];
  /** Warnings, which count only if the whole file can be read in this way. */
  readonly skipped: { text: string; line: number; kind?: string }[] = [];
  readonly #headerLine: number | false;
  readonly #limits: Limits;
  #entries = 0;
  /** A lone cell after a blank line. The next row shows whether it is the title of a table. */
  #caption: Row | null = null;

  constructor(headerLine: number | false, limits: Limits) {
    this.#headerLine = headerLine;
    this.#limits = limits;
    if (headerLine === false) this.all.push(new Section(null));
  }

  add(row: Row): void {
    if (this.all.length === 0) {
      if (row.line === this.#headerLine) this.all.push(new Section(row));
      else this.#skipTitle(row);
      return;
    }
    const { header } = this.all.at(-1)!;
    if (!header) return this.#addEntry(row);
    const isRepeat = repeats(header, row);
    if (!isRepeat && (row.followsBlank || this.#caption) && headsAnotherTable(row, header)) {
      if (this.#caption) this.#skipTitle(this.#caption);
      this.#caption = null;
      this.all.push(new Section(row));
      return;
    }
    this.flush();
    if (isRepeat)
      this.skipped.push({ text: 'a row that repeats the header was skipped', line: row.line });
    else if (row.followsBlank && filledIn(row) === 1) this.#caption = row;
    else this.#addEntry(row);
  }

  /** Adds a row that was held back. Call it after the last one. */
  flush(): void {
    if (this.#caption) this.#addEntry(this.#caption);
    this.#caption = null;
  }

  #addEntry(row: Row): void {
    checkLimit(this.#limits, 'entries', ++this.#entries, { line: row.line });
    this.all.at(-1)!.add(row);
  }

  #skipTitle({ cells, line }: Row): void {
    const text = `${quoted(cells.find(Boolean)!)} is above the header, and was skipped`;
    this.skipped.push({ text, line, kind: 'title' });
  }
}

/** Files that were joined, or paged for printing, repeat their header. */
function repeats(header: Row, { cells }: Row): boolean {
  return header.cells.every((heading, column) => heading === cells[column]) && filledIn(header) > 1;
}
