// Loaded on first use, and the library with it.

import { writeXlsxStream } from 'hucre/xlsx';
import { expectRoomForText } from '../limits.js';
import type { Cell, FileWriter, SheetColumn, WritingPace } from '../sheet.js';
import { escapedText, XlsxColumn, type XlsxValue } from './xlsx-column.js';

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
/** Making a blob copies its bytes, which for a whole file would hold up the page. */
const CHUNKS_IN_A_PIECE = 64;

/** Keeps the rows until the last has come, since a column's format and width go ahead of them. */
export class XlsxWriter implements FileWriter {
  readonly readingShare = 0.4;
  readonly #columns: readonly XlsxColumn[];
  readonly #rows: XlsxValue[][] = [];

  constructor(columns: readonly SheetColumn[]) {
    for (const { label } of columns) expectRoomForText(label, 1, label);
    this.#columns = columns.map((column) => new XlsxColumn(column));
    this.#rows.push(columns.map(({ label }) => escapedText(label)));
  }

  add(cells: readonly Cell[]): void {
    const row = this.#rows.length + 1;
    const values = cells.map((cell, nth) => this.#columns[nth].take(cell, row));
    // A wide table may be nearly empty.
    const length = values.findLastIndex((value) => value !== null) + 1;
    this.#rows.push(length < values.length ? values.slice(0, length) : values);
  }

  async finish(pace: WritingPace): Promise<Blob> {
    const stream = writeXlsxStream(this.#paced(pace), {
      name: 'Sheet1',
      columns: this.#columns.map(({ width, formatCode }) => ({ width, numFmt: formatCode })),
      freezePane: { rows: 1 },
    });
    // Read by hand, since `Response` would replace the reason of a cancellation with its own.
    const reader = stream.getReader();
    const pieces: Blob[] = [];
    const chunks: BlobPart[] = [];
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      if (chunks.push(read.value as BlobPart) === CHUNKS_IN_A_PIECE)
        pieces.push(new Blob(chunks.splice(0)));
    }
    return new Blob([...pieces, ...chunks], { type: XLSX_TYPE });
  }

  async *#paced(pace: WritingPace): AsyncGenerator<XlsxValue[]> {
    const rows = this.#rows;
    pace.setShare(0);
    for (let at = 0; at < rows.length; at++) {
      yield rows[at];
      if (!pace.isDue) continue;
      pace.setShare(at / rows.length);
      await pace.pause();
    }
  }
}
