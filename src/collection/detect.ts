/* eslint-disable no-control-regex -- File signatures are made of control characters. */
import { looksLikeBibtex } from './bibtex/signature.js';
import { isKnownHeading } from './csv/headings.js';
import { byteString } from './io/bytes.js';
import { markedEncoding } from './io/decode.js';
import { countLineBreaks, ReadError } from './io/read-error.js';
import { isZip } from './io/zip.js';
import { imageFormatOf } from './model/images.js';

export const FORMATS = ['tc', 'xml', 'csv', 'bibtex'] as const;

export type Format = (typeof FORMATS)[number];

const HEAD_BYTES = 256 * 1024;

const FOREIGN_SIGNATURES: [RegExp, string][] = [
  [/^%PDF-/, 'a PDF document'],
  [/^\xd0\xcf\x11\xe0/, 'an old Excel or Word file; save it as CSV and open that'],
  [/^\x1f\x8b/, 'compressed with gzip; unpack it first'],
  [/^SQLite format 3/, 'an SQLite database'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^(\xef\xbb\xbf)?\s*(\{\s*["}]|\[\s*[[{\]])/, 'JSON'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, 'a web page'],
];

/** Goes by the content. Any text that is nothing else may be CSV, which its reader has to tell. */
export function detectFormat(bytes: Uint8Array): Format {
  if (isZip(bytes)) return 'tc';
  const start = byteString(bytes, 256);
  const image = imageFormatOf(bytes);
  const foreign = FOREIGN_SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (foreign || image) throw notOurs(foreign ?? `a picture (${image})`);

  const encoding = markedEncoding(bytes)?.match(/utf-16../)?.[0];
  if (markedEncoding(bytes) === 'utf-32') throw notOurs('text in UTF-32; save it as UTF-8');
  const head = new TextDecoder(encoding).decode(bytes.subarray(0, HEAD_BYTES)).trimStart();
  if (/^<(\?xml|!--|!doctype|[\w:.-]+(\s+[\w:.-]+\s*=|\s*\/?>\s*(<|$)))/i.test(head)) return 'xml';
  const controls = head.slice(0, 2048).match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > 32) throw notOurs('binary data');
  if (head.includes('\0')) {
    const line = 1 + countLineBreaks(head, 0, head.indexOf('\0'));
    throw new ReadError('a zero byte, which no text file has: it is binary data, or damaged', {
      line,
    });
  }
  return looksLikeBibtex(head) && !opensWithHeader(head) ? 'bibtex' : 'csv';
}

function opensWithHeader(text: string): boolean {
  const cells = /^[^%@\r\n]*/.exec(text)![0].split(/[,;\t|]/);
  return cells.filter(isKnownHeading).length > 1;
}

function notOurs(kind: string): ReadError {
  return new ReadError(`this is not a Tellico, CSV or BibTeX file: it is ${kind}`, { line: 1 });
}
