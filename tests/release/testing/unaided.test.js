// Without the testing entry nothing shows, but a screen that has an element can still be tested.
import 'coll-widgets';
import { expect, test } from 'vitest';
import { books, FIELD_TYPES, mount } from './support.js';

async function settled(element) {
  await element.updateComplete;
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done, 20)));
  return element.shadowRoot.childElementCount;
}

const features = { autoHeight: true, selectionBoxes: true, pageSize: 2, groupBy: 'read' };

test.each(['listview', 'table', 'iconview', 'listbox'])('<coll-%s> mounts', async (name) => {
  const where = { key: 'year', op: 'greater-than', value: 1800 };
  const element = mount(`coll-${name}`, { items: books(), name: 'books', where, ...features });
  expect(await settled(element)).toBeGreaterThan(0);
  expect(element.view.items()).toHaveLength(3);
});

test.each(['header', 'scrollview', 'entry-form', 'fields-dialog'])(
  '<coll-%s> mounts',
  async (name) => {
    const element = mount(`coll-${name}`, {
      fields: [{ name: 'title', type: 'text' }],
      open: true,
    });
    element.append(document.createElement('p'));
    expect(await settled(element)).toBeGreaterThan(0);
  },
);

test.each(FIELD_TYPES)('a %s field mounts', async (type) => {
  expect(await settled(mount('coll-field', { type, label: 'Value' }))).toBeGreaterThan(0);
});
