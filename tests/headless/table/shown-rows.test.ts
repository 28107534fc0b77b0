// A table whose rows are filtered or nested, against a naive model and by example.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { filterText, flatten, forest, NaiveModel, sortKeys, word } from '../model/naive.js';
import { press, range, record } from '../support.js';
import { column, current, edit, ranges, recordTable, select } from './support.js';

const COLUMNS = [{ key: 'text' }, { key: 'n', type: 'number' }];

function tableOfRecords(items, isNested = false) {
  const table = recordTable(items, COLUMNS);
  if (isNested) table.setChildrenKey('children');
  return table;
}

const wordTable = (words) =>
  tableOfRecords(words.split(' ').map((text, n) => ({ id: n, text, n })));
const shown = (table) => column(table, 0).join(' ');
const given = (table) =>
  table
    .items()
    .map(({ text }) => text)
    .join(' ');
const rowsOf = (table) => range(table.numRows()).map((row) => table.record(row).id);
const valuesOf = (items) => new Map(flatten(items).map(({ id, text, n }) => [id, `${text} ${n}`]));
const ascending = (numbers) => [...numbers].sort((a, b) => a - b);

/** The ids of the records whose values an action changes. */
function changedBy(table, action) {
  const before = valuesOf(table.items());
  action();
  return [...valuesOf(table.items())].flatMap(([id, now]) => (now === before.get(id) ? [] : id));
}

/** Sorts, filters, folds or hands over equal items, in both models. */
function rearrange(table, naive, { how, pick, sort, filter }) {
  const row = pick % table.numRows();
  const id = table.record(row)?.id;
  if (how === 'sort' && sort.length > 0) table.setSortKeys((naive.sort = sort));
  if (how === 'filter') [table, naive].forEach((each) => each.setFilter(filter));
  if (how === 'renew' && !naive.filter) table.setItems(structuredClone(table.items()));
  if (how === 'fold' && naive.find(id)?.children.length && !naive.filter) {
    table.setRowOpen(row, !naive.open.has(id));
    naive.setOpen(id, !naive.open.has(id));
  }
}

const rearrangement = fc.record({
  how: fc.constantFrom('sort', 'filter', 'fold', 'fold', 'renew'),
  pick: fc.nat(40),
  sort: sortKeys,
  filter: filterText,
});

const WRITES = {
  paste: (table, text) => table.pasteText(`${text}\n${text}!`),
  fill: (table) => press(table, 'Ctrl+d'),
  clear: (table) => press(table, 'Delete'),
  edit: (table, text) => edit(table, table.selection(0).topRow(), 0, text),
};

