import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets/listview';
import 'coll-widgets/table';
import type { ColumnDefinition, Condition, GroupingSource, Source } from 'coll-widgets/table';
import { html } from 'lit';
import { makeBooks, type Book } from '../examples/shared/books.js';
import { controlsFor, dark, oneOf, rightToLeft } from './support/controls.js';

type StockedBook = Book & { added: string; signed: boolean };

const books = makeBooks(5000).map((book) => ({
  ...book,
  added: new Date(Date.UTC(2025, 0, 1 + ((book.id * 37) % 500))).toISOString().slice(0, 10),
  signed: book.id % 7 === 0,
}));

const columns: ColumnDefinition<StockedBook>[] = [
  { key: 'title', width: 190 },
  { key: 'author' },
  { key: 'genre' },
  { key: 'language' },
  { key: 'added', type: 'date' },
  { key: 'signed', type: 'checkbox' },
  { key: 'pages', type: 'number', aggregate: 'average' },
  { key: 'price', numberFormat: { style: 'currency', currency: 'USD' }, aggregate: 'sum' },
];

const cheapVerse: Condition = {
  all: [
    { key: 'genre', op: 'in', value: ['Essays', 'Poetry'] },
    { key: 'price', op: 'between', value: [5, 12] },
  ],
};

const later = () => new Promise((resolve) => setTimeout(resolve, 400));
const priceOf = (list: StockedBook[]) =>
  list.reduce((cents, { price }) => cents + Math.round(price * 100), 0) / 100;

/** Stands for a server that groups by genre. `coll-widgets/sql` answers every question. */
const genreServer: GroupingSource<StockedBook> = {
  async getRows({ start, end, groupPath: [genre] = [] }) {
    await later();
    const inGenre = (name: unknown) => books.filter((book) => book.genre === name);
    if (genre) return inGenre(genre).slice(start, end);
    const rows = [...new Set(books.map((book) => book.genre))].sort().map((value) => ({
      isGroup: true as const,
      value,
      count: inGenre(value).length,
      totals: { price: priceOf(inGenre(value)) },
    }));
    return { rows, count: rows.length, totals: { price: priceOf(books) } };
  },
};

const feed: Source<StockedBook> = {
  async getRows({ cursor }) {
    await later();
    const from = Number(cursor ?? 0);
    return { rows: books.slice(from, from + 40), next: from + 40 < 400 ? `${from + 40}` : null };
  },
};

const args = { view: 'list', filterable: true, groupBy: 'none', filter: '' };

/** The list view and the table take the same filters, groups and totals. */
const meta: Meta = {
  title: 'Filters, groups and totals',
  id: 'questions',
  component: 'coll-listview',
  args,
  argTypes: {
    view: oneOf('list', 'table'),
    groupBy: oneOf('none', 'genre', 'genre,language'),
    filter: { control: 'text' },
  },
  parameters: controlsFor(args),
  render(given, { parameters: { where = null, source, totals = true } }) {
    const view = document.createElement(given.view === 'table' ? 'coll-table' : 'coll-listview');
    view.style.height = '460px';
    Object.assign(view, {
      label: 'Books',
      columns: totals ? columns : columns.map((column) => ({ ...column, aggregate: undefined })),
      ...(source ? { source: source as Source } : { items: books }),
      ...(given.view === 'table' && { sorting: true }),
      filterable: given.filterable as boolean,
      groupBy: given.groupBy === 'none' ? null : (given.groupBy as string),
      filter: given.filter as string,
      where: where as Condition | null,
    });
    return html`${view}`;
  },
};
export default meta;

const opening = (label: string): StoryObj['play'] =>
  async function ({ canvasElement }) {
    const view = canvasElement.querySelector('coll-listview')!;
    await view.updateComplete;
    view.shadowRoot!.querySelector<HTMLElement>(`[aria-label="Filter ${label}"]`)?.click();
  };

export const Totals: StoryObj = {};
export const Filtered: StoryObj = { parameters: { where: cheapVerse } };
export const ListOfValues: StoryObj = { ...Filtered, play: opening('Genre') };
export const RangeOfDates: StoryObj = { play: opening('Added') };
export const YesOrNo: StoryObj = { play: opening('Signed') };
export const Groups: StoryObj = { args: { groupBy: 'genre,language' }, ...Filtered };
export const GroupsInATable: StoryObj = { ...Groups, args: { ...Groups.args, view: 'table' } };

export const SelectedRange: StoryObj = {
  args: { view: 'table' },
  play: ({ canvasElement }) =>
    canvasElement.querySelector('coll-table')!.view.selectCells(1, 7, 6, 7),
};

export const GroupsFromASource: StoryObj = {
  args: { groupBy: 'genre', filterable: false },
  parameters: { source: genreServer, controls: { include: ['view'] } },
};

export const CursorSource: StoryObj = {
  args: { filterable: false },
  parameters: { source: feed, totals: false, controls: { include: ['view'] } },
};

export const Dark: StoryObj = { ...GroupsInATable, ...dark };
export const RightToLeft: StoryObj = { ...Groups, ...rightToLeft };
