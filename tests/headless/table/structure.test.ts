import { describe, expect, it } from 'vitest';
import { CheckTableItem, ComboTableItem, Table, TableItem } from '../../../src/table/headless.js';
import { press, record } from '../support.js';
import { ArrayTable, column, current, dump, edit, ranges, tableOf } from './support.js';

const abc = () =>
  tableOf([
    ['a1', 'a2'],
    ['b1', 'b2'],
    ['c1', 'c2'],
  ]);

describe('a table of 100,000,000 by 100,000', () => {
  const usedMemory = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;

  it('takes next to no memory, through inserting, moving, sorting and clearing', () => {
    const before = usedMemory();
    const table = new Table(100_000_000, 100_000);
    table.resize(800, 400);
    press(table, 'Ctrl+End', 'z', 'Enter');
    expect(table.text(99_999_999, 99_999)).toBe('z');
    expect(table.contentsY() + table.visibleHeight()).toBe(table.contentsHeight());
    table.insertRows(50_000_000, 3);
    table.moveRow(5, 70_000_000);
    table.setText(12, 99_999, 'y');
    table.sortColumn(99_999, false, true);
    expect([0, 1, 2].map((row) => table.text(row, 99_999))).toEqual(['z', 'y', '']);
    press(table, 'Ctrl+a', 'Delete');
    expect(table.item(0, 99_999)).toBeNull();
    expect(usedMemory() - before).toBeLessThan(5e6);
  });

  it('numbers its last cell exactly', () => {
    expect(new Table(1e8, 1e5).indexOf(1e8 - 1, 1e5 - 1)).toBe(1e13 - 1);
  });
});

describe('items', () => {
  it('are made by setText and setPixmap, and nowhere else', () => {
    const table = new Table();
    expect([table.numRows(), table.numCols(), table.item(1, 1), table.text(1, 1)]).toEqual([
      10,
      10,
      null,
      '',
    ]);
    table.setPixmap(1, 1, 'star.png');
    table.setText(1, 1, 'Star');
    const item = table.item(1, 1);
    expect([item.text(), item.pixmap(), item.row(), item.col()]).toEqual([
      'Star',
      'star.png',
      1,
      1,
    ]);
    table.clearCell(1, 1);
    expect([table.item(1, 1), item.row()]).toEqual([null, -1]);
  });

  it('are in one cell at most, and can change tables', () => {
    const [first, second] = [abc(), new Table()];
    const item = first.item(0, 0);
    first.setItem(2, 1, item);
    expect([first.text(0, 0), first.text(2, 1)]).toEqual(['', 'a1']);
    second.setItem(4, 4, item);
    expect([first.item(2, 1), item.table() === second, item.row()]).toEqual([null, true, 4]);
    second.takeItem(item);
    expect([second.item(4, 4), item.text()]).toEqual([null, 'a1']);
  });

  it('put numbers on the right, and tell their kind', () => {
    const table = tableOf([['-1.5', 'Route 66']]);
    expect([0, 1].map((col) => table.item(0, col).alignment())).toEqual(['right', 'left']);
    const kinds = [table.item(0, 0), new ComboTableItem(table, []), new CheckTableItem(table, '')];
    expect(kinds.map((item) => item.rtti())).toEqual([0, 1, 2]);
  });

  it('are painted through their own paint', () => {
    class Starred extends TableItem {
      paint(selected) {
        return selected ? '★' : '☆';
      }
    }
    const table = new Table();
    table.setItem(0, 0, new Starred(table, 'never'));
    expect([table.paintCell(0, 0, true), table.paintCell(0, 0, false)]).toEqual(['★', '☆']);
  });

  it('name bad arguments, and ignore cells that do not exist', () => {
    const table = abc();
    expect(() => new Table(-1, 2)).toThrow(/numRows/);
    expect(() => new TableItem(table, 'sometimes')).toThrow(/editType must be one of/);
    expect(() => table.setItem(0, 0, 'x')).toThrow(/item must be a TableItem/);
    expect(() => table.insertRows(9)).toThrow(/row must be a whole number from 0 to 3/);
    expect(() => table.setColumnWidth(0, NaN)).toThrow(/width/);
    table.setText(7, 0, 'x');
    table.removeRow(-1);
    table.hideRow(NaN);
    table.hideRow(-1);
    expect(dump(table)).toEqual(dump(abc()));
    expect([table.cellGeometry(3, 0), table.rowHeight(0)]).toEqual([null, 28]);
  });
});

