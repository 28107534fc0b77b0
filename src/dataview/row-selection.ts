import type { EntrySet } from '../model/entry-set.js';
import type { TreePlace } from '../model/tree/branch.js';
import type { TreeNode } from '../model/tree/node.js';

/** A view's selection as whole rows, on all pages. In a table: the rows that have a selected cell. */
export interface RowSelection<T> {
  /** How many rows the user may select. */
  readonly capacity: 'none' | 'one' | 'many';
  /** Not to be changed; use `amend`. */
  readonly entries: EntrySet<T>;
  /** Records that are selected, and that a source has yet to send again. */
  readonly awaited: T[];
  /** Records that are not selected, though the rows that the source has yet to send are. */
  readonly excepted: T[];
  has(place: TreePlace<T>): boolean;
  /** Builds the next selection on the present one, or `afresh` on none. `current` gets the keyboard. */
  amend(
    build: (entries: EntrySet<T>) => unknown,
    how: { afresh?: boolean; current?: TreeNode<T> },
  ): void;
  /** Boxes are of little use where only one row can be selected. A mode that was chosen stands. */
  preferSeveral?(prefers: boolean): void;
}
