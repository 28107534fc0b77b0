import { css } from 'lit';
import { nextFrame } from '../../../core/dom/realm.js';
import { quietly } from '../../../core/report.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import type { Column } from '../../../model/column.js';
import { placesOf } from '../../../model/tree/rows.js';
import { RenderedCells } from '../rendered-cells.js';

/** So many of the painted rows are measured. */
const MOST_MEASURED = 100;

type Parts<T> = ElementParts<ViewEngine<T>>;

/** Measures the cells of a column that has `render` and no width, when it first shows and for new records. */
export function attachMeasuring<T>(parts: Parts<T>): () => void {
  return () => {
    const engine = parts.engine();
    const { unmeasured } = engine.features.get(RenderedCells<T>);
    if (unmeasured.size === 0 || parts.rows().length === 0) return;
    const { seen, hasChanged } = measure(parts, [...unmeasured]);
    for (const column of seen) unmeasured.delete(column);
    if (hasChanged) parts.paintAgain();
    // Frameworks and custom elements fill a cell a moment after it is painted.
    const again = () => {
      if (engine !== parts.engine() || !parts.host.isConnected) return;
      engine.view.flush();
      if (measure(parts, seen).hasChanged) engine.view.flush();
    };
    if (seen.length === 0) return;
    queueMicrotask(again);
    nextFrame(parts.host, again);
  };
}

function measure<T>(parts: Parts<T>, columns: readonly Column<T>[]) {
  const { tree, features } = parts.engine();
  const ariaIndexes = new Map(
    Array.from(parts.headings(), ([heading, key]) => [key, heading.ariaColIndex]),
  );
  const rows = parts.rows().slice(0, MOST_MEASURED);
  const places = placesOf(
    tree,
    rows.map(({ row }) => row),
  );
  const seen: Column<T>[] = [];
  let hasChanged = false;
  for (const column of columns.filter(({ key }) => ariaIndexes.has(key))) {
    const selector = `:scope > .rendered[aria-colindex="${ariaIndexes.get(column.key)}"]`;
    const cells = rows.flatMap(({ element }, nth) => {
      const cell = element.querySelector<HTMLElement>(selector);
      return cell ? { cell, record: places[nth].branch.record(places[nth].slot)! } : [];
    });
    for (const { cell } of cells) cell.classList.add('measured');
    const width = Math.max(0, ...cells.map(({ cell }) => cell.offsetWidth));
    for (const { cell } of cells) cell.classList.remove('measured');
    if (width === 0) continue;
    seen.push(column);
    const showsText = cells.every(({ cell, record }) =>
      textIn(cell).includes(quietly(() => column.text(record), '')),
    );
    // A pixel more, since the width is rounded.
    hasChanged =
      features.get(RenderedCells<T>).measured(column, { width: width + 1, showsText }) ||
      hasChanged;
  }
  return { seen, hasChanged };
}

function textIn(cell: HTMLElement): string {
  return (cell.querySelector('slot')?.assignedElements()[0] ?? cell).textContent;
}

export const measuringStyles = css`
  .cell.measured {
    width: max-content !important;
  }
`;
