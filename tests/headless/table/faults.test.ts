// A refusal is for the user alone. Any other exception also reaches error monitoring.
import { expect, it } from 'vitest';
import { Table } from '../../../src/table/headless.js';
import { press, takeReported } from '../support.js';
import { announcements, column, edit, select, tableOf } from './support.js';

function tableWithFaulty(method) {
  class Faulty extends Table {}
  const table = tableOf([['b'], ['a'], ['c']], Faulty);
  Faulty.prototype[method] = () => {
    throw new TypeError('a bug');
  };
  table.setSorting(true);
  select(table, 0, 0, 2, 0);
  return table;
}

it.each([
  ['a sort', 'sortColumn', (table) => table.columnClicked(0)],
  ['a fill', 'validate', (table) => press(table, 'Ctrl+d')],
  ['a clearing', 'validate', (table) => press(table, 'Delete')],
])('a fault in %s is shown, and reported once', (_, method, act) => {
  const table = tableWithFaulty(method);
  const messages = announcements(table);
  act(table);
  expect([takeReported(), column(table, 0)]).toEqual([['a bug'], ['b', 'a', 'c']]);
  expect(messages.at(-1)).toContain('a bug');
});

it('a fault in an edit is reported, and the draft stays', () => {
  const table = tableWithFaulty('validate');
  edit(table, 0, 0, 'draft');
  expect([takeReported(), table.cellWidget(0, 0).value]).toEqual([['a bug'], 'draft']);
});

it('a refusal is shown, and not reported', () => {
  const table = tableOf([['b'], ['a']]);
  const messages = announcements(table);
  table.setSorting(true);
  table.item(0, 0).setSpan(2, 1);
  table.columnClicked(0);
  expect([takeReported(), messages]).toEqual([[], [expect.stringContaining('merged')]]);
});
