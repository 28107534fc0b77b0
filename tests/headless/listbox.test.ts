import { describe, expect, it } from 'vitest';
import { ListBox, ListBoxItem } from 'coll-widgets/headless';
import { selected, shown } from './itemview/views.js';
import { press, range } from './support.js';

function boxOf(texts, width = 300, height = 120) {
  const box = new ListBox();
  box.resize(width, height);
  box.insertStringList([...texts]);
  return box;
}
const rectOf = (box, index) => Object.values(box.itemRect(box.item(index)));
const shape = (box) => [box.columnMode(), box.rowMode(), box.numColumns(), box.numRows()];

describe('items', () => {
  it('are inserted, changed and removed by index', () => {
    const box = boxOf('ad');
    box.insertItem('b', 1, 'b.png');
    box.insertStringList(['c', 'c'], 2);
    box.insertItem(new ListBoxItem(null, 'e'), 99);
    box.changeItem('C', 3, 'c.png');
    box.removeItem(0);
    box.removeItem(50);
    expect([shown(box).join(''), box.count(), box.pixmap(0), box.pixmap(2), box.pixmap(1)]).toEqual(
      ['bcCde', 5, 'b.png', 'c.png', null],
    );
    expect([
      box.text(4),
      box.text(5),
      box.item(-1),
      box.index(box.findItem('D')),
      box.item(4).listBox() === box,
    ]).toEqual(['e', null, null, 3, true]);
    box.clear();
    expect([box.count(), box.currentItem(), box.currentText(), box.numRows()]).toEqual([
      0,
      -1,
      null,
      0,
    ]);
  });

  it('are sorted once, and then inserted where asked', () => {
    const box = boxOf('bca');
    box.setCurrentItem(0);
    box.sort(false);
    box.insertItem('z', 1);
    expect([shown(box).join(''), box.currentItem(), box.currentText(), box.isSelected(2)]).toEqual([
      'czba',
      2,
      'b',
      true,
    ]);
  });

  it('are selected by index or by item', () => {
    const box = boxOf('abc');
    box.setSelectionMode('multi');
    box.setSelected(0, true);
    box.setSelected(box.item(2), true);
    box.setCurrentItem(1);
    box.setCurrentItem(7);
    expect([selected(box), box.selectedRecords(), box.currentItem()]).toEqual([
      'ac',
      ['a', 'c'],
      1,
    ]);
  });

  it('the current one is brought into view', () => {
    const box = boxOf(range(1e6).map(String));
    box.setCurrentItem(900_000);
    box.setContentsPos(0, 0);
    box.ensureCurrentVisible();
    expect(box.itemAt({ x: 5, y: 119 }).text()).toBe('900000');
  });
});

describe('layout', () => {
  it('is one column as wide as the box', () => {
    const box = boxOf('abc');
    expect([shape(box), rectOf(box, 1), box.variableWidth(), box.variableHeight()]).toEqual([
      ['fixed-number', 'variable', 1, 3],
      [0, 28, 300, 28],
      false,
      true,
    ]);
  });

  it('has a number of columns or rows, or as many as fit', () => {
    const box = boxOf(range(12).map(() => 'x'.repeat(10)));
    box.setColumnMode(2);
    expect([shape(box), rectOf(box, 7)]).toEqual([
      ['fixed-number', 'variable', 2, 6],
      [150, 28, 150, 28],
    ]);
    box.setColumnMode('fit-to-width');
    expect(shape(box)).toEqual(['fit-to-width', 'variable', 3, 4]);
    box.setRowMode(2);
    expect(shape(box)).toEqual(['variable', 'fixed-number', 6, 2]);
    box.setRowMode('fit-to-height');
    box.resize(300, 90);
    expect([shape(box), box.contentsWidth()]).toEqual([['variable', 'fit-to-height', 4, 3], 360]);
    expect(() => box.setRowMode(0)).toThrow(/rowMode/);
    expect(() => box.setColumnMode('wide')).toThrow(/columnMode/);
  });

  it('gives columns their own widths, or all the widest', () => {
    const box = boxOf(['x'.repeat(5), 'x', 'x'.repeat(20)]);
    box.setRowMode(2);
    expect(rectOf(box, 2)).toEqual([160, 0, 160, 28]);
    box.setVariableWidth(true);
    expect(rectOf(box, 2)).toEqual([55, 0, 160, 28]);
  });

  it('gives rows their own heights, or all the tallest', () => {
    const box = boxOf(['a', 'b\nb', 'c'], 300, 300);
    box.item(2).setHeight(20);
    expect([rectOf(box, 1), rectOf(box, 2)]).toEqual([
      [0, 28, 300, 46],
      [0, 74, 300, 20],
    ]);
    box.setVariableHeight(false);
    expect(rectOf(box, 2)).toEqual([0, 92, 300, 46]);
  });

  it('finds a tall item among many once it comes into view', () => {
    const box = boxOf(range(50_000).map((row) => (row === 30_001 ? 'two\nlines' : 'one')));
    box.setContentsPos(0, 30_000 * 28);
    box.flush();
    expect(rectOf(box, 30_001)).toEqual([0, 28, 300, 46]);
  });

  it('Left and Right cross the columns', () => {
    const box = boxOf('abcdefg');
    box.setRowMode(3);
    const after = (...keys) => (press(box, ...keys), box.currentText());
    expect([
      after('Home', 'ArrowDown', 'ArrowRight'),
      after('ArrowRight'),
      after('ArrowLeft', 'ArrowUp'),
    ]).toEqual(['e', 'g', 'c']);
  });
});
