import { expectOneOf, expectSize } from '../../core/expect.js';
import { type Place, ReadError } from './read-error.js';

export interface Limits {
  /** Bytes in the file as it is given. */
  fileSize: number;
  /** Bytes in a zip archive's members, taken together. */
  unpackedSize: number;
  /** Levels of XML elements, or of braces in BibTeX. */
  nesting: number;
  entries: number;
  /** Fields of a collection, or columns of a CSV file. */
  fields: number;
  /** Characters in one value, and in one BibTeX entry. Images are not values. */
  valueLength: number;
}

const DEFAULT_LIMITS: Readonly<Limits> = {
  // A little under the longest string that V8 can hold.
  fileSize: 500_000_000,
  unpackedSize: 1_000_000_000,
  nesting: 64,
  entries: 2_000_000,
  fields: 2_000,
  valueLength: 10_000_000,
};

const UNITS: Record<keyof Limits, string> = {
  fileSize: 'bytes in a file',
  unpackedSize: 'bytes when unpacked',
  nesting: 'levels of nesting',
  entries: 'entries',
  fields: 'fields',
  valueLength: 'characters in one value',
};

export function limitsWith(overrides: Partial<Limits> = {}): Limits {
  for (const [name, value] of Object.entries(overrides)) {
    expectOneOf('A limit', name, Object.keys(UNITS));
    expectSize(`limits.${name}`, value);
  }
  return { ...DEFAULT_LIMITS, ...overrides };
}

export function checkLimit(limits: Limits, name: keyof Limits, count: number, place?: Place): void {
  if (count <= limits[name]) return;
  const most = limits[name].toLocaleString('en');
  throw new ReadError(`more than the limit of ${most} ${UNITS[name]} (limits.${name})`, place);
}
