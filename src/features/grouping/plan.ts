import { inStrides, type Work } from '../../core/job.js';
import type { Heading } from '../../model/tree/node.js';
import { idOf, type HeadingReader } from './group-keys.js';

/** Labels may be slow to make, as those of dates are. */
const RECORDS_PER_STRIDE = 1024;

/** A group before it is in the tree. It has further groups, or at the last level records. */
export interface PlannedGroup<T> {
  readonly heading: Heading | null;
  readonly groups: Map<string, PlannedGroup<T>> | null;
  readonly records: T[];
  readonly ranks: number[];
}

/** Sorts records into groups, with a reader for each level. */
export function* planningGroups<T>(
  records: readonly T[],
  readers: readonly HeadingReader<T>[],
): Work<{ top: PlannedGroup<T>; hasRepeats: boolean }> {
  const create = (heading: Heading | null, depth: number): PlannedGroup<T> => ({
    heading,
    groups: depth < readers.length ? new Map() : null,
    records: [],
    ranks: [],
  });
  const top = create(null, 0);
  let hasRepeats = false;
  const add = (
    { groups, records: members, ranks }: PlannedGroup<T>,
    depth: number,
    rank: number,
  ) => {
    if (!groups) {
      members.push(records[rank]);
      ranks.push(rank);
      return;
    }
    const headings = readers[depth](records[rank]);
    hasRepeats ||= headings.length > 1;
    for (const heading of headings) {
      let group = groups.get(idOf(heading));
      if (!group) groups.set(idOf(heading), (group = create(heading, depth + 1)));
      add(group, depth + 1, rank);
    }
  };
  const addAll = (start: number, end: number) => {
    for (let rank = start; rank < end; rank++) add(top, 0, rank);
  };
  yield* inStrides(records.length, addAll, RECORDS_PER_STRIDE);
  return { top, hasRepeats };
}
