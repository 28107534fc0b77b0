import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { IconView, IconViewItem } from 'coll-widgets/headless';
import { current, numbered, selected, shown } from './itemview/views.js';
import { clickAt, press, range, record, recordNames, tick } from './support.js';

/** Three tiles of 100 by 80 to a line, 10 apart. */
function gridOf(texts = 'abcdefg', Kind = IconViewItem) {
  const view = new IconView();
  view.resize(350, 300);
  view.setGridX(100);
  view.setGridY(80);
  view.setSpacing(10);
  view.setSelectionMode('extended');
  return Object.assign({ view }, ...[...texts].map((text) => ({ [text]: new Kind(view, text) })));
}
const at = (item) => `${item.x()},${item.y()}`;

it('has the documented defaults', () => {
  const view = new IconView();
  const item = new IconViewItem(view);
  expect([
    view.arrangement(),
    view.itemTextPos(),
    view.resizeMode(),
    view.spacing(),
    view.gridX(),
    view.gridY(),
  ]).toEqual(['left-to-right', 'bottom', 'fixed', 5, -1, -1]);
  expect([
    view.maxItemWidth(),
    view.maxItemTextLength(),
    view.autoArrange(),
    view.itemsMovable(),
    view.wordWrapIconText(),
    view.sorting(),
  ]).toEqual([100, 255, true, true, true, false]);
  expect([
    item.text(),
    item.pixmap(),
    item.renameEnabled(),
    item.dragEnabled(),
    item.dropEnabled(),
    item.acceptDrop({}),
    item.rtti(),
  ]).toEqual(['', null, false, true, true, false, 0]);
});

describe('items', () => {
  it('know their order, and are taken out and inserted', () => {
    const { view, a, b, c } = gridOf('abc');
    expect([
      view.firstItem() === a,
      view.lastItem() === c,
      b.prevItem() === a,
      b.nextItem() === c,
      a.prevItem(),
      c.nextItem(),
    ]).toEqual([true, true, true, true, null, null]);
    view.takeItem(c);
    expect([view.count(), c.index(), c.iconView(), c.nextItem()]).toEqual([2, -1, null, null]);
    view.insertItem(c, a);
    a.destroy();
    expect([shown(view), view.index(b), c.iconView() === view]).toEqual([['c', 'b'], 1, true]);
  });

  it('have a pixmap or a picture, not both', () => {
    const { a } = gridOf('a');
    a.setPixmap('a.png');
    a.setPicture('<svg/>');
    expect([a.pixmap(), a.picture()]).toEqual([null, '<svg/>']);
    a.setPixmap('b.png');
    expect([a.pixmap(), a.picture()]).toEqual(['b.png', null]);
  });

  it('setSelected unselects the others in extended mode, unless told not to', () => {
    const { view, a, b, c } = gridOf('abc');
    c.setSelectable(false);
    a.setSelected(true);
    b.setSelected(true);
    view.setSelected(c, true, true);
    expect(selected(view)).toBe('bc');
    view.setSelectionMode('multi');
    a.setSelected(true, false);
    expect(selected(view)).toBe('abc');
  });

  it('sort by key, once or from now on', () => {
    const { view, a, b } = gridOf('abc');
    a.setKey('z');
    expect([a.key(), b.key(), a.compare(b), b.compare(b)]).toEqual(['z', 'b', 1, 0]);
    view.sort();
    new IconViewItem(view, 'a');
    expect([shown(view).join(''), view.sorting()]).toEqual(['bcaa', false]);
    view.setSorting(true, false);
    new IconViewItem(view, 'd');
    expect([shown(view).join(''), view.sortDirection()]).toEqual(['adcba', false]);
  });

  it('are found by text and by place', () => {
    const { view, b, d, g } = gridOf();
    expect([
      view.findItem('B') === b,
      view.findItem({ x: 20, y: 120 }) === d,
      view.itemAt({ x: 115, y: 20 }),
    ]).toEqual([true, true, null]);
    const area = { x: 0, y: 95, width: 50, height: 500 };
    expect([view.findFirstVisibleItem(area) === d, view.findLastVisibleItem() === g]).toEqual([
      true,
      true,
    ]);
  });

  it('are renamed by a slow click on their text, not on their icon', async () => {
    const { view, a } = gridOf('a');
    a.setRenameEnabled(true);
    const clickOn = ({ x, y }) => (clickAt(view, { x: x + 2, y: y + 2 }), tick(600));
    a.setSelected(true);
    view.setCurrentItem(a);
    await clickOn(a.pixmapRect(false));
    expect(view.isRenaming()).toBe(false);
    await clickOn(a.textRect(false));
    view.commitRename('b');
    a.rename();
    expect([a.text(), view.isRenaming()]).toEqual(['b', true]);
  });
});

