import { chordOf, type KeyInput } from '../../core/input.js';
import { JobRunner, runToEnd, type Work } from '../../core/job.js';
import { firstErrorReporter } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import { host as widgetHost } from '../../core/widget.js';
import type { Feature } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Totals } from '../../model/aggregate.js';
import type { Column } from '../../model/column.js';
import { visitEntries } from '../../model/shown-records.js';
import type { Branch, TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { rowCount, rowOf } from '../../model/tree/rows.js';
import { PagedStore } from '../../model/tree/paged-store.js';
import { SourceTotals } from './source-totals.js';
import { tallyFor } from './tally.js';
import { totalText } from './total-text.js';

/** The totals of up to this many records are worked out while their row is painted. */
const FEW_RECORDS = 2000;
/** The padding of a cell, and a little for the weight of its text. */
const CELL_ROOM = 24;

const NONE: Totals = {};

export interface ShownTotal<T> {
  readonly column: Column<T>;
  /** Says what kind of total it is. Empty for a sum, which needs no saying. */
  readonly label: string;
  readonly text: string;
}

type TotalsHost<T> = Pick<
  ViewEngine<T>,
  | 'model'
  | 'view'
  | 'rowHeight'
  | 'columnLayout'
  | 'settleAll'
  | 'repaintAll'
  | 'triggerUpdate'
  | 'announce'
>;

/** The aggregates of the columns, for the whole view and for each group whose heading is on screen. */
export class ColumnTotals<T> implements Feature<T> {
  readonly #host: TotalsHost<T>;
  readonly #jobs = new JobRunner(() => this.#host.repaintAll());
  /** `edits` is that of the tree when they were begun. Old totals show until there are new ones. */
  readonly #known = new WeakMap<Branch<T>, { edits: number; totals: Totals }>();
  /** The branches whose totals are on screen and out of date. */
  readonly #wanted = new Set<Branch<T>>();
  #lastOverall = NONE;
  #columns: readonly Column<T>[] = [];
  #reservedHeight = 0;
  /** The totals that the columns have last made room for. */
  #fitted: Totals | null = null;
  readonly #widths = new WeakMap<Column<T>, number>();

  constructor(host: TotalsHost<T>) {
    this.#host = host;
    new SourceTotals(host, () => this.hasRow);
    const { model } = host;
    // Values that are being saved show, and so count, although no record has changed.
    for (const name of ['settingsChanged', 'savesChanged'] as const)
      model.events.on(name, () => this.hasRow && model.doubtValues());
  }

  /** Whether the view has a row of totals. */
  get hasRow(): boolean {
    return this.#columns.length > 0;
  }

  get rowHeight(): number {
    return this.#reservedHeight;
  }

  /** For the application, which waits for them. */
  overall(): Totals {
    const host = this.#host;
    host.settleAll();
    const { root } = host.model.tree;
    if (root.store instanceof PagedStore) return { ...root.store.totals };
    return this.hasRow ? runToEnd(this.#adding(root)) : {};
  }

  /** For painting, which does not wait. */
  shownFor(branch: Branch<T>): ShownTotal<T>[] {
    const totals = this.hasRow ? this.#latestOf(branch) : NONE;
    return this.#columns.map((column) => {
      const { aggregate } = column.definition;
      const isNamed = typeof aggregate === 'string' && aggregate !== 'sum';
      const text = Object.hasOwn(totals, column.key) ? totalText(column, totals[column.key]) : '';
      return { column, label: isNamed && text ? strings.aggregate(aggregate) : '', text };
    });
  }

  // Hooks

  /** The row of totals cannot be gone to, so an arrow that would lead there has it spoken. */
  keyPressed(event: KeyInput, current: TreeNode<T> | null): boolean {
    if (!this.hasRow || chordOf(event) !== 'ArrowDown' || event.repeat) return false;
    const { tree } = this.#host.model;
    if (rowOf(tree, current) === rowCount(tree) - 1)
      this.#host.announce(`${strings.total}: ${this.#spokenFor(tree.root)}`);
    return false;
  }

  spokenState({ branch, slot }: TreePlace<T>): string | null {
    const node = branch.nodes.get(slot);
    return node?.heading ? this.#spokenFor(node.children!) : null;
  }

  columnsChanged(): void {
    this.#columns = this.#host.model.columns.list.filter(({ definition }) => definition.aggregate);
    if (this.hasRow) this.#host.model.doubtValues();
  }

  willPaint(): void {
    const host = this.#host;
    const { view } = host;
    const height = this.hasRow ? host.rowHeight : 0;
    if (height !== this.#reservedHeight) {
      const bottom = Math.max(view.bottomMargin() + height - this.#reservedHeight, 0);
      this.#reservedHeight = height;
      view.setMargins(view.leftMargin(), view.topMargin(), view.rightMargin(), bottom);
      host.triggerUpdate();
    }
    if (this.hasRow) this.#makeRoom();
  }

  columnWidth(column: Column<T>, width: number): number {
    return Math.max(width, (column.definition.aggregate && this.#widths.get(column)) || 0);
  }

  isBusy(): boolean {
    return this.#jobs.isBusy;
  }

  #spokenFor(branch: Branch<T>): string {
    return this.shownFor(branch)
      .filter(({ column, text }) => text && this.#host.columnLayout!.isShown(column.key))
      .map(({ column, label, text }) => [column.label, label, text].filter(Boolean).join(' '))
      .join(', ');
  }

  /** A sum is longer than the values that its column was fitted to. */
  #makeRoom(): void {
    const { view, model, columnLayout } = this.#host;
    const totals = this.#latestOf(model.tree.root);
    if (totals === this.#fitted) return;
    this.#fitted = totals;
    for (const { column, label, text } of this.shownFor(model.tree.root)) {
      const width =
        Math.ceil(view[widgetHost].measureText(`${label} ${text}`, 'header')) + CELL_ROOM;
      if (!text || width <= (this.#widths.get(column) ?? 0)) continue;
      this.#widths.set(column, width);
      columnLayout!.widen();
    }
  }

  #latestOf(branch: Branch<T>): Totals {
    const { tree } = this.#host.model;
    if (branch.store instanceof PagedStore) return branch.store.totals ?? NONE;
    if (!this.#isCurrent(branch) && !tree.arranger.isBusy) {
      if (sizeOf(branch) <= FEW_RECORDS) runToEnd(this.#renewing(branch));
      else this.#wanted.add(branch);
      if (this.#wanted.size > 0 && !this.#jobs.isBusy)
        this.#jobs.start(this.#renewingWanted(), true);
    }
    return this.#known.get(branch)?.totals ?? (branch.parent ? NONE : this.#lastOverall);
  }

  #isCurrent(branch: Branch<T>): boolean {
    return this.#known.get(branch)?.edits === this.#host.model.tree.edits;
  }

  /** A change does not call this off, or a view with live data would never get its totals. */
  *#renewingWanted(): Work {
    const { tree } = this.#host.model;
    const branches = [...this.#wanted];
    this.#wanted.clear();
    for (const branch of branches) {
      const work = this.#renewing(branch);
      // New records, or a new filter, do.
      while (
        branch.tree === tree &&
        !tree.arranger.isBusy &&
        !this.#isCurrent(branch) &&
        !work.next().done
      )
        yield;
    }
    this.#wanted.clear();
  }

  *#renewing(branch: Branch<T>): Work {
    const { edits } = this.#host.model.tree;
    const totals = yield* this.#adding(branch);
    this.#known.set(branch, { edits, totals });
    if (!branch.parent) this.#lastOverall = totals;
  }

  *#adding(top: Branch<T>): Work<Totals> {
    const columns = this.#columns;
    const [tallies, fail] = [columns.map(tallyFor), firstErrorReporter()];
    yield* visitEntries(this.#host.model, top, 'shown', (_branch, _slot, record) => {
      for (let nth = 0; nth < tallies.length && record !== undefined; nth++) {
        try {
          tallies[nth].add(record);
        } catch (error) {
          fail(error);
        }
      }
    });
    return Object.fromEntries(columns.map(({ key }, nth) => [key, tallies[nth].result()]));
  }
}

/** Roughly how many entries are below a branch. Counting stops once they are more than few. */
function sizeOf<T>(top: Branch<T>): number {
  let size = 0;
  for (const { shown } of top.tree.branches(top)) if ((size += shown.length) > FEW_RECORDS) break;
  return size;
}
