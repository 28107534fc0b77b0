import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets/fields';
import { html } from 'lit';
import { fields, makeEntries, resources } from './field-samples.js';
import { controlsFor, dark, dense, oneOf, rightToLeft } from './support/controls.js';

const args = { entries: 1, locale: 'en', readOnly: false, disabled: false, footerHidden: false };

const meta: Meta = {
  title: 'EntryForm',
  component: 'coll-entry-form',
  args,
  argTypes: {
    entries: {
      description: 'How many entries the story edits at once.',
      table: { type: { summary: 'number' } },
      control: { type: 'range', min: 0, max: 3 },
    },
    locale: oneOf('en', 'de', 'ja', 'ar'),
  },
  parameters: controlsFor(args),
  render: (given, { parameters: { width = 680 } }) =>
    html`<coll-entry-form
      label="Book"
      style="max-width: ${width}px"
      .fields=${fields}
      .entries=${makeEntries().slice(0, given.entries)}
      .resources=${resources}
      .locale=${given.locale}
      .readOnly=${given.readOnly}
      .disabled=${given.disabled}
      .footerHidden=${given.footerHidden}
    ></coll-entry-form>`,
};
export default meta;

export const OneEntry: StoryObj = {};
export const NewEntry: StoryObj = { args: { entries: 0 } };
export const SeveralEntries: StoryObj = { args: { entries: 2 } };
export const ReadOnly: StoryObj = { args: { readOnly: true } };
export const WithProblems: StoryObj = {
  ...NewEntry,
  play: ({ canvasElement }) => void canvasElement.querySelector('coll-entry-form')!.save(),
};
export const Disabled: StoryObj = { args: { disabled: true } };
export const PhoneWidth: StoryObj = { parameters: { width: 340 } };
export const Dense: StoryObj = { ...dense };
export const Dark: StoryObj = { ...dark };
export const RightToLeft: StoryObj = { ...rightToLeft };
