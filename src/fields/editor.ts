import type { Content } from '../core/content.js';
import type { FieldValue } from './definition.js';
import type { Field } from './field.js';

/** A field's value as it stands during an edit. */
export interface EditedValue {
  readonly field: Field;
  /** Text that cannot be read as the field's type is the value, as typed. */
  readonly value: FieldValue;
  /** What a text box should hold. */
  readonly text: string;
  /** It stands for several entries whose values differ, and has not been edited. */
  readonly isMixed: boolean;
}

/** What an editor is told by, and can ask of, the `<coll-field>` that shows it. */
export interface EditorHost {
  readonly draft: EditedValue;
  readonly root: ShadowRoot;
  readonly label: string;
  readonly placeholder: string;
  readonly isDisabled: boolean;
  readonly isInCell: boolean;
  /** The user typed. Fires `input`. */
  setText(text: string): void;
  /** The user changed the value, and may go on. Fires `input`. */
  setValue(value: FieldValue): void;
  /** The user is done for now. Tidies the text, shows any problem and fires `change`. */
  finish(): void;
  /** `setValue` and `finish` in one, which in a cell also ends the edit. */
  choose(value: FieldValue): void;
  /** Says why something that the user tried has left the value as it was. */
  refuse(reason: string): void;
  /** Renders the editor again, at once. */
  update(): void;
}

/** The controls for one type. The element with `id="control"` gets the label, the focus and the errors. */
export interface FieldEditor {
  render(): Content;
  /** What a read-only field shows, if that is more than a cell does. */
  renderValue?(): Content;
  /** Called after each render. */
  updated?(): void;
  /** Called when it has opened in a cell and has the focus. */
  opened?(): void;
  /** Takes the key that began the edit of a cell. A text box needs none: the key lands in it. */
  type?(character: string): void;
  /** Called when the field has been given another value. What was half done must be dropped. */
  reset?(): void;
  /** Called when the field has left the page, for which WebKit sends no `blur`. Popups must close. */
  disconnected?(): void;
  /** Hands over anything that it has not yet reported, because the value is about to be read. */
  flush?(): void;
  /** It is too large for a cell, and opens in a panel beside one. */
  readonly needsRoom?: boolean;
  /** Styles for what it renders: the result of Lit's `css`. */
  readonly styles?: { readonly styleSheet: CSSStyleSheet | undefined };
}
