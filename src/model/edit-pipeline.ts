// The one way in which a user changes a value, in any view: parse, validate, ask, write.

import type { Draft, Parsed } from '../core/editor.js';
import { isSameValue } from '../core/same-value.js';

export type EditCause = 'edit' | 'paste' | 'fill' | 'clear' | 'undo' | 'redo';

/** `taken-over` means that a listener cancelled the edit and made the change in its own way. */
export type EditOutcome =
  | { readonly result: 'written' | 'taken-over' | 'unchanged' }
  | { readonly result: 'refused'; readonly reason: string };

export const WRITTEN: EditOutcome = { result: 'written' };
export const UNCHANGED: EditOutcome = { result: 'unchanged' };
const TAKEN_OVER: EditOutcome = { result: 'taken-over' };

const TOO_LATE =
  'refuse() came after the `edit` listener had returned, so it cannot stop the edit. ' +
  'To wait for a server, set `save` on the view and throw there.';

export function refusedFor(reason: string): EditOutcome {
  return { result: 'refused', reason };
}

export function hasChanged({ result }: EditOutcome): boolean {
  return result === 'written' || result === 'taken-over';
}

/** What listeners are told of an edit, beside where it is. */
export interface EditQuestion {
  value: unknown;
  oldValue: unknown;
  cause: EditCause;
  refuse(reason: string): void;
}

/** Puts an edit to the listeners, and returns whether none has cancelled it. */
export type Ask = (question: EditQuestion) => boolean;

/** The place that a value goes to: a property of a record, or the text of an item. */
export interface EditTarget {
  read(): unknown;
  parse(draft: Draft, oldValue: unknown): Parsed;
  /** Stores the value, notes that for undo, and returns whether it was a change. */
  write(value: unknown): boolean;
  /** Set if it may hold more than `read` tells, so that even an equal value is written. */
  readonly isOpaque?: boolean;
}

export interface EditAttempt {
  readonly draft: Draft;
  readonly cause: EditCause;
  readonly ask: Ask;
  /** Returns the reason to refuse a parsed value, if there is one. */
  validate?(value: unknown): string | null | undefined;
}

export function applyEdit(target: EditTarget, edit: EditAttempt): EditOutcome {
  const oldValue = target.read();
  const parsed = target.parse(edit.draft, oldValue);
  if ('problem' in parsed) return refusedFor(parsed.problem);
  const { value } = parsed;
  if (isSameValue(value, oldValue) && !target.isOpaque) return UNCHANGED;
  const problem = edit.validate?.(value);
  if (problem && typeof problem === 'string') return refusedFor(problem);

  const objection = objectionTo(edit.ask, value, oldValue, edit.cause);
  if (objection?.result === 'refused') return objection;
  if (objection) return isSameValue(target.read(), oldValue) ? UNCHANGED : TAKEN_OVER;
  return target.write(value) || target.isOpaque ? WRITTEN : UNCHANGED;
}

/** Asks the listeners. Null if the value may be written. */
export function objectionTo(
  ask: Ask,
  value: unknown,
  oldValue: unknown,
  cause: EditCause,
): EditOutcome | null {
  let refused: EditOutcome | null = null;
  let isAnswered = false;
  const refuse = (reason: string) => {
    if (isAnswered) throw new Error(TOO_LATE);
    refused = refusedFor(String(reason));
  };
  const isAllowed = ask({ value, oldValue, cause, refuse });
  isAnswered = true;
  return refused ?? (isAllowed ? null : UNCHANGED);
}
