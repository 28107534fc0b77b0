// Translates DOM events for the headless classes.

import type { Point } from '../geometry.js';
import type { Input, KeyInput, MouseButton, MouseInput } from '../input.js';
import { isElement } from './realm.js';

const BUTTONS: MouseButton[] = ['left', 'middle', 'right'];
const MIRRORED: Record<string, string | undefined> = {
  ArrowLeft: 'ArrowRight',
  ArrowRight: 'ArrowLeft',
};

function inputOf(event: MouseEvent | KeyboardEvent): Required<Input> {
  const { shiftKey, ctrlKey, metaKey, altKey } = event;
  return { shiftKey, ctrlKey, metaKey, altKey, preventDefault: () => event.preventDefault() };
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** WebKitGTK does not name the key of Shift+Tab. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return code === 'Tab' && key === 'Unidentified' ? code : key;
}

export function keyInput(event: KeyboardEvent, element: Element): KeyInput {
  let key = keyOf(event);
  if (MIRRORED[key] && isRightToLeft(element)) key = MIRRORED[key]!;
  // On a Cyrillic or Greek layout, Ctrl+A is still the key in A's place.
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (isShortcut && /^[^\0-\x7f]$/.test(key)) key = /^Key(.)$/.exec(event.code)?.[1] ?? key;
  return { ...inputOf(event), key, repeat: event.repeat };
}

/** Safari ends a composition before it sends the key that ended it, and marks that key with 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The pointer relative to `origin`'s leading corner, plus `offset`. Undoes any CSS scaling. */
export function mouseInput(event: MouseEvent, origin: HTMLElement, offset?: Point): MouseInput {
  const { clientX, clientY } = event;
  const box = origin.getBoundingClientRect();
  const isScaled = Math.abs(box.width - origin.offsetWidth) > 1;
  const scale = isScaled ? box.width / origin.offsetWidth : 1;
  const x = isRightToLeft(origin) ? box.right - clientX : clientX - box.left;
  return {
    ...inputOf(event),
    x: x / scale + (offset?.x ?? 0),
    y: (clientY - box.top) / scale + (offset?.y ?? 0),
    button: BUTTONS[event.button] ?? 'left',
    globalPos: { x: clientX, y: clientY },
    touch: (event as PointerEvent).pointerType === 'touch',
  };
}

const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,dialog,[popover],[contenteditable],[data-control]';

/** Whether an event comes from a control that lies inside `container` and handles its own input. */
export function isFromControl(event: Event, container: Element): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, Math.max(0, path.indexOf(container)));
  return inside.some((target) => isElement(target) && target.matches(CONTROLS));
}
