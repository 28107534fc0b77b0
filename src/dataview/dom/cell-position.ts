// Where a cell is, for a screen reader. The indexes of a grid count its headings too, so they are
// not the numbers that show. ARIA has texts that are spoken in their place.

import { create, define } from '../../core/dom/dom.js';
import { internalsOf } from '../../core/dom/platform.js';
import { strings } from '../../core/strings.js';
import type { TreePlace } from '../../model/tree/branch.js';

const TAG = 'coll-grid-cell';

/** axe takes those texts for a mistake when they are attributes. A custom element can have them without. */
export function createCell(role: 'gridcell' | 'rowheader'): HTMLElement {
  if (!customElements.get(TAG)) define(TAG, class extends HTMLElement {});
  return create(TAG as 'div', '', { role });
}

/** The position of an element from `createCell`, in words. */
export class CellPosition {
  readonly #internals: ElementInternals;
  #row: string | null = null;
  #column: string | null = null;

  constructor(cell: HTMLElement) {
    this.#internals = internalsOf(cell);
  }

  show(row: string, column: string): void {
    if (row !== this.#row) this.#internals.ariaRowIndexText = this.#row = row;
    // Orca puts the row's text straight after it, hence the space.
    if (column !== this.#column) this.#internals.ariaColIndexText = `${(this.#column = column)} `;
  }
}

/** `place` is given in a tree, where the level is a part of the position. */
export function rowText<T>(label: string, place: TreePlace<T> | null): string {
  return strings.rowName(label) + (place ? `, ${strings.level(place.branch.depth + 1)}` : '');
}

/** For `aria-activedescendant`. If one id went from cell to cell, Firefox would miss some moves. */
export function cellId(row: number, column: number): string {
  return `cell-${row}-${column}`;
}
