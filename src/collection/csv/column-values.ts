import type { FieldValue, FieldValues } from '../../fields/headless.js';
import { quoted } from '../io/read-error.js';
import type { Warnings } from '../io/warnings.js';
import type { CellProblem, CellReader } from './cell-reader.js';
import type { Column } from './column.js';

/** Puts a column's values into entries. A text that repeats is read once. */
export class ColumnValues {
  readonly name: string;
  readonly #column: Column;
  readonly #reader: CellReader;
  readonly #warnings: Warnings;
  /** By code. Null where texts hardly repeat. */
  readonly #known: (FieldValue | undefined)[] | null;

  constructor(column: Column, reader: CellReader, warnings: Warnings) {
    this.name = reader.field.name;
    this.#column = column;
    this.#reader = reader;
    this.#warnings = warnings;
    const { length } = column.cells.texts;
    this.#known = length < column.profile.filled * 0.9 ? Array(length).fill(undefined) : null;
  }

  /** `rows` are those from `start` on. */
  putInto(rows: FieldValues[], start: number): void {
    const { name } = this;
    for (let at = 0; at < rows.length; at++) {
      const value = this.#valueAt(start + at);
      if (value !== null) rows[at][name] = value;
    }
  }

  /** Adds to the several values that a row has, or gives it one where it has none. */
  addTo(rows: FieldValues[], start: number): void {
    const { name } = this;
    for (const [at, values] of rows.entries()) {
      const value = this.#valueAt(start + at);
      if (value === null) continue;
      if (!Object.hasOwn(values, name)) values[name] = value;
      else if (this.#reader.field.isMultiple)
        values[name] = [...new Set([values[name], value].flat())] as FieldValue;
    }
  }

  /** Null for a blank. */
  #valueAt(row: number): FieldValue {
    const { cells } = this.#column;
    const code = cells.codeAt(row);
    const known = this.#known?.[code];
    if (known !== undefined) return known;
    const text = cells.texts[code];
    if (!text) return null;
    const value = this.#reader.read(text);
    const { problems } = this.#reader;
    // A text with a problem is read each time, so that its warning counts every row.
    if (problems.length > 0) this.#warn(problems.splice(0), row);
    else if (this.#known) this.#known[code] = value;
    return value;
  }

  #warn(problems: CellProblem[], row: number): void {
    const { heading, context } = this.#column;
    const place = `in the column ${quoted(heading)}`;
    for (const { cell, text, kind } of problems) {
      const line = context.lines[row];
      this.#warnings.add(`${quoted(cell)} ${place} ${text}`, { line, kind: place + kind });
    }
  }
}
