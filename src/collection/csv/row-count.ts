// Refuses a file with too many rows from its bytes, which is far quicker than decoding them.

import { inStrides } from '../../core/job.js';
import { bytesBelow, byteString } from '../io/bytes.js';
import { checkLimit, type Limits } from '../io/limits.js';
import type { Steps } from '../io/task.js';

const [LINE_FEED, RETURN, SPACE, QUOTE] = [0x0a, 0x0d, 0x20, 0x22];
const STRIDE = 256 * 1024;

/** Letters and digits, and bytes that no white space has in UTF-8 or in a code page. */
const IS_CONTENT = Uint8Array.from(
  { length: 256 },
  (_, byte) => +/[\da-zA-Z\xc3-\xe0\xe4-\xee]/.test(String.fromCharCode(byte)),
);

export interface RowLayout {
  encoding: string;
  delimiter: string;
  header: number | false;
}

/** Rows that may be blank or may repeat the header are not counted. The reader counts exactly. */
export function* checkRowCount(bytes: Uint8Array, layout: RowLayout, limits: Limits): Steps {
  if (!/^[\t,;|]$/.test(layout.delimiter)) return;
  const { encoding } = layout;
  const units = encoding.startsWith('utf-16') ? yield* narrowed(bytes, encoding) : bytes;
  const counter = new RowCounter(units, layout, limits);
  for (let end = STRIDE; counter.countUpTo(end); end += STRIDE) yield;
}

/** One byte for each unit of UTF-16, with a question mark for those outside Latin-1. */
function* narrowed(bytes: Uint8Array, encoding: string): Steps<Uint8Array> {
  const low = encoding === 'utf-16be' ? 1 : 0;
  const units = new Uint8Array(bytes.length >> 1);
  const narrow = (start: number, end: number) => {
    for (let at = start; at < end; at++)
      units[at] = bytes[2 * at + 1 - low] ? 0x3f : bytes[2 * at + low];
  };
  yield* inStrides(units.length, narrow, STRIDE);
  return units;
}

class RowCounter {
  readonly #bytes: Uint8Array;
  readonly #words: DataView;
  readonly #delimiter: number;
  readonly #headerLine: number;
  readonly #limits: Limits;

  #headerContent: Uint8Array = new Uint8Array();
  #at: number;
  #line = 1;
  #rows = 0;

  constructor(bytes: Uint8Array, { encoding, delimiter, header }: RowLayout, limits: Limits) {
    this.#bytes = bytes;
    this.#words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#delimiter = delimiter.charCodeAt(0);
    this.#headerLine = header || 0;
    this.#limits = limits;
    const mark = encoding === 'utf-8' ? /^(\xef\xbb\xbf)*/ : /^\?*/;
    this.#at = mark.exec(byteString(bytes, 9))![0].length;
  }

  /** Counts the rows that start before `end`. Returns whether there are more. */
  countUpTo(end: number): boolean {
    const bytes = this.#bytes;
    while (this.#at < end && this.#at < bytes.length) {
      const start = this.#at;
      const line = this.#line;
      this.#at = this.#endOfRow(start);
      if (line === this.#headerLine)
        this.#headerContent = bytes.subarray(start, this.#at).filter((byte) => IS_CONTENT[byte]);
      else if (line > this.#headerLine && this.#isEntry(start, this.#at))
        checkLimit(this.#limits, 'entries', ++this.#rows, { line });
    }
    return this.#at < bytes.length;
  }

  /** Where the next row starts. */
  #endOfRow(start: number): number {
    const bytes = this.#bytes;
    let isQuoted = false;
    for (let at = this.#nextMark(start); at < bytes.length; at = this.#nextMark(at + 1)) {
      if (bytes[at] === QUOTE) {
        if (!isQuoted) isQuoted = this.#startsCell(at, start);
        else if (bytes[at + 1] === QUOTE) at++;
        else isQuoted = false;
      } else {
        // CR LF is one line break, and so is the CR CR LF of text that was converted twice.
        if (bytes[at] === RETURN && bytes[at + 1] === RETURN && bytes[at + 2] === LINE_FEED) at++;
        if (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED) at++;
        this.#line++;
        if (!isQuoted) return at + 1;
      }
    }
    return bytes.length;
  }

  /** The next quote or line break. Four bytes at a time are passed over where there is none. */
  #nextMark(from: number): number {
    const bytes = this.#bytes;
    const words = this.#words;
    const { length } = bytes;
    for (let at = from; at < length;) {
      if (at + 4 <= length) {
        const word = words.getInt32(at, true);
        if (!bytesBelow(word, 0x0e0e0e0e) && !bytesBelow(word ^ 0x22222222, 0x01010101)) {
          at += 4;
          continue;
        }
      }
      for (const end = at + 4; at < end && at < length; at++) {
        const byte = bytes[at];
        if (byte === QUOTE || byte === LINE_FEED || byte === RETURN) return at;
      }
    }
    return length;
  }

  #startsCell(quote: number, rowStart: number): boolean {
    let at = quote;
    while (at > rowStart && this.#bytes[at - 1] === SPACE) at--;
    return at === rowStart || this.#bytes[at - 1] === this.#delimiter;
  }

  /** Whether the row has content, and that is not the header's. */
  #isEntry(start: number, end: number): boolean {
    const header = this.#headerContent;
    let alike = 0;
    for (let at = start; at < end; at++) {
      const byte = this.#bytes[at];
      if (IS_CONTENT[byte] && (alike === header.length || byte !== header[alike++])) return true;
    }
    return alike > 0 && alike < header.length;
  }
}
