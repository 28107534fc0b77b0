import type { FieldDefinition, FieldValue } from '../definition.js';
import { baseType, textOf, type FieldType } from '../field-type.js';
import { strings } from '../strings.js';
import { formatText, textKey } from './text.js';

const CELL_BREAK = '::';
const ROW_BREAK = '\u2028';

/** The headings: at least one. */
export function tableColumns({ columns }: FieldDefinition): readonly string[] {
  return columns?.length ? columns : [''];
}

/** A copy of any value as rows of cells. */
export function rowsOf(value: FieldValue): string[][] {
  const listOf = (part: FieldValue): readonly FieldValue[] => (Array.isArray(part) ? part : [part]);
  return value === null ? [] : listOf(value).map((row) => listOf(row).map(textOf));
}

function withoutTail<Part extends { length: number }>(parts: readonly Part[]): Part[] {
  return parts.slice(0, parts.findLastIndex((part) => part.length > 0) + 1);
}

/** Drops the empty cells that end a row and the empty rows that end the table. */
export function trimRows(rows: readonly (readonly string[])[]): string[][] {
  return withoutTail(rows.map(withoutTail));
}

function readRows(text: string, rowBreak: string | RegExp, cellBreak: string | RegExp) {
  const rows = text.split(rowBreak).map((row) => row.split(cellBreak).map((cell) => cell.trim()));
  return trimRows(rows);
}

const firstCells = (value: FieldValue) => rowsOf(value).flatMap(([first]) => first || []);

export const tableType: FieldType = {
  ...baseType,
  label: () => strings.tableType,
  settings: ['columns', 'formatting', 'groupable'],
  ownTab: true,
  parse: (text) => ({ value: readRows(text, /\r?\n|\u2028/, /\t|::/) }),
  validate(value, { definition }) {
    if (!Array.isArray(value) || !value.every(Array.isArray)) return strings.wrongKind;
    const limit = tableColumns(definition).length;
    const row = trimRows(rowsOf(value)).findIndex((cells) => cells.length > limit);
    return row < 0 ? null : strings.tooManyCells(row + 1, limit);
  },
  format: (value, { definition }) =>
    rowsOf(value)
      .map(([first = '', ...rest]) => [formatText(first, definition), ...rest])
      .map((cells) => cells.filter(Boolean).join(' · '))
      .filter(Boolean)
      .join('; '),
  toText: (value) =>
    trimRows(rowsOf(value))
      .map((cells) => cells.join(CELL_BREAK))
      .join(ROW_BREAK),
  fromText: (text) => readRows(text, ROW_BREAK, CELL_BREAK),
  sortKey: (value, { definition }) => textKey(firstCells(value)[0] ?? '', definition) || null,
  groups: (value, { definition }) => firstCells(value).map((cell) => formatText(cell, definition)),
};
