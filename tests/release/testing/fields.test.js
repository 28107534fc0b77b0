import 'coll-widgets/testing';
import 'coll-widgets/fields';
import { screen } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { FIELD_TYPES, mount } from './support.js';

const field = (type, more) => mount('coll-field', { type, label: 'Value', ...more });

test.each(FIELD_TYPES)('a %s field shows its label', async (type) => {
  field(type);
  expect((await screen.findAllByText('Value'))[0]).toBeVisible();
});

test.each([
  ['text', 'Emma', 'Emma'],
  ['paragraph', 'One{Enter}Two', 'One\nTwo'],
  ['number', '12.5', 12.5],
  ['date', '2024-03-09', '2024-03-09'],
  ['url', 'https://example.org/', 'https://example.org/'],
])('a %s field is typed in', async (type, keys, value) => {
  const element = field(type);
  const changed = vi.fn();
  document.body.addEventListener('change', ({ target }) => changed(target.value), { once: true });
  await user.type(await screen.findByLabelText('Value'), keys);
  await user.click(document.body);
  expect(element.value).toBe(value);
  expect(changed.mock.calls).toEqual([[value]]);
});

test('a choice, a check box, a rating and a day are chosen', async () => {
  const fields = [
    field('choice', { label: 'Binding', field: { choices: ['Cloth', 'Paper'] } }),
    field('checkbox', { label: 'Read' }),
    field('rating', { label: 'Stars' }),
    field('date', { label: 'Bought', value: '2024-03-09' }),
  ];
  await user.click(await screen.findByRole('combobox', { name: 'Binding' }));
  await user.click(screen.getByRole('option', { name: 'Paper' }));
  await user.click(screen.getByRole('checkbox', { name: 'Read' }));
  await user.type(screen.getByRole('slider', { name: 'Stars' }), '4');
  await user.click(screen.getByRole('button', { name: /calendar|date/i }));
  await user.click(screen.getByText('21'));
  expect(fields.map(({ value }) => value)).toEqual(['Paper', true, 4, '2024-03-21']);
});

test('a field is named by a label outside, is reached by Tab, and is validated', async () => {
  document.body.innerHTML = '<label for="t">Title</label><coll-field id="t" required></coll-field>';
  const input = await screen.findByRole('textbox', { name: 'Title' });
  expect(screen.getByLabelText('Title')).toBe(input);
  const element = document.getElementById('t');
  expect(element.checkValidity()).toBe(false);
  await user.tab();
  await user.keyboard('Emma');
  expect(input).toHaveValue('Emma');
  expect(element.checkValidity()).toBe(true);
});

test('an entry form is filled in and saved', async () => {
  const entry = { id: 1, values: { title: 'Emma' } };
  const fields = [
    { name: 'title', title: 'Title', type: 'text' },
    { name: 'year', title: 'Year', type: 'number' },
  ];
  mount('coll-entry-form', { fields, entries: [entry] });
  await user.type(await screen.findByLabelText('Year'), '1815');
  await user.click(screen.getByRole('button', { name: 'Save' }));
  expect(entry.values).toEqual({ title: 'Emma', year: 1815 });
});

test('the fields dialog lists the fields, and shows the one that is clicked', async () => {
  const fields = ['Title', 'Author'].map((title) => ({
    name: title.toLowerCase(),
    title,
    type: 'text',
  }));
  mount('coll-fields-dialog', { fields, open: true });
  await user.click(await screen.findByRole('gridcell', { name: 'Author' }));
  expect(screen.getByRole('textbox', { name: 'Display name' })).toHaveValue('Author');
});

test.each(['listview', 'table'])('a cell of <coll-%s> has a field as its editor', async (name) => {
  const columns = [
    { key: 'binding', type: 'choice', editable: true, field: { choices: ['Cloth', 'Paper'] } },
  ];
  const element = mount(`coll-${name}`, { columns, items: [{ binding: 'Cloth' }] });
  await user.click(await screen.findByRole('gridcell', { name: 'Cloth' }));
  await user.keyboard('{F2}');
  await user.click(await screen.findByRole('option', { name: 'Paper' }));
  expect(element.items[0].binding).toBe('Paper');
});
