import { expect } from 'chai';
import { click, press } from '../support/input.js';
import { find, findAll, frames, mount } from '../support/page.js';
import { control, mountField, named, textsOf } from './support.js';

const moods = { type: 'choice', multiple: true, choices: ['Calm', 'Dark', 'Gay'] };

describe('a choice of several values', () => {
  it('flips options by click and by Space, and shows them as tags', async () => {
    const { element, form } = await mountField(moods, { value: ['Dark'] });
    await click(control(element));
    await click(named(element, 'Gay', '[role=option]'));
    await press('Home', ' ', 'ArrowDown', ' ');
    expect(textsOf(element, '[aria-multiselectable] > [aria-selected=true]')).to.deep.equal([
      'Calm',
      'Gay',
    ]);
    await press('Enter');
    expect([element.value, textsOf(element, '[part=tag]')]).to.deep.equal([
      ['Gay', 'Calm'],
      ['Gay', 'Calm'],
    ]);
    expect([new FormData(form).get('sample'), find(element, '[role=listbox]')]).to.deep.equal([
      'Gay; Calm',
      null,
    ]);
  });

  it('lets a stored value that is no choice be taken out', async () => {
    const { element } = await mountField(moods, { value: ['Loud'] });
    await click(control(element));
    await click(named(element, 'Loud', '[role=option]'));
    expect(element.value).to.equal(null);
  });

  for (const tag of ['coll-listview', 'coll-table']) {
    it(`is one edit in a ${tag}`, async () => {
      const items = [{ moods: ['Calm'] }];
      const columns = [{ key: 'moods', type: 'choice', field: moods, editable: true, width: 200 }];
      const view = await mount(`<${tag} label="Films"></${tag}>`, { columns, items });
      await click(find(view, '[role=gridcell]'), { x: 190 });
      await press('F2', 'ArrowDown', ' ', 'ArrowDown', 'Enter');
      await frames();
      expect(items[0].moods).to.deep.equal(['Calm', 'Dark', 'Gay']);
      expect(findAll(view, '[part=tag]')).to.have.length(3);
    });
  }
});

describe('a datetime field', () => {
  it('keeps its time and its spelling when a day is picked', async () => {
    const { element } = await mountField({ type: 'datetime' }, { value: '2024-03-01T09:15' });
    await click(control(element));
    await press('Alt+ArrowDown', 'ArrowRight', 'Enter');
    expect([element.value, control(element).value]).to.deep.equal([
      '2024-03-02T09:15',
      '2024-03-02 09:15',
    ]);
  });
});

describe('the calendar of a cell', () => {
  it('gives a Date back for a Date', async () => {
    const items = [{ day: new Date(2024, 2, 1, 9, 15) }];
    const columns = [{ key: 'day', type: 'date', width: 200 }];
    const table = await mount('<coll-table label="Days"></coll-table>', { columns, items });
    await click(find(table, '[role=gridcell]'));
    await press('F2', 'Alt+ArrowDown', 'ArrowRight', 'Enter');
    expect(items[0].day).to.deep.equal(new Date(2024, 2, 2, 9, 15));
  });
});
