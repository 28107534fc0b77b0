import { expect } from 'chai';
import { html } from 'lit';
import { click, press, type } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, mount, takeErrors } from '../support/page.js';
import {
  button,
  cellOf,
  focused,
  hasKeyboard,
  headingOf,
  mountView,
  orders,
  plain,
  rowAt,
  rowsOf,
  scrollTo,
  selectedIds,
  TAGS,
  slottedText,
} from './support.js';

const withColumn = (tag, column, attributes = '') =>
  mountView(tag, attributes, { columns: [...plain(), { key: 'extra', ...column }] });

const twoButtons = (_, { id }) =>
  html`<button tabindex="0">Edit ${id}</button> <button tabindex="0">Delete ${id}</button>`;

for (const tag of TAGS) {
  describe(`what is rendered in a ${tag}`, () => {
    it('names parts by the data, and a recycled row keeps none', async () => {
      const view = await withColumn(tag, {
        parts: (_, { id }) => (id === 2 ? ['a', null, 'b'] : null),
      });
      view.rowParts = ({ id }) => id === 1 && 'overdue';
      view.after(
        Object.assign(document.createElement('style'), {
          textContent: `${tag}::part(overdue) { color: rgb(200, 0, 0) }`,
        }),
      );
      await frames();
      expect(getComputedStyle(cellOf(view, 1, 'name')).color).to.equal('rgb(200, 0, 0)');
      expect(findAll(view, '[part~=a][part~=b]')).to.deep.equal([cellOf(view, 2, 'extra')]);
      view.sort = '-total';
      await frames();
      expect(
        findAll(view, '[part~=overdue], [part~=a]').filter(
          (each) => boxOf(each).top < boxOf(view).bottom,
        ),
      ).to.be.empty;
      await scrollTo(view, 0, 9999);
      expect(findAll(view, '[part~=overdue]')).to.deep.equal([rowAt(view, 'Order 1')]);
    });

    it('is in the light DOM if slotted, and leaves with its row', async () => {
      const render = (_, { id }) => html`<b class="badge">${id}</b>`;
      const view = await withColumn(tag, {
        slotted: true,
        render,
        renderHeader: () => html`<i>Head</i>`,
      });
      const badges = () => [...view.querySelectorAll('.badge')];
      expect(badges().length).to.equal(rowsOf(view).length);
      expect(boxOf(badges()[3]).top).to.be.within(
        boxOf(rowAt(view, 'Order 3')).top,
        boxOf(rowAt(view, 'Order 4')).top,
      );
      expect(boxOf(view.querySelector('i')).width).to.be.above(0);
      await scrollTo(view, 0, 9999);
      expect(badges().length).to.equal(rowsOf(view).length);
      expect(badges().map((each) => each.textContent))
        .to.include('39')
        .and.not.include('5');
      const box = view.parentNode;
      view.remove();
      expect(view.children.length).to.equal(0);
      box.append(view);
      await frames();
      expect([badges().length, view.querySelectorAll('i').length]).to.deep.equal([
        rowsOf(view).length,
        1,
      ]);
      view.columns = plain();
      await frames();
      expect(view.children.length).to.equal(0);
    });

    it('is mounted once for a record, updated, and always released', async () => {
      const live = new Map();
      const render = (_, { id, total }) => ({
        mount(container) {
          expect(container.isConnected).to.be.true;
          container.textContent = total;
          live.set(container, id);
          return id;
        },
        update: (container, mountedId) => (container.textContent = `${mountedId}: ${total}`),
        release: (container, mountedId) =>
          expect(live.get(container) === mountedId && live.delete(container)).to.be.true,
      });
      const view = await withColumn(tag, { width: 90, render });
      const expectInStep = () => expect(live.size).to.equal(rowsOf(view).length);
      expectInStep();
      view.items = view.items.with(2, { id: 2, name: 'Order 2', total: 7 });
      await frames();
      expect(slottedText(cellOf(view, 2, 'extra'))).to.equal('2: 7');
      await scrollTo(view, 0, 9999);
      expectInStep();
      const box = view.parentNode;
      view.remove();
      expect(live.size).to.equal(0);
      box.append(view);
      await frames();
      expectInStep();
      view.items = [];
      await frames();
      expect(live.size).to.equal(0);
    });

    it('costs only its own cell if mounting throws', async () => {
      const mountOne = (id) => (container) => {
        if (id === 1) throw new Error('no');
        container.textContent = 'ok';
      };
      const view = await withColumn(tag, {
        width: 90,
        render: (_, { id }) => ({ mount: mountOne(id) }),
      });
      expect([1, 2].map((id) => slottedText(cellOf(view, id, 'extra')))).to.deep.equal(['', 'ok']);
      expect(new Set(takeErrors())).to.deep.equal(new Set(['no']));
    });

    for (const slotted of [false, true]) {
      it(`goes on being typed in while new items change and shift other rows${slotted ? ', slotted' : ''}`, async () => {
        const rendered = [];
        const render = (_, { id }) => {
          rendered.push(id);
          return Object.assign(document.createElement('input'), { id: `note-${id}` });
        };
        const view = await withColumn(tag, { width: 200, slotted, render });
        const input = (slotted ? view : view.shadowRoot).querySelector('#note-3');
        await click(input);
        await type('ab');
        rendered.length = 0;
        const [first, ...rest] = view.items;
        view.items = [{ id: 99, name: 'New' }, { ...first, total: 1 }, ...rest];
        await frames();
        expect(rendered).to.have.members([99, 0]);
        view.items = structuredClone(view.items);
        await frames();
        await type('c');
        expect([focused() === input, input.value]).to.deep.equal([true, 'abc']);
        expect(selectedIds(view)).to.be.empty;
      });
    }

    it('leaves the keyboard with the grid when its record goes', async () => {
      const view = await withColumn(tag, {
        slotted: true,
        render: () => document.createElement('input'),
      });
      await click(view.querySelector('input'));
      view.items = view.items.slice(1);
      await frames();
      expect(hasKeyboard(view)).to.be.true;
    });

    it('shows a record that was changed in place and given in a new array', async () => {
      const items = orders(3).map((each) => ({ ...each, customer: { city: 'Cork' } }));
      const render = (_, { customer }) => button(customer.city);
      const view = await mountView(tag, '', {
        items,
        columns: [...plain(), { key: 'extra', render }],
      });
      items[1].customer.city = 'Ghent';
      view.items = [...items];
      await frames();
      expect(cellOf(view, 1, 'extra').textContent).to.equal('Ghent');
    });

    it('sets the width of a column that has none, wider or narrower than its text', async () => {
      const columns = [
        ...plain().slice(0, 1),
        { key: 'extra', label: '', render: twoButtons },
        {
          key: 'link',
          label: '',
          value: () => 'a long address '.repeat(4),
          render: () => button('Go'),
        },
      ];
      const view = await mountView(tag, '', { columns });
      for (const key of ['extra', 'link']) {
        const cell = cellOf(view, 10, key);
        const spare = boxOf(cell).right - boxOf([...cell.querySelectorAll('button')].at(-1)).right;
        expect(spare, key).to.be.within(6, 40);
      }
    });

    it('opens a popover at its button, past the edge of the cell', async () => {
      const render = (_, { id }) =>
        html`<button popovertarget="p${id}">More</button>
          <div id="p${id}" popover data-anchored style="height: 90px">Menu</div>`;
      const view = await withColumn(tag, { slotted: true, render });
      const [opener, popover] = ['[popovertarget=p2]', '#p2'].map((each) =>
        view.querySelector(each),
      );
      await click(opener);
      await eventually(() => expect(boxOf(popover).top - boxOf(opener).bottom).to.be.closeTo(4, 1));
      const { left, bottom } = boxOf(popover);
      expect(document.elementFromPoint(left + 4, bottom - 4)).to.equal(popover);
      await click(popover);
      expect([selectedIds(view), popover.matches(':popover-open')]).to.deep.equal([[], true]);
      await scrollTo(view, 0, 30);
      expect(popover.matches(':popover-open')).to.be.false;
    });

    it('can be a heading, whose control neither sorts nor loses the focus', async () => {
      const view = await withColumn(
        tag,
        { width: 220, renderHeader: () => document.createElement('input') },
        'sorting',
      );
      const input = find(view, '.section input');
      await click(input);
      view.filter = '1';
      await type('x');
      expect([focused() === input, input.value, view.sort]).to.deep.equal([true, 'x', []]);
      await click(headingOf(view, 'Total'));
      expect(view.sort[0].key).to.equal('total');
    });
  });
}

