import { describe, expect, it } from 'vitest';
import { Table } from '../../../src/table/headless.js';
import { press, range, record, tick } from '../support.js';
import { column, current, dump, edit, ranges, recordTable } from './support.js';

const fruit = () => [
  { id: 1, name: 'pear', stock: 5 },
  { id: 2, name: 'apple', stock: 9 },
  { id: 3, name: 'fig', stock: 1 },
];
const columns = [{ key: 'name' }, { key: 'stock', type: 'number' }];

describe('records', () => {
  it('give the columns, and take edits in their own kind', () => {
    const items = fruit();
    const table = recordTable(items);
    expect(table.horizontalHeader().labels()).toEqual(['Id', 'Name', 'Stock']);
    edit(table, 0, 2, '1,200');
    table.item(1, 1).setText('quince');
    expect([items[0].stock, items[1].name, table.item(1, 1).data]).toEqual([
      1200,
      'quince',
      items[1],
    ]);
    expect(() => table.setText(0, 2, 'many')).toThrow('Stock: “many” is not a number');
  });

  it('are editable in every column until one says that it is', () => {
    const locked = (definitions) => {
      const table = recordTable(fruit(), definitions);
      return range(table.numCols()).map((col) => table.isColumnReadOnly(col));
    };
    expect(
      locked([{ key: 'id', editable: false }, { key: 'name' }, { key: 'x', value: () => 1 }]),
    ).toEqual([true, false, true]);
    expect(locked([{ key: 'id' }, { key: 'name', editable: true }])).toEqual([true, false]);
  });

  it("are inserted, moved and removed without touching the caller's array", () => {
    const items = Object.freeze(fruit());
    const table = recordTable(items, columns);
    table.insertRows(1);
    edit(table, 1, 0, 'plum');
    table.moveRow(0, 3);
    table.removeRow(1);
    expect(table.records()).toEqual([{ name: 'plum' }, items[2], items[0]]);
    while (table.undo());
    expect(table.records()).toEqual(items);
  });

  it('are restored by undo after a sort, and no others', () => {
    const items = fruit();
    const table = recordTable(items, columns);
    edit(table, 0, 1, '100');
    table.sortColumn(1, true, true);
    table.undo();
    expect([items, column(table, 0)]).toEqual([fruit(), ['fig', 'apple', 'pear']]);
  });

  it('keep sort, selection, editor and history across a new array', () => {
    const table = recordTable(fruit(), columns);
    table.sortColumn(0, true, true);
    edit(table, 2, 1, '6');
    table.setSelectedRecords([{ id: 3 }]);
    table.setRowReadOnly(0, true);
    table.editCell(1, 0);
    table.cellWidget(1, 0).value = 'figs';
    const fresh = [{ id: 4, name: 'cherry' }, ...table.items().map((item) => ({ ...item }))];
    table.setItems(fresh);
    expect([current(table), ranges(table), table.isRowReadOnly(0)]).toEqual([
      [2, 0],
      [[2, 0, 2, 1]],
      true,
    ]);
    press(table, 'Enter');
    expect(fresh[3].name).toBe('figs');
    table.undo();
    table.undo();
    expect(fresh.slice(1)).toEqual(fruit());
    table.editCell(3, 0);
    table.setItems(fresh.slice(2));
    expect(table.isEditing()).toBe(false);
  });

  it('get a whole paste, though a listener hands over a new array after each cell', () => {
    const table = recordTable(fruit(), columns);
    table.sortColumn(1, true, true);
    table.setCurrentCell(0, 1);
    table.on('valueChanged', () => table.setItems(table.records().map((item) => ({ ...item }))));
    table.pasteText('30\n20');
    expect(dump(table).join(' ')).toBe('apple,9 pear,20 fig,30');
    table.undo();
    expect(dump(table).join(' ')).toBe('fig,1 pear,5 apple,9');
  });

  it('hold the scroll position when records arrive above', () => {
    const items = range(500).map((id) => ({ id }));
    const table = recordTable(items);
    table.setContentsPos(0, 28 * 100 + 5);
    table.setItems([{ id: -1 }, ...items]);
    expect(table.contentsY()).toBe(28 * 101 + 5);
  });

  it("keep the user's order and widths when equal columns are given again", () => {
    const table = recordTable(fruit(), columns);
    table.moveColumn(0, 1);
    table.setColumnWidth(0, 222);
    table.setColumns(columns.map((each) => ({ ...each })));
    expect([dump(table)[0], table.columnWidth(0)]).toEqual([['5', 'pear'], 222]);
    table.setColumns([...columns, { key: 'id', frozen: true, width: 40 }]);
    expect([dump(table)[0], table.columnWidth(2), table.frozenColumns()]).toEqual([
      ['1', 'pear', '5'],
      222,
      1,
    ]);
  });

  it('restore a state that was given before the columns', () => {
    const first = recordTable(fruit(), columns);
    first.sortColumn(1, false, true);
    first.moveColumn(1, 0);
    const second = new Table();
    second.restoreState(first.saveState());
    second.setColumns(columns);
    second.setItems(fruit());
    expect(dump(second)).toEqual(dump(first));
  });

  it('toggle their booleans', () => {
    const items = [{ done: false }];
    press(recordTable(items), ' ');
    expect(items).toEqual([{ done: true }]);
  });

  it('grow their rows for a column that wraps', () => {
    const table = recordTable(
      [{ text: 'word '.repeat(6).trim() }, { text: 'x' }],
      [{ key: 'text', width: 90, wrap: true }],
    );
    table.flush();
    expect([table.rowHeight(0), table.rowHeight(1)]).toEqual([28 + 2 * 18, 28]);
  });

  it('say why one that is frozen cannot be edited', () => {
    const table = recordTable([Object.freeze({ name: 'a' })]);
    expect(table.pasteText('b').refused[0].reason).toMatch(/read only/);
  });
});

