import type { Alignment } from '../../core/content.js';
import { childrenOf, create, px, setAttribute, tokenList } from '../../core/dom/dom.js';
import { Pool } from '../../core/pool.js';
import { guarded, messageOf, quietly, report } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { LeadCell } from '../../dataview/dom/lead-cell.js';
import { cellId, CellPosition, rowText } from '../../dataview/dom/cell-position.js';
import { Rendering } from '../../dataview/dom/rendering.js';
import { describeTreeRow, expanderOf } from '../../dataview/dom/tree-parts.js';
import { hasValueChecks, renderValueCheck } from '../../dataview/dom/value-check.js';
import type { Lead } from '../../dataview/feature.js';
import { Grouping } from '../../features/grouping/grouping.js';
import { TotalCells } from '../../features/totals/dom/total-cells.js';
import { treeNode } from '../../itemview/item.js';
import type { Branch, TreePlace } from '../../model/tree/branch.js';
import { failureAt, kindOf, type RowKind } from '../../model/tree/rows.js';
import type { ListViewItem } from '../item.js';
import type { ListLayout } from '../layout.js';
import { ListCell, type TreeParts } from './list-cell.js';
import { nameOfRow } from './row-name.js';

/** A column as it is painted in this frame. */
export interface ListColumnLook {
  column: number;
  /** Its place among all columns that show, counted from 1. */
  ariaIndex: number;
  width: number;
  shift: number;
  align: Alignment;
  classes: string;
  part: string;
  shape: string;
}

/** What all rows of one frame have in common. */
export interface ListFrame<T> {
  layout: ListLayout<T>;
  /** The same array for as long as nothing about the columns changes. */
  columns: readonly ListColumnLook[];
  indexes: readonly number[];
  banner: readonly ListColumnLook[];
  treeColumn: number;
  isTree: boolean;
  wraps: boolean;
  leads: readonly Lead<T>[];
  /** The rows of the grid above the first one. */
  rowsBefore: number;
  isStale(place: TreePlace<T>): boolean;
}

/** What a row is like apart from its content. Each name that holds is also one of its classes. */
type RowState = Record<
  | 'odd'
  | 'selected'
  | 'selectable'
  | 'current'
  | 'disabled'
  | 'heading'
  | 'placeholder'
  | 'failed'
  | 'fitted'
  | 'open',
  boolean
>;

const BANNER_INDEXES = [0];

/** One recycled row. Everything it shows comes from the model, and is written only if it differs. */
export class ListRow<T> {
  readonly element = create('div', 'row', { role: 'row' });
  readonly #cells = new Pool(childrenOf(this.element, () => new ListCell()));
  /** Whether its content decides its height. */
  isFitted = false;
  /** The row that it last painted. */
  row = -1;
  /** The id of its record, or else its node. */
  owner: unknown;
  #branch: Branch<T> | null = null;
  #slot = -1;
  #subject: unknown;
  #stamp = -1;
  #columns: readonly ListColumnLook[] | null = null;
  #classes = '';
  #parts = '';
  #ariaIndex = -1;
  #isInTree = false;
  #isCurrent = false;
  #totals: TotalCells | undefined;
  #lead: LeadCell<T> | undefined;
  #top = NaN;
  #height = '';

