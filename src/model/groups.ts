import { runToEnd, type Work } from '../core/job.js';
import type { Column } from './column.js';
import type { GroupRow } from './source.js';
import type { Branch, TreePlace } from './tree/branch.js';
import type { Tree } from './tree/tree.js';

/** From this many records on, their groups are worked out in slices. */
const MANY_RECORDS = 20_000;

/** Records that have been sorted into groups, and are not in the tree yet. */
export interface GroupPlan<T> {
  /** How many headings the top level has. */
  readonly size: number;
  /** Puts all the headings, with their records, into a root that has a free slot for each. */
  addHeadings(root: Branch<T>): void;
}

/** Shows records under headings, and keeps those right while the records change. */
export interface Grouper<T> {
  /** The outermost first. */
  readonly columns: readonly Column<T>[];
  /** Whether some record is in several groups. */
  readonly hasRepeats: boolean;
  planning(records: readonly T[]): Work<GroupPlan<T>>;
  /** At least as many as there are records. */
  readonly size: number;
  /** Each record once, in the order given. */
  listing(): Work<readonly T[]>;
  /** A test that lets each record pass at the first of its places that it is asked about. */
  firstPlaceTest(): (branch: Branch<T>, slot: number) => boolean;
  insert(records: readonly T[]): void;
  /** The branch of a record's first group, which is made if need be. */
  homeOf(record: T): Branch<T>;
  /** Gives new records the values that put them in the group of a branch. */
  adopt(records: readonly T[], branch: Branch<T>): void;
  /** Moves records that have changed into their groups. Each comes with all its places. */
  refile(changed: Iterable<readonly TreePlace<T>[]>): void;
  /** Whether a record that has changed is still in the right groups. */
  isFiled(places: readonly TreePlace<T>[]): boolean;
  remove(places: readonly TreePlace<T>[]): void;
  /** Removes those of some groups that have lost their last row. */
  dropEmpty(branches: Iterable<Branch<T>>): void;
  /** Like `remove`, for every place of some records. The result puts them back, and returns their places. */
  cut(places: readonly TreePlace<T>[]): () => TreePlace<T>[];
  /** Makes headings of the groups that a source has sent. */
  receive(branch: Branch<T>, start: number, groups: readonly GroupRow[]): void;
}

interface GroupsContext<T> {
  readonly tree: Tree<T>;

  /** Replaces the rows. */
  putIn(records: readonly T[], plan: GroupPlan<T> | null, isRegrouped: boolean): void;
  /** Has the records with the ids of these sorted, filtered and grouped again. */
  review(records: readonly T[], areNewer: boolean): void;
  placesWith(ids: Iterable<unknown>): TreePlace<T>[];
  unprompted(action: () => void): void;
}

/** Takes a view from one grouping, or one list of records, to the next. The old rows show meanwhile. */
export class ModelGroups<T> {
  readonly #context: GroupsContext<T>;
  #wanted: Grouper<T> | null = null;
  #shown: Grouper<T> | null = null;
  /** New records that wait for their groups. */
  #incoming: readonly T[] | null = null;
  /** What has happened to the old rows since the work began. */
  #meanwhile: { changed: Set<T>; isReshaped: boolean } | null = null;

  /** By id: records that an edit has left in the wrong group. */
  readonly #strays = new Map<unknown, readonly TreePlace<T>[]>();

  constructor(context: GroupsContext<T>) {
    this.#context = context;
    for (const name of ['added', 'membersChanged'] as const)
      context.tree.events.on(name, () => this.#meanwhile && (this.#meanwhile.isReshaped = true));
  }

  /** The grouping that was asked for last. */
  get wanted(): Grouper<T> | null {
    return this.#wanted;
  }

  /** The grouping that the rows are in. */
  get shown(): Grouper<T> | null {
    return this.#shown;
  }

  /** Like `shown`, unless the groups are a source's. */
  get inMemory(): Grouper<T> | null {
    return this.#context.tree.loader ? null : this.#shown;
  }

  /** How many levels of headings the rows have. A source may have answered without any. */
  get levels(): number {
    return this.#context.tree.root.holdsHeadings ? (this.#shown?.columns.length ?? 0) : 0;
  }

  get awaitsRecords(): boolean {
    return this.#incoming !== null;
  }

  /** Takes effect with the next `show` or `leaveToSource`. */
  choose(grouper: Grouper<T> | null): void {
    this.#wanted = grouper;
  }

  leaveToSource(): void {
    this.#cancel();
    this.#shown = this.#wanted;
  }

  /** Shows new records in the wanted groups. Without any, it regroups those that the view has. */
  show(newRecords: readonly T[] | null = this.#incoming): void {
    const { tree, putIn, review, unprompted } = this.#context;
    const [grouper, old] = [this.#wanted, newRecords ? null : this.inMemory];
    function* preparing(): Work<[readonly T[], GroupPlan<T> | null]> {
      const records = newRecords ?? (old ? yield* old.listing() : tree.root.records());
      return [records, grouper && (yield* grouper.planning(records))];
    }
    const conclude = (records: readonly T[], plan: GroupPlan<T> | null) => {
      const isRegrouped = !newRecords || grouper !== this.#shown;
      this.#cancel();
      this.#shown = grouper;
      putIn(records, plan, isRegrouped);
    };
    const size = newRecords?.length ?? old?.size ?? tree.root.natural.length;
    if (!(grouper ?? old) || size < MANY_RECORDS) return conclude(...runToEnd(preparing()));

    const meanwhile = { changed: new Set<T>(), isReshaped: false };
    [this.#incoming, this.#meanwhile] = [newRecords, meanwhile];
    tree.arranger.prelude.start(function* () {
      const prepared = yield* preparing();
      return () =>
        unprompted(() => {
          // Rows that the user has inserted or removed meanwhile are too rare to be worth more slices.
          conclude(...(meanwhile.isReshaped && !newRecords ? runToEnd(preparing()) : prepared));
          if (meanwhile.changed.size > 0) review([...meanwhile.changed], !newRecords);
        });
    });
  }

  /** Completes the work, for a caller that needs the new rows. */
  finish(): void {
    this.#context.tree.arranger.prelude.finish();
  }

  /** Notes a changed record, to be put in its groups when the work ends. False if none is under way. */
  postpones(record: T): boolean {
    return Boolean(this.#meanwhile?.changed.add(record));
  }

  get hasStrays(): boolean {
    return this.#strays.size > 0;
  }

  /** Where rows stay put, an edited record changes its group only at `refileStrays`. */
  leaveAstray(id: unknown, places: readonly TreePlace<T>[]): void {
    this.#strays.set(id, places);
  }

  refileStrays(): void {
    const { tree, placesWith } = this.#context;
    const holds = ({ branch, slot }: TreePlace<T>, id: unknown) =>
      branch.tree === tree && tree.idOf(branch.record(slot)) === id;
    const strays = Array.from(this.#strays, ([id, places]) =>
      places.every((place) => holds(place, id)) ? places : placesWith([id]),
    );
    this.#strays.clear();
    this.inMemory?.refile(strays);
  }

  /** New contents are on their way in, so whatever was to be done to the old ones is void. */
  #cancel(): void {
    this.#strays.clear();
    this.#context.tree.arranger.prelude.cancel();
    this.#incoming = this.#meanwhile = null;
  }
}
