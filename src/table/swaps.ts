import { ValueChanges } from '../model/value-changes.js';
import type { Address } from './address.js';
import { isSameCell, type Axis, type Cell } from './block.js';
import type { TableEngine } from './engine.js';
import { ItemChange } from './item-change.js';

/** Where the contents of a cell have gone. */
type CellMapping = (cell: Cell) => Cell;

type SwapsContext<T> = Pick<
  TableEngine<T>,
  | 'model'
  | 'cells'
  | 'writer'
  | 'editing'
  | 'follower'
  | 'overrides'
  | 'has'
  | 'claimId'
  | 'cellOf'
  | 'addressOf'
>;

/** Swaps that move the contents of cells and leave their lines alone. The history and the editor follow the contents. */
export class Swaps<T> {
  readonly #context: SwapsContext<T>;
  #isSweeping = false;

  constructor(context: SwapsContext<T>) {
    this.#context = context;
  }

  /** True while many swaps add up to one rearrangement, which is then followed as a whole. */
  get isSweeping(): boolean {
    return this.#isSweeping;
  }

  /** Whether a subclass swaps the lines of an axis by itself, so that it has to hear of every move. */
  areOwn(axis: Axis): boolean {
    const isOverridden = this.#context.overrides(axis === 'row' ? 'swapRows' : 'swapColumns');
    // The rows of a tree cannot be moved by swapping neighbours.
    return isOverridden && (axis === 'col' || !this.#context.model.tree.isNested);
  }

  /** Runs swaps that a subclass may carry out in its own way. They return what came of them. */
  sweep(swaps: () => CellMapping): void {
    const redirect = this.#prepareRedirect();
    this.#isSweeping = true;
    try {
      const { model, follower } = this.#context;
      model.saves.asOneGesture('edit', () => follower.ignoring(() => redirect(swaps())));
    } finally {
      this.#isSweeping = false;
    }
  }

  swapCells(a: Cell, b: Cell): void {
    const context = this.#context;
    const { model, cells, writer } = context;
    if (!context.has(a) || !context.has(b) || isSameCell(a, b)) return;
    const redirect = this.#isSweeping ? null : this.#prepareRedirect();
    const [refA, refB] = [writer.refAt(a), writer.refAt(b)];
    if (refA && refB) {
      const value = model.edits.read(refA);
      model.saves.asOneGesture('edit', () => {
        model.edits.write(refA, model.edits.read(refB));
        model.edits.write(refB, value);
      });
    }
    if (!cells.items.isEmpty || !cells.widgets.isEmpty) {
      const ids = [context.claimId(a), context.claimId(b)];
      cells.put(cells.takeCells(ids), (id) => ids[+isSameCell(id, ids[0])]);
    }
    redirect?.((cell) => (isSameCell(cell, a) ? b : isSameCell(cell, b) ? a : cell));
  }

  /** Notes where the cells of the history and of the editor are. The result sends them on. */
  #prepareRedirect(): (mapping: CellMapping) => void {
    const context = this.#context;
    const { model, writer, editing } = context;
    const followers: [Cell, (cell: Cell) => void][] = [];
    const follow = (address: Address<T>) =>
      followers.push([
        context.cellOf(address),
        (cell) => Object.assign(address, context.addressOf(cell)),
      ]);
    for (const change of model.history.changes) {
      if (change instanceof ItemChange) follow(change.address);
      if (!(change instanceof ValueChanges)) continue;
      (change as ValueChanges<T>).refs.forEach((ref, nth) => {
        followers.push([
          writer.cellOfRef(ref),
          (cell) => change.setRef(nth, writer.refAt(cell) ?? ref),
        ]);
      });
    }
    if (editing.active) follow(editing.active.address);
    return (mapping) => {
      for (const [cell, moveTo] of followers) if (context.has(cell)) moveTo(mapping(cell));
    };
  }
}
