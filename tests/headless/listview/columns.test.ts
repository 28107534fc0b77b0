import { describe, expect, it } from 'vitest';
import { ListView, ListViewItem } from 'coll-widgets/headless';
import { press, range, record, takeReported, tick } from '../support.js';
import { dump, listOf } from './support.js';

const keys = (view) =>
  range(view.columns()).map((index) => view.columnText(view.header().mapToSection(index)));

function clickHeading(view, column, shiftKey = false) {
  const event = { x: view.header().sectionPos(column) + 15, y: 5, shiftKey };
  view.header().mousePressEvent(event);
  view.header().mouseReleaseEvent(event);
}

describe('columns', () => {
  it('start with the documented defaults', () => {
    const view = new ListView();
    expect([
      view.selectionMode(),
      view.treeStepSize(),
      view.itemMargin(),
      view.resizeMode(),
      view.sortColumn(),
    ]).toEqual(['single', 20, 1, 'no-column', -1]);
    expect([
      view.rootIsDecorated(),
      view.allColumnsShowFocus(),
      view.showSortIndicator(),
      view.showToolTips(),
    ]).toEqual([false, false, false, true]);
  });

  it('are added and removed, with the texts in them', () => {
    const view = new ListView();
    expect(['A', 'B', 'C'].map((label) => view.addColumn(label, 50))).toEqual([0, 1, 2]);
    const item = new ListViewItem(view, 'a', 'b', 'c');
    view.removeColumn(1);
    view.removeColumn(9);
    view.setColumnText(1, 'See');
    view.setColumnAlignment(1, 'right');
    expect([keys(view), item.text(1), view.columnAlignment(1), view.columnText(5)]).toEqual([
      ['A', 'See'],
      'c',
      'right',
      null,
    ]);
  });

  it('grow with their items in maximum mode only', () => {
    const view = new ListView();
    view.addColumn('A');
    view.addColumn('B', 50);
    const item = new ListViewItem(view, 'x'.repeat(40), 'x'.repeat(40));
    expect([view.columnWidthMode(0), view.columnWidthMode(1)]).toEqual(['maximum', 'manual']);
    expect([view.columnWidth(0), view.columnWidth(1)]).toEqual([item.width(0), 50]);
    view.setItemMargin(6);
    view.setColumnWidthMode(1, 'maximum');
    expect(view.columnWidth(1)).toBe(40 * 7 + 30);
    item.setText(1, 'x'.repeat(10));
    view.adjustColumn(1);
    expect(view.columnWidth(1)).toBe(10 * 7 + 30);
  });

  it('are measured from a bounded sample', () => {
    let calls = 0;
    const view = listOf(range(1e6), [{ key: 'n', format: (n) => (calls++, `No. ${n}`) }]);
    expect(view.columnWidth(0)).toBe('No. 999999'.length * 7 + 20);
    expect(calls).toBeLessThan(1000);
  });

  it('hide and come back at their width, and stretch', () => {
    const view = listOf(
      [],
      [
        { key: 'a', width: 70 },
        { key: 'b', width: 80 },
      ],
    );
    view.hideColumn(0);
    expect(view.columnWidth(0)).toBe(0);
    view.showColumn(0);
    view.setResizeMode('last-column');
    expect([view.columnWidth(0), view.columnWidth(1)]).toEqual([70, 330]);
    view.setResizeMode('all-columns');
    expect([view.columnWidth(0), view.columnWidth(1)]).toEqual([200, 200]);
  });

  it('are inferred from records', () => {
    const view = listOf([{ firstName: 'Ada', born: 1815, children: [] }], []);
    expect([keys(view), view.columnAlignment(1)]).toEqual([['First name', 'Born'], 'right']);
  });

  it('refuse bad definitions and stay as they were', () => {
    const view = listOf('a');
    expect(() => view.setColumns([{ key: 'x' }, { key: 'x' }])).toThrow(
      /columns\[1\].key is a duplicate/,
    );
    expect(() => view.setColumns([{ key: 'x', width: NaN }])).toThrow(/columns\[0\].width/);
    expect(() => view.setColumnWidth(0, NaN)).toThrow(/width/);
    expect([keys(view), view.columnWidth(0)]).toEqual([['Text'], 200]);
  });
});

