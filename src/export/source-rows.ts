// The rows of a source, through its groups and its lazy branches, in the order shown.

import { RangeSet } from '../core/range-set.js';
import { isBlankValue } from '../model/column-type.js';
import type { Column } from '../model/column.js';
import { readPath } from '../model/record-paths.js';
import type { RowModel } from '../model/row-model.js';
import { isGroupRow, type RowQuery, type Source } from '../model/source.js';
import { announcedChildren } from '../model/tree/store.js';
import type { Tree } from '../model/tree/tree.js';
import { RowList, type MemoryRows, type Row, type RowsToRead } from './memory-rows.js';
import type { RowChoice } from './row-choice.js';
import type { RowSink } from './sheet.js';
import { SourceList, type SourceRow } from './source-list.js';
import { editedRecords, planOf, visitedSlots, wholeList, type ListPlan } from './source-plan.js';

/** Where a list of siblings is in its source. */
interface Level<T> {
  readonly depth: number;
  readonly parent: T | null;
  readonly groupPath: unknown[];
  readonly count: number | undefined;
}

export class SourceRows<T> implements RowsToRead<T> {
  readonly leastRows: number;
  readonly #source: Source<T>;
  readonly #query: RowQuery<T>;
  readonly #goesByCursor: boolean;
  /** Reads records as the view's tree did, and belongs to no view. */
  readonly #tree: Tree<T>;
  readonly #groupColumns: readonly Column<T>[];
  readonly #memory: MemoryRows<T>;
  readonly #plan: ListPlan<T>;
  readonly #isSelection: boolean;
  readonly #edited: ReadonlyMap<unknown, ReadonlyMap<unknown, T>>;
  /** By id. Those that turn up among the others are taken out. */
  readonly #awaited: Map<unknown, T>;
  /** The ids of the records that are not selected after all, or were met in an earlier group. */
  readonly #passedOver: Set<unknown>;
  #hasMetChildren = false;

