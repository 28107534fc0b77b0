// A line may hold several values. These act on the one that the caret is in.

import { readAmount } from '../core/amounts.js';
import { fitsDouble, shiftPoint } from '../core/decimal.js';
import type { Range } from '../core/geometry.js';
import type { Field } from './field.js';
import { stepNumber } from './types/number.js';

/** Which of several values the caret is in, without the blanks before it. */
export function partAt(field: Field, text: string, caret: number): Range {
  if (!field.isMultiple) return { start: 0, end: text.length };
  const end = `${text};`.indexOf(';', caret);
  const part = text.slice(0, end).split(';').at(-1)!;
  return { start: end - part.trimStart().length, end };
}

/** The text with the value at the caret replaced, and where the caret goes. */
export function replacePart(field: Field, text: string, caret: number, part: string) {
  const { start, end } = partAt(field, text, caret);
  const before = text.slice(0, start).replace(/;$/, '; ') + part;
  return { text: before + text.slice(end), caret: before.length };
}

/** Like `replacePart`, with the number stepped. Null for other text, which is the user's to mend. */
export function stepPart(field: Field, text: string, caret: number, by: number) {
  const { start, end } = partAt(field, text, caret);
  const part = text.slice(start, end).trim();
  const { numberFormat } = field.definition;
  const decimal = readAmount(part, field.locale, numberFormat);
  if (part && (decimal === null || !fitsDouble(decimal))) return null;
  // A percentage goes by whole percent.
  const places = numberFormat?.style === 'percent' ? 2 : 0;
  const scaled = (value: number | string | null | undefined, power: number) =>
    value === null || value === undefined ? undefined : Number(shiftPoint(String(value), power));
  const { minimum, maximum, integer } = field.definition;
  const limits = { minimum: scaled(minimum, places), maximum: scaled(maximum, places), integer };
  const next = field.editText(
    scaled(stepNumber(scaled(decimal, places) ?? null, by, limits), -places),
  );
  return replacePart(field, text, caret, next);
}
