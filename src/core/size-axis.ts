import { join, runsOf, split, treeOf, type Run, type RunTree } from './run-tree.js';

/**
 * The sizes of a line of rows or columns: a default, plus exceptions.
 *
 * Memory follows the number of runs of equal sections. Every operation is logarithmic in that
 * number unless it says otherwise.
 */
export class SizeAxis {
  #tree: RunTree = null;

  constructor(
    public defaultSize: number,
    count = 0,
  ) {
    this.reset(count);
  }

  get count(): number {
    return this.#tree?.count ?? 0;
  }

  get total(): number {
    return this.#extentOf(this.#tree);
  }

  /** Zero for a hidden or missing section. */
  sizeOf(index: number): number {
    const run = this.runAt(index);
    return run ? this.#shownSize(run) : 0;
  }

  isHidden(index: number): boolean {
    return this.runAt(index)?.hidden ?? false;
  }

  /** Where a section starts. An index past the end gives the total. */
  offsetOf(index: number): number {
    let offset = 0;
    for (let node = this.#tree; node && index > 0;) {
      const before = node.left?.count ?? 0;
      if (index < before) {
        node = node.left;
        continue;
      }
      const within = Math.min(index - before, node.length);
      offset += this.#extentOf(node.left) + within * this.#shownSize(node);
      index -= before + within;
      node = node.right;
    }
    return offset;
  }

  /** The section that covers an offset, or -1. Sections of no size cover nothing. */
  indexAt(offset: number): number {
    let index = 0;
    for (let node = this.#tree; node && offset >= 0;) {
      const before = this.#extentOf(node.left);
      if (offset < before) {
        node = node.left;
        continue;
      }
      const size = this.#shownSize(node);
      offset -= before;
      index += node.left?.count ?? 0;
      if (offset < size * node.length) {
        return index + Math.min(Math.floor(offset / size), node.length - 1);
      }
      offset -= size * node.length;
      index += node.length;
      node = node.right;
    }
    return -1;
  }

  /** Like `indexAt`, but an offset beyond either end gives the outermost section with a size. */
  nearestIndexAt(offset: number): number {
    const index = this.indexAt(Math.max(offset, 0));
    return index < 0 ? this.nextShown(this.count - 1, -1) : index;
  }

  /** The first section with a size at or beyond `index` in the direction of `step`, or -1. */
  nextShown(index: number, step: 1 | -1): number {
    for (let run; (run = this.runAt(index));) {
      if (this.#shownSize(run) > 0) return index;
      index = step > 0 ? run.start + run.length : run.start - 1;
    }
    return -1;
  }

  /** The sections with a size that overlap the offsets from `start` up to `end`. */
  indexesIn(start: number, end: number): number[] {
    const indexes: number[] = [];
    let index = end > start ? this.indexAt(Math.max(start, 0)) : -1;
    for (let offset = this.offsetOf(index); index >= 0 && offset < end;) {
      indexes.push(index);
      offset += this.sizeOf(index);
      index = this.nextShown(index + 1, 1);
    }
    return indexes;
  }

  /** The run of equal sections around an index, or null. */
  runAt(index: number): (Run & { start: number }) | null {
    let skipped = 0;
    for (let node = this.#tree; node;) {
      const { length, size, hidden } = node;
      const start = skipped + (node.left?.count ?? 0);
      if (index < start) node = node.left;
      else if (index < start + length) return { start, length, size, hidden };
      else [skipped, node] = [start + length, node.right];
    }
    return null;
  }

  /** Every run in order. Linear. */
  runs(): Run[] {
    return runsOf(this.#tree);
  }

  /** Starts again from `[index, size]` exceptions, which must ascend. Linear in their number. */
  reset(count: number, exceptions: Iterable<readonly [number, number]> = []): void {
    const runs: Run[] = [];
    let next = 0;
    for (const { 0: index, 1: size } of exceptions) {
      if (index > next) runs.push(defaultRun(index - next));
      const last = runs[runs.length - 1];
      if (last?.size === size) last.length++;
      else runs.push({ length: 1, size, hidden: false });
      next = index + 1;
    }
    runs.push(defaultRun(count - next));
    this.#tree = treeOf(runs);
  }

  /** A null size returns the section to the default. A hidden section keeps its size for later. */
  resize(index: number, size: number | null): void {
    this.#amend(index, { size });
  }

  setHidden(index: number, hidden: boolean): void {
    this.#amend(index, { hidden });
  }

  insert(index: number, count: number): void {
    this.splice(index, 0, [defaultRun(count)]);
  }

  /** Replaces `count` sections by `runs`, and returns what was there. */
  splice(index: number, count: number, runs: readonly Run[] = []): Run[] {
    const [head, rest] = split(this.#tree, index);
    const [removed, tail] = split(rest, count);
    this.#tree = join(join(head, treeOf(runs)), tail);
    return runsOf(removed);
  }

  /** Moves a section so that it ends up at index `to`. */
  move(from: number, to: number): void {
    this.splice(to, 0, this.splice(from, 1));
  }

  #amend(index: number, change: Partial<Run>): void {
    const run = this.runAt(index);
    if (run) this.splice(index, 1, [{ ...run, ...change, length: 1 }]);
  }

  #shownSize(run: Run): number {
    return run.hidden ? 0 : (run.size ?? this.defaultSize);
  }

  #extentOf(tree: RunTree): number {
    return tree ? tree.defaults * this.defaultSize + tree.sized : 0;
  }
}

function defaultRun(length: number): Run {
  return { length, size: null, hidden: false };
}