  constructor(model: RowModel<T>, choice: RowChoice<T>, memory: MemoryRows<T>) {
    const { tree } = model;
    const { source, query, goesByCursor } = tree.loader!;
    const dropsFilter = choice.wanted === 'all' && model.query.isFiltering;
    const idOf = (record: T) => tree.idOf(record);
    this.#source = source;
    this.#query = { ...query, aggregates: {}, ...(dropsFilter && { filter: null, where: null }) };
    this.#goesByCursor = goesByCursor;
    this.#tree = Object.assign(tree.createOrphanage(), { isFlat: tree.isFlat });
    for (const [id, record] of tree.sharedIds) this.#tree.sharedIds.set(id, record);
    this.#groupColumns = model.groups.shown?.columns ?? [];
    this.#memory = memory;
    this.#isSelection = choice.wanted === 'selected';
    // Without the filter, the view's slots mean nothing.
    this.#plan = dropsFilter
      ? { ...wholeList(), count: model.isGrouped ? undefined : source.count }
      : planOf(tree, choice, memory);
    this.#edited = editedRecords(tree);
    this.#awaited = new Map(choice.awaited.map((record) => [idOf(record), record]));
    this.#passedOver = new Set(choice.excepted.map(idOf));
    this.leastRows = model.isGrouped ? 0 : (this.#chosenAmong(this.#plan, this.#plan.count) ?? 0);
  }

  async read(sink: RowSink<Row<T>>): Promise<void> {
    // What the view knows of a list's length may be stale, so only the source's own word ends one.
    const isWhole = !this.#query.filter && !this.#query.where && !this.#query.groupBy?.length;
    const count = isWhole ? this.#source.count : undefined;
    await this.#readList(this.#plan, { depth: 0, parent: null, groupPath: [], count }, sink);
    for (const record of this.#awaited.values()) {
      sink.add(record);
      if (sink.isDue) await sink.pause();
    }
  }

  async #readList(plan: ListPlan<T>, level: Level<T>, sink: RowSink<Row<T>>): Promise<void> {
    const { parent, groupPath, depth } = level;
    const visited = visitedSlots(plan);
    const list = new SourceList(
      this.#source,
      { ...this.#query, parent, groupPath, signal: sink.signal },
      {
        count: level.count,
        goesByCursor: this.#goesByCursor,
        needed: visited.without(RangeSet.of([...plan.held.keys()])),
      },
    );
    for (const slot of visited) {
      // A selection ends where the view's rows did.
      if (this.#isSelection && !this.#goesByCursor && slot >= (plan.count ?? Infinity)) return;
      while (!plan.held.has(slot) && !list.rows.has(slot)) {
        if (list.endsBefore(slot)) return;
        await list.fetchTowards(slot);
        this.#tellCount(plan, list, depth, sink);
        if (sink.isDue) await sink.pause();
      }
      const row = (plan.held.has(slot) ? plan.held : list.rows).get(slot) as SourceRow<T>;
      const descent = this.#take(row, slot, plan, level, sink);
      if (descent) await descent;
      if (depth === 0 && this.#hasMetChildren && list.count) sink.setShare((slot + 1) / list.count);
      if (sink.isDue) await sink.pause();
    }
  }

  /** Adds a row if it is chosen. Returns a promise if there is more to read below it. */
  #take(
    row: SourceRow<T>,
    slot: number,
    plan: ListPlan<T>,
    level: Level<T>,
    sink: RowSink<Row<T>>,
  ): Promise<void> | null {
    const { groupBy = [] } = this.#query;
    const depth = level.depth + 1;
    const own = plan.below.get(slot);
    const descends = own !== undefined || plan.deep.has(slot);
    const pathTo = (value: unknown) => [...level.groupPath, value];

    if (depth <= groupBy.length && isGroupRow(row)) {
      const groupPath = pathTo(isBlankValue(row.value) ? null : row.value);
      const count = depth === groupBy.length ? row.count : undefined;
      if (!descends || own instanceof RowList) return null;
      return this.#readList(own ?? wholeList(), { depth, parent: null, groupPath, count }, sink);
    }

    const record = this.#asEdited(row as T, level.parent);
    const isChosen = plan.chosen.has(slot);
    if (isChosen && !this.#admits(record, level)) return null;
    if (isChosen) sink.add(record);
    if (!descends || this.#tree.isFlat) return null;

    const inline = this.#tree.childrenIn(record);
    const count = announcedChildren(record, this.#tree.childrenKey);
    if (!own && (inline ? inline.length : count) === 0) return null;
    this.#hasMetChildren = true;
    sink.setTotal(null);
    if (own instanceof RowList) return this.#memory.read(own, sink);
    const { unopened } = this.#memory;
    if (inline) return inline.length > 0 ? unopened.read(unopened.familyOf(record)!, sink) : null;
    // A source may also group by sending parent rows, which have their group's value at its key.
    const key = groupBy.at(level.depth);
    const groupPath = key ? pathTo(readPath(record, key.split('.')) ?? null) : level.groupPath;
    return this.#readList(own ?? wholeList(), { depth, parent: record, groupPath, count }, sink);
  }

  #asEdited(record: T, parent: T | null): T {
    const edited = this.#edited.get(this.#tree.statedIdOf(parent ?? undefined));
    return edited?.get(this.#tree.idOf(record)) ?? record;
  }

  #admits(record: T, { parent }: Level<T>): boolean {
    const id = this.#tree.idOf(record);
    if (this.#passedOver.has(id)) return false;
    const mayRecur = (column: Column<T>) =>
      column.type.groups ?? Array.isArray(column.value(record));
    if (parent === null && this.#groupColumns.some(mayRecur)) this.#passedOver.add(id);
    this.#awaited.delete(id);
    return true;
  }

  #tellCount(plan: ListPlan<T>, list: SourceList<T>, depth: number, sink: RowSink<Row<T>>): void {
    const [first] = list.rows.values();
    if (first === undefined) return;
    const areGroups = depth < (this.#query.groupBy?.length ?? 0) && isGroupRow(first);
    // How much is selected in the groups shows only as they are read.
    if (areGroups && this.#isSelection) return;
    const count = areGroups ? recordsInGroups(list) : this.#chosenAmong(plan, list.count);
    if (count === undefined) return;
    sink.expect(count);
    if (depth === 0 && !this.#hasMetChildren) sink.setTotal(count + this.#awaited.size);
  }

  /** Undefined if the list has no known end, and neither has the choice. */
  #chosenAmong({ chosen }: ListPlan<T>, count = Infinity): number | undefined {
    const { size } = chosen.intersection(new RangeSet(0, count));
    const excepted = this.#isSelection ? this.#passedOver.size : 0;
    return size < Infinity ? Math.max(size - excepted, 0) : undefined;
  }
}

/** What the source says, or else the sum over the groups if all of them are at hand with their counts. */
function recordsInGroups<T>({ recordCount, count, rows }: SourceList<T>): number | undefined {
  if (recordCount !== undefined || rows.size !== count) return recordCount;
  let sum = 0;
  for (const row of rows.values()) sum += (isGroupRow(row) ? row.count : 1) ?? NaN;
  return Number.isNaN(sum) ? undefined : sum;
}
