import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  ModuleRegistry,
  RowSelectionModule,
} from 'ag-grid-community';
import { compareValues, KEYS } from '../page/data.js';
import { add } from '../page/host.js';
import { COLUMN, ROW } from '../page/screen.js';

ModuleRegistry.registerModules([ClientSideRowModelModule, ColumnApiModule, RowSelectionModule]);

export function show(box, rowData) {
  const grid = createGrid(add(box, 'div'), {
    rowData,
    columnDefs: KEYS.map((field) => ({
      field,
      width: COLUMN,
      cellDataType: false,
      comparator: compareValues(field),
    })),
    rowHeight: ROW,
    headerHeight: 32,
    animateRows: false,
    rowSelection: { mode: 'multiRow', checkboxes: false, headerCheckbox: false },
  });
  return {
    sort: (colId) => grid.applyColumnState({ state: [{ colId, sort: 'asc' }] }),
    selectAll: () => grid.selectAll(),
  };
}
