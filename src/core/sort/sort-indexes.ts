import { IndexList } from '../index-list.js';
import { inStrides, runToEnd, type Work } from '../job.js';
import { mergeSort } from './merge-sort.js';
import { compareKeys, comparerOf, safeKeys } from './order.js';
import type { Compare, ExactKey, Ordering, SortLevel } from './order.js';
import { pick, radixSort } from './radix-sort.js';
import { roughOrder } from './rough-order.js';

type Key = NonNullable<ExactKey>;

/** Below this, setting up the counting tables costs more than comparing does. */
const RADIX_FROM = 2000;
const MOST_REMEMBERED = 30_000;

/**
 * Returns `indexes` in the order of `comparerOf(ordering)`. Ties keep their order.
 * Unless a level has a comparer, a key that changes during a pause misplaces only its own index.
 */
export function* sortIndexes(indexes: Int32Array, ordering: Ordering): Work<Int32Array> {
  const byComparing = () => mergeSort(indexes, comparerOf(ordering));
  if (ordering.levels.some((level) => level.compare)) return yield* byComparing();
  if (indexes.length < RADIX_FROM) return runToEnd(byComparing());
  const { levels, collate } = ordering;
  if (levels.length === 1)
    return yield* radixSort(indexes, yield* numericKeys(indexes, levels[0], collate));
  let positions = new IndexList(indexes.length).slice();
  for (const level of levels.toReversed()) {
    const keys = yield* numericKeys(indexes, level, collate);
    positions = yield* radixSort(positions, pick(keys, positions, new Float64Array(keys.length)));
  }
  return pick(indexes, positions, positions);
}

/** Numbers that sort as the level's keys do: the keys themselves, or else their ranks. */
function* numericKeys(
  indexes: Int32Array,
  level: SortLevel,
  collate: Compare<string>,
): Work<Float64Array> {
  const keyOf = safeKeys(level);
  const sign = level.ascending ? 1 : -1;
  const keys = new Float64Array(indexes.length);
  let needsRanks = false as boolean;
  yield* inStrides(keys.length, (start, end) => {
    for (let at = start; at < end && !needsRanks; at++) {
      const key = keyOf(indexes[at]);
      if (typeof key === 'number' || key === null) keys[at] = sign * (key ?? NaN);
      else needsRanks = true;
    }
  });
  if (!needsRanks) return keys;

  // A value that repeats is ranked once.
  const values: Key[] = [];
  const ids = new Map<Key, number>();
  yield* inStrides(keys.length, (start, end) => {
    // Where most values are distinct, looking each one up costs more than it saves.
    const mayRepeat = ids.size < MOST_REMEMBERED;
    for (let at = start; at < end; at++) {
      const key = keyOf(indexes[at]);
      let id = key === null ? NaN : mayRepeat ? ids.get(key) : undefined;
      if (id === undefined) {
        id = values.push(key!) - 1;
        if (mayRepeat) ids.set(key!, id);
      }
      keys[at] = id;
    }
  });
  const ranks = yield* ranksOf(values, collate);
  yield* inStrides(keys.length, (start, end) => {
    for (let at = start; at < end; at++) if (keys[at] >= 0) keys[at] = sign * ranks[keys[at]];
  });
  return keys;
}

function* ranksOf(values: Key[], collate: Compare<string>): Work<Int32Array> {
  const count = values.length;
  const textOf = (value: Key) => (typeof value === 'string' ? value : '');
  const rough =
    count < RADIX_FROM
      ? new IndexList(count).slice()
      : yield* roughOrder(values.map(textOf), collate);
  const compareAt = (a: number, b: number) => {
    const first = values[rough[a]];
    const second = values[rough[b]];
    return first === second ? 0 : compareKeys(first, second, collate);
  };
  // Most neighbours in the rough order stay neighbours, so one comparison serves to sort and to rank.
  const toNext = new Int8Array(count);
  yield* inStrides(count - 1, (start, end) => {
    for (let at = start; at < end; at++) toNext[at] = Math.sign(compareAt(at, at + 1));
  });
  const compare: Compare = (a, b) => (b === a + 1 ? toNext[a] : compareAt(a, b));
  const order = new IndexList(count).slice();
  if (toNext.includes(1)) yield* mergeSort(order, compare);
  const ranks = new Int32Array(count);
  let rank = 0;
  yield* inStrides(count, (start, end) => {
    for (let at = Math.max(start, 1); at < end; at++) {
      ranks[rough[order[at]]] = rank += +(compare(order[at - 1], order[at]) !== 0);
    }
  });
  return ranks;
}
