import '../../../src/listview/index.js';
import { find, findAll, inView, mount } from '../support/page.js';

export const numbered = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, text: `Row ${id}` }));

/** Rows that are made on demand, for counts that would be slow to put in an array. */
export const computed = (count) => ({
  count,
  getRows: ({ start, end }) =>
    Array.from({ length: end - start }, (_, nth) => ({
      id: start + nth,
      text: `Row ${start + nth}`,
    })),
});

export const textColumn = (more = {}) => [{ key: 'text', width: 300, ...more }];

export const mountList = (properties, attributes = '') =>
  mount(`<coll-listview label="Rows" ${attributes}></coll-listview>`, {
    columns: textColumn(),
    ...properties,
  });

export const rows = (list) => inView(list, '.layer > .row');
export const texts = (list, column = 0) =>
  rows(list).map((row) => row.children[column]?.textContent);
export const row = (list, text) =>
  rows(list).find(({ firstChild }) => firstChild.textContent === text);
export const headings = (list) => findAll(list, '[role=columnheader]');
export const selectedIds = (list) => list.selectedItems.map(({ id }) => id);
export const scroller = (list) => find(list, '[part=scroller]');
export const editor = (list) => find(list, '.editor > *');
