import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { placeAt, px, setAttribute } from '../../core/dom/dom.js';
import { forwarded, settings } from '../../core/dom/forwarded.js';
import type { Point } from '../../core/geometry.js';
import { revision } from '../../core/widget.js';
import { LeadCell } from '../../dataview/dom/lead-cell.js';
import { presentHeading } from '../../dataview/dom/rendering.js';
import { treeStyles } from '../../dataview/dom/tree-parts.js';
import { ItemViewElement } from '../../facades/dom/item-view-element.js';
import type { Checkable } from '../../features/checks/checks.js';
import { columnElementFeatures } from '../../features/dom/column-list.js';
import type { RenderDetail } from '../../features/details/details.js';
import { attachDetailPanels, detailStyles } from '../../features/details/dom/panels.js';
import type { MenuBuilder } from '../../dataview/menu-items.js';
import type { RowParts } from '../../features/data-parts/data-parts.js';
import { rowMenuFeature } from '../../features/row-menu/dom/row-menu.js';
import { ColumnTotals } from '../../features/totals/totals.js';
import { HeaderStrip } from '../../header/dom/header-strip.js';
import { headerStyles } from '../../header/dom/styles.js';
import { input } from '../../header/internals.js';
import type { ItemEngine } from '../../itemview/engine.js';
import type { ColumnDefinition } from '../../model/column.js';
import type { RecordOrId } from '../../model/source.js';
import type { ListViewItem } from '../item.js';
import type { ListLayout } from '../layout.js';
import type { ColumnResizeMode } from '../list-header.js';
import { layout, ListView, type ListViewSignals } from '../list-view.js';
import { ListPainter } from './list-painter.js';
import { readMarkup } from './markup-data.js';
import { listStyles } from './styles.js';

/**
 * A list or tree with columns, for any number of rows.
 *
 * @tag coll-listview
 * @slot - `<coll-column>` elements, or a `<table>` or `<ul>` to take as the data.
 * @csspart header - The header.
 * @csspart section - A column's heading.
 * @csspart sorted-section - The heading of a column that is sorted by.
 * @csspart section-label - A heading's label.
 * @csspart sort-indicator - A heading's arrow.
 * @csspart menu - The header's menu.
 * @csspart menu-entry - An entry of that menu.
 * @csspart row - A row.
 * @csspart selected-row - A row that is selected.
 * @csspart current-row - The row that has the keyboard.
 * @csspart group-row - The heading of a group.
 * @csspart cell - A cell. It is also `cell-` followed by its column's key.
 * @csspart guides - The indent of a row in a tree.
 * @csspart expander - The arrow of a branch.
 * @csspart check - A check box or radio button.
 * @csspart count - The number of rows in a group.
 * @csspart filter-button - A heading's filter button. It is also `active-filter-button` while its column is filtered.
 * @csspart filter-panel - The panel that it opens.
 * @csspart filter-bar - The bar that shows the filters in force.
 * @csspart filter-chip - One of those.
 * @csspart filter-count - How many records pass.
 * @csspart detail-button - The button that opens a row's panel.
 * @csspart detail - That panel.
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
 * @csspart drop-marker - The line where dragged rows would land.
 * @csspart empty-area - What `paintEmptyArea` shows below the last row.
 * @cssprop --coll-row-height - The height of a row.
 * @cssprop --coll-header-height - The height of the header.
 * @cssprop --coll-accent-color - Selection, focus and check marks derive from this.
 * @cssprop --coll-stripe-background - The background of every other row.
 */
export class ListViewElement<T = unknown> extends ItemViewElement<
  T,
  ListViewItem<T>,
  ListView<T>,
  ListViewSignals<T>
