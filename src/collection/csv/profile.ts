import { inStrides, type Work } from '../../core/job.js';
import { Field, type FieldDefinition } from '../../fields/headless.js';
import { entryIdFrom } from '../model/entry.js';
import { listFrom } from './cell-text.js';
import { DATES, Evidence, NUMBERS } from './conventions.js';
import type { Row } from './rows.js';
import { hasShortYear } from './spellings.js';
import { unwrapped } from './table.js';

const PARAGRAPH_LENGTH = 250;
const YES_OR_NO = /^(true|false|yes|no)$/i;
const URL = /^(https?|ftp):\/\/\S+$/i;
/** Digits that a number would not keep: a leading zero or plus, too many, or a part number like 12E4. */
const CODE = /^(0\d|\+|\d{16}|\d+e\d)/i;
const CODE_HEADING = /isbn|issn|barcode|phone|\b(ean|upc|zip|post(al )?code|version|dewey)/i;

/** What the cells of one column have in common. */
export class ColumnProfile {
  readonly numbers = new Evidence(NUMBERS);
  readonly dates = new Evidence(DATES);
  filled = 0;
  /** Every cell ends in ".0", which is how data tools write whole numbers in a column with gaps. */
  hasIdleFraction = true;
  #firstShortYear: Row | null = null;
  readonly #counts = {
    number: 0,
    date: 0,
    checkbox: 0,
    url: 0,
    list: 0,
    numberList: 0,
    long: 0,
    shortYear: 0,
  };
  #holdsIds?: boolean;
  #hasCodes = false;
  #hasLineBreaks = false;
  readonly #rows: Row[];
  readonly #column: number;

  private constructor(rows: Row[], column: number) {
    this.#rows = rows;
    this.#column = column;
  }

  static *of(rows: Row[], column: number): Work<ColumnProfile> {
    const profile = new ColumnProfile(rows, column);
    yield* inStrides(rows.length, (start, end) => {
      for (const row of rows.slice(start, end)) profile.#add(unwrapped(row.cells[column]), row);
    });
    return profile;
  }

  /** Every row has a whole number of its own. */
  get holdsIds(): boolean {
    const ids = new Set<number | undefined>([undefined]);
    return (this.#holdsIds ??= this.#rows.every(({ cells }) => {
      const id = entryIdFrom(cells[this.#column]);
      return !ids.has(id) && ids.add(id);
    }));
  }

  /** In a column of dates, the first row whose year has only two digits. */
  get firstShortYear(): Row | null {
    const { date, shortYear } = this.#counts;
    return date + shortYear === this.filled ? this.#firstShortYear : null;
  }

  /** In a column that is mostly numbers or mostly dates, the first row that is not. */
  get firstOddOne(): Row | null {
    const { number, date } = this.#counts;
    const most = Math.max(number, date);
    if (most === this.filled || most <= this.filled / 2 || this.#hasCodes) return null;
    const evidence = number >= date ? new Evidence(NUMBERS) : new Evidence(DATES);
    const isOdd = (cell: string) => cell && !evidence.add(cell, 0);
    return this.#rows.find(({ cells }) => isOdd(unwrapped(cells[this.#column]))) ?? null;
  }

  /** The narrowest kind of field that holds every cell. */
  inferredKind(heading: string): Pick<FieldDefinition, 'type' | 'multiple'> {
    const isAll = (count: number) => count > 0 && count === this.filled;
    const { number, date, checkbox, url, list, long } = this.#counts;
    if (isAll(checkbox)) return { type: 'checkbox' };
    if (isAll(number))
      return { type: this.#hasCodes || CODE_HEADING.test(heading) ? 'text' : 'number' };
    if (isAll(date)) return { type: 'date' };
    if (isAll(url)) return { type: 'url' };
    if (this.#hasLineBreaks || long > this.filled / 10) return { type: 'paragraph' };
    return list > 1 && list >= this.filled / 4
      ? { type: 'text', multiple: true }
      : { type: 'text' };
  }

  /** Whether a field that was only guessed from the heading can hold at least half of the cells. */
  suits(definition: FieldDefinition): boolean {
    const { number, numberList, date } = this.#counts;
    if (definition.type === 'number') return (number + numberList) * 2 >= this.filled;
    if (definition.type === 'date') return date * 2 >= this.filled;
    if (definition.type !== 'rating' && definition.type !== 'checkbox') return true;
    const field = new Field(definition);
    const cells = this.#rows
      .map(({ cells }) => cells[this.#column])
      .filter(Boolean)
      .slice(0, 200);
    return cells.filter((cell) => !field.validate(field.fromText(cell))).length * 2 >= cells.length;
  }

  #add(cell: string, row: Row): void {
    if (!cell) return;
    const counts = this.#counts;
    this.filled++;
    this.hasIdleFraction &&= /\d[.,]0$/.test(cell);
    this.#hasLineBreaks ||= cell.includes('\n');
    if (cell.length > PARAGRAPH_LENGTH) counts.long++;
    if (cell.includes('; ')) counts.list++;
    if (YES_OR_NO.test(cell)) counts.checkbox++;
    else if (URL.test(cell)) counts.url++;
    else if (/[\d０-９]/.test(cell)) this.#addDigits(cell, row);
  }

  #addDigits(cell: string, row: Row): void {
    const counts = this.#counts;
    this.#hasCodes ||= CODE.test(cell.normalize('NFKC'));
    if (this.numbers.add(cell, row.line)) counts.number++;
    else if (cell.includes(';') && listFrom(cell).every((part) => this.numbers.add(part, row.line)))
      counts.numberList++;
    if (this.dates.add(cell, row.line)) counts.date++;
    else if (hasShortYear(cell) && counts.shortYear++ === 0) this.#firstShortYear = row;
  }
}
