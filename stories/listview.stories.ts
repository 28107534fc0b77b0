import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets/listview';
import type { ColumnDefinition } from 'coll-widgets/listview';
import { html } from 'lit';
import { bookAt, makeBooks, type Book } from '../examples/shared/books.js';
import {
  brokenSource,
  controlsFor,
  dark,
  dense,
  noControls,
  oneOf,
  rightToLeft,
  selectionMode,
} from './support/controls.js';

const books = makeBooks(300);
const columns: ColumnDefinition<Book>[] = [
  { key: 'title', width: 260, frozen: true, editable: true },
  { key: 'author' },
  {
    key: 'year',
    type: 'number',
    editable: true,
    validate: (year) => (Number(year) > 2100 ? 'That is in the future' : null),
  },
  { key: 'genre' },
  { key: 'publisher' },
  { key: 'pages', type: 'number' },
];

const args = {
  selectionMode: 'extended',
  resizeMode: 'no-column',
  checkable: 'none',
  groupBy: 'none',
  filter: '',
  headerHidden: false,
  itemsMovable: false,
  loading: false,
  disabled: false,
};

const meta: Meta = {
  title: 'ListView',
  component: 'coll-listview',
  args,
  argTypes: {
    selectionMode,
    resizeMode: oneOf('no-column', 'all-columns', 'last-column'),
    checkable: oneOf('none', 'checkbox', 'radio'),
    groupBy: oneOf('none', 'genre', 'publisher'),
    filter: { control: 'text' },
  },
  parameters: { ...controlsFor(args), childTags: ['coll-column'] },
  render: (given, { parameters: { data } }) =>
    html`<coll-listview
      label="Books"
      .columns=${data?.columns ?? columns}
      .items=${data?.source ? undefined : (data?.items() ?? books)}
      .source=${data?.source}
      .selectionMode=${given.selectionMode}
      .resizeMode=${given.resizeMode}
      .checkable=${given.checkable}
      .groupBy=${data?.source || given.groupBy === 'none' ? null : given.groupBy}
      .filter=${given.filter}
      .headerHidden=${given.headerHidden}
      .itemsMovable=${given.itemsMovable}
      .loading=${given.loading}
      .disabled=${given.disabled}
      sticky-ancestors
    ></coll-listview>`,
};
export default meta;

const none: Book[] = [];
let million: Book[] | undefined;

export const Books: StoryObj = {};
export const SortedAndSelected: StoryObj = {
  args: { checkable: 'checkbox' },
  play({ canvasElement }) {
    const list = canvasElement.querySelector('coll-listview')!;
    const oldest = [...books].sort((a, b) => a.year - b.year);
    list.sort = [
      { key: 'year', order: 'ascending' },
      { key: 'title', order: 'descending' },
    ];
    list.selectedItems = oldest.slice(2, 5);
    list.checkedItems = oldest.slice(4, 7);
  },
  tags: ['!autodocs'],
};
export const Grouped: StoryObj = { args: { groupBy: 'genre' } };
export const Filtered: StoryObj = { args: { filter: 'cafe' } };
export const MillionRows: StoryObj = {
  tags: ['!autodocs'],
  parameters: { data: { items: () => (million ??= makeBooks(1_000_000)) } },
};

/** Ten million rows on a slow server that loses one request in ten. */
export const Remote: StoryObj = {
  parameters: {
    data: {
      source: {
        count: 10_000_000,
        async getRows({ start, end }: { start: number; end: number }) {
          await new Promise((resolve) => setTimeout(resolve, 400));
          if (start > 0 && Math.random() < 0.1) throw new Error('the server is busy');
          return Array.from({ length: end - start }, (_, nth) => bookAt(start + nth));
        },
      },
    },
  },
  play: ({ canvasElement }) => canvasElement.querySelector('coll-listview')!.view.setSorting(-1),
};

export const WrappedText: StoryObj = {
  parameters: {
    data: {
      items: () => books,
      columns: [
        { key: 'title', width: 180, wrap: true },
        {
          key: 'blurb',
          width: 380,
          wrap: true,
          value: ({ author, pages, genre, rating }: Book) =>
            `${genre} by ${author}, in ${pages} pages. ${'A book to keep and to lend. '.repeat(rating)}`,
        },
      ],
    },
  },
};

export const FromMarkup: StoryObj = {
  parameters: noControls,
  render: () =>
    html`<coll-listview label="Planets" sort="-Moons" style="height: 200px">
      <table>
        <tr>
          <th>Planet</th>
          <th>Moons</th>
        </tr>
        <tr>
          <td>Venus</td>
          <td>0</td>
        </tr>
        <tr>
          <td>Earth</td>
          <td>1</td>
        </tr>
        <tr>
          <td>Mars</td>
          <td>2</td>
        </tr>
      </table>
    </coll-listview>`,
};

export const Empty: StoryObj = { parameters: { data: { items: () => none } } };
export const NoMatches: StoryObj = { args: { filter: 'no such book' } };
export const Loading: StoryObj = { ...Empty, args: { loading: true } };
export const Failed: StoryObj = { parameters: { data: { source: brokenSource } } };
export const Disabled: StoryObj = { args: { disabled: true } };
export const Dense: StoryObj = { ...dense };
export const Dark: StoryObj = { ...dark };
export const RightToLeft: StoryObj = { ...rightToLeft };
