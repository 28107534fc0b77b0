import type { Feature } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Column } from '../../model/column.js';
import { countMembers } from '../../model/shown-records.js';
import type { Source } from '../../model/source.js';

const BUTTON_ROOM = 22;

type FilteringHost<T> = Pick<ViewEngine<T>, 'model' | 'columnLayout' | 'triggerUpdate'>;

/** Whether the user may filter by the headings. The controls themselves load on first use. */
export class Filtering<T> implements Feature<T> {
  readonly #host: FilteringHost<T>;
  #isOffered = false;
  /** The panel that is open. */
  panel: { key: string; close(): void } | null = null;
  readonly #fullCounts = new WeakMap<Source<T>, number>();

  constructor(host: FilteringHost<T>) {
    this.#host = host;
    const { model } = host;
    model.events.on('loaded', () => {
      const { root } = model.tree;
      if (this.#isOffered && !model.query.isFiltering && root.store.isComplete)
        this.#fullCounts.set(model.source!, countMembers(model, root, 'shown'));
    });
  }

  get isOffered(): boolean {
    return this.#isOffered;
  }

  set isOffered(isOffered: boolean) {
    if (isOffered === this.#isOffered) return;
    this.#isOffered = isOffered;
    this.panel?.close();
    this.#host.columnLayout!.widen();
    this.#host.triggerUpdate();
  }

  offers(column: Column<T> | undefined): column is Column<T> {
    return this.#isOffered && column !== undefined && column.definition.filterable !== false;
  }

  /** How many records a source has without a filter, if it has ever said. */
  fullCountOf(source: Source<T>): number | undefined {
    return this.#fullCounts.get(source) ?? source.count;
  }

  // Hooks

  interrupted(): void {
    this.panel?.close();
  }

  columnsChanged(): void {
    if (this.panel && !this.offers(this.#host.model.columns.withKey(this.panel.key)))
      this.panel.close();
  }

  columnWidth(column: Column<T>, width: number): number {
    return this.offers(column) ? width + BUTTON_ROOM : width;
  }
}
