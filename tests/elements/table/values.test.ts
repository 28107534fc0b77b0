import { expect } from 'chai';
import { click, inChromium, press, type } from '../support/input.js';
import { eventually, find } from '../support/page.js';
import { cell, columns, current, mountTable, numbered } from './support.js';

describe('typing into a table', () => {
  it('makes aligned rows of Tabs and Enters', async () => {
    const table = await mountTable();
    await click(cell(table, 0, 1));
    await press('p', 'Tab', 'q', 'Enter', 'r', 'Tab', 's', 'Enter');
    const rows = [0, 1].map((row) => [1, 2].map((col) => table.view.text(row, col)).join(''));
    expect([rows, current(table)]).to.deep.equal([
      ['pq', 'rs'],
      [2, 1],
    ]);
  });

  for (const kind of ['items', 'records']) {
    it(`breaks the line of ${kind} at the caret on Alt+Enter`, async () => {
      const table = await mountTable(kind === 'records' ? { columns, items: numbered(2) } : {});
      await click(cell(table, 0, 0));
      await press('a', 'Enter', 'ArrowUp', 'F2', 'End');
      await type('d');
      await press('ArrowLeft', 'Alt+Enter', 'b', 'Alt+Enter', 'c', 'Enter');
      expect([table.view.text(0, 0), current(table)]).to.deep.equal(['a\nb\ncd', [1, 0]]);
    });
  }
});

describe('the clipboard of a table', () => {
  inChromium('carries every kind of value to another row', async () => {
    const source = {
      when: new Date('2024-01-15T08:20:30.400Z'),
      price: 3.14159,
      big: 2n ** 64n,
      paid: false,
      note: '  "a"\t=b\n',
    };
    const items = [source, {}];
    const formats = {
      when: { type: 'date' },
      price: { numberFormat: { maximumFractionDigits: 1 } },
    };
    const table = await mountTable({
      items,
      columns: Object.keys(source).map((key) => ({ key, width: 80, ...formats[key] })),
    });
    await click(cell(table, 0, 0));
    await press('Shift+End', 'Control+c', 'Home', 'ArrowDown', 'Control+v');
    expect(items[1]).to.deep.equal(source);
  });

  inChromium('clears nothing of a long cut that it may not take, and says so', async () => {
    const items = numbered(25_001);
    const table = await mountTable({ columns, items });
    // This is what a frame without the permission gets.
    navigator.clipboard.write = () =>
      Promise.reject(new DOMException('Not allowed', 'NotAllowedError'));
    try {
      await click(cell(table, 0, 0));
      await press('Control+a', 'Control+x');
      await eventually(() =>
        expect(find(table, '.status.shown')?.textContent).to.equal('Could not copy: Not allowed'),
      );
      await eventually(() => expect(table.view.isBusy()).to.equal(false));
      expect([items.every(({ name }) => name), table.view.isUndoAvailable()]).to.deep.equal([
        true,
        false,
      ]);
    } finally {
      delete navigator.clipboard.write;
    }
  });
});
