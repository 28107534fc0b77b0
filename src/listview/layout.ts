import { clamp, offsetRevealing, type Point, type Rect } from '../core/geometry.js';
import { chordOf, type KeyInput } from '../core/input.js';
import { guarded } from '../core/report.js';
import { TextWidths } from '../core/text-widths.js';
import { DEFAULT_HEIGHTS, host, hostChanged } from '../core/widget.js';
import type { ColumnLayout } from '../dataview/column-layout.js';
import type { Hit } from '../dataview/feature.js';
import { stickyLimit, stickyRows, type StickyRow } from '../dataview/sticky-rows.js';
import { Header } from '../header/header.js';
import { ICON_ROOM, sections } from '../header/internals.js';
import type { ShownSection } from '../header/sections.js';
import type { ItemEngine } from '../itemview/engine.js';
import type { DropSpot, EditorPlacement, ItemLayout } from '../itemview/layout.js';
import type { Column } from '../model/column.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { hasExpander, kindOf, walkFromRow } from '../model/tree/rows.js';
import type { ScrollView } from '../scrollview/scroll-view.js';
import { setAllOpen, setOpenThroughItem } from './branches.js';
import { CellCursor } from './cell-cursor.js';
import { ColumnFitter } from './column-fitter.js';
import { ListColumns } from './columns.js';
import { dropSpotsAt } from './drop-spots.js';
import type { ListViewItem } from './item.js';
import {
  connectHeader,
  showSort,
  stretchLastColumn,
  type ColumnResizeMode,
} from './list-header.js';
import { pressListKey } from './list-keys.js';
import { CELL_PADDING, CHECK_ROOM, EDITOR_PADDING, INDENT_LEAD } from './metrics.js';
import { RowHeights } from './row-heights.js';

/** Rows under a header: the geometry of a list view, and the settings that it depends on. */
export class ListLayout<T> implements ItemLayout<T> {
  readonly view: ScrollView;
  readonly header = new Header();
  readonly listColumns: ListColumns<T>;
  readonly heights: RowHeights<T>;
  readonly fitter: ColumnFitter<T> = new ColumnFitter(this);
  readonly cellCursor: CellCursor<T> = new CellCursor(this);

  readonly textWidths = new TextWidths((text) => this.view[host].measureText(text, 'cell'));
  /** Constructed items whose `setup` is due. */
  readonly unprepared = new Set<TreeNode<T>>();
  headerHeight = DEFAULT_HEIGHTS.header;
  treeStep = 20;
  itemMargin = 1;
  rootIsDecorated = false;
  allColumnsShowFocus = false;
  showsSortIndicator = false;
  sortsOnClick = true;
  sticksAncestors = false;
  resizeMode: ColumnResizeMode = 'no-column';
  /** The entry that was last scrolled to, until the rows around it have been measured. */
  revealed: TreeNode<T> | null = null;
  #leadWidth = 0;
  #isInHeader = false;
  #shown: number[] | null = null;
  #awaitedSort: { index: number; ascending: boolean } | null = null;

