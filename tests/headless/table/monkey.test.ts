// Any keys, drags and calls, in any order, must leave a table that makes sense.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CheckTableItem, ComboTableItem, TableItem } from '../../../src/table/headless.js';
import { press, range } from '../support.js';
import { clickHeading, current, dragBetween, ranges, recordTable, tableOf } from './support.js';

const MOVES = 'ArrowUp ArrowDown ArrowLeft ArrowRight Home End PageUp PageDown'.split(' ');
const KEYS = [
  ...MOVES.flatMap((key) => [key, `Shift+${key}`, `Ctrl+${key}`]),
  ...'Tab,Shift+Tab,Enter,Escape,F2,F6,Delete, ,x,7,Ctrl+a,Ctrl+d,Ctrl+r,Ctrl+z,Ctrl+z,Ctrl+y,Shift+ ,Ctrl+ '.split(
    ',',
  ),
];
const MODES = ['multi', 'single', 'multi-row', 'single-row', 'none'];
const EDIT_TYPES = ['never', 'on-typing', 'when-current', 'always'];
const records = () => range(5).map((id) => ({ id, name: `n${(id * 3) % 5}`, done: id % 2 === 0 }));

const nested = () =>
  records().map((each) => ({
    ...each,
    children: [{ id: 10 + each.id, name: `n${each.id}`, done: false }],
  }));

/** Runs a call that may be refused, though only for its documented reason. */
function allowing(reason, call) {
  try {
    call();
  } catch (error) {
    expect(error.message).toMatch(reason);
  }
}

const pressKey = (table, i, j) => press(table, KEYS[(i * 7 + j) % KEYS.length]);

const ACTIONS = [
  ...Array(8).fill(pressKey),
  (table, i, j) =>
    dragBetween(table, { x: 50 * i, y: 32 + 14 * j }, { x: 60 * j, y: 20 * i, ctrlKey: i > 4 }),
  (table, i, j) => table.contentsMouseDoubleClickEvent({ x: 60 * i, y: 20 * j }),
  (table, i) => i < table.numCols() && clickHeading(table.horizontalHeader(), i),
  (table, i) => i < table.numRows() && clickHeading(table.verticalHeader(), i, { shiftKey: true }),
  (table, i) => table.insertRows(Math.min(i, table.numRows())),
  (table, i) => table.insertColumns(Math.min(i, table.numCols())),
  (table, i, j) => table.removeRows([i, j]),
  (table, i) => table.removeColumn(i),
  (table, i, j) => (i % 2 ? table.setNumRows(j) : table.setNumCols(j)),
  (table, i, j) => (allowing(/siblings/, () => table.moveRow(i, j)), table.swapColumns(i, j)),
  (table, i, j) => (j % 2 ? table.hideRow(i) : table.hideColumn(i)),
  (table, i) => (table.showRow(i), table.showColumn(i)),
  (table, i, j) => (table.setFrozenRows(i), table.setFrozenColumns(j % 3)),
  (table, i) => table.setSelectionMode(MODES[i % MODES.length]),
  (table, i, j) => table.setItem(i, j, new TableItem(table, EDIT_TYPES[(i + j) % 4], 't')),
  (table, i, j) => table.setItem(i, j, new (i % 2 ? CheckTableItem : ComboTableItem)(table)),
  (table, i, j) => allowing(/overlap/, () => table.item(i, j)?.setSpan(1 + (j % 3), 1 + (i % 2))),
  (table, i, j) => allowing(/merged/, () => table.sortColumn(i, j > 2, j % 2 === 0)),
  (table) => table.pasteText(table.copyText() + '\t1\n2'),
  (table) => table.items().length > 0 && table.setItems(table.childrenKey() ? nested() : records()),
  (table, i) => table.setFilter(['n1', 'n', 't', null, null, 'none', 'true'][i]),
  (table, i, j) => table.setRowOpen(i, j > 1),
  (table, i, j) => table.updateRecords([{ id: i, name: `n${j}` }]) && table.removeRecords([j]),
  (table, i) => table.items().length > 0 && table.insertRecords([{ name: `n${i}` }]),
  (table, i) => table.findNext(`n${i}`),
  (table, i) => (table.adjustRow(i), table.adjustColumn(i), table.restoreState(table.saveState())),
];

