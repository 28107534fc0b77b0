import { windowOf } from '../../core/dom/realm.js';
import type { DragData, DragInput } from '../../core/input.js';
import { autoScroller, type ScrollView } from '../scroll-view.js';
import type { NativeScroller } from './native-scroller.js';
import type { ViewportPointer } from './viewport-pointer.js';

const AUTO_SCROLL_INSET = 32;

/** The items that a view on this page is dragging. A DataTransfer can only carry text and files. */
export const pageDrag: { current: Pick<DragData, 'items' | 'source'> | null } = { current: null };

/** Feeds a view the native drags that pass over its viewport. */
export function listenForDrops(
  viewport: HTMLElement,
  pointer: ViewportPointer,
  scroller: NativeScroller,
  view: () => ScrollView,
) {
  let visit: AbortController | null = null;
  const inputOf = (event: DragEvent): DragInput => {
    const transfer = event.dataTransfer;
    const data: DragData = {
      types: [...(transfer?.types ?? [])],
      files: [...(transfer?.files ?? [])],
      getData: (type) => transfer?.getData(type) ?? '',
      ...(pageDrag.current ?? { items: [], source: null }),
    };
    return { ...pointer.inputOf(event), data };
  };
  const over = (event: DragEvent) => {
    const input = inputOf(event);
    if (!visit) {
      visit = new AbortController();
      // A drag that is called off does not always leave first.
      windowOf(viewport).addEventListener('dragend', leave, {
        capture: true,
        signal: visit.signal,
      });
      view().contentsDragEnterEvent(input);
    }
    view().contentsDragMoveEvent(input);
    // Chromium scrolls under a drag of its own accord.
    scroller.isHeld = !view().dragAutoScroll();
    if (scroller.isHeld) return;
    view()[autoScroller].follow(input, AUTO_SCROLL_INSET, (point) =>
      view().contentsDragMoveEvent({ ...input, ...point }),
    );
  };
  const leave = (event: DragEvent) => {
    end();
    view().contentsDragLeaveEvent(inputOf(event));
  };
  const end = () => {
    visit?.abort();
    visit = null;
    scroller.isHeld = false;
    view()[autoScroller].stop();
    viewport.classList.remove('dragged-over');
  };
  viewport.addEventListener('dragenter', (event) => {
    // From here on the viewport is the only target, so recycled rows cause no enter or leave.
    viewport.classList.add('dragged-over');
    over(event);
  });
  viewport.addEventListener('dragover', over);
  viewport.addEventListener('dragleave', (event) => {
    const { left, right, top, bottom } = viewport.getBoundingClientRect();
    const isWithin = event.x > left && event.x < right && event.y > top && event.y < bottom;
    if (visit && (!isWithin || event.target === viewport)) leave(event);
  });
  viewport.addEventListener('drop', (event) => {
    end();
    view().contentsDropEvent(inputOf(event));
  });
}
