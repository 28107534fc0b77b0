import { chunksOf } from '../io/bytes.js';
import { quoted, ReadError, readingIn } from '../io/read-error.js';
import type { Contents, Reading } from '../io/reading.js';
import { openZip, type ZipMember } from '../io/zip.js';
import { imageFormatOf } from '../model/images.js';
import { XmlReader } from '../xml/xml-reader.js';
import { EntryCounter, mayHoldTooMany } from './count.js';
import { DocumentReader } from './document-reader.js';

const DOCUMENT_NAMES = ['tellico.xml', 'bookcase.xml'];
const IMAGE_FOLDER = 'images/';

export async function readTellicoXml(bytes: Uint8Array, reading: Reading): Promise<Contents> {
  reading.task.beginPhase(0.97);
  const document = await readDocument(bytes.length, reading, (receive) => receive(bytes));
  return reading.task.run(document.contents());
}

export async function readTellicoZip(bytes: Uint8Array, reading: Reading): Promise<Contents> {
  const { task, limits } = reading;
  const members = await openZip(bytes, limits, task);
  const member = DOCUMENT_NAMES.find((name) => members.has(name));
  if (!member) throw new ReadError(whyNotTellico([...members.keys()]));
  const xml = members.get(member)!;
  const images = [...members].filter(([path]) => path.startsWith(IMAGE_FOLDER));

  task.beginPhase(images.length > 0 ? 0.7 : 0.97);
  const document = await readingIn({ member }, () =>
    readDocument(xml.size, reading, (receive, isChecked) => xml.stream(receive, isChecked)),
  );
  task.beginPhase(0.97);
  await readImages(images, document, reading);
  return readingIn({ member }, () => task.run(document.contents()));
}

async function readDocument(
  size: number,
  reading: Reading,
  stream: (receive: (bytes: Uint8Array) => Promise<void>, isChecked: boolean) => Promise<void>,
): Promise<DocumentReader> {
  if (mayHoldTooMany(size, reading.limits)) {
    const counter = new EntryCounter(reading.limits);
    // The checksum would cost more than the counting, and the second pass tests it.
    await stream(async (bytes) => {
      for (const chunk of chunksOf(bytes)) {
        counter.add(chunk);
        await reading.task.reach(0);
      }
    }, false);
  }
  const document = new DocumentReader(reading);
  const reader = new XmlReader(document, {
    ...reading,
    bulkElement: 'image',
    namingElement: 'fields',
  });
  let done = 0;
  await stream(async (bytes) => {
    for (const chunk of chunksOf(bytes)) {
      reader.write(chunk);
      await reading.task.reach((done += chunk.length) / size);
    }
  }, true);
  reader.end();
  return document;
}

async function readImages(
  members: [string, ZipMember][],
  { images }: DocumentReader,
  { task, warnings }: Reading,
) {
  for (const [index, [path, member]] of members.entries()) {
    const id = imageIdOf(path, images);
    try {
      const bytes = await member.bytes();
      images.set(id, { id, format: imageFormatOf(bytes) ?? '', ...images.get(id), bytes });
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      warnings.add(`${error.message}, so the image was left out`);
    }
    await task.reach(index / members.length);
  }
}

/** An id that could not be a file's name is written percent-encoded. */
function imageIdOf(path: string, listed: Map<string, unknown>): string {
  const name = path.slice(IMAGE_FOLDER.length);
  try {
    return listed.has(name) ? name : decodeURIComponent(name);
  } catch {
    return name;
  }
}

function whyNotTellico(paths: string[]): string {
  if (paths.includes('xl/workbook.xml') || paths.includes('content.xml')) {
    return 'this is a spreadsheet or an office document; save it as CSV and open that';
  }
  const holds = paths.length > 0 ? `it starts with ${quoted(paths[0])}` : 'it is empty';
  return `the zip archive has no tellico.xml at its top: ${holds}`;
}
