import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ListViewItem } from 'coll-widgets/headless';
import { range } from '../support.js';
import { listOf } from './support.js';

/** Plain nested arrays, sorted and filtered afresh at every look. */
class NaiveTree {
  root = { children: [] };
  sign = 0;
  filter = null;

  all(node = this.root) {
    return node.children.flatMap((child) => [child, ...this.all(child)]);
  }

  take(node) {
    const parent = [this.root, ...this.all()].find(({ children }) => children.includes(node));
    parent.children = parent.children.filter((child) => child !== node);
  }

  shows(node) {
    return (
      !node.hidden &&
      (!this.filter ||
        node.text.includes(this.filter) ||
        node.children.some((child) => this.shows(child)))
    );
  }

  rows(node = this.root, depth = 0) {
    const children = node.children
      .filter((child) => this.shows(child))
      .sort((a, b) => this.sign * a.text.localeCompare(b.text));
    // A filter opens and closes branches as it sees fit, so that much is read from the view.
    const isOpen = (child) => (this.wasFiltered ? child.item.isOpen() : child.open);
    return children.flatMap((child) => [
      { node: child, depth },
      ...(isOpen(child) ? this.rows(child, depth + 1) : []),
    ]);
  }
}

const ACTIONS = [
  'insert',
  'insert',
  'insert',
  'insert',
  'remove',
  'move',
  'toggle',
  'toggle',
  'rename',
  'hide',
  'select',
  'sort',
  'filter',
  'height',
];
const text = fc.string({ unit: fc.constantFrom(...'abc'), minLength: 1, maxLength: 2 });
const steps = fc.array(
  fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(), fc.nat(), text, fc.boolean()),
  { maxLength: 70, size: 'max' },
);

const inserters = {
  items: (view, parent, text) => new ListViewItem(parent.item ?? view, text),
  records(view, parent, text) {
    const record = { text };
    view.insertRecords([record], { parent: parent.item?.data });
    return view.itemFor(record);
  },
};

it.each(Object.keys(inserters))(
  'a tree of %s agrees with a naive one through random changes',
  (kind) => {
    fc.assert(
      fc.property(steps, (edits) => {
        const view = listOf();
        view.setSelectionMode('multi');
        const tree = new NaiveTree();
        for (const [action, a, b, text, looks] of edits) {
          const all = tree.all();
          const node = all[a % all.length];
          const parent = [tree.root, ...all][b % (all.length + 1)];
          if (action === 'insert' || !node) {
            parent.children.push({ text, children: [], item: inserters[kind](view, parent, text) });
          } else if (action === 'remove') {
            tree.take(node);
            node.item.destroy();
          } else if (action === 'move' && parent !== node && !tree.all(node).includes(parent)) {
            tree.take(node);
            parent.children.push(node);
            (parent.item ?? view).insertItem(node.item);
          } else if (action === 'toggle') node.item.setOpen((node.open = !node.open));
          else if (action === 'rename') node.item.setText(0, (node.text = text));
          else if (action === 'hide') node.item.setVisible(!(node.hidden = !node.hidden));
          else if (action === 'select') node.item.setSelected((node.selected = !node.selected));
          else if (action === 'height') node.item.setHeight((node.height = 1 + (b % 60)));
          else if (action === 'sort') {
            tree.sign = (b % 3) - 1;
            view.setSorting(tree.sign === 0 ? -1 : 0, tree.sign > 0);
          } else if (action === 'filter') {
            tree.wasFiltered = true;
            view.setFilter((tree.filter = b % 2 ? text : null));
          }
          if (looks) expectSame(view, tree);
        }
        expectSame(view, tree);
      }),
    );
  },
);

function expectSame(view, tree) {
  const all = tree.all();
  const serial = (item) => all.findIndex((node) => node.item === item);
  let y = 0;
  const expected = tree
    .rows()
    .map(({ node, depth }, row) => [serial(node.item), depth, row, (y += node.height ?? 28)]);
  const items = range(view.rowCount()).map((row) => view.itemAtRow(row));
  expect(
    items.map((item) => [
      serial(item),
      item.depth(),
      view.rowOf(item),
      item.itemPos() + item.height(),
    ]),
  ).toEqual(expected);
  expect(new Set(view.selectedItems().map(serial))).toEqual(
    new Set(all.filter((node) => node.selected).map(({ item }) => serial(item))),
  );
}
