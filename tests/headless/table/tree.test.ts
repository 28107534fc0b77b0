import { describe, expect, it } from 'vitest';
import { idle } from '../contract/views.js';
import { recordsOf } from '../listview/support.js';
import { clickAt, press, range, record } from '../support.js';
import { announcements, current, edit, middleOf, recordTable, select } from './support.js';

function treeOf(outline) {
  const table = recordTable(recordsOf(outline), [{ key: 'text', width: 200 }, { key: 'note' }]);
  table.setChildrenKey('children');
  return table;
}

function openTreeOf(outline) {
  const table = treeOf(outline);
  table.expandAll();
  return table;
}

/** The rows, with a dot for each level. */
const outlineOf = (table) =>
  range(table.numRows())
    .map((row) => '.'.repeat(table.rowDepth(row)) + table.text(row, 0))
    .join(' ');

describe('a table is a tree', () => {
  it('for as long as it has a children key', () => {
    const table = openTreeOf('a(b(c)) d');
    expect(outlineOf(table)).toBe('a .b ..c d');
    table.setChildrenKey('');
    table.expandAll();
    expect([outlineOf(table), table.isRowOpen(0)]).toEqual(['a d', false]);
  });

  it('under any key, which gets no inferred column', () => {
    const table = recordTable([]);
    table.setChildrenKey('parts');
    table.setItems([{ name: 'bike', parts: [{ name: 'wheel' }] }]);
    table.setRowOpen(0, true);
    expect([outlineOf(table), table.numCols()]).toEqual(['bike .wheel', 1]);
  });

  it('of a source, which is asked for children when their row opens', async () => {
    const table = treeOf('a');
    const getRows = async ({ parent }) =>
      parent
        ? { rows: recordsOf('x y'), count: 2 }
        : { rows: [{ id: 'a', text: 'a', childCount: 2 }], count: 1 };
    table.setSource({ getRows });
    await idle(table);
    const loads = record(table, 'rowsLoaded');
    press(table, 'ArrowRight');
    await idle(table);
    expect([outlineOf(table), loads[0].parent.id]).toEqual(['a .x .y', 'a']);
  });

  it('and refuses a record that is its own descendant', () => {
    const table = treeOf('a(b)');
    const [a] = table.items();
    a.children[0].children = [a];
    expect(() => table.expandAll()).toThrow('record a is its own descendant');
  });
});

describe('a branch', () => {
  it('opens and closes by the arrows in the first column, which otherwise move', () => {
    const table = treeOf('a(b) c');
    const [opened, closed] = [record(table, 'expanded'), record(table, 'collapsed')];
    press(table, 'ArrowRight');
    expect([outlineOf(table), current(table)]).toEqual(['a .b c', [0, 0]]);
    press(table, 'ArrowRight', 'ArrowDown', 'ArrowLeft');
    expect(current(table)).toEqual([1, 0]);
    press(table, 'ArrowLeft');
    expect(current(table)).toEqual([0, 0]);
    press(table, 'ArrowLeft');
    const detail = { row: 0, record: table.items()[0] };
    expect([outlineOf(table), opened, closed]).toEqual(['a c', [detail], [detail]]);
  });

  it('opens by a click on its expander, and not on its text', () => {
    const table = treeOf('a(b) c');
    clickAt(table, middleOf(table, 0, 0));
    expect(table.isRowOpen(0)).toBe(false);
    clickAt(table, middleOf(table, 0, 0, { x: table.cellGeometry(0, 0).x + 14 }));
    expect([table.isRowOpen(0), table.isEditing()]).toEqual([true, false]);
  });

  it('takes over the current cell when it closes', () => {
    const table = openTreeOf('z a(b(c)) d');
    table.setCurrentCell(3, 1);
    table.setRowOpen(1, false);
    expect(current(table)).toEqual([1, 1]);
  });

  it('commits an editor in it before it closes', () => {
    const table = openTreeOf('a(b)');
    table.editCell(1, 0);
    table.cellWidget(1, 0).value = 'typed';
    table.collapseAll();
    expect([outlineOf(table), table.items()[0].children[0].text]).toEqual(['a', 'typed']);
  });

  it('stays open in new items', () => {
    const table = treeOf('a(b) c(d)');
    table.setRowOpen(1, true);
    table.setItems(recordsOf('c(d e) a(b)'));
    expect(outlineOf(table)).toBe('c .d .e a');
  });

  it('opens for a match of the filter or of a search, and for an undo', () => {
    const table = treeOf('a(b(deep)) c');
    table.setFilter('deep');
    expect(outlineOf(table)).toBe('a .b ..deep');
    table.setFilter(null);
    expect([outlineOf(table), table.findNext('deep')]).toEqual(['a c', { row: 2, col: 0 }]);
    edit(table, 2, 0, 'z');
    table.collapseAll();
    table.undo();
    expect(outlineOf(table)).toBe('a .b ..deep c');
  });
});

describe('the rows of a tree', () => {
  it('are sorted among their siblings', () => {
    const table = openTreeOf('a(x y) b');
    table.sortColumn(0, false, true);
    expect(outlineOf(table)).toBe('b a .y .x');
  });

  it('take a paste across levels, and none in a closed branch', () => {
    const table = treeOf('a(b) c(d) e');
    table.setRowOpen(0, true);
    table.pasteText('1\n2\n3\n4');
    table.expandAll();
    expect(outlineOf(table)).toBe('1 .2 3 .d 4');
  });

  it('are copied without their indentation', () => {
    const table = openTreeOf('a(b) c');
    select(table, 0, 0, 2, 0);
    expect(table.copyText()).toBe('a\nb\nc');
  });

  it('are inserted beside the row that was there, or under a parent', () => {
    const table = openTreeOf('a(b) c');
    table.insertRows(1);
    table.insertRecords(recordsOf('z'), { parent: 'a' });
    expect(outlineOf(table)).toBe('a . .b .z c');
  });

  it('are removed with their descendants, and come back with them', () => {
    const table = openTreeOf('a(b(c) d) e');
    table.setRowHeight(2, 50);
    const changes = record(table, 'structureChanged');
    table.removeRow(1);
    expect([outlineOf(table), changes]).toEqual([
      'a .d e',
      [{ axis: 'row', kind: 'removed', index: 1, count: 2 }],
    ]);
    table.undo();
    expect([outlineOf(table), table.rowHeight(2)]).toEqual(['a .b ..c .d e', 50]);
  });

  it('move only among their siblings', () => {
    const table = openTreeOf('a(b) c');
    table.moveRow(0, 2);
    expect(outlineOf(table)).toBe('c a .b');
    expect(() => table.moveRow(2, 0)).toThrow('siblings only');
  });

  it('are filled across levels', () => {
    const table = openTreeOf('a(b) c');
    const messages = announcements(table);
    select(table, 0, 0, 2, 0);
    press(table, 'Ctrl+d');
    expect([outlineOf(table), messages]).toEqual(['a .a a', ['2 cells changed']]);
  });
});
