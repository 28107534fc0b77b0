import { inStrides, runInSlices, runToEnd, SHORT_STRIDE, type Work } from '../core/job.js';
import { strings } from '../core/strings.js';
import { MAX_CLIPBOARD_CELLS, toTabSeparated } from '../core/tabular-text.js';
import { isShown, kindOf } from '../model/tree/rows.js';
import type { ItemEngine } from './engine.js';

const CELLS_AT_ONCE = 100_000;

type CopyContext<T> = Pick<
  ItemEngine<T>,
  'selector' | 'layout' | 'tree' | 'settle' | 'columns' | 'model' | 'textOf'
>;

/**
 * The selected rows as tab-separated text, in the columns and the order on screen.
 * It is a promise if they are many, or a source has to send some of them first. Throws past the limit.
 */
export function selectionAsText<T>(context: CopyContext<T>): string | Promise<string> {
  const { selector, layout, tree } = context;
  context.settle();
  const columns = layout.shownColumns();
  const limit = Math.floor(MAX_CLIPBOARD_CELLS / Math.max(columns.length, 1));
  if (selector.entries.size > limit) throw new RangeError(strings.tooMany(limit));

  // The rows and columns are fixed here, since the filter or the items may change during a long copy.
  const places = selector.entries.places();
  const shown = columns.map((index) => context.columns[index]);
  const textsOf = (record: T) => shown.map((column) => column.text(record));
  if (tree.loader && places.length < selector.entries.size) {
    const loading = tree.pages.across(() => context.model.load(selector.entries.rowRanges()));
    return loading.then((rows) => toTabSeparated(rows.map(textsOf)));
  }
  const records: (T | undefined)[] = [];
  const itemTexts = new Map<number, string[]>();
  for (const place of places) {
    if (!isShown(place) || kindOf(place) === 'heading') continue;
    const { branch, slot } = place;
    const record = branch.record(slot);
    if (record === undefined)
      itemTexts.set(
        records.length,
        columns.map((column) => context.textOf(branch, slot, column)),
      );
    records.push(record);
  }
  const work = textOfRows(records.length, (nth) => itemTexts.get(nth) ?? textsOf(records[nth]!));
  return records.length * columns.length > CELLS_AT_ONCE ? runInSlices(work) : runToEnd(work);
}

function* textOfRows(count: number, textsAt: (nth: number) => string[]): Work<string> {
  const parts: string[] = [];
  const write = (start: number, end: number) =>
    parts.push(
      toTabSeparated(Array.from({ length: end - start }, (_, nth) => textsAt(start + nth))),
    );
  yield* inStrides(count, write, SHORT_STRIDE);
  return parts.join('\n');
}
