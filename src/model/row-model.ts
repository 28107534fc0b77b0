import { Emitter, type NoDetail } from '../core/emitter.js';
import { expectArray, refuse } from '../core/expect.js';
import type { Range } from '../core/geometry.js';
import { runToEnd, type Work } from '../core/job.js';
import { RangeSet } from '../core/range-set.js';
import { ColumnSet, type Redefinition } from './column-set.js';
import type { Column, ColumnDefinition } from './column.js';
import { ModelGroups, type Grouper, type GroupPlan } from './groups.js';
import { UndoHistory, type Direction } from './history.js';
import { SAMPLE_SIZE } from './infer-columns.js';
import { Loader, type LoadFailure } from './loader.js';
import { restartPagesOnNewQuestion } from './page-restart.js';
import { Parentage } from './parentage.js';
import type { RowPolicy } from './policy.js';
import { ModelQuery, type QueryEvents } from './query.js';
import { RecordEdits } from './record-edits.js';
import { RecordIndex } from './record-index.js';
import { Replacer, type NewContents } from './replacement.js';
import { Saves, type Save, type SaveEvents } from './saves.js';
import { expectSource, type GroupRow, type RowQuery, type Source } from './source.js';
import { MANY_ROWS } from './tree/arranger.js';
import type { Branch, TreePlace } from './tree/branch.js';
import { kindOf, rowCount, rowOf, runsOfRows } from './tree/rows.js';
import { ArrayStore, CHILDREN_KEY } from './tree/store.js';
import { followStore, insertRecords, removeSlots, slotsByBranch } from './tree/structure.js';
import { Tree } from './tree/tree.js';
import { UnsavedValues } from './unsaved.js';
import { ValueChanges } from './value-changes.js';

/** A list that is no longer is safe from a splice even where it has not been shown. */
const MOST_HELD_AHEAD = 500;

export interface RowModelEvents<T> extends QueryEvents, SaveEvents<T> {
  /** The id key, the columns, the locale or `save` is another. */
  settingsChanged: NoDetail;
  /** The rows are to be grouped by other columns. */
  groupsChanged: NoDetail;
  /** All the records are about to be replaced. The rows can still be read. */
  willReplace: NoDetail;
  replaced: NoDetail;
  /** Some of the records that have come. They are fresh if they are the first of new contents. */
  recordsArrived: { sample: readonly T[]; isFresh: boolean };
  /** An entry's values have changed. With `mayMove`, it is being sorted again. */
  entryChanged: { place: TreePlace<T>; mayMove: boolean };
  /** An edit has left a record in the wrong group. The view is to call `groups.refileStrays`. */
  strayed: NoDetail;
  /** A page of a source is in the tree. */
  loaded: { start: number; end: number; parent: T | null };
  failed: LoadFailure<T>;
}

/**
 * The one owner of a view's records: an array or a source, its columns, its sort and filter, live
 * changes, edits and their history. It knows no view. Views follow its events and those of its tree.
 */
export class RowModel<T> {
  readonly events = new Emitter<RowModelEvents<T>>();
  readonly columns: ColumnSet<T>;
  readonly history = new UndoHistory();
  readonly tree: Tree<T>;
  readonly index: RecordIndex<T>;
  readonly query: ModelQuery<T>;
  readonly groups: ModelGroups<T>;
  readonly parentage: Parentage<T>;
  readonly replacer: Replacer<T>;
  readonly edits: RecordEdits<T>;
  readonly unsaved: UnsavedValues<T>;
  readonly saves: Saves<T>;
  readonly #policy: RowPolicy<T>;
  #items: readonly T[] = [];
  #childrenKey = CHILDREN_KEY;
  /** Enough about `items` to notice most changes that were made to it in place. */
  #fingerprint: unknown[] | null = null;
  /** Counts the times that records have come. */
  #generation = 0;

