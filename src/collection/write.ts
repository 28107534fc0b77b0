import { expectOneOf, refuse } from '../core/expect.js';
import { type BibtexWriteOptions, writeBibtex } from './bibtex/write.js';
import { Collection } from './collection.js';
import { type CsvWriteOptions, writeCsv } from './csv/write.js';
import { type Format, FORMATS } from './detect.js';
import { Task, type TaskOptions } from './io/task.js';
import type { Entry } from './model/entry.js';
import { EntryList } from './model/entry-list.js';
import { writeTellicoXml, writeTellicoZip } from './tellico/write.js';

export interface WriteOptions extends TaskOptions, CsvWriteOptions, BibtexWriteOptions {
  /** Writes only these, in this order: a selection, or the result of a search. */
  entries?: readonly Entry[];
}

/** What to call a saved file, and its type for a `Blob`. */
export const FILE_TYPES: Readonly<Record<Format, { extension: string; mimeType: string }>> = {
  tc: { extension: '.tc', mimeType: 'application/x-tellico' },
  xml: { extension: '.xml', mimeType: 'application/xml' },
  csv: { extension: '.csv', mimeType: 'text/csv' },
  bibtex: { extension: '.bib', mimeType: 'text/x-bibtex' },
};

/** Writes the collection as it is at the call. It may be edited while the writing goes on. */
export async function writeCollection(
  collection: Collection,
  format: Format,
  options: WriteOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof collection?.snapshotHeader !== 'function')
    refuse('collection', 'a Collection', collection);
  expectOneOf('format', format, FORMATS);
  const task = new Task(options);
  const header = collection.snapshotHeader();
  const entries = await task.run(EntryList.numbering(options.entries ?? collection.entries));
  const copy = new Collection({ ...header, entries, images: collection.images });
  const bytes = await writeCopy(copy, format, options, task);
  task.finish();
  return bytes;
}

function writeCopy(copy: Collection, format: Format, options: WriteOptions, task: Task) {
  if (format === 'tc') return writeTellicoZip(copy, task);
  if (format === 'xml') return writeTellicoXml(copy, task);
  task.beginPhase(1);
  return task.run(format === 'csv' ? writeCsv(copy, options) : writeBibtex(copy, options));
}
