// The raw tags in JSX, compiled against the packed declarations.
import type { ListViewElement } from 'coll-widgets/listview';
import 'coll-widgets/react/tags';
import { createRef } from 'react';

interface Order {
  id: number;
  total: number;
}

declare const orders: readonly Order[];

export const allowed = [
  <coll-listview
    key="orders"
    ref={createRef<ListViewElement<Order>>()}
    className="orders"
    label="Orders"
    items={orders}
    selectedItems={[1, 2]}
    sort="-total"
    checkable
    contextMenu
    selection-mode="extended"
    filter={(order: Order) => order.total > 0}
    oncoll-rows-changed={({ detail, currentTarget }) => detail.count + currentTarget.items.length}
  >
    <coll-column options={{ key: 'total' }} width="2fr" frozen="end" />
    <p slot="empty">None</p>
  </coll-listview>,
  <coll-table numRows={2} style={{ height: 200 }} />,
  <coll-iconview items={orders} />,
  <coll-listbox items={['a', 'b']} />,
  <coll-header />,
  <coll-scrollview />,
  <coll-field />,
  <coll-entry-form oncoll-dirty-changed={({ detail }) => detail.dirty} />,
  <coll-fields-dialog open />,
];

export const refused = [
  // @ts-expect-error There is no such tag.
  <coll-lisview />,
  // @ts-expect-error There is no such property.
  <coll-listview itmes={orders} />,
  // @ts-expect-error There is no such mode.
  <coll-listview selectionMode="some" />,
  // @ts-expect-error A count is a number.
  <coll-table oncoll-rows-changed={({ detail }) => detail.count.length} />,
  // @ts-expect-error The ref is for another element.
  <coll-table ref={createRef<ListViewElement>()} />,
];
