import { expectCount } from '../core/expect.js';
import type { Range } from '../core/geometry.js';
import { RangeSet } from '../core/range-set.js';
import { refusal } from '../core/report.js';
import { strings } from '../core/strings.js';

import { EntrySet } from '../model/entry-set.js';
import type { Change } from '../model/history.js';
import type { Branch, TreePlace } from '../model/tree/branch.js';
import { runsOfRows, walkFromRow } from '../model/tree/rows.js';
import { cutSlots, slotsByBranch } from '../model/tree/structure.js';
import { lengthOf } from './block.js';
import type { TableEngine } from './engine.js';
import type { AxisEdits } from './line-edits.js';
import { exchanging } from './lines.js';
import type { StructureChange } from './signals.js';

/** Every new row of a table of records is a new object. */
const MOST_NEW_RECORDS = 2_000_000;

/** Some entries, as their slots in each branch. */
type Slots<T> = Map<Branch<T>, number[]>;

type RecordRowEditsContext<T> = Pick<
  TableEngine<T>,
  'view' | 'model' | 'lines' | 'records' | 'marks' | 'follower' | 'spans' | 'selector' | 'sorter'
>;

/** Turns changes to rows by their numbers into changes to the model, which the table then follows. */
export class RecordRowEdits<T> implements AxisEdits {
  readonly #context: RecordRowEditsContext<T>;
  readonly #tell: (news: StructureChange) => void;

  constructor(context: RecordRowEditsContext<T>, tell: (news: StructureChange) => void) {
    this.#context = context;
    this.#tell = tell;
  }

