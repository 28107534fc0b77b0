import { firstErrorReporter, quietly } from '../../core/report.js';
import { sortKeyOf } from '../../core/sort/order.js';
import { strings } from '../../core/strings.js';
import type { Column } from '../../model/column.js';
import type { HeadingOrder } from '../../model/query.js';
import { RecordIndex } from '../../model/record-index.js';
import type { Grouper, RowModel } from '../../model/row-model.js';
import type { Branch, Mark, TreePlace } from '../../model/tree/branch.js';
import { TreeNode } from '../../model/tree/node.js';
import { ArrayStore } from '../../model/tree/store.js';
import {
  insertRecords,
  moveNodes,
  removeSlots,
  slotsByBranch,
} from '../../model/tree/structure.js';
import { Tree } from '../../model/tree/tree.js';

/** What the application may have set on a heading's item. */
const KEPT_MARKS: readonly Mark[] = ['hidden', 'disabled'];
/** Stands for a value that could not be read. As an object, it is never remembered. */
const UNREADABLE = {};

/** Shows records under a heading for each value of a column. A record with several is under each. */
export class ColumnGrouper<T> implements Grouper<T> {
  readonly #tree: Tree<T>;
  readonly #index: RecordIndex<T>;
  readonly #column: Column<T>;
  /** The records once each, in the order given. */
  readonly #flat = new Tree<T>();
  readonly #flatIndex = new RecordIndex(this.#flat);
  /** By label. A heading keeps its node across new items, and with it whether it is open. */
  #headings = new Map<string, TreeNode<T>>();
  /** Between `load` and `addHeadings`: the records for each heading. */
  #members = new Map<TreeNode<T>, T[]>();
  #fail = firstErrorReporter();

  constructor({ tree, index }: Pick<RowModel<T>, 'tree' | 'index'>, column: Column<T>) {
    this.#tree = tree;
    this.#index = index;
    this.#column = column;
  }

  readonly headingOrder: HeadingOrder<T> = (root, sort) => {
    const column = this.#column;
    const keyOf = (slot: number) => {
      const heading = root.nodes.get(slot)?.heading;
      if (!heading) return null;
      return column.type.groups
        ? sortKeyOf(heading.value)
        : column.type.sortKey(heading.value, column);
    };
    return { ascending: sort.find((by) => by.column === column)?.ascending ?? true, keyOf };
  };

  load(records: readonly T[]): number {
    const column = this.#column;
    this.#flat.idKey = this.#tree.idKey;
    this.#flat.replaceRoot(new ArrayStore(records));
    this.#fail = firstErrorReporter();
    const before = this.#headings;
    this.#headings = new Map();
    const groupsOf = (record: T) =>
      Array.from(this.#valuesOf(record), ([label, value]) => {
        const node = this.#headings.get(label) ?? before.get(label) ?? headingFor<T>(label, value);
        if (!this.#members.has(node)) this.#members.set(node, []);
        this.#headings.set(label, node);
        return this.#members.get(node)!;
      });
    // Most values repeat, and unless `format` looks at the record, a value alone decides its groups.
    const known = new Map<unknown, T[][]>();
    for (const record of records) {
      const value = quietly<unknown>(() => column.value(record), UNREADABLE);
      let groups = known.get(value);
      if (!groups) {
        groups = groupsOf(record);
        if (Object(value) !== value && !column.definition.format) known.set(value, groups);
      }
      for (const group of groups) group.push(record);
    }
    return this.#headings.size;
  }

