import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { by, idle, viewNamed } from '../contract/views.js';
import { press, range, record, tick } from '../support.js';
import {
  columns,
  condition,
  fields,
  groupingViews,
  idsOf,
  meets,
  records,
  totalsOf,
} from './support.js';

/** The rows of records that are grouped by some keys, with every group open. */
function naiveOutline(list, [key, ...inner]) {
  if (!key) return idsOf(list);
  const labelsOf = (each) => {
    const labels = [each[key] ?? []].flat();
    return labels.length > 0 ? labels : ['~'];
  };
  return [...new Set(list.flatMap(labelsOf))].sort().flatMap((label) => [
    label.replace('~', '(None)'),
    ...naiveOutline(
      list.filter((each) => labelsOf(each).includes(label)),
      inner,
    ),
  ]);
}

const shop = () => [
  { id: 1, kind: 'a', size: 's', price: 0.1 },
  { id: 2, kind: 'b', size: 's', price: 0.2 },
  { id: 3, kind: 'a', size: 'l', price: 1 },
  { id: 4, kind: 'b', size: 's', price: 2 },
];
const shopColumns = () => [
  { key: 'kind' },
  { key: 'size' },
  { key: 'price', type: 'number', aggregate: 'sum' },
];

describe.each(groupingViews)('groups in a $name', ({ viewOf, outline, setOpen }) => {
  it('follow any run of questions and live changes, as their totals do', () => {
    const groupings = ['', 'kind', 'tags', 'kind,tags', 'tags,day,kind'];
    const step = fc.oneof(
      fc.tuple(fc.constant('group'), fc.constantFrom(...groupings)),
      fc.tuple(fc.constant('where'), condition),
      fc.tuple(fc.constant('items'), records),
      fc.tuple(
        fc.constantFrom('update', 'update', 'insert', 'remove'),
        fc.record(fields),
        fc.nat(),
      ),
    );
    const property = fc.property(
      records,
      fc.constantFrom(...groupings),
      fc.array(step),
      (items, keys, steps) => {
        let [list, where, nextId] = [items, null, 100];
        const view = viewOf(items, [{ key: 'id', type: 'number' }, ...columns()]);
        view.setSortKeys(by('id'));
        for (const [action, value, nth] of [['group', keys], ...steps]) {
          const at = nth % list.length;
          if (action === 'group') view.setGroupBy((keys = value) || null);
          else if (action === 'where') view.setWhere((where = value));
          else if (action === 'items') view.setItems((list = value));
          else if (action === 'insert')
            view.insertRecords([(list = [...list, { ...value, id: nextId++ }]).at(-1)]);
          else if (list.length === 0) continue;
          else if (action === 'update')
            view.updateRecords([(list = list.with(at, { ...value, id: list[at].id }))[at]]);
          else {
            view.removeRecords([list[at]]);
            list = list.toSpliced(at, 1);
          }
          const passing = list.filter((each) => meets(each, where));
          const rows = naiveOutline(passing, keys ? keys.split(',') : []);
          expect(outline(view)).toBe(rows.join(' '));
          expect(idsOf(view.shownRecords())).toEqual([...new Set(rows.filter(Number.isInteger))]);
          expect(view.totals()).toEqual(totalsOf(passing));
          expect(view.records()).toEqual(list);
        }
      },
    );
    fc.assert(property);
  });

  it('take keys that have commas, and name one that is unknown', () => {
    const view = viewOf(
      [{ id: 1, 'a,b': 'x', a: 'y', b: 'z' }],
      [{ key: 'a' }, { key: 'b' }, { key: 'a,b' }],
    );
    const outlineBy = (keys) => [view.setGroupBy(keys), outline(view)][1];
    expect(['a,b', 'b, a', 'b,a,b'].map(outlineBy)).toEqual(['x 1', 'z y 1', 'z x 1']);
    expect(() => view.setGroupBy('a,c')).toThrow('not "c"');
    expect(view.groupBy()).toBe('b,a,b');
  });

  it('sort with their column, and open and close all at once', () => {
    const view = viewOf(shop(), shopColumns());
    view.setGroupBy('kind,size');
    view.setSortKeys(by('-size', '-price'));
    expect(outline(view)).toBe('a s 1 l 3 b s 4 2');
    view.collapseAll();
    expect([outline(view), idsOf(view.shownRecords())]).toEqual(['a b', [1, 3, 4, 2]]);
    view.expandAll();
    expect(outline(view)).toBe('a s 1 l 3 b s 4 2');
  });

  it('stay closed through new records and conditions, and open for a search', () => {
    const view = viewOf(shop(), shopColumns());
    view.setGroupBy('kind,size');
    setOpen(view, 1, false);
    view.setWhere({ key: 'price', op: 'at-least', value: 0.2 });
    view.setItems(shop());
    expect(outline(view)).toBe('a l b s 2 4');
    view.setFilter('l');
    view.setItems(shop());
    expect(outline(view)).toBe('a l 3');
    view.setFilter(null);
    expect(outline(view)).toBe('a l b s 2 4');
  });

  it('are saved, and lose a level with its column', () => {
    const view = viewOf(shop(), shopColumns());
    view.setGroupBy('size,kind');
    for (const other of groupingViews) {
      const restored = other.viewOf(shop(), shopColumns());
      restored.restoreState(view.saveState());
      expect(other.outline(restored)).toBe('l a 3 s a 1 b 2 4');
    }
    view.setColumns([{ key: 'kind' }]);
    expect([view.groupBy(), outline(view)]).toEqual(['kind', 'a 1 3 b 2 4']);
  });

  it('follow a column that is redefined, and stay as they are for one that is only given again', () => {
    const definitions = (key) => [{ key: 'id' }, { key: 'g', value: (each) => each[key] }];
    const view = viewOf(shop(), definitions('kind'));
    view.setGroupBy('g');
    setOpen(view, 0, false);
    view.setColumns(definitions('kind'));
    expect(outline(view)).toBe('a b 2 4');
    view.setColumns(definitions('size'));
    expect(outline(view)).toBe('l 3 s 1 2 4');
  });

  it('count the descendants of their records', async () => {
    const view = viewOf([{ id: 1, kind: 'a', children: [{ id: 2 }] }], shopColumns());
    const counts = record(view, 'rowsChanged');
    view.setChildrenKey('children');
    view.setGroupBy('kind');
    await idle(view);
    expect(counts.at(-1).count).toBe(2);
  });

  it('of many records are made in slices, and the latest request wins', async () => {
    const items = range(200_000).map((id) => ({
      id,
      kind: `k${id % 3}`,
      size: `s${id % 2}`,
      price: 1,
    }));
    let reads = 0;
    const slow = {
      key: 'slow',
      value: ({ id }) => [reads++, new Date(id).toISOString().slice(0, 16)][1],
    };
    const view = viewOf(items, [...shopColumns(), { ...slow, width: 50, hidden: true }]);
    await idle(view);
    const counts = record(view, 'rowsChanged');
    view.setGroupBy('slow');
    expect(view.isBusy()).toBe(true);
    view.updateRecords([{ ...items[0], price: 2 }]);
    view.setGroupBy('size,kind');
    view.updateRecords([{ ...items[1], kind: 'new' }]);
    await idle(view);
    expect([reads < items.length, counts.at(-1), view.totals()]).toEqual([
      true,
      { count: 200_000 },
      { price: 200_001 },
    ]);
    expect(view.shownRecords().at(-1).id).toBe(1);

    view.setItems(items.slice(1));
    view.removeRecords([2]);
    view.collapseAll();
    expect([outline(view), view.records().length]).toEqual(['s0 s1', 199_998]);
    view.setGroupBy('slow');
    view.collapseAll();
    expect(outline(view).split(' ')).toHaveLength(4);
  });
});

