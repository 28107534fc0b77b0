import type { Emitter } from '../core/emitter.js';
import { Locale } from '../core/locale.js';
import type { Branch, Place } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { placesOf, rowCount, rowOf, walkFromRow } from '../model/tree/rows.js';
import { Tree } from '../model/tree/tree.js';
import { host, signals } from '../core/widget.js';
import type { ScrollView } from '../scrollview/scroll-view.js';
import { Dragger } from '../features/drag/drag.js';
import { Finder } from '../features/find/find.js';
import { Group } from './group.js';
import { treeNode, type Item } from './item.js';
import { ItemKeyboard } from './keyboard.js';
import type { ItemLayout } from './layout.js';
import { ItemMouse } from './mouse.js';
import { Query } from '../model/query.js';
import { Records } from '../model/row-model.js';
import { Renamer } from '../features/rename/rename.js';
import { ScrollAnchor } from '../dataview/scroll-anchor.js';
import { ItemSelector } from './selector.js';
import type { ItemViewSignals } from './signals.js';

/** With more changed items than this, everything on screen is painted again. */
const MOST_STALE = 200;
/** Pages are fetched for this many rows on either side of the screen. */
const LOOK_AHEAD = 20;

export type Signals<T> = ItemViewSignals<T, Item<T>>;

/**
 * The inside of an item view: its tree, and one collaborator for each concern.
 * The public classes are thin faces on this, which leaves their names free for subclasses.
 */
export class ItemEngine<T> {
  readonly tree: Tree<T> = new Tree<T>(this);
  readonly signals: Emitter<Signals<T>>;
  readonly anchor: ScrollAnchor<T>;
  readonly selector: ItemSelector<T>;
  readonly query: Query<T>;
  readonly records: Records<T>;
  readonly finder: Finder<T>;
  readonly renamer: Renamer<T>;
  readonly dragger: Dragger<T>;
  readonly mouse: ItemMouse<T>;
  readonly keyboard: ItemKeyboard<T>;
  layout!: ItemLayout<T>;
  locale = new Locale();
  /** Changes whenever any item's content may have. */
  contentStamp = 0;
  /** True while the element is out of the page; nothing is fetched then. */
  suspended = false;
  #stale: Place<T>[] = [];
  #syncedVersion = -1;
  #syncing = false;
  #awaitsSize: TreeNode<T> | null = null;

  constructor(readonly view: ScrollView) {
    this.signals = view[signals];
    this.anchor = new ScrollAnchor(this);
    this.selector = new ItemSelector(this);
    this.query = new Query(this);
    this.records = new Records(this);
    this.finder = new Finder(this);
    this.renamer = new Renamer(this);
    this.dragger = new Dragger(this);
    this.mouse = new ItemMouse(this);
    this.keyboard = new ItemKeyboard(this);
    this.tree.events.on('willChange', () => view.update());
    this.tree.events.on('arranged', () => view.update());
  }

  get isSyncing(): boolean {
    return this.#syncing;
  }

  get rowCount(): number {
    return rowCount(this.tree);
  }

  rowOf(place: Place<T> | null): number {
    return rowOf(this.tree, place);
  }

  nodeAt(row: number): TreeNode<T> | null {
    return walkFromRow(this.tree, row)?.node() ?? null;
  }

  /** The node of an item, if that is in this view. */
  nodeOf(item: Item<T> | null | undefined): TreeNode<T> | null {
    const node = item?.[treeNode];
    return node?.branch.tree === this.tree ? node : null;
  }

  /** The lasting item for a place, which the application may keep. */
  itemOf(place: Place<T>): Item<T>;
  itemOf(place: Place<T> | null): Item<T> | null;
  itemOf(place: Place<T> | null): Item<T> | null {
    if (!place) return null;
    const node = place.branch.node(place.slot);
    if (!node.branch.isLoaded(node.slot) && !this.suspended) this.tree.loader?.loadIfPrompt(node);
    return (node.item ??= this.layout.createItem(node)) as Item<T>;
  }

  /** An item to read from and then drop. */
  peekItem({ branch, slot }: Place<T>): Item<T> {
    const node = branch.peek(slot);
    return (node.item ?? this.layout.createItem(node)) as Item<T>;
  }

