import { expectOneOf, refuse } from '../../core/expect.js';
import { inStrides, type Work } from '../../core/job.js';
import { FieldSet, type FieldDefinition, type FieldValues } from '../../fields/headless.js';
import type { Contents, Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';
import type { Warnings } from '../io/warnings.js';
import { EntryList } from '../model/entry-list.js';
import { widenedFor } from '../model/field-rules.js';
import type { AppExport, Fill } from './app-exports.js';
import { Column } from './column.js';
import { ColumnCells } from './column-cells.js';
import { ColumnValues } from './column-values.js';
import { type CsvQuestion, DATES, NUMBERS } from './conventions.js';
import { doubtAbout } from './inference.js';
import { type CsvNotationOptions, Notation } from './notation.js';
import { type ColumnPlan, type CsvColumnOptions, planColumns } from './plan.js';
import { ColumnProfile } from './profile.js';
import { cleaner, columnHeaded, knownColumn, recognizeApp } from './recognition.js';
import type { CsvLayoutOptions, CsvTable } from './table.js';

export interface CsvOptions extends CsvLayoutOptions, CsvColumnOptions, CsvNotationOptions {
  /** CSV: false reads the export of a known program, such as Goodreads, like any other table. */
  recognize?: boolean;
}

/** Rows between two points of pause. */
const ROW_STRIDE = 256;

type Draft = { id?: number; values: FieldValues };

/** A table on its way to being entries. Everything is decided before the first row is converted. */
export class CsvImport {
  readonly questions: CsvQuestion[] = [];
  readonly #table: CsvTable;
  readonly #columns: Column[];
  readonly #warnings: Warnings;
  readonly #sources: ColumnValues[] = [];
  /** Values that are worked out from the columns of an export. */
  readonly #fills: ColumnValues[] = [];
  readonly #used = new Set<Column>();
  readonly #fields: FieldDefinition[];

  private constructor(
    readonly plan: ColumnPlan,
    readonly app: AppExport | null,
    table: CsvTable,
    columns: Column[],
    warnings: Warnings,
  ) {
    this.#table = table;
    this.#columns = columns;
    this.#warnings = warnings;
    this.#fields = [...plan.fields];
    for (const at of columns.keys()) this.#addColumn(at);
  }

  static *of(table: CsvTable, options: CsvOptions, { warnings }: Reading): Steps<CsvImport> {
    if (options.decimal) expectOneOf('decimal', options.decimal, NUMBERS.ways);
    if (options.dateOrder) expectOneOf('dateOrder', options.dateOrder, DATES.ways);
    const app = appOf(table, options);
    const columns = yield* columnsOf(table, app, options);
    const plan = yield* planColumns(table.headings, columns, app, options);
    const csv = new CsvImport(plan, app, table, columns, warnings);
    for (const fill of app?.fills ?? []) yield* csv.#addFill(fill, options.mapping ?? []);
    return csv;
  }

  /** The headings of the columns whose cells are not imported. */
  get unusedColumns(): string[] {
    // A column with neither a heading nor a value is only a margin.
    const exists = (at: number) => this.#table.headings[at] || this.#columns[at].profile.filled > 0;
    return this.#columns
      .filter((column, at) => !this.#used.has(column) && at !== this.plan.idColumn && exists(at))
      .map(({ heading }) => heading);
  }

  /** The values of the rows from `start` up to `end`. A column at a time is the quicker way. */
  valuesOf(start: number, end: number): FieldValues[] {
    const rows: FieldValues[] = [];
    for (let row = start; row < end; row++) rows.push({});
    for (const source of this.#sources) source.putInto(rows, start);
    for (const fill of this.#fills) fill.addTo(rows, start);
    return rows;
  }

  *contents(): Steps<Contents> {
    const { length } = this.#table.lines;
    const ids = this.#columns[this.plan.idColumn]?.cells;
    const drafts: Draft[] = [];
    for (let start = 0; start < length; start += ROW_STRIDE) {
      for (const values of this.valuesOf(start, Math.min(start + ROW_STRIDE, length)))
        drafts.push({ id: ids && Number(ids.at(drafts.length)), values });
      yield drafts.length / length;
    }
    const fields: FieldDefinition[] = [];
    for (const field of this.#fields) {
      const isRead =
        field.type === 'dependent' && this.#sources.some(({ name }) => name === field.name);
      const isStored = isRead && !(yield* this.#dropIfComputed(field.name, drafts));
      fields.push(...widenedFor([isStored ? storedAsText(field) : field], drafts));
      yield;
    }
    return { type: this.plan.type, fields, entries: yield* EntryList.numbering(drafts) };
  }

  /** A column is the template's computed field only if every row has just what that would show. */
  *#dropIfComputed(name: string, drafts: Draft[]): Steps<boolean> {
    const fields = new FieldSet(this.plan.fields);
    for (const draft of drafts) {
      if (fields.value(draft, name) !== (draft.values[name] ?? null)) return false;
      yield;
    }
    for (const { values } of drafts) delete values[name];
    return true;
  }

  #addColumn(at: number): void {
    const { plan } = this;
    const column = this.#columns[at];
    const { field, inferred } = plan.columns[at];
    if (!field || at === plan.idColumn || (field.type === 'dependent' && !plan.isGuessed)) return;
    const note = (field === inferred && plan.notes[at]) || doubtAbout(column, field);
    if (note) this.#warnings.add(note.text, { line: column.lineOf(note.code) });
    const question = column.questionFor(field);
    if (question) this.questions.push(question);
    // Another program's "4.0" is 4 in any field, since our own export did not write it.
    const isNew = !plan.offered.includes(field) || this.app !== null;
    const reader = column.readerFor(
      field.type === 'dependent' ? storedAsText(field) : field,
      isNew,
    );
    this.#sources.push(new ColumnValues(column, reader, this.#warnings));
    this.#used.add(column);
  }

  /** A column that the caller has sent somewhere, or left out, fills nothing. */
  *#addFill({ to, from, read, isWhole }: Fill, mapping: readonly unknown[]): Work {
    const [plan, table] = [this.plan, this.#table];
    const indexes = from.map((heading) => columnHeaded(table.headings, heading));
    const [main, ...others] = indexes.map((at): Column | undefined => this.#columns[at]);
    const field = plan.offered.find(({ name, type }) => name === to && type !== 'dependent');
    if (!main || !field || mapping[indexes[0]] !== undefined) return;
    if (plan.columns[indexes[0]].field === field) return;
    const cells = new ColumnCells();
    const fillRows = (start: number, end: number) => {
      for (let row = start; row < end; row++) {
        const cell = main.cells.at(row);
        if (cell) cells.set(row, read(cell, ...others.map((other) => other?.cells.at(row) ?? '')));
      }
    };
    yield* inStrides(table.lines.length, fillRows, ROW_STRIDE);
    const filling = new Column(main.heading, cells, yield* ColumnProfile.of(cells), main.context);
    if (isWhole && field.multiple) this.#used.add(main);
    if (filling.profile.filled === 0) return;
    this.#fills.push(new ColumnValues(filling, filling.readerFor(field, true), this.#warnings));
    if (!this.#fields.some(({ name }) => name === to)) this.#fields.push(field);
  }
}

function appOf({ headings }: CsvTable, { recognize = true, fields }: CsvOptions): AppExport | null {
  // A collection's own export is headed by its fields' names, wherever those came from.
  const isOwn = headings.every((heading) => fields?.some(({ name }) => name === heading));
  if (typeof recognize !== 'boolean') refuse('recognize', 'true or false', recognize);
  return recognize && !isOwn ? recognizeApp(headings) : null;
}

function* columnsOf(table: CsvTable, app: AppExport | null, options: CsvOptions): Steps<Column[]> {
  const { headings, lines, delimiter } = table;
  const known = headings.map((heading) => (app ? knownColumn(app, heading) : undefined));
  const [cells, profiles]: [ColumnCells[], ColumnProfile[]] = [[], []];
  for (const [at, given] of table.columns.entries()) {
    const clean = app && cleaner(app, known[at]);
    cells.push(clean ? given.map(clean) : given);
    profiles.push(yield* ColumnProfile.of(cells[at]));
    yield profiles.length / headings.length;
  }
  const context = { lines, notation: new Notation(headings, profiles, delimiter, options) };
  return headings.map(
    (heading, at) =>
      new Column(heading || `Column ${at + 1}`, cells[at], profiles[at], context, known[at]),
  );
}

function storedAsText(computed: FieldDefinition): FieldDefinition {
  const stored = { ...computed, type: 'text' };
  delete stored.template;
  return stored;
}
