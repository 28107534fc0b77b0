import { storedValue } from '../../fields/definition.js';
import { textOf } from '../../fields/field-type.js';
import { dateParts } from '../../core/dates.js';
import { isBlank } from '../../fields/field.js';
import { Field } from '../../fields/headless.js';
import type { FieldDefinition, FieldValue } from '../../fields/headless.js';
import { rowsOf, trimRows } from '../../fields/types/table.js';
import type { Collection } from '../collection.js';
import { TextOutput, toBase64 } from '../io/bytes.js';
import type { Steps, Task } from '../io/task.js';
import { type FileToPack, packZip } from '../io/zip.js';
import type { Entry } from '../model/entry.js';
import { widenedFor } from '../model/field-rules.js';
import type { SavedFilter } from '../model/filter.js';
import type { CollectionImage } from '../model/images.js';
import type { Borrower } from '../model/parts.js';
import { indented, type Lines, openTag, parentElement, textElement } from '../xml/xml-text.js';
import { COLLECTION_CODES, functionName } from './codes.js';
import { encodeField } from './field-codec.js';
import { encodeParagraph } from './paragraph.js';
import { macroSourceProps, sourceProps } from './sources.js';

const SYNTAX_12_OPERATORS = ['before', 'after', 'greater-than', 'less-than'];

export async function writeTellicoXml(collection: Collection, task: Task) {
  task.beginPhase(1);
  const images = await task.run(imagesToList(collection));
  return task.run(writeDocument(collection, images, true));
}

export async function writeTellicoZip(collection: Collection, task: Task) {
  task.beginPhase(0.6);
  const images = await task.run(imagesToList(collection));
  const document = await task.run(writeDocument(collection, images, false));
  const files: FileToPack[] = [{ path: 'tellico.xml', bytes: document, compress: true }];
  for (const { id, bytes } of images) {
    // Encoding keeps an id such as "../x" from becoming a path.
    const name = /[/\\%]|^\.+$/.test(id) ? encodeURIComponent(id).replaceAll('.', '%2E') : id;
    if (bytes) files.push({ path: `images/${name}`, bytes, compress: false });
  }
  task.beginPhase(1);
  return packZip(files, task);
}

/** Tellico clears an image value that is not listed, unless it is a data URL. */
function* imagesToList({ fields, entries, images }: Collection): Steps<CollectionImage[]> {
  const listed = new Map<string, CollectionImage>();
  for (const { name } of fields.filter(({ type }) => type === 'image')) {
    for (const entry of entries) {
      const id = textOf(storedValue(entry, name));
      if (!id || (id.startsWith('data:') && !images.get(id))) continue;
      const format = /\.(\w+)$/.exec(id)?.[1].toLowerCase() ?? '';
      listed.set(id, images.get(id) ?? { id, format, isLink: /[/:]/.test(id) });
    }
    yield;
  }
  return [...listed.values()];
}

function* writeDocument(
  collection: Collection,
  images: CollectionImage[],
  embedsImages: boolean,
): Steps<Uint8Array<ArrayBuffer>> {
  const { type, title, entries, filters, macros, preamble, borrowers } = collection;
  // Tellico drops a value that is not among its field's choices.
  const fields = widenedFor(collection.fields, entries);
  const rules = filters.flatMap((filter) => filter.rules);
  const version = rules.some(({ operator }) => SYNTAX_12_OPERATORS.includes(operator)) ? 12 : 11;
  const output = new TextOutput();
  const writeList = (name: string, items: Lines[], depth: number) =>
    items.length > 0 && output.write(indented(parentElement(name, items), depth));

  output.write(prolog(version));
  output.write(` ${openTag('collection', { title, type: COLLECTION_CODES[type][0] })}\n`);
  const fieldElements: Lines[] = [];
  for (const field of fields) {
    const ofMacros = field === fields[0] ? macroSourceProps(collection) : [];
    fieldElements.push(fieldElement(field, [...ofMacros, ...(yield* sourceProps(field, entries))]));
  }
  writeList('fields', fieldElements, 2);
  if (preamble) output.write(indented(textElement('bibtex-preamble', preamble), 2));
  writeList(
    'macros',
    Object.entries(macros).map(([name, text]) => textElement('macro', text, { name })),
    2,
  );
  const entryElement = entryWriter(collection, fields);
  yield* output.writeEach(entries, (entry) => indented(entryElement(entry), 2));
  if (images.length > 0) {
    output.write('  <images>\n');
    yield* output.writeEach(images, (image) => indented(imageElement(image, embedsImages), 3));
    output.write('  </images>\n');
  }
  output.write(' </collection>\n');
  writeList('borrowers', borrowers.map(borrowerElement), 1);
  writeList('filters', filters.map(filterElement), 1);
  output.write('</tellico>\n');
  return yield* output.bytes();
}