describe.each([
  ['flat records', false],
  ['a tree', true],
])('a table of %s', (_, isNested) => {
  function bothOf(items) {
    const [table, naive] = [tableOfRecords(structuredClone(items), isNested), new NaiveModel()];
    naive.setItems(items);
    table.setGrowsOnPaste(false);
    return { table, naive };
  }

  it('has the rows of a naive model, and heights, marks and the selection follow them', () => {
    const step = fc.tuple(rearrangement, fc.constantFrom('height', 'lock', 'hide', 'select', null));
    fc.assert(
      fc.property(
        forest(isNested),
        fc.array(step, { maxLength: 25, size: 'max' }),
        (items, steps) => {
          const { table, naive } = bothOf(items);
          const [heights, locked, hidden] = [new Map(), new Set(), new Set()];
          let selected = [];
          for (const [change, mark] of steps) {
            const row = change.pick % table.numRows();
            const id = table.record(row)?.id;
            if (id !== undefined && !hidden.has(id)) {
              if (mark === 'height')
                table.setRowHeight(row, heights.set(id, 40 + change.pick).get(id));
              if (mark === 'lock') table.setRowReadOnly(row, locked.add(id).has(id));
              if (mark === 'hide') table.hideRow((hidden.add(id), row));
              if (mark === 'select') {
                select(table, row, 0, row + 1, 0);
                selected = naive.rows.slice(row, row + 2);
              }
            }
            rearrange(table, naive, change);
            const { rows } = naive;
            expect(rowsOf(table)).toEqual(rows);
            expect(rows.map((_, at) => [table.rowHeight(at), table.isRowReadOnly(at)])).toEqual(
              rows.map((each) => [
                hidden.has(each) ? 0 : (heights.get(each) ?? 28),
                locked.has(each),
              ]),
            );
            expect(table.selectedRecords().map((each) => each.id)).toEqual(
              rows.filter((each) => selected.includes(each)),
            );
          }
        },
      ),
    );
  });

  it('writes only to rows that show, moves none for it, and undoes it all in sight', () => {
    const write = fc.tuple(rearrangement, fc.constantFrom(...Object.keys(WRITES)), fc.nat(5), word);
    fc.assert(
      fc.property(
        forest(isNested),
        fc.array(write, { maxLength: 15, size: 'max' }),
        (items, steps) => {
          const { table, naive } = bothOf(items);
          for (const [change, kind, length, text] of steps) {
            rearrange(table, naive, change);
            const rows = rowsOf(table);
            if (rows.length === 0) continue;
            const top = change.pick % rows.length;
            select(table, top, 0, top + length, 0);
            const changed = changedBy(table, () => WRITES[kind](table, text));
            const reach = rows.slice(top, top + Math.max(length + 1, 2));
            expect(reach).toEqual(expect.arrayContaining(changed));
            if (kind === 'clear')
              expect(
                reach
                  .slice(0, length + 1)
                  .map((id) => table.text(rows.indexOf(id), 0))
                  .join(''),
              ).toBe('');
            expect(rowsOf(table)).toEqual(rows);
          }
          const written = valuesOf(table.items());
          for (const [direction, end] of [
            ['undo', valuesOf(items)],
            ['redo', written],
          ]) {
            while (direction === 'undo' ? table.isUndoAvailable() : table.isRedoAvailable()) {
              const changed = changedBy(table, () => table[direction]());
              expect(rowsOf(table)).toEqual(expect.arrayContaining(changed));
            }
            expect(valuesOf(table.items())).toEqual(end);
          }
        },
      ),
    );
  });

  it('brings back every record when removing, inserting and moving are undone', () => {
    const step = fc.tuple(rearrangement, fc.constantFrom('remove', 'insert', 'move'), fc.nat(40));
    fc.assert(
      fc.property(
        forest(isNested),
        fc.array(step, { maxLength: 12, size: 'max' }),
        (items, steps) => {
          const { table, naive } = bothOf(items);
          for (const [change, kind, other] of steps) {
            if (change.how !== 'renew') rearrange(table, naive, change);
            const [a, b] = [change.pick, other].map((pick) => pick % table.numRows() || 0);
            if (kind === 'remove') table.removeRows([a, b]);
            if (kind === 'insert') table.insertRows(a, 2);
            if (kind === 'move' && table.rowDepth(a) + table.rowDepth(b) === 0) table.moveRow(a, b);
          }
          while (table.undo());
          table.setFilter(null);
          table.expandAll();
          expect(ascending(rowsOf(table))).toEqual(range(flatten(items).length));
        },
      ),
    );
  });
});

it('removed rows come back with their labels, and into the selected column', () => {
  const table = wordTable('a b c d');
  table.setRowLabels(['A', 'B', 'C', 'D']);
  table.hideRow(3);
  table.selectColumn(0);
  table.removeRows([1, 3]);
  table.undo();
  const labels = range(4).map((row) => table.verticalHeader().label(row));
  expect([labels, table.isRowHidden(3), ranges(table)]).toEqual([
    ['A', 'B', 'C', 'D'],
    true,
    [[0, 0, 3, 0]],
  ]);
});

it('the last of some selected records stays the one that a paste goes to', () => {
  const table = wordTable('a b c d e');
  table.setSelectedRecords([0, 3]);
  table.removeRow(1);
  table.pasteText('z');
  expect(shown(table)).toBe('a c z e');
});

it('an editor ends with its row, even if another record has the same id', () => {
  const table = tableOfRecords([
    { id: 1, text: 'a' },
    { id: 1, text: 'b' },
  ]);
  table.editCell(0, 0);
  table.removeRow(0);
  expect([table.isEditing(), shown(table)]).toEqual([false, 'b']);
});

