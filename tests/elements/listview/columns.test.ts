import { expect } from 'chai';
import { click, doubleClick, drag, pointOf, press, withRightButton } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, mount } from '../support/page.js';
import { editor, headings, mountList, rows, texts } from './support.js';

const books = () => [
  { title: 'Émile', year: 1762 },
  { title: 'Zadig', year: 1747 },
  { title: 'abel and a title that is longer than its column', year: 1762 },
];
const columns = [
  { key: 'title', width: 120, editable: true },
  { key: 'year', type: 'number', width: 100, editable: true },
];
const labels = (list) => headings(list).map(({ textContent }) => textContent);

describe('the header of a list', () => {
  it('sorts on a click, by a further column with Shift, and says so', async () => {
    const list = await mountList({ items: books(), columns });
    await click(headings(list)[1]);
    await click(headings(list)[0], { hold: ['Shift'] });
    expect(texts(list).map((text) => text[0])).to.deep.equal(['Z', 'a', 'É']);
    expect([headings(list)[1].ariaSort, find(list, '[role=status]').textContent]).to.deep.equal([
      'ascending',
      'Sorted by Title, ascending',
    ]);
  });

  it('moves and fits columns', async () => {
    const list = await mountList({ items: books(), columns });
    await doubleClick(pointOf(headings(list)[0], { x: 119 }));
    expect(rows(list).every(({ firstChild }) => firstChild.scrollWidth === firstChild.clientWidth))
      .to.be.true;
    await drag(headings(list)[1], headings(list)[0]);
    expect([labels(list), texts(list)[0]]).to.deep.equal([['Year', 'Title'], '1762']);
  });

  withRightButton('has a menu that hides and shows columns, by mouse and by keyboard', async () => {
    const list = await mountList({ items: books(), columns });
    await click(headings(list)[0], { button: 'right' });
    await eventually(() => expect(boxOf(find(list, '[role=menu]')).top).to.be.above(10));
    await click(findAll(list, '[role=menuitemcheckbox]')[1]);
    await press('Escape');
    expect([labels(list), find(list, '[role=menu]')]).to.deep.equal([['Title'], null]);
    list.focus();
    await press('ArrowUp', 'Alt+ArrowDown');
    await eventually(() => expect(find(list, '[role=menu]')).to.exist);
    await press('End', 'Enter', 'Escape');
    expect(labels(list)).to.deep.equal(['Title', 'Year']);
  });
});

describe('cells', () => {
  it('are edited one after another by Tab, as their types', async () => {
    const list = await mountList({ items: books(), columns }, 'locale="de"');
    list.focus();
    await press('F2', 'x', 'Tab', 'n', 'Enter');
    expect(editor(list).ariaInvalid).to.equal('true');
    await press('Backspace', '1', ',', '5', 'Enter');
    expect(list.items[0]).to.deep.equal({ title: 'x', year: 1.5 });
  });

  it('follow the row height token', async () => {
    const list = await mountList({ items: books(), columns });
    list.style.setProperty('--coll-row-height', '40px');
    await eventually(() =>
      expect(boxOf(rows(list)[1]).top - boxOf(rows(list)[0]).top).to.equal(40),
    );
  });
});

describe('markup inside the tag', () => {
  it('declares columns, which follow their attributes', async () => {
    const list = await mount(
      '<coll-listview><coll-column key="year" label="When"></coll-column></coll-listview>',
      { items: books() },
    );
    list.firstChild.setAttribute('width', '222');
    await frames();
    expect([labels(list), boxOf(headings(list)[0]).width]).to.deep.equal([['When'], 222]);
  });

  it('is data if it is a table', async () => {
    const list = await mount(
      '<coll-listview sort="-N"><table><tr><th>N</th></tr><tr><td>9</td></tr><tr><td>10</td></tr></table></coll-listview>',
    );
    expect([labels(list), texts(list), list.firstChild.checkVisibility()]).to.deep.equal([
      ['N'],
      ['10', '9'],
      false,
    ]);
  });

  it('is a tree if it is a nested list', async () => {
    const list = await mount(
      '<coll-listview><ul><li>a<ul><li>b</li></ul></li></ul></coll-listview>',
    );
    list.view.expandAll();
    await frames();
    expect(texts(list)).to.deep.equal(['a', 'b']);
  });
});
