import { chunksOf } from '../io/bytes.js';
import { markedEncoding } from '../io/decode.js';
import { checkLimit } from '../io/limits.js';
import type { Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';

const [AT, PER_CENT, OPEN, CLOSE, PARENTHESIS, QUOTE, LINE_FEED, RETURN] = new TextEncoder().encode(
  '@%{}("\n\r',
);
const SHORTEST_ENTRY = '@a{}'.length;
const NOT_AN_ENTRY = /^(string|comment|preamble)/i;

/**
 * Refuses a file with too many entries before it is decoded or parsed. A file with unmatched braces
 * is counted too low here, and is refused when the reader gets that far.
 */
export function* checkEntryCount(file: Uint8Array, { limits, encoding }: Reading): Steps {
  if (file.length <= limits.entries * SHORTEST_ENTRY) return;
  const counter = new EntryCounter();
  // In every other encoding, the marks that matter are single bytes.
  const wide = /^utf-16(le|be)?$/i.exec(markedEncoding(file) ?? encoding ?? '')?.[0];
  const [decoder, encoder] = [wide && new TextDecoder(wide), new TextEncoder()];
  for (const chunk of chunksOf(file)) {
    counter.add(decoder ? encoder.encode(decoder.decode(chunk, { stream: true })) : chunk);
    checkLimit(limits, 'entries', counter.count);
    yield;
  }
}

class EntryCounter {
  count = 0;
  #depth = 0;
  #inComment = false;
  /** Quotes are followed only after a block that opens with a parenthesis. */
  #hasQuotes = false;
  #inQuotes = false;
  /** What has followed an "@" so far, or null. */
  #type: string | null = null;

  add(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at++) {
      if (this.#depth > 0) at = this.#skipBlock(bytes, at);
      else this.#betweenBlocks(bytes[at]);
    }
  }

  /** The position of the block's last byte, or the end of these bytes. */
  #skipBlock(bytes: Uint8Array, start: number): number {
    let [at, depth] = [start, this.#depth];
    for (const { length } = bytes; at < length; at++) {
      const byte = bytes[at];
      if (byte < 0x7b) continue;
      if (byte === OPEN) depth++;
      else if (byte === CLOSE && --depth === 0) break;
    }
    this.#depth = depth;
    return at;
  }

  #betweenBlocks(byte: number): void {
    if (this.#inQuotes || (this.#hasQuotes && !this.#inComment && byte === QUOTE)) {
      if (byte === QUOTE) this.#inQuotes = !this.#inQuotes;
    } else if (this.#inComment || byte === PER_CENT) {
      this.#inComment = byte !== LINE_FEED && byte !== RETURN;
      this.#type = null;
    } else if (byte === AT) {
      this.#type = '';
    } else if (byte === OPEN || byte === PARENTHESIS) {
      if (this.#type && !NOT_AN_ENTRY.test(this.#type)) this.count++;
      if (this.#type) this.#hasQuotes = byte === PARENTHESIS;
      this.#depth = Number(byte === OPEN);
      this.#type = null;
    } else if (this.#type !== null && byte > 0x20) {
      this.#type = isLetter(byte) ? this.#type + String.fromCharCode(byte) : null;
    }
  }
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}
