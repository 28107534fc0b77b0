import { Collection, ReadError, readCollection, writeCollection } from 'coll-widgets/collection';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Task } from '../../../src/collection/io/task.js';
import { packZip } from '../../../src/collection/io/zip.js';
import { fixture, picture, read, tellico } from './support.js';

const zipOf = (path, text, compress = true) =>
  packZip([{ path, bytes: Buffer.from(text), compress }], new Task({}));
const recordsZip = async () => writeCollection(await read(fixture('records.xml')), 'tc');

describe('an error names the cause and the place', () => {
  test.each([
    ['', /^f, line 1: the file is empty/],
    ['%PDF-1.7', /PDF/],
    [picture(0, 0), /picture/],
    ['{"title": "Emma", "year": 1815}', /JSON/],
    [
      'Dear all,\nthis is a letter.\nGoodbye',
      /not a Tellico, CSV or BibTeX file: it starts with "Dear all,"/,
    ],
    ['<?xml version="1.0"?>\n<rss/>', /line 2: .*root element is <rss>/],
    [tellico('', { version: 13 }), /line 2: syntax version 13/],
    [
      tellico('<entry>\n<title>a</entry>'),
      /line 5, column 16: .*<\/entry> does not close <title> of line 5/,
    ],
    [tellico('<entry><title>R & D</title></entry>'), /line 4.*&amp;/],
    [tellico('<entry><title>Emma').slice(0, -25), /line 4.*inside <title>.*cut short/],
    [tellico('<entry><title>&x;</title></entry>'), /line 4.*&x; .*no doctype defines it/],
    ['title,year\na,1\nb,c,2\n', /line 3: the row has 3 cells/],
    ['title,year,pages\na,1,2\nb,1', /line 3: .*cut short/],
    ['\n\n@book{b,\n title = {B', /line 3: "@book\{b," is never closed/],
    ['\n@book{a\n title = {A}}', /line 3, column 2: .*"title = \{A\}\}".*comma.* is missing/],
  ])('%#', async (data, message) => {
    const reading = read(data, { name: 'f' });
    await expect(reading).rejects.toThrow(message);
    await expect(reading).rejects.toBeInstanceOf(ReadError);
  });

  test('in an archive', async () => {
    await expect(read(await zipOf('xl/workbook.xml', ''))).rejects.toThrow(/save it as CSV/);
    await expect(read(await zipOf('notes.txt', ''))).rejects.toThrow(/no tellico.xml.*"notes.txt"/);
    await expect(read(await zipOf('tellico.xml', '<a>'), { name: 'f.tc' })).rejects.toThrow(
      /^f.tc, tellico.xml, line 1/,
    );
    const damaged = Buffer.from(
      await zipOf('tellico.xml', tellico('<entry><title>Emma</title></entry>'), false),
    );
    damaged[damaged.indexOf('Emma')]++;
    await expect(read(damaged)).rejects.toThrow(/tellico.xml: the packed data is damaged/);
  });

  test('wherever a Tellico file is cut', async () => {
    for (const bytes of [fixture('records.xml'), await recordsZip()]) {
      await fc.assert(
        fc.asyncProperty(fc.nat(bytes.length - 2), async (end) => {
          await expect(read(bytes.subarray(0, end))).rejects.toBeInstanceOf(ReadError);
        }),
      );
    }
  });

  test('a changed byte gives a collection or a ReadError, and never another error', async () => {
    const files = [...['records.xml', 'shelf.csv', 'papers.bib'].map(fixture), await recordsZip()];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...files),
        fc.noBias(fc.nat()),
        fc.nat(127),
        async (file, at, byte) => {
          const outcome = await read(Uint8Array.from(file).with(at % file.length, byte)).catch(
            (error) => error,
          );
          expect(outcome).toBeInstanceOf(outcome instanceof Error ? ReadError : Collection);
        },
      ),
    );
  });
});

describe('limits', () => {
  test.each([
    ['nesting', tellico('<a>'.repeat(100_000)), {}],
    ['nesting', `@misc{k, a = ${'{'.repeat(100_000)}`, {}],
    ['fields', `title${',a'.repeat(3000)}`, {}],
    ['valueLength', tellico(`<!--${'a'.repeat(200_000)}-->`), { valueLength: 1000 }],
    ['fileSize', fixture('shelf.csv'), { fileSize: 10 }],
    ...['records.xml', 'shelf.csv', 'papers.bib'].flatMap((name) => [
      ['entries', fixture(name), { entries: 1 }],
      ['valueLength', fixture(name), { valueLength: 15 }],
    ]),
  ])('%s: %#', (name, data, limits) =>
    expect(read(data, { limits })).rejects.toThrow(`(limits.${name})`),
  );

  test('the deepest BibTeX that is allowed is read', async () => {
    const { entries } = await read(`@misc{k, title = ${'{'.repeat(64)}a${'}'.repeat(64)}}`);
    expect(entries[0].values.title).toBe('a');
  });

  test('unpackedSize, even if the archive understates it', async () => {
    const zip = Buffer.from(await zipOf('tellico.xml', tellico(' '.repeat(2_000_000))));
    const limits = { unpackedSize: 1_000_000 };
    await expect(read(zip, { limits })).rejects.toThrow('(limits.unpackedSize)');
    zip.writeUInt32LE(100, 22);
    zip.writeUInt32LE(100, zip.indexOf('PK\x01\x02') + 24);
    await expect(read(zip, { limits })).rejects.toThrow(/damaged/);
  });
});

describe.each(['tc', 'xml', 'csv', 'bibtex'])('long work in %s', (format) => {
  const entries = Array.from({ length: 8000 }, (_, at) => ({
    values: { title: `Book ${at}`, author: ['A B'] },
  }));
  const large = () => new Collection({ type: 'book', entries });

  test('reports rising progress, and writes what was there at the call', async () => {
    const [books, writing, reading] = [large(), [], []];
    const pending = writeCollection(books, format, { onProgress: (done) => writing.push(done) });
    books.removeEntries([1]);
    const { collection } = await readCollection(await pending, {
      onProgress: (done) => reading.push(done),
    });
    expect(collection.entries).toHaveLength(8000);
    for (const reports of [writing, reading]) {
      expect(reports).toEqual(reports.toSorted((a, b) => a - b));
      expect(reports.at(-1)).toBe(1);
    }
  });

  test('can be cancelled', async () => {
    const cancelling = () => {
      const controller = new AbortController();
      return { signal: controller.signal, onProgress: () => controller.abort() };
    };
    const bytes = await writeCollection(large(), format);
    await expect(readCollection(bytes, cancelling())).rejects.toMatchObject({ name: 'AbortError' });
    await expect(writeCollection(large(), format, cancelling())).rejects.toMatchObject({
      name: 'AbortError',
    });
  });
});
