import { describe, expect, it } from 'vitest';
import { by, columns, recordsOf, viewNamed, views } from './views.js';

/** As the first release wrote it. */
const VERSION_1 =
  '{"version":1,"columns":[{"key":"n","width":55,"hidden":false},{"key":"text","width":200,"hidden":false}],"sort":[{"key":"n","order":"descending"}]}';

const withColumns = [viewNamed('ListView'), viewNamed('Table')];

describe.each(views)('the saved state of a $name', ({ viewOf, shown }) => {
  it.each(views)('is restored by a $name', (other) => {
    const [first, second] = [viewOf(recordsOf('ax b cx')), other.viewOf(recordsOf('ax b cx'))];
    first.setSortKeys(by('-n', 'text'));
    first.setFilter('x');
    second.restoreState(JSON.stringify(first.saveState()));
    expect([other.shown(second), second.sortKeys()]).toEqual(['cx b ax', by('-n', 'text')]);
    second.restoreState(JSON.stringify(first.saveState({ query: true })));
    expect([other.shown(second), second.filter()]).toEqual(['cx ax', 'x']);
  });

  it('clears the sort, and the filter only if it was saved with the query', () => {
    const view = viewOf(recordsOf('cx b ax'));
    const [plain, whole] = [view.saveState(), view.saveState({ query: true })];
    view.setSortKeys(by('text'));
    view.setFilter('x');
    view.restoreState(plain);
    expect([shown(view), view.sortKeys()]).toEqual(['cx ax', []]);
    view.restoreState(whole);
    expect(shown(view)).toBe('cx b ax');
  });

  it('opens from version 1, and is saved again as it was', () => {
    const view = viewOf(recordsOf('a b'));
    view.restoreState(VERSION_1);
    expect([view.sortKeys(), JSON.stringify(view.saveState())]).toEqual([by('-n'), VERSION_1]);
  });

  it("passes on a list's columns and groups, whether or not it shows them", () => {
    const list = viewNamed('ListView').viewOf(recordsOf('a b'));
    list.hideColumn(1);
    list.setGroupBy('text');
    const view = viewOf(recordsOf('a b'));
    view.restoreState(list.saveState());
    expect(view.saveState()).toEqual(list.saveState());
  });

  it('changes nothing if any of it is bad', () => {
    const view = viewOf(recordsOf('b a'));
    const state = { version: 1, columns: [], sort: by('text'), filter: 7 };
    expect(() => view.restoreState(state)).toThrow('state.filter must be a string');
    expect(shown(view)).toBe('b a');
  });
});

describe.each(withColumns)('the columns of a $name', ({ Kind, viewOf, shown }) => {
  it('take what was changed in place when they are given again', () => {
    const definitions = columns();
    const view = viewOf(recordsOf('a'), definitions);
    Object.assign(definitions[0], { width: 333 });
    Object.assign(definitions[1], { hidden: true });
    view.setColumns(definitions);
    expect([view.columnWidth(0), view.isColumnHidden(1)]).toEqual([333, true]);
    definitions.pop();
    view.setColumns(definitions);
    expect(view.saveState().columns).toEqual([{ key: 'text', width: 333, hidden: false }]);
  });

  it('are searched by the filter while they show', () => {
    const view = viewOf(recordsOf('a b1 c'));
    view.setFilter('2');
    expect(shown(view)).toBe('c');
    view.hideColumn(1);
    expect(shown(view)).toBe('');
  });

  it('take their sort key with them when they go', () => {
    const view = viewOf(recordsOf('a b'));
    view.setSortKeys(by('n', '-text'));
    view.setColumns([columns()[0]]);
    expect([shown(view), view.sortKeys()]).toEqual(['b a', by('-text')]);
  });

  it('get a state that came before them', () => {
    const view = new Kind();
    view.restoreState({ ...JSON.parse(VERSION_1), filter: 'x' });
    view.setColumns(columns());
    view.setItems(recordsOf('ax b cx'));
    expect([view.saveState(), view.filter()]).toEqual([JSON.parse(VERSION_1), 'x']);
  });
});
