// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

/** Removes the characters that XML cannot hold, not even as references. */
export function stripForbidden(text: string): string {
  return text.replace(FORBIDDEN, '');
}

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  return stripForbidden(text).replace(special, (unit) => NAMED[unit] ?? `&#${unit.charCodeAt(0)};`);
}

/** Undefined attributes are left out. */
export type Attributes = Record<string, string | number | undefined>;

export function openTag(name: string, attributes?: Attributes): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes ?? {})) {
    if (value !== undefined) tag += ` ${key}="${escape(String(value), /[&<>"\t\n\r]/g)}"`;
  }
  return `${tag}>`;
}

/** Markup as lines, so that a parent can indent its children without touching their text. */
export type Lines = string[];

export function textElement(name: string, text: string, attributes?: Attributes): Lines {
  // Readers trim an element's text unless they are told not to.
  const isPadded = text !== text.trim();
  const tag = openTag(name, isPadded ? { ...attributes, 'xml:space': 'preserve' } : attributes);
  return [text ? `${tag}${escape(text, /[&<>\r]/g)}</${name}>` : `${tag.slice(0, -1)}/>`];
}

export function parentElement(name: string, children: Lines[], attributes?: Attributes): Lines {
  if (children.length === 0) return textElement(name, '', attributes);
  const lines = [openTag(name, attributes)];
  for (const child of children) for (const line of child) lines.push(` ${line}`);
  lines.push(`</${name}>`);
  return lines;
}

export function indented(lines: Lines, depth: number): string {
  const margin = ' '.repeat(depth);
  return lines.length > 0 ? `${margin}${lines.join(`\n${margin}`)}\n` : '';
}
