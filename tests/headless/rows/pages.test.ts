import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { by, idle, numbered, sourceOf, viewNamed } from '../contract/views.js';
import { atRest, idsOf } from '../query/support.js';
import { press, range, record, tick } from '../support.js';
import { columnViews } from './support.js';

describe.each(columnViews)('the pages of a $name', ({ viewOf, outline, edit, setOpen }) => {
  const paged = (data, size = 4) => {
    const view = viewOf(data);
    view.setPageSize(size);
    return view;
  };

  it('are always a valid slice of the rows', () => {
    const step = fc.oneof(
      fc.record({ turn: fc.integer({ min: 1, max: 9 }) }),
      fc.record({ size: fc.integer({ min: 1, max: 7 }) }),
      fc.record({ count: fc.nat(30) }),
      fc.record({ remove: fc.array(fc.nat(30)) }),
      fc.record({ filter: fc.constantFrom('', '1', '2', 'x') }),
      fc.record({ isReversed: fc.boolean() }),
    );
    fc.assert(
      fc.property(fc.array(step, { size: 'medium' }), (steps) => {
        const view = paged(numbered(20));
        const model = { ids: range(20), size: 4, page: 1, filter: '', isReversed: undefined };
        const passing = () => model.ids.filter((id) => `r${id}`.includes(model.filter));
        for (const { turn, size, count, remove, filter, isReversed } of steps) {
          if (turn && model.ids.length > 0) view.setPage((model.page = turn));
          if (size) {
            model.page = Math.floor(((model.page - 1) * model.size) / size) + 1;
            view.setPageSize((model.size = size));
          }
          if (count !== undefined) view.setItems(numbered((model.ids = range(count)).length));
          if (remove) view.removeRecords(remove);
          model.ids = model.ids.filter((id) => !remove?.includes(id));
          if (filter !== undefined && filter !== model.filter) {
            view.setFilter(filter);
            Object.assign(model, { filter, page: 1 });
          }
          if (isReversed !== undefined && isReversed !== model.isReversed) {
            view.setSortKeys(by(isReversed ? '-n' : 'n'));
            Object.assign(model, { isReversed, page: 1 });
          }
          const all = model.isReversed ? passing().reverse() : passing();
          const pageCount = Math.max(Math.ceil(all.length / model.size), 1);
          model.page = Math.min(model.page, pageCount);
          const first = (model.page - 1) * model.size;
          expect([view.page(), view.pageCount()]).toEqual([model.page, pageCount]);
          expect(outline(view)).toBe(all.slice(first, first + model.size).join(' '));
          expect(idsOf(view.shownRecords())).toEqual(all);
        }
      }),
    );
  });

  it('tells of each other page once, also when rows go', async () => {
    const view = paged(numbered(20));
    const told = record(view, 'pageChanged');
    view.setPage(5);
    view.setPage(5);
    await tick();
    view.setItems(numbered(9));
    await tick();
    view.setFilter('r');
    await tick();
    expect(told).toEqual([{ page: 5 }, { page: 3 }, { page: 1 }]);
  });

  it('keeps a page that was chosen before the records came', () => {
    const view = paged([]);
    view.setPage(3);
    view.flush();
    view.setItems(numbered(20));
    expect(outline(view)).toBe('8 9 10 11');
  });

  it('stay where they are for one filter function after another', () => {
    const view = paged(numbered(20));
    view.setFilter(({ id }) => id > 1);
    view.setPage(3);
    view.setFilter(({ id }) => id > 1);
    expect(view.page()).toBe(3);
  });

  it('refuses a bad size or page', () => {
    const view = paged(numbered(9));
    expect(() => view.setPageSize(-1)).toThrow(/pageSize must be a whole number/);
    expect(() => view.setPage(0)).toThrow(/page must be a whole number from 1/);
    expect(outline(view)).toBe('0 1 2 3');
  });

  it('counts headings and open branches as rows', () => {
    const view = paged(numbered(6).map((each) => ({ ...each, text: each.id < 4 ? 'a' : 'b' })));
    view.setGroupBy('text');
    view.setPage(2);
    expect(outline(view)).toBe('3 b 4 5');
    view.setPage(1);
    setOpen(view, 0, false);
    expect([outline(view), view.pageCount()]).toEqual(['a b 4 5', 1]);
  });

  it('keeps the selection on other pages, and totals over all', () => {
    const view = viewOf(numbered(10), [{ key: 'text' }, { key: 'n', aggregate: 'sum' }]);
    view.setPageSize(4);
    view.setSelectedRecords([1, 9]);
    view.setPage(2);
    expect(idsOf(view.selectedRecords())).toEqual([1, 9]);
    expect(view.totals()).toEqual({ n: 45 });
    const told = record(view, 'selectionChanged');
    view.clearSelection();
    expect([view.selectedRecords(), told.length]).toEqual([[], 1]);
  });

  it('turns to a record that is made current, found or undone', () => {
    const view = paged(numbered(20));
    view.setUndoable?.(true);
    view.setCurrentRecord(13);
    expect([view.page(), view.currentRecord().id]).toEqual([4, 13]);
    edit(view, 1, 'changed');
    view.findNext('r6');
    expect([view.page(), view.currentRecord().id]).toEqual([2, 6]);
    view.undo();
    expect([view.page(), view.items()[13].text]).toEqual([4, 'r13']);
  });

  it('keeps the arrow keys on the page', () => {
    const view = paged(numbered(20));
    view.setCurrentRecord(6);
    press(view, 'ArrowDown', 'ArrowDown', 'ArrowDown');
    expect([view.page(), view.currentRecord().id]).toEqual([2, 7]);
  });

  it('is saved with the query alone, and restored after it', () => {
    const view = paged(numbered(40));
    view.setFilter('1');
    view.setPage(2);
    expect(view.saveState().page).toBeUndefined();
    const other = paged(numbered(40));
    other.restoreState(JSON.stringify(view.saveState({ query: true })));
    expect([other.page(), outline(other)]).toEqual([2, '13 14 15 16']);
  });

  it('asks a source for the rows of the page alone', async () => {
    const source = sourceOf(numbered(1000), { pageSize: 10 });
    const view = paged(source, 10);
    view.setPage(50);
    await atRest(view);
    await atRest(view);
    expect(outline(view)).toBe(range(500).slice(490).join(' '));
    expect(source.requests.map(({ start }) => start)).toEqual([0, 490]);
  });

  it('goes back from a page that a source no longer has', async () => {
    const records = numbered(30);
    const view = paged(sourceOf(records), 10);
    view.setPage(3);
    await atRest(view);
    records.length = 12;
    view.reload();
    await atRest(view);
    expect([view.page(), outline(view)]).toEqual([2, '10 11']);
  });

  it('goes through a source that has only cursors', async () => {
    const records = numbered(7);
    const getRows = async ({ cursor }) => {
      const from = cursor ?? 0;
      return { rows: records.slice(from, from + 3), next: from + 3 < 7 ? from + 3 : null };
    };
    const view = paged({ getRows, pageSize: 3 }, 3);
    const seen = [];
    for (const page of [1, 2, 3]) {
      view.setPage(page);
      await idle(view);
      await atRest(view);
      seen.push(outline(view));
    }
    expect([seen, view.pageCount()]).toEqual([['0 1 2', '3 4 5', '6'], 3]);
  });
});

