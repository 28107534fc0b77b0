import { expectCount, refuse } from '../core/expect.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import type { Tree } from '../model/tree/tree.js';
import { Walk } from '../model/tree/walk.js';
import { engineOf, treeNode } from '../itemview/item.js';
import { engine } from '../dataview/model-view.js';
import { itemFor, ListViewItem } from './item.js';
import { ListView } from './list-view.js';

/** Combine these with `|`. An item has to meet them all. */
export const IteratorFlag = {
  Visible: 1 << 0,
  Invisible: 1 << 1,
  Selected: 1 << 2,
  Unselected: 1 << 3,
  Selectable: 1 << 4,
  NotSelectable: 1 << 5,
  DragEnabled: 1 << 6,
  DragDisabled: 1 << 7,
  DropEnabled: 1 << 8,
  DropDisabled: 1 << 9,
  Expandable: 1 << 10,
  NotExpandable: 1 << 11,
  Checked: 1 << 12,
  NotChecked: 1 << 13,
} as const;

/** One for each pair of flags. */
const TESTS: ((item: ListViewItem) => boolean)[] = [
  (item) => item.isVisible(),
  (item) => item.isSelected(),
  (item) => item.isSelectable(),
  (item) => item.dragEnabled(),
  (item) => item.dropEnabled(),
  (item) => item.isExpandable(),
  (item) => item.isOn(),
];

/** The iterators on each tree, held weakly since nobody tells us when one is done with. */
const watchers = new WeakMap<object, Set<WeakRef<object>>>();

/**
 * Walks the items in pre-order, closed and hidden ones included.
 * When its item is removed, alone or with an ancestor, it moves to the next, or failing that the previous.
 */
export class ListViewItemIterator<T = unknown> {
  #tree: Tree<T> | null = null;
  #node: TreeNode<T> | null = null;
  /** Which way a removal has moved the iterator since its last step. */
  #displaced: 1 | -1 | 0 = 0;
  readonly #flags: number;

  constructor(start: ListView<T> | ListViewItem<T> | null = null, flags = 0) {
    this.#flags = expectCount('flags', flags, 0, 2 ** 14 - 1);
    if (start === null) return;
    if (!(start instanceof ListView || start instanceof ListViewItem))
      refuse('start', 'a ListView or an item', start);
    const tree = start instanceof ListView ? start[engine].tree : start[treeNode].branch.tree;
    tree.settle();
    const walk =
      start instanceof ListView ? Walk.first('all', tree) : Walk.at('all', start[treeNode]);
    this.#node = walk && this.#seek(walk, 1);
    ListViewItemIterator.#watch(tree, this);
  }

  current(): ListViewItem<T> | null {
    // Replacing all the items removes the old ones from the view, with no event for each.
    if (this.#node && this.#tree !== this.#node.branch.tree) this.#node = null;
    return this.#node && itemFor(this.#node);
  }

  next(): ListViewItem<T> | null {
    return this.advance(1);
  }

  previous(): ListViewItem<T> | null {
    return this.advance(-1);
  }

  /** Steps over `count` matching items, backwards if negative. Past either end there is no current item. */
  advance(count: number): ListViewItem<T> | null {
    const direction = count < 0 ? -1 : 1;
    this.#displaced = 0;
    if (!this.current()) return null;
    this.#tree!.settle();
    const walk = Walk.at('all', this.#node!)!;
    for (let left = Math.abs(count); left > 0 && this.#node; left--) {
      this.#node = walk.step(direction) ? this.#seek(walk, direction) : null;
    }
    return this.current();
  }

  clone(): ListViewItemIterator<T> {
    const copy = new ListViewItemIterator<T>(null, this.#flags);
    copy.#node = this.#node;
    if (this.#tree) ListViewItemIterator.#watch(this.#tree, copy);
    return copy;
  }

  /** The loop's body may remove items, the present one included. */
  *[Symbol.iterator](): Generator<ListViewItem<T>> {
    for (
      let item = this.current();
      item;
      item = this.#displaced > 0 ? this.current() : this.next()
    ) {
      this.#displaced = 0;
      yield item;
    }
  }

  static #watch<T>(tree: Tree<T>, iterator: ListViewItemIterator<T>): void {
    iterator.#tree = tree;
    if (!watchers.has(tree)) {
      const refs = new Set<WeakRef<object>>();
      watchers.set(tree, refs);
      tree.events.on('removing', ({ isLeaving }) => {
        for (const ref of refs) {
          const watcher = ref.deref() as ListViewItemIterator<T> | undefined;
          if (watcher?.current()) watcher.#evade(isLeaving);
          else refs.delete(ref);
        }
      });
    }
    watchers.get(tree)!.add(new WeakRef(iterator));
  }

  #evade(isLeaving: (place: TreePlace<T>) => boolean): void {
    const from = this.#node!;
    if (!isLeaving(from)) return;
    this.#tree!.resolve();
    for (const direction of [1, -1] as const) {
      this.#displaced = direction;
      this.#node = this.#seek(Walk.at('all', from)!, direction, isLeaving);
      if (this.#node) return;
    }
  }

  /** The first match from the walk's place on. Records that are passed over get no lasting item. */
  #seek(
    walk: Walk<T>,
    direction: 1 | -1,
    isLeaving?: (place: TreePlace<T>) => boolean,
  ): TreeNode<T> | null {
    while (isLeaving?.(walk) || !this.#matches(walk)) if (!walk.step(direction)) return null;
    return walk.node();
  }

  #matches(place: TreePlace<T>): boolean {
    if (this.#flags === 0) return true;
    const item = (engineOf(place)?.peekItem(place) ??
      itemFor(place.branch.node(place.slot))) as ListViewItem;
    return TESTS.every((test, pair) => {
      const wanted = (this.#flags >> (2 * pair)) & 3;
      return wanted === 0 || (wanted !== 3 && test(item) === (wanted === 1));
    });
  }
}
