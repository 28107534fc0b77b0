import { create, partSuffix, placeAt, px, setAttribute } from '../../../core/dom/dom.js';
import { host } from '../../../core/widget.js';
import type { ViewEngine } from '../../../dataview/view-engine.js';
import { sections } from '../../../header/internals.js';
import type { Branch } from '../../../model/tree/branch.js';
import { ColumnTotals, type ShownTotal } from '../totals.js';

/** The least that a heading keeps for its label, and that a total needs to stand in its column. */
const [LABEL_ROOM, TOTAL_ROOM] = [150, 130];

/** The totals in a row whose first cell is a label. Each stands under its column. */
export class TotalCells {
  readonly #row: HTMLElement;
  readonly #cells: HTMLElement[] = [];

  constructor(row: HTMLElement) {
    this.#row = row;
  }

  /**
   * `origin` is where the viewport begins in the row. With a `heading`, that cell keeps room for its
   * text, and takes in the totals that this leaves none for.
   */
  paint<T>(engine: ViewEngine<T>, branch: Branch<T>, origin: number, heading?: HTMLElement): void {
    const { view, features } = engine;
    const columns = engine.columnLayout!;
    const totals = features.get(ColumnTotals<T>).shownFor(branch);
    const [offset, length, all] = [view.contentsX(), view.visibleWidth(), columns.header[sections]];
    let [used, labelRoom, leastLabelRoom] = [0, length, heading ? LABEL_ROOM : 0];
    for (const { index, section, size, frozen } of totals.length > 0
      ? all.shown(offset, length)
      : []) {
      const total = totals.find(({ column }) => column.key === columns.keyAt(section));
      if (!total) continue;
      const x = all.startInView(index, offset, length);
      const sight = all.sightOf(index, index, length);
      const start = Math.max(x, sight.start, leastLabelRoom);
      const width = x + size - start;
      const isInline = heading !== undefined && width < Math.min(size, TOTAL_ROOM);
      if (isInline && offset > 0 && !frozen) continue;
      const cell = this.#show(used++, total, isInline ? heading : this.#row);
      setAttribute(cell, 'class', isInline ? 'total inline' : `total ${total.column.align}`);
      setAttribute(cell, 'role', isInline ? null : 'gridcell');
      setAttribute(cell, 'aria-colindex', isInline ? null : columns.ariaIndexOf(section));
      if (isInline) {
        cell.style.width = '';
        leastLabelRoom +=
          Math.min(size, TOTAL_ROOM) + view[host].measureText(total.column.label, 'cell');
        setAttribute(
          cell,
          'data-label',
          total.text && `${total.column.label} ${total.label}`.trim(),
        );
        continue;
      }
      placeAt(cell, origin + start, 0, width);
      // It slides under the columns that stay at the far edge.
      cell.style.setProperty('--_covered', px(Math.max(x + size - sight.end, 0)));
      labelRoom = Math.min(labelRoom, start);
    }
    this.#keep(used);
    this.#row.style.setProperty('--_label-room', px(labelRoom));
  }

  clear(): void {
    this.#keep(0);
  }

  #show<T>(nth: number, { column, label, text }: ShownTotal<T>, parent: HTMLElement): HTMLElement {
    const cell = (this.#cells[nth] ??= create('div', ''));
    if (cell.parentNode !== parent) parent.append(cell);
    if (cell.textContent !== text) cell.textContent = text;
    setAttribute(cell, 'part', `total total-${partSuffix(column.key)}`);
    setAttribute(cell, 'data-label', label || null);
    return cell;
  }

  #keep(count: number): void {
    for (const cell of this.#cells.splice(count)) cell.remove();
  }
}
