import { markedEncoding } from '../io/decode.js';
import { checkLimit, type Limits } from '../io/limits.js';

const SHORTEST_ENTRY = '<entry/>'.length;
/** A tag that is longer than this is not waited for. */
const LONGEST_TAG = 2000;
const ENDINGS: Record<string, string> = { '<!--': '-->', '<![CDATA[': ']]>' };

export function mayHoldTooMany(size: number, limits: Limits): boolean {
  return size > limits.entries * SHORTEST_ENTRY;
}

/**
 * Refuses a document with too many entries, at a fraction of the cost of parsing it. It knows only
 * `<entry>`; a document that names them otherwise is refused when the reader gets that far.
 */
export class EntryCounter {
  readonly #limits: Limits;
  #wide: InstanceType<typeof TextDecoder> | null | undefined;
  readonly #narrow = new TextDecoder();
  #count = 0;
  /** A field may be named "entry" too. */
  #depth = 0;
  /** What ends the comment or CDATA section that is open. */
  #ending = '';
  #held = '';

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  add(chunk: Uint8Array): void {
    const text = this.#held + this.#decode(chunk);
    const marks = /<(?:entry(?=[\s/>])[^<>]*>|\/entry\s*>|!--|!\[CDATA\[)/g;
    let done = this.#skipSection(text, 0);
    for (let match; !this.#ending && ((marks.lastIndex = done), (match = marks.exec(text)));) {
      const [mark] = match;
      done = marks.lastIndex;
      if (mark[1] === '!') {
        this.#ending = ENDINGS[mark];
        done = this.#skipSection(text, done);
      } else if (mark[1] === '/') {
        this.#depth--;
      } else {
        if (this.#depth === 0) this.#count++;
        if (!mark.endsWith('/>')) this.#depth++;
      }
    }
    const open = this.#ending ? done : text.lastIndexOf('<');
    this.#held = open >= done && text.length - open < LONGEST_TAG ? text.slice(open) : '';
    checkLimit(this.#limits, 'entries', this.#count);
  }

  /** Only ASCII matters, so a character that a chunk splits does no harm outside UTF-16. */
  #decode(chunk: Uint8Array): string {
    if (this.#wide === undefined) {
      const encoding = markedEncoding(chunk);
      this.#wide = encoding?.startsWith('utf-16') ? new TextDecoder(encoding) : null;
    }
    return this.#wide?.decode(chunk, { stream: true }) ?? this.#narrow.decode(chunk);
  }

  /** The position after the open section, or where the next chunk has to look for its end. */
  #skipSection(text: string, start: number): number {
    const ending = this.#ending;
    const at = text.indexOf(ending, start);
    if (at < 0) return Math.max(start, text.length - ending.length);
    this.#ending = '';
    return at + ending.length;
  }
}
