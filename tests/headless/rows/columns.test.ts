import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { engine } from '../../../src/dataview/model-view.js';
import { ColumnGroups } from '../../../src/features/column-groups/column-groups.js';
import { Sections } from '../../../src/header/sections.js';
import { divide } from '../../../src/header/shares.js';
import { numbered } from '../contract/views.js';
import { clickAt, range } from '../support.js';
import { columnViews } from './support.js';

describe('dividing room into shares', () => {
  it('comes within a pixel or so of a search for the size of one share', () => {
    const claim = fc
      .tuple(fc.integer({ min: 1, max: 5 }), fc.nat(200), fc.option(fc.nat(300), { nil: Infinity }))
      .map(([share, least, more]) => ({ share, least, most: least + more }));
    fc.assert(
      fc.property(fc.nat(1500), fc.array(claim, { minLength: 1, maxLength: 6 }), (room, claims) => {
        const at = (unit) =>
          claims.map(({ share, least, most }) => Math.min(Math.max(share * unit, least), most));
        const sum = (sizes) => sizes.reduce((a, b) => a + b);
        let [low, high] = [0, 2000];
        while (high - low > 1e-6) {
          const middle = (low + high) / 2;
          [low, high] = sum(at(middle)) < room ? [middle, high] : [low, middle];
        }
        const sizes = divide(room, claims);
        sizes.forEach((size, nth) =>
          expect(Math.abs(size - at(low)[nth])).toBeLessThan(claims.length),
        );
        expect(Math.abs(sum(sizes) - sum(at(low)))).toBeLessThanOrEqual(1);
      }),
    );
  });
});

describe('sections that are frozen at both ends', () => {
  it('are laid out where a point finds them', () => {
    const sizes = fc.array(fc.integer({ min: 20, max: 150 }), { minLength: 4, maxLength: 12 });
    fc.assert(
      fc.property(
        sizes,
        fc.nat(2),
        fc.nat(2),
        fc.nat(100),
        fc.boolean(),
        (widths, start, end, percent, all) => {
          const sections = new Sections();
          sections.insert(0, widths.length);
          widths.forEach((width, index) => sections.sizes.resize(index, width));
          Object.assign(sections, { frozenCount: start, endFrozenCount: end });
          const offset = Math.round((Math.max(sections.sizes.total - 400, 0) * percent) / 100);
          const pixels = [];
          let x = 0;
          for (const { index, size, shift, frozen } of sections.shown(offset, 400, all)) {
            x += shift;
            expect(x).toBe(sections.startInView(index, offset, 400));
            for (const at of range(size))
              if (frozen || pixels[x + at] === undefined) pixels[x + at] = index;
            x += size;
          }
          const found = range(400).map((at) =>
            sections.sizes.indexAt(sections.fromView(at, offset, 400)),
          );
          expect(found).toEqual(range(400).map((at) => pixels[at] ?? -1));
        },
      ),
    );
  });
});

