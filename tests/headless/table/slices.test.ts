import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { runToEnd, STRIDE } from '../../../src/core/job.js';
import { engine } from '../../../src/dataview/model-view.js';
import { toText, writingText } from '../../../src/table/clipboard/text.js';
import { Table } from '../../../src/table/headless.js';

import { paste } from '../../../src/table/clipboard/paste.js';
import { press, range, record, tick } from '../support.js';
import { announcements, clickHeading, column, ranges, recordTable } from './support.js';

const COUNT = 1500;
const names = range(COUNT).map((nth) => `n${nth}`);

function tableOfNames() {
  const table = recordTable(names.map((name, rank) => ({ name, rank })));
  table.selectColumn(0);
  return table;
}

const pasteAsUser = (table, text, html?) =>
  table[engine].attempt(() => paste(table[engine], 'sliced', text, html));

async function idle(table) {
  while (table.isBusy()) await tick();
}

// On a clock this fast, work pauses wherever it can, whatever the machine.
beforeEach(() => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
});
afterEach(() => vi.restoreAllMocks());

describe("the user's long work", () => {
  it('is over at once where it is small', () => {
    const table = recordTable([{ name: 'old' }]);
    table.setSorting(true);
    pasteAsUser(table, 'b\na');
    table.columnClicked(0);
    expect([table.isBusy(), column(table, 0)]).toEqual([false, ['a', 'b']]);
    press(table, 'Ctrl+z');
    expect([table.isBusy(), column(table, 0)]).toEqual([false, ['old']]);
  });

  it('fills in slices, which stay one step', async () => {
    const table = new Table(COUNT, 1);
    table.setText(0, 0, 'x');
    table.selectColumn(0);
    const reports = record(table, 'cellsWritten');
    press(table, 'Ctrl+d');
    expect(table.text(COUNT - 1, 0)).toBe('');
    await idle(table);
    expect([reports[0].changed, table.text(COUNT - 1, 0)]).toEqual([COUNT - 1, 'x']);
    table.undo();
    expect([column(table, 0).join(''), table.isUndoAvailable()]).toEqual(['x', false]);
  });

  it('lets later commands wait their turn, and tells of every cell', async () => {
    const table = tableOfNames();
    const [edits, changes] = [record(table, 'edit'), record(table, 'valueChanged')];
    press(table, 'Delete', 'Ctrl+z', 'Ctrl+z', 'Ctrl+y', 'Ctrl+z');
    expect(edits).toEqual([]);
    await idle(table);
    const causes = ['clear', 'undo', 'redo', 'undo'].flatMap((cause) => names.map(() => cause));
    expect(edits.map(({ cause }) => cause)).toEqual(causes);
    expect([changes.length, column(table, 0)]).toEqual([causes.length, names]);
  });

  it('is complete before a method reads or moves the cells', () => {
    const table = tableOfNames();
    press(table, 'Ctrl+d');
    expect(table.copyText()).toBe(names.map(() => 'n0').join('\n'));
    press(table, 'Ctrl+z');
    table.sortColumn(0, false, true);
    expect(column(table, 0)).toEqual(names.toReversed());
  });

  it('has a sort wait for the cells that are being written', async () => {
    const table = tableOfNames();
    table.setSorting(true);
    pasteAsUser(table, names.toReversed().join('\n'));
    clickHeading(table.horizontalHeader(), 0);
    expect(table.text(0, 0)).toBe('n0');
    await idle(table);
    expect([column(table, 0), table.record(0).rank]).toEqual([names, COUNT - 1]);
  });

  it.each([
    ['text', names.join('\n'), ''],
    ['HTML', '', `<table>${names.map((name) => `<tr><td>${name}`).join('')}</table>`],
  ])('reads pasted %s in slices, and grows in the same step', async (_, text, html) => {
    const table = recordTable([{ name: 'old' }]);
    pasteAsUser(table, text, html);
    expect(table.numRows()).toBe(1);
    await idle(table);
    expect([column(table, 0), ranges(table)]).toEqual([names, [[0, 0, COUNT - 1, 0]]]);
    table.undo();
    expect(column(table, 0)).toEqual(['old']);
  });

  it('leaves the selection to a user who has moved on during a paste', async () => {
    const table = new Table(3, 2);
    pasteAsUser(table, names.join('\n'));
    press(table, 'ArrowRight');
    await idle(table);
    expect([column(table, 0), ranges(table)]).toEqual([names, [[0, 1, 0, 1]]]);
  });

  it('says what goes wrong in a later slice, and goes on to the next command', async () => {
    const table = tableOfNames();
    const messages = announcements(table);
    pasteAsUser(table, `${names.join('\n')}\n${'\t'.repeat(2000)}`);
    press(table, 'Delete');
    await idle(table);
    expect(messages).toEqual([expect.stringMatching(/^No more than/), '1500 cells changed']);
  });

  it('copies the same text in pieces as at once, wherever a blank last row falls', () => {
    for (const count of [STRIDE, STRIDE + 1, STRIDE + 2]) {
      const grid = range(count).map((nth) => [nth < count - 1 ? `"${nth}` : '']);
      const pieces = [];
      runToEnd(writingText(grid, (piece) => pieces.push(piece)));
      expect([pieces.length, pieces.join('')]).toEqual([count > STRIDE ? 2 : 1, toText(grid)]);
    }
  });
});