describe('the controls in the cells', () => {
  async function between(tag, column, first = plain()) {
    const box = await mount(
      `<div><input id="before" /><${tag}></${tag}><input id="after" /></div>`,
    );
    const view = Object.assign(box.children[1], {
      columns: [...first, { key: 'extra', render: twoButtons, ...column }],
      items: orders(40),
    });
    await frames();
    return view;
  }
  const stopsAfter = async (view, ...keys) => {
    const stops = [];
    for (const key of keys) {
      await press(key);
      stops.push(hasKeyboard(view) ? 'grid' : focused().id || focused().textContent);
    }
    return stops.join(', ');
  };

  for (const slotted of [false, true]) {
    it(`are reached by Tab in the current row of a list only${slotted ? ', slotted' : ''}`, async () => {
      const view = await between('coll-listview', { slotted });
      await click(cellOf(view, 2, 'name'));
      expect(await stopsAfter(view, 'Tab', 'Tab', 'Tab')).to.equal('Edit 2, Delete 2, after');
      expect(await stopsAfter(view, ...Array(4).fill('Shift+Tab'))).to.equal(
        'Delete 2, Edit 2, grid, before',
      );
      expect(await stopsAfter(view, 'Tab', 'ArrowDown', 'Tab', 'Escape')).to.equal(
        'grid, grid, Edit 3, grid',
      );
    });

    it(`are reached by Enter in a table, and are no trap${slotted ? ', slotted' : ''}`, async () => {
      const view = await between('coll-table', { slotted });
      await click(cellOf(view, 2, 'total'));
      expect(await stopsAfter(view, 'ArrowRight', 'Enter', 'Tab', 'Escape')).to.equal(
        'grid, Edit 2, Delete 2, grid',
      );
      expect(await stopsAfter(view, 'Escape', 'Shift+Tab')).to.equal('grid, before');
      expect(await stopsAfter(view, 'Tab', 'Escape', 'Tab', 'Shift+Tab')).to.equal(
        'grid, grid, after, grid',
      );
      await press('ArrowLeft', 'Enter');
      expect(view.view.currentRow()).to.equal(3);
    });
  }

  it('are reached and shown when their row and column are scrolled out', async () => {
    const view = await between('coll-listview', { width: 180 }, [{ key: 'name', width: 900 }]);
    await click(cellOf(view, 2, 'name'), { x: 30 });
    await scrollTo(view, 0, 600);
    expect(await stopsAfter(view, 'Tab')).to.equal('Edit 2');
    await eventually(() => {
      const { x, y, width, height } = boxOf(focused());
      expect(view.shadowRoot.elementFromPoint(x + width / 2, y + height / 2)).to.equal(focused());
    });
  });
});
