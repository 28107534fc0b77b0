// This build of zip.js starts no worker and loads no WebAssembly, so it suits a strict page policy.
import * as zip from '@zip.js/zip.js/lib/zip-core-native.js';
import { messageOf } from '../../core/report.js';
import { byteString, concatBytes } from './bytes.js';
import { checkLimit, type Limits } from './limits.js';
import { ReadError } from './read-error.js';
import type { Task } from './task.js';

export function isZip(bytes: Uint8Array): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(byteString(bytes, 4));
}

/** One file in an archive. Unpacking fails unless it has the stated size and checksum. */
export class ZipMember {
  readonly #entry: zip.FileEntry;

  constructor(entry: zip.FileEntry) {
    this.#entry = entry;
  }

  get size(): number {
    return this.#entry.uncompressedSize;
  }

  /** Hands over the contents piece by piece. What `receive` throws stops it and is passed on. */
  async stream(receive: (chunk: Uint8Array) => unknown, checkCrc32 = true): Promise<void> {
    let refusal: { error: unknown } | undefined;
    const write = async (chunk: Uint8Array) => {
      try {
        await receive(chunk);
      } catch (error) {
        refusal = { error };
        throw error;
      }
    };
    try {
      await this.#entry.getData(new WritableStream({ write }), { checkCrc32 });
    } catch (cause) {
      if (refusal) throw refusal.error;
      const reason = this.#entry.encrypted
        ? 'it is protected by a password'
        : `the packed data is damaged (${messageOf(cause)})`;
      throw new ReadError(reason, { member: this.#entry.filename, cause });
    }
  }

  async bytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    await this.stream((chunk) => chunks.push(chunk));
    return concatBytes(chunks);
  }
}

/** Lists an archive's files by path. Nothing is unpacked yet, so an oversized one costs nothing. */
export async function openZip(
  bytes: Uint8Array,
  limits: Limits,
  task: Task,
): Promise<Map<string, ZipMember>> {
  const members = new Map<string, ZipMember>();
  let unpackedSize = 0;
  for await (const entry of entriesOf(bytes)) {
    checkLimit(limits, 'unpackedSize', (unpackedSize += entry.uncompressedSize));
    if (!entry.directory) members.set(entry.filename, new ZipMember(entry));
    await task.reach(0);
  }
  return members;
}

async function* entriesOf(bytes: Uint8Array): AsyncGenerator<zip.Entry> {
  const options = { useWebWorkers: false, checkCrc32: true };
  try {
    yield* new zip.ZipReader(new zip.Uint8ArrayReader(bytes), options).getEntriesGenerator();
  } catch (cause) {
    const reason = `the zip archive is cut short or damaged: it ends at byte ${bytes.length} without a readable table of contents (${messageOf(cause)})`;
    throw new ReadError(reason, { cause });
  }
}

export interface FileToPack {
  path: string;
  bytes: Uint8Array;
  /** False for data that is compressed already. */
  compress: boolean;
}

export async function packZip(files: FileToPack[], task: Task): Promise<Uint8Array<ArrayBuffer>> {
  // With sizes ahead of the data, Tellico need not search binary data for where a member ends.
  const options = { useWebWorkers: false, dataDescriptor: false };
  const writer = new zip.ZipWriter(new zip.Uint8ArrayWriter(), options);
  const total = files.reduce((sum, file) => sum + file.bytes.length, 0);
  let done = 0;
  for (const { path, bytes, compress } of files) {
    const reader = new zip.Uint8ArrayReader(bytes);
    const read = reader.readUint8Array.bind(reader);
    reader.readUint8Array = async (start, length) => {
      await task.reach((done + start) / total);
      return read(start, length);
    };
    await writer.add(path, reader, compress ? {} : { level: 0 });
    done += bytes.length;
  }
  return writer.close();
}
