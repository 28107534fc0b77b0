import type { Pool } from '../../core/pool.js';
import { placesOf, rowCount } from '../../model/tree/rows.js';
import type { ViewEngine } from '../view-engine.js';

/** Keeps each painted row with its record when rows come and go above it, and so what is rendered in it. */
export class RowKeeper {
  #version = -1;
  #current = -1;

  /** Gives the pool its `rows`. A node's `owner` is the id of its record, or else its entry's node. */
  assign<T, Row extends { owner: unknown }>(
    engine: ViewEngine<T>,
    pool: Pool<Row>,
    rows: readonly number[],
    current: number,
  ): readonly Row[] {
    const { version, isNested } = engine.tree;
    if (version !== this.#version) this.#follow(engine, pool, rows);
    // Orca speaks whenever a row's `aria-expanded` changes, even if that is by recycling.
    if (isNested && (version !== this.#version || current !== this.#current)) pool.keepOnly(rows);
    this.#version = version;
    this.#current = current;
    return pool.assign(rows, current);
  }

  #follow<T, Row extends { owner: unknown }>(
    engine: ViewEngine<T>,
    pool: Pool<Row>,
    rows: readonly number[],
  ): void {
    const { tree, model, features } = engine;
    const holdsControls =
      features.leads().length > 0 || model.columns.list.some(({ definition }) => definition.render);
    if (!(holdsControls || tree.isNested) || rows.at(-1)! >= rowCount(tree)) return;
    const rowsByOwner = new Map<unknown, number>();
    placesOf(tree, rows).forEach(({ branch, slot }, nth) => {
      const owner = tree.idOf(branch.record(slot)) ?? branch.nodes.get(slot);
      if (owner !== undefined && !rowsByOwner.has(owner)) rowsByOwner.set(owner, rows[nth]);
    });
    const currentId = tree.idOf(engine.current?.record);
    pool.reindex(
      ({ owner }) => rowsByOwner.get(owner) ?? -1,
      ({ owner }) => owner === currentId,
    );
  }
}