describe('a grouped table', () => {
  const { viewOf, outline } = groupingViews[1];
  const grouped = (items = shop(), keys = 'kind') => {
    const table = viewOf(items, shopColumns());
    table.setGroupBy(keys);
    return table;
  };
  const pricesOf = (table) => table.records().map(({ price }) => price ?? null);

  it('copies, pastes, fills and clears across a heading as if it were not there', () => {
    const table = grouped();
    table.setCurrentCell(2, 2);
    expect(table.pasteText('7\n8\n9')).toMatchObject({ changed: 3, refusedCount: 0 });
    expect([pricesOf(table), table.totals(), table.copyText()]).toEqual([
      [0.1, 8, 7, 9],
      { price: 24.1 },
      '7\n8\n9',
    ]);
    expect(idsOf(table.selectedRecords())).toEqual([3, 2, 4]);
    press(table, 'Ctrl+d');
    expect(pricesOf(table)).toEqual([0.1, 7, 7, 7]);
    press(table, 'Delete');
    expect(pricesOf(table)).toEqual([0.1, null, null, null]);
    press(table, 'Ctrl+z', 'Ctrl+z', 'Ctrl+z');
    expect(table.records()).toEqual(shop());
  });

  it('moves a record to its new group once the gesture is over, and back on an undo', async () => {
    const table = grouped();
    table.setCurrentCell(1, 0);
    table.pasteText('c\tx\t5\nb\ty\t6');
    expect([outline(table), pricesOf(table)]).toEqual(['b 2 3 4 c 1', [5, 0.2, 6, 2]]);
    table.undo();
    expect([outline(table), table.records()]).toEqual(['a 1 3 b 2 4', shop()]);

    table.setCurrentRecord(2);
    table.editCell(table.currentRow(), 0);
    table.cellWidget(table.currentRow(), 0).value = 'a';
    press(table, 'Enter');
    await tick();
    expect([outline(table).slice(-5), table.currentRecord().id]).toEqual(['3 b 4', 4]);
  });

  it('follows a save that is pending, and one that fails', async () => {
    const table = grouped(shop().map(Object.freeze));
    table.setSave(() => tick(5).then(() => Promise.reject(new Error('No'))));
    table.setCurrentCell(4, 0);
    table.pasteText('a\ts\t10');
    expect([outline(table), table.totals()]).toEqual(['a 1 2 3 b 4', { price: 13.1 }]);
    await tick(20);
    expect([outline(table), table.totals()]).toEqual(['a 1 3 b 2 4', { price: 3.3 }]);
  });

  it('gives a new row the values of its group', () => {
    const table = grouped(shop(), 'kind,size');
    table.insertRows(3);
    expect(table.record(3)).toEqual({ kind: 'a', size: 'l' });
    table.setCurrentCell(table.numRows() - 1, 2);
    table.pasteText('5\n6');
    expect(table.records().at(-1)).toEqual({ kind: 'b', size: 's', price: 6 });
    table.undo();
    table.undo();
    expect(table.records()).toEqual(shop());
  });

  it('undoes inserts and removals of records that have changed their group since', () => {
    const table = grouped();
    table.removeRow(1);
    table.setCurrentCell(1, 0);
    table.pasteText('b');
    table.setCurrentCell(table.numRows() - 1, 0);
    table.pasteText('c\nd');
    const edited = structuredClone(table.records());
    for (let round = 0; round < 2; round++) {
      while (table.undo()) table.numRows();
      expect([outline(table), table.records()]).toEqual(['a 1 3 b 2 4', shop()]);
      while (table.redo()) table.numRows();
      expect(table.records()).toEqual(edited);
    }
  });

  it('adds no rows to a closed group', () => {
    const table = grouped();
    table.setRowOpen(3, false);
    table.setCurrentCell(2, 2);
    expect([table.pasteText('5\n6').refusedCount, pricesOf(table)]).toEqual([1, [0.1, 0.2, 5, 2]]);
  });

  it('removes a record from all its groups, and a heading with its last row', () => {
    const items = [
      { id: 1, kind: ['a', 'b'], size: 's' },
      { id: 2, kind: ['b'], size: 'l' },
    ];
    const table = grouped(items, 'kind,size');
    table.removeRows([2, 3]);
    expect([outline(table), idsOf(table.records())]).toEqual(['b l 2', [2]]);
    table.undo();
    table.insertRecords([{ id: 3, kind: ['a'], size: 's' }]);
    expect([outline(table), idsOf(table.records())]).toEqual(['a s 1 3 b l 2 s 1', [1, 2, 3]]);
  });

  it('opens and closes a heading by keys, and types past it', () => {
    const table = grouped();
    table.setCurrentCell(0, 1);
    const after = (...chords) => [press(table, ...chords), outline(table)][1];
    expect(['ArrowLeft', 'ArrowRight', 'Enter', ' '].map((key) => after(key))).toEqual([
      'a b 2 4',
      'a 1 3 b 2 4',
      'a b 2 4',
      'a 1 3 b 2 4',
    ]);
    press(table, 'x');
    expect([table.isEditing(), table.item(0, 0)]).toEqual([false, null]);
    table.setCurrentCell(2, 2);
    press(table, 'Tab');
    expect([table.currentRow(), table.currentColumn()]).toEqual([4, 0]);
    press(table, 'Shift+Enter');
    expect(table.currentRow()).toBe(2);
  });
});