  constructor(
    readonly engine: ItemEngine<T>,
    readonly createItem: (node: TreeNode<T>) => ListViewItem<T>,
  ) {
    this.view = engine.view;
    const fitting = (how: 'resample' | 'restart') => () => {
      this.fitter[how]();
      engine.invalidateLayout();
    };
    this.listColumns = new ListColumns(this.header, engine.model.columns, {
      changed: () => this.#columnsChanged(),
      widen: fitting('resample'),
      refit: fitting('restart'),
    });
    this.heights = new RowHeights(engine);

    connectHeader(this);
    engine.signals.on('sortChanged', () => (this.#awaitedSort = null));
    engine.tree.events.on('added', ({ branch, start, end, moved }) => {
      this.fitter.include(branch, start, end);
      for (let slot = start; moved && slot < end; slot++) this.#adopt(branch.node(slot));
    });
  }

  // Columns

  get columns(): readonly Column<T>[] {
    return this.engine.columns;
  }

  get columnLayout(): ColumnLayout {
    return this.listColumns;
  }

  /** The column that has the expanders and check boxes: the first, or the first that shows. */
  get treeColumn(): number {
    const shown = this.shownColumns();
    return shown.includes(0) ? 0 : (shown[0] ?? 0);
  }

  get hasHeader(): boolean {
    return !this.header.isHidden() && this.columns.length > 0;
  }

  /** Whether the keyboard acts on the header rather than the rows. */
  get isInHeader(): boolean {
    return this.#isInHeader;
  }

  set isInHeader(value: boolean) {
    this.#isInHeader = value;
    this.view.update();
  }

  columnFor(key: string): Column<T> | undefined {
    return this.engine.model.columns.withKey(key);
  }

  shownColumns(): number[] {
    return [...(this.#shown ??= this.listColumns.shown())];
  }

  shownSections(all = false): ShownSection[] {
    return this.header[sections].shown(this.view.contentsX(), this.view.visibleWidth(), all);
  }

  /** Where a column starts in the contents. A frozen one moves along as the view scrolls. */
  columnStart(column: number): number {
    return this.view.contentsX() + (this.header.sectionRect(column)?.x ?? 0);
  }

  sortBy(index: number, ascending: boolean): void {
    const column = this.columns[index];
    this.sortsOnClick = index >= 0;
    this.engine.model.query.setSort(column ? [{ column, ascending }] : []);
    this.#awaitedSort = column ? null : { index, ascending };
  }

  headerChanged(): void {
    this.#shown = null;
    this.engine.invalidateLayout();
    this.engine.notices.columnsChanged();
  }

  // What a row is made of

  get rowHeight(): number {
    return this.heights.axis.defaultSize;
  }

  /** The ancestors that stay at the top. The headings of groups always do. */
  stickyRows(): StickyRow<T>[] {
    return stickyRows(
      this.engine.tree,
      this.heights.axis,
      this.view.contentsY(),
      this.#stickyLimit,
    );
  }

  /** How much of the left margin the controls before the rows take. */
  get leadWidth(): number {
    return this.#leadWidth;
  }

  get padding(): number {
    return CELL_PADDING + this.itemMargin;
  }

  /** How many steps an entry is indented by. The last step holds its expander. */
  stepsOf({ branch }: TreePlace<T>): number {
    const isDecorated = this.rootIsDecorated || this.engine.model.isGrouped;
    return branch.depth + +(isDecorated && this.engine.tree.isNested);
  }

  /** How much further in than in other cells the content of the tree column starts. */
  indentOf(place: TreePlace<T>): number {
    const steps = this.stepsOf(place);
    return steps > 0 ? Math.max(0, INDENT_LEAD + steps * this.treeStep - this.padding) : 0;
  }

  /** Headings and error rows are one cell across the whole viewport. */
  isBanner(place: TreePlace<T>): boolean {
    const kind = kindOf(place);
    return kind === 'heading' || kind === 'failure';
  }

  /** Where a cell's text starts, from the start of the cell. */
  textInset(place: TreePlace<T>, column: number): number {
    const item = this.engine.peekItem(place);
    const icon = guarded(() => item.pixmap(column), null) ? ICON_ROOM : 0;
    const inTree =
      column === this.treeColumn
        ? this.indentOf(place) + (this.#hasControl(place) ? CHECK_ROOM : 0)
        : 0;
    return this.padding + inTree + icon;
  }

  // ItemLayout

  sync(): void {
    const { view, header } = this;
    for (const node of this.unprepared) {
      this.unprepared.delete(node);
      if (node.branch.tree === this.engine.tree)
        guarded(() => (node.item as ListViewItem<T>).setup(), undefined);
    }
    this.heights.sync();
    const top = this.hasHeader ? this.headerHeight * (1 + this.engine.features.headRows()) : 0;
    const leadWidth = this.engine.features.leadWidth();
    const left = Math.max(view.leftMargin() + leadWidth - this.#leadWidth, 0);
    this.#leadWidth = leadWidth;
    this.listColumns.leadingCells = +(leadWidth > 0);
    if (top !== view.topMargin() || left !== view.leftMargin())
      view.setMargins(left, top, view.rightMargin(), view.bottomMargin());
    if (this.resizeMode === 'last-column') stretchLastColumn(this);
    this.fitter.grow();
    // A vertical bar narrows the header, whose stretching columns may then need no horizontal one.
    for (let pass = 0; pass < 2; pass++) {
      view.resizeContents(header.headerWidth(), this.heights.axis.total);
      header.resize(view.visibleWidth(), top);
    }
  }

  visibleRows(): number[] {
    const top = this.view.contentsY();
    return this.heights.axis.indexesIn(top, top + this.view.visibleHeight());
  }

  rectOfRow(row: number): Rect {
    const { axis } = this.heights;
    const width = Math.max(this.header.headerWidth(), this.view.visibleWidth());
    return { x: 0, y: axis.offsetOf(row), width, height: axis.sizeOf(row) };
  }

  hitTest({ x, y }: Point): Hit | null {
    const { view, header } = this;
    const inView = view.contentsToViewport(x, y);
    const height = this.heights.axis.defaultSize;
    const sticky = this.stickyRows().find(
      (over) => inView.y >= over.y && inView.y < over.y + height,
    );
    const row = sticky?.row ?? this.heights.axis.indexAt(y);
    const place = walkFromRow(this.engine.tree, row);
    if (!place || x < 0 || x >= this.rectOfRow(row).width) return null;
    const isBanner = this.isBanner(place);
    const along = header[sections].fromView(inView.x, view.contentsX(), view.visibleWidth());
    const column = isBanner ? this.treeColumn : header.sectionAt(along);
    if (column !== this.treeColumn) return { row, column, zone: 'text' };

    const inCell = isBanner ? inView.x : x - this.columnStart(column);
    const beyondIndent = inCell - this.padding - this.indentOf(place);
    const isOnExpander = this.stepsOf(place) > 0 && beyondIndent >= -this.treeStep - INDENT_LEAD;
    if (beyondIndent < 0 && isOnExpander && hasExpander(place))
      return { row, column, zone: 'expander' };
    const isOnControl = beyondIndent >= -INDENT_LEAD && beyondIndent < CHECK_ROOM - 2;
    if (isOnControl && this.#hasControl(place)) return { row, column, zone: 'control' };
    return { row, column, zone: inCell < this.textInset(place, column) ? 'icon' : 'text' };
  }

  nearestRow({ y }: Point): number {
    const top = this.view.contentsY();
    return this.heights.axis.nearestIndexAt(clamp(y, top, top + this.view.visibleHeight() - 1));
  }

  rowAfterKey(row: number, key: string): number | null {
    const { axis } = this.heights;
    const step = key.endsWith('Up') ? -1 : 1;
    if (key === 'ArrowUp' || key === 'ArrowDown') return clamp(row + step, 0, axis.count - 1);
    if (key !== 'PageUp' && key !== 'PageDown') return null;
    const room = Math.min(this.view.visibleHeight(), this.engine.longestPage);
    const page = Math.max(room - axis.defaultSize, axis.sizeOf(row));
    return axis.nearestIndexAt(
      axis.offsetOf(row) + step * page + (step < 0 ? axis.defaultSize - 1 : 0),
    );
  }

  reveal(row: number, column?: number): void {
    const { view, header } = this;
    const node = (this.revealed = this.engine.nodeAt(row)!);
    const covered = Math.min(node.branch.depth, this.#stickyLimit) * this.heights.axis.defaultSize;
    const { y, height } = this.rectOfRow(row);
    const index = column === undefined ? -1 : header.mapToIndex(column);
    view.setContentsPos(
      header[sections].offsetRevealing(index, view.contentsX(), view.visibleWidth()),
      offsetRevealing(view.contentsY(), view.visibleHeight() - covered, y - covered, height),
    );
  }

  dropSpots(point: Point): DropSpot<T>[] {
    return dropSpotsAt(this, point);
  }

  keyPressed(event: KeyInput, current: TreeNode<T> | null): boolean {
    return pressListKey(this, event, current);
  }

  /** Right leads into the cells wherever it has nothing to open and nowhere to scroll. */
  keyUnused(event: KeyInput, current: TreeNode<T>): boolean {
    const isIdle =
      chordOf(event) === 'ArrowRight' && this.view.horizontalScrollBar().maxValue() === 0;
    return isIdle && this.cellCursor.step(current, 1);
  }

  dropMarker(node: TreeNode<T>, row: number, position: 'before' | 'after'): Rect {
    const { view } = this;
    // "After" an open branch is below all of it.
    const below = node.open ? (node.children?.rowCount ?? 0) : 0;
    const edge = this.heights.axis.offsetOf(position === 'before' ? row : row + 1 + below);
    const start = this.columnStart(this.treeColumn) + this.indentOf(node) + this.padding - 4;
    const inView = view.contentsToViewport(start, edge);
    const x = Math.max(inView.x, 0);
    return { x, y: Math.max(inView.y - 1, 0), width: view.visibleWidth() - x - 6, height: 2 };
  }

  editorPlacement(node: TreeNode<T>, column: Column<T>, row: number): EditorPlacement {
    const index = this.columns.indexOf(column);
    const { y } = this.rectOfRow(row);
    const height = this.heights.of(node);
    const inset = this.textInset(node, index) - EDITOR_PADDING;
    const width = Math.max(this.header.sectionSize(index) - inset, 80);
    const multiline =
      (node.item as ListViewItem<T>).multiLinesEnabled() || Boolean(column.definition.wrap);
    return { rect: { x: this.columnStart(index) + inset, y, width, height }, multiline };
  }

  pressed(node: TreeNode<T>, { zone }: Hit): boolean {
    this.isInHeader = false;
    this.cellCursor.leave();
    if (zone === 'expander') this.setOpen(node, !node.open);
    return zone === 'expander';
  }

  setOpen(node: TreeNode<T>, open: boolean): void {
    setOpenThroughItem(this.engine, node, open);
  }

  setAllOpen(open: boolean): void {
    setAllOpen(this.engine, null, open);
    this.fitter.resample();
  }

  recordsArrived(sample: readonly T[]): void {
    this.listColumns.follow(() => this.engine.model.inferColumns(sample));
    this.fitter.resample();
  }

  itemChanged({ branch, slot }: TreePlace<T>): void {
    this.fitter.include(branch, slot);
  }

  remeasure(): void {
    this.header[hostChanged]();
    this.textWidths.forget();
    this.fitter.restart();
  }

  get #stickyLimit(): number {
    const levels = this.sticksAncestors ? Infinity : this.engine.model.groups.levels;
    return stickyLimit(levels, this.heights.axis, this.view.visibleHeight());
  }

  #hasControl(place: TreePlace<T>): boolean {
    return this.engine.features.rowControl(place) !== null;
  }

  #columnsChanged(): void {
    this.#shown = null;
    if (!this.columns.some(({ definition }) => definition.wrap)) this.heights.forgetMeasured();
    this.engine.columnsChanged();
    const awaited = this.#awaitedSort;
    if (awaited && this.columns[awaited.index]) this.sortBy(awaited.index, awaited.ascending);
    showSort(this);
    this.fitter.resample();
    this.engine.triggerUpdate();
  }

  /** Items that come from outside bring their heights, which `setup` hands over. */
  #adopt(top: TreeNode<T>): void {
    const below = top.children ? [...this.engine.tree.branches(top.children)] : [];
    for (const node of [top, ...below.flatMap((branch) => [...branch.nodes.values()])]) {
      if (node.item) this.unprepared.add(node);
    }
  }
}
