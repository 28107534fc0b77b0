// The kit's values are JSON of one kind for each type. A view's records may hold other kinds, such
// as `Date`s and BigInts, which an edit has to give back.

import { isDecimal } from '../core/decimal.js';
import type { Parsed } from '../core/editor.js';
import { strings } from '../core/strings.js';
import type { ColumnType, TypeContext } from '../model/column-type.js';
import { booleanOf } from '../model/types/checkbox.js';
import { BUILT_IN_TYPES } from '../model/types/lookup.js';
import type { FieldValue } from './definition.js';
import type { FieldType } from './field-type.js';
import type { Field } from './field.js';
import { fieldType, STOCK_TYPES } from './registry.js';

/** A record's value as a field would hold it. A date or a time is given as it is typed. */
export function asFieldValue(field: Field, value: unknown): FieldValue {
  const { type } = field.definition;
  if (value === undefined || value === null) return null;
  if (type === 'checkbox') return booleanOf(value) ?? (value as FieldValue);
  if (type === 'date' || type === 'datetime')
    return BUILT_IN_TYPES.get(type)!.editText!(value, field);
  const plain = (part: unknown) => (typeof part === 'bigint' ? String(part) : part);
  return (Array.isArray(value) && field.isMultiple ? value.map(plain) : plain(value)) as FieldValue;
}

/** For a type that only the kit has. Numbers and their strings turn into each other where that is exact. */
export function inKindOf(previous: unknown, parsed: Parsed): Parsed {
  if ('problem' in parsed) return parsed;
  const holdsNoText = previous instanceof Date || typeof previous === 'boolean';
  if (holdsNoText && typeof parsed.value === 'string') return { problem: strings.notTypable };
  const like = (pattern: unknown, value: unknown) => {
    if (typeof pattern === 'bigint' && /^-?[1-9]\d*$|^0$/.test(`${value}`))
      return BigInt(`${value}`);
    if (typeof pattern === 'number' && isDecimal(value) && `${+value}` === value) return +value;
    return isDecimal(pattern) && typeof value === 'number' ? `${value}` : value;
  };
  const { value } = parsed;
  if (!Array.isArray(value) || !Array.isArray(previous)) return { value: like(previous, value) };
  const isOld = (part: unknown) => (old: unknown) =>
    old === part || (typeof part === 'number' && Number(old) === part);
  return { value: value.map((part) => previous.find(isOld(part)) ?? like(previous[0], part)) };
}

/**
 * Where the views have the same type, theirs reads the values, and the field adds its limits. What
 * an application has replaced in the kit's type stays.
 */
export function keepingKinds(
  name: string,
  ofField: ColumnType,
  fieldOf: (context: TypeContext) => Field,
): ColumnType {
  const ofView = name === 'text' ? undefined : BUILT_IN_TYPES.get(name);
  if (!ofView) return name === 'rating' ? { ...ofField, sheetKind: () => 'number' } : ofField;
  const isStock = (...members: (keyof FieldType)[]) =>
    members.every((member) => fieldType(name)[member] === STOCK_TYPES.get(name)![member]);
  const forView = (context: TypeContext): TypeContext => ({
    locale: context.locale,
    definition: fieldOf(context).definition,
    get examples() {
      return context.examples;
    },
  });
  const parse = (text: string, context: TypeContext, previous: unknown): Parsed => {
    const field = fieldOf(context);
    const own = ofView.parse(text, forView(context), previous);
    if ('problem' in own) {
      // The application may have translated the kit's messages, and its yes and no.
      const kits = field.read(text);
      if ('problem' in kits) return name === 'date' && /\d:\d/.test(text) ? own : kits;
      return typeof kits.value === 'boolean' ? parse(String(kits.value), context, previous) : own;
    }
    const problem = field.validate(asFieldValue(field, own.value));
    return problem ? { problem } : own;
  };
  return {
    ...ofField,
    ...(isStock('parse', 'editText', 'toText') && {
      parse,
      editText: (value, context) => (ofView.editText ?? ofView.format)(value, forView(context)),
      sheetKind: ofView.sheetKind,
    }),
    ...(isStock('format') &&
      name !== 'checkbox' && {
        format: (value, context) => ofView.format(value, forView(context)),
      }),
    ...(isStock('sortKey') && {
      sortKey: (value, context) => ofView.sortKey(value, forView(context)),
    }),
  };
}
