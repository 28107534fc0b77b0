import { isIndex } from '../core/expect.js';
import type { Range } from '../core/geometry.js';
import { RangeSet } from '../core/range-set.js';
import type { Run } from '../core/run-tree.js';
import type { SizeAxis } from '../core/size-axis.js';
import { sections } from '../header/internals.js';
import type { SectionInfo, Sections } from '../header/sections.js';
import { within, type Axis } from './block.js';
import { LineHeader } from './line-header.js';
import { LineOrder, totalOf, type Piece } from './line-order.js';

/** Neighbouring lines outside the table, with all that the header knew about them. */
export interface LineBlock {
  at: number;
  pieces: Piece[];
  sizes?: Run[];
  /** By distance from `at`. */
  infos?: [number, SectionInfo][];
}

/** Which line stands where, if something other than a `LineOrder` decides that. */
export interface LineIndex {
  readonly length: number;
  /** -1 for a line that nothing has been kept for. */
  idAt(index: number): number;
  /** Like `idAt`, but gives the line an id if it has none. */
  claimId(index: number): number;
  indexOf(id: number): number;
  /** The lines that hold no cells, as the headings of groups do not. */
  readonly gaps: RangeSet | null;
}

/** Where a line has gone, or -1 if it has gone away. */
export type Mapping = (index: number) => number;

export function exchanging(a: number, b: number): Mapping {
  return (index) => (index === a ? b : index === b ? a : index);
}

/** The rows or the columns of a table: their order, and their header, which holds their sizes. */
export class Lines {
  readonly header = new LineHeader();
  readonly sections: Sections = this.header[sections];
  readonly sizes: SizeAxis = this.sections.sizes;
  #order = new LineOrder();
  #index: LineIndex | null = null;
  /** By id. */
  readonly readOnly = new Set<number>();
  /** The ids of the lines whose size was chosen, and so is not fitted to their contents. */
  readonly sized = new Set<number>();
  #nextId = 0;

  constructor(axis: Axis, count: number) {
    this.header.setOrientation(axis === 'row' ? 'vertical' : 'horizontal');
    this.header.setTracking(true);
    this.header.setMovingEnabled(false);
    this.replace([this.newIds(count)]);
  }

  /** Unused for the rows of records. */
  get order(): LineOrder {
    return this.#order;
  }

