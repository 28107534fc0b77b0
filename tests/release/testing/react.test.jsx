import 'coll-widgets/testing';
import { cleanup, render, screen, within } from '@testing-library/react';
import { userEvent as user } from '@testing-library/user-event';
import {
  CollEntryForm,
  CollField,
  CollIconView,
  CollListBox,
  CollListView,
  CollTable,
} from 'coll-widgets/react';
import { createContext, StrictMode, useContext, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { books } from './support.js';

// Testing Library does both of these itself only where Vitest has `globals`.
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

const show = (screenful) => render(screenful, { wrapper: StrictMode });
const titles = () => screen.getAllByText(/^(Zadig|Emma|Ulysses)$/).map((each) => each.textContent);
const Shelf = createContext('');

function Loans() {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)}>
      {useContext(Shelf)} lent {count}
    </button>
  );
}

describe.each([
  ['CollListView', CollListView, 'single'],
  ['CollTable', CollTable, 'single-row'],
])('%s', (_, View, selectionMode) => {
  function Library({ title, more = [] }) {
    const [items, setItems] = useState(books);
    const [chosen, setChosen] = useState('nothing');
    const save = (changes) =>
      setItems((old) =>
        old.map((book) => ({
          ...book,
          ...changes.find(({ record }) => record.id === book.id)?.values,
        })),
      );
    return (
      <Shelf value="Attic">
        <h1>Library</h1>
        <View
          label="Books"
          items={items}
          columns={[{ key: 'title', editable: true, ...title }, ...more]}
          selectionMode={selectionMode}
          sorting={View === CollTable || undefined}
          save={save}
          onSelectionChanged={({ currentTarget }) =>
            setChosen(currentTarget.selectedItems[0]?.title)
          }
        />
        <p>Chosen: {chosen}</p>
        <p>All: {items.map((book) => book.title).join(', ')}</p>
      </Shelf>
    );
  }
  const loans = { key: 'id', renderHeader: () => <em>Loans</em>, render: () => <Loans /> };

  test('gets its props, and calls its handlers', async () => {
    show(<Library />);
    await user.click(await screen.findByRole('row', { name: /Emma/ }));
    expect(screen.getByText('Chosen: Emma')).toBeVisible();
    await user.click(screen.getByRole('columnheader', { name: 'Title' }));
    expect(titles()).toEqual(['Emma', 'Ulysses', 'Zadig']);
  });

  test('follows new props', async () => {
    const { rerender } = show(<View items={books()} />);
    await screen.findByText('Emma');
    rerender(<View items={[{ id: 9, title: 'Kim' }]} />);
    await screen.findByText('Kim');
    expect(screen.queryByText('Emma')).toBeNull();
  });

  test('saves an edit into state', async () => {
    show(<Library />);
    await user.click(await screen.findByText('Emma'));
    await user.keyboard('{F2}');
    await user.clear(screen.getByDisplayValue('Emma'));
    await user.keyboard('Kim{Enter}');
    expect(await screen.findByText('All: Zadig, Kim, Ulysses')).toBeVisible();
  });

  test('has components in its cells and headings', async () => {
    show(<Library more={[loans]} />);
    const row = await screen.findByRole('row', { name: /Emma.*Attic lent 0/ });
    await user.click(within(row).getByRole('button'));
    expect(row).toHaveTextContent('Attic lent 1');
    expect(screen.getAllByRole('button', { name: 'Attic lent 0' })).toHaveLength(2);
    await user.click(screen.getByText('Loans'));
    expect(screen.getByRole('columnheader', { name: 'Loans' })).toHaveAttribute('aria-sort');
  });

  test('has a component as an editor', async () => {
    const renderEditor = ({ value, setValue }) => (
      <input
        aria-label="New title"
        value={value}
        onChange={(event) => setValue(event.target.value)}
      />
    );
    show(<Library title={{ renderEditor }} />);
    await user.click(await screen.findByText('Emma'));
    await user.keyboard('{F2}');
    await user.type(await screen.findByRole('textbox', { name: 'New title' }), ' II{Enter}');
    expect(await screen.findByText('All: Zadig, Emma II, Ulysses')).toBeVisible();
  });

  test('gives no warning about act to a test that does not wait for it', () => {
    show(<Library more={[loans]} />);
    expect(screen.getByRole('heading')).toHaveTextContent('Library');
  });
});

test.each([
  ['CollIconView', CollIconView],
  ['CollListBox', CollListBox],
])('%s has options to click', async (_, View) => {
  const changed = vi.fn();
  show(<View items={books()} columns={[{ key: 'title' }]} onCurrentChanged={changed} />);
  await user.click(await screen.findByRole('option', { name: 'Emma' }));
  expect(changed.mock.lastCall[0].detail.item.data.title).toBe('Emma');
});

test('CollField is controlled', async () => {
  function Form() {
    const [year, setYear] = useState(18);
    return (
      <>
        <CollField
          label="Year"
          type="number"
          value={year}
          onInput={({ target }) => setYear(target.value)}
        />
        <output>{year + 1}</output>
      </>
    );
  }
  show(<Form />);
  await user.type(await screen.findByLabelText('Year'), '15');
  expect(screen.getByText('1816')).toBeVisible();
});

test('CollEntryForm saves', async () => {
  const save = vi.fn();
  const fields = [{ name: 'title', title: 'Title', type: 'text' }];
  show(<CollEntryForm fields={fields} entries={[{ id: 1, values: {} }]} onSave={save} />);
  await user.type(await screen.findByLabelText('Title'), 'Emma');
  await user.click(screen.getByRole('button', { name: 'Save' }));
  expect(save.mock.lastCall[0].detail.changes).toEqual({ title: 'Emma' });
});
