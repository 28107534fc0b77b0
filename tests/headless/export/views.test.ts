import { exportView } from 'coll-widgets/export';
import { CheckTableItem, ListView, ListViewItem, Table, TableItem } from 'coll-widgets/headless';
import { describe, expect, test } from 'vitest';
import { engine } from '../../../src/dataview/model-view.js';
import { by, idle, numbered, recordsOf, texts, viewNamed, views } from '../contract/views.js';
import { press, range, tick } from '../support.js';
import { csvOf, csvRows, exported, firstColumn, gridViews, xlsxOf } from './support.js';

const node = (text, ...children) => ({ id: text, text, children });
const family = () => [node('b', node('b2', node('y'), node('x')), node('b1')), node('a')];

test.each(views)('$name exports what it shows, or all, in the order shown', async ({ viewOf }) => {
  const view = viewOf(recordsOf('pear fig apple peach'));
  view.setSortKeys(by('text'));
  view.setFilter('p');
  view.setWhere({ key: 'n', op: 'at-least', value: 1 });
  expect(await exported(view)).toBe('apple peach');
  expect(await exported(view, 'all')).toBe('apple fig peach pear');
});

test.each(views)('$name exports its selection in the order shown', async ({ viewOf }) => {
  const records = recordsOf('pear fig apple');
  const view = viewOf(records);
  view.clearSelection();
  expect(await exported(view, 'selected')).toBe('');
  view.setSelectedRecords([records[0], records[2]]);
  view.setSortKeys(by('text'));
  expect(await exported(view, 'selected')).toBe('apple pear');
});

describe.each(gridViews)('$name', ({ viewOf, edit }) => {
  function treeOf(items) {
    const view = viewOf(items);
    view.setChildrenKey('children');
    return view;
  }

  test('takes the columns as shown: moved, hidden, computed and by path', async () => {
    const view = viewOf(
      [{ id: 1, who: { name: 'Ann' }, price: 2, count: 3 }],
      [
        { key: 'id' },
        { key: 'who.name', label: 'Name' },
        { key: 'price' },
        { key: 'total', value: ({ price, count }) => price * count },
      ],
    );
    const state = view.saveState();
    const [id, name, price, total] = state.columns;
    view.restoreState({ ...state, columns: [total, { ...price, hidden: true }, id, name] });
    expect((await xlsxOf(view)).values).toEqual([
      ['Total', 'Id', 'Name'],
      [6, 1, 'Ann'],
    ]);
  });

  test('leaves out headings, and has a record of several groups once', async () => {
    const tags = [['y'], ['x', 'y'], ['x'], []];
    const records = recordsOf('a b c d').map((record) => ({ ...record, tags: tags[record.n] }));
    const view = viewOf(records, [{ key: 'text' }, { key: 'tags' }]);
    view.setGroupBy('tags');
    view.setSelectedRecords([records[0], records[2]]);
    expect(await exported(view, 'selected')).toBe('c a');
    view.collapseAll();
    expect(await exported(view)).toBe('b c a d');
    view.setFilter('a');
    expect(await exported(view)).toBe('a');
    expect(await exported(view, 'all')).toBe('b c a d');
  });

  test('goes through closed branches in sorted order, and makes none', async () => {
    const view = treeOf(family());
    expect(await exported(view)).toBe('b b2 y x b1 a');
    view.setSortKeys(by('text'));
    expect(await exported(view)).toBe('a b b1 b2 x y');
    expect(view[engine].tree.root.parents.size).toBe(0);
    view.setFilter('x');
    expect(await exported(view)).toBe('b b2 x');
    expect(await exported(view, 'all')).toBe('a b b1 b2 x y');
  });

  test('takes a tree of flat records that name their parents', async () => {
    const parents = { b1: 'b', b: null, a: null, x: 'b1' };
    const view = viewOf([]);
    view.setParentKey('parent');
    view.setItems(Object.entries(parents).map(([id, parent]) => ({ id, text: id, parent })));
    expect(await exported(view)).toBe('b b1 x a');
  });

  test('takes the rows and the selection of all pages', async () => {
    const records = numbered(25);
    const view = viewOf(records);

    view.setPageSize(10);
    view.setSelectedRecords([records[2], records[24]]);
    view.setPage(2);
    expect(await exported(view)).toBe(texts(records));
    expect(await exported(view, 'selected')).toBe('r2 r24');
  });

  test('takes a tree of any depth, and refuses a cycle', async () => {
    const chain = range(20_000).reduce((child, depth) => node(`n${depth}`, child), node('leaf'));
    expect(await csvOf(treeOf([chain]))).toHaveLength(20_002);
    const loop = node('loop', node('inner'));
    loop.children[0].children.push(loop);
    await expect(csvOf(treeOf([loop]))).rejects.toThrow('record loop is its own descendant');
  });

  test('has a value that is being saved, also if the save ends meanwhile', async () => {
    const view = viewOf(recordsOf('a b'));
    view.setSave(async ([{ next }]) => {
      await null;
      view.setItems([next, view.items()[1]]);
    });
    edit(view, 0, 'new');
    expect(await exported(view)).toBe('new b');
    expect(view[engine].model.unsaved.isEmpty).toBe(true);
  });

  test('is not reached by what happens to the view after the call', async () => {
    const records = numbered(30_000);
    const expected = texts(records);
    const view = viewOf(records);
    const file = csvOf(view);
    view.setSortKeys(by('-n'));
    view.removeRecords([records[5]]);
    view.setColumns([{ key: 'text', format: () => 'other' }]);
    await tick();
    records.length = 0;
    view.setItems([]);
    const rows = await file;
    expect(rows[0]).toEqual(['Text', 'N']);
    expect(firstColumn(rows)).toBe(expected);
  });

  test('waits for a sort that is under way', async () => {
    const view = viewOf(numbered(100_000));
    view[engine].sorting.choose(by('-text'));
    expect(view.isBusy()).toBe(true);
    expect(await exported(view)).toBe(texts(numbered(100_000).reverse()));
    await idle(view);
  });

  test('names the column whose callback fails', async () => {
    const format = (text) => text.toUpperCase();
    const view = viewOf([], [{ key: 'text', width: 50, format }]);
    view.setItems([...numbered(500), { id: 'no text' }]);
    await expect(csvOf(view)).rejects.toThrow('The column "Text" could not be read');
  });

  test('refuses more records than a sheet holds before it reads any', async () => {
    const view = viewOf(range(1_048_576), [{ key: 'text', width: 50 }]);
    const onProgress = () => expect.fail('it has begun');
    await expect(xlsxOf(view, { onProgress })).rejects.toThrow(/holds 1,048,575 rows.*1,048,576/);
  });
});

