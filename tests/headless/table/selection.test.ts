import { describe, expect, it } from 'vitest';
import { Table, TableSelection } from '../../../src/table/headless.js';
import { clickAt, press, record, recordNames } from '../support.js';
import { clickHeading, current, dragBetween, middleOf, ranges, tableOf } from './support.js';

function blank(mode = 'multi', rows = 10) {
  const table = new Table(rows, 5);
  table.resize(800, 400);
  table.setSelectionMode(mode);
  return table;
}

const click = (table, ...where) => clickAt(table, middleOf(table, ...where));

describe('TableSelection', () => {
  it('is active once it has been expanded from its anchor', () => {
    const selection = new TableSelection();
    expect([selection.isEmpty(), selection.isActive(), selection.topRow()]).toEqual([
      true,
      false,
      -1,
    ]);
    selection.init(4, 3);
    expect(blank().addSelection(selection)).toBe(-1);
    selection.expandTo(1, 4);
    expect([
      selection.topRow(),
      selection.bottomRow(),
      selection.leftCol(),
      selection.rightCol(),
    ]).toEqual([1, 4, 3, 4]);
    expect([
      selection.anchorRow(),
      selection.anchorCol(),
      selection.numRows(),
      selection.numCols(),
    ]).toEqual([4, 3, 4, 2]);
  });
});

describe('the range API', () => {
  it('adds, cuts to the table, and removes', () => {
    const table = blank();
    const changes = record(table, 'selectionChanged');
    expect(table.addSelection(new TableSelection(8, 3, 20, 20))).toBe(0);
    table.selectRow(1);
    table.selectColumn(0);
    expect([ranges(table), table.currentSelection()]).toEqual([
      [
        [8, 3, 9, 4],
        [1, 0, 1, 4],
        [0, 0, 9, 0],
      ],
      2,
    ]);
    table.removeSelection(new TableSelection(1, 0, 1, 4));
    table.removeSelection(0);
    table.removeSelection(7);
    expect([ranges(table), table.selection(5).isEmpty()]).toEqual([[[0, 0, 9, 0]], true]);
    table.clearSelection();
    table.clearSelection();
    expect([changes.length, table.currentSelection()]).toEqual([6, -1]);
  });

  it('finds a row full that several ranges cover between them', () => {
    const table = blank();
    table.selectCells(2, 0, 2, 2);
    expect([
      table.isRowSelected(2),
      table.isRowSelected(2, true),
      table.isColumnSelected(3),
    ]).toEqual([true, false, false]);
    table.selectCells(1, 3, 2, 4);
    expect(table.isRowSelected(2, true)).toBe(true);
  });
});

