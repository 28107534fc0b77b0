import type { Column } from '../../model/column.js';
import type { Branch, Place } from '../../model/tree/branch.js';
import {
  insertRecords,
  moveNodes,
  removeSlots,
  slotsByBranch,
} from '../../model/tree/structure.js';
import type { TreeNode } from '../../model/tree/node.js';
import { RecordIndex } from '../../model/record-index.js';
import { ArrayStore } from '../../model/tree/store.js';
import { Tree } from '../../model/tree/tree.js';
import { firstErrorReporter, quietly } from '../../core/report.js';
import { sortKeyOf } from '../../core/sort/order.js';
import { strings } from '../../core/strings.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { Group } from '../../itemview/group.js';
import type { Grouper } from '../../model/row-model.js';

/** Shows records under a heading for each value of a column. A record with several is under each. */
export class ColumnGrouper<T> implements Grouper<T> {
  readonly #engine: ItemEngine<T>;
  /** The records once each, in the order given. */
  readonly #flat = new Tree<T>();
  readonly #flatIndex = new RecordIndex(this.#flat);
  /** By label. A heading keeps its record across new items, and with it whether it is open. */
  #groups = new Map<string, Group<T>>();
  readonly #slots = new Map<string, number>();
  #fail = firstErrorReporter();

  constructor(
    engine: ItemEngine<T>,
    readonly column: Column<T>,
  ) {
    this.#engine = engine;
  }

  load(records: readonly T[]): readonly T[] {
    this.#flat.idKey = this.#engine.tree.idKey;
    this.#flat.replaceRoot(new ArrayStore(records));
    this.#fail = firstErrorReporter();
    const before = this.#groups;
    this.#groups = new Map();
    const groupsOf = (record: T) =>
      Array.from(this.#valuesOf(record), ([label, value]) => {
        let group = this.#groups.get(label);
        if (!group) {
          group = before.get(label) ?? groupFor<T>(label, value);
          group.children = [];
          this.#groups.set(label, group);
        }
        return group;
      });
    // Most values repeat, and unless `format` looks at the record, a value alone decides its groups.
    const known = new Map<unknown, Group<T>[]>();
    for (const record of records) {
      const value = quietly(() => this.column.value(record), known);
      let groups = known.get(value);
      if (!groups) {
        groups = groupsOf(record);
        if (Object(value) !== value && !this.column.definition.format) known.set(value, groups);
      }
      for (const group of groups) group.children.push(record);
    }
    this.#slots.clear();
    [...this.#groups.keys()].forEach((label, slot) => this.#slots.set(label, slot));
    return [...this.#groups.values()] as T[];
  }

  prepare(root: Branch<T>): void {
    for (const slot of this.#slots.values()) this.#openHeading(root.node(slot));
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

  update(record: T, places: readonly Place<T>[]): void {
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

  remove(places: readonly Place<T>[]): void {
    const { tree, records } = this.#engine;
    const doomed = places.flatMap(({ branch, slot }) =>
      branch.parent ? [branch.record(slot)!] : records.list(tree.childrenOf(branch.node(slot))),
    );
    const everywhere = slotsByBranch(
      records.index.find(
        doomed.map((record) => tree.idOf(record)),
        true,
      ),
    );
    removeSlots(
      this.#flat.root,
      this.#inFlat(doomed).map(({ slot }) => slot),
    );
    for (const [branch, slots] of everywhere) removeSlots(branch, slots);
    this.#dropEmpty(everywhere.keys());
  }

  #inFlat(records: readonly T[]): Place<T>[] {
    const places = this.#flatIndex.find(records.map((record) => this.#flat.idOf(record)));
    return places.filter(({ branch }) => branch === this.#flat.root);
  }

  /** A record's groups as label and value. The blank group has the empty label. */
  #valuesOf(record: T): Map<string, unknown> {
    const { column } = this;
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
    const { groupValue, groupLabel } = parent!.record as Group<T>;
    return groupValue === null ? '' : groupLabel;
  }

  #branchFor(label: string, value: unknown): Branch<T> {
    const { tree } = this.#engine;
    if (!this.#slots.has(label)) {
      const group = groupFor<T>(label, value);
      this.#groups.set(label, group);
      this.#slots.set(label, insertRecords(tree.root, [group as T]));
      this.#openHeading(tree.root.node(this.#slots.get(label)!));
    }
    return tree.childrenOf(tree.root.node(this.#slots.get(label)!));
  }

  #openHeading(node: TreeNode<T>): void {
    node.branch.mark('unselectable', node.slot, true);
    this.#engine.tree.setOpen(node, true);
  }

  #dropEmpty(branches: Iterable<Branch<T>>): void {
    for (const branch of branches) {
      if (branch.depth !== 1 || branch.natural.length > 0 || branch.tree !== this.#engine.tree)
        continue;
      const label = this.#labelOf(branch);
      this.#groups.delete(label);
      this.#slots.delete(label);
      removeSlots(branch.parent!.branch, [branch.parent!.slot]);
    }
  }
}

function groupFor<T>(label: string, value: unknown): Group<T> {
  return new Group(value, value === null ? strings.noValue : label);
}
