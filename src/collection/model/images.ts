import { refuse } from '../../core/expect.js';
import { storedValue } from '../../fields/definition.js';
import type { FieldDefinition } from '../../fields/headless.js';
import { byteString, toBase64 } from '../io/bytes.js';
import type { Entry } from './entry.js';

export interface CollectionImage {
  /** What an image field holds. */
  readonly id: string;
  /** In lower case: `jpeg`, `png`, `svg`… Empty if it is not known. */
  readonly format: string;
  /** Absent for an image that is kept outside the file. */
  readonly bytes?: Uint8Array;
  readonly width?: number;
  readonly height?: number;
  /** The id is the image's address. */
  readonly isLink?: boolean;
}

const SIGNATURES: Record<string, RegExp> = {
  jpeg: /^\xff\xd8\xff/,
  png: /^\x89PNG/,
  gif: /^GIF8/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi[fs]/s,
  bmp: /^BM.{4}\0{4}/s,
  tiff: /^(II\*\0|MM\0\*)/,
  svg: /^(\xef\xbb\xbf)?\s*(<[?!].*)?<svg[\s>]/s,
};

export function imageFormatOf(bytes: Uint8Array): string | undefined {
  const head = byteString(bytes, 1024);
  return Object.keys(SIGNATURES).find((format) => SIGNATURES[format].test(head));
}

export function imageIdsOf(entry: Entry, imageFields: readonly FieldDefinition[]): string[] {
  const values = imageFields.map(({ name }) => storedValue(entry, name));
  return values.filter((value) => typeof value === 'string');
}

/** A collection's images by id. None is forgotten, so undo always finds its image again. */
export class ImageStore {
  readonly #images = new Map<string, CollectionImage>();
  readonly #urls = new Map<string, string>();

  [Symbol.iterator](): Iterator<CollectionImage> {
    return this.#images.values();
  }

  get(id: string): CollectionImage | undefined {
    return this.#images.get(id);
  }

  /** Keeps a copy of the bytes and returns their id. The same bytes always get the same id. */
  add(bytes: Uint8Array): string {
    if (!ArrayBuffer.isView(bytes)) refuse('An image', 'a Uint8Array', bytes);
    const format = imageFormatOf(bytes);
    if (!format) {
      throw new TypeError(
        `The image is in none of the formats ${Object.keys(SIGNATURES).join(', ')}`,
      );
    }
    return this.put({
      id: `${fingerprint(bytes)}.${format}`,
      format,
      bytes: new Uint8Array(bytes),
    });
  }

  /** Like `add`, for a file that the user picked or dropped. */
  async store(file: Blob): Promise<string> {
    return this.add(new Uint8Array(await file.arrayBuffer()));
  }

  /** Keeps an image under its own id. If another picture has that id, it returns a new one. */
  put(image: CollectionImage): string {
    if (typeof image?.id !== 'string') refuse("An image's id", 'a string', image?.id);
    if (image.bytes && !ArrayBuffer.isView(image.bytes)) {
      refuse(`The bytes of the image "${image.id}"`, 'a Uint8Array', image.bytes);
    }
    const known = this.#images.get(image.id)?.bytes;
    if (!known) this.#images.set(image.id, image);
    else if (image.bytes && !isSame(known, image.bytes))
      return this.put({ ...image, id: `0${image.id}` });
    return image.id;
  }

  /** An address for an `<img>`, or null. It never points to the network. */
  url(id: string): string | null {
    const { bytes, format } = this.#images.get(id) ?? {};
    if (!bytes) return /^data:image\//i.test(id) ? id : null;
    if (!this.#urls.has(id)) this.#urls.set(id, urlFor(bytes, imageFormatOf(bytes) ?? format));
    return this.#urls.get(id)!;
  }

  /** Frees the addresses that `url` has made. Call it when the collection is closed. */
  releaseUrls(): void {
    for (const url of this.#urls.values()) URL.revokeObjectURL(url);
    this.#urls.clear();
  }
}

function urlFor(bytes: Uint8Array, format = ''): string {
  // Opened in a tab, an SVG at a blob address could run scripts as this page. A data address cannot.
  if (format.includes('svg')) return `data:image/svg+xml;base64,${toBase64(bytes)}`;
  const type = Object.hasOwn(SIGNATURES, format) ? `image/${format}` : 'application/octet-stream';
  return URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
}

/** Two FNV-style hashes. They need not resist attack, because `put` compares the bytes. */
function fingerprint(bytes: Uint8Array): string {
  let [a, b] = [0x811c9dc5, bytes.length];
  for (let at = 0; at < bytes.length; at++) {
    a = Math.imul(a ^ bytes[at], 0x01000193);
    b = Math.imul(b ^ bytes[at], 0x5bd1e995) ^ (b >>> 15);
  }
  return [a, b].map((hash) => (hash >>> 0).toString(16).padStart(8, '0')).join('');
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}
