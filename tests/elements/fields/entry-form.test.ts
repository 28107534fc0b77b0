import { expect } from 'chai';
import { click, press, type } from '../support/input.js';
import { boxOf, find, findAll, frames, mount, record } from '../support/page.js';
import { control, focused, named, problemOf, textsOf } from './support.js';

const fields = [
  { name: 'title', title: 'Title', type: 'text', required: true },
  { name: 'series', title: 'Series', type: 'text', group: 'series' },
  { name: 'read', title: 'Read', type: 'checkbox' },
  { name: 'volume', title: 'Volume', type: 'number', group: 'series', default: 1 },
  { name: 'label', title: 'Label', type: 'dependent', template: '%{Title} #%{id}' },
  { name: 'secret', title: 'Secret', type: 'text', hidden: true },
  { name: 'bought', title: 'Bought', type: 'date', category: 'Personal' },
  { name: 'parts', title: 'Parts', type: 'table' },
];

async function mountForm(count = 1, attributes = '') {
  const entries = [
    { id: 1, values: { title: 'Emma', series: 'Novels', read: true, secret: 'kept' } },
    { id: 2, values: { title: 'Persuasion', series: 'Novels' } },
  ].slice(0, count);
  const form = await mount(`<coll-entry-form lang="en" ${attributes}></coll-entry-form>`, {
    fields,
    entries,
  });
  const field = (label) => findAll(form, 'coll-field').find((element) => element.label === label);
  return { form, entries, field, saves: record(form, 'coll-save') };
}

const openTab = (form) => find(form, '[role=tab][aria-selected=true]').textContent.trim();
const labelsOf = (form) => findAll(form, 'coll-field').map(({ label }) => label);

