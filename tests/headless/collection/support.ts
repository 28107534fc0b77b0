import { readFileSync } from 'node:fs';
import { readCollection, writeCollection } from 'coll-widgets/collection';
import { sharedPath } from '../../shared-files.js';

export const sharedFile = (path) => readFileSync(sharedPath(path));
export const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));

export const textOf = (bytes) => new TextDecoder().decode(bytes);
export const valuesOf = (collection) => collection.entries.map(({ values }) => values);
export const read = async (data, options) => (await readCollection(data, options)).collection;
export const readValues = async (data, options) => valuesOf(await read(data, options));

export const written = async (collection, format, options) =>
  textOf(await writeCollection(collection, format, options));

export const roundTrip = async (collection, format, options) =>
  read(await writeCollection(collection, format), options);

/** Enough of a PNG to be known for one. */
export const picture = (...tail) => Uint8Array.of(0x89, 0x50, 0x4e, 0x47, ...tail);

export const utf16 = (text, mark = '\ufeff') => Buffer.from(mark + text, 'utf16le');

export const windows1252 = (text) =>
  Buffer.from(text.replaceAll('€', '\x80').replaceAll('–', '\x96'), 'latin1');

export const tellico = (body, { version = 11, type = 2 } = {}) =>
  `<?xml version="1.0"?>\n<tellico syntaxVersion="${version}">\n<collection title="T" type="${type}">\n${body}\n</collection>\n</tellico>`;