describe.each(columnViews)('the columns of a $name', ({ viewOf, headerOf }) => {
  const withWidths = (...settings) => {
    const view = viewOf(
      numbered(3),
      settings.map((each, nth) => ({ key: 'abcdef'[nth], ...each })),
    );
    resizeTo(view, 600);
    return view;
  };
  const resizeTo = (view, room) => view.resize(room + view.leftMargin(), 400);
  const widths = (view) => range(headerOf(view).count()).map((col) => view.columnWidth(col));
  const order = (view) =>
    view
      .saveState()
      .columns.map(({ key }) => key)
      .join('');
  const drag = (view, from, to) => {
    const header = headerOf(view);
    header.mousePressEvent({ x: from, y: 5 });
    header.mouseMoveEvent({ x: (from + to) / 2, y: 5 });
    headerOf(view).mouseReleaseEvent({ x: to, y: 5 });
  };

  it('share the room that is left, within their limits', () => {
    const view = withWidths(
      { width: 150 },
      { width: '1fr', minWidth: 100 },
      { width: '2fr', maxWidth: 400 },
    );
    expect(widths(view)).toEqual([150, 150, 300]);
    resizeTo(view, 1050);
    expect(widths(view)).toEqual([150, 500, 400]);
    resizeTo(view, 390);
    expect(widths(view)).toEqual([150, 100, 140]);
    view.hideColumn(0);
    expect(widths(view)).toEqual([0, 130, 260]);
  });

  it('keep their shares through equal definitions and a saved state', () => {
    const view = withWidths({ width: '1fr' }, { width: '3fr' });
    view.setColumns(structuredClone(view.columnDefinitions()));
    view.restoreState(view.saveState());
    resizeTo(view, 800);
    expect(widths(view)).toEqual([200, 600]);
    view.setColumns([
      { key: 'a', width: 100 },
      { key: 'b', width: '3fr' },
    ]);
    expect(widths(view)).toEqual([100, 700]);
  });

  it('leave those before a dragged edge still, and save what the user made', () => {
    const three = () => withWidths({ width: '1fr' }, { width: '1fr' }, { width: '1fr' });
    const view = three();
    drag(view, 400, 460);
    view.setColumns(structuredClone(view.columnDefinitions()));
    expect(widths(view)).toEqual([200, 260, 140]);
    const other = three();
    other.restoreState(view.saveState());
    resizeTo(other, 700);
    expect(widths(other)).toEqual([200, 260, 240]);
  });

  it('keep to their limits when dragged, set or fitted', () => {
    const view = withWidths(
      { width: 100, minWidth: 80, maxWidth: 130 },
      { minWidth: 200 },
      { width: 300, maxWidth: 90 },
    );
    expect(widths(view)).toEqual([100, 200, 90]);
    drag(view, 100, 400);
    expect(view.columnWidth(0)).toBe(130);
    view.setColumnWidth(0, 5);
    expect(view.columnWidth(0)).toBe(80);
  });

  it('can be kept from resizing and sorting, by the user alone', () => {
    const view = withWidths({ width: 100, resizable: false, sortable: false }, { width: 100 });
    view.setSorting(view.columns ? 1 : true);
    view.setSortKeys([]);
    headerOf(view).setMovingEnabled(false);
    drag(view, 99, 160);
    const click = (x) =>
      ['mousePressEvent', 'mouseReleaseEvent'].forEach((name) => headerOf(view)[name]({ x, y: 5 }));
    click(50);
    expect([widths(view), view.sortKeys()]).toEqual([[100, 100], []]);
    click(150);
    expect(view.sortKeys()).toEqual([{ key: 'b', order: 'ascending' }]);
    view.setSortKeys([{ key: 'a', order: 'ascending' }]);
    expect(view.sortKeys()[0].key).toBe('a');
  });

  it.each([
    [{ width: '2em' }, 'columns[0].width must be a number, or shares such as "2fr", not "2em"'],
    [{ width: '0fr' }, 'columns[0].width must be'],
    [{ minWidth: 90, maxWidth: 50 }, 'columns[0].maxWidth must be 90 or more'],
    [{ group: [1] }, 'columns[0].group must be a string'],
  ])('refuse %o', (settings, message) => {
    expect(() => withWidths(settings)).toThrow(message);
  });

  describe('that are frozen at the end', () => {
    const wide = () =>
      withWidths({ width: 100, frozen: 'end' }, { width: 400 }, { width: 400 }, { width: 400 });

    it('go last, take the clicks there, and cover no cell that is revealed', () => {
      const view = wide();
      expect(order(view)).toBe('bcda');
      const clicked = [];
      view.on('clicked', ({ col }) => clicked.push(view[engine].columnLayout.keyAt(col)));
      for (const x of [490, 510]) clickAt(view, { x: x + view.contentsX(), y: 5 });
      expect(clicked).toEqual(['c', 'a']);
      view.setContentsPos(0, 0);
      for (const key of ['Home', 'ArrowRight']) headerOf(view).keyPressEvent({ key });
      expect(view.contentsX()).toBe(300);
    });

    it('stay there through moves and old saved states', () => {
      const view = wide();
      headerOf(view).setMovingEnabled(true);
      drag(view, 200, 560);
      expect(order(view).at(-1)).toBe('a');
      view.restoreState({
        version: 1,
        sort: [],
        columns: ['a', 'd'].map((key) => ({ key, hidden: false })),
      });
      expect([order(view).at(0), order(view).at(-1)]).toEqual(['d', 'a']);
    });

    it('grow towards the start when their inner edge is dragged', () => {
      const view = wide();
      drag(view, 500, 460);
      expect(view.saveState().columns.map(({ width }) => width)).toEqual([400, 400, 400, 140]);
    });
  });

  describe('in groups', () => {
    const grouped = () =>
      withWidths(
        { width: 90 },
        ...[['S', 'Q1'], ['S', 'Q1'], ['S', 'Q2'], 'T'].map((group) => ({ group, width: 90 })),
      );
    const runs = (view, level) =>
      view[engine].features
        .get(ColumnGroups)
        .runsAt(level)
        .map(({ label, first, last }) => (label || '-') + (last - first + 1))
        .join(' ');

    it('split and join as they move and hide', () => {
      const view = grouped();
      expect([runs(view, 0), runs(view, 1), view.topMargin()]).toEqual([
        '-1 S3 T1',
        '-1 Q12 Q21 -1',
        96,
      ]);
      const move = (from, to) => headerOf(view).moveSection(headerOf(view).mapToSection(from), to);
      move(4, 2);
      expect([runs(view, 0), runs(view, 1)]).toEqual(['-1 S1 T1 S2', '-1 Q11 -1 Q11 Q21']);
      move(2, 4);
      expect(runs(view, 0)).toBe('-1 S3 T1');
      for (const col of [1, 2, 3]) view.hideColumn(col);
      view.flush();
      expect([runs(view, 0), view.topMargin()]).toEqual(['-1 T1', 64]);
    });
  });
});
