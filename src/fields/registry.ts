import { refuse } from '../core/expect.js';
import { baseType, type FieldType } from './field-type.js';
import { guardedType } from './guarded-type.js';
import { checkboxType, choiceType } from './types/choice.js';
import { dateTimeType, dateType } from './types/date.js';
import { numberType, ratingType } from './types/number.js';
import { tableType } from './types/table.js';
import { dependentType, imageType, paragraphType, textType, urlType } from './types/text.js';

/** The types as they are before an application changes any part. */
export const STOCK_TYPES: ReadonlyMap<string, FieldType> = new Map([
  ['text', textType],
  ['paragraph', paragraphType],
  ['number', numberType],
  ['choice', choiceType],
  ['checkbox', checkboxType],
  ['date', dateType],
  ['datetime', dateTimeType],
  ['rating', ratingType],
  ['url', urlType],
  ['image', imageType],
  ['table', tableType],
  ['dependent', dependentType],
]);

const types = new Map(STOCK_TYPES);

/** A name that nobody has registered behaves as text. */
export function fieldType(name = 'text'): FieldType {
  return types.get(name) ?? textType;
}

export function fieldTypeNames(): string[] {
  return [...types.keys()];
}

/** Adds a type, or changes parts of one. */
export function defineFieldType(name: string, parts: Partial<FieldType>): void {
  if (typeof name !== 'string' || !name) refuse('The name of a field type', 'a string', name);
  if (typeof parts !== 'object' || !parts) refuse(`The field type "${name}"`, 'an object', parts);
  types.set(name, { ...baseType, label: () => name, ...types.get(name), ...guardedType(parts) });
}
