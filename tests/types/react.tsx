import type { GroupingSource, ListViewElement, ListViewSignals } from 'coll-widgets';
import {
  CollField,
  CollListBox,
  CollListView,
  CollTable,
  createColumnHelper,
  type Props,
} from 'coll-widgets/react';
import { createRef, type ReactNode } from 'react';

interface Order {
  id: number;
  total: number;
}

declare const orders: readonly Order[];
declare const source: GroupingSource<Order>;
declare const anyNode: ReactNode;

const column = createColumnHelper<Order>();

export const allowed = [
  <CollListView
    items={orders}
    selectedItems={[1, 'two']}
    checkedItems={orders}
    sort="-total"
    checkable
  />,
  <CollListView source={source} where='{"key":"id","op":"equals","value":1}' page={undefined} />,
  <CollListView ref={createRef<ListViewElement<Order>>()} items={orders} contextMenu view={null} />,
  <CollListBox items={['a']} selectedItems={['a']} />,
  <CollListView
    items={orders}
    selectedItems={[1]}
    renderDetail={({ total }) => <p>{total.toFixed()}</p>}
    onSelectionChanged={(event) => event.currentTarget.selectedItems[0].total.toFixed()}
  />,
  <CollTable
    items={orders}
    columns={[
      { key: 'id', type: 'rating', field: { maximum: 3 }, render: () => anyNode },
      column({
        key: 'total',
        renderHeader: () => <b>Total</b>,
        render: (total) => total > 0 && <b>{total.toFixed()}</b>,
        renderEditor: ({ value, setValue }) => (
          <button onClick={() => setValue((value ?? 0) + 1)} />
        ),
      }),
    ]}
  />,
  <CollField onChange={(event) => event.currentTarget.value ?? event.target.value} />,
];

export const refused = [
  // @ts-expect-error There is no such signal.
  <CollListView items={orders} onSelectionChange={() => {}} />,
  // @ts-expect-error The records have no such property.
  <CollTable items={orders} onSelectionChanged={(event) => event.currentTarget.items[0].sum} />,
  // @ts-expect-error There is no such kind of check.
  <CollListView items={orders} checkable="box" />,
  // @ts-expect-error An object is no content.
  <CollListView items={orders} renderDetail={(order) => order} />,
];

type OrdersProps = Props<ListViewElement<Order>, ListViewSignals<Order>>;

/** A component of the application's own reads its props as the element gives them. */
export function Wrapper({ items = [], ...rest }: OrdersProps) {
  rest.onRowsChanged?.(new CustomEvent('', { detail: { count: items.length } }));
  const title = `${rest.selectedItems?.map(({ total }) => total)} ${rest.sort?.map(({ key }) => key)}`;
  return <CollListView items={items} title={title} {...rest} />;
}
