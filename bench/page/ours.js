import { isNumeric, KEYS } from './data.js';
import { add } from './host.js';
import { COLUMN } from './screen.js';

const COLUMNS = KEYS.map((key) => ({
  key,
  width: COLUMN,
  type: isNumeric(key) ? 'number' : 'text',
}));

/** The list view and the table are set up and driven alike. */
export function showIn(tag, box, items, { columns = COLUMNS } = {}, properties = {}) {
  const element = Object.assign(add(box, tag), { label: 'Books', columns, items, ...properties });
  const { view } = element;
  return {
    view,
    sort: (key) => view.setSortKeys([{ key, order: 'ascending' }]),
    isBusy: () => view.isBusy(),
    selectAll: () => view.keyPressEvent({ key: 'a', ctrlKey: true }),
    expandAll: () => view.expandAll(),
  };
}