/** Tellico takes a file for XML only if the declaration is its very first bytes. */
function prolog(version: number): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE tellico PUBLIC "-//Robby Stephenson/DTD Tellico V${version}.0//EN" "http://periapsis.org/tellico/dtd/v${version}/tellico.dtd">
<tellico xmlns="http://periapsis.org/tellico/" syntaxVersion="${version}">
`;
}

function fieldElement(field: FieldDefinition, moreProps: [string, string][]): Lines {
  const { attributes, props } = encodeField(field);
  for (const [name, text] of moreProps) props.set(name, text);
  const children = Array.from(props, ([name, text]) => textElement('prop', text, { name }));
  return parentElement('field', children, attributes);
}

function entryWriter(collection: Collection, definitions: FieldDefinition[]) {
  const fields = definitions.map((definition) => new Field(definition));
  const names = new Set(definitions.map(({ name }) => name));
  return (entry: Entry): Lines => {
    const children: Lines[] = [];
    for (const field of fields) {
      const value = collection.value(entry, field.name);
      if (isBlank(value)) continue;
      const elements = valueElements(field, value);
      const wrapper = `${field.name}s`;
      // A wrapper that has another field's name would be read as that field, so it is left off.
      const isWrapped =
        (field.isMultiple || field.definition.type === 'table') && !names.has(wrapper);
      children.push(isWrapped ? parentElement(wrapper, elements) : elements.flat());
    }
    return parentElement('entry', children, { id: entry.id });
  };
}

function valueElements(field: Field, value: FieldValue): Lines[] {
  const { name, definition } = field;
  if (definition.type === 'table') {
    return trimRows(rowsOf(value)).map((cells) =>
      parentElement(
        name,
        cells.map((cell) => textElement('column', cell)),
      ),
    );
  }
  const date = definition.type === 'date' && dateParts(field.toText(value));
  if (date) {
    const parts = Object.entries<number>({ ...date }).filter(([, part]) => part);
    const children = parts.map(([key, part]) => textElement(key, String(part).padStart(2, '0')));
    return [parentElement(name, children, { calendar: 'gregorian' })];
  }
  if (definition.type === 'paragraph')
    return [textElement(name, ...encodeParagraph(field.toText(value)))];
  // Otherwise Tellico replaces a wrong check digit and cuts what it takes to be too long.
  const attributes = name === 'isbn' ? { validate: 'no' } : undefined;
  const parts = field.isMultiple && Array.isArray(value) ? value : [value];
  return parts
    .filter((part) => !isBlank(part))
    .map((part) => textElement(name, field.type.toText(part, field), attributes));
}

function imageElement(image: CollectionImage, embed: boolean): Lines {
  const { id, format, width, height, bytes, isLink } = image;
  const attributes = {
    id,
    format: format.toUpperCase(),
    width,
    height,
    link: isLink ? 'true' : undefined,
  };
  return textElement('image', embed && bytes ? toBase64(bytes) : '', attributes);
}

function borrowerElement({ name, uid, loans }: Borrower): Lines {
  const children = loans.map(({ uid, entryId, loanDate, dueDate = '', note = '', inCalendar }) =>
    textElement('loan', note, {
      uid,
      entryRef: entryId,
      loanDate,
      dueDate,
      calendar: inCalendar ? 'true' : undefined,
    }),
  );
  return parentElement('borrower', children, { name, uid });
}

function filterElement({ name, match, rules }: SavedFilter): Lines {
  const children = rules.map(({ field, operator, pattern }) =>
    textElement('rule', '', { field, function: functionName(operator), pattern }),
  );
  return parentElement('filter', children, { name, match });
}