describe('a list view', () => {
  test('of constructed items has their texts, without those that are hidden', async () => {
    const view = new ListView();
    for (const label of ['Name', 'Code']) view.addColumn(label);
    view.setSorting(0);
    const folder = new ListViewItem(view, 'folder', '007');
    new ListViewItem(folder, 'file', '12');
    new ListViewItem(view, 'secret').setVisible(false);
    view.setColumnText(1, 'Number');
    expect((await xlsxOf(view)).values).toEqual([
      ['Name', 'Number'],
      ['folder', '007'],
      ['file', '12'],
    ]);
    expect(await exported(view, 'all')).toBe('folder file secret');
  });

  test('has the closed branches in its selection after select-all, but not after a click', async () => {
    const view = viewNamed('ListView').viewOf(family());
    view.setSelectedRecords([view.items()[0]]);
    expect(await exported(view, 'selected')).toBe('b');
    press(view, 'Ctrl+a');
    expect(await exported(view, 'selected')).toBe('b b2 y x b1 a');
  });
});

describe('a table', () => {
  function filled() {
    const table = new Table(3, 2);
    table.setLocale('en');
    table.setColumnLabels(['Word', 'Amount']);
    [
      ['b', '1.5'],
      ['a', '007'],
      ['c', '1.10'],
    ].forEach((row, at) => row.forEach((text, col) => table.setText(at, col, text)));
    return table;
  }

  test('without records has its items, as numbers where no digit changes', async () => {
    const table = filled();
    const check = new CheckTableItem(table);
    check.setChecked(true);
    table.setItem(2, 0, check);
    const file = xlsxOf(table);
    table.setText(0, 0, 'later');
    table.removeRow(1);
    expect((await file).values).toEqual([
      ['Word', 'Amount'],
      ['b', 1.5],
      ['a', '007'],
      [true, '1.10'],
    ]);
  });

  test('without records follows its sort, hidden rows and selection', async () => {
    const table = filled();
    table.sortColumn(0, true, true);
    table.hideRow(1);
    table.selectCells(1, 1, 2, 1);
    expect(await exported(table)).toBe('a c');
    expect(await exported(table, 'all')).toBe('a b c');
    expect(await exported(table, 'selected')).toBe('c');
  });

  test('with two billion rows is refused at once', async () => {
    await expect(xlsxOf(new Table(2e9, 2))).rejects.toThrow('at least 2,000,000,000');
  });

  class Products extends Table {
    text(row, col) {
      return String((row + 1) * (col + 1));
    }
  }

  test('that overrides `text` is asked for it', async () => {
    expect((await xlsxOf(new Products(2, 2))).values.slice(1)).toEqual([
      [1, 2],
      [2, 4],
    ]);
    expect((await csvOf(new Products(30_000, 2))).at(-1)).toEqual(['30000', '60000']);
  });

  test('that overrides `text` stops a long export when its rows move', async () => {
    const table = new Products(30_000, 2);
    const file = csvOf(table);
    table.removeRow(0);
    await expect(file).rejects.toThrow('rearranged during the export');
  });

  test('with records has the items in its cells, and leaves out hidden rows', async () => {
    const table = viewNamed('Table').viewOf(recordsOf('a b c'));
    table.setItem(2, 0, new TableItem(table, 'never', 'item'));
    table.hideRow(1);
    expect(await exported(table)).toBe('a item');
    expect(await exported(table, 'all')).toBe('a b item');
  });

  test('keeps a row hidden in a closed branch, and is flat without a children key', async () => {
    const table = viewNamed('Table').viewOf(family());
    expect(await exported(table)).toBe('b a');
    table.setChildrenKey('children');
    table.setRowOpen(0, true);
    table.hideRow(2);
    table.setRowOpen(0, false);
    expect(await exported(table)).toBe('b b2 y x a');
  });
});

