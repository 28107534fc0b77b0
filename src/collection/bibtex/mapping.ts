import type { FieldDefinition } from '../../fields/headless.js';

/** The `bibtex` properties that mark an entry's type and key rather than name a field. */
export const TYPE = 'entry-type';
export const KEY = 'key';

/**
 * A BibTeX field may itself be named "key", and styles sort by it. BibTeX ignores case, so beside
 * the marks above this spelling is free to stand for such a field.
 */
export function fieldNamed(name: string): string {
  return name === KEY || name === TYPE ? name[0].toUpperCase() + name.slice(1) : name;
}

const KEY_LISTS = /^(crossref|xref|xdata|related|ids|entryset)$/;
const NAME_LISTS =
  /^((book|short)?author|(short)?editor|editor[abc]|translator|commentator|annotator)$/;
const ADDRESSES = /^(doi|eprint|file|pdf|ee|uri|urlraw|verb[abc]|.*url|bdsk-(url|file)-\d+)$/;

export function bibtexName(field: FieldDefinition): string | undefined {
  return field.properties?.bibtex?.toLowerCase() || undefined;
}

/** By BibTeX name. Where two fields claim one, the first has it. */
export function mappedFields(fields: readonly FieldDefinition[]): Map<string, FieldDefinition> {
  const mapped = new Map<string, FieldDefinition>();
  const spellings = new Set(fields.map(({ properties }) => properties?.bibtex));
  for (const field of fields) {
    const [given, lower] = [field.properties?.bibtex, bibtexName(field)];
    const name = lower && given === fieldNamed(lower) && spellings.has(lower) ? given : lower;
    if (name && !mapped.has(name)) mapped.set(name, field);
  }
  return mapped;
}

export function mappedTo(name: string, field: FieldDefinition): FieldDefinition {
  return { ...field, properties: { ...field.properties, bibtex: name } };
}

/** Its text is an address or a key, and not LaTeX. */
export function isVerbatim(field: FieldDefinition): boolean {
  return field.type === 'url' || holdsKeys(field) || ADDRESSES.test(bibtexName(field) ?? '');
}

export function isAddress(latex: string): boolean {
  return /^\s*(\\url\{)?(https?|ftp):\/\/\S+\s*$/i.test(latex);
}

/** Its text has to match other entries' keys letter for letter. */
export function holdsKeys(field: FieldDefinition): boolean {
  return KEY_LISTS.test(bibtexName(field) ?? '');
}

export function isNameList(bibtexName: string): boolean {
  return NAME_LISTS.test(bibtexName);
}

export function holdsNames(field: FieldDefinition): boolean {
  return field.formatting === 'name' || isNameList(bibtexName(field) ?? '');
}

/** What joins several values, and the pattern that parts them again. */
export function separatorOf(field: FieldDefinition): { text: string; pattern: RegExp } {
  const own = field.properties?.['bibtex-separator'];
  if (own)
    return { text: own, pattern: new RegExp(own.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i') };
  return holdsNames(field)
    ? { text: ' and ', pattern: /\sand\s/i }
    : { text: ', ', pattern: /(?<!\\)[,;]/ };
}

/** Without the characters that would end it. */
export function writableKey(key: string): string {
  return /[\s,{}]/.test(key) ? key.replace(/[\s,{}\\"]/g, '') : key;
}
