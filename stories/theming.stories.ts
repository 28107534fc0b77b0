import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets';
import { html } from 'lit';
import { makeBooks } from '../examples/shared/books.js';
import { fileIcon } from '../examples/shared/icons.js';

const COLOURS = [
  'accent-color',
  'background',
  'color',
  'on-accent-color',
  'muted-color',
  'error-color',
  'border-color',
  'guide-color',
  'grid-color',
  'field-border-color',
  'star-color',
  'header-background',
  'header-color',
  'stripe-background',
  'hover-background',
  'match-background',
  'selection-background',
  'selection-idle-background',
  'selection-color',
];
const LENGTHS = {
  'row-height': [18, 56],
  'header-height': [20, 56],
  'field-height': [22, 56],
  'font-size': [10, 20],
  radius: [0, 20],
};

const books = makeBooks(40);
const shelves = [{ id: 0, title: 'On the shelf', children: books }];
const selected = books.slice(1, 3);
const columns = [
  { key: 'title', width: 280 },
  { key: 'year', type: 'number' },
];

function declarations(args: Args): string[] {
  return Object.entries(args)
    .filter(([, value]) => value !== undefined && value !== '')
    .map(([token, value]) => `--coll-${token}: ${value}${token in LENGTHS ? 'px' : ''};`);
}

async function copy(css: string, { target }: Event): Promise<void> {
  const report = (target as Element).nextElementSibling!;
  try {
    await navigator.clipboard.writeText(css);
    report.textContent = 'Copied';
  } catch {
    report.textContent = 'The browser refused. Select the text and copy it.';
  }
  setTimeout(() => (report.textContent = ''), 4000);
}

const meta: Meta = {
  title: 'Theming',
  tags: ['!autodocs'],
  argTypes: {
    ...Object.fromEntries(COLOURS.map((token) => [token, { control: 'color' }])),
    ...Object.fromEntries(
      Object.entries(LENGTHS).map(([token, [min, max]]) => [
        token,
        { control: { type: 'range', min, max } },
      ]),
    ),
    'font-family': { control: 'text' },
  },
  play({ canvasElement }) {
    const { view } = canvasElement.querySelector('coll-listview')!;
    view.expandAll();
  },
  render(args) {
    const css = [':root {', ...declarations(args).map((line) => `  ${line}`), '}'].join('\n');
    const grid =
      'display: grid; grid-template-columns: repeat(auto-fit, minmax(320px, 1fr)); gap: 16px;';
    return html`<div style=${grid + declarations(args).join('')}>
      <coll-listview
        label="List"
        style="height: 230px"
        selection-mode="extended"
        checkable
        .columns=${columns}
        .items=${shelves}
        .selectedItems=${selected}
      ></coll-listview>
      <div style="display: grid; gap: 10px; align-content: start">
        <pre style="margin: 0; font-size: 12px">${css}</pre>
        <button style="justify-self: start" @click=${(event: Event) => copy(css, event)}>
          Copy the CSS
        </button>
        <output></output>
      </div>
      <coll-iconview
        label="Icons"
        style="height: 230px"
        selection-mode="extended"
        .defaultIcon=${fileIcon}
        .items=${books}
        .selectedItems=${selected}
      ></coll-iconview>
      <coll-table
        label="Table"
        style="height: 230px"
        .columns=${columns}
        .items=${books}
      ></coll-table>
      <div style="display: grid; gap: 10px; align-content: start">
        <coll-field type="rating" label="Rating" value="4"></coll-field>
        <coll-field type="date" label="Bought"></coll-field>
        <coll-field type="number" label="Pages" value="many"></coll-field>
      </div>
    </div>`;
  },
};
export default meta;

/** Change the tokens in the Controls panel. */
export const Tokens: StoryObj = {
  args: { 'row-height': 28, 'header-height': 32, 'field-height': 32, 'font-size': 13, radius: 8 },
};

export const Library: StoryObj = {
  args: {
    'accent-color': '#8a3b12',
    background: '#fffaf0',
    color: '#33261c',
    'font-family': 'Georgia, serif',
    'font-size': 15,
    'row-height': 34,
    radius: 2,
  },
  globals: { scheme: 'light' },
};
