import type { Feature } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Column } from '../../model/column.js';

/** What is painted does not make a column wider than this, unless its `maxWidth` says so. */
const WIDEST = 480;

export interface PaintedWidth {
  width: number;
  /** Whether the cells show their text, so that longer ones further down need more room. */
  showsText: boolean;
}

type RenderedCellsHost<T> = Pick<ViewEngine<T>, 'model' | 'columnLayout'>;

/** What the layout has to know of the columns that the application renders. The element finds it out. */
export class RenderedCells<T> implements Feature<T> {
  readonly #host: RenderedCellsHost<T>;
  readonly #widths = new WeakMap<Column<T>, PaintedWidth>();
  /** The columns that are to be measured when they are next painted. */
  readonly unmeasured = new Set<Column<T>>();
  /** Whether any column has `render`. */
  arePresent = false;
  /** Whether the keyboard is among the controls in the cells. */
  areVisited = false;

  constructor(host: RenderedCellsHost<T>) {
    this.#host = host;
    host.model.events.on('recordsArrived', ({ isFresh }) => isFresh && this.columnsChanged());
    host.model.tree.events.on('pageTurned', () => this.columnsChanged());
  }

  /** Returns whether the column is to get another width. */
  measured(column: Column<T>, { width, showsText }: PaintedWidth): boolean {
    const known = this.#widths.get(column);
    width = Math.max(Math.min(width, column.definition.maxWidth ?? WIDEST), known?.width ?? 0);
    showsText ||= known?.showsText ?? false;
    if (width === known?.width && showsText === known.showsText) return false;
    this.#widths.set(column, { width, showsText });
    this.#host.columnLayout![known || showsText ? 'widen' : 'refit']();
    return true;
  }

  // Hooks

  columnsChanged(): void {
    const rendered = this.#host.model.columns.list.filter(({ definition }) => definition.render);
    this.arePresent = rendered.length > 0;
    this.unmeasured.clear();
    for (const column of rendered) if (fitsItself(column)) this.unmeasured.add(column);
  }

  columnWidth(column: Column<T>, width: number): number {
    return Math.max(width, (fitsItself(column) && this.#widths.get(column)?.width) || 0);
  }

  hidesText(column: Column<T>): boolean {
    return fitsItself(column) && this.#widths.get(column)?.showsText === false;
  }

  needsAllColumns(): boolean {
    return this.areVisited && this.arePresent;
  }
}

function fitsItself<T>({ definition: { render, width, wrap } }: Column<T>): boolean {
  return Boolean(render) && width === undefined && !wrap;
}