describe('the pointer', () => {
  it('drags, extends, adds and takes away', () => {
    const table = blank();
    dragBetween(table, middleOf(table, 3, 2), middleOf(table, 1, 1));
    expect(ranges(table)).toEqual([[1, 1, 3, 2]]);
    click(table, 4, 3, { shiftKey: true });
    click(table, 0, 0, { ctrlKey: true });
    expect(ranges(table)).toEqual([
      [3, 2, 4, 3],
      [0, 0, 0, 0],
    ]);
    click(table, 3, 2, { ctrlKey: true });
    expect([table.isSelected(3, 2), table.isSelected(3, 3), table.isSelected(4, 2)]).toEqual([
      false,
      true,
      true,
    ]);
  });

  it.each([
    ['single', [[4, 4, 5, 4]]],
    ['single-row', [[5, 0, 5, 4]]],
    [
      'multi-row',
      [
        [1, 0, 1, 4],
        [4, 0, 5, 4],
      ],
    ],
    ['none', []],
  ])('keeps to the mode %s', (mode, expected) => {
    const table = blank(mode);
    click(table, 1, 1);
    click(table, 4, 4, { ctrlKey: true });
    click(table, 5, 4, { shiftKey: true });
    expect([ranges(table), current(table)]).toEqual([expected, [5, 4]]);
  });

  it('selects rows and columns by their headings', () => {
    const table = blank();
    clickHeading(table.horizontalHeader(), 1);
    clickHeading(table.horizontalHeader(), 3, { shiftKey: true });
    clickHeading(table.verticalHeader(), 6, { ctrlKey: true });
    expect(ranges(table)).toEqual([
      [0, 1, 9, 3],
      [6, 0, 6, 4],
    ]);
  });

  it('signals in order, and leaves the selection to a right click inside it', () => {
    const table = blank();
    const names = recordNames(table, 'currentChanged', 'selectionChanged', 'pressed', 'clicked');
    const clicks = record(table, 'clicked');
    click(table, 1, 1);
    expect(names).toEqual(['currentChanged', 'selectionChanged', 'pressed', 'clicked']);
    expect(clicks).toEqual([{ row: 1, col: 1, button: 'left', mousePos: { x: 150, y: 42 } }]);
    press(table, 'Shift+ArrowDown');
    const menus = record(table, 'contextMenuRequested');
    click(table, 1, 1, { button: 'right' });
    table.contentsContextMenuEvent(middleOf(table, 1, 1));
    expect([ranges(table), menus[0].row]).toEqual([[[1, 1, 2, 1]], 1]);
  });

  it('survives a listener that empties the table', () => {
    const table = blank();
    table.on('currentChanged', () => table.setNumRows(0));
    click(table, 3, 3);
    expect([ranges(table), current(table)]).toEqual([[], [-1, -1]]);
  });
});

describe('the keys', () => {
  it('move past hidden lines, and extend with Shift', () => {
    const table = blank('multi', 100);
    table.hideRow(1);
    table.hideColumn(4);
    press(table, 'ArrowDown', 'End');
    expect(current(table)).toEqual([2, 3]);
    press(table, 'Shift+Home', 'Shift+ArrowDown');
    expect(ranges(table)).toEqual([[2, 0, 3, 3]]);
    press(table, 'PageDown');
    expect([current(table), table.contentsY()]).toEqual([[15, 0], 12 * 28]);
    press(table, 'Ctrl+End', 'Shift+Enter', 'Shift+ ');
    expect(ranges(table)).toEqual([[98, 0, 98, 4]]);
  });

  it('find the current cell next to a column that was hidden under it', () => {
    const table = blank();
    const moves = record(table, 'currentChanged');
    table.hideColumn(0);
    press(table, 'x', 'Tab');
    expect([table.text(0, 1), moves[0]]).toEqual(['x', { row: 0, col: 1 }]);
  });

  it('jump between the edges of the data with Ctrl', () => {
    const table = tableOf([['a', 'b', 'c', '', '', 'd', '', '']]);
    const stops = [1, 2, 3].map(() => (press(table, 'Ctrl+ArrowRight'), table.currentColumn()));
    press(table, 'Ctrl+ArrowLeft', 'Ctrl+ArrowLeft');
    expect([stops, table.currentColumn()]).toEqual([[2, 5, 7], 2]);
  });

  it('always let the user leave', () => {
    const table = blank();
    expect(press(table, 'Shift+Tab')).toBe(false);
    expect(press(table, 'End', 'Tab')).toBe(true);
    expect(current(table)).toEqual([1, 0]);
    expect(press(table, 'Escape', 'Tab')).toBe(false);
    expect(press(table, 'Escape', 'Shift', 'Shift+Tab')).toBe(false);
    expect(press(table, 'Ctrl+End', 'Tab')).toBe(false);
    table.setTabKeyNavigation(false);
    expect(press(table, 'Ctrl+Home', 'Tab')).toBe(false);
  });

  it('reach both headers with F6', () => {
    const table = tableOf([
      ['a', 'b'],
      ['c', 'd'],
    ]);
    table.setRowMovingEnabled(true);
    press(table, 'F6', 'Alt+ArrowRight', 'F6', 'Shift+ArrowDown', 'ArrowRight');
    expect([table.columnWidth(0), table.text(0, 0), current(table)]).toEqual([110, 'c', [1, 0]]);
  });
});
