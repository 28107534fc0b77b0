import { SAMPLE_SIZE } from '../model/infer-columns.js';
import { clamp } from '../core/geometry.js';
import { RangeSet } from '../core/range-set.js';
import { quietly } from '../core/report.js';
import { TextWidths } from '../core/text-widths.js';
import { host } from '../core/widget.js';
import { ICON_ROOM } from '../header/internals.js';
import type { Cell } from './block.js';
import { ComboTableItem } from './combo-item.js';
import { CELL_PADDING, CHECK_SIZE, CHEVRON_ROOM, LINE_HEIGHT } from './metrics.js';
import type { TableEngine } from './engine.js';

/** The padding on both sides and a grid line, with a little to spare for rounding. */
const CELL_FRAME = 2 * CELL_PADDING + 3;
/** A column that fits itself stays between these. */
const NARROWEST = 72;
const WIDEST = 320;
/** Fitting on request reads all of up to this many cells, and a sample of more. */
const MOST_READ = 10_000;

/** Roughly, to weigh an indent against a text before either is measured. */
const LETTER_WIDTH = 7;

/** So many of the longest texts are measured: for a column that fits itself, and on request. */
const MEASURED = { unasked: 4, asked: 200 };

type FitterContext<T> = Pick<
  TableEngine<T>,
  | 'layout'
  | 'columns'
  | 'lines'
  | 'isSparse'
  | 'cells'
  | 'view'
  | 'records'
  | 'spans'
  | 'branches'
  | 'writer'
  | 'features'
  | 'tree'
>;

