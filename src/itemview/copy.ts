import { inStrides, runInSlices, runToEnd, SHORT_STRIDE, type Work } from '../core/job.js';
import { strings } from '../core/strings.js';
import { MAX_CLIPBOARD_CELLS, toTabSeparated } from '../core/tabular-text.js';
import type { TreePlace } from '../model/tree/branch.js';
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
  if (selector.set.size > limit) throw new RangeError(strings.tooMany(limit));

  const places = selector.set.places();
  if (tree.loader && places.length < selector.set.size) {
    const textsOf = (record: T) => columns.map((column) => context.columns[column].text(record));
    return context.model
      .load(selector.set.rowRanges())
      .then((rows) => toTabSeparated(rows.map(textsOf)));
  }
  const work = textOfRows(context, places, columns);
  return places.length * columns.length > CELLS_AT_ONCE ? runInSlices(work) : runToEnd(work);
}

function* textOfRows<T>(
  context: CopyContext<T>,
  places: TreePlace<T>[],
  columns: number[],
): Work<string> {
  const isCopied = (place: TreePlace<T>) => isShown(place) && kindOf(place) !== 'heading';
  const textsOf = ({ branch, slot }: TreePlace<T>) =>
    columns.map((column) => context.textOf(branch, slot, column));
  const parts: string[] = [];
  const write = (start: number, end: number) => {
    const rows = places.slice(start, end).filter(isCopied);
    if (rows.length > 0) parts.push(toTabSeparated(rows.map(textsOf)));
  };
  yield* inStrides(places.length, write, SHORT_STRIDE);
  return parts.join('\n');
}