  /** `owner` is what the tree leads back to, for items that need to find their view. */
  constructor(policy: RowPolicy<T> = {}, owner: unknown = null) {
    const { events, history } = this;
    const tree = (this.tree = new Tree<T>(owner));
    const index = (this.index = new RecordIndex(tree));
    const unsaved = (this.unsaved = new UnsavedValues(tree));
    const columns = (this.columns = new ColumnSet<T>({
      unsaved,
      records: () => this.#recordsInMemory(),
      generation: () => this.#generation,
      childrenKey: () => this.childrenKey,
      problemWith: (key, value, record) => this.parentage.problemWith(key, value, record),
    }));
    const alter = this.#alter.bind(this);
    const unprompted = policy.runUnprompted ?? ((action) => action());
    const saves = (this.saves = new Saves({
      unsaved,
      tree,
      index,
      history,
      events,
      alter,
      unprompted,
    }));
    const requery = (keepsRows: boolean) => this.#requery(keepsRows);
    this.#policy = policy;
    this.groups = new ModelGroups({
      tree,
      putIn: (records, plan, isRegrouped) => this.#putIn(records, plan, isRegrouped),
      review: (records, areNewer) =>
        this.update(areNewer ? records : this.recordsAt(this.find(records))),
      placesWith: (ids) => this.placesWith(ids),
      unprompted,
    });
    this.query = new ModelQuery({
      tree,
      columns,
      policy,
      events,
      requery,
      groups: () => this.groups.shown?.columns ?? [],
      recordsMayHave: (column) => this.#mayHave(column),
    });
    this.parentage = new Parentage({
      tree,
      index,
      unprompted,
      grouper: () => this.groups.inMemory,
    });
    this.replacer = new Replacer(tree, this.query);
    this.edits = new RecordEdits({ tree, index, columns, history, saves, unsaved, alter });
    restartPagesOnNewQuestion(this);
  }

  /** The array that the application gave, which is never changed. */
  get items(): readonly T[] {
    return this.#items;
  }

  get source(): Source<T> | null {
    return this.tree.loader?.source ?? null;
  }

  get isGrouped(): boolean {
    return this.groups.shown !== null;
  }

  /** The keys to group by, with commas between. */
  get groupKeys(): string | null {
    return this.groups.wanted?.columns.map(({ key }) => key).join(',') ?? null;
  }