describe('<coll-entry-form>', () => {
  it('lays out tabs and shared lines, without hidden fields', async () => {
    const { form, field } = await mountForm();
    expect(textsOf(form, '[role=tab]')).to.deep.equal(['General', 'Personal', 'Parts']);
    expect(labelsOf(form)).to.deep.equal(['Title', 'Series', 'Volume', 'Read', 'Label']);
    expect(boxOf(field('Series')).top).to.equal(boxOf(field('Volume')).top);
  });

  it('moves between tabs by key, mirrored on a right-to-left page', async () => {
    const { form } = await mountForm(1, 'dir="rtl"');
    await click(named(form, 'General'));
    await press('ArrowRight');
    expect(openTab(form)).to.equal('Parts');
    await press('Home', 'ArrowLeft', 'Tab');
    expect(focused().getAttribute('aria-label')).to.equal('Bought');
  });

  it('is dirty while edited, computes as the user types, and saves on Enter', async () => {
    const { form, entries, field, saves } = await mountForm();
    const states = record(form, 'coll-dirty-changed');
    await click(control(field('Title')));
    await type(' II');
    expect(control(field('Label')).textContent).to.equal('Emma II #1');
    expect(entries[0].values.title).to.equal('Emma');
    await press('Enter');
    expect(saves).to.deep.equal([{ entries, changes: { title: 'Emma II' } }]);
    expect(entries[0].values).to.include({ title: 'Emma II', secret: 'kept' });
    expect(states).to.deep.equal([{ dirty: true }, { dirty: false }]);
    expect(focused() === control(field('Title'))).to.equal(true);
  });

  it('keeps bad text across tabs, and goes back to it instead of saving', async () => {
    const { form, field, saves } = await mountForm();
    form.focusField('bought');
    await type('soon');
    await click(named(form, 'General'));
    expect(find(form, '[role=tab] [role=img]').ariaLabel).to.equal('1 field needs attention');
    await click(named(form, 'Save'));
    expect([openTab(form), focused().value, saves]).to.deep.equal(['Personal', 'soon', []]);
    expect(problemOf(field('Bought'))).to.contain('“soon” is not a date');
    await click(named(form, 'Revert'));
    expect([form.dirty, control(field('Bought')).value]).to.deep.equal([false, '']);
  });

  it('saves a misprinted ISBN, and saves past a bad one that was not touched', async () => {
    const { form, field } = await mountForm();
    const values = { title: 'Emma', isbn: 'none' };
    form.fields = [fields[0], { name: 'isbn', title: 'ISBN', type: 'text' }];
    form.entries = [{ values }];
    form.focusField('title');
    await press('End', '!', 'Enter');
    expect(values).to.deep.equal({ title: 'Emma!', isbn: 'none' });
    await press('Tab');
    await type('0140270769');
    await press('Enter');
    expect(values.isbn).to.equal('0140270769');
    expect(textsOf(field('ISBN'), '#warning')[0]).to.contain('should be 0');
  });

  it('leaves the writing to a listener that prevents the default', async () => {
    const { form, entries, field } = await mountForm();
    form.addEventListener('coll-save', (event) => event.preventDefault());
    await click(control(field('Read')));
    form.save();
    expect([entries[0].values.read, form.changes]).to.deep.equal([true, { read: null }]);
    form.entries = [{ id: 1, values: { title: 'Emma' } }];
    expect(form.dirty).to.equal(false);
  });

  it('writes the edits even if a listener goes on to the next entry', async () => {
    const { form, entries, field } = await mountForm();
    const next = { id: 9, values: { title: 'Next', read: true } };
    form.addEventListener('coll-save', () => (form.entries = [next]));
    await click(control(field('Read')));
    await click(named(form, 'Save'));
    expect([entries[0].values.read, next.values.read]).to.deep.equal([undefined, true]);
    expect(control(field('Title')).value).to.equal('Next');
  });

  it('makes a new entry from the defaults, once it has what is required', async () => {
    const { form, field, saves } = await mountForm(0);
    await click(named(form, 'Save'));
    expect(problemOf(field('Title'))).to.equal('This field is required');
    await type('Sanditon');
    await press('Enter');
    expect(saves).to.deep.equal([{ entries: [], changes: { title: 'Sanditon', volume: 1 } }]);
    expect(control(field('Title')).value).to.equal('');
  });

  it('edits several entries, and leaves what differs alone', async () => {
    const { form, entries, field } = await mountForm(2);
    expect(control(field('Title')).placeholder).to.equal('Multiple values');
    expect(control(field('Read')).indeterminate).to.equal(true);
    await click(control(field('Title')));
    await type('x');
    await click(named(form, 'Keep each entry’s value'));
    await click(named(form, 'Clear in all entries'));
    await click(named(field('Volume'), 'Increase'));
    await click(named(form, 'Save'));
    expect(entries.map(({ values }) => values)).to.deep.equal([
      { title: 'Emma', series: 'Novels', secret: 'kept', volume: 1 },
      { title: 'Persuasion', series: 'Novels', volume: 1 },
    ]);
  });

  it('saves a table cell that is still being typed', async () => {
    const { form, entries } = await mountForm();
    form.focusField('parts');
    await frames();
    await type('One');
    form.save();
    expect(entries[0].values.parts).to.deep.equal([['One']]);
  });

  it('shows only what has a value when read-only', async () => {
    const { form, field } = await mountForm(1, 'readonly');
    expect(labelsOf(form)).to.deep.equal(['Title', 'Series', 'Read', 'Label']);
    expect([control(field('Read')).textContent.trim(), find(form, 'button')]).to.deep.equal([
      'Yes',
      null,
    ]);
  });

  it('fits a phone', async () => {
    const { form } = await mountForm(2, 'style="width: 300px"');
    const panel = find(form, '.panel');
    expect(panel.scrollWidth).to.equal(panel.clientWidth);
  });

  it('refuses bad data by name, and keeps what it had', async () => {
    const { form, entries } = await mountForm();
    expect(() => (form.entries = [{ title: 'Emma' }])).to.throw(
      'entries[0].values must be an object',
    );
    expect(() => (form.fields = [{ title: 'x' }])).to.throw('fields[0].name must be a string');
    expect([form.entries, form.fields]).to.deep.equal([entries, fields]);
  });
});
