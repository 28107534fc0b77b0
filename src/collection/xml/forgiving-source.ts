import { concatBytes } from '../io/bytes.js';
import { markedEncoding } from '../io/decode.js';
import { ReadError } from '../io/read-error.js';
import type { Warnings } from '../io/warnings.js';
import { declaredEncoding, XmlInputSource } from './input-source.js';

/** A character of UTF-8 can leave this many bytes waiting for the next chunk. */
const LONGEST_TAIL = 3;

/** Reads on past bytes that are not UTF-8, as Tellico does, unless the caller named the encoding. */
export class ForgivingSource extends XmlInputSource {
  readonly #warnings: Warnings;
  readonly #isNamed: boolean;
  #isUtf8 = false;
  #tail: Uint8Array = new Uint8Array();
  #decoder: InstanceType<typeof TextDecoder> | null = null;

  constructor({ encoding, warnings }: { encoding?: string; warnings: Warnings }) {
    super(null, { encoding });
    this.#warnings = warnings;
    this.#isNamed = encoding !== undefined;
  }

  override fromRawData(data: Uint8Array, beginning = false): string {
    if (this.#decoder) return this.#decoder.decode(data, { stream: true });
    if (beginning) this.#isUtf8 = /^utf-?8$/i.test(markedEncoding(data) ?? declaredEncoding(data));
    try {
      const text = super.fromRawData(data, beginning);
      this.#tail = concatBytes([this.#tail, data.subarray(-LONGEST_TAIL)]).subarray(-LONGEST_TAIL);
      return text;
    } catch (error) {
      if (this.#isNamed || !this.#isUtf8 || !(error instanceof ReadError)) throw error;
      this.#warnings.add(
        'bytes that are not valid UTF-8 became "\ufffd"; if the file has another encoding, name it in the encoding option',
        error.place,
      );
      this.#decoder = new TextDecoder();
      this.#decoder.decode(this.#tail, { stream: true });
      return this.#decoder.decode(data, { stream: true });
    }
  }
}
