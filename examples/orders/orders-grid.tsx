import type { ListViewElement, Save } from 'coll-widgets';
import { CollListView, createColumnHelper } from 'coll-widgets/react';
import type { Ref } from 'react';
import { ActionsMenu } from './actions-menu.js';
import { OrderDetails } from './order-details.js';
import { isOverdue, MONEY, type Order } from './order.js';
import { StatusBadge, StatusSelect } from './status.js';

const column = createColumnHelper<Order>();

const columns = [
  column({ key: 'id', label: 'Order', width: 110, format: (id) => `#${id}`, align: 'left' }),
  column({
    key: 'customer.name',
    label: 'Customer',
    width: '2fr',
    minWidth: 150,
    editable: true,
    validate: (name) => (name?.trim() ? null : 'An order needs a customer'),
  }),
  column({ key: 'customer.address.city', label: 'City', width: '1fr', minWidth: 110 }),
  column({
    key: 'placedAt',
    label: 'Placed',
    dateFormat: { dateStyle: 'medium', timeStyle: 'short' },
  }),
  column({
    key: 'due',
    dateFormat: { dateStyle: 'medium' },
    editable: true,
    validate: (due) => (due ? null : 'An order needs a due date'),
  }),
  column({
    key: 'status',
    width: 130,
    editable: true,
    render: (_, order) => <StatusBadge order={order} />,
    renderEditor: ({ label, value, setValue }) => (
      <StatusSelect label={label} value={value} onChange={setValue} />
    ),
  }),
  column({ key: 'total', width: 140, numberFormat: MONEY, aggregate: 'sum' }),
  column.display({
    key: 'actions',
    width: 76,
    frozen: 'end',
    align: 'center',
    render: (_, order) => <ActionsMenu order={order} />,
  }),
];

interface Props {
  ref: Ref<ListViewElement<Order>>;
  orders: readonly Order[];
  search: string;
  selectedIds: readonly number[];
  save: Save<Order>;
  onSelect(ids: readonly number[]): void;
  onCount(shown: number): void;
}

export function OrdersGrid({ ref, orders, search, selectedIds, save, onSelect, onCount }: Props) {
  return (
    <CollListView
      ref={ref}
      className="orders"
      label="Orders"
      items={orders}
      columns={columns}
      sort="-placedAt"
      filter={search}
      filterable
      selectionBoxes
      selectionMode="extended"
      selectedItems={selectedIds}
      rowParts={(order) => isOverdue(order) && 'overdue'}
      renderDetail={(order) => <OrderDetails order={order} />}
      save={save}
      onSelectionChanged={(event) =>
        onSelect(event.currentTarget.selectedItems.map(({ id }) => id))
      }
      onRowsChanged={(event) => onCount(event.detail.count)}
    />
  );
}
