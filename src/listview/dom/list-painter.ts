import { ContentHolder } from '../../core/dom/content-holder.js';
import { childrenOf, create, partSuffix, placeAt, tokenList } from '../../core/dom/dom.js';
import { RowKeeper } from '../../dataview/dom/row-keeper.js';
import { failureAt, placesOf } from '../../model/tree/rows.js';
import { Pool } from '../../core/pool.js';
import { guarded } from '../../core/report.js';

import { DueRows, paintedRows } from '../../itemview/dom/painted-rows.js';
import { ScrollLayer } from '../../scrollview/dom/scroll-layer.js';
import type { ListLayout } from '../layout.js';
import type { ListView } from '../list-view.js';
import { takeMeasuredHeights } from '../row-heights.js';

import { ListRow, type ListColumnLook, type ListFrame } from './list-row.js';

/** Paints the rows of a list view. A scroll moves one layer and rewrites only the rows that came in. */
export class ListPainter<T> {
  readonly #layer = new ScrollLayer(create('div', 'layer', { role: 'rowgroup' }));
  readonly #sticky = create('div', 'sticky', { 'aria-hidden': 'true' });
  readonly #emptyArea = create('div', 'empty-area', { part: 'empty-area' });
  readonly #emptyContent = new ContentHolder(this.#emptyArea);
  readonly #rows = new Pool(childrenOf(this.#layer.element, () => new ListRow<T>()));
  readonly #stickyRows = new Pool(childrenOf(this.#sticky, () => new ListRow<T>()));

  readonly #moves = create('div', '');
  #current = -1;
  readonly #due = new DueRows<T>();
  readonly #keeper = new RowKeeper();

