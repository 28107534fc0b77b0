import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { engine } from '../../../src/dataview/model-view.js';
import { Saving } from '../../../src/features/saving/saving.js';
import { press, range, tick } from '../support.js';
import { column, edit as editCell, recordTable, select } from '../table/support.js';
import { by, columns, idle, recordsOf, sourceOf, viewNamed, views } from './views.js';

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** How an application may put the result of a save into its store. */
const STORING = {
  late: (changes) => (record) => changes.find((each) => each.record.id === record.id)?.next,
  merged: (changes) => (record) => {
    const change = changes.find((each) => each.record.id === record.id);
    return change && { ...record, ...change.values };
  },
};

/** An application with frozen state, whose server answers when the test says so. */
function appOn(view, storing = STORING.late) {
  const calls = [];
  view.setSave(async (changes, { cause }) => {
    const { promise, resolve, reject } = deferred();
    const settle = (action) => () => (action(), tick());
    calls.push({
      changes,
      cause,
      succeed: settle(resolve),
      fail: settle(() => reject(new Error('Offline'))),
    });
    await promise;
    const nextOf = storing(changes);
    view.setItems(frozen(view.items().map((record) => nextOf(record) ?? record)));
  });
  return calls;
}

function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

const problemOf = (view) => view[engine].features.get(Saving).problem;

function partsAt(view, record, key = 'text') {
  const { features, model } = view[engine];
  return features.cellParts(record, model.columns.withKey(key)).trim();
}

