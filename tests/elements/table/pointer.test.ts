import { expect } from 'chai';
import {
  click,
  drag,
  dragTo,
  hover,
  inChromium,
  keyDown,
  keyUp,
  mouseUp,
  pointOf,
  press,
  touch,
  withRightButton,
} from '../support/input.js';
import { boxOf, eventually, find, record } from '../support/page.js';
import {
  cell,
  change,
  editor,
  focused,
  heading,
  mountStock,
  rowHeading,
  selected,
  stroke,
} from './support.js';

describe('the pointer on a table', () => {
  it('selects ranges, rows, columns and everything', async () => {
    const table = await mountStock(3);
    await drag(cell(table, 0, 0), cell(table, 1, 0));
    await click(cell(table, 2, 1), { hold: ['Control'] });
    expect(selected(table)).to.deep.equal(['0,0', '1,0', '2,1']);
    await drag(rowHeading(table, 1), rowHeading(table, 2));
    expect(table.selectedItems.map(({ id }) => id)).to.deep.equal([1, 2]);
    await click(heading(table, 1));
    expect(selected(table)).to.deep.equal(['0,1', '1,1', '2,1']);
    await click(find(table, '[part=corner]'));
    expect(selected(table)).to.have.length(6);
  });

  it('scrolls while a drag rests beyond the edge, and gives it up on Escape', async () => {
    const table = await mountStock(500);
    await dragTo(cell(table, 1, 0), { x: 100, y: boxOf(table).bottom + 40 });
    await eventually(() => expect(table.view.isSelected(30, 0)).to.be.true);
    await press('Escape');
    const stoppedAt = table.view.contentsY();
    await mouseUp();
    expect([table.view.contentsY(), table.view.numSelections()]).to.deep.equal([stoppedAt, 0]);
  });

  it('continues a series with the fill handle, unless Escape calls it off', async () => {
    const table = await mountStock();
    await change(table, (view) => view.setText(1, 1, '7'));
    await drag(cell(table, 0, 1), cell(table, 1, 1));
    await dragTo(find(table, '.fill-handle'), cell(table, 5, 1));
    expect(boxOf(find(table, '.preview')).height).to.equal(6 * 28);
    await press('Escape');
    await mouseUp();
    expect(cell(table, 2, 1).textContent).to.equal('20');
    await drag(find(table, '.fill-handle'), cell(table, 3, 1));
    expect(table.items.slice(0, 5).map(({ stock }) => stock)).to.deep.equal([0, 7, 14, 21, 40]);
  });

  it('moves and resizes rows and columns', async () => {
    const table = await mountStock(5, 'row-moving-enabled column-moving-enabled');
    await keyDown('Control');
    await drag(rowHeading(table, 0), rowHeading(table, 2));
    await keyUp('Control');
    await drag(heading(table, 0), heading(table, 1));
    expect([0, 1, 2].map((row) => cell(table, row, 1).textContent)).to.deep.equal([
      'Item 1',
      'Item 2',
      'Item 0',
    ]);
    const edge = pointOf(rowHeading(table, 1), { y: 27 });
    await drag(edge, pointOf(edge, { y: 20 }));
    expect(boxOf(cell(table, 1, 0)).height).to.equal(48);
    await press('Control+z', 'Control+z');
    expect(cell(table, 0, 0).textContent).to.equal('Item 0');
  });

  it('drops a row where the marker showed', async () => {
    const table = await mountStock(5, 'row-moving-enabled');
    const changes = record(table, 'coll-structure-changed');
    await dragTo(rowHeading(table, 0), rowHeading(table, 2));
    const marker = pointOf(find(table, '.guide:not([hidden])'));
    expect(marker.y).to.be.closeTo(boxOf(rowHeading(table, 2)).bottom, 1);
    await mouseUp();
    expect(changes).to.deep.equal([{ axis: 'row', kind: 'moved', index: 0, count: 1, to: 2 }]);
  });

  it('takes a resize back on Escape', async () => {
    const table = await mountStock(5);
    const edge = pointOf(heading(table, 0), { x: 159 });
    await dragTo(edge, pointOf(edge, { x: 40 }));
    expect(table.view.columnWidth(0)).to.equal(200);
    await press('Escape');
    await mouseUp();
    expect(table.view.columnWidth(0)).to.equal(160);
  });

  // The other drivers refuse to move the mouse out of the window.
  inChromium('ends a drag that is released outside the window', async () => {
    const table = await mountStock(5);
    await drag(cell(table, 3, 0), { x: innerWidth + 50, y: innerHeight + 50 });
    await hover(cell(table, 0, 0));
    expect(selected(table)).to.deep.equal(['3,0', '3,1', '4,0', '4,1']);
  });

  it('sorts by a heading, which the keyboard reaches too', async () => {
    const table = await mountStock(5, 'sorting');
    await click(heading(table, 1));
    await click(cell(table, 0, 1));
    await press('ArrowUp');
    expect(focused(table).getAttribute('aria-activedescendant')).to.equal(heading(table, 1).id);
    await press('Enter');
    await eventually(() => expect(cell(table, 0, 0).textContent).to.equal('Item 4'));
    expect(heading(table, 1).ariaSort).to.equal('descending');
  });

  withRightButton('asks for menus on cells and headings', async () => {
    const table = await mountStock(5);
    const menus = record(table, 'coll-context-menu-requested');
    table.addEventListener('coll-context-menu-requested', (event) => event.preventDefault());
    for (const target of [cell(table, 1, 1), rowHeading(table, 2), heading(table, 0)]) {
      await click(target, { button: 'right' });
    }
    await press('Shift+F10');
    expect(menus.map(({ row, col }) => `${row},${col}`)).to.deep.equal([
      '1,1',
      '2,-1',
      '-1,0',
      '2,0',
    ]);
  });

  inChromium('fills by touch without scrolling, but not for a tap that slips', async () => {
    const table = await mountStock(200);
    await change(table, (view) => {
      view.selectCells(1, 1, 1, 1);
      view.setContentsPos(0, 10);
    });
    const handle = pointOf(find(table, '.fill-handle'));
    await stroke(handle, pointOf(handle, { y: 6 }));
    expect(table.view.isUndoAvailable()).to.be.false;
    await change(table, (view) => {
      view.clearSelection();
      view.selectCells(1, 1, 1, 1);
    });
    await stroke(handle, pointOf(cell(table, 3, 1)));
    await eventually(() =>
      expect(table.items.slice(0, 5).map(({ stock }) => stock)).to.deep.equal([0, 10, 10, 10, 40]),
    );
    expect(table.view.contentsY()).to.equal(10);
  });

  inChromium('pans, taps, edits and asks for a menu by touch', async () => {
    const table = await mountStock(200);
    const menus = record(table, 'coll-context-menu-requested');
    await stroke(pointOf(cell(table, 1, 0), { x: 10 }));
    await eventually(() => expect(selected(table)).to.deep.equal(['1,0']));
    expect(focused(table).role).to.equal('grid');
    // Far enough from the first tap not to make a double tap.
    await stroke(pointOf(cell(table, 1, 0), { x: 120 }));
    await eventually(() => expect(focused(table)).to.equal(editor(table)));
    await press('Escape');
    await touch('Start', cell(table, 3, 1));
    await eventually(() => expect(menus).to.have.length(1));
    await touch('End');
    const start = pointOf(cell(table, 9, 0));
    await stroke(start, ...[-30, -80, -140].map((y) => pointOf(start, { y })));
    await eventually(() => expect(table.view.contentsY()).to.be.above(50));
    expect(selected(table)).to.deep.equal(['3,1']);
  });
});
