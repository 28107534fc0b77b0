import type { TableEngine } from './engine.js';

type FollowerContext<T> = Pick<
  TableEngine<T>,
  'model' | 'records' | 'marks' | 'selectedRows' | 'spans' | 'layout' | 'anchor'
>;

/**
 * Keeps what a table holds by row number in step with the model: it notes which records that is
 * for before the first change, and looks up their new rows at the next `sync`.
 */
export class RowFollower<T> {
  readonly #context: FollowerContext<T>;
  readonly #onChange: () => void;
  /** Present from the first change until `sync`. */
  #pending: { mayHaveLost: boolean } | null = null;
  /** The filter that the rows were under at the last `sync`. */
  #filter: unknown = null;
  #isIgnoring = false;

  /** `onChange` is called before the first change after a `sync`. */
  constructor(context: FollowerContext<T>, onChange: () => void) {
    this.#context = context;
    this.#onChange = onChange;
    const { events, tree } = context.model;
    tree.events.on('willChange', ({ kind }) => this.prepare(kind === 'reorder'));
    tree.events.on('removing', ({ isLeaving }) => {
      // This comes ahead of `willChange`, by when the rows on screen can no longer be read.
      context.anchor.capture();
      this.#prepareForLoss(false);
      context.selectedRows.leaving(isLeaving);
    });
    events.on('willReplace', () => this.#prepareForLoss(true));
  }

  /** Whether the model's rows have changed since the table last looked. */
  get isBehind(): boolean {
    return this.#pending !== null;
  }

  /** Call before the rows change. `isWholesale` is for a sort, a filter or new contents. */
  prepare(isWholesale: boolean): void {
    const { model, records, marks, selectedRows } = this.#context;
    if (this.#pending || this.#isIgnoring || !records.isPresent) return;

    this.#onChange();
    // As in Qt, a sort leaves labels at their numbers. That only works while every record has a row.
    const { isFlat, isNested, pages } = model.tree;
    const isPlain = isFlat && !isNested && !model.isGrouped && pages.size === 0;
    marks.lift(isWholesale && isPlain && !this.#filter && !model.query.isFiltering);
    selectedRows.remember();
    this.#pending = { mayHaveLost: false };
  }

  sync(): void {
    const { model, records, marks, selectedRows, spans, layout, anchor } = this.#context;
    const pending = this.#pending;
    if (model.tree.isResolving) return;
    const isRefiltered = this.#filter !== model.tree.criteria.filter;
    this.#filter = model.tree.criteria.filter;
    if (!pending) return;
    model.tree.resolve();
    this.#pending = null;
    // A source may yet send the records that are missing.
    if (pending.mayHaveLost && !records.areFromSource) marks.takeDeparted();
    marks.lay();
    spans.invalidate();
    selectedRows.restore(isRefiltered ? 0 : null);
    layout.invalidate();
    anchor.restore();
  }

  /** For swaps that leave the number of rows alone, and that the caller follows by itself. */
  ignoring(swaps: () => void): void {
    this.sync();
    this.#isIgnoring = true;
    try {
      swaps();
    } finally {
      this.#isIgnoring = false;
    }
  }

  #prepareForLoss(isWholesale: boolean): void {
    this.prepare(isWholesale);
    if (this.#pending) this.#pending.mayHaveLost = true;
  }
}
