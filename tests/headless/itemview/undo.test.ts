import {
  IconView,
  IconViewItem,
  ListBox,
  ListBoxItem,
  ListView,
  ListViewItem,
} from 'coll-widgets/headless';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dump, listOf } from '../listview/support.js';
import { press, range, record } from '../support.js';
import { current, shown, views } from './views.js';

function undoable(view) {
  view.setUndoable(true);
  view.setItemsMovable(true);
  return view;
}

function rename(view, row, text) {
  view.setCurrentItem(view.itemAtRow(row));
  press(view, 'F2');
  view.commitRename(text);
}

/** Drops items at a row of a list view. The fraction says how far down the row. */
function drop(view, row, items, source = view) {
  const data = { types: [], files: [], getData: () => '', items, source };
  view.contentsDropEvent({ x: 150, y: row * 28, data });
}

function openTreeOf(outline) {
  const view = undoable(listOf(outline));
  view.setSelectionMode('extended');
  view.expandAll();
  return view;
}

describe.each(views)('an undoable $name', ({ viewOf, sort }) => {
  it('undoes and redoes renames by the keys, and goes to the item', () => {
    const view = undoable(viewOf(['a', 'b', 'c']));
    sort(view, true);
    rename(view, 0, 'z');
    rename(view, 0, 'y');
    const renames = record(view, 'itemRenamed');
    press(view, 'Ctrl+z', 'Ctrl+z');
    expect([shown(view), current(view)]).toEqual([['a', 'b', 'c'], 'a']);
    press(view, 'Ctrl+Shift+z');
    expect([shown(view), renames.map(({ text }) => text)]).toEqual([
      ['b', 'c', 'z'],
      ['b', 'a', 'z'],
    ]);
  });

  it('lets a listener refuse an undo', () => {
    const view = undoable(viewOf(['a']));
    rename(view, 0, 'z');
    view.on('edit', (edit) => edit.preventDefault());
    view.undo();
    expect(shown(view)).toEqual(['z']);
  });

  it('passes over a record that has gone', () => {
    const view = undoable(viewOf(['a', 'b']));
    const [gone] = view.items();
    rename(view, 0, 'z');
    view.removeRecords(['a']);
    view.undo();
    expect([shown(view), gone.text]).toEqual([['b'], 'z']);
  });

  it('forgets its history when it stops being undoable', () => {
    const view = undoable(viewOf(['a']));
    rename(view, 0, 'z');
    view.setUndoable(false);
    rename(view, 0, 'y');
    expect([view.isUndoAvailable(), press(view, 'Ctrl+z'), shown(view)]).toEqual([
      false,
      false,
      ['y'],
    ]);
  });
});

it.each([
  [ListView, ListViewItem],
  [IconView, IconViewItem],
  [ListBox, ListBoxItem],
])('a constructed item is renamed back (%#)', (View, Item) => {
  const view = undoable(new View());
  view.addColumn?.('Name');
  view.setEditable?.(true);
  const item = new Item(view, 'old');
  if (View === ListView) item.setRenameEnabled(0, true);
  rename(view, 0, 'new');
  expect([shown(view), view.undo(), shown(view), view.redo(), shown(view)]).toEqual([
    ['new'],
    true,
    ['old'],
    true,
    ['new'],
  ]);
});

describe('moves', () => {
  it('in a tree are undone and redone, whatever they are', () => {
    const move = fc.tuple(
      fc.uniqueArray(fc.nat(7), { minLength: 1, maxLength: 3 }),
      fc.nat(7),
      fc.constantFrom(0.1, 0.5, 0.9),
    );
    fc.assert(
      fc.property(fc.array(move), (moves) => {
        const view = openTreeOf('a(b c(d)) e f(g) h');
        const states = [dump(view)];
        for (const [rows, row, fraction] of moves) {
          const items = rows.sort().map((each) => view.itemAtRow(each));
          const isBelow = (item, other) =>
            item.parent() && (item.parent() === other || isBelow(item.parent(), other));
          const drops = record(view, 'dropped');
          drop(
            view,
            row + fraction,
            items.filter((item) => !items.some((other) => isBelow(item, other))),
          );
          if (drops.length > 0) states.push(dump(view));
        }
        const after = (action) => range(states.length - 1).map(() => (action(), dump(view)));
        expect(after(() => view.undo())).toEqual(states.slice(0, -1).reverse());
        expect(after(() => view.redo())).toEqual(states.slice(1));
      }),
    );
  });

  it('are undone by a drop that the application hears of', () => {
    const view = openTreeOf('a b c');
    drop(view, 2.9, [view.firstChild()]);
    const drops = record(view, 'dropped');
    view.undo();
    const [{ items, position, item }] = drops;
    expect([items[0].text(0), position, item.text(0), dump(view)]).toEqual([
      'a',
      'before',
      'b',
      'a b c',
    ]);
  });

  it('from another view go back there', () => {
    const [from, to] = [openTreeOf('a(b) c'), openTreeOf('x')];
    to.setAcceptDrops(true);
    drop(to, 0.1, [from.firstChild()], from);
    to.undo();
    expect([dump(from), dump(to)]).toEqual(['a .b c', 'x']);
  });

  it('of icons to free places are undone', () => {
    const view = undoable(views.find(({ name }) => name === 'IconView').viewOf(['a', 'b']));
    const item = view.itemAtRow(0);
    const before = item.rect();
    view.setCurrentItem(item);
    press(view, 'Alt+ArrowDown');
    const after = item.rect();
    expect(after).not.toEqual(before);
    expect([view.undo(), item.rect(), view.redo(), item.rect()]).toEqual([
      true,
      before,
      true,
      after,
    ]);
  });
});
