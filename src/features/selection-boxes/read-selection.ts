import { RangeSet } from '../../core/range-set.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { EntrySet } from '../../model/entry-set.js';
import type { RowModel } from '../../model/row-model.js';

/** The selection as a server would want it: these records, or all that pass the filter but these. */
export type SelectionReading<T> = { all: false; records: T[] } | { all: true; except: T[] };

type ReadingHost<T> = Pick<ViewEngine<T>, 'model' | 'selection' | 'settle'>;

/** It asks a source only for rows that it has to list, and that are not in memory. */
export async function readSelection<T>(
  host: ReadingHost<T>,
  signal = new AbortController().signal,
): Promise<SelectionReading<T>> {
  host.settle();
  const { model, selection } = host;
  const { entries, awaited, excepted } = selection;
  const { root, loader } = model.tree;
  // A table's own ways to select everything go by rows.
  const isWholeSource =
    loader !== null && !entries.isEmpty && entries.slotsIn(root).equals(root.live);
  const isAll = entries.isInverted || (isWholeSource && entries.size > entries.places().length);
  const listed = await recordsOf(model, isAll ? entries.complement() : entries, signal);
  if (isAll) return { all: true, except: [...listed, ...excepted] };
  return { all: false, records: [...listed, ...awaited] };
}

async function recordsOf<T>(model: RowModel<T>, entries: EntrySet<T>, signal: AbortSignal) {
  const { loader } = model.tree;
  const atHand = model.recordsAt(entries.places());
  const missing = entries.branches().flatMap((branch) => {
    if (!branch.store.isPaged || branch.holdsHeadings) return [];
    const known = RangeSet.of(
      [...branch.loadedSlots(), ...branch.nodes.keys()].filter((slot) => branch.isLoaded(slot)),
    );
    return entries
      .slotsIn(branch)
      .without(known)
      .ranges()
      .map((range) => ({ branch, ...range }));
  });
  const fetched: T[][] = [];
  for (const { branch, start, end } of missing)
    fetched.push(await loader!.read(branch, start, end, signal));
  return atHand.concat(fetched.flat(1));
}
