// Where the views differ on purpose. Programs rely on each of these, and api.txt cannot see them.
import { describe, expect, it } from 'vitest';
import { press } from '../support.js';
import { by, recordsOf, texts, viewNamed, views } from './views.js';

describe.each(views)('a $name', ({ name, viewOf, shown, edit }) => {
  const isTable = name === 'Table';

  it(`lists records() in the order ${isTable ? 'shown' : 'given'}`, () => {
    const view = viewOf(recordsOf('b c a'));
    view.setSortKeys(by('text'));
    expect(texts(view.records())).toBe(isTable ? 'a b c' : 'b c a');
  });

  it(`${isTable ? 'edits' : 'does not edit'} a column that says nothing about it`, () => {
    const items = recordsOf('a');
    edit(viewOf(items, [{ key: 'text' }]), 0, 'z');
    expect(texts(items)).toBe(isTable ? 'z' : 'a');
  });

  it(`${isTable ? 'leaves an edited row in its place' : 'sorts an edited row in'}`, () => {
    const view = viewOf(recordsOf('b c a'));
    view.setSortKeys(by('text'));
    edit(view, 0, 'z');
    expect(shown(view)).toBe(isTable ? 'z b c' : 'b c z');
  });

  it(`${isTable ? 'leaves the rows' : 'returns to the order given'} when its sort is cleared`, () => {
    const view = viewOf(recordsOf('b c a'));
    view.setSortKeys(by('text'));
    view.setSortKeys([]);
    expect([shown(view), view.sortKeys()]).toEqual([isTable ? 'a b c' : 'b c a', []]);
  });

  it(`${isTable ? 'takes' : 'leaves'} Ctrl+Z unless it is told otherwise`, () => {
    const view = viewOf(recordsOf('a'));
    edit(view, 0, 'z');
    expect([press(view, 'Ctrl+z'), shown(view)]).toEqual(isTable ? [true, 'a'] : [false, 'z']);
  });
});

describe('a Table', () => {
  const { viewOf, shown } = viewNamed('Table');

  it('has sortColumn leave ties as the last sort had them', () => {
    const table = viewOf([...'bdac'].map((text) => ({ text, n: +(text > 'b') })));
    table.sortColumn(0, true, true);
    table.sortColumn(1, false, true);
    expect(shown(table)).toBe('c d a b');
  });

  it('has row labels stay at their numbers through a sort', () => {
    const table = viewOf(recordsOf('b a'));
    table.setRowLabels(['First', 'Second']);
    table.setSortKeys(by('text'));
    expect([shown(table), table.verticalHeader().labels()]).toEqual(['a b', ['First', 'Second']]);
  });

  it('shows records with children as plain rows', () => {
    const table = viewOf([{ text: 'a', children: recordsOf('b c') }]);
    press(table, 'ArrowRight');
    expect([shown(table), table.currentColumn()]).toEqual(['a', 1]);
  });
});
