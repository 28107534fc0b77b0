import { chordOf, type KeyInput } from '../core/input.js';
import type { TreeNode } from '../model/tree/node.js';
import type { ListLayout } from './layout.js';

/** The cell of the current row that has the keyboard, so that a list can be read cell by cell. */
export class CellCursor<T> {
  readonly #layout: ListLayout<T>;
  #column = -1;

  constructor(layout: ListLayout<T>) {
    this.#layout = layout;
  }

  /** -1 while the keyboard is on the whole row. The column waits while that is a group's heading. */
  get column(): number {
    const layout = this.#layout;
    const { current } = layout.engine;
    if (this.#column < 0 || !current || layout.isBanner(current)) return -1;
    return layout.shownColumns().includes(this.#column) ? this.#column : -1;
  }

  leave(): void {
    this.#column = -1;
    this.#layout.view.update();
  }

  /** Offered a key before the tree is. Returns whether it was used. */
  press(event: KeyInput, current: TreeNode<T>): boolean {
    const chord = chordOf(event);
    const isInCell = this.column >= 0;
    if (chord === 'Ctrl+ArrowRight' || (isInCell && chord === 'ArrowRight'))
      return this.step(current, 1);
    if (!isInCell) return false;
    if (chord === 'Escape') this.leave();
    return chord === 'Escape' || (/^(Ctrl\+)?ArrowLeft$/.test(chord) && this.step(current, -1));
  }

  /** Before the first cell comes the whole row. */
  step(current: TreeNode<T>, direction: 1 | -1): boolean {
    const layout = this.#layout;
    const columns = layout.shownColumns();
    if (columns.length < 2 || layout.isBanner(current)) return false;
    const next = Math.min(columns.indexOf(this.column) + direction, columns.length - 1);
    this.#column = columns[next] ?? -1;
    layout.engine.reveal(current, columns[next]);
    layout.view.update();
    return true;
  }
}
