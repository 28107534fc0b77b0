import { JobRunner, runToEnd, type Work } from '../core/job.js';
import { firstErrorReporter } from '../core/report.js';
import { isSamePlace, type TreePlace } from './tree/branch.js';
import type { TreeNode } from './tree/node.js';
import { rowOf, seek } from './tree/rows.js';
import type { Tree } from './tree/tree.js';
import { Walk, type Scope } from './tree/walk.js';

export interface Search<T> {
  scope: Scope;
  direction: 1 | -1;
  /** Whether the search begins on the current entry or beyond it. */
  includesCurrent: boolean;
  passes(place: TreePlace<T>): boolean;
}

/** Searches the entries from the current one onwards, round the end, whether or not they are painted. */
export class Searcher<T> {
  readonly #tree: Tree<T>;
  readonly #current: () => TreeNode<T> | null;
  readonly #jobs: JobRunner;

  constructor(tree: Tree<T>, current: () => TreeNode<T> | null, onEnd = () => {}) {
    this.#tree = tree;
    this.#current = current;
    this.#jobs = new JobRunner(onEnd);
  }

  get isBusy(): boolean {
    return this.#jobs.isBusy;
  }

  search(search: Search<T>): TreeNode<T> | null {
    return runToEnd(this.#searching(search));
  }

  /**
   * Tries searches in turn for the user, in slices, and hands over the first find.
   * It gives up if the rows or the current entry change meanwhile.
   */
  searchSoon(searches: readonly Search<T>[], found: (node: TreeNode<T>) => void): void {
    this.#jobs.start(this.#firstOf(searches, found));
  }

  *#firstOf(searches: readonly Search<T>[], found: (node: TreeNode<T>) => void): Work {
    const tree = this.#tree;
    tree.resolve();
    const [version, current] = [tree.version, this.#current()];
    for (const search of searches) {
      const work = this.#searching(search);
      let step = work.next();
      for (; !step.done; step = work.next()) {
        yield;
        if (tree.root.dirty || tree.version !== version || this.#current() !== current) return;
      }
      if (step.value) return found(step.value);
    }
  }

  *#searching({ scope, direction, includesCurrent, passes }: Search<T>): Work<TreeNode<T> | null> {
    const tree = this.#tree;
    tree.resolve();
    const fail = firstErrorReporter();
    const test = (place: TreePlace<T>) => {
      try {
        return passes(place);
      } catch (error) {
        fail(error);
        return false;
      }
    };
    const current = this.#current();
    const start =
      current && tree.pages.across(() => rowOf(tree, current)) >= 0
        ? Walk.at(scope, current)
        : null;
    if (
      start &&
      (includesCurrent || start.step(direction)) &&
      (yield* seek(start, direction, test))
    )
      return start.node();

    const wrapped = direction > 0 ? Walk.first(scope, tree) : Walk.last(scope, tree);
    const isCurrent = (place: TreePlace<T>) => start !== null && isSamePlace(place, current!);
    const stopped =
      wrapped && (yield* seek(wrapped, direction, (place) => isCurrent(place) || test(place)));
    return stopped && (!isCurrent(wrapped) || test(wrapped)) ? wrapped.node() : null;
  }
}