  #columns: Pick<ListFrame<T>, 'columns' | 'indexes' | 'banner'> & { key: string } = {
    key: '',
    columns: [],
    indexes: [],
    banner: [],
  };

  constructor(viewport: HTMLElement, overlay: HTMLElement) {
    viewport.append(this.#layer.element, this.#sticky);
    overlay.prepend(this.#emptyArea, this.#moves);
  }

  get rows(): readonly ListRow<T>[] {
    return this.#rows.nodes;
  }

  /** Returns true if rows turned out to have other heights than the layout thought. */
  paint(layout: ListLayout<T>): boolean {
    const { engine, view } = layout;
    const { axis } = layout.heights;
    const top = view.contentsY();
    const { rows, current, parked } = paintedRows(engine);
    const frame = this.#frameFor(layout);
    const origin = this.#layer.follow(0, top);

    const rowNodes = this.#keeper.assign(engine, this.#rows, rows, current);
    // A run of rows that failed to load shows one message, in its first row that is fully in view.
    const failed = engine.tree.loader ? placesOf(engine.tree, rows).map(failureAt) : [];
    const mayLead = (nth: number) => Boolean(failed[nth]) && axis.offsetOf(rows[nth]) >= top;
    const rest = `${view.contentsX()} ${origin.y} ${parked} ${failed.some(Boolean) && top}`;
    const due = this.#due.among(engine, rest, rowNodes, rows);
    const dueRows = due.map((nth) => rows[nth]);
    placesOf(engine.tree, dueRows).forEach((place, at) => {
      const [nth, row] = [due[at], dueRows[at]];
      rowNodes[nth].paint(frame, place, row, mayLead(nth) && !mayLead(nth - 1));
      rowNodes[nth].position(
        row === parked ? ScrollLayer.PARKED : axis.offsetOf(row) - origin.y,
        axis.sizeOf(row) - layout.heights.extensionAt(place),
        axis.defaultSize,
      );
    });
    this.#noteMove(current);
    this.#paintSticky(frame);
    this.#paintEmptyArea(layout);
    const { revealed } = layout;
    layout.revealed = null;
    if (!rowNodes.some((rowNode) => rowNode.isFitted)) return false;
    const found = rowNodes.map((rowNode) => (rowNode.isFitted ? rowNode.element.offsetHeight : 0));
    return takeMeasuredHeights(layout, rows, found, revealed);
  }

  /**
   * Orca remembers which rows had names until a node comes or goes. Without that, in Firefox, it
   * jumps back to the first selected row.
   */
  #noteMove(current: number): void {
    if (current === this.#current) return;
    this.#current = current;
    this.#moves.replaceChildren(create('div', '', { id: 'move' }));
  }

  #frameFor(layout: ListLayout<T>): ListFrame<T> {
    const { engine, treeColumn } = layout;
    const wraps = hasWrapping(layout);
    const { isNested } = engine.tree;
    return {
      ...this.#columns,
      layout,
      treeColumn,
      wraps,
      isTree: isNested,
      leads: engine.features.leads(),
      rowsBefore: engine.rowsBeforePage(),
      isStale: engine.takeStale(),
    };
  }

  /** Works out the painted columns. Call it before `paint` whenever more than the row position has changed. */
  layOutColumns(layout: ListLayout<T>): void {
    const { view, treeColumn } = layout;
    const wraps = hasWrapping(layout);
    // Where text wraps, a row's height must not depend on the sideways position.
    const shown = layout.shownSections(wraps || layout.engine.features.needsAllColumns());
    const { listColumns } = layout;
    const order = layout.shownColumns();
    const columns = shown.map(({ section, size, shift, frozen, atEnd }, nth) => {
      const { key, definition } = layout.columns[section];
      const align = listColumns.alignmentAt(section);
      const states = {
        frozen,
        edge: frozen && !atEnd && !shown[nth + 1]?.frozen,
        'end-edge': atEnd && shift < 0,
        rendered: definition.render,
        wraps: definition.wrap,
        tree: section === treeColumn,
        narrow: size < 2 * layout.padding,
      };
      const part = `cell cell-${partSuffix(key)}`;
      const classes = tokenList(`cell ${align}`, states);
      return withShape({
        column: section,
        ariaIndex: order.indexOf(section) + 1 + listColumns.leadingCells,
        width: size,
        shift,
        align,
        classes,
        part,
      });
    });
    const banner = [
      withShape({
        column: treeColumn,
        ariaIndex: 1 + listColumns.leadingCells,
        width: view.visibleWidth(),
        shift: 0,
        align: 'left',
        classes: 'cell tree banner',
        part: 'cell',
      }),
    ];
    const key = [...columns, ...banner].map(({ shape }) => shape).join();
    if (key !== this.#columns.key)
      this.#columns = { key, columns, banner, indexes: shown.map(({ index }) => index) };
  }

  #paintSticky(frame: ListFrame<T>): void {
    const height = frame.layout.heights.axis.defaultSize;
    const ancestors = frame.layout.stickyRows();
    this.#stickyRows.assign(ancestors.map(({ row }) => row)).forEach((rowNode, level) => {
      const { node, row, y } = ancestors[level];
      rowNode.paint(frame, node, row, false);
      rowNode.isFitted = false;
      rowNode.position(y, height, height);
      // It is a picture of a row: the real one is the one that counts.
      for (const name of ['id', 'role', 'aria-rowindex']) rowNode.element.removeAttribute(name);
      rowNode.element.querySelector(':scope > .cell[id]')?.removeAttribute('id');
      rowNode.element.querySelector('.disclosure')?.setAttribute('tabindex', '-1');
      rowNode.element.style.zIndex = `${ancestors.length - level}`;
    });
  }

  #paintEmptyArea(layout: ListLayout<T>): void {
    const view = layout.view as ListView<T>;
    const y = view.contentsHeight() - view.contentsY();
    const rect = { x: 0, y, width: view.visibleWidth(), height: view.visibleHeight() - y };
    const content = rect.height > 0 ? guarded(() => view.paintEmptyArea(rect), null) : null;
    this.#emptyArea.hidden = content === null || content === undefined;
    if (this.#emptyArea.hidden) return;
    placeAt(this.#emptyArea, 0, y, rect.width, rect.height);
    this.#emptyContent.show(content, false);
  }
}

function hasWrapping<T>({ columns, header }: ListLayout<T>): boolean {
  return columns.some(({ definition }, index) => definition.wrap && !header.isSectionHidden(index));
}

function withShape(column: Omit<ListColumnLook, 'shape'>): ListColumnLook {
  return { ...column, shape: Object.values(column).join(' ') };
}