describe('rows and columns', () => {
  it('take their labels, sizes, widgets, selection and read-only state along', () => {
    const table = abc();
    const widget = {};
    table.setRowLabels(['A', 'B', 'C']);
    table.setRowHeight(1, 50);
    table.setRowReadOnly(1, true);
    table.setCellWidget(1, 1, widget);
    table.setCurrentCell(1, 1);
    table.selectCells(1, 0, 2, 0);
    table.insertRows(0, 2);
    table.insertColumns(1);
    expect(dump(table)[3]).toEqual(['b1', '', 'b2']);
    expect([table.verticalHeader().label(3), table.rowHeight(3), table.isRowReadOnly(3)]).toEqual([
      'B',
      50,
      true,
    ]);
    expect(table.cellWidget(3, 2)).toBe(widget);
    expect([current(table), ranges(table)]).toEqual([[3, 2], [[3, 0, 4, 0]]]);
    table.removeRow(3);
    expect([column(table, 0), table.cellWidget(3, 2)]).toEqual([['', '', 'a1', 'c1'], null]);
    table.undo();
    expect([table.verticalHeader().label(3), table.rowHeight(3), table.cellWidget(3, 2)]).toEqual([
      'B',
      50,
      widget,
    ]);
  });

  it('lose their contents when the table shrinks', () => {
    const table = abc();
    table.setCurrentCell(2, 1);
    const moves = record(table, 'currentChanged');
    table.setNumRows(1);
    table.setNumRows(3);
    expect(column(table, 0)).toEqual(['a1', '', '']);
    table.setNumCols(0);
    expect(moves).toEqual([
      { row: 0, col: 1 },
      { row: -1, col: -1 },
    ]);
  });

  it('have positions that skip what is hidden', () => {
    const table = abc();
    table.setColumnWidth(0, 60);
    table.hideRow(1);
    expect(table.cellGeometry(2, 1)).toEqual({ x: 60, y: 28, width: 100, height: 28 });
    expect([
      table.rowAt(28),
      table.columnAt(59),
      table.columnAt(160),
      table.isRowHidden(1),
    ]).toEqual([2, 0, -1, true]);
    table.showRow(1);
    expect([table.rowPos(2), table.columnPos(1), table.contentsHeight()]).toEqual([56, 60, 84]);
  });

  it('stretch to fill the viewport exactly', () => {
    const table = abc();
    table.setColumnStretchable(1, true);
    table.setRowStretchable(0, true);
    for (const width of [800, 333]) {
      table.resize(width, 300);
      expect([table.contentsWidth(), table.contentsHeight()]).toEqual([
        table.visibleWidth(),
        table.visibleHeight(),
      ]);
    }
    expect([table.isColumnStretchable(1), table.isRowStretchable(1)]).toEqual([true, false]);
  });

  it('fit their contents on request', () => {
    const table = tableOf([
      ['x'.repeat(40), 'one two three four five six'],
      ['1\n2', ''],
    ]);
    table.adjustColumn(0);
    expect(table.columnWidth(0)).toBe(40 * 7 + 19);
    table.item(0, 1).setWordWrap(true);
    table.adjustRow(0);
    table.adjustRow(1);
    expect([table.rowHeight(0), table.rowHeight(1)]).toEqual([28 + 2 * 18, 28 + 18]);
  });

  it('swap contents, and their headings only on request', () => {
    const table = abc();
    table.setColumnLabels(['One', 'Two']);
    table.swapRows(0, 2);
    table.swapColumns(0, 1);
    table.swapCells(1, 0, 1, 1);
    expect(dump(table)).toEqual([
      ['c2', 'c1'],
      ['b1', 'b2'],
      ['a2', 'a1'],
    ]);
    expect(table.horizontalHeader().labels()).toEqual(['One', 'Two']);
    table.swapColumns(0, 1, true);
    expect(table.horizontalHeader().labels()).toEqual(['Two', 'One']);
  });

  it('call the hooks when the user resizes and drags them', () => {
    const calls = [];
    class Watched extends Table {
      columnWidthChanged(col) {
        calls.push(['width', col]);
      }
      rowIndexChanged(...args) {
        calls.push(['index', ...args]);
        super.rowIndexChanged(...args);
      }
    }
    const table = tableOf([['a'], ['b'], ['c']], Watched);
    const drag = (header, from, to) => {
      header.mousePressEvent(from);
      header.mouseReleaseEvent(to);
    };
    drag(table.horizontalHeader(), { x: 100, y: 5 }, { x: 130, y: 5 });
    table.setRowMovingEnabled(true);
    drag(table.verticalHeader(), { x: 5, y: 14, ctrlKey: true }, { x: 5, y: 70 });
    expect(calls).toEqual([
      ['width', 0],
      ['index', 0, 0, 2],
    ]);
    expect([table.columnWidth(0), column(table, 0)]).toEqual([130, ['b', 'c', 'a']]);
  });

  it('are moved by a subclass that swaps its own data, and undo finds them', () => {
    const table = new ArrayTable([['a'], ['b'], ['c']]);
    edit(table, 0, 0, 'A');
    table.moveRow(0, 2);
    expect(column(table, 0)).toEqual(['b', 'c', 'A']);
    table.undo();
    table.undo();
    expect(column(table, 0)).toEqual(['a', 'b', 'c']);
  });

  it('follow changes made through a header', () => {
    const table = abc();
    const header = table.horizontalHeader();
    header.addLabel('Third');
    header.moveSection(0, 2);
    header.removeLabel(1);
    expect(dump(table)[0]).toEqual(['a2', 'a1']);
  });

  it('tell of every change, also on undo', () => {
    const table = abc();
    const changes = record(table, 'structureChanged');
    table.removeRows([0, 2]);
    table.undo();
    expect(changes.map(({ kind, index }) => `${kind} ${index}`)).toEqual([
      'removed 2',
      'removed 0',
      'inserted 0',
      'inserted 2',
    ]);
  });

  it('stay clear of the frozen ones when they are revealed', () => {
    const table = new Table(100, 100);
    table.resize(600, 300);
    table.setFrozenRows(2);
    table.setFrozenColumns(1);
    table.ensureCellVisible(99, 99);
    table.ensureCellVisible(10, 10);
    expect([table.contentsX(), table.contentsY()]).toEqual([900, 8 * 28]);
  });

  it('are revealed once the table has a size', () => {
    const [near, far] = [new Table(100, 5), new Table(100, 5)];
    near.setCurrentCell(2, 1);
    far.ensureCellVisible(99, 0);
    for (const table of [near, far]) table.resize(600, 300);
    expect([near.contentsX(), near.contentsY(), far.contentsY()]).toEqual([0, 0, 2800 - 268]);
  });

  it('give the margins to the headers', () => {
    const table = abc();
    table.setLeftMargin(70);
    table.setTopMargin(20);
    expect([table.visibleWidth(), table.visibleHeight()]).toEqual([730, 380]);
    table.verticalHeader().hide();
    expect(table.leftMargin()).toBe(0);
  });
});

