// A column of text, or of no stated type, may hold anything. Each value is edited as what it is.

import type { Parsed } from '../../core/editor.js';
import { sortKeyOf } from '../../core/sort/order.js';
import { strings } from '../../core/strings.js';
import { isBlankValue, type ColumnType, type TypeContext } from '../column-type.js';
import { checkboxType } from './checkbox.js';
import { dateTimeType, dateType, shownMoment } from './date.js';
import { numberType } from './number.js';
import { showValue } from './shown.js';

/** The type that reads values like this one. Undefined for text, lists and other objects. */
function typeOf(value: unknown): ColumnType | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return numberType;
  if (typeof value === 'boolean') return checkboxType;
  return value instanceof Date ? dateType : undefined;
}

function holdsText({ examples = [] }: TypeContext): boolean {
  return examples.some((example) => typeof example === 'string');
}

/** A blank cell is like the column's other values, unless there is text among them. */
function patternOf(value: unknown, context: TypeContext): unknown {
  return !isBlankValue(value) || holdsText(context) ? value : context.examples?.[0];
}

function editText(value: unknown, context: TypeContext): string {
  if (Array.isArray(value)) return value.map((part) => editText(part, context)).join('; ');
  const hasTime = value instanceof Date && shownMoment(value, context, false)?.time;
  const type = hasTime ? dateTimeType : typeOf(value);
  return type?.editText?.(value, context) ?? showValue(value, context.locale);
}

/** With `admitsText`, a number may give way to text, as the house number 12 does to 12a. */
function parse(text: string, context: TypeContext, previous: unknown, admitsText: boolean): Parsed {
  const pattern = patternOf(previous, context);
  if (Array.isArray(pattern)) return parseList(text, context, pattern);
  const type = typeOf(pattern);
  const parsed = type?.parse(text, context, previous);
  if (type === numberType && (admitsText || holdsText(context))) {
    const isDigits = context.locale.parseDecimal(text)?.match(/^-?(?!0\d)\d/);
    return isDigits && 'value' in parsed! && !isBlankValue(previous) ? parsed : { value: text };
  }
  if (parsed) return parsed;
  if (typeof pattern !== 'object' || !pattern) return { value: text };
  return text.trim() ? { problem: strings.notTypable } : { value: null };
}

function parseList(text: string, context: TypeContext, pattern: readonly unknown[]): Parsed {
  const examples = pattern.length > 0 ? pattern : (context.examples ?? []).flat();
  const inList = { locale: context.locale, definition: context.definition, examples };
  const values: unknown[] = [];
  for (const part of partsOf(text, pattern)) {
    const old = pattern.find((element) => editText(element, context) === part);
    if (old === undefined && examples.some(Array.isArray)) return { problem: strings.notTypable };
    const parsed = old === undefined ? parse(part, inList, null, false) : { value: old };
    if ('problem' in parsed) return parsed;
    values.push(parsed.value);
  }
  return { value: values };
}

/** An element that has a semicolon in it stays one, as long as it is left as it was. */
function partsOf(text: string, elements: readonly unknown[]): string[] {
  const joined = elements.filter(
    (each): each is string => typeof each === 'string' && each.includes(';'),
  );
  const pieces = text.split(';');
  const parts: string[] = [];
  for (let at = 0; at < pieces.length;) {
    const textOver = (count: number) =>
      pieces
        .slice(at, at + count)
        .join(';')
        .trim();
    const whole = joined.find((each) => textOver(each.split(';').length) === each);
    parts.push(whole ?? pieces[at].trim());
    at += whole?.split(';').length ?? 1;
  }
  return parts.filter(Boolean);
}

/** For a column that names no type. */
export const untyped: ColumnType = {
  format: (value, context) =>
    typeof value === 'string' ? value : showValue(value, context.locale),
  editText,
  parse: (text, context, previous) => parse(text, context, previous, false),
  sortKey: sortKeyOf,
  sheetKind: (value, context) => typeOf(patternOf(value, context))?.sheetKind!(value, context),
};

export const textType: ColumnType = {
  ...untyped,
  parse: (text, context, previous) => parse(text, context, previous, true),
  sheetKind(value, context) {
    const kind = untyped.sheetKind!(value, context);
    return kind === 'number' && isBlankValue(value) ? undefined : kind;
  },
};