const GROUPING = [
  (table, i) => table.setGroupBy(['name', 'done,name', 'tags', 'tags,done'][i] ?? null),
  (table, i) =>
    allowing(/column's key/, () =>
      table.setWhere(i < 3 ? { key: 'name', op: 'not-equals', value: `n${i}` } : null),
    ),
  (table, i) => (i % 2 ? table.expandAll() : table.collapseAll()),
  (table, i, j) =>
    table.updateRecords([{ id: i, name: `n${j}`, tags: ['a', 'b', 'c'].slice(j % 3) }]),
];

/** No heading is empty, and each record is under its own. */
function expectRightGroups(table) {
  const keys = table.groupBy()?.split(',') ?? [];
  const above = [];
  for (const row of keys.length > 0 ? range(table.numRows()) : []) {
    const [group, record] = [table.rowGroup(row), table.record(row)];
    if (group) above[table.rowDepth(row)] = group.value;
    if (group && table.isRowOpen(row))
      expect(table.rowDepth(row + 1)).toBe(table.rowDepth(row) + 1);
    for (const [depth, key] of group ? [] : keys.entries()) {
      const values = [record[key]].flat().filter((value) => String(value ?? '').trim());
      expect(values.length > 0 ? values : [null]).toContain(above[depth]);
    }
  }
  if (!table.where() && !table.filter())
    expect(new Set(table.shownRecords())).toEqual(new Set(table.records()));
}

function expectSense(table) {
  const [rows, cols] = [table.numRows(), table.numCols()];
  const isCell = (row, col) => table.cellGeometry(row, col) !== null;
  table.flush();
  expect([table.verticalHeader().count(), table.horizontalHeader().count()]).toEqual([rows, cols]);
  expect(isCell(...current(table))).toBe(rows * cols > 0);
  for (const [top, left, bottom, right] of ranges(table)) {
    expect(isCell(top, left) && isCell(bottom, right)).toBe(true);
  }
  const items = range(rows).flatMap((row) => range(cols).map((col) => table.item(row, col)));
  expect(items.every((item) => !item || isCell(item.row(), item.col()))).toBe(true);
  if (table.groupBy()) expectRightGroups(table);
}

it('a grouped table undoes and redoes any run of edits', () => {
  const EDITS = [
    (table, i) => table.insertRows(Math.min(i, table.numRows())),
    (table, i, j) => table.removeRows([i, j]),
    (table, i, j) => (table.setCurrentCell(i, j % 2), table.pasteText(`n${j}\nn${i}\nn${j}`)),
    (table, i) => (table.setCurrentCell(i, 0), press(table, 'Delete')),
  ];
  const step = fc.tuple(fc.constantFrom(...EDITS), fc.nat(9), fc.nat(9));
  const make = () => records().map((each) => ({ ...each, tags: ['n1', 'n2'].slice(each.id % 3) }));
  const property = fc.property(
    fc.constantFrom('name', 'tags,name'),
    fc.array(step),
    (keys, steps) => {
      const table = recordTable(make(), [{ key: 'name' }, { key: 'tags' }]);
      table.setGroupBy(keys);
      for (const [edit, i, j] of steps) edit(table, i, j);
      const edited = structuredClone(table.records());
      while (table.undo()) expectSense(table);
      expect(table.records()).toEqual(make());
      while (table.redo()) expectSense(table);
      expect(table.records()).toEqual(edited);
    },
  );
  fc.assert(property);
});

it.each([
  ['items', () => tableOf(records().map(({ id, name }) => [name, `${id}`, '', 'z']))],
  ['records', () => recordTable(records())],
  [
    'nested records',
    () => {
      const table = recordTable(nested(), [{ key: 'name' }, { key: 'id' }, { key: 'done' }]);
      table.setChildrenKey('children');
      table.expandAll();
      return table;
    },
  ],
  [
    'grouped records',
    () => {
      const columns = [{ key: 'name' }, { key: 'done' }, { key: 'tags', aggregate: 'distinct' }];
      const table = recordTable(records(), columns);
      table.setGroupBy('done,name');
      return table;
    },
    [...ACTIONS, ...GROUPING],
  ],
])(
  'a table of %s takes whatever comes',
  (_, make, actions = ACTIONS) => {
    const step = fc.tuple(fc.nat(actions.length - 1), fc.nat(6), fc.nat(6));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
        const table = make();

        table.setSorting(true);
        for (const [action, i, j] of steps) {
          actions[action](table, i, j);
          expectSense(table);
        }
        while (table.undo()) expectSense(table);
        while (table.redo()) expectSense(table);

        expect(globalThis.reported).toEqual([]);
      }),
    );
  },
  120_000,
);
