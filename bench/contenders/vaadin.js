import '@vaadin/grid';
import { compareBy, KEYS } from '../page/data.js';
import { add } from '../page/host.js';
import { COLUMN, ROW } from '../page/screen.js';

const CSS = `vaadin-grid { --vaadin-grid-cell-padding: 0 4px; --vaadin-grid-row-border-width: 0px }
  vaadin-grid-cell-content { height: ${ROW}px; line-height: ${ROW}px; min-height: 0 }`;

export function show(box, records) {
  const grid = add(box, 'vaadin-grid', CSS);
  for (const path of KEYS) {
    grid.append(
      Object.assign(document.createElement('vaadin-grid-column'), {
        path,
        width: `${COLUMN}px`,
        flexGrow: 0,
      }),
    );
  }
  grid.items = records;
  return {
    sort: (key) => (grid.items = records.toSorted(compareBy(key))),
    selectAll: () => (grid.selectedItems = records),
  };
}
