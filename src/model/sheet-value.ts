// Values as they travel to and from a spreadsheet, beside the text that shows them.

import { fitsDouble } from '../core/decimal.js';
import { BARE_STYLE, isoText, offsetText } from '../core/moments.js';
import type { SheetKind, TypeContext } from './column-type.js';
import { booleanOf } from './types/checkbox.js';
import { shownMoment } from './types/date.js';
import { isNumeric, numberEditText } from './types/number.js';

export interface SheetValue {
  readonly kind: SheetKind;
  /** The same in every language: a plain number, ISO text, or `true` or `false`. */
  readonly plain: string;
}

/** Text to parse. A cell that holds the same kind of value takes `exact` in its place. */
export interface SheetText {
  readonly text: string;
  readonly exact?: SheetValue | undefined;
}

/** Undefined for what a spreadsheet would alter, such as "007", twenty digits or a year alone. */
export function sheetValueOf(
  kind: SheetKind,
  value: unknown,
  context: TypeContext,
  showsTime: boolean,
): SheetValue | undefined {
  if (kind === 'boolean') {
    const answer = booleanOf(value);
    return answer === null ? undefined : { kind, plain: String(answer) };
  }
  if (kind === 'number') {
    const plain = String(value);
    const isKept = isNumeric(value) && fitsDouble(plain) && !/^[+-]?0\d/.test(plain);
    // A spreadsheet shows fifteen digits, which an identifier or an amount must not be cut to.
    const isCut = typeof value !== 'number' && /\d{16}/.test(plain.replace('.', ''));
    return isKept && !isCut ? { kind, plain } : undefined;
  }
  const moment = shownMoment(value, context, showsTime);
  if (!moment?.day.day) return undefined;
  const style = { ...BARE_STYLE, suffix: offsetText(moment.offset) };
  return { kind, plain: isoText(moment, style) };
}

/** The value as a user would type it into a column. */
export function typedTextOf({ kind, plain }: SheetValue, context: TypeContext): string {
  return kind === 'number' ? numberEditText(plain, context) : plain;
}
