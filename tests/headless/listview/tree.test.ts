import { describe, expect, it } from 'vitest';
import { ListViewItem } from 'coll-widgets/headless';
import { clickAt, press, range, record, recordNames, tick } from '../support.js';
import { builtFrom, dump, listOf, recordsOf } from './support.js';

describe('items', () => {
  it('know their relatives', () => {
    const { view, a, b, c, d, e } = builtFrom('a(b c(d)) e');
    expect([view.firstChild(), view.lastItem(), view.childCount()]).toEqual([a, e, 2]);
    expect([
      a.firstChild() === b,
      b.nextSibling() === c,
      c.nextSibling(),
      d.parent() === c,
      a.parent(),
    ]).toEqual([true, true, null, true, null]);
    expect([a.childCount(), d.depth(), d.listView() === view, a.rtti()]).toEqual([2, 2, true, 0]);
    expect(a.itemBelow()).toBe(e);
    view.setOpen(a, true);
    expect([e.itemAbove() === c, a.itemAbove(), view.isOpen(a), c.isOpen()]).toEqual([
      true,
      null,
      true,
      false,
    ]);
  });

  it('are taken out, with their children, and put back anywhere', () => {
    const { view, a, b, c, d, e } = builtFrom('a(b c(d)) e');
    view.expandAll();
    a.takeItem(c);
    expect([dump(view), d.listView(), c.firstChild() === d]).toEqual(['a .b e', null, true]);
    e.insertItem(c);
    e.setOpen(true);
    b.moveItem(c);
    view.takeItem(a);
    view.insertItem(a);
    expect(dump(view)).toBe('e .c ..d .b a');
    expect(() => d.insertItem(e)).toThrow(/into itself/);
    e.destroy();
    expect(dump(view)).toBe('a');
  });

  it('have heights and positions', () => {
    const { view, a, b, c, d } = builtFrom('a(b c) d');
    a.setOpen(true);
    b.setHeight(50);
    c.setText(0, 'two\nlines');
    c.setMultiLinesEnabled(true);
    expect([
      b.height(),
      c.height(),
      c.multiLinesEnabled(),
      a.totalHeight(),
      d.itemPos(),
      view.itemPos(c),
    ]).toEqual([50, 46, true, 124, 124, 78]);
    expect(view.itemRect(b)).toEqual({ x: 0, y: 28, width: 400, height: 50 });
    expect([view.itemAt({ x: 5, y: 77 }) === b, view.itemAt({ x: 5, y: 250 })]).toEqual([
      true,
      null,
    ]);
  });

  it('that are hidden take their children along', () => {
    const { view, a, b } = builtFrom('a(b) c');
    a.setOpen(true);
    a.setVisible(false);
    expect([dump(view), b.isVisible(), a.height(), view.itemRect(a)]).toEqual([
      'c',
      false,
      0,
      null,
    ]);
    a.setVisible(true);
    expect(dump(view)).toBe('a .b c');
  });

  it('that are disabled are passed over, with their children', () => {
    const { view, b, c } = builtFrom('a b(c) d');
    b.setOpen(true);
    b.setEnabled(false);
    press(view, 'Home', 'ArrowDown');
    clickAt(view, { x: 100, y: 40 });
    expect([view.currentItem().text(0), c.isEnabled()]).toEqual(['d', false]);
  });

  it('are selected by the program, apart from the current item', () => {
    const { view, a, b } = builtFrom('a b');
    view.setMultiSelection(true);
    view.setCurrentItem(a);
    b.setSelected(true);
    expect([
      view.isMultiSelection(),
      view.isSelected(a),
      b.isSelected(),
      view.currentItem() === a,
    ]).toEqual([true, false, true, true]);
  });

  it('are found from the current one on, in closed branches too', () => {
    const { view, ab, Ab, b } = builtFrom('ab b(Ab)');
    view.setCurrentItem(b);
    expect([
      view.findItem('ab', 0) === ab,
      view.findItem('a', 0, 'begins-with') === Ab,
      view.findItem('a', 0),
    ]).toEqual([true, true, null]);
    view.ensureItemVisible(Ab);
    expect(dump(view)).toBe('ab b .Ab');
  });

  it('are renamed where that is enabled', () => {
    const { view, a } = builtFrom('a');
    a.startRename(0);
    expect([a.renameEnabled(0), view.isRenaming()]).toEqual([false, false]);
    a.setRenameEnabled(0, true);
    a.startRename(0);
    view.commitRename('b');
    expect(dump(view)).toBe('b');
  });
});

