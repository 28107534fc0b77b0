import '../../../src/listview/index.js';
import '../../../src/table/index.js';
import { expect } from 'chai';
import { click } from '../support/input.js';
import { eventually, find, findAll, frames, mount } from '../support/page.js';

export const TAGS = ['coll-listview', 'coll-table'];

export const columns = () => [
  { key: 'name', width: 170, editable: true },
  { key: 'kind', width: 90, editable: true },
  {
    key: 'price',
    width: 110,
    editable: true,
    aggregate: 'sum',
    numberFormat: { style: 'currency', currency: 'USD' },
  },
  { key: 'day', width: 100, type: 'date' },
  { key: 'paid', width: 80, type: 'checkbox' },
];

export const shop = () => [
  { id: 1, name: 'Apple', kind: 'fruit', price: 0.1, day: '2024-01-05', paid: true },
  { id: 2, name: 'Épinard', kind: 'leaf', price: 0.2, day: '2024-02-05', paid: false },
  { id: 3, name: 'Pear', kind: 'fruit', price: 12, day: '2024-03-05', paid: null },
  { id: 4, name: 'Pine nut', kind: null, price: 1500, day: null, paid: true },
];

export const mountView = (tag, properties = {}, attributes = 'filterable') =>
  mount(`<${tag} label="Shop" ${attributes}></${tag}>`, {
    columns: columns(),
    items: shop(),
    ...properties,
  });

export const textOf = (element) => element.textContent.trim().replace(/\s+/g, ' ');
export const textsOf = (view, selector) => findAll(view, selector).map(textOf);
export const named = (view, name) => find(view, `[aria-label="${name}"]`);
export const withText = (view, selector, text) =>
  findAll(view, selector).find((each) => textOf(each).startsWith(text));
export const ids = (view) => view.view.shownRecords().map(({ id }) => id);
export const expectIds = (view, wanted) =>
  eventually(() => expect(ids(view)).to.deep.equal(wanted));

export async function panelOpen(view) {
  await eventually(() => expect(find(view, '.filter-panel')?.style.left).to.be.ok);
  await frames();
}

export async function openPanel(view, label) {
  await click(named(view, `Filter ${label}`));
  await panelOpen(view);
}
