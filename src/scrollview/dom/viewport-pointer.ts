import { isFromControl, mouseInput } from '../../core/dom/dom-input.js';
import { followPress } from '../../core/dom/pointer-drag.js';
import { distance, type Point } from '../../core/geometry.js';
import type { MouseInput } from '../../core/input.js';
import { pointerCancelled, type ScrollView } from '../scroll-view.js';

const LONG_PRESS_MS = 500;
const TOUCH_SLOP = 10;

/**
 * Feeds a view the pointer input on its viewport.
 *
 * It listens to mouse events rather than pointer events because they carry the system's click
 * count, and because browsers send them for a tap but not for a pan.
 */
export class ViewportPointer {
  readonly #viewport: HTMLElement;
  readonly #view: () => ScrollView;
  #cancelPress: (() => void) | null = null;
  #isTouch = false;
  #longPress: { origin: Point; timer: ReturnType<typeof setTimeout>; fired: boolean } | null = null;

  constructor(viewport: HTMLElement, view: () => ScrollView, focus: () => void) {
    this.#viewport = viewport;
    this.#view = view;
    viewport.addEventListener('pointerdown', (event) => this.#touched(event, focus));
    viewport.addEventListener('pointermove', (event) => {
      const origin = this.#longPress?.origin;
      if (origin && distance(origin, event) > TOUCH_SLOP) this.#endLongPress();
    });
    for (const type of ['pointerup', 'pointercancel']) {
      viewport.addEventListener(type, () => this.#endLongPress());
    }
    viewport.addEventListener('mousedown', (event) => this.#pressed(event, focus));
    // WebKit scrolls by itself under a held button. Elsewhere this would lose a mouse that leaves a frame.
    if (navigator.vendor?.startsWith('Apple')) {
      viewport.parentElement!.addEventListener('mousedown', (event) => {
        const isWanted = viewport.draggable || viewport.matches('.readable *');
        if (this.isPressing && !isWanted) event.preventDefault();
      });
    }
    for (const type of ['mousemove', 'mouseleave'] as const) {
      viewport.addEventListener(type, (event) => {
        if (!this.#cancelPress && !this.#isTouch)
          view().contentsMouseMoveEvent(this.inputOf(event));
      });
    }
    viewport.addEventListener(
      'pointerover',
      (event) => (this.#isTouch = event.pointerType === 'touch'),
    );
    viewport.addEventListener('contextmenu', (event) => {
      if (isFromControl(event, viewport)) return;
      if (this.#isTouch) return event.preventDefault();
      view().contentsContextMenuEvent(this.inputOf(event));
      // A native menu swallows the release.
      if (!event.defaultPrevented && this.#cancelPress) this.#releaseForMenu(event);
    });
  }

  get isPressing(): boolean {
    return this.#cancelPress !== null;
  }

  /** Whether the last pointer was a finger. */
  get isTouch(): boolean {
    return this.#isTouch;
  }

  /** An event in contents coordinates. */
  inputOf(event: MouseEvent): MouseInput {
    const origin = this.#view().viewportToContents(0, 0);
    return { ...mouseInput(event, this.#viewport, origin), touch: this.#isTouch };
  }

  cancel(): void {
    this.#cancelPress?.();
    this.#endLongPress();
  }

  #pressed(event: MouseEvent, focus: () => void): void {
    if (isFromControl(event, this.#viewport) || event.button > 2 || this.#longPress?.fired) return;
    this.#cancelPress?.();
    const view = this.#view();
    const input = this.inputOf(event);
    const ending = (finish: (event: MouseEvent) => void) => (last?: MouseEvent) => {
      this.#cancelPress = null;
      finish(last ?? event);
    };
    this.#cancelPress = followPress(event, {
      move: (move) => view.contentsMouseMoveEvent(this.inputOf(move)),
      release: ending((up) =>
        view.contentsMouseReleaseEvent({ ...this.inputOf(up), button: input.button }),
      ),
      cancel: ending(() => view[pointerCancelled]()),
    });
    focus();
    if (event.detail > 0 && event.detail % 2 === 0) view.contentsMouseDoubleClickEvent(input);
    else view.contentsMousePressEvent(input);
  }

  #releaseForMenu(event: MouseEvent): void {
    this.#view().contentsMouseReleaseEvent({ ...this.inputOf(event), button: 'right' });
    this.#cancelPress?.();
  }

  #touched(event: PointerEvent, focus: () => void): void {
    this.#endLongPress();
    this.#longPress = null;
    this.#isTouch = event.pointerType === 'touch';
    if (!this.#isTouch || !event.isPrimary || isFromControl(event, this.#viewport)) return;
    const timer = setTimeout(() => {
      longPress.fired = true;
      focus();
      this.#view().contentsContextMenuEvent(this.inputOf(event));
    }, LONG_PRESS_MS);
    const longPress = (this.#longPress = {
      origin: { x: event.x, y: event.y },
      timer,
      fired: false as boolean,
    });
  }

  #endLongPress(): void {
    clearTimeout(this.#longPress?.timer);
  }
}
