import { childrenOf, create, partSuffix, px, snap, tokenList } from '../../core/dom/dom.js';
import { clamp } from '../../core/geometry.js';
import { Pool } from '../../core/pool.js';
import { RowKeeper } from '../../dataview/dom/row-keeper.js';
import type { ShownSection } from '../../header/sections.js';
import { input } from '../../header/internals.js';
import { ScrollLayer } from '../../scrollview/dom/scroll-layer.js';
import { overlaps, perAxis, within, type Axis, type Block, type Cell } from '../block.js';
import type { TableEngine } from '../engine.js';
import { TableRow, type PaintedColumns, type PaintedLine, type TableFrame } from './table-row.js';

/** Nothing this far from the layer's origin is in view. A line that has to stay in the DOM waits there. */
const FAR = -ScrollLayer.PARKED;

/**
 * Paints a table's cells. A scroll moves one layer and fills only the cells that came in.
 * The row headers and the frozen lines are in that layer too, and are moved against it.
 */
export class TablePainter<T> {
  readonly layer = create('div', 'layer', { role: 'rowgroup' });
  readonly #scrollLayer = new ScrollLayer(this.layer);
  readonly #rows = new Pool(childrenOf(this.layer, () => new TableRow<T>()));
  readonly #ruleBox = this.layer.appendChild(create('div', ''));
  readonly #rules = new Pool(childrenOf(this.#ruleBox, () => ({ element: create('div', 'rule') })));
  readonly #keeper = new RowKeeper();
  #columns: PaintedColumns | null = null;
  #columnsKey = '';
  #extentKey = '';

  get rows(): readonly TableRow<T>[] {
    return this.#rows.nodes;
  }

