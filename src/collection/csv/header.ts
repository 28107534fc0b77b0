// Tells a row of headings from a row of data.

import { isKnownHeading } from './headings.js';
import { recognizeApp } from './recognition.js';
import type { Row } from './rows.js';
import { readMoment, readNumber } from './spellings.js';

/** How far down a header is looked for. */
const OPENING_ROWS = 12;

export const filledIn = ({ cells }: Row) => cells.filter(Boolean).length;

export function looksLikeTable(sample: Row[]): boolean {
  if (sample.slice(0, OPENING_ROWS).some(({ cells }) => cells.some(isKnownHeading))) return true;
  const { length } = sample[sample.length >> 1].cells;
  const regular = sample.filter(({ cells }) => cells.length === length).length;
  return length > 1 && regular > 1 && regular > sample.length * 0.6;
}

/** The header of the file's first table, or null if that starts with data. */
export function findHeader(rows: Row[]): Row | null {
  // A title or a note above the table fills only a few of its columns.
  const opening = rows.slice(0, OPENING_ROWS);
  const most = Math.max(...opening.map(filledIn));
  const full = opening.find((row) => filledIn(row) > most / 2)!;
  const named = opening
    .slice(0, opening.indexOf(full))
    .find(({ cells }) => cells.filter(isKnownHeading).length > 1);
  const header = named ?? full;
  return looksLikeHeader(header) ? header : null;
}

/** Whether a row after a blank line heads a table of its own. In doubt, it is data. */
export function headsAnotherTable({ cells }: Row, header: Row): boolean {
  if (cells.some((cell) => cell.length > 60 || /^\d/.test(cell))) return false;
  const filled = cells.filter(Boolean);
  const isShared = (cell: string) => header.cells.includes(cell);
  const known = filled.filter((cell) => isShared(cell) || isKnownHeading(cell)).length;
  if (known < 2 || known * 2 < filled.length) return recognizeApp(cells) !== null;
  return known === filled.length || filled.some(isShared) || cells.length > header.cells.length;
}

function isData(cell: string): boolean {
  return Boolean(
    readNumber(cell, '.') ??
    readNumber(cell, ',') ??
    readMoment(cell, 'day-first') ??
    readMoment(cell, 'month-first'),
  );
}

function looksLikeHeader({ cells }: Row): boolean {
  const data = cells.filter(isData).length;
  // A header may hold years, as in "Title, 2023, 2024".
  return data === 0 || isKnownHeading(cells[0]) || cells.filter(isKnownHeading).length > data;
}