  /** In a tree or a group, the new rows become siblings of the row that was at `at`. */
  insert(at: number, count: number): Change {
    const { view, model, records, spans, selector } = this.#context;
    const length = expectCount('count', count, 0, MOST_NEW_RECORDS);
    const added = Array.from({ length }, () => view.createRecord());
    const { branch, slot } = this.#placeForNew(at, added[0]);
    const first = branch.store.length;
    spans.adapt('row', at, count);
    model.insert(added, branch, slot, true);
    const isPaged = model.tree.pages.size > 0;
    if (model.isGrouped || isPaged) {
      model.bringIntoRows([{ branch, slot: first }]);
      at = records.rowOf({ branch, slot: first });
    }
    // Rows that are inserted inside a range join it, which following its records would not give.
    if (!isPaged) selector.inserted('row', at, count);
    this.#tell({ axis: 'row', kind: 'inserted', index: at, count });
    const { take, putBack } = this.#reversible(
      () => new Map([[branch, [...new RangeSet(first, first + count)]]]),
    );
    return { undo: take, redo: putBack };
  }

  /** A row takes its descendants with it, and a record leaves all its groups. A heading stays while it has rows. */
  remove(indexes: RangeSet): Change {
    const { model, records } = this.#context;
    const { tree } = model;
    const slots: Slots<T> = new Map();
    for (const range of (records.gaps ? indexes.without(records.gaps) : indexes).ranges()) {
      for (const { branch, start, end } of runsOfRows(tree, range.start, range.end)) {
        const list = slots.get(branch) ?? [];
        for (let position = start; position < end; position++) list.push(branch.shown.at(position));
        slots.set(branch, list);
      }
    }
    const { take, putBack } = this.#reversible(() => slots);
    take();
    return { undo: putBack, redo: take };
  }

  move(from: number, to: number): Change {
    const { records, sorter } = this.#context;
    const [moved, target] = this.#siblingsAt(from, to);
    const { branch, slot } = moved;
    const shiftTo = (position: number) => () => {
      if (!this.#bringUp([moved])) return;
      sorter.forget();
      const index = records.rowOf(moved);
      this.#reorder(branch, () => branch.shift(slot, position));
      this.#tell({ axis: 'row', kind: 'moved', index, count: 1, to: records.rowOf(moved) });
    };
    const [undo, redo] = [slot, target.slot].map((end) => shiftTo(branch.sorted.positionOf(end)));
    redo();
    return { undo, redo };
  }

  swap(a: number, b: number, withHeader: boolean): Change {
    const { model, lines, records, follower } = this.#context;
    const places = this.#siblingsAt(a, b);
    const swap = () => {
      if (!this.#bringUp(places)) return;
      const [index, to] = places.map((place) => records.rowOf(place));
      this.exchange(index, to);
      follower.sync();
      // Heights and labels have followed their records. In a tree there is no way back for them.
      if (!withHeader && !model.tree.isNested) lines.row.carry(exchanging(index, to));
      this.#tell({ axis: 'row', kind: 'swapped', index, count: 1, to });
    };
    swap();
    return { undo: swap, redo: swap };
  }

  exchange(a: number, b: number): void {
    const [{ branch, slot }, other] = this.#siblingsAt(a, b);
    this.#reorder(branch, () => branch.swap(slot, other.slot));
  }

  /** Before a heading, or at the end, rows join the group above. Failing that, they go by their values. */
  #placeForNew(at: number, record: T): TreePlace<T> {
    const { model, records } = this.#context;
    const grouper = model.groups.inMemory;
    const { tree } = model;
    // What follows the last row of a page is the first of the next.
    const overall = tree.pages.offset + at;
    const [place, above] = [
      tree.pages.across(() => walkFromRow(tree, overall)),
      records.placeAt(at - 1),
    ];
    if (place && !place.branch.holdsHeadings) return { branch: place.branch, slot: place.slot };
    if (!grouper) return { branch: model.tree.root, slot: -1 };
    return { branch: above?.branch.isGroup ? above.branch : grouper.homeOf(record), slot: -1 };
  }

  #siblingsAt(a: number, b: number): TreePlace<T>[] {
    const places = [a, b].map((row) => this.#context.records.placeAt(row)!);
    if (places[0].branch !== places[1].branch || places[0].branch.holdsHeadings)
      throw refusal(new Error(strings.amongSiblings));
    return places;
  }

  #reorder(branch: Branch<T>, mutate: () => void): void {
    // Labels follow as in any edit, but the view stays where it is, as in a sort.
    this.#context.follower.prepare(false);
    branch.tree.change(branch, mutate, 'reorder');
  }

  /** Gives entries rows, so that the user sees what becomes of them. False if any has gone. */
  #bringUp(places: readonly TreePlace<T>[]): boolean {
    const { model, follower } = this.#context;
    if (!places.every(({ branch, slot }) => this.#isPresent(branch, slot))) return false;
    model.bringIntoRows(places);
    follower.sync();
    return true;
  }

  #isPresent(branch: Branch<T>, slot: number): boolean {
    return branch.tree === this.#context.model.tree && branch.live.has(slot);
  }

  #reversible(slotsAtFirst: () => Slots<T>) {
    const { model } = this.#context;
    // An edit may move a record to another group, and one record may be in several.
    const grouped =
      model.isGrouped &&
      [...slotsAtFirst()].flatMap(([branch, all]) => all.map((slot) => branch.record(slot)!));
    const slotsOf = grouped
      ? () =>
          slotsByBranch(
            model.placesWith(
              grouped.map((record) => model.tree.idOf(record)),
              grouped,
            ),
          )
      : slotsAtFirst;
    let putBack = () => {};
    return { take: () => void (putBack = this.#take(slotsOf())), putBack: () => putBack() };
  }

  /** Removes those of some entries that are still there. Returns the function that puts them back. */
  #take(wanted: Slots<T>): () => void {
    const { model, marks, spans, follower } = this.#context;
    // Children go before their parents, and so come back after them.
    const slots: Slots<T> = new Map(
      Array.from(
        wanted,
        ([branch, all]) => [branch, all.filter((slot) => this.#isPresent(branch, slot))] as const,
      )
        .filter(([, present]) => present.length > 0)
        .sort(([a], [b]) => b.depth - a.depth),
    );
    const ranges = this.#showRowsOf(slots).reverse();
    const spanSizes = ranges.flatMap((range) => spans.adapt('row', range.start, -lengthOf(range)));
    // This gives a node to each row that has a label or a height, in time for it to be kept.
    follower.prepare(false);
    const others = [...slots].filter(([branch]) => !branch.isGroup);
    const revivals = others.map(([branch, present]) => cutSlots(branch, present));
    const members = [...slots].flatMap(([branch, all]) =>
      branch.isGroup ? all.map((slot) => ({ branch, slot })) : [],
    );
    const reviveMembers = model.groups.inMemory?.cut(members);
    const giveMarksBack = marks.takeDeparted();
    for (const range of ranges) this.#tellOf('removed', range);
    return () => {
      const had = this.#context.records.length;
      const back: Slots<T> = new Map([...others, ...slotsByBranch(reviveMembers?.() ?? [])]);
      for (const revive of revivals.toReversed()) revive();
      model.index.reset();
      giveMarksBack();
      this.#joinRanges(back, had);
      follower.sync();
      for (const range of this.#showRowsOf(back)) this.#tellOf('inserted', range);
      spans.restoreSizes(spanSizes.toReversed());
    };
  }

  /** Rows that come back inside a range join it. Where rows may be hidden, ranges follow their records. */
  #joinRanges(slots: Slots<T>, had: number): void {
    const { selector } = this.#context;
    if (this.#mayHideRows) return;
    for (const range of this.#showRowsOf(slots)) {
      selector.inserted('row', range.start, lengthOf(range), had);
      had += lengthOf(range);
    }
  }

  /** Gives some entries rows, and returns those together with the rows of their descendants. */
  #showRowsOf(slots: Slots<T>): Range[] {
    const { model, records, follower } = this.#context;
    const { tree } = model;
    const present = [...slots].filter(([branch]) => branch.tree === tree);
    if (this.#mayHideRows) {
      model.bringIntoRows(
        present.flatMap(([branch, all]) => all.map((slot) => ({ branch, slot }))),
      );
      follower.sync();
    }
    const entries = new EntrySet(tree);
    for (const [branch, all] of present) entries.setSlots(branch, RangeSet.of(all), true);
    const rows = new RangeSet();
    for (const { start, end } of entries.rowRanges()) rows.set(start, end, true);
    for (const node of present.flatMap(([branch]) => [...branch.parents])) {
      const first = entries.has(node) && node.open ? records.rowOf(node) + 1 : 0;
      if (first > 0) rows.set(first, first + node.children!.rowCount, true);
    }
    return rows.ranges();
  }

  get #mayHideRows(): boolean {
    const { isNested, criteria, pages } = this.#context.model.tree;
    return isNested || criteria.filter !== null || pages.size > 0;
  }

  #tellOf(kind: 'inserted' | 'removed', range: Range): void {
    this.#tell({ axis: 'row', kind, index: range.start, count: lengthOf(range) });
  }
}
