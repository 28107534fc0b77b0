import { SlickGrid } from 'slickgrid';
import 'slickgrid/dist/styles/css/slick-alpine-theme.css';
import { compareBy, KEYS } from '../page/data.js';
import { add } from '../page/host.js';
import { COLUMN, ROW } from '../page/screen.js';

export function show(box, records) {
  const columns = KEYS.map((id) => ({ id, field: id, name: id, width: COLUMN }));
  const options = {
    rowHeight: ROW,
    enableColumnReorder: false,
    forceSyncScrolling: true,
    enableHtmlRendering: false,
  };
  const grid = new SlickGrid(add(box, 'div'), records, columns, options);
  return {
    sort(key) {
      records.sort(compareBy(key));
      grid.invalidate();
    },
  };
}
