import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets/listbox';
import { html } from 'lit';
import { fileIcon, folderIcon } from '../examples/shared/icons.js';
import {
  brokenSource,
  controlsFor,
  dark,
  dense,
  oneOf,
  rightToLeft,
  selectionMode,
} from './support/controls.js';

const cities = Intl.supportedValuesOf('timeZone')
  .filter((zone) => zone.startsWith('Europe/'))
  .map((zone) => zone.slice('Europe/'.length).replaceAll('_', ' '));

const args = {
  layout: 'one column',
  variableWidth: false,
  selectionMode: 'single',
  filter: '',
  loading: false,
  disabled: false,
};

const meta: Meta = {
  title: 'ListBox',
  component: 'coll-listbox',
  args,
  argTypes: {
    layout: oneOf('one column', 'fit-to-width', 'fit-to-height'),
    selectionMode,
    filter: { control: 'text' },
  },
  parameters: controlsFor(args),
  render: (given, { parameters: { data = { items: cities } } }) =>
    html`<coll-listbox
      label="Cities"
      .items=${data.items}
      .source=${data.source}
      .columnMode=${given.layout === 'fit-to-width' ? given.layout : undefined}
      .rowMode=${given.layout === 'fit-to-height' ? given.layout : undefined}
      .variableWidth=${given.variableWidth}
      .selectionMode=${given.selectionMode}
      .filter=${given.filter}
      .loading=${given.loading}
      .disabled=${given.disabled}
    ></coll-listbox>`,
};
export default meta;

const files = cities.map((city, nth) =>
  nth < 12 ? { text: city, icon: folderIcon } : { text: `${city}.txt`, icon: fileIcon },
);
const getRows = ({ start, end }: { start: number; end: number }) =>
  Array.from({ length: end - start }, (_, nth) => `Ticket ${start + nth + 1}`);

export const Cities: StoryObj = {};
export const MultiColumnPicker: StoryObj = {
  args: { layout: 'fit-to-width', selectionMode: 'multi' },
};
export const WithIcons: StoryObj = {
  args: { layout: 'fit-to-height', variableWidth: true },
  parameters: { data: { items: files } },
};
export const TenMillion: StoryObj = {
  parameters: { data: { source: { count: 10_000_000, getRows } } },
};
export const Empty: StoryObj = { parameters: { data: {} } };
export const Loading: StoryObj = { ...Empty, args: { loading: true } };
export const Failed: StoryObj = { parameters: { data: { source: brokenSource } } };
export const Disabled: StoryObj = { args: { disabled: true } };
export const Dense: StoryObj = { ...dense };
export const Dark: StoryObj = { ...dark };
export const RightToLeft: StoryObj = { ...rightToLeft, ...MultiColumnPicker };
