import { expect } from 'chai';
import { useState } from 'react';
import { ListView } from '../../../src/headless.js';
import { CollColumn, CollField, CollListView, CollTable } from '../../../src/react.js';
import { ids } from '../query/support.js';
import {
  cellOf,
  focused,
  headingOf,
  named,
  orders,
  plain,
  scrollTo,
  selectedIds,
} from '../rows/support.js';
import { click, press, type } from '../support/input.js';
import { find, findAll, frames, record, takeErrors } from '../support/page.js';
import { GRIDS, show, takeWarnings, VIEWS } from './support.js';

describe('a prop that has not changed', () => {
  it('takes no rows from a table that has grown', async () => {
    const { view, again } = await show(CollTable, { numRows: 2, numCols: 2 });
    view.view.setCurrentCell(0, 0);
    view.view.pasteText('a\nb\nc\nd');
    await again();
    expect([view.numRows, view.view.text(3, 0)]).to.deep.equal([4, 'd']);
    await again({ numRows: 3 });
    expect(view.numRows).to.equal(3);
  });

  it('leaves the sort that the user chose, also if it is written inline', async () => {
    const items = orders(3);
    const App = () => (
      <CollListView items={items} columns={plain()} sort={[{ key: 'name', order: 'descending' }]} />
    );
    const { view, again } = await show(App);
    expect(ids(view)).to.deep.equal([2, 1, 0]);
    await click(headingOf(view, 'Total'));
    await again();
    expect(view.sort).to.deep.equal([{ key: 'total', order: 'ascending' }]);
  });

  it('has changed if it was changed in place', async () => {
    const [items, columns] = [orders(2), plain()];
    const { view, again } = await show(CollListView, { items, columns });
    items.push({ id: 2, name: 'Order 2' });
    items[0].total = 5;
    columns[1].label = 'Sum';
    await again();
    expect([ids(view).length, cellOf(view, 0, 'total').textContent]).to.deep.equal([3, '5']);
    expect(headingOf(view, 'Sum')).to.exist;
  });
});