  get count(): number {
    return (this.#index ?? this.#order).length;
  }

  get all(): Range {
    return { start: 0, end: this.count };
  }

  has(index: number): boolean {
    return isIndex(index, this.count);
  }

  /** To look up what is kept for a line. -1 if it does not exist, or is a record that has no id yet. */
  idAt(index: number): number {
    if (this.#index) return this.#index.idAt(index);
    return this.has(index) ? this.#order.idAt(index) : -1;
  }

  /** To keep something for a line. */
  claimId(index: number): number {
    return this.#index ? this.#index.claimId(index) : this.idAt(index);
  }

  /** -1 for a line that has gone, or is not among those on show. */
  indexOf(id: number): number {
    return (this.#index ?? this.#order).indexOf(id);
  }

  /** Hands the order over for good. What was kept by the old ids goes. */
  useIndex(index: LineIndex): void {
    this.#index = index;
    this.#order = new LineOrder();
    this.readOnly.clear();
    this.sized.clear();
    this.matchSections();
  }

  /** The line itself, or the next that is not hidden, or else the last. */
  nearestShown(wanted: number): number {
    const index = Math.min(wanted, this.count - 1);
    if (!this.sizes.isHidden(index)) return index;
    const found = [this.sizes.nextShown(index, 1), this.sizes.nextShown(index, -1)];
    return found.find((other) => other >= 0) ?? index;
  }

  isReadOnly(index: number): boolean {
    return this.readOnly.size > 0 && this.readOnly.has(this.idAt(index));
  }

  setReadOnly(index: number, readOnly: boolean): void {
    if (this.has(index)) this.readOnly[readOnly ? 'add' : 'delete'](this.claimId(index));
  }

  /** Ids that no line has had. */
  newIds(length: number): { first: number; length: number } {
    const first = this.#nextId;
    this.#nextId += length;
    return { first, length };
  }

  /** Puts other lines in the place of all. Sizes and labels stay where they are. */
  replace(pieces: readonly Piece[]): void {
    this.#order = new LineOrder(pieces);
    this.matchSections();
  }

  /** Adds or drops sections at the end, until there is one for each line. */
  matchSections(): void {
    const [had, count] = [this.sections.count, this.count];
    if (count > had) this.#amendSections((all) => all.insert(had, count - had));
    else if (count < had) this.#amendSections((all) => all.remove(count, had - count));
  }

  insert({ at, pieces, sizes, infos = [] }: LineBlock): void {
    const count = totalOf(pieces);
    this.order.splice(at, 0, pieces);
    this.#amendSections((all) => {
      all.insert(at, count);
      if (sizes) all.sizes.splice(at, count, sizes);
      for (const [offset, info] of infos) all.amend(at + offset, info);
    });
  }

  remove(range: Range): LineBlock {
    const { start: at, end } = range;
    const infos = [...this.sections.infos]
      .filter(([index]) => within(range, index))
      .map(([index, info]): [number, SectionInfo] => [index - at, info]);
    const sizes = this.sizes.splice(at, end - at);
    this.sizes.insert(at, end - at);
    this.#amendSections((all) => all.remove(at, end - at));
    return { at, pieces: this.order.splice(at, end - at), sizes, infos };
  }

  /** Sends all that the header knows after its lines. */
  carry(mapping: Mapping): void {
    this.carrySizes(mapping);
    this.carryLabels(mapping);
  }

  /** Moves the sizes and hidden states in `runs` to the new indexes of their lines. */
  carrySizes(mapping: Mapping, runs = this.sizes.runs()): void {
    const carried: [number, Run][] = [];
    let start = 0;
    for (const run of runs) {
      const end = start + run.length;
      if (run.hidden || run.size !== null) {
        for (let index = start; index < end; index++) carried.push([mapping(index), run]);
      }
      start = end;
    }
    this.placeSizes(carried);
  }

  /** Gives some lines the size and hidden state of a run, and all others the default. */
  placeSizes(carried: [index: number, run: Run][]): void {
    const plain = (length: number): Run => ({ length, size: null, hidden: false });
    const placed: Run[] = [];
    let next = 0;
    for (const [index, run] of carried.sort(([a], [b]) => a - b)) {
      if (index < next) continue;
      placed.push(plain(index - next), { ...run, length: 1 });
      next = index + 1;
    }
    this.sizes.splice(0, this.count, [...placed, plain(this.count - next)]);
    this.header.adjustHeaderSize();
  }

  /** Sends labels, icons and switches after their lines. */
  carryLabels(mapping: Mapping): void {
    this.placeLabels([...this.sections.infos].map(([index, info]) => [mapping(index), info]));
  }

  placeLabels(infos: readonly [index: number, info: SectionInfo][]): void {
    this.sections.infos = new Map(infos.filter(([index]) => index >= 0));
    this.header.update();
  }

  /** Those of some indexes that show cells. The cost follows the runs, not the lines. */
  shownAmong(indexes: RangeSet): RangeSet {
    const hidden = new RangeSet();
    let start = 0;
    for (const { length, hidden: isHidden } of this.sizes.runs()) {
      if (isHidden) hidden.set(start, start + length, true);
      start += length;
    }
    const gaps = this.#index?.gaps;
    return indexes.without(gaps ? hidden.union(gaps) : hidden);
  }

  shownIn({ start, end }: Range): RangeSet {
    return this.shownAmong(new RangeSet(start, end));
  }

  /** How many lines are frozen is a setting of the table, which does not follow any line. */
  #amendSections(amend: (all: Sections) => void): void {
    const { frozenCount } = this.sections;
    amend(this.sections);
    this.sections.frozenCount = frozenCount;
    this.header.adjustHeaderSize();
  }
}