it('an id that a source has not sent is not among the selected records', () => {
  const table = tableOfRecords([]);
  table.setSource({ count: 1, getRows: () => [{ id: 1, text: 'a' }] });
  table.flush();
  table.setSelectedRecords([1, 2]);
  expect(table.selectedRecords()).toEqual([{ id: 1, text: 'a' }]);
});

describe('under a filter', () => {
  function filtered() {
    const table = wordTable('ax b cx d ex');
    table.setFilter('x');
    return table;
  }

  it('a range is of the rows that show', () => {
    const table = filtered();
    press(table, 'Shift+ArrowDown');
    expect(table.copyText()).toBe('ax\ncx');
    table.setFilter(null);
    expect([ranges(table).sort(), table.copyText()]).toEqual([
      [
        [0, 0, 0, 0],
        [2, 0, 2, 0],
      ],
      'ax\ncx',
    ]);
  });

  it('a paste passes over the others, and the rows that it adds show', () => {
    const table = filtered();
    table.setCurrentCell(1, 0);
    table.pasteText('1\n2\n3');
    expect([shown(table), table.records().map(({ text }) => text)]).toEqual([
      'ax 1 2 3',
      ['ax', 'b', '1', 'd', '2', '3'],
    ]);
    table.undo();
    expect([shown(table), table.records().length]).toEqual(['ax cx ex', 5]);
  });

  it('an edited row stays through a sort and new items, until the filter is changed', () => {
    const table = filtered();
    edit(table, 1, 0, 'c');
    table.setSortKeys([{ key: 'text', order: 'descending' }]);
    table.setItems(structuredClone(table.items()));
    expect(shown(table)).toBe('ex c ax');
    table.setFilter('X');
    expect(shown(table)).toBe('ex ax');
  });

  it('a record that the application updates is filtered at once', () => {
    const table = filtered();
    table.updateRecords([
      { id: 0, text: 'a' },
      { id: 1, text: 'bx' },
    ]);
    expect(shown(table)).toBe('bx cx ex');
  });

  it('an undo shows the row that it changes', () => {
    const table = wordTable('ax b cx');
    edit(table, 1, 0, 'z');
    table.setFilter('x');
    table.undo();
    expect([shown(table), current(table), given(table)]).toEqual(['ax b cx', [1, 0], 'ax b cx']);
  });

  it('an open editor keeps its row and its draft', () => {
    const table = wordTable('ax b cx');
    table.editCell(1, 0);
    table.cellWidget(1, 0).value = 'draft';
    table.setFilter('cx');
    press(table, 'Enter');
    expect([shown(table), given(table)]).toEqual(['draft cx', 'ax draft cx']);
  });

  it('removing all rows spares the records that do not show', () => {
    const table = filtered();
    table.removeRows([0, 1, 2]);
    expect(table.records().map(({ text }) => text)).toEqual(['b', 'd']);
  });

  it('labels, widgets and pictures stay with their records', () => {
    const [table, widget] = [wordTable('a b cx'), {}];
    table.setRowLabels(['A', 'B', 'C']);
    table.setCellWidget(2, 1, widget);
    table.setPixmap(1, 0, 'b.png');
    table.setFilter('x');
    expect([table.verticalHeader().label(0), table.cellWidget(0, 1), table.pixmap(0, 0)]).toEqual([
      'C',
      widget,
      null,
    ]);
    table.setFilter(null);
    expect([table.verticalHeader().label(0), table.cellWidget(2, 1), table.pixmap(1, 0)]).toEqual([
      'A',
      widget,
      'b.png',
    ]);
  });

  it('the first row becomes current if the current one is filtered out', () => {
    const table = wordTable('ax bx cx d');
    table.setCurrentCell(3, 1);
    table.setFilter('x');
    expect(current(table)).toEqual([0, 1]);
  });

  it('the listeners hear of the new current cell once the rows are there', () => {
    const table = wordTable('a b cx');
    table.setCurrentCell(2, 1);
    const moves = record(table, 'currentChanged');
    table.setFilter('x');
    expect(moves).toEqual([{ row: 0, col: 1 }]);
  });
});
