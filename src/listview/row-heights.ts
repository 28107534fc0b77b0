import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { placesOf } from '../model/tree/rows.js';
import { SizeAxis } from '../core/size-axis.js';
import { DEFAULT_HEIGHTS } from '../core/widget.js';
import type { ItemEngine } from '../itemview/engine.js';
import type { RowRoom } from '../itemview/layout.js';
import type { ListLayout } from './layout.js';

/** Measured heights are a cache. Past this many, the oldest go back to the default. */
const MOST_MEASURED = 4000;

type RowHeightsContext<T> = Pick<
  ItemEngine<T>,
  'tree' | 'rowOf' | 'rowCount' | 'invalidateLayout' | 'anchor' | 'sync'
>;

/** The heights of the rows: a default, what items were given, and what the element has measured. */
export class RowHeights<T> implements RowRoom<T> {
  /** By row. Current after `sync`. */
  readonly axis = new SizeAxis(DEFAULT_HEIGHTS.row);
  readonly #context: RowHeightsContext<T>;
  readonly #given = new Map<TreeNode<T>, number>();
  readonly #measured = new Map<TreeNode<T>, number>();
  /** The room below a row that a feature has taken. */
  readonly #extensions = new Map<TreeNode<T>, number>();
  #version = -1;

  constructor(context: RowHeightsContext<T>) {
    this.#context = context;
  }

  of(node: TreeNode<T>): number {
    return this.#given.get(node) ?? this.#measured.get(node) ?? this.axis.defaultSize;
  }

  get extended(): Iterable<TreeNode<T>> {
    return this.#extensions.keys();
  }

  extensionAt({ branch, slot }: TreePlace<T>): number {
    return this.#extensions.size && (this.#extensions.get(branch.nodes.get(slot)!) ?? 0);
  }

  extend(node: TreeNode<T>, height: number | null): void {
    this.#put(this.#extensions, node, height);
  }

  isGiven(node: TreeNode<T>): boolean {
    return this.#given.has(node);
  }

  isMeasured({ branch, slot }: TreePlace<T>): boolean {
    return this.#measured.has(branch.nodes.get(slot)!);
  }

  /** Null takes a given height away. */
  give(node: TreeNode<T>, height: number | null): void {
    this.#put(this.#given, node, height);
  }

  measured(node: TreeNode<T>, height: number | null): void {
    this.#put(this.#measured, node, height);
    for (const oldest of this.#measured.keys()) {
      if (this.#measured.size <= MOST_MEASURED) break;
      this.#put(this.#measured, oldest, null);
    }
  }

  setDefault(height: number): void {
    this.axis.defaultSize = height;
    this.#version = -1;
  }

  forgetMeasured(): void {
    this.#measured.clear();
    this.#version = -1;
  }

  sync(): void {
    const context = this.#context;
    if (this.#version === context.tree.version) return;
    this.#version = context.tree.version;
    const exceptions = new Map<number, number>();
    for (const heights of [this.#measured, this.#given, this.#extensions]) {
      for (const node of heights.keys()) {
        if (node.branch.tree !== context.tree) heights.delete(node);
        else exceptions.set(context.rowOf(node), this.of(node) + this.extensionAt(node));
      }
    }
    exceptions.delete(-1);
    this.axis.reset(
      context.rowCount,
      [...exceptions].sort((a, b) => a[0] - b[0]),
    );
  }

  #put(heights: Map<TreeNode<T>, number>, node: TreeNode<T>, height: number | null): void {
    const context = this.#context;
    if (height === null) heights.delete(node);
    else heights.set(node, height);
    const isInStep = !context.tree.root.dirty && this.#version === context.tree.version;
    const isPlain = [this.#given, this.#measured, this.#extensions].every((all) => !all.has(node));
    if (isInStep)
      this.axis.resize(
        context.rowOf(node),
        isPlain ? null : this.of(node) + this.extensionAt(node),
      );
    context.invalidateLayout();
  }
}

/**
 * Takes the real heights of painted rows, zero for those that were not measured, and returns whether
 * any differed. What the user was already looking at holds still, and a jump still ends on its row.
 */
export function takeMeasuredHeights<T>(
  layout: ListLayout<T>,
  rows: readonly number[],
  found: readonly number[],
  revealed: TreeNode<T> | null,
): boolean {
  const { engine, heights, view } = layout;
  const places = placesOf(engine.tree, rows);
  const visible = layout.visibleRows();
  const isWrong = (height: number, nth: number) =>
    height > 0 && height !== heights.axis.sizeOf(rows[nth]) - heights.extensionAt(places[nth]);
  const differs = found.some(isWrong);
  const wasAtEnd = view.contentsY() > 0 && view.contentsY() >= view.verticalScrollBar().maxValue();
  if (differs) {
    const seenBefore = places.find(
      (place, nth) => heights.isMeasured(place) && visible.includes(rows[nth]),
    );
    engine.anchor.capture();
    if (seenBefore) engine.anchor.prefer(seenBefore.branch.node(seenBefore.slot));
  }
  places.forEach((place, nth) => {
    const isNews = isWrong(found[nth], nth) || (found[nth] > 0 && !heights.isMeasured(place));
    if (isNews) heights.measured(place.branch.node(place.slot), found[nth]);
  });
  engine.sync();
  if (differs && engine.rowOf(revealed) >= 0) layout.reveal(engine.rowOf(revealed));
  else if (differs && wasAtEnd) view.setContentsPos(view.contentsX(), view.contentsHeight());
  return differs;
}
