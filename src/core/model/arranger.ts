import { JobRunner, type Work } from '../job.js';
import { quietly } from '../report.js';
import type { Ordering } from '../sort/order.js';
import { arrange, preview, type Arrangement, type Criteria } from './arrangement.js';
import type { Branch } from './branch.js';
import type { TreeNode } from './node.js';
import type { Tree } from './tree.js';

/** From this many rows on, the first screen of a sort is shown ahead of the rest. */
const PREVIEW_FROM = 50_000;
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
  readonly #runner: JobRunner;
  /** Branches that were opened only to show matches; they close again with the filter. */
  readonly openedByFilter = new Set<TreeNode<T>>();

  constructor(tree: Tree<T>) {
    this.#tree = tree;
    this.#runner = new JobRunner(() => tree.events.emit('arranged', {}));
  }

  get isBusy(): boolean {
    return this.#runner.isBusy;
  }

  start(criteria: Criteria<T>): void {
    this.#runner.cancel();
    this.#tree.resolve();
    this.#runner.start(this.#arrangeAll(criteria));
  }

  finish(): void {
    this.#runner.finish();
  }

  cancel(): void {
    this.#runner.cancel();
  }

  *#arrangeAll(criteria: Criteria<T>): Work {
    const tree = this.#tree;
    const { root } = tree;
    const keepsOrder = criteria.ordering === tree.criteria.ordering;
    const keepsFilter = criteria.filter === tree.criteria.filter;
    if (!keepsOrder && keepsFilter && criteria.ordering && root.shown.length >= PREVIEW_FROM) {
      const ordering = criteria.ordering(root);
      if (!root.store.isPaged && !isNumeric(ordering, root.shown.at(0))) {
        const shown = yield* preview(root, ordering, PREVIEW_ROWS);
        tree.change(root, () => root.adopt({ sorted: root.sorted, shown }), 'reorder');
        yield;
      }
    }

    const branches: Branch<T>[] = [];
    for (const branch of tree.branches(root, criteria.filter !== null)) {
      if (branches.push(branch) % 256 === 0) yield;
    }
    const staged = new Map<Branch<T>, Arrangement>();
    let sincePause = 0;
    for (const branch of branches.reverse()) {
      if (!keepsOrder) branch.ownOrdering = null;
      staged.set(branch, yield* arrange(branch, criteria, { keepsOrder, staged }));
      if ((sincePause += 1 + branch.natural.length) > 2000) {
        sincePause = 0;
        yield;
      }
    }

    tree.criteria = criteria;
    // A branch that came into being meanwhile has not been staged.
    for (const branch of tree.branches(root)) {
      const result = staged.get(branch);
      tree.change(branch, () => (result ? branch.adopt(result) : branch.misplace()), 'reorder');
    }
    if (!keepsFilter) this.revealMatches();
  }

  /** Opens the ancestors of the matches, having closed those that an earlier filter opened. */
  revealMatches(): void {
    const tree = this.#tree;
    const setOpen = (node: TreeNode<T>, open: boolean) => {
      node.open = open;
      tree.change(node.branch, () => node.branch.noteChanged(node), 'reorder');
    };
    for (const node of this.openedByFilter) if (node.branch.tree === tree) setOpen(node, false);
    this.openedByFilter.clear();
    if (!tree.criteria.filter) return;
    for (const { parent, shown } of tree.branches(tree.root)) {
      if (!parent || parent.open || shown.length === 0) continue;
      this.openedByFilter.add(parent);
      setOpen(parent, true);
    }
  }
}
