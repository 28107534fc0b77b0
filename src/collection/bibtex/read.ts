import type { bibtexParser as Ast } from 'latex-utensils';
import { isBlank } from '../../fields/field.js';
import { Field, type FieldDefinition } from '../../fields/headless.js';
import type { FieldValue, FieldValues } from '../../fields/headless.js';
import { decodeText } from '../io/decode.js';
import { checkLimit } from '../io/limits.js';
import { quoted, ReadError } from '../io/read-error.js';
import type { Contents, Reading } from '../io/reading.js';
import type { Steps } from '../io/task.js';
import type { EntryInit } from '../model/entry.js';
import { EntryList } from '../model/entry-list.js';
import { freeFieldName, widenedFor } from '../model/field-rules.js';
import { templates } from '../templates/templates.js';
import { blocksOf } from './blocks.js';
import { fromLatex, fromVerbatim, splitOutsideBraces } from './latex.js';
import { MONTHS } from './macros.js';
import { isVerbatim, KEY, mappedFields, mappedTo, separatorOf, TYPE } from './mapping.js';

const PARAGRAPH_LENGTH = 100;
const URL_START = /^\s*(\\url\{)?(https?|ftp):\/\/\S+\s*$/i;

/** Brackets a macro's name while its value is still LaTeX. */
const MACRO_MARK = '\0';

/** `fields` are those of the bibliography that the entries are meant for. */
export function* readBibtex(
  bytes: Uint8Array,
  reading: Reading,
  fields: readonly FieldDefinition[] = [],
): Steps<Contents> {
  const { text } = yield* decodeText(bytes, reading.encoding, reading.warnings);
  const reader = new BibtexReader(fields, reading);
  let isEmpty = true;
  for (const { node, line, progress } of blocksOf(text, reading.limits)) {
    reader.add(node, line);
    isEmpty = false;
    yield progress;
  }
  if (isEmpty && !/@comment/i.test(text))
    throw new ReadError('the file has no BibTeX entry', { line: 1 });
  return yield* reader.contents();
}

class BibtexReader {
  readonly #reading: Reading;
  readonly #fields: FieldDefinition[];
  readonly #byBibtexName = new Map<string, Field>();
  /** The longest value of each field that this file brought in. */
  readonly #longestOfNew = new Map<string, number>();
  readonly #drafts: EntryInit[] = [];
  /** By lower-case name, since BibTeX ignores case. */
  readonly #macros = new Map<string, [name: string, text: string]>();
  #preamble = '';

  constructor(given: readonly FieldDefinition[], reading: Reading) {
    this.#reading = reading;
    const own = mappedFields(given);
    this.#fields = own.has(TYPE) && own.has(KEY) ? [...given] : [...templates.bibliography.fields];
    for (const [name, field] of mappedFields(this.#fields)) {
      if (field.type !== 'dependent') this.#byBibtexName.set(name, new Field(field));
    }
  }

  add(node: Ast.BibtexAst['content'][number], line: number): void {
    if ('abbreviation' in node) {
      const text = plainText(this.#latexOf(node.value, line), fromLatex);
      this.#macros.set(node.abbreviation.toLowerCase(), [node.abbreviation, text]);
    } else if (Array.isArray(node.content)) {
      this.#addEntry(node as Ast.Entry, line);
    } else {
      this.#preamble += this.#latexOf(node.content, line).replaceAll(MACRO_MARK, '');
    }
  }

  *contents(): Steps<Contents> {
    const entries = yield* EntryList.numbering(this.#drafts);
    const fields = this.#fields.map((field) =>
      (this.#longestOfNew.get(field.name) ?? 0) >= PARAGRAPH_LENGTH && !isVerbatim(field)
        ? { ...field, type: 'paragraph', category: field.title }
        : field,
    );
    return {
      type: 'bibliography',
      fields: widenedFor(fields, entries),
      entries,
      macros: Object.fromEntries(this.#macros.values()),
      preamble: this.#preamble.trim(),
    };
  }

  #addEntry({ entryType, internalKey, content }: Ast.Entry, line: number): void {
    const { limits, warnings } = this.#reading;
    checkLimit(limits, 'entries', this.#drafts.length + 1, { line });
    const values: FieldValues = { [this.#fieldFor(TYPE, '', line).name]: entryType.toLowerCase() };
    if (internalKey) values[this.#fieldFor(KEY, '', line).name] = internalKey;
    for (const assignment of content) {
      const name = assignment.name.toLowerCase();
      const latex = this.#latexOf(assignment.value, line);
      if (!latex.trim()) continue;
      if (name === KEY || name === TYPE) {
        warnings.add(
          `the BibTeX field "${name}" has no place in a bibliography, and was left out`,
          { line },
        );
        continue;
      }
      const field = this.#fieldFor(name, latex, line);
      const value = valueOf(latex, field);
      if (Object.hasOwn(values, field.name)) {
        warnings.add(`an entry has the field ${quoted(name)} twice, and the first was kept`, {
          line,
        });
      } else if (!isBlank(value)) {
        values[field.name] = value;
      }
    }
    this.#drafts.push({ values });
  }

  #fieldFor(bibtexName: string, latex: string, line: number): Field {
    const alias = bibtexName === 'keyword' ? this.#byBibtexName.get('keywords') : undefined;
    const field =
      this.#byBibtexName.get(bibtexName) ?? alias ?? this.#addField(bibtexName, latex, line);
    const longest = this.#longestOfNew.get(field.name);
    if (longest !== undefined && latex.length > longest)
      this.#longestOfNew.set(field.name, latex.length);
    return field;
  }

  #addField(bibtexName: string, sample: string, line: number): Field {
    checkLimit(this.#reading.limits, 'fields', this.#fields.length + 1, { line });
    const definition = mappedTo(bibtexName, {
      name: freeFieldName(
        bibtexName,
        this.#fields.map(({ name }) => name),
      ),
      title: bibtexName[0].toUpperCase() + bibtexName.slice(1),
      type: URL_START.test(sample) ? 'url' : 'text',
      category: 'Miscellaneous',
    });
    this.#fields.push(definition);
    this.#longestOfNew.set(definition.name, 0);
    this.#byBibtexName.set(bibtexName, new Field(definition));
    return this.#byBibtexName.get(bibtexName)!;
  }

  #latexOf(value: Ast.FieldValue, line: number): string {
    if (value.kind === 'concat')
      return value.content.map((part) => this.#latexOf(part, line)).join('');
    if (value.kind !== 'abbreviation') return value.content;
    const key = value.content.toLowerCase();
    if (!this.#macros.has(key) && !MONTHS.has(key)) {
      const warning = `the macro ${quoted(value.content)} is not defined in this file, and stays a name`;
      this.#reading.warnings.add(warning, { line, kind: 'macro' });
      this.#macros.set(key, [value.content, '']);
    }
    return MACRO_MARK + (this.#macros.get(key)?.[0] ?? key) + MACRO_MARK;
  }
}

function valueOf(latex: string, field: Field): FieldValue {
  const { definition } = field;
  const textOf = (part: string) =>
    plainText(part, isVerbatim(definition) ? fromVerbatim : fromLatex).trim();
  if (definition.properties?.bibtex === 'pages')
    return field.fromText(textOf(latex).replace(/[–—]/g, '-'));
  if (!field.isMultiple) return field.fromText(textOf(latex));
  const parts = splitOutsideBraces(latex, separatorOf(definition).pattern).map(textOf);
  return parts.filter(Boolean).map((part) => field.type.fromText(part, field));
}

function plainText(latex: string, convert: (latex: string) => string): string {
  if (!latex.includes(MACRO_MARK)) return convert(latex);
  const pieces = latex
    .trim()
    .split(MACRO_MARK)
    .map((piece, index) => (index % 2 ? piece : convert(piece)));
  return pieces.filter(Boolean).join('#');
}
