import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { Header } from 'coll-widgets/header';
import { html } from 'lit';
import { folderIcon } from '../examples/shared/icons.js';
import { controlsFor, dark, dense, noControls, oneOf, rightToLeft } from './support/controls.js';

const args = {
  labels: ['Name', 'Kind', 'Size', 'Last changed'],
  orientation: 'horizontal',
  tracking: true,
  moving: true,
  stretching: false,
};

const meta: Meta = {
  title: 'Header',
  component: 'coll-header',
  args,
  argTypes: { orientation: oneOf('horizontal', 'vertical') },
  parameters: controlsFor(args),
  render: (given) =>
    html`<coll-header
      label="Columns"
      .labels=${given.labels}
      .orientation=${given.orientation}
      .tracking=${given.tracking}
      .moving=${given.moving}
      .stretching=${given.stretching}
    ></coll-header>`,
};
export default meta;

export const Horizontal: StoryObj = {};
export const Vertical: StoryObj = { args: { orientation: 'vertical' } };

export const SortedAndStretched: StoryObj = {
  args: { stretching: true },
  play({ canvasElement }) {
    const { view } = canvasElement.querySelector('coll-header')!;
    view.setLabel(0, 'Name', -1, folderIcon);
    view.setSortIndicator(0);
    view.on('clicked', ({ section }) => {
      const flips =
        section === view.sortIndicatorSection() && view.sortIndicatorOrder() === 'ascending';
      view.setSortIndicator(section, flips ? 'descending' : 'ascending');
    });
  },
};

/** Only the sections in view are drawn. End goes to the last. */
export const ManySections: StoryObj = {
  parameters: noControls,
  render: () => html`<coll-header label="Columns" .view=${new Header(100_000)}></coll-header>`,
};

export const Dense: StoryObj = { ...dense };
export const Dark: StoryObj = { ...dark };
export const RightToLeft: StoryObj = { ...rightToLeft };
