// Two collections may mean different things by one name. When they are joined, each value has to
// keep the text that it had. A value names its macros between "#" signs: `10 #jan`.

import { storedValue } from '../../fields/definition.js';
import type { FieldDefinition, FieldValue } from '../../fields/headless.js';
import { isSameValue } from '../../core/same-value.js';
import type { Entry } from './entry.js';
import type { Parts } from './parts.js';
import { isUnedited, type Source, sourceIn, textsOf } from './sources.js';

type Side = Parts & { readonly entries: readonly Entry[] };

export interface Spelled {
  value: FieldValue;
  source: Source | undefined;
}

/** `name`, or else `name-2`, `name-3`… `isTaken` is asked in lower case, as BibTeX ignores case. */
export function freeMacroName(name: string, isTaken: (key: string) => boolean): string {
  let free = name;
  for (let count = 2; isTaken(free.toLowerCase()); count++) free = `${name}-${count}`;
  return free;
}

export class MacroMerge {
  /** The target's macros, and those that it gains. */
  readonly parts: Pick<Parts, 'macros' | 'macroSources'>;
  readonly #newNames = new Map<string, string>();
  readonly #target: Side;

  constructor(target: Side, incoming: Side) {
    this.#target = target;
    const macros = new Map(Object.entries(target.macros));
    const sources = new Map(Object.entries(target.macroSources ?? {}));
    const namesByKey = new Map([...macros.keys()].map((name) => [name.toLowerCase(), name]));
    let words: Set<string> | undefined;
    for (const [name, text] of Object.entries(incoming.macros)) {
      const { value, source } = this.#renamed(text, sourceIn(incoming.macroSources, name));
      const isDefined = Boolean(text || source);
      // Where the target has the name as plain text, a macro would take that value over.
      const isTaken = (key: string) => {
        const own = namesByKey.get(key);
        if (own === undefined) return (words ??= wordsOf(target)).has(key);
        return macros.get(own) !== value || !isSameValue(sources.get(own), source);
      };
      const free = isDefined ? freeMacroName(name, isTaken) : name;
      const own = namesByKey.get(free.toLowerCase());
      this.#newNames.set(name, own ?? free);
      if (own !== undefined) continue;
      namesByKey.set(free.toLowerCase(), free);
      macros.set(free, value as string);
      if (source) sources.set(free, source);
    }
    this.parts = {
      macros: Object.fromEntries(macros),
      macroSources: sources.size > 0 ? Object.fromEntries(sources) : undefined,
    };
  }

  /** An incoming value as the joined collection has to hold it. */
  carry(field: FieldDefinition, value: FieldValue, source: Source | undefined): Spelled {
    if (!field.properties?.bibtex || isLabel(field)) return { value, source };
    const [text = '', ...more] = textsOf(value);
    const looksLikeMacro = Object.hasOwn(this.#target.macros, text) && !this.#newNames.has(text);
    // A source says that the word is text. The months are macros on both sides.
    if (looksLikeMacro && !source && more.length === 0 && field.properties.bibtex !== 'month')
      return { value, source: { texts: [text], latex: [text.replace(/[_&$]/g, '\\$&')] } };
    return this.#renamed(value, source);
  }

  #renamed(value: FieldValue, source: Source | undefined): Spelled {
    if (this.#newNames.size === 0) return { value, source };
    const nameFor = (name: string) => this.#newNames.get(name) ?? name;
    const inText = (text: string) => text.replace(/(?<=(?:^|#)\s*)[^#\s]+(?=\s*(?:#|$))/g, nameFor);
    const inValue = (part: FieldValue): FieldValue => {
      if (Array.isArray(part)) return part.map(inValue);
      return typeof part === 'string' ? inText(part) : part;
    };
    if (typeof source !== 'object') return { value: inValue(value), source };
    const hasMacros = source.latex.some((piece) => typeof piece !== 'string');
    if (!hasMacros && isUnedited(source, value)) return { value, source };
    const latex = source.latex.map((piece) =>
      typeof piece === 'string' ? piece : { macro: nameFor(piece.macro) },
    );
    return { value: inValue(value), source: { texts: source.texts.map(inText), latex } };
  }
}

/** An entry's type and key are never macros. */
function isLabel({ properties }: FieldDefinition): boolean {
  return ['entry-type', 'key'].includes(properties?.bibtex ?? '');
}

/** Whatever in a collection's values would be a macro, if there were one of that name. */
function wordsOf({ fields, entries }: Side): Set<string> {
  const words = new Set<string>();
  for (const { name } of fields.filter((field) => field.properties?.bibtex && !isLabel(field))) {
    for (const entry of entries) {
      for (const text of textsOf(storedValue(entry, name)))
        for (const piece of text.split('#')) words.add(piece.trim().toLowerCase());
    }
  }
  return words;
}
