import type { Point, Rect } from '../core/geometry.js';
import { isSamePlace, type TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';
import { placesOf, rowOf } from '../model/tree/rows.js';
import type { Tree } from '../model/tree/tree.js';
import type { ScrollView } from '../scrollview/scroll-view.js';

interface Landmark<T> {
  node: TreeNode<T>;
  /** Where it was in the viewport. */
  offset: Point;
}

interface AnchorHost<T> {
  readonly view: ScrollView;
  readonly tree: Tree<T>;
  readonly isLaidOut: boolean;
  visibleRows(): number[];
  rectOfRow(row: number): Rect;
}

const MOST_LANDMARKS = 60;

/** Keeps what is on screen where it is while rows come, go or change size around it. */
export class ScrollAnchor<T> {
  readonly #host: AnchorHost<T>;
  #landmarks: Landmark<T>[] | null = null;
  #mayScatter = false;
  /** While rows are still being arranged: the landmarks last restored, and where that left the view. */
  #held: { landmarks: Landmark<T>[]; position: number } | null = null;
  /** The axis along which the items flow. */
  axis: 'x' | 'y' = 'y';

  constructor(host: AnchorHost<T>) {
    this.#host = host;
    host.tree.events.on('willChange', ({ kind }) => {
      if (kind !== 'reorder') this.capture();
    });
    host.tree.events.on('willCorrect', () => {
      // Unless the user has scrolled since, stay with what they saw before the provisional order.
      if (host.isLaidOut && this.#held?.position === this.#position)
        this.#landmarks ??= this.#held.landmarks;
      this.capture(true);
    });
  }

  /**
   * Call this before a change. With `mayScatter`, single records may end up far from where they
   * were, and the view stays with those that keep their neighbours.
   */
  capture(mayScatter = false): void {
    const host = this.#host;
    const { view, tree } = host;
    this.#mayScatter ||= mayScatter;
    // The rows on screen are known only before the first change, and not while a layout runs.
    if (this.#landmarks || tree.root.dirty || !host.isLaidOut) return;
    const origin = view.viewportToContents(0, 0);
    // At the very start the view stays there, so that new first rows are seen.
    const rows = origin[this.axis] > 0 ? host.visibleRows().slice(0, MOST_LANDMARKS) : [];
    this.#landmarks = placesOf(tree, rows).map(({ branch, slot }, nth) => {
      const { x, y } = host.rectOfRow(rows[nth]);
      return { node: branch.node(slot), offset: { x: x - origin.x, y: y - origin.y } };
    });
  }

  /** Stops following an entry that is about to move on its own. */
  forget(place: TreePlace<T>): void {
    this.#landmarks &&= this.#landmarks.filter(({ node }) => !isSamePlace(node, place));
  }

  /** Makes a row that is on screen the first choice. */
  prefer(node: TreeNode<T>): void {
    this.#landmarks?.sort((a, b) => +(b.node === node) - +(a.node === node));
  }

  /** Scrolls to the first row, whatever was to be held in place. */
  goToStart(): void {
    const { view } = this.#host;
    this.#landmarks = this.#held = null;
    view.setContentsPos(this.axis === 'x' ? 0 : view.contentsX(), 0);
  }

  restore(): void {
    const host = this.#host;
    const [landmarks, mayScatter] = [this.#landmarks ?? [], this.#mayScatter];
    this.#landmarks = null;
    this.#mayScatter = false;
    const rowAt = (nth: number) => rowOf(host.tree, landmarks[nth]?.node ?? null);
    const steady = mayScatter
      ? landmarks.findIndex((_, n) => rowAt(n) >= 0 && rowAt(n + 1) === rowAt(n) + 1)
      : -1;
    const chosen = steady >= 0 ? steady : landmarks.findIndex((_, nth) => rowAt(nth) >= 0);
    if (!host.tree.arranger.isBusy) this.#held = null;
    if (chosen < 0) return;
    const position = host.view.viewportToContents(0, 0);
    const { axis } = this;
    position[axis] = host.rectOfRow(rowAt(chosen))[axis] - landmarks[chosen].offset[axis];
    host.view.setContentsPos(position.x, position.y);
    if (host.tree.arranger.isBusy) this.#held = { landmarks, position: this.#position };
  }

  get #position(): number {
    return this.#host.view.viewportToContents(0, 0)[this.axis];
  }
}
