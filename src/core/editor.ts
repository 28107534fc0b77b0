import type { Content } from './content.js';
import type { Locale } from './locale.js';

/** What an editor holds: text that the column still has to parse, or a finished value. */
export type Draft = { text: string } | { value: unknown };

/** A value, or the reason why there is none. */
export type Parsed = { value: unknown } | { problem: string };

export interface EditorContext {
  value: unknown;
  /** The value as it would be typed. */
  text: string;
  label: string;
  locale: Locale;
  multiline: boolean;
  /** The column's definition, for settings such as choices or limits. */
  definition: object;
  /** Ends the edit from within, as after a choice from a list. */
  commit(): void;
}

/**
 * All that a view knows about an editor. The view shows the element and handles Enter, Escape,
 * Tab and loss of focus, except for keys on which the editor has called `preventDefault`.
 */
export interface CellEditor {
  readonly element: HTMLElement;
  read(): Draft;
  focus(): void;
  /** Called whenever the view has put it in its place, which is after any change to the view. */
  placed?(): void;
}

export type EditorFactory = (context: EditorContext) => CellEditor;

/** What `renderEditor` gets. It is called again after each change, with `value` and `text` of the draft. */
export interface EditorState extends EditorContext {
  /** Makes the draft a finished value. */
  setValue(value: unknown): void;
  /** Makes the draft text, which the column parses as if it had been typed. */
  setText(text: string): void;
}

/** What the editor for `renderEditor` needs of its column. */
export interface EditedColumn {
  readonly definition: { renderEditor?(state: EditorState): Content };
  editText(value: unknown): string;
  parse(draft: Draft, previous: unknown): Parsed;
}
