// Never run: `tsc` is the test. Each expected error is something that must not compile.
import {
  createColumnHelper,
  type ColumnDefinition,
  type ListViewElement,
} from 'coll-widgets/listview';
import { typeOf } from './expect-type.js';

interface Customer {
  name: string;
  address?: { city: string } | null;
  orders: Order[];
}

interface Order {
  id: number;
  status: 'open' | 'paid';
  placed: Date;
  note: string | null;
  customer: Customer;
  tags: readonly string[];
  place: [latitude: number, longitude: number];
  payment: { kind: 'card'; last4: string } | { kind: 'cash' };
  prices: Record<string, { net: number }>;
  extra: unknown;
  'tax.rate': number;
  2024: boolean;
  cancel(): void;
}

declare module 'coll-widgets/listview' {
  interface ColumnTypes {
    minutes: true;
  }
}

const column = createColumnHelper<Order>();
declare const list: ListViewElement<Order>;
declare const other: ListViewElement<Customer>;

// Keys and the values at them.
list.columns = [
  column({
    key: 'id',
    render: (id, order) => typeOf(id).is<number>() ?? typeOf(order).is<Order>(),
  }),
  column({ key: 'status', render: (value) => typeOf(value).is<'open' | 'paid'>() }),
  column({ key: 'customer.name', render: (value) => typeOf(value).is<string>() }),
  column({ key: 'customer.address.city', render: (city) => typeOf(city).is<string | undefined>() }),
  column({ key: 'tags.0', render: (value) => typeOf(value).is<string | undefined>() }),
  column({ key: 'tags.length', render: (value) => typeOf(value).is<number>() }),
  column({ key: 'place.1', render: (value) => typeOf(value).is<number>() }),
  column({ key: 'payment.last4', render: (value) => typeOf(value).is<string | undefined>() }),
  column({ key: 'prices.eur.net', render: (value) => typeOf(value).is<number>() }),
  column({ key: 'extra.any.thing', render: (value) => typeOf(value).is<unknown>() }),
  column({ key: 'tax.rate', render: (value) => typeOf(value).is<number>() }),
  column({ key: '2024', render: (value) => typeOf(value).is<boolean>() }),
  column({
    key: 'customer.orders.0.customer.orders.1.customer.orders.2.placed',
    render: (value) => typeOf(value).is<Date | undefined>(),
  }),
  { key: 'plain definitions mix in' },
];

// @ts-expect-error A misspelt key.
column({ key: 'staus' });
// @ts-expect-error A misspelt end of a path.
column({ key: 'customer.nmae' });
// @ts-expect-error A misspelt start of a path.
column({ key: 'custmer.name' });
// @ts-expect-error A path that goes on below a value.
column({ key: 'id.value' });
// @ts-expect-error A path that ends in a dot.
column({ key: 'customer.' });
// @ts-expect-error An array has no such property.
column({ key: 'customer.orders.id' });
// @ts-expect-error The tuple is shorter.
column({ key: 'place.2' });
// @ts-expect-error A misspelt key below an index signature.
column({ key: 'prices.eur.nett' });
// @ts-expect-error A view reads no method.
column({ key: 'cancel' });
// @ts-expect-error Nor one of a date.
column({ key: 'placed.getTime' });
// @ts-expect-error Any string may be wrong.
column({ key: String(1) });
// @ts-expect-error A misspelt setting.
column({ key: 'id', lable: 'Number' });
// @ts-expect-error The value is no string.
column({ key: 'id', format: (id: string) => id });
// @ts-expect-error The value may be null.
column({ key: 'note', format: (note: string) => note });
// @ts-expect-error `format` has to give text.
column({ key: 'id', format: (id) => id });
// @ts-expect-error The column is for other records.
other.columns = [column({ key: 'id' })];

// Each callback.
column({
  key: 'note',
  format: (note) => typeOf(note).is<string | null>() ?? '',
  parts: (note, order) => typeOf(note).is<string | null>() ?? typeOf(order).is<Order>(),
  icon: (order) => typeOf(order).is<Order>(),
  compare: (a, b, order) => typeOf([a, b]).is<string[]>() ?? typeOf(order).is<Order>() ?? 0,
  aggregate: (notes, orders) => typeOf(notes).is<string[]>() ?? typeOf(orders).is<Order[]>(),
});
column({
  key: 'id',
  aggregate: 'sum',
  validate: (id) => typeOf(id).is<number | null>(),
  editor: ({ value, text }) => ({
    element: document.createElement('input'),
    read: () => typeOf(value).is<number | null>() ?? { text },
    focus() {},
  }),
});
column({
  key: 'status',
  renderEditor({ value, setValue, setText }) {
    setValue('paid');
    setText('anything');
    // @ts-expect-error There is no such status.
    setValue('lost');
    return typeOf(value).is<'open' | 'paid' | null>();
  },
});

// Columns that are not at a key.
column.computed({
  key: 'tagCount',
  value: (order) => order.tags.length,
  setValue: (order, count) => typeOf(order).is<Order>() ?? typeOf(count).is<number | null>(),
  render: (count) => typeOf(count).is<number>(),
});
column.display({ key: 'actions', render: (_, order) => typeOf(order).is<Order>() });
// @ts-expect-error A computed column needs `value`.
column.computed({ key: 'tagCount' });
// @ts-expect-error `value` decides the type, and the other callbacks follow.
column.computed({ key: 'tagCount', value: () => 1, format: (count: string) => count });
// @ts-expect-error With `value`, the value is not the one at the key.
column({ key: 'id', value: () => 'text' });

// Types.
column({ key: 'placed', type: 'datetime' });
column({ key: 'status', type: 'choice', field: { choices: ['open', 'paid'] } });
column({ key: 'id', type: 'minutes' });
// @ts-expect-error A misspelt type.
column({ key: 'id', type: 'nubmer' });
// @ts-expect-error A misspelt type of a computed column.
column.computed({ key: 'one', value: () => 1, type: 'nubmer' });
// @ts-expect-error A misspelt setting of a field.
column({ key: 'status', field: { choises: [] } });

// Other kinds of record.
createColumnHelper<string>()({ key: 'text', render: (value) => typeOf(value).is<string>() });
createColumnHelper<Record<string, number>>()({ key: 'any', render: (n) => typeOf(n).is<number>() });
createColumnHelper<[string, number]>()({ key: '1', render: (n) => typeOf(n).is<number>() });
createColumnHelper<{ id: number } | { path: string }>()({
  key: 'path',
  render: (path) => typeOf(path).is<string | undefined>(),
});

// A plain definition takes any key and any type.
export const plain: ColumnDefinition<Order> = { key: String(1), type: String(2), field: {} };
