import type { FieldDefinition } from '../../fields/headless.js';

/** The `bibtex` properties that mark an entry's type and key rather than name a field. */
export const TYPE = 'entry-type';
export const KEY = 'key';

const VERBATIM = ['url', 'doi', 'eprint', 'file', 'pdf', 'crossref', 'xref'];

export function bibtexName(field: FieldDefinition): string | undefined {
  return field.properties?.bibtex?.toLowerCase() || undefined;
}

/** By BibTeX name. Where two fields claim one, the first has it. */
export function mappedFields(fields: readonly FieldDefinition[]): Map<string, FieldDefinition> {
  const mapped = new Map<string, FieldDefinition>();
  for (const field of fields) {
    const name = bibtexName(field);
    if (name && !mapped.has(name)) mapped.set(name, field);
  }
  return mapped;
}

export function mappedTo(name: string, field: FieldDefinition): FieldDefinition {
  return { ...field, properties: { ...field.properties, bibtex: name } };
}

/** Its text is an address or a key, and not LaTeX. */
export function isVerbatim(field: FieldDefinition): boolean {
  return field.type === 'url' || VERBATIM.includes(bibtexName(field) ?? '');
}

/** What joins several values, and the pattern that parts them again. */
export function separatorOf(field: FieldDefinition): { text: string; pattern: RegExp } {
  const own = field.properties?.['bibtex-separator'];
  if (own)
    return { text: own, pattern: new RegExp(own.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i') };
  const isNames = field.formatting === 'name' || ['author', 'editor'].includes(bibtexName(field)!);
  return isNames ? { text: ' and ', pattern: /\sand\s/i } : { text: ', ', pattern: /(?<!\\)[,;]/ };
}
