import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Header } from 'coll-widgets/headless';
import { press, range, record, recordNames } from './support.js';

function headerOf(...sizes) {
  const header = new Header();
  sizes.forEach((size, section) => header.addLabel('ABCDEFGH'[section], size));
  header.resize(400, 30);
  return header;
}
const order = (header) => range(header.count()).map((index) => header.mapToSection(index));
const sizes = (header) => range(header.count()).map((section) => header.sectionSize(section));

function drag(header, from, to, during = () => {}) {
  header.mousePressEvent({ x: from, y: 5 });
  header.mouseMoveEvent({ x: to, y: 5 });
  during();
  header.mouseReleaseEvent({ x: to, y: 5 });
}

describe('sections', () => {
  it('have labels and icons, and are numbered without them', () => {
    const header = new Header(2);
    expect(header.addLabel('Name', 70, 'name.png')).toBe(2);
    header.setLabel(0, 'First');
    expect([header.labels(), header.iconSet(2), header.iconSet(0)]).toEqual([
      ['First', '2', 'Name'],
      'name.png',
      null,
    ]);
    header.removeLabel(0);
    expect([header.label(1), header.sectionSize(1), header.label(2)]).toEqual(['Name', 70, null]);
  });

  it('match a list of sections through moves, resizes and removals', () => {
    const step = fc.tuple(
      fc.constantFrom('move', 'resize', 'remove', 'add'),
      fc.nat(20),
      fc.nat(20),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
        const header = new Header();
        let model = [];
        for (const [action, a, b] of steps) {
          const index = a % model.length;
          const { section } = model[index] ?? {};
          if (action === 'add' || model.length === 0) {
            model.push({ section: header.addLabel('x', b), size: b });
          } else if (action === 'move') {
            header.moveSection(section, b % model.length);
            model.splice(b % model.length, 0, ...model.splice(index, 1));
          } else if (action === 'resize') {
            header.resizeSection(section, (model[index].size = b));
          } else {
            header.removeLabel(section);
            model = model
              .toSpliced(index, 1)
              .map((s) => ({ ...s, section: s.section - +(s.section > section) }));
          }
        }
        let pos = 0;
        model.forEach(({ section, size }, index) => {
          expect([header.mapToIndex(section), header.mapToSection(index)]).toEqual([
            index,
            section,
          ]);
          expect([header.sectionPos(section), header.sectionSize(section)]).toEqual([pos, size]);
          if (size > 0) expect(header.sectionAt(pos + size - 1)).toBe(section);
          pos += size;
        });
        expect([header.headerWidth(), header.sectionAt(pos)]).toEqual([pos, -1]);
      }),
    );
  });

  it('that do not exist give the documented answers', () => {
    const header = headerOf(50);
    expect([
      header.sectionSize(3),
      header.mapToIndex(3),
      header.mapToSection(-1),
      header.sectionRect(3),
    ]).toEqual([0, -1, -1, null]);
    expect(() => header.resizeSection(0, NaN)).toThrow(/size/);
    expect(() => header.setOrientation('diagonal')).toThrow(/orientation/);
    expect(sizes(header)).toEqual([50]);
  });

  it('have rectangles that follow the offset and the orientation', () => {
    const header = headerOf(50, 60);
    header.setOffset(20);
    expect([header.offset(), header.sectionRect(1)]).toEqual([
      20,
      { x: 30, y: 0, width: 60, height: 30 },
    ]);
    header.setOrientation('vertical');
    expect([header.orientation(), header.sectionRect(1)]).toEqual([
      'vertical',
      { x: 0, y: 30, width: 400, height: 60 },
    ]);
  });

  it('stretch to fill the header, all or one', () => {
    const header = headerOf(50, 50, 50, 50);
    header.setStretchEnabled(true, 1);
    expect([sizes(header), header.isStretchEnabled(1), header.isStretchEnabled(0)]).toEqual([
      [50, 250, 50, 50],
      true,
      false,
    ]);
    header.setStretchEnabled(true);
    header.resize(800, 30);
    header.adjustHeaderSize();
    expect(sizes(header)).toEqual([200, 200, 200, 200]);
  });

  it('keep their sort indicator when an earlier one goes', () => {
    const header = headerOf(50, 50, 50);
    header.setSortIndicator(2, 'descending');
    header.removeLabel(0);
    expect([header.sortIndicatorSection(), header.sortIndicatorOrder()]).toEqual([1, 'descending']);
  });
});

describe('the pointer', () => {
  it('clicks only where clicking is on', () => {
    const header = headerOf(100, 100);
    const names = recordNames(header, 'pressed', 'released', 'clicked');
    header.setClickEnabled(false, 1);
    drag(header, 150, 150);
    drag(header, 50, 50);
    expect(names).toEqual(['pressed', 'released', 'clicked']);
    expect([header.isClickEnabled(0), header.isClickEnabled(1), header.isClickEnabled()]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it.each([
    [false, 100],
    [true, 130],
  ])('resizes with tracking %s', (tracking, meanwhile) => {
    const header = headerOf(100, 100);
    header.setTracking(tracking);
    const changes = record(header, 'sizeChange');
    drag(header, 100, 130, () => expect(header.sectionSize(0)).toBe(meanwhile));
    expect([header.tracking(), changes]).toEqual([
      tracking,
      [{ section: 0, oldSize: 100, newSize: 130 }],
    ]);
  });

  it('moves a section, which is no click', () => {
    const header = headerOf(100, 100, 100);
    const [moves, clicks] = [record(header, 'indexChange'), record(header, 'clicked')];
    drag(header, 50, 250);
    expect([order(header), moves, clicks]).toEqual([
      [1, 2, 0],
      [{ section: 0, fromIndex: 0, toIndex: 2 }],
      [],
    ]);
  });

  it('neither resizes nor moves where those are off', () => {
    const header = headerOf(100, 100, 100);
    header.setResizeEnabled(false, 0);
    header.setMovingEnabled(false);
    drag(header, 99, 250);
    expect([sizes(header), order(header)]).toEqual([
      [100, 100, 100],
      [0, 1, 2],
    ]);
    expect([
      header.isResizeEnabled(0),
      header.isResizeEnabled(1),
      header.isMovingEnabled(),
    ]).toEqual([false, true, false]);
  });

  it('fits a section by a double click on its handle', () => {
    const header = headerOf(200, 100);
    const fitted = record(header, 'sectionHandleDoubleClicked');
    header.mouseDoubleClickEvent({ x: 200, y: 5 });
    expect([header.sectionSize(0), fitted]).toEqual([header.sectionSizeHint(0), [{ section: 0 }]]);
  });
});

it.each([
  ['horizontal', 'ArrowRight'],
  ['vertical', 'ArrowDown'],
])('a %s header does everything by keyboard', (orientation, forward) => {
  const header = headerOf(100, 100, 100);
  header.setOrientation(orientation);
  const clicks = record(header, 'clicked');
  press(header, forward, `Alt+${forward}`, `Shift+${forward}`, 'Enter');
  expect([sizes(header), order(header), clicks]).toEqual([
    [100, 110, 100],
    [0, 2, 1],
    [{ section: 1 }],
  ]);
  press(header, 'Alt+Enter');
  expect(header.sectionSize(1)).toBe(header.sectionSizeHint(1));
});
