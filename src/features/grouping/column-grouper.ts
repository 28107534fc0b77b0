import type { Work } from '../../core/job.js';
import { quietly } from '../../core/report.js';
import { isBlankValue } from '../../model/column-type.js';
import type { Column } from '../../model/column.js';
import type { Grouper, GroupPlan } from '../../model/groups.js';
import type { RowModel } from '../../model/row-model.js';
import type { GroupRow } from '../../model/source.js';
import type { Branch, Mark, TreePlace } from '../../model/tree/branch.js';
import { TreeNode, type Heading } from '../../model/tree/node.js';
import { ArrayStore } from '../../model/tree/store.js';
import {
  insertRecords,
  moveNodes,
  removeSlots,
  slotsByBranch,
} from '../../model/tree/structure.js';
import type { Finder, Tree } from '../../model/tree/tree.js';
import { headingReader, idOf, type HeadingReader } from './group-keys.js';
import { planningGroups, type PlannedGroup } from './plan.js';
import { Ranks } from './ranks.js';
import { SourceGroups } from './source-groups.js';

/** What the application may have set on a heading's item. */
const KEPT_MARKS: readonly Mark[] = ['hidden', 'disabled'];
/** Frameworks give new columns on every render, so only this many records tell whether they differ. */
const MOST_CHECKED = 500;
/** For more records than this, a pass over all groups is as quick as finding the group of each. */
const MOST_LOOKED_UP = 5000;

type GrouperContext<T> = Pick<RowModel<T>, 'tree' | 'placesWith' | 'selectsHeadings' | 'unsaved'>;

/** Shows records under a level of headings for each column. A record with several values is under each. */
export class ColumnGrouper<T> implements Grouper<T> {
  readonly #context: GrouperContext<T>;
  readonly fromSource: SourceGroups<T>;
  hasRepeats = false;
  /** The root that was last filled. Its headings keep their nodes in the next, and so stay open or closed. */
  #root: Branch<T> | null = null;
  #ranks = new Ranks<T>([]);
  /** By id, for the branches that hold headings. */
  readonly #headings = new WeakMap<Branch<T>, Map<string, TreeNode<T>>>();
  #readers: readonly HeadingReader<T>[] = [];

  constructor(
    context: GrouperContext<T>,
    readonly columns: readonly Column<T>[],
  ) {
    this.#context = context;
    this.fromSource = new SourceGroups(context, columns);
  }

  *planning(records: readonly T[]): Work<GroupPlan<T>> {
    const readers = this.columns.map(headingReader);
    const { top, hasRepeats } = yield* planningGroups(records, readers);
    const addHeadings = (root: Branch<T>) => {
      this.#ranks = new Ranks(records);
      this.#readers = readers;
      this.hasRepeats = hasRepeats;
      root.holdsHeadings = true;
      this.#fill(root, top, this.#root);
      this.#root = root;
      root.tree.finder = (ids, versions) => this.#likelyBranches(ids, versions);
    };
    return { size: top.groups!.size, addHeadings };
  }

  get size(): number {
    return this.#ranks.count;
  }

  listing(): Work<readonly T[]> {
    // The root too, since the application may have moved an item out of its group.
    return this.#ranks.listing([...this.#leavesIn(this.#root!), this.#root!]);
  }

  firstPlaceTest(): (branch: Branch<T>, slot: number) => boolean {
    return this.#ranks.firstPlaceTest();
  }

  homeOf(record: T): Branch<T> {
    return this.#branchFor(this.#pathsOf(record)[0]);
  }

