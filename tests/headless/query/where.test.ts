import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { ListView, ListViewItem } from 'coll-widgets/headless';
import { by, idle, numbered, recordsOf, viewNamed, views } from '../contract/views.js';
import { record, tick } from '../support.js';
import { columns, condition, groupingViews, idsOf, meets, records } from './support.js';

const above = (value) => ({ key: 'n', op: 'greater-than', value });

describe.each(views)('where in a $name', ({ viewOf, shown }) => {
  it('lets pass what the plain reading of a condition does', () => {
    const view = viewOf([], columns());
    const property = fc.property(records, condition, (items, where) => {
      view.setWhere(where);
      view.setItems(items);
      expect(idsOf(view.shownRecords())).toEqual(idsOf(items.filter((each) => meets(each, where))));
    });
    fc.assert(property);
  });

  it('applies together with the filter, and to records that change', () => {
    const view = viewOf(recordsOf('ab ac b ad'));
    view.setFilter('a');
    view.setWhere(above(0));
    expect(shown(view)).toBe('ac ad');
    view.updateRecords([{ id: 'ab', text: 'ab', n: 5 }]);
    view.insertRecords([{ id: 'ae', text: 'ae', n: 0 }]);
    expect(shown(view)).toBe('ab ac ad');
  });

  it('names what is wrong, and changes nothing', () => {
    const view = viewOf(recordsOf('a b'));
    view.setWhere(above(0));
    const nested = (depth) => (depth === 0 ? above(0) : { all: [nested(depth - 1)] });
    const circle = { any: [] };
    circle.any.push(circle);
    const faults = [
      [{ key: 'nope', op: 'blank' }, '"nope"'],
      [{ key: 'n', op: 'like', value: 1 }, '"like"'],
      [above('many'), 'The value for "n" greater-than must be a number, not "many"'],
      [above(NaN), 'not NaN'],
      [above(new Date()), 'dates are ISO text'],
      [{ key: 'n', op: 'equals' }, 'not undefined'],
      [{ key: 'n', op: 'between', value: [1] }, 'an array of two'],
      [{ key: 'n', op: 'in', value: 1 }, 'must be an array'],
      [{ key: 'n', op: 'contains', value: '1' }, '"contains" does not suit "n"'],
      [{ key: 'text', op: 'contains', value: 1 }, 'must be text'],
      [{ all: [{ any: [7] }] }, 'where.all[0].any[0] must be'],
      [nested(33), 'limit of 32 levels'],
      [circle, 'limit of 32 levels'],
      [{ any: Array(2000).fill(above(0)) }, 'limit of 2000 conditions'],
    ];
    for (const [where, message] of faults) expect(() => view.setWhere(where)).toThrow(message);
    expect([view.where(), shown(view)]).toEqual([above(0), 'b']);
    view.setWhere(nested(32));
    expect(shown(view)).toBe('b');
  });

  it('keeps a copy of its own', () => {
    const [view, where] = [viewOf(recordsOf('a b c')), { all: [above(0)] }];
    view.setWhere(where);
    where.all.push(above(1));
    expect(view.where()).toEqual({ all: [above(0)] });
    view.setWhere(where);
    expect(shown(view)).toBe('c');
  });

  it('is saved with the query, for any view to restore', () => {
    const view = viewOf(recordsOf('a b c'));
    view.setWhere(above(1));
    expect(view.saveState()).not.toHaveProperty('where');
    for (const other of views) {
      const restored = other.viewOf(recordsOf('a b c'));
      restored.restoreState(JSON.stringify(view.saveState({ query: true })));
      restored.restoreState(view.saveState());
      expect(other.shown(restored)).toBe('c');
      restored.restoreState({ version: 1, columns: [], sort: [], filter: '' });
      expect(restored.where()).toBe(null);
    }
  });

  it('tells of each new question once, and of the rows when they have settled', async () => {
    const view = viewOf(numbered(300_000));
    await idle(view);
    const [queries, counts, saves] = ['queryChanged', 'rowsChanged', 'stateChanged'].map((name) =>
      record(view, name),
    );
    view.setWhere({ key: 'text', op: 'contains', value: '7' });
    view.setWhere(above(299_989));
    view.setWhere(above(299_989));
    await idle(view);
    expect(queries.slice(1)).toEqual([
      { sort: [], filter: null, where: above(299_989), groupBy: null },
    ]);
    expect([counts, saves.length]).toEqual([[{ count: 10 }], 1]);
    view.setSortKeys(by('-n'));
    await idle(view);
    view.removeRecords([299_999]);
    await vi.waitFor(() => expect(counts.at(-1)).toEqual({ count: 9 }));
    expect(queries.at(-1).sort).toEqual(by('-n'));
  });
});

