import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { listenForClipboard } from '../../core/dom/clipboard-events.js';
import { setAttribute } from '../../core/dom/dom.js';
import { forwarded } from '../../core/dom/forwarded.js';
import type { Unsubscribe } from '../../core/emitter.js';
import type { Point } from '../../core/geometry.js';
import { isCharacter } from '../../core/input.js';
import { report } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { cellId } from '../../dataview/dom/cell-position.js';
import { DataElement } from '../../dataview/dom/data-element.js';
import { treeStyles } from '../../dataview/dom/tree-parts.js';
import { engine } from '../../dataview/model-view.js';
import type { ElementFeature } from '../../dataview/dom/element-feature.js';
import { tableElementFeatures } from '../../features/dom/table-list.js';
import type { MenuBuilder } from '../../dataview/menu-items.js';
import type { RowParts } from '../../features/data-parts/data-parts.js';
import { rowMenuFeature } from '../../features/row-menu/dom/row-menu.js';
import { ColumnTotals } from '../../features/totals/totals.js';
import { headerStyles } from '../../header/dom/styles.js';
import type { ColumnDefinition } from '../../model/column.js';
import type { RecordOrId } from '../../model/source.js';
import { areaOf, perAxis } from '../block.js';
import type { TableSelectionMode } from '../selector.js';
import type { TableSignals } from '../signals.js';
import { Table } from '../table.js';
import { clipboardCommands } from './clipboard-commands.js';
import { domKit, EditorLayer } from './editor-layer.js';
import { HeaderLayer } from './header-layer.js';
import { Marks } from './marks.js';
import { TablePainter } from './painter.js';
import type { TableEngine } from '../engine.js';
import type { RangeSummaryBox } from './range-summary-box.js';
import { tableStyles } from './styles.js';
import { WidgetLayer } from './widget-layer.js';

/**
 * An editable spreadsheet, for any number of rows and columns.
 *
 * @tag coll-table
 * @slot - `<coll-column>` elements.
 * @csspart header - The column header.
 * @csspart section - A column's heading.
 * @csspart sorted-section - The heading of the sorted column.
 * @csspart section-label - The text of a heading.
 * @csspart sort-indicator - The arrow in a heading.
 * @csspart menu - The menu of a column's heading.
 * @csspart menu-entry - An entry of that menu.
 * @csspart corner - Where the two headers meet.
 * @csspart row - A row.
 * @csspart row-header - A row's heading.
 * @csspart cell - A cell. It is also `cell-` followed by its column's key.
 * @csspart selected-cell - A cell that is selected.
 * @csspart current-cell - The current cell.
 * @csspart guides - The indent of a row in a tree.
 * @csspart expander - The arrow of a branch.
 * @csspart check - A check box.
 * @csspart group-row - The heading of a group.
 * @csspart count - The number of rows in a group.
 * @csspart filter-button - A heading's filter button. It is also `active-filter-button` while its column is filtered.
 * @csspart filter-panel - The panel that it opens.
 * @csspart filter-bar - The bar that shows the filters in force.
 * @csspart filter-chip - One of those.
 * @csspart filter-count - How many records pass.
 * @csspart column-groups - A row of headings above the headings.
 * @csspart column-group - One of those headings.
 * @csspart lead - The cell before a row's columns, which holds its selection box.
 * @csspart selection-box - The box of a row, a group or the header.
 * @csspart pager - The bar that turns the pages.
 * @csspart page-button - One of its buttons.
 * @csspart page-input - Its field for the number of the page.
 * @csspart page-rows - Which rows the page has.
 * @csspart totals - The row of totals.
 * @csspart total - A total, there or in a group's heading. It is also `total-` followed by its column's key.
 * @csspart range-summary - The count, sum and average of the selected cells.
 * @csspart range - The outline of the selection.
 * @csspart fill-handle - The handle at the corner of the selection.
 * @csspart fill-preview - The outline of the cells that the handle is dragged over.
 * @csspart retry - The button in a row that failed to load.
 * @cssprop --coll-row-height - The height of a row.
 * @cssprop --coll-header-height - The height of the column header.
 * @cssprop --coll-grid-color - The lines between the cells.
 * @cssprop --coll-background - The background of the cells.
 * @cssprop --coll-color - The text.
 * @cssprop --coll-muted-color - Notices and other secondary text.
 * @cssprop --coll-accent-color - Selection, focus and check marks derive from this.
 * @cssprop --coll-on-accent-color - The mark in a check box.
 * @cssprop --coll-error-color - Refused edits and failed rows.
 * @cssprop --coll-border-color - The frame, and the edges of the headers and the frozen lines.
 * @cssprop --coll-header-background - The background of both headers.
 * @cssprop --coll-header-color - The text of both headers.
 * @cssprop --coll-selection-background - The heading of a row or column that is wholly selected.
 * @cssprop --coll-selection-idle-background - Selected cells.
 * @cssprop --coll-selection-color - The text of selected cells.
 * @cssprop --coll-radius - The rounding of the frame.
 * @cssprop --coll-font-family - The typeface.
 * @cssprop --coll-font-size - The size of the text.
 */
