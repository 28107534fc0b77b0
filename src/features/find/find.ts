import { expectOneOf } from '../../core/expect.js';
import { JobRunner, runToEnd, type Work } from '../../core/job.js';
import type { Place } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { seek } from '../../model/tree/rows.js';
import { Walk, type Scope } from '../../model/tree/walk.js';
import { firstErrorReporter } from '../../core/report.js';
import { MATCH_MODES, matcherFor, TextQuery, type MatchMode } from '../../core/text-match.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { Group } from '../../itemview/group.js';

/** A mode alone is blind to case and accents. */
export type FindOptions = MatchMode | { mode: MatchMode; caseSensitive?: boolean };

export interface Search<T> {
  scope: Scope;
  direction: 1 | -1;
  /** Whether the search begins on the current item or beyond it. */
  includesCurrent: boolean;
  passes(place: Place<T>): boolean;
}

/** Searches the items from the current one onwards, round the end, whether or not they are painted. */
export class Finder<T> {
  readonly #engine: ItemEngine<T>;
  readonly #jobs = new JobRunner(() => this.#engine.view.update());
  #highlight: TextQuery | null = null;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
  }

  get isBusy(): boolean {
    return this.#jobs.isBusy;
  }

  /** The words to mark in the items' texts. */
  get marked(): TextQuery | null {
    return this.#highlight ?? this.#engine.query.words;
  }

  setHighlight(text: string | null): void {
    this.#highlight = TextQuery.parse(text ?? '');
    this.#engine.repaintAll();
  }

  find(text: string, column: number, options: FindOptions): TreeNode<T> | null {
    const { mode, caseSensitive } =
      typeof options === 'string' ? { mode: options, caseSensitive: false } : options;
    const matches = matcherFor(String(text), expectOneOf('mode', mode, MATCH_MODES), caseSensitive);
    const engine = this.#engine;
    engine.settle();
    return this.search({
      scope: 'shown',
      direction: 1,
      includesCurrent: true,
      passes: ({ branch, slot }) => matches(engine.textOf(branch, slot, column)),
    });
  }

  /** The search for the next item that has all the marked words, if there are any. */
  forMatch(direction: 1 | -1): Search<T> | null {
    const engine = this.#engine;
    const words = this.marked;
    const columns = engine.layout.searchedColumns?.() ?? engine.layout.shownColumns();
    return (
      words && {
        scope: 'shown',
        direction,
        includesCurrent: false,
        passes: ({ branch, slot }) =>
          !(branch.record(slot) instanceof Group) &&
          words.matches(columns, (column) => engine.textOf(branch, slot, column)),
      }
    );
  }

  /**
   * Tries searches in turn for the user, in slices, and hands over the first find.
   * It gives up if the rows or the current item change meanwhile.
   */
  searchSoon(searches: readonly Search<T>[], found: (node: TreeNode<T>) => void): void {
    this.#jobs.start(this.#firstOf(searches, found));
  }

  search(search: Search<T>): TreeNode<T> | null {
    return runToEnd(this.#searching(search));
  }

  *#firstOf(searches: readonly Search<T>[], found: (node: TreeNode<T>) => void): Work {
    const { tree, selector } = this.#engine;
    tree.resolve();
    const [version, current] = [tree.version, selector.current];
    for (const search of searches) {
      const work = this.#searching(search);
      let step = work.next();
      for (; !step.done; step = work.next()) {
        yield;
        if (tree.root.dirty || tree.version !== version || selector.current !== current) return;
      }
      if (step.value) return found(step.value);
    }
  }

  *#searching({ scope, direction, includesCurrent, passes }: Search<T>): Work<TreeNode<T> | null> {
    const { tree, selector } = this.#engine;
    tree.resolve();
    const fail = firstErrorReporter();
    const test = (place: Place<T>) => {
      try {
        return passes(place);
      } catch (error) {
        fail(error);
        return false;
      }
    };
    const { current } = selector;
    const start = current && this.#engine.rowOf(current) >= 0 ? Walk.at(scope, current) : null;
    if (
      start &&
      (includesCurrent || start.step(direction)) &&
      (yield* seek(start, direction, test))
    )
      return start.node();

    const wrapped = direction > 0 ? Walk.first(scope, tree) : Walk.last(scope, tree);
    const isCurrent = ({ branch, slot }: Place<T>) =>
      start !== null && slot === current?.slot && branch === current.branch;
    const stopped =
      wrapped && (yield* seek(wrapped, direction, (place) => isCurrent(place) || test(place)));
    return stopped && (!isCurrent(wrapped) || test(wrapped)) ? wrapped.node() : null;
  }
}
