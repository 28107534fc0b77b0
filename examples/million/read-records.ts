import type { ColumnDefinition } from 'coll-widgets/listview';
import Papa from 'papaparse';

export const MAX_FILE_BYTES = 400_000_000;

export interface Records {
  records: unknown[];
  /** Empty where the list should infer them. */
  columns: ColumnDefinition[];
  warning?: string;
}

/** Reads CSV or JSON, whichever the content is. */
export function readRecords(bytes: Uint8Array): Records {
  const unicode = decodeUnicode(bytes);
  const text = unicode ?? new TextDecoder('windows-1252').decode(bytes);
  if (text.includes('\0')) throw new Error('it is neither CSV nor JSON text');
  const read = /^\s*(\{\s*["}]|\[\s*([{["\d\]]|$))/.test(text) ? readJson(text) : readCsv(text);
  return unicode === null
    ? { ...read, warning: 'It is not UTF-8, and was read as Windows-1252.' }
    : read;
}

function decodeUnicode(bytes: Uint8Array): string | null {
  const [first, second] = bytes;
  if (first === 0xff || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function readJson(text: string): Records {
  const data = JSON.parse(text) as object;
  const lists = Array.isArray(data) ? [data] : Object.values(data).filter(Array.isArray);
  if (lists.length !== 1) throw new Error(`it holds ${lists.length} lists of records, not one`);
  return { records: lists[0], columns: [] };
}

/** The one that splits the first rows most. Papa's own guess is misled by a title line. */
function delimiterOf(text: string): string {
  const widthBy = (delimiter: string) => {
    const { data } = Papa.parse<string[]>(text.slice(0, 100_000), {
      delimiter,
      preview: 11,
      skipEmptyLines: 'greedy',
    });
    return data.map((row) => row.length).sort((a, b) => a - b)[data.length >> 1] ?? 0;
  };
  return ['\t', ';', ',', '|'].sort((a, b) => widthBy(b) - widthBy(a))[0];
}

function readCsv(text: string): Records {
  const [hint, delimiter] = /^sep=(.)\r?\n/.exec(text) ?? ['', delimiterOf(text)];
  const { data, errors } = Papa.parse<string[]>(text.slice(hint.length).replace(/\r\n?/g, '\n'), {
    delimiter,
    skipEmptyLines: 'greedy',
  });
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) throw new Error(`${broken.message} in row ${broken.row! + 1}`);
  if (data.length === 0) throw new Error('it is empty');

  // A title above the header fills one cell only.
  const start = Math.max(
    0,
    data.slice(0, 10).findIndex((row) => row.filter(Boolean).length > 1),
  );
  const records = data.slice(start + 1);
  const width = data.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  const columns = Array.from({ length: width }, (_, index) => ({
    key: String(index),
    label: data[start][index]?.trim() || `Column ${index + 1}`,
    type: records.every((row) => !Number.isNaN(Number(row[index] ?? ''))) ? 'number' : 'text',
  }));
  return { records, columns };
}
