// BibTeX sources travel in props of their field, since props are what Tellico keeps when it saves.
// Each source has the text that it stands for, so one that Tellico's user has outdated is dropped.

import { storedValue } from '../../fields/definition.js';
import type { FieldDefinition, FieldValues } from '../../fields/headless.js';
import { inStrides, type Work } from '../../core/job.js';
import type { Warnings } from '../io/warnings.js';
import type { Entry } from '../model/entry.js';
import { isMacroName, type Parts } from '../model/parts.js';
import { bearsOn, isSource, type Source, sourceIn, type Sources } from '../model/sources.js';

/** Then comes a running number. Each holds JSON, by the id of the entry. 1 is the version. */
const ENTRIES_PROP = 'coll-widgets-sources-1.';
/** The first field has it, by the name of the macro. */
const MACROS_PROP = 'coll-widgets-macro-sources-1';
/** Also on the first field: the macros themselves, which Tellico trims, sorts and drops if blank. */
const EXACT_MACROS_PROP = 'coll-widgets-macros-1';
const ENTRIES_IN_PROP = 1000;

/** Null says that a value's braces are text. Without a word on them they are LaTeX, as in Tellico. */
type Recorded = Source | null;
type Records = Map<string, Recorded>;

type Value = FieldValues[string];

function hasBraces(value: Value): boolean {
  if (Array.isArray(value)) return value.some(hasBraces);
  return typeof value === 'string' && value.includes('{');
}

/** Undefined where reading gives the right source without being told. */
function recordOf(value: Value, source: Source | undefined): Recorded | undefined {
  if (source === 'self') return undefined;
  return source ?? (hasBraces(value) ? null : undefined);
}

function sourceFrom(value: Value, recorded: Recorded | undefined): Source | undefined {
  if (recorded === null) return undefined;
  if (recorded && bearsOn(recorded, value)) return recorded;
  return hasBraces(value) ? 'self' : undefined;
}

function jsonOf(records: [string | number, Recorded | undefined][]): string | null {
  const told = records.filter(([, recorded]) => recorded !== undefined);
  return told.length > 0 ? JSON.stringify(Object.fromEntries(told)) : null;
}

export function* sourceProps(
  field: FieldDefinition,
  entries: readonly Entry[],
): Work<[string, string][]> {
  const props: [string, string][] = [];
  const { name, properties } = field;
  const addProp = (start: number, end: number) => {
    const json = jsonOf(
      entries.slice(start, end).map((entry) => {
        const value = properties?.bibtex ? storedValue(entry, name) : null;
        return [entry.id, recordOf(value, sourceIn(entry.sources, name))];
      }),
    );
    if (json) props.push([ENTRIES_PROP + (props.length + 1), json]);
  };
  yield* inStrides(entries.length, addProp, ENTRIES_IN_PROP);
  return props;
}

export function macroSourceProps({ macros, macroSources }: Parts): [string, string][] {
  const json = jsonOf(
    Object.entries(macros).map(([name, text]) => [
      name,
      recordOf(text, sourceIn(macroSources, name)),
    ]),
  );
  const props: [string, string][] = json ? [[MACROS_PROP, json]] : [];
  // The order counts where one macro uses another.
  const isFragile = (text: string) => /^$|^\s|\s$|#/.test(text) || Object.hasOwn(macros, text);
  if (Object.values(macros).some(isFragile))
    props.push([EXACT_MACROS_PROP, JSON.stringify(macros)]);
  return props;
}

/** Gathers the sources from a document's props, and hands them to its entries and macros. */
export class SourceReader {
  readonly #warnings: Warnings;
  readonly #byField = new Map<string, Records>();
  readonly #ofMacros: Records = new Map();
  #exactMacros: [string, unknown][] = [];

  constructor(warnings: Warnings) {
    this.#warnings = warnings;
  }

  /** Returns whether the prop was one of these. */
  take(field: string, prop: string, json: string, line: number): boolean {
    if (prop === EXACT_MACROS_PROP) {
      this.#exactMacros = entriesIn(json) ?? [];
      return true;
    }
    if (prop !== MACROS_PROP && !prop.startsWith(ENTRIES_PROP)) return false;
    const records = prop === MACROS_PROP ? this.#ofMacros : this.#recordsOf(field);
    const given = entriesIn(json);
    const valid = given?.filter(([, recorded]) => recorded === null || isSource(recorded)) ?? [];
    for (const [key, recorded] of valid) records.set(key, recorded as Recorded);
    if (valid.length !== given?.length) {
      const warning = `the property "${prop}" is damaged, so some values lost their BibTeX spelling`;
      this.#warnings.add(warning, { line, kind: 'sources' });
    }
    return true;
  }

  /** Returns the function that gives the sources of an entry in these fields. */
  forEntries(fields: readonly FieldDefinition[]) {
    const bearers = fields.filter(
      ({ name, properties }) => properties?.bibtex || this.#byField.has(name),
    );
    return (id: string | undefined, values: FieldValues): Sources | undefined => {
      let sources: Record<string, Source> | undefined;
      for (const { name } of bearers) {
        const source = sourceFrom(
          storedValue({ values }, name),
          this.#byField.get(name)?.get(id ?? ''),
        );
        if (source) (sources ??= {})[name] = source;
      }
      return sources;
    };
  }

  /** The document's macros with their sources, and as they were before Tellico tidied them. */
  forMacros(listed: Map<string, string>): Pick<Parts, 'macros' | 'macroSources'> {
    const macros = new Map<string, string>();
    for (const [name, exact] of this.#exactMacros) {
      const text = listed.get(name);
      const isUnchanged = typeof exact === 'string' && exact.trim() === (text ?? '').trim();
      if (isUnchanged && isMacroName(name)) macros.set(name, exact);
      else if (text !== undefined) macros.set(name, text);
    }
    for (const [name, text] of listed) if (!macros.has(name)) macros.set(name, text);
    const sources = [...macros].flatMap(([name, text]) => {
      const source = sourceFrom(text, this.#ofMacros.get(name));
      return source ? [[name, source] as const] : [];
    });
    const macroSources = sources.length > 0 ? Object.fromEntries(sources) : undefined;
    return { macros: Object.fromEntries(macros), macroSources };
  }

  #recordsOf(field: string): Records {
    if (!this.#byField.has(field)) this.#byField.set(field, new Map());
    return this.#byField.get(field)!;
  }
}

function entriesIn(json: string): [string, unknown][] | null {
  try {
    return Object.entries(JSON.parse(json) as object);
  } catch {
    return null;
  }
}