/** Works out the sizes that hold the cells' contents. */
export class Fitter<T> {
  readonly #context: FitterContext<T>;
  readonly widths = new TextWidths((text) => this.#measure(text));
  #due: 'fit' | 'widen' | null = null;
  #fittedRows = new Set<number>();

  constructor(context: FitterContext<T>) {
    this.#context = context;
  }

  refit(): void {
    this.#due = 'fit';
    this.#context.layout.invalidate();
  }

  /** Like `refit`, but no column gets narrower. */
  widen(): void {
    this.#due ??= 'widen';
    this.#context.layout.invalidate();
  }

  /** Fits the columns of records that have been given no width. */
  fitColumns(): void {
    const { columns, lines, features } = this.#context;
    const due = this.#due;
    if (!due) return;
    this.#due = null;
    const { order, sizes, sized, header, sections } = lines.col;
    let rows: number[] | undefined;
    for (const id of columns.byId.keys()) {
      const col = sized.has(id) ? -1 : order.indexOf(id);
      if (col < 0 || header.isStretchEnabled(col)) continue;
      rows ??= this.#sampleRows(SAMPLE_SIZE);
      const least = due === 'widen' ? (sizes.runAt(col)!.size ?? NARROWEST) : NARROWEST;
      const column = columns.byId.get(id)!;
      const most = column.definition.maxWidth ?? (features.hidesText(column) ? Infinity : WIDEST);
      const width = Math.min(Math.max(this.#widthFor(col, rows, MEASURED.unasked), least), most);
      sizes.resize(col, sections.limited(col, width));
    }
    header.adjustHeaderSize();
  }

  idealWidth(col: number): number {
    const { isSparse, cells, lines, layout } = this.#context;
    const ids = cells.items.column(lines.col.idAt(col)).keys();
    const rows = isSparse
      ? Array.from(ids, (id) => lines.row.indexOf(id))
      : [...this.#sampleRows(MOST_READ), ...layout.shown('row').map(({ index }) => index)];
    return this.#widthFor(col, rows, MEASURED.asked);
  }

  idealHeight(row: number): number {
    const { isSparse, cells, lines, layout } = this.#context;
    const id = lines.row.idAt(row);
    const stored = () => cells.items.entriesIn('row', new RangeSet(id, id + 1));
    const cols = isSparse
      ? stored().map(({ col }) => lines.col.indexOf(col))
      : lines.col.count > MOST_READ
        ? layout.shown('col').map(({ index }) => index)
        : [...lines.col.shownIn(lines.col.all)];
    return this.#heightFor(row, cols);
  }

  /**
   * Lets the rows on screen grow to hold the columns that wrap. What was in sight holds still.
   * Returns whether any row changed.
   */
  fitWrappedRows(): boolean {
    const { columns, lines, layout, view } = this.#context;
    const cols: number[] = [];
    for (const [id, { definition }] of columns.byId) {
      if (definition.wrap) cols.push(lines.col.indexOf(id));
    }
    if (cols.length === 0) return false;
    const { sizes, sized } = lines.row;
    const fitted = new Set<number>();
    const isScrollOnly = !layout.isStale;
    let hasChanged = false;
    for (let again = true; again;) {
      const rows = layout.shown('row').filter(({ index }) => !fitted.has(index));
      const isAtEnd =
        view.contentsY() > 0 && view.contentsY() >= view.verticalScrollBar().maxValue();
      const anchor = rows.find(({ index, frozen }) => !frozen && this.#fittedRows.has(index));
      const before = sizes.offsetOf(anchor?.index ?? 0);
      again = false;
      for (const { index, size } of rows) {
        fitted.add(index);
        if (sized.has(lines.row.idAt(index)) || (isScrollOnly && this.#fittedRows.has(index)))
          continue;
        const height = this.#heightFor(index, cols);
        if (height === size) continue;
        sizes.resize(index, height === sizes.defaultSize ? null : height);
        again = true;
      }
      if (!again) break;
      hasChanged = true;
      layout.invalidate();
      view.scrollBy(0, isAtEnd ? sizes.total : sizes.offsetOf(anchor?.index ?? 0) - before);
    }
    this.#fittedRows = fitted;
    return hasChanged;
  }

  rowHeaderWidth(): number {
    const { lines, view, tree } = this.#context;
    let longest = '0'.repeat(Math.max(2, String(lines.row.count + tree.pages.offset).length));
    let iconRoom = 0;
    for (const { label = '', icon } of lines.row.sections.infos.values()) {
      if (label.length > longest.length) longest = label;
      if (icon) iconRoom = ICON_ROOM;
    }
    const width = Math.ceil(view[host].measureText(longest, 'header')) + CELL_FRAME + iconRoom;
    return clamp(Math.ceil(width * 1.1), 40, WIDEST);
  }

  /** The first rows and some spread over the rest. Of a source, only rows that are at hand. */
  #sampleRows(limit: number): number[] {
    const { records, lines } = this.#context;
    const { count } = lines.row;
    if (records.areFromSource) return records.loadedRows().slice(0, limit);
    return Array.from({ length: Math.min(count, limit) }, (_, nth) =>
      count <= limit || nth < limit / 2 ? nth : Math.floor((2 * nth * count) / limit - count),
    );
  }

  /** Only the `measured` longest texts are measured. */
  #widthFor(col: number, rows: readonly number[], measured: number): number {
    const { view, lines, spans, columns, branches } = this.#context;
    const column = columns.at(col);
    const texts = (this.#context.features.hidesText(column) ? [] : rows)
      .filter((row) => (spans.at(row, col)?.item.colSpan() ?? 1) === 1)
      .map((row) => {
        const text = quietly(() => view.text(row, col), '');
        return { row, text, length: text.length + branches.indentOf({ row, col }) / LETTER_WIDTH };
      })
      .sort((a, b) => b.length - a.length);
    const own = quietly(() => column?.type.width?.(column), 0) ?? 0;
    let width = Math.max(lines.col.header.sectionSizeHint(col), own + CELL_FRAME);
    for (const { row, text } of texts.slice(0, measured)) {
      const widest = text
        .split('\n')
        .reduce((most, line) => Math.max(most, this.#measure(line)), 0);
      width = Math.max(width, widest + this.#frameOf({ row, col }));
    }
    return Math.ceil(width);
  }

  #heightFor(row: number, cols: readonly number[]): number {
    const { view, lines, cells, columns, spans, layout } = this.#context;
    let count = 1;
    for (const col of cols) {
      const item = cells.itemAt(row, col);
      if (col < 0 || lines.col.sizes.isHidden(col) || (item?.rowSpan() ?? 1) > 1) continue;
      const wraps = item?.wordWrap() ?? columns.at(col)?.definition.wrap;
      const { width } = layout.rectOf(spans.blockAt({ row, col }));
      const room = wraps ? Math.max(width - this.#frameOf({ row, col }), 1) : Infinity;
      const paragraphs = quietly(() => view.text(row, col), '').split('\n');
      count = Math.max(
        count,
        paragraphs.reduce((sum, text) => sum + this.#linesOf(text, room), 0),
      );
    }
    return lines.row.sizes.defaultSize + (count - 1) * LINE_HEIGHT;
  }

  /** Breaks at spaces as a browser does, and inside a word that has no room on a line. */
  #linesOf(text: string, room: number): number {
    if (room === Infinity || this.#measure(text) <= room) return 1;
    const space = this.#measure(' ');
    let count = 1;
    let used = 0;
    for (const word of text.split(' ')) {
      const width = this.#measure(word);
      if (used > 0 && used + width > room) [count, used] = [count + 1, 0];
      const broken = Math.max(0, Math.ceil(width / room) - 1);
      count += broken;
      used += width - broken * room + space;
    }
    return count;
  }

  /** The room in a cell that its text does not get. */
  #frameOf(cell: Cell): number {
    const { view, cells, writer, branches } = this.#context;
    const hasIcon = quietly(() => view.pixmap(cell.row, cell.col), null) !== null;
    const hasCheck = quietly(() => writer.checkAt(cell), null) !== null;
    const isCombo = cells.itemAt(cell.row, cell.col) instanceof ComboTableItem;
    const checkRoom = CHECK_SIZE + CELL_PADDING;
    return (
      CELL_FRAME +
      branches.indentOf(cell) +
      +hasIcon * ICON_ROOM +
      +hasCheck * checkRoom +
      +isCombo * CHEVRON_ROOM
    );
  }

  #measure(text: string): number {
    return this.#context.view[host].measureText(text, 'cell');
  }
}
