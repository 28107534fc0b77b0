import type { FieldDefinition } from '../../fields/headless.js';
import { entryIdFrom } from '../model/entry.js';
import type { AppColumn } from './app-exports.js';
import { CellReader } from './cell-reader.js';
import type { ColumnCells } from './column-cells.js';
import type { CsvQuestion, Respell } from './conventions.js';
import type { Notation } from './notation.js';
import type { ColumnProfile } from './profile.js';
import { readDate, shortestSpelling } from './spellings.js';

type Typed = Pick<FieldDefinition, 'type'>;

export const isNumeric = ({ type }: Typed) => type === 'number' || type === 'rating';
export const isDated = ({ type }: Typed) => type === 'date' || type === 'datetime';

/** What the columns of one table share. */
export interface ColumnContext {
  /** For each row, the line on which it starts. */
  lines: number[];
  notation: Notation;
}

/** One column of a table, and how its cells are read into any field. */
export class Column {
  #holdsIds?: boolean;

  constructor(
    /** The file's heading, or "Column 3" where it has none. */
    readonly heading: string,
    readonly cells: ColumnCells,
    readonly profile: ColumnProfile,
    readonly context: ColumnContext,
    /** What is known of it, if the file is a known program's export. */
    readonly known: AppColumn = {},
  ) {}

  get hasBlanks(): boolean {
    return this.profile.filled < this.context.lines.length;
  }

  /** Every row has a whole number of its own. */
  get holdsIds(): boolean {
    return (this.#holdsIds ??= this.#findsIds());
  }

  lineOf(code: number): number {
    return this.context.lines[this.cells.firstRowOf(code)];
  }

  /** A field that is not new may hold "1.50" as written, and its export has to give that back. */
  readerFor(field: FieldDefinition, isNew: boolean): CellReader {
    return new CellReader(field, {
      respell: this.#respeller(field, isNew),
      split: this.known.split,
    });
  }

  /** What has to be settled before the cells can be read into the field. */
  questionFor(field: FieldDefinition): CsvQuestion | null {
    const { numbers, dates } = this.profile;
    const { notation } = this.context;
    const lineOf = (code: number) => this.lineOf(code);
    if (isNumeric(field) && !notation.decimalOf(numbers))
      return numbers.question(this.heading, lineOf);
    return isDated(field) && !notation.dateOrderOf(dates)
      ? dates.question(this.heading, lineOf)
      : null;
  }

  #respeller(field: FieldDefinition, isNew: boolean): Respell | undefined {
    const { numbers, dates, hasIdleFraction } = this.profile;
    const { notation } = this.context;
    if (field.type === 'date') return dates.respeller(notation.dateOrderOf(dates), readDate);
    if (field.type === 'datetime') return dates.respeller(notation.dateOrderOf(dates));
    if (!isNumeric(field)) return undefined;
    const read = numbers.respeller(notation.decimalOf(numbers));
    if (isNew) return (cell) => shortestSpelling(read(cell));
    return hasIdleFraction ? (cell) => read(cell)?.replace(/\.0$/, '') ?? null : read;
  }

  #findsIds(): boolean {
    const { texts } = this.cells;
    if (this.hasBlanks || texts.length <= this.profile.filled) return false;
    const ids = new Float64Array(texts.length - 1).map((_, at) => entryIdFrom(texts[at + 1]) ?? -1);
    return ids.sort().every((id, at) => id > (at > 0 ? ids[at - 1] : -1));
  }
}
