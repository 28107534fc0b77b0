import { css } from 'lit';
import { create, px, setAttribute } from '../../../core/dom/dom.js';
import { strings } from '../../../core/strings.js';
import { revision } from '../../../core/widget.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { ColumnTotals } from '../totals.js';
import { TotalCells } from './total-cells.js';

/** The last row of the grid, in the margin below the viewport. */
export function attachTotalsRow<T>(parts: ElementParts<ViewEngine<T>>): () => void {
  let shown: { row: HTMLElement; label: HTMLElement; cells: TotalCells; frame: string } | null =
    null;
  return () => {
    const engine = parts.engine();
    const { view, tree, features } = engine;
    const { rowHeight } = features.get(ColumnTotals<T>);
    if (rowHeight === 0) {
      shown?.row.remove();
      shown = null;
      return;
    }
    if (!shown) {
      const row = parts.stage.appendChild(create('div', 'totals', { part: 'totals', role: 'row' }));
      const label = row.appendChild(create('div', 'totals-label', { role: 'rowheader' }));
      shown = { row, label, cells: new TotalCells(row), frame: '' };
    }
    const { row, label, cells } = shown;
    const frame = `${view[revision]} ${view.contentsX()}`;
    if (frame === shown.frame) return;
    shown.frame = frame;
    const rowCount = Number(parts.stage.getAttribute('aria-rowcount'));
    setAttribute(row, 'aria-rowindex', rowCount > 0 ? rowCount : null);
    row.style.top = px(view.topMargin() + view.visibleHeight());
    row.style.height = px(rowHeight);
    row.style.setProperty('--_margin', px(view.leftMargin()));
    if (label.textContent !== strings.total) label.textContent = strings.total;
    cells.paint(engine, tree.root, view.leftMargin());
  };
}

export const totalsStyles = css`
  .totals {
    position: absolute;
    z-index: 6;
    inset-inline: 0;
    overflow: clip;
    border-block-start: 1px solid var(--_border);
    background: var(--_surface);
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .totals-label {
    height: 100%;
    max-width: calc(var(--_margin) + var(--_label-room));
    align-content: center;
    overflow: clip;
    color: var(--_muted);
    text-indent: var(--_padding);
  }

  .total {
    position: absolute;
    height: 100%;
    align-content: center;
    padding-inline: var(--_padding);
    overflow: clip;
    clip-path: inset(0 var(--_covered) 0 0);

    &:dir(rtl) {
      clip-path: inset(0 0 0 var(--_covered));
    }

    &.right {
      text-align: right;
    }

    &.right:dir(rtl) {
      text-align: left;
    }

    &.center {
      text-align: center;
    }

    &.inline {
      position: static;
      clip-path: none;
      flex: 0 1000 auto;
      min-width: 0;
      order: 1;
      padding-inline: 14px 0;
    }

    &[data-label]::before {
      content: attr(data-label) ' ';
      color: var(--_muted);
      font-weight: 400;
    }
  }

  .row.heading {
    background: var(--_surface);
    font-weight: 600;

    & > .banner {
      max-width: var(--_label-room);
    }
  }

  .count {
    flex: none;
    margin-inline-start: 8px;
    color: var(--_muted);
    font-weight: 400;
  }
`;
