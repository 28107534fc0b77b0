import { expectSize } from '../../core/expect.js';
import type { Size } from '../../core/geometry.js';
import { DEFAULT_HEIGHTS } from '../../core/widget.js';
import { MOST_ROWS } from '../../features/auto-height/limits.js';
import { ScrollView } from '../../scrollview/scroll-view.js';
import type { ViewElement } from './shown-tree.js';

/** Room for a header and 30 rows. */
const DEFAULT_SIZE = { width: 1920, height: DEFAULT_HEIGHTS.header + 30 * DEFAULT_HEIGHTS.row };
/** An `auto-height` view grows with its rows, but a source may have no end. */
const MOST_AUTO_HEIGHT = MOST_ROWS * DEFAULT_HEIGHTS.row;

let size: Size = DEFAULT_SIZE;

/** Sets the size, in pixels, of the views that are created from now on. What is left out is reset. */
export function setViewSize({
  width = DEFAULT_SIZE.width,
  height = DEFAULT_SIZE.height,
}: { width?: number; height?: number } = {}): void {
  size = { width: expectSize('width', width, 1), height: expectSize('height', height, 1) };
}

/** Nothing is laid out in a simulated DOM, so the box that a view measures is told its size. */
export function giveSize(element: ViewElement): void {
  const { width, height } = size;
  const heightNow = () => {
    const { view } = element;
    if (!(view instanceof ScrollView)) return height;
    if (!(element as { autoHeight?: boolean }).autoHeight) return height;
    const needed = view.contentsHeight() + view.topMargin() + view.bottomMargin();
    return Math.min(Math.max(needed, height), MOST_AUTO_HEIGHT);
  };
  element.addController({
    hostUpdated() {
      const box = element.renderRoot.querySelector('.scroller, [role=toolbar]')!;
      for (const kind of ['offset', 'client']) {
        Object.defineProperty(box, `${kind}Width`, { configurable: true, value: width });
        Object.defineProperty(box, `${kind}Height`, { configurable: true, get: heightNow });
      }
    },
  });
}
