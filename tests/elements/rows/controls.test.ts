import { expect } from 'chai';
import { html } from 'lit';
import { click, devTools, inChromium, press, type, withRightButton } from '../support/input.js';
import {
  boxOf,
  eventually,
  find,
  findAll,
  frames,
  mount,
  record,
  takeErrors,
} from '../support/page.js';
import {
  button,
  cellOf,
  focused,
  hasKeyboard,
  headingOf,
  mountView,
  named,
  orders,
  plain,
  rowAt,
  rowsOf,
  scrollTo,
  selectedIds,
  TAGS,
  textOf,
  textsOf,
} from './support.js';

const boxIn = (view, id) => rowAt(view, `Order ${id}`).querySelector('[aria-label="Select row"]');
const names = (view) => textsOf(view, '.layer [part~=cell-name]');
const menuOf = async (view) => {
  await eventually(() => expect(find(view, '.menu')?.style.left).to.be.ok);
  return textsOf(view, '.menu-entry');
};
const choose = async (view, label) => {
  const index = (await menuOf(view)).indexOf(label);
  await click(findAll(view, '.menu-entry')[index]);
};

for (const tag of TAGS) {
  describe(`the selection boxes of a ${tag}`, () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`take clicks and Shift ranges, and stay in view, ${dir}`, async () => {
        const columns = [{ key: 'name', width: 900 }];
        const view = await mountView(tag, `selection-boxes dir="${dir}"`, { columns });
        await scrollTo(view, 120, 0);
        const all = named(view, 'Select all');
        await click(boxIn(view, 1));
        await click(boxIn(view, 3), { hold: ['Shift'] });
        await click(boxIn(view, 2));
        expect([selectedIds(view), all.ariaChecked, boxIn(view, 3).ariaChecked]).to.deep.equal([
          [1, 3],
          'mixed',
          'true',
        ]);
        expect([hasKeyboard(view), view.view.contentsX()]).to.deep.equal([true, 120]);
        await click(all);
        expect([view.selectedItems.length, all.ariaChecked]).to.deep.equal([40, 'true']);
        await click(all);
        expect([view.selectedItems, boxIn(view, 3).ariaChecked]).to.deep.equal([[], 'false']);
      });
    }

    it('work by keyboard', async () => {
      const view = await mountView(tag, 'selection-boxes');
      view.focus();
      if (tag === 'coll-table') await press('F6', 'F6');
      await press(' ', 'ArrowDown', 'ArrowDown', ' ');
      expect(selectedIds(view)).to.deep.equal([0, 2]);
    });

    it('are a column of the grid, which goes with them', async () => {
      const view = await mountView(tag, 'selection-boxes');
      const indexes = (row) =>
        [...row.querySelectorAll('[aria-colindex]')].map((each) => +each.ariaColIndex);
      const expectColumns = (count) => {
        const wanted = [1, 2, 3, 4].slice(0, count + +(tag === 'coll-table'));
        for (const row of findAll(view, '[role=row]').slice(0, 2))
          expect(indexes(row)).to.deep.equal(wanted);
        expect(+find(view, '.stage').ariaColCount).to.equal(wanted.length);
      };
      expectColumns(3);
      view.selectionBoxes = false;
      await frames();
      expectColumns(2);
    });
  });

  describe(`the pager of a ${tag}`, () => {
    it('turns pages by its buttons and its field, and keeps the focus at the end', async () => {
      const view = await mountView(tag, 'page-size="15"');
      const told = record(view, 'coll-page-changed');
      const next = named(view, 'Next page');
      expect(named(view, 'Previous page').ariaDisabled).to.equal('true');
      next.focus();
      await press('Enter', 'Enter', 'Enter');
      expect([view.page, names(view)[0], textOf(find(view, '.page-rows'))]).to.deep.equal([
        3,
        'Order 30',
        '31–40 of 40',
      ]);
      expect([focused() === next, next.ariaDisabled]).to.deep.equal([true, 'true']);
      expect([rowsOf(view)[0].ariaRowIndex, find(view, '.stage').ariaRowCount]).to.deep.equal([
        '32',
        '41',
      ]);
      await click(find(view, '.pager input'));
      await press('Control+a');
      await type('1');
      await press('Enter');
      expect(told.map(({ page }) => page)).to.deep.equal([2, 3, 1]);
    });

    it('opens on the page in its markup, whatever else that asks for', async () => {
      const view = await mount(
        `<${tag} page="2" page-size="3" sort="-total" filter="order"></${tag}>`,
      );
      Object.assign(view, { items: orders(9), columns: plain() });
      await frames();
      expect(names(view)).to.deep.equal(['Order 5', 'Order 4', 'Order 3']);
    });

    it('lies below the bar of filters, clear of the rows', async () => {
      const view = await mountView(tag, 'page-size="30" filterable filter="order"');
      await eventually(() => expect(find(view, '.filter-bar')).to.exist);
      const [rows, filters, pager] = ['.scroller', '.filter-bar', '.pager'].map((each) =>
        boxOf(find(view, each)),
      );
      expect([filters.top, pager.top]).to.deep.equal([rows.bottom, filters.bottom]);
    });
  });

  describe(`the menus of a ${tag}`, () => {
    withRightButton('have the entries that the application adds', async () => {
      const done = [];
      const menuItems = ({ kind, key, record: order, items }) => [
        ...items.filter(({ id }) => id === 'copy' || id === 'fit-all'),
        'separator',
        { label: 'Mine', action: () => done.push([kind, key, order?.id]) },
      ];
      const view = await mountView(tag, 'context-menu', { menuItems });
      await click(cellOf(view, 2, 'total'), { button: 'right' });
      expect(await menuOf(view)).to.deep.equal(['Copy', 'Mine']);
      await choose(view, 'Mine');
      await click(headingOf(view, 'Name'), { button: 'right' });
      expect(await menuOf(view)).to.deep.equal(['Fit all columns', 'Mine']);
      await choose(view, 'Mine');
      expect(done).to.deep.equal([
        ['row', 'total', 2],
        ['column', 'name', undefined],
      ]);
    });

    it('open by keyboard, unless they are off or the application shows its own', async () => {
      const view = await mountView(tag, 'context-menu');
      await click(cellOf(view, 1, 'name'));
      await press('Shift+F10');
      expect(await menuOf(view)).to.include('Copy');
      await press('Escape');
      expect(hasKeyboard(view)).to.be.true;
      view.addEventListener('coll-context-menu-requested', (event) => event.preventDefault());
      await press('Shift+F10');
      expect(find(view, '.menu')).to.be.null;
    });

    it('say what is wrong with an entry', async () => {
      const view = await mountView(tag, 'context-menu', {
        menuItems: () => [{ label: 'No action' }],
      });
      await click(cellOf(view, 1, 'name'));
      await press('Shift+F10');
      await eventually(() => expect(takeErrors()[0]).to.match(/menuItems\(\)\[0\] must be/));
    });

    inChromium('copy', async () => {
      await devTools('Browser.grantPermissions', {
        permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
      });
      const view = await mountView(tag, 'context-menu selection-boxes');
      const expectCopied = async (id, text) => {
        await click(cellOf(view, id, 'name'), { button: 'right' });
        await choose(view, 'Copy');
        expect(await navigator.clipboard.readText()).to.equal(text);
      };
      await expectCopied(5, tag === 'coll-table' ? 'Order 5' : 'Order 5\t50');
      view.selectedItems = [1, 2];
      await expectCopied(1, 'Order 1\t10\nOrder 2\t20');
    });
  });
}

