import type { Engine } from '../engine.js';

/**
 * The rows that are in the DOM: those in view, and the current one wherever it is, since a screen
 * reader's cursor is on it. `parked` is that row while it is out of view, and otherwise -1.
 */
export function paintedRows<T>(engine: Engine<T>): { rows: number[]; parked: number } {
  const rows = engine.layout.visibleRows();
  const current = engine.rowOf(engine.selector.current);
  if (current < 0 || rows.includes(current)) return { rows, parked: -1 };
  return { rows: [...rows, current].sort((a, b) => a - b), parked: current };
}
