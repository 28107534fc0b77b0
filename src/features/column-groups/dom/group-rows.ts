import { css } from 'lit';
import { childrenOf, create, placeAt, setAttribute, tokenList } from '../../../core/dom/dom.js';
import { Pool } from '../../../core/pool.js';
import { revision } from '../../../core/widget.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { sections } from '../../../header/internals.js';
import { ColumnGroups } from '../column-groups.js';

/** The rows of the column groups, in the margin above the headings. */
export function attachGroupRows<T>(parts: ElementParts<ViewEngine<T>>): () => void {
  const rows: GroupRow[] = [];
  let frame = '';
  return () => {
    const engine = parts.engine();
    const levels = Math.max(engine.headRowCount() - 1, 0);
    const now = levels > 0 ? `${engine.view[revision]} ${engine.view.contentsX()}` : '';
    if (now === frame) return;
    frame = now;
    for (const row of rows.splice(levels)) row.element.remove();
    while (rows.length < levels) {
      const row = new GroupRow();
      if (rows.length > 0) rows.at(-1)!.element.after(row.element);
      else parts.stage.prepend(row.element);
      rows.push(row);
    }
    rows.forEach((row, level) => row.paint(engine, level, engine.view.topMargin() / (levels + 1)));
  };
}

class GroupRow {
  readonly element = create('div', 'group-headings', { part: 'column-groups' });
  readonly #cells = new Pool(childrenOf(this.element, () => ({ element: createCell() })));

  paint<T>(engine: ViewEngine<T>, level: number, height: number): void {
    const { view, features } = engine;
    const columns = engine.columnLayout!;
    const all = columns.header[sections];
    const [offset, width, margin] = [view.contentsX(), view.visibleWidth(), view.leftMargin()];
    const runs = features.get(ColumnGroups<T>).runsAt(level);
    // A row has to have a cell, and the groups may all be scrolled out.
    const isRow = runs.some(({ label }) => label);
    setAttribute(this.element, 'role', isRow ? 'row' : null);
    setAttribute(this.element, 'aria-rowindex', isRow ? level + 1 : null);
    placeAt(this.element, 0, level * height, margin + width, height);
    this.#cells.assign(runs.map(({ first }) => first)).forEach(({ element }, nth) => {
      const { label, first, last } = runs[nth];
      const sight = all.sightOf(first, last, width);
      // It is cut to what can be seen of it, so that its label stays in view.
      const start = Math.max(all.startInView(first, offset, width), sight.start);
      const end = Math.min(
        all.startInView(last, offset, width) + all.sizes.sizeOf(last),
        sight.end,
      );
      const [from, to] = [first, last].map((index) => columns.ariaIndexOf(all.sectionAt(index)));
      placeAt(element, margin + start, 0, end - start);
      setAttribute(
        element,
        'class',
        tokenList('group-heading', { named: label, ruled: label || runs[nth + 1]?.label }),
      );
      setAttribute(element, 'part', label ? 'column-group' : null);
      setAttribute(element, 'role', label ? 'columnheader' : null);
      setAttribute(element, 'aria-colindex', label ? from : null);
      setAttribute(element, 'aria-colspan', label ? to - from + 1 : null);
      if (element.textContent !== label) element.firstChild!.textContent = label;
    });
  }
}

function createCell(): HTMLElement {
  const cell = create('div', '');
  cell.append(create('span', 'text'));
  return cell;
}

export const groupRowStyles = css`
  .group-headings {
    position: absolute;
    z-index: 7;
    overflow: clip;
    background: var(--_surface);
    color: var(--coll-header-color, var(--_color));
    font-weight: 600;
    white-space: nowrap;
  }

  .group-heading {
    position: absolute;
    display: flex;
    align-items: center;
    justify-content: center;
    height: 100%;

    &.named {
      padding-inline: var(--_padding);
      border: 0 solid var(--_border);
      border-block-end-width: 1px;
    }

    &.ruled {
      border-inline-end: 1px solid var(--_border);
    }
  }
`;
