// What the model should show, worked out in the slowest and plainest way.
import fc from 'fast-check';

const WORDS = ['ash', 'birch', 'cedar', 'elm', 'fir'];

export const word = fc.constantFrom(...WORDS);

/** Few values, so that there are many ties. */
export const values = fc.record({ text: word, n: fc.nat(3) });

export const sortKeys = fc.uniqueArray(
  fc.record({
    key: fc.constantFrom('text', 'n'),
    order: fc.constantFrom('ascending', 'descending'),
  }),
  { selector: ({ key }) => key },
);

/** Each matches some of the words. */
export const filterText = fc.constantFrom(null, 'ir', 'e', 'ash', 'nothing');

/** Records with the ids 0, 1, 2 and so on. If `isNested`, most are below an earlier one. */
export const forest = (isNested) =>
  fc.array(fc.tuple(values, fc.nat(30)), { maxLength: 14, size: 'max' }).map((rows) => {
    const [top, all] = [[], []];
    rows.forEach(([own, pick], id) => {
      const parent = isNested ? all[pick % (id + 2)] : undefined;
      all.push({ id, ...own });
      (parent ? (parent.children ??= []) : top).push(all[id]);
    });
    return top;
  });

export const flatten = (records) =>
  records.flatMap((each) => [each, ...flatten(each.children ?? [])]);

const nodeOf = ({ children = [], ...record }) => ({ ...record, children: children.map(nodeOf) });

export class NaiveModel {
  top = [];
  sort = [];
  filter = null;
  /** Ids. */
  open = new Set();
  openedByFilter = new Set();

  get all() {
    return flatten(this.top);
  }

  /** The ids of the rows. */
  get rows() {
    const below = (nodes) =>
      nodes
        .filter((node) => this.#passes(node))
        .sort((a, b) => this.#compare(a, b))
        .flatMap((node) => [node.id, ...(this.open.has(node.id) ? below(node.children) : [])]);
    return below(this.top);
  }

  find(id) {
    return this.all.find((node) => node.id === id);
  }

  siblingsOf(id) {
    const holds = (nodes) => nodes.some((node) => node.id === id);
    return [this.top, ...this.all.map(({ children }) => children)].find(holds);
  }

  setItems(items) {
    this.top = items.map(nodeOf);
  }

  /** A new filter opens the way to its matches, and closes what the last one opened. */
  setFilter(filter) {
    if (filter === this.filter) return;
    this.filter = filter;
    for (const id of this.openedByFilter) this.open.delete(id);
    this.openedByFilter.clear();
    for (const { id, children } of filter ? this.all : []) {
      if (this.open.has(id) || !children.some((child) => this.#passes(child))) continue;
      this.open.add(id);
      this.openedByFilter.add(id);
    }
  }

  setOpen(id, open) {
    this.openedByFilter.delete(id);
    this.open[open ? 'add' : 'delete'](id);
  }

  insert(record, parentId, beforeId) {
    const siblings = parentId === null ? this.top : this.find(parentId).children;
    const at = siblings.findIndex(({ id }) => id === beforeId);
    siblings.splice(at < 0 ? siblings.length : at, 0, nodeOf(record));
  }

  remove(id) {
    const siblings = this.siblingsOf(id);
    siblings.splice(siblings.indexOf(this.find(id)), 1);
  }

  #passes({ text, children }) {
    return text.includes(this.filter ?? '') || children.some((child) => this.#passes(child));
  }

  #compare(a, b) {
    const by = this.sort.find(({ key }) => a[key] !== b[key]);
    return by ? (a[by.key] < b[by.key] ? -1 : 1) * (by.order === 'ascending' ? 1 : -1) : 0;
  }
}
