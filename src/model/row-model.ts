import { SAMPLE_SIZE, type Column } from './column.js';
import { expectArray } from '../core/expect.js';
import type { Range } from '../core/geometry.js';
import { MANY_ROWS } from './tree/arranger.js';
import type { Branch, Place } from './tree/branch.js';
import { followStore, insertRecords, removeSlots, slotsByBranch } from './tree/structure.js';
import { Loader } from './loader.js';
import type { TreeNode } from './tree/node.js';
import { RecordIndex } from './record-index.js';
import { runsOfRows } from './tree/rows.js';
import { expectSource, type Source } from './source.js';
import { ArrayStore, inlineChildren } from './tree/store.js';
import { RangeSet } from '../core/range-set.js';
import type { ItemEngine } from '../itemview/engine.js';
import { Group } from '../itemview/group.js';
import { Handover } from './replacement.js';

/** Shows records under headings, and keeps those right while the records change. */
export interface Grouper<T> {
  readonly column: Column<T>;
  /** Takes new records and returns the headings to show. */
  load(records: readonly T[]): readonly T[];
  prepare(root: Branch<T>): void;
  records(): readonly T[];
  insert(records: readonly T[]): void;
  update(record: T, places: readonly Place<T>[]): void;
  remove(places: readonly Place<T>[]): void;
}

