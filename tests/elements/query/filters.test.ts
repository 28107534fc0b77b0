import { expect } from 'chai';
import { click, inChromium, press, tap, type } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, record, sleep } from '../support/page.js';
import {
  columns,
  expectIds,
  ids,
  mountView,
  named,
  openPanel,
  panelOpen,
  shop,
  TAGS,
  textsOf,
  withText,
} from './support.js';

const values = (view) => textsOf(view, '.value');
const expectValues = (view, wanted) => eventually(() => expect(values(view)).to.deep.equal(wanted));
const expectChips = (view, wanted) =>
  eventually(() => expect(textsOf(view, '.chip')).to.deep.equal(wanted));
const selectAll = (view) => find(view, '.filter-panel [type=checkbox]');
/** A table keeps its focus in a hidden input, which catches what is typed. */
const hasKeys = (view) => focused(view).matches('.stage, .catcher > input');
const focused = (view) => view.shadowRoot.activeElement;

for (const tag of TAGS) {
  describe(`the filters of a ${tag}`, () => {
    it('have a button in each heading that has not opted out, which does not sort', async () => {
      const view = await mountView(
        tag,
        { columns: columns().with(0, { key: 'name', filterable: false }) },
        'filterable sorting',
      );
      const buttons = () =>
        findAll(view, '.filter-button:not([hidden])').map(({ ariaLabel }) => ariaLabel);
      expect(buttons()).to.deep.equal(['Filter Kind', 'Filter Price', 'Filter Day', 'Filter Paid']);
      await openPanel(view, 'Kind');
      expect(view.sort).to.deep.equal([]);
      await click(named(view, 'Filter Kind'));
      await eventually(() => expect(find(view, '.filter-panel')).to.equal(null));
      view.filterable = false;
      await frames();
      expect(buttons()).to.deep.equal([]);
    });

    it('tick values, which are counted under the other filters', async () => {
      const view = await mountView(tag, { where: { key: 'price', op: 'at-least', value: 0.2 } });
      const queries = record(view, 'coll-query-changed');
      await openPanel(view, 'Kind');
      await expectValues(view, ['(None) 1', 'fruit 1', 'leaf 1']);
      await click(withText(view, '.value', 'fruit'));
      await click(withText(view, '.value', '(None)'));
      await expectChips(view, ['Price is at least $0.20', 'Kind is fruit or is blank']);
      expect([ids(view), queries.length, textsOf(view, '.passing')]).to.deep.equal([
        [3, 4],
        2,
        ['2 of 4'],
      ]);
      expect(named(view, 'Filter Kind').part.contains('active-filter-button')).to.equal(true);

      await click(selectAll(view));
      await click(withText(view, '.value', 'leaf'));
      expect(view.where.all[1]).to.deep.equal({ key: 'kind', op: 'not-in', value: ['leaf'] });
      await click(withText(view, '.action', 'Clear'));
      await expectChips(view, ['Price is at least $0.20']);
    });

    it('take for "all" only the values that the search shows', async () => {
      const view = await mountView(tag);
      await openPanel(view, 'Name');
      await click(named(view, 'Search values'));
      await type('pin');
      await expectValues(view, ['Épinard 1', 'Pine nut 1']);
      await click(selectAll(view));
      expect(view.where).to.deep.equal({ key: 'name', op: 'in', value: ['Épinard', 'Pine nut'] });
    });

    it('take nothing else on Enter in the search box, and follow other records', async () => {
      const view = await mountView(tag, { where: { key: 'name', op: 'not-in', value: ['Apple'] } });
      await openPanel(view, 'Name');
      await click(named(view, 'Search values'));
      await type('pe');
      view.items = [...shop(), { id: 5, name: 'Pea' }];
      await expectValues(view, ['Pea 1', 'Pear 1']);
      await press('Enter');
      expect(ids(view)).to.deep.equal([3, 5]);
    });

    it('go on to another view without the columns that have gone', async () => {
      const view = await mountView(tag, { where: { key: 'price', op: 'blank' } });
      view.columns = [{ key: 'name' }];
      view.view = new view.view.constructor();
      expect([view.where, ids(view)]).to.deep.equal([null, [1, 2, 3, 4]]);
    });

    it('work by keys alone, and give the focus back', async () => {
      const view = await mountView(tag);
      view.focus();
      await press(
        ...(tag === 'coll-table' ? ['F6'] : ['ArrowDown', 'Home', 'ArrowUp']),
        'Alt+ArrowDown',
      );
      await eventually(() => expect(focused(view).role).to.equal('menuitem'));
      while (focused(view).textContent !== 'Filter Name…') await press('ArrowDown');
      await press('Enter');
      await panelOpen(view);
      await type('P');
      await press('Tab', 'ArrowDown', 'End', ' ', 'ArrowUp', ' ');
      await expectIds(view, [3, 4]);
      await press('Tab', 'Tab', 'Tab');
      expect(focused(view).localName).to.equal('select');
      await press('Escape');
      expect([find(view, '.filter-panel'), hasKeys(view)]).to.deep.equal([null, true]);
      await expectChips(view, ['Name contains “P” and is Pine nut, Pear']);
    });

    it('read a range as the column writes numbers, and refuse what is none', async () => {
      const view = await mountView(tag);
      await openPanel(view, 'Price');
      await type('ten');
      await press('Enter');
      expect([textsOf(view, '[role=alert]'), view.where]).to.deep.equal([
        ['“ten” is not a number'],
        null,
      ]);
      await press('Backspace', 'Backspace', 'Backspace');
      await type('0.2');
      await expectIds(view, [2, 3, 4]);
      await press('Tab');
      await type('$1,000');
      await press('Enter');
      expect([view.where, find(view, '.filter-panel')]).to.deep.equal([
        { key: 'price', op: 'between', value: [0.2, 1000] },
        null,
      ]);
    });

    inChromium('take a range of dates', async () => {
      const view = await mountView(tag, {
        where: { key: 'day', op: 'at-most', value: '2024-02-05' },
      });
      await openPanel(view, 'Day');
      expect(findAll(view, '[type=date]').map(({ value }) => value)).to.deep.equal([
        '',
        '2024-02-05',
      ]);
      await type('02022024');
      await expectChips(view, ['Day is between 2024-02-02 and 2024-02-05']);
      expect(ids(view)).to.deep.equal([2]);
    });

    it('ask yes or no, where a blank is a no', async () => {
      const view = await mountView(tag);
      await openPanel(view, 'Paid');
      await click(withText(view, '.choice', 'No'));
      await expectChips(view, ['Paid is No']);
      expect(ids(view)).to.deep.equal([2, 3]);
    });

    it('keep what the panel cannot show', async () => {
      const odd = {
        any: [
          { key: 'kind', op: 'starts-with', value: 'f' },
          { key: 'kind', op: 'ends-with', value: 'f' },
        ],
      };
      const mixed = {
        any: [
          { key: 'kind', op: 'blank' },
          { key: 'price', op: 'less-than', value: 5 },
        ],
      };
      const view = await mountView(tag, { where: { all: [odd, mixed] } });
      await openPanel(view, 'Kind');
      expect(textsOf(view, '.kept')).to.deep.equal([
        'Also in force: Kind starts with “f” or ends with “f”',
      ]);
      await click(withText(view, '.value', 'leaf'));
      expect(view.where).to.deep.equal({
        all: [{ key: 'kind', op: 'in', value: ['leaf'] }, odd, mixed],
      });
    });

    it('show as chips below the rows, which remove one or all', async () => {
      const where = JSON.stringify({
        all: [
          { key: 'kind', op: 'not-blank' },
          { key: 'paid', op: 'equals', value: true },
        ],
      });
      const view = await mountView(tag, { filter: 'p' }, `filterable where='${where}'`);
      await expectChips(view, ['“p”', 'Kind is not blank', 'Paid is Yes']);
      await frames();
      expect(boxOf(find(view, '.totals')).bottom).to.be.at.most(
        boxOf(find(view, '.filter-bar')).top,
      );
      await click(named(view, 'Remove filter: Kind is not blank'));
      await expectIds(view, [1, 4]);
      await click(find(view, '.clear-all'));
      await eventually(() => expect(find(view, '.filter-bar')).to.equal(null));
      expect([view.where, view.filter, hasKeys(view)]).to.deep.equal([null, null, true]);
      expect(view.view.height()).to.equal(view.clientHeight);
    });

    it('keep a long list of values out of the DOM, and show text as text', async () => {
      const items = Array.from({ length: 50_000 }, (_, id) => ({ id, name: `<b>${id}</b>` }));
      const view = await mountView(tag, { items });
      await openPanel(view, 'Name');
      await eventually(() => expect(values(view)[0]).to.equal('<b>0</b> 1'));
      find(view, '.values').focus();
      await press('End', ' ');
      await expectChips(view, ['Name is <b>49999</b>']);
      expect([values(view).length < 16, find(view, 'b')]).to.deep.equal([true, null]);
    });

    it('ask a source for its values, and drop an answer that is overtaken', async () => {
      const asked = [];
      const source = {
        getRows: ({ where }) => ({ rows: shop().slice(where ? 3 : 0), count: where ? 1 : 4 }),
        async getValues(request) {
          asked.push(request);
          await sleep(request.text === 'a' ? 900 : 0);
          if (request.text === 'ab!') throw new Error('Down');
          return [{ value: `${request.text}x`, count: 1200 }];
        },
      };
      const view = await mountView(tag, { source });
      view.where = {
        all: [
          { key: 'kind', op: 'contains', value: 'f' },
          { key: 'day', op: 'blank' },
        ],
      };
      await eventually(() => expect(textsOf(view, '.passing')).to.deep.equal(['1 of 4']));
      await openPanel(view, 'Kind');
      await expectValues(view, ['x 1,200']);
      expect(asked[0]).to.deep.include({
        key: 'kind',
        text: '',
        where: { key: 'day', op: 'blank' },
      });
      await click(named(view, 'Search values'));
      await type('a');
      await eventually(() => expect(asked).to.have.length(2));
      await type('b');
      await expectValues(view, ['abx 1,200']);
      expect(asked[1].signal.aborted).to.equal(true);
      await type('!');
      await eventually(() =>
        expect(textsOf(view, '.values-box')).to.deep.equal(['Could not load: Down']),
      );
    });

    it('close on a press elsewhere, with what was typed, and when the view leaves the page', async () => {
      const view = await mountView(tag);
      await openPanel(view, 'Name');
      await type('pear');
      await click(view, { x: 600, y: 250 });
      expect([find(view, '.filter-panel'), ids(view)]).to.deep.equal([null, [3]]);
      await openPanel(view, 'Name');
      view.remove();
      expect(find(view, '.filter-panel')).to.equal(null);
    });

    inChromium('work by touch', async () => {
      const view = await mountView(tag);
      await tap(named(view, 'Filter Kind'));
      await panelOpen(view);
      await tap(withText(view, '.value', 'leaf'));
      await expectIds(view, [2]);
    });
  });
}
