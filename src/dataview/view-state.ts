import { warn } from '../core/report.js';
import type { RowModel } from '../model/row-model.js';
import { readSavedState, type SavedState, type SaveOptions } from '../model/saved-state.js';
import { readCondition, type Condition } from '../model/where/condition.js';
import type { ColumnLayout, Sorting } from './column-layout.js';
import type { Features } from './feature.js';

interface StateOwner<T> {
  readonly model: Pick<RowModel<T>, 'query' | 'tree'>;
  readonly features: Pick<Features<T>, 'saveState' | 'restoreState'>;
  readonly columnLayout: ColumnLayout | null;
  readonly sorting: Sorting;
}

/** Saves and restores what the user has done to a view. */
export class ViewState<T> {
  readonly #owner: StateOwner<T>;
  /** What was last restored. The parts that this view cannot show are passed on when it saves. */
  #restored: SavedState = { version: 1, columns: [], sort: [] };
  #awaitsColumns = false;
  /** A condition that was restored, until there are columns to apply it to. */
  #awaitedWhere: Condition | null | undefined;
  /** Likewise, since applying the rest goes back to the first page. */
  #awaitedPage: number | undefined;

  constructor(owner: StateOwner<T>) {
    this.#owner = owner;
  }

  save({ query = false }: SaveOptions): SavedState {
    const { model, features, columnLayout, sorting } = this.#owner;
    const state = structuredClone(this.#restored);
    state.columns = columnLayout?.describe() ?? state.columns;
    state.sort = sorting.keys;
    features.saveState(state);
    // A function cannot be saved, and must not come back as "no filter" either.
    const { filter, where } = model.query;
    if (query && typeof filter !== 'function') state.filter = filter ?? '';
    if (query && (this.#awaitedWhere || where || state.filter === undefined))
      state.where = structuredClone(this.#awaitedWhere ?? where);
    const { pages } = model.tree;
    if (query && pages.size > 0) state.page = this.#awaitedPage ?? pages.current;
    return state;
  }

  restore(saved: SavedState | string): void {
    const { filter, where, page, ...rest } = readSavedState(saved);
    // A copy as plain data, since a framework may hand over a proxy, or change the object later.
    this.#restored = JSON.parse(JSON.stringify(rest)) as SavedState;
    const hasQuery = filter !== undefined || where !== undefined;
    this.#awaitedWhere = hasQuery ? readCondition(where) : undefined;
    this.#awaitedPage = page;
    this.#apply();
    if (filter !== undefined) this.#owner.model.query.setFilter(filter);
    this.#applyPage();
  }

  /** Applies a state that came before the columns. */
  columnsChanged(): void {
    if (!this.#awaitsColumns || this.#owner.columnLayout!.awaits(this.#restored)) return;
    this.#apply();
    this.#applyPage();
  }

  #applyPage(): void {
    if (this.#awaitedPage) this.#owner.model.tree.pages.turnTo(this.#awaitedPage);
    if (!this.#awaitsColumns) this.#awaitedPage = undefined;
  }

  /** Saved columns that no longer exist are passed over, and new ones go last. */
  #apply(): void {
    const { model, features, columnLayout, sorting } = this.#owner;
    const state = this.#restored;
    this.#awaitsColumns = false;
    columnLayout?.restore(state.columns.filter(({ key }) => columnLayout.has(key)));
    const sort = state.sort.filter(({ key }) => sorting.canSortBy(key));
    if (sort.length > 0) sorting.setKeys(sort);
    else if (sorting.keys.length > 0) sorting.choose([]);
    features.restoreState(state);
    this.#awaitsColumns = columnLayout?.awaits(state) ?? false;
    if (columnLayout && !this.#awaitsColumns)
      for (const { key } of state.sort.filter(({ key }) => !model.query.columnFor(key)))
        warn(`The saved state sorts by "${key}", which is not the key of a column`);
    const where = this.#awaitedWhere;
    if (where === undefined || (where && this.#awaitsColumns)) return;
    this.#awaitedWhere = undefined;
    model.query.restoreWhere(where);
  }
}
