import type { SignalNames } from '../core/emitter.js';
import { intersects, translated, type Point, type Range, type Rect } from '../core/geometry.js';
import type { DragInput, KeyInput, MouseInput } from '../core/input.js';
import { beforePaint, hostChanged, syncLayout, signalNames } from '../core/widget.js';
import { engine, ModelView } from '../dataview/model-view.js';
import { Drag } from '../features/drag/drag.js';
import { Find } from '../features/find/find.js';
import { Rename } from '../features/rename/rename.js';
import { Undo } from '../features/undo/undo.js';
import { selectionAsText } from '../itemview/copy.js';
import { ItemEngine } from '../itemview/engine.js';
import type { Item } from '../itemview/item.js';
import type { SelectionMode } from '../itemview/selector.js';
import type { ItemViewSignals } from '../itemview/signals.js';
import type { Direction } from '../model/history.js';
import type { Filter, RecordOrId } from '../model/source.js';
import { pointerCancelled } from '../scrollview/scroll-view.js';

/** What ListView, IconView and ListBox have in common: items, selecting, finding, renaming and dragging. */
export abstract class ItemView<
  T,
  I extends Item<T>,
  Signals extends ItemViewSignals<T, I> = ItemViewSignals<T, I>,
> extends ModelView<T, Signals> {
  readonly [engine]: ItemEngine<T> = new ItemEngine<T>(this);

  // Rows: the items in the order shown

  clear(): void {
    this[engine].model.setItems([]);
  }

  /** The item for a record or an id. */
  itemFor(record: T | string | number): I | null {
    return this[engine].itemOf(this[engine].placesFor([record])[0] ?? null) as I | null;
  }

  rowCount(): number {
    this[engine].settle();
    return this[engine].rowCount;
  }

  itemAtRow(row: number): I | null {
    this[engine].settle();
    return this[engine].itemOf(this[engine].nodeAt(row)) as I | null;
  }

  /** -1 for an item that is hidden, filtered out, in a closed branch or in another view. */
  rowOf(item: I | null): number {
    this[engine].settle();
    return this[engine].rowOf(this[engine].nodeOf(item));
  }

  /** A function gets each record, or each constructed item. */
  override setFilter(filter: Filter<T> | ((item: I) => boolean)): void {
    super.setFilter(filter as Filter<T>);
  }

  /** Lays out and paints everything again in the next frame. */
  triggerUpdate(): void {
    this[engine].model.doubtValues();
    this[engine].redraw();
  }

  // Geometry

  /** The item at a point of the viewport. */
  itemAt(point: Point): I | null {
    this[engine].settle();
    const hit = this[engine].layout.hitTest(this.viewportToContents(point));
    return hit && this.itemAtRow(hit.row);
  }

  /** Where an item is in the viewport, or null if none of it shows. */
  itemRect(item: I | null): Rect | null {
    const row = this.rowOf(item);
    if (row < 0) return null;
    const rect = translated(
      this[engine].layout.rectOfRow(row),
      -this.contentsX(),
      -this.contentsY(),
    );
    const viewport = { x: 0, y: 0, width: this.visibleWidth(), height: this.visibleHeight() };
    return intersects(rect, viewport) ? rect : null;
  }

  /** Scrolls to an item, opening its ancestors if need be. */
  ensureItemVisible(item: I | null): void {
    const node = this[engine].nodeOf(item);
    this[engine].settle();
    if (node) this[engine].reveal(node);
  }

  repaintItem(item: I | null): void {
    if (this[engine].nodeOf(item)) item!.repaint();
  }

  // Selection

  selectionMode(): SelectionMode {
    return this[engine].selector.mode;
  }

  setSelectionMode(mode: SelectionMode): void {
    this[engine].selector.mode = mode;
  }

  isSelected(item: I | null): boolean {
    const node = this[engine].nodeOf(item);
    return node !== null && this[engine].selector.has(node);
  }

  /** In `single` mode, selecting an item also unselects the other and makes this one current. */
  setSelected(item: I | null, selected: boolean): void {
    const node = this[engine].nodeOf(item);
    if (node) this[engine].selector.setSelected(node, selected);
  }

  /** Null unless the mode is `single`. */
  selectedItem(): I | null {
    return this[engine].itemOf(this[engine].selector.single()) as I | null;
  }

  /** In the order of the view. Rows that a source has not sent are left out. */
  selectedItems(): I[] {
    this[engine].settle();
    return this[engine].selector.entries.places().map((place) => this[engine].itemOf(place) as I);
  }

  selectedRecords(): T[] {
    this[engine].settle();
    return this[engine].selector.records;
  }

  /** Takes records, ids or items. */
  setSelectedRecords(records: readonly RecordOrId<T>[]): void {
    this[engine].selector.selectRecords(records);
  }

  /** The selection as ranges of rows, those that are not loaded included. */
  selectedRanges(): Range[] {
    this[engine].settle();
    return this[engine].selector.entries.rowRanges();
  }

  /** Infinite after selecting all of a source that has not said how many rows it has. */
  selectedCount(): number {
    return this[engine].selector.entries.count();
  }

  clearSelection(): void {
    this[engine].selector.clear();
  }

  /** Takes what the filter lets through. In `single` mode it acts on the current item alone. */
  selectAll(select = true): void {
    const { selector } = this[engine];
    this[engine].settle();
    if (!selector.isMultiple)
      return selector.current ? selector.setSelected(selector.current, select) : undefined;
    if (select) selector.selectAll();
    else selector.clear();
  }

  /** Does nothing unless the mode is `multi` or `extended`. */
  invertSelection(): void {
    this[engine].settle();
    if (this[engine].selector.isMultiple) this[engine].selector.invert();
  }

  setCurrentItem(item: I | null): void {
    const node = this[engine].nodeOf(item);
    if (item && !node?.isEnabled) return;
    if (node !== this[engine].selector.current) this[engine].selector.endStretch();
    this[engine].selector.setCurrent(node);
  }

  /** The selected rows as tab-separated text; a promise if they are many, or a source has to send some. */
  copyText(): string | Promise<string> {
    return selectionAsText(this[engine]);
  }

  // Finding

  /** Marks the words of `text` wherever they occur, without filtering. */
  setHighlight(text: string | null): void {
    this.#find.setHighlight(text);
  }

  /** Goes to the next item with the words of `text`, or else with those that are marked. */
  findNext(text?: string): I | null {
    return this[engine].itemOf(this.#find.goToMatch(1, text)) as I | null;
  }

  findPrevious(text?: string): I | null {
    return this[engine].itemOf(this.#find.goToMatch(-1, text)) as I | null;
  }

  // Renaming

  isRenaming(): boolean {
    return this.#rename.active !== null;
  }

  /** Ends the edit with `text`, or with what the editor holds. Returns false if that was refused. */
  commitRename(text?: string): boolean {
    return this.#rename.commit(text);
  }

  cancelRename(): void {
    this.#rename.cancel();
  }

  /** Why the open editor's draft was refused. */
  renameProblem(): string | null {
    return this.#rename.active?.problem ?? null;
  }

  // Dragging

  itemsMovable(): boolean {
    return this.#drag.itemsMovable;
  }

  /** Lets the user drag every item that does not say otherwise. */
  setItemsMovable(movable: boolean): void {
    this.#drag.itemsMovable = movable;
  }

  acceptDrops(): boolean {
    return this.#drag.acceptsDrops;
  }

  /** Lets the user drop things from elsewhere: items of other views, files or text. */
  setAcceptDrops(accept: boolean): void {
    this.#drag.acceptsDrops = accept;
  }

  // Undo

  undoable(): boolean {
    return this.#undo.isAskedFor;
  }

  /** Keeps a history of the user's renames and moves, which Ctrl+Z and Ctrl+Y replay. So does `save`. */
  setUndoable(undoable: boolean): void {
    this.#undo.setAskedFor(Boolean(undoable));
  }

  /** Returns whether there was something to undo. An open editor is closed first, and loses its draft. */
  undo(): boolean {
    return this.#replay('undo');
  }

  redo(): boolean {
    return this.#replay('redo');
  }

  // Input

  override contentsMousePressEvent(event: MouseInput): void {
    this[engine].mouse.press(event);
  }

  override contentsMouseMoveEvent(event: MouseInput): void {
    this[engine].mouse.move(event);
  }

  override contentsMouseReleaseEvent(event: MouseInput): void {
    this[engine].mouse.release(event);
  }

  override contentsMouseDoubleClickEvent(event: MouseInput): void {
    this[engine].mouse.doubleClick(event);
  }

  override contentsContextMenuEvent(event: Partial<MouseInput>): void {
    this[engine].mouse.contextMenu(event);
  }

  override contentsDragEnterEvent(event: DragInput): void {
    this.#drag.over(event);
  }

  override contentsDragMoveEvent(event: DragInput): void {
    this.#drag.over(event);
  }

  override contentsDragLeaveEvent(_event: DragInput): void {
    this.#drag.leave();
  }

  override contentsDropEvent(event: DragInput): void {
    this.#drag.drop(event);
  }

  override keyPressEvent(event: KeyInput): void {
    if (this[engine].keyboard.press(event)) event.preventDefault?.();
    else super.keyPressEvent(event);
  }

  override updateScrollBars(): void {
    this[engine].invalidateLayout();
    super.updateScrollBars();
  }

  override resize(width: number, height: number): void {
    if (width !== this.width() || height !== this.height()) this[engine].layout.willResize?.();
    super.resize(width, height);
    this[engine].revealAwaited();
  }

  override [pointerCancelled](): void {
    this[engine].mouse.cancel();
  }

  override [syncLayout](): void {
    this[engine].sync();
  }

  override [beforePaint](): void {
    this[engine].sync();
    this[engine].followAlteredItems();
    this[engine].demandRows();
    this[engine].features.willPaint();
    this[engine].sync();
  }

  override [hostChanged](attached: boolean): void {
    this[engine].setAttached(attached);
    if (attached) this[engine].layout.remeasure?.();

    this.triggerUpdate();
  }

  get #find(): Find<T> {
    return this[engine].features.get(Find<T>);
  }

  get #rename(): Rename<T> {
    return this[engine].features.get(Rename<T>);
  }

  get #undo(): Undo<T> {
    return this[engine].features.get(Undo<T>);
  }

  get #drag(): Drag<T> {
    return this[engine].features.get(Drag<T>);
  }

  #replay(direction: Direction): boolean {
    if (this[engine].model.history.isEnabled) this.#rename.cancel();
    return this.#undo.replay(direction);
  }

  override [signalNames](): SignalNames<ItemViewSignals<T, I>> {
    // prettier-ignore
    return {
      contentsMoving: 0, selectionChanged: 0, currentChanged: 0, pressed: 0, clicked: 0,
      doubleClicked: 0, mouseButtonPressed: 0, mouseButtonClicked: 0, rightButtonPressed: 0,
      rightButtonClicked: 0, contextMenuRequested: 0, returnPressed: 0, spacePressed: 0, onItem: 0,
      onViewport: 0, edit: 0, itemRenamed: 0, dropped: 0, sortChanged: 0, rowsLoaded: 0,
      loadFailed: 0, saveFailed: 0, queryChanged: 0, rowsChanged: 0, stateChanged: 0,
    };
  }
}
