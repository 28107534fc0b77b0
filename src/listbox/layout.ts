import { clamp, type Point, type Rect } from '../core/geometry.js';
import { RangeSet } from '../core/range-set.js';
import { SizeAxis } from '../core/size-axis.js';
import { DEFAULT_HEIGHTS } from '../core/widget.js';
import type { Hit } from '../dataview/feature.js';
import { ICON_ROOM } from '../header/internals.js';
import type { DropSpot, EditorPlacement } from '../itemview/layout.js';
import { LabelLayout } from '../labelview/layout.js';
import type { Column } from '../model/column.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { ItemSizes, MOST_INSPECTED } from './item-sizes.js';

export type LayoutMode = 'fixed-number' | 'fit-to-width' | 'fit-to-height' | 'variable';

/** One of the two directions is set, by a number or to fit; the other takes what it needs. */
export interface Shape {
  of: 'columns' | 'lines';
  count: number | 'fit';
}

const LEAST_WIDTH = 40;

/** Items that run down each column in turn. A *line* is what lies across the columns. */
export class BoxLayout<T> extends LabelLayout<T> {
  readonly lines = new SizeAxis(DEFAULT_HEIGHTS.row);
  readonly columnSizes = new SizeAxis(LEAST_WIDTH);
  readonly #sizes = new ItemSizes<T>(this.engine);
  shape: Shape = { of: 'columns', count: 1 };
  rowHeight = DEFAULT_HEIGHTS.row;
  hasVariableWidth = false;
  hasVariableHeight = true;

