import { exportView } from 'coll-widgets/export';
import { describe, expect, test } from 'vitest';
import { engine } from '../../../src/dataview/model-view.js';
import { by, numbered, sourceOf, texts, viewNamed } from '../contract/views.js';
import { atRest } from '../query/support.js';
import { press, record, tick } from '../support.js';
import { csvOf, exported, gridViews, xlsxOf } from './support.js';

const records = numbered(1050);

/** Sends 70 rows at a time, whatever is asked for. */
const byCursor = {
  async getRows({ cursor }) {
    const start = cursor?.after ?? 0;
    const next = start + 70 < records.length ? { after: start + 70 } : null;
    return { rows: records.slice(start, start + 70), next };
  },
};

const SOURCES = {
  'a count in its answers': sourceOf(records),
  'a count of its own': { count: 1050, getRows: ({ start, end }) => records.slice(start, end) },
  'no count': { getRows: async ({ start, end }) => records.slice(start, end) },
  'no count and a full last page': {
    pageSize: 50,
    getRows: async ({ start, end }) => records.slice(start, end),
  },
  'short answers': {
    getRows: async ({ start, end }) => ({
      rows: records.slice(start, Math.min(end, start + 30)),
      count: 1050,
    }),
  },
  'answers out of order': {
    count: 1050,
    getRows: ({ start, end }) => tick(start % 200 ? 0 : 5).then(() => records.slice(start, end)),
  },
  'too high a count': {
    getRows: async ({ start, end }) => ({ rows: records.slice(start, end), count: 5000 }),
  },
  cursors: byCursor,
};

const tagged = [['x'], ['y'], ['x', 'y'], [null]].map((tags, id) => ({ id, text: `r${id}`, tags }));

const grouping = {
  pageSize: 2,
  async getRows({ start, end, groupBy, groupPath }) {
    const having = (tag) => tagged.filter(({ tags }) => tags.includes(tag));
    const groups = ['x', 'y', null].map((value) => ({ isGroup: true, value }));
    const rows = groupPath.length > 0 ? having(groupPath[0]) : groupBy.length > 0 ? groups : tagged;
    return { rows: rows.slice(start, end), count: rows.length };
  },
};

const lazyTree = {
  async getRows({ parent, start, end }) {
    const levels = {
      top: [
        { text: 'a', hasChildren: true },
        { text: 'b', children: [{ id: 'b1', text: 'b1' }] },
        { text: 'c' },
      ],
      a: [{ text: 'a1', childCount: 1 }, { text: 'a2' }],
      a1: [{ text: 'a11' }],
    };
    return levels[parent?.id ?? 'top'].slice(start, end).map((row) => ({ id: row.text, ...row }));
  },
};

describe.each(gridViews)('$name', ({ viewOf, setText }) => {
  async function loaded(source, definitions) {
    const view = viewOf(source, definitions);
    await atRest(view);
    return view;
  }

  test.each(Object.keys(SOURCES))('pages through a source with %s', async (name) => {
    const view = viewOf({ ...SOURCES[name] });
    const early = exported(view);
    await atRest(view);
    expect(await early).toBe(texts(records));
    expect(await exported(view)).toBe(texts(records));
  });

  test.each(['a count of its own', 'cursors'])('keeps none of the rows with %s', async (name) => {
    const view = await loaded(SOURCES[name]);
    const cached = () => [...view[engine].tree.root.loadedSlots()];
    const [before, signals] = [cached(), record(view, 'rowsLoaded')];
    await exported(view);
    expect(cached()).toEqual(before);
    expect(signals).toEqual([]);
  });

  test('asks with the sort and filter of the call, and for all without the filter', async () => {
    const source = sourceOf(records);
    const view = await loaded(source);
    view.setSortKeys(by('-text'));
    view.setFilter('r1');
    view.setWhere({ key: 'n', op: 'at-least', value: 0 });
    await atRest(view);
    source.requests.length = 0;
    expect(await exported(view, 'all')).toBe(texts(records.toReversed()));
    expect(source.requests.map(({ where }) => where)).toEqual(Array(11).fill(null));
    const file = exported(view);
    view.setFilter('r2');
    expect(await file).toBe(texts(records.filter(({ text }) => text.includes('r1')).reverse()));
  });

  test('has the edits that the source does not know of', async () => {
    const view = await loaded(sourceOf(numbered(3)));
    setText(view, 1, 'new');
    expect(await exported(view)).toBe('r0 new r2');
  });

  test('goes through closed groups, and has each record once', async () => {
    const view = await loaded(grouping, [{ key: 'text' }, { key: 'tags' }]);
    view.setGroupBy('tags');
    expect(await exported(view)).toBe('r0 r2 r1 r3');
    await atRest(view);
    expect(await exported(view)).toBe('r0 r2 r1 r3');
  });

  test('goes through lazy branches', async () => {
    const view = await loaded(lazyTree);
    view.setChildrenKey('children');
    expect(await exported(view)).toBe('a a1 a11 a2 b b1 c');
    await atRest(view);
    view.expandAll();
    await atRest(view);
    expect(await exported(view)).toBe('a a1 a11 a2 b b1 c');
  });

  test('has the selected rows that are not loaded', async () => {
    const view = await loaded(sourceOf(records));
    press(view, 'Ctrl+a');
    expect(await exported(view, 'selected')).toBe(texts(records));
  });

  test('has the selected records that are at hand without asking, also after a sort', async () => {
    const source = sourceOf(records);
    const view = await loaded(source);
    view.setSelectedRecords([records[1], records[3]]);
    source.requests.length = 0;
    expect(await exported(view, 'selected')).toBe('r1 r3');
    expect(source.requests).toEqual([]);
    view.setSortKeys(by('-text'));
    expect((await exported(view, 'selected')).split(' ').sort()).toEqual(['r1', 'r3']);
  });

  test('infers the columns if the view has yet to', async () => {
    expect(await csvOf(viewOf(sourceOf(numbered(1)), []))).toEqual([
      ['Id', 'Text', 'N'],
      ['0', 'r0', '0'],
    ]);
  });
});

