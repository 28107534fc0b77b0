import { childrenOf, create, px, snap, tokenList } from '../../core/dom/dom.js';
import { clamp } from '../../core/geometry.js';
import { Pool } from '../../core/pool.js';
import type { ShownSection } from '../../header/sections.js';
import { input } from '../../header/internals.js';
import { overlaps, perAxis, type Axis, type Block } from '../block.js';
import type { Sheet } from '../sheet.js';
import { RowSlot, type PaintedColumns, type PaintedLine, type RowContext } from './row-slot.js';

/** Lines are placed relative to an origin that follows the view, so their coordinates stay small. */
const ORIGIN_STEP = 100_000;
/** A line that has to stay in the DOM while it is far out of view waits no further away than this. */
const REACH = 1_000_000;

/**
 * Paints a table's cells. A scroll moves one layer and fills only the cells that came in.
 * The row headers and the frozen lines are in that layer too, and are moved against it.
 */
export class Painter<T> {
  readonly layer = create('div', 'layer', { role: 'rowgroup' });
  readonly #rows = new Pool(childrenOf(this.layer, () => new RowSlot<T>()));
  readonly #ruleBox = this.layer.appendChild(create('div', ''));
  readonly #rules = new Pool(childrenOf(this.#ruleBox, () => ({ element: create('div', 'rule') })));
  #columns: PaintedColumns | null = null;
  #columnsKey = '';
  #layerWidth = NaN;

  /** `direction` is -1 on a right-to-left page. */
  paint(
    sheet: Sheet<T>,
    shown: Record<Axis, ShownSection[]>,
    direction: number,
    isStale: boolean,
  ): void {
    const { view, layout, selector, keyboard, records, lines } = sheet;
    const origin = perAxis((axis) => layout.offset(axis) - (layout.offset(axis) % ORIGIN_STEP));
    const scroll = perAxis((axis) => snap(layout.offset(axis) - origin[axis]));
    this.layer.style.transform = `translate(${px(-scroll.col * direction)}, ${px(-scroll.row)})`;
    const width = Math.min(view.contentsWidth() - origin.col, ORIGIN_STEP + layout.room('col'));
    if (width !== this.#layerWidth) this.layer.style.width = px((this.#layerWidth = width));

    const height = Math.min(view.contentsHeight() - origin.row, ORIGIN_STEP + layout.room('row'));
    this.#ruleBox.style.setProperty('--_rule-length', px(height));

    // The current cell stays in the DOM for screen readers, and a span is painted by its first cell.
    const current = sheet.spans.anchorOf(selector.current);
    const spans = sheet.spans.all
      .map(({ block }) => block)
      .filter((block) => isInSight(block, shown) || overlaps(block, sheet.spans.blockAt(current)));
    const kept = perAxis((axis) => [current[axis], ...spans.map((block) => block[axis].start)]);
    if (keyboard.header === 'row') kept.row.push(lines.row.header[input].currentIndex);
    const { row: rows, col: cols } = perAxis((axis) =>
      placeLines(sheet, axis, shown[axis], kept[axis], origin[axis], scroll[axis]),
    );

    const hasFailures = Boolean(records.pager?.store.failures.size);
    const context: RowContext<T> = {
      sheet,
      columns: this.#columnsFor(sheet, cols, scroll.col, isStale),
      current: keyboard.header ? null : current,
      selected: selector.ranges.map(({ block }) => block),
      spans,
      // What these two show depends on the position.
      isStale: isStale || spans.length > 0 || hasFailures,
      hasColumnHeader: view.topMargin() > 0,
    };
    // Each stretch of rows that failed to load says so once, in its first row that shows in full.
    const mayLead = (line?: PaintedLine) =>
      hasFailures && !!line && line.start >= scroll.row && !!records.pager?.failureAt(line.index);
    this.#rows.assign(rows.map(({ index }) => index)).forEach((slot, nth) => {
      slot.paint(context, rows[nth], mayLead(rows[nth]) && !mayLead(rows[nth - 1]));
    });
  }

  #columnsFor(
    sheet: Sheet<T>,
    cols: PaintedLine[],
    viewStart: number,
    isStale: boolean,
  ): PaintedColumns {
    const old = this.#columns;
    const key = `${viewStart} ${cols.map(({ index, start }) => `${index}@${start}`).join()}`;
    if (old && !isStale && key === this.#columnsKey) return old;
    const indexes = cols.map(({ index }) => index);
    const list = cols.map((line) => {
      const name = sheet.columns.at(line.index)?.key.replace(/[^\w-]/g, '-');
      const { frozen, edge, size } = line;
      const classes = tokenList('cell', { frozen, edge, narrow: size < 20 });
      return { ...line, classes, part: name ? `cell cell-${name}` : 'cell' };
    });
    this.#rules.assign(indexes).forEach(({ element }, nth) => {
      element.style.insetInlineStart = px(cols[nth].start + cols[nth].size - 1);
    });
    this.#columnsKey = key;
    return (this.#columns = {
      list,
      indexes: old?.indexes.join() === indexes.join() ? old.indexes : indexes,
      viewStart,
      headerWidth: sheet.view.leftMargin(),
      viewWidth: sheet.view.visibleWidth(),
    });
  }
}

function isInSight(block: Block, shown: Record<Axis, ShownSection[]>): boolean {
  const crosses = (axis: Axis) =>
    shown[axis].some(({ index }) => index >= block[axis].start && index < block[axis].end);
  return crosses('row') && crosses('col');
}

function placeLines<T>(
  sheet: Sheet<T>,
  axis: Axis,
  shown: readonly ShownSection[],
  kept: readonly number[],
  origin: number,
  scroll: number,
): PaintedLine[] {
  const { sizes, sections } = sheet.lines[axis];
  const frozenCount = sheet.layout.frozenLength(axis) > 0 ? sections.frozenCount : 0;
  const lastFrozen = shown.findLast(({ frozen }) => frozen)?.index;
  const indexes = new Set([...shown.map(({ index }) => index), ...kept]);
  indexes.delete(-1);
  return [...indexes]
    .sort((a, b) => a - b)
    .map((index) => {
      const frozen = index < frozenCount;
      const start = clamp(sizes.offsetOf(index) + (frozen ? scroll : -origin), -REACH, REACH);
      return { index, start, size: sizes.sizeOf(index), frozen, edge: index === lastFrozen };
    });
}