describe('a table with pages', () => {
  const { viewOf, shown } = viewNamed('Table');
  const onPage = (page) => {
    const table = viewOf(numbered(10));
    table.setPageSize(4);
    table.setPage(page);
    return table;
  };
  const all = (table) => table.records().map(({ text }) => text ?? '_');

  it('numbers its rows through all pages', () => {
    expect(onPage(2).verticalHeader().label(0)).toBe('5');
  });

  it('inserts after the last row of a page there, and not at the very end', () => {
    const table = onPage(1);
    table.insertRows(4);
    expect(all(table).slice(3, 6)).toEqual(['r3', '_', 'r4']);
    expect(table.page()).toBe(2);
  });

  it('removes rows of the page, and shows them again on undo', () => {
    const table = onPage(3);
    table.removeRows([0, 1]);
    expect([table.page(), shown(table)]).toEqual([2, 'r4 r5 r6 r7']);
    table.undo();
    expect([table.page(), shown(table)]).toEqual([3, 'r8 r9']);
  });

  it('refuses what a paste would put past the page, and adds no rows for it', () => {
    const table = onPage(1);
    table.setCurrentCell(3, 0);
    expect(table.pasteText('x\ny')).toMatchObject({ changed: 1, refusedCount: 1 });
    expect(all(table).join(' ')).toBe('r0 r1 r2 x r4 r5 r6 r7 r8 r9');
  });

  it('stays on its page while an editor has a draft that is refused', () => {
    const table = onPage(1);
    table.setColumns([{ key: 'text' }, { key: 'n', type: 'number' }]);
    table.editCell(0, 1);
    table.cellWidget(0, 1).value = 'no number';
    table.setPage(2);
    expect(table.page()).toBe(1);
  });
});
