import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets/listview';
import 'coll-widgets/table';
import type { ColumnDefinition, MenuContext, Mountable, Source } from 'coll-widgets/table';
import { html } from 'lit';
import { controlsFor, dark, oneOf, rightToLeft } from './support/controls.js';
import { makeOrders, type Order } from './support/orders.js';

const orders = makeOrders(480);
const money = { numberFormat: { style: 'currency', currency: 'EUR' } } as const;

const number: ColumnDefinition<Order> = { key: 'id', label: 'Order' };
const plain: ColumnDefinition<Order>[] = [
  number,
  { key: 'customer.name', label: 'Customer' },
  { key: 'status' },
  { key: 'placed', type: 'date' },
  { key: 'total', ...money },
];

const badge: ColumnDefinition<Order> = {
  key: 'status',
  slotted: true,
  render: (_, { status }) => html`<span class="badge ${status}">${status}</span>`,
};

const actions: ColumnDefinition<Order> = {
  key: 'actions',
  slotted: true,
  sortable: false,
  resizable: false,
  filterable: false,
  editable: false,
  render: (_, { id }) =>
    html`<button class="small">Open</button>
      <button class="small" popovertarget="more-${id}" aria-label="More for ${id}">More</button>
      <div class="more" id="more-${id}" popover data-anchored>
        <button popovertarget="more-${id}">Send a reminder</button>
        <button popovertarget="more-${id}">Cancel the order</button>
      </div>`,
};

const grouped: ColumnDefinition<Order>[] = [
  { ...number, frozen: true },
  { key: 'customer.name', label: 'Name', group: 'Customer', width: '2fr', minWidth: 150 },
  { key: 'customer.city', label: 'City', group: 'Customer', width: '1fr', minWidth: 110 },
  badge,
  { key: 'placed', type: 'date' },
  { key: 'net', group: 'Amount', ...money, aggregate: 'sum' },
  { key: 'tax', group: 'Amount', ...money, aggregate: 'sum' },
  {
    key: 'total',
    group: 'Amount',
    ...money,
    aggregate: 'sum',
    parts: (total) => Number(total) > 900 && 'large',
  },
];

const rowParts = ({ status }: Order) => status === 'Overdue' && 'overdue';

const renderDetail = ({ id, lines }: Order) =>
  html`<strong>Lines of order ${id}</strong>
    <ul class="lines">
      ${lines.map(({ product, quantity }) => html`<li>${quantity} × ${product}</li>`)}
    </ul>`;

const menuItems = ({ kind, record, items }: MenuContext<Order>) =>
  kind === 'row' && record
    ? [...items, 'separator' as const, { label: `Print order ${record.id}`, action: () => print() }]
    : items;

const server: Source<Order> = {
  async getRows({ start, end }) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    return { rows: orders.slice(start, end), count: orders.length };
  },
};

/** The page's own CSS, which reaches what is slotted and the parts. */
const pageStyles = html`<style>
  .badge {
    padding: 1px 8px;
    border-radius: 9px;
    background: light-dark(#e6e9f0, #33363e);
    font-size: 12px;
    &.Paid {
      background: light-dark(#d5f2dc, #1d4029);
    }
    &.Overdue {
      background: light-dark(#ffd6d2, #632722);
    }
  }
  .small,
  .more > button {
    padding: 1px 8px;
    border: 1px solid light-dark(#cfd3db, #484b54);
    border-radius: 5px;
    background: none;
    color: inherit;
    font: inherit;
  }
  .more {
    padding: 4px;
    border: 1px solid light-dark(#cfd3db, #484b54);
    border-radius: 8px;
    & > button {
      display: block;
      padding: 5px 10px;
      border: 0;
    }
  }
  .lines {
    margin: 6px 0 0;
  }
  .orders::part(overdue) {
    color: light-dark(#b3201a, #ff9d96);
  }
  .orders::part(large) {
    font-weight: 700;
  }
</style>`;

/** The list view and the table take the same columns and settings. */
const meta: Meta = {
  title: 'Columns and rows',
  id: 'columns-and-rows',
  component: 'coll-listview',
  args: { view: 'list' },
  argTypes: { view: oneOf('list', 'table') },
  parameters: controlsFor({ view: '' }),
};

