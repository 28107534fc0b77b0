import type { Feature, MenuRequest } from '../../dataview/feature.js';

/** Whether the rows have the built-in menu. It needs a DOM, and loads on first use. */
export class RowMenu<T> implements Feature<T> {
  /** Set by the element while it offers the menu. */
  open: ((request: MenuRequest<T>) => void) | null = null;

  menuRequested(request: MenuRequest<T>): boolean {
    this.open?.(request);
    return this.open !== null;
  }
}