  paint(engine: TableEngine<T>, shown: Record<Axis, ShownSection[]>, isStale: boolean): void {
    const { view, layout, selector, keyboard, records, lines } = engine;
    const { x, y } = this.#scrollLayer.follow(view.contentsX(), view.contentsY());
    const origin = { row: y, col: x };
    // Rounded just as the layer's transform is, which the frozen lines have to cancel.
    const scroll = perAxis((axis) => -snap(origin[axis] - layout.offset(axis)));
    this.#stretchGrid(engine, origin);

    // The current cell stays in the DOM for screen readers, and a span is painted by its first cell.
    const current = engine.spans.anchorOf(selector.current);
    const spans = engine.spans.all
      .map(({ block }) => block)
      .filter((block) => isInSight(block, shown) || overlaps(block, engine.spans.blockAt(current)));
    const kept = perAxis((axis) => [current[axis], ...spans.map((block) => block[axis].start)]);
    if (keyboard.header === 'row') kept.row.push(lines.row.header[input].currentIndex);
    const sticky = layout.stickyRows();
    kept.row.push(...sticky.map(({ row }) => row));
    const { row: rows, col: cols } = perAxis((axis) =>
      placeLines(engine, axis, shown[axis], kept[axis], origin[axis], scroll[axis]),
    );

    for (const { row, y } of sticky)
      Object.assign(
        rows.find(({ index }) => index === row)!,
        { start: scroll.row + y, isStuck: true },
      );

    const hasFailures = records.areFromSource && rows.some(({ index }) => records.failureAt(index));
    const frame: TableFrame<T> = {
      engine,
      columns: this.#columnsFor(engine, cols, scroll.col, isStale),
      current: keyboard.header ? null : current,
      selected: selector.blocks,
      spans,
      // What these two show depends on the position.
      isStale: isStale || spans.length > 0 || hasFailures,
      rowsBefore: engine.rowsBeforePage(),
      leads: engine.features.leads(),
      treeColumn: engine.branches.column,
      hasLevels: engine.branches.hasLevels,
      marked: engine.features.markedWords(),
    };
    // A run of rows that failed to load shows one message, in its first row that is fully in view.
    const mayLead = (line?: PaintedLine) =>
      hasFailures && !!line && line.start >= scroll.row && !!records.failureAt(line.index);
    const indexes = rows.map(({ index }) => index);
    this.#keeper.assign(engine, this.#rows, indexes, current.row).forEach((rowNode, nth) => {
      rowNode.paint(frame, rows[nth], mayLead(rows[nth]) && !mayLead(rows[nth - 1]));
    });
  }

  /** The grid lines reach from the origin to the table's edges, or out of sight. */
  #stretchGrid({ view }: TableEngine<T>, origin: Cell): void {
    const before = perAxis((axis) => Math.min(origin[axis], FAR));
    const width = Math.min(view.contentsWidth() - origin.col, FAR);
    const height = Math.min(view.contentsHeight() - origin.row, FAR);
    const key = `${before.col} ${before.row} ${width} ${height}`;
    if (key === this.#extentKey) return;
    this.#extentKey = key;
    this.layer.style.setProperty('--_before-origin', px(before.col));
    this.layer.style.setProperty('--_row-length', px(before.col + width));
    this.#ruleBox.style.setProperty('--_rule-start', px(-before.row));
    this.#ruleBox.style.setProperty('--_rule-length', px(before.row + height));
  }

  #columnsFor(
    engine: TableEngine<T>,
    cols: PaintedLine[],
    viewStart: number,
    isStale: boolean,
  ): PaintedColumns {
    const old = this.#columns;
    const key = `${viewStart} ${cols.map(({ index, start }) => `${index}@${start}`).join()}`;
    if (old && !isStale && key === this.#columnsKey) return old;
    const indexes = cols.map(({ index }) => index);
    const list = cols.map((line) => {
      const column = engine.columns.at(line.index);
      const name = partSuffix(column?.key ?? '');
      const { frozen, edge, isEndEdge, size } = line;
      const rendered = column?.definition.render;
      const classes = tokenList('cell', {
        frozen,
        edge,
        'end-edge': isEndEdge,
        rendered,
        narrow: size < 20,
      });
      const text = engine.columnName(line.index);
      return { ...line, text, classes, part: name ? `cell cell-${name}` : 'cell' };
    });
    this.#rules.assign(indexes).forEach(({ element }, nth) => {
      element.style.insetInlineStart = px(cols[nth].start + cols[nth].size - 1);
    });
    this.#columnsKey = key;
    return (this.#columns = {
      list,
      indexes: old?.indexes.join() === indexes.join() ? old.indexes : indexes,
      viewStart,
      headerWidth: engine.layout.rowHeaderRoom,
      margin: engine.view.leftMargin(),
      firstAriaIndex: engine.columns.ariaIndexOf(0),
      viewWidth: engine.view.visibleWidth(),
    });
  }
}

function isInSight(block: Block, shown: Record<Axis, ShownSection[]>): boolean {
  const crosses = (axis: Axis) => shown[axis].some(({ index }) => within(block[axis], index));
  return crosses('row') && crosses('col');
}

function placeLines<T>(
  engine: TableEngine<T>,
  axis: Axis,
  shown: readonly ShownSection[],
  kept: readonly number[],
  origin: number,
  scroll: number,
): PaintedLine[] {
  const { sizes, sections } = engine.lines[axis];
  const frozenCount = engine.layout.frozenLength(axis) > 0 ? sections.frozenCount : 0;
  const room = engine.layout.room(axis);
  const lastFrozen = shown.findLast(({ frozen, atEnd }) => frozen && !atEnd)?.index;
  const firstAtEnd = shown.find(({ atEnd }) => atEnd)?.index;
  const indexes = new Set([...shown.map(({ index }) => index), ...kept]);
  indexes.delete(-1);
  return [...indexes]
    .sort((a, b) => a - b)
    .map((index) => {
      const isAtEnd = sections.isAtEnd(index, room);
      const frozen = index < frozenCount || isAtEnd;
      const shift = isAtEnd ? scroll + room - sizes.total : frozen ? scroll : -origin;
      const start = clamp(sizes.offsetOf(index) + shift, -FAR, FAR);
      return {
        index,
        start,
        size: sizes.sizeOf(index),
        frozen,
        edge: index === lastFrozen,
        isEndEdge: index === firstAtEnd,
      };
    });
}
