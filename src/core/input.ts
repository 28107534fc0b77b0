import type { Point } from './geometry.js';

// Input as the headless classes see it. All of it is in reading direction: on a right-to-left
// page the element measures x from the right and swaps ArrowLeft with ArrowRight.

export type MouseButton = 'left' | 'middle' | 'right';

export interface Input {
  shiftKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
  altKey?: boolean;
  /** Tells the browser that the input was used. */
  preventDefault?(): void;
}

export interface KeyInput extends Input {
  /** As `KeyboardEvent.key`. */
  key: string;
  repeat?: boolean;
}

/** `x` and `y` are contents coordinates. */
export interface MouseInput extends Input, Point {
  /** The left one if absent. */
  button?: MouseButton;
  /** The same point in the window. */
  globalPos?: Point;
  touch?: boolean;
}

export interface WheelInput extends MouseInput {
  deltaX: number;
  deltaY: number;
}

/** What a drag carries. */
export interface DragData<I = unknown> {
  /** The media types on offer; `'Files'` for files from outside the page. */
  types: readonly string[];
  /** Browsers reveal files and `getData` only at the drop. */
  files: readonly File[];
  getData(type: string): string;
  /** The dragged items and their view, if the drag began in a view on this page. */
  items: readonly I[];
  source: object | null;
}

/** Calling `preventDefault` on enter or move says that a drop here would be accepted. */
export interface DragInput<I = unknown> extends MouseInput {
  data: DragData<I>;
}

/** How far a pointer has to travel before a press becomes a drag. */
export const DRAG_THRESHOLD = 4;

/** Ctrl, or Command on a Mac. */
export function hasCommand(input: Input): boolean {
  return Boolean(input.ctrlKey || input.metaKey);
}

/** A key with its modifiers, such as `Ctrl+Shift+z` or `Alt+ArrowUp`. Command counts as Ctrl. */
export function chordOf(input: KeyInput): string {
  const key = input.key.length === 1 ? input.key.toLowerCase() : input.key;
  const held = [hasCommand(input) && 'Ctrl', input.altKey && 'Alt', input.shiftKey && 'Shift'];
  return [...held, key].filter(Boolean).join('+');
}

/** Whether the key produces text. Windows reports AltGr as Ctrl with Alt. */
export function isCharacter(input: KeyInput): boolean {
  return [...input.key].length === 1 && !input.metaKey && (!input.ctrlKey || !!input.altKey);
}

/** What a key does to the history, if anything. */
export function replayDirectionOf(input: KeyInput): 'undo' | 'redo' | null {
  const chord = chordOf(input);
  return chord === 'Ctrl+z' ? 'undo' : ['Ctrl+y', 'Ctrl+Shift+z'].includes(chord) ? 'redo' : null;
}
