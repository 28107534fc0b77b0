import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { exportView, type ExportFormat, type ExportRows } from 'coll-widgets/export';
import 'coll-widgets/listview';
import 'coll-widgets/table';
import type { ColumnDefinition, Source } from 'coll-widgets/table';
import { html } from 'lit';
import { makeBooks, type Book } from '../examples/shared/books.js';
import { controlsFor, oneOf } from './support/controls.js';

const books = makeBooks(50_000);

const columns: ColumnDefinition<Book>[] = [
  { key: 'title', width: 220 },
  { key: 'author' },
  { key: 'genre' },
  {
    key: 'added',
    dateFormat: { dateStyle: 'medium' },
    value: ({ id }) => new Date(Date.UTC(2025, 0, 1 + (id % 500))),
  },
  { key: 'shelfMark', value: ({ id }) => String(id).padStart(6, '0') },
  { key: 'price', numberFormat: { style: 'currency', currency: 'USD' } },
];

const slowServer: Source<Book> = {
  count: 10_000,
  async getRows({ start, end }) {
    await new Promise((resolve) => setTimeout(resolve, 200));
    return books.slice(start, end);
  },
};

function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const args = { view: 'list', rows: 'shown' };

/** `exportView` writes the columns and rows as they are shown. Sort, filter or select, and then export. */
const meta: Meta = {
  title: 'Export',
  id: 'export',
  component: 'coll-listview',
  args,
  argTypes: { view: oneOf('list', 'table'), rows: oneOf('shown', 'selected', 'all') },
  parameters: controlsFor(args),
  render(given, { parameters: { source } }) {
    const view = document.createElement(given.view === 'table' ? 'coll-table' : 'coll-listview');
    view.style.height = '420px';
    Object.assign(view, {
      label: 'Books',
      columns,
      ...(source ? { source: source as Source } : { items: books, filterable: true }),
      ...(given.view === 'table' ? { sorting: !source } : { selectionMode: 'extended' }),
    });
    const bar = Object.assign(document.createElement('progress'), { value: 0 });
    const status = document.createElement('output');
    let running: AbortController | undefined;

    async function save(format: ExportFormat): Promise<void> {
      running?.abort();
      const { signal } = (running = new AbortController());
      try {
        const file = await exportView(view, {
          format,
          rows: given.rows as ExportRows,
          signal,
          onProgress(fraction, { rows }) {
            bar.value = fraction;
            if (fraction === 1) status.value = `Exported ${rows.toLocaleString('en')} rows`;
          },
        });
        download(file, `books.${format}`);
      } catch (error) {
        bar.value = 0;
        status.value = signal.aborted ? 'Cancelled' : (error as Error).message;
      }
    }

    return html`
      <p style="display: flex; flex-wrap: wrap; gap: 8px; align-items: center">
        <button @click=${() => save('xlsx')}>Export to Excel</button>
        <button @click=${() => save('csv')}>Export to CSV</button>
        <label>Progress ${bar}</label>
        <button @click=${() => running?.abort()}>Cancel</button>
        ${status}
      </p>
      ${view}
    `;
  },
};
export default meta;

export const Records: StoryObj = {};
export const FromASource: StoryObj = { parameters: { source: slowServer } };
