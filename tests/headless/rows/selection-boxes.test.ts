import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { by, numbered, sourceOf, viewNamed } from '../contract/views.js';
import { atRest, idsOf } from '../query/support.js';
import { press, range, record } from '../support.js';
import { boxAt, columnViews } from './support.js';

const ascending = (ids) => [...ids].sort((a, b) => a - b);

describe.each(columnViews)('the selection boxes of a $name', ({ viewOf, outline, setOpen }) => {
  const boxed = (data) => {
    const view = viewOf(data);
    view.setSelectionBoxes(true);
    return view;
  };
  const read = async (view) => {
    const { all, records, except } = await view.readSelection();
    return [all ? 'all but' : 'only', ...idsOf(records ?? except)].join(' ');
  };

  it('agree with a plain set through presses, ranges, pages and sorts', () => {
    const step = fc.oneof(
      { weight: 4, arbitrary: fc.record({ row: fc.nat(4), shiftKey: fc.boolean() }) },
      fc.constant({ isOnHeader: true }),
      fc.record({ page: fc.integer({ min: 1, max: 3 }) }),
      fc.record({ sort: fc.constantFrom('n', '-n') }),
    );
    fc.assert(
      fc.property(fc.array(step, { size: 'medium' }), (steps) => {
        const view = boxed(numbered(15));
        view.setPageSize(5);
        let [chosen, order, anchor] = [new Set(), range(15), undefined];
        const onPage = () => order.slice(view.page() * 5 - 5, view.page() * 5);
        for (const { row, shiftKey, isOnHeader, page, sort } of steps) {
          if (page) view.setPage(page);
          if (sort) view.setSortKeys(by(sort));
          if (sort) order = sort === 'n' ? range(15) : range(15).reverse();
          if (isOnHeader) boxAt(view).press();
          if (isOnHeader) chosen = new Set(chosen.size === 15 ? [] : order);
          if (row !== undefined) {
            const id = onPage()[row];
            const [from, to] = ascending(
              [shiftKey ? (anchor ?? id) : id, id].map((end) => order.indexOf(end)),
            );
            const how = chosen.has(id) ? 'delete' : 'add';
            for (const each of order.slice(from, to + 1)) chosen[how](each);
            anchor = id;
            boxAt(view, row).press({ shiftKey });
          }
          expect(ascending(idsOf(view.selectedRecords()))).toEqual(ascending(chosen));
          expect(range(5).map((at) => boxAt(view, at).state)).toEqual(
            onPage().map((id) => chosen.has(id)),
          );
          expect(boxAt(view).state).toBe(chosen.size === 15 || (chosen.size > 0 && 'mixed'));
        }
      }),
    );
  });

  it('mirror a selection that the application makes, and signal their own', () => {
    const view = boxed(numbered(3));
    view.setSelectedRecords([1]);
    const told = record(view, 'selectionChanged');
    expect(range(3).map((row) => boxAt(view, row).state)).toEqual([false, true, false]);
    boxAt(view, 2).press();
    expect([idsOf(view.selectedRecords()), told.length]).toEqual([[1, 2], 1]);
  });

  it('select what passes the filter, on all pages, by Ctrl+A too', () => {
    const view = boxed(numbered(30));
    view.setPageSize(2);
    view.setFilter('r2');
    press(view, 'Ctrl+a');
    expect([view.selectedRecords().length, boxAt(view).state]).toEqual([11, true]);
    view.setFilter('');
    expect([view.selectedRecords().length, boxAt(view).state]).toEqual([11, 'mixed']);
  });

  it('have one for each group, which takes in a closed one', () => {
    const view = boxed(numbered(4).map((each) => ({ ...each, text: each.id < 2 ? 'a' : 'b' })));
    view.setGroupBy('text');
    setOpen(view, 0, false);
    expect(outline(view)).toBe('a b 2 3');
    boxAt(view, 0).press();
    boxAt(view, 2).press();
    expect(idsOf(view.selectedRecords())).toEqual([0, 1, 2]);
    expect([0, 1, undefined].map((row) => boxAt(view, row).state)).toEqual([
      true,
      'mixed',
      'mixed',
    ]);
  });

  it('do not call it all while closed children are left out', () => {
    const view = boxed([{ id: 1, children: [{ id: 2 }] }]);
    view.setChildrenKey('children');
    boxAt(view, 0).press();
    expect(boxAt(view).state).toBe('mixed');
    boxAt(view).press();
    expect([boxAt(view).state, idsOf(view.selectedRecords())]).toEqual([true, [1, 2]]);
  });

  it('read as all but some of a source, through a sort and without loading it', async () => {
    const source = sourceOf(numbered(100_000), { pageSize: 50 });
    const view = boxed(source);
    await atRest(view);
    boxAt(view).press();
    expect(await read(view)).toBe('all but');
    boxAt(view, 3).press();
    expect([await read(view), boxAt(view).state]).toEqual(['all but 3', 'mixed']);
    view.setSortKeys(by('-n'));
    await atRest(view);
    expect([await read(view), boxAt(view).state, boxAt(view, 3).state]).toEqual([
      'all but 3',
      'mixed',
      true,
    ]);
    view.setSortKeys(by('n'));
    await atRest(view);
    expect([await read(view), boxAt(view, 3).state]).toEqual(['all but 3', false]);
    expect(source.requests.length).toBeLessThan(6);
    boxAt(view).press();
    expect([await read(view), boxAt(view).state]).toEqual(['all but', true]);
    boxAt(view).press();
    expect(await read(view)).toBe('only');
  });

  it('keep their exceptions through reloads, and being handed back', async () => {
    const view = boxed(sourceOf(numbered(5000)));
    await atRest(view);
    boxAt(view).press();
    boxAt(view, 1).press();
    for (const step of [
      () => view.reload(),
      () => view.setSortKeys(by('-n')),
      () => view.reload(),
      () => view.setSelectedRecords(view.selectedRecords()),
    ]) {
      step();
      await atRest(view);
      expect(await read(view)).toBe('all but 1');
    }
    view.setFilter('r1');
    await atRest(view);
    expect((await view.readSelection()).all).toBe(false);
  });

  it('keep a row that a filter hides', () => {
    const view = boxed(numbered(9));
    boxAt(view, 1).press();
    view.setFilter('r5');
    boxAt(view, 0).press();
    expect(idsOf(view.selectedRecords())).toEqual([1, 5]);
  });

  it('read as all of a source of unknown length', async () => {
    const view = boxed({ getRows: async ({ start, end }) => numbered(end).slice(start) });
    await atRest(view);
    boxAt(view).press();
    boxAt(view, 1).press();
    expect(await read(view)).toBe('all but 1');
  });

  it('fetch the rows of a range that were never on show', async () => {
    const view = boxed(sourceOf(numbered(100), { pageSize: 5 }));
    view.setPageSize(5);
    await atRest(view);
    boxAt(view, 4).press();
    view.setPage(3);
    await atRest(view);
    boxAt(view, 0).press({ shiftKey: true });
    expect(ascending(idsOf((await view.readSelection()).records))).toEqual([4, 5, 6, 7, 8, 9, 10]);
  });
});

describe('selection boxes in a list', () => {
  const { Kind: ListView } = viewNamed('ListView');
  const listIn = (mode) => {
    const view = new ListView();
    view.resize(300, 300);
    view.setItems(numbered(5));
    view.setSelectionBoxes(true);
    if (mode) view.setSelectionMode(mode);
    return view;
  };

  it('let several rows be selected by the keyboard, unless a mode was chosen', () => {
    const view = listIn();
    press(view, 'Home', ' ', 'ArrowDown', 'ArrowDown', ' ', 'End', 'Shift+ ');
    expect(idsOf(view.selectedRecords())).toEqual([0, 2, 3, 4]);
    view.setSelectionBoxes(false);
    expect(view.selectionMode()).toBe('single');
  });

  it('take one row at a time in single mode, and leave out the header', () => {
    const view = listIn('single');
    for (const row of [1, 3]) boxAt(view, row).press({ shiftKey: true });
    expect([idsOf(view.selectedRecords()), boxAt(view).state]).toEqual([[3], undefined]);
  });
});
