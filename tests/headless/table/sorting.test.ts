import { describe, expect, it } from 'vitest';
import { Table, TableItem } from '../../../src/table/headless.js';
import { range, takeReported, tick } from '../support.js';
import {
  ArrayTable,
  clickHeading,
  column,
  current,
  dump,
  edit,
  ranges,
  recordTable,
  tableOf,
} from './support.js';

const rows = () => [
  ['pear', '1'],
  ['', '2'],
  ['Apple', '3'],
  ['fig', '4'],
];

describe('sortColumn', () => {
  it('sorts the column alone, or whole rows, with blanks last', () => {
    const [alone, whole] = [tableOf(rows()), tableOf(rows())];
    alone.sortColumn(0);
    whole.sortColumn(0, false, true);
    expect(dump(alone).join(' ')).toBe('Apple,1 fig,2 pear,3 ,4');
    expect(dump(whole).join(' ')).toBe('pear,1 fig,4 Apple,3 ,2');
  });

  it('orders numbers by value and text naturally', () => {
    const table = tableOf(
      ['item 10', '1.5', 'Émile', '-7', 'item 9', '1.25', 'abel'].map((text) => [text]),
    );
    table.setLocale('en');
    table.sortColumn(0);
    expect(column(table, 0)).toEqual(['-7', '1.25', '1.5', 'abel', 'Émile', 'item 9', 'item 10']);
  });

  it('goes by key(), and puts a key that throws last', () => {
    class Size extends TableItem {
      key() {
        if (this.text() === '?') throw new Error('no key');
        return ['S', 'M', 'L'].indexOf(this.text());
      }
    }
    const table = new Table(4, 1);
    ['L', '?', 'S', 'M'].forEach((text, row) =>
      table.setItem(row, 0, new Size(table, 'never', text)),
    );
    table.sortColumn(0);
    expect([column(table, 0), takeReported()]).toEqual([['S', 'M', 'L', '?'], ['no key']]);
  });

  it.each([
    [true, 'Apple,3 fig,4 pear,1 ,2'],
    [false, 'Apple,1 fig,2 pear,3 ,4'],
  ])("uses a subclass's swaps (whole rows: %s), and undo follows them", (wholeRows, restored) => {
    const table = new ArrayTable(rows());
    edit(table, 0, 0, 'plum');
    table.sortColumn(0, true, wholeRows);
    expect(table.swaps).toBeGreaterThan(0);
    expect(column(table, 0)).toEqual(['Apple', 'fig', 'plum', '']);
    table.undo();
    expect(dump(table).join(' ')).toBe(restored);
  });

  it('calls an override that passes the swap on', () => {
    let calls = 0;
    class Counting extends Table {
      swapRows(a, b) {
        calls++;
        super.swapRows(a, b);
      }
    }
    const table = tableOf(
      range(600).map((n) => [`${(n * 7) % 600}`, `${n}`]),
      Counting,
    );
    edit(table, 1, 1, 'edited');
    table.sortColumn(0, true, true);
    expect(column(table, 0)).toEqual(range(600).map(String));
    expect(calls).toBeGreaterThan(0);
    table.undo();
    expect(table.text(7, 1)).toBe('1');
  });

  it('takes the selection, the current cell and hidden rows along', () => {
    const table = tableOf(rows());
    table.setCurrentCell(0, 1);
    table.selectCells(2, 0, 3, 1);
    table.hideRow(1);
    table.sortColumn(0, true, true);
    expect([current(table), ranges(table), table.isRowHidden(3)]).toEqual([
      [2, 1],
      [[0, 0, 1, 1]],
      true,
    ]);
  });
});

describe('a click on a heading', () => {
  it('sorts only with sorting on, and keeps records whole', () => {
    const items = Object.freeze([
      { name: 'b', n: 1 },
      { name: 'a', n: 2 },
    ]);
    const table = recordTable(items);
    clickHeading(table.horizontalHeader(), 0);
    expect(column(table, 0)).toEqual(['b', 'a']);
    table.setSorting(true);
    clickHeading(table.horizontalHeader(), 0);
    expect([dump(table).join(' '), items[0]]).toEqual(['a,2 b,1', { name: 'b', n: 1 }]);
    clickHeading(table.horizontalHeader(), 0);
    expect([column(table, 0), table.horizontalHeader().sortIndicatorOrder()]).toEqual([
      ['b', 'a'],
      'descending',
    ]);
  });

  it('sorts many records in slices, and a change meanwhile goes by the rows on show', async () => {
    const items = range(200_000).map((n) => ({ text: `n${(n * 7919) % 200_000}` }));
    const table = recordTable(items);
    table.setSorting(true);
    table.columnClicked(0);
    const doomed = table.record(1);
    table.removeRow(1);
    while (table.isBusy()) await tick();
    const expected = range(200_000)
      .map((n) => `n${n}`)
      .filter((text) => text !== doomed.text);
    expect(
      table
        .records()
        .map(({ text }) => text)
        .join(),
    ).toBe(expected.join());
  }, 60_000);
});
