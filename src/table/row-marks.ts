import { RangeSet } from '../core/range-set.js';
import type { Run } from '../core/run-tree.js';
import type { SectionInfo } from '../header/sections.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import type { TableEngine } from './engine.js';

/** Heights that were only fitted to wrapped text are a cache. Past this many, they are fitted anew. */
const MOST_FITTED = 4000;

/** What the row header keeps for a row by its index. */
interface RowLook {
  run?: Run;
  info?: SectionInfo;
}

type MarksContext<T> = Pick<TableEngine<T>, 'tree' | 'lines' | 'records' | 'cells'>;

/** Has heights, hidden states, labels and cell contents follow the records of their rows. */
export class RowMarks<T> {
  readonly #context: MarksContext<T>;
  /** Of all rows while they change, and afterwards of those that are not on show. */
  readonly #looks = new Map<TreeNode<T>, RowLook>();
  #labelsStay = false;

  constructor(context: MarksContext<T>) {
    this.#context = context;
  }

  /** Call before the rows change. With `labelsStay`, labels keep their row numbers. */
  lift(labelsStay: boolean): void {
    const { lines, records } = this.#context;
    const { sizes, sized, sections } = lines.row;
    const keep = (row: number, look: RowLook) => {
      const node = records.nodeAt(row);
      if (node) this.#looks.set(node, { ...this.#looks.get(node), ...look });
    };
    let [start, fitted] = [0, 0];
    for (const run of sizes.runs()) {
      const isPlain = !run.hidden && run.size === null;
      for (let row = start; row < start + run.length && !isPlain; row++) {
        const isChosen = run.hidden || sized.has(records.idAt(row));
        if (isChosen || fitted++ < MOST_FITTED) keep(row, { run });
      }
      start += run.length;
    }
    this.#labelsStay = labelsStay;
    if (!labelsStay) for (const [row, info] of sections.infos) keep(row, { info });
  }

  /** Call after they have changed. */
  lay(): void {
    const { lines, records } = this.#context;
    const [runs, infos]: [[number, Run][], [number, SectionInfo][]] = [[], []];
    for (const [node, { run, info }] of this.#looks) {
      const row = records.rowOf(node);
      if (row < 0) continue;
      if (run) runs.push([row, run]);
      if (info) infos.push([row, info]);
      this.#looks.delete(node);
    }
    lines.row.matchSections();
    lines.row.placeSizes(runs);
    if (!this.#labelsStay) lines.row.placeLabels(infos);
  }

  /** The hidden rows, with those that are filtered out, in a closed branch or on another page. */
  *hiddenPlaces(): Generator<TreePlace<T>> {
    const { lines, records } = this.#context;
    for (const [node, { run }] of this.#looks) if (run?.hidden) yield node;
    let start = 0;
    for (const { length, hidden } of lines.row.sizes.runs()) {
      for (let row = start; hidden && row < start + length; row++) yield records.placeAt(row)!;
      start += length;
    }
  }

  /** Lets go of all that was kept for records that have left. The result gives it back to them. */
  takeDeparted(): () => void {
    const { tree, lines, records, cells } = this.#context;
    const hasLeft = (node: TreeNode<T>) => node.branch.tree !== tree;
    const looks = [...this.#looks].filter(([node]) => hasLeft(node));
    for (const [node] of looks) this.#looks.delete(node);
    const owners = records.takeIds(hasLeft);
    const ids = owners.map(([, id]) => id);
    const contents = cells.takeLines('row', RangeSet.of(ids));
    const readOnly = ids.filter((id) => lines.row.readOnly.delete(id));
    const sized = ids.filter((id) => lines.row.sized.delete(id));
    return () => {
      for (const [node, look] of looks) this.#looks.set(node, look);
      for (const [node, id] of owners) records.giveId(node, id);
      for (const id of readOnly) lines.row.readOnly.add(id);
      for (const id of sized) lines.row.sized.add(id);
      // A cell's column may have been dropped since by `setNumCols`. The cell is lost then.
      cells.put(contents, (id) => (lines.col.indexOf(id.col) < 0 ? null : id));
    };
  }
}
