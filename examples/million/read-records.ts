import { readCollection, ReadError } from 'coll-widgets/collection';
import type { Entry, ReadOptions, ReadResult } from 'coll-widgets/collection';
import type { ColumnDefinition } from 'coll-widgets/listview';

export interface Records {
  records: readonly unknown[];
  /** Empty where the list should infer them. */
  columns: ColumnDefinition[];
  warnings: string[];
}

const JSON_START = /^\s*(\{\s*["}]|\[\s*([{["\d\]]|$))/;

/** This page only shows a file, so it answers what the file leaves open, and says that it did. */
const ASSUMPTIONS: Record<string, [ReadOptions, string] | undefined> = {
  dateOrder: [{ dateOrder: 'day-first' }, 'Dates such as 01/02/2024 were read with the day first.'],
  decimal: [{ decimal: '.' }, 'Numbers such as 1.234 were read with a decimal point.'],
};

/** Reads JSON, or any file that a collection can be read from. */
export async function readRecords(file: File, options: ReadOptions): Promise<Records> {
  const head = new Uint8Array(await file.slice(0, 1024).arrayBuffer());
  // Windows PowerShell writes JSON as UTF-16.
  const decoder = new TextDecoder(head[0] === 0xff ? 'utf-16le' : 'utf-8');
  if (JSON_START.test(decoder.decode(head)))
    return fromJson(decoder.decode(await file.arrayBuffer()));

  // The columns are shown as the file has them, whichever program wrote it.
  const { collection, warnings } = await readAssuming(file, { ...options, recognize: false });
  const columns = collection.fields.map(({ name, title, type }): ColumnDefinition<Entry> => ({
    key: name,
    label: title,
    type: type === 'number' ? 'number' : 'text',
    value(entry) {
      const value = collection.value(entry, name);
      return Array.isArray(value) ? value.join('; ') : value;
    },
  }));
  return { records: collection.entries, columns, warnings };
}

async function readAssuming(file: File, options: ReadOptions): Promise<ReadResult> {
  try {
    return await readCollection(file, options);
  } catch (error) {
    const assumption = error instanceof ReadError && ASSUMPTIONS[error.option ?? ''];
    if (!assumption) throw error;
    const result = await readAssuming(file, { ...options, ...assumption[0] });
    return { ...result, warnings: [assumption[1], ...result.warnings] };
  }
}

function fromJson(text: string): Records {
  const data = JSON.parse(text) as object;
  const lists = Array.isArray(data) ? [data] : Object.values(data).filter(Array.isArray);
  if (lists.length !== 1) throw new Error(`it holds ${lists.length} lists of records, not one`);
  return { records: lists[0], columns: [], warnings: [] };
}
