import type { Pool } from '../../core/pool.js';
import { placesOf, rowCount } from '../../model/tree/rows.js';
import type { ViewEngine } from '../view-engine.js';

/** Keeps each painted row with its record when rows come and go above it, and so what is rendered in it. */
export class RowKeeper {
  #version = -1;

  /** Call before the pool is given `rows`. A node's `owner` is the id of its record. */
  follow<T, Row extends { owner: unknown }>(
    engine: ViewEngine<T>,
    pool: Pool<Row>,
    rows: readonly number[],
  ): void {
    const { tree, model, features } = engine;
    if (tree.version === this.#version) return;
    this.#version = tree.version;
    const holdsControls =
      features.leads().length > 0 || model.columns.list.some(({ definition }) => definition.render);
    if (!holdsControls || rows.at(-1)! >= rowCount(tree)) return;
    const rowsById = new Map<unknown, number>();
    placesOf(tree, rows).forEach(({ branch, slot }, nth) => {
      const id = tree.idOf(branch.record(slot));
      if (id !== undefined && !rowsById.has(id)) rowsById.set(id, rows[nth]);
    });
    const currentId = tree.idOf(engine.current?.record);
    pool.reindex(
      ({ owner }) => rowsById.get(owner) ?? -1,
      ({ owner }) => owner === currentId,
    );
  }
}
