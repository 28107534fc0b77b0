import type { Point } from '../../core/geometry.js';
import type { DragData, DragInput } from '../../core/input.js';
import type { Branch } from '../../model/tree/branch.js';
import { moveNodes } from '../../model/tree/structure.js';
import type { TreeNode } from '../../model/tree/node.js';
import { guarded } from '../../core/report.js';
import { strings } from '../../core/strings.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { engineOf, Item, treeNode } from '../../itemview/item.js';
import type { DropSpot } from '../../itemview/layout.js';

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
    const dragged = isOwn ? this.#nodesOf(data) : [];
    const isOntoItself = dragged.some((lifted) => lifted === node || parent?.isWithin(lifted));
    // Under grouping it is a record's values that say where it stands.
    if (isOntoItself || (isOwn && engine.records.grouper)) return false;
    const staysWithParent = isOwn && dragged.every((lifted) => lifted.parent === parent);
    if (staysWithParent && !node && engine.layout.dropFreely) return engine.dragger.itemsMovable;
    if (staysWithParent && position !== 'into') return engine.query.sort.length === 0;
    if (!parent) return engine.dragger.welcomes(data);
    const item = engine.itemOf(parent);
    return parent.isEnabled && item.dropEnabled() && guarded(() => item.acceptDrop(data), false);
  }

  /** `origin` is where a pointer drag began; a drop by keyboard has none. */
  land(spot: DropSpot<T>, event: DragInput, origin: Point | null): void {
    const engine = this.#engine;
    const { node, position } = spot;
    const data = event.data as DragData<Item<T>>;
    const parent = position === 'into' ? node : node!.parent;
    const { items, source, files } = data;
    const [item, parentItem] = [engine.itemOf(node), engine.itemOf(parent)];
    const what =
      items.length > 0 ? this.describe(this.#nodesOf(data)) : strings.itemCount(files.length || 1);
    if (item && position === 'into') guarded(() => item.dropped(event, items), undefined);
    const detail = { item, position, parent: parentItem, items, source, files, data };
    if (!engine.signals.emitCancelable('dropped', detail)) return;
    engine.announce(strings.dropped(what, position, node ? this.describe([node]) : ''));

    // Listeners may have dealt with the items themselves, or removed the target.
    const nodes = this.#nodesOf(data).filter((dragged) => this.#canTake(dragged, source));
    if (nodes.length === 0 || (node && node.branch.tree !== engine.tree)) return;
    if (origin && !node && source === engine.view && engine.layout.dropFreely) {
      return engine.layout.dropFreely(nodes, origin, event);
    }
    if (parent && !engine.layout.setOpen) return;
    if (parent && !parent.open) engine.layout.setOpen!(parent, true);
    const target = parent ? engine.tree.childrenOf(parent) : engine.tree.root;
    if (target.store.isPaged || engine.records.grouper) return;
    engine.anchor.capture();
    for (const moved of nodes) engine.anchor.forget(moved);
    moveNodes(nodes, target, slotBefore(spot, target));
    if (parent && !parent.open) engine.layout.setOpen!(parent, true);
    if (source !== engine.view) this.#welcome(nodes);
    if (!origin) engine.reveal(engine.selector.current ?? nodes[0]);
  }

  /** Items from another view arrive selected. */
  #welcome(nodes: readonly TreeNode<T>[]): void {
    const { selector, records } = this.#engine;
    records.noticed(nodes.flatMap(({ record }) => (record === undefined ? [] : [record])));
    const chosen = nodes
      .slice(0, selector.isMultiple ? undefined : 1)
      .filter((node) => selector.allows(node));
    selector.moveCurrent(nodes[0]);
    selector.replace((set) => chosen.forEach((node) => set.set(node, true)));
  }

  /** Whether a dragged item can be moved here without the application's help. */
  #canTake(node: TreeNode<T>, source: object | null): boolean {
    const from = engineOf(node);
    if (!from || from.view !== source || from.records.grouper || node.branch.store.isPaged)
      return false;
    const isSameKind = from.layout.constructor === this.#engine.layout.constructor;
    // A record can get a new item in a view of another kind; a constructed item cannot.
    if (!isSameKind && node.isRecord) node.item = undefined;
    return isSameKind || node.isRecord;
  }

  #nodesOf({ items }: DragData): TreeNode<T>[] {
    return items.flatMap((item) => (item instanceof Item ? [item[treeNode] as TreeNode<T>] : []));
  }

  describe(nodes: readonly TreeNode<T>[]): string {
    const [{ branch, slot }] = nodes;
    const engine = engineOf(nodes[0]) ?? this.#engine;
    return nodes.length > 1
      ? strings.itemCount(nodes.length)
      : engine.textOf(branch, slot, engine.layout.shownColumns()[0]);
  }
}

function slotBefore<T>({ node, position }: DropSpot<T>, target: Branch<T>): number {
  if (!node || position === 'into') return -1;
  return position === 'before' ? node.slot : target.slotAfter(node.slot);
}
