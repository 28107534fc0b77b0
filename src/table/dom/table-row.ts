import { childrenOf, create, px, setAttribute, tokenList } from '../../core/dom/dom.js';
import { Pool } from '../../core/pool.js';
import type { TextQuery } from '../../core/text-match.js';
import { LeadCell } from '../../dataview/dom/lead-cell.js';
import type { Lead } from '../../dataview/feature.js';
import { cellId, rowText } from '../../dataview/dom/cell-position.js';
import { describeTreeRow } from '../../dataview/dom/tree-parts.js';
import { TotalCells } from '../../features/totals/dom/total-cells.js';
import type { TreeNode } from '../../model/tree/node.js';
import { holds, lengthOf, within, type Block, type Cell } from '../block.js';
import type { TableEngine } from '../engine.js';
import { CELL_PADDING, LINE_HEIGHT } from '../metrics.js';
import { BLANK, lookOfCell, lookOfFailure, lookOfHeading, lookOfRowHeader } from './looks.js';
import { TableCell, type CellLook } from './table-cell.js';

/** A row or column, placed in the layer that scrolls. */
export interface PaintedLine {
  index: number;
  start: number;
  size: number;
  frozen: boolean;
  /** The last of the frozen ones. */
  edge: boolean;
  /** The first of those that are frozen at the far edge. */
  isEndEdge: boolean;
  /** The heading of a group, which is held at the top. */
  isStuck?: boolean;
}

export interface PaintedColumn extends PaintedLine {
  /** How it is spoken of. */
  text: string;
  classes: string;
  part: string;
}

/** The same object for as long as nothing about the columns changes. */
export interface PaintedColumns {
  list: readonly PaintedColumn[];
  indexes: readonly number[];
  /** Where the viewport begins in the layer, the room before it, and the row header's part of that. */
  viewStart: number;
  margin: number;
  headerWidth: number;
  firstAriaIndex: number;
  viewWidth: number;
}

export interface TableFrame<T> {
  engine: TableEngine<T>;
  columns: PaintedColumns;
  current: Cell | null;
  /** Those of the selected blocks and of the spans that can matter on screen. */
  selected: readonly Block[];
  spans: readonly Block[];
  isStale: boolean;
  /** The rows of the grid above the first one. */
  rowsBefore: number;
  leads: readonly Lead<T>[];
  /** -1 in a flat table. */
  treeColumn: number;
  hasLevels: boolean;
  marked: TextQuery | null;
}

const ONE_CELL = [-1];

/** One recycled row, with its header and a pool of cells. */
export class TableRow<T> {
  readonly element = create('div', 'row', { role: 'row', part: 'row' });
  readonly #header = new TableCell('rowheader');
  readonly #cells = new Pool(childrenOf(this.element, () => new TableCell('gridcell')));
  #indexes: readonly number[] = [];
  #columns: PaintedColumns | null = null;
  /** The row that it last painted. */
  row = -1;
  /** The id of its record, or else whatever tells that row from others. */
  owner: unknown;
  #lead: LeadCell<T> | undefined;
  #top = NaN;
  #height = NaN;
  #rowText = '';
  #isInTree = false;
  #isStuck = false;
  #totals: TotalCells | undefined;

