import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { IconView, IconViewItem } from 'coll-widgets/iconview';
import { html } from 'lit';
import { bookAt, makeBooks, type Book } from '../examples/shared/books.js';
import { coverUrl, fileIcon, folderIcon } from '../examples/shared/icons.js';
import {
  brokenSource,
  controlsFor,
  dark,
  noControls,
  oneOf,
  rightToLeft,
  selectionMode,
} from './support/controls.js';

const books = makeBooks(500);
const coverOf = ({ title, author }: Book) => coverUrl(title, author);

const args = {
  iconSize: 104,
  spacing: 8,
  arrangement: 'left-to-right',
  itemTextPos: 'bottom',
  wordWrap: true,
  selectionMode: 'extended',
  filter: '',
  loading: false,
  disabled: false,
};

const meta: Meta = {
  title: 'IconView',
  component: 'coll-iconview',
  args,
  argTypes: {
    iconSize: { control: { type: 'range', min: 16, max: 240 } },
    spacing: { control: { type: 'range', min: 0, max: 40 } },
    arrangement: oneOf('left-to-right', 'top-to-bottom'),
    itemTextPos: oneOf('bottom', 'right'),
    selectionMode,
    filter: { control: 'text' },
  },
  parameters: controlsFor(args),
  render: (given, { parameters: { data = { items: books } } }) =>
    html`<coll-iconview
      label="Books"
      style="height: 480px"
      text-key="title"
      icon-aspect-ratio="0.667"
      editable
      .iconKey=${coverOf}
      .items=${data.items}
      .source=${data.source}
      .iconSize=${given.iconSize}
      .spacing=${given.spacing}
      .arrangement=${given.arrangement}
      .itemTextPos=${given.itemTextPos}
      .wordWrap=${given.wordWrap}
      .selectionMode=${given.selectionMode}
      .filter=${given.filter}
      .loading=${given.loading}
      .disabled=${given.disabled}
    ></coll-iconview>`,
};
export default meta;

export const CoverWall: StoryObj = {};
export const TextBeside: StoryObj = { args: { iconSize: 40, itemTextPos: 'right' } };

/** Drag the icons anywhere, or onto the bin. */
export const Desktop: StoryObj = {
  parameters: noControls,
  render() {
    class Bin extends IconViewItem {
      override acceptDrop(): boolean {
        return true;
      }

      override dropped(_event: unknown, items: readonly unknown[]): void {
        for (const item of items) (item as IconViewItem).destroy();
      }
    }
    const view = new IconView();
    view.setArrangement('top-to-bottom');
    view.setAutoArrange(false);
    for (const name of ['Documents', 'Pictures', 'Music']) new IconViewItem(view, name, folderIcon);
    new IconViewItem(view, 'Shopping list for the weekend.txt', fileIcon).move(260, 60);
    new IconViewItem(view, 'No icon').move(380, 150);
    new IconViewItem(view, 'Broken icon', 'data:,').move(230, 220);
    new Bin(view, 'Bin', folderIcon).move(520, 230);
    return html`<coll-iconview
      label="Desktop"
      .view=${view}
      selection-mode="extended"
      editable
    ></coll-iconview>`;
  },
};

const getRows = ({ start, end }: { start: number; end: number }) =>
  Array.from({ length: end - start }, (_, nth) => bookAt(start + nth));

export const MillionCovers: StoryObj = {
  parameters: { data: { source: { count: 1_000_000, getRows } } },
};
export const Empty: StoryObj = { parameters: { data: {} } };
export const Loading: StoryObj = { ...Empty, args: { loading: true } };
export const Failed: StoryObj = {
  parameters: { data: { source: { ...brokenSource, count: 12 } } },
};
export const Disabled: StoryObj = { args: { disabled: true } };
export const Dense: StoryObj = { args: { iconSize: 48, spacing: 0, wordWrap: false } };
export const Dark: StoryObj = { ...dark };
export const RightToLeft: StoryObj = { ...rightToLeft };
