import { expectArray, expectOneOf, refuse } from '../../core/expect.js';
import { runToEnd } from '../../core/job.js';
import type { Collection } from '../collection.js';
import type { Entry } from '../model/entry.js';
import { Bibliography } from './bibliography.js';
import { entryText } from './write.js';

const STYLES = ['cite', 'bibtex', 'text'] as const;

export type CitationStyle = (typeof STYLES)[number];

/**
 * Text for the clipboard: a `\cite` command, whole BibTeX entries, or a line of plain text for each.
 * The keys are those that an export of the whole collection has.
 */
export function citation(
  collection: Collection,
  entries: readonly Entry[],
  style: CitationStyle = 'cite',
): string {
  expectOneOf('style', style, STYLES);
  const bibliography = new Bibliography(collection);
  expectArray('entries', entries);
  if (style === 'text') return entries.map((entry) => reference(bibliography, entry)).join('\n');

  const keys = runToEnd(bibliography.keys());
  const keyOf = ({ id }: Entry) =>
    keys.get(id) ?? refuse("An entry's id", 'in the collection', id, RangeError);
  if (style === 'cite') return `\\cite{${entries.map(keyOf).join(',')}}`;
  // The place they are pasted into does not have this collection's macros.
  return entries.map((entry) => entryText(bibliography, entry, keyOf(entry), true)).join('\n');
}

/** Authors (year). Title. Journal, volume(number), pages. Publisher. Address of the text. */
function reference(bibliography: Bibliography, entry: Entry): string {
  const of = (...names: string[]) =>
    names.map((name) => bibliography.plainValuesOf(entry, name).join('; ')).find(Boolean) ?? '';
  const joined = (separator: string, ...parts: string[]) => parts.filter(Boolean).join(separator);
  const year = of('year') || of('date').slice(0, 4);
  const container = of('journal', 'journaltitle', 'booktitle');
  const issue = of('volume') + (of('number') && `(${of('number')})`);
  const sentences = [
    joined(' ', of('author', 'editor'), year && `(${year})`),
    joined(': ', of('title'), of('subtitle')),
    container && joined(', ', container, issue, of('pages').replace(/-+/g, '–')),
    of('publisher', 'school', 'institution', 'organization'),
  ].map((sentence) => sentence.replace(/[^.?!]$/, '$&.'));
  const doi = of('doi').replace(/^https?:\/\/(dx\.)?doi\.org\//, '');
  return joined(' ', ...sentences, doi ? `https://doi.org/${doi}` : of('url'));
}
