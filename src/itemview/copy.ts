import type { Place } from '../core/model/branch.js';
import { isShown } from '../core/model/rows.js';
import { strings } from '../core/strings.js';
import { MAX_CLIPBOARD_CELLS, toTabSeparated } from '../core/tabular-text.js';
import type { Engine } from './engine.js';
import { Group } from './group.js';

const CELLS_AT_ONCE = 100_000;

/**
 * The selected rows as tab-separated text, in the columns and the order on screen.
 * It is a promise if they are many, or a source has to send some of them first. Throws past the limit.
 */
export function selectionAsText<T>(engine: Engine<T>): string | Promise<string> {
  const { selector, layout, tree } = engine;
  engine.settle();
  const columns = layout.shownColumns();
  const limit = Math.floor(MAX_CLIPBOARD_CELLS / Math.max(columns.length, 1));
  if (selector.set.size > limit) throw new RangeError(strings.tooMany(limit));

  const places = selector.set.places();
  if (tree.loader && places.length < selector.set.size) {
    const textsOf = (record: T) => columns.map((column) => layout.columns[column].text(record));
    return engine.records
      .load(selector.set.rowRanges())
      .then((rows) => toTabSeparated(rows.map(textsOf)));
  }
  const rows = places.filter(
    (place) => isShown(place) && !(place.branch.record(place.slot) instanceof Group),
  );
  const textOf = (some: Place<T>[]) =>
    toTabSeparated(
      some.map(({ branch, slot }) => columns.map((c) => engine.textOf(branch, slot, c))),
    );
  const perSlice = Math.ceil(CELLS_AT_ONCE / columns.length);
  return rows.length > perSlice ? inSlices(rows, perSlice, textOf) : textOf(rows);
}

async function inSlices<Row>(rows: Row[], count: number, textOf: (some: Row[]) => string) {
  const parts: string[] = [];
  for (let start = 0; start < rows.length; start += count) {
    await new Promise((resolve) => setTimeout(resolve));
    parts.push(textOf(rows.slice(start, start + count)));
  }
  return parts.join('\n');
}