describe('the menu of a table', () => {
  const at = async (view, id, label) => {
    await click(cellOf(view, id, 'name'));
    await press('Shift+F10');
    await choose(view, label);
  };

  inChromium('cuts and pastes', async () => {
    const view = await mountView('coll-table', 'context-menu', { items: orders(3) });
    await at(view, 0, 'Cut');
    await at(view, 2, 'Paste');
    await eventually(() => expect(names(view)).to.deep.equal(['', 'Order 1', 'Order 0']));
  });

  it('inserts and deletes rows, which can be undone', async () => {
    const view = await mountView('coll-table', 'context-menu', { items: orders(3) });
    await at(view, 1, 'Insert row below');
    await at(view, 0, 'Delete row');
    expect(names(view)).to.deep.equal(['Order 1', '', 'Order 2']);
    await press('Control+z', 'Control+z');
    expect(names(view)).to.deep.equal(['Order 0', 'Order 1', 'Order 2']);
  });

  for (const [what, properties, entries] of [
    ['is read-only', { readOnly: true }, ['Copy']],
    ['saves', { save() {} }, ['Cut', 'Copy', 'Paste']],
  ]) {
    it(`offers less where it ${what}`, async () => {
      const view = await mountView('coll-table', 'context-menu', properties);
      await click(cellOf(view, 1, 'name'));
      await press('Shift+F10');
      expect(await menuOf(view)).to.deep.equal(entries);
    });
  }
});