> {
  static override styles: CSSResultGroup = [
    ItemViewElement.styles,
    headerStyles,
    treeStyles,
    listStyles,
    detailStyles,
    columnElementFeatures().flatMap(({ styles }) => styles ?? []),
  ];

  /** Which columns fill the width: `no-column`, `all-columns` or `last-column`. @attr resize-mode */
  @forwarded('resizeMode', 'setResizeMode') resizeMode!: ColumnResizeMode;

  /** Whether top-level items have expanders. @attr root-is-decorated */
  @forwarded('rootIsDecorated', 'setRootIsDecorated', 'boolean') rootIsDecorated!: boolean;

  /** Where a record has its children; empty for no tree. @attr children-key */
  @forwarded('childrenKey', 'setChildrenKey') childrenKey!: string;

  /** The indent of each level, in pixels. @attr tree-step-size */
  @forwarded('treeStepSize', 'setTreeStepSize', 'number') treeStepSize!: number;

  /** Keeps the ancestors of the top row in view. @attr sticky-ancestors */
  @forwarded('stickyAncestors', 'setStickyAncestors', 'boolean') stickyAncestors!: boolean;

  /** Hides the header. @attr header-hidden */
  @forwarded('isHeaderHidden', 'setHeaderHidden', 'boolean') headerHidden!: boolean;

  /** Gives each heading a filter button. @attr filterable */
  @forwarded('isFilterable', 'setFilterable', 'boolean') filterable!: boolean;

  /** Gives each record a button that opens a panel under its row, with what this returns. */
  @forwarded('renderDetail', 'setRenderDetail', 'function') renderDetail!: RenderDetail<T> | null;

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

  #painter!: ListPainter<T>;
  #strip!: HeaderStrip;

  readonly #lead = new LeadCell<T>();
  #markup = '';
  #paintedFrame = '';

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

  /** Gives each record a `checkbox`, which the bare attribute means, or a `radio` button. */
  @property({ noAccessor: true })
  get checkable(): Checkable {
    return this.view.checkable();
  }

  set checkable(mode: Checkable | boolean | '' | null | undefined) {
    const switches: Record<string, Checkable | undefined> = {
      '': 'checkbox',
      true: 'checkbox',
      false: 'none',
    };
    this.view.setCheckable(switches[String(mode ?? false)] ?? (mode as Checkable));
    this[settings].set('checkable', () => (this.checkable = mode));
    this.applyWaiting();
  }

  /** The records that are fully checked. */
  @property({ attribute: false, noAccessor: true })
  get checkedItems(): T[] {
    return this.view.checkedRecords();
  }

  set checkedItems(records: readonly RecordOrId<T>[] | null | undefined) {
    const isReady = () => this.hasContents(this.view) && this.checkable !== 'none';
    this.setWhen('checkedItems', isReady, () => this.view.setCheckedRecords(records ?? []));
  }

  override disconnectedCallback(): void {
    this.#strip?.cancel();
    super.disconnectedCallback();
  }

  protected override createView(): ListView<T> {
    const view = new ListView<T>();
    view.setAllColumnsShowFocus(true);
    view.setShowSortIndicator(true);
    view.setRootIsDecorated(true);
    return view;
  }

  protected override accepts(view: unknown): boolean {
    return view instanceof ListView;
  }

  protected override renderMargins(): TemplateResult {
    return html`<div class="header" part="header" role="row"></div>`;
  }

  protected override elementFeatures() {
    return [
      ...super.elementFeatures(),
      { attach: attachDetailPanels<T> },
      rowMenuFeature<T, ItemEngine<T>>(() => import('./row-commands.js')),
      ...columnElementFeatures<T>(),
    ];
  }

  protected override paintedHeadings() {
    return this.#strip.painted;
  }

  protected override paintedRows() {
    return this.#painter.rows;
  }

  protected override setUp(): void {
    super.setUp();
    const header = this.find('.header');
    this.#painter = new ListPainter(this.viewport, this.overlay);
    this.#strip = new HeaderStrip(header, this.find('.frame'), () => this.#layout.header, {
      name: 'column',
      origin: this.viewport,
      isFocused: () => this.#layout.isInHeader,
      present: (element, section, content) =>
        presentHeading(element, this.#layout.columns[section], content),
      decorate: (element, { section }) => {
        setAttribute(element, 'role', 'columnheader');
        setAttribute(element, 'aria-colindex', this.#layout.listColumns.ariaIndexOf(section));
        return this.#layout.columns[section]?.definition.sortable === false ? 'unsortable' : '';
      },
    });
    header.addEventListener('contextmenu', (event) => {
      event.preventDefault();
      this.#strip.cancel();
      this.#openMenu({ x: event.clientX, y: event.clientY }, this.#strip.sectionAt(event));
    });
    // A picture that arrives late can change the height of a row that fits its content.
    this.viewport.addEventListener('load', () => this.view.update(), true);
  }

  protected override measure(): void {
    this.followToken('row', (height) => this.view.setRowHeight(height));
    this.followToken('header', (height) => this.view.setHeaderHeight(height));
    super.measure();
  }

  protected override paintContents(): boolean {
    const list = this.#layout;
    // Most frames are of a scroll up or down, which changes nothing but the rows.
    const frame = `${this.view[revision]} ${this.view.contentsX()}`;
    if (frame !== this.#paintedFrame) this.#paintAroundRows(list);
    this.#paintedFrame = frame;

    return this.#painter.paint(list);
  }

  protected override viewShown(): void {
    super.viewShown();
    this.#paintedFrame = '';
  }

  #paintAroundRows(list: ListLayout<T>): void {
    const { view, stage } = this;
    const { isNested } = list.engine.tree;
    const { leadWidth, headerHeight } = list;
    const hasTotals = list.engine.features.get(ColumnTotals<T>).hasRow;
    setAttribute(stage, 'role', isNested ? 'treegrid' : 'grid');
    setAttribute(stage, 'aria-rowcount', this.gridRowCount(list.engine.rowCount, +hasTotals));
    setAttribute(stage, 'aria-colcount', list.shownColumns().length + +(leadWidth > 0));
    stage.classList.toggle('has-lead', leadWidth > 0);
    stage.style.setProperty('--_lead', px(leadWidth));
    stage.classList.toggle('whole-rows', list.allColumnsShowFocus);
    stage.classList.toggle('scrolled', view.contentsX() > 0);
    stage.style.setProperty('--_padding', px(list.padding));
    stage.style.setProperty('--_step', px(list.treeStep));

    const header = this.#strip.element;
    header.hidden = !list.hasHeader;
    setAttribute(header, 'aria-rowindex', list.engine.headRowCount() || null);
    const [left, top] = [view.leftMargin() - leadWidth, view.topMargin() - headerHeight];
    placeAt(header, left, top, leadWidth + view.visibleWidth(), headerHeight);
    this.#lead.showIn(header, list.engine.features.leads(), null);
    this.#strip.paint(list.shownSections());
    this.#painter.layOutColumns(list);
  }

  protected override activeId(): string | null {
    if (this.#layout.isInHeader) return this.#strip.currentId;
    const isInCell = this.#layout.cellCursor.column >= 0;
    const cell = isInCell ? this.viewport.querySelector('.layer > .row > .cell[id]') : null;
    return cell?.id ?? super.activeId();
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (this.#layout.isInHeader && event.altKey && event.key === 'ArrowDown')
      this.menuKeyPressed(event);
    else super.keyPressed(event);
  }

  protected override menuKeyPressed(event: KeyboardEvent): void {
    const { header, isInHeader } = this.#layout;
    if (!isInHeader) return super.menuKeyPressed(event);
    event.preventDefault();
    const column = header.mapToSection(header[input].currentIndex);
    this.#openMenu(this.#strip.elementOf(column) ?? this.#strip.element, column);
  }

  get #layout(): ListLayout<T> {
    return this.view[layout];
  }

  #openMenu(anchor: Element | Point, column: number): void {
    this.openColumnMenu(anchor, this.#layout.columns[column]?.key);
  }

  protected override readChildren(declared: readonly ColumnDefinition<T>[]): void {
    const markup =
      this[settings].has('items') || this[settings].has('source')
        ? null
        : readMarkup(
            this,
            declared.map(({ key }) => key),
          );
    const columns = declared.length > 0 || !markup ? declared : markup.columns;
    super.readChildren(columns);

    const fingerprint = markup ? JSON.stringify(markup.items) : '';
    if (markup && fingerprint !== this.#markup) {
      this.view.setItems(markup.items as T[]);
      if (!markup.headings && declared.length === 0) this.view.setHeaderHidden(true);
      if (columns.length === 1) this.view.setResizeMode('last-column');
    }
    this.#markup = fingerprint;
    this.applyWaiting();
  }
}
