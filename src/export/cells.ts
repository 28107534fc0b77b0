// Decides what goes as a number, a date or a boolean, and what as text.

import { SAFE_DIGITS } from '../core/decimal.js';
import type { Locale } from '../core/locale.js';
import { isBlankValue } from '../model/column-type.js';
import type { Column } from '../model/column.js';
import type { SheetValue } from '../model/sheet-value.js';
import { isNumeric } from '../model/types/number.js';
import type { Cell } from './sheet.js';

/** Digits, with whatever a language puts between them. */
const FIGURE = /\p{Nd}+(?:[.,'’٫٬\s]\p{Nd}+)*/gu;

export function cellOfRecord<T>(column: Column<T>, record: T): Cell {
  const value = column.value(record);
  const typed = isBlankValue(value) ? undefined : column.sheetValue(value);
  if (column.definition.format) {
    const text = column.text(record);
    return typed && standsFor(text, typed, column.locale) ? typed : text;
  }
  if (typed) return typed;
  // This is "007" or twenty digits, which a `numberFormat` would round or strip.
  const isExact = isNumeric(value) && column.type.sheetKind?.(value, column) === 'number';
  return isExact ? String(value) : column.type.format(value, column);
}

/** A constructed item has only text. That is typed if its column names a type, and the text is of it. */
export function cellOfText<T>(column: Column<T>, text: string): Cell {
  return (text.trim() && column.typeName && column.sheetValue(text)) || text;
}

/** In a table, a text is a number if the language writes that number in just that way, as when it is copied. */
export function cellOfContent(content: string | boolean, locale: Locale): Cell {
  if (typeof content === 'boolean') return { kind: 'boolean', plain: String(content) };
  const mayBeNumber = content.length <= SAFE_DIGITS && /^-?\d[^e]*$/i.test(content);
  const number = mayBeNumber ? locale.parseNumber(content) : null;
  const isNumber = number !== null && locale.formatNumber(number) === content;
  return isNumber ? { kind: 'number', plain: String(number) } : content;
}

/** What `format` shows may be something else than the value: a name for a code, or euros for cents. */
function standsFor(text: string, { kind, plain }: SheetValue, locale: Locale): boolean {
  const figures = text.match(FIGURE) ?? [];
  if (kind !== 'number') return kind === 'date' && figures.length > 0;
  if (figures.length !== 1 || /^0\d/.test(figures[0])) return false;
  const size = Math.abs(Number(plain));
  // A `format` may well write a point whatever the language, as `toFixed` does.
  return [locale.parseDecimal(figures[0]), figures[0]].some((decimal) => {
    const rounding = 0.501 * 10 ** -(decimal?.split('.')[1]?.length ?? 0);
    const isNear = (amount: number) => Math.abs(Number(decimal ?? NaN) - amount) <= rounding;
    return isNear(size) || (text.includes('%') && isNear(size * 100));
  });
}
