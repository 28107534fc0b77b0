import '../../../src/listview/index.js';
import '../../../src/table/index.js';
import { find, findAll, frames, mount } from '../support/page.js';

export { named, TAGS, textOf, textsOf } from '../query/support.js';

export const orders = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Order ${id}`, total: id * 10 }));

export const plain = () => [
  { key: 'name', width: 160 },
  { key: 'total', width: 100, type: 'number' },
];

export const mountView = (tag, attributes = '', properties = {}) =>
  mount(`<${tag} label="Orders" ${attributes}></${tag}>`, {
    columns: plain(),
    items: orders(40),
    ...properties,
  });

export const rowsOf = (view) => findAll(view, '.layer > .row');
export const rowAt = (view, name) =>
  rowsOf(view).find((row) => row.querySelector('[part~=cell-name]')?.textContent === name);
export const cellOf = (view, id, key) =>
  rowAt(view, `Order ${id}`).querySelector(`[part~=cell-${key}]`);
export const slottedIn = (cell) => cell.querySelector('slot')?.assignedElements()[0];
export const slottedText = (cell) => slottedIn(cell)?.textContent;
export const headingOf = (view, label) =>
  findAll(view, '.section').find((each) => each.textContent.trim() === label);
export const selectedIds = (view) => view.selectedItems.map(({ id }) => id);

export async function scrollTo(view, x, y) {
  view.view.setContentsPos(x, y);
  await frames();
}

/** Through shadow roots. */
export function focused(root = document) {
  const { activeElement } = root;
  return activeElement?.shadowRoot?.activeElement
    ? focused(activeElement.shadowRoot)
    : activeElement;
}

export const hasKeyboard = (view) =>
  focused() === find(view, '.stage') || focused().matches('.catcher > *');

export function button(text) {
  // Safari passes over a button that has no tabindex.
  return Object.assign(document.createElement('button'), { textContent: text, tabIndex: 0 });
}