export class TableElement<T = unknown> extends DataElement<T, Table<T>, TableSignals<T>> {
  static override styles: CSSResultGroup = [
    DataElement.styles,
    headerStyles,
    treeStyles,
    tableStyles,
    tableElementFeatures().flatMap(({ styles }) => styles ?? []),
  ];

  /** For a table without records. @attr num-rows */
  @forwarded('numRows', 'setNumRows', 'number') numRows!: number;

  /** For a table without records. @attr num-cols */
  @forwarded('numCols', 'setNumCols', 'number') numCols!: number;

  /** `multi`, `single`, `multi-row`, `single-row` or `none`. @attr selection-mode */
  @forwarded('selectionMode', 'setSelectionMode') selectionMode!: TableSelectionMode;

  /** Keeps the user from changing any cell. @attr readonly */
  @forwarded('isReadOnly', 'setReadOnly', 'boolean') readOnly!: boolean;

  /** Whether a click on a heading sorts. @attr sorting */
  @forwarded('sorting', 'setSorting', 'boolean') sorting!: boolean;

  /** Where a record has its children. With it, the table shows a tree. @attr children-key */
  @forwarded('childrenKey', 'setChildrenKey') childrenKey!: string;

  /** Whether there are lines between the cells. @attr show-grid */
  @forwarded('showGrid', 'setShowGrid', 'boolean') showGrid!: boolean;

  /** How many rows stay in place. @attr frozen-rows */
  @forwarded('frozenRows', 'setFrozenRows', 'number') frozenRows!: number;

  /** How many columns stay in place. @attr frozen-columns */
  @forwarded('frozenColumns', 'setFrozenColumns', 'number') frozenColumns!: number;

  /** Lets the user drag rows by their headings. @attr row-moving-enabled */
  @forwarded('rowMovingEnabled', 'setRowMovingEnabled', 'boolean') rowMovingEnabled!: boolean;

  /** Lets the user drag columns by their headings. @attr column-moving-enabled */
  @forwarded('columnMovingEnabled', 'setColumnMovingEnabled', 'boolean')
  columnMovingEnabled!: boolean;

  /** Whether a paste past the end adds rows and columns. @attr grows-on-paste */
  @forwarded('growsOnPaste', 'setGrowsOnPaste', 'boolean') growsOnPaste!: boolean;

  /** Whether the selection has a fill handle. @attr show-fill-handle */
  @forwarded('showFillHandle', 'setShowFillHandle', 'boolean') showFillHandle!: boolean;

  /** Whether Tab goes to the next cell, rather than out of the table. @attr tab-key-navigation */
  @forwarded('tabKeyNavigation', 'setTabKeyNavigation', 'boolean') tabKeyNavigation!: boolean;

  /** Gives each heading a filter button. @attr filterable */
  @forwarded('isFilterable', 'setFilterable', 'boolean') filterable!: boolean;

  /** Where a flat record has its parent's id. With it, the records show as a tree. @attr parent-key */
  @forwarded('parentKey', 'setParentKey') parentKey!: string;

  /** Gives each row and the header a box that mirrors the selection. @attr selection-boxes */
  @forwarded('hasSelectionBoxes', 'setSelectionBoxes', 'boolean') selectionBoxes!: boolean;

  /** Shows so many rows at a time, and a pager. @attr page-size */
  @forwarded('pageSize', 'setPageSize', 'number') pageSize!: number;

  /** Gives further part names for the row of a record. */
  @forwarded('rowParts', 'setRowParts', 'function') rowParts!: RowParts<T> | null;

  /** Makes the element as high as its rows, up to its `max-height`. */
  @property({ type: Boolean, reflect: true, attribute: 'auto-height' }) autoHeight = false;

  /** Gives the rows a menu. */
  @property({ type: Boolean, attribute: 'context-menu' }) contextMenu = false;