describe('sorting', () => {
  const ids = (view) => range(view.rowCount()).map((row) => view.itemAtRow(row).data.id);

  it('puts blanks last both ways, in the order given', () => {
    const view = listOf(
      [3, null, 1, '', NaN, undefined, 2].map((n, id) => ({ id, n })),
      [{ key: 'n', type: 'number' }],
    );
    clickHeading(view, 0);
    expect(ids(view)).toEqual([2, 6, 0, 1, 3, 4, 5]);
    clickHeading(view, 0);
    expect([ids(view), view.sortColumn(), view.sortOrder()]).toEqual([
      [0, 6, 2, 1, 3, 4, 5],
      0,
      'descending',
    ]);
    view.setSorting(-1);
    clickHeading(view, 0);
    expect(ids(view)).toEqual(range(7));
  });

  it('takes a further column on Shift-click, and shows it', () => {
    const view = listOf(
      ['b2', 'a2', 'b1', 'a1'].map((id) => ({ id, l: id[0], n: +id[1] })),
      [{ key: 'l' }, { key: 'n' }],
    );
    view.setShowSortIndicator(true);
    clickHeading(view, 1);
    clickHeading(view, 0, true);
    clickHeading(view, 0, true);
    expect([ids(view), view.header().sortIndicatorSection()]).toEqual([
      ['b1', 'a1', 'b2', 'a2'],
      1,
    ]);
  });

  it('follows the locale, and sort() catches up with changes in place', () => {
    const view = listOf([{ text: 'ä' }, { text: 'z' }]);
    view.setLocale('de');
    view.sort();
    expect(dump(view)).toBe('ä z');
    view.setLocale('sv');
    expect(dump(view)).toBe('z ä');
    view.items()[0].text = 'b';
    view.sort();
    expect(dump(view)).toBe('b z');
  });

  it('is reached by keyboard', () => {
    const view = listOf('b a');
    press(view, 'Home', 'ArrowUp', 'Enter', 'ArrowDown');
    expect([dump(view), view.currentItem().text(0)]).toEqual(['a b', 'a']);
  });

  it('orders the other rows when a comparer throws on one', () => {
    const view = listOf(
      [{ n: [3] }, { n: 'x' }, { n: [1] }],
      [{ key: 'n', compare: (a, b) => a.find(Boolean) - b.find(Boolean) }],
    );
    view.setSorting(0);
    expect([dump(view), takeReported().length]).toEqual(['1 3 x', 1]);
  });

  it('of many rows goes on in slices, yet answers rightly at once and gives way to a newer sort', async () => {
    const items = range(400_000).map((id) => ({ id, text: `t${(id * 7919) % 400_000}` }));
    const view = listOf(items);
    view.setSorting(0);
    expect(view.isBusy()).toBe(true);
    await tick(30);
    view.setSorting(0, false);
    expect([view.firstChild().text(0), view.lastItem().text(0), view.isBusy()]).toEqual([
      't399999',
      't0',
      false,
    ]);
  });
});

describe('saved state', () => {
  const columns = [{ key: 'a' }, { key: 'b' }, { key: 'c' }];
  // This text is what users have stored. It must open in every release.
  const VERSION_1 =
    '{"version":1,"columns":[{"key":"c","width":77,"hidden":false},{"key":"a","hidden":true},{"key":"b","hidden":false}],"sort":[{"key":"b","order":"descending"}],"groupBy":"c"}';

  it('holds order, widths, visibility, sort and grouping', () => {
    const view = listOf([], columns);
    view.header().moveSection(2, 0);
    view.setColumnWidth(2, 77);
    view.hideColumn(0);
    view.setSorting(1, false);
    view.setGroupBy('c');
    expect(JSON.stringify(view.saveState())).toBe(VERSION_1);
  });

  it('is restored by key, also before there are columns', () => {
    const view = new ListView();
    view.restoreState(VERSION_1);
    view.setColumns([{ key: 'new' }, { key: 'b' }, { key: 'c' }]);
    expect([keys(view), view.columnWidth(2), view.sortColumn(), view.groupBy()]).toEqual([
      ['C', 'B', 'New'],
      77,
      1,
      'c',
    ]);
  });

  it('that is damaged or too new changes nothing', () => {
    const view = listOf([], columns);
    const sorts = record(view, 'sortChanged');
    expect(() => view.restoreState(VERSION_1.slice(0, 50))).toThrow(/not JSON/);
    expect(() => view.restoreState(VERSION_1.replace(':1', ':99'))).toThrow(/version/);
    expect(() => view.restoreState(VERSION_1.replace('descending', 'down'))).toThrow(
      /sort\[0\].order/,
    );
    expect([keys(view), sorts]).toEqual([['A', 'B', 'C'], []]);
  });
});

it('fits a column to the first page of a source that gives no count', async () => {
  const view = listOf([], [{ key: 'text' }]);
  const rows = [{ text: 'a' }, { text: 'A much longer title than the first' }];
  view.setSource({ getRows: async () => rows });
  view.flush();
  await tick();
  expect(view.columnWidth(0)).toBe(listOf(rows, [{ key: 'text' }]).columnWidth(0));
});

it('names a validate that answers yes or no, in place of showing "true"', () => {
  const view = listOf('a', [{ key: 'text', editable: true, validate: (text) => text.length > 1 }]);
  view.firstChild().startRename(0);
  expect(view.commitRename('long')).toBe(false);
  expect(view.renameProblem()).toMatch(/validate must be the reason to refuse, or null, not true/);
});
