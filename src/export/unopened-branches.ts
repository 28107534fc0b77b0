// Children for which the view has made no branch. Making those would fill the view's memory, and
// sort them all in one block, so the export sorts them for itself.

import type { Work } from '../core/job.js';
import type { RowModel } from '../model/row-model.js';
import { arrange, type Criteria } from '../model/tree/arrangement.js';
import { Branch } from '../model/tree/branch.js';
import { ArrayStore } from '../model/tree/store.js';
import type { Tree } from '../model/tree/tree.js';
import type { RowSink } from './sheet.js';

/** A copy of a record's children in the order given, and of theirs. */
export class Family<T> {
  /** By the parent's index in `records`. */
  below: Map<number, Family<T>> | null = null;
  /** With all descendants. */
  count: number;

  constructor(readonly records: readonly T[]) {
    this.count = records.length;
  }
}

export class UnopenedBranches<T> {
  /** Reads records as the view's tree does, and belongs to no view. */
  readonly #tree: Tree<T>;
  readonly #isFlat: boolean;
  readonly #criteria: Criteria<T>;

  constructor({ tree, query }: RowModel<T>) {
    this.#tree = tree.createOrphanage();
    this.#isFlat = tree.isFlat;
    // A filter has looked into every branch already, and a source filters for itself.
    this.#criteria = { ordering: query.criteria.ordering, filter: null };
  }

  /** Null for a record that has no children in memory. Throws if it is its own descendant. */
  familyOf(parent: T | undefined): Family<T> | null {
    const top = this.#childrenOf(parent);
    if (!top) return null;
    const ancestors = new Set([parent]);
    for (const stack = [{ parent, family: top, at: 0 }]; stack.length > 0;) {
      const frame = stack[stack.length - 1];
      const { family } = frame;
      if (frame.at === family.records.length) {
        ancestors.delete(stack.pop()!.parent);
        if (stack.length > 0) stack[stack.length - 1].family.count += family.count;
        continue;
      }
      const record = family.records[frame.at++];
      const below = this.#childrenOf(record);
      if (!below) continue;
      if (ancestors.has(record)) throw this.#cycleAt(record);
      ancestors.add(record);
      (family.below ??= new Map()).set(frame.at - 1, below);
      stack.push({ parent: record, family: below, at: 0 });
    }
    return top;
  }

  async read(top: Family<T>, sink: RowSink<T>): Promise<void> {
    const work = this.#reading(top, sink);
    while (!work.next().done) if (sink.isDue) await sink.pause();
  }

  *#reading(top: Family<T>, sink: RowSink<T>): Work {
    for (const stack = [yield* this.#sorted(top)]; stack.length > 0; yield) {
      const frame = stack[stack.length - 1];
      if (frame.at === frame.order.length) {
        stack.pop();
        continue;
      }
      const index = frame.order.at(frame.at++);
      const { records, below } = frame.family;
      sink.add(records[index]);
      if (below?.has(index)) stack.push(yield* this.#sorted(below.get(index)!));
    }
  }

  *#sorted(family: Family<T>) {
    const branch = new Branch(this.#tree, null, new ArrayStore(family.records));
    const { sorted } = yield* arrange(branch, this.#criteria);
    return { family, order: sorted, at: 0 };
  }

  #childrenOf(record: T | undefined): Family<T> | null {
    const children = this.#isFlat ? null : this.#tree.childrenIn(record);
    return children?.length ? new Family(children.slice()) : null;
  }

  #cycleAt(record: T): Error {
    const id = this.#tree.statedIdOf(record);
    const which = id === null ? 'a record' : `record ${String(id)}`;
    return new Error(`items has a cycle: ${which} is its own descendant`);
  }
}
