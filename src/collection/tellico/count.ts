import { bytesBelow, concatBytes } from '../io/bytes.js';
import { markedEncoding } from '../io/decode.js';
import { checkLimit, type Limits } from '../io/limits.js';

const SHORTEST_ENTRY = '<entry/>'.length;
/** A tag that is longer than this is not waited for. */
const LONGEST_TAG = 2000;

const ascii = (text: string) => new TextEncoder().encode(text);
const [LESS, GREATER, SLASH, BANG, SPACE] = ascii('<>/! ');
const ENTRY = ascii('entry');
const SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
].map((marks) => marks.map(ascii));

export function mayHoldTooMany(size: number, limits: Limits): boolean {
  return size > limits.entries * SHORTEST_ENTRY;
}

/**
 * Refuses a document with too many entries, without decoding or parsing it. It knows only
 * `<entry>`; a document that names them otherwise is refused when the reader gets that far.
 */
export class EntryCounter {
  readonly #limits: Limits;
  #wide: InstanceType<typeof TextDecoder> | null | undefined;
  #count = 0;
  /** A field may be named "entry" too. */
  #depth = 0;
  /** What ends the comment or CDATA section that is open. */
  #ending: Uint8Array | undefined;
  #held: Uint8Array = new Uint8Array();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  add(chunk: Uint8Array): void {
    const bytes = this.#narrowed(chunk);
    // Only what finishes the held tag is copied.
    const cut = bytes.indexOf(GREATER) + 1;
    this.#take(bytes.subarray(0, cut));
    this.#take(bytes.subarray(cut));
    checkLimit(this.#limits, 'entries', this.#count);
  }

  /** The last tag, or the ending of a section, may be cut short, and then waits for more. */
  #take(more: Uint8Array): void {
    const bytes = this.#held.length > 0 ? concatBytes([this.#held, more]) : more;
    const [open, close] = [bytes.lastIndexOf(LESS), bytes.lastIndexOf(GREATER)];
    const isInTag = open > close && bytes.length - open < LONGEST_TAG;
    const end = isInTag ? open : Math.max(close + 1, bytes.length - 2);
    let at = 0;
    while (at < end) at = this.#ending ? this.#skip(bytes, at, end) : this.#scan(bytes, at, end);
    this.#held = bytes.subarray(at);
  }

  /** Only ASCII matters, and every encoding but UTF-16 has that as it is. */
  #narrowed(chunk: Uint8Array): Uint8Array {
    if (this.#wide === undefined) {
      const encoding = markedEncoding(chunk);
      this.#wide = encoding?.startsWith('utf-16') ? new TextDecoder(encoding) : null;
    }
    return this.#wide ? ascii(this.#wide.decode(chunk, { stream: true })) : chunk;
  }

  /** Counts up to `end` or into a section, and gives the position. */
  #scan(bytes: Uint8Array, start: number, end: number): number {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = start; (at = nextYOrBang(view, at, end)) < end; at++) {
      const name = at - ENTRY.length + 1;
      if (bytes[at] === BANG) {
        const section = sectionAt(bytes, at - 1);
        this.#ending = section?.[1];
        if (section) return at - 1 + section[0].length;
      } else if (!namesEntry(bytes, name)) {
        continue;
      } else if (bytes[name - 1] === LESS) {
        if (this.#depth === 0) this.#count++;
        while (at < end && bytes[at] !== GREATER) at++;
        if (bytes[at - 1] !== SLASH) this.#depth++;
      } else if (bytes[name - 1] === SLASH && bytes[name - 2] === LESS) {
        this.#depth--;
      }
    }
    return end;
  }

  /** The position after the open section, or else `end`. */
  #skip(bytes: Uint8Array, start: number, end: number): number {
    const ending = this.#ending!;
    for (let at = start; at < end; at++) {
      if (!hasAt(bytes, at, ending)) continue;
      this.#ending = undefined;
      return at + ending.length;
    }
    return end;
  }
}

/**
 * These are the rarest characters of `entry` and of `<!`. Four bytes are tested at once, and the
 * last three positions before `end` are given untested.
 */
function nextYOrBang(view: DataView, start: number, end: number): number {
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = view.getInt32(at, true);
    const found =
      bytesBelow(word ^ 0x79797979, 0x01010101) | bytesBelow(word ^ 0x21212121, 0x01010101);
    if (found) return at + ((31 - Math.clz32(found & -found)) >> 3);
  }
  return at;
}

function sectionAt(bytes: Uint8Array, at: number): Uint8Array[] | undefined {
  return SECTIONS.find(([opening]) => hasAt(bytes, at, opening));
}

function hasAt(bytes: Uint8Array, at: number, mark: Uint8Array): boolean {
  for (let index = 0; index < mark.length; index++)
    if (bytes[at + index] !== mark[index]) return false;
  return true;
}

function namesEntry(bytes: Uint8Array, at: number): boolean {
  const after = bytes[at + ENTRY.length];
  return hasAt(bytes, at, ENTRY) && (after <= SPACE || after === SLASH || after === GREATER);
}
