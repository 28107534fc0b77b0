import { ListView, ListViewItem } from 'coll-widgets/headless';
import { range } from '../support.js';

/** Records from an outline such as `a(b c(d)) e`. */
export function recordsOf(outline) {
  const stack = [[]];
  for (const token of outline.match(/\w+|[()]/g) ?? []) {
    if (token === '(') stack.push((stack.at(-1).at(-1).children = []));
    else if (token === ')') stack.pop();
    else stack.at(-1).push({ id: token, text: token });
  }
  return stack[0];
}

export function listOf(items = [], columns = [{ key: 'text', width: 200 }]) {
  const view = new ListView();
  view.resize(400, 312);
  view.setRootIsDecorated(true);
  view.setColumns(columns);
  view.setItems(typeof items === 'string' ? recordsOf(items) : items);
  return view;
}

/** A view of constructed items, and those items by their texts. */
export function builtFrom(outline, create = (parent, text) => new ListViewItem(parent, text)) {
  const made = { view: listOf() };
  const build = (parent, records) => {
    for (const { text, children = [] } of records)
      build((made[text] = create(parent, text, children)), children);
  };
  build(made.view, recordsOf(outline));
  return made;
}

/** The rows, with a dot for each level: `a .b ..c d`. */
export function dump(view) {
  const items = range(view.rowCount()).map((row) => view.itemAtRow(row));
  return items.map((item) => '.'.repeat(item.depth()) + item.text(0)).join(' ');
}