  get selectsHeadings(): boolean {
    return Boolean(this.#policy.selectsHeadings);
  }

  /** Whether a sort, a filter or a request is under way. */
  get isBusy(): boolean {
    return this.tree.arranger.isBusy || Boolean(this.tree.loader?.isLoading);
  }

  /** Whether there is nothing to show yet, since the first rows are being fetched or arranged. */
  get awaitsFirstRows(): boolean {
    const { root, arranger } = this.tree;
    const count = rowCount(this.tree);
    if (count === 0) return arranger.isBusy;
    return (
      count === 1 && !root.store.isComplete && kindOf({ branch: root, slot: 0 }) === 'placeholder'
    );
  }

  /** Where a record has its children. Empty if they are not looked for. */
  get childrenKey(): string {
    return this.#childrenKey;
  }

  // Settings

  setIdKey(key: string): void {
    if (typeof key !== 'string') refuse('idKey', 'a string', key);
    const { parentage, tree } = this;
    const isRefiled = parentage.key !== '' && key !== tree.idKey && this.#items.length > 0;
    const tops = isRefiled && parentage.take(this.#items, parentage.key, key);
    tree.idKey = key;
    this.index.twins.forget();
    this.index.reset();
    if (tops) this.groups.show(tops);
    this.events.emit('settingsChanged', {});
  }

  setSave(save: Save<T> | null): void {
    this.saves.setSave(save);
    this.events.emit('settingsChanged', {});
  }

  setChildrenKey(key: string): void {
    const { tree } = this;
    if (typeof key !== 'string') refuse('childrenKey', 'a string', key);
    if (key === this.childrenKey) return;
    tree.resolve();

    this.#childrenKey = key;
    tree.isFlat = !key && !this.parentage.key;
    tree.childrenKey = key || CHILDREN_KEY;
    if (this.source) this.reload();
    else if (this.list(tree.root).length > 0) this.groups.show();
  }

  /** Throws on an orphan or a circle, and then changes nothing. */
  setParentKey(key: string): void {
    const { tree, parentage } = this;
    if (key === parentage.key) return;
    const tops = parentage.take(this.#items, key);
    tree.resolve();
    tree.isFlat = !key && !this.#childrenKey;
    if (this.source) this.reload();
    else if (this.#items.length > 0) this.groups.show(tops);
  }

  setLocale(tag: string | undefined): void {
    if ((tag || undefined) === this.columns.locale.tag) return;
    this.columns.setLocale(tag);
    this.events.emit('settingsChanged', {});
    if (this.source) return;
    if (this.query.criteria.ordering) this.query.resort();
    // Numbers and dates now read differently.
    if (this.query.isFiltering) this.query.columnsChanged();
    if (this.groups.wanted) this.groups.show();
  }

  /** With none, they are inferred from the records. The view then calls `columnsChanged`. */
  defineColumns(definitions: readonly ColumnDefinition<T>[]): Redefinition<T> {
    return this.columns.choose(definitions, this.sample(), this.tree.childrenKey);
  }

  /** Keeps inferred columns in line with new records. Null if they stay as they are. */
  inferColumns(sample: readonly T[]): Redefinition<T> | null {
    return this.columns.infer(sample, this.tree.childrenKey);
  }

  /** Call when columns were added, removed, redefined, hidden or shown. */
  columnsChanged(): void {
    const isDefined = (column: Column<T>) => this.columns.has(column);
    this.history.keep(
      (change) => !(change instanceof ValueChanges) || change.columns.some(isDefined),
    );
    this.query.columnsChanged();
    const asked = this.tree.loader?.query;
    const totalsOf = ({ aggregates }: RowQuery<T>) => JSON.stringify(aggregates);
    if (asked && totalsOf(asked) !== totalsOf(this.query.forSource)) this.reload();
    this.events.emit('settingsChanged', {});
  }

  // Replacing everything

  setItems(items: readonly T[]): void {
    const tops = this.parentage.take(expectArray('items', items));
    this.#items = items;
    this.#fingerprint = fingerprintOf(items);
    this.groups.show(tops);
  }

  /** Whether the array is the one on show, with nothing added, removed or swapped as far as is known. */
  isShowing(items: readonly T[]): boolean {
    const { tree } = this;
    const known = this.#fingerprint;
    if (items !== this.#items || !known) return false;
    if (fingerprintOf(items).some((part, nth) => part !== known[nth])) return false;
    return ![...tree.branches(tree.root)].some(({ store }) => store.wasAltered());
  }

  get canGroup(): boolean {
    return ![...this.tree.root.nodes.values()].some(({ kind }) => kind === 'item');
  }

  /** Null shows the records without headings again. */
  setGrouper(grouper: Grouper<T> | null): void {
    const { tree, groups, events } = this;
    if (!grouper && !groups.wanted) return;
    if (grouper && !this.canGroup)
      throw new Error('groupBy needs records, but this view has constructed items');
    groups.choose(grouper);
    if (tree.loader) this.#requery(false);
    else groups.show();
    events.emit('queryApplied', {});
    events.emit('groupsChanged', {});
  }

  setSource(source: Source<T>): void {
    expectSource(source);

    this.#items = [];
    this.#fingerprint = null;
    this.history.clear();
    this.#fetch(source, {});
  }

  /** Asks the source for everything again, staying where the user is until it answers. */
  reload(): void {
    const { source } = this;
    if (source)
      this.#fetch(source, {
        seen: Math.max(this.tree.root.store.length - 1, 0),
        isAskedAgain: true,
      });
  }

  // Live changes

  /** Inserts before a slot, or last. With `staysPut` they show there, whatever the sort and filter. */
  insert(records: readonly T[], branch: Branch<T>, before = -1, staysPut = false): void {
    if (branch.parent?.heading) this.groups.inMemory?.adopt(records, branch);
    if (staysPut) this.parentage.adopt(records, branch);
    if (staysPut) for (const record of records) this.query.exempt(record);
    const grouper = this.groups.inMemory;
    const here = branch.parent || staysPut ? records : this.parentage.insertBelow(records);
    if (grouper && branch.holdsHeadings) grouper.insert(here);
    else insertRecords(branch, here, before, staysPut);
    this.noticed(records);
  }

  /** Takes note of records that have joined the tree. */
  noticed(records: readonly T[]): void {
    this.#learnFrom(records.slice(0, SAMPLE_SIZE), false);
  }

  /** Takes changed records, or new ones with the same ids. Returns how many were found. */
  update(records: readonly T[]): number {
    const { tree } = this;
    if (this.groups.awaitsRecords) this.groups.finish();
    for (const record of records) this.unsaved.review(record);
    const byId = new Map(records.map((record) => [tree.idOf(record), record]));
    const found = new Map<T, TreePlace<T>[]>();
    for (const place of this.placesWith(byId.keys(), records)) {
      const record = byId.get(tree.idOf(place.branch.record(place.slot)))!;
      found.set(record, [...(found.get(record) ?? []), place]);
    }
    const strays = [...found].filter(
      ([record, places]) => !this.#putEverywhere(places, record, false),
    );
    this.groups.inMemory?.refile(strays.map(([, places]) => places));
    this.parentage.refile([...found.keys()]);
    return found.size;
  }

  /** Puts another record, or the same one after a change, in an entry's place. */
  replace(place: TreePlace<T>, record: T, staysPut = false): void {
    const { tree } = this;
    const id = tree.idOf(place.branch.record(place.slot));
    const places = this.groups.inMemory?.hasRepeats ? this.placesWith([id]) : [place];
    if (id !== tree.idOf(record)) this.index.reset();
    if (this.#putEverywhere(places, record, staysPut)) return;
    if (!staysPut) return this.groups.inMemory!.refile([places]);
    this.groups.leaveAstray(tree.idOf(record), places);
    this.events.emit('strayed', {});
  }

  /** Undoes or redoes the next step, which must exist. Returns how many values it left alone. */
  *replaying(direction: Direction): Work<number> {
    const before = this.edits.passedOver;
    const endGesture = this.saves.begin(direction);
    try {
      yield* this.history.replaying(direction);
      return this.edits.passedOver - before;
    } finally {
      endGesture();
    }
  }

  /** Notes that an entry's values have changed, so that it is sorted and filtered again. */
  touch(place: TreePlace<T>): void {
    const { criteria, arranger } = this.tree;
    this.tree.edits++;
    if (criteria.ordering || criteria.filter || arranger.isBusy) this.tree.touch(place);
    this.events.emit('entryChanged', { place, mayMove: criteria.ordering !== null });
  }

  /** Call when the application may have changed any record in place. Totals are then added up again. */
  doubtValues(): void {
    this.tree.edits++;
  }

  /** Takes records or their ids, and returns how many were found. */
  remove(records: readonly unknown[]): number {
    const places = this.find(records);
    this.removeAt(places);
    return places.length;
  }

  removeAt(places: readonly TreePlace<T>[]): void {
    const grouper = this.groups.inMemory;
    if (grouper) grouper.remove(places);
    else removePlaces(places);
    this.index.reviewTwins();
  }

  /**
   * Gives entries rows: their ancestors open, and they pass the filter until it is next changed.
   * If none is on the page, it turns to the first.
   */
  bringIntoRows(places: readonly TreePlace<T>[]): void {
    const { tree } = this;
    // All are looked at before any is changed, since each look after a change takes a pass.
    const unseen = tree.pages.across(() => places.filter((place) => rowOf(tree, place) < 0));
    for (const { branch, slot } of unseen) {
      this.query.exempt(branch.record(slot));
      tree.change(branch, () => branch.retest(slot));
      for (const ancestor of branch.parent?.lineage() ?? []) tree.setOpen(ancestor, true);
    }
    if (tree.pages.size > 0 && places.length > 0 && places.every((each) => rowOf(tree, each) < 0))
      tree.pages.turnToEntry(places[0]);
  }

  // Reading

  /** The records under a parent, or at the top, in the order given rather than the order shown. */
  list(branch: Branch<T>): readonly T[] {
    if (branch.parent || !this.groups.awaitsRecords) return this.#given(branch);
    this.groups.finish();
    return this.#given(this.tree.root);
  }

  /** The first few records. */
  sample(): T[] {
    const { natural, store } = this.tree.root;
    if ((this.groups.wanted ?? this.groups.shown) && !this.source)
      return this.#items.slice(0, SAMPLE_SIZE);
    if (store.isPaged) return this.list(this.tree.root).slice(0, SAMPLE_SIZE);
    const slots = natural.slice(0, Math.min(natural.length, SAMPLE_SIZE));
    return Array.from(slots, (slot) => store.at(slot)).filter((record) => record !== undefined);
  }

  /** The records of entries, each once. A constructed item stands for itself unless it has data. */
  recordsAt(places: readonly TreePlace<T>[]): T[] {
    const records: T[] = [];
    for (const { branch, slot } of places) {
      const record = branch.record(slot);
      const node = record === undefined ? branch.nodes.get(slot) : undefined;
      if (node?.kind === 'item') records.push((node.item as { data?: T }).data ?? (node.item as T));
      else if (!branch.holdsHeadings) records.push(record as T);
    }
    return this.groups.inMemory?.hasRepeats ? [...new Set(records)] : records;
  }

  /** The places of records, or of their ids. */
  find(records: readonly unknown[]): TreePlace<T>[] {
    if (this.groups.awaitsRecords) this.groups.finish();
    return this.index.placesOf(records);
  }

  /** Like `find` for ids, but a record that is in several groups has a place in each. */
  placesWith(ids: Iterable<unknown>, versions?: Iterable<T>): TreePlace<T>[] {
    return this.index.find(ids, this.groups.inMemory?.hasRepeats, versions);
  }

  /** The records of some rows, fetching from the source those that are not in memory. */
  async load(ranges: readonly Range[], signal = new AbortController().signal): Promise<T[]> {
    const { tree } = this;
    const { loader } = tree;
    const runs = ranges.flatMap(({ start, end }) => [...runsOfRows(tree, start, end)]);
    const parts = runs.map(({ branch, start, end }) => {
      if (branch.store.isPaged) return () => loader!.read(branch, start, end, signal);
      const records = this.recordsAt(
        Array.from(branch.shown.slice(start, end), (slot) => ({ branch, slot })),
      );
      return () => records;
    });
    const loaded: T[][] = [];
    for (const part of parts) loaded.push(await part());
    return loaded.flat(1);
  }

  /** Runs the user's change to an entry's values. It may return a record to take the entry's place. */
  #alter(place: TreePlace<T>, change: () => T | void): void {
    const old = place.branch.record(place.slot)!;
    const staysPut = Boolean(this.#policy.rowsStayPut);
    this.#makeWayFor(place);
    const parentId = this.parentage.parentIdOf(old);
    const replacement = change() as T | undefined;
    const record = replacement === undefined ? old : replacement;
    if (parentId !== this.parentage.parentIdOf(record)) this.parentage.refileSoon(record);
    if (staysPut) this.query.exempt(record);
    this.replace(place, record, staysPut);
  }

  *#recordsInMemory(): Generator<T> {
    const { tree } = this;
    for (const branch of tree.branches(tree.root)) {
      const { store } = branch;
      for (const slot of store.isPaged ? branch.loadedSlots() : branch.live) {
        const record = store.at(slot);
        if (record !== undefined) yield record;
      }
    }
  }

  /** Returns whether a sort that is under way will put the entry in its place when it ends. */
  #makeWayFor(place: TreePlace<T>): boolean {
    const { arranger } = this.tree;
    const isPostponed = arranger.postpones(place);
    if (!isPostponed) arranger.makeWay();
    return isPostponed;
  }

  #given(branch: Branch<T>): readonly T[] {
    const grouper = branch.parent ? null : this.groups.inMemory;
    return grouper ? runToEnd(grouper.listing()) : branch.records();
  }

  /** A view without a header takes any key. One that no record in memory has is a mistake. */
  #mayHave(column: Column<T>): boolean {
    if (this.columns.has(column) || this.source) return true;
    let isEmpty = true;
    for (const record of this.#recordsInMemory()) {
      if (!column.held.isAbsentFrom(record)) return true;
      isEmpty = false;
    }
    return isEmpty;
  }

