// How a table and its headers act on each other.

import type { Point } from '../core/geometry.js';
import { hasCommand, type MouseInput } from '../core/input.js';
import { RangeSet } from '../core/range-set.js';
import { guarded } from '../core/report.js';
import { host } from '../core/widget.js';
import { input, MIN_SECTION_SIZE, owner, userResize } from '../header/internals.js';
import { autoScroller } from '../scrollview/scroll-view.js';
import { ACROSS, AXES, type Axis } from './block.js';
import { effects } from './line-header.js';
import type { TableEngine } from './engine.js';

type HeadersContext<T> = Pick<
  TableEngine<T>,
  | 'view'
  | 'layout'
  | 'fitter'
  | 'structure'
  | 'lines'
  | 'asShown'
  | 'columns'
  | 'selector'
  | 'sorter'
  | 'has'
  | 'attempt'
  | 'features'
  | 'notices'
  | 'tree'
  | 'records'
>;

export function connectHeaders<T>(context: HeadersContext<T>): void {
  for (const axis of AXES) {
    adopt(context, axis);
    listen(context, axis);
  }
}

function adopt<T>(context: HeadersContext<T>, axis: Axis): void {
  const { view, layout, fitter, structure } = context;
  const lines = context.lines[axis];
  const { header } = lines;
  const isRow = axis === 'row';
  header[owner] = {
    host: () => view[host],
    changed: () => {
      layout.invalidate();
      if (!isRow) context.notices.columnsChanged();
    },
    sizeHint: (col, width) => context.features.columnWidth(context.columns.at(col), width),
    offset: () => layout.offset(axis),
    scrollTo: (to) =>
      view.setContentsPos(isRow ? view.contentsX() : to, isRow ? to : view.contentsY()),
    fit: (index) =>
      context.asShown(() =>
        header[userResize](index, isRow ? fitter.idealHeight(index) : fitter.idealWidth(index)),
      ),
    alignment: (col) => context.columns.at(col)?.align ?? 'center',
    content: (col) => (isRow ? null : context.columns.at(col)?.definition.renderHeader?.()),
    sizeFixed: (index) => lines.sized.add(lines.claimId(index)),
    stretchFloor: (index) =>
      lines.sections.infos.get(index)?.share ? header.sectionSizeHint(index) : MIN_SECTION_SIZE,
    movesSections: true,
  };
  header[effects] = {
    append: () => structure.setCount(axis, lines.count + 1),
    remove: (index) => structure.remove(axis, new RangeSet(index, index + 1)),
    move: (from, to) => structure.move(axis, from, to),
    resized: (index) => {
      lines.sized.add(lines.claimId(index));
      guarded(() => view[isRow ? 'rowHeightChanged' : 'columnWidthChanged'](index), undefined);
    },
    swept: (event) => sweep(context, axis, event),
    skipped: () => (isRow ? context.tree.pages.offset : 0),
  };
}

function listen<T>(context: HeadersContext<T>, axis: Axis): void {
  const { view, selector, sorter } = context;
  const { header } = context.lines[axis];
  header.on('pressed', ({ section }) => {
    const { cause } = header[input];
    if (sortsOnPress(context, axis, section)) return;
    if (axis === 'row' && isTakenByFeature(context, section)) return;
    const how = cause.shiftKey ? 'extend' : hasCommand(cause) ? 'toggle' : 'replace';
    const cell = { ...selector.current, [axis]: section };
    if (context.has(cell)) context.asShown(() => selector.pick(cell, how, axis));
  });
  header.on('released', () => view[autoScroller].stop());
  header.on('indexChange', ({ section, fromIndex, toIndex }) =>
    context.attempt(() =>
      view[axis === 'row' ? 'rowIndexChanged' : 'columnIndexChanged'](section, fromIndex, toIndex),
    ),
  );
  if (axis === 'row') return;
  header.on('clicked', ({ section }) => {
    if (!sorter.isOffered || sortsOnPress(context, axis, section))
      context.asShown(() => view.columnClicked(section));
  });
}

/** Where a click on a heading sorts, it takes Shift or Ctrl to select the column. */
function sortsOnPress<T>(context: HeadersContext<T>, axis: Axis, col: number): boolean {
  const { cause } = context.lines[axis].header[input];
  const isOffered =
    context.sorter.isOffered && context.columns.at(col)?.definition.sortable !== false;
  return axis === 'col' && isOffered && !cause.shiftKey && !hasCommand(cause);
}

/** Space or Enter on a row's heading is for the control beside it, if there is one. */
function isTakenByFeature<T>(
  { lines, records, features }: HeadersContext<T>,
  row: number,
): boolean {
  const { cause } = lines.row.header[input];
  const place = 'key' in cause ? records.placeAt(row) : null;
  const lead = place && features.leads().find((each) => each.controlFor(place));
  lead?.press(place, cause);
  return Boolean(lead);
}

/** Selects the lines from the one that was pressed to the one under the pointer. */
function sweep<T>(context: HeadersContext<T>, axis: Axis, event: MouseInput): void {
  const { view, layout, selector } = context;
  const { header } = context.lines[axis];
  const pressed = header[input].gesture!.section;
  if (header.isMovingEnabled() || !header.isClickEnabled(pressed)) return;
  if (!selector.hasLine(axis, pressed, true)) return;
  const extend = (point: Point) => {
    const cell = { ...selector.current, [axis]: layout.nearestCell(point)[axis] };
    if (cell[axis] !== selector.current[axis]) selector.pick(cell, 'extend', axis);
  };
  // The pointer is beside the viewport, which must not scroll it in that direction.
  const middle = layout.room(ACROSS[axis]) / 2;
  const point = view.viewportToContents(
    axis === 'row' ? { x: middle, y: event.y } : { x: event.x, y: middle },
  );
  extend(point);
  view[autoScroller].follow(point, 0, extend);
}
