import 'coll-widgets/header';
import 'coll-widgets/iconview';
import 'coll-widgets/listbox';
import 'coll-widgets/listview';
import 'coll-widgets/scrollview';
import 'coll-widgets/table';
import { setViewSize } from 'coll-widgets/testing';
import { screen, within } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { books, mount } from './support.js';

const columns = [{ key: 'title', editable: true }, { key: 'year' }];
const cell = (name) => screen.getByRole('gridcell', { name });
const row = (name) => screen.getByRole('row', { name: new RegExp(name) });
const titles = () => screen.getAllByText(/^(Zadig|Emma|Ulysses)$/).map((each) => each.textContent);
const numbered = (length) => Array.from({ length }, (_, id) => ({ id, title: `Book ${id}` }));

describe.each(['listview', 'table'])('<coll-%s>', (name) => {
  async function show(properties) {
    const given = { label: 'Books', columns, items: books(), sorting: true, ...properties };
    const element = mount(`coll-${name}`, given);
    await screen.findByRole('columnheader', { name: 'Title' });
    return element;
  }
  const wholeRows = { selectionMode: name === 'table' ? 'multi-row' : 'extended' };

  test('has its grid, headings, rows and cells found', async () => {
    await show();
    expect(screen.getByRole('grid', { name: 'Books' })).toBeVisible();
    expect(titles()).toEqual(['Zadig', 'Emma', 'Ulysses']);
    expect(within(row('Emma')).getByRole('gridcell', { name: /1,?815/ })).toBeInTheDocument();
    expect(screen.queryByText('No items')).toBeNull();
  });

  test('follows new items, and says when there are none', async () => {
    const element = await show();
    element.items = [];
    expect(await screen.findByText('No items')).toBeVisible();
    expect(screen.queryByText('Emma')).toBeNull();
  });

  test('is not found while it is hidden', async () => {
    const element = await show();
    element.style.display = 'none';
    expect(screen.queryByRole('row')).toBeNull();
  });

  test('selects by click, Shift and the keyboard', async () => {
    const element = await show(wholeRows);
    const selected = () => element.selectedItems.map(({ title }) => title);
    const session = user.setup();
    await session.click(row('Emma'));
    expect(screen.getByRole('row', { selected: true })).toHaveTextContent('Emma');
    await session.keyboard('{ArrowUp}');
    expect(selected()).toEqual(['Zadig']);
    await session.keyboard('{Shift>}');
    await session.click(screen.getByText('Ulysses'));
    expect(selected()).toEqual(['Zadig', 'Emma', 'Ulysses']);
  });

  test('sorts by a click on a heading', async () => {
    await show();
    await user.click(screen.getByRole('columnheader', { name: 'Title' }));
    expect(titles()).toEqual(['Emma', 'Ulysses', 'Zadig']);
    await user.click(screen.getByText('Year'));
    await user.click(screen.getByText('Year'));
    expect(titles()).toEqual(['Ulysses', 'Emma', 'Zadig']);
    expect(screen.getByRole('columnheader', { name: 'Year' })).toHaveAttribute(
      'aria-sort',
      'descending',
    );
  });

  test('takes an edit', async () => {
    const element = await show();
    await user.click(cell('Emma'));
    await user.keyboard('{F2}');
    const editor = screen.getByDisplayValue('Emma');
    expect(editor).toHaveFocus();
    await user.clear(editor);
    await user.type(editor, 'Persuasion{Enter}');
    expect(element.items[1].title).toBe('Persuasion');
    expect(cell('Persuasion')).toBeVisible();
  });

  test.each([true, false])('has rendered content in its row (slotted: %s)', async (slotted) => {
    const lend = vi.fn();
    const render = (_, { title }) => {
      const box = document.createElement('span');
      box.innerHTML = `<i>Shelf ${title[0]}</i> <button>Lend</button>`;
      box.lastChild.addEventListener('click', () => lend(title));
      return box;
    };
    const element = await show({
      ...wholeRows,
      columns: [...columns, { key: 'id', render, slotted }],
    });
    expect(row('Emma')).toHaveTextContent('Shelf E');
    expect(screen.getAllByRole('button', { name: 'Lend' })).toHaveLength(3);
    await user.click(within(row('Emma')).getByRole('button', { name: 'Lend' }));
    expect(lend.mock.calls).toEqual([['Emma']]);
    await user.click(screen.getByText('Shelf U'));
    expect(element.selectedItems).toEqual([books()[2]]);
    await user.keyboard('{ArrowUp}');
    expect(element.selectedItems).toEqual([books()[1]]);
  });

  test('ticks selection boxes and values', async () => {
    const read = { key: 'read', type: 'checkbox', editable: true };
    const element = await show({ ...wholeRows, selectionBoxes: true, columns: [...columns, read] });
    await user.click(within(row('Emma')).getByRole('checkbox', { name: 'Select row' }));
    expect(element.selectedItems).toEqual([books()[1]]);
    await user.click(within(row('Ulysses')).getAllByRole('checkbox')[1]);
    expect(element.items[2].read).toBe(true);
  });

  test('opens a branch by its expander', async () => {
    const items = [
      { id: 1, title: 'Novels' },
      { id: 2, title: 'Emma', parent: 1 },
    ];
    await show({ parentKey: 'parent', items });
    await user.click(row('Novels').querySelector('[part=expander]'));
    expect(row('Emma')).toHaveAttribute('aria-level', '2');
  });

  test('turns pages, and clicks a row of the second', async () => {
    const element = await show({ ...wholeRows, pageSize: 2 });
    await user.click(await screen.findByRole('button', { name: 'Next page' }));
    expect(titles()).toEqual(['Ulysses']);
    await user.click(cell('Ulysses'));
    expect(element.selectedItems).toEqual([books()[2]]);
  });

  test('opens the menu of a heading', async () => {
    await show();
    await user.pointer({ keys: '[MouseRight]', target: screen.getByText('Title') });
    await user.click(await screen.findByText('Sort descending'));
    expect(titles()).toEqual(['Zadig', 'Ulysses', 'Emma']);
    expect(screen.queryByRole('menu')).toBeNull();
  });

  test('filters by a column', async () => {
    await show({ filterable: true });
    await user.click(screen.getByRole('button', { name: 'Filter Title' }));
    await user.click(await screen.findByRole('option', { name: /Emma/ }));
    await user.click(screen.getByRole('button', { name: 'Done' }));
    expect(screen.queryByRole('gridcell', { name: 'Zadig' })).toBeNull();
    expect(cell('Emma')).toBeVisible();
  });

  test('shows 30 rows, and others once the keyboard gets there', async () => {
    const element = await show({ ...wholeRows, items: numbered(1000) });
    expect(screen.getAllByText(/^Book \d+$/)).toHaveLength(30);
    await user.click(screen.getByText('Book 3'));
    await user.keyboard('{Control>}{End}{/Control}');
    await user.click(screen.getByText('Book 990'));
    expect(element.selectedItems).toEqual([{ id: 990, title: 'Book 990' }]);
  });

  test('shows more rows in a larger size', async () => {
    setViewSize({ height: 3000 });
    onTestFinished(() => setViewSize());
    await show({ items: numbered(100) });
    expect(screen.getAllByText(/^Book \d+$/)).toHaveLength(100);
  });

  test('shows all rows with auto-height', async () => {
    await show({ items: numbered(60), autoHeight: true });
    expect(screen.getAllByText(/^Book \d+$/)).toHaveLength(60);
  });

  test('paints while timers are fake', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    await mount(`coll-${name}`, { columns, items: books() }).updateComplete;
    expect(titles()).toHaveLength(3);
  });
});