describe.each(views)('a $name with save', ({ viewOf, shown, edit, setText }) => {
  function setUp(records = recordsOf('a b c')) {
    const view = viewOf(frozen(records));
    return { view, records, calls: appOn(view) };
  }

  it('shows an edit as pending, and writes into no record', async () => {
    const { view, records, calls } = setUp();
    edit(view, 1, 'x');
    expect(calls).toMatchObject([{ cause: 'edit' }]);
    expect(calls[0].changes).toEqual([
      { record: records[1], next: { id: 'b', text: 'x', n: 1 }, values: { text: 'x' } },
    ]);
    expect(calls[0].changes[0].record).toBe(records[1]);
    expect([shown(view), partsAt(view, records[1])]).toEqual(['a x c', 'pending-cell']);
    await calls[0].succeed();
    expect([shown(view), partsAt(view, records[1])]).toEqual(['a x c', '']);
    expect(view[engine].model.unsaved.isEmpty).toBe(true);
  });

  it('undoes and redoes by further calls', async () => {
    const { view, records, calls } = setUp();
    edit(view, 0, 'x');
    await calls[0].succeed();
    press(view, 'Ctrl+z');
    await calls[1].succeed();
    expect(view.items()).toStrictEqual(records);
    view.redo();
    expect(calls.map(({ cause, changes }) => [cause, changes[0].values])).toEqual([
      ['edit', { text: 'x' }],
      ['undo', { text: 'a' }],
      ['redo', { text: 'x' }],
    ]);
  });

  it('goes back when a save fails, says why, and keeps what was typed', async () => {
    const { view, records, calls } = setUp();
    const failures = [];
    view.on('saveFailed', ({ error, cause }) => failures.push([error.message, cause]));
    edit(view, 0, 'x');
    await calls[0].fail();
    expect([shown(view), partsAt(view, records[0])]).toEqual(['a b c', 'failed-cell']);
    expect([problemOf(view), failures]).toEqual([
      '1 change was not saved: Offline',
      [['Offline', 'edit']],
    ]);
    expect([view.isUndoAvailable(), view.isRedoAvailable()]).toEqual([false, true]);

    edit(view, 1, 'y');
    view.retryFailedEdits();
    await calls[2].succeed();
    expect([shown(view), problemOf(view)]).toEqual(['x y c', null]);
  });

  it('offers a failed undo again', async () => {
    const { view, calls } = setUp();
    edit(view, 0, 'x');
    await calls[0].succeed();
    view.undo();
    await calls[1].fail();
    expect(shown(view)).toBe('x b c');
    view.undo();
    await calls[2].succeed();
    expect([shown(view), problemOf(view)]).toEqual(['a b c', null]);
  });

  it('takes an exception for a failure', async () => {
    const { view } = setUp();
    view.setSave(() => {
      throw { message: 'No' };
    });
    edit(view, 0, 'x');
    await tick();
    expect([shown(view), problemOf(view)]).toEqual(['a b c', '1 change was not saved: No']);
    view.discardFailedEdits();
    expect(problemOf(view)).toBeNull();
  });

  it('keeps a pending value through new items, and then shows what the server made of it', async () => {
    const { view } = setUp();
    const answer = deferred();
    view.setSave(() => answer.promise);
    edit(view, 0, ' x');
    view.setItems(recordsOf('c b a'));
    expect(shown(view)).toBe('c b  x');
    view.updateRecords([{ id: 'a', text: 'X' }]);
    answer.resolve();
    await tick();
    expect(shown(view)).toBe('c b X');
  });

  it('keeps a saved value until the application renders it', async () => {
    const { view, records } = setUp();
    view.setSave(() => {});
    edit(view, 0, 'x');
    await tick();
    view.setItems([...records]);
    expect(shown(view)).toBe('x b c');
    view.setItems(recordsOf('a b c'));
    expect(shown(view)).toBe('a b c');
  });

  it('keeps a saved value that a poll has not brought yet', async () => {
    const { view } = setUp();
    const answer = deferred();
    view.setSave(() => answer.promise);
    edit(view, 0, 'x');
    view.setItems(recordsOf('a b c'));
    await tick(1);
    answer.resolve();
    await tick();
    expect(shown(view)).toBe('x b c');
  });

  it('undoes what a server has tidied, but says so when it leaves a newer value', async () => {
    const { view } = setUp();
    const messages = [];
    view.setHost({ announce: (message) => messages.push(message) });
    view.setSave(([{ next }]) => view.updateRecords([{ ...next, text: next.text.trim() }]));
    edit(view, 0, 'x ');
    edit(view, 1, 'y ');
    await tick();
    view.updateRecords([{ id: 'b', text: 'newer' }]);
    while (view.undo()) await tick();
    expect([shown(view), messages]).toEqual([
      'a newer c',
      ['1 value has changed since, and stays', 'Undone'],
    ]);
  });

  it.each([
    ['records without ids', [{ text: 'a' }, { text: 'b' }]],
    ['an edited id', [{ id: 1, text: 'a' }], 'text'],
  ])('undoes with %s', async (_, records, idKey = 'id') => {
    const view = viewOf(frozen(records));
    view.setIdKey(idKey);
    view.setSave(([{ record, next }]) =>
      view.setItems(view.items().map((each) => (each === record ? next : each))),
    );
    edit(view, 0, 'x');
    await tick();
    expect(view.items()[0].text).toBe('x');
    view.undo();
    await tick();
    expect(view.items()).toEqual(records);
  });

  it('sends the application’s own setText to it too', () => {
    const { view, calls } = setUp();
    setText(view, 2, 'z');
    expect([shown(view), calls[0].changes[0].values]).toEqual(['a b z', { text: 'z' }]);
  });

  it('keeps a source’s saved value until its rows are fetched again', async () => {
    const records = recordsOf('a b');
    const view = viewOf(sourceOf(records));
    await idle(view);
    view.setSave(async ([{ values }]) => void (records[0].text = values.text.toUpperCase()));
    edit(view, 0, 'x');
    await idle(view);
    expect(shown(view)).toBe('x b');
    view.reload();
    await idle(view);
    expect(shown(view)).toBe('X b');
  });

  it('points to save when a record is frozen', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const view = viewOf(frozen(recordsOf('a b')));
    edit(view, 0, 'x');
    edit(view, 0, 'y');
    expect(shown(view)).toBe('a b');
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/frozen.*`save`/)]]);
    warn.mockRestore();
  });

  it('throws from a refuse() that comes too late', () => {
    const view = viewOf(recordsOf('a'));
    const edits = [];
    view.on('edit', (detail) => edits.push(detail));
    edit(view, 0, 'x');
    expect(() => edits[0].refuse('Taken')).toThrow(/`save`/);
  });
});

describe('a list view with save', () => {
  const { viewOf, shown, edit } = viewNamed('ListView');

  it('sorts and groups by a pending value, and puts the row back when it fails', async () => {
    const view = viewOf(frozen(recordsOf('a b c')));
    const calls = appOn(view);
    view.setSortKeys(by('text'));
    edit(view, 0, 'z');
    expect(shown(view)).toBe('b c z');
    view.setGroupBy('text');
    expect(shown(view)).toBe('b b c c z z');
    view.setItems(recordsOf('a b c'));
    expect(shown(view)).toBe('b b c c z z');
    await calls[0].fail();
    expect(shown(view)).toBe('a a b b c c');
  });

  it('opens the editor on what failed, and saves that as it stands', async () => {
    const view = viewOf(frozen(recordsOf('a')));
    const calls = appOn(view);
    edit(view, 0, 'x');
    await calls[0].fail();
    press(view, 'F2');
    expect(view.renameProblem()).toBe('Offline');
    view.commitRename();
    expect(calls[1].changes[0].values).toEqual({ text: 'x' });
  });

  it('has a history only while it has save', () => {
    const view = viewOf(recordsOf('a'));
    view.setSave(() => {});
    edit(view, 0, 'x');
    expect([view.undoable(), view.isUndoAvailable()]).toEqual([false, true]);
    view.setSave(null);
    expect(view.isUndoAvailable()).toBe(false);
    expect(() => view.setSave('yes')).toThrow('save must be a function or null');
  });
});

