import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets/table';
import { CheckTableItem, ComboTableItem, Table, TableItem } from 'coll-widgets/table';
import type { ColumnDefinition, EditType, Source } from 'coll-widgets/table';
import { html } from 'lit';
import { bookAt, makeBooks, seededRandom } from '../examples/shared/books.js';
import {
  brokenSource,
  controlsFor,
  dark,
  dense,
  noAutomaticAudit,
  oneOf,
  rightToLeft,
} from './support/controls.js';

interface Part {
  sku: string;
  name: string;
  bin: string;
  stock: number;
  price: number;
  counted: string;
  ordered: boolean;
}

const KINDS = ['Hex bolt', 'Wing nut', 'Washer', 'Wood screw', 'Rivet', 'Eye hook', 'Wall plug'];
const FINISHES = ['zinc', 'brass', 'stainless', 'black oxide'];

function partAt(index: number): Part {
  const random = seededRandom(index);
  const below = (limit: number) => Math.floor(random() * limit);
  return {
    sku: `HW-${1001 + index}`,
    name: `${KINDS[below(KINDS.length)]} M${3 + below(10)}, ${FINISHES[below(FINISHES.length)]}`,
    bin: `${'ABCD'[below(4)]}${1 + below(24)}`,
    stock: below(900),
    price: (4 + below(240)) / 100,
    counted: `2026-0${1 + below(9)}-${10 + below(19)}`,
    ordered: below(4) === 0,
  };
}

const numberFormat = { style: 'currency', currency: 'EUR' } as const;
const notNegative = (amount: unknown) => (Number(amount) < 0 ? 'This cannot be negative' : null);

const parts = Array.from({ length: 200 }, (_, index) => partAt(index));
const partColumns: ColumnDefinition<Part>[] = [
  { key: 'sku', label: 'SKU', frozen: true },
  { key: 'name' },
  { key: 'bin' },
  { key: 'stock', type: 'number', validate: notNegative },
  { key: 'price', numberFormat, validate: notNegative },
  { key: 'worth', numberFormat, value: ({ stock, price }) => stock * price || 0 },
  { key: 'counted', type: 'date' },
  { key: 'ordered', type: 'checkbox' },
];

const args = {
  filter: '',
  selectionMode: 'multi',
  sorting: true,
  showGrid: true,
  frozenRows: 0,
  rowMovingEnabled: false,
  columnMovingEnabled: false,
  readOnly: false,
  loading: false,
  disabled: false,
};

/** Each story's view is made once, so that edits outlast a change of the controls. */
const views = new Map<string, Table>();

const meta: Meta = {
  title: 'Table',
  component: 'coll-table',
  args,
  argTypes: {
    frozenRows: { control: { type: 'range', min: 0, max: 5 } },
    selectionMode: oneOf('multi', 'single', 'multi-row', 'single-row', 'none'),
  },
  parameters: { ...controlsFor(args), childTags: ['coll-column'] },
  render(given, { id, parameters }) {
    const make: () => Table = parameters.view ?? (() => tableOf(parts, partColumns));
    if (!views.has(id)) views.set(id, make());
    return html`<coll-table
      label=${parameters.label ?? 'Inventory'}
      .view=${views.get(id)}
      .filter=${given.filter}
      .selectionMode=${given.selectionMode}
      .sorting=${given.sorting}
      .showGrid=${given.showGrid}
      .frozenRows=${given.frozenRows}
      .rowMovingEnabled=${given.rowMovingEnabled}
      .columnMovingEnabled=${given.columnMovingEnabled}
      .readOnly=${given.readOnly}
      .loading=${given.loading}
      .disabled=${given.disabled}
    ></coll-table>`;
  },
};
export default meta;

function tableOf<T>(items: T[], columns: ColumnDefinition<T>[] = []): Table<T> {
  const table = new Table<T>();
  table.setColumns(columns);
  table.setItems(items);
  return table;
}

function tableFrom<T>(source: Source<T>, columns: ColumnDefinition<T>[] = []): Table<T> {
  const table = new Table<T>();
  table.setColumns(columns);
  table.setSource(source);
  return table;
}

function billOfMaterials(): Table {
  const assembly = (name: string, bin: string, contents: object[]) => ({
    name,
    bin,
    stock: contents.length,
    contents,
  });
  const table = tableOf<object>(
    [
      assembly('Garden bench', 'E1', [
        assembly('Frame', 'E2', parts.slice(0, 3)),
        assembly('Seat', 'E3', parts.slice(3, 5)),
        parts[5],
      ]),
      assembly('Tool shed', 'F1', [
        assembly('Door', 'F2', parts.slice(6, 10)),
        ...parts.slice(10, 12),
      ]),
    ],
    [
      { key: 'name', width: 280, frozen: true },
      { key: 'sku', label: 'SKU', width: 100 },
      { key: 'bin' },
      { key: 'stock', type: 'number', validate: notNegative },
      { key: 'price', numberFormat, validate: notNegative },
    ],
  );
  table.setChildrenKey('contents');
  table.setRowOpen(0, true);
  table.setRowOpen(1, true);
  return table as Table;
}