describe('records', () => {
  it('give their text and icon by key or function, and their children are no items', () => {
    const view = new IconView();
    view.setItems([{ id: 'x', title: 'Emma', cover: 'e.png', children: [{ title: 'Emma II' }] }]);
    view.setIconKey('cover');
    view.setFilter('emma');
    expect([shown(view), view.firstItem().pixmap()]).toEqual([['Emma'], 'e.png']);
    view.setTextKey(({ title }) => title.toUpperCase());
    view.setMaxItemTextLength(2);
    expect([shown(view), view.firstItem().paintItem()]).toEqual([['EMMA'], 'EM…']);
  });

  it("are filtered and sorted by a list view's columns", () => {
    const view = new IconView();
    view.setColumns([{ key: 'title' }, { key: 'year', type: 'number' }]);
    view.setItems([
      { title: 'a', year: 1815 },
      { title: 'b', year: 900 },
      { title: 'c', year: 1811 },
    ]);
    view.setSortKeys([{ key: 'year', order: 'ascending' }]);
    view.setFilter('181');
    expect(shown(view)).toEqual(['c', 'a']);
  });

  it('a million of them get no geometry of their own', () => {
    const { view } = gridOf('');
    let reads = 0;
    view.setItems(new Proxy(numbered(1e6), { get: (target, key) => (reads++, target[key]) }));
    view.firstItem().move(5, 5);
    view.ensureItemVisible(view.lastItem());
    expect([at(view.lastItem()), view.findLastVisibleItem().text()]).toEqual([
      `10,${10 + 333_333 * 90}`,
      'Row 999999',
    ]);
    expect(reads).toBeLessThan(500);
  });
});

describe('geometry', () => {
  it('runs left to right, or top to bottom', () => {
    const { view, b, d } = gridOf();
    expect([at(b), d.rect(), view.contentsHeight()]).toEqual([
      '120,10',
      { x: 10, y: 100, width: 100, height: 80 },
      280,
    ]);
    view.setArrangement('top-to-bottom');
    expect([at(b), d.pos(), d.size(), d.width(), d.height()]).toEqual([
      '10,100',
      { x: 120, y: 10 },
      { width: 100, height: 80 },
      100,
      80,
    ]);
  });

  it('has the text below or beside the icon, wrapped or cut off', () => {
    const { view, e } = gridOf();
    view.setGridY(-1);
    expect(e.textRect().y).toBeGreaterThanOrEqual(e.pixmapRect().y + e.pixmapRect().height);
    expect(e.textRect(false).x).toBe(e.x() + e.textRect().x);
    e.setText('rather too long for it');
    expect(e.textRect().height).toBe(36);
    view.setWordWrapIconText(false);
    expect(e.textRect().height).toBe(18);
    view.setItemTextPos('right');
    expect(e.textRect().x).toBeGreaterThan(e.pixmapRect().x + e.pixmapRect().width);
  });

  it('follows the icon size and the widest item', () => {
    const view = new IconView();
    const item = new IconViewItem(view, 'a');
    view.setMaxItemWidth(150);
    expect(item.width()).toBe(150);
    view.setIconSize(200);
    view.setIconAspectRatio(2 / 3);
    expect([item.width(), item.pixmapRect()]).toEqual([
      212,
      { x: 6, y: 6, width: 200, height: 300 },
    ]);
  });

  it('flows anew on a resize only in adjust mode, or when asked', () => {
    const { view, d } = gridOf();
    expect(at(d)).toBe('10,100');
    view.resize(500, 300);
    expect(at(d)).toBe('10,100');
    view.arrangeItemsInGrid();
    expect(at(d)).toBe('340,10');
    view.setResizeMode('adjust');
    view.resize(240, 300);
    expect(at(d)).toBe('120,100');
  });

  it("keeps the user's place through many resizes and icon sizes", () => {
    const view = new IconView();
    view.setResizeMode('adjust');
    view.resize(600, 400);
    view.setItems(numbered(50_000));
    view.setContentsPos(0, 400_000);
    const item = view.findFirstVisibleItem();
    const { y } = view.itemRect(item);
    for (const step of range(60)) view.resize(300 + ((step * 137) % 900), 400);
    view.setIconSize(128);
    expect(view.itemRect(item).y).toBe(y);
  });

  it('leaves items where they are while autoArrange is off', () => {
    const { view, a, b } = gridOf('abc');
    view.setAutoArrange(false);
    a.destroy();
    expect([at(b), at(new IconViewItem(view, 'd'))]).toEqual(['120,10', '10,100']);
    view.setAutoArrange(true);
    expect(at(b)).toBe('10,10');
  });

  it('is taken from an overridden calcRect', () => {
    class Wide extends IconViewItem {
      calcRect() {
        const width = 100 * this.text().length;
        this.setItemRect({ ...this.rect(), width, height: 40 });
        this.setPixmapRect({ x: 0, y: 0, width: 40, height: 40 });
        this.setTextRect({ x: 40, y: 0, width: width - 40, height: 40 });
      }
    }
    const { view, a, b, c } = gridOf('abc', Wide);
    expect(at(c)).toBe('230,10');
    a.setText('aa');
    expect([a.width(), at(b), at(c), c.textRect(false).x, c.pixmapRect().width]).toEqual([
      200,
      '220,10',
      '10,60',
      50,
      40,
    ]);
    expect(view.itemAt({ x: 200, y: 20 })).toBe(a);
  });

  it('agrees with a search through every rectangle, with items moved anywhere', () => {
    const point = fc.record({ x: fc.nat(600), y: fc.nat(600) });
    const edits = fc.array(
      fc.tuple(fc.constantFrom('move', 'move', 'destroy', 'add'), fc.nat(), point),
      { maxLength: 25 },
    );
    fc.assert(
      fc.property(
        edits,
        fc.constantFrom('left-to-right', 'top-to-bottom'),
        fc.boolean(),
        point,
        point,
        (steps, arrangement, arranges, from, size) => {
          const { view } = gridOf('abcdefghijklmnopqrstuvwxyz');
          view.setArrangement(arrangement);
          view.setAutoArrange(arranges);
          for (const [action, pick, to] of steps) {
            if (action === 'add') new IconViewItem(view);
            else view.itemAtRow(pick % view.count())[action](to);
          }
          const items = range(view.count()).map((row) => view.itemAtRow(row));
          const area = { ...from, width: size.x + 1, height: size.y + 1 };
          expect(view.index(view.findItem(from))).toBe(
            items.findLastIndex((item) => item.contains(from)),
          );
          expect(view.index(view.findFirstVisibleItem(area))).toBe(
            items.findIndex((item) => item.intersects(area)),
          );
          expect(view.index(view.findLastVisibleItem(area))).toBe(
            items.findLastIndex((item) => item.intersects(area)),
          );
          expect(view.contentsWidth()).toBeGreaterThanOrEqual(
            Math.max(...items.map((item) => item.x() + item.width())),
          );
        },
      ),
    );
  });

  it('holds 100,000 freely placed items', () => {
    const { view } = gridOf('');
    view.setItems(numbered(100_000));
    for (const row of range(100_000))
      view.itemAtRow(row).move((row % 400) * 150, Math.floor(row / 400) * 150);
    expect(view.findItem({ x: 30_010, y: 30_010 }).text()).toBe('Row 80200');
  });
});

