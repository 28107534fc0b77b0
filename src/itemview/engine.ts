import type { Emitter } from '../core/emitter.js';
import type { Rect } from '../core/geometry.js';
import { strings } from '../core/strings.js';
import { signals } from '../core/widget.js';
import type { ColumnLayout, Sorting } from '../dataview/column-layout.js';
import type { FeatureClass } from '../dataview/feature.js';
import { ViewEngine } from '../dataview/view-engine.js';
import type { Column } from '../model/column.js';
import { isSamePlace, type Branch, type TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { rowCount, rowOf, walkFromRow } from '../model/tree/rows.js';
import type { ScrollView } from '../scrollview/scroll-view.js';
import { ItemSorting, levelOfItems } from './item-order.js';
import { engineOf, treeNode, type Item } from './item.js';
import { ItemKeyboard } from './keyboard.js';
import type { ItemLayout } from './layout.js';
import { ItemMouse } from './mouse.js';
import { ItemSelector } from './selector.js';
import type { ItemViewSignals } from './signals.js';

/** With more changed items than this, everything on screen is painted again. */
const MOST_STALE = 200;

/** The settings of a view that its items follow until they are told otherwise. */
export interface ItemDefaults {
  itemsMovable(): boolean;
  acceptDrops(): boolean;
}

/**
 * The inside of an item view: its model, its layout, the selection and the input.
 * The public classes are thin faces on this, which leaves their names free for subclasses.
 */
export class ItemEngine<T> extends ViewEngine<T> {
  declare readonly view: ScrollView & ItemDefaults;
  readonly signals: Emitter<ItemViewSignals<T, Item<T>>>;
  readonly selector: ItemSelector<T>;
  readonly mouse: ItemMouse<T>;
  readonly keyboard: ItemKeyboard<T>;
  readonly sorting: Sorting = new ItemSorting(this);
  #layout!: ItemLayout<T>;
  /** Changes whenever any item's content may have. */
  #contentStamp = 0;
  #stale: TreePlace<T>[] = [];
  #syncedVersion = -1;
  #syncing = false;
  #awaitsSize: TreeNode<T> | null = null;

  constructor(view: ScrollView & ItemDefaults) {
    super(view, {
      columnFor: (key) => this.layout.columnFor(key),
      searchedColumns: () => {
        const indexes = this.layout.searchedColumns?.() ?? this.layout.shownColumns();
        return indexes.map((index) => this.columns[index]);
      },
      textOfItem: ({ branch, slot }, column) =>
        this.textOf(branch, slot, this.columns.indexOf(column)),
      sortLevelFor: (branch, by, ofRecords) => levelOfItems(this, branch, by, ofRecords),
    });
    this.signals = view[signals];
    this.selector = new ItemSelector(this);
    this.mouse = new ItemMouse(this);
    this.keyboard = new ItemKeyboard(this);
    const { events } = this.model;
    events.on('entryChanged', ({ place }) => this.#repaintItem(place));
    events.on('sortChanged', (detail) => this.signals.emit('sortChanged', detail));
    events.on('saveFailed', (failure) => this.signals.emit('saveFailed', failure));
    events.on('failed', (failure) => this.signals.emit('loadFailed', failure));
    events.on('recordsArrived', ({ sample, isFresh }) => {
      if (isFresh || this.columns.length === 0) this.layout.recordsArrived?.(sample);
      this.invalidateLayout();
    });
    events.on('loaded', (page) => {
      this.selector.notify();
      this.signals.emit('rowsLoaded', page);
    });
  }

  /** Each view calls this once, with its own geometry and features. */
  assemble(layout: ItemLayout<T>, features: readonly FeatureClass<T, ItemEngine<T>>[]): void {
    this.#layout = layout;
    this.features.install(features, this);
  }

  get layout(): ItemLayout<T> {
    return this.#layout;
  }

  /** By logical index. */
  get columns(): readonly Column<T>[] {
    return this.model.columns.list;
  }

  get columnLayout(): ColumnLayout | null {
    return this.layout.columnLayout;
  }

  get selection(): ItemSelector<T> {
    return this.selector;
  }

  get current(): TreeNode<T> | null {
    return this.selector.current;
  }

  get contentStamp(): number {
    return this.#contentStamp;
  }

  get isLaidOut(): boolean {
    return !this.#syncing;
  }

  override get isBusy(): boolean {
    return super.isBusy || this.keyboard.isSearching;
  }

  get rowHeight(): number {
    return this.layout.rowHeight ?? 0;
  }

  get rowCount(): number {
    return rowCount(this.tree);
  }

  rowOf(place: TreePlace<T> | null): number {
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
  itemOf(place: TreePlace<T>): Item<T>;
  itemOf(place: TreePlace<T> | null): Item<T> | null;
  itemOf(place: TreePlace<T> | null): Item<T> | null {
    if (!place) return null;
    const node = place.branch.node(place.slot);
    this.loadIfPrompt(node);
    return (node.item ??= this.layout.createItem(node)) as Item<T>;
  }

  /** An item to read from and then drop. */
  peekItem({ branch, slot }: TreePlace<T>): Item<T> {
    const node = branch.peek(slot);
    return (node.item ?? this.layout.createItem(node)) as Item<T>;
  }

  /** The text in a column, without making an item for a record. */
  textOf(branch: Branch<T>, slot: number, column: number): string {
    const record = branch.record(slot);
    if (record !== undefined) return this.columns[column]?.text(record) ?? '';
    const node = branch.nodes.get(slot);
    if (node?.heading) return column === this.layout.shownColumns()[0] ? node.heading.label : '';
    return node?.kind === 'item' ? String((node.item as Item<T>).text(column) ?? '') : '';
  }

  /** Writes a record's value from text, as a user would type it. */
  writeText(node: TreeNode<T>, index: number, text: string): void {
    const column = this.columns[index];
    if (!column || node.record === undefined) return;
    const parsed = column.parse({ text }, column.value(node.record));
    if ('problem' in parsed) throw new TypeError(`${column.key}: ${parsed.problem}`);
    const { edits } = this.model;
    edits.write(edits.refTo(node, column), parsed.value);
  }

  /** How some items are called when they are spoken of. They may be in another view. */
  describe(nodes: readonly TreeNode<T>[]): string {
    if (nodes.length > 1) return strings.itemCount(nodes.length);
    const [{ branch, slot }] = nodes;
    const owner = engineOf(nodes[0]) ?? this;
    return owner.textOf(branch, slot, owner.layout.shownColumns()[0]);
  }

  /** Items will do as well. */
  override placesFor(subjects: readonly unknown[]): TreePlace<T>[] {
    const nodeOf = (subject: unknown) => this.nodeOf(subject as Item<T> | null);
    const others = subjects.filter((subject) => !nodeOf(subject));
    return [...subjects.flatMap((subject) => nodeOf(subject) ?? []), ...super.placesFor(others)];
  }

  visibleRows(): number[] {
    return this.layout.visibleRows();
  }

  rectOfRow(row: number): Rect {
    return this.layout.rectOfRow(row);
  }

  setCurrent(node: TreeNode<T>): void {
    if (!node.isEnabled) return;
    this.reveal(node);
    this.selector.endStretch();
    this.selector.setCurrent(node);
  }

  followFocus(row: number, section: number, scrolls: boolean): void {
    const node = this.nodeAt(row);
    if (scrolls && section >= 0) this.layout.reveal(row, section);
    if (node?.isEnabled) this.selector.setCurrent(node);
  }

  setOpen(node: TreeNode<T>, open: boolean): void {
    this.layout.setOpen?.(node, open);
  }

  setAllOpen(open: boolean): void {
    this.layout.setAllOpen?.(open);
  }

  goTo(node: TreeNode<T>): void {
    this.keyboard.goTo(node);
  }

  /** Opens an entry's ancestors, turns to its page and scrolls it into view. */
  reveal(node: TreeNode<T>, column?: number): void {
    for (const ancestor of [...node.lineage()].slice(1).reverse()) {
      if (!ancestor.open) this.layout.setOpen?.(ancestor, true);
    }
    this.tree.pages.turnToEntry(node);
    this.sync();
    const row = this.rowOf(node);
    this.#awaitsSize = this.view.height() === 0 ? node : null;
    if (row >= 0 && !this.#awaitsSize) this.layout.reveal(row, column);
  }

  /** Scrolls to the entry that was to be revealed before the view had a size. */
  revealAwaited(): void {
    if (this.#awaitsSize) this.reveal(this.#awaitsSize);
  }

  repaintAll(): void {
    this.#contentStamp++;
    this.#stale = [];
    this.view.update();
  }

  /** Returns the test for whether an item has changed since this was last called. */
  takeStale(): (place: TreePlace<T>) => boolean {
    const stale = this.#stale;
    this.#stale = [];
    return (place) => stale.some((other) => isSamePlace(other, place));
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

  settle(): void {
    this.tree.settle();
    this.sync();
  }

  #repaintItem(place: TreePlace<T>): void {
    this.layout.itemChanged?.(place);
    if (this.#stale.push({ branch: place.branch, slot: place.slot }) > MOST_STALE)
      this.repaintAll();
    this.invalidateLayout();
  }
}
