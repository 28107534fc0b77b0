import type { SortLevel } from '../core/sort/order.js';
import type { Column } from './column.js';
import type { SortColumn } from './query.js';
import type { Branch } from './tree/branch.js';
import type { TreeNode } from './tree/node.js';

/** The ways in which a view may have its model behave. Everything else is alike in all views. */
export interface RowPolicy<T> {
  /** As in a spreadsheet: an edit neither moves nor hides its row, and nor does the end of a sort. */
  readonly rowsStayPut?: boolean;
  /** Lets a selection take in the headings of groups, so that a range across one stays whole. */
  readonly selectsHeadings?: boolean;
  /** Runs a change that comes of its own accord, as when a save fails. By default it is just run. */
  runUnprompted?(action: () => void): void;
  /** The column to sort by for a key. By default the defined one, if there is any. */
  columnFor?(key: string): Column<T> | undefined;
  /** Where a text filter and a search look. By default in all columns. */
  searchedColumns?(): readonly Column<T>[];
  /** The text of a constructed item. */
  textOfItem?(node: TreeNode<T>, column: Column<T>): string;
  /** Lets a view sort by what it shows in place of the records' values, which `ofRecords` reads. */
  sortLevelFor?(branch: Branch<T>, by: SortColumn<T>, ofRecords: SortLevel): SortLevel;
}
