import type { IndexList } from '../../core/index-list.js';
import type { Branch, TreePlace } from './branch.js';
import type { TreeNode } from './node.js';
import type { Tree } from './tree.js';

/**
 * - `rows`: what has a row.
 * - `shown`: also what lies in closed branches.
 * - `all`: also what is hidden or filtered out.
 */
export type Scope = 'rows' | 'shown' | 'all';

/** A cursor that steps through a resolved tree in pre-order. A change to the tree invalidates it. */
export class Walk<T> implements TreePlace<T> {
  constructor(
    readonly scope: Scope,
    public branch: Branch<T>,
    public position: number,
  ) {}

  /** Null if the place is not in its branch's list for that scope. */
  static at<T>(scope: Scope, { branch, slot }: TreePlace<T>): Walk<T> | null {
    const position = listOf(scope, branch).positionOf(slot);
    return position < 0 ? null : new Walk(scope, branch, position);
  }

  static first<T>(scope: Scope, { root }: Tree<T>): Walk<T> | null {
    return listOf(scope, root).length > 0 ? new Walk(scope, root, 0) : null;
  }

  static last<T>(scope: Scope, tree: Tree<T>): Walk<T> | null {
    const walk = new Walk(scope, tree.root, listOf(scope, tree.root).length);
    return walk.previous() ? walk : null;
  }

  get slot(): number {
    return this.#list.at(this.position);
  }

  node(): TreeNode<T> {
    return this.branch.node(this.slot);
  }

  /** Returns false, having stayed where it is, at the end. */
  step(direction: 1 | -1): boolean {
    return direction > 0 ? this.next() : this.previous();
  }

  next(): boolean {
    const below = this.#below();
    if (!below) return this.nextOutside();
    this.branch = below;
    this.position = 0;
    return true;
  }

  /** Steps to the next entry that is not below this one. */
  nextOutside(): boolean {
    let { branch, position } = this;
    while (position + 1 >= listOf(this.scope, branch).length) {
      const { parent } = branch;
      if (!parent) return false;
      branch = parent.branch;
      position = listOf(this.scope, branch).positionOf(parent.slot);
    }
    this.branch = branch;
    this.position = position + 1;
    return true;
  }

  previous(): boolean {
    if (this.position === 0) {
      const { parent } = this.branch;
      if (!parent) return false;
      this.branch = parent.branch;
      this.position = this.#list.positionOf(parent.slot);
      return true;
    }
    this.position--;
    for (let below; (below = this.#below());) {
      this.branch = below;
      this.position = this.#list.length - 1;
    }
    return true;
  }

  get #list(): IndexList {
    return listOf(this.scope, this.branch);
  }

  #below(): Branch<T> | null {
    const { branch, slot, scope } = this;
    const node = branch.parents.size > 0 ? branch.nodes.get(slot) : undefined;
    let below = node?.children;
    if (scope === 'rows' || (branch.tree.isFlat && !branch.holdsHeadings)) {
      if (!node?.open) return null;
    } else if (
      !below &&
      !branch.explored &&
      branch.tree.childrenIn(branch.store.at(slot))?.length
    ) {
      below = branch.tree.childrenOf(branch.node(slot));
    }
    return below && listOf(scope, below).length > 0 ? below : null;
  }
}

function listOf<T>(scope: Scope, branch: Branch<T>): IndexList {
  return scope === 'all' ? branch.sorted : branch.shown;
}