describe('detail panels', () => {
  const renderDetail = ({ id }) =>
    html`<div id="d${id}" style="height: ${40 + id * 10}px">About ${id}</div>`;
  const detailed = (properties = {}, attributes = '') =>
    mountView('coll-listview', attributes, { renderDetail, ...properties });
  const opener = (view, id) => rowAt(view, `Order ${id}`).querySelector('[aria-label=Details]');
  const expectBetween = (view, id, next) =>
    eventually(() => {
      const panel = boxOf(view.querySelector(`#d${id}`).closest('[slot]').assignedSlot.parentNode);
      expect(panel.top).to.be.closeTo(boxOf(rowAt(view, `Order ${id}`)).bottom, 1);
      expect(panel.bottom).to.be.closeTo(boxOf(rowAt(view, `Order ${next}`)).top, 1);
    });

  for (const dir of ['ltr', 'rtl']) {
    it(`are as high as their content and as wide as the view, ${dir}`, async () => {
      const view = await detailed({ columns: [{ key: 'name', width: 1200 }] }, `dir="${dir}"`);
      const told = record(view, 'coll-detail-toggled');
      await click(opener(view, 2));
      await expectBetween(view, 2, 3);
      view.querySelector('#d2').style.height = '150px';
      await scrollTo(view, 300, 0);
      await expectBetween(view, 2, 3);
      const [panel, frame] = ['.detail', '.frame'].map((each) => boxOf(find(view, each)));
      expect([panel.left, panel.right]).to.deep.equal([frame.left, frame.right]);
      expect([opener(view, 2).ariaExpanded, selectedIds(view)]).to.deep.equal(['true', []]);
      await click(opener(view, 2));
      expect([view.view.contentsHeight(), view.children.length]).to.deep.equal([40 * 28, 0]);
      expect(told.map(({ record: { id }, open }) => [id, open])).to.deep.equal([
        [2, true],
        [2, false],
      ]);
    });
  }

  it('stay open by id through a sort, a filter and new items', async () => {
    const view = await detailed({ items: orders(6) });
    view.view.setDetailOpen(2, true);
    view.sort = '-total';
    await expectBetween(view, 2, 1);
    view.filter = 'Order 5';
    await frames();
    expect(view.view.contentsHeight()).to.equal(28);
    view.filter = '';
    view.items = orders(5);
    await expectBetween(view, 2, 1);
    expect(findAll(view, '.detail').length).to.equal(1);
  });

  it('open by keyboard, come into view, and take Tab after their row', async () => {
    const view = await detailed({ renderDetail: ({ id }) => button(`In ${id}`) });
    view.view.setDetailOpen(38, true);
    view.focus();
    await press('End', 'ArrowRight');
    await eventually(() =>
      expect(boxOf(findAll(view, '.detail').at(-1)).bottom).to.be.closeTo(
        boxOf(find(view, '.viewport')).bottom,
        1,
      ),
    );
    await press('Tab');
    expect(focused() === opener(view, 39)).to.be.true;
    await press('Tab');
    expect(focused().textContent).to.equal('In 39');
    await press('Escape', 'ArrowLeft');
    expect([hasKeyboard(view), view.view.isDetailOpen(39)]).to.deep.equal([true, false]);
  });

  it('keep what the user does in them while the selection and other records change', async () => {
    const view = await detailed({ renderDetail: () => document.createElement('textarea') });
    await click(opener(view, 2));
    const area = view.querySelector('textarea');
    await click(area);
    await type('a');
    view.items = [{ id: 99, name: 'New' }, ...view.items];
    await frames();
    await type('b');
    await click(cellOf(view, 0, 'name'));
    expect([area.isConnected, area.value]).to.deep.equal([true, 'ab']);
  });

  it('stay while the user works in a table within them', async () => {
    const inner = Object.assign(document.createElement('coll-table'), {
      columns: plain(),
      items: orders(2),
    });
    inner.style.height = '100px';
    const view = await detailed({ renderDetail: () => inner });
    await click(opener(view, 2));
    await click(cellOf(inner, 0, 'name'));
    await scrollTo(view, 0, 9999);
    expect([view.view.currentRecord().id, hasKeyboard(inner)]).to.deep.equal([2, true]);
  });

  it('make a list of auto-height higher, and fit under rows that wrap', async () => {
    const items = orders(3).map((each) => ({ ...each, note: 'some words '.repeat(9) }));
    const view = await detailed(
      { items, columns: [...plain(), { key: 'note', width: 150, wrap: true }] },
      'auto-height',
    );
    const before = view.offsetHeight;
    await click(opener(view, 1));
    await expectBetween(view, 1, 2);
    expect(view.offsetHeight - before).to.equal(find(view, '.detail').offsetHeight);
  });
});
