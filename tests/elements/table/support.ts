import { executeServerCommand } from '@web/test-runner-commands';
import '../../../src/table/index.js';
import { boxOf, find, findAll, frames, mount, sleep } from '../support/page.js';

export const numbered = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}`, stock: id * 10 }));

export const columns = [
  { key: 'name', width: 160 },
  { key: 'stock', width: 100, type: 'number' },
];

export const mountTable = (properties = {}, attributes = '') =>
  mount(`<coll-table label="Stock" locale="en" ${attributes}></coll-table>`, properties);

export const mountStock = (count = 20, attributes = '') =>
  mountTable({ columns, items: numbered(count) }, attributes);

/** Changes the view, and waits until that is painted. */
export async function change(table, action) {
  action(table.view);
  await frames();
}

const rowAt = (row) => `.row[aria-rowindex="${row + 2}"]`;

export const cell = (table, row, col) =>
  find(table, `${rowAt(row)} > [aria-colindex="${col + 2}"]`);
export const rowHeading = (table, row) => find(table, `${rowAt(row)} > [role=rowheader]`);
export const heading = (table, col) => find(table, `.section[aria-colindex="${col + 2}"]`);
export const editor = (table) => find(table, '.editor:not(.resting) > *');
export const scroller = (table) => find(table, '[part=scroller]');
export const focused = (table) => table.shadowRoot.activeElement;
export const current = ({ view }) => [view.currentRow(), view.currentColumn()];

/** The selected cells that are painted, as "row,column". */
export const selected = (table) =>
  findAll(table, '[role=gridcell][aria-selected=true]').map(
    (each) => `${each.parentNode.ariaRowIndex - 2},${each.ariaColIndex - 2}`,
  );

/** A tap, or with a path a drag. It begins in one request, so that no delay makes it a long press. */
export async function stroke(from, ...path) {
  const step = (phase, ...touchPoints) => [
    'devTools',
    'Input.dispatchTouchEvent',
    { type: `touch${phase}`, touchPoints },
  ];
  const send = (...steps) => executeServerCommand('input', steps);
  if (path.length === 0) await send(step('Start', from), step('End'));
  else {
    await send(step('Start', from), ...path.map((point) => step('Move', point)));
    // A finger that is lifted without a rest starts a fling, and a fling swallows the next tap.
    await sleep(100);
    await send(step('End'));
  }
  await frames();
}

export function isWhollyShown(table, element) {
  const [view, box] = [boxOf(find(table, '.viewport')), boxOf(element)];
  const fitsDown = box.top >= view.top - 1 && box.bottom <= view.bottom + 1;
  return fitsDown && box.left >= view.left - 1 && box.right <= view.right + 1;
}
