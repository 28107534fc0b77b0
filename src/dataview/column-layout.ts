import type { Header } from '../header/header.js';
import type { SectionInfo } from '../header/sections.js';
import { shareIn } from '../model/column-widths.js';
import type { ColumnDefinition } from '../model/column.js';
import type { SavedColumn, SavedState } from '../model/saved-state.js';
import type { SortKeyRequest } from '../model/source.js';

/** The columns of a view that has a header, by key: what saved state and the column menu work on. */
export interface ColumnLayout {
  readonly header: Header;
  keyAt(section: number): string;
  /** A section's `aria-colindex`. */
  ariaIndexOf(section: number): number;
  /** The reverse. Negative or NaN if there is none. */
  sectionAtAriaIndex(index: number): number;
  /** In the order shown, hidden ones included. */
  describe(): SavedColumn[];
  /** Gives some columns their widths and visibility, and puts them first. All of them must exist. */
  restore(columns: readonly SavedColumn[]): void;
  has(key: string): boolean;
  isShown(key: string): boolean;
  /** Whether the columns that a state is meant for have yet to come. */
  awaits(state: SavedState): boolean;
  labelOf(key: string): string;
  setHidden(key: string, hidden: boolean): void;
  /** Fits a column to its contents, if the user may resize it. */
  fit(key: string): void;
  /** Lets the columns that fit themselves grow, since they have more to hold. */
  widen(): void;
  /** Fits those columns afresh, so that they may shrink too. */
  refit(): void;
}

/** What a header needs to know of a definition. What the user has done outlasts an unchanged one. */
export function sectionInfoFor<T>(
  definition: ColumnDefinition<T>,
  old: ColumnDefinition<T> | undefined,
): SectionInfo {
  const { width, minWidth: least, maxWidth: most, resizable } = definition;
  return {
    least,
    most,
    ...((!old || old.width !== width) && { share: shareIn(definition) }),
    ...(old?.resizable !== resizable && { resizable }),
  };
}

/** Parts columns by the edge at which they are frozen, keeping their order. */
export function byFrozenEdge<Member, T>(
  order: readonly Member[],
  definitionOf: (member: Member) => ColumnDefinition<T> | undefined,
): Record<'start' | 'middle' | 'end', Member[]> {
  const zones: Record<'start' | 'middle' | 'end', Member[]> = { start: [], middle: [], end: [] };
  for (const member of order) {
    const frozen = definitionOf(member)?.frozen;
    zones[frozen === 'end' ? frozen : frozen ? 'start' : 'middle'].push(member);
  }
  return zones;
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
