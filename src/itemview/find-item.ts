import { expectOneOf } from '../core/expect.js';
import { MATCH_MODES, matcherFor, type MatchMode } from '../core/text-match.js';
import { Searcher } from '../model/search.js';
import type { TreeNode } from '../model/tree/node.js';
import type { ItemEngine } from './engine.js';

/** A mode alone is blind to case and accents. */
export type FindOptions = MatchMode | { mode: MatchMode; caseSensitive?: boolean };

type FindItemContext<T> = Pick<ItemEngine<T>, 'settle' | 'tree' | 'selector' | 'textOf'>;

/** The first item from the current one on whose text in a column matches, closed branches included. */
export function findItem<T>(
  context: FindItemContext<T>,
  text: string,
  column: number,
  options: FindOptions,
): TreeNode<T> | null {
  const { mode, caseSensitive } =
    typeof options === 'string' ? { mode: options, caseSensitive: false } : options;
  const matches = matcherFor(String(text), expectOneOf('mode', mode, MATCH_MODES), caseSensitive);
  // Every text contains the empty one.
  if (text === '' && mode !== 'exact') return null;
  context.settle();
  return new Searcher(context.tree, () => context.selector.current).search({
    scope: 'shown',
    direction: 1,
    includesCurrent: true,
    passes: ({ branch, slot }) => matches(context.textOf(branch, slot, column)),
  });
}