describe('a table with save', () => {
  const order = () =>
    frozen({
      id: 1,
      qty: 2,
      price: 5,
      customer: { name: 'Lee', address: { city: 'Hull' } },
      tags: [],
    });

  it('makes one call of each gesture, however many slices it takes', async () => {
    const table = recordTable(frozen(range(30_000).map((id) => ({ id, text: '', n: 0 }))));
    table.setColumns([{ key: 'text' }, { key: 'n' }]);
    const calls = appOn(table);
    table.pasteText('a\t1\nb\t2');
    press(table, 'Ctrl+a', 'Ctrl+d');
    await idle(table);
    press(table, 'Delete');
    await idle(table);
    press(table, 'Ctrl+z');
    await idle(table);
    table.asOneStep(() => [0, 1].forEach((row) => table.setText(row, 0, 'own')));
    expect(calls.map(({ cause, changes }) => `${cause} ${changes.length}`)).toEqual([
      'paste 2',
      'fill 29999',
      'clear 30000',
      'undo 30000',
      'edit 2',
    ]);
    expect(calls[0].changes[1].values).toEqual({ text: 'b', n: 2 });
  });

  it('copies the objects on a path, and shares the rest', () => {
    const record = order();
    const table = recordTable([record], [{ key: 'customer.name' }]);
    const calls = appOn(table);
    editCell(table, 0, 0, 'Kim');
    const [{ next, values }] = calls[0].changes;
    expect([next.customer.name, values]).toEqual(['Kim', { 'customer.name': 'Kim' }]);
    expect(next.customer.address).toBe(record.customer.address);
  });

  it('runs setValue on a copy, and shows what depends on a pending value', () => {
    const record = order();
    const city = {
      key: 'city',
      editable: true,
      value: (each) => each.customer.address.city,
      setValue: (each, value) => (each.customer.address.city = value),
    };
    const total = { key: 'total', value: ({ qty, price }) => qty * price };
    const table = recordTable([record], [city, { key: 'qty', editable: true }, total]);
    const calls = appOn(table);
    table.pasteText('York\t3');
    const [{ next }] = calls[0].changes;
    expect([next.customer.address.city, next.qty, table.text(0, 2)]).toEqual(['York', 3, '15']);
    expect(next.tags).toBe(record.tags);
  });

  it('gives a computed column’s value by its key, and leaves what that key holds', () => {
    const customer = { key: 'customer', value: (each) => each.customer.name, editable: true };
    const table = recordTable([order()], [customer]);
    const calls = appOn(table);
    editCell(table, 0, 0, 'Kim');
    expect(calls[0].changes).toMatchObject([{ next: order(), values: { customer: 'Kim' } }]);
    expect(table.text(0, 0)).toBe('Kim');
  });

  it('keeps apart a parent and a child that have the same id', async () => {
    const treeOf = () => frozen([{ id: 1, text: 'order', lines: [{ id: 1, text: 'line' }] }]);
    const table = recordTable(treeOf(), [{ key: 'text' }]);
    const calls = appOn(table);
    table.setChildrenKey('lines');
    table.expandAll();
    editCell(table, 1, 0, 'x');
    table.setItems(treeOf());
    expect(column(table, 0)).toEqual(['order', 'x']);
    editCell(table, 0, 0, 'y');
    await calls[0].fail();
    expect(column(table, 0)).toEqual(['y', 'line']);
    table.retryFailedEdits();
    expect(calls.map(({ changes }) => changes[0].record.text)).toEqual(['line', 'order', 'line']);
  });

  it('sends the rows that a paste has added again, even after new items', async () => {
    const table = recordTable(frozen(recordsOf('a')), columns());
    const calls = appOn(table);
    table.pasteText('x\ny');
    table.setItems(recordsOf('a'));
    await calls[0].fail();
    table.retryFailedEdits();
    expect(calls[1].changes.map(({ next }) => next.text)).toEqual(['x', 'y']);
  });

  it('keeps a pending value when its record gets another id', async () => {
    const table = recordTable([order()], [{ key: 'id' }, { key: 'qty' }]);
    const calls = appOn(table);
    editCell(table, 0, 0, '9');
    editCell(table, 0, 1, '3');
    await calls[0].succeed();
    expect([table.items()[0].id, table.text(0, 1)]).toEqual([9, '3']);
  });

  it('leaves an instance of a class as it is, wherever that keeps its values', () => {
    class Part {
      #code = 'A1';
      attributes = { name: 'Bolt' };
      notes = new Map([['en', 'Old']]);
      get code() {
        return this.#code;
      }
      set code(code) {
        this.#code = code;
      }
      get name() {
        return this.attributes.name;
      }
      set name(name) {
        this.attributes.name = name;
      }
    }
    const part = new Part();
    const note = {
      key: 'note',
      value: ({ notes }) => notes.get('en'),
      setValue: ({ notes }, text) => notes.set('en', text),
    };
    const table = recordTable(
      [part],
      [{ key: 'name' }, { key: 'code' }, note].map((each) => ({ ...each, editable: true })),
    );
    const calls = appOn(table);
    table.pasteText('Nut\tB2\tNew');
    const valuesOf = ({ name, code, notes }) => [name, code, notes.get('en')];
    expect([part, calls[0].changes[0].next].map(valuesOf)).toEqual([
      ['Bolt', 'A1', 'Old'],
      ['Nut', 'B2', 'New'],
    ]);
  });

  it('undoes to a missing property with null, which JSON keeps', async () => {
    const table = recordTable([order()], [{ key: 'note.text' }]);
    const calls = appOn(table);
    editCell(table, 0, 0, 'Urgent');
    await calls[0].succeed();
    table.undo();
    await calls[1].succeed();
    expect(calls[1].changes[0].values).toEqual({ 'note.text': null });
    expect(table.items()).toStrictEqual([order()]);
  });

  it('has the earlier pending values in a `next` that is read at once', () => {
    const table = recordTable([order()], [{ key: 'qty' }, { key: 'price' }]);
    const sent = [];
    table.setSave(([{ next }]) => (sent.push(next), new Promise(() => {})));
    editCell(table, 0, 0, '3');
    editCell(table, 0, 1, '6');
    expect(sent[1]).toMatchObject({ qty: 3, price: 6 });
  });

  it('opens the editor on what failed, and redoes a failed paste whole', async () => {
    const table = recordTable(frozen(recordsOf('a b')), columns());
    const calls = appOn(table);
    select(table, 0, 0, 0, 0);
    table.pasteText('x\ny');
    await calls[0].fail();
    table.editCell(1, 0);
    expect(table.cellWidget(1, 0).value).toBe('y');
    table.redo();
    await calls[1].succeed();
    expect([table.items().map(({ text }) => text), problemOf(table)]).toEqual([['x', 'y'], null]);
  });

  it('undoes past a value that was typed over and then failed', async () => {
    const table = recordTable(frozen(recordsOf('a')), columns());
    const calls = appOn(table);
    editCell(table, 0, 0, 'first');
    editCell(table, 0, 0, 'second');
    await calls[1].succeed();
    await calls[0].fail();
    expect([table.text(0, 0), problemOf(table)]).toEqual(['second', null]);
    table.undo();
    expect([table.text(0, 0), table.isUndoAvailable()]).toEqual(['a', false]);
  });

  const cell = fc.record({ row: fc.nat(1), col: fc.nat(1) });
  const actions = fc.array(fc.oneof(cell, fc.record({ nth: fc.nat(), succeeds: fc.boolean() })), {
    maxLength: 14,
  });

  it.each(Object.keys(STORING))(
    'shows the newest value in any order of answers, stored %s',
    (way) =>
      fc.assert(
        fc.asyncProperty(actions, async (steps) => {
          const keys = ['a', 'b'];
          const records = frozen([0, 1].map((id) => ({ id, a: 'old', b: 'old' })));
          const table = recordTable(
            records,
            keys.map((key) => ({ key })),
          );
          const calls = appOn(table, STORING[way]);
          const typed = [];
          const newest = (row, col) =>
            typed.findLast(
              (each) => each.row === row && each.col === col && each.state !== 'failed',
            )?.text ?? 'old';
          const answer = async (each, succeeds) => {
            each.state = succeeds ? 'saved' : 'failed';
            await each.call[succeeds ? 'succeed' : 'fail']();
          };
          const pending = () => typed.filter(({ state }) => state === 'pending');
          const expected = () => [0, 1].map((row) => [0, 1].map((col) => newest(row, col)));
          const check = () =>
            expect([0, 1].map((row) => [0, 1].map((col) => table.text(row, col)))).toEqual(
              expected(),
            );

          for (const [number, step] of steps.entries()) {
            if ('row' in step) {
              editCell(table, step.row, step.col, `v${number}`);
              typed.push({ ...step, text: `v${number}`, state: 'pending', call: calls.at(-1) });
            } else if (pending().length > 0) {
              await answer(pending()[step.nth % pending().length], step.succeeds);
            }
            check();
          }
          for (const each of pending().reverse()) await answer(each, true);
          check();
          expect(calls).toHaveLength(typed.length);
          if (way === 'late') expect(table.items().map(({ a, b }) => [a, b])).toEqual(expected());
        }),
      ),
  );
});
