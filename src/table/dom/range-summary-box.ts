// Loaded on first use.

import { css, html, render } from 'lit';
import { create } from '../../core/dom/dom.js';
import { adoptStyles } from '../../core/dom/styled-element.js';
import { JobRunner, type Work } from '../../core/job.js';
import { areaOf, blockOf } from '../block.js';
import type { TableEngine } from '../engine.js';
import { summarizingSelection } from '../range-summary.js';

/** Up to this many cells are summed up in the frame that shows them selected. */
const FEW_CELLS = 5000;
/** The box moves to the top while the current cell is this near the bottom. */
const CLEARANCE = 48;

/** The count, sum and average of the selection, in a corner of the viewport. */
export class RangeSummaryBox<T> {
  readonly #box = create('div', 'range-summary', { part: 'range-summary', hidden: '' });
  readonly #engine: () => TableEngine<T>;
  readonly #jobs = new JobRunner(() => this.#isOutdated && this.paint());
  /** The selection that is being summed up, and whether its cells have changed meanwhile. */
  #ranges: unknown;
  #isOutdated = false;

  constructor(overlay: HTMLElement, engine: () => TableEngine<T>) {
    this.#engine = engine;
    adoptStyles(overlay.getRootNode() as ShadowRoot, styles);
    overlay.append(this.#box);
  }

  cancel(): void {
    this.#jobs.cancel();
  }

  /** Call when the selection, or any cell, may have changed. */
  paint(): void {
    const { selector, selectedRows, layout, batch } = this.#engine();
    // The cells are about to be others, and the writing needs the time.
    if (batch.isBusy) return this.cancel();
    // A sum across all columns says nothing about rows that were picked by their boxes.
    const area = (selectedRows.areWhole ? [] : selector.blocks).reduce(
      (sum, block) => sum + areaOf(block),
      0,
    );
    const isSame = selector.ranges === this.#ranges;
    // Live data must not keep long work from ever ending.
    this.#isOutdated = isSame && this.#jobs.isBusy;
    if (this.#isOutdated) return;
    this.#ranges = selector.ranges;
    this.#jobs.cancel();
    if (!isSame || area < 2) this.#box.hidden = true;
    if (area < 2) return;
    const { y, height } = layout.placeOf(blockOf(selector.current));
    this.#box.classList.toggle('high', y + height > layout.room('row') - CLEARANCE);
    this.#jobs.start(this.#showing(), area > FEW_CELLS);
  }

  *#showing(): Work {
    const figures = yield* summarizingSelection(this.#engine());
    this.#box.hidden = figures.length === 0;
    render(
      figures.map(([label, figure]) => html`<span>${label} <b>${figure}</b></span> `),
      this.#box,
    );
  }
}

const styles = css`
  .overlay > .range-summary {
    position: absolute;
    z-index: 4;
    inset-block-end: 8px;
    inset-inline-end: 10px;
    display: flex;
    gap: 12px;
    padding: 4px 10px;
    border: 1px solid var(--_border);
    border-radius: 6px;
    background: var(--_background);
    color: var(--_muted);
    box-shadow: var(--_shadow);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    pointer-events: none;

    &.high {
      inset-block: 8px auto;
    }

    & b {
      color: var(--_color);
      font-weight: 600;
    }
  }
`;
