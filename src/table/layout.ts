import type { Point, Range, Rect } from '../core/geometry.js';
import { DEFAULT_HEIGHTS } from '../core/widget.js';
import { stickyLimit, stickyRows, type StickyRow } from '../dataview/sticky-rows.js';
import type { ShownSection } from '../header/sections.js';
import { perAxis, type Axis, type Block, type Cell } from './block.js';
import type { TableEngine } from './engine.js';

type LayoutContext<T> = Pick<
  TableEngine<T>,
  | 'repaintAll'
  | 'asShown'
  | 'followAlteredItems'
  | 'demandRows'
  | 'view'
  | 'lines'
  | 'fitter'
  | 'records'
  | 'model'
  | 'features'
>;

/** Where the cells are: in the contents, and in the viewport, where frozen lines stand still. */
export class TableLayout<T> {
  readonly #context: LayoutContext<T>;
  #isStale = true;
  headerHeight = DEFAULT_HEIGHTS.header;
  /** Null while the row header is as wide as its labels need. */
  rowHeaderWidth: number | null = null;
  #isDirty = true;
  #isSyncing = false;
  #unrevealed: Cell | null = null;
  /** The row that was revealed since the last frame, and the position at which it showed. */
  #revealed: { row: number; y: number } | null = null;

  constructor(context: LayoutContext<T>) {
    this.#context = context;
  }

  /** Whether the painted cells may be out of date. Scrolling alone leaves them as they are. */
  get isStale(): boolean {
    return this.#isStale;
  }

  markStale(): void {
    this.#isStale = true;
  }

  markPainted(): void {
    this.#isStale = false;
  }

  /** The row header's part of the left margin. The rest is for the controls before the rows. */
  get rowHeaderRoom(): number {
    return this.#context.view.leftMargin() - this.#context.features.leadWidth();
  }