for (const Grid of GRIDS) {
  describe(Grid.displayName, () => {
    for (const isText of [false, true])
      it(`keeps its scroll, selection and editor through inline columns and ${isText ? 'a search' : 'an inline filter'}`, async () => {
        const items = orders(600);
        const App = ({ least }) => (
          <Grid
            items={items}
            filter={isText ? 'order' : (order) => order.id % 2 === 0 && order.id >= least}
            columns={plain().map((column) => ({
              ...column,
              editable: true,
              format: (value) => value,
            }))}
          />
        );
        const { view, again } = await show(App, { least: 0 });
        await scrollTo(view, 0, 28 * (isText ? 200 : 100));
        await click(cellOf(view, 206, 'name'));
        await press('F2');
        await type('x');
        const [y, input] = [view.view.contentsY(), focused()];
        const draft = input.value;
        const told = ['query', 'rows', 'selection'].map((name) =>
          record(view, `coll-${name}-changed`),
        );
        await again();
        expect(view.view.contentsY()).to.equal(y);
        expect([selectedIds(view), focused() === input, input.value]).to.deep.equal([
          [206],
          true,
          draft,
        ]);
        expect(told.flat()).to.deep.equal([]);
        await again({ least: 100 });
        expect(ids(view)).to.have.length(isText ? 600 : 250);
      });

    it('takes its sort, where and page from state, and gives them back', async () => {
      const items = orders(40);
      let state;
      function App() {
        const [query, setQuery] = useState({
          sort: '-total',
          where: { key: 'total', op: 'at-least', value: 100 },
        });
        const [page, setPage] = useState(2);
        state = { query, page, setQuery, setPage };
        return (
          <Grid
            page={page}
            sort={query.sort}
            where={query.where}
            pageSize={10}
            items={items}
            columns={plain()}
            onQueryChanged={({ detail }) => setQuery(detail)}
            onPageChanged={({ detail }) => setPage(detail.page)}
          />
        );
      }
      const { view } = await show(App);
      expect([view.page, ids(view).length]).to.deep.equal([2, 30]);
      expect(cellOf(view, 29, 'name')).to.exist;
      await click(named(view, 'Next page'));
      await frames(3);
      expect(state.page).to.equal(3);
      view.view.setWhere({ key: 'total', op: 'at-least', value: 200 });
      await frames(4);
      expect([state.page, state.query.where.value, ids(view).length]).to.deep.equal([1, 200, 20]);
      state.setQuery({ sort: 'total', where: null });
      state.setPage(4);
      await frames(4);
      expect([view.page, state.page, view.where]).to.deep.equal([4, 4, null]);
      expect(cellOf(view, 39, 'name')).to.exist;
    });

    it('takes a sort and a filter that come together', async () => {
      const items = orders(30);
      function App() {
        const [query, setQuery] = useState({ sort: '-total', filter: 'order 1' });
        const { sort, filter } = query;
        const props = { items, sort, filter, columns: plain() };
        return <Grid {...props} onQueryChanged={({ detail }) => setQuery(detail)} />;
      }
      const { view } = await show(App);
      expect(ids(view).slice(0, 2)).to.deep.equal([21, 19]);
    });

    it('stays with what the user did last when state follows late', async () => {
      const [items, answers] = [orders(60), []];
      let setPageNow;
      function App() {
        const [[page, setPage], [sort, setSort], [chosen, setChosen]] = [1, '', []].map((first) =>
          useState(first),
        );
        const later = (set, value) => answers.push(() => set(value));
        setPageNow = setPage;
        return (
          <Grid
            {...{
              items: [...items],
              page,
              sort,
              columns: plain(),
              pageSize: 8,
              selectedItems: chosen,
            }}
            selectionMode={Grid === CollTable ? 'multi' : 'extended'}
            onPageChanged={({ detail }) => later(setPage, detail.page)}
            onSortChanged={({
              detail: {
                sort: [by],
              },
            }) => later(setSort, (by.order === 'descending' ? '-' : '') + by.key)}
            onSelectionChanged={({ currentTarget }) =>
              later(
                setChosen,
                currentTarget.selectedItems.map(({ id }) => id),
              )
            }
          />
        );
      }
      const { view } = await show(App);
      const expectSettled = async (read, wanted) => {
        for (const answer of answers.splice(0)) {
          answer();
          await frames();
          expect(read()).to.deep.equal(wanted);
        }
        expect(answers).to.deep.equal([]);
      };
      await click(cellOf(view, 2, 'name'));
      await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
      await expectSettled(() => selectedIds(view), [2, 3]);
      for (const order of ['ascending', 'descending'])
        view.view.setSortKeys([{ key: 'total', order }]);
      await expectSettled(() => view.sort[0].order, 'descending');
      await click(named(view, 'Next page'));
      await click(named(view, 'Next page'));
      await expectSettled(() => view.page, 3);
      setPageNow(2);
      await frames();
      expect(view.page).to.equal(2);
    });

    it('warns once of a sort by a column that has gone, and sorts when it is back', async () => {
      const { view, again } = await show(Grid, {
        items: orders(3),
        columns: plain(),
        sort: '-total,name',
      });
      await again({ columns: plain().slice(0, 1) });
      await again({ sort: '-total, name' });
      expect(takeWarnings())
        .to.have.length(1)
        .and.satisfy(([text]) => text.includes('"total"'));
      expect(ids(view)).to.deep.equal([0, 1, 2]);
      await again({ columns: plain() });
      expect(ids(view)).to.deep.equal([2, 1, 0]);
    });

    it('warns of a where and a groupBy that name no column', async () => {
      const where = { key: `gone${Grid.displayName}`, op: 'at-least', value: 1 };
      const { view } = await show(Grid, {
        items: orders(3),
        columns: plain(),
        where,
        groupBy: 'lost',
      });
      expect(takeWarnings().map((text) => /gone|lost/.exec(text)[0])).to.deep.equal([
        'gone',
        'lost',
      ]);
      expect(ids(view)).to.have.length(3);
    });

    it('sorts by a column that a child declares', async () => {
      const App = () => (
        <Grid items={orders(3)} sort="-rest">
          <CollColumn
            options={{ key: 'rest', value: ({ id }) => id % 2 }}
            render={(rest) => <b>{rest}</b>}
          />
        </Grid>
      );
      const { view, again } = await show(App);
      await again();
      expect(ids(view)).to.deep.equal([1, 0, 2]);
      expect(view.querySelectorAll('b')).to.have.length(3);
    });

    for (const selectionBoxes of [false, true])
      it(`keeps the anchor of a selection that is handed back${selectionBoxes ? ', with boxes' : ''}`, async () => {
        const items = orders(9);
        function App() {
          const [selected, setSelected] = useState([]);
          return (
            <Grid
              items={items}
              columns={plain()}
              selectionBoxes={selectionBoxes}
              selectionMode={Grid === CollTable ? 'multi' : 'extended'}
              selectedItems={selected}
              onSelectionChanged={(event) =>
                setSelected(event.currentTarget.selectedItems.map(({ id }) => id))
              }
            />
          );
        }
        const { view } = await show(App);
        await click(cellOf(view, 2, 'name'));
        for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp']) {
          await press(key);
          await frames(3);
        }
        expect(selectedIds(view)).to.deep.equal([2, 3]);
      });

    it('keeps a selection that is handed back while a search hides some of it', async () => {
      const items = orders(9);
      function App({ filter }) {
        const [selected, setSelected] = useState([2, 3]);
        const follow = (event) => setSelected(event.currentTarget.selectedItems);
        const props = { items, filter, columns: plain(), selectionBoxes: true };
        return <Grid {...props} selectedItems={selected} onSelectionChanged={follow} />;
      }
      const { view, again } = await show(App);
      await again({ filter: 'order 3' });
      await again({ filter: '' });
      expect(selectedIds(view)).to.deep.equal([2, 3]);
    });
  });
}

