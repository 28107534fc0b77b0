// What all four views do alike with their records.
import { describe, expect, it } from 'vitest';
import { press, range, record } from '../support.js';
import { by, columns, idle, numbered, recordsOf, sourceOf, texts, views } from './views.js';

describe.each(views)('a $name', ({ name, viewOf, shown, rowCount, textAt, setText, edit }) => {
  describe('sorts', () => {
    it('naturally, with blanks last, and leaves the array alone', () => {
      const view = viewOf(Object.freeze(recordsOf('Zoë x10  Émile x9')));
      view.setSortKeys(by('text'));
      expect(shown(view)).toBe('Émile x9 x10 Zoë ');
      view.setSortKeys(by('-text'));
      expect(shown(view)).toBe('Zoë x10 x9 Émile ');
    });

    it('by several keys', () => {
      const view = viewOf([...'abcd'].map((text, n) => ({ text, n: n % 2 })));
      view.setSortKeys(by('n', '-text'));
      expect([shown(view), view.sortKeys()]).toEqual(['c a d b', by('n', '-text')]);
    });

    it('not at all if a later key is bad', () => {
      const view = viewOf(recordsOf('b a'));
      const keys = [...by('text'), { key: 'n', order: 'sideways' }];
      expect(() => view.setSortKeys(keys)).toThrow('sort[1].order');
      expect([shown(view), view.sortKeys()]).toEqual(['b a', []]);
    });

    it('again in a new locale', () => {
      const view = viewOf(recordsOf('z ä b'));
      view.setLocale('de');
      view.setSortKeys(by('text'));
      expect(shown(view)).toBe('ä b z');
      view.setLocale('sv');
      expect(shown(view)).toBe('b z ä');
    });

    it('and signals each change of the keys once', () => {
      const view = viewOf(recordsOf('b a'));
      const changes = record(view, 'sortChanged');
      for (const keys of [by('text'), by('text'), [], []]) view.setSortKeys(keys);
      expect(changes).toEqual([{ sort: by('text') }, { sort: [] }]);
    });

    it('equal new items into the very same order', () => {
      const items = [...'dbca'].map((text, id) => ({ id, text, n: id % 2 }));
      const view = viewOf(items);
      view.setSortKeys(by('text'));
      view.setSortKeys(by('n'));
      const before = shown(view);
      view.setItems(structuredClone(items));
      expect([before, shown(view)]).toEqual(['d c b a', 'd c b a']);
    });

    it('by a column whose type has changed in place', () => {
      const definitions = [{ key: 'text' }];
      const view = viewOf(recordsOf('1.5 1.25'), definitions);
      view.setSortKeys(by('text'));
      definitions[0].type = 'number';
      view.setColumns(definitions);
      expect(shown(view)).toBe('1.25 1.5');
    });
  });

  describe('filters', () => {
    it('by words in any column, or by a function, within the sort', () => {
      const view = viewOf(recordsOf('Café cafeteria Straße zoo'));
      view.setSortKeys(by('-n'));
      const under = (filter) => (view.setFilter(filter), shown(view));
      expect([under('CAFE'), under('cafe 1'), under('[(')]).toEqual([
        'cafeteria Café',
        'cafeteria',
        '',
      ]);
      expect(under(({ n }) => n > 1)).toBe('zoo Straße');
      expect([under(' '), view.filter()]).toEqual(['zoo Straße cafeteria Café', null]);
    });

    it('new items and live changes, and still lists every record', () => {
      const view = viewOf(recordsOf('ax b'));
      view.setFilter('x');
      view.setItems(recordsOf('ax b cx'));
      view.insertRecords(recordsOf('d ex'));
      view.updateRecords([
        { id: 'ax', text: 'a' },
        { id: 'b', text: 'bx' },
      ]);
      expect([shown(view), texts(view.records())]).toEqual(['bx cx ex', 'a bx cx d ex']);
    });

    it('and has a selected record selected when it shows again', () => {
      const view = viewOf(recordsOf('a b c'));
      view.setSelectedRecords([{ id: 'b' }]);
      view.setFilter('c');
      view.setFilter(null);
      expect(texts(view.selectedRecords())).toBe('b');
    });

    it('by nothing else', () => {
      expect(() => viewOf([]).setFilter(7)).toThrow('filter must be text, a function or null');
    });
  });

  describe('tells records apart', () => {
    it('by a new id key, however often the old one was used', () => {
      const items = [...'abc'].map((text, id) => ({ id, text, n: 2 - id }));
      const view = viewOf(items);
      for (const nth of range(12)) view.setSelectedRecords([{ id: nth % 3 }]);
      view.setIdKey('n');
      view.setSelectedRecords([{ n: 0 }]);
      expect(texts(view.selectedRecords())).toBe('c');
    });

    it('in new items, where the selection and the current record stay', () => {
      const view = viewOf(recordsOf('a b c d'));
      view.setCurrentRecord('c');
      view.setSelectedRecords(['a', 'c']);
      const next = recordsOf('x c b a');
      view.setItems(next);
      expect(view.selectedRecords()).toEqual([next[1], next[3]]);
      expect(view.currentRecord()).toBe(next[1]);
    });

    it('by their places, where two have the same id', () => {
      const twins = () => [...'abc'].map((text) => ({ id: text === 'c' ? 2 : 1, text }));
      const view = viewOf(twins());
      view.setCurrentRecord(1);
      press(view, name === 'IconView' ? 'ArrowRight' : 'ArrowDown');
      view.setItems(twins());
      expect(view.currentRecord().text).toBe('b');
    });

    it('in the same array, whose ends show that it was changed in place', () => {
      const items = recordsOf('a b c');
      const view = viewOf(items);
      expect(view.refreshItems(items)).toBe(true);
      items.reverse();
      expect(view.refreshItems(items)).toBe(false);
    });
  });

  describe('takes live changes', () => {
    it('in the order given, and leaves the array alone', () => {
      const view = viewOf(Object.freeze(recordsOf('a b c')));
      view.insertRecords(recordsOf('x y'), { before: 'b' });
      expect(view.updateRecords([{ id: 'c', text: 'C' }, { id: 'none' }])).toBe(1);
      expect(view.removeRecords(['a', 'none'])).toBe(1);
      expect([shown(view), texts(view.items())]).toEqual(['x y b C', 'a b c']);
      expect(() => view.insertRecords([{}], { before: 'a' })).toThrow('before must be');
    });

    it('under a sort, which the selection follows', () => {
      const view = viewOf(recordsOf('d b f'));
      view.setSortKeys(by('text'));
      view.setSelectedRecords(['d']);
      view.insertRecords(recordsOf('e a'));
      view.updateRecords([{ id: 'd', text: 'z' }]);
      expect([shown(view), texts(view.selectedRecords())]).toEqual(['a b e f z', 'z']);
      const changes = record(view, 'selectionChanged');
      view.removeRecords(['d']);
      expect([changes.length, view.selectedRecords()]).toEqual([1, []]);
    });

    it('above the screen without moving what is on it', () => {
      const view = viewOf(numbered(3000));
      view.setContentsPos(0, 5000);
      const below = view.contentsHeight() - view.contentsY();
      view.removeRecords(range(60));
      expect(view.contentsHeight() - view.contentsY()).toBe(below);
    });
  });

  it('writes to a record that is a plain string', () => {
    const view = viewOf(['a', 'b']);
    setText(view, 1, 'z');
    expect([shown(view), view.records()]).toEqual(['a z', ['a', 'z']]);
  });

  it('undoes and redoes an edit wherever its record has gone', () => {
    const view = viewOf(recordsOf('a b c'));
    view.setUndoable?.(true);
    edit(view, 0, 'z');
    const next = structuredClone(view.records()).reverse();
    view.setItems(next);
    const edits = record(view, 'edit');
    expect([view.undo(), shown(view), view.undo()]).toEqual([true, 'c b a', false]);
    press(view, 'Ctrl+y');
    expect([texts(next), edits.map(({ cause, value }) => `${cause} ${value}`)]).toEqual([
      'c b z',
      ['undo a', 'redo z'],
    ]);
  });

  it('finds the words that it marks, in both directions and round the end', () => {
    const view = viewOf(numbered(3000));
    const found = () => view.currentRecord().text;
    view.findNext('r277');
    expect(found()).toBe('r277');
    view.findPrevious();
    expect([found(), view.contentsY() > 0]).toEqual(['r2779', true]);
    press(view, 'F3', 'F3');
    expect([found(), view.findNext('nowhere'), found()]).toEqual(['r2770', null, 'r2770']);
  });

  it('arranges many new items in slices, and finishes for a caller who reads them', async () => {
    const items = numbered(60_000);
    const view = viewOf(items.slice(0, 10));
    view.setSortKeys(by('-text'));
    view.setSelectedRecords([3]);
    let now = 0;
    const read = new Set();
    const counted = { key: 'text', value: ({ text }) => (read.add(text), text) };
    view.setColumns([counted, columns()[1]]);
    const { now: clock } = performance;
    performance.now = () => (now += 1000);
    try {
      view.setItems(items);
      view.flush();
      expect([view.isBusy(), read.size < items.length / 2]).toEqual([true, true]);
      expect([textAt(view, 0), view.isBusy()]).toEqual(['r59999', false]);
    } finally {
      performance.now = clock;
    }
    expect(view.selectedRecords()).toEqual([items[3]]);
  });

  describe('over a source', () => {
    it('passes on the sort and the filter', async () => {
      const source = sourceOf(recordsOf('ax b cx'));
      const view = viewOf(source);
      view.setSortKeys(by('-text', 'n'));
      view.setFilter('x');
      await idle(view);
      expect(source.requests.at(-1)).toMatchObject({ sort: by('-text', 'n'), filter: 'x' });
      expect(shown(view)).toBe('cx ax');
    });

    it('keeps the selection through a sort, even before its row has come', async () => {
      const view = viewOf(sourceOf(numbered(1000), { count: 1000 }));
      await idle(view);
      view.setSelectedRecords([2]);
      view.setSortKeys(by('-n'));
      await idle(view);
      expect([textAt(view, 2), texts(view.selectedRecords())]).toEqual(['r997', 'r2']);
      view.setContentsPos(0, view.contentsHeight());
      await idle(view);
      expect([textAt(view, 997), texts(view.selectedRecords())]).toEqual(['r2', 'r2']);
    });

    it('reloads, and keeps the selection', async () => {
      const records = recordsOf('a b');
      const view = viewOf(sourceOf(records));
      await idle(view);
      view.setSelectedRecords(['b']);
      records.unshift({ id: 'x', text: 'x' });
      view.reload();
      await idle(view);
      expect([shown(view), texts(view.selectedRecords())]).toEqual(['x a b', 'b']);
    });

    it('loads rows that are far from the screen', async () => {
      const view = viewOf(sourceOf(numbered(1000), { count: 1000 }));
      expect([rowCount(view), texts(await view.loadRows(898, 901))]).toEqual([
        1000,
        'r898 r899 r900',
      ]);
    });

    it('keeps an edit when its page leaves the cache', () => {
      const getRows = ({ start, end }) => numbered(end).slice(start);
      const view = viewOf({ count: 3000, cacheSize: 100, getRows });
      edit(view, 0, 'edited');
      for (const part of [0.3, 0.6, 0.9, 0]) {
        view.setContentsPos(0, part * view.contentsHeight());
        view.flush();
      }
      expect(textAt(view, 0)).toBe('edited');
    });

    it('refuses to insert or remove rows', async () => {
      const view = viewOf(sourceOf(recordsOf('a')));
      await idle(view);
      expect(() => view.insertRecords([{}])).toThrow(/changed in the source/);
      expect(() => view.removeRecords(['a'])).toThrow(/changed in the source/);
    });
  });
});