  /** Changes the entries of that menu, and of the column menu. */
  @property({ attribute: false, hasChanged: () => false }) menuItems?: MenuBuilder<T> | null;

  #painter!: TablePainter<T>;
  #headers!: HeaderLayer<T>;
  #marks!: Marks<T>;
  #editors!: EditorLayer<T>;
  #widgets!: WidgetLayer<T>;
  /** Null while it is being loaded. */
  #summary: RangeSummaryBox<T> | null | undefined;

  /** The page that shows, from 1. */
  @property({ type: Number, noAccessor: true })
  get page(): number {
    return this.view.page();
  }

  set page(page: number | null | undefined) {
    this.setPage(page ?? 1);
  }

  /** The keys of the columns to group the records by, with commas between. */
  @property({ attribute: 'group-by', noAccessor: true })
  get groupBy(): string | null {
    return this.view.groupBy();
  }

  set groupBy(keys: string | null | undefined) {
    this.setWhen(
      'groupBy',
      () => this.canSort,
      () => this.view.setGroupBy(keys ?? null),
    );
  }

  /** The records of the rows that have a selected cell. Setting it selects whole rows. */
  @property({ attribute: false, noAccessor: true })
  get selectedItems(): T[] {
    return this.view.selectedRecords();
  }

  set selectedItems(records: readonly RecordOrId<T>[] | null | undefined) {
    const hasRecords = () =>
      this.engine.model.sample().length > 0 || this.view.record(0) !== undefined;
    const isReady = () => !records?.length || (hasRecords() && this.numCols > 0);
    this.setWhen('selectedItems', isReady, () => this.view.setSelectedRecords(records ?? []));
  }

  override disconnectedCallback(): void {
    this.#headers?.cancel();
    this.#marks?.cancel();
    this.#summary?.cancel();
    super.disconnectedCallback();
  }

  protected override createView(): Table<T> {
    return new Table<T>();
  }

  protected override accepts(view: unknown): boolean {
    return view instanceof Table;
  }

  protected override hasContents(view: Table<T>): boolean {
    return !view[engine].isSparse || !view[engine].cells.items.isEmpty;
  }

  protected override carriesOver(setting: string, view: Table<T>): boolean {
    if (['numRows', 'numCols', 'selectedItems'].includes(setting)) return false;
    if (setting !== 'columns') return super.carriesOver(setting, view);
    const { model, records } = view[engine];
    return !model.columns.areChosen && (records.isPresent || !this.hasContents(view));
  }

  protected override listenTo(view: Table<T>): Unsubscribe[] {
    view[engine].editing.useKit(domKit);
    return [view.on('rowsLoaded', () => this.applyWaiting())];
  }

  protected override get isEmpty(): boolean {
    return this.engine.lines.row.count === 0;
  }

  protected override readChildren(declared: readonly ColumnDefinition<T>[]): void {
    // In markup, to leave `editable` out is not to deny it.
    super.readChildren(
      declared.map((column) => ({ ...column, editable: column.editable || undefined })),
    );
  }

  protected override renderMargins(): TemplateResult {
    return html`<div class="head" role="row">
      <div class="head-corner" part="corner" role="columnheader"></div>
      <div class="header" part="header" role="none"></div>
    </div>`;
  }

  protected override elementFeatures(): ElementFeature<TableEngine<T>>[] {
    return [
      rowMenuFeature<T, TableEngine<T>>(() => import('./row-commands.js')),
      ...tableElementFeatures<T>(),
    ];
  }

  protected override paintedHeadings() {
    return this.#headers.painted;
  }

  protected override paintedRows() {
    return this.#painter.rows;
  }

