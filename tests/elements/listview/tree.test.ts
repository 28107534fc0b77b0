import { expect } from 'chai';
import { html } from 'lit';
import { CheckListItem, ListView, ListViewItem } from '../../../src/listview/index.js';
import { click, drag, dragTo, inChromium, mouseUp, pointOf, press } from '../support/input.js';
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
import { mountList, numbered, row, rows, scroller, texts } from './support.js';

const node = (text, ...children) => ({ id: text, text, ...(children.length > 0 && { children }) });
const outline = () => [node('a', node('b', node('c')), node('d')), node('e'), node('f')];

describe('a tree', () => {
  it('opens by its expander, and tells levels and positions', async () => {
    const list = await mountList({ items: outline() });
    await click(row(list, 'a').querySelector('.expander'));
    const aria = ({ ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded }) =>
      `${ariaLevel} ${ariaPosInSet}/${ariaSetSize} ${ariaExpanded}`;
    expect(rows(list).slice(0, 4).map(aria)).to.deep.equal([
      '1 1/3 true',
      '2 1/2 false',
      '2 2/2 null',
      '1 2/3 null',
    ]);
    expect([find(list, '.stage').role, list.selectedItems]).to.deep.equal(['treegrid', []]);
  });

  it('indents and opens from the right under rtl', async () => {
    const list = await mountList({ items: outline() }, 'dir="rtl"');
    await click(row(list, 'a').querySelector('.expander'));
    await press('Home', 'ArrowLeft', 'ArrowLeft');
    const starts = rows(list).map((shown) => Math.round(boxOf(shown.querySelector('.text')).right));
    expect([texts(list)[2], starts[0] - starts[1], starts[1] - starts[2]]).to.deep.equal([
      'c',
      20,
      20,
    ]);
  });

  it('keeps the ancestors of the top row in view', async () => {
    const list = await mountList(
      { items: [node('top', node('inner', ...numbered(500)))] },
      'sticky-ancestors',
    );
    list.view.expandAll();
    list.view.setContentsPos(0, 3000);
    await frames();
    expect(findAll(list, '.sticky .row').map(({ textContent }) => textContent)).to.deep.equal([
      'top',
      'inner',
    ]);
    await click(findAll(list, '.sticky .row')[1]);
    expect(list.selectedItems[0].id).to.equal('inner');
  });

  it('checks records by their boxes', async () => {
    const list = await mountList({ items: outline(), checkedItems: ['c'] }, 'checkable');
    const box = row(list, 'a').querySelector('[role=checkbox]');
    expect(box.ariaChecked).to.equal('mixed');
    await click(box);
    expect([box.ariaChecked, list.checkedItems.length]).to.deep.equal(['true', 4]);
  });

  it('hands a check down to children that load later', async () => {
    const getRows = async ({ parent }) =>
      parent ? [node('x'), node('y')] : [{ ...node('a'), childCount: 2 }];
    const list = await mountList({ source: { count: 1, getRows } }, 'checkable');
    const box = (text) => row(list, text).querySelector('[role=checkbox]');
    const states = () => rows(list).map(({ textContent }) => box(textContent).ariaChecked);
    await click(await eventually(() => box('a')));
    await click(row(list, 'a').querySelector('.expander'));
    await eventually(() => expect(states()).to.deep.equal(['true', 'true', 'true']));
    await click(box('y'));
    expect(states()).to.deep.equal(['mixed', 'true', 'false']);
  });

  it('may be 20,000 deep, and names a record that is its own descendant', async () => {
    let top = node('bottom');
    for (let level = 1; level < 20_000; level++) top = node(`Level ${level}`, top);
    const list = await mountList({ items: [top] });
    await click(rows(list)[0]);
    await press('*', 'End');
    expect([texts(list).at(-1), rows(list).at(-1).ariaLevel]).to.deep.equal(['bottom', '20000']);

    const loop = node('loop', node('inner'));
    loop.children[0].children = [loop];
    list.items = [loop];
    await press('Home', '*');
    expect(takeErrors().join()).to.contain('record loop is its own descendant');
    await press('ArrowDown');
    expect(list.selectedItems[0].id).to.equal('inner');
  });

  it('paints what subclasses say', async () => {
    class Bold extends ListViewItem {
      paintCell(column) {
        return html`<b>${this.text(column)}</b>`;
      }
      pixmap() {
        return document.createElement('canvas');
      }
    }
    const view = new (class extends ListView {
      paintEmptyArea = () => 'The end';
    })();
    view.addColumn('Name');
    new Bold(view, 'bold');
    new CheckListItem(view, 'choice', 'radio');
    const list = await mount('<coll-listview></coll-listview>', { view });
    expect(
      ['b', 'canvas', '[role=radio]'].map((selector) => findAll(list, selector).length),
    ).to.deep.equal([1, 1, 1]);
    expect(find(list, '.empty-area').textContent).to.equal('The end');
  });

  it('groups with counts', async () => {
    const items = [
      { text: 'a', kind: ['x', 'y'] },
      { text: 'b', kind: ['y'] },
    ];
    const list = await mountList(
      { items, columns: [{ key: 'text' }, { key: 'kind' }] },
      'group-by="kind"',
    );
    expect(texts(list)).to.deep.equal(['x1', 'a', 'y2', 'a', 'b']);
  });
});

