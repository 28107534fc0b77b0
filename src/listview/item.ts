import type { Alignment, Content, Pixmap } from '../core/content.js';
import { expectCount, expectOneOf, expectSize, refuse } from '../core/expect.js';
import type { IndexList } from '../core/index-list.js';
import type { DragData } from '../core/input.js';
import { DEFAULT_HEIGHTS, host, signals } from '../core/widget.js';
import { engine } from '../dataview/model-view.js';
import { Checks } from '../features/checks/checks.js';
import { indicatorAt, setCheck, stateAt, type CheckState } from '../features/checks/propagation.js';
import { Rename } from '../features/rename/rename.js';
import { ICON_ROOM } from '../header/internals.js';
import {
  engineOf,
  isWelcome,
  Item,
  lastEngineOf,
  mayRename,
  treeNode,
  writeText,
} from '../itemview/item.js';
import type { Branch } from '../model/tree/branch.js';
import { TreeNode } from '../model/tree/node.js';
import { isShown } from '../model/tree/rows.js';
import { inherit, moveNodes } from '../model/tree/structure.js';
import { Walk } from '../model/tree/walk.js';
import { keepCurrentInView } from './branches.js';
import type { ListLayout } from './layout.js';
import type { ListView } from './list-view.js';
import { CELL_PADDING, CHECK_ROOM, LINE_HEIGHT } from './metrics.js';

/** Shifts an item's texts when a column is removed. */
export const dropColumn = Symbol('dropColumn');
/** The state that a click on the check box leads to. */
export const nextState = Symbol('nextState');

const MOST_COLUMNS = 100_000;

function layoutOf<T>(node: TreeNode<T>): ListLayout<T> | undefined {
  return engineOf(node)?.layout as ListLayout<T> | undefined;
}

/** The children that navigation sees: hidden ones too, but not those that a filter takes out. */
export function navigable<T>(branch: Branch<T>): IndexList {
  branch.tree.settle();
  return branch.tree.criteria.filter ? branch.shown : branch.sorted;
}

export function itemAtPosition<T>(
  branch: Branch<T> | null,
  position: number,
): ListViewItem<T> | null {
  const list = branch && navigable(branch);
  return list && position >= 0 && position < list.length
    ? itemFor(branch.node(list.at(position)))
    : null;
}

export function itemFor<T>(node: TreeNode<T>): ListViewItem<T> {
  return (node.item ?? lastEngineOf(node)!.itemOf(node)) as ListViewItem<T>;
}

function homeFor<T>(parent: unknown): Branch<T> | TreeNode<T> | null {
  if (parent === null || parent instanceof TreeNode) return parent as TreeNode<T> | null;
  if (parent instanceof ListViewItem) {
    const node = parent[treeNode] as TreeNode<T>;
    return node.branch.tree.childrenOf(node);
  }
  return (
    (parent as Partial<ListView<T>> | undefined)?.[engine]?.tree.root ??
    refuse('parent', 'a ListView or an item', parent)
  );
}

/** One row of a ListView, with a text for each column and any number of children. */
export class ListViewItem<T = unknown> extends Item<T> {
  readonly #texts: string[];
  #pixmaps?: (Pixmap | null | undefined)[];
  #renamable?: (boolean | undefined)[];
  #height: number | null = null;
  #multiLines = false;

  /** Appends the item to a view or to another item. With null it is in neither until it is inserted. */
  constructor(parent: ListView<T> | ListViewItem<T> | null, ...texts: string[]) {
    super(homeFor<T>(parent));
    this.#texts = texts;
    if (this.setup !== ListViewItem.prototype.setup) this.#needsSetup();
  }

  // Content

