// Where a cell is, for a screen reader. The indexes of a grid count its headings too, so they are not
// the numbers that show. `aria-rowindextext` and `aria-colindextext` are spoken in their place.

import { strings } from '../../core/strings.js';
import type { TreePlace } from '../../model/tree/branch.js';

/** `place` is given in a tree, where the level is a part of the position. */
export function rowText<T>(label: string, place: TreePlace<T> | null): string {
  return strings.rowName(label) + (place ? `, ${strings.level(place.branch.depth + 1)}` : '');
}

/** Orca puts the row's text straight after it, hence the space. */
export function columnText(label: string): string {
  return `${label} `;
}

/** For `aria-activedescendant`. If one id went from cell to cell, Firefox would miss some moves. */
export function cellId(row: number, column: number): string {
  return `cell-${row}-${column}`;
}
