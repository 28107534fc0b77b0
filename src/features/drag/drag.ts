import type { Point } from '../../core/geometry.js';
import type { DragData, DragInput, KeyInput } from '../../core/input.js';
import { guarded } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import type { Feature } from '../../dataview/feature.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { isWelcome, type Item } from '../../itemview/item.js';
import type { DropSpot } from '../../itemview/layout.js';
import type { TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';
import { holdsData } from '../../model/tree/rows.js';
import { DropRules } from './drop-rules.js';
import { dragByKey } from './keyboard-drag.js';

/** The most items that one drag may carry. */
export const MAX_DRAGGED = 100_000;
const OPEN_ON_HOVER_MS = 700;

/** Follows a drag of items: what is lifted here, and what passes over. */
export class Drag<T> implements Feature<T> {
  readonly #engine: ItemEngine<T>;
  readonly rules: DropRules<T>;
  #entered: TreeNode<T> | null = null;
  #openTimer: ReturnType<typeof setTimeout> | undefined;
  #origin: Point = { x: 0, y: 0 };
  #spot: DropSpot<T> | null = null;
  #lifted: ReadonlySet<TreeNode<T>> = new Set();
  /** Whether the user may drag every item that does not say otherwise. */
  itemsMovable = false;
  /** Whether things from elsewhere may be dropped: items of other views, files, text. */
  acceptsDrops = false;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
    this.rules = new DropRules(engine);
  }

  /** Where the marker shows. */
  get spot(): DropSpot<T> | null {
    return this.#spot;
  }

  /** The items of this view that are on their way, which are painted faint. */
  get lifted(): ReadonlySet<TreeNode<T>> {
    return this.#lifted;
  }

  /** Those of them that have not been removed or moved to another view since. */
  get liftedHere(): TreeNode<T>[] {
    return [...this.#lifted].filter((node) => node.branch.tree === this.#engine.tree);
  }

  // Hooks

  takesDrag(node: TreeNode<T>): boolean {
    return holdsData(node) && node.isEnabled && this.#engine.peekItem(node).dragEnabled();
  }

  keyPressed(event: KeyInput, current: TreeNode<T> | null): boolean {
    return dragByKey(this.#engine, this, event, current);
  }

  rowClasses({ branch, slot }: TreePlace<T>): string {
    const spot = this.#spot;
    const node = spot || this.#lifted.size > 0 ? branch.nodes.get(slot) : undefined;
    if (!node) return '';
    const isTarget = spot?.node === node && spot.position === 'into';
    return (this.#lifted.has(node) ? ' lifted' : '') + (isTarget ? ' drop-target' : '');
  }

  // The dragging end

  /** Lifts the pressed item. Empty if there is to be no drag. */
  begin(): Item<T>[] {
    const { mouse } = this.#engine;
    const { carried } = mouse;
    if (!carried) return [];
    mouse.cancel();
    this.#origin = carried.origin;
    return this.lift(carried.node).map((node) => this.#engine.itemOf(node));
  }

  end(): void {
    this.#lifted = new Set();
    this.leave();
  }

  // The receiving end

  over(event: DragInput): void {
    const engine = this.#engine;
    engine.sync();
    const candidates = engine.layout.dropSpots(event);
    const spot = candidates.find((candidate) => this.rules.accepts(candidate, event.data)) ?? null;
    const hit = engine.layout.hitTest(event);
    this.#enter(hit && engine.nodeAt(hit.row), event.data);
    if (spot?.node !== this.spot?.node || spot?.position !== this.spot?.position)
      engine.view.update();
    this.#spot = spot;
    if (spot) event.preventDefault?.();
  }

  leave(): void {
    this.#enter(null);
    this.#spot = null;
    this.#engine.view.update();
  }

  drop(event: DragInput): void {
    // What counts is the marker that the user saw, not where the pointer has slipped to since.
    if (!this.spot) this.over(event);
    const { spot } = this;
    this.#entered = null;
    this.leave();
    if (!spot || !this.rules.accepts(spot, event.data)) return;
    event.preventDefault?.();
    this.rules.land(spot, event, this.#origin);
  }

  /** Lifts an item, with the selection if it is part of it. */
  lift(grabbed: TreeNode<T>): TreeNode<T>[] {
    const engine = this.#engine;
    const { selector } = engine;
    const takesSelection = selector.has(grabbed);
    if (takesSelection && selector.entries.size > MAX_DRAGGED) {
      engine.announce(strings.tooMany(MAX_DRAGGED), true);
      return [];
    }
    const places = takesSelection ? selector.entries.places() : [grabbed];
    const nodes: TreeNode<T>[] = [];
    for (const { branch, slot } of places) {
      const node = branch.node(slot);
      // The places are in pre-order, so a descendant follows the ancestor that it travels with.
      const travelsAlong = nodes.length > 0 && node.isWithin(nodes.at(-1)!);
      if (!travelsAlong && engine.rowOf(node) >= 0 && this.takesDrag(node)) nodes.push(node);
    }
    this.#lifted = new Set(nodes);
    engine.view.update();
    return nodes;
  }

  #enter(node: TreeNode<T> | null, data?: DragData): void {
    const engine = this.#engine;
    const left = this.#entered;
    if (node === left) return;
    this.#entered = node;
    clearTimeout(this.#openTimer);
    if (left) guarded(() => engine.itemOf(left).dragLeft(), undefined);
    if (!node) return;
    guarded(() => engine.itemOf(node).dragEntered(), undefined);
    const mayReceive = isWelcome(data!, node) || engine.itemOf(node).dropEnabled();
    if (node.open || this.lifted.has(node) || !mayReceive) return;
    this.#openTimer = setTimeout(() => engine.layout.setOpen?.(node, true), OPEN_ON_HOVER_MS);
  }
}