  constructor() {
    // It has its own pointer handling, which is the header's.
    this.#header.element.dataset.control = '';
    this.element.append(this.#header.element);
  }

  /** `leads` is set for the row that shows the message for a run of rows that failed to load. */
  paint(frame: TableFrame<T>, line: PaintedLine, leads: boolean): void {
    const { engine, columns } = frame;
    const { index: row, start, size } = line;
    if (start !== this.#top) this.element.style.top = px((this.#top = start));
    if (size !== this.#height) this.element.style.height = px((this.#height = size));
    const isStuck = line.isStuck ?? false;
    const isRefilled = frame.isStale || row !== this.row || isStuck !== this.#isStuck;
    this.#isStuck = isStuck;
    if (!isRefilled && columns === this.#columns) return;

    const record = engine.records.at(row);
    const { isPresent } = engine.records;
    const heading = engine.records.headingAt(row);
    const owner = !isPresent ? engine.lines.row.idAt(row) : (heading ?? engine.tree.idOf(record));
    const isNewOwner = owner !== this.owner || (owner === undefined && row !== this.row);
    const failure = engine.records.failureAt(row);
    const isWaiting = engine.records.areFromSource && record === undefined && !failure && !heading;
    this.row = row;
    this.owner = owner;
    this.#columns = columns;

    this.#header.place(
      columns.firstAriaIndex - 1,
      columns.viewStart - columns.headerWidth,
      columns.headerWidth,
    );
    if (this.#lead || frame.leads.length > 0) this.#paintLead(frame);
    if (isRefilled) {
      this.#describe(frame, line, isWaiting, heading);
      this.#header.span(+(columns.headerWidth > 0), 1);
      this.#header.show(
        lookOfRowHeader(engine, row, this.#roomIn(columns.headerWidth)),
        isNewOwner,
      );
    }
    const bannerId = frame.current?.row === row ? cellId(row, frame.current.col) : null;
    if (heading) {
      const banner = this.#paintBanner(frame, lookOfHeading(engine, heading, bannerId));
      this.element.style.setProperty('--_view-start', px(columns.viewStart));
      this.element.style.setProperty('--_view-width', px(columns.viewWidth));
      this.#totals ??= new TotalCells(this.element);
      return this.#totals.paint(engine, heading.children!, columns.viewStart, banner);
    }
    this.#totals?.clear();
    if (failure) this.#paintBanner(frame, lookOfFailure(leads ? failure : null, bannerId));
    else this.#paintCells(frame, isRefilled, isNewOwner);
  }

  #paintLead({ engine, leads, columns: { viewStart, margin, headerWidth } }: TableFrame<T>): void {
    const lead = (this.#lead ??= new LeadCell());
    lead.showIn(this.element, leads, engine.records.placeAt(this.row));
    for (const state of ['touched', 'whole'])
      lead.element.classList.toggle(
        state,
        engine.selector.hasLine('row', this.row, state === 'whole'),
      );
    lead.element.style.marginInline = `${px(viewStart - margin)} ${px(headerWidth - viewStart)}`;
  }

  #describe(
    frame: TableFrame<T>,
    line: PaintedLine,
    placeholder: boolean,
    heading: TreeNode<T> | null,
  ): void {
    const { element } = this;
    const { index, frozen, edge } = line;
    const { selector, records, features, lines } = frame.engine;
    const place = records.placeAt(index);
    const isInTree = frame.hasLevels;
    const tall = line.size > 2 * LINE_HEIGHT;
    const isSelected = selector.selectsRows ? selector.hasLine('row', index, true) : null;
    setAttribute(element, 'aria-rowindex', index + 1 + frame.rowsBefore);
    setAttribute(element, 'aria-selected', isSelected);
    const parts = features.rowParts(place?.branch.record(place.slot));
    const classes = tokenList('row', {
      styled: parts,
      frozen,
      edge,
      placeholder,
      tall,
      heading,
      stuck: line.isStuck,
    });
    setAttribute(element, 'part', heading ? 'row group-row' : `row${parts}`);
    // An inner heading slides under the one above it.
    if (this.#totals || heading)
      element.style.zIndex = line.isStuck ? `${10 - heading!.branch.depth}` : '';
    setAttribute(element, 'class', place ? classes + features.rowClasses(place) : classes);
    this.#rowText = rowText(lines.row.header.label(index) ?? '', isInTree ? place : null);
    if (isInTree || this.#isInTree) describeTreeRow(element, isInTree ? place : null);
    this.#isInTree = isInTree;
  }

  #paintCells(frame: TableFrame<T>, isRefilled: boolean, isNewOwner: boolean): void {
    const { engine, columns, current, spans } = frame;
    const row = this.row;
    const cells = this.#cellsFor(columns.indexes, current?.row === row ? current.col : -1);
    const selected = frame.selected.filter((block) => within(block.row, row));

    columns.list.forEach(({ index: col, start, size, classes, part, text }, nth) => {
      const cell = cells[nth];
      const span = spans.find((block) => holds(block, row, col));
      const isCovered = span !== undefined && (span.row.start !== row || span.col.start !== col);
      const place = span && !isCovered ? engine.layout.placeOf(span) : null;
      cell.place(col + columns.firstAriaIndex, start, place?.width ?? size, place?.height);
      cell.position.show(this.#rowText, text);
      if (!isRefilled && cell.col === col) return;
      if (span) cell.span(isCovered ? 0 : lengthOf(span.row), lengthOf(span.col));
      else cell.span(1, 1);
      const state = {
        isCurrent: !isCovered && current?.row === row && current.col === col,
        isSelected: selected.some((block) => within(block.col, col)),
        classes: span ? `${classes} span` : classes,
        part,
        room: this.#roomIn(size),
        showsTree: col === frame.treeColumn,
        target: cell,
        isNewOwner: isNewOwner || cell.col !== col,
      };
      const look = isCovered ? BLANK : lookOfCell(engine, row, col, state);
      cell.show(look, state.isNewOwner, frame.marked);
      cell.col = col;
    });
  }

  /** One cell across the viewport. */
  #paintBanner({ columns }: TableFrame<T>, look: CellLook): HTMLElement {
    const [cell] = this.#cellsFor(ONE_CELL);
    cell.col = -1;
    cell.position.show(this.#rowText, '');
    cell.span(1, 1);
    cell.place(columns.firstAriaIndex, columns.viewStart, columns.viewWidth);
    cell.show(look, false);
    return cell.element;
  }

  #roomIn(width: number): number {
    return this.#height < LINE_HEIGHT ? -1 : width - 2 * CELL_PADDING - 1;
  }

  #cellsFor(indexes: readonly number[], cursor = -1): readonly TableCell[] {
    if (indexes === this.#indexes) return this.#cells.nodes;
    this.#indexes = indexes;
    return this.#cells.assign(indexes, cursor);
  }
}
