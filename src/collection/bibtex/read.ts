import { messageOf } from '../../core/report.js';
import { Field, type FieldDefinition, type FieldValues } from '../../fields/headless.js';
import { decodeText } from '../io/decode.js';
import { checkLimit } from '../io/limits.js';
import { quoted, ReadError } from '../io/read-error.js';
import type { Contents, Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';
import type { EntryInit } from '../model/entry.js';
import { EntryList } from '../model/entry-list.js';
import { freeFieldName, widenedFor } from '../model/field-rules.js';
import { type Source, textsOf } from '../model/sources.js';
import { templates } from '../templates/templates.js';
import { Codec, MACRO_FIELD, trimEnds } from './codec.js';
import { checkEntryCount } from './count.js';
import { MacroTable } from './macro-table.js';
import { expander, isText, joinText, type Macros, type Pieces, textOrName } from './macros.js';
import { fieldNamed, holdsNames, isVerbatim, KEY, mappedFields, mappedTo } from './mapping.js';
import { isAddress, isNameList, separatorOf, TYPE, writableKey } from './mapping.js';
import { BibtexParser, type Block, type Flaw, type Token } from './parser.js';

const PARAGRAPH_LENGTH = 100;
/** What an address, a line and a paragraph do not all write alike. */
const DEPENDS_ON_TYPE = /[\\~^_%&#$<]|--/;
const INHERITS = /^(crossref|xdata)$/i;

/** An entry whose values are still LaTeX, by the name of their field. */
interface Draft {
  type: string;
  key: string;
  latex: Map<string, Pieces>;
}

/** `fields` are those of the bibliography that the entries are meant for. */
export function* readBibtex(
  bytes: Uint8Array,
  reading: Reading,
  fields: readonly FieldDefinition[] = [],
): Steps<Contents> {
  yield* checkEntryCount(bytes, reading);
  const { text } = yield* decodeText(bytes, reading.encoding, reading.warnings);
  const reader = new BibtexReader(fields, reading);
  let firstFlaw: Flaw | undefined;
  let isReadable = false;
  for (const block of new BibtexParser(text, reading.limits).blocks()) {
    reader.add(block);
    firstFlaw ??= block.flaw;
    isReadable ||= !block.flaw || block.assignments.length > 0;
    yield block.progress / 2;
  }
  if (!isReadable && firstFlaw) {
    const { reason, ...place } = firstFlaw;
    throw new ReadError(reason, place);
  }
  if (!isReadable && !/@comment/i.test(text))
    throw new ReadError('the file has no BibTeX entry', { line: 1 });
  return yield* reader.contents();
}

class BibtexReader {
  readonly #reading: Reading;
  readonly #fields: FieldDefinition[];
  readonly #byBibtexName = new Map<string, FieldDefinition>();
  /** The longest value of each field that this file brought in. */
  readonly #longestOfNew = new Map<string, number>();
  readonly #drafts: Draft[] = [];
  readonly #macros: MacroTable;
  readonly #lineByKey = new Map<string, number>();
  readonly #preambles: { latex: Pieces; line: number }[] = [];

  constructor(given: readonly FieldDefinition[], reading: Reading) {
    this.#reading = reading;
    this.#macros = new MacroTable(reading.warnings);
    const own = mappedFields(given);
    this.#fields = own.has(TYPE) && own.has(KEY) ? [...given] : [...templates.bibliography.fields];
    for (const [name, field] of mappedFields(this.#fields)) {
      if (field.type !== 'dependent') this.#byBibtexName.set(name, field);
    }
  }

  add(block: Block): void {
    const { type, key, assignments, line, flaw } = block;
    if (flaw) {
      const warning = `${flaw.reason}, so the rest of it was left out`;
      this.#reading.warnings.add(warning, { line: flaw.line, kind: `flaw ${flaw.line}` });
    }
    if (type === 'string') {
      for (const { name, value } of assignments) this.#macros.define(name, value, line);
    } else if (type === 'preamble') {
      for (const { value } of assignments) this.#addPreamble(value, line);
    } else if (!flaw || key || assignments.length > 0) {
      this.#addEntry(block);
    }
  }

  /** Values are read only now, since what a text means depends on all the macros and fields. */
  *contents(): Steps<Contents> {
    const fields = this.#fields.map((field) =>
      (this.#longestOfNew.get(field.name) ?? 0) >= PARAGRAPH_LENGTH && !isVerbatim(field)
        ? { ...field, type: 'paragraph', category: field.title }
        : field,
    );
    const { macros, macroSources } = this.#macroParts();
    const entryOf = this.#entryMaker(fields, macros);
    const made: EntryInit[] = [];
    const { length } = this.#drafts;
    // Each draft is let go of as its entry is made.
    this.#drafts.reverse();
    for (let draft; (draft = this.#drafts.pop());)
      yield (1 + made.push(entryOf(draft)) / length) / 2;
    const entries = yield* EntryList.numbering(made);
    return {
      type: 'bibliography',
      fields: widenedFor(fields, entries),
      entries,
      macros,
      macroSources,
      preamble: this.#preamble(),
    };
  }

  #macroParts(): Pick<Contents, 'macroSources'> & { macros: Macros } {
    const { all } = this.#macros;
    const codec = new Codec(MACRO_FIELD, Object.fromEntries(all.map(({ name }) => [name, ''])));
    const macros = new Map<string, string>();
    const sources = new Map<string, Source>();
    for (const { name, latex } of all) {
      const [text = ''] = codec.read(latex ?? []);
      macros.set(name, text);
      const source = latex && (text ? codec.sourceFor([text], latex) : { texts: [text], latex });
      if (source) sources.set(name, source);
    }
    const macroSources = sources.size > 0 ? Object.fromEntries(sources) : undefined;
    return { macros: Object.fromEntries(macros), macroSources };
  }

  #entryMaker(definitions: FieldDefinition[], macros: Macros): (draft: Draft) => EntryInit {
    const readers = new Map(
      definitions.map((each) => [
        each.name,
        {
          field: new Field(each),
          codec: new Codec(each, macros),
          isGuessed: this.#longestOfNew.has(each.name) && !isVerbatim({ ...each, type: 'text' }),
        },
      ]),
    );
    const [typeField, keyField] = [TYPE, KEY].map((name) => this.#byBibtexName.get(name)?.name);
    return ({ type, key, latex }) => {
      const values: FieldValues = { [typeField!]: type };
      if (key) values[keyField!] = key;
      let sources: Record<string, Source> | undefined;
      for (const [name, pieces] of latex) {
        const { field, codec, isGuessed } = readers.get(name)!;
        const texts = codec.read(pieces);
        const parts = texts.map((text) => field.type.fromText(text, field));
        if (parts.length > 0)
          values[name] = field.isMultiple ? parts : field.fromText(texts.join('; '));
        const shown = parts.length > 0 ? textsOf(values[name]) : [];
        // After `append`, the value may be in a field for which another type was guessed.
        const mayChange =
          isGuessed && pieces.some((piece) => isText(piece) && DEPENDS_ON_TYPE.test(piece));
        const source = mayChange ? { texts: shown, latex: pieces } : codec.sourceFor(shown, pieces);
        if (source) (sources ??= {})[name] = source;
      }
      return { values, sources };
    };
  }

  #addPreamble(tokens: Token[], line: number): void {
    // Line breaks stay, for the sake of whoever reads it.
    const latex = tokens.flatMap((token) =>
      typeof token === 'string' ? token : this.#macros.resolve([token], line),
    );
    this.#preambles.push({ latex, line });
  }

  /** It is kept as LaTeX, so its macros give way to their text. */
  #preamble(): string {
    const expand = (latex: Pieces, line: number) => {
      try {
        const defined = this.#macros.all.filter((macro) => macro.latex);
        return expander(defined.map((macro) => [macro.name, macro.latex!]))(latex);
      } catch (cause) {
        throw new ReadError(messageOf(cause), { line, cause });
      }
    };
    const texts = this.#preambles.flatMap(({ latex, line }) => {
      const pieces = latex.every(isText) ? latex : expand(latex, line);
      for (const piece of pieces.filter((each) => !isText(each))) {
        const warning = `the macro ${quoted(textOrName(piece))} has no text, and was left out of the preamble`;
        this.#reading.warnings.add(warning, { line });
      }
      return pieces.filter(isText);
    });
    return texts.join('').trim();
  }

  #addEntry({ type, key, assignments, line }: Block): void {
    checkLimit(this.#reading.limits, 'entries', this.#drafts.length + 1, { line });
    this.#fieldFor(TYPE, [], line);
    if (key) this.#addKey(key, line);
    // An empty field keeps the entry from inheriting one. Elsewhere it means nothing.
    const keepsEmpty = assignments.some(({ name }) => INHERITS.test(name));
    const latex = new Map<string, Pieces>();
    for (const { name, value } of assignments) {
      const pieces = trimEnds(this.#macros.resolve(value, line));
      if (pieces.length === 0 && !keepsEmpty) continue;
      const field = this.#fieldFor(fieldNamed(name.toLowerCase()), pieces, line);
      const earlier = latex.get(field.name);
      latex.set(
        field.name,
        earlier?.length ? this.#repeated(field, earlier, pieces, line) : pieces,
      );
    }
    this.#drafts.push({ type, key, latex });
  }

  #addKey(key: string, line: number): void {
    const { warnings } = this.#reading;
    this.#fieldFor(KEY, [], line);
    const writable = writableKey(key);
    if (writable !== key) {
      const warning = `BibTeX cannot read the key ${quoted(key)}, so an export has ${quoted(writable)}`;
      warnings.add(warning, { line, kind: 'key' });
    }
    const first = this.#lineByKey.get(writable.toLowerCase());
    if (first === undefined) return void this.#lineByKey.set(writable.toLowerCase(), line);
    warnings.add(
      `the key ${quoted(key)} repeats that of line ${first}; both entries were kept, and an export adds a letter to the later key`,
      { line, kind: 'key again' },
    );
  }

  /** Some publishers write one `keywords` field for each keyword. Of others, BibTeX takes the first. */
  #repeated(field: FieldDefinition, first: Pieces, second: Pieces, line: number): Pieces {
    if (second.length === 0) return first;
    if (field.multiple && !holdsNames(field))
      return joinText([...first, separatorOf(field).text, ...second]);
    const [name, lost] = [field.properties!.bibtex, second.map(textOrName).join('#')];
    this.#reading.warnings.add(
      `an entry has the field ${quoted(name)} twice; the first was kept, and ${quoted(lost)} was left out`,
      { line, kind: `field again ${name}` },
    );
    return first;
  }

  #fieldFor(bibtexName: string, pieces: Pieces, line: number): FieldDefinition {
    const alias = bibtexName === 'keyword' ? this.#byBibtexName.get('keywords') : undefined;
    const latex = pieces.map(textOrName).join('');
    const field =
      this.#byBibtexName.get(bibtexName) ?? alias ?? this.#addField(bibtexName, latex, line);
    const longest = this.#longestOfNew.get(field.name);
    if (longest !== undefined && latex.length > longest)
      this.#longestOfNew.set(field.name, latex.length);
    return field;
  }

  #addField(bibtexName: string, sample: string, line: number): FieldDefinition {
    checkLimit(this.#reading.limits, 'fields', this.#fields.length + 1, { line });
    const field = mappedTo(bibtexName, {
      name: freeFieldName(
        bibtexName.toLowerCase(),
        this.#fields.map(({ name }) => name),
      ),
      title: bibtexName[0].toUpperCase() + bibtexName.slice(1),
      type: isAddress(sample) ? 'url' : 'text',
      category: 'Miscellaneous',
      ...(isNameList(bibtexName) && { multiple: true, groupable: true, formatting: 'name' }),
    });
    this.#fields.push(field);
    if (!field.multiple) this.#longestOfNew.set(field.name, 0);
    this.#byBibtexName.set(bibtexName, field);
    return field;
  }
}
