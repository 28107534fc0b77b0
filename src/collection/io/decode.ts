import { byteString, chunksOf } from './bytes.js';
import { type CodePageGuess, guessCodePage } from './code-pages.js';
import { countLineBreaks, quoted, ReadError } from './read-error.js';
import type { Steps } from './task.js';
import type { Warnings } from './warnings.js';

/** The encoding that the first bytes show: a byte-order mark, or the zero bytes of UTF-16. */
export function markedEncoding(bytes: Uint8Array): string | null {
  const head = byteString(bytes, 4);
  if (head === '\xff\xfe\0\0' || head === '\0\0\xfe\xff') return 'utf-32';
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(head)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(head)) return 'utf-16be';
  return null;
}

/** Decodes consecutive chunks, which may split a character. Bytes that do not fit are an error. */
export class ChunkDecoder {
  readonly #decoder: InstanceType<typeof TextDecoder>;
  #line = 1;

  constructor(encoding: string) {
    try {
      this.#decoder = new TextDecoder(encoding, { fatal: true });
    } catch (cause) {
      const reason = `the encoding ${quoted(encoding)} is not supported; save the file as UTF-8`;
      throw new ReadError(reason, { line: 1, cause });
    }
  }

  get encoding(): string {
    return this.#decoder.encoding;
  }

  decode(chunk: Uint8Array): string {
    try {
      const text = this.#decoder.decode(chunk, { stream: true });
      this.#line += countLineBreaks(text);
      return text;
    } catch (cause) {
      const reason = `bytes that are not valid ${this.encoding.toUpperCase()}; if the file has another encoding, name it in the encoding option`;
      throw new ReadError(reason, { line: this.#faultyLine(chunk), option: 'encoding', cause });
    }
  }

  end(): void {
    try {
      this.#decoder.decode();
    } catch (cause) {
      const reason = 'the file ends in the middle of a character, so it seems to be cut short';
      throw new ReadError(reason, { line: this.#line, cause });
    }
  }

  #faultyLine(chunk: Uint8Array): number {
    // The chunk may open with the tail of a character, which is no fault.
    const text = new TextDecoder(this.encoding).decode(chunk).replace(/^\ufffd{1,3}/, '');
    return this.#line + countLineBreaks(text, 0, text.indexOf('\ufffd'));
  }
}

export interface DecodedText {
  text: string;
  encoding: string;
}

/**
 * Decodes a format that declares no encoding. A byte-order mark counts first, then the caller's
 * `encoding`, then UTF-8. What is plainly not UTF-8 is read in its likeliest code page, with a warning.
 */
export function* decodeText(
  bytes: Uint8Array,
  encoding: string | undefined,
  warnings: Warnings,
): Steps<DecodedText> {
  const known = markedEncoding(bytes) ?? encoding;
  try {
    return yield* decodeAs(bytes, known ?? 'utf-8');
  } catch (error) {
    if (known || !(error instanceof ReadError) || isMostlyUtf8(bytes)) throw error;
    const guess = guessCodePage(bytes);
    const decoded = yield* decodeAs(bytes, guess.encoding);
    warnings.add(guessText(guess), error.place);
    return decoded;
  }
}

function guessText({ encoding, example, rival }: CodePageGuess): string {
  const name = encoding.toUpperCase().replace('WINDOWS', 'Windows');
  const advice = rival
    ? `if ${quoted(example)} should be ${quoted(rival.example)}, set the encoding option to "${rival.encoding}"`
    : 'if letters look wrong, set the encoding option';
  return `the file is not UTF-8 and was read as ${name}; ${advice}`;
}

function* decodeAs(bytes: Uint8Array, encoding: string): Steps<DecodedText> {
  const decoder = new ChunkDecoder(encoding);
  const parts: string[] = [];
  for (const chunk of chunksOf(bytes)) {
    parts.push(decoder.decode(chunk));
    yield;
  }
  decoder.end();
  // A tool that adds a byte-order mark to a file that has one leaves two.
  return { text: parts.join('').replace(/^\ufeff+/, ''), encoding: decoder.encoding };
}

/** Text in a code page hardly ever forms a UTF-8 sequence, so these mark a damaged UTF-8 file. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const sample = new TextDecoder().decode(bytes.subarray(0, 1_000_000));
  const count = (pattern: RegExp) => sample.match(pattern)?.length ?? 0;
  const valid = count(/[\u0080-\ufffc]/g);
  return valid > 0 && valid >= count(/\ufffd/g);
}
