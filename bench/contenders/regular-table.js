import 'regular-table';

import { compareBy, KEYS } from '../page/data.js';
import { add } from '../page/host.js';
import { COLUMN, ROW } from '../page/screen.js';

// Its own theme fetches a web font, so these rules stand in for it.
const CSS = `regular-table table { position: absolute; border-spacing: 0 }
  regular-table :is(td, th) { padding: 0 5px; overflow: hidden; white-space: nowrap }
  regular-table :is(td, th) { box-sizing: border-box; height: ${ROW}px; min-width: ${COLUMN}px !important; max-width: ${COLUMN}px !important }
  regular-table tbody tr { height: ${ROW}px }`;

export function show(box, records) {
  const table = add(box, 'regular-table', CSS);
  table.setDataListener((x0, y0, x1, y1) => {
    const [keys, rows] = [KEYS.slice(x0, x1), records.slice(y0, y1)];
    return {
      num_rows: records.length,
      num_columns: KEYS.length,
      row_height: ROW,
      column_headers: keys.map((key) => [key]),
      data: keys.map((key) => rows.map((record) => record[key])),
    };
  });
  table.draw();
  return {
    sort(key) {
      records.sort(compareBy(key));
      table.draw();
    },
  };
}
