import { contains, type Point, type Rect, type Size } from '../core/geometry.js';
import type { TreeNode } from '../model/tree/node.js';
import type { ItemEngine } from '../itemview/engine.js';
import { flow, Grid, type GridSettings } from './grid.js';
import { Placements } from './placements.js';

type PlacerContext<T> = Pick<ItemEngine<T>, 'tree' | 'rowCount' | 'rowOf'>;

/**
 * Where the items are. An item's cell in the grid follows from its row; only those that were moved,
 * frozen in place or given a size of their own have a rectangle stored.
 */
export class Placer<T> {
  readonly #context: PlacerContext<T>;
  readonly #placements = new Placements<TreeNode<T>>();
  readonly #ownSizes = new Map<TreeNode<T>, Size>();
  grid!: Grid;
  #isFrozen = false;
  /** How far freezing has come: the slots below this have places, and the cells below that are taken. */
  #frozen: { slots: number; cells: number } | null = null;
  /** What the items of unequal sizes were last laid out for. */
  #flowed = '';

  constructor(context: PlacerContext<T>) {
    this.#context = context;
    context.tree.events.on('removing', ({ branch, slots }) => {
      for (const slot of slots) this.#forget(branch.nodes.get(slot));
    });
  }

  /** Whether every item is in its cell. */
  get isRegular(): boolean {
    return this.#placements.size === 0;
  }

  /** While frozen, items keep their places whatever happens to the others. */
  get isFrozen(): boolean {
    return this.#isFrozen;
  }

  set isFrozen(frozen: boolean) {
    this.#isFrozen = frozen;
    this.#release((isMoved) => !isMoved);
  }

