import type { Point } from '../../core/geometry.js';
import type { DragData, DragInput } from '../../core/input.js';
import { guarded } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { isWelcome } from '../../itemview/item.js';
import type { DropSpot } from '../../itemview/layout.js';
import type { TreeNode } from '../../model/tree/node.js';
import { canTake, isDropAllowed, moveChange, moveItems, nodesIn } from './moves.js';

/** Where a view takes a drop, and what a drop does. */
export class DropRules<T> {
  readonly #engine: ItemEngine<T>;

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
  }

  accepts({ node, position }: DropSpot<T>, data: DragData): boolean {
    const engine = this.#engine;
    if (node && (node.branch.tree !== engine.tree || !node.branch.isLoaded(node.slot)))
      return false;
    const parent = position === 'into' ? node : (node?.parent ?? null);
    const isOwn = data.source === engine.view;
    const dragged = isOwn ? nodesIn<T>(data) : [];
    const isOntoItself = dragged.some((lifted) => lifted === node || parent?.isWithin(lifted));
    // Under grouping it is a record's values that say where it stands.
    if (isOntoItself || (isOwn && engine.model.isGrouped)) return false;
    const staysWithParent = isOwn && dragged.every((lifted) => lifted.parent === parent);
    if (staysWithParent && !node && engine.layout.dropFreely) return engine.view.itemsMovable();
    if (staysWithParent && position !== 'into') return engine.model.query.sort.length === 0;
    if (!parent) return isWelcome(data, { branch: engine.tree.root });
    const item = engine.itemOf(parent);
    return parent.isEnabled && item.dropEnabled() && guarded(() => item.acceptDrop(data), false);
  }

  /** `origin` is where a pointer drag began; a drop by keyboard has none. */
  land(spot: DropSpot<T>, event: DragInput, origin: Point | null): void {
    const engine = this.#engine;
    const { node, position } = spot;
    const { items, source, files } = event.data;
    const what =
      items.length > 0
        ? engine.describe(nodesIn<T>(event.data))
        : strings.itemCount(files.length || 1);
    if (node && position === 'into')
      guarded(() => engine.itemOf(node).dropped(event, items), undefined);
    if (!isDropAllowed(engine, spot, event.data)) return;
    engine.announce(strings.dropped(what, position, node ? engine.describe([node]) : ''));

    // Listeners may have dealt with the items themselves, or removed the target.
    const nodes = nodesIn<T>(event.data).filter((dragged) => canTake(engine, dragged, source));
    if (nodes.length === 0 || (node && node.branch.tree !== engine.tree)) return;
    const { history } = engine.model;
    if (origin && !node && source === engine.view && engine.layout.dropFreely) {
      return history.add(engine.layout.dropFreely(nodes, origin, event));
    }
    const change = history.isEnabled ? moveChange(nodes, { engine, spot }) : null;
    if (!moveItems(engine, nodes, spot)) return;
    if (change) history.add(change);
    if (!origin) engine.reveal(engine.selector.current ?? nodes[0]);
  }

  /** Moves items by a distance, in a view that lets them be anywhere. */
  nudge(nodes: readonly TreeNode<T>[], distance: Point): void {
    const engine = this.#engine;
    engine.model.history.add(engine.layout.dropFreely!(nodes, { x: 0, y: 0 }, distance));
    if (nodes[0].branch.tree !== engine.tree) return;
    engine.reveal(nodes[0]);
    engine.announce(strings.dropped(engine.describe(nodes), 'into', ''));
  }
}
