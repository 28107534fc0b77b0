// What a framework does on every render must leave a view as it is.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { by, idle, numbered, recordsOf, texts, viewNamed, views } from './views.js';

describe.each(views)('$name', ({ viewOf }) => {
  test('stays where it is for the same filter code, and goes to the start for other code', async () => {
    const view = viewOf(numbered(2000));
    const above = (least) => (record) => record.n >= least;
    view.resize(300, 200);
    view.setFilter(above(10));
    await idle(view);
    view.setContentsPos(0, 900);
    const told = vi.fn();
    view.on('queryChanged', told);
    view.setFilter(above(10));
    await idle(view);
    expect([view.contentsY(), told.mock.calls.length]).toEqual([900, 0]);
    view.setFilter(above(1000));
    await idle(view);
    expect(view.shownRecords()).toHaveLength(1000);
    view.setFilter((record) => record.n % 2 === 0);
    await idle(view);
    expect([view.contentsY(), told.mock.calls.length]).toEqual([0, 1]);
  });

  test('searches again for new columns only if they read differently', () => {
    const view = viewOf(recordsOf('pear fig apple'));
    const format = vi.fn((text) => text);
    view.setColumns([{ key: 'text', format, width: 90 }]);
    view.setFilter('p');
    expect(view.shownRecords()).toHaveLength(2);
    format.mockClear();
    view.setColumns([{ key: 'text', format, width: 90, render: () => '' }]);
    view.shownRecords();
    expect(format.mock.calls.flat()).not.toContain('fig');
    view.setColumns([{ key: 'text', format: (text) => `${text} pie` }]);
    expect(view.shownRecords()).toHaveLength(3);
  });
});

test.each(['ListView', 'Table'].map(viewNamed))(
  '$name warns once of a saved sort by a column that has gone',
  ({ viewOf }) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const view = viewOf(recordsOf('pear fig'));
    view.restoreState({ ...view.saveState(), sort: [...by('gone'), ...by('text')] });
    expect(texts(view.shownRecords())).toBe('fig pear');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"gone"')]]);
  },
);

test('an edited row outlasts the same filter, but not the same code with other values', () => {
  const table = viewNamed('Table').viewOf(recordsOf('a a b'));
  const only = (text) => (record) => record.text === text;
  table.setColumns([{ key: 'text', editable: true }]);
  table.setFilter(only('a'));
  table.setText(0, 0, 'c');
  table.setFilter(only('a'));
  expect(texts(table.shownRecords())).toBe('c a');
  table.setFilter(only('b'));
  expect(texts(table.shownRecords())).toBe('b');
});

test.each(views)('$name lists no bare id among the selected records', async ({ viewOf }) => {
  const view = viewOf([]);
  view.resize(300, 200);
  view.setSource({ count: 5000, getRows: ({ start, end }) => numbered(end).slice(start) });
  view.flush();
  await idle(view);
  view.setSelectedRecords([5, 4000]);
  expect(texts(view.selectedRecords())).toBe('r5');
});