  /** How many cells a row has before those of the columns. */
  get leadingCells(): number {
    return +(this.rowHeaderRoom > 0) + +(this.#context.features.leadWidth() > 0);
  }

  get isSyncing(): boolean {
    return this.#isSyncing;
  }

  invalidate(): void {
    this.#isDirty = true;
    this.#context.repaintAll();
  }

  sync(): void {
    if (this.#isDirty && !this.#isSyncing) this.#context.asShown(() => this.#layOut());
  }

  /** Fetches and fits the rows that are about to be painted. */
  prepare(): void {
    this.#context.followAlteredItems();
    this.#context.demandRows();
    this.#context.features.willPaint();
    this.#fitRows();
    this.sync();
  }

  offset(axis: Axis): number {
    return axis === 'row' ? this.#context.view.contentsY() : this.#context.view.contentsX();
  }

  /** The viewport's length. */
  room(axis: Axis): number {
    return axis === 'row' ? this.#context.view.visibleHeight() : this.#context.view.visibleWidth();
  }

  frozenLength(axis: Axis): number {
    return this.#context.lines[axis].sections.frozenLength(this.room(axis));
  }

  shown(axis: Axis): ShownSection[] {
    return this.#context.lines[axis].sections.shown(this.offset(axis), this.room(axis));
  }

  /** The headings that stay at the top, below any frozen rows. `y` is in the viewport. */
  stickyRows(): StickyRow<T>[] {
    const { model, lines } = this.#context;
    const limit = this.#stickyLimit;
    if (limit === 0) return [];
    const frozen = this.frozenLength('row');
    return stickyRows(model.tree, lines.row.sizes, this.offset('row') + frozen, limit)
      .filter(({ row }) => row >= lines.row.sections.frozenCount)
      .map((sticky) => ({ ...sticky, y: sticky.y + frozen }));
  }

  /** In the contents. */
  rectOf({ row, col }: Block): Rect {
    this.sync();
    const [rows, columns] = [this.#context.lines.row.sizes, this.#context.lines.col.sizes];
    const [x, y] = [columns.offsetOf(col.start), rows.offsetOf(row.start)];
    return { x, y, width: columns.offsetOf(col.end) - x, height: rows.offsetOf(row.end) - y };
  }

  /** In the viewport, whether or not it is in sight. */
  placeOf(block: Block): Rect {
    const { row, col } = perAxis((axis) => this.#edgesInView(axis, block[axis]));
    return rectBetween(col, row);
  }

  /** The part of a block that is in sight, clear of the frozen lines; null if there is none. */
  visiblePartOf(block: Block): Rect | null {
    const { row, col } = perAxis((axis) => {
      const { start, end } = this.#edgesInView(axis, block[axis]);
      const { sections } = this.#context.lines[axis];
      const sight = sections.sightOf(block[axis].start, block[axis].end - 1, this.room(axis));
      return { start: Math.max(start, sight.start), end: Math.min(end, sight.end) };
    });
    return row.end > row.start && col.end > col.start ? rectBetween(col, row) : null;
  }

  /** The cell that shows at a point of the contents. An index is -1 beyond the last line. */
  cellAt(point: Point): Cell {
    const { lines } = this.#context;
    const cell = perAxis((axis) => lines[axis].sizes.indexAt(this.#along(axis, point)));
    const y = point.y - this.offset('row');
    const isOver = (over: StickyRow<T>) =>
      y >= Math.max(over.y, this.frozenLength('row')) && y < over.y + lines.row.sizes.defaultSize;
    return { ...cell, row: this.stickyRows().find(isOver)?.row ?? cell.row };
  }

  nearestCell(point: Point): Cell {
    return perAxis((axis) =>
      this.#context.lines[axis].sizes.nearestIndexAt(this.#along(axis, point)),
    );
  }

  /** An index of -1 leaves that direction alone. A table that has no size yet waits for one. */
  reveal(cell: Cell): void {
    const hasSize = this.#context.view.width() > 0 && this.#context.view.height() > 0;
    this.#unrevealed = hasSize ? null : cell;
    if (!hasSize) return;
    const { row, col } = perAxis((axis) => {
      const [offset, room] = [this.offset(axis), this.room(axis)];
      const { sections } = this.#context.lines[axis];
      if (cell[axis] < 0) return offset;
      const covered = axis === 'row' ? this.#coverAbove(cell.row) : 0;
      return sections.offsetRevealing(cell[axis], offset + covered, room - covered) - covered;
    });
    this.#context.view.setContentsPos(col, row);
    this.#revealed = { row: cell.row, y: this.offset('row') };
  }

  resized(): void {
    if (this.#unrevealed) this.reveal(this.#unrevealed);
  }

  get #stickyLimit(): number {
    const { model, lines } = this.#context;
    const { levels } = model.groups;
    return levels && stickyLimit(levels, lines.row.sizes, this.room('row'));
  }

  /** How much of the top the headings take that stick above a row. */
  #coverAbove(row: number): number {
    const { records, lines } = this.#context;
    const limit = this.#stickyLimit;
    return (
      limit &&
      Math.min(records.placeAt(row)?.branch.depth ?? 0, limit) * lines.row.sizes.defaultSize
    );
  }

  #layOut(): void {
    const { view, lines, fitter, records, features } = this.#context;
    const [rows, columns] = [lines.row.header, lines.col.header];
    this.#isSyncing = true;
    try {
      fitter.fitColumns();
      const labels = rows.isHidden() ? 0 : (this.rowHeaderWidth ?? fitter.rowHeaderWidth());
      const left = labels + features.leadWidth();
      const awaitsColumns = records.isPresent && lines.col.count === 0;
      const top =
        columns.isHidden() || awaitsColumns ? 0 : this.headerHeight * (1 + features.headRows());
      // Stretched sizes and scroll bars depend on each other, so they are worked out in a few rounds.
      for (let round = 0; round < 3 && this.#isDirty; round++) {
        this.#isDirty = false;
        view.resizeContents(columns.headerWidth(), rows.headerWidth());
        if (left !== view.leftMargin() || top !== view.topMargin()) {
          view.setMargins(left, top, view.rightMargin(), view.bottomMargin());
        }
        columns.resize(view.visibleWidth(), top);
        rows.resize(left, view.visibleHeight());
      }
    } finally {
      this.#isSyncing = this.#isDirty = false;
    }
  }

  /** Fitting rows can push the revealed row out of view. Scrolling to it shows more rows to fit, so repeat. */
  #fitRows(): void {
    const { fitter, lines } = this.#context;
    const row = this.#revealed?.y === this.offset('row') ? this.#revealed.row : -1;
    for (let round = 0; fitter.fitWrappedRows() && lines.row.has(row) && round < 4; round++) {
      this.reveal({ row, col: -1 });
    }
    this.#revealed = null;
  }

  #along(axis: Axis, { x, y }: Point): number {
    const offset = this.offset(axis);
    const inView = (axis === 'row' ? y : x) - offset;
    return this.#context.lines[axis].sections.fromView(inView, offset, this.room(axis));
  }

  #edgesInView(axis: Axis, range: Range): Range {
    const { sections, sizes } = this.#context.lines[axis];
    const [offset, room] = [this.offset(axis), this.room(axis)];
    const start = sections.startInView(range.start, offset, room);
    const end = sections.startInView(range.end - 1, offset, room) + sizes.sizeOf(range.end - 1);
    const crossesFrozenEdge =
      range.start < sections.frozenCount && range.end > sections.frozenCount;
    const crossesEndEdge =
      sections.isAtEnd(range.end - 1, room) && !sections.isAtEnd(range.start, room);
    return {
      start: crossesEndEdge ? Math.min(start, room - sections.endLength(room)) : start,
      end: crossesFrozenEdge ? Math.max(end, sections.frozenLength(room)) : end,
    };
  }
}

function rectBetween(x: Range, y: Range): Rect {
  return { x: x.start, y: y.start, width: x.end - x.start, height: y.end - y.start };
}
