import { childrenOf, create } from '../../core/dom/dom.js';
import { failureAt, placesOf } from '../../model/tree/rows.js';
import { Pool } from '../../core/pool.js';
import { ScrollLayer } from '../../scrollview/dom/scroll-layer.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { RowKeeper } from '../../dataview/dom/row-keeper.js';
import { DueRows, paintedRows } from '../../itemview/dom/painted-rows.js';
import type { RecycledOption } from './recycled-option.js';

/** Paints the items of an icon view or a list box. A scroll rewrites only those that came in. */
export class OptionPainter<T> {
  readonly #layer = new ScrollLayer(create('div', 'layer'));
  readonly #pool: Pool<RecycledOption<T>>;
  readonly #due = new DueRows<T>();
  readonly #keeper = new RowKeeper();

  constructor(viewport: HTMLElement, createOption: () => RecycledOption<T>) {
    viewport.append(this.#layer.element);
    this.#pool = new Pool(childrenOf(this.#layer.element, createOption));
  }

  /** Returns the first failure to load among the items in view. */
  paint(engine: ItemEngine<T>): { error: unknown } | null {
    const { layout, view, tree } = engine;
    const { rows, current, parked } = paintedRows(engine);
    const origin = this.#layer.follow(view.contentsX(), view.contentsY());
    const options = this.#keeper.assign(engine, this.#pool, rows, current);
    const due = this.#due.among(engine, `${origin.x} ${origin.y} ${parked}`, options, rows);
    const dueRows = due.map((nth) => rows[nth]);
    const isStale = engine.takeStale();
    placesOf(tree, dueRows).forEach((place, nth) => {
      const [option, row] = [options[due[nth]], dueRows[nth]];
      const rect = layout.rectOfRow(row);
      option.paint(engine, place, row, isStale(place));
      if (row === parked) option.position(0, ScrollLayer.PARKED, rect);
      else option.position(rect.x - origin.x, rect.y - origin.y, rect);
    });
    const failed =
      tree.loader &&
      placesOf(tree, rows).find((place, nth) => rows[nth] !== parked && failureAt(place));
    return failed ? failureAt(failed) : null;
  }
}
