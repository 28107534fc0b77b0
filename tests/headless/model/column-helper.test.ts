import { createColumnHelper, ListView } from 'coll-widgets/headless';
import { expect, test } from 'vitest';

interface Order {
  cents: number;
  customer: { name: string };
}

const column = createColumnHelper<Order>();

test('a view shows the columns that the helper makes', () => {
  const view = new ListView<Order>();
  view.setColumns([
    column({ key: 'customer.name', format: (name) => name.toUpperCase() }),
    column.computed({ key: 'total', value: ({ cents }) => cents / 100 }),
    column.display({ key: 'actions' }),
  ]);
  view.setItems([{ cents: 250, customer: { name: 'Ada' } }]);
  expect([0, 1, 2].map((index) => view.firstChild()!.text(index))).toEqual(['ADA', '2.5', '']);
});

test('a column with no value is neither sorted nor filtered, unless it asks to be', () => {
  expect(column.display({ key: 'actions' })).toMatchObject({ sortable: false, filterable: false });
  expect(column.display({ key: 'actions', sortable: true }).sortable).toBe(true);
});
