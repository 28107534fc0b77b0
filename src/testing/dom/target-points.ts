// Where a painted element would be in a browser, by the view's own geometry.

import type { Point } from '../../core/geometry.js';
import { engine, ModelView } from '../../dataview/model-view.js';
import { Header } from '../../header/header.js';
import { sections } from '../../header/internals.js';
import type { ItemEngine } from '../../itemview/engine.js';
import type { TableEngine } from '../../table/engine.js';
import { CELL_PADDING, CHECK_SIZE, TREE_STEP } from '../../table/metrics.js';

type Engine = ItemEngine<unknown> | TableEngine<unknown>;

/** Clear of a cell's edge, and of the arrow of a choice. */
const END_MARGIN = 24;

const NOWHERE = { x: -1, y: -1 };

/** A point in the viewport at which a click reaches `target`. */
export function pointOn(view: object, target: Element): Point {
  const section = target.closest('.section');
  const index = Number(section?.id.split('-')[1]);
  if (view instanceof Header) {
    const middle = section ? middleOf(view, index) : -1;
    return { x: middle, y: middle };
  }
  if (!(view instanceof ModelView)) return { x: 0, y: 0 };
  const parts = view[engine] as Engine;
  if (section) return { x: middleOf(parts.columnLayout!.header, index), y: -1 };
  const row = rowOf(parts, target);
  if (row === null) return NOWHERE;
  return 'lines' in parts ? pointInTable(parts, row, target) : pointInList(parts, row, target);
}

function extentOf(header: Header, index: number): { start: number; size: number } {
  const start = header[sections].startInView(index, header.offset(), header.length());
  return { start, size: header[sections].sizes.sizeOf(index) };
}

function middleOf(header: Header, index: number): number {
  const { start, size } = extentOf(header, index);
  return start + size / 2;
}

function rowOf(parts: Engine, target: Element): number | null {
  const option = target.closest('.option');
  if (option) return Number(option.getAttribute('aria-posinset')) - 1;
  const index = target.closest('.layer > .row')?.getAttribute('aria-rowindex');
  return index ? Number(index) - 1 - parts.rowsBeforePage() : null;
}

/** A click on a whole row goes to its first cell. */
function cellOf(target: Element): Element | null {
  return target.closest('.cell') ?? target.closest('.row')?.querySelector('.cell') ?? null;
}

function sectionOf({ columnLayout }: Engine, cell: Element | null): number {
  return Math.max(columnLayout!.sectionAtAriaIndex(Number(cell?.ariaColIndex)) || 0, 0);
}

/** The far end of a cell, since an expander or a check box may fill the near one. */
function textPoint(start: number, size: number): number {
  return start + Math.max(size - END_MARGIN, size / 2);
}

function pointInList(parts: ItemEngine<unknown>, row: number, target: Element): Point {
  const { view, layout, columnLayout } = parts;
  const rect = layout.rectOfRow(row);
  const middle = view.contentsToViewport(rect.x + rect.width / 2, rect.y + rect.height / 2);
  if (!columnLayout) return middle;
  const { header } = columnLayout;
  const cell = cellOf(target);
  const { start, size } = cell?.matches('.banner')
    ? { start: 0, size: view.visibleWidth() }
    : extentOf(header, header.mapToIndex(sectionOf(parts, cell)));
  // A row's rectangle includes its details, and its own part is at the top.
  const y = view.contentsToViewport(0, rect.y).y + 1;
  const zone = target.matches('.expander') ? 'expander' : target.matches('.check') && 'control';
  for (let x = start; zone && x < start + size; x++)
    if (layout.hitTest(view.viewportToContents(x, y))?.zone === zone) return { x, y };
  return { x: textPoint(start, size), y };
}

function pointInTable(parts: TableEngine<unknown>, row: number, target: Element): Point {
  const cell = { row, col: sectionOf(parts, cellOf(target)) };
  const { x, y, width, height } = parts.layout.placeOf(parts.spans.blockAt(cell));
  const middle = y + height / 2;
  const heading = parts.records.headingAt(row);
  const indent = heading ? (heading.branch.depth + 1) * TREE_STEP : parts.branches.indentOf(cell);
  const textStart = (heading ? 0 : x) + CELL_PADDING + indent;
  if (target.matches('.expander')) return { x: textStart - TREE_STEP / 2, y: middle };
  if (heading) return { x: textStart + END_MARGIN, y: middle };
  if (!target.matches('.check')) return { x: textPoint(x, width), y: middle };
  const isCentred = indent === 0 && !cellOf(target)!.textContent;
  return { x: isCentred ? x + width / 2 : textStart + CHECK_SIZE / 2, y: middle };
}
