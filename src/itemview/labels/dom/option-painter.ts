import { childrenOf, create } from '../../../core/dom/dom.js';
import { failureAt, placesOf } from '../../../core/model/rows.js';
import { Pool } from '../../../core/pool.js';
import { ScrollLayer } from '../../../scrollview/dom/scroll-layer.js';
import type { Engine } from '../../engine.js';
import { DueSlots, paintedRows } from '../../dom/painted-rows.js';
import type { OptionSlot } from './option-slot.js';

/** Paints the items of an icon view or a list box. A scroll rewrites only those that came in. */
export class OptionPainter<T> {
  readonly #layer = new ScrollLayer(create('div', 'layer'));
  readonly #pool: Pool<OptionSlot<T>>;
  readonly #due = new DueSlots<T>();

  constructor(viewport: HTMLElement, createSlot: () => OptionSlot<T>) {
    viewport.append(this.#layer.element);
    this.#pool = new Pool(childrenOf(this.#layer.element, createSlot));
  }

  /** Returns the first failure to load among the items in view. */
  paint(engine: Engine<T>): { error: unknown } | null {
    const { layout, view, tree } = engine;
    const { rows, parked } = paintedRows(engine);
    const origin = this.#layer.follow(view.contentsX(), view.contentsY());
    const slots = this.#pool.assign(rows);
    const due = this.#due.among(engine, `${origin.x} ${origin.y} ${parked}`, slots, rows);
    const dueRows = due.map((nth) => rows[nth]);
    const isStale = engine.takeStale();
    placesOf(tree, dueRows).forEach((place, nth) => {
      const [slot, row] = [slots[due[nth]], dueRows[nth]];
      const rect = layout.rectOfRow(row);
      slot.paint(engine, place, row, isStale(place));
      if (row === parked) slot.position(0, ScrollLayer.PARKED, rect);
      else slot.position(rect.x - origin.x, rect.y - origin.y, rect);
    });
    const failed =
      tree.loader &&
      placesOf(tree, rows).find((place, nth) => rows[nth] !== parked && failureAt(place));
    return failed ? failureAt(failed) : null;
  }
}
