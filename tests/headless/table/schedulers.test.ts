// Sorting, filtering and writing all come in slices. Whatever interrupts what, no value goes astray.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { STRIDE } from '../../../src/core/job.js';
import { press, range, tick } from '../support.js';
import { recordTable, select } from './support.js';

const COUNT = STRIDE + 500;
const records = () =>
  range(COUNT).map((id) => ({ id, name: `n${(id * 7919) % COUNT}`, note: 'x' }));

beforeEach(() => {
  let now = 0;
  vi.stubGlobal('performance', { now: () => (now += 1000) });
});
afterEach(() => vi.unstubAllGlobals());

const ACTIONS = [
  (table, i) => table.columnClicked(i % 2),
  (table, i) => table.setSortKeys([{ key: 'name', order: i % 2 ? 'ascending' : 'descending' }]),
  (table, i) => table.setFilter(i < 7 ? `n${i}` : null),
  (table, i) => (select(table, i, 1, i + 300, 1), press(table, 'Delete')),
  (table) => press(table, 'Shift+PageDown', 'Ctrl+d'),
  (table) => press(table, 'Ctrl+z'),
  (table) => table.setItems(table.items().toReversed()),
  (table, i) => table.updateRecords([table.items()[i]]),
  (table, i) => table.setRowHeight(i, 40),
  (table) => table.flush(),
  () => tick(),
  () => tick(),
];

it('a table ends with every record in order, and undoes to where it began', async () => {
  const steps = fc.array(fc.tuple(fc.nat(ACTIONS.length - 1), fc.nat(9)), { minLength: 3 });
  await fc.assert(
    fc.asyncProperty(steps, async (actions) => {
      const table = recordTable(records(), [{ key: 'name', editable: false }, { key: 'note' }]);
      table.setSorting(true);
      table.setCurrentCell(0, 1);
      for (const [action, i] of actions) await ACTIONS[action](table, i);
      while (table.isBusy()) await tick();

      const shown = new Set(range(table.numRows()).map((row) => table.record(row)));
      const matches = table.items().filter(({ name }) => name.includes(table.filter() ?? ''));
      expect([shown.size, matches.every((each) => shown.has(each))]).toEqual([
        table.numRows(),
        true,
      ]);
      const [by] = table.sortKeys();
      if (by?.key === 'name') {
        const ranks = Array.from(
          shown,
          ({ name }) => +name.slice(1) * (by.order === 'ascending' ? 1 : -1),
        );
        expect(ranks.every((rank, row) => row === 0 || rank > ranks[row - 1])).toBe(true);
      }
      while (table.undo());
      expect(table.items().every(({ note }) => note === 'x')).toBe(true);
      expect(globalThis.reported).toEqual([]);
    }),
    { numRuns: Number(process.env.RUNS ?? 25) },
  );
}, 600_000);
