import type { Header } from '../header/header.js';
import type { SavedColumn, SavedState } from '../model/saved-state.js';
import type { SortKeyRequest } from '../model/source.js';

/** The columns of a view that has a header, by key: what saved state and the column menu work on. */
export interface ColumnLayout {
  readonly header: Header;
  keyAt(section: number): string;
  /** A section's `aria-colindex`. */
  ariaIndexOf(section: number): number;
  /** In the order shown, hidden ones included. */
  describe(): SavedColumn[];
  /** Gives some columns their widths and visibility, and puts them first. All of them must exist. */
  restore(columns: readonly SavedColumn[]): void;
  has(key: string): boolean;
  /** Whether the columns that a state is meant for have yet to come. */
  awaits(state: SavedState): boolean;
  labelOf(key: string): string;
  setHidden(key: string, hidden: boolean): void;
  /** Fits a column to its contents, if the user may resize it. */
  fit(key: string): void;
  /** Lets the columns that fit themselves grow, since they have more to hold. */
  widen(): void;
}

/** How a view is sorted, by key. */
export interface Sorting {
  readonly keys: SortKeyRequest[];
  /** Whether the user may sort by the headings. */
  readonly isOffered: boolean;
  canSortBy(key: string): boolean;
  /** For the application. Throws on a bad key, and then changes nothing. */
  setKeys(keys: readonly SortKeyRequest[]): void;
  /** Like `setKeys`, but it may go on in slices, and no keys mean the order given in every view. */
  choose(keys: readonly SortKeyRequest[]): void;
}