  /** Returns false if the record now belongs in other groups. */
  #putEverywhere(places: readonly TreePlace<T>[], record: T, staysPut: boolean): boolean {
    this.tree.edits++;
    for (const place of places) {
      const { branch, slot } = place;
      const isPostponed = this.#makeWayFor(place);
      if (branch.store.at(slot) !== record) branch.store.replace(slot, record);
      const node = branch.nodes.get(slot);
      if (node) node.record = record;
      branch.explored &&= !this.tree.childrenIn(record) || Boolean(node?.children);
      if (!staysPut || isPostponed) {
        this.touch(place);
      } else {
        branch.leaveInPlace(slot);
        this.events.emit('entryChanged', { place, mayMove: false });
      }
    }
    this.saves.recordsCame([record]);
    return this.groups.postpones(record) || (this.groups.inMemory?.isFiled(places) ?? true);
  }

  /** Shows records in place of the present ones, under the headings of a plan if there is one. */
  #putIn(records: readonly T[], plan: GroupPlan<T> | null, isRegrouped: boolean): void {
    // The user's state is about to be handed over by id.
    if (this.tree.root.natural.length > 0) {
      this.index.twins.lookIn(this.tree.root);
      this.index.twins.lookAmong(records);
    }
    const topLevel = plan ? new Array<T>(plan.size) : records;
    const store = new ArrayStore(topLevel);
    if (store.length <= MOST_HELD_AHEAD) topLevel.forEach((_, slot) => store.hold(slot));
    const next: NewContents<T> = {
      store,
      isLarge: records.length >= MANY_ROWS,
      isRegrouped,
      childrenById: this.parentage.childrenForNewRows(),
      ...(plan && { addHeadings: plan.addHeadings }),
    };
    this.#replaceWith(next, records.slice(0, SAMPLE_SIZE));
  }

  /** A sort leaves the number of rows as it was. */
  #requery(keepsRows: boolean): void {
    const { store } = this.tree.root;
    const isResorted = keepsRows && store.length > 0 && !this.tree.loader!.goesByCursor;
    const count = isResorted && store.isComplete ? store.length : undefined;
    this.#fetch(this.source!, { count, isResorted, isAskedAgain: keepsRows });
  }

  /** `count` is the number of rows if that is known, and `seen` how many to reckon with if not. */
  #fetch(
    source: Source<T>,
    known: { count?: number; seen?: number } & Pick<NewContents<T>, 'isResorted' | 'isAskedAgain'>,
  ): void {
    this.groups.leaveToSource();
    const loader = new Loader(source, this.query.forSource, {
      loaded: (branch, start, end, groups) => this.#loaded(branch, start, end, groups),
      failed: (failure) => this.events.emit('failed', failure),
    });
    const count =
      known.count ?? (this.query.isFiltering || this.isGrouped ? undefined : source.count);
    const store = loader.createStore(count, known.seen);
    const { isResorted, isAskedAgain } = known;
    this.#replaceWith({ store, loader, isResorted, isAskedAgain }, []);
  }

  #replaceWith(next: NewContents<T>, sample: readonly T[]): void {
    const { tree, events } = this;
    events.emit('willReplace', {});
    this.index.forgetBranches();

    // Headings have an order of their own, which comes and goes with them.
    if (this.isGrouped || tree.root.holdsHeadings || tree.loader) this.query.groupsChanged();
    this.replacer.replace(next);
    this.index.reviewTwins();
    events.emit('replaced', {});
    this.#learnFrom(sample, true);
    this.saves.recordsCame();
    tree.events.emit('edited', { branch: tree.root });
  }

  #loaded(branch: Branch<T>, start: number, end: number, groups?: readonly GroupRow[]): void {
    const slots = groups ? [] : [...new RangeSet(start, end)];
    for (const slot of slots) {
      const node = branch.nodes.get(slot);
      if (node) node.record = branch.store.at(slot);
    }
    this.replacer.arrived(branch, slots);
    const sample = slots.slice(0, SAMPLE_SIZE).map((slot) => branch.store.at(slot)!);
    followStore(branch);
    if (groups) this.groups.shown!.receive(branch, start, groups);
    if (!this.unsaved.isEmpty) this.saves.recordsCame(slots.map((slot) => branch.store.at(slot)!));
    this.#learnFrom(sample, start === 0 && !branch.parent && !groups);
    this.events.emit('loaded', { start, end, parent: branch.parent?.record ?? null });
  }

  #learnFrom(sample: readonly T[], isFresh: boolean): void {
    const { tree } = this;
    this.#generation++;
    this.index.twins.lookAmong(sample);
    tree.isNested ||= sample.some((record) => tree.recordHasChildren(record));
    this.events.emit('recordsArrived', { sample, isFresh });
  }
}

function removePlaces<T>(places: readonly TreePlace<T>[]): void {
  for (const [branch, slots] of slotsByBranch(places)) {
    // A listener to the removal before may have removed some of these.
    removeSlots(
      branch,
      slots.filter((slot) => branch.live.has(slot)),
    );
  }
}

function fingerprintOf(items: readonly unknown[]): unknown[] {
  return [items.length, items[0], items.at(-1)];
}
