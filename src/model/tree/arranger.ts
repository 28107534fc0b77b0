import { RestartableJob, type Work } from '../../core/job.js';
import { quietly } from '../../core/report.js';
import type { Ordering } from '../../core/sort/order.js';
import { arrange, preview, type ArrangedSlots, type Criteria } from './arrangement.js';
import type { Branch, TreePlace } from './branch.js';
import type { TreeNode } from './node.js';
import type { Tree } from './tree.js';

/** From this many rows on, arranging takes long enough that something must be shown meanwhile. */
export const MANY_ROWS = 50_000;
const PREVIEW_ROWS = 150;

/** Numbers are sorted in full about as soon as their first screen could be picked out. */
function isNumeric({ levels }: Ordering, slot: number): boolean {
  return levels.every(
    (level) => !level.compare && typeof quietly(() => level.keyOf(slot), null) === 'number',
  );
}

/**
 * Applies a new sort or filter to a whole tree, in slices.
 * The tree keeps showing its old arrangement until the new one is adopted in one step.
 */
export class Arranger<T> {
  readonly #tree: Tree<T>;
  readonly #job: RestartableJob;
  /** Work that ends in new contents, and so comes first. It is paused and finished with the rest. */
  readonly prelude = new RestartableJob<() => void>((putIn) => putIn());
  /** Branches that were opened only to show matches; they close again with the filter. */
  readonly openedByFilter = new Set<TreeNode<T>>();
  #criteria: Criteria<T> | null = null;
  /** True while the tree's lists are not what its criteria give, but something to show meanwhile. */
  #isProvisional = false;
  /** Entries that changed during the work, and are put in their places at its end. */
  #postponed: TreePlace<T>[] = [];

  constructor(tree: Tree<T>) {
    this.#tree = tree;
    this.#job = new RestartableJob(() => tree.events.emit('arranged', {}));
  }

  get isBusy(): boolean {
    return this.#job.isBusy || this.prelude.isBusy;
  }

  start(criteria: Criteria<T>): void {
    this.#criteria = criteria;
    this.#job.start(() => this.#arrangeAll(criteria));
  }

  /** Like `start`, for a tree that shows a provisional order. */
  correct(criteria: Criteria<T>): void {
    this.#isProvisional = true;
    this.start(criteria);
  }

  /** Notes a changed entry, to be put in its place when the running work ends. False if that cannot wait. */
  postpones({ branch, slot }: TreePlace<T>): boolean {
    if (!this.#job.isRunning) return false;
    // Keys are read once. A comparer reads records again and again, and a change would mislead it.
    if (this.#criteria!.ordering?.(branch).levels.some(({ compare }) => compare)) return false;
    this.#postponed.push({ branch, slot });
    return true;
  }

  finish(): void {
    this.prelude.finish();
    this.#job.finish();
  }

  /** Call before the tree is changed. Work that is paused will start afresh, so it can wait. */
  makeWay(): void {
    if (this.#job.isRunning) this.#job.finish();
  }

  /** Keeps the rows as they are on screen until `resume`, which starts the work again. */
  pause(): void {
    this.prelude.pause();
    this.#job.pause();
  }

  resume(): void {
    this.#job.resume();
    this.prelude.resume();
  }

  cancel(): void {
    this.#job.cancel();
    this.#isProvisional = false;
    this.#postponed = [];
  }

  *#arrangeAll(criteria: Criteria<T>): Work {
    const tree = this.#tree;
    tree.resolve();
    const { root } = tree;
    const isInOrder = (ordering: Criteria<T>['ordering'] | undefined) =>
      !this.#isProvisional && ordering === tree.criteria.ordering;
    const keepsOrder = isInOrder(criteria.ordering);
    const refineBy = isInOrder(criteria.refinement?.from) ? criteria.refinement?.by : undefined;
    const keepsFilter = criteria.filter === tree.criteria.filter;
    const isNewFilter = !keepsFilter && !this.#isProvisional;
    if (!keepsOrder && keepsFilter) yield* this.#preview(criteria);

    const branches: Branch<T>[] = [];
    for (const branch of tree.branches(root, criteria.filter !== null)) {
      if (branches.push(branch) % 256 === 0) yield;
    }
    const staged = new Map<Branch<T>, ArrangedSlots>();
    let sincePause = 0;
    for (const branch of branches.reverse()) {
      if (!keepsOrder) branch.ownOrdering = null;
      staged.set(branch, yield* arrange(branch, criteria, { keepsOrder, refineBy, staged }));
      if ((sincePause += 1 + branch.natural.length) > 2000) {
        sincePause = 0;
        yield;
      }
    }

    if (this.#isProvisional) tree.events.emit('willCorrect', {});
    tree.criteria = criteria;
    // A branch that came into being meanwhile has not been staged.
    for (const branch of tree.branches(root)) {
      const result = staged.get(branch);
      tree.change(branch, () => (result ? branch.adopt(result) : branch.misplace()), 'reorder');
    }
    if (!keepsFilter || this.#isProvisional) this.revealMatches(isNewFilter);
    this.#isProvisional = false;
    for (const { branch, slot } of this.#postponed.splice(0)) {
      if (branch.live.has(slot)) tree.change(branch, () => branch.misplace(slot), 'reorder');
    }
  }

  /** Shows the first screen of a sort ahead of the rest. */
  *#preview(criteria: Criteria<T>): Work {
    const tree = this.#tree;
    const { root } = tree;
    if (!criteria.ordering || root.shown.length < MANY_ROWS || root.store.isPaged) return;
    const leading = criteria.refinement?.by ?? criteria.ordering;
    if (isNumeric(leading(root), root.shown.at(0))) return;
    const shown = yield* preview(root, criteria.ordering(root), PREVIEW_ROWS);
    if (this.#isProvisional) tree.events.emit('willCorrect', {});
    tree.change(root, () => root.adopt({ sorted: root.sorted, shown }), 'reorder');
    yield;
  }

  /**
   * Opens the ancestors of the matches, having closed those that an earlier filter opened.
   * A group that the user has closed opens only for a new search.
   */
  revealMatches(isNewFilter = false): void {
    const tree = this.#tree;
    const setOpen = (node: TreeNode<T>, open: boolean) => {
      node.open = open;
      tree.change(node.branch, () => node.branch.noteChanged(node), 'reorder');
    };
    for (const node of this.openedByFilter) if (node.branch.tree === tree) setOpen(node, false);
    const wereOpened = new Set(isNewFilter ? [] : this.openedByFilter);
    const opensGroups = isNewFilter && tree.criteria.opensGroups;
    this.openedByFilter.clear();
    if (!tree.criteria.filter) return;
    for (const { parent, shown } of tree.branches(tree.root)) {
      if (!parent || parent.open || shown.length === 0) continue;
      if (parent.heading && !opensGroups && !wereOpened.has(parent)) continue;
      this.openedByFilter.add(parent);
      setOpen(parent, true);
    }
  }
}
