// What the list view and the table paint alike for a row of a tree.

import { css } from 'lit';
import { create, px, setAttribute } from '../../core/dom/dom.js';
import type { TreePlace } from '../../model/tree/branch.js';
import { hasExpander } from '../../model/tree/rows.js';

/** What stands before the text in the column that shows the tree. */
export interface Indent {
  /** The width of the guides, in pixels. */
  guides: number;
  /** `none` leaves room for an expander, and null does not. */
  expander: 'open' | 'closed' | 'none' | null;
}

export function expanderOf<T>(place: TreePlace<T>): 'open' | 'closed' | 'none' {
  if (!hasExpander(place)) return 'none';
  return place.branch.nodes.get(place.slot)?.open ? 'open' : 'closed';
}

/** The guides and the expander at the start of a cell. */
export class IndentHolder {
  readonly #guides = create('span', 'indent', { part: 'guides' });
  readonly #expander = create('span', 'expander', { part: 'expander' });

  readonly #cell: HTMLElement;

  constructor(cell: HTMLElement) {
    this.#cell = cell;
    cell.prepend(this.#guides, this.#expander);
  }

  show(indent: Indent | null): void {
    const state = indent?.expander;
    this.#guides.style.width = px(indent?.guides ?? 0);
    this.#expander.hidden = !state;
    setAttribute(this.#expander, 'data-state', state === 'none' ? null : state);
    // When a row opens, Orca looks for the state in its cells, and says "blank" if none has it.
    setAttribute(this.#cell, 'aria-expanded', state && state !== 'none' ? state === 'open' : null);
  }
}

/** Tells assistive technology where a row is in its tree. Null is for a row that is in none. */
export function describeTreeRow<T>(row: HTMLElement, place: TreePlace<T> | null): void {
  const branch = place?.branch;
  const expander = place ? expanderOf(place) : 'none';
  setAttribute(row, 'aria-level', branch && branch.depth + 1);
  setAttribute(row, 'aria-posinset', branch && branch.shown.positionOf(place.slot) + 1);
  setAttribute(row, 'aria-setsize', branch && (branch.store.isComplete ? branch.shown.length : -1));
  setAttribute(row, 'aria-expanded', expander === 'none' ? null : expander === 'open');
}

/** The view sets `--_step`, the width of one level. */
export const treeStyles = css`
  .indent {
    flex: none;
    align-self: stretch;
    margin-block: -5px;
    background: linear-gradient(
        90deg,
        transparent calc(50% - 0.5px),
        var(--coll-guide-color, var(--_border)) 0 calc(50% + 0.5px),
        transparent 0
      )
      0 0 / var(--_step) 100%;
  }

  .expander {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--_step);
    color: var(--_muted);

    &[data-state]::before {
      content: '';
      width: 7px;
      height: 7px;
      border: solid;
      border-width: 0 1.5px 1.5px 0;
      translate: -2px;
      rotate: -45deg;
    }

    &:dir(rtl)::before {
      translate: 2px;
      rotate: 135deg;
    }

    &[data-state='open']::before {
      translate: 0 -2px;
      rotate: 45deg;
    }
  }
`;
