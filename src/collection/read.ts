import { expectOneOf, refuse } from '../core/expect.js';
import type { FieldValues } from '../fields/headless.js';
import { readBibtex } from './bibtex/read.js';
import { Collection } from './collection.js';
import type { PlannedColumn } from './csv/plan.js';
import type { CsvQuestion } from './csv/conventions.js';
import { CsvImport, type CsvOptions } from './csv/import.js';
import { readTable } from './csv/table.js';
import { detectFormat, type Format, FORMATS } from './detect.js';
import { checkLimit, type Limits, limitsWith } from './io/limits.js';
import { quoted, ReadError, readingIn } from './io/read-error.js';
import type { Contents, Reading } from './io/reading.js';
import { Task, type TaskOptions } from './io/task.js';
import { Warnings } from './io/warnings.js';
import { readTellicoXml, readTellicoZip } from './tellico/read.js';
import { COLLECTION_TYPES, type CollectionType } from './templates/templates.js';

/** A `File` from a picker or a drop is a `Blob`. */
export type FileData = Uint8Array | ArrayBuffer | Blob | string;

export interface ReadOptions extends TaskOptions, CsvOptions {
  /** The file's name, for messages and as the title where the format has none. */
  name?: string;
  /** Found from the content if absent. */
  format?: Format;
  /** A label such as `windows-1250`, for a file that has no byte-order mark. */
  encoding?: string;
  limits?: Partial<Limits>;
  /** The language of the collection. It has no bearing on how the file is read. */
  locale?: string;
}

export interface ReadResult {
  collection: Collection;
  format: Format;
  /** What was changed, guessed or left out, each with its place. */
  warnings: string[];
  /** The headings of the CSV columns that were not imported. */
  unusedColumns: string[];
}

export interface CsvPreview {
  encoding: string;
  delimiter: string;
  /** The line that has the headings, or false. */
  header: number | false;
  /** The header lines of the file's other tables. Give one as `header` to read that table. */
  otherHeaders: number[];
  /** The program whose export this is, such as "Goodreads", or null. */
  recognized: string | null;
  type: CollectionType;
  columns: PlannedColumn[];
  rowCount: number;
  /** The first rows, as the file has them and as they would be imported. */
  rows: { cells: string[]; values: FieldValues }[];
  /** `readCollection` rejects until the options answer all of these. */
  questions: CsvQuestion[];
  warnings: string[];
}

const PREVIEW_ROWS = 20;

/** Reads a file into a new collection. Rejects with a `ReadError` if the file is at fault. */
export function readCollection(data: FileData, options: ReadOptions = {}): Promise<ReadResult> {
  return withFile(data, options, async (file, reading) => {
    const format = options.format ?? detectFormat(file.bytes);
    const { unusedColumns = [], ...contents } = await readContents(file, format, options, reading);
    const title = contents.title ?? (file.name?.replace(/^.*[/\\]|\.\w+$/g, '') || undefined);
    const collection = new Collection({ ...contents, title, locale: options.locale });
    return { collection, format, warnings: reading.warnings.list(), unusedColumns };
  });
}

/** Shows what `readCollection` would make of a CSV file, given the same options. */
export function previewCsv(data: FileData, options: ReadOptions = {}): Promise<CsvPreview> {
  return withFile(data, options, async (file, reading) => {
    const format = options.format ?? detectFormat(file.bytes);
    if (format !== 'csv')
      throw new ReadError(`this is not CSV: its format is "${format}"`, { option: 'format' });
    const { table, csv } = await openCsv(file, options, reading);
    const rows = csv.valuesOf(0, Math.min(PREVIEW_ROWS, table.lines.length)).map((values, row) => ({
      cells: table.columns.map((cells) => cells.at(row)),
      values,
    }));
    const { encoding, delimiter, header, otherHeaders } = table;
    const {
      plan: { type, columns },
      questions,
    } = csv;
    const warnings = reading.warnings.list();
    return {
      encoding,
      delimiter,
      header,
      otherHeaders,
      recognized: csv.app?.name ?? null,
      type,
      columns,
      rowCount: table.lines.length,
      rows,
      questions,
      warnings,
    };
  });
}

interface OpenFile {
  bytes: Uint8Array;
  name: string | undefined;
}

async function withFile<R>(
  data: FileData,
  options: ReadOptions,
  read: (file: OpenFile, reading: Reading) => Promise<R>,
): Promise<R> {
  if (options.format) expectOneOf('format', options.format, FORMATS);
  if (options.type) expectOneOf('type', options.type, COLLECTION_TYPES);
  const name = options.name ?? (data as { name?: string } | null)?.name;
  const limits = limitsWith(options.limits);
  // Text has been decoded already, whatever its XML declaration says.
  const encoding = typeof data === 'string' ? 'utf-8' : options.encoding;
  const task = new Task(options);
  return readingIn({ file: name }, async () => {
    const bytes = await bytesOf(data, limits);
    checkLimit(limits, 'fileSize', bytes.length);
    const result = await read(
      { bytes, name },
      { task, limits, warnings: new Warnings(), encoding },
    );
    task.finish();
    return result;
  });
}

async function bytesOf(data: FileData, limits: Limits): Promise<Uint8Array> {
  if (typeof data === 'string') return new TextEncoder().encode(data);
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  if (!(data instanceof Blob)) refuse('The file', 'bytes, a Blob or text', data);
  checkLimit(limits, 'fileSize', data.size);
  return new Uint8Array(await data.arrayBuffer());
}

async function readContents(
  file: OpenFile,
  format: Format,
  options: ReadOptions,
  reading: Reading,
): Promise<Contents & { unusedColumns?: string[] }> {
  const { task, warnings } = reading;
  if (format === 'tc') return readTellicoZip(file.bytes, reading);
  if (format === 'xml') return readTellicoXml(file.bytes, reading);
  if (format === 'bibtex') {
    task.beginPhase(1);
    return task.run(readBibtex(file.bytes, reading, options.fields));
  }
  const { csv } = await openCsv(file, options, reading);
  const { questions, unusedColumns } = csv;
  if (questions.length > 0) {
    const [{ message, line, option }] = questions;
    throw new ReadError(message, { line, option });
  }
  if (unusedColumns.length > 0) {
    warnings.add(`these columns were not imported: ${unusedColumns.map(quoted).join(', ')}`);
  }
  task.beginPhase(1);
  return { ...(await task.run(csv.contents())), unusedColumns };
}

async function openCsv({ bytes, name = '' }: OpenFile, options: ReadOptions, reading: Reading) {
  const { task } = reading;
  const isSurelyCsv =
    Boolean(options.format ?? options.delimiter ?? options.fields) || /\.[ct]sv$/i.test(name);
  task.beginPhase(0.3);
  const table = await task.run(readTable(bytes, options, reading, isSurelyCsv));
  task.beginPhase(0.6);
  return { table, csv: await task.run(CsvImport.of(table, options, reading)) };
}