  /** The text in a column, without making an item for a record. */
  textOf(branch: Branch<T>, slot: number, column: number): string {
    const record = branch.record(slot);
    if (record instanceof Group)
      return column === this.layout.shownColumns()[0] ? record.groupLabel : '';
    if (record !== undefined) return this.layout.columns[column]?.text(record) ?? '';
    const node = branch.nodes.get(slot);
    return node?.isRecord === false ? String((node.item as Item<T>).text(column) ?? '') : '';
  }

  /** What stands for an entry towards the application: its record, or else its item. */
  subjectOf(branch: Branch<T>, slot: number): T {
    const record = branch.record(slot);
    return (record === undefined ? branch.nodes.get(slot)?.item : record) as T;
  }

  /** Opens an entry's ancestors and scrolls it into view. */
  reveal(node: TreeNode<T>, column?: number): void {
    for (const ancestor of [...node.lineage()].slice(1).reverse()) {
      if (!ancestor.open) this.layout.setOpen?.(ancestor, true);
    }
    this.sync();
    const row = this.rowOf(node);
    this.#awaitsSize = this.view.height() === 0 ? node : null;
    if (row >= 0 && !this.#awaitsSize) this.layout.reveal(row, column);
  }

  /** Scrolls to the entry that was to be revealed before the view had a size. */
  revealAwaited(): void {
    if (this.#awaitsSize) this.reveal(this.#awaitsSize);
  }

  announce(message: string, visibly = false): void {
    this.view[host].announce(message, visibly);
  }

  /** An item's values have changed: it is sorted, filtered, measured and painted again. */
  itemChanged(place: Place<T>): void {
    const { criteria } = this.tree;
    if (criteria.ordering || criteria.filter || this.tree.arranger.isBusy) {
      this.tree.touch(place);
      if (criteria.ordering) this.anchor.forget(place);
    }
    this.layout.itemChanged?.(place);
    if (this.#stale.push({ branch: place.branch, slot: place.slot }) > MOST_STALE)
      this.repaintAll();
    this.invalidateLayout();
  }

  repaintAll(): void {
    this.contentStamp++;
    this.#stale = [];
    this.view.update();
  }

  /** Returns the test for whether an item has changed since this was last called. */
  takeStale(): (place: Place<T>) => boolean {
    const stale = this.#stale;
    this.#stale = [];
    return ({ branch, slot }) =>
      stale.some((place) => place.slot === slot && place.branch === branch);
  }

  triggerUpdate(): void {
    this.invalidateLayout();
    this.repaintAll();
  }

  invalidateLayout(): void {
    this.#syncedVersion = -1;
    this.view.update();
  }

  sync(): void {
    const { tree } = this;
    if (this.#syncing || tree.isResolving) return;
    if (!tree.root.dirty && tree.version === this.#syncedVersion) return;
    this.#syncing = true;
    try {
      tree.resolve();
      this.layout.sync();
      this.anchor.restore();
    } finally {
      this.#syncing = false;
      this.#syncedVersion = tree.version;
    }
  }

  /** Completes a sort or filter that is under way, for a caller that needs the finished order. */
  settle(): void {
    this.tree.settle();
    this.sync();
  }

  /** Asks again for the pages that failed. */
  retry(): void {
    this.tree.loader?.retry();
    this.repaintAll();
  }

  /** Tells the loader which rows are in view. A prompt source may change that by answering. */
  demandRows(): void {
    const { loader } = this.tree;
    for (let pass = 0, version = -1; loader && pass < 8 && version !== this.tree.version; pass++) {
      version = this.tree.version;
      if (!this.suspended) loader.demand(placesOf(this.tree, this.#rowsNearView()));
      this.sync();
    }
  }

  #rowsNearView(): number[] {
    const visible = this.layout.visibleRows();
    const before = (visible[0] ?? 0) - LOOK_AHEAD;
    const after = (visible.at(-1) ?? 0) + LOOK_AHEAD;
    const rows = [Math.max(before, 0), ...visible, Math.min(after, this.rowCount - 1)];
    return this.rowCount > 0 ? [...new Set(rows)] : [];
  }
}
