import { describe, expect, it, vi } from 'vitest';
import { press, range, record, tick } from '../support.js';
import { click, selected, views } from './views.js';

const rowsOf = (start, end) =>
  range(Math.max(0, end - start)).map((nth) => ({ id: start + nth, text: `Row ${start + nth}` }));

/** A source whose requests wait until the test answers them. */
function manualSource(options) {
  const requests = [];
  const getRows = (request) =>
    new Promise((resolve, reject) => {
      const answer = (rows = rowsOf(request.start, request.end)) => (resolve(rows), tick());
      requests.push({ ...request, answer, fail: (error) => (reject(error), tick()) });
    });
  return { requests, getRows, pageSize: 200, ...options };
}

describe.each(views)('the source of a $name', ({ viewOf, sort }) => {
  function start(options = { count: 1e7 }) {
    const source = manualSource(options);
    const view = viewOf(source);
    view.flush();
    return { view, requests: source.requests };
  }

  it('is asked for the page on screen and no more', async () => {
    const { view, requests } = start();
    expect([view.isBusy(), view.itemAtRow(3).text()]).toEqual([true, '']);
    await requests[0].answer();
    expect([view.isBusy(), view.itemAtRow(3).text(), requests.length]).toEqual([false, 'Row 3', 1]);
  });

  it('is not asked for the pages that a fast scroll passes', () => {
    vi.useFakeTimers();
    const { view, requests } = start();
    for (const step of range(30)) {
      view.setContentsPos(0, (view.contentsHeight() * (step + 1)) / 30);
      vi.advanceTimersByTime(16);
    }
    vi.advanceTimersByTime(200);
    vi.useRealTimers();
    expect(requests.map(({ end, signal }) => [end, signal.aborted])).toEqual([
      [200, true],
      [1e7, false],
    ]);
  });

  it('gets the sort and the filter, and an overtaken page is aborted and ignored', async () => {
    const { view, requests } = start();
    sort(view, false);
    view.setFilter('x');
    view.flush();
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect(requests[1]).toMatchObject({
      sort: [{ key: 'text', order: 'descending' }],
      filter: 'x',
      parent: null,
    });
    await requests[1].answer({ rows: [{ text: 'x' }], count: 1 });
    await requests[0].answer();
    expect([view.rowCount(), view.itemAtRow(0).text()]).toEqual([1, 'x']);
  });

  it('is not asked again after a failure until a retry', async () => {
    const { view, requests } = start();
    const failures = record(view, 'loadFailed');
    await requests[0].fail(new Error('down'));
    view.scrollBy(0, 10);
    await tick(100);
    expect([failures[0].error.message, requests.length, view.isBusy()]).toEqual(['down', 1, false]);
    view.retry();
    await requests[1].answer();
    expect(view.itemAtRow(0).text()).toBe('Row 0');
  });

  it('may not know its total, and then ends with a short page', async () => {
    const { view, requests } = start({});
    await requests[0].answer();
    press(view, 'End');
    view.flush();
    await requests[1].answer(rowsOf(200, 230));
    expect([view.rowCount(), view.itemAtRow(229).text()]).toEqual([230, 'Row 229']);
  });

  it('has ranges selected that were never loaded', async () => {
    const { view, requests } = start();
    await requests[0].answer();
    click(view, 2);
    press(view, 'Shift+End');
    expect(view.selectedRanges()).toEqual([{ start: 2, end: 1e7 }]);
    expect(() => view.copyText()).toThrow(/No more than/);
  });

  it('keeps a selected record through a reload that moves it', async () => {
    const { view, requests } = start();
    await requests[0].answer();
    click(view, 2);
    view.reload();
    view.flush();
    await requests[1].answer(rowsOf(-3, 197));
    expect([selected(view), view.selectedRanges()]).toEqual(['Row 2', [{ start: 5, end: 6 }]]);
  });

  it('has only so many rows kept', () => {
    const starts = [];
    const getRows = ({ start, end }) => (starts.push(start), rowsOf(start, end));
    const view = viewOf({ count: 1e6, cacheSize: 1000, getRows });
    for (const place of [0, 0.1, 0, ...range(20).map((nth) => 0.2 + nth / 40), 0]) {
      view.setContentsPos(0, place * view.contentsHeight());
      view.flush();
    }
    expect(starts.filter((first) => first === 0)).toHaveLength(2);
  });
});