test('a table is edited by typing over a cell, and by a double click', async () => {
  const element = mount('coll-table', { columns, items: books() });
  await user.click(await screen.findByText('Zadig'));
  await user.keyboard('Candide{Enter}');
  await user.dblClick(cell('Ulysses'));
  await user.keyboard('{End} II{Enter}');
  expect(element.items.map(({ title }) => title)).toEqual(['Candide', 'Emma', 'Ulysses II']);
});

test('a list shows details, and a click below them reaches its row', async () => {
  const renderDetail = ({ title }) => `About ${title}`;
  const element = mount('coll-listview', { columns, items: books(), renderDetail });
  await user.click((await screen.findAllByRole('button', { name: 'Details' }))[0]);
  expect(screen.getByText('About Zadig')).toBeVisible();
  await user.click(cell('Emma'));
  expect(element.selectedItems).toEqual([books()[1]]);
});

test('a list from markup has each text once, and its markup can still be queried', async () => {
  document.body.innerHTML = '<coll-listview><ul><li>Venus</li><li>Earth</li></ul></coll-listview>';
  await screen.findByRole('gridcell', { name: 'Earth' });
  expect(screen.getByText('Venus')).toHaveRole('gridcell');
  expect(document.querySelectorAll('li')).toHaveLength(2);
});

test.each(['iconview', 'listbox'])('<coll-%s> has options to click', async (name) => {
  const element = mount(`coll-${name}`, { label: 'Books', columns, items: books() });
  await user.click(await screen.findByRole('option', { name: 'Ulysses' }));
  expect(element.selectedItems).toEqual([books()[2]]);
  const list = screen.getByRole('listbox', { name: 'Books' });
  expect(within(list).getByRole('option', { selected: true })).toHaveTextContent('Ulysses');
});

test('a header on its own tells which section was clicked', async () => {
  const element = mount('coll-header');
  for (const label of ['One', 'Two']) element.view.addLabel(label);
  const clicked = vi.fn();
  element.view.on('clicked', ({ section }) => clicked(section));
  await user.click(await screen.findByRole('button', { name: 'Two' }));
  expect(clicked.mock.calls).toEqual([[1]]);
});

test('a scroll view shows its children', async () => {
  document.body.innerHTML = '<coll-scrollview><button data-x="40">Go</button></coll-scrollview>';
  expect(await screen.findByRole('button', { name: 'Go' })).toBeVisible();
});

test('the shadow root of another element stays closed to queries', () => {
  mount('div').attachShadow({ mode: 'open' }).innerHTML = '<p>Private</p>';
  expect(screen.queryByText('Private')).toBeNull();
  expect(document.querySelectorAll('div')).toBeInstanceOf(NodeList);
});
