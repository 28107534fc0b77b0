import { revision } from '../../core/widget.js';
import type { ItemEngine } from '../engine.js';

/** Spares a painter the rows that a scroll has left as they were. */
export class DueRows<T> {
  #engine: ItemEngine<T> | undefined;
  #frame = '';

  /** Which of the painted rows are due. `rest` stands for whatever else their painting depends on. */
  among(engine: ItemEngine<T>, rest: string, painted: readonly { row: number }[], rows: number[]) {
    const frame = `${engine.view[revision]} ${rest}`;
    const hasOnlyScrolled = engine === this.#engine && frame === this.#frame;
    this.#engine = engine;
    this.#frame = frame;
    const due: number[] = [];
    for (let nth = 0; nth < rows.length; nth++) {
      if (!hasOnlyScrolled || painted[nth].row !== rows[nth]) due.push(nth);
    }
    return due;
  }
}

/**
 * The rows that are in the DOM: those in view, and the current one wherever it is, since a screen
 * reader's cursor is on it. `parked` is that row while it is out of view, and otherwise -1.
 */
export function paintedRows<T>(engine: ItemEngine<T>): {
  rows: number[];
  current: number;
  parked: number;
} {
  const rows = engine.layout.visibleRows();
  const current = engine.rowOf(engine.selector.current);
  if (current < 0 || rows.includes(current)) return { rows, current, parked: -1 };
  return { rows: [...rows, current].sort((a, b) => a - b), current, parked: current };
}