  text(column = 0): string {
    const node = this[treeNode];
    if (node.kind === 'item') return String(this.#texts[column] ?? '');
    return lastEngineOf(node)!.textOf(node.branch, node.slot, column);
  }

  /** For a record, this reads the text as the column's type does and writes the property. */
  setText(column: number, text: string): void {
    const node = this[treeNode];
    expectCount('column', column, 0, MOST_COLUMNS);
    if (node.kind !== 'item') return engineOf(node)?.writeText(node, column, text);
    this.#texts[column] = text;
    if (this.#multiLines) this.#needsSetup();
    this.repaint();
  }

  pixmap(column = 0): Pixmap | null {
    const own = this.#pixmaps?.[column];
    if (own !== undefined) return own;
    const { record } = this[treeNode];
    return record ? (layoutOf(this[treeNode])?.columns[column]?.icon(record) ?? null) : null;
  }

  setPixmap(column: number, pixmap: Pixmap | null): void {
    (this.#pixmaps ??= [])[expectCount('column', column, 0, MOST_COLUMNS)] = pixmap;
    this.repaint();
  }

  /** What to show in a column, after its icon. */
  paintCell(column: number, _width?: number, _align?: Alignment): Content {
    const { record } = this[treeNode];
    const hasRecord = record !== undefined && record !== null;
    const painted = hasRecord
      ? layoutOf(this[treeNode])?.columns[column]?.paint(record)
      : undefined;
    return painted === undefined ? this.text(column) : painted;
  }

  /** The width that the item needs in a column, not counting its indent. */
  width(column = 0): number {
    const node = this[treeNode];
    const layout = layoutOf(node);
    const measure = (line: string) =>
      layout?.view[host].measureText(line.slice(0, 2000), 'cell') ?? 0;
    const lines = this.#multiLines ? this.text(column).split('\n') : [this.text(column)];
    const own = layout?.columns[column];
    const text =
      own?.type.width?.(own) ?? lines.reduce((most, line) => Math.max(most, measure(line)), 0);
    const check = column === (layout?.treeColumn ?? 0) && indicatorAt(node) ? CHECK_ROOM : 0;
    return (
      Math.ceil(text) +
      (this.pixmap(column) ? ICON_ROOM : 0) +
      check +
      2 * (layout?.padding ?? CELL_PADDING)
    );
  }

  // Height

  /** Called before the item is first laid out, and when its lines change. It may call `setHeight`. */
  setup(): void {
    const node = this[treeNode];
    const layout = layoutOf(node);
    if (!layout) return;
    const linesIn = (_: unknown, column: number) => this.text(column).split('\n').length;
    const lines = this.#multiLines ? Math.max(1, ...layout.columns.map(linesIn)) : 1;
    layout.heights.give(node, this.#height);
    layout.heights.measured(
      node,
      lines > 1 ? layout.heights.axis.defaultSize + (lines - 1) * LINE_HEIGHT : null,
    );
  }

  /** Zero for a hidden item. */
  height(): number {
    const node = this[treeNode];
    engineOf(node)?.sync();
    return node.has('hidden')
      ? 0
      : (this.#height ?? layoutOf(node)?.heights.of(node) ?? DEFAULT_HEIGHTS.row);
  }

  /** Null goes back to the view's row height. */
  setHeight(height: number | null): void {
    const node = this[treeNode];
    this.#height = height === null ? null : expectSize('height', height);
    engineOf(node)?.anchor.capture();
    layoutOf(node)?.heights.give(node, this.#height);
  }

  /** The height of the item and of all its descendants that show. */
  totalHeight(): number {
    const node = this[treeNode];
    const layout = layoutOf(node);
    node.branch.tree.settle();
    const below = node.open && !node.has('hidden') ? (node.children?.rowCount ?? 0) : 0;
    const row = this.listView()?.rowOf(this) ?? -1;
    if (layout && row >= 0)
      return layout.heights.axis.offsetOf(row + 1 + below) - layout.heights.axis.offsetOf(row);
    let total = this.height();
    const walk = Walk.at('rows', node);
    for (let left = below; left > 0 && walk?.next(); left--) total += itemFor(walk.node()).height();
    return total;
  }

  /** The item's y in the contents, or -1 if it has no row. */
  itemPos(): number {
    return this.listView()?.itemPos(this) ?? -1;
  }

  multiLinesEnabled(): boolean {
    return this.#multiLines;
  }

  /** Shows the line breaks in the item's texts, and makes the row as high as they need. */
  setMultiLinesEnabled(enable: boolean): void {
    this.#multiLines = enable;
    this.#needsSetup();
    this.repaint();
  }

  // Relatives

  listView(): ListView<T> | null {
    return (engineOf(this[treeNode])?.view as ListView<T> | undefined) ?? null;
  }

  /** Null for a top-level item. */
  parent(): ListViewItem<T> | null {
    const { parent } = this[treeNode];
    return parent && itemFor(parent);
  }

  depth(): number {
    return this[treeNode].branch.depth;
  }

  childCount(): number {
    const branch = this.#children();
    // Without a filter the count needs no sorting, which keeps filling a sorted branch cheap.
    return !branch
      ? 0
      : (branch.tree.criteria.filter || branch.tree.arranger.isBusy
          ? navigable(branch)
          : branch.natural
        ).length;
  }

  firstChild(): ListViewItem<T> | null {
    return itemAtPosition(this.#children(), 0);
  }

  nextSibling(): ListViewItem<T> | null {
    const { branch, slot } = this[treeNode];
    const position = navigable(branch).positionOf(slot);
    return position < 0 ? null : itemAtPosition(branch, position + 1);
  }

  itemAbove(): ListViewItem<T> | null {
    return this.#neighbour(-1);
  }

  itemBelow(): ListViewItem<T> | null {
    return this.#neighbour(1);
  }

  /** Appends an item, taking it from wherever it is. */
  insertItem(child: ListViewItem<T>): void {
    const node = this[treeNode];
    moveNodes([expectItem(child)[treeNode]], node.branch.tree.childrenOf(node));
  }

  /** Removes a child. It keeps its own children and can be inserted again. */
  takeItem(child: ListViewItem<T>): void {
    if (child?.[treeNode].parent === this[treeNode]) Item.prototype.destroy.call(child);
  }

  /** Moves the item to just after another, under that one's parent. Null means first among its siblings. */
  moveItem(after: ListViewItem<T> | null): void {
    if (after === this) return;
    const { branch, slot } = after
      ? expectItem(after)[treeNode]
      : { branch: this[treeNode].branch, slot: -1 };
    moveNodes([this[treeNode]], branch, branch.slotAfter(slot));
  }

  /** Sorts the children alone. That holds until the view is next sorted. */
  sortChildItems(column: number, ascending = true): void {
    const branch = this.#children();
    const owner = engineOf(this[treeNode]);
    const by = owner?.columns[column];
    if (!branch || !by) return;
    branch.tree.change(branch, () => {
      branch.ownOrdering = (target) =>
        owner.model.query.orderingBy(target, [{ column: by, ascending }]);
      branch.misplace();
    });
  }

  // State

  isOpen(): boolean {
    return this[treeNode].open;
  }

  /** Override this to create the children when they are first wanted, then call it. */
  setOpen(open: boolean): void {
    const node = this[treeNode];
    const { tree } = node.branch;
    if (Boolean(open) === node.open) return;
    tree.strictly(() => tree.setOpen(node, Boolean(open)));
    const layout = layoutOf(node);
    if (!layout) return;
    const { children } = node;
    if (open && children) layout.fitter.include(children, 0, Math.min(children.store.length, 100));
    if (!open) keepCurrentInView(layout.engine);
    this.listView()?.[signals].emit(open ? 'expanded' : 'collapsed', { item: this });
  }

  /** True if it has children, or was told that it will have some. */
  isExpandable(): boolean {
    return this[treeNode].branch.tree.isExpandable(this[treeNode]);
  }

  setExpandable(expandable: boolean): void {
    const node = this[treeNode];
    node.expandable = expandable;
    node.branch.tree.isNested ||= expandable;
    this.repaint();
  }

  /** False if it or an ancestor is hidden or filtered out. Being in a closed branch does not count. */
  isVisible(): boolean {
    this[treeNode].branch.tree.settle();
    return isShown(this[treeNode]);
  }

  setVisible(visible: boolean): void {
    const { branch, slot } = this[treeNode];
    if (branch.store.isPaged)
      throw new Error('Rows of a source are hidden by filtering in the source');
    branch.tree.change(
      branch,
      () => branch.mark('hidden', slot, !visible) && branch.misplace(slot),
    );
  }

  /** False if it or an ancestor is disabled. */
  isEnabled(): boolean {
    return this[treeNode].isEnabled;
  }

  /** A disabled item, and all below it, is greyed and passed over by mouse and keyboard. */
  setEnabled(enable: boolean): void {
    const node = this[treeNode];
    node.branch.mark('disabled', node.slot, !enable);
    inherit(node);
    engineOf(node)?.repaintAll();
  }

  // Checking. A record has a check box if the view is `checkable`; see also CheckListItem.

  isOn(): boolean {
    return this.state() === 'on';
  }

  setOn(on: boolean): void {
    this.setState(on ? 'on' : 'off');
  }

  state(): CheckState {
    return stateAt(this[treeNode]);
  }

  setState(state: CheckState): void {
    expectOneOf('state', state, ['off', 'no-change', 'on']);
    if (!indicatorAt(this[treeNode]) || !setCheck(this[treeNode], state)) return;
    this.listView()?.[signals].emit('checkChanged', { item: this, state: this.state() });
  }

  /** Called when the user presses the item or Space. On a check box, it toggles. */
  activate(): void {
    const node = this[treeNode];
    if (engineOf(node)?.features.get(Checks<T>).isPressBesideBox || !node.isEnabled) return;
    this.setState(this[nextState]());
  }

  // Renaming and dropping

  /** Unless it has been set, this follows the column's `editable`. */
  renameEnabled(column = 0): boolean {
    return (
      this.#renamable?.[column] ??
      Boolean(layoutOf(this[treeNode])?.columns[column]?.definition.editable)
    );
  }

  setRenameEnabled(column: number, enable: boolean): void {
    (this.#renamable ??= [])[expectCount('column', column, 0, MOST_COLUMNS)] = enable;
  }

  /** Opens the editor, if renaming is enabled for that column. */
  startRename(column = 0): void {
    const owner = engineOf(this[treeNode]);
    owner?.settle();
    owner?.features.get(Rename<T>).start(this[treeNode], column);
  }

  /** By default an item takes what its view takes. */
  override acceptDrop(data: DragData): boolean {
    return isWelcome(data, this[treeNode]);
  }

  [mayRename](column: number): boolean {
    return this.renameEnabled(column);
  }

  [writeText](column: number, text: string): void {
    this.setText(column, text);
  }

  [nextState](): CheckState {
    return this.isOn() && indicatorAt(this[treeNode]) !== 'radio' ? 'off' : 'on';
  }

  [dropColumn](column: number): void {
    for (const values of [this.#texts, this.#pixmaps, this.#renamable]) values?.splice(column, 1);
  }

  #needsSetup(): void {
    layoutOf(this[treeNode])?.unprepared.add(this[treeNode]);
    engineOf(this[treeNode])?.invalidateLayout();
  }

  #children(): Branch<T> | null {
    const node = this[treeNode];
    const { tree } = node.branch;
    return node.children ?? (tree.hasChildren(node) ? tree.childrenOf(node) : null);
  }

  #neighbour(direction: 1 | -1): ListViewItem<T> | null {
    this[treeNode].branch.tree.settle();
    const walk = Walk.at('rows', this[treeNode]);
    return walk?.step(direction) ? itemFor(walk.node()) : null;
  }
}

export function expectItem<T>(item: ListViewItem<T>): ListViewItem<T> {
  return item instanceof ListViewItem ? item : refuse('item', 'a ListViewItem', item);
}
