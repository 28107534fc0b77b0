import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { by } from '../contract/views.js';
import { idsOf } from '../query/support.js';
import { takeReported, tick } from '../support.js';
import { columnViews } from './support.js';

/** `b<a` is the record b, whose parent is a. */
const flat = (text) =>
  text.split(' ').map((word) => {
    const [id, up = null] = word.split('<');
    return Object.freeze({ id, up, text: id, n: id.length });
  });

describe.each(columnViews)('a $name with a parent key', ({ viewOf, outline }) => {
  const treeOf = (records) => {
    const view = viewOf([]);
    view.setParentKey('up');
    view.setItems(Object.freeze(records));
    return view;
  };
  const opened = (view) => {
    view.expandAll();
    return outline(view);
  };

  it('shows any forest, given in any order', () => {
    const forest = fc
      .array(fc.nat(), { maxLength: 20, size: 'max' })
      .map((picks) =>
        picks.map((pick, id) => ({ id, up: pick % (id + 1) === id ? null : pick % (id + 1) })),
      )
      .chain((records) => fc.shuffledSubarray(records, { minLength: records.length }));
    fc.assert(
      fc.property(forest, (records) => {
        const under = (id) =>
          records.filter(({ up }) => up === id).flatMap((each) => [each.id, ...under(each.id)]);
        const view = treeOf(records);
        expect(idsOf(view.shownRecords())).toEqual(under(null));
        expect(opened(view)).toBe(under(null).join(' '));
      }),
    );
  });

  it('takes the key before or after the records, and gives it up', () => {
    const view = viewOf(flat('b<a a c'));
    view.setParentKey('up');
    expect(outline(view)).toBe('a c');
    view.setParentKey('');
    expect(outline(view)).toBe('b a c');
  });

  it.each([
    ['a b<x', 'orphan: record "b" has the up "x", and no record has that id'],
    ['a b<c c<d d<b e<d', /cycle: up leads in a circle, "." → "." → "." → "."$/],
    ['a<a', 'circle, "a" → "a"'],
    ['a a b<a', 'two records with the id "a"'],
  ])('refuses %s, and keeps what it had', (text, message) => {
    const items = flat('p q<p');
    const view = treeOf(items);
    expect(() => view.setItems(flat(text))).toThrow(message);
    expect([view.items(), opened(view)]).toEqual([items, 'p q']);
  });

  it('waits for the id key, and complains if none comes', async () => {
    const records = [{ code: 1 }, { code: 2, up: 1 }];
    const view = treeOf(records);
    view.setIdKey('code');
    await tick();
    expect([view.records(), takeReported()]).toEqual([[records[0]], []]);
    treeOf(records);
    await tick();
    expect(takeReported()).toEqual(['parentKey needs ids, and no record has "id". Set idKey']);
  });

  it('keeps open branches and the selection through new records, also where one has moved', () => {
    const view = treeOf(flat('a b<a c d<c'));
    view.expandAll();
    view.setSelectedRecords(['b']);
    view.setItems(flat('a b<c c d<c e<a'));
    expect([outline(view), idsOf(view.selectedRecords())]).toEqual(['a e c b d', ['b']]);
  });

  it('sorts siblings, filters with ancestors, and groups the top level', () => {
    const view = treeOf(flat('a b<a x<a cc y<cc'));
    view.setSortKeys(by('-text'));
    expect(opened(view)).toBe('cc y a x b');
    view.setFilter('x');
    expect(outline(view)).toBe('a x');
    view.setFilter('');
    view.setGroupBy('n');
    expect(opened(view)).toBe('1 a x b 2 cc y');
  });

  it('files live changes under the parents that they name', () => {
    const view = treeOf(flat('a b<a c'));
    view.insertRecords(flat('e<d d<c f'));
    expect(opened(view)).toBe('a b c d e f');
    view.updateRecords(flat('a<b b'));
    expect([opened(view), idsOf(view.records('b'))]).toEqual(['c d e f b a', ['a']]);
    expect(() => view.insertRecords(flat('g<nobody'))).toThrow(/orphan/);
    expect(() => view.updateRecords(flat('c<e'))).toThrow('"c" → "e" → "d" → "c"');
    view.removeRecords(['d']);
    expect(opened(view)).toBe('c f b a');
    view.insertRecords(flat('g<f'));
    view.setGroupBy('n');
    expect(opened(view)).toBe('1 c f g b a');
  });

  it('drops a group whose last record has gone under a parent', () => {
    const view = treeOf(flat('a bb'));
    view.setGroupBy('n');
    view.updateRecords(flat('bb<a'));
    expect(opened(view)).toBe('1 a bb');
  });

  it('shows no tree with an empty children key', () => {
    const view = viewOf([{ id: 1, children: [{ id: 2 }] }]);
    view.setChildrenKey('');
    expect(opened(view)).toBe('1');
  });
});

describe('a table with a parent key', () => {
  const { viewOf, outline } = columnViews.find(({ name }) => name === 'Table');
  const editable = () => {
    const table = viewOf(structuredClone(flat('a b<a c')), [{ key: 'up', type: 'text' }]);
    table.setParentKey('up');
    table.expandAll();
    return table;
  };
  const enter = (table, row, text) => {
    table.setCurrentCell(row, 0);
    return table.pasteText(text).refused[0]?.reason;
  };

  it('moves a row whose parent is edited, and back on undo', async () => {
    const table = editable();
    enter(table, 2, 'a');
    await tick();
    expect([outline(table), table.rowDepth(2)]).toEqual(['a b c', 1]);
    table.undo();
    await tick();
    expect(table.rowDepth(2)).toBe(0);
  });

  it('refuses a parent that is not there, or is below the row', () => {
    const table = editable();
    expect([enter(table, 0, 'x'), enter(table, 0, 'b')]).toEqual([
      'There is no row “x” to be its parent',
      'A row cannot go under itself, or under a row that is below it',
    ]);
  });

  it('gives an inserted row its parent', () => {
    const table = editable();
    table.insertRows(1);
    expect(table.record(1)).toEqual({ up: 'a' });
  });
});