  insert(records: readonly T[]): void {
    const newcomers = new Map<Branch<T>, [T, number][]>();
    for (const record of records) {
      const rank = this.#ranks.next();
      const paths = this.#pathsOf(record);
      this.hasRepeats ||= paths.length > 1;
      for (const path of paths) append(newcomers, this.#branchFor(path), [record, rank]);
    }
    this.#insertRanked(newcomers);
  }

  adopt(records: readonly T[], branch: Branch<T>): void {
    if (!branch.isGroup) return;
    this.#ranks.expect(
      branch,
      records.map(() => this.#ranks.next()),
    );
    const sibling = branch.record(branch.natural.at(0));
    pathTo(branch).forEach(({ value }, depth) => {
      const column = this.columns[depth];
      for (const record of value === null || sibling === undefined ? [] : records) {
        const give = () => {
          const own = column.value(sibling!);
          const like = Array.isArray(own) ? [value] : own instanceof Date ? new Date(own) : own;
          if (isBlankValue(column.value(record)) && column.held.canWrite(record, like))
            column.held.write(record as T & object, like);
        };
        quietly(give, undefined);
      }
    });
  }

  isFiled(places: readonly TreePlace<T>[]): boolean {
    const { missing, misplaced } = this.#review(places);
    return missing.length + misplaced.length === 0;
  }

  refile(changed: Iterable<readonly TreePlace<T>[]>): void {
    const movers = new Map<Branch<T>, [TreeNode<T>, number][]>();
    const newcomers = new Map<Branch<T>, [T, number][]>();
    const [leavers, left]: [TreePlace<T>[], Set<Branch<T>>] = [[], new Set()];
    for (const places of changed) {
      const { missing, misplaced, first } = this.#review(places);
      for (const { branch } of misplaced) left.add(branch);
      for (const path of missing) {
        const [target, mover] = [this.#branchFor(path), misplaced.pop()];
        const { branch, slot } = mover ?? first;
        const rank = this.#ranks.at(branch, slot);
        this.hasRepeats ||= !mover;
        // Moving rather than removing and inserting keeps the row selected and current.
        if (mover) append(movers, target, [branch.node(slot), rank]);
        else append(newcomers, target, [branch.record(slot)!, rank]);
      }
      leavers.push(...misplaced);
    }
    this.#insertRanked(newcomers);
    for (const [target, { length }] of newcomers) this.#fileLast(target, length);
    for (const [target, ranked] of movers) this.#moveRanked(ranked, target);
    this.#removeAt(leavers);
    this.dropEmpty(left);
  }

  remove(places: readonly TreePlace<T>[]): void {
    const { tree } = this.#context;
    const doomed = places.flatMap(({ branch, slot }) => {
      const { heading, children } = branch.peek(slot);
      return heading
        ? [...this.#leavesIn(children!)].flatMap((leaf) => leaf.records())
        : [branch.record(slot)];
    });
    this.#removeAt(this.#context.placesWith(doomed.map((record) => tree.idOf(record))));
  }

  /** A heading goes with its last row, and so on upwards. */
  dropEmpty(branches: Iterable<Branch<T>>): void {
    for (let branch of branches) {
      while (branch.parent?.heading && branch.natural.length === 0 && !branch.tree.isOrphan) {
        const { slot } = branch.parent;
        removeSlots((branch = branch.parent.branch), [slot]);
      }
    }
  }

  cut(places: readonly TreePlace<T>[]): () => TreePlace<T>[] {
    const byRank = new Map(
      places.map(({ branch, slot }) => [this.#ranks.at(branch, slot), branch.node(slot)]),
    );
    this.#removeAt(places);
    // By then their groups may have gone, or have come again as others.
    return () => {
      const homes = new Map<Branch<T>, [TreeNode<T>, number][]>();
      for (const [rank, node] of byRank) append(homes, this.homeOf(node.record!), [node, rank]);
      for (const [home, ranked] of homes) this.#moveRanked(ranked, home);
      const nodes = [...byRank.values()];
      if (this.hasRepeats) this.refile(nodes.map((node) => [node]));
      return nodes;
    };
  }

  /** Whether some records, from all over, would be in other groups by the columns as they are now. */
  isOutdated(): boolean {
    this.#readers = this.columns.map(headingReader);
    const leaves = [...this.#leavesIn(this.#root!)];
    const each = Math.ceil(MOST_CHECKED / leaves.length);
    return leaves
      .slice(0, MOST_CHECKED)
      .some((branch) =>
        branch.natural
          .slice(0, Math.min(each, branch.natural.length))
          .some((slot) => this.#review([{ branch, slot }]).misplaced.length > 0),
      );
  }

  receive(branch: Branch<T>, start: number, groups: readonly GroupRow[]): void {
    this.fromSource.receive(branch, start, groups);
  }

  /** Call when entries have left a branch, or have come back to it. */
  membersChanged(branch: Branch<T>): void {
    this.#headings.delete(branch);
  }

  /** A record is mostly where a version of it belongs. The records as given are quick to go through. */
  *#likelyBranches(...[ids, versions]: Parameters<Finder<T>>): ReturnType<Finder<T>> {
    const { tree } = this.#context;
    if (ids.size > MOST_LOOKED_UP) return false;
    const seen = new Set<Branch<T> | undefined>([undefined]);
    const homesOf = (record: T) =>
      this.#pathsOf(record)
        .map((path) => this.#knownBranchFor(path))
        .filter((home): home is Branch<T> => !seen.has(home) && Boolean(seen.add(home)));
    for (const record of versions) yield* homesOf(record);
    if (ids.size === 0) return false;
    const { found, haveChildren } = withIds(tree, this.#ranks.given, ids);
    for (const record of found) yield* homesOf(record);
    return !haveChildren;
  }

  #knownBranchFor(path: readonly Heading[]): Branch<T> | undefined {
    let branch: Branch<T> | undefined = this.#root!;
    for (const heading of path)
      branch &&= this.#headingsIn(branch).get(idOf(heading))?.children ?? undefined;
    return branch;
  }

  /** The groups that a record lacks, and those of its places that it no longer belongs in. */
  #review(places: readonly TreePlace<T>[]) {
    const members = places.filter(({ branch }) => branch.isGroup);
    const [first] = members;
    const missing = first ? this.#pathsOf(first.branch.record(first.slot)!) : [];
    const misplaced = members.filter(({ branch }) => {
      const own = pathTo(branch).map(idOf);
      const at = missing.findIndex((path) =>
        path.every((each, depth) => idOf(each) === own[depth]),
      );
      return at < 0 || !missing.splice(at, 1);
    });
    return { missing, misplaced, first };
  }

  /** The headings above each of a record's places, the outermost first. */
  #pathsOf(record: T): Heading[][] {
    let paths: Heading[][] = [[]];
    for (const read of this.#readers)
      paths = paths.flatMap((path) => read(record).map((heading) => [...path, heading]));
    return paths;
  }

  #branchFor(path: readonly Heading[]): Branch<T> {
    let branch = this.#root!;
    for (const heading of path) {
      const known = this.#headingsIn(branch);
      if (!known.has(idOf(heading))) {
        const place = { branch, slot: insertRecords(branch, [undefined]) };
        known.set(idOf(heading), this.#place(heading, place, []));
      }
      branch = known.get(idOf(heading))!.children!;
    }
    return branch;
  }

  #fill(branch: Branch<T>, { groups }: PlannedGroup<T>, old: Branch<T> | null | undefined): void {
    const earlier = old && this.#headingsIn(old);
    let slot = 0;
    for (const [id, group] of groups!) {
      const kept = earlier?.get(id);
      const oldChildren = kept?.children;
      const members = group.groups ? new Array<T>(group.groups.size) : group.records;
      const { children } = this.#place(group.heading!, { branch, slot: slot++ }, members, kept);
      if (group.groups) this.#fill(children!, group, oldChildren);
      else this.#ranks.set(children!, group.ranks);
    }
  }

  #place(heading: Heading, { branch, slot }: TreePlace<T>, members: T[], kept?: TreeNode<T>) {
    const { tree, selectsHeadings } = this.#context;
    const node = kept ?? Object.assign(new TreeNode<T>('heading'), { open: true });
    const marks = kept ? KEPT_MARKS.filter((mark) => kept.has(mark)) : [];
    if (!selectsHeadings) marks.push('unselectable');
    tree.change(branch, () => {
      node.heading = heading;
      node.children = null;
      branch.attach(node, slot);
      for (const mark of marks) branch.mark(mark, slot, true);
      tree.childrenOf(node, new ArrayStore(members), branch.depth + 1 < this.columns.length);
      branch.noteChanged(node);
    });
    return node;
  }

  #headingsIn(branch: Branch<T>): Map<string, TreeNode<T>> {
    let known = this.#headings.get(branch);
    if (!known) {
      this.#headings.set(branch, (known = new Map<string, TreeNode<T>>()));
      for (const node of branch.parents) if (node.heading) known.set(idOf(node.heading), node);
    }
    return known;
  }

  *#leavesIn(branch: Branch<T>): Generator<Branch<T>> {
    if (!branch.holdsHeadings) return yield branch;
    for (const { heading, children } of branch.parents)
      if (heading) yield* this.#leavesIn(children!);
  }

  #insertRanked(newcomers: Map<Branch<T>, [record: T, rank: number][]>): void {
    for (const [branch, ranked] of newcomers) {
      this.#ranks.expect(
        branch,
        ranked.map(([, rank]) => rank),
      );
      insertRecords(
        branch,
        ranked.map(([record]) => record),
      );
    }
  }

