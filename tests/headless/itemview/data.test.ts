import { describe, expect, it } from 'vitest';
import { press, record, takeReported } from '../support.js';
import { click, current, numbered, recordsOf, selected, shown, views } from './views.js';

describe.each(views)('the records of a $name', ({ viewOf, sort }) => {
  it('are sorted naturally and stably, without touching the array', () => {
    const items = Object.freeze(recordsOf(['Zoë', '', 'Émile', 'abel', 'item 10', 'item 9']));
    const view = viewOf([]);
    view.setItems(items);
    sort(view, true);
    expect(shown(view)).toEqual(['abel', 'Émile', 'item 9', 'item 10', 'Zoë', '']);
    sort(view, false);
    expect(shown(view)).toEqual(['Zoë', 'item 10', 'item 9', 'Émile', 'abel', '']);
    expect(view.itemAtRow(0).data).toBe(items[0]);
  });

  it('keep selection, current item and scroll position under new items', () => {
    const view = viewOf(numbered(2000));
    const item = view.itemAtRow(900);
    view.ensureItemVisible(item);
    click(view, 900);
    const { y } = view.itemRect(item);
    view.setItems(numbered(2000).slice(500));
    expect([selected(view), current(view), view.itemRect(item).y]).toEqual([
      'Row 900',
      'Row 900',
      y,
    ]);
  });

  it('keep a long selection under new items, wherever its records have gone', () => {
    const items = numbered(6000);
    const isPicked = ({ id }) => id % 2 === 0;
    const ids = (records) => records.map(({ id }) => id).join();
    for (const next of [
      items.filter(({ id }) => id % 7 > 0),
      [{ id: -1 }, ...items.toSpliced(99, 0, { id: -3 })],
      items.toReversed(),
    ]) {
      const view = viewOf(items);
      view.setSelectedRecords(items.filter(isPicked));
      const changes = record(view, 'selectionChanged');
      view.setItems(next);
      expect(ids(view.selectedRecords())).toBe(ids(next.filter(isPicked)));
      expect(changes.length).toBe(+(next.length < items.length));
    }
  });

  it('are inserted, updated and removed under a sort', () => {
    const view = viewOf([...'dbf']);
    sort(view, true);
    click(view, 1);
    view.insertRecords(recordsOf([...'ea']));
    view.updateRecords([{ id: 'd', text: 'z' }]);
    expect(view.removeRecords(['b', 'missing'])).toBe(1);
    expect([shown(view).join(''), selected(view)]).toEqual(['aefz', 'z']);
  });

  it('hand the current item on when it is removed', () => {
    const view = viewOf([...'abc']);
    click(view, 1);
    const changes = record(view, 'selectionChanged');
    view.itemAtRow(1).destroy();
    expect([current(view), selected(view), changes.length]).toEqual(['c', '', 1]);
  });

  it('are filtered by words, blind to case and accents, or by a predicate', () => {
    const view = viewOf(['Café Zoë', 'cafeteria', 'Straße', 'zoo']);
    const under = (filter) => (view.setFilter(filter), shown(view));
    expect(under('zoe CAFE')).toEqual(['Café Zoë']);
    expect(under('strasse')).toEqual(['Straße']);
    expect(under('[(')).toEqual([]);
    expect(under(({ text }) => text.length === 3)).toEqual(['zoo']);
    expect(under(({ text }) => text.match(/e/)[0])).toEqual(['cafeteria', 'Straße']);
    expect(takeReported()).toHaveLength(1);
  });

  it('are found far from the screen, in both directions', () => {
    const view = viewOf(numbered(100_000));
    expect(view.findNext('77777').text()).toBe('Row 77777');
    expect(view.itemRect(view.selectedItems()[0])).not.toBeNull();
    expect([view.findPrevious('5555').text(), view.findNext().text()]).toEqual([
      'Row 75555',
      'Row 85555',
    ]);
  });

  it('are copied as text that a spreadsheet will not run', () => {
    const view = viewOf(['=SUM(A1)', '-5', 'a\tb']);
    view.selectAll(true);
    expect(view.copyText()).toBe('\'=SUM(A1)\n-5\n"a\tb"');
  });

  it('can be a million at once', async () => {
    const view = viewOf([]);
    view.insertRecords(numbered(1e6));
    view.selectAll(true);
    expect([view.records().length, view.selectedRecords().length]).toEqual([1e6, 1e6]);
    expect((await view.copyText()).endsWith('\nRow 999999')).toBe(true);
  });
});

describe.each(views)('renaming in a $name', ({ viewOf, sort }) => {
  function renaming() {
    const view = viewOf([...'abc']);
    click(view, 1);
    press(view, 'F2');
    return view;
  }

  it('asks, writes the record, and tells', () => {
    const view = renaming();
    const [edits, renames] = [record(view, 'edit'), record(view, 'itemRenamed')];
    expect([view.isRenaming(), view.commitRename('x'), view.isRenaming()]).toEqual([
      true,
      true,
      false,
    ]);
    expect([edits[0].oldValue, edits[0].value, renames[0].text, view.items()[1].text]).toEqual([
      'b',
      'x',
      'x',
      'x',
    ]);
  });

  it('writes nothing if that is prevented, and stays open if it is refused', () => {
    const view = renaming();
    view.on('edit', (edit) =>
      edit.value === '' ? edit.refuse('Too short') : edit.preventDefault(),
    );
    expect([view.commitRename(''), view.renameProblem()]).toEqual([false, 'Too short']);
    expect([view.commitRename('x'), shown(view).join('')]).toEqual([true, 'abc']);
  });

  it('follows its record through new items and a sort, and ends with it', () => {
    const view = renaming();
    view.setItems(recordsOf([...'bxyz']));
    sort(view, false);
    view.commitRename('a');
    expect(shown(view).join('')).toBe('zyxa');
    press(view, 'F2');
    view.removeRecords(['b']);
    expect(view.isRenaming()).toBe(false);
  });
});