for (const View of VIEWS) {
  describe(`the props of ${View.displayName}`, () => {
    it('mean their defaults once they are removed', async () => {
      const names = [
        'label',
        'id',
        'hidden',
        'loading',
        'filter',
        'sort',
        'selectionMode',
        'selectedItems',
        'items',
      ];
      const { view, again } = await show(View);
      const defaults = names.map((name) => view[name]);
      const values = ['A', 'a', true, true, 'order', '-name', 'multi', [1], orders(3)];
      await again({
        columns: plain(),
        ...Object.fromEntries(names.map((name, nth) => [name, values[nth]])),
      });
      expect([view.id, view.hidden, ids(view), selectedIds(view)]).to.deep.equal([
        'a',
        true,
        [2, 1, 0],
        [1],
      ]);
      await again(Object.fromEntries(names.map((name) => [name, undefined])));
      expect(names.map((name) => view[name])).to.deep.equal(defaults);
      expect(view.hasAttribute('id')).to.be.false;
    });

    it('select a record that comes later, unless the user has chosen another', async () => {
      const { view, again } = await show(View, {
        items: orders(2),
        columns: plain(),
        selectedItems: [3],
      });
      await again({ items: orders(5) });
      expect(selectedIds(view)).to.deep.equal([3]);
      view.view.setSelectedRecords([1]);
      await again({ items: orders(6) });
      expect(selectedIds(view)).to.deep.equal([1]);
    });

    it('do not take the application down if one is bad', async () => {
      const { view, again } = await show(View, { items: orders(2), selectionMode: 'several' });
      await again();
      expect(takeErrors())
        .to.have.length(1)
        .and.satisfy(([text]) => text.includes('several'));
      expect([view.isConnected, ids(view)]).to.deep.equal([true, [0, 1]]);
    });
  });
}

describe('the prop `view`', () => {
  it('gets the other props, and gives way to a fresh one', async () => {
    const own = new ListView();
    const props = {
      view: own,
      items: orders(3),
      columns: plain(),
      sort: '-total',
      selectedItems: [1],
    };
    const { view, again } = await show(CollListView, props);
    expect([view.view === own, ids(view)]).to.deep.equal([true, [2, 1, 0]]);
    await again({ view: undefined });
    expect([view.view === own, ids(view), selectedIds(view)]).to.deep.equal([
      false,
      [2, 1, 0],
      [1],
    ]);
    expect(findAll(view, '.layer > .row')).to.have.length(3);
  });
});

it('a handler that no signal has gets a warning, and those of React get none', async () => {
  const names = [
    'onSelectionChange',
    'onRowClicked',
    'onClick',
    'onDoubleClick',
    'onKeyDownCapture',
    'onItem',
    'onTouchEnd',
  ];
  const { again } = await show(
    CollListView,
    Object.fromEntries(names.map((name) => [name, () => {}])),
  );
  await again();
  const [first, second, ...rest] = takeWarnings();
  expect(first).to.match(/"onSelectionChange".*"onSelectionChanged"/);
  expect(second).to.match(/"onRowClicked".*"onClicked"/);
  expect(rest).to.deep.equal([]);
});

it("a field's value is held to its prop", async () => {
  function App() {
    const [state, setState] = useState({ text: '' });
    const limit = ({ currentTarget }) => setState({ text: currentTarget.value.slice(0, 3) });
    return <CollField label="Code" value={state.text} onInput={limit} />;
  }
  const { view } = await show(App);
  await click(find(view, 'input'));
  await type('abcde');
  await frames();
  expect([view.value, find(view, 'input').value]).to.deep.equal(['abc', 'abc']);
});
