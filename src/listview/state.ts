import { readSavedState, type SavedState } from '../model/saved-state.js';
import { ColumnGrouper } from '../features/grouping/column-grouper.js';
import type { ListLayout } from './layout.js';

export function saveListState<T>({ listColumns, header, engine }: ListLayout<T>): SavedState {
  const groupBy = engine.records.groupColumn?.key;
  const columns = listColumns.inOrder().map((index) => {
    const { key, isAutomatic } = listColumns.list[index];
    const hidden = header.isSectionHidden(index);
    return isAutomatic
      ? { key, hidden }
      : { key, width: listColumns.widthEvenIfHidden(index), hidden };
  });
  return {
    version: 1,
    columns,
    sort: engine.query.sortKeys,
    ...(groupBy !== undefined && { groupBy }),
  };
}

/** Saved columns that no longer exist are passed over, and new ones go last. */
export function restoreListState<T>(layout: ListLayout<T>, saved: SavedState | string): void {
  const state = readSavedState(saved);
  const { listColumns, header, engine } = layout;
  layout.onColumns = listColumns.list.length === 0 ? () => restoreListState(layout, state) : null;
  if (layout.onColumns) return;

  const known = state.columns.filter(({ key }) => listColumns.indexOfKey(key) >= 0);
  for (const { key, width, hidden } of known) {
    const index = listColumns.indexOfKey(key);
    if (width !== undefined) listColumns.fixWidth(index, width);
    header.setSectionHidden(index, Boolean(hidden));
  }
  listColumns.arrange([
    ...new Set([...known.map(({ key }) => listColumns.indexOfKey(key)), ...listColumns.inOrder()]),
  ]);
  if (listColumns.shown().length === 0) header.setSectionHidden(0, false);
  layout.columnsChanged();
  engine.query.setSortKeys(
    state.sort.filter(({ key }) => layout.columnFor(key)),
    (key) => layout.columnFor(key),
  );
  const grouped = layout.columnFor(state.groupBy!) ?? null;
  if (grouped !== engine.records.groupColumn && !engine.tree.loader) {
    engine.records.groupBy(grouped && new ColumnGrouper(engine, grouped));
  }
}
