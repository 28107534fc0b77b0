import { isFromControl } from '../../../core/dom/dom-input.js';
import { create } from '../../../core/dom/dom.js';
import { quietly } from '../../../core/report.js';
import { toTabSeparated } from '../../../core/tabular-text.js';
import type { ElementParts } from '../../../dataview/dom/element-feature.js';
import type { ItemEngine } from '../../../itemview/engine.js';
import { pageDrag } from '../../../scrollview/dom/viewport-drops.js';
import { Drag } from '../drag.js';

/** Other applications get the text of this many dragged rows. */
const MOST_AS_TEXT = 10_000;

/** Starts native drags of a view's items. The viewport is the source, since rows get recycled. */
export function listenForDrags<T>(parts: ElementParts<ItemEngine<T>>): void {
  const { viewport, pointer } = parts;
  const drag = () => parts.engine().features.get(Drag<T>);
  // This runs after the view has seen the press, and before the browser decides about dragging.
  viewport.addEventListener(
    'mousedown',
    () => (viewport.draggable = parts.engine().mouse.carried !== null),
  );
  viewport.addEventListener('touchstart', () => (viewport.draggable = drag().itemsMovable), {
    passive: true,
  });

  viewport.addEventListener('dragstart', (event) => {
    if (isFromControl(event, viewport)) return;
    const engine = parts.engine();
    // A long press starts a drag with no mousedown before it.
    if (pointer.isTouch) engine.view.contentsMousePressEvent(pointer.inputOf(event));
    const items = drag().begin();
    if (items.length === 0 || !event.dataTransfer) return event.preventDefault();
    pointer.cancel();
    pageDrag.current = { items, source: engine.view };

    const columns = engine.layout.shownColumns();
    const rows = items
      .slice(0, MOST_AS_TEXT)
      .map((item) => columns.map((c) => quietly(() => item.text(c), '')));
    event.dataTransfer.setData('text/plain', toTabSeparated(rows));
    event.dataTransfer.effectAllowed = 'copyMove';
    const image = create('div', 'drag-image text');
    image.textContent = engine.describe([...drag().lifted]);
    viewport.after(image);
    event.dataTransfer.setDragImage(image, -8, -8);
    setTimeout(() => image.remove());
  });

  viewport.addEventListener('dragend', () => {
    pageDrag.current = null;
    viewport.draggable = false;
    drag().end();
  });
}
