import { isIndex } from '../core/expect.js';
import { RangeSet } from '../core/range-set.js';
import type { ViewEngine } from '../dataview/view-engine.js';
import type { Column } from '../model/column.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { failureAt, rowCount, rowOf, runsOfRows, walkFromRow } from '../model/tree/rows.js';
import type { LineIndex } from './lines.js';

/** One value of one record. */
export interface RecordValue<T> {
  readonly record: T;
  readonly column: Column<T>;
}

type RowsHost<T> = Pick<ViewEngine<T>, 'tree' | 'loadIfPrompt'>;

/**
 * The model's rows as the rows of a table. A row gets an id only when the table keeps something
 * for it. The id belongs to the record's node, which the model takes through every change.
 */
export class RecordRows<T> implements LineIndex {
  readonly #host: RowsHost<T>;
  readonly #ids = new Map<TreeNode<T>, number>();
  readonly #nodes = new Map<number, TreeNode<T>>();
  #nextId = 0;
  #isPresent = false;
  /** Painting asks for the same row of a tree once for each cell. */
  #last: { row: number; version: number; place: TreePlace<T> | null } | null = null;

  #gaps: { version: number; rows: RangeSet } | null = null;

  constructor(host: RowsHost<T>) {
    this.#host = host;
  }

  /** Whether the table shows records. Once it does, it always will. */
  get isPresent(): boolean {
    return this.#isPresent;
  }

  get length(): number {
    return rowCount(this.#host.tree);
  }

  get areFromSource(): boolean {
    return this.#host.tree.loader !== null;
  }

  get gaps(): RangeSet | null {
    const { tree } = this.#host;
    if (!tree.root.holdsHeadings) return null;
    const count = this.length;
    if (this.#gaps?.version !== tree.version) {
      const rows = new RangeSet();
      for (const { branch, row, start, end } of runsOfRows(tree, 0, count))
        if (branch.holdsHeadings) rows.set(row, row + end - start, true);
      this.#gaps = { version: tree.version, rows };
    }
    return this.#gaps.rows;
  }

  /** The node of the group that a row is the heading of. */
  headingAt(row: number): TreeNode<T> | null {
    const place = this.#host.tree.root.holdsHeadings ? this.placeAt(row) : null;
    const node = place?.branch.nodes.get(place.slot);
    return node?.heading ? node : null;
  }

  begin(): void {
    this.#isPresent = true;
  }

  placeAt(row: number): TreePlace<T> | null {
    const { tree } = this.#host;
    tree.resolve();
    const { root, version } = tree;
    if (!root.spans && tree.pages.size === 0)
      return isIndex(row, root.shown.length) ? { branch: root, slot: root.shown.at(row) } : null;
    if (this.#last?.row !== row || this.#last.version !== version) {
      const walk = walkFromRow(tree, row);
      this.#last = { row, version, place: walk && { branch: walk.branch, slot: walk.slot } };
    }
    return this.#last.place;
  }

  nodeAt(row: number): TreeNode<T> | null {
    const place = this.placeAt(row);
    return place && place.branch.node(place.slot);
  }

  rowOf(place: TreePlace<T> | null): number {
    return rowOf(this.#host.tree, place);
  }

  /** A source that answers at once is asked there and then. */
  at(row: number): T | undefined {
    const place = this.placeAt(row);
    if (!place) return undefined;
    this.#host.loadIfPrompt(place);
    return place.branch.record(place.slot);
  }

  /** Why a row could not be loaded; null if nothing is wrong. */
  failureAt(row: number): { error: unknown } | null {
    const place = this.areFromSource ? this.placeAt(row) : null;
    return place && failureAt(place);
  }

  /** The rows of a source's records that are at hand, those nearest the top level first. */
  loadedRows(): number[] {
    const { tree } = this.#host;
    const branches = [...tree.branches(tree.root)].filter(({ holdsHeadings }) => !holdsHeadings);
    const rows = branches.flatMap((branch) =>
      Array.from(branch.loadedSlots(), (slot) => this.rowOf({ branch, slot })),
    );
    return rows.filter((row) => row >= 0);
  }

  // Ids

  idAt(row: number): number {
    const place = this.#ids.size > 0 ? this.placeAt(row) : null;
    return place ? this.idOf(place) : -1;
  }

  idOf({ branch, slot }: TreePlace<T>): number {
    return this.#ids.get(branch.nodes.get(slot)!) ?? -1;
  }

  claimId(row: number): number {
    const node = this.nodeAt(row);
    if (!node) return -1;
    if (!this.#ids.has(node)) this.giveId(node, this.#nextId++);
    return this.#ids.get(node)!;
  }

  indexOf(id: number): number {
    return this.rowOf(this.#nodes.get(id) ?? null);
  }

  hasId(id: number): boolean {
    return this.#nodes.has(id);
  }

  withId(id: number): T | undefined {
    return this.#nodes.get(id)?.record;
  }

  giveId(node: TreeNode<T>, id: number): void {
    this.#ids.set(node, id);
    this.#nodes.set(id, node);
  }

  /** Takes back the ids of the nodes that pass a test, and returns them. */
  takeIds(passes: (node: TreeNode<T>) => boolean): [TreeNode<T>, number][] {
    const taken = [...this.#ids].filter(([node]) => passes(node));
    for (const [node, id] of taken) {
      this.#ids.delete(node);
      this.#nodes.delete(id);
    }
    return taken;
  }
}
