import { isBlank } from '../../fields/field.js';
import { Field, type FieldDefinition, type FieldValue } from '../../fields/headless.js';
import { isValidIsbn } from '../../fields/isbn.js';
import { quoted } from '../io/read-error.js';
import type { Warnings } from '../io/warnings.js';
import { listFrom, tableFrom } from './cell-text.js';

const CHECKED_TYPES = ['number', 'rating', 'date', 'checkbox'];
const ROUNDED = /^\d[.,]\d+e\+?\d+$/i;

/** Turns the cells of one column into a field's values. What does not fit is kept as it is. */
export class CellReader {
  readonly field: Field;
  readonly #heading: string;
  readonly #respell: (cell: string) => string | null;
  readonly #warnings: Warnings;

  /** `respell` gives a number or a date as fields store it, or null. */
  constructor(
    definition: FieldDefinition,
    heading: string,
    respell: (cell: string) => string | null,
    warnings: Warnings,
  ) {
    this.field = new Field(definition);
    this.#heading = heading;
    this.#respell = respell;
    this.#warnings = warnings;
  }

  read(cell: string, line: number): FieldValue {
    const { field } = this;
    if (field.definition.type === 'table') return tableFrom(cell, field);
    if (!field.isMultiple) return this.#readOne(cell, line);
    return listFrom(cell).map((part) => this.#readOne(part, line));
  }

  #readOne(cell: string, line: number): FieldValue {
    const { field } = this;
    const { type, name, choices } = field.definition;
    if (name.startsWith('isbn') && type === 'text') return this.#isbn(cell, line);
    if (type === 'choice' && !choices?.includes(cell)) {
      const alike = field.type.parse(cell, field);
      return 'value' in alike ? alike.value : cell;
    }
    if (!CHECKED_TYPES.includes(type)) return cell;
    const value = field.type.fromText(this.#respell(cell) ?? cell, field);
    if (!isBlank(value) && field.validate(value)) {
      this.#warn(
        cell,
        line,
        `does not suit the ${type} field ${quoted(field.title)}, and was kept as it is`,
      );
    }
    return value;
  }

  /** Spreadsheets take an ISBN for a number, and so drop its leading zeros or round it. */
  #isbn(cell: string, line: number): string {
    const text = cell.replace(/^'(?=\d)|(?<=^\d+)\.0$/, '');
    if (ROUNDED.test(text)) {
      this.#warn(cell, line, 'is an ISBN that a spreadsheet has rounded; its last digits are lost');
    }
    const padded = text.padStart(10, '0');
    if (!/^[1-9]\d{5,7}[\dX]$/i.test(text) || !isValidIsbn(padded)) return text;
    this.#warn(cell, line, 'got back the leading zeros that its check digit calls for');
    return padded;
  }

  #warn(cell: string, line: number, problem: string): void {
    const place = `in the column ${quoted(this.#heading)}`;
    this.#warnings.add(`${quoted(cell)} ${place} ${problem}`, { line, kind: place + problem });
  }
}
