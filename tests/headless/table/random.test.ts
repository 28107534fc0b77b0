// Random actions, checked against plain arrays.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LineOrder } from '../../../src/table/line-order.js';
import { press, range } from '../support.js';
import { dump, edit, recordTable, select, tableOf } from './support.js';

const text = fc.constantFrom('a', 'b', 'c', 'd', '');
const step = (...kinds) => fc.tuple(fc.constantFrom(...kinds), fc.nat(20), fc.nat(20), text, text);
const CELLS = ['edit', 'paste', 'clear', 'fill'];
const ROWS = ['insertRow', 'removeRow', 'moveRow', 'swapRows'];
const COLUMNS = ['insertCol', 'removeCol', 'moveCol'];
const start = () => range(4).map((row) => range(3).map((col) => `${'dbca'[row]}${col}`));
const move = (list, from, to) => list.splice(to, 0, ...list.splice(from, 1));
const byText = (col) => (a, b) => +!a[col] - +!b[col] || a[col].localeCompare(b[col]);

/** Does one thing to both the table and the array. */
function act(table, model, [kind, i, j, first, second]) {
  const [rows, cols] = [model.length, model[0].length];
  const [row, col] = [i % rows, j % cols];
  const below = Math.min(row + 1, rows - 1);
  const actions = {
    edit() {
      edit(table, row, col, first);
      model[row][col] = first;
    },
    paste() {
      select(table, row, col, row, col);
      table.pasteText(`${first}\n${second}\n`);
      model[row + 1] ??= Array(cols).fill('');
      [model[row][col], model[row + 1][col]] = [first, second];
    },
    clear() {
      select(table, row, col, below, col);
      press(table, 'Delete');
      model[row][col] = model[below][col] = '';
    },
    fill() {
      if (below === row) return;
      select(table, row, 0, below, cols - 1);
      press(table, 'Ctrl+d');
      model[below] = [...model[row]];
    },
    insertRow: () => (table.insertRows(row), model.splice(row, 0, Array(cols).fill(''))),
    removeRow: () => rows > 1 && (table.removeRow(row), model.splice(row, 1)),
    moveRow: () => (table.moveRow(row, j % rows), move(model, row, j % rows)),
    swapRows: () => (table.swapRows(row, below), move(model, row, below)),
    insertCol: () => (table.insertColumns(col), model.forEach((each) => each.splice(col, 0, ''))),
    removeCol: () =>
      cols > 1 && (table.removeColumn(col), model.forEach((each) => each.splice(col, 1))),
    moveCol: () => (
      table.moveColumn(col, i % cols),
      model.forEach((each) => move(each, col, i % cols))
    ),
    sort: () => (table.sortColumn(col, true, true), model.sort(byText(col))),
    sortAlone() {
      table.sortColumn(col);
      const sorted = model.toSorted(byText(col)).map((each) => each[col]);
      model.forEach((each, nth) => (each[col] = sorted[nth]));
    },
  };
  actions[kind]();
}

describe.each([
  ['items', () => tableOf(start())],
  ['records', () => recordTable(start().map(([a, b, c]) => ({ a, b, c })))],
])('a table of %s', (_, make) => {
  const run = (kinds, check) =>
    fc.assert(
      fc.property(fc.array(step(...kinds), { maxLength: 25, size: 'max' }), (steps) => {
        const [table, model] = [make(), start()];
        for (const each of steps) {
          act(table, model, each);
          expect(dump(table)).toEqual(model);
        }
        while (table.undo());
        check(table, model);
      }),
    );

  it('matches an array, undoes to the start, and redoes to the end', () =>
    run([...CELLS, ...ROWS, ...COLUMNS], (table, model) => {
      expect(dump(table)).toEqual(start());
      while (table.redo());
      expect(dump(table)).toEqual(model);
    }));

  it('undoes to the same rows when sorts come between', () =>
    run([...CELLS, ...ROWS, ...COLUMNS, 'sort', 'sort'], (table) => {
      expect(dump(table).sort()).toEqual(start().sort());
    }));

  it('undoes to the same values when columns are sorted alone', () =>
    run([...CELLS.filter((kind) => kind !== 'paste'), 'sortAlone', 'sort'], (table) => {
      expect(dump(table).flat().sort()).toEqual(start().flat().sort());
    }));
});

describe('LineOrder', () => {
  it('matches an array through splices and swaps', () => {
    const change = fc.tuple(fc.boolean(), fc.nat(), fc.nat(), fc.nat(3));
    fc.assert(
      fc.property(fc.array(change, { maxLength: 400, size: 'max' }), (changes) => {
        const order = new LineOrder([{ first: 0, length: 1000 }]);
        const model = range(1000);
        changes.forEach(([isSwap, i, j, length], nth) => {
          const [a, b, first] = [i % model.length, j % model.length, 1000 + 4 * nth];
          if (isSwap) {
            order.swap(a, b);
            [model[a], model[b]] = [model[b], model[a]];
          } else {
            order.splice(a, b % 2, [{ first, length }]);
            model.splice(a, b % 2, ...range(length).map((offset) => first + offset));
          }
        });
        expect(range(order.length).map((index) => order.idAt(index))).toEqual(model);
        expect(model.map((id) => order.indexOf(id))).toEqual(range(model.length));
        expect(order.indexOf(-1)).toBe(-1);
      }),
      { numRuns: 20 },
    );
  });
});