  addHeadings(root: Branch<T>): void {
    let slot = 0;
    for (const [node, records] of this.#members) this.#place(node, root, slot++, records);
    this.#members = new Map();
  }

  records(): readonly T[] {
    return this.#flat.root.records();
  }

  insert(records: readonly T[]): void {
    insertRecords(this.#flat.root, records);
    for (const record of records) {
      for (const [label, value] of this.#valuesOf(record))
        insertRecords(this.#branchFor(label, value), [record]);
    }
  }

  update(record: T, places: readonly TreePlace<T>[]): void {
    const members = places.filter(({ branch }) => branch.depth === 1);
    if (members.length === 0) return;
    for (const { slot } of this.#inFlat([record])) this.#flat.root.store.replace(slot, record);
    const wanted = this.#valuesOf(record);
    const misplaced = members.filter(({ branch }) => !wanted.delete(this.#labelOf(branch)));
    const left = misplaced.map(({ branch }) => branch);
    for (const [label, value] of wanted) {
      // Moving rather than removing and inserting keeps the row selected and current.
      const mover = misplaced.pop();
      if (mover) moveNodes([mover.branch.node(mover.slot)], this.#branchFor(label, value));
      else insertRecords(this.#branchFor(label, value), [record]);
    }
    for (const { branch, slot } of misplaced) removeSlots(branch, [slot]);
    this.#dropEmpty(left);
  }

  remove(places: readonly TreePlace<T>[]): void {
    const tree = this.#tree;
    const doomed = places.flatMap(({ branch, slot }) =>
      branch.parent ? [branch.record(slot)!] : tree.childrenOf(branch.node(slot)).records(),
    );
    const ids = doomed.map((record) => tree.idOf(record));
    const everywhere = slotsByBranch(this.#index.find(ids, true));
    removeSlots(
      this.#flat.root,
      this.#inFlat(doomed).map(({ slot }) => slot),
    );
    for (const [branch, slots] of everywhere) removeSlots(branch, slots);
    this.#dropEmpty(everywhere.keys());
  }

  #inFlat(records: readonly T[]): TreePlace<T>[] {
    const places = this.#flatIndex.find(records.map((record) => this.#flat.idOf(record)));
    return places.filter(({ branch }) => branch === this.#flat.root);
  }

  /** A record's groups as label and value. The blank group has the empty label. */
  #valuesOf(record: T): Map<string, unknown> {
    const column = this.#column;
    const found = new Map<string, unknown>();
    try {
      const value = column.value(record);
      const parts = column.type.groups?.(value, column) ?? (Array.isArray(value) ? value : null);
      for (const part of parts ?? [value]) {
        if (sortKeyOf(part) === null) continue;
        const isLabel = parts && typeof part === 'string';
        found.set(
          isLabel ? part : parts ? column.type.format(part, column) : column.text(record),
          part,
        );
      }
    } catch (error) {
      this.#fail(error);
    }
    return found.size > 0 ? found : found.set('', null);
  }

  #labelOf({ parent }: Branch<T>): string {
    const { value, label } = parent!.heading!;
    return value === null ? '' : label;
  }

  #branchFor(label: string, value: unknown): Branch<T> {
    const { root } = this.#tree;
    let node = this.#headings.get(label);
    if (!node) {
      this.#headings.set(label, (node = headingFor<T>(label, value)));
      this.#place(node, root, insertRecords(root, [undefined]), []);
    }
    return node.children!;
  }

  #place(node: TreeNode<T>, root: Branch<T>, slot: number, records: readonly T[]): void {
    // A heading that is new has no branch yet.
    const marks = node.slot < 0 ? [] : KEPT_MARKS.filter((mark) => node.has(mark));
    this.#tree.change(root, () => {
      node.children = null;
      root.attach(node, slot);
      for (const mark of ['unselectable' as const, ...marks]) root.mark(mark, slot, true);
      this.#tree.childrenOf(node, new ArrayStore(records));
      root.noteChanged(node);
    });
  }

  #dropEmpty(branches: Iterable<Branch<T>>): void {
    for (const branch of branches) {
      if (branch.depth !== 1 || branch.natural.length > 0 || branch.tree !== this.#tree) continue;
      const label = this.#labelOf(branch);
      this.#headings.delete(label);
      removeSlots(branch.parent!.branch, [branch.parent!.slot]);
    }
  }
}

function headingFor<T>(label: string, value: unknown): TreeNode<T> {
  const node = new TreeNode<T>('heading');
  node.heading = { value, label: value === null ? strings.noValue : label };
  node.open = true;
  return node;
}
