import sax from 'sax';
import { checkLimit, type Limits } from '../io/limits.js';
import type { Warnings } from '../io/warnings.js';
import { stripForbidden } from './xml-text.js';

const DECLARATION = /<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /&(?:#(\d+|x[\da-f]+)|([^\s&;#]+));/gi;
const HTML_ENTITIES = (sax as unknown as { ENTITIES: Record<string, string | undefined> }).ENTITIES;
const XML_OWN = /^(amp|lt|gt|quot|apos)$/i;

/**
 * The entities of a document that has a doctype, as a table for sax. Nothing is fetched. All that
 * the document's own declarations add counts as one value, so the limits bound their expansion.
 */
export function entityTable(
  doctype: string,
  { limits, warnings }: { limits: Limits; warnings: Warnings },
  currentLine: () => number,
): Record<string, string> {
  const declared = new Map<string, string>();
  for (const [, name, double, single] of doctype.matchAll(DECLARATION))
    if (!declared.has(name)) declared.set(name, double ?? single);
  const expanded = new Map<string, string>();
  let added = 0;

  function textOf(name: string, depth: number): string {
    if (XML_OWN.test(name)) return HTML_ENTITIES[name.toLowerCase()]!;
    const line = currentLine();
    const warn = (what: string) => warnings.add(`the entity &${name}; ${what}`, { line });
    const value = declared.get(name);
    if (value === undefined) {
      const html = Object.hasOwn(HTML_ENTITIES, name) && HTML_ENTITIES[name];
      warn(`has no text in the file, and was ${html ? 'read as in HTML' : 'kept as it is'}`);
      return html || `&${name};`;
    }
    checkLimit(limits, 'nesting', depth, { line });
    if (value.includes('<')) warn('holds markup, which was kept as text');
    const text =
      expanded.get(name) ??
      value.replace(REFERENCE, (whole, code?: string, inner?: string) =>
        inner ? textOf(inner, depth + 1) : (characterOf(Number(`0${code}`)) ?? whole),
      );
    checkLimit(limits, 'valueLength', (added += text.length), { line });
    expanded.set(name, text);
    return text;
  }

  // sax looks a name up twice and takes an empty text for none, so the text is made when it is used.
  const get = (_: object, name: string) =>
    /^[^#]/.test(name) && { toString: () => textOf(name, 1) };
  return new Proxy({}, { get });
}

function characterOf(code: number): string | null {
  return (code <= 0x10ffff && stripForbidden(String.fromCodePoint(code))) || null;
}
