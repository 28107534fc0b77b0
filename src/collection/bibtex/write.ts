import type { Work } from '../../core/job.js';
import type { Collection } from '../collection.js';
import { TextOutput } from '../io/bytes.js';
import type { Steps } from '../io/task.js';
import type { Entry } from '../model/entry.js';
import { isMacroName } from '../model/parts.js';
import { Bibliography } from './bibliography.js';
import { isBalanced, toLatex } from './latex.js';
import { isText, type Pieces } from './macros.js';
import { KEY, TYPE } from './mapping.js';

export interface BibtexWriteOptions {
  /** BibTeX: writes each macro's text in its place, and no `@string`s. */
  expandMacros?: boolean;
}

export function* writeBibtex(
  collection: Collection,
  { expandMacros = false }: BibtexWriteOptions,
): Steps<Uint8Array<ArrayBuffer>> {
  const { preamble, entries } = collection;
  const bibliography = new Bibliography(collection);
  const keys = yield* bibliography.keys();
  const output = new TextOutput();
  // Without it, a bibliography with no entries would be an empty file, which is no format at all.
  if (entries.length === 0) output.write('@comment{No entries}\n\n');
  if (preamble)
    output.write(`@preamble{{${isBalanced(preamble) ? preamble : toLatex(preamble)}}}\n\n`);
  for (const [name, latex] of expandMacros ? [] : bibliography.definitions())
    output.write(`@string{${name} = ${expression(latex)}}\n\n`);

  yield* output.writeEach(
    yield* ordered(entries, bibliography, keys),
    (entry) => `${entryText(bibliography, entry, keys.get(entry.id)!, expandMacros)}\n`,
  );
  return yield* output.bytes();
}

/**
 * BibTeX reads a file once, so an entry goes last if a later one refers to it. All else keeps its
 * place: unsorted styles print in this order, and it decides what nested references inherit.
 */
function* ordered(
  entries: readonly Entry[],
  bibliography: Bibliography,
  keys: Map<number, string>,
): Work<Entry[]> {
  const wanted = new Set<string | undefined>();
  const [staying, last]: Entry[][] = [[], []];
  for (const entry of entries.toReversed()) {
    const parent = bibliography.crossReferenceOf(entry)?.toLowerCase();
    const isEarly = !parent && wanted.has(keys.get(entry.id)!.toLowerCase());
    (isEarly ? last : staying).push(entry);
    yield void wanted.add(parent);
  }
  return [...last, ...staying].reverse();
}

export function entryText(
  bibliography: Bibliography,
  entry: Entry,
  key: string,
  expandMacros: boolean,
): string {
  let text = `@${bibliography.typeOf(entry)}{${key},\n`;
  for (const [name, field] of bibliography.fields) {
    const latex = name === TYPE || name === KEY ? null : bibliography.latexOf(entry, name);
    if (!latex) continue;
    if (!isMacroName(name)) {
      throw new RangeError(
        `The bibtex property of "${field.title}" must be one word, not "${name}"`,
      );
    }
    const value = expression(expandMacros ? bibliography.expand(latex) : latex);
    text += `  ${name.toLowerCase()} = ${value},\n`;
  }
  return `${text}}\n`;
}

function expression(latex: Pieces): string {
  const tokens = latex.map((piece) => {
    if (!isText(piece)) return piece.macro;
    return /^\d+$/.test(piece) ? piece : `{${piece}}`;
  });
  return tokens.join(' # ') || '{}';
}
