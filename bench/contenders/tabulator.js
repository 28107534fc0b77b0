import { SortModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import { compareValues, KEYS } from '../page/data.js';
import { add } from '../page/host.js';
import { COLUMN, ROW } from '../page/screen.js';

Tabulator.registerModule([SortModule]);

export function show(box, data) {
  const columns = KEYS.map((field) => ({
    field,
    title: field,
    width: COLUMN,
    sorter: compareValues(field),
  }));
  const css = `.tabulator-row { height: ${ROW}px }`;
  const table = new Tabulator(add(box, 'div', css), { data, columns, height: 800, rowHeight: ROW });
  return { sort: (key) => table.setSort(key, 'asc') };
}
