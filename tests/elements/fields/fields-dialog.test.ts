import { expect } from 'chai';
import { click, drag, inChromium, pointOf, press, type } from '../support/input.js';
import { find, findAll, frames, mount, record } from '../support/page.js';
import { control, focused, named, problemOf, textsOf } from './support.js';

const fields = [
  { name: 'title', title: 'Title', type: 'text' },
  { name: 'pages', title: 'Pages', type: 'text' },
  { name: 'shelf', title: 'Shelf', type: 'text', properties: { bibtex: 'location' } },
];
const entries = [{ pages: '120', shelf: 'A' }, { pages: 'many' }, { pages: 'xii' }].map(
  (values) => ({ values }),
);

async function open(name, given = fields) {
  const box = await mount('<p lang="en"><input><coll-fields-dialog></coll-fields-dialog></p>');
  const dialog = Object.assign(box.lastChild, { fields: given, entries });
  box.firstChild.focus();
  dialog.show(name);
  await frames();
  const list = find(dialog, 'coll-listview');
  const row = (title) => named(list, title, '[role=gridcell]');
  const setting = (key) => find(dialog, `coll-field#${key}`);
  const apply = () => click(named(dialog, 'Apply'));
  return { dialog, list, row, setting, apply, changes: record(box, 'coll-fields-changed') };
}

const namesIn = ([change]) => change.fields.map(({ name }) => name).join();

describe('<coll-fields-dialog>', () => {
  it('adds a field by keyboard, named after its title', async () => {
    const { dialog, setting, apply, changes } = await open();
    await press('ArrowDown', 'Tab', 'Enter');
    await type('Date Eaten');
    expect(textsOf(setting('title'), '#help')).to.deep.equal(['Unique name: date-eaten']);
    await press('Tab', 'd', 'Enter');
    await apply();
    expect(changes[0].fields[2]).to.deep.equal({
      name: 'date-eaten',
      title: 'Date Eaten',
      type: 'date',
    });
    expect([dialog.open, fields.length, focused().localName]).to.deep.equal([false, 3, 'input']);
  });

  it('retitles and hides a field, and edits its properties', async () => {
    const { row, setting, apply, changes } = await open();
    await click(row('Shelf'));
    await click(control(setting('title')));
    await type(' mark');
    setting('hidden').focus();
    await press(' ', 'Tab', 'ArrowDown', 'a', 'Tab', 'b');
    await apply();
    const properties = { bibtex: 'location', a: 'b' };
    expect(changes[0].fields[2]).to.deep.equal({
      ...fields[2],
      title: 'Shelf mark',
      hidden: true,
      properties,
    });
  });

  it('reorders by button and by key', async () => {
    const { dialog, list, apply, changes } = await open('shelf');
    await click(named(dialog, 'Move up'));
    list.focus();
    await press('Alt+ArrowUp');
    expect(textsOf(dialog, '[role=status]')).to.deep.equal(['Shelf moved to position 1']);
    await apply();
    expect(namesIn(changes)).to.equal('shelf,title,pages');
  });

  inChromium('reorders by dragging', async () => {
    const { row, apply, changes } = await open();
    await drag(row('Title'), pointOf(row('Pages'), { y: 25 }));
    await apply();
    expect(namesIn(changes)).to.equal('pages,title,shelf');
  });

  it('says how many values a change would cost, and asks first', async () => {
    const { dialog, row, setting, apply, changes } = await open('pages');
    setting('type').focus();
    await press('n', 'Enter');
    await click(row('Shelf'));
    await press('Delete');
    await apply();
    expect(textsOf(dialog, '[role=alertdialog] p')).to.deep.equal([
      'Pages: 2 values do not fit, and will be dropped or cut',
      'Shelf: 1 value will be deleted with the field',
    ]);
    await press('Escape');
    expect([changes, findAll(dialog, 'dialog[open]').length]).to.deep.equal([[], 1]);
    await apply();
    await click(named(dialog, 'Apply anyway'));
    expect(changes[0].updates.map(({ values }) => values)).to.deep.equal([
      { pages: 120, shelf: null },
      { pages: null },
      { pages: null },
    ]);
  });

  it('mirrors on a right-to-left page', async () => {
    const { dialog, list, row, setting } = await open();
    dialog.parentElement.dir = 'rtl';
    await frames();
    expect(pointOf(list).x).to.be.above(pointOf(setting('title')).x);
    expect(pointOf(named(dialog, 'Cancel')).x).to.be.above(pointOf(named(dialog, 'Apply')).x);
    await click(row('Shelf'));
    expect(setting('title').value).to.equal('Shelf');
  });

  it('keeps the title field', async () => {
    const { dialog, list } = await open();
    await press('Delete');
    expect([named(dialog, 'Delete').disabled, list.items.length]).to.deep.equal([true, 3]);
  });

  it('goes back to a problem in another field instead of applying', async () => {
    const { row, setting, apply, changes } = await open('pages');
    setting('maxLength').focus();
    await type('lots');
    await click(row('Title'));
    await apply();
    expect([changes, focused().value]).to.deep.equal([[], 'lots']);
    expect(problemOf(setting('maxLength'))).to.equal('“lots” is not a number');
  });

  it('closes one level with each Escape, and asks before discarding', async () => {
    const { dialog, setting, changes } = await open();
    const closings = record(dialog, 'coll-closed');
    await click(named(dialog, 'Add'));
    await click(control(setting('type')));
    await press('Escape');
    expect(findAll(dialog, 'dialog')).to.have.length(1);
    await press('Escape');
    await click(named(dialog, 'Discard'));
    expect([dialog.open, changes, closings.length]).to.deep.equal([false, [], 1]);
  });

  for (const [after, names] of [
    ['title', 'title,room,pages,shelf'],
    [undefined, 'title,pages,shelf,room'],
  ]) {
    it(`opens on a new field after ${after ?? 'the last'}, ready for its name`, async () => {
      const { dialog, apply, changes } = await open();
      dialog.close();
      dialog.showNew(after);
      await type('Room');
      await apply();
      expect([namesIn(changes), focused().localName]).to.deep.equal([names, 'input']);
    });
  }

  it('asks before dropping the field that it opened on only once that is edited', async () => {
    const { dialog, changes } = await open();
    dialog.close();
    dialog.showNew('title');
    await press('Escape');
    expect([dialog.open, changes]).to.deep.equal([false, []]);
    dialog.showNew('title');
    await type('Room');
    await press('Escape');
    expect(findAll(dialog, '[role=alertdialog]')).to.have.length(1);
  });

  it('stays open if the application prevents the change', async () => {
    const { dialog, apply } = await open();
    dialog.addEventListener('coll-fields-changed', (event) => event.preventDefault());
    await click(named(dialog, 'Add'));
    await apply();
    expect(find(dialog, 'coll-listview').items).to.have.length(4);
  });

  it('opens on the last of five thousand fields', async () => {
    const many = Array.from({ length: 5000 }, (_, at) => ({
      name: `f${at}`,
      title: `F${at}`,
      type: 'text',
    }));
    const { list, row } = await open('f4999', many);
    expect(row('F4999').closest('[role=row]').ariaSelected).to.equal('true');
    expect(findAll(list, '[role=row]').length).to.be.below(100);
  });
});
