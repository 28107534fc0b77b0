// What is on the page while each run of steps is heard. The focus starts just before it.

import 'coll-widgets';
import 'coll-widgets/fields';
import { html } from 'lit';

const GENRES = ['Novel', 'Poetry', 'Drama'];

const books = (length) =>
  Array.from({ length }, (_, index) => ({
    id: index + 1,
    title: `Book ${index + 1}`,
    year: 1800 + index,
    genre: GENRES[index % 3],
    read: index % 2 === 0,
    note: '',
  }));

const shelves = () => [
  { id: 'a', title: 'Fiction', year: 1700, children: books(2) },
  { id: 'b', title: 'Travel', year: 1750, children: [{ id: 'c', title: 'Atlas', year: 1760 }] },
];

const title = { key: 'title', label: 'Title', editable: true };
const year = { key: 'year', label: 'Year', type: 'number', editable: true };
const genre = { key: 'genre', label: 'Genre' };
const read = { key: 'read', label: 'Read', type: 'checkbox', editable: true };
const note = { key: 'note', label: 'Note', editable: true };

function view(name, properties) {
  const element = document.createElement(`coll-${name}`);
  return Object.assign(element, { label: 'Books', columns: [title, year] }, properties);
}

const field = (definition, value) =>
  Object.assign(document.createElement('coll-field'), { field: definition, value });

const grouped = () => ({
  columns: [title, { ...year, aggregate: 'max' }, genre],
  items: books(6),
  groupBy: 'genre',
});

/** Refuses the title "Bad", and never finishes with any other. */
const save = ([{ values }]) =>
  values.title === 'Bad' ? Promise.reject(new Error('No room')) : new Promise(() => {});

const SCENES = {
  list: () => view('listview', { items: books(5000), selectionMode: 'extended' }),
  checks: () => view('listview', { items: books(3), checkable: true, columns: [title, read] }),
  tree: () => view('listview', { items: shelves() }),
  icons: () => view('iconview', { items: books(5000), selectionMode: 'extended' }),
  listbox: () => view('listbox', { items: books(5000), selectionMode: 'extended' }),
  table: () =>
    view('table', { items: books(5000), columns: [title, year, read, note], sorting: true }),
  sheet: () => view('table', { columns: undefined, numRows: 50, numCols: 5 }),
  'table-tree': () => view('table', { items: shelves(), childrenKey: 'children' }),
  groups: () => view('listview', grouped()),
  'table-groups': () => view('table', grouped()),
  filter: () => view('listview', { items: books(9), columns: [genre, year], filterable: true }),
  rows: () =>
    view('listview', {
      items: books(9),
      selectionBoxes: true,
      pageSize: 3,
      renderDetail: (book) => html`<p>Printed in ${book.year}</p>`,
    }),
  saving: () => view('table', { items: books(3), save }),
  date: () => field({ key: 'bought', title: 'Bought', type: 'date' }, '2024-05-19'),
  choice: () => field({ key: 'genre', title: 'Genre', type: 'choice', choices: GENRES }, 'Poetry'),
  number: () => field({ key: 'year', title: 'Year', type: 'number' }, 1800),
};

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

for (let shown = ''; ; await pause(200)) {
  const wanted = await (await fetch(`/scene?shown=${shown}`)).text();
  if (wanted === shown) continue;
  document.querySelector('button').focus();
  // Orca has to see the focus leave before the old scene goes.
  await pause(800);
  document.querySelector('main').replaceChildren(SCENES[(shown = wanted)]());
}