describe('totals', () => {
  const totalOf = (aggregate, values, column = { type: 'number' }) =>
    viewNamed('ListView')
      .viewOf(
        values.map((v) => ({ v })),
        [{ key: 'v', aggregate, ...column }],
      )
      .totals().v;

  it('add decimals exactly', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: -1e13, max: 1e13 }), { maxLength: 60 }),
      (cents) => {
        const sum = cents.reduce((all, each) => all + each, 0);
        expect(
          totalOf(
            'sum',
            cents.map((each) => each / 100),
          ),
        ).toBe(sum / 100);
      },
    );
    fc.assert(property);
    expect(totalOf('sum', Array(100_000).fill(0.1))).toBe(10_000);
    expect(totalOf('sum', [1.1 * 3, '0.70', 2n, 1e-9])).toBe(6.000000001);
    expect(totalOf('sum', [1 / 3, 1 / 3, 1 / 3])).toBe(1);
  });

  it('keep digits that a double cannot', () => {
    expect(totalOf('sum', [9007199254740993n, '0.25', 1])).toBe('9007199254740994.25');
    expect(totalOf('max', ['9007199254740993', 9007199254740992n, 'n/a'])).toBe('9007199254740993');
  });

  it('leave blanks out', () => {
    const names = ['sum', 'average', 'min', 'max', 'count', 'distinct'];
    expect(names.map((name) => totalOf(name, [2, null, '2.0', NaN, ' ', -1]))).toEqual([
      3, 1, -1, 2, 3, 2,
    ]);
    expect(names.map((name) => totalOf(name, [null]))).toEqual([0, null, null, null, 0, 0]);
    expect(totalOf((values, list) => `${values} of ${list.length}`, ['a', '', 'b'], {})).toBe(
      'a,b of 2',
    );
    expect(() => totalOf('mean', [])).toThrow('columns[0].aggregate must be one of');
  });

  it('take in the closed branches of a tree', () => {
    const items = [{ n: 1, children: [{ n: 2, children: [{ n: 4 }] }] }, { n: 8 }];
    expect(
      viewNamed('ListView')
        .viewOf(items, [{ key: 'n', aggregate: 'sum' }])
        .totals(),
    ).toEqual({ n: 15 });
  });
});