describe('the values of a condition', () => {
  const passing = (column, values, op, value) => {
    const view = viewNamed('ListView').viewOf(
      values.map((v, id) => ({ id, v })),
      [{ key: 'v', ...column }],
    );
    view.setWhere({ key: 'v', op, value });
    return idsOf(view.shownRecords());
  };

  it('compares numbers with all their digits, however they are held', () => {
    const values = [9007199254740993n, '9007199254740993.0', 9007199254740992, '19.90', 'n/a'];
    expect(passing({ type: 'number' }, values, 'equals', '9007199254740993')).toEqual([0, 1]);
    expect(passing({ type: 'number' }, values, 'less-than', '9007199254740993')).toEqual([2, 3]);
    expect(passing({ type: 'number' }, values, 'in', [19.9])).toEqual([3]);
    expect(passing({ type: 'number' }, [1.1 * 3, 3.31], 'equals', 3.3)).toEqual([0]);
    expect(passing({ type: 'number' }, [1.1 * 3, 3.31], 'at-most', 3.3)).toEqual([0]);
  });

  it('takes a year, a month or a day as all of it', () => {
    const values = [
      new Date('2024-02-29'),
      '2024-02-01',
      '2024-03-01',
      '2025-01-01',
      new Date(NaN),
    ];
    expect(passing({ type: 'date' }, values, 'equals', '2024-02')).toEqual([0, 1]);
    expect(passing({ type: 'date' }, values, 'greater-than', '2024')).toEqual([3]);
    expect(passing({ type: 'date' }, values, 'blank')).toEqual([4]);
    expect(() => passing({ type: 'date' }, values, 'equals', '2023-02-29')).toThrow(
      'a date as ISO text',
    );
  });

  it('goes by the operand in a column of no type', () => {
    expect(passing({}, [9, 10, '11', 'x'], 'at-least', 10)).toEqual([1, 2]);
    expect(
      passing({}, [new Date('2024-01-02'), new Date('2024-01-03')], 'at-most', '2024-01-02'),
    ).toEqual([0]);
    expect(passing({}, [true, false, null], 'equals', false)).toEqual([1]);
    expect(passing({}, [1815, 1915], 'starts-with', '18')).toEqual([0]);
  });

  it('compares a value rather than its format, and an object by its text', () => {
    expect(passing({ format: (v) => `#${v}` }, ['a', '#a'], 'equals', 'a')).toEqual([0]);
    expect(
      passing({ format: (v) => v.name }, [{ name: 'Lee' }, { name: 'Kim' }], 'in', ['Kim']),
    ).toEqual([1]);
  });

  it('reads the text of constructed items, and keeps the ancestors of a match', async () => {
    const view = new ListView();
    view.addColumn('Name');
    new ListViewItem(new ListViewItem(view, 'fruit'), 'pear');
    new ListViewItem(view, 'nut');
    const counts = record(view, 'rowsChanged');
    view.setWhere({ key: 'Name', op: 'equals', value: 'pear' });
    await tick();
    expect([view.shownRecords().map((item) => item.text(0)), counts[0].count]).toEqual([
      ['fruit', 'pear'],
      2,
    ]);
  });
});

describe.each(groupingViews)('the columns of a $name', ({ viewOf, shown, Kind }) => {
  it('take the terms about them along when they go', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const view = viewOf(recordsOf('a b c'));
    const ofText = { key: 'text', op: 'not-equals', value: 'c' };
    view.setWhere({ all: [above(0), ofText] });
    view.setColumns([{ key: 'text' }]);
    expect([view.where(), shown(view)]).toEqual([ofText, 'a b']);
    warn.mockRestore();
  });

  it('are waited for by a condition that is restored', () => {
    const view = new Kind();
    const state = {
      version: 1,
      columns: [{ key: 'n', hidden: false }],
      sort: [],
      filter: '',
      where: above(1),
    };
    view.restoreState(state);
    expect(view.saveState({ query: true }).where).toEqual(above(1));
    view.setItems(recordsOf('a b c'));
    expect(idsOf(view.shownRecords())).toEqual(['c']);
  });

  it('say when it is time to save, but not when the application defines them', async () => {
    const view = viewOf(recordsOf('a b'));
    const saves = record(view, 'stateChanged');
    const after = async (action) => {
      action();
      await idle(view);
      return saves.splice(0).length;
    };
    expect(await after(() => {})).toBe(0);
    expect(await after(() => view.setColumnWidth(0, 77))).toBe(1);
    expect(await after(() => view.hideColumn(1))).toBe(1);
    expect(await after(() => view.setGroupBy('text'))).toBe(1);
    expect(await after(() => view.setItems(recordsOf('c')))).toBe(0);
    expect(await after(() => view.setColumns([{ key: 'text' }, { key: 'id' }]))).toBe(0);
  });
});
