// Several values, or a table, in one cell. The marks are Tellico's: ";" between values, ":" between
// a table's cells and "|" between its rows. A backslash before one makes it an ordinary character.

import { textOf } from '../../fields/field-type.js';
import type { Field, FieldValue } from '../../fields/headless.js';
import { rowsOf, tableColumns, trimRows } from '../../fields/types/table.js';

export function cellText(field: Field, value: FieldValue): string {
  if (field.definition.type === 'table') {
    const last = tableColumns(field.definition).length - 1;
    // The last column takes the rest of its row, so a length such as 3:05 needs no backslash.
    const rowText = (cells: string[]) =>
      cells.map((cell, column) => escape(cell, column < last ? /[\\|:]/g : /[\\|]/g)).join(':');
    return trimRows(rowsOf(value)).map(rowText).join('|');
  }
  if (!field.isMultiple || !Array.isArray(value)) return field.toText(value);
  return value.map((part) => escape(textOf(part), /[\\;]/g)).join('; ');
}

export function listFrom(cell: string): string[] {
  return split(cell, ';').map(unescape).filter(Boolean);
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
  return text.replace(/\\([\\;:|])/g, '$1').trim();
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
