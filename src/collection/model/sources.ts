// Values are kept as plain text. Where a file spelled one in a way that the text cannot give back,
// its source stays beside it. The model only carries sources; the formats make and use them.

import { refuse } from '../../core/expect.js';
import { haveSameMembers } from '../../core/same-value.js';
import { storedValue } from '../../fields/definition.js';
import type { FieldValues } from '../../fields/headless.js';

/** LaTeX, or the name of a macro. */
export type SourcePiece = string | { readonly macro: string };

export interface LatexSource {
  /** What the LaTeX was read as, one text for each of several values. */
  readonly texts: readonly string[];
  readonly latex: readonly SourcePiece[];
}

/** `'self'` says that the value's own text is LaTeX, as it is in Tellico. */
export type Source = LatexSource | 'self';

/** By the name of the field or the macro. */
export type Sources = Readonly<Record<string, Source>>;

export function textsOf(value: FieldValues[string]): string[] {
  if (Array.isArray(value)) return value.flat().map(String);
  return value === null || value === undefined ? [] : [String(value)];
}

export function sourceIn(sources: Sources | undefined, name: string): Source | undefined {
  return sources && Object.hasOwn(sources, name) ? sources[name] : undefined;
}

export function isUnedited(source: LatexSource, value: FieldValues[string]): boolean {
  return haveSameMembers(source.texts, textsOf(value));
}

/** An edited list still has use for the source of the values that remain in it. */
export function bearsOn(source: Source, value: FieldValues[string]): boolean {
  const texts = textsOf(value);
  if (source === 'self') return texts.length > 0;
  return isUnedited(source, value) || source.texts.some((text) => texts.includes(text));
}

/** Those that bear on these values, or undefined if none does. */
export function sourcesFor(values: Readonly<FieldValues>, sources?: Sources): Sources | undefined {
  if (!sources) return undefined;
  const kept = Object.entries(sources).filter(([name, source]) =>
    bearsOn(source, storedValue({ values }, name)),
  );
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export function isSource(source: unknown): source is Source {
  const { texts, latex } = (source ?? {}) as LatexSource;
  const isText = (text: unknown) => typeof text === 'string';
  return (
    source === 'self' ||
    (Array.isArray(texts) &&
      Array.isArray(latex) &&
      texts.every(isText) &&
      latex.every((piece) => isText(piece) || isText(piece?.macro)))
  );
}

/** A checked copy, which the caller cannot change afterwards. */
export function checkedSources(sources: Sources, where: string): Sources {
  if (typeof sources !== 'object' || !sources) refuse(where, 'an object', sources);
  const copies = Object.entries(sources).map(([name, source]): [string, Source] => {
    if (!isSource(source)) refuse(`${where}.${name}`, 'a source that a reader made', source);
    if (source === 'self') return [name, source];
    const latex = source.latex.map((piece) => (typeof piece === 'string' ? piece : { ...piece }));
    return [name, { texts: [...source.texts], latex }];
  });
  return Object.fromEntries(copies);
}
