import 'coll-widgets';
import { html } from 'lit';

const items = [
  { id: 1, customer: 'Birch Row', total: 120, status: 'Paid' },
  { id: 2, customer: 'Elm Court', total: 75, status: 'Late' },
  { id: 3, customer: 'Oak Lane', total: 310, status: 'Open' },
];

const columns = [
  { key: 'customer', editable: true },
  { key: 'total', type: 'number' },
  {
    key: 'status',
    slotted: true,
    render: (status) =>
      html`<span class="rounded-full bg-sky-100 px-2 text-sky-900 dark:bg-sky-900 dark:text-sky-100"
        >${status}</span
      >`,
  },
];

for (const id of ['plain', 'styled', 'table', 'island', 'icons'])
  Object.assign(document.getElementById(id), { columns, items });

document.getElementById('styled').rowParts = ({ status }) => (status === 'Late' ? 'late' : '');

Object.assign(document.getElementById('form'), {
  fields: [
    { name: 'title', title: 'Title', type: 'text' },
    { name: 'paid', title: 'Paid in full', type: 'checkbox' },
  ],
  entries: [{ id: 1, values: { title: 'Emma', paid: true } }],
});
