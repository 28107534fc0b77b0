import type { Branch, Mark } from './branch.js';

/** A record, an item that the application constructed, or the heading of a group. */
export type NodeKind = 'record' | 'item' | 'heading';

/** What the records under a heading have in common. */
export interface Heading {
  /** Null for the records that have none. */
  readonly value: unknown;
  readonly label: string;
  /** How many records a source says that it has. */
  readonly count?: number | undefined;
}

/**
 * The identity and state of one entry in a tree.
 * Entries made from records have no node until something needs to hold on to them.
 */
export class TreeNode<T> {
  branch!: Branch<T>;
  slot = -1;
  /** The object that the application sees. Made on demand for a record. */
  item: unknown = undefined;
  children: Branch<T> | null = null;
  open = false;
  /** Has an expander even while it has no children. */
  expandable = false;
  /** Whether its item overrides `compare`, which rules out sorting by keys. */
  comparesItself = false;
  /** Present if the kind is `heading`. */
  heading: Heading | null = null;

  /** The kind changes only when a row that was waited for turns out to be a group. */
  constructor(
    public kind: NodeKind,
    public record?: T,
  ) {}

  get parent(): TreeNode<T> | null {
    return this.branch.parent;
  }

  /** False if it or an ancestor is disabled. */
  get isEnabled(): boolean {
    return this.branch.enabled && !this.has('disabled');
  }

  has(mark: Mark): boolean {
    return this.branch.marks(mark).has(this.slot);
  }

  /** Whether this is `other` or lies below it. */
  isWithin(other: TreeNode<T>): boolean {
    if (!other.children) return this === other;
    for (const node of this.lineage()) if (node === other) return true;
    return false;
  }

  /** This node, then its ancestors. */
  *lineage(): Generator<TreeNode<T>> {
    yield this;
    for (let node = this.parent; node; node = node.parent) yield node;
  }
}
