import { expect } from 'chai';
import { click, press, type, withRightButton } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, record } from '../support/page.js';
import { cell, change, columns, current, heading, mountStock, mountTable } from './support.js';

const namesIn = (table) =>
  Array.from({ length: table.view.numRows() }, (_, row) => cell(table, row, 0).textContent);

describe('a filtered table', () => {
  it('shows and marks the matches, and says when there are none', async () => {
    const table = await mountStock(20, 'filter="item 7"');
    expect(namesIn(table)).to.deep.equal(['Item 7', 'Item 17']);
    expect(
      [...cell(table, 1, 0).querySelectorAll('[part=match]')].map((mark) => mark.textContent),
    ).to.deep.equal(['Item', '7']);
    expect(find(table, '[role=grid]').ariaRowCount).to.equal('3');
    table.filter = 'nothing';
    await frames();
    expect(find(table, '.notice').innerText).to.match(/match/i);
  });

  it('keeps a row that is edited, and fills past the rows between', async () => {
    const table = await mountStock(20, 'filter="item 7"');
    await click(cell(table, 0, 0));
    await type('Gone');
    await press('Enter', 'Control+d');
    expect(namesIn(table)).to.deep.equal(['Gone', 'Gone']);
    expect(table.items.filter(({ name }) => name === 'Gone').map(({ id }) => id)).to.deep.equal([
      7, 17,
    ]);
  });

  it('goes from match to match on F3, and drops the marks with the words', async () => {
    const table = await mountStock(200);
    await click(cell(table, 0, 0));
    await change(table, (view) => view.setHighlight('1500'));
    await press('F3');
    expect([
      current(table),
      cell(table, 150, 1).querySelector('[part=match]').textContent,
    ]).to.deep.equal([[150, 1], '1500']);
    await change(table, (view) => view.setHighlight(null));
    expect(findAll(table, '[part=match]')).to.have.length(0);
  });
});

describe("a table's column menu", () => {
  const items = [
    { name: 'b', stock: 1 },
    { name: 'a', stock: 1 },
    { name: 'c', stock: 0 },
  ];

  async function choose(table, label) {
    const entry = () =>
      findAll(table, '[part=menu-entry]').find((each) => each.textContent.trim() === label);
    await eventually(() => expect(entry()).to.be.an.instanceOf(Element));
    await click(entry());
  }

  withRightButton('sorts by several columns, and clears that', async () => {
    const table = await mountTable({ columns, items }, 'sorting');
    await click(heading(table, 1), { button: 'right' });
    await choose(table, 'Sort descending');
    await click(heading(table, 0), { button: 'right' });
    await choose(table, 'Then sort ascending');
    expect([namesIn(table), table.sort.map(({ key }) => key)]).to.deep.equal([
      ['a', 'b', 'c'],
      ['stock', 'name'],
    ]);
    await click(heading(table, 0), { button: 'right' });
    await choose(table, 'Clear sorting');
    expect([namesIn(table), table.sort]).to.deep.equal([['b', 'a', 'c'], []]);
  });

  it('opens by the keyboard, and hides a column', async () => {
    const table = await mountTable({ columns, items });
    await click(cell(table, 0, 1));
    await press('F6', 'Alt+ArrowDown');
    await choose(table, 'Stock');
    await press('Escape');
    expect([table.view.isColumnHidden(1), document.activeElement === table]).to.deep.equal([
      true,
      true,
    ]);
  });

  withRightButton("gives way to the application's own", async () => {
    const table = await mountTable({ columns, items });
    table.addEventListener('coll-context-menu-requested', (event) => event.preventDefault());
    await click(heading(table, 0), { button: 'right' });
    await frames(10);
    expect(findAll(table, '[part=menu-entry]')).to.have.length(0);
  });
});

describe('a table with a children key', () => {
  const mountTree = (attributes = '') =>
    mountTable(
      {
        columns,
        items: [{ name: 'Kit', children: [{ name: 'Bolt' }, { name: 'Nut' }] }, { name: 'Saw' }],
      },
      `children-key="children" ${attributes}`,
    );
  const stateOf = (table, row) =>
    ['level', 'posinset', 'setsize', 'expanded'].map((name) =>
      cell(table, row, 0).parentNode.getAttribute(`aria-${name}`),
    );

  it('is a treegrid, whose rows say where they stand', async () => {
    const table = await mountTree();
    expect([findAll(table, '[role=treegrid]').length, stateOf(table, 0)]).to.deep.equal([
      1,
      ['1', '1', '2', 'false'],
    ]);
    await click(cell(table, 0, 0));
    await press('ArrowRight');
    expect([0, 2, 3].map((row) => stateOf(table, row))).to.deep.equal([
      ['1', '1', '2', 'true'],
      ['2', '2', '2', null],
      ['1', '2', '2', null],
    ]);
    table.childrenKey = '';
    await frames();
    expect([findAll(table, '[role=grid]').length, stateOf(table, 0)]).to.deep.equal([
      1,
      [null, null, null, null],
    ]);
    expect(
      findAll(table, '[part=expander]').filter((each) => each.checkVisibility()),
    ).to.have.length(0);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`opens and closes by its expander, ${dir}`, async () => {
      const table = await mountTree(`dir="${dir}"`);
      const opened = record(table, 'coll-expanded');
      const expander = () => cell(table, 0, 0).querySelector('[part=expander]');
      await click(expander());
      expect([namesIn(table), opened.length]).to.deep.equal([['Kit', 'Bolt', 'Nut', 'Saw'], 1]);
      await click(expander(), { count: 2 });
      expect([opened.length, table.view.isEditing()]).to.deep.equal([2, false]);
    });
  }

  it('edits a child in its cell', async () => {
    const table = await mountTree();
    await click(cell(table, 0, 0));
    await press('ArrowRight', 'ArrowDown');
    await type('Pin');
    const [editor, edited] = [find(table, '.editor:not(.resting)'), cell(table, 1, 0)].map(boxOf);
    expect(editor.top).to.be.closeTo(edited.top, 2);
    await press('Enter');
    expect(table.items[0].children[0].name).to.equal('Pin');
  });
});
