// Turns one column's cells into what a sheet can hold, and finds the format and width that suit them.

import { SAFE_DIGITS } from '../../core/decimal.js';
import { wallOf } from '../../core/moments.js';
import type { SheetKind } from '../../model/column-type.js';
import { expectRoomForText } from '../limits.js';
import type { Cell, SheetColumn } from '../sheet.js';
import { momentOf, wallClockText } from '../wall-clock.js';
import { dateCodeOf, numberCodeOf } from './format-codes.js';

export type XlsxValue = string | number | boolean | Date | null;

/** Excel has no days before 1900, and counts a 29 February in it, which Calc does not. */
const FIRST_DAY = Date.UTC(1900, 2, 1);
/** Excel's range is a little narrower than a double's. */
const [LEAST_SIZE, MOST_SIZE] = [1e-307, 9.9e307];
/** From here on, the general format writes a whole number as 1.23457E+11. */
const LONG_NUMBER = 1e11;
/** In characters. */
const [LEAST_WIDTH, MOST_WIDTH, PADDING] = [8, 60, 2];
/** A Wednesday in September, which has long names. */
const WIDE_DATE = Date.UTC(2000, 8, 27, 22, 22, 22);

/** The library escapes control characters, but neither these nor text that reads like an escape. */
const UNESCAPED = /_(?=x[\da-f]{1,4}[_\p{Cc}\p{Cs}\ufffe\uffff])|[\p{Cs}\ufffe\uffff]/giu;

export function escapedText(text: string): string {
  const hexOf = (character: string) => character.charCodeAt(0).toString(16).toUpperCase();
  return text.replace(UNESCAPED, (character) => `_x${hexOf(character).padStart(4, '0')}_`);
}

export class XlsxColumn {
  readonly #column: SheetColumn;
  readonly #kinds = new Set<SheetKind>();
  #longestText: number;
  #largest = 0;
  /** How many decimals all the numbers are written with. Null before the first, and -1 if they differ. */
  #decimals: number | null = null;
  #hasSeconds = false;

  constructor(column: SheetColumn) {
    this.#column = column;
    this.#longestText = column.label.length;
  }

  /** Where kinds are mixed there is none, and each cell gets the default for its kind. */
  get formatCode(): string | undefined {
    const { numberFormat, dateFormat, showsTime } = this.#column;
    // As text, a cell stays text when someone edits it.
    if (this.#kinds.size === 0) return numberFormat || dateFormat ? undefined : '@';
    if (this.#kinds.size > 1 || this.#kinds.has('boolean')) return undefined;
    if (this.#kinds.has('number'))
      return (
        (numberFormat && numberCodeOf(numberFormat, this.#decimals === 0)) ?? this.#plainNumberCode
      );
    const time = showsTime ? ` hh:mm${this.#hasSeconds ? ':ss' : ''}` : '';
    return (dateFormat && dateCodeOf(dateFormat)) ?? `yyyy-mm-dd${time}`;
  }

  /** A number or a date that does not fit would show as ####. */
  get width(): number {
    const { numberFormat, dateFormat, showsTime } = this.#column;
    const lengths = [LEAST_WIDTH, this.#longestText];
    if (this.#kinds.has('number') && numberFormat)
      lengths.push(numberFormat.format(-this.#largest).length);
    if (this.#kinds.has('date'))
      lengths.push(dateFormat?.format(WIDE_DATE).length ?? 0, showsTime ? 19 : 10);
    return Math.min(Math.max(...lengths), MOST_WIDTH) + PADDING;
  }

  /** `row` is the number that the cell will have in the sheet. */
  take(cell: Cell, row: number): XlsxValue {
    if (typeof cell === 'string') return cell ? this.#takeText(cell, row) : null;
    const { kind, plain } = cell;
    if (kind === 'number') return this.#takeNumber(plain, row);
    if (kind === 'date') return this.#takeDate(plain, row);
    this.#kinds.add(kind);
    return plain === 'true';
  }

  /** Keeps the last zero of "19.90", and all the digits of a long identifier. */
  get #plainNumberCode(): string | undefined {
    const decimals = this.#decimals!;
    if (decimals > 0 && decimals < SAFE_DIGITS) return `0.${'0'.repeat(decimals)}`;
    return decimals === 0 && this.#largest >= LONG_NUMBER ? '0' : undefined;
  }

  #takeText(text: string, row: number): string {
    expectRoomForText(text, row, this.#column.label);
    this.#longestText = Math.max(this.#longestText, text.length);
    return escapedText(text);
  }

  #takeNumber(plain: string, row: number): XlsxValue {
    const number = Number(plain);
    const size = Math.abs(number);
    // A spreadsheet would show zeros in place of a whole number's digits after the fifteenth.
    const isCut = Number.isInteger(number) && Number(number.toPrecision(SAFE_DIGITS)) !== number;
    if (isCut || size > MOST_SIZE || (size > 0 && size < LEAST_SIZE))
      return this.#takeText(plain, row);
    const point = plain.indexOf('.');
    const decimals = /e/i.test(plain) ? -1 : point < 0 ? 0 : plain.length - point - 1;
    this.#decimals = (this.#decimals ?? decimals) === decimals ? decimals : -1;
    this.#largest = Math.max(this.#largest, size);
    this.#longestText = Math.max(this.#longestText, plain.length);
    this.#kinds.add('number');
    return number;
  }

  #takeDate(plain: string, row: number): XlsxValue {
    const moment = momentOf(plain, this.#column.showsTime);
    const wall = wallOf(moment);
    if (wall < FIRST_DAY) return this.#takeText(wallClockText(moment), row);
    this.#hasSeconds ||= wall % 60_000 !== 0;
    this.#kinds.add('date');
    // The library reads a date by the clock of UTC.
    return new Date(wall);
  }
}