  /** Looks at the items that have come into view, where there are too many to have looked at all. */
  inspectVisible(): void {
    const { engine } = this;
    if (engine.rowCount <= MOST_INSPECTED && !engine.tree.loader) return;
    if (!this.#sizes.inspect(this.visibleRows(), this.rowHeight)) return;
    engine.anchor.capture();
    engine.invalidateLayout();
    engine.sync();
  }

  sync(): void {
    const { view, engine, shape } = this;
    const count = engine.rowCount;
    engine.anchor.axis = shape.of === 'lines' ? 'x' : 'y';
    const known = this.#sizes.takeSuspects();
    this.#sizes.inspect(count <= MOST_INSPECTED ? new RangeSet(0, count) : known, this.rowHeight);
    const isOneColumn = shape.of === 'columns' && shape.count === 1;
    const widest = isOneColumn
      ? 0
      : Math.max(LEAST_WIDTH, this.#sizes.widest(0, count, MOST_INSPECTED));
    const outer = {
      width: view.width() - view.leftMargin() - view.rightMargin(),
      height: view.height() - view.topMargin() - view.bottomMargin(),
    };
    this.#layOut(outer.width, outer.height, widest);
    const bar = view.scrollBarThickness();
    const width = outer.width - (this.lines.total > outer.height ? bar : 0);
    const height = outer.height - (this.columnSizes.total > outer.width ? bar : 0);
    if (width !== outer.width || height !== outer.height) this.#layOut(width, height, widest);
    view.resizeContents(isOneColumn ? 0 : this.columnSizes.total, this.lines.total);
    if (isOneColumn) this.columnSizes.defaultSize = Math.max(1, view.visibleWidth());
  }

  willResize(): void {
    this.engine.anchor.capture();
  }

  itemChanged(place: TreePlace<T>): void {
    this.engine.anchor.capture();
    this.#sizes.suspect(place.branch.node(place.slot));
  }

  visibleRows(): number[] {
    const { view } = this;
    const { x, y } = view.viewportToContents(0, 0);
    const lines = this.lines.indexesIn(y, y + view.visibleHeight());
    const count = this.engine.rowCount;
    return this.columnSizes
      .indexesIn(x, x + view.visibleWidth())
      .flatMap((column) => lines.map((line) => column * this.lines.count + line))
      .filter((row) => row < count);
  }

  rectOfRow(row: number): Rect {
    const { lines, columnSizes } = this;
    const [column, line] = [Math.floor(row / lines.count), row % lines.count];
    return {
      x: columnSizes.offsetOf(column),
      y: lines.offsetOf(line),
      width: columnSizes.sizeOf(column),
      height: lines.sizeOf(line),
    };
  }

  hitTest({ x, y }: Point): Hit | null {
    const [column, line] = [this.columnSizes.indexAt(x), this.lines.indexAt(y)];
    const row = column * this.lines.count + line;
    return column < 0 || line < 0 || row >= this.engine.rowCount
      ? null
      : { row, column: 0, zone: 'text' };
  }

  nearestRow(point: Point): number {
    const { view } = this;
    const { x, y } = view.viewportToContents(0, 0);
    const column = this.columnSizes.nearestIndexAt(clamp(point.x, x, x + view.visibleWidth() - 1));
    const line = this.lines.nearestIndexAt(clamp(point.y, y, y + view.visibleHeight() - 1));
    return Math.min(column * this.lines.count + line, this.engine.rowCount - 1);
  }

  rowAfterKey(row: number, key: string): number | null {
    const { view, lines, columnSizes } = this;
    const last = this.engine.rowCount - 1;
    const sign = /Up|Left/.test(key) ? -1 : 1;
    const byColumns = (count: number) => {
      const column = Math.floor(row / lines.count);
      return Math.min(
        row + (clamp(column + sign * count, 0, columnSizes.count - 1) - column) * lines.count,
        last,
      );
    };
    if (key === 'ArrowUp' || key === 'ArrowDown') return clamp(row + sign, 0, last);
    if (key === 'ArrowLeft' || key === 'ArrowRight') return byColumns(1);
    if (key !== 'PageUp' && key !== 'PageDown') return null;
    const { x, y, width, height } = this.rectOfRow(row);
    if (this.shape.of === 'lines')
      return byColumns(Math.max(1, Math.floor(view.visibleWidth() / width)));
    const page = Math.max(1, Math.floor(view.visibleHeight() / height) - 1) * height;
    return Math.min(
      columnSizes.indexAt(x) * lines.count + lines.nearestIndexAt(y + sign * page),
      last,
    );
  }

  reveal(row: number): void {
    this.revealRect(this.rectOfRow(row));
  }

  dropSpots(point: Point): DropSpot<T>[] {
    const row = this.hitTest(point)?.row ?? this.engine.rowCount - 1;
    const node = this.engine.nodeAt(row);
    const intoView: DropSpot<T> = { node: null, position: 'into' };
    if (!node) return [intoView];
    const { y, height } = this.rectOfRow(row);
    const position = this.hitTest(point) && point.y < y + height / 2 ? 'before' : 'after';
    return [{ node, position: 'into' }, { node, position }, intoView];
  }

  dropMarker(_node: TreeNode<T>, row: number, position: 'before' | 'after'): Rect {
    const rect = this.rectOfRow(row);
    const { x, y } = this.view.contentsToViewport(rect);
    const edge = position === 'before' ? y : y + rect.height;
    return { x: x + 6, y: Math.max(edge - 1, 0), width: rect.width - 12, height: 2 };
  }

  editorPlacement(node: TreeNode<T>, _column: Column<T>, row: number): EditorPlacement {
    const rect = this.rectOfRow(row);
    const inset = 4 + (this.engine.itemOf(node).pixmap() ? ICON_ROOM : 0);
    return {
      rect: { ...rect, x: rect.x + inset, width: Math.max(rect.width - inset, 80) },
      multiline: false,
    };
  }

  #layOut(width: number, height: number, widest: number): void {
    const { shape, engine } = this;
    const count = engine.rowCount;
    const own = [...this.#sizes.heights]
      .map(([node, size]) => [engine.rowOf(node), size] as const)
      .filter(([row]) => row >= 0);
    const tallest = own.reduce(
      (most, [, size]) => Math.max(most, size),
      own.length < count ? this.rowHeight : 1,
    );
    const fitting = Math.floor(shape.of === 'columns' ? width / widest : height / tallest);
    const wanted = clamp(shape.count === 'fit' ? fitting : shape.count, 1, count);
    const lineCount = count === 0 ? 0 : shape.of === 'lines' ? wanted : Math.ceil(count / wanted);
    const columnCount = count === 0 ? 0 : Math.ceil(count / lineCount);

    this.lines.defaultSize = this.hasVariableHeight ? this.rowHeight : tallest;
    this.lines.reset(lineCount, this.hasVariableHeight ? this.#lineHeights(own, lineCount) : []);

    const isVariable = this.hasVariableWidth && widest > 0 && columnCount <= MOST_INSPECTED;
    const share = shape.of === 'columns' && !isVariable ? Math.floor(width / wanted) : 0;
    const widthOf = (_: unknown, column: number) => {
      const [start, end] = [column * lineCount, Math.min((column + 1) * lineCount, count)];
      const most = count <= MOST_INSPECTED ? count : Math.ceil((2 * MOST_INSPECTED) / columnCount);
      return [column, Math.max(LEAST_WIDTH, this.#sizes.widest(start, end, most))] as const;
    };
    this.columnSizes.defaultSize = Math.max(widest, share, 1);
    this.columnSizes.reset(
      columnCount,
      Array.from({ length: isVariable ? columnCount : 0 }, widthOf),
    );
  }

  /** A line is as high as its tallest item. */
  #lineHeights(own: readonly (readonly [number, number])[], lineCount: number): [number, number][] {
    const least = lineCount < this.engine.rowCount ? this.rowHeight : 0;
    const heights = new Map<number, number>();
    for (const [row, size] of own)
      heights.set(row % lineCount, Math.max(size, heights.get(row % lineCount) ?? least));
    return [...heights].sort((a, b) => a[0] - b[0]);
  }
}