/** A view's data: records in an array or from a source, and changes to them. */
export class Records<T> {
  readonly #engine: ItemEngine<T>;
  readonly index: RecordIndex<T>;
  readonly handover: Handover<T>;
  /** The array that the application gave, which is never changed. */
  items: readonly T[] = [];
  grouper: Grouper<T> | null = null;
  #givenLength = 0;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
    this.index = new RecordIndex(engine.tree);
    this.handover = new Handover(engine);
  }

  get source(): Source<T> | null {
    return this.#engine.tree.loader?.source ?? null;
  }

  get groupColumn(): Column<T> | null {
    return this.grouper?.column ?? null;
  }

  // Replacing everything

  setItems(items: readonly T[]): void {
    this.items = expectArray('items', items);
    this.#givenLength = items.length;
    this.show(items);
  }

  /** Shows records in place of the present ones, under the present grouping. */
  show(records: readonly T[], isRegrouped = false): void {
    const store = new ArrayStore(this.grouper?.load(records) ?? records);
    this.handover.replace(store, null, { isLarge: records.length >= MANY_ROWS, isRegrouped });
    this.#replaced(records.slice(0, SAMPLE_SIZE));
  }

  /** Null shows the records without headings again. */
  groupBy(grouper: Grouper<T> | null): void {
    const { tree, query } = this.#engine;
    if (!grouper && !this.grouper) return;
    if (tree.loader) throw new Error('groupBy needs items; a source groups by sending parent rows');
    if ([...tree.root.nodes.values()].some((node) => !node.isRecord)) {
      throw new Error('groupBy needs records, but this view has constructed items');
    }
    const records = this.list(tree.root);
    this.grouper = grouper;
    query.renewOrdering();
    this.show(records, true);
  }

  /** Whether the array is the one on show, with nothing added, removed or swapped as far as is known. */
  isShowing(items: readonly T[]): boolean {
    const { root, loader } = this.#engine.tree;
    if (items !== this.items || loader || items.length !== this.#givenLength) return false;
    const isUnmoved = ([slot, { record }]: [number, TreeNode<T>]) => record === root.store.at(slot);
    return this.grouper !== null || [...root.nodes].every(isUnmoved);
  }

  setSource(source: Source<T>): void {
    expectSource(source);
    if (this.grouper) throw new Error('source cannot be set while the view is grouped');
    this.items = [];
    this.#load(source, undefined, false);
  }

  /** Asks the source for everything again. A sort leaves the number of rows as it was. */
  requery(keepsCount: boolean): void {
    const { tree, selector } = this.#engine;
    const { store, live } = tree.root;
    const isSameSet = keepsCount && store.length > 0;
    const selectsAll = isSameSet && selector.set.slotsIn(tree.root).equals(live);
    this.#load(this.source!, isSameSet && store.isComplete ? store.length : undefined, selectsAll);
  }

  /** Asks the source for everything again, staying where the user is until it answers. */
  reload(): void {
    const source = this.source!;
    this.#load(source, undefined, false, Math.max(this.#engine.tree.root.store.length - 1, 0));
  }

  // Live changes

  /** The records under a parent, or at the top, in the order given rather than the order shown. */
  list(branch: Branch<T>): readonly T[] {
    return this.grouper && !branch.parent ? this.grouper.records() : branch.records();
  }

  insert(records: readonly T[], branch: Branch<T>, before: number): void {
    if (this.grouper && !branch.parent) this.grouper.insert(records);
    else insertRecords(branch, records, before);
    this.noticed(records);
  }

  /** Takes note of records that have joined the tree. */
  noticed(records: readonly T[]): void {
    this.#learnFrom(records.slice(0, SAMPLE_SIZE), false);
  }

  /** Returns how many of the records were found. */
  update(records: readonly T[]): number {
    const { tree } = this.#engine;
    const byId = new Map(records.map((record) => [tree.idOf(record), record]));
    const found = new Map<T, Place<T>[]>();
    for (const place of this.index.find(byId.keys(), this.grouper !== null)) {
      const record = byId.get(tree.idOf(place.branch.record(place.slot)))!;
      found.set(record, [...(found.get(record) ?? []), place]);
    }
    for (const [record, places] of found) {
      for (const place of places) this.#put(place, record);
      this.grouper?.update(record, places);
    }
    return found.size;
  }

  /** Puts another record, or the same one after a change, in an entry's place. */
  replace(place: Place<T>, record: T): void {
    const { tree } = this.#engine;
    const id = tree.idOf(place.branch.record(place.slot));
    const places = this.grouper ? this.index.find([id], true) : [place];
    if (id !== tree.idOf(record)) this.index.reset();
    for (const each of places) this.#put(each, record);
    this.grouper?.update(record, places);
  }

  /** Stores a value in an entry's record. A record that is a plain string is replaced by it. */
  write(node: TreeNode<T>, column: Column<T>, value: unknown): void {
    const isObject = typeof node.record === 'object';
    this.#willChange(node);
    if (isObject) column.write(node.record!, value);
    if (column.key === this.#engine.tree.idKey) this.index.reset();
    this.replace(node, isObject ? node.record! : (value as T));
  }

  /** Like `write`, from text as a user would type it. */
  writeText(node: TreeNode<T>, column: Column<T> | undefined, text: string): void {
    if (!column || node.record === undefined || node.record instanceof Group) return;
    const parsed = column.type.parse(text, column, column.value(node.record));
    if ('problem' in parsed) throw new TypeError(`${column.key}: ${parsed.problem}`);
    this.write(node, column, parsed.value);
  }

  /** Takes records or their ids, and returns how many were found. */
  remove(records: readonly unknown[]): number {
    const ids = records.map((record) => this.#engine.tree.idOf(record as T));
    const places = this.index.find(ids);
    this.removeAt(places);
    return places.length;
  }

  removeAt(places: readonly Place<T>[]): void {
    if (this.grouper) return this.grouper.remove(places);
    for (const [branch, slots] of slotsByBranch(places)) {
      // A listener to the removal before may have removed some of these.
      removeSlots(
        branch,
        slots.filter((slot) => branch.live.has(slot)),
      );
    }
  }

  // Reading

  /** The first few records. */
  sample(): T[] {
    const { natural, store } = this.#engine.tree.root;
    const slots = natural.slice(0, Math.min(natural.length, SAMPLE_SIZE));
    const records = this.grouper
      ? this.items.slice(0, SAMPLE_SIZE)
      : Array.from(slots, (slot) => store.at(slot));
    return records.filter((record) => record !== undefined);
  }

  /** The records of entries, each once. A constructed item stands for itself unless it has data. */
  at(places: readonly Place<T>[], awaitedAs?: string): T[] {
    const engine = this.#engine;
    const records = places
      .map(
        (place) =>
          place.branch.record(place.slot) ??
          engine.itemOf(place).data ??
          engine.subjectOf(place.branch, place.slot),
      )
      .filter((record) => !(record instanceof Group));
    const unseen = awaitedAs ? (this.handover.awaited?.missing(awaitedAs) ?? []) : [];
    return (this.grouper ? [...new Set(records)] : records).concat(unseen);
  }

  selected(): T[] {
    return this.at(this.#engine.selector.set.places(), 'selected');
  }

  /** Selects records, or those with these ids. Those that a source has yet to send are selected then. */
  select(records: readonly T[]): void {
    const { selector, tree } = this.#engine;
    const wanted = expectArray('selectedItems', records).slice(
      0,
      { none: 0, single: 1 }[selector.mode as string],
    );
    const places = this.find(wanted);
    if (selector.mode === 'single' && places[0])
      selector.moveCurrent(places[0].branch.node(places[0].slot));
    selector.replace((set) => places.forEach((place) => set.set(place, true)));
    if (!tree.loader) return;
    const seen = new Set(places.map(({ branch, slot }) => tree.idOf(branch.record(slot))));
    this.handover.awaited?.expect(
      wanted.filter((record) => !seen.has(tree.idOf(record))),
      'selected',
    );
  }

  /** The places of records, of their ids, or of items. */
  find(subjects: readonly unknown[]): Place<T>[] {
    const engine = this.#engine;
    const nodeOf = (subject: unknown) =>
      engine.nodeOf(subject as Parameters<typeof engine.nodeOf>[0]);
    const ids = subjects
      .filter((subject) => !nodeOf(subject))
      .map((record) => engine.tree.idOf(record as T));
    return [...subjects.flatMap((subject) => nodeOf(subject) ?? []), ...this.index.find(ids)];
  }

  /** The records of some rows, fetching from the source those that are not in memory. */
  async load(ranges: readonly Range[], signal = new AbortController().signal): Promise<T[]> {
    const { tree } = this.#engine;
    const { loader } = tree;
    const runs = ranges.flatMap(({ start, end }) => [...runsOfRows(tree, start, end)]);
    const parts = runs.map(({ branch, start, end }) => {
      if (branch.store.isPaged) return () => loader!.read(branch, start, end, signal);
      const records = this.at(
        Array.from(branch.shown.slice(start, end), (slot) => ({ branch, slot })),
      );
      return () => records;
    });
    const loaded: T[][] = [];
    for (const part of parts) loaded.push(await part());
    return loaded.flat(1);
  }

  #willChange(place: Place<T>): void {
    const { arranger } = this.#engine.tree;
    if (!arranger.postpones(place)) arranger.finish();
  }

  #put(place: Place<T>, record: T): void {
    const { branch, slot } = place;
    const engine = this.#engine;
    this.#willChange(place);
    branch.store.replace(slot, record);
    const node = branch.nodes.get(slot);
    if (node) node.record = record;
    branch.explored &&= !inlineChildren(record) || Boolean(node?.children);
    engine.itemChanged(place);
  }

  #load(
    source: Source<T>,
    knownCount: number | undefined,
    keepsAllSelected: boolean,
    seen = 0,
  ): void {
    const engine = this.#engine;
    const loader = new Loader(source, engine.query.forSource, {
      loaded: (branch, start, end) => this.#loaded(branch, start, end),
      failed: (failure) => {
        engine.repaintAll();
        engine.signals.emit('loadFailed', failure);
      },
    });
    const store = loader.createStore(
      knownCount ?? (engine.query.filter ? undefined : source.count),
      seen,
    );
    this.handover.replace(store, loader, { keepsAllSelected });
    this.#replaced([]);
  }

  #replaced(sample: readonly T[]): void {
    const { tree } = this.#engine;
    this.#learnFrom(sample, true);
    this.#engine.repaintAll();
    tree.events.emit('edited', { branch: tree.root });
  }

  #loaded(branch: Branch<T>, start: number, end: number): void {
    const engine = this.#engine;
    const slots = [...new RangeSet(start, end)];
    for (const slot of slots) {
      const node = branch.nodes.get(slot);
      if (node) node.record = branch.store.at(slot);
    }
    this.handover.arrived(branch, slots);
    const sample = slots.slice(0, SAMPLE_SIZE).map((slot) => branch.store.at(slot)!);
    followStore(branch);
    this.#learnFrom(sample, start === 0 && !branch.parent);
    engine.repaintAll();
    engine.selector.notify();
    engine.signals.emit('rowsLoaded', { start, end, parent: branch.parent?.record ?? null });
  }

  /** Learns what it can from a few records: whether they form a tree, and what columns they have. */
  #learnFrom(sample: readonly T[], isFresh: boolean): void {
    const { tree, layout } = this.#engine;
    tree.isNested ||= sample.some((record) => tree.recordHasChildren(record));
    if (isFresh || layout.columns.length === 0) layout.recordsArrived?.(sample);
    this.#engine.invalidateLayout();
  }
}
