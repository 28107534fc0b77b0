import type { Pixmap } from '../core/content.js';
import { refuse } from '../core/expect.js';
import { IndexList } from '../core/index-list.js';
import { runToEnd } from '../core/job.js';
import { sortIndexes } from '../core/sort/sort-indexes.js';
import { engine } from '../dataview/model-view.js';
import { ItemView } from '../facades/item-view.js';
import type { Accessor } from '../facades/public.js';
import { findItem, type FindOptions } from '../itemview/find-item.js';
import { Item } from '../itemview/item.js';
import type { ItemViewSignals } from '../itemview/signals.js';
import type { ColumnDefinition } from '../model/column.js';
import type { LabelItem } from './item.js';
import type { LabelLayout } from './layout.js';

function expectAccessor<A>(name: string, accessor: A): A {
  const isValid = typeof accessor === 'string' || typeof accessor === 'function';
  return isValid ? accessor : refuse(name, 'a key or a function', accessor);
}

/** What IconView and ListBox have in common: a flat list of items with a text and an icon each. */
export abstract class LabelView<
  T,
  I extends LabelItem<T>,
  Signals extends ItemViewSignals<T, I>,
> extends ItemView<T, I, Signals> {
  textKey(): Accessor<T, unknown> {
    return this.#layout.textKey;
  }

  /** Where a record's text comes from. */
  setTextKey(key: Accessor<T, unknown>): void {
    if (key === this.textKey()) return;
    this.#layout.textKey = expectAccessor('textKey', key);
    this.#layout.chooseColumns();
  }

  iconKey(): Accessor<T, Pixmap | null | undefined> {
    return this.#layout.iconKey;
  }

  /** Where a record's icon comes from. It is only read for the items that show. */
  setIconKey(key: Accessor<T, Pixmap | null | undefined>): void {
    this.#layout.iconKey = expectAccessor('iconKey', key);
    this.triggerUpdate();
  }

  columnDefinitions(): readonly ColumnDefinition<T>[] {
    return this.#layout.definitions;
  }

  /** Takes a list view's columns, so that filtering, sorting and editing work as they do there. */
  setColumns(definitions: readonly ColumnDefinition<T>[]): void {
    this.#layout.define(definitions);
  }

  isEditable(): boolean {
    return this.#layout.isEditable;
  }

  /** Lets the user rename every item that does not say otherwise. */
  setEditable(editable: boolean): void {
    this.#layout.isEditable = editable;
  }

  /** The number of items that the filter lets through. */
  count(): number {
    const { root, criteria, arranger } = this[engine].tree;
    return criteria.filter || arranger.isBusy ? this.rowCount() : root.natural.length;
  }

  /** -1 for an item that is filtered out or in another view. */
  index(item: I | null): number {
    return this.rowOf(item);
  }

  firstItem(): I | null {
    return this.itemAtRow(0);
  }

  lastItem(): I | null {
    return this.itemAtRow(this.count() - 1);
  }

  /** Removes an item. It can be inserted again. */
  takeItem(item: I): void {
    if (this[engine].nodeOf(item)) Item.prototype.destroy.call(item);
  }

  /** In `single` mode this also selects the item. */
  override setCurrentItem(item: I | null): void {
    if (this.selectionMode() === 'single' && item?.isSelectable()) this.setSelected(item, true);
    super.setCurrentItem(item);
  }

  /** Searches from the current item on. By default, for a beginning in any case and accents. */
  findItem(text: string, options: FindOptions = 'begins-with'): I | null {
    return text === ''
      ? null
      : (this[engine].itemOf(findItem(this[engine], text, 0, options)) as I | null);
  }

  /** Sorts the items that are there now. A view that keeps itself sorted goes on doing so. */
  sort(ascending = true): void {
    const { tree, query } = this[engine].model;
    const sort = [{ column: this.#layout.columns[0], ascending: Boolean(ascending) }];
    if (query.sort.length > 0 || tree.loader) return query.setSort(sort);
    tree.settle();
    const { root } = tree;
    const order = runToEnd(sortIndexes(root.natural.slice(), query.orderingBy(root, sort)));
    const reorder = () => {
      root.natural = new IndexList(order);
      root.misplace();
    };
    tree.change(root, reorder, 'reorder');
  }

  get #layout(): LabelLayout<T> {
    return this[engine].layout as LabelLayout<T>;
  }
}
