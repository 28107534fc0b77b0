import { describe, expect, it, vi } from 'vitest';
import { by, numbered, views } from '../contract/views.js';
import { record, tick } from '../support.js';
import { atRest, groupingViews, idsOf } from './support.js';

/** Gives `size` rows after the cursor, whatever it is asked for, and knows nothing of `start`. */
function cursorSource(all, { size = 7, withCount = false, ...options } = {}) {
  const source = { pageSize: 10, cursors: [], failsAt: undefined, ...options };
  source.getRows = async ({ cursor, sort }) => {
    source.cursors.push(cursor);
    await tick();
    if (cursor === source.failsAt) throw new Error('Down');
    const from = cursor ?? 0;
    const rows = (sort.length > 0 ? all.toReversed() : all).slice(from, from + size);
    return {
      rows,
      next: from + size < all.length ? from + size : null,
      ...(withCount && { count: all.length }),
    };
  };
  return source;
}

describe.each(views)('a cursor source in a $name', ({ viewOf, rowCount }) => {
  it.each([7, 10, 25])('is asked in order, and loses none of %i rows at a time', async (size) => {
    const source = cursorSource(numbered(203), { size, withCount: true, cacheSize: 20 });
    const view = viewOf(source);
    await atRest(view);
    view.setContentsPos(0, view.contentsHeight());
    await atRest(view);
    expect(idsOf(view.shownRecords())).toEqual(idsOf(numbered(203)));
    expect(source.cursors).toEqual(source.cursors.map((_, nth) => nth * size || null));
  });

  it('starts afresh on a new question', async () => {
    const source = cursorSource(numbered(500), { count: 500 });
    const view = viewOf(source);
    await atRest(view);
    expect(idsOf(await view.loadRows(300, 303))).toEqual([300, 301, 302]);
    source.cursors.length = 0;
    view.setSortKeys(by('-n'));
    await atRest(view);
    expect(source.cursors.slice(0, 3)).toEqual([null, 7, 14]);
    expect(idsOf(view.shownRecords()).slice(0, 9)).toEqual([
      499, 498, 497, 496, 495, 494, 493, 492, 491,
    ]);
  });

  it('goes on from the page that failed', async () => {
    const source = cursorSource(numbered(12), { failsAt: 7 });
    const view = viewOf(source);
    const failures = record(view, 'loadFailed');
    await atRest(view);
    source.failsAt = undefined;
    view.retry();
    await atRest(view);
    expect([failures.length, source.cursors, rowCount(view)]).toEqual([1, [null, 7, 7], 12]);
  });

  it('fails rather than ask for ever', async () => {
    const view = viewOf({ getRows: async () => ({ rows: [], next: 'same' }) });
    const failures = record(view, 'loadFailed');
    await vi.waitFor(() => expect(failures[0].error.message).toContain('the same cursor again'));
  });
});

describe.each(groupingViews)('a source in a $name', ({ viewOf, outline, setOpen, setText }) => {
  const definitions = () => [{ key: 'text' }, { key: 'n', type: 'number', aggregate: 'sum' }];

  function groupingSource() {
    const source = { requests: [], total: 6 };
    source.getRows = async (request) => {
      const { groupBy, groupPath, sort } = request;
      source.requests.push(request);
      if (groupPath.length === groupBy.length)
        return {
          rows: [{ id: `${groupPath.join('')}1`, text: 'x', n: 1 }],
          count: 1,
          totals: { n: source.total },
        };
      const rows = ['a', 'b', null].map((value) => ({
        isGroup: true,
        value,
        count: 1,
        totals: { n: 2 },
      }));
      return {
        rows: sort.length > 0 ? rows.reverse() : rows,
        count: 3,
        totals: { n: source.total },
      };
    };
    return source;
  }

  it('gets the whole question, and gives the totals', async () => {
    const source = groupingSource();
    const view = viewOf(source, definitions());
    const where = { key: 'n', op: 'not-blank' };
    view.setWhere(where);
    view.setGroupBy('text');
    const counts = record(view, 'rowsChanged');
    await atRest(view);
    const question = {
      where,
      groupBy: ['text'],
      groupPath: [],
      aggregates: { n: 'sum' },
      cursor: null,
      parent: null,
    };
    expect(source.requests.at(-1)).toMatchObject(question);
    expect([view.totals(), counts]).toEqual([{ n: 6 }, [{ count: 3 }]]);
  });

  it('loads the rows of a group when it opens, and keeps it open through a sort', async () => {
    const source = groupingSource();
    const view = viewOf(source, definitions());
    view.setGroupBy('text,n');
    await atRest(view);
    expect(outline(view)).toBe('a b (None)');
    for (const row of [1, 2]) {
      setOpen(view, row, true);
      await atRest(view);
    }
    expect([outline(view), source.requests.at(-1).groupPath]).toEqual([
      'a b a ba1 b (None) (None)',
      ['b', 'a'],
    ]);
    expect([idsOf(view.shownRecords()), idsOf(await view.loadRows(0, 7))]).toEqual([
      ['ba1'],
      ['ba1'],
    ]);
    view.setSortKeys(by('-text'));
    await vi.waitFor(() => expect(outline(view)).toBe('(None) b (None) b a ba1 a'));
    view.setItems([{ id: 9, text: 'q', n: 1 }]);
    expect(outline(view)).toBe('q 1 9');
  });

  it('is asked for its groups again once a grouped value has been saved', async () => {
    const source = groupingSource();
    const view = viewOf(source, definitions());
    let finish;
    view.setSave(() => new Promise((resolve) => (finish = resolve)));
    view.setGroupBy('text');
    await atRest(view);
    setOpen(view, 0, true);
    await atRest(view);
    const askings = () =>
      source.requests.filter(({ groupPath, end }) => groupPath.length === 0 && end > 1).length;
    const before = askings();
    setText(view, 1, 'b');
    await atRest(view);
    expect(askings()).toBe(before);
    finish();
    await vi.waitFor(() =>
      expect([askings(), outline(view)]).toEqual([before + 1, 'a a1 b (None)']),
    );
  });

  it('shows plain rows if it does not group', async () => {
    const view = viewOf({ getRows: () => numbered(2) }, definitions());
    view.setGroupBy('text');
    await atRest(view);
    expect(outline(view)).toBe('0 1');
  });

  it('is asked for its totals again after a change, and when the aggregates are others', async () => {
    const source = groupingSource();
    const view = viewOf(source, definitions());
    await atRest(view);
    source.total = 7;
    view.updateRecords([{ id: '1', text: 'x', n: 2 }]);
    await vi.waitFor(() => expect(view.totals()).toEqual({ n: 7 }));
    view.setColumns([{ key: 'n', aggregate: 'max' }]);
    await atRest(view);
    expect(source.requests.at(-1).aggregates).toEqual({ n: 'max' });
  });
});