describe('a span', () => {
  const spanned = () => {
    const table = new Table(5, 5);
    table.setText(2, 2, 'under');
    table.setText(1, 1, 'span');
    table.item(1, 1).setSpan(2, 3);
    return table;
  };

  it('is one cell, and keeps what it covers', () => {
    const table = spanned();
    expect(table.item(2, 3)).toBe(table.item(1, 1));
    expect(table.cellGeometry(2, 2)).toEqual({ x: 100, y: 28, width: 300, height: 56 });
    table.setCurrentCell(1, 0);
    press(table, 'ArrowRight', 'ArrowRight');
    expect(current(table)).toEqual([1, 4]);
    table.item(1, 1).setSpan(1, 1);
    expect(table.text(2, 2)).toBe('under');
  });

  it('grows and shrinks with the lines inside it, there and back', () => {
    const table = spanned();
    const item = table.item(1, 1);
    table.insertRows(2, 2);
    table.removeColumn(3);
    expect([item.rowSpan(), item.colSpan()]).toEqual([4, 2]);
    table.undo();
    table.undo();
    expect([item.rowSpan(), item.colSpan()]).toEqual([2, 3]);
  });

  it('keeps its text when an edit under it is undone', () => {
    const table = tableOf([['span', 'old']]);
    edit(table, 0, 1, 'new');
    table.item(0, 0).setSpan(1, 2);
    table.undo();
    table.item(0, 0).setSpan(1, 1);
    expect(dump(table)).toEqual([['span', 'old']]);
  });

  it('is selected whole, and may not be overlapped or torn by a sort', () => {
    const table = spanned();
    table.setCurrentCell(1, 0);
    press(table, 'Shift+ArrowRight');
    expect(ranges(table)).toEqual([[1, 0, 2, 3]]);
    table.setText(0, 0, 'other');
    expect(() => table.item(0, 0).setSpan(2, 2)).toThrow(
      'would overlap the one at row 1, column 1',
    );
    expect(() => table.sortColumn(0, true, true)).toThrow(/merged cells/);
  });
});

describe('saved state', () => {
  it('brings back order, widths and hidden columns, and refuses nonsense', () => {
    const [first, second] = [abc(), abc()];
    first.setColumnWidth(0, 55);
    first.hideColumn(0);
    first.moveColumn(0, 1);
    second.restoreState(JSON.stringify(first.saveState()));
    expect([dump(second)[0], second.isColumnHidden(1), second.isUndoAvailable()]).toEqual([
      ['a2', 'a1'],
      true,
      false,
    ]);
    second.showColumn(1);
    expect(second.columnWidth(1)).toBe(55);
    expect(() => second.restoreState({ version: 2 })).toThrow(/state.version/);
  });
});
