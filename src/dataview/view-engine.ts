import type { Rect } from '../core/geometry.js';
import { strings } from '../core/strings.js';
import { host, revision } from '../core/widget.js';
import type { Column } from '../model/column.js';
import type { Direction } from '../model/history.js';
import type { RowPolicy } from '../model/policy.js';
import { RowModel } from '../model/row-model.js';
import type { Branch, TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { placesOf, rowCount } from '../model/tree/rows.js';
import type { Tree } from '../model/tree/tree.js';
import type { ScrollView } from '../scrollview/scroll-view.js';
import type { ColumnLayout, Sorting } from './column-layout.js';
import { Features } from './feature.js';
import { Notices } from './notices.js';
import type { RowSelection } from './row-selection.js';
import { ScrollAnchor } from './scroll-anchor.js';
import { ViewState } from './view-state.js';

/** Pages are fetched for this many rows on either side of the screen. */
const LOOK_AHEAD = 20;
/** A source that answers at once may bring more rows into view, which are then asked for too. */
const MOST_DEMANDS = 8;

/** Tells the painters when what the application has rendered may stay as it is. */
export interface RenderingDemand {
  /** Counts the times that all of it was to be rendered again, whatever the records say. */
  redraws: number;
  /** Whether the next frame is due to new records, and to nothing that `render` may look at. */
  hasOnlyNewItems: boolean;
}

/** What the insides of all four views have in common, and so what a feature for all of them gets. */
export abstract class ViewEngine<T> {
  readonly model: RowModel<T>;
  readonly tree: Tree<T>;
  readonly features = new Features<T>();
  readonly anchor: ScrollAnchor<T>;
  readonly state: ViewState<T> = new ViewState(this);
  readonly notices: Notices<T>;
  abstract readonly sorting: Sorting;
  /** The Page keys go no further up or down than this, in a view that may be higher than the window. */
  longestPage = Infinity;
  /** True while the element is out of the page; nothing is fetched then. */
  #isSuspended = false;
  #checkedRevision = -1;
  readonly renderings: RenderingDemand = { redraws: 0, hasOnlyNewItems: false };
  #paintedRedraws = 0;

  constructor(
    readonly view: ScrollView,
    policy: RowPolicy<T>,
  ) {
    const runUnprompted = (action: () => void) => this.change(action, { isFrequent: true });
    this.model = new RowModel<T>({ ...policy, runUnprompted }, this);
    this.tree = this.model.tree;
    this.anchor = new ScrollAnchor(this);
    this.notices = new Notices(this);
    const { events } = this.model;
    events.on('willReplace', () => this.anchor.capture(true));
    events.on('entryChanged', ({ place, mayMove }) => mayMove && this.anchor.forget(place));
    events.on('replaced', () => {
      this.renderings.hasOnlyNewItems = this.renderings.redraws === this.#paintedRedraws;
    });
    events.on('queryApplied', () => (this.renderings.hasOnlyNewItems = false));
    events.on('filterChanged', () => this.anchor.goToStart());
    this.tree.events.on('pageTurned', () => this.anchor.goToStart());
    for (const name of ['replaced', 'queryApplied', 'loaded', 'failed'] as const)
      events.on(name, () => this.repaintAll());
    for (const name of ['willChange', 'arranged'] as const)
      this.tree.events.on(name, () => view.update());
  }

  /** Null in a view that has no header. */
  abstract get columnLayout(): ColumnLayout | null;

  abstract get selection(): RowSelection<T>;

  /** The entry that has the keyboard. */
  abstract get current(): TreeNode<T> | null;

  /** Whether the geometry is that of the tree's rows, and may be read. */
  abstract get isLaidOut(): boolean;

  /** The height of an ordinary row, in a view that has a header. */
  abstract get rowHeight(): number;

  /** The rows on screen that move when the view scrolls, ascending. */
  abstract visibleRows(): number[];

  /** In the contents. */
  abstract rectOfRow(row: number): Rect;

  /** Brings the geometry up to date with the rows as they are shown. */
  abstract sync(): void;

  /** Like `sync`, but first completes a sort or filter, for a caller that needs the finished order. */
  abstract settle(): void;

  abstract repaintAll(): void;

  /** Lays out and paints everything again in the next frame. */
  abstract triggerUpdate(): void;

  /** Makes an entry current and shows it, opening its ancestors. */
  abstract setCurrent(node: TreeNode<T>): void;

  /** Makes current what a control with the focus is in. Scrolling would pull it from under a pointer. */
  abstract followFocus(row: number, section: number, scrolls: boolean): void;

  /** Like `setCurrent`, but selects as an arrow key would. A view that has cells goes to `column`. */
  abstract goTo(node: TreeNode<T>, column?: Column<T>): void;

  /** Opens or closes a branch as the user does, with its signal. */
  abstract setOpen(node: TreeNode<T>, open: boolean): void;

  /** Opens or closes every branch. Of a source, it opens what is loaded. */
  abstract setAllOpen(open: boolean): void;

  get isBusy(): boolean {
    return this.model.isBusy || this.features.isBusy();
  }

  /**
   * Every change that the application makes to the model runs in here. One that `isFrequent` may
   * come many times in a row, so the view need not catch up after each.
   */
  change<R>(action: () => R, _how?: { isFrequent: boolean }): R {
    return action();
  }

  /** Like `change`, for one that asks another question of the records. */
  ask(action: () => void): void {
    this.change(action);
    this.notices.tellQuery();
  }

  /** For the application, which wants all that it renders to be rendered again. */
  redraw(): void {
    this.renderings.redraws++;
    this.renderings.hasOnlyNewItems = false;
    this.triggerUpdate();
  }

  /** Call after a frame. */
  painted(): void {
    this.#paintedRedraws = this.renderings.redraws;
    this.renderings.hasOnlyNewItems = false;
  }

  /** How many rows of the grid lie above the first of the page, for `aria-rowindex`. */
  rowsBeforePage(): number {
    return this.headRowCount() + this.tree.pages.offset;
  }

  /** The rows of headings. */
  headRowCount(): number {
    return this.view.topMargin() > 0 ? 1 + this.features.headRows() : 0;
  }

  /** Shows another page, for the user or the application. */
  turnTo(page: number): void {
    this.change(() => this.tree.pages.turnTo(page));
    this.notices.tellPage();
  }

  /** Like `settle`, whoever has asked for the sort or filter. */
  settleAll(): void {
    this.settle();
  }

  /** What `records()` gives. */
  recordsIn(branch: Branch<T>): T[] {
    return this.model.list(branch).slice();
  }

  /** The places of records, or of their ids. */
  placesFor(subjects: readonly unknown[]): TreePlace<T>[] {
    return this.model.find(subjects);
  }

  /** Call after columns were added, removed, redefined, hidden or shown. */
  columnsChanged(): void {
    this.model.columnsChanged();
    this.features.columnsChanged();
    this.state.columnsChanged();
    this.notices.columnsChanged();
  }

  announce(message: string, visibly = false): void {
    this.view[host].announce(message, visibly);
  }

  /** `passedOver` is how many values an undo or a redo has left alone. */
  announceReplay(direction: Direction, passedOver: number): void {
    if (passedOver > 0) this.announce(strings.changedSince(passedOver), true);
    else this.announce(direction === 'undo' ? strings.undone : strings.redone);
  }

  /** The element has entered or left the page. */
  setAttached(attached: boolean): void {
    this.#isSuspended = !attached;
    if (!attached) this.tree.loader?.abort();
    // What was mounted in the cells is released while the element is out of the page.
    this.renderings.redraws++;
    this.renderings.hasOnlyNewItems = false;
    this.features.interrupted();
  }

  /** Asks again for the pages that failed. */
  retry(): void {
    this.tree.loader?.retry();
    this.repaintAll();
  }

  retryFailedEdits(): void {
    this.change(() => this.model.edits.retryFailed());
  }

  /** Fetches a row ahead of any frame, if its source answers at once. */
  loadIfPrompt(place: TreePlace<T>): void {
    const { loader } = this.tree;
    if (loader && !this.#isSuspended && !place.branch.isLoaded(place.slot))
      loader.loadIfPrompt(place);
  }

  /** Takes `items` afresh if the application has changed that array in place where it shows. */
  followAlteredItems(): void {
    const { model, tree, view } = this;
    if (tree.loader || model.items.length === 0) return;
    // A mere scroll is left as cheap as it can be.
    const places =
      view[revision] === this.#checkedRevision ? [] : placesOf(tree, this.visibleRows());
    this.#checkedRevision = view[revision];
    // Painting holds them too, but a view need not have an element.
    for (const { branch, slot } of places) branch.store.hold(slot);
    const isAltered = ({ branch, slot }: TreePlace<T>) => branch.store.wasAltered(slot);
    if (!tree.root.store.wasAltered(0) && !places.some(isAltered)) return;
    this.change(() => model.setItems(model.items));
    this.sync();
  }

  /** Tells the loader which rows are in view. */
  demandRows(): void {
    const { tree } = this;
    for (let pass = 0, version = -1; pass < MOST_DEMANDS && version !== tree.version; pass++) {
      if (!tree.loader || this.#isSuspended) return;
      version = tree.version;
      tree.loader.demand(placesOf(tree, this.#rowsNearView()));
      this.sync();
    }
  }

  /** The rows that are painted, ascending. */
  protected rowsToFetch(): number[] {
    return this.visibleRows();
  }

  #rowsNearView(): number[] {
    const count = rowCount(this.tree);
    const visible = this.rowsToFetch();
    const before = (visible[0] ?? 0) - LOOK_AHEAD;
    const after = (visible.at(-1) ?? 0) + LOOK_AHEAD;
    const rows = [Math.max(before, 0), ...visible, Math.min(after, count - 1)];
    return count > 0 ? [...new Set(rows)] : [];
  }
}
