import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { columnsFor, registerFieldType, type FieldValue } from 'coll-widgets/fields';
import 'coll-widgets/listview';
import 'coll-widgets/table';
import { html } from 'lit';
import { fields, makeEntries, resources } from './field-samples.js';
import { controlsFor, dark, dense, noControls, oneOf, rightToLeft } from './support/controls.js';

const args = { locale: 'en', required: false, disabled: false, readOnly: false };
const [{ values }] = makeEntries();
const grid =
  'display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 320px), 1fr)); gap: 20px';

function field(name: string, given: object, value = values[name]) {
  const definition = fields.find((candidate) => candidate.name === name)!;
  const { locale, required, disabled, readOnly, label } = { ...args, label: '', ...given };
  return html`<coll-field
    .field=${{ ...definition, required }}
    .label=${label ? `${definition.title}, ${label}` : undefined}
    .value=${value}
    .resources=${resources}
    .locale=${locale}
    .disabled=${disabled}
    .readOnly=${readOnly}
  ></coll-field>`;
}

/** One field: filled, empty, invalid, disabled and read-only. */
const inStates = (name: string, invalid?: FieldValue): StoryObj => ({
  render: (given) =>
    html`<div style=${grid}>
      ${field(name, given)} ${field(name, { ...given, label: 'empty' }, null)}
      ${invalid === undefined ? '' : field(name, { ...given, label: 'invalid' }, invalid)}
      ${field(name, { ...given, label: 'disabled', disabled: true })}
      ${field(name, { ...given, label: 'read-only', readOnly: true })}
    </div>`,
});

const meta: Meta = {
  title: 'Field',
  component: 'coll-field',
  args,
  argTypes: { locale: oneOf('en', 'de', 'ja', 'ar') },
  parameters: controlsFor(args),
  render: (given) =>
    html`<form style=${grid} @submit=${(event: Event) => event.preventDefault()}>
      ${fields.map(({ name }) => field(name, given))}
    </form>`,
};
export default meta;

export const AllTypes: StoryObj = {};
export const Text = inStates('author');
export const Isbn = inStates('isbn', '0-14-027076-9');
export const Numeric = { ...inStates('price', -3), name: 'Number' };
export const Url = inStates('link');
export const Paragraph = inStates('notes');
export const Choice = inStates('binding', 'Scroll');
export const SeveralChoices = inStates('genres', ['Classic', 'Cookery']);
export const Checkbox = inStates('read', 'perhaps');
export const CalendarDate = { ...inStates('published', '1895-02-30'), name: 'Date' };
export const DateAndTime = inStates('ordered', 'teatime');
export const Table = inStates('chapters', [['One', 'too', 'many']]);
export const Image = inStates('cover');
export const Rating = inStates('rating', 7);

export const ParagraphInDialog: StoryObj = {
  parameters: noControls,
  render: () =>
    html`<coll-field
      type="paragraph"
      label="Notes"
      .field=${{ dialog: true }}
      .value=${values.notes}
    ></coll-field>`,
};

/** In a form, a dependent field follows the others. */
export const Dependent: StoryObj = {
  parameters: noControls,
  render: () =>
    html`<form style=${grid}>
      <coll-field name="year" label="Vintage" type="number" value="2015"></coll-field>
      <coll-field name="grape" label="Grape" value="Riesling"></coll-field>
      <coll-field
        name="wine"
        label="Wine"
        type="dependent"
        .field=${{ template: '%{year} %{Grape}' }}
      ></coll-field>
      <coll-field
        name="loop"
        label="Loop"
        type="dependent"
        .field=${{ template: '%{loop}' }}
      ></coll-field>
    </form>`,
};

const columns = columnsFor<object>(fields, undefined, resources);
const records = () => makeEntries().map((entry) => ({ id: entry.id, ...entry.values }));

/** Press F2 on a row, then Tab from cell to cell. */
export const InAList: StoryObj = {
  parameters: noControls,
  render: () =>
    html`<coll-listview label="Books" .columns=${columns} .items=${records()}></coll-listview>`,
};

export const InATable: StoryObj = {
  parameters: noControls,
  render: () =>
    html`<coll-table label="Books" .columns=${columns} .items=${records()}></coll-table>`,
};

const isColour = (text: string) => /^#[\da-f]{6}$/i.test(text);

registerFieldType('colour', {
  label: () => 'Colour',
  validate: (value) => (isColour(String(value)) ? null : 'Use the form #rrggbb'),
  render: (value) =>
    value ? html`<span aria-hidden="true" .style=${`color: ${value}`}>●</span> ${value}` : '',
  createEditor: (host) => ({
    render: () =>
      html`<input
        id="control"
        class="box"
        type="color"
        ?disabled=${host.isDisabled}
        .value=${host.draft.text || '#000000'}
        @change=${({ target }: Event) => host.choose((target as HTMLInputElement).value)}
      />`,
  }),
});

/** A type that the application has registered serves in a form and in a view alike. */
export const OwnType: StoryObj = {
  parameters: noControls,
  render: () =>
    html`<div style=${grid}>
      <coll-field type="colour" label="Spine" value="#1f7a6d"></coll-field>
      <coll-listview
        label="Spines"
        style="height: 120px"
        .columns=${[{ key: 'title' }, { key: 'spine', type: 'colour', width: 120, editable: true }]}
        .items=${[
          { title: 'Emma', spine: '#b5452f' },
          { title: 'Persuasion', spine: '#2f6db5' },
        ]}
      ></coll-listview>
    </div>`,
};

export const Dense: StoryObj = { ...dense };
export const Dark: StoryObj = { ...dark };
export const RightToLeft: StoryObj = { ...rightToLeft };
