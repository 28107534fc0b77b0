import { expect } from 'chai';
import { click, inChromium, press } from '../support/input.js';
import { eventually, find, frames, inView, record, takeErrors } from '../support/page.js';
import {
  cell,
  change,
  columns,
  heading,
  mountStock,
  mountTable,
  numbered,
  selected,
} from './support.js';

const shown = (table, col) =>
  inView(table, `[role=gridcell][aria-colindex="${col + 2}"]`).map((each) => each.textContent);

describe('sorting a table of records', () => {
  it('follows the sort attribute and property, given before or after the records', async () => {
    const table = await mountStock(3, 'sort="-stock" sorting');
    expect([shown(table, 1), heading(table, 1).ariaSort]).to.deep.equal([
      ['20', '10', '0'],
      'descending',
    ]);
    const sorts = record(table, 'coll-sort-changed');
    const sort = [{ key: 'name', order: 'ascending' }];
    table.sort = sort;
    table.sort = structuredClone(sort);
    await frames();
    expect([shown(table, 1), sorts]).to.deep.equal([['0', '10', '20'], [{ sort }]]);
    await click(heading(table, 0));
    expect(table.sort).to.deep.equal([{ key: 'name', order: 'descending' }]);
    expect(() => (table.sort = [{ key: 'none' }])).to.throw('sort[0].key');
    table.sort = [];
    await frames();
    expect([shown(table, 1), find(table, '[part~=sorted-section]')]).to.deep.equal([
      ['20', '10', '0'],
      null,
    ]);
  });

  it('puts blanks last both ways, text in natural order, and ties as they were', async () => {
    const names = ['Zoë', 'Émile', 'abel', 'item 10', 'item 9'];
    const stocks = [3, null, 1, '', NaN, undefined, 2];
    const items = stocks.map((stock, id) => ({ id, stock, name: names[id] }));
    const table = await mountTable({ columns, items }, 'sorting');
    const idsAfterClick = async (col) => {
      await click(heading(table, col));
      await eventually(() => expect(table.view.isBusy()).to.be.false);
      return table.view.records().map(({ id }) => id);
    };
    expect(await idsAfterClick(1)).to.deep.equal([2, 6, 0, 1, 3, 4, 5]);
    expect(await idsAfterClick(1)).to.deep.equal([0, 6, 2, 1, 3, 4, 5]);
    await idsAfterClick(0);
    await frames();
    expect(shown(table, 0).join()).to.equal('abel,Émile,item 9,item 10,Zoë,,');
  });

  it('takes the anchor and the history along', async () => {
    const table = await mountStock(6, 'sorting');
    await click(cell(table, 1, 1));
    await press('9', '9', 'Enter', 'ArrowUp');
    await click(heading(table, 1));
    await eventually(() => expect(selected(table)).to.deep.equal(['5,1']));
    await click(cell(table, 3, 1), { hold: ['Shift'] });
    expect(selected(table)).to.deep.equal(['3,1', '4,1', '5,1']);
    await press('Control+z');
    expect(table.items).to.deep.equal(numbered(6));
  });

  it('goes on after a comparer or a listener has thrown', async () => {
    const compare = (a, b) => (a === 10 || b === 10 ? a.no.such : b - a);
    const table = await mountTable(
      { columns: [columns[0], { ...columns[1], compare }], items: numbered(4) },
      'sorting',
    );
    await click(heading(table, 1));
    await eventually(() => expect(table.view.isBusy()).to.be.false);
    expect(takeErrors()).not.to.be.empty;
    expect(shown(table, 1)).to.have.members(['0', '10', '20', '30']);
    table.view.on('edit', ({ row }) => row === 1 && row.no.such);
    await click(cell(table, 0, 1));
    await press('Control+a', 'Delete');
    await eventually(() => expect(shown(table, 1)).to.deep.equal(['', '', '', '']));
    expect(takeErrors()).to.have.length(2);
  });

  it('aborts and ignores a slow page after a sort, and after it is removed', async () => {
    const requests = [];
    const getRows = (request) => new Promise((answer) => requests.push({ ...request, answer }));
    const table = await mountTable({ columns, source: { count: 3, getRows } }, 'sorting');
    const loads = record(table, 'coll-rows-loaded');
    await eventually(() => expect(requests).to.have.length(1));
    await click(heading(table, 1));
    await eventually(() => expect(requests).to.have.length(2));
    requests[0].answer(numbered(3));
    await frames();
    expect(shown(table, 0)).to.deep.equal(['', '', '']);
    table.remove();
    requests[1].answer(numbered(3));
    await frames();
    expect([requests.map(({ signal }) => signal.aborted), loads]).to.deep.equal([[true, true], []]);
  });
});

describe('pasting into records', () => {
  async function paste(text) {
    await navigator.clipboard.writeText(text);
    await press('Control+v');
  }

  inChromium('reads quotes and a closing newline, and copies the same back', async () => {
    const table = await mountTable({ items: [{ a: '', b: '', c: '' }] });
    const text = 'a\t"b\nc"\t"say ""hi"""';
    await click(cell(table, 0, 0));
    await paste(`${text}\r\n`);
    await eventually(() =>
      expect(table.view.records()).to.deep.equal([{ a: 'a', b: 'b\nc', c: 'say "hi"' }]),
    );
    await press('Control+c');
    await eventually(async () => expect(await navigator.clipboard.readText()).to.equal(text));
  });

  inChromium('reads a number as the locale writes it', async () => {
    const table = await mountStock(1);
    await click(cell(table, 0, 1));
    for (const [locale, stock] of Object.entries({ en: 1234, de: 1.234 })) {
      table.locale = locale;
      await paste('1,234');
      await eventually(() => expect(table.items[0].stock).to.equal(stock));
    }
  });
});

describe('outsize data', () => {
  it('takes a million rows at once, and gives them back as text', async () => {
    const table = await mountTable({}, 'num-rows="1" num-cols="1"');
    await change(table, (view) => {
      view.setText(0, 0, 'last');
      view.insertRows(0, 1e6);
    });
    await click(heading(table, 0));
    expect(table.view.copyText() === `${'\n'.repeat(1e6)}last`).to.be.true;
    await press('Control+End');
    expect(cell(table, 1e6, 0).textContent).to.equal('last');
  });

  it('shows a record that is its own descendant as one row', async () => {
    const loop = { name: 'Loop', children: [] };
    loop.children.push(loop);
    expect(shown(await mountTable({ items: [loop] }), 0)).to.deep.equal(['Loop']);
  });
});
