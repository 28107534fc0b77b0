// All four views behind one face, so that each test of data behaviour runs on all of them.
import { IconView, ListBox, ListView, Table } from 'coll-widgets/headless';
import { range } from '../support.js';

/** The first column is the one that every view shows. */
export const columns = () => [
  { key: 'text', width: 200, editable: true },
  { key: 'n', type: 'number', width: 80 },
];

const itemView = {
  rowCount: (view) => view.rowCount(),
  textAt: (view, row) => view.itemAtRow(row).text(),
  setText: (view, row, text) =>
    view instanceof ListView
      ? view.itemAtRow(row).setText(0, text)
      : view.itemAtRow(row).setText(text),
  edit(view, row, text) {
    view.setCurrentItem(view.itemAtRow(row));
    view.keyPressEvent({ key: 'F2' });
    view.commitRename(text);
  },
  prepare: (view) => view.setSelectionMode('extended'),
};

const table = {
  rowCount: (view) => view.numRows(),
  textAt: (view, row) => view.text(row, 0),
  setText: (view, row, text) => view.setText(row, 0, text),
  edit(view, row, text) {
    view.editCell(row, 0);
    view.cellWidget(row, 0).value = text;
    view.endEdit(row, 0, true, false);
  },
  prepare() {},
};

export const views = [
  { name: 'ListView', Kind: ListView, ...itemView },
  { name: 'IconView', Kind: IconView, ...itemView },
  { name: 'ListBox', Kind: ListBox, ...itemView },
  { name: 'Table', Kind: Table, ...table },
].map((face) => ({
  ...face,
  /** Takes records or a source. */
  viewOf(data, definitions = columns()) {
    const view = new face.Kind();
    face.prepare(view);
    view.setLocale('en');
    view.resize(400, 400);
    view.setColumns(definitions);
    if (Array.isArray(data)) view.setItems(data);
    else view.setSource(data);
    view.flush();
    return view;
  },
  shown: (view) =>
    range(face.rowCount(view))
      .map((row) => face.textAt(view, row))
      .join(' '),
}));

export const viewNamed = (name) => views.find((face) => face.name === name);

/** A record for each word. Its id is the word, and `n` its place. */
export const recordsOf = (words) => words.split(' ').map((text, n) => ({ id: text, text, n }));

export const numbered = (count) => range(count).map((id) => ({ id, text: `r${id}`, n: id }));

export const texts = (records) => records.map(({ text }) => text).join(' ');

/** Sort keys, written as for the attribute. */
export const by = (...keys) =>
  keys.map((key) => ({
    key: key.replace('-', ''),
    order: key.startsWith('-') ? 'descending' : 'ascending',
  }));

/** A source that sorts and filters some records, and answers in a later task. */
export function sourceOf(records, options = {}) {
  const requests = [];
  async function getRows(request) {
    const { start, end, sort, filter } = request;
    requests.push(request);
    const rows = records.filter(({ text }) => text.includes(filter ?? ''));
    if (sort[0]?.order === 'descending') rows.reverse();
    return { rows: structuredClone(rows.slice(start, end)), count: rows.length };
  }
  return { getRows, requests, ...options };
}

/** Waits until nothing is being fetched, sorted or filtered. */
export async function idle(view) {
  do {
    view.flush();
    await new Promise((resolve) => setTimeout(resolve));
  } while (view.isBusy());
  view.flush();
}