describe('a source', () => {
  const { viewOf } = viewNamed('ListView');

  /** Only the export's requests are noted, which follow those of the view. */
  async function watched(source, definitions) {
    const requests = [];
    const getRows = (request) => (requests.push(request), source.getRows(request));
    const view = viewOf({ ...source, getRows }, definitions);
    await atRest(view);
    requests.length = 0;
    return { view, requests };
  }

  const endless = ({ start, end }) => Array.from({ length: end - start }, () => ({ text: 'x' }));

  test.each([
    ['no count', SOURCES['no count'], texts(records)],
    ['cursors', byCursor, texts(records)],
    ['lazy branches', lazyTree, 'a a1 a11 a2 b b1 c'],
  ])('with %s is selected to its end by select-all', async (_, source, expected) => {
    const { view } = await watched(source);
    press(view, 'Ctrl+a');
    expect(await exported(view, 'selected')).toBe(expected);
    view.setSelected(view.itemAtRow(0), false);
    expect(await exported(view, 'selected')).toBe(expected.replace(/\w+ /, ''));
  });

  test('has its closed groups selected by select-all', async () => {
    const { view } = await watched(grouping, [{ key: 'text' }, { key: 'tags' }]);
    view.setGroupBy('tags');
    await atRest(view);
    press(view, 'Ctrl+a');
    expect(await exported(view, 'selected')).toBe('r0 r2 r1 r3');
  });

  test('leaves out a record that was taken from the selection before a sort', async () => {
    const { view } = await watched(sourceOf(records));
    press(view, 'Ctrl+a');
    view.setSelected(view.itemAtRow(1), false);
    view.setSortKeys(by('-text'));
    await atRest(view);
    expect(await exported(view, 'selected')).toBe(texts(records.toSpliced(1, 1).reverse()));
  });

  test('with too many rows for a sheet is refused without a request', async () => {
    const { view, requests } = await watched({ count: 1_048_576, getRows: endless });
    await expect(xlsxOf(view)).rejects.toThrow(RangeError);
    expect(requests).toEqual([]);
  });

  test('whose groups are too large for a sheet is refused at its first answer', async () => {
    const rows = ['x', 'y'].map((value) => ({ isGroup: true, value, count: 600_000 }));
    const { view, requests } = await watched({ getRows: async () => ({ rows, count: 2 }) });
    view.setGroupBy('text');
    await atRest(view);
    requests.length = 0;
    await expect(xlsxOf(view)).rejects.toThrow('at least 1,200,000');
    expect(requests).toHaveLength(1);
  });

  test('without an end has no total, and is refused at the limit', async () => {
    const { view } = await watched({ pageSize: 10_000, getRows: endless }, [{ key: 'text' }]);
    const totals = new Set();
    const onProgress = (_, { total }) => totals.add(total);
    await expect(xlsxOf(view, { onProgress })).rejects.toThrow('at least 1,048,576');
    expect([...totals]).toEqual([null]);
  });

  test('that fails gives its error, and the other requests are called off', async () => {
    const error = new Error('offline');
    const { view, requests } = await watched({
      count: 1050,
      getRows: async ({ start, end }) =>
        start === 300 ? Promise.reject(error) : records.slice(start, end),
    });
    const failures = record(view, 'loadFailed');
    await expect(csvOf(view)).rejects.toBe(error);
    expect(requests.at(-1).signal.aborted).toBe(true);
    expect(failures).toEqual([]);
  });

  test('that never answers does not hold up a cancellation', async () => {
    const controller = new AbortController();
    const { view, requests } = await watched({
      count: 1050,
      getRows({ start, end }) {
        if (start < 100) return records.slice(start, end);
        setTimeout(() => controller.abort());
        return new Promise(() => {});
      },
    });
    const file = exportView(view, { format: 'csv', signal: controller.signal });
    await expect(file).rejects.toMatchObject({ name: 'AbortError' });
    expect(requests.at(-1).signal.aborted).toBe(true);
  });

  test('that repeats its cursor is an error', async () => {
    const getRows = async ({ cursor }) => ({ rows: cursor ? [] : records, next: 'same' });
    await expect(csvOf(viewOf({ getRows }))).rejects.toThrow('the same cursor again');
  });
});
