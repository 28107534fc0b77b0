import type { CSSResult } from 'lit';
import type { MenuEntry } from '../../core/dom/menu.js';

import type { ViewportPointer } from '../../scrollview/dom/viewport-pointer.js';

/** What a feature may use of the element that shows its view. */
export interface ElementParts<Engine> {
  readonly root: ShadowRoot;
  readonly stage: HTMLElement;
  readonly viewport: HTMLElement;
  /** Lies over the viewport, outside the grid. */
  readonly overlay: HTMLElement;
  readonly pointer: ViewportPointer;
  /** The element may be given another view at any time. */
  engine(): Engine;
  /** The headings that are painted, each with the key of its column. */
  headings(): Map<HTMLElement, string>;
  /** Call after taking room from the scroller, or giving it back. */
  remeasure(): void;
}

/** The side of a feature that needs a DOM. */
export interface ElementFeature<Engine> {
  readonly styles?: CSSResult;
  /** Called once for each element. Returns what to do after the rows are painted. */
  attach?(parts: ElementParts<Engine>): () => void;
  /** Its entries in the column menu. `key` is that of the heading, if it was opened on one. */
  menuEntries?(parts: ElementParts<Engine>, key: string | undefined): MenuEntry[];
}
