import isbn3 from 'isbn3';
import { strings } from './strings.js';

const BOOKLAND = /^97[89]/;
const WHOLE = /^(\d{9}[\dX]|97[89]\d{10})$/;

/** The digits and a final X, without a leading "ISBN", hyphens or blanks. Null for other text. */
function digitsOf(text: string): string | null {
  const bare = text.replace(/^\s*isbn(-1[03]\b)?:?/i, '').replace(/[\s\p{Pd}]/gu, '');
  return /^\d+x?$/i.test(bare) ? bare.toUpperCase() : null;
}

/** For the first nine or twelve digits. */
function checkDigit(body: string): string {
  const sum = (weight: (place: number) => number) =>
    [...body].reduce((total, digit, place) => total + weight(place) * +digit, 0);
  if (body.length === 12) return String((10 - (sum((place) => (place % 2 ? 3 : 1)) % 10)) % 10);
  return '0123456789X'[(11 - (sum((place) => 10 - place) % 11)) % 11];
}

/** Why text is not an ISBN at all, or null. A wrong check digit is left to `isbnWarning`. */
export function isbnProblem(text: string): string | null {
  const digits = digitsOf(text) ?? '';
  // Ten digits that start like an ISBN-13 are more likely unfinished than mistyped.
  const isUnfinished = digits.length === 10 && BOOKLAND.test(digits) && !isValidIsbn(digits);
  return WHOLE.test(digits) && !isUnfinished ? null : strings.notAnIsbn(text);
}

/** Books are printed with wrong check digits, so one is pointed out and not refused. */
export function isbnWarning(text: string): string | null {
  if (isbnProblem(text) || isValidIsbn(text)) return null;
  return strings.wrongCheckDigit(text, checkDigit(digitsOf(text)!.slice(0, -1)));
}

export function isValidIsbn(text: string): boolean {
  const digits = digitsOf(text) ?? '';
  return WHOLE.test(digits) && digits.endsWith(checkDigit(digits.slice(0, -1)));
}

/** Hyphenates a valid ISBN. Where the ranges are not known, the hyphens given are kept. */
export function hyphenateIsbn(text: string): string {
  return isbn3.hyphenate(digitsOf(text) ?? '') ?? text;
}

/** Adds a missing check digit and the hyphens. A wrong digit and any other text are left alone. */
export function completeIsbn(text: string): string {
  const digits = digitsOf(text) ?? '';
  const lacksCheck = /^(\d{9}|97[89]\d{9})$/.test(digits);
  return hyphenateIsbn(lacksCheck ? `${text.trim()}-${checkDigit(digits)}` : text);
}

/** The same for both forms of one ISBN. */
export function isbnKey(text: string): string {
  const digits = digitsOf(text) ?? text;
  if (digits.length !== 10 || !isValidIsbn(digits)) return digits;
  const body = `978${digits.slice(0, 9)}`;
  return body + checkDigit(body);
}
