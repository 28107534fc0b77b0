import { expect } from 'chai';
import {
  click,
  dragTo,
  keyDown,
  keyUp,
  mouseUp,
  press,
  type,
  withRightButton,
} from '../support/input.js';
import { findAll, frames, record } from '../support/page.js';
import { control, focused, mountField, named, textsOf } from './support.js';

async function mountTable(settings) {
  const value = [['Air', '3:05'], ['Gigue'], ['Minuet']];
  const mounted = await mountField(
    { type: 'table', columns: ['Track', ''], ...settings },
    { value },
  );
  await frames();
  const table = control(mounted.element);
  const cell = (text) => named(table, text, '[role=gridcell]');
  const firsts = () => mounted.element.value.map(([first = '']) => first).join();
  return { ...mounted, table, cell, firsts };
}

describe('the table editor', () => {
  it('numbers its rows, names its columns, and grows as it is filled', async () => {
    const { element, table, cell } = await mountTable();
    expect(textsOf(table, '[role=rowheader]')).to.deep.equal(['1', '2', '3', '4']);
    expect(textsOf(table, '[role=columnheader]').slice(1)).to.deep.equal(['Track', 'Column 2']);
    await click(cell('Minuet'));
    await press('ArrowDown', 'x', 'Enter', 'y', 'Enter');
    expect(element.value.slice(3)).to.deep.equal([['x'], ['y']]);
    expect(table.view.numRows()).to.equal(7);
  });

  it('lets Tab out, and keeps the events of its table to itself', async () => {
    const { form, cell, after } = await mountTable();
    const leaked = record(form, 'coll-edit');
    await click(cell('Air'));
    await press('x', 'Enter', 'Tab', 'Tab');
    expect([focused() === after, leaked]).to.deep.equal([true, []]);
  });

  it('reorders by Ctrl-drag, which Escape calls off', async () => {
    const { cell, firsts } = await mountTable();
    await keyDown('Control');
    await dragTo(cell('Air'), cell('Minuet'));
    await mouseUp();
    expect(firsts()).to.equal('Gigue,Minuet,Air');
    await dragTo(cell('Air'), cell('Gigue'));
    await keyUp('Control');
    await press('Escape');
    await mouseUp();
    expect(firsts()).to.equal('Gigue,Minuet,Air');
  });

  withRightButton('inserts and removes rows from its menu, by pointer and by key', async () => {
    const { element, cell, firsts } = await mountTable();
    await click(cell('Gigue'), { button: 'right' });
    await click(named(element, 'Insert row', '[role=menuitem]'));
    expect(firsts()).to.equal('Air,,Gigue,Minuet');
    await click(cell('Air'));
    await press('Shift+F10', 'ArrowDown', 'Enter');
    expect(firsts()).to.equal(',Gigue,Minuet');
    await press('Control+z');
    expect(firsts()).to.equal('Air,,Gigue,Minuet');
  });

  withRightButton('renames a column, which is no change of value', async () => {
    const { element, table, events } = await mountTable();
    const renames = record(element, 'coll-columns-renamed');
    await click(findAll(table, '[role=columnheader]')[2], { button: 'right' });
    await click(named(element, 'Rename “Column 2”…', '[role=menuitem]'));
    await type('minutes');
    await press('Enter');
    expect(renames).to.deep.equal([{ name: 'sample', columns: ['Track', 'minutes'] }]);
    expect([textsOf(table, '[role=columnheader]')[2], events]).to.deep.equal(['minutes', []]);
  });

  it('offers no renaming of fixed columns', async () => {
    const { element } = await mountTable({ fixedColumns: true });
    await click(named(element, 'Rows and columns'));
    expect(textsOf(element, '[role=menuitem]')).to.deep.equal([
      'Insert row',
      'Remove row',
      'Move row up',
      'Move row down',
    ]);
  });

  it('drops a half-typed cell when it is given another value', async () => {
    const { element, cell, after } = await mountTable();
    await click(cell('Air'));
    await type('x');
    element.value = [['Other']];
    await click(after);
    expect(element.value).to.deep.equal([['Other']]);
  });
});
