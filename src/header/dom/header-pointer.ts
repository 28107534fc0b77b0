import { create, placeAt } from '../../core/dom/dom.js';
import { isFromControl, mouseInput } from '../../core/dom/dom-input.js';
import { followPress } from '../../core/dom/pointer-drag.js';
import { distance } from '../../core/geometry.js';
import type { Header } from '../header.js';
import { input } from '../internals.js';

const DOUBLE_CLICK_MS = 500;

export interface HeaderSurface {
  /** Holds the sections and is never recycled, so that it can capture the pointer. */
  container: HTMLElement;
  /** The header's coordinates start at this element's corner. */
  origin: HTMLElement;
  /** Holds `origin`, and may reach further, over a view's contents. */
  guideParent: HTMLElement;
  /** Whether an event in the container is one for the header. By default, all but a control's. */
  accepts?(event: Event): boolean;
}

/** Feeds a header the pointer, and shows the line at which a resize or a move would end. */
export class HeaderPointer {
  readonly #surface: Required<HeaderSurface>;
  readonly #header: () => Header;
  readonly #guide = create('div', 'guide', { hidden: '' });
  #cancel: (() => void) | null = null;
  #lastHandlePress = { section: -1, time: 0 };

  constructor(surface: HeaderSurface, header: () => Header) {
    const { container, origin, guideParent } = surface;
    this.#surface = { accepts: (event) => !isFromControl(event, container), ...surface };
    this.#header = header;
    guideParent.append(this.#guide);
    container.addEventListener('pointerdown', (event) => this.#pressed(event));
    container.addEventListener('pointermove', (event) => {
      if (this.#cancel) return;
      const isOnHandle =
        this.#surface.accepts(event) && header()[input].handleAt(mouseInput(event, origin)) >= 0;
      container.classList.toggle('on-handle', isOnHandle);
    });
  }

  /** The section under a pointer, or -1. */
  sectionAt(event: MouseEvent): number {
    return this.#header()[input].sectionAt(mouseInput(event, this.#surface.origin));
  }

  cancel(): void {
    this.#cancel?.();
  }

  paintGuide(): void {
    const header = this.#header();
    const { guide } = header[input];
    if (this.#guide.hidden !== (guide === null)) this.#guide.hidden = guide === null;
    if (guide === null) return;
    const { origin, guideParent } = this.#surface;
    const isVertical = header.orientation() === 'vertical';
    const start = parseFloat(origin.style[isVertical ? 'top' : 'insetInlineStart']) || 0;
    if (isVertical) placeAt(this.#guide, 0, start + guide - 1, guideParent.offsetWidth, 2);
    else placeAt(this.#guide, start + guide - 1, 0, 2, guideParent.offsetHeight);
  }

  #pressed(event: PointerEvent): void {
    const { container, origin, accepts } = this.#surface;
    if (event.button !== 0 || this.#cancel || !accepts(event)) return;
    const header = this.#header();
    const press = mouseInput(event, origin);
    // Pointer events carry no click count, and dblclick is not sent for touch everywhere.
    const handle = header[input].handleAt(press);
    const last = this.#lastHandlePress;
    const isDouble =
      handle >= 0 && handle === last.section && event.timeStamp - last.time < DOUBLE_CLICK_MS;
    this.#lastHandlePress = { section: isDouble ? -1 : handle, time: event.timeStamp };
    if (isDouble) return header.mouseDoubleClickEvent(press);

    if (event.isTrusted) container.setPointerCapture(event.pointerId);
    this.#cancel = followPress(event, {
      move: (move) => header.mouseMoveEvent(mouseInput(move, origin)),
      release: (up) => {
        this.#cancel = null;
        const release = mouseInput(up, origin);
        header.mouseReleaseEvent(release);
        if (distance(release, press) > 2) this.#lastHandlePress.section = -1;
      },
      cancel: () => {
        this.#cancel = null;
        this.#lastHandlePress.section = -1;
        header[input].cancel();
      },
    });
    header.mousePressEvent(press);
  }
}
