import { refuse } from '../../core/expect.js';
import { byteString, concatBytes } from '../io/bytes.js';
import { ChunkDecoder, markedEncoding } from '../io/decode.js';

type Bytes = Uint8Array | ArrayBuffer;

/** Where an input source gets its data: all of it at once, or one chunk after another. */
export type XmlDevice = string | Bytes | Iterable<Bytes>;

const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;
const LONGEST_DECLARATION = 1024;

/**
 * Turns the bytes of an XML document into characters. The encoding comes from the byte-order mark,
 * else from the XML declaration, else it is UTF-8. Chunks may end anywhere, even inside a character.
 */
export class XmlInputSource {
  /** What `next()` gives at the end of the present data. XML allows neither of these characters. */
  static readonly EndOfData = '\ufffe';
  /** What `next()` gives when the device has no more. */
  static readonly EndOfDocument = '\uffff';

  readonly #device: Iterator<string | Bytes> | undefined;
  readonly #encoding: string | undefined;
  #decoder: ChunkDecoder | null = null;
  /** The opening bytes, held back until there are enough to tell the encoding. */
  #undecided = new Uint8Array();
  #data = '';
  #position = 0;
  #reportedEnd = false;
  #hasFetched = false;

  /** `encoding` overrules the declaration, for a file that declares the wrong one. */
  constructor(device?: XmlDevice | null, { encoding }: { encoding?: string } = {}) {
    this.#encoding = encoding;
    if (device === undefined || device === null) return;
    const chunks = typeof device === 'string' || isBytes(device) ? [device] : device;
    if (!chunks[Symbol.iterator]) refuse('device', 'text, bytes or an iterable of bytes', device);
    this.#device = chunks[Symbol.iterator]();
  }

  /** The present data, or null if there is none. */
  data(): string | null {
    this.#fetchFirst();
    return this.#data || null;
  }

  /**
   * Replaces the present data. Bytes continue the document so far unless `beginning` is true; left
   * out, it is true for bytes that open with a byte-order mark or an XML declaration.
   */
  setData(data: string | Bytes, beginning?: boolean): void {
    this.#hasFetched = true;
    this.#replaceData(this.#textOf(data, beginning));
  }

  /** Replaces the present data with the device's next chunk, or with nothing at its end. */
  fetchData(): void {
    this.#fetchFirst();
    this.#fetch(false);
  }

  /** The next character, or `EndOfData`; after that it fetches, or gives `EndOfDocument`. */
  next(): string {
    this.#fetchFirst();
    if (this.#reportedEnd) {
      this.fetchData();
      if (!this.#data) {
        this.#reportedEnd = true;
        return XmlInputSource.EndOfDocument;
      }
    }
    const code = this.#data.codePointAt(this.#position);
    if (code === undefined) {
      this.#reportedEnd = true;
      return XmlInputSource.EndOfData;
    }
    const character = String.fromCodePoint(code);
    this.#position += character.length;
    return character;
  }

  /** Makes `next()` start again at the beginning of `data()`. */
  reset(): void {
    this.#position = 0;
    this.#reportedEnd = false;
  }

  /**
   * Decodes a chunk, and can be overridden. With `beginning` the encoding is found anew; without,
   * the chunk continues the earlier ones. Throws on bytes that are not valid in the encoding.
   */
  fromRawData(data: Uint8Array, beginning = false): string {
    if (beginning) {
      this.#decoder = null;
      this.#undecided = new Uint8Array();
    }
    if (this.#decoder) return this.#decoder.decode(data);

    const opening = concatBytes([this.#undecided, data]);
    const needsMore = isTooShortToTell(opening);
    this.#undecided = needsMore ? opening : new Uint8Array();
    if (needsMore) return '';
    const encoding = markedEncoding(opening) ?? this.#encoding ?? declaredEncoding(opening);
    this.#decoder = new ChunkDecoder(encoding);
    return this.#decoder.decode(opening);
  }

  /** The first fetch waits for the first use, when a subclass is ready for its `fromRawData`. */
  #fetchFirst(): void {
    if (this.#hasFetched) return;
    this.#hasFetched = true;
    this.#fetch(true);
  }

  #fetch(beginning: boolean): void {
    let text = '';
    // A chunk that holds only part of a character gives no text, and is not the end.
    for (let isFirst = beginning; !text; isFirst = false) {
      const chunk = this.#device?.next();
      if (!chunk || chunk.done) {
        this.#decoder?.end();
        break;
      }
      text = this.#textOf(chunk.value, isFirst);
    }
    this.#replaceData(text);
  }

  #textOf(data: string | Bytes, beginning: boolean | undefined): string {
    if (typeof data === 'string') return data;
    if (!isBytes(data)) refuse('data', 'text or bytes', data);
    const bytes = ArrayBuffer.isView(data) ? data : new Uint8Array(data);
    return this.fromRawData(bytes, beginning ?? opensDocument(bytes));
  }

  #replaceData(text: string): void {
    this.#data = text;
    this.reset();
  }
}

function isBytes(value: unknown): value is Bytes {
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

function opensDocument(bytes: Uint8Array): boolean {
  return /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|<\?xml\s)/.test(byteString(bytes, 6));
}

function isTooShortToTell(opening: Uint8Array): boolean {
  if (opening.length < 4) return true;
  if (opening.length >= LONGEST_DECLARATION || markedEncoding(opening)) return false;
  const text = byteString(opening).trimStart();
  return '<?xml'.startsWith(text.slice(0, 5)) && !text.includes('>');
}

export function declaredEncoding(opening: Uint8Array): string {
  const declared = DECLARATION.exec(byteString(opening, LONGEST_DECLARATION))?.[1] ?? 'utf-8';
  // A declaration that could be read one byte to a letter is not in UTF-16, whatever it says.
  return /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}