export default meta;

function showing(properties: object, height = '420px'): StoryObj {
  return {
    render({ view }) {
      const element = document.createElement(view === 'table' ? 'coll-table' : 'coll-listview');
      const records = 'source' in properties ? {} : { items: structuredClone(orders) };
      Object.assign(
        element,
        { className: 'orders', label: 'Orders', sorting: true, columns: plain },
        records,
        properties,
      );
      element.style.height = height;
      return html`${pageStyles}${element}`;
    },
  };
}

/** `fr` shares the room that is left, within `minWidth` and `maxWidth`. */
export const Widths = showing({
  columns: [
    { ...number, width: 80, resizable: false },
    { key: 'customer.name', label: 'Customer', width: '2fr', minWidth: 160 },
    { key: 'customer.city', label: 'City', width: '1fr', maxWidth: 200 },
    { key: 'total', ...money, renderHeader: () => html`Total <small>with tax</small>` },
  ],
});

export const AutoHeight = showing({ items: orders.slice(0, 6), autoHeight: true }, '');

export const FrozenAtTheEnd = showing({
  columns: [
    { ...number, frozen: true },
    ...plain.slice(1).map((column) => ({ ...column, width: 360 })),
    { ...actions, frozen: 'end' },
  ],
});

/** Drag a heading: its group splits, and joins again. */
export const ColumnGroups = showing({ columns: grouped, columnMovingEnabled: true });

/** `rowParts` and a column's `parts` name parts, which the page styles. */
export const StyleByData = showing({
  columns: grouped.map((column) => ({ ...column, group: undefined })),
  rowParts,
});

/** Shift reaches from one box to another. Over a source, the header's box covers unloaded rows too. */
export const SelectionBoxes = showing({ source: server, selectionBoxes: true });

/** Tab in the list, or Enter in the table, goes to the buttons. Escape comes back. */
export const ControlsInCells = showing({ columns: [...plain.toSpliced(2, 1, badge), actions] });

/** A framework gets an element to mount in, and is told when to let go of it. */
export const MountedContent = showing({
  columns: [
    ...plain,
    {
      key: 'shown',
      label: 'On screen for',
      sortable: false,
      render: (): Mountable<number> => ({
        mount(container) {
          let seconds = 0;
          container.textContent = '0 s';
          return window.setInterval(() => (container.textContent = `${++seconds} s`), 1000);
        },
        update() {},
        release: (_, timer) => clearInterval(timer),
      }),
    },
  ],
});

/** For the list view only. */
export const DetailPanels = showing({ renderDetail });

export const Pages = showing({ pageSize: 10, autoHeight: true }, '');

export const PagesOfASource = showing({ source: server, pageSize: 25 });

export const TreeFromFlatRecords: StoryObj = {
  ...showing({
    columns: [
      { key: 'name', width: 260 },
      { key: 'staff', type: 'number' },
    ],
    items: [
      { id: 1, name: 'Sales', staff: 12 },
      { id: 2, name: 'North', staff: 5, parentId: 1 },
      { id: 3, name: 'South', staff: 7, parentId: 1 },
      { id: 4, name: 'Coast', staff: 3, parentId: 3 },
      { id: 5, name: 'Warehouse', staff: 9 },
    ],
    parentKey: 'parentId',
  }),
  play: ({ canvasElement }) =>
    canvasElement.querySelector<HTMLElementTagNameMap['coll-table']>('.orders')!.view.expandAll(),
};

/** Right-click a row. The last entry is the page's own. */
export const ContextMenu = showing({ contextMenu: true, menuItems });

export const OrdersScreen = showing(
  {
    columns: [...grouped, { ...actions, frozen: 'end' }],
    filterable: true,
    selectionBoxes: true,
    pageSize: 25,
    contextMenu: true,
    menuItems,
    rowParts,
    renderDetail,
  },
  '520px',
);

export const OrdersTable: StoryObj = { ...OrdersScreen, args: { view: 'table' } };
export const Dark: StoryObj = { ...OrdersScreen, ...dark };
export const RightToLeft: StoryObj = { ...OrdersScreen, ...rightToLeft };