/** An item whose editor is a slider that always shows. */
class SliderItem extends TableItem {
  override createEditor(): HTMLElement {
    const settings = { type: 'range', value: this.text(), ariaLabel: 'Volume' };
    return Object.assign(document.createElement('input'), settings);
  }
}

function everyEditType(): Table {
  const table = new Table(0, 2);
  table.setColumnLabels(['Try it', 'What it does']);
  const add = (kind: string, item: TableItem, note: string) => {
    const row = table.verticalHeader().addLabel(kind);
    table.setItem(row, 0, item);
    table.setText(row, 1, note);
    return item;
  };
  const item = (editType: EditType, text: string) => new TableItem(table, editType, text);
  add('Never', item('never', 'Fixed'), 'Cannot be edited');
  add(
    'On typing',
    item('on-typing', 'Type over me'),
    'Typing replaces; F2 or a double click edits',
  );
  add('When current', item('when-current', 'Step on me'), 'Opens its editor when it is reached');
  add('Always', item('always', 'Always open'), 'Shows its editor all the time');
  add('Own editor', new SliderItem(table, 'always', '40'), 'Any element with a value will do');
  add('Disabled', item('on-typing', 'Switched off'), 'Dimmed and read-only').setEnabled(false);
  add('Check', new CheckTableItem(table, 'In stock'), 'Click the box, or press Space');
  add('Combo', new ComboTableItem(table, ['Small', 'Medium', 'Large']), 'One of a list');
  add('Open combo', new ComboTableItem(table, ['Oak', 'Ash'], true), 'One of a list, or new text');
  const span = add('Span', item('on-typing', 'A span is one cell. '.repeat(8)), '');
  span.setSpan(1, 2);
  span.setWordWrap(true);
  table.setRowHeight(span.row(), 64);
  table.setColumnWidth(0, 180);
  table.setColumnStretchable(1, true);
  table.setColumnReadOnly(1, true);
  return table;
}

/** Stores nothing but what the user types over it. */
class TimesTable extends Table {
  override text(row: number, col: number): string {
    return this.item(row, col)?.text() ?? String((row + 1) * (col + 1));
  }
}

export const Inventory: StoryObj = {};

/** Ranges, paste and fill reach only the rows that show. An edited row stays until the filter changes. */
export const Filtered: StoryObj = { args: { filter: 'brass' } };

/** Right-click a heading to add a column to the sort. */
export const SortedByTwo: StoryObj = {
  parameters: {
    view() {
      const table = tableOf(parts, partColumns);
      table.setSortKeys([
        { key: 'bin', order: 'ascending' },
        { key: 'stock', order: 'descending' },
      ]);
      return table;
    },
  },
};

/** In the first column, Right opens a branch and Left closes it. */
export const Tree: StoryObj = { parameters: { label: 'Bill of materials', view: billOfMaterials } };

export const EditTypes: StoryObj = {
  args: { sorting: false },
  parameters: { label: 'Kinds of cell', view: everyEditType },
};

export const Blank: StoryObj = {
  args: { sorting: false },
  parameters: { label: 'Sheet', view: () => new Table(200, 26) },
};

/** 100,000,000 rows of 100,000 columns. Ctrl+End goes to the last cell. */
export const Computed: StoryObj = {
  globals: noAutomaticAudit,
  args: { sorting: false },
  parameters: {
    label: 'Times table',
    view() {
      const table = new TimesTable(100_000_000, 100_000);
      table.setDefaultColumnWidth(136);
      return table;
    },
  },
};

export const MillionRecords: StoryObj = {
  tags: ['!autodocs'],
  parameters: { label: 'Books', view: () => tableOf(makeBooks(1_000_000)) },
};

/** Ten million rows on a slow server. */
export const Remote: StoryObj = {
  args: { sorting: false },
  parameters: {
    label: 'Books',
    view: () =>
      tableFrom({
        count: 10_000_000,
        async getRows({ start, end }) {
          await new Promise((resolve) => setTimeout(resolve, 400));
          return Array.from({ length: end - start }, (_, nth) => bookAt(start + nth));
        },
      }),
  },
};

export const Empty: StoryObj = { parameters: { view: () => tableOf([], partColumns) } };
export const Loading: StoryObj = { ...Empty, args: { loading: true } };
export const Failed: StoryObj = {
  parameters: { view: () => tableFrom<Part>(brokenSource, partColumns) },
};
export const Disabled: StoryObj = { args: { disabled: true } };
export const Dense: StoryObj = { ...dense };
export const Dark: StoryObj = { ...dark };
export const RightToLeft: StoryObj = { ...rightToLeft };
