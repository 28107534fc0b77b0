import { expectOneOf, refuse } from '../core/expect.js';
import { engine } from '../dataview/model-view.js';
import type { ViewEngine } from '../dataview/view-engine.js';
import { CsvWriter } from './csv-writer.js';
import { expectRoomForRows, type ExportFormat } from './limits.js';
import { Pacer, type ProgressListener } from './pacer.js';
import type { ExportRows, FileWriter, Sheet } from './sheet.js';
import { takeSheet } from './take-sheet.js';

/** Any of the four views, or its element. */
export type Exportable = ViewOfData | { readonly view: ViewOfData };

interface ViewOfData {
  readonly [engine]: object;
}

export interface ExportOptions {
  format: ExportFormat;
  /** `shown` (the default) is what passes the filter. `all` ignores the filter and keeps the sort. */
  rows?: ExportRows;
  /** Aborting it rejects the promise with the signal's reason. */
  signal?: AbortSignal;
  /** Called now and then with the share that is done, which rises to 1. */
  onProgress?: ProgressListener;
}

const OPTION_NAMES = ['format', 'rows', 'signal', 'onProgress'];

/** Writes the columns and rows that a view has now to a file. The page stays live meanwhile. */
export async function exportView(target: Exportable, options: ExportOptions): Promise<Blob> {
  const viewEngine = engineOf(target);
  const { format, rows = 'shown', signal, onProgress } = expectOptions(options);
  signal?.throwIfAborted();

  // A source's requests are called off after a failure too, so they get a signal of their own.
  const run = new AbortController();
  const cancel = () => run.abort(signal!.reason);
  signal?.addEventListener('abort', cancel);
  const work = async () => {
    const pacer = new Pacer(run.signal, onProgress);
    const sheet = await takeSheet(viewEngine, { format, rows, signal: run.signal });
    expectRoomForRows(format, sheet.leastRows);
    return write(sheet, format, pacer, run.signal);
  };
  try {
    // A source that ignores the signal must not hold up the rejection.
    return await Promise.race([rejectionBy(run.signal), work()]);
  } catch (error) {
    run.abort(error);
    throw error;
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}

async function write(sheet: Sheet, format: ExportFormat, pacer: Pacer, signal: AbortSignal) {
  const writer = await writerFor(format, sheet);
  pacer.beginPhase(writer.readingShare);
  await pacer.pause();
  await sheet.read({
    signal,
    get isDue() {
      return pacer.isDue;
    },
    pause: () => pacer.pause(),
    expect: (count) => expectRoomForRows(format, count),
    setTotal: (count) => (pacer.total = count),
    setShare: (share) => pacer.setShare(share),
    add(cells) {
      expectRoomForRows(format, ++pacer.rows);
      writer.add(cells);
    },
  });
  pacer.total = pacer.rows;
  pacer.beginPhase(1);
  const file = await writer.finish(pacer);
  pacer.finish();
  return file;
}

async function writerFor(format: ExportFormat, { columns }: Sheet): Promise<FileWriter> {
  if (format === 'csv') return new CsvWriter(columns);
  const { XlsxWriter } = await import('./xlsx/xlsx-writer.js');
  return new XlsxWriter(columns);
}

function rejectionBy(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
}

function engineOf(target: Exportable): ViewEngine<unknown> {
  const given = target as Partial<ViewOfData & { view: ViewOfData }> | null | undefined;
  const found = given?.[engine] ?? given?.view?.[engine];
  const expected = 'a list view, table, icon view or list box, or its element';
  return (found ?? refuse('The view to export', expected, target)) as ViewEngine<unknown>;
}

function expectOptions(options: ExportOptions): ExportOptions {
  if (typeof options !== 'object' || !options)
    refuse('options', "an object such as { format: 'csv' }", options);
  for (const name of Object.keys(options)) expectOneOf('The name of an option', name, OPTION_NAMES);
  const { format, rows, signal, onProgress } = options;
  expectOneOf('format', format, ['csv', 'xlsx']);
  if (rows !== undefined) expectOneOf('rows', rows, ['shown', 'selected', 'all']);
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    refuse('signal', 'an AbortSignal', signal);
  if (onProgress !== undefined && typeof onProgress !== 'function')
    refuse('onProgress', 'a function', onProgress);
  return options;
}
