import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets/listview';
import 'coll-widgets/table';
import type { ColumnDefinition, RecordChange } from 'coll-widgets/table';
import { html } from 'lit';
import { controlsFor, dark, oneOf, rightToLeft } from './support/controls.js';

interface Order {
  id: number;
  customer: { name: string };
  placed: string;
  due: Date;
  total: string;
  discount: number;
  paid: boolean;
}

const CUSTOMERS = ['Alder & Sons', 'Birch Row Books', 'Cedar Street Café', 'Elm Hardware'];

function orderAt(id: number): Order {
  return Object.freeze({
    id,
    customer: Object.freeze({ name: CUSTOMERS[id % CUSTOMERS.length] }),
    placed: new Date(Date.UTC(2026, 2, 1 + id, 8 + (id % 9), (id * 13) % 60)).toISOString(),
    due: new Date(Date.UTC(2026, 3, 1 + id)),
    total: ((((id + 3) * 7919) % 2000) + 0.9).toFixed(2),
    discount: (id % 4) / 20,
    paid: id % 3 === 0,
  });
}

const columns: ColumnDefinition<Order>[] = [
  { key: 'customer.name', label: 'Customer' },
  { key: 'placed', type: 'datetime' },
  { key: 'due', dateFormat: { dateStyle: 'medium' } as const },
  { key: 'total', numberFormat: { style: 'currency', currency: 'USD' } as const },
  { key: 'discount', numberFormat: { style: 'percent' } as const },
  { key: 'paid', type: 'checkbox' },
].map((column) => ({ ...column, editable: true }));

const args = { locale: 'en', seconds: 2, server: 'accepts' };
let orders = Array.from({ length: 40 }, (_, id) => orderAt(id));

function saveWith({ seconds, server }: Partial<typeof args>) {
  return async (changes: RecordChange<Order>[]) => {
    await new Promise((resolve) => setTimeout(resolve, seconds! * 1000));
    if (server === 'refuses') throw new Error('The server is not answering');
    const saved = new Map(changes.map(({ next }) => [next.id, next]));
    orders = orders.map((order) => saved.get(order.id) ?? order);
    for (const view of document.querySelectorAll('coll-table, coll-listview'))
      Object.assign(view, { items: orders });
  };
}

/** Frozen records with dates, money and a nested customer, and a server that takes its time. */
const meta: Meta = {
  title: 'Editing',
  component: 'coll-table',
  args,
  argTypes: { locale: oneOf('en', 'de', 'ja'), server: oneOf('accepts', 'refuses') },
  parameters: controlsFor(args),
  render: (given) =>
    html`<coll-table
      label="Orders"
      sorting
      .locale=${given.locale}
      .columns=${columns}
      .items=${orders}
      .save=${saveWith(given)}
    ></coll-table>`,
};
export default meta;

export const Saving: StoryObj = {};

/** The cells go back. What was typed is in the editor again, and behind Retry. */
export const FailedSave: StoryObj = { args: { server: 'refuses', seconds: 0.5 } };

export const InAListView: StoryObj = {
  render: (given) =>
    html`<coll-listview
      label="Orders"
      .locale=${given.locale}
      .columns=${columns}
      .items=${orders}
      .save=${saveWith(given)}
    ></coll-listview>`,
};

export const Dark: StoryObj = { ...dark };
export const RightToLeft: StoryObj = { ...rightToLeft };
