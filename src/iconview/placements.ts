import RBush, { type BBox } from 'rbush';
import { intersects, type Rect, type Size } from '../core/geometry.js';

export interface Placement<Key> extends BBox {
  readonly key: Key;
  readonly rect: Rect;
  /** False where the view chose the place, and may choose another. */
  readonly isMoved: boolean;
}

function boxOf({ x, y, width, height }: Rect): BBox {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

/** The rectangles of the items that are not on the grid, in a spatial index. */
export class Placements<Key> {
  readonly #byKey = new Map<Key, Placement<Key>>();
  readonly #index = new RBush<Placement<Key>>();
  /** Waiting to be indexed: many are much quicker loaded together. */
  readonly #unindexed = new Set<Placement<Key>>();

  get size(): number {
    return this.#byKey.size;
  }

  /** How far right and down they reach. */
  get extent(): Size {
    const { maxX, maxY } = this.#indexed().toJSON() as BBox;
    return { width: Math.max(0, maxX), height: Math.max(0, maxY) };
  }

  get(key: Key | undefined): Placement<Key> | undefined {
    return this.#byKey.get(key!);
  }

  set(key: Key, rect: Rect, isMoved: boolean): void {
    this.delete(key);
    const placement = { key, rect, isMoved, ...boxOf(rect) };
    this.#byKey.set(key, placement);
    this.#unindexed.add(placement);
  }

  delete(key: Key): void {
    const placement = this.#byKey.get(key);
    if (placement && !this.#unindexed.delete(placement)) this.#index.remove(placement);
    this.#byKey.delete(key);
  }

  /** Gives each a new rectangle, or with null takes it out. */
  revise(rectFor: (placement: Placement<Key>) => Rect | null): void {
    const revised = Array.from(
      this.#byKey.values(),
      (placement) => [placement, rectFor(placement)] as const,
    );
    this.#byKey.clear();
    this.#unindexed.clear();
    this.#index.clear();
    for (const [{ key, isMoved }, rect] of revised) if (rect) this.set(key, rect, isMoved);
  }

  keysIn(area: Rect): Key[] {
    const found = this.#indexed().search(boxOf(area));
    return found.filter(({ rect }) => intersects(rect, area)).map(({ key }) => key);
  }

  #indexed(): RBush<Placement<Key>> {
    // A bulk load builds a subtree of its own, which suits many but fragments the index for a few.
    if (this.#unindexed.size > 500) this.#index.load([...this.#unindexed]);
    else for (const placement of this.#unindexed) this.#index.insert(placement);
    this.#unindexed.clear();
    return this.#index;
  }
}
