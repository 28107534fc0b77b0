import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'coll-widgets/fields';
import type { EntryFormElement, FieldDefinition } from 'coll-widgets/fields';
import type { FieldsChangedDetail, FieldsDialogElement } from 'coll-widgets/fields';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { fields, makeEntries, resources } from './field-samples.js';
import { controlsFor, dark, rightToLeft } from './support/controls.js';

const args = { extraFields: 0 };

const meta: Meta = {
  title: 'FieldsDialog',
  component: 'coll-fields-dialog',
  args,
  parameters: controlsFor(args),
  render({ extraFields }) {
    const form = createRef<EntryFormElement>();
    const dialog = createRef<FieldsDialogElement>();
    const entries = makeEntries();
    const extras = Array.from({ length: extraFields }, (_, nth): FieldDefinition => ({
      name: `x${nth}`,
      title: `Extra ${nth + 1}`,
      type: 'text',
      hidden: true,
    }));
    const all = [...fields, ...extras];
    const changed = ({ detail }: CustomEvent<FieldsChangedDetail>) => {
      for (const { entry, values } of detail.updates) Object.assign(entry.values, values);
      form.value!.fields = dialog.value!.fields = detail.fields;
    };
    return html`<coll-entry-form
        ${ref(form)}
        label="Book"
        style="max-width: 680px"
        .fields=${all}
        .entries=${entries.slice(0, 1)}
        .resources=${resources}
      >
        <button slot="actions" @click=${() => dialog.value!.show()}>Fields…</button>
      </coll-entry-form>
      <coll-fields-dialog
        ${ref(dialog)}
        .fields=${all}
        .entries=${entries}
        @coll-fields-changed=${changed}
      ></coll-fields-dialog>`;
  },
};
export default meta;

/** The stories that use this are kept off the docs page, which a modal dialog would cover. */
const opened = (name?: string): StoryObj => ({
  play: ({ canvasElement }) => canvasElement.querySelector('coll-fields-dialog')!.show(name),
});

/** Press "Fields…", change something, and see the form follow. */
export const WithAForm: StoryObj = {};
export const Open: StoryObj = { ...opened('binding'), tags: ['!autodocs'] };
export const ThousandFields: StoryObj = {
  ...opened(),
  args: { extraFields: 1000 },
  tags: ['!autodocs'],
};
export const Dark: StoryObj = { ...opened('author'), ...dark, tags: ['!autodocs'] };
export const RightToLeft: StoryObj = { ...opened('price'), ...rightToLeft, tags: ['!autodocs'] };