  get extent(): Size {
    const count = this.#context.rowCount;
    const onGrid = this.grid.extentOf(this.#placements.size < count ? count : 0);
    if (this.isRegular) return onGrid;
    const { width, height } = this.#placements.extent;
    const { spacing } = this.grid.settings;
    return {
      width: Math.max(onGrid.width, width + spacing),
      height: Math.max(onGrid.height, height + spacing),
    };
  }

  sync(settings: GridSettings): void {
    const before = this.grid?.settings.tile ?? settings.tile;
    this.grid = new Grid(settings);
    if (before.width !== settings.tile.width || before.height !== settings.tile.height) {
      this.#placements.revise(({ key, rect }) => ({ ...rect, ...this.#sizeOf(key) }));
    }
    if (this.#context.tree.loader) return;
    if (this.#frozen) this.#freezeNewcomers(this.#frozen);
    else if (this.#ownSizes.size > 0) this.#flow();
    if (this.#isFrozen && !this.#frozen && settings.room > 0) this.#freezeAll();
  }

  rectOf(row: number): Rect {
    return this.#placementAt(row)?.rect ?? this.grid.rectOf(row);
  }

  /** The rows of the items that touch an area, as ranges in no particular order. */
  *rangesIn(area: Rect): Generator<[start: number, end: number]> {
    const context = this.#context;
    if (this.isRegular) return yield* this.grid.cellsIn(area, context.rowCount);
    for (const [start, end] of this.grid.cellsIn(area, context.rowCount)) {
      for (let row = start; row < end; row++) if (!this.#placementAt(row)) yield [row, row + 1];
    }
    for (const node of this.#placements.keysIn(area)) {
      const row = context.rowOf(node);
      if (row >= 0) yield [row, row + 1];
    }
  }

  /** Ascending. */
  rowsIn(area: Rect): number[] {
    const rows: number[] = [];
    for (const [start, end] of this.rangesIn(area))
      for (let row = start; row < end; row++) rows.push(row);
    return this.isRegular ? rows : rows.sort((a, b) => a - b);
  }

  /** Where items overlap, the later one is on top. */
  rowAt(point: Point): number {
    const candidates = this.rowsIn({ x: point.x, y: point.y, width: 1, height: 1 });
    return candidates.findLast((row) => contains(this.rectOf(row), point)) ?? -1;
  }

  move(node: TreeNode<T>, { x, y }: Point): void {
    this.#placements.set(node, { x, y, ...this.#sizeOf(node) }, true);
  }

  /** Where an item was moved to, or null if the view chooses its place. */
  movedTo(node: TreeNode<T>): Point | null {
    const placement = this.#placements.get(node);
    return placement?.isMoved ? placement.rect : null;
  }

  /** Lets the view choose an item's place again. While it is frozen, that is `frozenAt`. */
  unmove(node: TreeNode<T>, frozenAt: Rect): void {
    if (this.#frozen) this.#placements.set(node, frozenAt, false);
    else this.#placements.delete(node);
    this.#flowed = '';
  }

  /** Null gives an item the size of the others again. */
  resize(node: TreeNode<T>, size: Size | null): void {
    if (size) this.#ownSizes.set(node, size);
    else if (!this.#ownSizes.delete(node)) return;
    const placement = this.#placements.get(node);
    if (placement)
      this.#placements.set(node, { ...placement.rect, ...this.#sizeOf(node) }, placement.isMoved);
    this.#flowed = '';
    if (this.#ownSizes.size === 0 && !this.#isFrozen) this.#release((isMoved) => !isMoved);
  }

  /** Sends every item back to its cell. */
  arrange(): void {
    this.#release(() => true);
  }

  /** Follows new contents. The records that remain keep their places. */
  contentsReplaced(): void {
    const isGone = (node: TreeNode<T>) => node.branch.tree !== this.#context.tree;
    // A source may yet send them again.
    if (this.#context.tree.loader) return;
    for (const node of this.#ownSizes.keys()) if (isGone(node)) this.#ownSizes.delete(node);
    this.#placements.revise(({ key, rect }) => (isGone(key) ? null : rect));
    this.#frozen &&= this.isRegular ? null : { ...this.#frozen, slots: 0 };
  }

  #placementAt(row: number) {
    const { nodes, shown } = this.#context.tree.root;
    return this.isRegular ? undefined : this.#placements.get(nodes.get(shown.at(row)));
  }

  #sizeOf(node: TreeNode<T>): Size {
    const { width, height } = this.#ownSizes.get(node) ?? this.grid.settings.tile;
    return { width, height };
  }

  #release(isReleased: (isMoved: boolean) => boolean): void {
    this.#placements.revise(({ isMoved, rect }) => (isReleased(isMoved) ? null : rect));
    this.#frozen = null;
    this.#flowed = '';
  }

  #forget(node: TreeNode<T> | undefined): void {
    if (!node) return;
    this.resize(node, null);
    this.#placements.delete(node);
  }

  #flow(): void {
    const { root, version } = this.#context.tree;
    const key = JSON.stringify([version, this.grid.settings]);
    if (key === this.#flowed) return;
    this.#release((isMoved) => !isMoved);
    this.#flowed = key;
    const nodes = Array.from(root.shown.slice(), (slot) => root.node(slot));
    flow(
      nodes.map((node) => this.#sizeOf(node)),
      this.grid.settings,
    ).forEach((rect, row) => {
      if (!this.#placements.get(nodes[row])) this.#placements.set(nodes[row], rect, false);
    });
  }

  #freezeAll(): void {
    const { root } = this.#context.tree;
    for (let row = 0; row < root.shown.length; row++) {
      const node = root.node(root.shown.at(row));
      if (!this.#placements.get(node)) this.#placements.set(node, this.grid.rectOf(row), false);
    }
    this.#freezeNewcomers((this.#frozen = { slots: 0, cells: root.shown.length }));
  }

  #freezeNewcomers(frozen: { slots: number; cells: number }): void {
    const { root } = this.#context.tree;
    for (; frozen.slots < root.store.length; frozen.slots++) {
      const node = root.live.has(frozen.slots) ? root.node(frozen.slots) : null;
      if (!node || this.#placements.get(node)) continue;
      this.#placements.set(
        node,
        { ...this.grid.rectOf(frozen.cells++), ...this.#sizeOf(node) },
        false,
      );
    }
  }
}
