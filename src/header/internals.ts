// What a header shares with its input handling and with the view that owns it.

import type { Alignment, Content } from '../core/content.js';
import type { SortOrder } from '../core/sort/order.js';
import type { Host } from '../core/widget.js';

export interface SortMark {
  section: number;
  order: SortOrder;
}

/** The view that a header belongs to. It paints the header and scrolls it. */
export interface HeaderOwner {
  host(): Host;
  changed(): void;
  offset(): number;
  scrollTo(offset: number): void;
  fit(section: number): void;
  alignment?(section: number): Alignment;
  /** What to show in place of the label, if anything. */
  content?(section: number): Content;
  /** A section has stopped taking a share, and keeps its present size. */
  sizeFixed?(section: number): void;
  /** Makes room in a section for what the owner shows beside or below its label. */
  sizeHint?(section: number, forLabel: number): number;
  /** The size below which stretching does not shrink a section. */
  stretchFloor?(section: number): number;
  /** Set if the owner moves its own data on `indexChange`, so the header keeps its order. */
  movesSections?: boolean;
}

export const sections = Symbol('sections');
export const owner = Symbol('owner');
export const input = Symbol('input');
/** Every column of a sort, the most significant first. */
export const sortMarks = Symbol('sortMarks');
/** Resizes on behalf of the user, and says so. */
export const userResize = Symbol('userResize');

export const MIN_SECTION_SIZE = 20;
export const ICON_ROOM = 22;
