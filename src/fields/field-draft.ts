import { quietly } from '../core/report.js';
import type { FieldValue } from './definition.js';
import { isBlank, isSameFieldValue, type Field } from './field.js';
import { numberOf } from './types/number.js';

/** One field's value while it is being edited. Text that cannot be read is kept, as the value. */
export class FieldDraft {
  readonly field: Field;
  readonly initial: FieldValue;
  /** It stands for several entries whose values differed. */
  readonly startedMixed: boolean;
  /** A problem that the field cannot see for itself, such as a duplicate. */
  customProblem: string | null = null;
  /** Shared by the drafts that `rebased` makes of one edit, so that slow work can tell it goes on. */
  origin = {};
  #value: FieldValue;
  #text: string;
  #readProblem: string | null = null;
  #isEdited = false;
  #showsProblem: boolean;

  constructor(field: Field, initial: FieldValue = null, isMixed = false) {
    this.field = field;
    this.initial = this.#value = initial;
    this.startedMixed = isMixed;
    this.#text = field.editText(initial);
    // A bad stored value is pointed out at once, a missing one only after the user has had a turn.
    this.#showsProblem = !isBlank(initial);
  }

  get value(): FieldValue {
    return this.#value;
  }

  /** What an editor's text box holds. */
  get text(): string {
    return this.#text;
  }

  get isMixed(): boolean {
    return this.startedMixed && !this.#isEdited;
  }

  get isChanged(): boolean {
    if (this.startedMixed) return this.#isEdited;
    return this.#readProblem !== null || !isSameFieldValue(this.#value, this.initial);
  }

  get problem(): string | null {
    if (this.customProblem || this.isMixed) return this.customProblem;
    return this.#readProblem ?? this.field.validate(this.#value);
  }

  /** The problem, except while the user is still typing what may yet become a good value. */
  get shownProblem(): string | null {
    return this.#showsProblem ? this.problem : null;
  }

  /** A doubt about a value that has no problem. It too waits until the typing is over. */
  get shownWarning(): string | null {
    return this.#showsProblem && !this.problem ? this.field.warning(this.#value) : null;
  }

  /** The problem in the terms of HTML's `ValidityState`. */
  get problemKind(): keyof ValidityStateFlags | null {
    if (!this.problem) return null;
    if (this.customProblem) return 'customError';
    if (this.#readProblem) return 'badInput';
    if (isBlank(this.#value)) return 'valueMissing';
    const { minimum = -Infinity, maximum = Infinity, maxLength = Infinity } = this.field.definition;
    const number = numberOf(this.#value) ?? NaN;
    if (number < minimum) return 'rangeUnderflow';
    if (number > maximum) return 'rangeOverflow';
    return this.#text.length > maxLength ? 'tooLong' : 'typeMismatch';
  }

  /** What a browser keeps for going back to the page. */
  get state(): string {
    return JSON.stringify(this.#readProblem ? { text: this.#text } : { value: this.#value });
  }

  /** Takes a `state`, or the plain text that autofill gives. */
  restore(state: string): void {
    const saved = Object(quietly(() => JSON.parse(state) as unknown, null));
    if ('value' in saved) this.setValue(saved.value);
    else this.setText(saved.text ?? state);
  }

  setText(text: string): void {
    // Reading the untouched text might not give the same value back: "1.50", or a ";" inside a part.
    const isUntouched = text === this.field.editText(this.initial);
    const parsed = isUntouched ? { value: this.initial } : this.field.read(text, this.initial);
    if ('problem' in parsed) this.#set(text, text, parsed.problem);
    else this.#set(parsed.value, text, null);
  }

  setValue(value: FieldValue): void {
    this.#set(value, this.field.editText(value), null);
  }

  /** Writes a good value out in full, as with an ISBN's hyphens, or shows what is wrong. */
  finish(): void {
    if (!this.problem) this.#text = this.field.editText(this.#value);
    this.#showsProblem = true;
  }

  /** The same edit, for a changed definition or a changed stored value. */
  rebased(field: Field, initial = this.initial, isMixed = this.startedMixed): FieldDraft {
    const next = new FieldDraft(field, initial, isMixed);
    next.origin = this.origin;
    next.customProblem = this.customProblem;
    const hasSameStart = isSameFieldValue(initial, this.initial) && isMixed === this.startedMixed;
    if (!this.isChanged && !(this.#isEdited && hasSameStart)) return next;
    const { type, isMultiple, locale } = this.field;
    const hasSameShape = field.type === type && field.isMultiple === isMultiple;
    if (this.#readProblem || !hasSameShape) next.setText(this.#text);
    else if (field.locale.tag === locale.tag) next.#set(this.#value, this.#text, null);
    else next.setValue(this.#value);
    next.#showsProblem = this.#showsProblem;
    return next;
  }

  #set(value: FieldValue, text: string, readProblem: string | null): void {
    // A problem that is on show follows the typing until it is solved.
    this.#showsProblem = (this.shownProblem ?? this.shownWarning) !== null;
    this.#value = value;
    this.#text = text;
    this.#readProblem = readProblem;
    this.#isEdited = true;
  }
}