describe('exportView', () => {
  const listOf = (count) => viewNamed('ListView').viewOf(numbered(count));

  test.each([
    [undefined, 'options must be an object'],
    [{}, 'format must be one of "csv", "xlsx", not undefined'],
    [{ format: 'xls' }, 'not "xls"'],
    [{ format: 'csv', rows: 'visible' }, 'rows must be one of "shown", "selected", "all"'],
    [{ format: 'csv', row: 'all' }, /name of an option must be .* not "row"/],
    [{ format: 'csv', signal: new AbortController() }, 'signal must be an AbortSignal'],
    [{ format: 'csv', onProgress: 1 }, 'onProgress must be a function'],
  ])('rejects the options %j', async (options, message) => {
    await expect(exportView(listOf(1), options)).rejects.toThrow(message);
  });

  test('rejects what is no view', async () => {
    for (const target of [null, [], { view: {} }])
      await expect(exportView(target, { format: 'csv' })).rejects.toThrow('must be a list view');
  });

  test('gives only the headings for a view without rows', async () => {
    const { values, blob } = await xlsxOf(listOf(0));
    expect(values).toEqual([['Text', 'N']]);
    expect(blob.type).toMatch(/spreadsheetml\.sheet$/);
    expect(await csvRows(await exportView(new ListView(), { format: 'csv' }))).toEqual([]);
  });

  describe.each(['csv', 'xlsx'])('to %s', (format) => {
    test('tells a progress that rises to 1', async () => {
      const calls = [];
      await exportView(listOf(100_000), { format, onProgress: (...call) => calls.push(call) });
      const fractions = calls.map(([fraction]) => fraction);
      expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
      expect(fractions.some((fraction) => fraction > 0 && fraction < 1)).toBe(true);
      expect(calls.at(-1)).toEqual([1, { rows: 100_000, total: 100_000 }]);
    });

    test.each([0, 0.5])('is cancelled past %d with the reason, and then is silent', async (at) => {
      const [controller, reason] = [new AbortController(), new Error('enough')];
      let lateCalls = 0;
      const { signal } = controller;
      const onProgress = (fraction) => {
        if (signal.aborted) lateCalls++;
        if (fraction > at) controller.abort(reason);
      };
      await expect(exportView(listOf(100_000), { format, signal, onProgress })).rejects.toBe(
        reason,
      );
      await expect(exportView(listOf(1), { format, signal })).rejects.toBe(reason);
      await tick(50);
      expect(lateCalls).toBe(0);
    });
  });
});

test.each(gridViews)('$name leaves out a column that is not exportable', async ({ viewOf }) => {
  const view = viewOf(recordsOf('pear'));
  view.setColumns([{ key: 'actions', exportable: false }, { key: 'text' }]);
  expect(await csvOf(view)).toEqual([['Text'], ['pear']]);
});
