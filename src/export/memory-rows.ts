// The rows that are in memory. They are listed in one step, so that no change can come between.

import type { RowModel } from '../model/row-model.js';
import type { Branch, TreePlace } from '../model/tree/branch.js';
import { EVERY_SLOT, type RowChoice } from './row-choice.js';
import type { RowSink } from './sheet.js';
import { Family, UnopenedBranches } from './unopened-branches.js';

/** The texts of an item that the application has constructed. */
export class ItemRow {
  constructor(readonly texts: readonly string[]) {}
}

export type Row<T> = T | ItemRow;

/** Rows in their order, some of them in families that have yet to be sorted. */
export class RowList<T> {
  readonly parts: (Row<T> | Family<T>)[] = [];
  count = 0;
}

export interface RowsToRead<T> {
  readonly leastRows: number;
  read(sink: RowSink<Row<T>>): Promise<void>;
}

export class MemoryRows<T> {
  readonly unopened: UnopenedBranches<T>;
  readonly #model: RowModel<T>;
  readonly #choice: RowChoice<T>;
  readonly #textsOf: (place: TreePlace<T>) => string[];

  constructor(
    model: RowModel<T>,
    choice: RowChoice<T>,
    textsOf: (place: TreePlace<T>) => string[],
  ) {
    this.#model = model;
    this.#choice = choice;
    this.#textsOf = textsOf;
    this.unopened = new UnopenedBranches(model);
  }

  noteAll(): RowsToRead<T> {
    const list = this.note(this.#model.tree.root);
    return {
      leastRows: list.count,
      read: (sink) => {
        sink.setTotal(list.count);
        return this.read(list, sink);
      },
    };
  }

  /** Lists the chosen entries at and below a branch, without headings, each record once. */
  note(top: Branch<T>): RowList<T> {
    const choice = this.#choice;
    const grouper = this.#model.groups.inMemory;
    const isFirstPlace = grouper?.hasRepeats ? grouper.firstPlaceTest() : null;
    const list = new RowList<T>();
    const enter = (branch: Branch<T>) => ({
      branch,
      order: choice.wanted === 'shown' ? branch.shown : branch.sorted,
      chosen: choice.slotsIn(branch),
      deep: choice.deepSlotsIn(branch),
      at: 0,
    });
    for (const stack = [enter(top)]; stack.length > 0;) {
      const frame = stack[stack.length - 1];
      const { branch, order, chosen, deep } = frame;
      if (frame.at === order.length) {
        stack.pop();
        continue;
      }
      const slot = order.at(frame.at++);
      const below = branch.parents.size > 0 ? branch.nodes.get(slot)?.children : null;
      if (!branch.holdsHeadings) {
        const isChosen = chosen === EVERY_SLOT || chosen.has(slot);
        if (isChosen && isFirstPlace && branch.isGroup && !isFirstPlace(branch, slot)) continue;
        const record = branch.glance(slot);
        const row = isChosen
          ? record === undefined
            ? this.#itemAt(branch, slot)
            : record
          : undefined;
        if (row !== undefined) {
          list.parts.push(row);
          list.count++;
        }
        const isDeep = !below && (deep === EVERY_SLOT || deep.has(slot));
        const family = isDeep ? this.unopened.familyOf(record) : null;
        if (family) {
          list.parts.push(family);
          list.count += family.count;
        }
      }
      if (below) stack.push(enter(below));
    }
    return list;
  }

  async read({ parts }: RowList<T>, sink: RowSink<Row<T>>): Promise<void> {
    for (const part of parts) {
      if (part instanceof Family) await this.unopened.read(part, sink);
      else sink.add(part);
      if (sink.isDue) await sink.pause();
    }
  }

  #itemAt(branch: Branch<T>, slot: number): ItemRow | undefined {
    const isItem = branch.nodes.get(slot)?.kind === 'item';
    return isItem ? new ItemRow(this.#textsOf({ branch, slot })) : undefined;
  }
}
