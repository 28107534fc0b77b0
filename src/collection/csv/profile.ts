import { inStrides, type Work } from '../../core/job.js';
import { listFrom } from './cell-text.js';
import type { ColumnCells } from './column-cells.js';
import { DATES, Evidence, NUMBERS } from './conventions.js';
import { hasShortYear, hasTimeOfDay, isSerial, isSureMoment, narrowed } from './spellings.js';

/** Texts in a slice of work. Reading a date can take some microseconds. */
export const TEXT_STRIDE = 2048;

const PARAGRAPH_LENGTH = 250;
const YES_OR_NO = /^(true|false|yes|no)$/i;
const URL = /^(https?|ftp):\/\/\S+$/i;
const PLAIN_WHOLE = /^(0|[1-9]\d*)$/;
/** Digits that a number would not keep: a leading zero or plus, too many, or a part number like 12E4. */
const CODE = /^(-?0\d|\+|\d{16}|\d+e\d)/i;

/** What the cells of one column have in common. */
export class ColumnProfile {
  readonly numbers = new Evidence(NUMBERS);
  readonly dates = new Evidence(DATES);
  filled = 0;
  /** How many cells could be each of these. A year is both a number and a date. */
  readonly counts = {
    number: 0,
    numberList: 0,
    /** Also those with a time of day, which are `timed` too. */
    date: 0,
    timed: 0,
    withoutDay: 0,
    shortYear: 0,
    serial: 0,
    checkbox: 0,
    url: 0,
    list: 0,
    long: 0,
    whole: 0,
  };
  /** The code of the first cell of each kind, or 0. */
  readonly first = { shortYear: 0, serial: 0, notNumber: 0, notDate: 0, decimalComma: 0 };
  /** Every cell ends in ".0", which is how data tools write whole numbers in a column with gaps. */
  hasIdleFraction = true;
  hasCodes = false;
  hasLineBreaks = false;
  hasSerialTimes = false;
  /** Every decimal comma could also stand between two whole numbers, as in "3,4". */
  commasMayPart = true;
  readonly #commaFractions = { lengths: new Set<number>(), hasPadding: false };

  static *of(cells: ColumnCells): Work<ColumnProfile> {
    const profile = new ColumnProfile();
    const { texts } = cells;
    const counts = cells.counts();
    const addTexts = (start: number, end: number) => {
      for (let code = start; code < end; code++)
        if (texts[code]) profile.#add(texts[code], code, counts[code]);
    };
    yield* inStrides(texts.length, addTexts, TEXT_STRIDE);
    profile.hasCodes ||= cells.hasMarkedText;
    return profile;
  }

  /** As in "3,4" and "2,10". A program pads all of its fractions to one length, or none. */
  get hasUnevenCommas(): boolean {
    return this.#commaFractions.hasPadding && this.#commaFractions.lengths.size > 1;
  }

  isAll(count: number): boolean {
    return count > 0 && count === this.filled;
  }

  isMostly(count: number): boolean {
    return count * 2 >= this.filled;
  }

  #add(cell: string, code: number, times: number): void {
    const { counts, first } = this;
    const { number, date } = counts;
    this.filled += times;
    this.hasIdleFraction &&= /\d[.,]0$/.test(cell);
    if (cell.length <= 15 && PLAIN_WHOLE.test(cell)) this.#addWhole(cell, code, times);
    else if (isSureMoment(cell)) this.#countDate(cell, cell, times);
    else this.#addText(cell, code, times);
    if (counts.number === number) first.notNumber ||= code;
    if (counts.date === date) first.notDate ||= code;
  }

  #addWhole(cell: string, code: number, times: number): void {
    const { counts } = this;
    counts.number += times;
    counts.whole += times;
    if (cell.length === 5) this.#addSerial(cell, code, times);
    if (cell.length !== 4) return;
    counts.date += times;
    counts.withoutDay += times;
  }

  #addText(cell: string, code: number, times: number): void {
    const { counts } = this;
    this.hasLineBreaks ||= cell.includes('\n');
    if (cell.length > PARAGRAPH_LENGTH) counts.long += times;
    if (cell.includes('; ')) counts.list += times;
    if (cell.length <= 5 && YES_OR_NO.test(cell)) counts.checkbox += times;
    else if (URL.test(cell)) counts.url += times;
    else if (/[\d０-９]/.test(cell)) {
      if (/^[^a-z]/i.test(cell)) this.#addNumber(narrowed(cell), code, times);
      this.#addDate(cell, code, times);
    }
  }

  #addNumber(cell: string, code: number, times: number): void {
    const { counts, numbers } = this;
    this.hasCodes ||= CODE.test(cell);
    if (numbers.add(cell, code)) {
      counts.number += times;
      this.#addSerial(cell, code, times);
      if (cell.includes(',') && !NUMBERS.read(cell, '.')) this.#addDecimalComma(cell, code);
    } else if (cell.includes(';') && listFrom(cell).every((part) => numbers.add(part, code))) {
      counts.numberList += times;
    }
  }

  #addDecimalComma(cell: string, code: number): void {
    this.first.decimalComma ||= code;
    this.commasMayPart &&= /^\d+,[1-9]\d*$/.test(cell);
    this.#commaFractions.lengths.add(cell.length - cell.indexOf(','));
    this.#commaFractions.hasPadding ||= cell.endsWith('0');
  }

  #addSerial(cell: string, code: number, times: number): void {
    if (!isSerial(cell)) return;
    this.counts.serial += times;
    this.first.serial ||= code;
    this.hasSerialTimes ||= /[.,]0*[1-9]/.test(cell);
  }

  #addDate(cell: string, code: number, times: number): void {
    const { counts } = this;
    const date = this.dates.add(cell, code);
    if (date) {
      this.#countDate(cell, date, times);
    } else if (hasShortYear(cell)) {
      counts.shortYear += times;
      this.first.shortYear ||= code;
    }
  }

  #countDate(cell: string, date: string, times: number): void {
    const { counts } = this;
    counts.date += times;
    if (hasTimeOfDay(cell)) counts.timed += times;
    else if (date.length < 10) counts.withoutDay += times;
  }
}
