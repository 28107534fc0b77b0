import { windowOf } from './realm.js';

export interface DragHandlers {
  move(event: MouseEvent): void;
  release(event: MouseEvent): void;
  cancel(): void;
}

/**
 * Follows a press, anywhere in or outside the window, until it is released or called off.
 * Exactly one of `release` and `cancel` is called. Returns a function that calls it off.
 */
export function followPress(press: MouseEvent, handlers: DragHandlers): () => void {
  const kind = press.type === 'pointerdown' ? 'pointer' : 'mouse';
  const following = new AbortController();
  const options = { capture: true, signal: following.signal };
  const isSamePointer = (event: MouseEvent) =>
    (event as PointerEvent).pointerId === (press as PointerEvent).pointerId;
  const end = (finish: () => void) => {
    if (following.signal.aborted) return;
    following.abort();
    finish();
  };
  const cancel = () => end(() => handlers.cancel());
  const release = (event: MouseEvent) => isSamePointer(event) && end(() => handlers.release(event));
  // No button down on a move means that the release happened where we could not see it.
  const move = (event: MouseEvent) =>
    isSamePointer(event) && (event.buttons === 0 ? release(event) : handlers.move(event));
  const escape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    cancel();
  };
  const page = windowOf(press.target as Node);
  page.addEventListener(`${kind}move`, move, options);
  page.addEventListener(`${kind}up`, release, options);
  page.addEventListener('keydown', escape, options);
  page.addEventListener('blur', cancel, { signal: following.signal });
  if (kind === 'pointer') page.addEventListener('pointercancel', cancel, options);
  return cancel;
}