describe('branches', () => {
  it('open and close by key, expander and double click', () => {
    const view = listOf('a(b(c)) d');
    const names = recordNames(view, 'expanded', 'collapsed');
    const after = (...keys) => (
      press(view, ...keys),
      `${dump(view)} @${view.currentItem().text(0)}`
    );
    expect(after('Home', 'ArrowRight', 'ArrowRight')).toBe('a .b d @b');
    expect(after('ArrowLeft', 'ArrowLeft')).toBe('a d @a');
    clickAt(view, { x: 12, y: 10 });
    view.contentsMouseDoubleClickEvent({ x: 100, y: 10 });
    expect(names).toEqual(['expanded', 'collapsed', 'expanded', 'collapsed']);
    expect(after('*')).toBe('a .b ..c d @a');
    expect((press(view, 'ArrowDown'), view.collapseAll(), after())).toBe('a d @a');
  });

  it('have their expanders where the step size and root decoration put them', () => {
    const view = listOf('a(b(c))');
    view.setRootIsDecorated(false);
    view.setTreeStepSize(50);
    clickAt(view, { x: 12, y: 10 });
    expect(dump(view)).toBe('a');
    view.firstChild().setOpen(true);
    clickAt(view, { x: 45, y: 40 });
    expect(dump(view)).toBe('a .b ..c');
  });

  it('are sorted level by level, or one alone', () => {
    const { view, z } = builtFrom('z(b c a) y');
    view.expandAll();
    z.sortChildItems(0, false);
    expect(dump(view)).toBe('z .c .b .a y');
    view.setSorting(0);
    expect(dump(view)).toBe('y z .a .b .c');
  });

  it('stay open under new items', () => {
    const view = listOf('a(b(c)) d(e)');
    view.expandAll(view.firstChild());
    view.setItems(recordsOf('d(e) a(x b(c))'));
    expect(dump(view)).toBe('d a .x .b ..c');
  });

  it('open to show what a filter matches, and close again after it', () => {
    const view = listOf('a(b(hit) c) d');
    view.setFilter('hit');
    expect(dump(view)).toBe('a .b ..hit');
    view.setFilter('');
    expect(dump(view)).toBe('a d');
  });

  it('come from a source', async () => {
    const getRows = async ({ parent }) =>
      parent ? [{ text: `${parent.text}1` }] : [{ text: 'a', hasChildren: true }];
    const view = listOf();
    view.setSource({ getRows });
    await tick(5);
    view.firstChild().setOpen(true);
    await tick(5);
    expect(dump(view)).toBe('a .a1');
  });

  it('may have a million children', () => {
    const view = listOf([
      {
        text: 'top',
        children: range(1e6).map((id) => ({ id, children: id === 5e5 ? [{}, {}] : undefined })),
      },
    ]);
    view.expandAll();
    expect([
      view.rowCount(),
      view.itemAtRow(700_003).data.id,
      view.rowOf(view.itemFor(999_999)),
    ]).toEqual([1e6 + 3, 700_000, 1e6 + 2]);
  });

  it('may be 20,000 deep', () => {
    const view = listOf(
      range(20_000).reduce((children, id) => [{ id, text: `n${id}`, children }], []),
    );
    view.setSelectionMode('extended');
    view.setCheckable('checkbox');
    view.expandAll();
    view.setSorting(0);
    view.selectAll(true);
    view.lastItem().setOn(true);
    view.setFilter('n0');
    expect([view.rowCount(), view.selectedItems().length, view.firstChild().isOn()]).toEqual([
      20_000,
      20_000,
      true,
    ]);
    view.firstChild().destroy();
    expect(view.rowCount()).toBe(0);
  });

  it('that contain themselves get an error', () => {
    const [top] = recordsOf('a(b(c))');
    top.children[0].children.push(top);
    expect(() => listOf([top]).expandAll()).toThrow(/cycle: record a is its own descendant/);
  });
});

describe('a subclass of ListViewItem', () => {
  it('fills its branch when it is opened', () => {
    class Folder extends ListViewItem {
      setOpen(open) {
        if (open && this.childCount() === 0) new Folder(this, `${this.text(0)}x`);
        super.setOpen(open);
      }
      setup() {
        this.setExpandable(true);
        this.setHeight(40);
      }
    }
    const view = listOf();
    const top = new Folder(view, 'a');
    press(view, 'Home', 'ArrowRight');
    expect([dump(view), top.totalHeight(), top.firstChild().isExpandable()]).toEqual([
      'a .ax',
      80,
      true,
    ]);
  });

  it.each([
    [
      'text',
      function () {
        return 'z'.repeat(ListViewItem.prototype.text.call(this, 0).length);
      },
      'z zz zzz',
    ],
    [
      'key',
      function () {
        return this.text(0).length;
      },
      'c aa bbb',
    ],
    [
      'compare',
      function (other) {
        return other.text(0).length - this.text(0).length;
      },
      'bbb aa c',
    ],
  ])('sorts by its own %s', (name, method, expected) => {
    class Own extends ListViewItem {}
    Own.prototype[name] = method;
    const { view } = builtFrom('aa bbb c', (parent, text) => new Own(parent, text));
    view.setSorting(0);
    expect(dump(view)).toBe(expected);
  });

  it('is activated by a press and by Space', () => {
    const { view, a } = builtFrom('a');
    let activations = 0;
    a.activate = () => activations++;
    const spaces = record(view, 'spacePressed');
    clickAt(view, { x: 100, y: 10 });
    expect(activations).toBe(1);
    press(view, ' ');
    expect([activations, spaces.length]).toEqual([2, 1]);
  });
});

describe('grouping', () => {
  const grouped = () => {
    const items = [{ id: 'a', tags: ['y', 'x'] }, { id: 'b', tags: ['y'] }, { id: 'c' }];
    const view = listOf(items, [{ key: 'id' }, { key: 'tags' }]);
    view.setSelectionMode('extended');
    view.setGroupBy('tags');
    return view;
  };

  it('shows a record under each of its values, and selects it once', () => {
    const view = grouped();
    view.selectAll(true);
    expect([dump(view), view.selectedRecords().length]).toEqual(['x .a y .a .b (None) .c', 3]);
    view.setGroupBy(null);
    expect([dump(view), view.selectedCount()]).toEqual(['a b c', 3]);
  });

  it('follows live changes', () => {
    const view = grouped();
    view.updateRecords([{ id: 'a', tags: ['w'] }]);
    view.insertRecords([{ id: 'd', tags: ['y'] }]);
    view.removeRecords(['c']);
    expect(dump(view)).toBe('w .a y .b .d');
  });
});