  protected override setUp(): void {
    super.setUp();
    const { stage, viewport, overlay } = this;
    const engineOf = () => this.engine;
    const clipboard = clipboardCommands(engineOf);
    // This has to hear of the focus before the editors pass it on, or it would miss the blur.
    listenForClipboard(stage, clipboard);
    Object.assign(stage, { id: 'grid', role: 'grid' });
    this.#painter = new TablePainter();
    const layer = viewport.appendChild(this.#painter.layer);
    const [frame, row] = [this.find('.frame'), this.find('.head')];
    this.#headers = new HeaderLayer({ frame, viewport, row, layer }, engineOf, (event, col) =>
      this.#offerColumnMenu(event, { x: event.clientX, y: event.clientY }, col),
    );
    this.#marks = new Marks(viewport, engineOf);
    this.#editors = new EditorLayer(overlay, stage, engineOf, {
      key: (event) => this.keyPressed(event),
      clipboard,
    });
    this.#widgets = new WidgetLayer(this, overlay, engineOf);
  }

  protected override get canSort(): boolean {
    return this.view[engine].records.isPresent && super.canSort;
  }

  protected override measure(): void {
    this.followToken('row', (height) => this.view.setDefaultRowHeight(height));
    this.followToken('header', (height) => this.view.setTopMargin(height));
    super.measure();
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const { key } = event;
    const { selector, keyboard } = this.engine;
    const entersWidget = (key === 'F2' || key === 'Enter') && !keyboard.header;
    const opensColumnMenu = keyboard.header === 'col' && event.altKey && key === 'ArrowDown';
    if (key === 'ContextMenu' || (key === 'F10' && event.shiftKey) || opensColumnMenu)
      return this.#menuKeyPressed(event);
    if (entersWidget && this.#widgets.focus(selector.current)) return event.preventDefault();
    const wasEditing = this.view.isEditing();
    super.keyPressed(event);
    if (!this.view.isEditing()) return;
    this.view.flush();
    if (!wasEditing && isCharacter(event) && event.key !== ' ') this.#editors.repeatKey(event);
  }

  protected override paintContents(): boolean {
    const { engine } = this;
    const { isStale } = engine.layout;
    const shown = perAxis((axis) => engine.layout.shown(axis));
    engine.layout.markPainted();
    this.#painter.paint(engine, shown, isStale);
    this.#headers.paint(shown.col, isStale);
    this.#marks.paint();
    if (isStale) this.#paintSummary();
    if (isStale || engine.keyboard.header) this.#describeGrid();
    this.#widgets.paint(shown);
    this.#editors.paint(shown, isStale || engine.keyboard.header !== null);
    return false;
  }

  #paintSummary(): void {
    if (this.#summary !== undefined) return this.#summary?.paint();
    const { blocks } = this.engine.selector;
    if (blocks.length < 2 && !blocks.some((block) => areaOf(block) > 1)) return;
    this.#summary = null;
    import('./range-summary-box.js').then(({ RangeSummaryBox }) => {
      this.#summary = new RangeSummaryBox(this.overlay, () => this.engine);
      this.view.update();
    }, report);
  }

  #describeGrid(): void {
    const { stage, view } = this;
    const { layout, selector, keyboard, branches, isReadOnly, showsGrid } = this.engine;
    const hasTotals = this.engine.features.get(ColumnTotals<T>).hasRow;

    setAttribute(stage, 'role', branches.hasLevels ? 'treegrid' : 'grid');
    const { row, col } = keyboard.header
      ? keyboard.cell
      : this.engine.spans.anchorOf(selector.current);
    setAttribute(
      stage,
      'aria-rowcount',
      this.gridRowCount(this.engine.lines.row.count, +hasTotals),
    );
    setAttribute(stage, 'aria-colcount', view.numCols() + layout.leadingCells);
    setAttribute(stage, 'aria-multiselectable', !['none', 'single-row'].includes(selector.mode));
    setAttribute(stage, 'aria-readonly', isReadOnly || null);
    setAttribute(stage, 'aria-description', keyboard.tabMovesCell ? strings.leaveTable : null);
    setAttribute(
      stage,
      'aria-activedescendant',
      keyboard.header === 'col' ? this.#headers.currentId : row < 0 ? null : cellId(row, col),
    );
    stage.classList.toggle('gridless', !showsGrid);
  }

  #menuKeyPressed(event: KeyboardEvent): void {
    const { keyboard, mouse } = this.engine;
    const target = this.renderRoot.querySelector('.current') ?? this.viewport;
    const { left, right, bottom } = target.getBoundingClientRect();
    const globalPos = { x: (left + right) / 2, y: bottom };
    const { cell } = keyboard;
    const isLeft = mouse.requestMenu(cell, {
      globalPos,
      preventDefault: () => event.preventDefault(),
    });
    if (isLeft && keyboard.header === 'col')
      this.#offerColumnMenu(event, this.#headers.headingOf(cell.col), cell.col);
  }

  /** Only the columns of records have a menu. Any other table leaves it to the browser. */
  #offerColumnMenu(event: Event, anchor: Element | Point, col: number): void {
    const { columns } = this.engine;
    if (columns.byId.size === 0) return;
    event.preventDefault();
    this.openColumnMenu(anchor, col < 0 ? undefined : columns.keyAt(col));
  }
}
