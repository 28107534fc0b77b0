import { describe, expect, it } from 'vitest';
import { CheckListItem, IteratorFlag, ListViewItemIterator } from 'coll-widgets/headless';
import { clickAt, press, record, tick } from '../support.js';
import { builtFrom, listOf, recordsOf } from './support.js';

const withLeaves = (type) => (parent, text, children) =>
  new CheckListItem(parent, text, children.length > 0 ? 'controller' : type);
const states = (...items) => items.map((item) => item.state()).join(' ');

describe('check items', () => {
  it('a check box toggles by its box and by Space, not by its text', () => {
    const { view, a } = builtFrom('a', withLeaves('checkbox'));
    const changes = [];
    a.stateChange = (on) => changes.push(on);
    clickAt(view, { x: 15, y: 10 });
    clickAt(view, { x: 100, y: 10 });
    press(view, ' ');
    expect([a.type(), a.isOn(), changes, a.rtti()]).toEqual(['checkbox', false, [true, false], 1]);
  });

  it('radio siblings exclude each other', () => {
    const { b, c, e } = builtFrom('a(b c) d(e)', withLeaves('radio'));
    for (const item of [b, e, c]) item.setOn(true);
    expect(states(b, c, e)).toBe('off on on');
  });

  it('a controller sets its boxes and follows them', () => {
    const { a, b, c, d, e } = builtFrom('a(b c(d e))', withLeaves('checkbox'));
    d.setOn(true);
    expect(states(a, b, c)).toBe('no-change off no-change');
    a.setOn(true);
    expect(states(a, b, c, e)).toBe('on on on on');
    e.setOn(false);
    e.destroy();
    expect(states(a, c)).toBe('on on');
  });

  it('only a tri-state box has the third state', () => {
    const { a } = builtFrom('a', withLeaves('checkbox'));
    a.setState('no-change');
    expect([a.isTristate(), a.state()]).toEqual([false, 'off']);
    a.setTristate(true);
    expect([1, 2, 3].map(() => (a.activate(), a.state()))).toEqual(['no-change', 'on', 'off']);
  });
});

describe('checkable records', () => {
  const ids = (view) =>
    view
      .checkedRecords()
      .map(({ id }) => id)
      .join('');

  it('propagate, and keep their marks under new items', () => {
    const view = listOf('a(b c) d');
    view.setCheckable('checkbox');
    const changes = record(view, 'checkChanged');
    view.firstChild().setOn(true);
    expect([ids(view), changes.length]).toEqual(['abc', 1]);
    view.setItems(recordsOf('d a(b c e)'));
    expect([ids(view), view.itemFor('a').state()]).toEqual(['bc', 'no-change']);
  });

  it('that load under a checked branch arrive checked', async () => {
    const view = listOf();
    view.setCheckable('checkbox');
    view.setSource({
      getRows: async ({ parent }) => (parent ? recordsOf('b c') : [{ id: 'a', hasChildren: true }]),
    });
    await tick(5);
    view.firstChild().setOn(true);
    view.firstChild().setOpen(true);
    await tick(5);
    expect(ids(view)).toBe('abc');
    view.itemFor('b').setOn(false);
    expect([ids(view), view.firstChild().state()]).toEqual(['c', 'no-change']);
  });
});

describe('the iterator', () => {
  const texts = (iterator) => Array.from(iterator, (item) => item.text(0)).join('');

  it('goes in pre-order, both ways, and off either end', () => {
    const { view, c } = builtFrom('a(b c(d)) e');
    expect([texts(new ListViewItemIterator(view)), texts(new ListViewItemIterator(c))]).toEqual([
      'abcde',
      'cde',
    ]);
    const iterator = new ListViewItemIterator(view);
    const copy = iterator.clone();
    const visited = [
      iterator.advance(4),
      iterator.previous(),
      iterator.advance(-2),
      iterator.next(),
      copy.current(),
      copy.previous(),
      iterator.advance(9),
    ];
    expect(visited.map((item) => item?.text(0) ?? '-').join('')).toBe('edbca--');
  });

  it.each([
    ['Invisible', 'Visible', (item) => item.setVisible(false)],
    ['Selected', 'Unselected', (item) => item.setSelected(true)],
    ['NotSelectable', 'Selectable', (item) => item.setSelectable(false)],
    ['DragEnabled', 'DragDisabled', (item) => item.setDragEnabled(true)],
    ['DropEnabled', 'DropDisabled', (item) => item.setDropEnabled(true)],
    ['Expandable', 'NotExpandable', (item) => item.setExpandable(true)],
    ['Checked', 'NotChecked', (item) => item.setOn(true)],
  ])('tells %s from %s', (flag, opposite, change) => {
    const { view, b } = builtFrom('a b c', withLeaves('checkbox'));
    change(b);
    const matching = (flags) => texts(new ListViewItemIterator(view, flags));
    expect([matching(IteratorFlag[flag]), matching(IteratorFlag[opposite])]).toEqual(['b', 'ac']);
    expect(matching(IteratorFlag[flag] | IteratorFlag[opposite])).toBe('');
  });

  it('stays valid when its item or an ancestor is removed', () => {
    const { view, c, d, e } = builtFrom('a(b c(d)) e');
    const iterator = new ListViewItemIterator(d);
    c.destroy();
    expect(iterator.current()).toBe(e);
    e.destroy();
    expect(iterator.current().text(0)).toBe('b');
    view.clear();
    expect(iterator.current()).toBeNull();
  });

  it('lets a loop destroy what it visits', () => {
    const { view } = builtFrom('a(b) c d e');
    const seen = Array.from(
      new ListViewItemIterator(view),
      (item) => (item.text(0) !== 'd' && item.destroy(), item.text(0)),
    );
    expect([seen.join(''), view.childCount()]).toEqual(['acde', 1]);
  });
});
