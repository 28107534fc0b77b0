// The item views behind one face, so that each contract test runs on all of them.
import { IconView, ListBox, ListView } from 'coll-widgets/headless';
import { clickAt, modifiers, range } from '../support.js';

function editable(view) {
  view.setEditable(true);
  return view;
}

const kinds = {
  ListView: {
    forward: 'ArrowDown',
    create() {
      const view = new ListView();
      view.setColumns([{ key: 'text', width: 200, editable: true }]);
      return view;
    },
    sort: (view, ascending) => view.setSorting(0, ascending),
  },
  IconView: {
    forward: 'ArrowRight',
    create: () => editable(new IconView()),
    sort: (view, ascending) => view.setSorting(true, ascending),
  },
  ListBox: {
    forward: 'ArrowDown',
    create: () => editable(new ListBox()),
    sort: (view, ascending) =>
      view.setSortKeys([{ key: 'text', order: ascending ? 'ascending' : 'descending' }]),
  },
};

export const views = Object.entries(kinds).map(([name, kind]) => ({
  name,
  ...kind,
  /** Takes records, texts or a source. */
  viewOf(data, mode = 'extended') {
    const view = kind.create();
    view.resize(400, 400);
    view.setSelectionMode(mode);
    if (Array.isArray(data)) view.setItems(recordsOf(data));
    else view.setSource(data);
    return view;
  },
}));

export const recordsOf = (texts) =>
  texts.map((text) => (typeof text === 'string' ? { id: text, text } : text));
export const numbered = (count) => range(count).map((id) => ({ id, text: `Row ${id}` }));
export const shown = (view) => range(view.rowCount()).map((row) => view.itemAtRow(row).text());
export const selected = (view) =>
  view
    .selectedItems()
    .map((item) => item.text())
    .join('');

export function current(view) {
  const item = view.currentItem();
  return (typeof item === 'number' ? view.itemAtRow(item) : item)?.text() ?? null;
}

/** A point in the contents that is on the text of a row. */
export function pointOf(view, row) {
  const item = view.itemAtRow(row);
  const { x, y, width, height } = item.textRect?.(false) ?? {
    ...view.itemRect(item),
    ...view.viewportToContents(view.itemRect(item)),
  };
  return { x: x + Math.min(width / 2, 60), y: y + height / 2 };
}

export function click(view, row, ...keys) {
  clickAt(view, { ...pointOf(view, row), ...modifiers(keys) });
}
