import { describe, expect, it } from 'vitest';
import {
  CheckListItem,
  IconView,
  IteratorFlag,
  ListBox,
  ListView,
  ListViewItem,
  ListViewItemIterator,
} from 'coll-widgets/headless';
import { range, record } from '../support.js';
import { builtFrom, dump, listOf, recordsOf } from './support.js';

describe('a sort by a column that is yet to come', () => {
  it('starts when the column is added', () => {
    const view = new ListView();
    view.setSorting(1, false);
    view.addColumn('A');
    expect(view.sortColumn()).toBe(-1);
    view.addColumn('B');
    for (const texts of ['a2', 'b3', 'c1']) new ListViewItem(view, ...texts);
    expect([dump(view), view.sortColumn(), view.sortOrder()]).toEqual(['b a c', 1, 'descending']);
  });

  it.each([
    ['defined', (view) => view.setColumns([{ key: 'text' }])],
    ['inferred', () => {}],
  ])('starts when the column is %s', (_, define) => {
    const view = new ListView();
    view.setSorting(0);
    define(view);
    view.setItems([{ text: 'b' }, { text: 'c' }, { text: 'a' }]);
    expect(dump(view)).toBe('a b c');
  });

  it.each([
    [-1, (view) => view.setSorting(-1)],
    [0, (view) => view.setSortKeys([{ key: 'A', order: 'ascending' }])],
  ])('gives way to a later sort by %i', (column, sort) => {
    const view = new ListView();
    view.addColumn('A');
    view.setSorting(1);
    sort(view);
    view.addColumn('B');
    expect(view.sortColumn()).toBe(column);
  });
});

describe('no-change on a controller', () => {
  const build = () =>
    builtFrom(
      'top(a(b c(d e)))',
      (parent, text, below) =>
        new CheckListItem(parent, text, below.length ? 'controller' : 'checkbox'),
    );
  const states = (...items) => items.map((item) => item.state()).join(' ');

  it.each(['on', 'off'])('leaves boxes that were never mixed %s', (state) => {
    const { view, top, a, b, e } = build();
    a.setState(state);
    const changes = record(view, 'checkChanged');
    a.setState('no-change');
    expect([states(top, a, b, e), changes]).toEqual([Array(4).fill(state).join(' '), []]);
  });

  it('brings back the last mixture, at every depth, and tells each box once', () => {
    const { view, top, a, b, c, d, e } = build();
    d.setOn(true);
    a.setOn(false);
    a.setOn(true);
    const told = [];
    for (const item of [top, a, b, c, d, e]) item.stateChange = () => told.push(item.text(0));
    const changes = record(view, 'checkChanged');
    a.setState('no-change');
    expect(states(top, a, b, c, d, e)).toBe('no-change no-change off no-change on off');
    expect([told.sort().join(' '), changes.length]).toEqual(['a b c e top', 1]);
  });

  it('follows what is left of the mixture', () => {
    const { a, b, c, d, e } = build();
    d.setOn(true);
    a.setOn(true);
    d.destroy();
    a.setState('no-change');
    expect(states(a, b, c, e)).toBe('off off off off');
  });

  it('forgets the mixture once the boxes were made alike one by one', () => {
    const { a, b, d } = build();
    d.setOn(true);
    a.setOn(true);
    b.setOn(false);
    b.setOn(true);
    a.setState('no-change');
    expect(states(a, b)).toBe('on on');
  });

  it('holds for records too', () => {
    const view = listOf('a(b c)');
    view.setCheckable('checkbox');
    view.itemFor('c').setOn(true);
    view.itemFor('a').setOn(true);
    view.itemFor('a').setState('no-change');
    expect(view.checkedRecords().map(({ id }) => id)).toEqual(['c']);
  });
});

describe('a maximum column of many constructed items', () => {
  const build = () => {
    const view = new ListView();
    view.resize(400, 312);
    view.addColumn('A');
    const items = range(5000).map((n) => new ListViewItem(view, 'x'.repeat(n === 3333 ? 50 : 5)));
    view.flush();
    return { view, items };
  };

  it('grows to hold one that comes into view', () => {
    const { view, items } = build();
    view.ensureItemVisible(items[3333]);
    view.flush();
    expect(view.columnWidth(0)).toBe(items[3333].width(0));
  });

  it('measures only the items that a scroll brings', () => {
    const { view, items } = build();
    let calls = 0;
    for (const item of items) item.width = () => ++calls;
    view.scrollBy(0, 2 * view.rowHeight());
    view.flush();
    expect(calls).toBe(2);
  });
});

describe('findItem with no text', () => {
  it.each(['contains', 'begins-with', 'ends-with'])('finds nothing by %s', (mode) => {
    const others = [new IconView(), new ListBox()];
    for (const view of others) view.setItems(recordsOf('a b'));
    const found = others.map((view) => view.findItem('', mode));
    expect([listOf('a b').findItem('', 0, mode), ...found]).toEqual([null, null, null]);
  });

  it('finds a blank cell of a list view by exact', () => {
    const { view, b } = builtFrom('a b');
    b.setText(0, '');
    expect(view.findItem('', 0)).toBe(b);
  });
});

it('an item without a box is not checked', () => {
  const { view } = builtFrom('plain');
  new CheckListItem(view, 'off', 'checkbox');
  new CheckListItem(view, 'on', 'checkbox').setOn(true);
  const matching = (flag) => [...new ListViewItemIterator(view, flag)].map((item) => item.text(0));
  expect(matching(IteratorFlag.NotChecked)).toEqual(['plain', 'off']);
  expect(matching(IteratorFlag.Checked)).toEqual(['on']);
});
