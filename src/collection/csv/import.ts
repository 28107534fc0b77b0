import { expectOneOf } from '../../core/expect.js';
import { isBlank } from '../../fields/field.js';
import { FieldSet, type FieldDefinition, type FieldValues } from '../../fields/headless.js';
import { quoted } from '../io/read-error.js';
import type { Contents, Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';
import { entryIdFrom } from '../model/entry.js';
import { EntryList } from '../model/entry-list.js';
import { widenedFor } from '../model/field-rules.js';
import { CellReader } from './cell-reader.js';
import { type ColumnPlan, type CsvColumnOptions, planColumns } from './columns.js';
import { type CsvQuestion, DATES, NUMBERS, onlyOf } from './conventions.js';
import { ColumnProfile } from './profile.js';
import type { Row } from './rows.js';
import { type DateOrder, type DecimalMark, shortestSpelling } from './spellings.js';
import { type CsvLayoutOptions, type CsvTable, unwrapped } from './table.js';

export interface CsvOptions extends CsvLayoutOptions, CsvColumnOptions {
  /** CSV: settles whether 1,234 is above a thousand. */
  decimal?: DecimalMark;
  /** CSV: settles whether 01/02/2024 is in February. */
  dateOrder?: DateOrder;
}

const isNumeric = (field: FieldDefinition | null) =>
  field?.type === 'number' || field?.type === 'rating';

/** A table on its way to being entries. Everything is decided before the first row is converted. */
export class CsvImport {
  readonly plan: ColumnPlan;
  readonly questions: CsvQuestion[] = [];
  readonly #table: CsvTable;
  readonly #profiles: ColumnProfile[];
  readonly #options: CsvOptions;
  readonly #reading: Reading;
  /** By column. Null where a column gives no values. */
  readonly #readers: (CellReader | null)[];

  private constructor(
    table: CsvTable,
    profiles: ColumnProfile[],
    options: CsvOptions,
    reading: Reading,
  ) {
    this.#table = table;
    this.#profiles = profiles;
    this.#options = options;
    this.#reading = reading;
    this.plan = planColumns(table.headings, profiles, options);
    this.#readers = this.plan.columns.map((_, column) => this.#readerFor(column));
  }

  static *of(table: CsvTable, options: CsvOptions, reading: Reading): Steps<CsvImport> {
    if (options.decimal) expectOneOf('decimal', options.decimal, NUMBERS.ways);
    if (options.dateOrder) expectOneOf('dateOrder', options.dateOrder, DATES.ways);
    const profiles: ColumnProfile[] = [];
    for (const column of table.headings.keys()) {
      profiles.push(yield* ColumnProfile.of(table.rows, column));
      yield profiles.length / table.headings.length;
    }
    return new CsvImport(table, profiles, options, reading);
  }

  /** The headings of the columns whose cells are not imported. */
  get unusedColumns(): string[] {
    const { columns, idColumn } = this.plan;
    const isUnused = (column: number) => !this.#readers[column] && column !== idColumn;
    // A column with neither a heading nor a value is only a margin.
    const exists = (column: number) =>
      this.#table.headings[column] || this.#profiles[column].filled > 0;
    return columns
      .filter((_, column) => isUnused(column) && exists(column))
      .map(({ heading }) => heading);
  }

  valuesOf({ cells, line }: Row): FieldValues {
    const values: FieldValues = {};
    this.#readers.forEach((reader, column) => {
      const cell = reader && unwrapped(cells[column]);
      const value = cell ? reader.read(cell, line) : null;
      if (!isBlank(value)) values[reader!.field.name] = value;
    });
    return values;
  }

  *contents(): Steps<Contents> {
    const { rows } = this.#table;
    const { type, idColumn } = this.plan;
    const drafts: { id?: number; values: FieldValues }[] = [];
    for (const row of rows) {
      drafts.push({ id: entryIdFrom(row.cells[idColumn]), values: this.valuesOf(row) });
      yield drafts.length / rows.length;
    }
    const fields: FieldDefinition[] = [];
    for (const field of this.plan.fields) {
      const reader =
        field.type === 'dependent' && this.#readers.find((each) => each?.field.name === field.name);
      const isStored = reader && !(yield* this.#dropIfComputed(field.name, drafts));
      fields.push(...widenedFor([isStored ? reader.field.definition : field], drafts));
      yield;
    }
    return { type, fields, entries: yield* EntryList.numbering(drafts) };
  }

  /** A column is the template's computed field only if every row has just what that would show. */
  *#dropIfComputed(name: string, drafts: { id?: number; values: FieldValues }[]): Steps<boolean> {
    const fields = new FieldSet(this.plan.fields);
    for (const draft of drafts) {
      if (fields.value(draft, name) !== (draft.values[name] ?? null)) return false;
      yield;
    }
    for (const { values } of drafts) delete values[name];
    return true;
  }

  #readerFor(column: number): CellReader | null {
    const { heading, field } = this.plan.columns[column];
    if (!field || column === this.plan.idColumn) return null;
    const { warnings } = this.#reading;
    if (field.type === 'dependent') {
      const stored = { ...field, type: 'text' };
      delete stored.template;
      return this.plan.isGuessed ? new CellReader(stored, heading, () => null, warnings) : null;
    }
    if (field === this.plan.columns[column].inferred && field.type === 'text')
      this.#explainText(column);
    return new CellReader(field, heading, this.#respeller(column, field), warnings);
  }

  /** Says why a column that is nearly one of numbers or dates was read as text. */
  #explainText(column: number): void {
    const { firstShortYear, firstOddOne } = this.#profiles[column];
    const row = firstShortYear ?? firstOddOne;
    if (!row) return;
    const reason = firstShortYear
      ? 'is a date whose century is ambiguous'
      : 'is unlike the numbers or dates around it';
    const heading = quoted(this.plan.columns[column].heading);
    this.#reading.warnings.add(
      `${quoted(row.cells[column])} ${reason}, so the column ${heading} was read as text`,
      row,
    );
  }

  #respeller(column: number, field: FieldDefinition): (cell: string) => string | null {
    if (!isNumeric(field) && field.type !== 'date') return () => null;
    const { heading } = this.plan.columns[column];
    const { numbers, dates, hasIdleFraction } = this.#profiles[column];
    const { decimal, dateOrder } = this.#options;
    const { read, question } = isNumeric(field)
      ? numbers.settle(heading, decimal, (cell) => this.#decimalElsewhere(cell))
      : dates.settle(heading, dateOrder, () => this.#dateOrderElsewhere());
    if (question) this.questions.push(question);
    // An existing field may hold "1.50" as written, and its export has to give that back.
    if (isNumeric(field) && this.plan.newFields.includes(field))
      return (cell) => shortestSpelling(read(cell));
    return hasIdleFraction ? (cell) => read(cell)?.replace(/\.0$/, '') ?? null : read;
  }

  #decimalElsewhere(cell: string): DecimalMark | undefined {
    const shown = this.#profilesOf(isNumeric).flatMap(({ numbers }) => [...numbers.ways]);
    if (shown.length > 0) return onlyOf(shown);
    // Where commas are the decimal mark, spreadsheets do not use them between cells.
    return this.#table.delimiter === ',' && cell.includes('.') ? '.' : undefined;
  }

  #dateOrderElsewhere(): DateOrder | undefined {
    return onlyOf(
      this.#profilesOf((field) => field?.type === 'date').flatMap(({ dates }) => [...dates.ways]),
    );
  }

  #profilesOf(wanted: (field: FieldDefinition | null) => boolean): ColumnProfile[] {
    return this.#profiles.filter((_, column) => wanted(this.plan.columns[column].field));
  }
}
