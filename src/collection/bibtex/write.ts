import type { FieldDefinition } from '../../fields/headless.js';
import type { Collection } from '../collection.js';
import { TextOutput } from '../io/bytes.js';
import type { Steps } from '../io/task.js';
import type { Entry } from '../model/entry.js';
import { isMacroName } from '../model/parts.js';
import { Bibliography } from './bibliography.js';
import { isBalanced, toLatex, toVerbatim } from './latex.js';
import { joinText, type Segment, segmentsOf } from './macros.js';
import { isVerbatim, KEY, separatorOf, TYPE } from './mapping.js';

export interface BibtexWriteOptions {
  /** BibTeX: writes each macro's text in its place, and no `@string`s. */
  expandMacros?: boolean;
}

/** Styles put titles in lower case, which words such as "DNA" and "McCoy" must be spared. */
const INNER_CAPITAL = /(?<![^\s(])\p{L}[\p{L}\d]*\p{Lu}[\p{L}\d]*/gu;

/** Braces could change the meaning of commands and mathematics. */
const HAS_MARKUP = /\\[a-z]|\$.*\$/i;

export function* writeBibtex(
  collection: Collection,
  { expandMacros = false }: BibtexWriteOptions,
): Steps<Uint8Array<ArrayBuffer>> {
  const { preamble, macros, entries } = collection;
  const bibliography = new Bibliography(collection);
  const keys = yield* bibliography.keys();
  const output = new TextOutput();
  // Without it, a bibliography with no entries would be an empty file, which is no format at all.
  if (entries.length === 0) output.write('@comment{No entries}\n\n');
  if (preamble)
    output.write(`@preamble{{${isBalanced(preamble) ? preamble : toLatex(preamble)}}}\n\n`);
  for (const [name, text] of Object.entries(expandMacros ? {} : macros)) {
    const segments = segmentsOf(text, macros).map((segment) => encoded(segment, toLatex));
    if (text) output.write(`@string{${name} = ${expression(segments)}}\n\n`);
  }

  // BibTeX reads a file once, so an entry has to come after those that refer to it.
  const referenced = new Set<string | undefined>();
  for (const entry of entries)
    yield void referenced.add(bibliography.crossReferenceOf(entry)?.toLowerCase());
  const rank = (entry: Entry) => Number(referenced.has(keys.get(entry.id)!.toLowerCase()));
  const ordered = [0, 1].flatMap((wanted) => entries.filter((entry) => rank(entry) === wanted));
  yield* output.writeEach(
    ordered,
    (entry) => `${entryText(bibliography, entry, keys.get(entry.id)!, expandMacros)}\n`,
  );
  return yield* output.bytes();
}

export function entryText(
  bibliography: Bibliography,
  entry: Entry,
  key: string,
  expandMacros: boolean,
): string {
  let text = `@${bibliography.typeOf(entry)}{${key},\n`;
  for (const [name, field] of bibliography.fields) {
    if (name === TYPE || name === KEY) continue;
    const stored = bibliography.valuesOf(entry, name);
    if (stored.length === 0) continue;
    if (!isMacroName(name)) {
      throw new RangeError(
        `The bibtex property of "${field.title}" must be one word, not "${name}"`,
      );
    }
    const values = expandMacros ? stored.map(bibliography.expand) : stored;
    text += `  ${name} = ${expression(latexOf(values, name, field))},\n`;
  }
  return `${text}}\n`;
}

function latexOf(values: Segment[][], name: string, field: FieldDefinition): Segment[] {
  const encode = encoderFor(name, field);
  const separator = field.multiple ? separatorOf(field) : null;
  // Braces keep "Barnes and Noble" one author.
  const guarded = (text: string) =>
    separator?.pattern.test(text) ? `{${encode(text)}}` : encode(text);
  return joinText(
    values.flatMap((segments, index) => [
      ...(index > 0 ? [{ text: separator!.text, isMacro: false }] : []),
      ...segments.map((segment) => encoded(segment, guarded)),
    ]),
  );
}

function encoderFor(name: string, field: FieldDefinition): (text: string) => string {
  if (isVerbatim(field)) return toVerbatim;
  if (name === 'pages')
    return (text) =>
      text
        .split(/[-–—]+/)
        .map(toLatex)
        .join('--');
  if (name !== 'title') return toLatex;
  return (text) =>
    HAS_MARKUP.test(text) ? toLatex(text) : toLatex(text).replace(INNER_CAPITAL, '{$&}');
}

function encoded(segment: Segment, encode: (text: string) => string): Segment {
  return segment.isMacro ? segment : { ...segment, text: encode(segment.text) };
}

function expression(segments: Segment[]): string {
  const isBare = ({ text, isMacro }: Segment) => isMacro || /^\d+$/.test(text);
  return segments
    .map((segment) => (isBare(segment) ? segment.text : `{${segment.text}}`))
    .join(' # ');
}