  position(top: number, height: number, leastHeight: number): void {
    const { style } = this.element;
    if (top !== this.#top) style.top = px((this.#top = top));
    const wanted = this.isFitted ? `>${leastHeight}` : `${height}`;
    if (wanted === this.#height) return;
    this.#height = wanted;
    style.height = this.isFitted ? '' : px(height);
    style.minHeight = this.isFitted ? px(leastHeight) : '';
  }

  /** `leadsFailure` is true for the first row on screen of a page that failed. */
  paint(frame: ListFrame<T>, place: TreePlace<T>, row: number, leadsFailure: boolean): void {
    const { engine } = frame.layout;
    const { branch, slot } = place;
    const node = branch.nodes.get(slot);
    const kind = kindOf(place);
    const record = branch.record(slot);
    const subject = record ?? node;
    const owner = record === undefined ? node : engine.tree.idOf(record);
    const isElsewhere = branch !== this.#branch || slot !== this.#slot || subject !== this.#subject;
    const isNewOwner = owner !== this.owner || (isElsewhere && owner === undefined);

    const state = stateOf(frame, place, row, kind, leadsFailure);
    const isRestated = this.#writeState(
      state,
      engine.features.rowClasses(place),
      engine.features.rowParts(record),
    );
    if (frame.leads.length > 0) this.#lead ??= new LeadCell();
    this.#lead?.showIn(this.element, frame.leads, place, state.current);
    this.#writePlace(frame, place, row);
    this.isFitted = state.fitted;

    // A subclass may paint by its state; a record's content does not depend on it.
    const dependsOnState = kind === 'failure' || kind === 'item';
    const isStale =
      isElsewhere ||
      this.#stamp !== engine.contentStamp ||
      (isRestated && dependsOnState) ||
      frame.isStale(place);
    const columns = kind === 'failure' || kind === 'heading' ? frame.banner : frame.columns;
    const cursor = state.current ? frame.layout.cellCursor.column : -1;
    if (isStale || columns !== this.#columns)
      this.#paintCells(frame, place, columns, cursor, { isStale, isNewOwner, leadsFailure });
    this.row = row;
    this.owner = owner;
    this.#branch = branch;
    this.#slot = slot;
    this.#subject = subject;
    this.#stamp = engine.contentStamp;
    this.#columns = columns;

    const parts = kind === 'failure' ? null : treePartsOf(frame, place);
    for (const cell of this.#cells.nodes)
      cell.showTree(cell.column === frame.treeColumn ? parts : null);
    if (state.current || this.#isCurrent) this.#speak(frame, place, state.current, cursor);
    if (kind !== 'heading') return this.#totals?.clear();
    const [banner] = this.#cells.nodes;
    banner.showExtra('count', engine.features.get(Grouping<T>).countText(node!));
    (this.#totals ??= new TotalCells(this.element)).paint(
      engine,
      node!.children!,
      frame.layout.leadWidth,
      banner.element,
    );
  }

  /** Only the current row is put into words, so that a scroll costs nothing for it. */
  #speak(
    { layout, isTree }: ListFrame<T>,
    place: TreePlace<T>,
    isCurrent: boolean,
    cursor: number,
  ): void {
    const cells = this.#cells.nodes;
    const number = this.row + 1 + layout.engine.tree.pages.offset;
    const position = rowText(`${number}`, isTree ? place : null);
    this.#isCurrent = isCurrent;
    setAttribute(
      this.element,
      'aria-label',
      (isCurrent && nameOfRow(layout, place, cells)) || null,
    );
    for (const cell of cells) {
      const { element, column } = cell;
      setAttribute(element, 'id', column === cursor ? cellId(this.row, column) : null);
      if (isCurrent)
        (cell.position ??= new CellPosition(element)).show(
          position,
          layout.header.label(column) ?? '',
        );
    }
  }

  /** Unless the row `isStale`, only the cells that now show another column are filled. */
  #paintCells(
    frame: ListFrame<T>,
    place: TreePlace<T>,
    columns: readonly ListColumnLook[],
    cursor: number,
    {
      isStale,
      isNewOwner,
      leadsFailure,
    }: Record<'isStale' | 'isNewOwner' | 'leadsFailure', boolean>,
  ): void {
    const cells = this.#cells.assign(
      columns === frame.banner ? BANNER_INDEXES : frame.indexes,
      frame.indexes[columns.findIndex(({ column }) => column === cursor)],
    );
    const item = frame.layout.engine.peekItem(place) as ListViewItem<T>;
    const failure = failureAt(place);
    const message = failure && leadsFailure ? strings.loadFailed(messageOf(failure.error)) : '';
    columns.forEach((painted, nth) => {
      const cell = cells[nth];
      const isMoved = cell.column !== painted.column;
      const isResized = cell.width !== painted.width;
      shapeCell(cell, painted, item.multiLinesEnabled());
      if (isMoved || isResized) cell.clips = !isStale && !isMoved;
      if (!isStale && !isMoved) return;
      cell.valueState = null;
      if (failure) cell.setParts({ ofValue: '' });
      if (failure) cell.show(message, null, true, null);
      else fillCell(cell, item, painted, isNewOwner || isMoved, frame);
      cell.showExtra(message ? 'retry' : null, strings.retry);
    });
  }

  /** Returns whether anything differs from what was written last. */
  #writeState(state: RowState, featureClasses: string, featureParts: string): boolean {
    const classes = tokenList('row', state) + featureClasses;
    if (classes === this.#classes && featureParts === this.#parts) return false;
    const { element } = this;
    const { selected, selectable, current, heading, disabled, placeholder } = state;
    const parts = { 'selected-row': selected, 'current-row': current, 'group-row': heading };
    element.className = this.#classes = classes;
    setAttribute(element, 'part', tokenList('row', parts) + (this.#parts = featureParts));
    if (!selected && element.ariaSelected === 'true') this.#deselectCells();
    setAttribute(element, 'aria-selected', selectable || selected ? selected : null);
    setAttribute(element, 'aria-disabled', disabled || null);
    setAttribute(element, 'aria-busy', placeholder || null);
    return true;
  }

  /** Firefox takes cells that began in a selected row to be selected until it is told otherwise. */
  #deselectCells(): void {
    for (const { element } of this.#cells.nodes) {
      element.ariaSelected = 'false';
      element.ariaSelected = null;
    }
  }

  #writePlace({ rowsBefore, isTree }: ListFrame<T>, place: TreePlace<T>, row: number): void {
    const { element } = this;
    const ariaIndex = row + 1 + rowsBefore;
    if (isTree || this.#isInTree) describeTreeRow(element, isTree ? place : null);
    this.#isInTree = isTree;
    if (ariaIndex === this.#ariaIndex && row === this.row) return;
    element.id = `row-${row}`;
    element.setAttribute('aria-rowindex', `${(this.#ariaIndex = ariaIndex)}`);
  }
}

function stateOf<T>(
  { layout, wraps }: ListFrame<T>,
  place: TreePlace<T>,
  row: number,
  kind: RowKind,
  leadsFailure: boolean,
): RowState {
  const { selector } = layout.engine;
  const { branch, slot } = place;
  const node = branch.nodes.get(slot);
  const selected = selector.has(place);
  const isLoaded = kind !== 'placeholder' && kind !== 'failure';
  const mayGrow =
    wraps || Boolean((node?.item as ListViewItem<T> | undefined)?.multiLinesEnabled());
  return {
    odd: row % 2 === 1,
    selected,
    selectable: selector.mode !== 'none' && (selected || selector.allows(place)),
    current: node === selector.current && !layout.isInHeader,
    disabled: !branch.enabled || branch.marks('disabled').has(slot),
    heading: kind === 'heading',
    placeholder: kind === 'placeholder',
    failed: kind === 'failure' && leadsFailure,
    fitted: mayGrow && isLoaded && !(node && layout.heights.isGiven(node)),
    open: node?.open ?? false,
  };
}

function shapeCell(cell: ListCell, painted: ListColumnLook, wraps: boolean): void {
  const shape = wraps ? `${painted.shape} wraps` : painted.shape;
  cell.column = painted.column;
  cell.width = painted.width;
  if (shape === cell.shape) return;
  cell.shape = shape;
  const { element } = cell;
  cell.setClasses(wraps ? `${painted.classes} wraps` : painted.classes);
  element.style.width = px(painted.width);
  element.style.marginInlineStart = painted.shift ? px(painted.shift) : '';
  cell.setParts({ ofColumn: painted.part });
  setAttribute(element, 'aria-colindex', painted.ariaIndex);
}

function fillCell<T>(
  cell: ListCell,
  item: ListViewItem<T>,
  painted: ListColumnLook,
  isNewOwner: boolean,
  frame: ListFrame<T>,
) {
  const { column, width, align } = painted;
  const { engine, textWidths, padding } = frame.layout;
  const marked = engine.features.markedWords();
  try {
    const [own, { record }] = [engine.columns[column], item[treeNode]];
    cell.setParts({ ofValue: own ? engine.features.cellParts(record, own) : '' });
    const isCheck = record !== undefined && own && hasValueChecks(own);
    const isOn =
      record !== undefined && own?.definition.type === 'checkbox' ? own.checkOf(record) : null;
    if (isOn !== null) cell.valueState = strings.checkState(isOn);
    const paint = () =>
      isCheck ? renderValueCheck(own, record) : item.paintCell(column, width, align);
    const content =
      record !== undefined && own?.definition.render
        ? (cell.rendering ??= new Rendering(cell.element)).ofCell(
            engine,
            own,
            record,
            isNewOwner,
            paint,
          )
        : paint();
    // A cell that has begun to clip goes on, since changing its style back and forth costs more.
    cell.clips ||= typeof content !== 'string' || !textWidths.fits(content, width - 2 * padding);
    cell.show(content, item.pixmap(column), isNewOwner, marked);
  } catch (error) {
    cell.clips = true;
    report(error);
    cell.show(
      quietly(() => item.text(column), ''),
      null,
      true,
      marked,
    );
  }
}

function treePartsOf<T>(
  { layout, treeColumn }: ListFrame<T>,
  place: TreePlace<T>,
): TreeParts | null {
  const steps = layout.stepsOf(place);
  const control = layout.engine.features.rowControl(place);
  if (steps === 0 && !control) return null;
  const label = () => guarded(() => layout.engine.textOf(place.branch, place.slot, treeColumn), '');
  return {
    guides: Math.max(0, steps - 1) * layout.treeStep,
    expander: steps === 0 ? null : expanderOf(place),
    control: control && { ...control, label: label() },
  };
}
