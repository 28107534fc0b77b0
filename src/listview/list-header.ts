// How a list view and its header act on each other.

import { strings } from '../core/strings.js';
import { host } from '../core/widget.js';
import { input, owner, sortMarks, userResize } from '../header/internals.js';
import type { ListLayout } from './layout.js';

export type ColumnResizeMode = 'no-column' | 'all-columns' | 'last-column';

export function connectHeader<T>(layout: ListLayout<T>): void {
  const { header, view, engine, listColumns } = layout;
  header.setTracking(true);
  header[owner] = {
    host: () => view[host],
    changed: () => layout.headerChanged(),
    offset: () => view.contentsX(),
    scrollTo: (x) => view.setContentsPos(x, view.contentsY()),
    fit: (column) => header[userResize](column, layout.fitter.idealWidth(column)),
    alignment: (column) => listColumns.alignmentAt(column),
    sizeHint: (column, width) => engine.features.columnWidth(engine.columns[column], width),
    content: (column) => engine.columns[column]?.definition.renderHeader?.(),
    sizeFixed: (column) => listColumns.amend(column, { widthMode: 'manual', isAutomatic: false }),
    stretchFloor: (column) => header.sectionSizeHint(column),
  };
  header.on('sizeChange', ({ section, newSize }) => listColumns.fixWidth(section, newSize));
  header.on('clicked', ({ section }) => {
    const column = engine.columns[section];
    if (!column || !layout.sortsOnClick || column.definition.sortable === false) return;
    const { sort } = engine.model.query;
    const present = sort.find((by) => by.column === column);
    const adds = header[input].cause.shiftKey;
    const ascending = !present || (!adds && present !== sort[0]) || !present.ascending;
    const next = { column, ascending };
    if (!adds) engine.model.query.setSort([next]);
    else
      engine.model.query.setSort(
        present ? sort.map((by) => (by === present ? next : by)) : [...sort, next],
      );
    if (layout.isInHeader && layout.showsSortIndicator && view[host].speaksSortOrder) return;
    engine.announce(
      strings.sorted(header.label(section) ?? '', ascending ? 'ascending' : 'descending'),
    );
  });
  engine.signals.on('sortChanged', () => showSort(layout));
}

export function showSort<T>({ header, engine, columns, showsSortIndicator }: ListLayout<T>): void {
  header[sortMarks] = (showsSortIndicator ? engine.model.query.sort : []).map(
    ({ column, ascending }) => ({
      section: columns.findIndex((other) => other === column),
      order: ascending ? 'ascending' : 'descending',
    }),
  );
  header.update();
}

/** Keeps the stretching on whichever column is last at present. */
export function stretchLastColumn<T>({ header, listColumns }: ListLayout<T>): void {
  const last = listColumns.shown().at(-1);
  if (last === undefined || header.isStretchEnabled(last)) return;
  header.setStretchEnabled(false);
  header.setStretchEnabled(true, last);
}
