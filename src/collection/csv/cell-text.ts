// A value as the text of one cell. The marks are Tellico's: ";" between values, ":" between a
// table's cells and "|" between its rows. A backslash before one makes it an ordinary character.

import { haveSameMembers } from '../../core/same-value.js';
import { textOf } from '../../fields/field-type.js';
import type { Field, FieldValue } from '../../fields/headless.js';
import { rowsOf, tableColumns, trimRows } from '../../fields/types/table.js';

const ESCAPED = /\\([\\;:|])/g;
/** The semicolon after one of these belongs to text that was copied from a web page. */
const ENTITY = '&(?:amp|nbsp|lt|gt|quot|apos|#\\d+)';
const ENDS_IN_ENTITY = new RegExp(`${ENTITY}$`);
const BETWEEN_VALUES = new RegExp(`(?<!${ENTITY});`);
const FORMULA_START = /^'*\s*[=+\-@]/;
/** As a number it would lose its leading zeros, or be rounded. */
const FRAGILE_DIGITS = /^(0\d+|\d{16,})$/;

/** Keeps a spreadsheet from running text, and from making 7 of "+007" or "007". */
export function markedAsText(text: string): string {
  // An apostrophe here could not be told from that of '07, the year.
  if (FRAGILE_DIGITS.test(text)) return `="${text}"`;
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** A cell without what kept a spreadsheet from running it, or from taking it for a number. */
export function unwrapped(cell: string): string {
  if (cell[0] === "'") return FORMULA_START.test(cell) ? cell.slice(1) : cell;
  return cell[0] === '=' ? (/^="([^"]*)"$/.exec(cell)?.[1].trim() ?? cell) : cell;
}

export function cellText(field: Field, value: FieldValue): string {
  if (field.definition.type === 'table') {
    const last = tableColumns(field.definition).length - 1;
    // The last column takes the rest of its row, so a length such as 3:05 needs no backslash.
    const rowText = (cells: string[]) =>
      cells.map((cell, column) => escape(cell, column < last ? /[\\|:]/g : /[\\|]/g)).join(':');
    return trimRows(rowsOf(value)).map(rowText).join('|');
  }
  if (!field.isMultiple || !Array.isArray(value)) return field.toText(value);
  return listText(value.map(textOf));
}

export function listText(parts: string[]): string {
  // Doubled backslashes would stay in a path that is imported as plain text.
  const bare = parts.join('; ');
  if (bare.includes('\\') && haveSameMembers(listFrom(bare), parts)) return bare;
  return parts.map((part) => escape(part, /[\\;]/g).replace(ENDS_IN_ENTITY, '$& ')).join('; ');
}

export function listFrom(cell: string): string[] {
  // A cell with a lone backslash, as in a path, has no escapes.
  if (cell.includes('\\') && !cell.replace(ESCAPED, '').includes('\\'))
    return split(cell, ';').map(unescape).filter(Boolean);
  return cell.includes(';') ? splitAt(cell, cell.includes('&') ? BETWEEN_VALUES : ';') : [cell];
}

/** The parts between the marks, trimmed, without empty ones. */
export function splitAt(cell: string, mark: string | RegExp): string[] {
  const parts = cell.split(mark).map((part) => part.trim());
  return parts.includes('') ? parts.filter(Boolean) : parts;
}

export function tableFrom(cell: string, field: Field): string[][] {
  const last = tableColumns(field.definition).length - 1;
  const rows = split(cell, '|').map((row) => {
    const cells = split(row, ':');
    return [...cells.slice(0, last), cells.slice(last).join(':')].map(unescape);
  });
  return trimRows(rows);
}

function escape(text: string, marks: RegExp): string {
  return text.replace(marks, '\\$&');
}

function unescape(text: string): string {
  return text.replace(ESCAPED, '$1').trim();
}

function split(text: string, mark: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === mark) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}
