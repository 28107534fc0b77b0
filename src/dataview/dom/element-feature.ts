import type { CSSResult } from 'lit';
import type { ObservingHost } from '../../core/dom/size-observer.js';
import type { MenuItem } from '../../core/menu-item.js';

import type { ViewportPointer } from '../../scrollview/dom/viewport-pointer.js';
import type { MenuContext, MenuItems } from '../menu-items.js';

/** The element, with those of its properties that its view knows nothing of. */
export interface FeatureHost extends ObservingHost {
  readonly autoHeight?: boolean;
  readonly contextMenu?: boolean;
  menuItems?(context: MenuContext<unknown>): MenuItems | null | undefined;
}

export interface PaintedRow {
  readonly element: HTMLElement;
  readonly row: number;
}

/** What a feature may use of the element that shows its view. */
export interface ElementParts<Engine> {
  readonly host: FeatureHost;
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
  /** The rows that are painted, ascending. */
  rows(): readonly PaintedRow[];
  /** Call after changing the size of the element, or the room that its scroller has. */
  remeasure(): void;
  /** Call while painting, after changing the layout, so that this frame still shows it. */
  paintAgain(): void;
}

/** The side of a feature that needs a DOM. */
export interface ElementFeature<Engine> {
  readonly styles?: CSSResult;
  /** Called once for each element. May return what to do after the rows are painted. */
  attach?(parts: ElementParts<Engine>): (() => void) | void;
  /** Its entries in the column menu. `key` is that of the heading, if it was opened on one. */
  menuEntries?(parts: ElementParts<Engine>, key: string | undefined): MenuItem[];
}
