import { refuse } from '../../core/expect.js';
import { chordOf, type KeyInput } from '../../core/input.js';
import type { Feature, Hit } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Column } from '../../model/column.js';
import type { SavedState } from '../../model/saved-state.js';
import type { TreeNode } from '../../model/tree/node.js';
import { ColumnGrouper } from './column-grouper.js';

type GroupingHost<T> = Pick<ViewEngine<T>, 'model' | 'setOpen'>;

/** Groups the records by a column, and opens and closes the headings by key. */
export class Grouping<T> implements Feature<T> {
  readonly #host: GroupingHost<T>;
  #column: Column<T> | null = null;

  constructor(host: GroupingHost<T>) {
    this.#host = host;
  }

  get key(): string | null {
    return this.#column?.key ?? null;
  }

  /** Null ends the grouping. */
  setKey(key: string | null): void {
    const { columns } = this.#host.model;
    this.#groupBy(
      key ? (columns.withKey(key) ?? refuse('groupBy', 'the key of a column', key)) : null,
    );
  }

  // Hooks

  keyPressed(event: KeyInput, current: TreeNode<T> | null): boolean {
    return chordOf(event) === 'Enter' && current !== null && this.#toggle(current);
  }

  pressed(node: TreeNode<T>, hit: Hit | null): boolean {
    return hit === null && this.#toggle(node);
  }

  columnsChanged(): void {
    if (this.#column && !this.#host.model.columns.has(this.#column)) this.#groupBy(null);
  }

  saveState(state: SavedState): void {
    if (this.#column) state.groupBy = this.#column.key;
    else delete state.groupBy;
  }

  restoreState({ groupBy }: SavedState): void {
    const { columns, source } = this.#host.model;
    if (!source) this.#groupBy(columns.withKey(groupBy!) ?? null);
  }

  #groupBy(column: Column<T> | null): void {
    const { model } = this.#host;
    const before = this.#column;
    if (column === before) return;
    // Listeners to the change may ask what the view is grouped by.
    this.#column = column;
    try {
      model.setGrouper(column && new ColumnGrouper(model, column));
    } catch (error) {
      this.#column = before;
      throw error;
    }
  }

  /** Returns whether the row is a heading. */
  #toggle(node: TreeNode<T>): boolean {
    if (node.kind !== 'heading' || !node.isEnabled) return false;
    this.#host.setOpen(node, !node.open);
    return true;
  }
}
