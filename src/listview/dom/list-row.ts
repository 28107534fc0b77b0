import type { Alignment } from '../../core/content.js';
import { childrenOf, create, px, setAttribute, tokenList } from '../../core/dom/dom.js';
import type { Branch, Place } from '../../model/tree/branch.js';
import { failureAt } from '../../model/tree/rows.js';
import { Pool } from '../../core/pool.js';
import { guarded, messageOf, quietly, report } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { Group } from '../../itemview/group.js';
import { hasExpander } from '../branches.js';
import { indicatorAt, stateAt } from '../../features/checks/propagation.js';
import type { ListViewItem } from '../item.js';
import type { ListLayout } from '../layout.js';
import { ListCell, type TreeParts } from './list-cell.js';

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
  isStale(place: Place<T>): boolean;
}

const BANNER_INDEXES = [0];

/** One recycled row. Everything it shows comes from the model, and is written only if it differs. */
export class ListRow<T> {
  readonly element = create('div', 'row', { role: 'row' });
  readonly #cells = new Pool(childrenOf(this.element, () => new ListCell()));
  /** Whether its content decides its height. */
  isFitted = false;
  /** The row that it last painted. */
  row = -1;
  #branch: Branch<T> | null = null;
  #slot = -1;
  #subject: unknown;
  #stamp = -1;
  #columns: readonly ListColumnLook[] | null = null;
  #state = '';
  #place = '';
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
  paint(context: ListFrame<T>, place: Place<T>, row: number, leadsFailure: boolean): void {
    const { layout } = context;
    const { engine } = layout;
    const { branch, slot } = place;
    const node = branch.nodes.get(slot);
    const record = branch.record(slot);
    const subject = record ?? node;
    const isNewOwner = branch !== this.#branch || slot !== this.#slot || subject !== this.#subject;
    const isLoaded = branch.isLoaded(slot);
    const failure = isLoaded ? null : failureAt(place);
    const selected = engine.selector.has(place);
    const item = node?.item as ListViewItem<T> | undefined;
    const wraps = item?.multiLinesEnabled() ?? false;
    const { spot, lifted } = engine.dragger;
    this.isFitted = (context.wraps || wraps) && isLoaded && !(node && layout.heights.isGiven(node));

    const state = tokenList('row', {
      odd: row % 2,
      selected,
      current: node && node === engine.selector.current && !layout.isInHeader,
      disabled: !branch.enabled || branch.marks('disabled').has(slot),
      lifted: node && lifted.has(node),
      'drop-target': node && spot?.node === node && spot.position === 'into',
      heading: record instanceof Group,
      placeholder: !isLoaded && !failure,
      failed: failure && leadsFailure,
      fitted: this.isFitted,
      open: node?.open,
      selectable: engine.selector.mode !== 'none' && (selected || engine.selector.allows(place)),
    });
    const isRestated = state !== this.#state;
    if (isRestated) this.#writeState((this.#state = state));
    this.#writePlace(context, place, row);

    // A subclass may paint by its state; a record's content does not depend on it.
    const dependsOnState = failure || node?.isRecord === false;
    const isStale =
      isNewOwner ||
      this.#stamp !== engine.contentStamp ||
      (isRestated && dependsOnState) ||
      context.isStale(place);
    const isBanner = failure || record instanceof Group;
    const columns = isBanner ? context.banner : context.columns;
    if (isStale || columns !== this.#columns) {
      const cells = this.#cells.assign(isBanner ? BANNER_INDEXES : context.indexes);
      const source = engine.peekItem(place) as ListViewItem<T>;
      columns.forEach((painted, nth) => {
        const cell = cells[nth];
        const isMoved = cell.column !== painted.column;
        const isResized = cell.width !== painted.width;
        shapeCell(cell, painted, wraps);
        if (isMoved || isResized) cell.clips = !isStale && !isMoved;
        if (!isStale && !isMoved) return;
        if (failure)
          cell.show(
            leadsFailure ? strings.loadFailed(messageOf(failure.error)) : '',
            null,
            true,
            null,
          );
        else fillCell(cell, source, painted, isNewOwner || isMoved, context);
        cell.showExtra(failure && leadsFailure ? 'retry' : null, strings.retry);
      });
    }
    this.row = row;
    this.#branch = branch;
    this.#slot = slot;
    this.#subject = subject;
    this.#stamp = engine.contentStamp;
    this.#columns = columns;

    const parts = failure ? null : treePartsOf(context, place);
    for (const cell of this.#cells.nodes)
      cell.showTree(cell.column === context.treeColumn ? parts : null);
    if (record instanceof Group)
      this.#cells.nodes[0].showExtra('count', String(node?.children?.shown.length ?? 0));
  }

  #writeState(state: string): void {
    const { element } = this;
    const has = (name: string) => state.includes(` ${name} `) || state.endsWith(` ${name}`);
    element.className = state;
    const parts = {
      'selected-row': has('selected'),
      'current-row': has('current'),
      'group-row': has('heading'),
    };
    setAttribute(element, 'part', tokenList('row', parts));
    setAttribute(
      element,
      'aria-selected',
      has('selectable') || has('selected') ? has('selected') : null,
    );
    setAttribute(element, 'aria-disabled', has('disabled') || null);
    setAttribute(element, 'aria-busy', has('placeholder') || null);
  }

  #writePlace({ layout, isTree }: ListFrame<T>, place: Place<T>, row: number): void {
    const { element } = this;
    const { branch, slot } = place;
    const index = row + 1 + +layout.hasHeader;
    const inTree = isTree && {
      'aria-level': branch.depth + 1,
      'aria-posinset': branch.shown.positionOf(slot) + 1,
      'aria-setsize': branch.store.isComplete ? branch.shown.length : -1,
      'aria-expanded': hasExpander(place) ? (branch.nodes.get(slot)?.open ?? false) : null,
    };
    const key = inTree ? `${index} ${Object.values(inTree).join()}` : `${index}`;
    if (key === this.#place) return;
    const wasInTree = this.#place.includes(' ');
    this.#place = key;
    element.id = `row-${row}`;
    element.setAttribute('aria-rowindex', `${index}`);
    for (const name of inTree || wasInTree ? TREE_ATTRIBUTES : [])
      setAttribute(element, name, inTree ? inTree[name] : null);
  }
}

const TREE_ATTRIBUTES = ['aria-level', 'aria-posinset', 'aria-setsize', 'aria-expanded'] as const;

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
  setAttribute(element, 'part', painted.part);
  setAttribute(element, 'aria-colindex', painted.ariaIndex);
}

function fillCell<T>(
  cell: ListCell,
  item: ListViewItem<T>,
  painted: ListColumnLook,
  isNewOwner: boolean,
  context: ListFrame<T>,
) {
  const { column, width, align } = painted;
  const { engine, textWidths, padding } = context.layout;
  const { marked } = engine.finder;
  try {
    const content = item.paintCell(column, width, align);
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

function treePartsOf<T>({ layout, treeColumn }: ListFrame<T>, place: Place<T>): TreeParts | null {
  const steps = layout.stepsOf(place);
  const role = indicatorAt(place);
  if (steps === 0 && !role) return null;
  const { branch, slot } = place;
  const opening = branch.nodes.get(slot)?.open ? 'open' : 'closed';
  const label = () => guarded(() => layout.engine.textOf(branch, slot, treeColumn), '');
  return {
    guides: Math.max(0, steps - 1) * layout.treeStep,
    expander: steps === 0 ? null : hasExpander(place) ? opening : 'none',
    check: role && { role, state: stateAt(place), label: label() },
  };
}
