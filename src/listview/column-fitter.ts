import { quietly } from '../core/report.js';
import { sections } from '../header/internals.js';
import { SAMPLE_SIZE } from '../model/infer-columns.js';
import type { Branch, TreePlace } from '../model/tree/branch.js';
import { kindOf, placesOf } from '../model/tree/rows.js';
import type { ListViewItem } from './item.js';
import type { ListLayout } from './layout.js';

/** Up to this many changed items are all measured. With more, a sample stands for them. */
const MOST_MEASURED = 1000;
/** Of a column's records only the longest texts are measured. */
const LONGEST_MEASURED = 12;

/** Widens the `maximum` columns to hold their items, at a cost that does not grow with the data. */
export class ColumnFitter<T> {
  readonly #layout: ListLayout<T>;
  #waiting: TreePlace<T>[] | 'sample' = [];
  /** The constructed items that have shown since a sample stood for them. Null if none did. */
  #seen: WeakSet<object> | null = null;

  constructor(layout: ListLayout<T>) {
    this.#layout = layout;
  }

  include(branch: Branch<T>, start: number, end = start + 1): void {
    if (this.#waiting === 'sample') return;
    if (this.#waiting.length + end - start > MOST_MEASURED) return this.resample();
    for (let slot = start; slot < end; slot++) this.#waiting.push({ branch, slot });
  }

  resample(): void {
    this.#waiting = 'sample';
  }

  /** Lets the measured columns shrink too, as they must after a change of font. */
  restart(): void {
    const { header, listColumns, columns } = this.#layout;
    columns.forEach((_, index) => {
      if (listColumns.settingsAt(index)!.isAutomatic && !header[sections].infos.get(index)?.share)
        header.resizeSection(index, header.sectionSizeHint(index));
    });
    this.resample();
  }

  grow(): void {
    const { engine } = this.#layout;
    const waiting = this.#waiting;
    if (waiting !== 'sample' && waiting.length === 0) return;
    this.#waiting = [];
    if (this.#growing().length === 0) return;
    const isPresent = ({ branch, slot }: TreePlace<T>) =>
      branch.tree === engine.tree && branch.live.has(slot);
    const places = waiting === 'sample' ? this.#sample() : waiting.filter(isPresent);
    if (waiting === 'sample')
      this.#seen = places.some((place) => kindOf(place) === 'item') ? new WeakSet() : null;
    this.#widenFor(places);
  }

  /** Makes room for constructed items that the sample missed, as they come into view. */
  fitVisible(): void {
    const seen = this.#seen;
    if (!seen) return;
    const { engine } = this.#layout;
    const arrived = placesOf(engine.tree, this.#layout.visibleRows()).filter(({ branch, slot }) => {
      const node = branch.nodes.get(slot);
      return node?.kind === 'item' && !seen.has(node) && seen.add(node);
    });
    if (arrived.length === 0) return;
    this.#widenFor(arrived);
    engine.sync();
  }

  /** The width that holds a column's label and a sample of its items, those on screen among them. */
  idealWidth(column: number): number {
    const { engine } = this.#layout;
    return this.#widthFor(column, [
      ...this.#sample(),
      ...placesOf(engine.tree, this.#layout.visibleRows()),
    ]);
  }

  #growing(): number[] {
    const { listColumns } = this.#layout;
    return listColumns
      .shown()
      .filter((index) => listColumns.settingsAt(index)!.widthMode === 'maximum');
  }

  #widenFor(places: readonly TreePlace<T>[]): void {
    const { header, listColumns } = this.#layout;
    for (const index of this.#growing()) {
      const width = Math.min(this.#widthFor(index, places), listColumns.widestAt(index));
      if (width > header.sectionSize(index) && !header.isStretchEnabled(index))
        header.resizeSection(index, width);
    }
  }

  #sample(): TreePlace<T>[] {
    const { engine } = this.#layout;
    const count = engine.rowCount;
    const spread = count <= MOST_MEASURED ? count : 2 * SAMPLE_SIZE;
    const first = Array.from({ length: Math.min(count, SAMPLE_SIZE) }, (_, row) => row);
    const spaced = Array.from({ length: spread }, (_, nth) =>
      Math.round((nth * (count - 1)) / (spread - 1 || 1)),
    );
    return placesOf(engine.tree, [...first, ...spaced.filter((row) => row >= first.length)]);
  }

  #widthFor(column: number, places: readonly TreePlace<T>[]): number {
    const layout = this.#layout;
    const { engine } = layout;
    const indentOf = (place: TreePlace<T>) =>
      column === layout.treeColumn ? layout.indentOf(place) : 0;
    const constructed: TreePlace<T>[] = [];
    const records: { place: TreePlace<T>; length: number }[] = [];
    for (const place of engine.features.hidesText(layout.columns[column]) ? [] : places) {
      const record = place.branch.record(place.slot);
      if (kindOf(place) === 'heading') continue;
      if (record === undefined) constructed.push(place);
      else {
        const text = quietly(() => layout.columns[column].text(record), '');
        records.push({ place, length: text.length + indentOf(place) / 7 });
      }
    }
    const longest = records.sort((a, b) => b.length - a.length).slice(0, LONGEST_MEASURED);
    let width = layout.header.sectionSizeHint(column);
    for (const place of [...constructed, ...longest.map((entry) => entry.place)]) {
      const item = engine.peekItem(place) as ListViewItem<T>;
      width = Math.max(width, quietly(() => item.width(column), 0) + indentOf(place) || 0);
    }
    return Math.ceil(width);
  }
}
