import Papa from 'papaparse';
import { expectOneOf } from '../../core/expect.js';
import { defuseFormula } from '../../core/tabular-text.js';
import { Field } from '../../fields/headless.js';
import type { Collection } from '../collection.js';
import { TextOutput } from '../io/bytes.js';
import type { Steps } from '../io/task.js';
import type { Entry } from '../model/entry.js';
import { cellText, markedAsText } from './cell-text.js';
import { DELIMITERS } from './rows.js';

export interface CsvWriteOptions {
  /** CSV: a comma, a semicolon, a tab or `|`. */
  delimiter?: string;
  /** CSV: Excel reads a file as UTF-8 only if it starts with this mark. */
  byteOrderMark?: boolean;
}

export function* writeCsv(
  collection: Collection,
  { delimiter = ',', byteOrderMark = false }: CsvWriteOptions,
): Steps<Uint8Array<ArrayBuffer>> {
  expectOneOf('delimiter', delimiter, DELIMITERS);
  const fields = collection.fields.map((definition) => new Field(definition));
  // Quoting every mark that could be a delimiter leaves a reader nothing to guess.
  const quotes = (cell: string) => DELIMITERS.some((mark) => cell.includes(mark));
  const line = (cells: string[]) => `${Papa.unparse([cells], { delimiter, quotes })}\n`;
  const cellOf = (entry: Entry, field: Field) => {
    const text = cellText(field, collection.value(entry, field.name)).trim();
    const { type, resultType } = field.definition;
    const isNumber = (field.isDependent ? resultType : type) === 'number';
    return isNumber ? defuseFormula(text) : markedAsText(text);
  };

  const output = new TextOutput();
  if (byteOrderMark) output.write('\ufeff');
  output.write(line(fields.map(({ name }) => name)));
  yield* output.writeEach(collection.entries, (entry) =>
    line(fields.map((field) => cellOf(entry, field))),
  );
  return yield* output.bytes();
}
