import { expectOneOf } from '../core/expect.js';
import type { Place } from '../core/model/branch.js';
import type { TreeNode } from '../core/model/node.js';
import { seek } from '../core/model/rows.js';
import { Walk, type Scope } from '../core/model/walk.js';
import { firstErrorReporter } from '../core/report.js';
import { MATCH_MODES, matcherFor, TextQuery, type MatchMode } from '../core/text-match.js';
import type { Engine } from './engine.js';
import { Group } from './group.js';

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
  readonly #engine: Engine<T>;
  #highlight: TextQuery | null = null;

  constructor(engine: Engine<T>) {
    this.#engine = engine;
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

  /** The next item that has all the marked words. */
  nextMatch(direction: 1 | -1): TreeNode<T> | null {
    const engine = this.#engine;
    const words = this.marked;
    if (!words) return null;
    const columns = engine.layout.shownColumns();
    engine.settle();
    return this.search({
      scope: 'shown',
      direction,
      includesCurrent: false,
      passes: ({ branch, slot }) =>
        !(branch.record(slot) instanceof Group) &&
        words.matches(columns, (column) => engine.textOf(branch, slot, column)),
    });
  }

  search({ scope, direction, includesCurrent, passes }: Search<T>): TreeNode<T> | null {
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
    if (start && (includesCurrent || start.step(direction)) && seek(start, direction, test))
      return start.node();

    const wrapped = direction > 0 ? Walk.first(scope, tree) : Walk.last(scope, tree);
    const isCurrent = ({ branch, slot }: Place<T>) =>
      start !== null && slot === current?.slot && branch === current.branch;
    const stopped = wrapped && seek(wrapped, direction, (place) => isCurrent(place) || test(place));
    return stopped && (!isCurrent(wrapped) || test(wrapped)) ? wrapped.node() : null;
  }
}
