import { isBlank } from '../../fields/field.js';
import { Field, type FieldDefinition, type FieldValue } from '../../fields/headless.js';
import { isValidIsbn } from '../../fields/isbn.js';
import { quoted } from '../io/read-error.js';
import { listFrom, tableFrom } from './cell-text.js';
import type { Respell } from './conventions.js';
import { isSerial, readSerial } from './spellings.js';

const CHECKED_TYPES = ['number', 'rating', 'date', 'datetime', 'checkbox'];
const ROUNDED = /^\d[.,]\d+e\+?\d+$/i;

export interface CellSpelling {
  respell?: Respell;
  /** Cuts a cell into several values. */
  split?: (cell: string) => string[];
}

/** Something to tell about a cell, or about one of its values. `kind` is the same for others like it. */
export interface CellProblem {
  cell: string;
  text: string;
  kind: string;
}

/** Turns cells into a field's values. What does not fit is kept as it is. */
export class CellReader {
  readonly field: Field;
  /** What `read` has found. The caller takes them away. */
  readonly problems: CellProblem[] = [];
  readonly #respell: Respell | undefined;
  readonly #split: (cell: string) => string[];
  readonly #readOne: (cell: string) => FieldValue;

  constructor(definition: FieldDefinition, { respell, split = listFrom }: CellSpelling = {}) {
    this.field = new Field(definition);
    this.#respell = respell;
    this.#split = split;
    this.#readOne = this.#readerOfOne(definition);
  }

  /** Null for a blank value. */
  read(cell: string): FieldValue {
    const { field } = this;
    if (field.isMultiple) {
      const values = this.#split(cell).map(this.#readOne);
      return values.length > 0 ? values : null;
    }
    if (field.definition.type !== 'table') return this.#readOne(cell);
    const rows = tableFrom(cell, field);
    return isBlank(rows) ? null : rows;
  }

  #readerOfOne({ type, name, minimum, maximum, integer }: FieldDefinition) {
    if (name.startsWith('isbn') && type === 'text') return (cell: string) => this.#isbn(cell);
    if (type === 'choice') return (cell: string) => this.#choice(cell);
    if (type === 'date' || type === 'datetime') return (cell: string) => this.#date(cell);
    if (type === 'number' && minimum === undefined && maximum === undefined && !integer)
      return (cell: string) => this.#anyNumber(cell);
    if (CHECKED_TYPES.includes(type)) return (cell: string) => this.#checked(cell);
    return (cell: string) => cell;
  }

  #checked(cell: string, spelt = this.#respell?.(cell)): FieldValue {
    const { field } = this;
    const value = field.type.fromText(spelt ?? cell, field);
    if (isBlank(value)) return null;
    if (field.validate(value)) {
      const target = `the ${field.definition.type} field ${quoted(field.title)}`;
      this.#report(cell, `does not suit ${target}, and was kept as it is`);
    }
    return value;
  }

  /** With no limits to check, most cells need none of the field's work. */
  #anyNumber(cell: string): FieldValue {
    const spelt = this.#respell?.(cell);
    const number = Number(spelt);
    return Number.isFinite(number) && String(number) === spelt
      ? number
      : this.#checked(cell, spelt);
  }

  #date(cell: string): FieldValue {
    if (!isSerial(cell)) {
      const spelt = this.#respell?.(cell);
      return spelt && spelt.length >= 10 ? spelt : this.#checked(cell, spelt);
    }
    const date = readSerial(cell);
    if (date.length > 10 && this.field.definition.type === 'date') return this.#checked(cell, null);
    this.#report(cell, `was read as Excel's number for the date ${date}`, 'serial');
    return date;
  }

  #choice(cell: string): FieldValue {
    const alike = this.field.type.parse(cell, this.field);
    return 'value' in alike ? alike.value : cell;
  }

  /** Spreadsheets take an ISBN for a number, and so drop its leading zeros or round it. */
  #isbn(cell: string): string {
    if (/^\d[\d-]{8,}[\dX]$/.test(cell)) return cell;
    const text = cell.replace(/^'(?=\d)|(?<=^\d+)\.0$/, '');
    if (ROUNDED.test(text))
      this.#report(cell, 'is an ISBN that a spreadsheet has rounded; its last digits are lost');
    const padded = text.padStart(10, '0');
    if (!/^[1-9]\d{5,7}[\dX]$/i.test(text) || !isValidIsbn(padded)) return text;
    this.#report(cell, 'got back the leading zeros that its check digit calls for');
    return padded;
  }

  #report(cell: string, text: string, kind = text): void {
    this.problems.push({ cell, text, kind });
  }
}