  #moveRanked(ranked: readonly [node: TreeNode<T>, rank: number][], target: Branch<T>): void {
    this.#ranks.expect(
      target,
      ranked.map(([, rank]) => rank),
    );
    moveNodes(
      ranked.map(([node]) => node),
      target,
    );
    this.#fileLast(target, ranked.length);
  }

  #removeAt(places: readonly TreePlace<T>[]): void {
    const byBranch = slotsByBranch(places);
    for (const [branch, slots] of byBranch) removeSlots(branch, slots);
    this.dropEmpty(byBranch.keys());
  }

  /** Records that have changed their group stand in the new one by the order given. */
  #fileLast(branch: Branch<T>, count: number): void {
    branch.tree.change(branch, () =>
      branch.fileLast(count, (slot) => this.#ranks.at(branch, slot)),
    );
  }
}

function withIds<T>(tree: Tree<T>, records: readonly T[], ids: Parameters<Finder<T>>[0]) {
  const found: T[] = [];
  let haveChildren = false;
  for (let at = 0; at < records.length; at++) {
    if (ids.has(tree.idOf(records[at]))) found.push(records[at]);
    haveChildren ||= tree.recordHasChildren(records[at]);
  }
  return { found, haveChildren };
}

function pathTo<T>({ parent }: Branch<T>): Heading[] {
  return Array.from(parent!.lineage(), ({ heading }) => heading!).reverse();
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: NoInfer<Value>): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}