describe('a source', () => {
  function served(count, { isKnown = true } = {}) {
    const requests = [];
    const table = new Table();
    const getRows = (request) =>
      new Promise((resolve, reject) => requests.push({ ...request, resolve, reject }));
    table.setSource({ count: isKnown ? count : undefined, getRows });
    table.resize(800, 400);
    table.flush();
    const answer = async (request = requests.at(-1)) => {
      const ids = range(Math.min(request.end, count) - request.start).map(
        (nth) => request.start + nth,
      );
      const isReversed = request.sort[0]?.order === 'descending';
      request.resolve(
        ids
          .map((id) => (isReversed ? count - 1 - id : id))
          .map((id) => ({ id, text: `Row ${id}` })),
      );
      await tick();
    };
    return { table, requests, answer };
  }

  it('is read where it is looked at, and keeps edits past its cache', () => {
    const table = new Table();
    const getRows = ({ start, end }) => range(end - start).map((nth) => ({ n: start + nth }));
    table.setColumns([{ key: 'n' }]);
    table.setSource({ count: 1e8, cacheSize: 100, getRows });
    edit(table, 99_999_999, 0, '5');
    expect([0, 500, 1000, 99_999_999].map((row) => table.text(row, 0))).toEqual([
      '0',
      '500',
      '1000',
      '5',
    ]);
    expect(() => table.removeRow(0)).toThrow(/come from a source/);
  });

  it('finds its end and its columns', async () => {
    const { table, answer } = served(7, { isKnown: false });
    await answer();
    expect([table.numRows(), dump(table)[6], table.isBusy()]).toEqual([7, ['6', 'Row 6'], false]);
  });

  it('does the sorting, and a page of the old order is dropped', async () => {
    const { table, requests, answer } = served(1000);
    await answer();
    table.ensureCellVisible(500, 0);
    table.flush();
    const stale = requests.at(-1);
    table.sortColumn(0, false);
    table.setContentsPos(0, 0);
    table.flush();
    await answer(stale);
    await answer();
    expect([stale.signal.aborted, requests.at(-1).sort, table.text(0, 1)]).toEqual([
      true,
      [{ key: 'id', order: 'descending' }],
      'Row 999',
    ]);
    expect(table.record(500)).toBeUndefined();
  });

  it('gets an edit and its undo for the right record after a sort', async () => {
    const { table, answer } = served(5);
    await answer();
    table.editCell(0, 1);
    table.cellWidget(0, 1).value = 'first';
    table.sortColumn(0, false);
    table.flush();
    await answer();
    press(table, 'Enter');
    expect(column(table, 1)).toEqual(['Row 4', 'Row 3', 'Row 2', 'Row 1', 'first']);
    table.undo();
    expect(table.text(4, 1)).toBe('Row 0');
  });

  it('tells of a failure once, and tries again on request', async () => {
    const { table, requests, answer } = served(1000);
    const failures = record(table, 'loadFailed');
    requests[0].reject(new Error('down'));
    await tick(5);
    expect([failures.length, requests.length]).toEqual([1, 1]);
    table.retry();
    await answer();
    expect(table.text(0, 1)).toBe('Row 0');
    table.selectColumn(0);
    expect(() => table.copyText()).toThrow(/not loaded/);
  });
});