describe('dragging in a tree', () => {
  inChromium('drops where the marker showed', async () => {
    const list = await mountList({ items: outline() }, 'items-movable');
    const drops = record(list, 'coll-dropped');
    await dragTo(row(list, 'a'), pointOf(row(list, 'e'), { y: 25 }));
    expect(boxOf(find(list, '.marker')).top + 1).to.equal(boxOf(row(list, 'e')).bottom);
    await mouseUp();
    expect([drops[0].position, drops[0].item.data.id, texts(list)]).to.deep.equal([
      'after',
      'e',
      ['e', 'a', 'f'],
    ]);
  });

  inChromium('opens a branch under the pointer, and drops into it', async () => {
    const list = await mountList({ items: outline() }, 'items-movable');
    await dragTo(row(list, 'f'), row(list, 'a'));
    await eventually(() => expect(texts(list)).to.include('b'));
    await mouseUp();
    expect(list.view.records('a').map(({ id }) => id)).to.deep.equal(['b', 'd', 'f']);
    await drag(row(list, 'a'), row(list, 'b'));
    expect(list.view.records().map(({ id }) => id)).to.deep.equal(['a', 'e']);
  });
});

describe('rows that fit their content', () => {
  const wordy = (count) =>
    numbered(count).map(({ id }) => ({
      id,
      text: `Row ${id}`,
      more: 'word '.repeat((id * 7) % 45),
    }));
  const columns = [
    { key: 'text', width: 120 },
    { key: 'more', width: 200, wrap: true },
  ];

  it('a jump ends on its row, and scrolling up moves by just the distance', async () => {
    const list = await mountList({ items: wordy(100_000), columns });
    list.view.ensureItemVisible(list.view.itemAtRow(70_000));
    await frames();
    expect(boxOf(row(list, 'Row 70000')).bottom).to.be.closeTo(
      boxOf(find(list, '.viewport')).bottom,
      1,
    );
    expect(new Set(rows(list).map(({ offsetHeight }) => offsetHeight)).size).to.be.above(1);
    for (let step = 0; step < 20; step++) {
      const [text, top] = [texts(list)[0], boxOf(rows(list)[0]).top];
      scroller(list).scrollTop -= 90;
      await eventually(() => expect(boxOf(row(list, text)).top - top).to.be.closeTo(90, 1));
    }
  });

  it('hold still when a big branch opens above', async () => {
    const items = wordy(2000);
    items[3].children = wordy(50_000).map(({ more }) => ({ more }));
    const list = await mountList({ items, columns });
    list.view.setContentsPos(0, 20_000);
    await frames();
    const screen = () =>
      rows(list).map((shown) => [shown.firstChild.textContent, boxOf(shown).top]);
    const before = screen();
    list.view.itemFor(3).setOpen(true);
    await frames(4);
    expect(screen()).to.deep.equal(before);
  });
});
