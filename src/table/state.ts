import { readSavedState, type SavedColumn, type SavedState } from '../model/saved-state.js';
import type { TableEngine } from './engine.js';

export function saveTableState<T>({ lines, columns, sorter }: TableEngine<T>): SavedState {
  const { count, sizes, sized } = lines.col;
  const describe = (_: unknown, col: number): SavedColumn => {
    const { size, hidden } = sizes.runAt(col)!;
    const key = columns.keyAt(col);
    return size !== null && sized.has(lines.col.idAt(col))
      ? { key, width: size, hidden }
      : { key, hidden };
  };
  return { version: 1, columns: Array.from({ length: count }, describe), sort: sorter.keys };
}

/** Saved columns that no longer exist are passed over, and new ones go last. */
export function restoreTableState<T>(sheet: TableEngine<T>, saved: SavedState | string): void {
  const state = readSavedState(saved);
  const { columns, structure, history, view } = sheet;

  const isForOthers = state.columns.every(({ key }) => columns.indexOfKey(key) < 0);
  const isEarly = isForOthers && columns.byId.size === 0;
  columns.whenPresent = isEarly ? () => restoreTableState(sheet, state) : null;
  history.unrecorded(() => {
    let next = 0;
    for (const { key, width, hidden } of state.columns) {
      const col = columns.indexOfKey(key);
      if (col < next) continue;
      structure.move('col', col, next);
      if (width !== undefined) view.setColumnWidth(next, width);
      if (Boolean(hidden) !== view.isColumnHidden(next)) structure.setHidden('col', next, hidden);
      next++;
    }
  });
  const [sort] = state.sort;
  if (!sort || sheet.spans.preventsSorting()) return;
  view.sortColumn(columns.indexOfKey(sort.key), sort.order === 'ascending', true);
}