describe('input', () => {
  const after = (view, ...keys) => (press(view, ...keys), current(view));

  it('arrows go in two dimensions', () => {
    const { view } = gridOf();
    expect([
      after(view, 'Home', 'ArrowRight', 'ArrowDown'),
      after(view, 'ArrowDown'),
      after(view, 'ArrowUp', 'ArrowLeft'),
      after(view, 'ArrowUp'),
    ]).toEqual(['e', 'g', 'c', 'c']);
    view.setArrangement('top-to-bottom');
    expect(after(view, 'Home', 'ArrowDown', 'ArrowRight')).toBe('e');
  });

  it('arrows find the nearest of freely placed items', () => {
    const { view, a, b, c } = gridOf('abc');
    expect([a.move(0, 0), a.move({ x: 0, y: 0 })]).toEqual([true, false]);
    b.move(9000, 40);
    c.moveBy(-200, 5000);
    expect([
      after(view, 'Home', 'ArrowRight'),
      after(view, 'ArrowRight'),
      after(view, 'ArrowLeft', 'ArrowDown'),
    ]).toEqual(['b', 'b', 'c']);
  });

  it('a rubber band selects what it touches, and with Ctrl flips it', () => {
    const { view } = gridOf();
    const band = (from, to, ctrlKey) => {
      view.contentsMousePressEvent({ ...from, ctrlKey });
      view.contentsMouseMoveEvent(to);
      view.contentsMouseReleaseEvent(to);
      return selected(view);
    };
    expect(band({ x: 115, y: 5 }, { x: 240, y: 110 })).toBe('bcef');
    expect(band({ x: 5, y: 95 }, { x: 150, y: 120 }, true)).toBe('bcdf');
  });

  it('a drop on empty space moves the items together, and one on a willing item is handed to it', () => {
    const { view, a, b, c } = gridOf('abc');
    const [names, drops] = [recordNames(view, 'moved'), record(view, 'dropped')];
    const drop = (point) =>
      view.contentsDropEvent({ ...point, data: { items: [a, b], source: view, files: [] } });
    drop({ x: 30, y: 200 });
    expect([at(a), at(b), names]).toEqual(['40,210', '150,210', ['moved']]);
    c.acceptDrop = () => true;
    c.dropped = (_event, items) => names.push(items.length);
    drop({ x: 250, y: 30 });
    expect([at(a), names, drops[1].item === c]).toEqual(['40,210', ['moved', 2], true]);
    expect((press(view, 'Home', 'Alt+ArrowRight'), at(a))).toBe('150,210');
  });
});
