import { runToEnd, type Work } from '../../core/job.js';
import type { Steps } from './task.js';

/** Small enough to decode and parse within one slice of a task. */
const CHUNK_BYTES = 64 * 1024;

export function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  return runToEnd(joining(chunks));
}

function* joining(chunks: readonly Uint8Array[]): Work<Uint8Array<ArrayBuffer>> {
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
    yield;
  }
  return joined;
}

/** Each byte as the character of the same number, for looking at signatures and declarations. */
export function byteString(bytes: Uint8Array, length = bytes.length): string {
  return Reflect.apply(String.fromCharCode, null, bytes.subarray(0, length)) as string;
}

/**
 * Tests four bytes at once against `limit`, which is given in each byte. Zero if none is below it;
 * else the lowest bit that is set lies in the lowest byte that is.
 */
export function bytesBelow(word: number, limit: number): number {
  return (word - limit) & ~word & (0x80808080 | 0);
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(chunksOf(bytes), (chunk) => byteString(chunk)).join(''));
}

/** Null if the text is not base64. */
export function fromBase64(text: string): Uint8Array | null {
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return null;
  }
}

/** Gathers a file's text as UTF-8, so that no string has to hold all of it. */
export class TextOutput {
  readonly #encoder = new TextEncoder();
  readonly #chunks: Uint8Array[] = [];
  #pending = '';

  write(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= CHUNK_BYTES) this.#flush();
  }

  /** Writes the text of each item, with a point of pause after it. */
  *writeEach<T>(items: readonly T[], textOf: (item: T) => string): Steps {
    for (const [index, item] of items.entries()) {
      this.write(textOf(item));
      yield index / items.length;
    }
  }

  *bytes(): Work<Uint8Array<ArrayBuffer>> {
    this.#flush();
    return yield* joining(this.#chunks);
  }

  #flush(): void {
    this.#chunks.push(this.#encoder.encode(this.#pending));
    this.#pending = '';
  }
}
